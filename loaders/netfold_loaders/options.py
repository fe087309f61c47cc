"""How a network's files are to be read. Each field is an option and a form field."""

from pydantic import Field

from netfold.models.base import Parameters


class ReadOptions(Parameters):
    directed: bool | None = Field(
        None,
        description="Whether edges have a direction. Default: as the file declares, else not.",
        json_schema_extra={"flags": "--directed/--undirected"},
    )
    keep_unlisted: bool = Field(
        False, description="Keep the edges that name a node which no node file lists."
    )
