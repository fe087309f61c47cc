"""Numbering subgraphs by their keys, in an open-addressing table. Every engine feeds this.

The kernels that share the table's hash stay in this one file, because numba's cache does not
notice a change to a kernel in another.
"""

from typing import Any

import numpy as np

from netfold.arrays import Ints, kernel
from netfold.census.coding import Coding
from netfold.census.enumerator import Batch

_MULTIPLIER = -7046029254386353131  # 2^64 over the golden ratio


class KeyTable:
    """Distinct keys, numbered in order of arrival, each with a count."""

    def __init__(self, width: int) -> None:
        self.used = 0
        self.slots = np.full(2, -1, np.int32)
        self.rows = np.zeros((1, width + 1), np.int64)

    @property
    def keys(self) -> Ints:
        return np.ascontiguousarray(self.rows[: self.used, :-1])

    @property
    def counts(self) -> Ints:
        return self.rows[: self.used, -1].copy()

    def reserve(self, more: int) -> None:
        """Make room for `more` keys, with at most half of the slots in use."""
        if self.used + more > len(self.rows):
            keys, counts = self.keys, self.counts
            capacity = 1 << (self.used + more).bit_length()
            self.slots = np.full(2 * capacity, -1, np.int32)
            self.rows = np.zeros((capacity, self.rows.shape[1]), np.int64)
            _add(self.slots, self.rows, 0, keys, counts)

    def add(self, keys: Ints, counts: Ints) -> None:
        self.reserve(len(keys))
        self.used = _add(self.slots, self.rows, self.used, keys, counts)

    def find(self, keys: Ints) -> Ints:
        """Each key's number, or -1."""
        return _find(self.slots, self.rows, keys)


class Classifier:
    """Counts subgraphs by their raw key: the key of their nodes in the order they were found.

    There are few raw keys to a class, so canonical forms are left until after the counting.
    """

    def __init__(self, coding: Coding) -> None:
        self.coding = coding
        self.table = KeyTable(coding.layout.width)
        self._steps = coding.colours.copy()
        self._held = np.full((2, coding.size - 1), -1, np.int64)

    def add(self, batch: Batch) -> Ints:
        """Count the batch, and return the number of each subgraph's raw key."""
        coding, table = self.coding, self.table
        table.reserve(len(batch.tails))
        numbers = np.empty(len(batch.tails), np.int32)
        graph: tuple[Any, ...] = (*coding.adjacency, coding.links, *coding.layout)
        state = self._steps, self._held, table.slots, table.rows, table.used, numbers
        arguments: tuple[Any, ...] = (*batch, *graph, *state)
        table.used = _classify(*arguments)
        return numbers


@kernel
def _mix(state: int, word: int) -> int:
    state = (state ^ word ^ (word >> 29)) * _MULTIPLIER
    return state ^ (state >> 32)


@kernel
def _slot(slots: Ints, rows: Ints, keys: Ints, row: int) -> int:
    """The slot that holds the number of `keys[row]`, or the empty one where it belongs."""
    state = 0
    for word in range(keys.shape[1]):
        state = _mix(state, keys[row, word])
    slot = state & (len(slots) - 1)
    while slots[slot] >= 0:
        same = True
        for word in range(keys.shape[1]):
            same &= rows[slots[slot], word] == keys[row, word]
        if same:
            break
        slot = (slot + 1) & (len(slots) - 1)
    return slot


@kernel
def _add(slots: Ints, rows: Ints, used: int, keys: Ints, counts: Ints) -> int:
    width = keys.shape[1]
    for row in range(len(keys)):
        slot = _slot(slots, rows, keys, row)
        if slots[slot] < 0:
            slots[slot] = used
            for word in range(width):
                rows[used, word] = keys[row, word]
            used += 1
        rows[slots[slot], width] += counts[row]
    return used


@kernel
def _find(slots: Ints, rows: Ints, keys: Ints) -> Ints:
    numbers = np.empty(len(keys), np.int32)
    for row in range(len(keys)):
        numbers[row] = slots[_slot(slots, rows, keys, row)]
    return numbers


@kernel
def _toggle(starts: Ints, near: Ints, links: Ints, steps: Ints, node: int, shift: int) -> None:
    """Write the links from `node` into its neighbours' steps, or take them out again."""
    for entry in range(starts[node], starts[node + 1]):
        steps[near[entry]] ^= links[entry] << shift


@kernel
def _classify(
    prefixes: Ints,
    offsets: Ints,
    tails: Ints,
    starts: Ints,
    near: Ints,
    links: Ints,
    colour_bits: int,
    link_bits: int,
    words: Ints,
    shifts: Ints,
    steps: Ints,
    held: Ints,
    slots: Ints,
    rows: Ints,
    used: int,
    numbers: Ints,
) -> int:
    """`steps[v]` is always the step that v would take after the prefix `held[0]`.

    Runs mostly share the start of their prefix, so little changes between them, and the loop
    over the tails looks up no edges. `held[1]` has the steps of the prefix itself.
    """
    depth, last, mask = prefixes.shape[1], words[-1], len(slots) - 1
    key = np.zeros(len(words), np.int64)
    for run in range(len(prefixes)):
        shared = 0
        while shared < depth and held[0, shared] == prefixes[run, shared]:
            shared += 1
        for d in range(shared, depth):
            if held[0, d] >= 0:
                _toggle(starts, near, links, steps, held[0, d], colour_bits + d * link_bits)
        for d in range(shared, depth):
            held[0, d], held[1, d] = prefixes[run, d], steps[prefixes[run, d]]
            _toggle(starts, near, links, steps, held[0, d], colour_bits + d * link_bits)

        for word in range(last + 1):
            key[word] = 0
        for d in range(depth):
            key[words[d]] |= held[1, d] << shifts[d]
        state = 0
        for word in range(last):
            state = _mix(state, key[word])

        # `_slot` and `_add` written out, with the work on the prefix hoisted: the hot loop.
        for i in range(offsets[run], offsets[run + 1]):
            final = key[last] | (steps[tails[i]] << shifts[depth])
            slot = _mix(state, final) & mask
            number = slots[slot]
            while number >= 0:
                same = rows[number, last] == final
                for word in range(last):
                    same &= rows[number, word] == key[word]
                if same:
                    break
                slot = (slot + 1) & mask
                number = slots[slot]
            if number < 0:
                number, slots[slot] = used, used
                for word in range(last):
                    rows[used, word] = key[word]
                rows[used, last] = final
                used += 1
            rows[number, last + 1] += 1
            numbers[i] = number
    return used
