"""Figures with no unit that the words beside them show to be loads, as in `roof 600 extra`."""

from __future__ import annotations

import re
from collections.abc import Iterator

from is800.readers.prose import vocabulary
from is800.readers.prose.bare_figures import MOST_COUNT, NUMBERED
from is800.readers.prose.measures import FORCE, MOMENT
from is800.readers.prose.patterns import lazy
from is800.readers.prose.phrases import FORCE_WORDS, Claim, Topic
from is800.readers.prose.section_names import NAME
from is800.readers.prose.working import EXTRA

_LEFT_OUT = r"\b(?:not(?: yet)?|to be) (?:added|applied|included|considered)\b"
FURTHER = lazy(
    rf"{_LEFT_OUT}|\b(?:adds?|additional|extra|further|another|more(?! than| or)|on top\W*$)\b"
    r"|^\W*?(?:\+|plus\b)|\b(?:exclud\w+|excl|without)\b(?=\D{0,60}[0-9])"
)
_SETTLED = lazy(
    rf"^(?!.*{_LEFT_OUT}).*\b(?:incl(?:ud\w+)?|already|considered|was|earlier|previous\w*|old"
    r"|(?:no|with) (?:extra|add\w+|more|further))\b"
)
_CLAUSE = lazy(r"(?:;|,(?![0-9]))(?! ?(?:not|to be)\b)")
_SUM = lazy(r"[0-9].*(?:\+|\bplus\b)")
# Before any other word a figure counts or measures that, as in `2 extra bolts` or `230 thk`.
_FIGURE = lazy(
    r"(?<![\w./@])(?<!\w-)[0-9]{1,6}(?:\.[0-9]+)?(?=(?: (?:extra|more|additional)(?: load)?)? ?(?:$|[()+;]"
    r"|[.,](?![0-9])|(?<= )(?:from|for|to be|not|is|at|on|due|comes?|plus|per (?:m|metre|meter))\b))"
)
_LOAD = lazy(r"\b(?:load(?:s|ing)?|weight|wt|udl|per (?:m|metre|meter))\b")
# The last word before a figure, or before the working that arrives at it.
_BEFORE = lazy(
    r"\b([a-z]+)(?: (?:on|per|from|due to) [a-z ]+(?==))?"
    r"(?:[ :(_-]*|(?: of| is) |(?:[\W\d_x]|\bm\b)*= ?-?)$"
)
_ADDED_TO = lazy(r"(?:^\W*|[0-9] ?\+ ?|\bplus )$")
_SAID_AFTER = lazy(r" (?:extra|more|additional|not|to be|per)\b")
# Such as `height of wall` and `see load 12`.
_OF_SOMETHING = lazy(r"(?<!load)(?<!weight)(?<!wt) of [a-z ]+=|\bunit w|\b(?:in|see|to) load \W*$")
_SIZE = lazy(r"[0-9.]{1,9} ?(?:mm|m|mtr|ft)?\b ?(?:high|height|ht|wide|width|thk|thick|long)\b")
_ALONG = lazy(r"\b(?:walls?|parapets?|brickwork|masonry|udl|per (?:m|metre|meter))\b")
_OF_A_BUILDING = lazy(r"\b(?:roof|floors?|mezzanine|canopy|stair\w*|wind|snow)\b")
_MEMBER = lazy(r"\b[\w-]+ (?:girder|beam|column|leg|bay)s?\b(?! (?:load|reaction))")
_OF_MOMENTS = lazy(r"\b(?:moments?|BM|M[uxyz])\b")
# From here up, a figure beside a wall is its thickness, or a load in kilograms.
_THINNEST = 75
_NEAR, _ROUNDED = 120, 1.01


def names_a_burden(text: str) -> bool:
    """`Crane girder` is the name of a member."""
    text = _MEMBER.sub("", text)
    return bool(vocabulary.BURDENS.search(text) or vocabulary.LIFTING.search(text))


def _figures(clause: str) -> list[re.Match[str]]:
    """Of some working, only its result."""
    for pattern in (NAME, _SIZE, vocabulary.IDLE, NUMBERED):
        clause = pattern.sub(lambda found: "_" * len(found[0]), clause)
    is_meant = "=" in clause or FURTHER.search(clause)
    return [
        found
        for found in _FIGURE.finditer(clause, clause.rfind("=") + 1)
        if (float(found[0]) >= 1 and (is_meant or float(found[0]) not in range(MOST_COUNT + 1)))
        and (_SAID_AFTER.match(clause, found.end()) or _leads_to_a_load(clause[: found.start()][-_NEAR:]))
    ]


def _leads_to_a_load(before: str) -> bool:
    if _OF_SOMETHING.search(before) or not (found := _BEFORE.search(before)):
        return bool(_ADDED_TO.search(before))
    return _names_a_load(found[1]) or bool(FURTHER.search(f"{found[1]} 1"))


def _names_a_load(text: str) -> bool:
    return names_a_burden(text) or any(
        each.search(text) for each in (FORCE_WORDS, _LOAD, _ALONG, _OF_A_BUILDING)
    )


def further_loads(text: str, beside: float = 0) -> Iterator[Claim]:
    """Those that a member's forces cannot include. `beside` is its greatest, if the text follows a force."""
    for clause in _CLAUSE.split(text[:2000]) if re.search("[0-9]", text) else ():
        is_further, is_sum = FURTHER.search(clause), _SUM.search(clause)
        if not (is_further or beside) or _SETTLED.search(clause) or vocabulary.OTHER_PARTS.search(clause):
            continue
        figures = [float(found[0]) for found in _figures(clause)]
        if is_further and not is_sum:
            is_load = bool(beside) or _names_a_load(clause)
        else:
            is_greater = sum(figures) > _ROUNDED * beside > 0
            is_load = is_greater and (len(figures) > 1 if is_sum else names_a_burden(clause))
        if is_load and any(figures):
            kind, scale = (MOMENT, 1e6) if _OF_MOMENTS.search(clause) else (FORCE, 1e3)
            yield Claim(Topic.MEASURE, (EXTRA, kind), (sum(figures) * scale,))


def units_for(text: str) -> list[str]:
    """Those that its bare figures could have. A floor's load may be a pressure, so it is not among them."""
    is_along, is_meant = _ALONG.search(text), "=" in text or FURTHER.search(text)
    # `Crane load 12` may number a case.
    if not ((is_along and (is_meant or _LOAD.search(text))) or (is_meant and names_a_burden(text))):
        return []
    figures = [float(found[0]) for found in _figures(text[:2000])]
    is_large = max(figures, default=0) >= _THINNEST
    if not figures or (is_large and not is_meant):
        return []
    return [unit + "/M" * bool(is_along) for unit in ("KN", "T", *["KG"] * is_large)]


def with_unit(text: str, unit: str) -> str:
    for found in reversed(_figures(text[:2000])) if units_for(text) else ():
        text = f"{text[: found.end()]} {unit}" + re.sub("^ PER M[A-Z]*", "", text[found.end() :])
    return text
