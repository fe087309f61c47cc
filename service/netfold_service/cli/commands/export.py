"""`netfold export`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from netfold_service.cli.options import AsJson
from netfold_service.cli.output import connected


def export(
    reduction: Annotated[str, typer.Argument(help="A stored reduction's id.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write into.")],
    format: Annotated[str, typer.Option(help="The format of the files.")] = "paper",
    iteration: Annotated[
        int | None, typer.Option(help="Only this one; 0 is the original. Default: all from 1.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Write a stored reduction to files."""
    from netfold_loaders import exporting
    from netfold_service.store.reductions import read_reduction

    with connected() as (database, _):
        files = exporting.export(read_reduction(database, reduction), format, iteration)
    exporting.write_files(files, out)
    paths = [str(out / name) for name in files]
    print(json.dumps({"files": paths}, indent=2) if as_json else "\n".join(paths))


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Results")(export)
