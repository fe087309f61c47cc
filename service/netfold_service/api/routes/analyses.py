"""Submitting analyses and following them."""

from typing import Annotated

from fastapi import APIRouter, Body, Request, Response

from netfold_service.api.dependencies import DEFAULT_PAGE, Limit, Offset, Store
from netfold_service.api.submissions import EXAMPLES, Submission, parameters_of
from netfold_service.jobs.run import submit
from netfold_service.records import Job, Page, State
from netfold_service.store import analyses
from netfold_service.store.networks import find_network

router = APIRouter(prefix="/analyses", tags=["analyses"])


@router.post("", status_code=202)
def submit_analysis(
    body: Annotated[Submission, Body(discriminator="kind", openapi_examples=EXAMPLES)],
    database: Store,
    request: Request,
    response: Response,
) -> Job:
    """Queue an analysis. Poll the `Location` until its `state` is done, failed or cancelled."""
    network = find_network(database, body.network, body.version)
    job = submit(database, body.kind, network, parameters_of(body))
    response.headers["Location"] = f"{request.url.path}/{job.id}"
    return job


@router.get("")
def list_analyses(
    database: Store,
    kind: str | None = None,
    state: State | None = None,
    network: str | None = None,
    offset: Offset = 0,
    limit: Limit = DEFAULT_PAGE,
) -> Page[Job]:
    """Newest first."""
    return analyses.list_analyses(
        database, kind=kind, state=state, network=network, offset=offset, limit=limit
    )


@router.get("/{id}")
def describe_analysis(id: str, database: Store) -> Job:
    """The job, with its `progress` while it runs and its `result` once it is done."""
    return analyses.find_analysis(database, id)


@router.post("/{id}/cancel")
def cancel_analysis(id: str, database: Store) -> Job:
    """Stop a queued or running job. A reduction keeps its whole iterations."""
    return analyses.cancel_analysis(database, id)


@router.delete("/{id}", status_code=204)
def delete_analysis(id: str, database: Store) -> None:
    """Remove an analysis and all that it stored, stopping it if it runs."""
    analyses.delete_analysis(database, id)
