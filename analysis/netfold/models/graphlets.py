"""Parameters and results of graphlet counts, their estimates, and model fit."""

from typing import Literal, Self, get_args

from pydantic import Field, model_validator

from netfold.errors import InputError
from netfold.models.base import DEFAULT_SEED, Model, Parameters, Result, Seed

Method = Literal["exact", "sample", "tnp", "tlnp", "nls"]
ModelName = Literal["er", "er-dd", "sf", "geo-2d", "geo-3d", "geo-4d"]
Counts = list[int | float]

_METHODS_OF = {
    "orbits": ["exact"],
    "reduction": ["exact"],
    "samples": ["sample"],
    "confidence": ["sample"],
    "fraction": ["tnp", "nls"],
    "node_work": ["tlnp"],
    "node_seconds": ["tlnp"],
    "experiments": ["nls"],
    "moves": ["nls"],
    "diversify_every": ["nls"],
    "diversify_for": ["nls"],
}


class CountingOptions(Parameters):
    work_limit: float = Field(
        2e11, gt=0, description="Refuse a count estimated at more steps than this."
    )
    seed: Seed = DEFAULT_SEED


class GraphletsParameters(CountingOptions):
    method: Method = Field(
        "exact", description="Count exactly, sample without bias, or use one of three heuristics."
    )
    orbits: bool = Field(False, description="exact: also give each node's 73 orbit counts.")
    against_exact: bool = Field(False, description="Give the distance to the exact counts.")
    against_network: str | None = Field(
        None, description="Give the distance to the newest version of this stored network."
    )
    reduction: str | None = Field(
        None, description="exact: also count after each iteration of this stored reduction."
    )
    samples: int = Field(1_000_000, ge=6, le=10**10, description="sample: subgraphs to draw.")
    confidence: float = Field(0.95, gt=0, lt=1, description="sample: the intervals' level.")
    fraction: float | None = Field(
        None,
        gt=0,
        le=8,
        description="tnp: the share of nodes to process, by default 0.2. "
        "nls: searches per node for each size and number of edges, by default 0.125.",
    )
    node_work: int | None = Field(
        None, ge=1, lt=2**62, description="tlnp: steps allowed for a node, by default 100,000."
    )
    node_seconds: float | None = Field(
        None, gt=0, description="tlnp: processor time allowed for a node, in place of steps."
    )
    experiments: int = Field(2, ge=1, le=1000, description="nls: fresh starts in a search.")
    moves: int = Field(5, ge=0, le=1000, description="nls: moves after each start.")
    diversify_every: int = Field(3, ge=1, le=1000, description="nls: period of the random moves.")
    diversify_for: int = Field(1, ge=0, le=1000, description="nls: random moves in each period.")

    @model_validator(mode="after")
    def _options_fit_the_method(self) -> Self:
        for field, methods in _METHODS_OF.items():
            changed = getattr(self, field) != type(self).model_fields[field].default
            if changed and self.method not in methods:
                message = f"applies to the method {' or '.join(methods)}, not {self.method}"
                raise InputError(message, field=field)
        if self.method == "tnp" and (self.fraction or 0) > 1:
            raise InputError(f"should be at most 1 for tnp, not {self.fraction}", field="fraction")
        if self.node_work and self.node_seconds:
            raise InputError("give a budget in steps or in time, not both", field="node_seconds")
        if self.orbits and self.reduction is not None:
            raise InputError("ask for orbits or a reduction, one at a time", field="orbits")
        if self.against_exact and self.against_network is not None:
            raise InputError("compare with one thing at a time", field="against_network")
        return self


class Graphlet(Model):
    """A connected graph of 3 to 5 nodes, in Pržulj's numbering. Its nodes count from 0."""

    number: int
    name: str
    edges: list[tuple[int, int]]
    orbits: list[int] = Field(description="The orbit of each node.")
    layout: list[tuple[float, float]] = Field(description="Where to draw each node, from 0 to 1.")


class LeftOut(Model):
    """What an estimate did not look at, or did not find."""

    summary: str = Field(description="The rest, as a sentence.")
    unseen: list[int] = Field(description="Graphlets never met, which may yet be there.")
    nodes: int | None = Field(None, description="tnp, tlnp: nodes that were not processed.")
    mean_degree: float | None = Field(None, description="Of those nodes.")
    hubs: list[str] = Field(default_factory=list, description="Up to 20 of them, by degree.")
    tries: int | None = Field(None, description="nls: searches. sample: draws.")
    misses: int | None = Field(None, description="The tries that gave no graphlet.")


class IterationGraphlets(Model):
    """The graph after one iteration of a reduction."""

    number: int
    nodes: int
    edges: int
    counts: Counts
    distance: float = Field(description="To the network before any folding.")
    step: float = Field(description="The distance to the iteration before.")


class GraphletsResult(Result):
    method: Method
    nodes: int
    edges: int = Field(description="Pairs of adjacent nodes: direction and loops play no part.")
    counts: Counts = Field(description="Induced copies of the graphlets 1 to 29.")
    intervals: list[tuple[float, float]] | None = Field(None, description="sample: for each count.")
    confidence: float | None = None
    left_out: LeftOut | None = None
    against: str | None = Field(None, description="What `distance` is measured to.")
    against_counts: Counts | None = None
    distance: float | None = Field(None, description="The relative graphlet frequency distance.")
    iterations: list[IterationGraphlets] | None = None
    orbits: dict[str, list[int]] | None = Field(None, description="By node: orbits 0 to 72.")
    graphlets: list[Graphlet]


class FitParameters(CountingOptions):
    models: list[ModelName] = Field(
        list(get_args(ModelName)), min_length=1, description="The random models to compare."
    )
    replicates: int = Field(5, ge=1, le=1000, description="Networks drawn from each model.")


class ModelFit(Model):
    model: ModelName
    name: str
    distance: float = Field(description="The mean of `distances`.")
    distances: list[float] = Field(description="From the network to each replicate.")
    counts: Counts = Field(description="The mean over the replicates.")


class FitResult(Result):
    nodes: int
    edges: int = Field(description="Pairs of adjacent nodes: direction and loops play no part.")
    seed: int
    counts: Counts = Field(description="Induced copies of the graphlets 1 to 29.")
    best: ModelName
    models: list[ModelFit] = Field(description="The nearest first.")
    graphlets: list[Graphlet]
