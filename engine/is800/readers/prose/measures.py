"""The one reader of a force in prose, whatever file it stands in, and how it stands to a member's own."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from is800.model.force_names import FIGURE, FORCE_UNIT
from is800.readers.prose.number_words import NUMBER_IN_WORDS, value_of
from is800.readers.prose.patterns import lazy

FORCE, MOMENT, SPREAD, PRESSURE = "force", "moment", "spread", "pressure"
# A force as `in_figures` leaves it.
MEASURE = lazy(rf"(?<![\w.])({FIGURE}) ?({FORCE_UNIT})")
# By its symbol, the spellings of each unit and its size in newtons.
_UNITS = {
    "kN": ("kN|kilo[- ]?newtons?", 1e3),
    "MN": ("MN", 1e6),
    "N": ("N|newtons?", 1.0),
    "kgf": ("kgf", 9.80665),
    "kg": ("kgs?|kilos|kilograms?", 9.80665),
    "t": ("(?:metric )?ton(?:ne)?s?|tonf|tf|MT|Te?", 9806.65),
    "kip": ("kips?", 4448.22),
    "lb": ("lb[sf]?", 4.44822),
}
_METRE, _BY = "(?:met(?:re|er)s?|mtrs?|m)", "(?: ?/ ?| per )"
# What may follow the unit: its spellings, its symbol, the kind of load and the factor to N and mm.
_PER = {
    "area": (rf"{_BY}(?:m\^?[2²]|sq(?:uare|\.)? ?(?:mt|{_METRE}))", "/m2", PRESSURE, 1e-6),
    "run": (rf"{_BY}(?:rmt?|(?:running )?{_METRE}(?: run)?)", "/m", SPREAD, 1e-3),
    "mm": ("[-. ·]?mm", ".mm", MOMENT, 1.0),
    "m": ("[-. ·]?m|[- ]met(?:re|er)s?", ".m", MOMENT, 1e3),
}
_GIVEN = lazy(
    rf"(?:(?:(?<![\w.])|(?<=[0-9 ]x))(?P<figure>(?![-+]){FIGURE}\.?|\.[0-9]{{1,12}})(?: |-(?=ton))?"
    rf"|(?P<words>{NUMBER_IN_WORDS})[ -](?![TN]\b))(?:(?P<kPa>kPa)"
    rf"|(?:{'|'.join(f'(?P<{name}>{unit[0]})' for name, unit in _UNITS.items())})"
    rf"(?:{'|'.join(f'(?P<{name}>{per[0]})' for name, per in _PER.items())})?)"
    rf"(?![\w/²^]|\.m|{_BY}(?:sq|cu|[cm]m|m[3³]|day|hour))"
)
_REFERENCE = lazy(r"(?:[A-Z0-9]{1,2}[-/])+[0-9]+[TN]")
# A figure may be rounded by this share, and a load that adds no more than it is too small to matter.
_SLIGHT = 0.01
_AXIAL, _SHEARS, _MOMENTS = ("compression", "tension"), ("Vy", "Vz"), ("Mz", "My", "Mx")


class Measure(NamedTuple):
    """`size` is in N and mm, and `figure` is in `unit`."""

    kind: str
    size: float
    figure: float
    unit: str


def _measure(found: re.Match[str]) -> Measure:
    figure = (
        value_of(found["words"]) if found["words"] else float(found["figure"].replace(",", "").rstrip("."))
    )
    unit = next(filter(found.group, _UNITS), "kN")
    per = "area" if found["kPa"] else next(filter(found.group, _PER), "")
    _, symbol, kind, scale = _PER.get(per, ("", "", FORCE, 1.0))
    return Measure(kind, figure * _UNITS[unit][1] * scale, figure, unit + symbol)


def every_measure(text: str) -> list[Measure]:
    """Forces, moments, masses, and loads along a length or over an area."""
    return list(map(_measure, _GIVEN.finditer(text)))


def in_figures(text: str) -> str:
    """With each force in figures and symbols, so that `sixty kN per metre` is searched as `60 kN/m`."""

    def plainly(found: re.Match[str]) -> str:
        own = _measure(found)
        if own.unit.startswith("lb"):
            return f"{own.figure / 1000:f} {own.unit.replace('lb', 'kip')}"
        return found[0] if MEASURE.fullmatch(found[0]) else f"{own.figure:.15g} {own.unit}"

    return _GIVEN.sub(plainly, text)


def measures_in(text: str, *, masses: bool = False) -> list[tuple[str, float]]:
    """The kind and the size of each that one member could have."""
    found = (each for each in every_measure(text) if masses or each.unit.split("/")[0] != "kg")
    return [(each.kind, each.size) for each in found if each.kind != PRESSURE]


def has_measure(text: str) -> bool:
    """Whether it gives a force or a mass. `ST-12T` is a reference."""
    return not _REFERENCE.fullmatch(text) and bool(measures_in(text[:2000], masses=True))


class OwnForces:
    """`figures` gives the sizes that a member has for some quantities."""

    def __init__(self, figures: Callable[[Sequence[str]], Sequence[float]], forces: Sequence[str]) -> None:
        def sizes(names: Sequence[str]) -> list[float]:
            return [size for size in map(abs, figures(names)) if size > 0]

        self.span = span = max(sizes(["length"]), default=0)
        self.axial, self.shears, self.moments = map(sizes, (_AXIAL, _SHEARS, _MOMENTS))
        # The loads that give its greatest shear and moment on a simple span: at the middle, or spread.
        across = [2 * max(self.shears, default=0)]
        across += [share * max(self.moments, default=0) / span for share in (4, 8) if span]
        self.sizes = {
            FORCE: [*sizes([name for name in forces if name not in _MOMENTS]), *across],
            MOMENT: self.moments,
            SPREAD: [load / span for load in across if span],
        }

    def has(self, kind: str, size: float) -> bool:
        return not size or any(math.isclose(size, own, rel_tol=_SLIGHT) for own in self.sizes[kind])

    def could_include(self, kind: str, size: float) -> bool:
        return size <= (1 + _SLIGHT) * max(self.sizes[kind], default=0) or self.dwarfs(kind, size)

    def dwarfs(self, kind: str, size: float) -> bool:
        """Whether it would add next to nothing: across a member that bends, or along one that does not."""
        moment = max(self.moments, default=0)
        if kind == MOMENT:
            return size <= _SLIGHT * moment
        load = size * self.span if kind == SPREAD else size
        if moment and self.span:
            return load * self.span / (8 if kind == SPREAD else 4) <= _SLIGHT * moment
        return load <= _SLIGHT * max([*self.axial, *self.shears], default=0)
