"""The problem that every selection method solves, and the pieces that they share."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from netfold.arrays import Flags, Ints, kernel
from netfold.context import Context
from netfold.graph import Graph
from netfold.models.selection import SelectionOptions


@dataclass(frozen=True, eq=False)
class Packing:
    """A method takes this, and returns the numbers of disjoint rows of `instances`."""

    graph: Graph
    instances: Ints
    options: SelectionOptions
    random: np.random.Generator
    context: Context

    def greedy(self, order: Ints) -> Ints:
        """Take the instances in `order`, keeping each unless it overlaps one already kept."""
        order = order.astype(np.int64, copy=False)
        return order[keep_disjoint(self.instances, order, np.zeros(len(self.graph), np.bool_))]

    @cached_property
    def inner_edges(self) -> Ints:
        """For each instance, the edges among its nodes."""
        return _inner_edges(self.instances, *self.graph.adjacency, self.graph.multiplicity)

    @cached_property
    def leaving_edges(self) -> Ints:
        """For each instance, the edges between its nodes and the rest, in either direction."""
        degrees = np.bincount(self.graph.edges.pairs.ravel(), minlength=len(self.graph))
        return sum((degrees[column] for column in self.instances.T), -2 * self.inner_edges)


@kernel
def keep_disjoint(instances: Ints, order: Ints, taken: Flags) -> Flags:
    """Which of `order` a greedy pass keeps. It avoids the `taken` nodes, and adds to them."""
    kept = np.zeros(len(order), np.bool_)
    for i, row in enumerate(order):
        free = True
        for column in range(instances.shape[1]):
            free &= not taken[instances[row, column]]
        if free:
            kept[i] = True
            for column in range(instances.shape[1]):
                taken[instances[row, column]] = True
    return kept


@kernel
def _inner_edges(instances: Ints, starts: Ints, near: Ints, multiplicity: Ints) -> Ints:
    inner = np.zeros(len(instances), np.int32)
    for row in range(len(instances)):
        for later in range(instances.shape[1]):
            for earlier in range(later):
                node, other = instances[row, earlier], instances[row, later]
                low, high = starts[node], starts[node + 1]
                while low < high:
                    middle = (low + high) // 2
                    low, high = (middle + 1, high) if near[middle] < other else (low, middle)
                if low < starts[node + 1] and near[low] == other:
                    inner[row] += multiplicity[low]
    return inner
