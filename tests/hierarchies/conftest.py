import uuid
from contextlib import suppress

import pytest

from netfold.errors import NotFoundError
from netfold_service.store.ontologies import delete_ontology
from tests.hierarchies.toys import GAF, OBO


@pytest.fixture
def write(tmp_path):
    """`write(name, text)`: the path of a new file in the test's folder."""

    def write(name, text, encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return write


@pytest.fixture
def toy(write):
    """A ring of six genes, a small ontology, and their annotations."""
    ring = "a b\nb c\nc d\nd e\ne f\nf a\n"
    return write("ring.txt", ring), write("toy.obo", OBO), write("toy.gaf", GAF)


@pytest.fixture
def ontology_name(database):
    """An unused name for an ontology, which is deleted afterwards with its networks."""
    name = f"test-{uuid.uuid4().hex[:12]}"
    yield name
    with suppress(NotFoundError):
        delete_ontology(database, name, cascade=True)
