"""Plain help, which starts faster than rich's, with commands and options under their headings."""

from typing import Any

from typer.core import TyperArgument, TyperCommand, TyperGroup

from netfold_service.cli.commands import MODULES, SECTIONS

Sections = dict[str, list[tuple[str, str]]]


class SectionedGroup(TyperGroup):
    def format_commands(self, ctx: Any, formatter: Any) -> None:
        width = max(map(len, MODULES))
        sections = {
            heading: [(name.ljust(width), line) for name, (_, line) in commands.items()]
            for heading, commands in SECTIONS.items()
        }
        _write(sections, formatter)


class SectionedCommand(TyperCommand):
    def format_options(self, ctx: Any, formatter: Any) -> None:
        sections: Sections = {"Arguments": [], "Options": []}
        for each in self.get_params(ctx):
            if row := each.get_help_record(ctx):
                usual = "Arguments" if isinstance(each, TyperArgument) else "Options"
                sections.setdefault(_heading(each, usual), []).append(row)
        _write(sections, formatter)


def _heading(thing: object, usual: str) -> str:
    heading = getattr(thing, "rich_help_panel", None)
    return heading if isinstance(heading, str) else usual


def _write(sections: Sections, formatter: Any) -> None:
    for heading, rows in sections.items():
        if rows:
            with formatter.section(heading):
                formatter.write_dl(rows)
