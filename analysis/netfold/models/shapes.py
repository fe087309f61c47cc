"""The shapes that a motif filter can name."""

import re
from typing import NamedTuple

from netfold.errors import InputError

NAMED = ("clique", "star", "path", "cycle")

_EDGE = re.compile(r"(\w+)(-|>)(\w+)")


class Drawn(NamedTuple):
    """A shape given by its edges, between nodes 0 to `size` - 1."""

    size: int
    edges: list[tuple[int, int]]
    directed: bool


def drawn(text: str) -> Drawn:
    """Read a list of edges. The nodes' names only tell them apart.

    >>> drawn("hub>a hub>b")
    Drawn(size=3, edges=[(0, 1), (0, 2)], directed=True)
    """

    def bad(problem: str) -> InputError:
        return InputError(f"{text!r:.80} {problem}", field="shape")

    matches = [_EDGE.fullmatch(word) for word in _words(text)]
    found = [match.groups() for match in matches if match]
    if not found or len(found) < len(matches):
        raise bad(f"is neither one of {', '.join(NAMED)} nor a list of edges such as '1-2 2-3'")
    if len({sign for _, sign, _ in found}) > 1:
        raise bad("mixes - and >; write a mutual pair as '1>2 2>1'")
    numbers: dict[str, int] = {}
    edges = [
        (numbers.setdefault(source, len(numbers)), numbers.setdefault(target, len(numbers)))
        for source, _, target in found
    ]
    if any(source == target for source, target in edges):
        raise bad("has a self-loop, which is no part of a shape")
    reached = {0}
    while more := {v for edge in edges if reached & set(edge) for v in edge} - reached:
        reached |= more
    if len(reached) < len(numbers):
        raise bad("is not connected")
    return Drawn(len(numbers), edges, found[0][1] == ">")


def tidy_shapes(shapes: list[str]) -> list[str]:
    """Check the shapes. Single edges in a row are one shape, which was cut at its commas.

    >>> tidy_shapes(["Star", "1-2", "2 - 3", "a->b, b->c"])
    ['star', '1-2 2-3', 'a>b b>c']
    """
    tidy: list[str] = []
    joining = False
    for text in (" ".join(_words(shape)) for shape in shapes):
        single = bool(_EDGE.fullmatch(text))
        if single and joining:
            tidy[-1] += f" {text}"
        else:
            tidy.append(text.lower() if text.lower() in NAMED else text)
        joining = single
    for text in tidy:
        if text not in NAMED:
            drawn(text)
    return tidy


def _words(text: str) -> list[str]:
    text = " ".join(re.split(r"[\s,;]+", text.replace("->", ">")))
    return re.sub(r" ?([->]) ?", r"\1", text).split()
