"""How many subgraphs a census will meet, by Knuth's random probes of the ESU search tree."""

import numpy as np

from netfold.arrays import Floats, Ints, kernel
from netfold.graph import Adjacency, Graph

PROBES = 30_000


def estimate_subgraphs(graph: Graph, size: int) -> float:
    """An unbiased, repeatable estimate, in time about linear in the number of edges.

    Hubs are ranked first, so that each is the root of its subgraphs and no probe can miss one.
    """
    rank = np.argsort(np.argsort(-graph.adjacency.degrees, kind="stable"))
    return float(subgraphs_by_root(Adjacency.of(len(graph), rank[graph.edges.pairs]), size).sum())


def subgraphs_by_root(adjacency: Adjacency, size: int) -> Floats:
    """For each node, an estimate of the subgraphs in which it is the lowest."""
    probes = 1 + PROBES * adjacency.degrees // max(len(adjacency.near), 1)
    return _probe(*adjacency, size, probes)


@kernel
def _extend(
    starts: Ints, near: Ints, node: int, root: int, extension: Ints, place: Ints, end: int
) -> int:
    """Append the new neighbours of `node`. `place` finds a node in `extension[:end]`, if there."""
    for entry in range(starts[node], starts[node + 1]):
        other = near[entry]
        if other > root and not (place[other] < end and extension[place[other]] == other):
            extension[end], place[other] = other, end
            end += 1
    return end


@kernel
def _probe(starts: Ints, near: Ints, size: int, probes: Ints) -> Floats:
    """A probe makes random choices down to a leaf, and guesses the product of their numbers."""
    np.random.seed(0)
    nodes = len(probes)
    estimates = np.zeros(nodes)
    extension, place = np.zeros(nodes, np.int64), np.zeros(nodes, np.int64)
    for root in range(nodes):
        choices = _extend(starts, near, root, root, extension, place, 0)
        for _ in range(probes[root]):
            first, end, product = 0, choices, 1.0
            for _ in range(size - 2):
                if first == end:
                    break
                product *= end - first
                first += 1 + int(np.random.random() * (end - first))
                end = _extend(starts, near, extension[first - 1], root, extension, place, end)
            estimates[root] += product * (end - first) / probes[root]
    return estimates
