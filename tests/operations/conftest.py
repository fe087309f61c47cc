import pytest

from netfold.context import Context
from netfold.town import town
from netfold_service.store.loading import store_network
from tests.operations.helpers import store, tangle


@pytest.fixture
def town_name(database, name):
    """The name of a stored town."""
    store_network(database, name, town().network, Context())
    return name


@pytest.fixture
def tangle_name(database, name):
    store(database, name, tangle())
    return name
