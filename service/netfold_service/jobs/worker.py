"""Taking jobs from the queue, one at a time."""

import logging
import threading
from contextlib import suppress

from netfold.errors import Cancelled, NetfoldError, UnavailableError
from netfold_service.contexts import new_context
from netfold_service.jobs.run import run_job
from netfold_service.records import Failure, Job
from netfold_service.settings import Settings
from netfold_service.store.analyses import claim_analysis, finish_analysis
from netfold_service.store.database import Database
from netfold_service.store.drafts import new_key, sweep

_POLL_SECONDS = 0.25

log = logging.getLogger(__name__)


def work(database: Database, settings: Settings, stop: threading.Event) -> None:
    """Run jobs until `stop` is set. One that is interrupted resumes when its lease runs out."""
    while not stop.wait(_POLL_SECONDS):
        holder = new_key("worker-")
        with suppress(UnavailableError):
            sweep(database)
            if job := claim_analysis(database, holder):
                _attempt(database, settings, job, holder, stop)


def _attempt(
    database: Database, settings: Settings, job: Job, holder: str, stop: threading.Event
) -> None:
    def interrupt(*_: object) -> None:
        if stop.is_set():
            raise Cancelled("the worker is stopping")

    try:
        with new_context(settings, on_progress=interrupt) as context:
            run_job(database, job, holder, context)
    except (Cancelled, UnavailableError):
        return
    except NetfoldError as error:
        finish_analysis(database, job.id, holder, Failure.of(error))
    except Exception:
        log.exception("job %s failed", job.id)
        finish_analysis(database, job.id, holder, Failure(detail="an internal error; see the log"))
