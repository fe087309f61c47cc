"""The objective `cohesion`: tightly knit instances are folded before loose ones."""

import numpy as np

from netfold.arrays import Ints
from netfold.selection.packing import Packing


def most_cohesive(packing: Packing) -> Ints:
    """Take instances by most inner edges, and then by fewest leaving edges."""
    shuffled = packing.random.permutation(len(packing.instances))
    keys = packing.leaving_edges[shuffled], -packing.inner_edges[shuffled]
    return packing.greedy(shuffled[np.lexsort(keys)])
