"""Parameters and results of the selection of disjoint instances."""

from typing import Literal

from pydantic import Field

from netfold.models.base import Model, Parameters


class SelectionOptions(Parameters):
    method: Literal["h1", "h2", "h3", "h4", "h5"] = Field(
        "h1", description="How disjoint instances are chosen."
    )
    shuffles: int = Field(5, ge=1, le=100_000, description="Random orders that H1 tries.")
    sample_size: int = Field(
        1000, ge=2, le=1_000_000, description="Instances in each sample of H2 and H5."
    )


class SelectionReport(Model):
    supernodes: int
    upper_bound: int = Field(description="No selection can hold more supernodes than this.")
