"""`netfold.motifs` and `netfold.reduce`."""

from collections.abc import Sequence
from typing import Any

import networkx as nx

from netfold.census.motifs import list_motifs
from netfold.history import Reduction
from netfold.models.census import MotifsParameters, MotifsResult
from netfold.models.reduction import ReductionParameters
from netfold.network import Network
from netfold.reduction import begin, iterate
from netfold.running import call, open_call


def motifs(
    graph: nx.Graph | Network, *, size: int = 3, threshold: int = 50, **options: Any
) -> MotifsResult:
    """Count the classes of connected subgraphs of `size` nodes, and list the most frequent.

    Counts are exact. `level` names the node attribute that holds the labels. The other options
    are those of `netfold motifs`, in snake case.

    >>> result = motifs(nx.karate_club_graph(), level="club", threshold=100)
    >>> result.subgraphs, result.classes, result.motifs[0].labels
    (438, 10, ['Officer', 'Officer', 'Officer'])
    """
    options.update(size=size, threshold=threshold)
    return call(list_motifs, graph, MotifsParameters, options)


def reduce(
    graph: nx.Graph | Network,
    *,
    auto: bool = False,
    size: int | Sequence[int] = 3,
    threshold: int | Sequence[int] = 50,
    **options: Any,
) -> Reduction:
    """Fold disjoint instances of the motifs into supernodes, and repeat on the result.

    With `auto`, the motifs are those that shorten the graph's description. Otherwise they are the
    classes of `size` nodes that meet `threshold`; either may be a list, with a value for each
    iteration. The other options are those of `netfold reduce`, in snake case. The same arguments
    give the same supernodes.

    >>> reduction = reduce(nx.ring_of_cliques(9, 4), auto=True)
    >>> reduction.iterations[0].supernodes, reduction.members("S1_1")
    (9, ['0', '1', '2', '3'])
    >>> reduce(nx.ring_of_cliques(9, 3), threshold=3, objective="cohesion").members("S1_1")
    ['0', '1', '2']
    """
    options.update(auto=auto, size=size, threshold=threshold)
    network, parameters, context = open_call(graph, ReductionParameters, options)
    reduction = begin(network, parameters, context)
    for _ in iterate(reduction, context):
        pass
    reduction.notices = context.notices
    return reduction
