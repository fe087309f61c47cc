"""Parameters and results of the search for a multiset of labels (Maximum Motif)."""

from typing import Annotated, Literal

from pydantic import Field, field_validator

from netfold.errors import InputError
from netfold.models.base import DEFAULT_SEED, Model, Parameters, Result, Seed
from netfold.models.limits import TimedOut, TimeLimit

MAX_TERMS = 62
"""Distinct labels in a query. A node's labels are the bits of one integer."""


class SearchParameters(Parameters):
    labels: list[Annotated[str, Field(min_length=1)]] = Field(
        min_length=1,
        max_length=1000,
        description="The labels or terms to connect, each as often as it is wanted: A,A,B.",
    )
    level: str | None = Field(None, description="The level whose labels count. Default: all.")
    method: Literal[
        "auto", "exact", "tree-branching", "colourful-branching", "tree-coding", "colour-coding"
    ] = Field("auto", description="The algorithm.")
    occurrences: int = Field(1, ge=1, le=1000, description="How many largest sets to list.")
    disjoint: bool = Field(False, description="List only occurrences that share no node.")
    error: float = Field(
        0.001, gt=0, lt=1, description="The chance that colour coding may miss a larger set."
    )
    time_limit: TimeLimit = 60
    seed: Seed = DEFAULT_SEED

    @field_validator("labels")
    @classmethod
    def _few_enough(cls, labels: list[str]) -> list[str]:
        if (distinct := len(set(labels))) > MAX_TERMS:
            message = f"should hold at most {MAX_TERMS} different labels, not {distinct}"
            raise InputError(message, field="labels")
        return labels


class Occurrence(Model):
    """A connected set of nodes. `nodes[i]` is called `names[i]`, and stands for `labels[i]`."""

    nodes: list[str]
    names: list[str]
    labels: list[str]
    edges: list[tuple[str, str]] = Field(description="The network's edges among the nodes.")
    missing: list[str] = Field(description="The labels of the query that are left over.")


class SearchResult(Result):
    size: int = Field(description="Nodes in the largest set found.")
    nodes: list[str] = Field(description="Those of the first occurrence.")
    optimal: bool = Field(description="It is proved that no larger set exists.")
    upper_bound: int = Field(description="No set is larger than this.")
    query_size: int
    occurs: bool | None = Field(description="Whether the whole motif occurs; null if not proved.")
    error_probability: float | None = Field(
        description="At most this chance that a larger set was missed; null if none can be given."
    )
    method: str = Field(description="The algorithm that gave the answer.")
    candidates: int = Field(description="Nodes that match some label of the query.")
    occurrences: list[Occurrence]
    all_listed: bool = Field(description="It is proved that there is no further occurrence.")
    timed_out: TimedOut

    def found_nodes(self) -> list[str]:
        return sorted({node for each in self.occurrences for node in each.nodes})
