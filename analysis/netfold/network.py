"""A labelled network, as it is read and stored. `builder.py` makes them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from netfold.arrays import Flags, Ints
from netfold.errors import InputError
from netfold.models.network import NetworkSummary

NO_LABEL = -1


@dataclass(frozen=True, eq=False)
class Level:
    """One labelling of the nodes: `codes[node]` indexes the sorted `labels`, or is `NO_LABEL`."""

    labels: tuple[str, ...]
    codes: Ints
    names: Mapping[str, str] = field(default_factory=dict)
    """Readable names for the labels that have one, such as GO ids."""

    @classmethod
    def of(cls, labels: Sequence[str | None], names: Mapping[str, str] | None = None) -> "Level":
        """The level that gives node i the label `labels[i]`."""
        distinct = tuple(sorted({label for label in labels if label is not None}))
        code: dict[str | None, int] = {label: i for i, label in enumerate(distinct)}
        codes = np.array([code.get(label, NO_LABEL) for label in labels], np.int32)
        return cls(distinct, codes, {k: v for k, v in (names or {}).items() if k in code})

    def by_node(self) -> list[str | None]:
        labels = (*self.labels, None)  # NO_LABEL indexes the last
        return [labels[code] for code in self.codes.tolist()]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Level) and self.by_node() == other.by_node()


@dataclass(frozen=True, eq=False)
class Network:
    """Nodes, edges and levels, in an order that does not depend on the order of the input.

    Nodes are numbered by the order of their ids as text. `edges` holds sorted, distinct
    (source, target) rows, self-loops included, with source <= target if undirected.
    `edge_types[i]` indexes the sorted `type_sets`.
    """

    ids: tuple[str, ...]
    names: tuple[str, ...]
    directed: bool
    edges: Ints
    edge_types: Ints
    type_sets: tuple[tuple[str, ...], ...]
    levels: Mapping[str, Level]
    notices: tuple[str, ...] = ()
    """What was dropped, merged or assumed while reading."""

    def __len__(self) -> int:
        return len(self.ids)

    def __repr__(self) -> str:
        return f"<Network of {len(self):,} nodes and {len(self.edges):,} edges>"

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Network)
            and (self.ids, self.directed, self.type_sets)
            == (other.ids, other.directed, other.type_sets)
            and np.array_equal(self.edges, other.edges)
            and np.array_equal(self.edge_types, other.edge_types)
            and self.levels == other.levels
        )

    @cached_property
    def numbers(self) -> dict[str, int]:
        """Each id's node number."""
        return {node: number for number, node in enumerate(self.ids)}

    def level(self, name: str | None = None) -> Level:
        """The named level, or the first. A network with no levels has one without labels."""
        if name is None:
            return next(iter(self.levels.values()), None) or Level.of([None] * len(self))
        if name not in self.levels:
            known = ", ".join(self.levels) or "none"
            raise InputError(f"there is no level {name!r} (levels: {known})", field="level")
        return self.levels[name]

    def matching(self, term: str, level: str | None = None) -> Flags:
        """Which nodes answer to `term`, a label or a label's name, at `level` or at any."""
        found = np.zeros(len(self), np.bool_)
        for each in self.levels.values() if level is None else [self.level(level)]:
            codes = [i for i, x in enumerate(each.labels) if term in (x, each.names.get(x))]
            found |= np.isin(each.codes, codes)
        return found

    def summary(self) -> NetworkSummary:
        loops = int(np.count_nonzero(self.edges[:, 0] == self.edges[:, 1]))
        return NetworkSummary(
            nodes=len(self),
            edges=len(self.edges) - loops,
            self_loops=loops,
            directed=self.directed,
            levels=list(self.levels),
            labels={name: len(level.labels) for name, level in self.levels.items()},
            edge_types=sorted({name for types in self.type_sets for name in types}),
            notices=list(self.notices),
        )
