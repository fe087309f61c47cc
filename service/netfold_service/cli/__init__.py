"""The `netfold` command. Exit status: 0, 2 for bad input or too much work, 1 for the rest."""

import sys
from typing import Annotated

import typer

import netfold
from netfold.errors import InputError, NetfoldError
from netfold_service.cli.help import SectionedCommand, SectionedGroup
from netfold_service.discovery import modules_of


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"netfold {netfold.__version__}")
        raise typer.Exit


def build_app() -> typer.Typer:
    app = typer.Typer(
        cls=SectionedGroup,
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"max_content_width": 100},
    )

    @app.callback()
    def about(
        version: Annotated[
            bool, typer.Option("--version", callback=_show_version, help="Show the version.")
        ] = False,
    ) -> None:
        """Fold the labelled patterns that repeat in a network into supernodes."""

    for module in modules_of("netfold_service.cli.commands"):
        module.register(app)
    for command in app.registered_commands:
        command.cls = SectionedCommand
    return app


def main() -> None:
    try:
        build_app()(prog_name="netfold")
    except NetfoldError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)
