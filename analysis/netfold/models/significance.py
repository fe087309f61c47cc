"""Parameters and results of the test of motifs against a null ensemble."""

from typing import Literal

from pydantic import Field

from netfold.models.base import Result
from netfold.models.census import CensusCounts, CensusOptions, Motif, Size, Threshold

NullModel = Literal["label-pairs", "degrees", "shuffle"]


class NullOptions(CensusOptions):
    """The ensemble of random networks, and the bar that a motif has to clear."""

    null_model: NullModel = Field(
        "label-pairs",
        description="What chance means: rewiring that keeps degrees and the edges between each "
        "pair of labels, rewiring that keeps only degrees, or shuffling the labels.",
    )
    ensemble: int = Field(
        1000, ge=2, le=1_000_000, description="Random networks that motifs are tested against."
    )
    swaps: int = Field(10, ge=1, le=10_000, description="Swaps that rewiring tries for each edge.")
    fdr: float = Field(
        0.05, gt=0, le=1, description="A motif is significant if its q-value is at most this."
    )


class SignificanceFilter(NullOptions):
    significant: bool = Field(
        False, description="Fold only the motifs that are more frequent than chance allows."
    )


class SignificanceParameters(NullOptions):
    size: Size = Field(3, description="Nodes in a motif.")
    threshold: Threshold = Field(50, description="Instances that make a class a motif.")
    top: int = Field(20, ge=0, le=1_000_000, description="How many motifs to list.")


class ScoredMotif(Motif):
    """A motif beside the ensemble. The statistics are of its `frequency`, F1."""

    f2: int = Field(description="Edge-disjoint instances found; there may be more.")
    f3: int = Field(description="Node-disjoint instances found; there may be more.")
    mean: float = Field(description="Instances in a random network, on average.")
    deviation: float = Field(description="Their standard deviation.")
    z: float | None = Field(description="None if the ensemble never varies, yet F1 differs.")
    p: float = Field(description="The share of networks, this one included, with F1 or more.")
    q: float = Field(description="The lowest false discovery rate at which it is significant.")
    significant: bool


class SignificanceResult(Result, CensusCounts):
    null_model: NullModel
    ensemble: int
    seed: int
    fdr: float
    tests: int = Field(
        description="Classes that reach the threshold here or in a random network. "
        "The q-values allow for this many tests."
    )
    randomised: float = Field(
        description="The share of edges, or of labels if shuffled, that a random network moves."
    )
    significant_classes: int
    motifs: list[ScoredMotif] = Field(description="The top ones, the most significant first.")
