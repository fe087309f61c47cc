"""Running the selection method that the user chose."""

from collections.abc import Callable

import numpy as np

from netfold.arrays import Ints
from netfold.census.count import Census
from netfold.census.instances import Instances, list_instances
from netfold.context import Context
from netfold.models.selection import SelectionOptions, SelectionReport
from netfold.selection import greedy, sampled
from netfold.selection.packing import Packing

METHODS: dict[str, Callable[[Packing], Ints]] = {
    "h1": greedy.greedy_elimination,
    "h2": sampled.ramsey,
    "h3": greedy.ranked_elimination,
    "h4": greedy.repeated_ranked_elimination,
    "h5": sampled.sampled_ranked_elimination,
}


def select(
    motifs: Census,
    options: SelectionOptions,
    random: np.random.Generator,
    context: Context,
    method: Callable[[Packing], Ints] | None = None,
) -> tuple[Instances, SelectionReport]:
    """Node-disjoint instances of the motifs, in the order of their lowest nodes.

    A `method` takes the place of the one that the options name.
    """
    instances = list_instances(motifs, context)
    if not len(motifs):
        return instances, SelectionReport(supernodes=0, upper_bound=0)
    packing = Packing(motifs.graph, instances.nodes, options, random, context)
    chosen = np.sort((method or METHODS[options.method])(packing))
    coverable = np.count_nonzero(np.bincount(instances.nodes.ravel()))
    report = SelectionReport(supernodes=len(chosen), upper_bound=int(coverable) // motifs.size)
    return Instances(instances.nodes[chosen], instances.classes[chosen]), report
