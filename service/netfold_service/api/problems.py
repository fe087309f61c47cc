"""Errors as RFC 9457 problem documents."""

from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException

from netfold.errors import ConflictError, InputError, NetfoldError, NotFoundError, UnavailableError
from netfold.models.base import Model, first_problem
from netfold_service.analysis import kinds

MEDIA_TYPE = "application/problem+json"
_STATUSES = {NotFoundError: 404, ConflictError: 409, InputError: 422, UnavailableError: 503}


class Problem(Model):
    type: str = "about:blank"
    title: str
    status: int
    detail: str
    field: str | None = None
    file: str | None = None
    line: int | None = None


RESPONSES: dict[int | str, dict[str, Any]] = {
    statuses: {
        "description": description,
        "content": {MEDIA_TYPE: {"schema": Problem.model_json_schema()}},
    }
    for statuses, description in (("4XX", "The request is wrong."), ("503", "Neo4j is down."))
}


def problem(
    status: int, detail: str, headers: Mapping[str, str] | None = None, **place: Any
) -> JSONResponse:
    document = Problem(title=HTTPStatus(status).phrase, status=status, detail=detail, **place)
    return JSONResponse(document.model_dump(exclude_none=True), status, headers, MEDIA_TYPE)


def handle_errors(app: FastAPI) -> None:
    @app.exception_handler(NetfoldError)
    def ours(_: Request, error: NetfoldError) -> JSONResponse:
        status = next((code for kind, code in _STATUSES.items() if isinstance(error, kind)), 500)
        if isinstance(error, InputError):
            return problem(status, str(error), field=error.field, file=error.file, line=error.line)
        return problem(status, str(error))

    @app.exception_handler(RequestValidationError)
    def invalid(request: Request, error: RequestValidationError) -> JSONResponse:
        return ours(request, first_problem(map(_by_field, error.errors())))

    @app.exception_handler(HTTPException)
    def http(_: Request, error: HTTPException) -> JSONResponse:
        return problem(error.status_code, error.detail, error.headers)

    @app.exception_handler(Exception)
    def unexpected(_: Request, error: Exception) -> JSONResponse:
        return problem(500, "an internal error; see the log")


def _by_field(found: Mapping[str, Any]) -> Mapping[str, Any]:
    """Start the problem's location at the field, without `body`, `query` or the kind."""
    if found["type"].startswith("union_tag"):
        error = InputError(f"should be one of {', '.join(kinds())}", field="kind")
        return {**found, "ctx": {"error": error}}
    return {
        **found,
        "loc": [x for x in found["loc"][1:] if isinstance(x, str) and x not in kinds()],
    }
