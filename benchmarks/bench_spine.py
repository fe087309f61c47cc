"""The main job: yeast L3, size 3, threshold 50, H1, three iterations.

Each figure is the wall time of a whole `netfold reduce` process, after one run that warms the
server and the kernels' cache. The stored run enumerates in Cypher and writes every iteration back.
"""

import subprocess
from collections.abc import Iterator

from benchmarks.measure import Figure, clocked, neo4j, reference
from tests.processes import NETFOLD


def _seconds(*arguments: object) -> float:
    command = [*NETFOLD, *map(str, arguments)]
    return clocked(lambda: subprocess.run(command, check=True, capture_output=True))[1]


def _warm_seconds(*source: object) -> float:
    _seconds("reduce", *source, "--method", "h1")
    return _seconds("reduce", *source, "--method", "h1")


def figures() -> Iterator[Figure]:
    yeast = reference() / "data/yeast"
    files = yeast / "edges.txt", "--nodes", yeast / "L3.txt"
    from_files = _warm_seconds(*files)
    with neo4j():
        _seconds("load", "yeast", *files)
        stored = _warm_seconds("--network", "yeast", "--engine", "cypher")
    what = "Yeast L3, H1, three iterations, Cypher engine and write-back"
    yield Figure(what, stored, "s", from_files, "from files, native", "about 10 s", stored <= 11)
