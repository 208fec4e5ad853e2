"""Units as offices write them: t, t-m, kg/cm2, N/sq.mm."""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache
from itertools import product

from is800.errors import BadValue
from is800.language.units import Dimension, parse_unit
from is800.model.words.data import parted, words_file

_MEASURE = re.compile(r"\s*([-+−]?[0-9.,]*[0-9](?:[eE][-+]?[0-9]+)?)\s*(.{0,40}?)\s*")
_POWER = re.compile(r"(?<=[0-9]) ?[x×*] ?10(?:\^([0-9]{1,2})|([⁰¹²³⁴-⁹]{1,2}))(?= ?[A-Za-z])")
_WORD = re.compile(r"[a-z]+")
_MOST_WORDS = 4
# The kinds of value by which a word's meaning is settled, each with a unit.
KINDS = {"force": "kN", "moment": "kNm", "length": "mm", "stress": "MPa", "line load": "kN/m"}


@cache
def _others() -> dict[str, list[str]]:
    return {word: meant for words, meant in words_file("units").items() for word in parted(words)}


def _dimension(unit: str) -> Dimension | None:
    try:
        return parse_unit(unit).dimension
    except BadValue:
        return None


@lru_cache(maxsize=1024)
def unit_for(typed: str, like: str) -> str | None:
    """`typed` as a unit of the same kind as `like`: itself if it is one already, and None if it cannot be."""
    wanted = _dimension(like)
    if _dimension(typed) == wanted:
        return typed
    text = unicodedata.normalize("NFKC", typed).lower().strip(" .")
    text = re.sub(r"\b(sq|cu)[. ]+", r"\1", text.replace(" per ", "/").replace("m.t", "mt"))
    words = _WORD.findall(text)
    for choice in product(*(_others().get(word, [word]) for word in words[:_MOST_WORDS])):
        gaps = _WORD.split(text)
        unit = "".join(gap + word for gap, word in zip(gaps, (*choice, ""), strict=False))
        if len(choice) == len(words) and _dimension(unit) == wanted:
            return re.sub(r"\bk?n\b", lambda newtons: newtons[0].replace("n", "N"), unit)
    return None


def with_exponent(text: str) -> str:
    """`2 x 10^5 MPa` as `2e5 MPa`."""
    return _POWER.sub(lambda power: f"e{unicodedata.normalize('NFKC', power[1] or power[2])}", text, count=1)


def figure_and_unit(text: str) -> tuple[str, str] | None:
    match = _MEASURE.fullmatch(text) if len(text) < 100 else None
    return (match[1], match[2]) if match else None


def kind_of_unit(unit: str) -> str:
    return (
        next((kind for kind, like in KINDS.items() if unit_for(unit, like)), "measure") if unit else "figure"
    )


def is_unit(text: str) -> bool:
    return any(unit_for(text, like) for like in (*KINDS.values(), "mm2", "mm3", "mm4")) if text else False


@lru_cache(maxsize=1024)
def name_and_unit(key: str) -> tuple[str, str]:
    """`span_m` or `Mu (kNm)` in its two parts. A key with no unit in it is whole."""
    for gap in re.finditer(r"[\s_(\[]+(?:in[ _])?", key[:80]):
        if gap.start() and is_unit(unit := key[gap.end() :].rstrip(")]").replace("_", " ")):
            return key[: gap.start()], unit
    return key, ""


def kind_of(text: str) -> str:
    """One of KINDS; `figure` for one with no unit; `words`; or `measure` for any other."""
    parts = figure_and_unit(with_exponent(text))
    return kind_of_unit(parts[1]) if parts else "words"
