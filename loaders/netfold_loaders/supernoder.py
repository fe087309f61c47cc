"""The paper's files: rows of `id id` for edges and `id label` for nodes.

Tabs separate the fields of a row that has any, and spaces otherwise. A first row of column
names is a header, and in a node file then gives a level for each further column.
"""

from collections.abc import Iterator

from netfold.builder import NetworkBuilder
from netfold_loaders.files import InputFile

_EDGE_HEADERS = (["source", "target"], ["from", "to"])
_ID_HEADERS = ("id", "name", "node")


def read_edges(file: InputFile, builder: NetworkBuilder) -> None:
    """A third field is the edge's type."""
    for index, (line, fields) in enumerate(_rows(file)):
        if index == 0 and [field.lower() for field in fields[:2]] in _EDGE_HEADERS:
            continue
        if len(fields) not in (2, 3) or not all(fields[:2]):
            raise file.error(f"expected two node ids, found {' '.join(fields)!r:.80}", line)
        builder.add_edge(fields[0], fields[1], filter(None, fields[2:]))


def read_nodes(file: InputFile, builder: NetworkBuilder) -> set[str]:
    """Add the file's levels, and return the nodes that it lists."""
    listed: set[str] = set()
    levels = [file.stem]
    for index, (line, (node, *labels)) in enumerate(_rows(file)):
        if index == 0 and node.lower() in _ID_HEADERS:
            levels = labels
            continue
        if not node or len(labels) > len(levels):
            raise file.error(f"expected an id and a label, found {len(labels) + 1} fields", line)
        listed.add(node)
        builder.add_node(node)
        for level, label in zip(levels, labels, strict=False):
            if label and (known := builder.add_level(level).setdefault(node, label)) != label:
                raise file.error(f"node {node!r} has two labels, {known!r} and {label!r}", line)
    if not listed:
        raise file.error("the file lists no nodes")
    return listed


def _rows(file: InputFile) -> Iterator[tuple[int, list[str]]]:
    for number, line in file.lines():
        if line.strip() and not line.startswith("#"):
            yield number, [field.strip() for field in line.split("\t" if "\t" in line else None)]
