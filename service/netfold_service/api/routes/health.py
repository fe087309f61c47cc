"""What a supervisor and Prometheus ask. The paths lie outside /api/v1, where they look."""

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.responses import PlainTextResponse
from prometheus_client import CONTENT_TYPE_LATEST

from netfold.errors import UnavailableError
from netfold.models.base import Model
from netfold_service.api.dependencies import Running
from netfold_service.api.problems import RESPONSES

_router = APIRouter(tags=["operation"], responses=RESPONSES)


class Health(Model):
    status: str


@_router.get("/health/live")
async def check_liveness() -> Health:
    """200 for as long as the process answers, whatever the state of Neo4j."""
    return Health(status="live")


@_router.get("/health/ready")
async def check_readiness(service: Running) -> Health:
    """200 if requests can be served, and 503 if not. The log says why."""
    if service.stop.is_set():
        raise UnavailableError("the service is stopping")
    if service.monitor.fault:
        raise UnavailableError("the store cannot be used")
    return Health(status="ready")


@_router.get("/metrics", response_class=PlainTextResponse)
def read_metrics(request: Request) -> Response:
    """In Prometheus's text format."""
    return Response(request.app.state.metrics.text(), media_type=CONTENT_TYPE_LATEST)


def mount(app: FastAPI) -> None:
    app.include_router(_router)
