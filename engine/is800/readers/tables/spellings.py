"""Finds the members' marks in other text, however they are spelt: `B-1`, `b 01` and `Beam B1` are `B1`."""

from __future__ import annotations

import re
from collections.abc import Iterable

from is800.readers.prose.patterns import lazy
from is800.readers.tables.marks import marks_in

_PART = lazy(r"[^\W\d_]+|[0-9]+")
_KIND = r"(?:beam|column|col|member|mark|element)s?(?:\W+(?:no|mark|id))?"
_PREFIX = lazy(rf"^{_KIND}\W*(?=\w)")
_AFTER_KIND = lazy(rf"\b{_KIND}\W*$")
RANGE = lazy(r"\b([A-Z]+)([0-9]+) ?(?:to|-|–) ?(?:\1)?([0-9]+)\b", re.NOFLAG)
_MOST_IN_RANGE = 2000

_Key = tuple[str, ...]


def _key(text: str) -> _Key:
    return tuple(part.lstrip("0") or "0" for part in _PART.findall(text.lower()))


class Spellings:
    def __init__(self, ids: Iterable[str], labels: Iterable[tuple[str, str]] = ()) -> None:
        """`labels` are other marks, each with the id of a member that goes by it."""
        self.ids: dict[_Key, list[str]] = {}
        for mark, name in dict.fromkeys([*((name, name) for name in ids), *labels]):
            if key := _key(mark):
                self.ids.setdefault(key, []).append(name)
        self._longest = max(map(len, self.ids), default=0)
        self._starts = {key[0] for key in self.ids}

    def of_cell(self, text: str) -> list[str]:
        """The members, if the cell holds only marks."""
        if text[:1] in "+-" or re.fullmatch(r"[0-9]*\.[0-9]+", text):
            return []
        whole = self.ids.get(_key(text)) or self.ids.get(_key(_PREFIX.sub("", text)))
        return whole or [name for mark in marks_in(text) for name in self.ids.get(_key(mark), ())]

    def in_text(self, text: str) -> tuple[list[str], str]:
        """The members that it names, and the text without their marks."""
        found = [
            name
            for stem, first, last in RANGE.findall(text)
            for number in range(int(first[:6]), int(last[:6]) + 1)[:_MOST_IN_RANGE]
            for name in self.ids.get((stem.lower(), str(number)), ())
        ]
        parts = list(_PART.finditer(text))
        keys, rest, done = _key(text), "", 0
        for start, part in enumerate(parts if len(parts) == len(keys) else ()):
            if keys[start] not in self._starts or part.start() < done or text[: part.start()][-1:].isalnum():
                continue
            for end in range(min(start + self._longest, len(parts)), start, -1):
                key, stop = keys[start:end], parts[end - 1].end()
                if key in self.ids and not re.match(r"[^\W_]|\.[0-9]", text[stop : stop + 2]):
                    # A bare number is more likely a figure, and a letter or two a word.
                    is_sure = not "".join(key).isdigit() and (len(key) > 1 or len(key[0]) > 3)
                    if is_sure or _AFTER_KIND.search(text[: part.start()]):
                        found += self.ids[key]
                        rest, done = rest + text[done : part.start()], stop
                        break
        return list(dict.fromkeys(found)), " ".join((rest + text[done:]).split())
