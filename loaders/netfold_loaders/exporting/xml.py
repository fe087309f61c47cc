"""Text for XML."""

import re

from netfold.errors import InputError
from netfold_loaders.exporting.snapshot import as_text

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'

_ESCAPES = str.maketrans({character: f"&#{ord(character)};" for character in "\t\n\r"}) | {
    ord("&"): "&amp;",
    ord("<"): "&lt;",
    ord(">"): "&gt;",
    ord('"'): "&quot;",
}
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def escaped(value: object) -> str:
    """The value as it can stand between tags, or between double quotes."""
    text = as_text(value)
    if _FORBIDDEN.search(text):
        message = f"XML cannot hold the control character in {text!r:.60}; use csv or cx2"
        raise InputError(message, field="format")
    return text.translate(_ESCAPES)
