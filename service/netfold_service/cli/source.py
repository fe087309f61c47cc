"""SOURCE: the files or the stored network that a command works on."""

from pathlib import Path
from typing import TYPE_CHECKING, Self

from pydantic import Field, model_validator

from netfold.context import Context
from netfold.errors import InputError
from netfold.models.base import Parameters
from netfold_loaders.options import ReadOptions
from netfold_service.records import Version

if TYPE_CHECKING:
    from netfold.network import Network


class _Files(Parameters):
    file: Path | None = Field(
        None,
        description="The network, such as rows of `id id`.",
        json_schema_extra={"argument": True},
    )
    nodes: list[Path] = Field([], description="Labels, such as rows of `id label`. Repeatable.")


class FileSource(ReadOptions, _Files):
    def read(self, context: Context) -> "Network":
        """The network, with what was dropped or merged given as notices."""
        from netfold_loaders.files import InputFile
        from netfold_loaders.reading import read

        if self.file is None:
            raise InputError("name the network's file", field="FILE")
        context.progress("Reading")
        network = read(InputFile.at(self.file), [InputFile.at(path) for path in self.nodes], self)
        for notice in network.notices:
            context.notice(notice)
        return network


class Source(FileSource):
    network: str | None = Field(None, description="A stored network, in place of FILE.")
    version: Version | None = Field(None, description="Its version. Default: the newest.")

    @model_validator(mode="after")
    def _one_or_the_other(self) -> Self:
        if (self.file is None) == (self.network is None):
            raise InputError("give either a FILE or --network NAME")
        stored = {"network", "version"}
        for name in sorted(self.model_fields_set):
            if self.network is not None and name not in stored:
                raise InputError("applies to a FILE; a stored network never changes", field=name)
            if self.network is None and name in stored:
                raise InputError("applies only with --network", field=name)
        return self
