"""What the benchmarks share. Each `bench_*.py` defines `figures()`, which yields `Figure`s."""

import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from tests.processes import managed_neo4j

_Value = TypeVar("_Value")


class NoReferenceData(Exception):
    pass


@dataclass(frozen=True)
class Figure:
    what: str
    value: float
    unit: str = "s"
    baseline: float | None = None
    against: str = ""
    """What the baseline is."""
    target: str = ""
    met: bool | None = None

    def row(self) -> str:
        baseline = "" if self.baseline is None else f"{self._text(self.baseline)} ({self.against})"
        ratio = f"{self.value / self.baseline:.3g}" if self.baseline else ""
        met = "" if self.met is None else "yes" if self.met else "**no**"
        cells = self.what, self._text(self.value), baseline, ratio, self.target, met
        return f"| {' | '.join(cells)} |"

    def _text(self, value: float) -> str:
        number = f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.3g}"
        return f"{number} {self.unit}".strip()


def clocked(work: Callable[[], _Value]) -> tuple[_Value, float]:
    """What `work` returns, and the seconds it took."""
    started = time.perf_counter()
    return work(), time.perf_counter() - started


def reference() -> Path:
    if not os.environ.get("NETFOLD_REFERENCE"):
        raise NoReferenceData("NETFOLD_REFERENCE does not name the folder of reference data")
    return Path(os.environ["NETFOLD_REFERENCE"]).resolve()


@contextmanager
def neo4j() -> Iterator[dict[str, str]]:
    """Point the settings at a new managed server with default memory, and yield its variables."""
    before = dict(os.environ)
    with TemporaryDirectory() as home, managed_neo4j(Path(home)) as variables:
        os.environ.update(variables)
        try:
            yield variables
        finally:
            os.environ.clear()
            os.environ.update(before)
