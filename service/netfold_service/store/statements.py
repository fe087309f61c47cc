"""The .cypher files, by name."""

from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parent.parent
CYPHER = _PACKAGE / "cypher" if (_PACKAGE / "cypher").is_dir() else _PACKAGE.parents[1] / "cypher"
"""A wheel carries the folder inside this package; a checkout has it at the top."""


@cache
def statement(name: str) -> str:
    """The text of, say, `history/sizes`."""
    return (CYPHER / f"{name}.cypher").read_text(encoding="utf-8")
