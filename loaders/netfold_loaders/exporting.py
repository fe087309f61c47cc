"""Writing a reduction out."""

import csv
import io
import json
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

import numpy as np

from netfold.errors import InputError
from netfold.history import Reduction

Files = dict[str, bytes]
"""File contents by name."""


def paper_files(reduction: Reduction, iteration: int) -> Files:
    """`nodes-i.txt` and `edges-i.txt`, in the input format."""
    nodes, edges = node_and_edge_rows(reduction, iteration)
    spaced = any(len(field.split()) > 1 for row in nodes for field in row)
    separator = "\t" if spaced else " "
    return {
        f"{kind}-{iteration}.txt": "".join(separator.join(row) + "\n" for row in rows).encode()
        for kind, rows in (("nodes", nodes), ("edges", edges))
    }


FORMATS: dict[str, Callable[[Reduction, int], Files]] = {"paper": paper_files}


def export(reduction: Reduction, format: str = "paper", iteration: int | None = None) -> Files:
    """The files of one iteration, or of every one from 1, with `supernodes.tsv`."""
    if format not in FORMATS:
        raise InputError(f"{format!r} is not one of {', '.join(FORMATS)}", field="format")
    files = {}
    for number in range(1, len(reduction.steps) + 1) if iteration is None else [iteration]:
        files.update(FORMATS[format](reduction, number))
    return {**files, "supernodes.tsv": _supernode_table(reduction)}


def write_files(files: Files, folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, content in files.items():
            (folder / name).write_bytes(content)
    except OSError as error:
        raise InputError(f"cannot be written ({error.strerror})", file=str(folder)) from error


def original_report(reduction: Reduction) -> str:
    """The report that SuperNoder 1.0 writes to `result.txt`."""
    lines = []
    for iteration in range(1, len(reduction.steps) + 1):
        nodes, edges = node_and_edge_rows(reduction, iteration)
        lines += [f"Network after {iteration} iteration(s)", "NODES"]
        for node, label in nodes:
            supernode = reduction.supernodes.get(node)
            tag = f" [{' - '.join(supernode.members)}] #supernode" if supernode else ""
            lines.append(f"{node} {label}{tag}")
        lines += ["EDGES", *map(" ".join, edges), ""]
    return "\n".join(lines)


def node_and_edge_rows(
    reduction: Reduction, iteration: int
) -> tuple[list[tuple[str, str]], list[tuple[str, str]]]:
    """(id, label) and (source, target) rows of the graph after an iteration, loops included."""
    graph = reduction.at(iteration)
    ids = [reduction.ids[number] for number in graph.numbers.tolist()]
    labels = [graph.labels[code].text for code in graph.codes.tolist()]
    pairs = graph.edges.pairs.tolist() + [[v, v] for v in np.flatnonzero(graph.loops).tolist()]
    return list(zip(ids, labels, strict=True)), [(ids[u], ids[v]) for u, v in sorted(pairs)]


def _supernode_table(reduction: Reduction) -> bytes:
    rows: Iterable[Sequence[object]] = (
        (s.id, s.iteration, s.label, s.motif, json.dumps(s.members, ensure_ascii=False))
        for s in reduction.supernodes.values()
    )
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    writer.writerows([("id", "iteration", "label", "motif", "members"), *rows])
    return text.getvalue().encode()
