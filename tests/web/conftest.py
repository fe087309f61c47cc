"""A page of a real browser, on a real service."""

import pytest

from tests.processes import serving
from tests.web.pages import watched_page


@pytest.fixture(scope="package")
def service(neo4j, tmp_path_factory):
    with serving(neo4j, tmp_path_factory.mktemp("serve")) as service:
        yield service


@pytest.fixture
def page(browser, service):
    """Its `goto` takes addresses relative to the service."""
    with watched_page(browser, service.url) as page:
        yield page
