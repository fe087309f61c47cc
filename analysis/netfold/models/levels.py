"""Parameters and results of the comparison of a network's levels."""

from pydantic import Field

from netfold.models.base import Result
from netfold.models.census import CensusOptions, Size, Threshold
from netfold.models.reduction import FoldedMotif, Iteration
from netfold.models.selection import SelectionOptions

MOTIFS_LISTED = 10


class LevelsParameters(SelectionOptions, CensusOptions):
    level: str | None = Field(None, description="Only this level. Default: all.")
    size: Size = Field(3, description="Nodes in a motif.")
    threshold: Threshold = Field(50, description="Instances that make a class a motif.")
    suggested: bool = Field(
        False, description="Use each level's suggested threshold, where it has one."
    )


class LevelRow(Iteration):
    """The first iteration of a reduction at one level."""

    level: str | None = Field(description="None for a network that has no levels.")
    motifs: list[FoldedMotif] = Field(description="The ten that were folded most.", repr=False)
    labels: int = Field(description="Distinct labels at this level.")
    unlabelled: int = Field(description="Nodes without a label at this level.")
    highest_frequency: int
    suggested_threshold: int | None = Field(
        description="A round threshold at which the motifs hold at least half of all subgraphs "
        "that repeat. None if none does."
    )


class LevelsResult(Result):
    size: int
    nodes: int = Field(description="Before any folding.")
    edges: int = Field(description="Before any folding, without self-loops.")
    levels: list[LevelRow]
