import pytest

from netfold.town import town


@pytest.fixture
def ring(tmp_path):
    """The edge and node files of nine triangles in three triangles, which fold 27 -> 9 -> 3."""
    edges, nodes = [], []
    for block in "abc":
        for i in range(3):
            x, y, z = (f"{block}{i}{place}" for place in "xyz")
            edges += [(x, y), (y, z), (z, x), (z, f"{block}{(i + 1) % 3}x")]
            nodes += [(x, "P"), (y, "P"), (z, "Q")]
    edges += [("a0y", "b0y"), ("b1y", "c0y")]
    for file, rows in (("edges.txt", edges), ("kind.txt", nodes)):
        (tmp_path / file).write_text("".join(f"{a} {b}\n" for a, b in rows))
    return tmp_path / "edges.txt", tmp_path / "kind.txt"


@pytest.fixture(scope="session")
def example():
    return town()
