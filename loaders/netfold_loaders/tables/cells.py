"""What a cell's text means, and how text is kept from turning into a spreadsheet's formula."""

import math
import re

Row = tuple[int, list[str]]
"""A line's number, and its cells."""

NO_NUMBER = frozenset({"", "-", "?", "na", "nan", "n/a", "#n/a", "null", "none"})
"""What stands, in lower case, for a number that is missing."""

TOTAL = re.compile(r"(grand |row |col(umn)? )?(totals?|sums?):?", re.IGNORECASE)

_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_HARMLESS = re.compile(r"-+|[+-]\d+(\.\d+)?")


def column_key(name: str) -> str:
    """A column's name without letter case, spaces and punctuation.

    >>> column_key("#Node_1 "), column_key(":START_ID")
    ('node1', 'startid')
    """
    return re.sub(r"[\W_]+", "", name).casefold()


def number(text: str) -> float | None:
    """
    >>> number("1e-3"), number("12,5"), number("NaN"), number("1_2")
    (0.001, 12.5, None, None)
    """
    try:
        value = float(text.replace(",", ".").replace("−", "-"))
    except ValueError:
        return None
    return value if math.isfinite(value) and "_" not in text else None


def is_numeric(cell: str) -> bool:
    """Whether the cell could stand in a column of numbers."""
    return number(cell) is not None or cell.lower() in NO_NUMBER


def guarded(text: str) -> str:
    """The text, after an apostrophe if a spreadsheet would run it. `unguarded` undoes this.

    >>> [guarded(text) for text in ("=1+1", "'=1", "-", "-7", "'a'")]
    ["'=1+1", "''=1", '-', '-7', "'a'"]
    """
    return f"'{text}" if _FORMULA.match(text) and not _HARMLESS.fullmatch(text) else text


def unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and guarded(cell[1:]) == cell else cell
