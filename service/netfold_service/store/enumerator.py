"""The Cypher engine: ESU inside Neo4j, on the stored graph of any iteration."""

import re
from array import array
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np

from netfold.arrays import Ints
from netfold.census.enumerator import Batch
from netfold.graph import Graph
from netfold_service.store.database import Database
from netfold_service.store.statements import statement

BUDGET = 3e7
"""Subgraphs that this engine counts and then lists in about half a minute."""

_QUERIES = 2  # Community has no parallel runtime, so roots are dealt to concurrent queries
_BATCH = 1 << 16
_CELLS = 1 << 14


def subgraph_query(size: int) -> str:
    if size == 2:
        return statement("census/neighbours") + statement("census/pairs")
    start, step, end = re.split(r"^// (?:repeat|end)\n", statement("census/subgraphs"), flags=re.M)
    return statement("census/neighbours") + start + step * (size - 3) + end


@dataclass(frozen=True)
class QueryShard:
    database: Database
    query: str
    parameters: dict[str, Any]
    position_of: Ints
    """By node number."""

    def batches(self) -> Iterator[Batch]:
        prefixes: list[list[int]] = []
        heads, runs, lengths, tails = array("i"), array("i"), array("i"), array("i")

        def flush() -> Batch:
            shared = np.repeat(np.array(prefixes, np.int32), runs, axis=0)
            batch = Batch(
                self.position_of[np.column_stack([shared, heads])],
                np.r_[0, np.cumsum(lengths)].astype(np.int32),
                self.position_of[np.array(tails)],
            )
            del prefixes[:], heads[:], runs[:], lengths[:], tails[:]
            return batch

        for prefix, row_heads, row_tails in self.database.stream(self.query, self.parameters):
            prefixes.append(prefix)
            runs.append(len(row_heads))
            heads.extend(row_heads)
            lengths.extend(map(len, row_tails))
            tails.extend(chain.from_iterable(row_tails))
            if len(tails) >= _BATCH:
                yield flush()
        if tails:
            yield flush()


@dataclass
class CypherEnumerator:
    """Past iteration 0 it reads `reduction`, whose earlier iterations must be stored."""

    database: Database
    network_key: str
    reduction: str | None = None
    name: str = "cypher"
    local: bool = True
    budget: float = BUDGET

    def shards(self, graph: Graph, size: int, estimate: float) -> list[QueryShard]:
        position_of = np.zeros(graph.numbers.max(initial=0) + 1, np.int32)
        position_of[graph.numbers] = np.arange(len(graph))
        parameters = {
            "network": self.network_key,
            "reduction": self.reduction,
            "iteration": graph.iteration,
            "parts": _QUERIES,
            "cells": _CELLS,
        }
        return [
            QueryShard(self.database, subgraph_query(size), parameters | {"part": i}, position_of)
            for i in range(_QUERIES)
        ]
