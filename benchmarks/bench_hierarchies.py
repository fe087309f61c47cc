"""From the Gene Ontology's files to a stored reduction of the von Mering network at depth 3.

Each figure is the wall time of one whole `netfold` process, on a new server that nothing has
warmed: the ontology of January 2012 (33,911 live terms, 57,629 links), then the network with SGD's
annotations and its 19 levels resolved in Cypher, then the reduction. The baseline of each of the
first two is the same work on files alone.
"""

import subprocess
from collections.abc import Iterator

from benchmarks.measure import Figure, clocked, neo4j, reference
from tests.processes import NETFOLD


def _seconds(*arguments: object) -> float:
    command = [*NETFOLD, *map(str, arguments)]
    return clocked(lambda: subprocess.run(command, check=True, capture_output=True))[1]


def figures() -> Iterator[Figure]:
    data = reference() / "data"
    obo = data / "go/gene_ontology.1_2.obo.gz"
    source = data / "vonmering/edges.tsv", "--annotations", data / "go/gene_association.sgd.gz"
    reading = _seconds("ontology", "inspect", obo)
    annotating = _seconds("inspect", *source, "--ontology", obo)
    with neo4j():
        stored = _seconds("ontology", "load", "go", obo)
        loaded = _seconds("load", "yeast", *source, "--ontology", "go")
        reduced = _seconds("reduce", "--network", "yeast", "--level", "depth-3")
    what = "Gene Ontology into Neo4j"
    yield Figure(what, stored, "s", reading, "reading it", "well under 60 s", stored <= 30)
    yield Figure("Von Mering, annotated and stored", loaded, "s", annotating, "from files")
    yield Figure("Von Mering, stored reduction at depth 3", reduced)
