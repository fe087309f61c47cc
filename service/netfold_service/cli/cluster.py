"""The option `--dask`."""

import os
from typing import Annotated

import typer

_VARIABLE = "NETFOLD_DASK_ADDRESS"


def _use_cluster(command: typer.Context, address: str | None) -> None:
    """Stand in for the variable until the command ends."""
    if address is None:
        return
    before = os.environ.get(_VARIABLE)
    os.environ[_VARIABLE] = address

    def restore() -> None:
        if before is None:
            del os.environ[_VARIABLE]
        else:
            os.environ[_VARIABLE] = before

    command.call_on_close(restore)


Dask = Annotated[
    str | None,
    typer.Option(
        "--dask",
        metavar="ADDRESS",
        callback=_use_cluster,
        help=f"Run the census on the Dask cluster with this scheduler. Default: {_VARIABLE}.",
    ),
]
"""A command only declares an argument of this type; the settings then hold the address."""
