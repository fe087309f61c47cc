"""Writing many edges. Finding their ends is the part of the cost that can be cut.

So each end is looked up by its key only once, and from then on by its element id, and the edges
that leave one node go in one row. Neo4j may reuse the element id of a deleted node, so this is
only for a draft, whose nodes stay while it is held.
"""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from netfold.edges import Edges
from netfold_service.store.drafts import BATCH, Draft


def write_links(
    draft: Draft, name: str, edges: Edges, key: Callable[[int], str], stage: str, /, **values: Any
) -> None:
    """Run a statement over `$rows` of [source, types, targets, weights], with element ids as ends.

    `key` gives the key of a node of `edges`, which are sorted by source.
    """
    ends, elements = np.unique(edges.pairs).tolist(), {}
    for start in range(0, len(ends), BATCH):
        draft.context.progress(stage, 0, len(edges.pairs))
        nodes = ends[start : start + BATCH]
        [row] = draft.database.run("networks/find_elements", keys=list(map(key, nodes)))
        elements.update(zip(nodes, row["elements"], strict=True))
    for start in range(0, len(edges.pairs), BATCH):
        draft.context.progress(stage, start, len(edges.pairs))
        rows = _rows(edges.take(slice(start, start + BATCH)), elements)
        draft.run(name, rows=list(rows), **values)


def _rows(edges: Edges, elements: dict[int, str]) -> Iterator[tuple[object, ...]]:
    edges = edges.take(np.lexsort((edges.types, edges.pairs[:, 0])))
    sources, targets = edges.pairs.T.tolist()
    types, weights = edges.types.tolist(), edges.weights.tolist()
    changes = np.flatnonzero(np.diff(edges.pairs[:, 0]) | np.diff(edges.types)) + 1
    for first, last in pairwise([0, *changes.tolist(), len(sources)]):
        ends = [elements[target] for target in targets[first:last]]
        yield elements[sources[first]], edges.type_sets[types[first]], ends, weights[first:last]
