"""A connection to Neo4j, whose failures come out as Netfold's own errors."""

import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Self, TypeVar

import neo4j
from neo4j import exceptions

from netfold.errors import InputError, NetfoldError, UnavailableError
from netfold_service.store.statements import statement

Row = dict[str, Any]
Run = Callable[..., list[Row]]
"""Runs a named statement, with keyword parameters, inside a transaction."""

_Value = TypeVar("_Value")

logging.getLogger("neo4j").addHandler(logging.NullHandler())


class Database:
    def __init__(
        self, uri: str, auth: tuple[str, str] | None, name: str | None = None, lease: int = 30
    ) -> None:
        if "@" in uri:
            message = "must not hold a password; use NETFOLD_NEO4J_USER and NETFOLD_NEO4J_PASSWORD"
            raise InputError(message, field="NETFOLD_NEO4J_URI")
        self.uri, self.name, self.lease = uri, name, lease
        try:
            self.driver = neo4j.GraphDatabase.driver(
                uri,
                auth=auth,
                connection_timeout=10,
                max_transaction_retry_time=4,
                initial_retry_delay=0.1,
                notifications_min_severity="OFF",
                telemetry_disabled=True,
            )
        except (exceptions.ConfigurationError, ValueError) as error:
            message = f"{uri!r} is not an address like bolt://localhost:7687"
            raise InputError(message, field="NETFOLD_NEO4J_URI") from error

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.driver.close()

    def verify(self) -> None:
        with self._plain_errors():
            self.driver.verify_connectivity()

    def run(self, name: str, /, **parameters: Any) -> list[Row]:
        """Run one statement in a transaction of its own."""
        return self.transaction(lambda run: run(name, **parameters))

    def transaction(self, work: Callable[[Run], _Value]) -> _Value:
        """Call `work` in one transaction. A deadlock or a lost connection calls it again."""

        def attempt(transaction: neo4j.ManagedTransaction) -> _Value:
            def run(name: str, /, **parameters: Any) -> list[Row]:
                result = transaction.run(statement(name), parameters)
                keys = result.keys()
                return [dict(zip(keys, record, strict=True)) for record in result]

            return work(run)

        with self._session() as session:
            return session.execute_write(attempt)

    def stream(self, text: str, parameters: Mapping[str, Any]) -> Iterator[neo4j.Record]:
        """The records of a reading query, as they arrive. Closing the iterator ends the query."""
        with self._session() as session:
            transaction = session.begin_transaction()
            try:
                yield from transaction.run(text, dict(parameters))
            finally:
                transaction.close()

    @contextmanager
    def _session(self) -> Iterator[neo4j.Session]:
        with self._plain_errors(), self.driver.session(database=self.name) as session:
            yield session

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        try:
            yield
        except exceptions.AuthError as error:
            raise UnavailableError(
                f"Neo4j at {self.uri} refused the user name or password; "
                "check NETFOLD_NEO4J_USER and NETFOLD_NEO4J_PASSWORD"
            ) from error
        except (exceptions.DriverError, exceptions.DatabaseUnavailable) as error:
            raise UnavailableError(
                f"cannot reach Neo4j at {self.uri}; check that it is running, and NETFOLD_NEO4J_URI"
            ) from error
        except exceptions.Neo4jError as error:
            raise NetfoldError(f"Neo4j at {self.uri} answered: {error.message}") from error
