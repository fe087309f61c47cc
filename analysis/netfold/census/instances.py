"""Listing the instances of chosen classes, in a second pass over the subgraphs."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from netfold.arrays import Ints, kernel, row_order
from netfold.census.canonical import canonical_keys
from netfold.census.classifier import Classifier, KeyTable
from netfold.census.coding import Coding
from netfold.census.count import Census
from netfold.census.enumerator import Shard
from netfold.context import Context, checkpoint


class Instances(NamedTuple):
    """Row i of `nodes` holds ascending positions, and is an instance of class `classes[i]`."""

    nodes: Ints
    classes: Ints


def list_instances(census: Census, context: Context) -> Instances:
    """Every instance of the census's classes, sorted, so that the engine makes no difference."""
    nodes = np.empty((int(census.counts.sum()), census.size), np.int32)
    classes = np.empty(len(nodes), np.int32)
    if not len(nodes):
        return Instances(nodes, classes)
    wanted = KeyTable(census.keys.shape[1])
    wanted.add(census.keys, census.counts)
    filled = 0
    visit = partial(_shard_instances, census.coding, wanted)
    for parts in census.revisit(visit, context, "Listing instances"):
        for part in parts:
            rows = slice(filled, filled + len(part.nodes))
            nodes[rows], classes[rows] = part
            filled = rows.stop
    order = row_order(nodes)
    return Instances(nodes[order], classes[order])


def stream_instances(coding: Coding, wanted: KeyTable, shard: Shard) -> Iterator[Instances]:
    """The shard's instances of the classes in `wanted`, a batch at a time."""
    classifier = Classifier(coding)
    class_of = np.zeros(0, np.int32)  # by raw key
    for batch in shard.batches():
        raw = classifier.add(batch)
        new = classifier.table.rows[len(class_of) : classifier.table.used, :-1].copy()
        class_of = np.r_[class_of, wanted.find(canonical_keys(new, coding))]
        classes = class_of[raw]
        kept = classes[classes >= 0]
        nodes = np.empty((len(kept), coding.size), np.int32)
        _spell_out(*batch, classes, nodes)
        checkpoint(len(raw))
        yield Instances(nodes, kept)


def _shard_instances(coding: Coding, wanted: KeyTable, shard: Shard) -> list[Instances]:
    return list(stream_instances(coding, wanted, shard))


@kernel
def _spell_out(prefixes: Ints, offsets: Ints, tails: Ints, classes: Ints, nodes: Ints) -> None:
    """Write each subgraph that has a class as a sorted row of `nodes`."""
    row, width = 0, prefixes.shape[1]
    for run in range(len(prefixes)):
        for i in range(offsets[run], offsets[run + 1]):
            if classes[i] < 0:
                continue
            for column in range(width + 1):
                node = prefixes[run, column] if column < width else tails[i]
                place = column
                while place > 0 and nodes[row, place - 1] > node:
                    nodes[row, place] = nodes[row, place - 1]
                    place -= 1
                nodes[row, place] = node
            row += 1
