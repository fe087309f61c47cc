"""Hitting sets, through `netfold.delete` and `netfold.hitting_set` with their defaults.

The triangle optima come from CP-SAT, and the PACE baselines from 8 s of the winner of that
challenge's heuristic track. The rules run alone, without a time limit.
"""

import gzip
import json
from collections.abc import Iterator
from functools import partial
from statistics import fmean

import networkx as nx

import netfold
from benchmarks.measure import Figure, clocked, expected, reference
from netfold_loaders import read_hypergraph, read_network

RULES = {"method": "rules", "time_limit": 1e6}


def figures() -> Iterator[Figure]:
    netfold.hitting_set(netfold.random_hypergraph("uniform", 40, 200))
    netfold.delete(nx.karate_club_graph(), "triangles")
    for model, sets in (("uniform", 300_000), ("mixed", 300_000), ("preferential", None)):
        result = netfold.hitting_set(netfold.random_hypergraph(model, 100_000, sets), **RULES)
        what = f"Rules, {model} model of 100,000 vertices: size"
        yield Figure(what, result.size, "", result.lower_bound, "their bound")

    data = reference() / "data"
    for row in expected("triangle-deletion.tsv"):
        network = read_network(data / row["graph"])
        result, seconds = clocked(partial(netfold.delete, network, "triangles"))
        met = result.optimal and result.size == int(row["optimum"]) and seconds < 30
        what = f"Triangles of {row['graph'].split('/')[1].split('.')[0]}: proving {result.size:,}"
        yield Figure(what, seconds, target="30 s", met=met)
    result, seconds = clocked(partial(netfold.delete, network, "triangles", **RULES))
    what = f"The same by the rules alone: {result.size:,}, of at least {result.lower_bound:,}"
    yield Figure(what, seconds, target="about 90 s", met=seconds <= 90)

    for row in expected("pace.tsv"):
        result = netfold.hitting_set(read_hypergraph(data / "pace" / row["file"]))
        what, best = f"PACE {row['file']}, in {result.seconds:.1f} s", int(row["best_known"])
        met = result.size <= 1.01 * best and result.seconds < 10.5
        yield Figure(what, result.size, "", best, "winner", "at most 1.01", met)

    with gzip.open(data / "rome/rome.jsonl.gz") as lines:
        results = [netfold.delete(nx.Graph(json.loads(x)["edges"]), "clusters") for x in lines]
    mean, proved = fmean(x.size for x in results), sum(x.optimal for x in results)
    what = f"Clusters of the Rome graphs ({proved:,} of {len(results):,} proved): mean size"
    yield Figure(what, mean, "", 17.1089, "optimum", "17.2", mean <= 17.2)
