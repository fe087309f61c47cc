"""The Gene Ontology's evidence codes, and which of them count for more."""

from collections.abc import Sequence

from netfold.errors import InputError

GROUPS = {
    "experimental": ("EXP", "IDA", "IPI", "IMP", "IGI", "IEP", "HTP", "HDA", "HMP", "HGI", "HEP"),
    "phylogenetic": ("IBA", "IBD", "IKR", "IRD"),
    "computational": ("ISS", "ISO", "ISA", "ISM", "IGC", "RCA"),
    "author": ("TAS", "NAS"),
    "curator": ("IC",),
    "electronic": ("IEA",),
}
"""In the default order. GO itself does not rank them."""

NO_DATA = "ND"
CODES = frozenset(code for codes in GROUPS.values() for code in codes)


def check_evidence(order: list[str]) -> list[str]:
    for each in order:
        if each.lower() not in GROUPS and each.upper() not in CODES:
            message = f"{each!r:.80} is neither a code, such as IDA, nor one of {', '.join(GROUPS)}"
            raise InputError(message, field="evidence")
    return order


def priority(code: str | None, order: Sequence[str]) -> int | None:
    """The place of `code` in `order`, or None if it is not accepted.

    A row without a code comes last, and so does an unknown code under the default order.

    >>> priority("IEA", []), priority("IEA", ["IDA", "electronic"]), priority("TAS", ["IDA"])
    (5, 1, None)
    """
    for place, each in enumerate(order or GROUPS):
        if code in GROUPS.get(each.lower(), (each.upper(),)):
            return place
    return None if order and code else len(order or GROUPS)
