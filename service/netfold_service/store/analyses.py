"""The records of analyses, which are also the job queue."""

import json

from netfold.errors import ConflictError, NotFoundError
from netfold.models.base import Parameters, Result
from netfold_service.records import Failure, Job, Page, State, StoredNetwork
from netfold_service.store.database import Database, Row
from netfold_service.store.drafts import clear, new_key
from netfold_service.store.paging import EVERYTHING


def create_analysis(
    database: Database,
    kind: str,
    network: StoredNetwork,
    parameters: Parameters,
    holder: str | None = None,
) -> Job:
    """Queue an analysis, or with a `holder` record it as already running."""
    for row in database.run(
        "analyses/create",
        id=new_key(),
        kind=kind,
        network=network.key,
        parameters=parameters.model_dump_json(),
        holder=holder,
        lease=database.lease,
    ):
        return find_analysis(database, row["id"])
    raise NotFoundError(f"{network.name!r} has just been deleted", field="network")


def list_analyses(
    database: Database,
    *,
    id: str | None = None,
    kind: str | None = None,
    state: State | None = None,
    network: str | None = None,
    offset: int = 0,
    limit: int = EVERYTHING,
) -> Page[Job]:
    """Newest first."""
    [row] = database.run(
        "analyses/find", id=id, kind=kind, state=state, network=network, offset=offset, limit=limit
    )
    return Page(total=row["total"], offset=offset, items=list(map(_job, row["items"])))


def find_analysis(database: Database, id: str, kind: str | None = None) -> Job:
    for job in list_analyses(database, id=id, kind=kind).items:
        return job
    raise NotFoundError(f"there is no {kind or 'analysis'} with the id {id!r}")


def claim_analysis(database: Database, holder: str) -> Job | None:
    """The oldest job that nobody is running, now leased to `holder`."""
    for row in database.run("analyses/claim", holder=holder, lease=database.lease):
        return find_analysis(database, row["id"])
    return None


def finish_analysis(
    database: Database, id: str, holder: str | None, outcome: Result | Failure | None
) -> bool:
    """Record a result, a failure, or with None a cancellation. False if it is too late."""
    result = outcome if isinstance(outcome, Result) else None
    failure = outcome if isinstance(outcome, Failure) else None
    rows = database.run(
        "analyses/finish",
        id=id,
        holder=holder,
        state="done" if result else "failed" if failure else "cancelled",
        result=result and result.model_dump_json(),
        error=failure and failure.model_dump_json(),
        found=result.found_nodes() if result else [],
    )
    return bool(rows)


def cancel_analysis(database: Database, id: str) -> Job:
    """Whoever runs the job stops when it next renews its lease. Whole iterations stay."""
    finish_analysis(database, id, None, None)
    job = find_analysis(database, id)
    if job.state != "cancelled":
        raise ConflictError(f"the analysis {id} is already {job.state}")
    return job


def delete_analysis(database: Database, id: str) -> None:
    find_analysis(database, id)
    draft = new_key("draft-")
    database.run("analyses/retire", id=id, draft=draft)
    clear(database, draft)


def _job(row: Row) -> Job:
    texts = ("parameters", "progress", "result", "error")
    return Job.model_validate(row | {key: json.loads(row[key] or "null") for key in texts})
