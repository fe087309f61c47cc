"""`netfold serve`."""

import sys
import threading
from typing import Annotated

import typer

from netfold_service.cli.output import terminal


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8000,
) -> None:
    """Serve the REST API, with a worker for its jobs."""
    import uvicorn

    from netfold_service.api.app import create_app
    from netfold_service.jobs.worker import work
    from netfold_service.ports import listen
    from netfold_service.settings import read_settings
    from netfold_service.store.connect import connect

    settings, stop = read_settings(), threading.Event()
    with listen(host, port) as listener:
        with terminal(settings) as context:
            database = connect(settings, context)
        with database:
            worker = threading.Thread(target=work, args=(database, settings, stop))
            worker.start()
            address = f"http://{host}:{listener.getsockname()[1]}"
            print(f"Serving at {address}; the API's manual is at {address}/docs", file=sys.stderr)
            try:
                uvicorn.Server(uvicorn.Config(create_app(database))).run([listener])
            finally:
                stop.set()
                worker.join()


def register(app: typer.Typer) -> None:
    app.command(rich_help_panel="Service")(serve)
