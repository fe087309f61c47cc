"""What every estimator returns."""

from collections.abc import Sequence
from typing import NamedTuple

from netfold.models.graphlets import Counts, LeftOut


class Estimate(NamedTuple):
    counts: Counts
    left_out: LeftOut
    intervals: list[tuple[float, float]] | None = None


def unseen(counts: Sequence[float]) -> list[int]:
    return [number for number, found in enumerate(counts, 1) if not found]
