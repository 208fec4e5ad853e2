"""The figures of a text that could bear on a member, whatever words they stand among."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from is800.model.force_names import FIGURE
from is800.readers.prose import vocabulary
from is800.readers.prose.measures import MEASURE, in_figures
from is800.readers.prose.patterns import lazy
from is800.readers.prose.section_names import NAME

LENGTH = lazy(rf"(?<![\w.])({FIGURE})[ -]?(mm|cm|m|mtrs?|met(?:re|er)s?|ft|feet|inch(?:es)?)\b(?![/²³])")
_IN_METRES = {"mm": 0.001, "cm": 0.01, "ft": 0.3048, "fe": 0.3048, "in": 0.0254}
# Figures that number something, or give a ratio or a year.
NUMBERED = lazy(
    r"\b(?:example|ex|problem|exercise|question|fig(?:ure)?|chapter|trial|version|serial|plot|sector|p)"
    r"\b[ .:#]*[0-9][0-9.]*|"
    r"\b(?:row|line|detail|drg|dwg|drawing|ref|member|beam|column|element|item|type|group|mark|frame|truss"
    r"|block|phase|job|option|shed|is[a-z]{1,2}|[nw]pb|[src]hs|fe|yst|e)s?\b[ .:#]*[0-9]+(?![0-9.])"
    r"(?:(?:,| to| and| &) [0-9]{1,3}\b)*|^\W*(?:to|and|&) [0-9]{1,3}\W*$"
    r"|\b(?:ok|safe|pass)\W+0\.[0-9]+|^[ (]*[0-9]{2} ?%\W*$|\b20[0-9]{2}\W*$"
)
# A figure that stands alone, with no unit or noun to say what it measures.
_LONE_FIGURE = lazy(
    r"(?<![\w./@-])(?<!@ )[-+±]?([0-9]{1,5}(?:\.[0-9]+)?)(?![\w/%°-]|\.[0-9]| ?[%°x×]\W| ?[%°]"
    r"| (?:dia|deg\w*|mm|cm|m|kg|MPa|GPa|N/mm2|microns?|times|thk|thick|coats?|days?|years?"
    r"|hours?|hrs?|c/c|crs)\b)"
)
_ADDS = lazy(r"(?:\b(?:add|plus|extra)|[+±])\W*$")
_GIVES = lazy(r"(?:\b(?:use|take|adopt|max|is|by)|=)\W*$")
_RATIO = lazy(r"\s*0?\.[0-9]+\s*", re.NOFLAG)
LONGEST = 2000
# A whole number up to this counts or numbers things, as in `Type 2`.
MOST_COUNT = 9


def lone_figures(text: str, is_remark: bool) -> Iterator[float]:
    """A figure that is no reference, date or level may be a load in plain words, as in `Use 180 at end`."""
    text = NUMBERED.sub(" ", text)
    for found in _LONE_FIGURE.finditer(text):
        figure, before = float(found[1]), text[: found.end() - len(found[1])]
        # In a note, a small figure is more often a factor or a count.
        is_meant = _ADDS.search(before) or (is_remark and ("." in found[1] or _GIVES.search(before)))
        if figure > MOST_COUNT or (figure >= 1 and is_meant):
            yield figure


class Figures(NamedTuple):
    forces: tuple[float, ...]
    metres: tuple[float, ...]
    lone: tuple[float, ...]


def figures_in(text: str) -> Figures:
    """Those that could bear on a member, whatever words they stand among."""
    text = vocabulary.OTHER_LENGTHS.sub(
        " ", vocabulary.IDLE.sub(" ", NAME.sub(" ", in_figures(text[:LONGEST])))
    )
    forces = tuple(abs(float(figure.replace(",", ""))) for figure, _ in MEASURE.findall(text))
    return Figures(forces, metres_in(text), tuple(lone_figures(MEASURE.sub(" ", text), True)))


def has_loose_figure(text: str) -> bool:
    """One that is unlikely to be an action, and is still no count or reference."""
    if _RATIO.fullmatch(text):
        return False
    text = NUMBERED.sub(" ", text)
    figures = re.findall(r"(?<![\w./-])-?([0-9]+(?:\.[0-9]+)?)", text)
    is_alone = not any(map(str.isalpha, text))
    return any(float(figure) > (0 if is_alone else MOST_COUNT) or "." in figure for figure in figures)


def metres_in(text: str) -> tuple[float, ...]:
    return tuple(
        abs(float(figure.replace(",", ""))) * _IN_METRES.get(unit[:2].lower(), 1)
        for figure, unit in LENGTH.findall(text)
    )
