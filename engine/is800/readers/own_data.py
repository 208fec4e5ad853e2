"""Whether the words of a note only repeat what its entry has been given."""

from __future__ import annotations

import math
import re
from contextlib import suppress

from is800.errors import BadValue
from is800.language.nodes import leaves
from is800.language.numbers import split_measure
from is800.language.units import LENGTH, NO_UNIT, Dimension, parse_unit
from is800.model.member import Member
from is800.readers.prose import vocabulary
from is800.readers.prose.working import asks

_FIGURE = re.compile(r"(?<![\w.])([0-9]+(?:\.[0-9]+)?)(?: ?([A-Za-z]+(?:[-./·]m{1,2}[2²]?)?\b|%))?")
_WITH_BENDING = {"my": "biaxial", "compression": "combined", "tension": "combined"}
_BUCKLING = ("KLz", "KLy", "LLT")
# Words that are spelt otherwise in a key, or that any load may be called.
_ALSO = {
    "thick",
    "thk",
    "dia",
    "diameter",
    "wide",
    "deep",
    "udl",
    "point",
    "spacing",
    "centre",
    "every",
    "apart",
}


def _in_mm(text: str) -> str:
    return re.sub(r"\bM([0-9]{2})\b", r"\1 mm", text)


class OwnData:
    def __init__(self, member: Member) -> None:
        own = [(key, text.text) for key, text in leaves(member.entry.data) if key.lower() != "note"]
        named = (f"{key} {text}" for key, text in own if key.lower() not in ("case", "at"))
        keys = " ".join([*member.entry.data.entries, *named]).lower()
        self.words = {word.removesuffix("s") for word in re.findall("[a-z]+", keys)} - {"note", "no"} | _ALSO
        if "mz" in self.words:
            self.words |= {word for key, word in _WITH_BENDING.items() if key in self.words}
        self.measures: set[tuple[float, Dimension]] = set()
        self.bare: set[float] = set()
        for _, text in own:
            self.bare.update(map(float, re.findall(r"[0-9]+(?:\.[0-9]+)?", text)))
            with suppress(BadValue):
                figure, unit = split_measure(_in_mm(text), ".")
                units = map(parse_unit, member.entry.units.values()) if unit is NO_UNIT else [unit]
                self.measures |= {(abs(float(figure)) * each.factor, each.dimension) for each in units}
        length = member.values.get("length")
        if isinstance(length, float) and length and not member.problems:
            # The effective lengths that follow from its ends are its own too.
            found = [member.ask(name) for name in _BUCKLING if name in member.book.quantities]
            sizes = [size for size in (length, *found) if isinstance(size, float)]
            self.measures |= {(size, LENGTH) for size in sizes}
            self.bare |= {size / length for size in sizes}

    def has_word(self, word: str) -> bool:
        return word.removesuffix("s") in self.words

    def has_figures(self, text: str) -> bool:
        return all(self._has(float(figure), unit) for figure, unit in _FIGURE.findall(_in_mm(text)))

    def repeats(self, clause: str) -> bool:
        words = re.findall(r"(?<!\w)[a-z]{2,}(?!\w)", _FIGURE.sub(r" \2 ", clause).lower())
        is_known = all(self.has_word(w) or {w, w.removesuffix("s")} & vocabulary.PLAIN for w in words)
        return is_known and self.has_figures(clause) and not (asks(clause) or vocabulary.AMISS.search(clause))

    def _has(self, figure: float, word: str) -> bool:
        try:
            unit = parse_unit(word)
        except BadValue:
            unit = NO_UNIT
        if unit is NO_UNIT:
            return any(math.isclose(figure, own, rel_tol=5e-3) for own in self.bare)
        size = figure * unit.factor
        return any(
            kind == unit.dimension and math.isclose(size, own, rel_tol=5e-3) for own, kind in self.measures
        )
