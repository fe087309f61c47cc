"""The search for disjoint copies of motifs that save the most bits."""

import heapq
import math
from dataclasses import dataclass

import numpy as np

from netfold.arrays import Floats, Ints, kernel
from netfold.context import Context
from netfold.description.code import Code, Patterns
from netfold.description.ledger import FREE, Ledger, Pool, fold, move, prospect, shift
from netfold.description.swaps import anneal, pack

_ROUNDS = 8
_SWEEPS = 40
_CHUNK = 2000
_COPY = 64.0
"""A weight so large that one more copy matters more than any toll."""


@dataclass(frozen=True, eq=False)
class Search:
    code: Code
    patterns: Patterns
    pool: Pool
    ledger: Ledger
    seed: int
    context: Context
    spare: Ints

    @classmethod
    def of(
        cls, code: Code, patterns: Patterns, pool: Pool, seed: int, context: Context
    ) -> "Search":
        free = np.full(len(code.coding.colours), FREE)
        copies = np.zeros(len(patterns.sizes), np.int64)
        ledger = Ledger(free, copies, code.stock.copy(), code.scale)
        return cls(code, patterns, pool, ledger, seed, context, free.copy())

    def run(self) -> list[Ints]:
        """The rows of each motif. Every motif saves bits, given those before it."""
        best, most = [], 0.0
        for _ in range(_ROUNDS):
            self._add_motifs()
            self._trade_copies()
            motifs, bits = self._weed()
            if bits < most + 1:
                break
            best, most = motifs, bits
        return best

    def savings(self, patterns: Patterns, motifs: list[Ints]) -> list[float]:
        """The bits that each motif adds to those before it, if priced by `patterns`."""
        self._unfold_all()
        return [
            sum(sum(move(self.pool, patterns, self.ledger, row, 1)) for row in rows.tolist())
            for rows in motifs
        ]

    def _add_motifs(self) -> None:
        """Take up classes in the order of the bits they save for each node.

        So a dense core comes before the same core with a chance neighbour. A true larger motif
        then gets in by swallowing the copies of its core.
        """
        queue: list[tuple[float, int]] = []
        classes = len(self.patterns.sizes)
        for start in range(0, classes, _CHUNK):
            self.context.progress("Weighing classes", start, classes)
            stop = min(start + _CHUNK, classes)
            rates = _rates(
                self.pool, self.patterns, self.ledger, self.spare, self.seed, start, stop
            )
            queue += [(-rates[i], start + int(i)) for i in np.flatnonzero(rates > 0)]
        heapq.heapify(queue)
        offered = len(queue)
        while queue:
            self.context.progress("Choosing motifs", offered - len(queue), offered)
            _, c = heapq.heappop(queue)
            rate, rows = _offer(self.pool, self.patterns, self.ledger, self.spare, self.seed, c)
            if rate > 0 and queue and rate < -queue[0][0]:
                heapq.heappush(queue, (-rate, c))
            elif rate > 0:
                fold(self.pool, self.patterns, self.ledger, rows, True)

    def _trade_copies(self) -> None:
        """Repack the instances of all motifs together, each at what its last copy saves."""
        self.context.progress("Improving the fold")
        pool, ledger = self.pool, self.ledger
        worth = np.zeros(len(ledger.copies))
        for c in np.flatnonzero(ledger.copies).tolist():
            shift(self.patterns, ledger, c, -1)
            worth[c] = sum(shift(self.patterns, ledger, c, 1))
        weights = worth[pool.classes] - pool.tolls
        rows = np.flatnonzero((ledger.copies[pool.classes] > 1) & (weights > 0))
        holder = np.where(np.isin(ledger.holder, rows), np.searchsorted(rows, ledger.holder), FREE)
        anneal(pool.nodes[rows], weights[rows], holder, _SWEEPS, self.seed)
        traded = rows[_held(holder)]
        if self._bits(traded) > self._bits(_held(ledger.holder)):
            self._unfold_all()
            fold(pool, self.patterns, ledger, traded, True)

    def _weed(self) -> tuple[list[Ints], float]:
        """Fold the motifs afresh, the best first, and leave out those that no longer pay."""
        rows = _held(self.ledger.holder)
        waiting = np.split(rows, np.flatnonzero(np.diff(self.pool.classes[rows])) + 1)
        self._unfold_all()
        kept: list[Ints] = []
        while waiting:
            before = len(kept)
            waiting, ranked = [], sorted(waiting, key=lambda rows: -self._try(rows)[0])
            for rows in ranked:
                bits, length = self._try(rows)
                if bits > 0:
                    kept.append(rows[:length])
                    fold(self.pool, self.patterns, self.ledger, kept[-1], True)
                else:
                    waiting.append(rows)
            if len(kept) == before:
                break
        return kept, self._bits(_held(self.ledger.holder))

    def _try(self, rows: Ints) -> tuple[float, int]:
        return fold(self.pool, self.patterns, self.ledger, rows, False)

    def _bits(self, rows: Ints) -> float:
        classes, total = self.pool.classes[rows], len(self.patterns.sizes)
        tolls = np.bincount(classes, self.pool.tolls[rows], total)
        copies = np.bincount(classes, minlength=total)
        return float(self.code.savings(self.patterns, copies, tolls).sum())

    def _unfold_all(self) -> None:
        self.ledger.holder[:], self.ledger.copies[:] = FREE, 0
        self.ledger.stock[:] = self.code.stock


def _held(holder: Ints) -> Ints:
    return np.unique(holder[holder != FREE])


@kernel
def _rates(
    pool: Pool, patterns: Patterns, ledger: Ledger, spare: Ints, seed: int, start: int, stop: int
) -> Floats:
    rates = np.empty(stop - start)
    for c in range(start, stop):
        rates[c - start] = _offer(pool, patterns, ledger, spare, seed, c)[0]
    return rates


@kernel
def _offer(
    pool: Pool, patterns: Patterns, ledger: Ledger, spare: Ints, seed: int, c: int
) -> tuple[float, Ints]:
    """The best rows to add of class c, and the bits that they save for each of their nodes.

    They are either all free, or may also swallow smaller copies whole.
    """
    most, best = 0.0, np.zeros(0, np.int64)
    free, swallowing = _open_rows(pool, patterns, ledger.holder, c)
    for rows in (free, swallowing):
        if not len(rows):
            continue
        nodes, weights = pool.nodes[rows], _COPY - np.minimum(pool.tolls[rows], _COPY / 4)
        chosen = rows[pack(nodes, weights, spare, 1, seed)]
        bits, length = fold(pool, patterns, ledger, chosen, False)
        # A tree saves bits only when nearly all its copies are found, which a greedy pass misses.
        if bits <= 0 and len(rows) > len(chosen) >= 10 and rows is free:
            hoped = min(len(rows), math.ceil(1.25 * len(chosen)))
            if prospect(patterns, ledger.stock, ledger.scale, c, hoped) > 0:
                chosen = rows[pack(nodes, weights, spare, _SWEEPS // 2, seed)]
                bits, length = fold(pool, patterns, ledger, chosen, False)
        if bits > most:
            most, best = bits, chosen[:length]
    return most / max(len(best) * patterns.sizes[c], 1), best


@kernel
def _open_rows(pool: Pool, patterns: Patterns, holder: Ints, c: int) -> tuple[Ints, Ints]:
    """The rows of class c that are free; and, if there are any that swallow, those with them."""
    size, rows = patterns.sizes[c], np.arange(pool.first[c], pool.first[c + 1])
    taken = np.zeros(len(rows), np.int8)  # -1 if it would break a copy up
    for i, row in enumerate(rows):
        for column in range(size):
            other = holder[pool.nodes[row, column]]
            if other != FREE:
                inside = 0
                for each in range(size):
                    inside += holder[pool.nodes[row, each]] == other
                whole = inside == patterns.sizes[pool.classes[other]] and inside < size
                taken[i] = 1 if whole else -1
                if not whole:
                    break
    return rows[taken == 0], rows[taken >= 0] if (taken > 0).any() else rows[:0]
