"""The native engine: ESU (Wernicke 2006) as a kernel that can pause when its batch is full.

A subgraph is found from its lowest node, the root. A node joins the extension list the first
time a chosen node touches it, and a choice rules out everything before it in that list, so
each connected set is reached by exactly one sequence of choices.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from netfold.arrays import Flags, Ints, kernel
from netfold.census.enumerator import Batch
from netfold.census.estimate import subgraphs_by_root
from netfold.graph import Adjacency, Graph

BATCH = 1 << 16
SHARD = 1 << 21
"""Subgraphs in a shard, roughly: few enough for its table of keys to stay in the cache."""


@dataclass(frozen=True)
class RootRange:
    """The subgraphs rooted in `roots` whose second node is one of every `parts` choices."""

    ranked: Adjacency
    node_of: Ints
    size: int
    roots: range
    part: int = 0
    parts: int = 1

    def batches(self) -> Iterator[Batch]:
        nodes = len(self.node_of)
        cursor = np.array([0, self.roots.start], np.int64)
        stack = np.zeros((3, self.size), np.int32)
        extension, seen = np.empty(nodes, np.int32), np.zeros(nodes, np.bool_)
        prefixes = np.empty((BATCH // 2, self.size - 1), np.int32)
        offsets, tails = np.zeros(BATCH // 2 + 1, np.int32), np.empty(BATCH + nodes, np.int32)
        while runs := _fill(
            *self.ranked, self.node_of, self.roots.stop, self.part, self.parts,
            cursor, stack, extension, seen, prefixes, offsets, tails,
        ):  # fmt: skip
            yield Batch(prefixes[:runs], offsets[: runs + 1], tails[: offsets[runs]])


class NativeEnumerator:
    name = "native"
    local = False
    budget = math.inf

    def shards(self, graph: Graph, size: int) -> list[RootRange]:
        # With the rarest labels ranked first, a root bears its subgraphs' rarest label. Shards
        # then hold nearly disjoint sets of classes, which keeps tables small and merging cheap.
        rarity = np.bincount(graph.codes)[graph.codes]
        node_of = np.lexsort((-graph.adjacency.degrees, graph.codes, rarity)).astype(np.int32)
        ranked = Adjacency.of(len(graph), np.argsort(node_of)[graph.edges.pairs])

        shards, first, gathered = [], 0, 0.0
        for root, work in enumerate(subgraphs_by_root(ranked, size).tolist()):
            gathered += work
            if gathered >= SHARD or root == len(graph) - 1:
                parts = max(1, int(gathered // SHARD)) if size > 2 else 1
                roots = range(first, root + 1)
                shards += [RootRange(ranked, node_of, size, roots, i, parts) for i in range(parts)]
                first, gathered = root + 1, 0.0
        return shards


@kernel
def _fill(
    starts: Ints,
    near: Ints,
    node_of: Ints,
    last_root: int,
    part: int,
    parts: int,
    cursor: Ints,
    stack: Ints,
    extension: Ints,
    seen: Flags,
    prefixes: Ints,
    offsets: Ints,
    tails: Ints,
) -> int:
    """Continue the search until a batch is full, and return its number of runs.

    With `depth` nodes chosen, the choices left are `extension[at[depth]:end[depth]]`, and `seen`
    marks exactly `extension[:end[depth]]`.
    """
    chosen, at, end = stack[0], stack[1], stack[2]
    depth, root = cursor[0], cursor[1]
    width = prefixes.shape[1]
    runs = filled = 0
    while runs < len(prefixes) and filled < BATCH:
        if depth == 0:
            if root == last_root:
                break
            node, first = root, part
        elif depth < width and at[depth] < end[depth]:
            node, first = extension[at[depth]], at[depth] + 1
            at[depth] += parts if depth == 1 else 1
        else:
            for i in range(end[depth - 1], end[depth]):
                seen[extension[i]] = False
            depth -= 1
            if depth == 0:
                root += 1
            continue

        chosen[depth] = node_of[node]
        last = end[depth]
        for entry in range(starts[node + 1] - 1, starts[node] - 1, -1):
            other = near[entry]
            if other <= root:
                break
            if not seen[other]:
                seen[other] = True
                extension[last] = other
                last += 1
        depth += 1
        at[depth], end[depth] = first, last

        if depth == width and first < last:
            for i in range(width):
                prefixes[runs, i] = chosen[i]
            for i in range(first, last):
                tails[filled] = node_of[extension[i]]
                filled += 1
            runs += 1
            offsets[runs] = filled
    cursor[0], cursor[1] = depth, root
    return runs
