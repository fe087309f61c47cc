"""The SuperNoder loop (Dessi, Cirrone, Reforgiato Recupero and Shasha 2018)."""

import time
from collections.abc import Iterator

import numpy as np

from netfold.census.motifs import find_motifs
from netfold.collapse import collapse
from netfold.context import Context
from netfold.graph import Graph
from netfold.history import Group, Reduction, Step
from netfold.models.reduction import Iteration
from netfold.selection.select import select


def iterate(reduction: Reduction, context: Context) -> Iterator[Step]:
    """Carry a reduction on from where it stands, yielding each step as it is added.

    Every iteration seeds its own random numbers, so a resumed reduction equals an unbroken one.
    """
    while not reduction.finished:
        yield reduction.add(_step(reduction.latest, reduction, context))


def _step(graph: Graph, reduction: Reduction, context: Context) -> Step:
    started, number, parameters = time.perf_counter(), graph.iteration + 1, reduction.parameters
    size, threshold = parameters.size_at(number), parameters.threshold_at(number)
    random = np.random.default_rng([parameters.seed, number])

    motifs, counts = find_motifs(graph, size, threshold, parameters, context)
    chosen, selection = select(motifs, parameters, random, context)
    after, folded = collapse(graph, chosen.nodes.tolist())

    used, which = np.unique(chosen.classes, return_inverse=True)
    described = motifs.describe(used)
    members = graph.numbers[chosen.nodes].tolist()
    groups = [Group(described[i].id, nodes) for i, nodes in zip(which, members, strict=True)]
    report = Iteration(
        **counts.model_dump(),
        **selection.model_dump(),
        number=number,
        nodes=len(after),
        edges=len(after.edges.pairs),
        seconds=round(time.perf_counter() - started, 3),
    )
    return Step(report, described, groups, after, folded)
