"""The errors that Netfold raises on purpose. Each reads as one sentence for the user."""


class NetfoldError(Exception):
    """Base of every error that is reported without a traceback."""


class InputError(NetfoldError, ValueError):
    """A file or parameter is wrong. `file`, `line` and `field` say where, when known."""

    def __init__(
        self,
        message: str,
        *,
        file: str | None = None,
        line: int | None = None,
        field: str | None = None,
    ) -> None:
        super().__init__(message)
        self.message, self.file, self.line, self.field = message, file, line, field

    def __str__(self) -> str:
        parts = (self.file, self.line and f"line {self.line}", self.field)
        place = ", ".join(part for part in parts if part)
        return f"{place}: {self.message}" if place else self.message


class WorkLimitError(InputError):
    """The request is valid, but would take more work than its limit allows."""


class NotFoundError(InputError):
    """Nothing stored has the given name or id."""


class ConflictError(InputError):
    """The request does not fit the present state of what it names."""


class UnavailableError(NetfoldError):
    """Something that Netfold depends on, such as the database, cannot be reached."""


class Cancelled(NetfoldError):
    """The work was stopped before it finished."""
