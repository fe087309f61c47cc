"""From the Gene Ontology's files to a stored reduction of the von Mering network at depth 3.

Each figure is the wall time of one whole `netfold` process, on a new server that nothing has
warmed: the ontology of January 2012 (33,911 live terms, 57,629 links), then the network with SGD's
annotations and its 19 levels resolved in Cypher, then the reduction. The baseline of each of the
first two is the same work on files alone.
"""

from collections.abc import Iterator

from benchmarks.measure import Figure, command, neo4j, reference


def figures() -> Iterator[Figure]:
    data = reference() / "data"
    obo = data / "go/gene_ontology.1_2.obo.gz"
    source = data / "vonmering/edges.tsv", "--annotations", data / "go/gene_association.sgd.gz"
    reading = command("ontology", "inspect", obo).seconds
    annotating = command("inspect", *source, "--ontology", obo).seconds
    with neo4j():
        stored = command("ontology", "load", "go", obo).seconds
        loaded = command("load", "yeast", *source, "--ontology", "go").seconds
        reduced = command("reduce", "--network", "yeast", "--level", "depth-3").seconds
    what = "Gene Ontology into Neo4j"
    yield Figure(what, stored, "s", reading, "reading it", "well under 60 s", stored <= 30)
    yield Figure("Von Mering, annotated and stored", loaded, "s", annotating, "from files")
    yield Figure("Von Mering, stored reduction at depth 3", reduced)
