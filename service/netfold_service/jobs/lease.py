"""A job's lease, kept alive by a thread that also reports progress and notices cancellation."""

import threading
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Self

from netfold.errors import Cancelled, NetfoldError
from netfold_service.records import Job, Progress, StoredNetwork
from netfold_service.store.database import Database, Run

_BEAT_SECONDS = 0.5


@dataclass
class Lease:
    database: Database
    job: Job
    network: StoredNetwork
    holder: str
    _progress: Progress | None = None
    _ended: threading.Event = field(default_factory=threading.Event)

    def __enter__(self) -> Self:
        self._heart = threading.Thread(target=self._beat, daemon=True)
        self._heart.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._ended.set()
        self._heart.join()

    def report(self, stage: str, done: float, total: float | None) -> None:
        """Note progress for the next beat. Raises `Cancelled` once the lease is lost."""
        self._progress = Progress(stage=stage, done=done, total=total)
        if self._ended.is_set():
            raise Cancelled(f"the analysis {self.job.id} was cancelled")

    def hold(self, run: Run) -> None:
        """Renew the lease, and lock the job for the rest of `run`'s transaction."""
        progress = self._progress and self._progress.model_dump_json()
        where = {"id": self.job.id, "holder": self.holder, "lease": self.database.lease}
        if not run("analyses/renew", progress=progress, **where):
            self._ended.set()
            raise Cancelled(f"the analysis {self.job.id} was cancelled")

    def _beat(self) -> None:
        while not self._ended.wait(_BEAT_SECONDS):
            with suppress(NetfoldError):
                self.database.transaction(self.hold)
