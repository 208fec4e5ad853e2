"""Load cases, combinations and envelopes."""

from __future__ import annotations

import re
from collections.abc import Sequence

from is800.errors import BadValue
from is800.readers.staad.commands import Command, Units, is_number, is_whole, number, take_range, whole
from is800.readers.staad.structure import LoadCase, SpanLoad, Structure

HEADING = re.compile(r"LOAD?(?:ING)? (?:(COM\w*) (?:(SRSS|ABS\w*) )?)?(R?[0-9]+)\b ?(.*)")
# What each command inside a load case starts. The first match counts.
_KINDS = [
    (re.compile(pattern), kind)
    for pattern, kind in (
        (r"REP\w* LOA|REF\w* LOA", "PARTS"),
        (r"SELF", "SELFWEIGHT"),
        (r"MEM\w* LOA", "MEMBER"),
        (r"JOI\w* LOA|SUP\w* DIS", "JOINT"),
        (r"NOT\w* LOA", "NOTIONAL"),
        (r"TEM\w* LOA|ELE\w* LOA|SUR\w* LOA", "INDIRECT"),
        (r"(?:1893|UBC|IBC|NRC|AIJ|NTC|RPA) LOA", "SEISMIC"),
        (r"SPE|TIM\w* LOA|GRO\w* MOT|MOD\w* CAL", "DYNAMIC"),
        (r"WIN\w* LOA", "WIND"),
        (
            r"(?:FLO|ONE|ARE|SNO|FIX|PME)\w* (?:END )?LOA|MEM\w* (?:PRE|POS)|PRE\w* LOA|POS\w* LOA",
            "GENERATED",
        ),
    )
]
# These put loads along members that the input does not list.
UNLISTED = frozenset({"WIND", "GENERATED", "DYNAMIC"})
_POSITIVE_WEIGHT = re.compile(r"SELF\w* ([XYZ]) \+?[0.]*[1-9]")
_DIRECTION = re.compile(r"[GP]?[XYZ]")


def load_kind(text: str) -> str:
    return next((kind for pattern, kind in _KINDS if pattern.match(text)), "")


def take_cases(words: Sequence[str], structure: Structure) -> tuple[list[int], Sequence[str]]:
    """The cases of the list that `words` start with, and the words after it."""
    found: list[int] = []
    at = 0
    while at < len(words) and is_whole(words[at]):
        numbers, at = take_range(words, at, structure.loads if structure.complete else None)
        found += numbers
    return found, words[at:]


def read_envelope(structure: Structure, command: Command) -> None:
    cases, rest = take_cases(command.words, structure)
    if len(rest) < 2:
        raise BadValue("the envelope has no number", "Write it as: 101 TO 119 ENVELOPE 1 TYPE STRENGTH.")
    structure.envelopes[whole(rest[1])] = (rest[3] if len(rest) > 3 else "", cases)


def generate(structure: Structure, command: Command) -> None:
    """LOAD GENERATION n: that many cases of a moving load, numbered on from the last."""
    count = whole(command.words[2]) if len(command.words) > 2 else 0
    last = next((key for key in reversed(structure.loads) if key > 0), 0)
    for key in range(last + 1, last + 1 + min(count, 10_000)):
        structure.loads[key] = LoadCase(key, "MOVING LOAD", command.place, holds={"GENERATED"})


def case_number(word: str) -> int:
    return -whole(word[1:]) if word.startswith("R") else whole(word)


class Loading:
    """One LOAD or LOAD COMB and the lines under it."""

    def __init__(self, structure: Structure, command: Command, heading: re.Match[str]) -> None:
        self.structure = structure
        combined, method, label, title = heading.groups()
        tag = ""
        if tagged := re.fullmatch(r"LOADTYPE (.*?) ?(?:\bTITLE\b ?(.*))?", title):
            tag, title = tagged[1], tagged[2] or ""
        method = (method or "ALGEBRAIC").replace("ABSOLUTE", "ABS") if combined else ""
        self.case = LoadCase(case_number(label), title, command.place, tag, method)
        if self.case.number in structure.loads:
            line = structure.loads[self.case.number].place.line
            raise BadValue(f"load {label} is defined twice (first on line {line})", "Renumber one of them.")
        structure.loads[self.case.number] = self.case
        self.kind = "PARTS" if combined else ""

    def start(self, kind: str, text: str = "") -> None:
        self.kind = kind
        if along := _POSITIVE_WEIGHT.match(text):
            self.case.own_weight_along.add(along[1])
        if kind not in ("PARTS", "NOTIONAL"):
            self.case.holds.add(kind)

    def read(self, command: Command, units: Units) -> None:
        if self.kind == "PARTS":
            self._parts(command)
        elif self.kind == "MEMBER":
            members, words = self.structure.take_members(command.words, command.place)
            loads = _span_loads(words, units)
            for member in members:
                if loads is None:
                    self.case.obscure.add(member.number)
                else:
                    self.case.span_loads.setdefault(member.number, []).extend(loads)

    def _parts(self, command: Command) -> None:
        words = command.words
        if self.case.method == "SRSS":
            self._rooted(command)
            return
        if len(words) % 2:
            raise BadValue(f"load {self.case.label} has a case without a factor", "Give pairs: case, factor.")
        for case, factor in zip(words[::2], words[1::2], strict=True):
            self.case.parts.append((case_number(case), number(factor), command.place))

    def _rooted(self, command: Command) -> None:
        """A minus marks a case that is added outside the root; a last odd figure scales the root."""
        words, parts = command.words, self.case.parts
        for case, factor in zip(words[::2], words[1::2], strict=False):
            if not case.startswith("-"):
                self.case.under_root.append(len(parts))
            parts.append((case_number(case.lstrip("-")), number(factor), command.place))
        for at in self.case.under_root if len(words) % 2 else ():
            parts[at] = (parts[at][0], parts[at][1] * number(words[-1]), parts[at][2])


def _span_loads(words: Sequence[str], units: Units) -> list[SpanLoad] | None:
    """The forces of one MEMBER LOAD line, or None for moments and forms that statics here does not cover."""
    if len(words) < 3 or not _DIRECTION.fullmatch(words[1]) or not all(map(is_number, words[2:])):
        return None
    kind, direction, values = words[0][:3], words[1], [number(word) for word in words[2:]]
    length, spread = units.scale(length=1), units.scale(1, -1)
    if kind == "CON":
        force = values[0] * units.scale(force=1)
        # With no distance the load is at mid-span, held here as a negative fraction of the length.
        at = values[1] * length if len(values) > 1 else -0.5
        return [SpanLoad(direction, force, force, at, at)]
    if kind == "LIN" and len(values) > 2 and values[2]:
        peak = values[2] * spread
        return [SpanLoad(direction, 0, peak, 0, -0.5), SpanLoad(direction, peak, 0, -0.5, None)]
    if kind == "UNI":
        values = [values[0], *values]
    elif kind not in ("LIN", "TRA") or len(values) < 2:
        return None
    start, end = [*values[2:4], 0.0, 0.0][:2] if kind != "LIN" else (0.0, 0.0)
    return [SpanLoad(direction, values[0] * spread, values[1] * spread, start * length, end * length or None)]
