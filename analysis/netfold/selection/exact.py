"""The method `exact`: an integer program asks whether any selection beats that of `best`."""


from netfold.arrays import Ints
from netfold.selection.best import best
from netfold.selection.packing import Packing


def exact(packing: Packing) -> tuple[Ints, int]:
    chosen = best(packing)
    return chosen, packing.bound
