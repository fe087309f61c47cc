"""The tables that several commands print."""

from collections.abc import Sequence

from netfold.models.census import Motif
from netfold.models.reduction import Iteration
from netfold_service.cli.output import print_table


def print_iterations(nodes: int, edges: int, iterations: Sequence[Iteration]) -> None:
    print_table(
        ["iteration", "engine", "subgraphs", "motifs", "supernodes", "at most", "nodes", "edges"],
        [
            [0, *[None] * 5, nodes, edges],
            *(
                [
                    *(i.number, i.engine, i.subgraphs, i.frequent_classes),
                    *(i.supernodes, i.upper_bound, i.nodes, i.edges),
                ]
                for i in iterations
            ),
        ],
    )


def motif_cells(motif: Motif) -> list[str]:
    """A motif's labels, and its edges between their places, counted from 1."""
    sign = ">" if motif.directed else "-"
    types = motif.edge_types or [[]] * len(motif.edges)
    edges = [
        f"{source + 1}{sign}{target + 1}" + (f"({'|'.join(names)})" if names else "")
        for (source, target), names in zip(motif.edges, types, strict=True)
    ]
    loops = [f"{node + 1}{sign}{node + 1}" for node in motif.loops]
    labels = [
        x if x == name else f"{name} ({x})"
        for x, name in zip(motif.labels, motif.names, strict=True)
    ]
    return [", ".join(labels), " ".join(edges + loops)]
