"""The contract between an engine, which lists subgraphs, and the classifier."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from netfold.arrays import Ints
from netfold.graph import Graph


class Batch(NamedTuple):
    """Subgraphs that share all nodes but one, in runs. Nodes are positions in the graph.

    Run r holds `prefixes[r] + [v]` for each v in `tails[offsets[r]:offsets[r + 1]]`. The arrays
    are int32, and may be overwritten when the next batch is asked for.
    """

    prefixes: Ints
    offsets: Ints
    tails: Ints


class Shard(Protocol):
    """A part of an enumeration. It can be read more than once, from any thread."""

    def batches(self) -> Iterator[Batch]: ...


class Enumerator(Protocol):
    name: str
    local: bool
    """Whether the shards must stay in this process."""
    budget: float
    """The most subgraphs for which the engine `auto` takes this enumerator."""

    def shards(self, graph: Graph, size: int) -> Sequence[Shard]:
        """Shards that together hold every connected set of `size` nodes exactly once."""
        ...
