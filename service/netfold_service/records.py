"""What the command line and the API say about stored things."""

from typing import Annotated, Any, Generic, Literal, TypeVar

from pydantic import Field

from netfold.errors import InputError, NetfoldError
from netfold.models.base import Model
from netfold.models.network import NetworkSummary
from netfold.models.reduction import FoldedMotif

State = Literal["queued", "running", "done", "failed", "cancelled"]
Version = Annotated[int, Field(ge=1, lt=2**31)]

_Item = TypeVar("_Item")


class Page(Model, Generic[_Item]):
    total: int
    offset: int
    items: list[_Item]


class StoredNetwork(NetworkSummary):
    name: str
    version: int
    created: str
    key: str = Field(description="The `key` of its :Network node.")


class Progress(Model):
    stage: str
    done: float = 0
    total: float | None = None


class Failure(Model):
    """Why a job failed."""

    detail: str
    field: str | None = None
    bad_input: bool = False

    @classmethod
    def of(cls, error: NetfoldError) -> "Failure":
        if isinstance(error, InputError):
            return cls(detail=str(error), field=error.field, bad_input=True)
        return cls(detail=str(error))


class Job(Model):
    """An analysis of a stored network."""

    id: str
    kind: str
    state: State
    network: str
    version: int
    parameters: dict[str, Any]
    progress: Progress | None = None
    result: dict[str, Any] | None = Field(None, description="The command's --json object.")
    error: Failure | None = None
    attempts: int = Field(0, description="More than 1 if it was resumed after a crash.")
    schedule: str | None = Field(None, description="The id of the schedule that started it.")
    created: str
    started: str | None = None
    finished: str | None = None


class Member(Model):
    id: str
    name: str
    label: str
    label_name: str


class GraphNode(Member):
    supernode: bool
    size: int = Field(description="Original nodes inside; 1 for an original node.")
    loop: bool


class GraphEdge(Model):
    source: str
    target: str
    weight: int = Field(description="Original edges behind this one.")
    types: list[str]


class GraphPage(Model):
    """A page of nodes with the edges that leave them, so each edge is on exactly one page."""

    total: int = Field(description="Nodes in the whole graph.")
    offset: int
    directed: bool
    nodes: list[GraphNode]
    edges: list[GraphEdge]


class StoredSupernode(Model):
    id: str
    iteration: int
    label: str
    name: str
    size: int
    motif: str
    members: list[str] = Field(description="The nodes and supernodes directly inside.")


class OpenSupernode(StoredSupernode):
    nodes: list[Member] = Field(description="The original nodes inside, at any depth.")


class NodeHistory(Model):
    node: str
    supernodes: list[StoredSupernode] = Field(description="From the innermost to the outermost.")


class UsedMotif(FoldedMotif):
    iteration: int
