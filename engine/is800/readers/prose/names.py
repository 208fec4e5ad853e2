"""Tells plain words, and the names of jobs, firms and places, from words that are not known."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from is800.readers.prose import vocabulary
from is800.readers.prose.patterns import lazy

# A few letters with a figure are a mark or a reference. A script with no capitals may have marks for vowels.
_WORD = lazy(r"(?<!\w)[^\W\d_]{2,}(?![\w]|[-/][\w/-]*[0-9])|[^\W\d_]{5,}|[\u0900-\u0dff\u4e00-\u9fff]+|\?")
_COLUMNS = lazy(r"\b(?:col(?:umn)?|post|stanchion|strut)s?\b")
_BEAMS = lazy(r"\b(?:beam|girder|joist|purlin|rafter)s?\b")
# What follows the first is a place or a firm, and what follows the second tells of the members.
_PLACES = lazy(r"(?:^|[,:0-9]|\b(?:at|near|in|by|M/s))\W*$")
DESCRIBES = lazy(
    r"\b(?:with|after|under|(?:beam|column|girder|purlin|rafter)s(?: (?:for|from))?) (?:(?:an?|the) )?$"
)
LONGEST_NAME = 3


def could_be_a_name(text: str) -> bool:
    """A name is short, and the words of a longer one that are not known have capitals."""
    strays = strays_in(text, also=vocabulary.TRADE | vocabulary.TELLING)
    is_short = len(text.split()) < LONGEST_NAME
    return is_short or (len(strays) <= LONGEST_NAME and is_proper(text, strays))


def is_proper(text: str, strays: Sequence[str]) -> bool:
    """Whether each has a capital, or leads up to what is named, as in `Proposed dairy plant at Pune`."""
    before = " ".join(
        " ".join([*text[: found.start()].split()[-2:], found[0]]) for found in vocabulary.NAMES.finditer(text)
    )
    return all(word[0].isupper() or word in before for word in strays)


def says_more_than_a_name(title: str) -> bool:
    """Such as `Shed With Swimming Pool`."""
    is_more = reads_as_a_name(title) and any(DESCRIBES.search(before) for before in before_other_words(title))
    return is_more or bool(vocabulary.BURDENS.search(title) or vocabulary.DOUBTING.search(title))


def before_other_words(text: str) -> Iterator[str]:
    """What precedes each run of unknown words that does not stand where a place, a firm or a job is named."""
    strays = "|".join(map(re.escape, dict.fromkeys(strays_in(text, vocabulary.TELLING | vocabulary.TRADE))))
    for run in re.finditer(rf"\b(?:{strays})\b(?:[ &]+(?:{strays})\b)*", text) if strays else ():
        before, named = text[: run.start()], " ".join([run[0], *text[run.end() :].split()[:2]])
        is_placed = _PLACES.search(before) or (" " not in run[0] and re.search(r"[-–—(] ?$", before))
        is_owned = vocabulary.NAMES.search(" ".join(re.sub(r"(?i) (?:for|of) $", "", before).split()[-1:]))
        is_told = DESCRIBES.search(before) and not _names_an_owner(run[0])
        if is_told or not (_names_an_owner(named) or is_placed or is_owned):
            yield before


def _names_an_owner(text: str) -> bool:
    return bool(vocabulary.NAMES.search(text) or vocabulary.FIRMS.search(text))


def strays_in(text: str, also: frozenset[str] = frozenset()) -> list[str]:
    """The words that are on no list."""
    found: list[str] = _WORD.findall(text)
    return [w for w in found if not (_is_in(w.lower(), vocabulary.PLAIN) or _is_in(w.lower(), also))]


def is_plain(text: str, also: frozenset[str] = frozenset()) -> bool:
    return not strays_in(text, also)


def reads_as_a_name(text: str) -> bool:
    says_more = vocabulary.STATING.search(text) or vocabulary.DOUBTING.search(text)
    return bool(vocabulary.NAMES.search(text)) and not says_more


def _is_in(word: str, known: frozenset[str]) -> bool:
    return word in known or word.removesuffix("s") in known


def roles_in(text: str) -> tuple[str, ...]:
    return (*["column"] * bool(_COLUMNS.search(text)), *["beam"] * bool(_BEAMS.search(text)))
