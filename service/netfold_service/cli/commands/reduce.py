"""`netfold reduce`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from netfold.models.reduction import ReductionParameters, ReductionResult
from netfold_service.analyses.reduction import ANALYSIS, fold
from netfold_service.analysis import Task
from netfold_service.cli.options import AsJson, with_options
from netfold_service.cli.output import connected, print_json, terminal
from netfold_service.cli.running import run_analysis
from netfold_service.cli.source import Source
from netfold_service.cli.tables import print_iterations

if TYPE_CHECKING:
    from netfold.history import Reduction


def reduce(
    source: Source,
    parameters: ReductionParameters,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write every iteration into this folder.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    from netfold_loaders.exporting import export, write_files

    if out:
        write_files({}, out)  # a folder that cannot be made is better found before the work
    if source.network is None:
        with terminal() as context:
            reduction = fold(Task(source.read(context), parameters, context))
        result = reduction.result()
    else:
        result = run_analysis(ANALYSIS, source, parameters)
    if out:
        write_files(export(_stored(result.id) if result.id else reduction), out)
    (print_json if as_json else show)(result)


def show(result: ReductionResult) -> None:
    print_iterations(result.nodes, result.edges, result.iterations)
    if result.id:
        print(f"Stored as reduction {result.id}.")


def _stored(id: str) -> "Reduction":
    from netfold_service.store.reductions import read_reduction

    with connected() as (database, _):
        return read_reduction(database, id)


def register(app: typer.Typer) -> None:
    app.command(help=ANALYSIS.summary, rich_help_panel="Analyses")(with_options(reduce))
