"""The web application."""

from fastapi import FastAPI

import netfold
from netfold_service.api.problems import RESPONSES, handle_errors
from netfold_service.discovery import modules_of
from netfold_service.store.database import Database

PREFIX = "/api/v1"


def create_app(database: Database) -> FastAPI:
    app = FastAPI(
        title="Netfold",
        version=netfold.__version__,
        summary="Fold the labelled patterns that repeat in a network into supernodes.",
        description="Store a network, submit an analysis of it, then read the history.",
        generate_unique_id_function=lambda route: route.name,
        docs_url=None,
        redoc_url=None,
    )
    app.state.database = database
    handle_errors(app)
    for module in modules_of("netfold_service.api.routes"):
        if hasattr(module, "router"):
            app.include_router(module.router, prefix=PREFIX, responses=RESPONSES)
        if hasattr(module, "mount"):
            module.mount(app)
    return app
