"""Parameters and results of a reduction."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from netfold.errors import InputError
from netfold.models.base import Result
from netfold.models.census import CensusCounts, CensusOptions, Size, Threshold
from netfold.models.selection import SelectionOptions, SelectionReport

DEFAULT_ITERATIONS = 3


class ReductionParameters(SelectionOptions, CensusOptions):
    size: Size | Annotated[list[Size], Field(min_length=1)] = Field(
        3, description="Nodes in a motif. A list gives one for each iteration; the last repeats."
    )
    threshold: Threshold | Annotated[list[Threshold], Field(min_length=1)] = Field(
        50, description="Instances that make a class a motif. May be a list, like size."
    )
    iterations: int = Field(
        DEFAULT_ITERATIONS, ge=1, le=1000, description="Stop after this many iterations."
    )

    @model_validator(mode="before")
    @classmethod
    def _iterations_follow_lists(cls, values: Any) -> Any:
        if isinstance(values, dict) and "iterations" not in values:
            lists = [values.get("size"), values.get("threshold")]
            lengths = [len(each) for each in lists if isinstance(each, list | tuple)]
            return {**values, "iterations": max([DEFAULT_ITERATIONS, *lengths])}
        return values

    @model_validator(mode="after")
    def _every_value_is_used(self) -> Self:
        for field, values in (("size", self.size), ("threshold", self.threshold)):
            if isinstance(values, list) and len(values) > self.iterations:
                message = f"has {len(values)} values, but iterations is {self.iterations}"
                raise InputError(message, field=field)
        return self

    def size_at(self, iteration: int) -> int:
        return _at(self.size, iteration)

    def threshold_at(self, iteration: int) -> int:
        return _at(self.threshold, iteration)


def _at(values: int | list[int], iteration: int) -> int:
    return values if isinstance(values, int) else values[min(iteration, len(values)) - 1]


class Iteration(SelectionReport, CensusCounts):
    """One census, selection and collapse. `nodes` and `edges` are what is left after it."""

    number: int
    nodes: int
    edges: int
    seconds: float


class ReductionResult(Result):
    id: str | None = Field(None, description="The stored reduction's id; none for a file.")
    level: str | None
    seed: int
    nodes: int = Field(description="Before the first iteration.")
    edges: int = Field(description="Before the first iteration, without self-loops.")
    iterations: list[Iteration]
