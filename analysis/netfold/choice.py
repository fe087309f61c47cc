"""What an iteration has chosen to fold, however it chose."""

from typing import NamedTuple

from netfold.models.census import CensusCounts
from netfold.models.reduction import FoldedMotif
from netfold.models.selection import SelectionReport


class Choice(NamedTuple):
    """`groups[i]` holds the ascending positions of an instance of `motifs[kinds[i]]`.

    The groups are disjoint, and in the order of their lowest nodes.
    """

    groups: list[list[int]]
    kinds: list[int]
    motifs: list[FoldedMotif]
    counts: CensusCounts
    selection: SelectionReport

    @property
    def bits_saved(self) -> float:
        return round(sum(motif.bits_saved for motif in self.motifs), 2)
