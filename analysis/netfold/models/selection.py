"""Parameters and results of the selection of disjoint instances."""

from typing import Literal

from pydantic import Field

from netfold.models.base import Model, Parameters


class SelectionOptions(Parameters):
    method: Literal["h1", "h2", "h3", "h4", "h5"] = Field(
        "h1", description="How disjoint instances are chosen."
    )
    effort: float = Field(
        1.0, ge=0, le=10_000, description="How long `best` searches: 2 is twice as long as 1."
    )
    time_limit: float | None = Field(
        None,
        gt=0,
        le=1e6,
        description="Seconds for each selection by `best` (default: none) or `exact` (60).",
    )
    shuffles: int = Field(5, ge=1, le=100_000, description="Random orders that H1 tries.")
    sample_size: int = Field(
        1000, ge=2, le=1_000_000, description="Instances in each sample of H2 and H5."
    )


class SelectionReport(Model):
    supernodes: int
    upper_bound: int = Field(description="No selection can hold more supernodes than this.")
    optimal: bool = Field(False, description="Whether it is proved that none holds more.")
    timed_out: bool = Field(
        False, description="Whether the time limit ended it, so that another run may differ."
    )
    sampled_instances: int | None = Field(
        None, description="If there were too many instances to list: those it chose among."
    )
