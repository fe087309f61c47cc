"""How far a network folds at each of its levels: Table 2 of the SuperNoder paper."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from netfold.arrays import Ints
from netfold.census.count import take_census
from netfold.census.estimate import estimate_subgraphs
from netfold.context import Context
from netfold.graph import Graph
from netfold.history import Reduction
from netfold.models.levels import MOTIFS_LISTED, LevelRow, LevelsParameters, LevelsResult
from netfold.models.reduction import ReductionParameters
from netfold.network import Network
from netfold.reduction import iterate
from netfold.running import call

if TYPE_CHECKING:
    import networkx as nx


def levels(
    graph: "nx.Graph | Network", *, size: int = 3, threshold: int = 50, **options: Any
) -> LevelsResult:
    """Fold the graph once at each of its levels, and suggest a threshold for each.

    The options are those of `netfold levels`, in snake case.

    >>> import networkx as nx
    >>> [row] = levels(nx.karate_club_graph(), threshold=100).levels
    >>> row.level, row.frequent_classes, row.suggested_threshold
    ('club', 2, 100)
    """
    options.update(size=size, threshold=threshold)
    return call(compare_levels, graph, LevelsParameters, options)


def compare_levels(
    network: Network, parameters: LevelsParameters, context: Context
) -> LevelsResult:
    """For each level, the first iteration of a reduction with the same options."""
    graph = Graph.of(network, parameters.level)
    names: list[str | None] = [*network.levels] if parameters.level is None else []
    names = names or [parameters.level]
    if context.cypher and parameters.engine == "auto":
        work = len(names) * estimate_subgraphs(graph, parameters.size)
        if work > context.cypher.budget:
            parameters = parameters.model_copy(update={"engine": "native"})

    rows = []
    for done, level in enumerate(names):

        def progress(stage: str, *_: float | None, done: int = done) -> None:
            context.progress(f"Level {names[done]}: {stage.lower()}", done, len(names))

        # A row says for itself what the notices of its reduction would.
        quiet = replace(context, on_progress=progress, on_notice=None, notices=[])
        rows.append(_row(network, level, parameters, quiet))
    if not any(row.frequent_classes for row in rows):
        context.notice(
            f"No class of size {parameters.size} reaches the threshold at any level; the highest "
            f"frequency is {max(row.highest_frequency for row in rows):,}."
        )
    return LevelsResult(
        size=parameters.size, nodes=len(graph), edges=len(graph.edges.pairs), levels=rows
    )


def _row(
    network: Network, level: str | None, parameters: LevelsParameters, context: Context
) -> LevelRow:
    graph = Graph.of(network, level, parameters.unlabelled)
    native = parameters.model_copy(update={"engine": "native"})
    frequencies = take_census(graph, parameters.size, native, context).counts
    suggested = suggest_threshold(frequencies)

    options = parameters.model_dump(exclude={"suggested"}, exclude_unset=True)
    threshold = suggested if parameters.suggested and suggested else parameters.threshold
    options.update(level=level, size=parameters.size, threshold=threshold, iterations=1)
    [step] = iterate(Reduction(network, ReductionParameters.parse(options)), context)
    labelling = network.level(level, parameters.unlabelled)
    return LevelRow(
        **step.report.model_dump(exclude={"motifs"}),
        motifs=sorted(step.report.motifs, key=lambda motif: -motif.supernodes)[:MOTIFS_LISTED],
        level=level,
        labels=len(labelling.labels),
        unlabelled=labelling.unlabelled,
        highest_frequency=int(frequencies.max(initial=0)),
        suggested_threshold=suggested,
    )


def suggest_threshold(frequencies: Ints) -> int | None:
    """The highest of 2, 5, 10, 20, 50... whose motifs hold half of the subgraphs that repeat.

    >>> suggest_threshold(np.array([70, 30, 30, 20, 1, 1])), suggest_threshold(np.array([1, 1]))
    (20, None)
    """
    repeated = np.sort(frequencies[frequencies > 1])[::-1]
    if not len(repeated):
        return None
    median = int(repeated[np.searchsorted(2 * np.cumsum(repeated), repeated.sum())])
    power = 10 ** (len(str(median)) - 1)
    return int(max(step * power for step in (1, 2, 5) if step * power <= median))
