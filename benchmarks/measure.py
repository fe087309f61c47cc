"""What the benchmarks share. Each `bench_*.py` defines `figures()`, which yields `Figure`s."""

import csv
import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
from typing import NamedTuple, TypeVar

import psutil

from tests.processes import NETFOLD, managed_neo4j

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
        if not self.unit:
            return f"{value:,.2f}".rstrip("0").rstrip(".")
        number = f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.3g}"
        return f"{number} {self.unit}"


def clocked(work: Callable[[], _Value]) -> tuple[_Value, float]:
    """What `work` returns, and the seconds it took."""
    started = time.perf_counter()
    return work(), time.perf_counter() - started


def fastest(work: Callable[[], object], runs: int = 3) -> float:
    return min(clocked(work)[1] for _ in range(runs))


class Run(NamedTuple):
    seconds: float
    mebibytes: float
    """The peak resident memory."""
    output: str


def command(*arguments: object, status: int = 0) -> Run:
    """A whole `netfold` process, which must end with `status`."""
    with TemporaryFile("w+") as output, TemporaryFile("w+") as errors:
        started, peak = time.perf_counter(), 0
        process = psutil.Popen([*NETFOLD, *map(str, arguments)], stdout=output, stderr=errors)
        while process.poll() is None:
            with suppress(psutil.Error):
                peak = max(peak, process.memory_info().rss)
            time.sleep(0.01)
        seconds = time.perf_counter() - started
        output.seek(0)
        errors.seek(0)
        assert process.returncode == status, errors.read()
        return Run(seconds, peak / 2**20, output.read())


def expected(table: str) -> list[dict[str, str]]:
    """The rows of a table of results from independent programs."""
    with (reference() / "reference" / table).open() as file:
        return list(csv.DictReader(file, delimiter="\t"))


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
