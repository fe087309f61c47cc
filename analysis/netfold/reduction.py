"""The SuperNoder loop (Dessì et al. 2018)."""

import time
from collections.abc import Iterator

import numpy as np

from netfold.advice import advise_after, advise_before
from netfold.census.motifs import find_motifs
from netfold.choice import Choice
from netfold.cohesion import select_cohesive
from netfold.collapse import collapse
from netfold.context import Context
from netfold.description.auto import check_auto_filters, choose_by_bits
from netfold.description.levels import rank_levels
from netfold.description.price import price
from netfold.graph import Graph
from netfold.graphlet.distance import between
from netfold.history import Reduction, Step
from netfold.models.reduction import ReductionParameters
from netfold.network import Network
from netfold.nulls.scores import significant_motifs
from netfold.selection.select import select

OBJECTIVES = {"count": select, "cohesion": select_cohesive}


def begin(network: Network, parameters: ReductionParameters, context: Context) -> Reduction:
    """A reduction with no iterations yet, at the level that was named or that `auto` finds best."""
    reduction = Reduction(network, parameters, rank_levels(network, parameters, context))
    if parameters.auto:
        check_auto_filters(reduction.original, parameters, context)
    return reduction


def iterate(reduction: Reduction, context: Context) -> Iterator[Step]:
    """Carry a reduction on from where it stands, yielding each step as it is added."""
    parameters = reduction.parameters
    choose = choose_by_bits if parameters.auto else _choose_by_threshold
    advise_before(reduction, context)
    while not reduction.finished:
        started, graph = time.perf_counter(), reduction.latest
        choice = choose(graph, parameters, context)
        after, folded = collapse(graph, choice.groups)
        step = reduction.record(choice, after, folded)
        if parameters.graphlets:
            step.report.graphlet_distance = between(reduction.original, after, context)
        step.report.seconds = round(time.perf_counter() - started, 3)
        yield step
    advise_after(reduction, context)


def _choose_by_threshold(graph: Graph, parameters: ReductionParameters, context: Context) -> Choice:
    """The paper's way: census, threshold, selection."""
    number = graph.iteration + 1
    size, threshold = parameters.size_at(number), parameters.threshold_at(number)
    # Every iteration has its own random numbers, so a resumed reduction equals an unbroken one.
    random = np.random.default_rng([parameters.seed, number])

    motifs, counts = find_motifs(graph, size, threshold, parameters, context)
    if parameters.significant:
        motifs = significant_motifs(motifs, threshold, parameters, context)
    chosen, selection = OBJECTIVES[parameters.objective](motifs, parameters, random, context)
    return Choice(chosen.nodes.tolist(), *price(motifs, chosen), counts, selection)
