"""The names of steel sections in a line of text, and whether one is a member's own."""

from __future__ import annotations

import re
from collections.abc import Iterator

from is800.readers.prose.patterns import lazy

# Without its IS, a short figure after such letters is more likely a mark or a load case.
NAME = lazy(
    r"(?<![a-z])(?:IS[ -]?(?:[MHLWJ][BC]|SC|MCP|A)|[NW]PB|PBP|[SRC]HS|U[BC]|IPE|HE[ABM]"
    r"|(?:[MHLWJ]B|MC)(?=[ -]?[1-6][0-9][05]\b))[ -]?[0-9]{2,4}(?:\.[0-9]+)?(?: ?[x×*] ?[0-9]+(?:\.[0-9]+)?)*"
)
_FORMER = lazy(r"\b(?:from|was|were|earlier|previous(?:ly)?|old|instead of|in (?:place|lieu) of)\W*$")
_REPLACED = lazy(r"\W*(?:(?:is |was )?(?:changed|revised|replaced|upgraded) (?:to|by|with)|to|->|→)\W*")
_MET = lazy(r"\b(?:connected|supported|rests?|resting|frames|framing|bolted|welded) (?:on|to|into|by)\W*$")


def sections_in(text: str) -> Iterator[str]:
    """Without those that a member once had, or that it is joined to."""
    for found in NAME.finditer(text):
        before, after = text[: found.start()], _REPLACED.match(text, found.end())
        if not (_FORMER.search(before) or _MET.search(before) or (after and NAME.match(text, after.end()))):
            yield found[0]


def series_of(name: str) -> str:
    return "".join(re.findall("[a-z]", re.split("[0-9]", name.lower())[0])).removeprefix("is")


def is_same_section(name: str, own: str) -> bool:
    """`ISMB300` and `MB 300` are one section. A name may leave off the last of its sizes."""
    sizes = _sizes(name)
    for other in NAME.findall(own) or [own]:
        count = min(len(sizes), len(theirs := _sizes(other)))
        is_alike = series_of(name) == series_of(other) or not (series_of(name) and series_of(other))
        if count and is_alike and sizes[:count] == theirs[:count]:
            return True
    return False


def _sizes(name: str) -> list[float]:
    return [float(figure) for figure in re.findall(r"[0-9]+(?:\.[0-9]+)?", name)]
