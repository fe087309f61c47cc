"""Submitting a job, and running one that is held."""

from dataclasses import replace

from netfold.context import Context
from netfold.errors import Cancelled, InputError
from netfold.models.base import Parameters, Result
from netfold.running import timed
from netfold_service.analysis import Task, kind_named
from netfold_service.jobs.lease import Lease
from netfold_service.records import Job, StoredNetwork
from netfold_service.store.analyses import create_analysis, finish_analysis
from netfold_service.store.database import Database
from netfold_service.store.enumerator import CypherEnumerator
from netfold_service.store.networks import find_network, read_network


def submit(
    database: Database,
    kind: str,
    network: StoredNetwork,
    parameters: Parameters,
    holder: str | None = None,
) -> Job:
    """Record a job, unless it is plain already that it would fail."""
    level = getattr(parameters, "level", None)
    if level is not None and level not in network.levels:
        known = ", ".join(network.levels) or "none"
        raise InputError(f"there is no level {level!r} (levels: {known})", field="level")
    return create_analysis(database, kind, network, parameters, holder)


def run_job(database: Database, job: Job, holder: str, context: Context) -> Result:
    """Run a job that `holder` holds, and record its result. A failure is the caller's to record."""
    analysis = kind_named(job.kind)
    parameters = analysis.parameters.parse(job.parameters)
    stored = find_network(database, job.network, job.version)
    with Lease(database, job, stored, holder) as lease:

        def report(stage: str, done: float, total: float | None) -> None:
            lease.report(stage, done, total)
            context.progress(stage, done, total)

        cypher = CypherEnumerator(database, stored.key, job.id)
        inner = replace(context, on_progress=report, cypher=cypher, notices=[])

        def compute() -> Result:
            inner.progress("Reading the network")
            return analysis.run(Task(read_network(database, stored), parameters, inner, lease))

        result = timed(compute, inner)
    if not finish_analysis(database, job.id, holder, result):
        raise Cancelled(f"the analysis {job.id} was cancelled")
    return result
