"""What routes ask FastAPI for."""

from typing import Annotated

from fastapi import Depends, Query, Request

from netfold_service.store.database import Database

DEFAULT_PAGE, MAX_PAGE = 1000, 10_000


def _database(request: Request) -> Database:
    database: Database = request.app.state.database
    return database


Store = Annotated[Database, Depends(_database)]
Offset = Annotated[int, Query(ge=0, lt=2**30, description="Items to skip.")]
Limit = Annotated[int, Query(ge=1, le=MAX_PAGE, description="Items in the page.")]
