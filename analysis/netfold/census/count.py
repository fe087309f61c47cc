"""Taking a census: every class of subgraphs of one size, with its number of instances."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

import numpy as np

from netfold.arrays import Flags, Ints
from netfold.census.canonical import canonical_keys
from netfold.census.classifier import Classifier, KeyTable
from netfold.census.coding import Coding
from netfold.census.enumerator import Enumerator, Shard
from netfold.census.estimate import estimate_subgraphs
from netfold.census.esu import NativeEnumerator
from netfold.census.filters import passes_filters
from netfold.context import Context, checkpoint
from netfold.errors import InputError, WorkLimitError
from netfold.graph import Graph
from netfold.models.census import CensusOptions, Motif, WorkEstimate

CYPHER_BUDGET = 3e7

_Value = TypeVar("_Value")


@dataclass(frozen=True, eq=False)
class Census:
    """Classes, as canonical `keys` with `counts`, and the means to visit their instances again."""

    graph: Graph
    coding: Coding
    engine: Enumerator
    shards: Sequence[Shard]
    subgraphs: int
    classes: int
    """Like `subgraphs`, this counts everything found, before any filter or threshold."""
    keys: Ints
    counts: Ints

    def __len__(self) -> int:
        return len(self.counts)

    @property
    def size(self) -> int:
        return self.coding.size

    @property
    def instances_found(self) -> int:
        """How many instances of these classes a visit meets."""
        return int(self.counts.sum())

    def only(self, which: Flags | Ints) -> "Census":
        """Some of the classes, the most frequent first, in an order that no engine changes."""
        keys, counts = self.keys[which], self.counts[which]
        order = np.lexsort((*keys.T, -counts))
        return replace(self, keys=keys[order], counts=counts[order])

    def describe(self, which: Ints | slice = slice(None)) -> list[Motif]:
        return self.coding.describe(self.keys[which], self.counts[which])

    def revisit(
        self, visit: Callable[[Shard], _Value], context: Context, stage: str
    ) -> Iterator[_Value]:
        return context.map(
            visit, self.shards, stage=stage, total=self.subgraphs, local=self.engine.local
        )


def take_census(graph: Graph, size: int, options: CensusOptions, context: Context) -> Census:
    """Count every class of connected subgraphs of `size` nodes. Memory follows the classes."""
    graph.note_unlabelled(options.unlabelled, context)
    coding = Coding.of(graph, size, options)
    context.progress("Estimating the work")
    estimate = estimate_subgraphs(graph, size)
    if estimate > options.work_limit:
        raise WorkLimitError(
            f"size {size} has about {estimate:.2g} subgraphs, over the limit of "
            f"{options.work_limit:.2g}; use a smaller size, or raise --work-limit",
            field="size",
        )
    engine = _choose_engine(options.engine, estimate, context)
    shards = engine.shards(graph, size)
    classes = KeyTable(coding.layout.width)
    stage = f"Counting subgraphs of {size} ({engine.name})"
    count = partial(_count_shard, coding)
    for keys, counts in context.map(count, shards, stage=stage, total=estimate, local=engine.local):
        classes.add(keys, counts)
    keys, counts = classes.keys, classes.counts
    kept = passes_filters(keys, coding, options)
    totals = int(counts.sum()), len(counts)
    return Census(graph, coding, engine, shards, *totals, keys[kept], counts[kept])


def estimate_work(
    graph: Graph, size: int, options: CensusOptions, stored: bool = False
) -> WorkEstimate:
    """What `take_census` would take, on a network that is `stored` or is not."""
    subgraphs = estimate_subgraphs(graph, size)
    fits = options.engine == "auto" and subgraphs <= CYPHER_BUDGET
    engine = "cypher" if stored and (fits or options.engine == "cypher") else "native"
    return WorkEstimate(
        size=size,
        subgraphs=round(subgraphs),
        limit=options.work_limit,
        within_limit=subgraphs <= options.work_limit,
        engine=engine,
        seconds=subgraphs / {"native": 5e7, "cypher": 3e6}[engine],
    )


def _choose_engine(wanted: str, estimate: float, context: Context) -> Enumerator:
    cypher = context.cypher
    if wanted == "cypher" and cypher is None:
        raise InputError(
            "cypher needs a stored network: store it with `netfold load`, then use --network",
            field="engine",
        )
    if cypher and (wanted == "cypher" or (wanted == "auto" and estimate <= cypher.budget)):
        return cypher
    return NativeEnumerator()


def _count_shard(coding: Coding, shard: Shard) -> tuple[Ints, Ints]:
    classifier = Classifier(coding)
    for batch in shard.batches():
        checkpoint(len(classifier.add(batch)))
    return canonical_keys(classifier.table.keys, coding), classifier.table.counts
