"""What makes a repeated request harmless.

A request's effect and its receipt are written in one transaction, so no crash can part them, and
the receipt's lock makes a simultaneous repeat wait for the first.
"""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import TypeVar, cast

from netfold.errors import InputError
from netfold_service.store.database import Database, Run

HEADER = "Idempotency-Key"
KEPT_SECONDS = 24 * 60 * 60

_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Receipt:
    """Digests of the client's key, and of all that the request asked for."""

    key: str
    fingerprint: str
    _effects: Iterator[int] = field(default_factory=count)

    def covering(self, work: Callable[[Run], _Value]) -> Callable[[Run], _Value]:
        """`work`, unless it was done before. Its value must be fit for JSON."""
        key = f"receipt-{self.key}/{next(self._effects)}"

        def at_most_once(run: Run) -> _Value:
            [row] = run("receipts/open", key=key, fingerprint=self.fingerprint, kept=KEPT_SECONDS)
            if row["fingerprint"] != self.fingerprint:
                raise InputError("was already used for a different request", field=HEADER)
            if row["value"] is not None:
                return cast(_Value, json.loads(row["value"]))
            value = work(run)
            run("receipts/record", key=key, value=json.dumps(value))
            return value

        return at_most_once


def forget_old_receipts(database: Database) -> None:
    database.run("receipts/forget", batch=1000)
