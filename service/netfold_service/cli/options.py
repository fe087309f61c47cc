"""Command-line options, made from the fields of parameter models."""

import csv
import inspect
import types
import typing
from collections.abc import Callable, Iterator
from functools import wraps
from pathlib import Path
from typing import Annotated, Any, Literal, get_args, get_origin

import typer
from pydantic.fields import FieldInfo

from netfold.errors import InputError
from netfold.models.base import Parameters

AsJson = Annotated[bool, typer.Option("--json", help="Print the result as one JSON object.")]

_METAVARS = {int: "INTEGER", float: "NUMBER", Path: "FILE"}


def with_options(command: Callable[..., None]) -> Callable[..., None]:
    """Turn each argument of `command` that is a parameter model into an option for each field.

    Values go to pydantic as text, so the command line and the API check them in the same words.
    A field's `json_schema_extra` may hold `flags`, its own option names, `panel`, its heading in
    the help, or `argument`.
    """
    declared = inspect.signature(command).parameters.values()
    models = {p.name: p.annotation for p in declared if _is_model(p.annotation)}
    flat = []
    for each in declared:
        if each.name in models:
            flat += [_option(name, field) for name, field in models[each.name].model_fields.items()]
        else:
            flat.append(each.replace(kind=inspect.Parameter.KEYWORD_ONLY))

    @wraps(command)
    def wrapper(**values: Any) -> None:
        parsed = {name: _parse(model, values) for name, model in models.items()}
        command(**parsed, **values)

    wrapper.__signature__ = inspect.Signature(flat)  # type: ignore[attr-defined]
    wrapper.__annotations__ = {each.name: each.annotation for each in flat}
    return wrapper


def _is_model(annotation: object) -> bool:
    return isinstance(annotation, type) and issubclass(annotation, Parameters)


def _alternatives(annotation: Any) -> Iterator[Any]:
    """The types that a field accepts, without None and without constraints."""
    if get_origin(annotation) is Annotated:
        yield from _alternatives(get_args(annotation)[0])
    elif get_origin(annotation) in (typing.Union, types.UnionType):
        for each in get_args(annotation):
            yield from _alternatives(each)
    elif annotation is not type(None):
        yield annotation


def _items(field: FieldInfo) -> Any:
    """The type of the field's items, if it accepts a list."""
    lists = (each for each in _alternatives(field.annotation) if get_origin(each) is list)
    return next((next(_alternatives(get_args(each)[0])) for each in lists), None)


def _option(name: str, field: FieldInfo) -> inspect.Parameter:
    extra = field.json_schema_extra if isinstance(field.json_schema_extra, dict) else {}
    flag = f"--{name.replace('_', '-')}"
    kind = _items(field) or next(_alternatives(field.annotation))
    default = None if field.is_required() else field.get_default(call_default_factory=True)
    text = field.description or ""
    if get_origin(kind) is Literal:
        text += f" One of: {', '.join(map(str, get_args(kind)))}."
    if field.is_required():
        text += " Required."
    elif default not in (None, []) and kind is not bool:
        text += f" Default: {default:g}." if isinstance(default, float) else f" Default: {default}."

    accepted: Any = bool if kind is bool else list[str] if _items(field) else str
    info: Any
    if extra.get("argument"):
        info = typer.Argument(metavar=name.upper(), help=text, show_default=False)
    else:
        flags = extra.get("flags") or (f"{flag}/--no-{flag[2:]}" if default is True else flag)
        metavar = None if kind is bool else _METAVARS.get(kind, "TEXT")
        info = typer.Option(*str(flags).split(), metavar=metavar, help=text, show_default=False)
        info.rich_help_panel = extra.get("panel")
    annotation = Annotated[accepted | None, info]
    return inspect.Parameter(
        name, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation
    )


def _parse(model: type[Parameters], values: dict[str, Any]) -> Parameters:
    """Take the model's fields out of `values`. A list is repeated, or a row of CSV."""
    given = {}
    for name, field in model.model_fields.items():
        value = values.pop(name)
        if isinstance(value, list) and _items(field) is not Path:
            value = [item for row in csv.reader(value, skipinitialspace=True) for item in row]
            if len(value) == 1 and len(list(_alternatives(field.annotation))) > 1:
                [value] = value
        if value is not None and value != []:
            given[name] = value
    try:
        return model.parse(given)
    except InputError as error:
        if error.field in model.model_fields:
            error.field = f"--{error.field.replace('_', '-')}"
        raise
