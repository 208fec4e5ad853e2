"""The forces that a line of text gives with their units, and how each stands to a member's own."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

from is800.model.force_names import FIGURE, FORCE_UNIT
from is800.readers.prose.patterns import lazy

FORCE, MOMENT, SPREAD = "force", "moment", "spread"
MEASURE = lazy(rf"(?<![\w.])({FIGURE}) ?({FORCE_UNIT})")
_WITH_MASSES = lazy(rf"(?<![\w.])({FIGURE}) ?({FORCE_UNIT}|(?:kgs?(?:/m)?|Te)(?![\w/²]))")
_NUMBERS = "one two three four five six seven eight nine ten eleven twelve".split()  # noqa: SIM905
_COUNTS = {word: count for count, word in enumerate(_NUMBERS, 1)} | {"fifteen": 15, "twenty": 20, "fifty": 50}
_SPELT = lazy(rf"\b(?a:({'|'.join(_COUNTS)})|([0-9]+))[ -](?=ton(?:ne)?s?\b)")
_REFERENCE = lazy(r"(?:[A-Z0-9]{1,2}[-/])+[0-9]+[TN]")
_PARTS = lazy(r"(kn|mn|kg|kip|lb|n|mt|t).*?(/m|mm|m)?")
_NEWTONS = {"kn": 1e3, "mn": 1e6, "kg": 9.80665, "kip": 4448.22, "lb": 4.44822, "n": 1.0}
_TONNE = 9806.65
_PER = {"": (FORCE, 1.0), "m": (MOMENT, 1e3), "mm": (MOMENT, 1.0), "/m": (SPREAD, 1e-3)}
# A figure may be rounded by this share, and a load that adds no more than it is too small to matter.
_SLIGHT = 0.01
_AXIAL, _SHEARS, _MOMENTS = ("compression", "tension"), ("Vy", "Vz"), ("Mz", "My", "Mx")


def measures_in(text: str, *, masses: bool = False) -> list[tuple[str, float]]:
    """The kind and the size of each, in N and mm."""
    found = []
    if masses:
        text = _SPELT.sub(lambda count: f"{count[2] or _COUNTS[count[1].lower()]} ", text)
    for figure, unit in (_WITH_MASSES if masses else MEASURE).findall(text):
        stem, per = parts.groups("") if (parts := _PARTS.fullmatch(unit)) else ("kn", "")
        kind, scale = _PER[per.lower()]
        found.append((kind, abs(float(figure.replace(",", ""))) * _NEWTONS.get(stem.lower(), _TONNE) * scale))
    return found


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
