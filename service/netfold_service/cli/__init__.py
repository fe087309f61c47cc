"""The `netfold` command. Exit status: 0, 2 for bad input or too much work, 1 for the rest."""

import sys
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

import netfold
from netfold.errors import InputError, NetfoldError
from netfold_service.discovery import modules_of

_SECTIONS = ("Networks", "Analyses", "Results", "Service")


class _Sectioned(TyperGroup):
    """Plain help, which starts faster than rich's, with the commands under their headings."""

    def format_commands(self, ctx: Any, formatter: Any) -> None:
        sections: dict[str, list[tuple[str, str]]] = {title: [] for title in _SECTIONS}
        for name, command in sorted(self.commands.items()):
            if not command.hidden:
                title = getattr(command, "rich_help_panel", None) or _SECTIONS[-1]
                sections.setdefault(title, []).append((name, command.get_short_help_str(200)))
        for title, rows in sections.items():
            with formatter.section(title):
                formatter.write_dl(rows)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"netfold {netfold.__version__}")
        raise typer.Exit


def build_app() -> typer.Typer:
    app = typer.Typer(
        cls=_Sectioned,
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
    return app


def main() -> None:
    try:
        build_app()(prog_name="netfold")
    except NetfoldError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)
