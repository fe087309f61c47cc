"""Parameters and results of the motif census."""

from typing import Annotated, Literal

from pydantic import Field

from netfold.models.base import DEFAULT_SEED, LevelName, Model, Parameters, Result, Seed

MIN_SIZE, MAX_SIZE = 2, 8

Size = Annotated[int, Field(ge=MIN_SIZE, le=MAX_SIZE)]
Threshold = Annotated[int, Field(ge=1, lt=2**63)]


class CensusOptions(Parameters):
    """How subgraphs are found and told apart, in any analysis that takes a census."""

    level: LevelName = None
    engine: Literal["auto", "cypher", "native"] = Field(
        "auto", description="Enumerate inside Neo4j, with the compiled kernel, or as fits the work."
    )
    self_loops: Literal["ignore", "distinguish"] = Field(
        "ignore", description="Whether a node with a self-loop differs from one without."
    )
    edge_types: bool = Field(False, description="Edges match only if their types are the same.")
    work_limit: float = Field(
        2e10, gt=0, description="Refuse a census estimated at more subgraphs than this."
    )
    seed: Seed = DEFAULT_SEED


class MotifsParameters(CensusOptions):
    size: Size = Field(3, description="Nodes in a motif.")
    threshold: Threshold = Field(50, description="Instances that make a class a motif.")
    top: int = Field(20, ge=0, le=1_000_000, description="How many motifs to list.")


class Motif(Model):
    """A class of subgraphs. Its nodes are the positions in `labels`."""

    id: str = Field(description="The same for the same pattern, in any network.")
    labels: list[str]
    names: list[str] = Field(description="The labels, with term names in place of ids.")
    directed: bool
    edges: list[tuple[int, int]]
    edge_types: list[list[str]] | None = Field(None, description="Per edge, if types count.")
    loops: list[int] = Field(default_factory=list, description="Nodes with a loop, if loops count.")
    frequency: int = Field(description="Instances, overlaps allowed (F1).")


class CensusCounts(Model):
    size: int
    threshold: int
    engine: str
    subgraphs: int
    classes: int
    frequent_classes: int
    frequent_instances: int


class MotifsResult(Result, CensusCounts):
    motifs: list[Motif]
