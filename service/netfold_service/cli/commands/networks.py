"""`netfold inspect`, `load` and `networks`."""

from typing import Annotated

import typer

from netfold.models.network import NetworkSummary
from netfold.wording import count
from netfold_service.cli.options import AsJson, with_options
from netfold_service.cli.output import connected, print_json, print_table, terminal
from netfold_service.cli.source import FileSource, Source


def inspect(source: Source, as_json: AsJson = False) -> None:
    """Describe a network, and say what reading it drops or merges."""
    summary: NetworkSummary
    if source.network is None:
        with terminal() as context:
            summary = source.read(context).summary()
    else:
        from netfold_service.store.networks import find_network

        with connected() as (database, context):
            summary = find_network(database, source.network, source.version)
            for notice in summary.notices:
                context.notice(notice)
    (print_json if as_json else _show)(summary)


def load(
    name: Annotated[str, typer.Argument(help="A name already in use gets a new version.")],
    source: FileSource,
    as_json: AsJson = False,
) -> None:
    """Store a network in Neo4j."""
    from netfold_service.store.loading import check_name, store_network

    check_name(name)
    with terminal() as context:
        network = source.read(context)
    with connected() as (database, context):
        stored = store_network(database, name, network, context)
    if as_json:
        return print_json(stored)
    print(f"Stored {stored.name}, version {stored.version}.")
    _show(stored)


def networks(as_json: AsJson = False) -> None:
    """List the stored networks."""
    from netfold_service.store.networks import list_networks

    with connected() as (database, _):
        page = list_networks(database)
    if as_json:
        return print_json(page)
    print_table(
        ["name", "version", "nodes", "edges", "directed", "levels"],
        [
            [n.name, n.version, n.nodes, n.edges, n.directed, ", ".join(n.levels)]
            for n in page.items
        ],
    )


def _show(summary: NetworkSummary) -> None:
    edges = count(summary.edges, "directed edge" if summary.directed else "undirected edge")
    print(f"{count(summary.nodes, 'node')}, {edges}, {count(summary.self_loops, 'self-loop')}")
    if summary.levels:
        print_table(["level", "labels"], list(summary.labels.items()))


def register(app: typer.Typer) -> None:
    for command in (inspect, load, networks):
        app.command(rich_help_panel="Networks")(with_options(command))
