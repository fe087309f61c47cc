"""Parameters and results of hitting sets, and of the deletions that come down to them."""

from typing import Literal, Self

from pydantic import Field, model_validator

from netfold.errors import InputError
from netfold.models.base import DEFAULT_SEED, Model, Parameters, Result, Seed
from netfold.models.census import CensusOptions, Motif, Size, Threshold
from netfold.models.limits import Solver, TimedOut, TimeLimit

Vertex = int | str
Strategy = Literal["base", "cascade", "restart", "stepwise"]


class HittingParameters(Parameters):
    method: Literal["auto", "local", "rules"] = Field(
        "auto",
        description="rules is the self-monitoring algorithm alone; local adds local search and "
        "an LP bound; auto adds an exact solver too.",
    )
    strategy: Strategy = Field("stepwise", description="The order in which rules are tried.")
    frontier: bool = Field(True, description="Try the rules again only where sets have changed.")
    steps: bool = Field(False, description="List each step of the rules, with its witness.")
    solver: Solver = "auto"
    time_limit: TimeLimit = 10
    seed: Seed = DEFAULT_SEED


class _Target(Parameters):
    target: Literal["triangles", "clusters", "motifs"] = Field(
        description="Leave no triangle, only disjoint cliques, or no instance of the motifs.",
        json_schema_extra={"argument": True},
    )
    size: Size = Field(3, description="For motifs: nodes in a motif.")
    threshold: Threshold | None = Field(
        None,
        description="For motifs: instances that make a class a motif. Default: 50, or 1 "
        "if motifs are chosen by id, rank, shape or label.",
    )
    motif: list[str] = Field([], description="For motifs: only those with these ids.")
    top: int | None = Field(None, ge=1, description="For motifs: only so many, the most frequent.")


class DeletionParameters(CensusOptions, HittingParameters, _Target):
    time_limit: TimeLimit = 30

    @model_validator(mode="after")
    def _options_fit_the_target(self) -> Self:
        """An option that would be ignored is refused. One left at its default does no harm."""
        fields = DeletionParameters.model_fields
        for name in sorted(fields.keys() - HittingParameters.model_fields.keys() - {"target"}):
            default = fields[name].get_default(call_default_factory=True)
            if self.target != "motifs" and getattr(self, name) != default:
                raise InputError(f"applies to motifs, not to {self.target}", field=name)
        return self


class Step(Model):
    """One execution of a rule."""

    rule: str
    taken: list[Vertex] = Field(description="Vertices put into the solution.")
    dropped: Vertex | None = Field(None, description="The dominated vertex, if one was deleted.")
    witness: list[list[Vertex]] = Field(
        description="The sets that justify it, as they then were, or the dominating vertex."
    )
    share: int = Field(description="By how much the step is proved to lower the optimum.")


class RuleReport(Model):
    """What the self-monitoring algorithm found by itself."""

    strategy: Strategy
    size: int
    lower_bound: int = Field(description="The sum of the steps' shares, as the checker found it.")
    ratio: float
    executions: dict[str, int]
    steps: list[Step] | None = None


class Rank(Model):
    """A vertex of the solution. Each meets the most sets that those before it leave."""

    vertex: Vertex
    name: str | None = None
    sets: int = Field(description="Sets that hold it.")
    alone: int = Field(description="Sets that no other vertex of the solution meets.")
    left: int = Field(description="Sets that neither it nor those before it meet.")


class HittingResult(Result):
    size: int
    vertices: list[Vertex]
    lower_bound: int = Field(description="It is proved that no solution is smaller.")
    optimal: bool
    ratio: float = Field(description="The size over the lower bound.")
    sets: int = Field(description="Distinct sets to meet.")
    bound_by: str = Field(description="What proved the bound: rules, reductions, lp or a solver.")
    timed_out: TimedOut
    rules: RuleReport | None = Field(description="Null if the rules did not run.")
    ranking: list[Rank]


class DeletionResult(HittingResult):
    target: str
    motifs: list[Motif] = Field(description="For motifs: those whose instances are met, up to 100.")

    def found_nodes(self) -> list[str]:
        return [str(vertex) for vertex in self.vertices]
