"""Files in and out. The names in `__all__` are public; the modules behind them may change."""

from os import PathLike
from typing import TYPE_CHECKING, Any

from netfold_loaders.files import InputFile
from netfold_loaders.pace import read_hypergraph, write_hypergraph

if TYPE_CHECKING:
    from collections.abc import Iterable

    from netfold.network import Network

__all__ = ["read_hypergraph", "read_network", "write_hypergraph"]


def read_network(
    file: str | PathLike[str],
    nodes: "str | PathLike[str] | Iterable[str | PathLike[str]]" = (),
    **options: Any,
) -> "Network":
    """Read a network that `netfold.reduce` and the other analyses accept in place of a graph.

    `nodes` names the files of labels. The options are those of `netfold inspect`, in snake case.
    """
    from netfold_loaders.hierarchies.sources import AnnotationSources
    from netfold_loaders.options import ReadOptions
    from netfold_loaders.reading import read

    paths = [nodes] if isinstance(nodes, str | PathLike) else nodes
    if isinstance(options.get("label_columns"), str):
        options["label_columns"] = [options["label_columns"]]
    theirs = options.keys() & AnnotationSources.model_fields.keys()
    sources = AnnotationSources.parse({name: options.pop(name) for name in theirs})
    files = [InputFile.at(path) for path in paths]
    return sources.annotate(read(InputFile.at(file), files, ReadOptions.parse(options)))
