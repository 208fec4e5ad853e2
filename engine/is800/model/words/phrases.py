"""Values in an engineer's words: `4-M20 grade 4.6`, `both ends fixed`, `YSt 310`."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from is800.errors import BadValue
from is800.model.words.data import parted, words_file

FIGURE = r"\d+(?:\.\d+)?"
_PART = r"[ .-]?\d[\d .x]*?(?: ?mm)?(?: ?\x40 ?[\d.]+ ?k?(?:g|N)f?/m)?"
_BETWEEN = re.compile(r"[\s,;()]*")
_BLANK = re.compile(r"{(\d)}")
LONGEST = 200
_COUNTS = {
    "two": 2,
    "three": 3,
    "four": 4,
    "five": 5,
    "six": 6,
    "seven": 7,
    "eight": 8,
    "ten": 10,
    "twelve": 12,
}
_COUNTED = ("bolts", "anchors", "plate", "cleat", "angle as a part")


@cache
def pattern(match: str) -> re.Pattern[str]:
    return re.compile(match.replace("#", FIGURE).replace("@", _PART), re.IGNORECASE)


def tidied(text: str) -> str:
    plain = unicodedata.normalize("NFKC", text).translate(str.maketrans("×*–—", "xx--"))
    return " ".join(plain.split())


def in_figures(text: str) -> str:
    """`two rows` as `2 rows`."""
    return re.sub(r"\b[A-Za-z]+(?= )", lambda word: str(_COUNTS.get(word[0].lower(), word[0])), text)


def given_by(phrase: Mapping[str, Any], match: re.Match[str], text: str) -> dict[str, str]:
    """A key for which the text has no figure is left out."""
    if "ask" in phrase:
        raise question(text, phrase["ask"])
    if "gradient" in phrase:
        angle = math.degrees(math.atan2(float(match[1]), float(match[2])))
        return {key: _BLANK.sub(f"{angle:.6g}", value) for key, value in phrase["gives"].items()}
    return {
        key: _BLANK.sub(lambda blank: match[int(blank[1])] or "", value)
        for key, value in phrase["gives"].items()
        if not (blanks := _BLANK.findall(value)) or any(match[int(number)] for number in blanks)
    }


def question(typed: str, ask: str) -> BadValue:
    cause, _, cure = ask.partition(". ")
    return BadValue(f"'{typed}' {cause}", cure and f"{cure}.")


@cache
def phrases() -> dict[str, list[dict[str, Any]]]:
    return {key: each for keys, each in words_file("values").items() for key in parted(keys)}


def doubt_in(key: str, text: str) -> tuple[tuple[str, ...], str]:
    """The inputs that would put the reading of this text in doubt, and what is then asked."""
    for each in phrases().get(key, ()):
        if "without" in each and pattern(each["match"]).search(tidied(text)):
            return parted(each["without"]), each["doubt"]
    return (), ""


@lru_cache(maxsize=1024)
def read_phrase(key: str, text: str) -> Mapping[str, str]:
    """The keys that the text gives; none unless all of it is understood. `=` stands for `key`."""
    rest = tidied(text) if len(text) <= LONGEST else ""
    rest = in_figures(rest) if key in _COUNTED else rest
    found: dict[str, str] = {}
    while rest:
        tried = ((each, pattern(each["match"]).match(rest)) for each in phrases().get(key, ()))
        phrase, match = next(((each, match) for each, match in tried if match and match[0]), ({}, None))
        if match is None:
            return {}
        for name, value in given_by(phrase, match, text).items():
            if found.setdefault(name, value).lower() != value.lower():
                raise BadValue(f"'{text}' says both {found[name]} and {value}", "Keep one of them.")
        rest = _BETWEEN.sub("", rest[match.end() :], count=1)
    return found
