"""Maximum Motif on the von Mering network, through `netfold.search` with its defaults.

Each figure is the slowest of 20 random queries. One kind draws from the 13 functional classes.
The others take the GO process of some random proteins, at depth 5 or as annotated, and match
descendants.
"""

import random
from collections.abc import Iterator
from functools import partial

import netfold
from benchmarks.measure import Figure, clocked, reference
from netfold_loaders import read_network

QUERIES = 20


def figures() -> Iterator[Figure]:
    data = reference() / "data"
    edges, go = data / "vonmering/edges.tsv", data / "go"
    classes = read_network(edges, data / "vonmering/nodes.tsv", label_columns="Class")
    processes = read_network(
        edges,
        ontology=go / "gene_ontology.1_2.obo.gz",
        annotations=[go / "gene_association.sgd.gz"],
    )
    deep, terms = ([*filter(None, processes.level(x).by_node())] for x in ("depth-5", "term"))
    netfold.search(processes, terms[:10])
    for kind, network, labels in (
        ("classes", classes, classes.level().labels),
        ("GO terms of depth 5", processes, deep),
        ("GO terms as annotated", processes, terms),
    ):
        for size, allowed in ((10, 1), (25, 30)):
            queries = (random.Random(seed).choices(labels, k=size) for seed in range(QUERIES))
            runs = [clocked(partial(netfold.search, network, query)) for query in queries]
            proved, slowest = sum(run.optimal for run, _ in runs), max(took for _, took in runs)
            what = f"{size} {kind} ({proved} of {QUERIES} proved)"
            yield Figure(what, slowest, target=f"{allowed} s", met=slowest <= allowed)
