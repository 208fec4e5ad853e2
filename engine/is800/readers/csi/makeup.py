"""What an export's cases and combinations are made of."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import chain, product
from math import prod

from is800.readers.cells import squeezed
from is800.readers.csi.records import Tables

Terms = dict[str, list[tuple[str, float]]]
# The parts that were picked from envelopes, and the factor on each case.
Choice = tuple[tuple[str, ...], dict[str, float]]

_MOST_CHOICES = 200
_STATIC = (
    "Load Case Definitions - Linear Static",
    "Load Case Definitions - Nonlinear Static",
    "Case - Static 1",
)
_COMBINATIONS = ("Load Combination", "Combination Definitions")
_LOADS = (
    "Frame Load",
    "Joint Load",
    "Area Load",
    "Shell Load",
    "Auto Wind",
    "Auto Seismic",
    "Load Pattern Definitions - Auto",
)


class Makeup:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self.cases = _terms(tables, *_STATIC)
        self.combinations = _terms(tables, *_COMBINATIONS)
        self.rows = {r.word("Name", "ComboName"): r for r in reversed(list(tables.rows(*_COMBINATIONS)))}

    def loads_of(self, case: str) -> list[tuple[str, float]]:
        """A case that is not defined is taken to apply the pattern of its own name."""
        return self.cases.get(case, [(case, 1.0)])

    def reach(self, names: Iterable[str]) -> dict[str, float]:
        """Every case and combination within these, with its largest factor. A circle is gone round once."""
        found: dict[str, float] = {}
        waiting: list[tuple[str, float, tuple[str, ...]]] = [(name, 1.0, ()) for name in names]
        while waiting:
            name, factor, above = waiting.pop()
            if factor > found.get(name, 0) and name not in above:
                found[name] = factor
                parts = self.combinations.get(name, ())
                waiting += [(part, factor * abs(share), (*above, name)) for part, share in parts]
        return found

    def patterns(self, names: Iterable[str]) -> dict[str, float]:
        """The load patterns that these cases and combinations apply, each with its largest factor."""
        found: dict[str, float] = {}
        for name, factor in self.reach(names).items():
            for pattern, share in () if name in self.combinations else self.loads_of(name):
                if share:
                    found[pattern] = max(found.get(pattern, 0), factor * abs(share))
        return found

    def largest_factor(self, name: str) -> float:
        return max(self.patterns([name]).values(), default=0)

    def is_envelope(self, name: str) -> bool:
        return self.kind(name) == "envelope"

    def kind(self, name: str) -> str:
        return squeezed(self.rows[name].word("Type", "ComboType")) if name in self.rows else ""

    def choices(self, name: str, above: tuple[str, ...] = ()) -> list[Choice]:
        """The plain sums that a combination stands for. An envelope or an SRSS adds none of its parts."""
        if name not in self.combinations or name in above:
            return [((), {name: 1.0})]
        parts = [
            (part, [(picks, {c: factor * f for c, f in own.items()}) for picks, own in inner])
            for part, factor in self.combinations[name]
            if factor and (inner := self.choices(part, (*above, name)))
        ]
        if self.kind(name) in ("envelope", "srss"):
            return [(picks or (part,), own) for part, inner in parts for picks, own in inner]
        # So many are taken as one sum, which shows no load to be apart.
        is_many = prod(len(inner) for _, inner in parts) > _MOST_CHOICES
        inners = [inner for _, inner in parts]
        found: list[Choice] = []
        for chosen in [tuple(chain(*inners))] if is_many else product(*inners):
            total: dict[str, float] = {}
            for case, factor in (term for _, own in chosen for term in own.items()):
                total[case] = total.get(case, 0.0) + factor
            picked = () if is_many else tuple(pick for picks, _ in chosen for pick in picks)
            found.append((picked, {case: factor for case, factor in total.items() if factor}))
        return found

    def is_plain_sum(self, name: str) -> bool:
        within = [each for each in self.reach([name]) if each in self.combinations]
        return bool(within) and all(self.kind(each) in ("linearadd", "add") for each in within)

    def single_cases(self, names: Iterable[str]) -> list[str]:
        """The cases that these only scale or envelop. Empty if any of them adds loads up."""
        reached = self.reach(names)
        terms = (self.combinations.get(name) or self.loads_of(name) for name in reached)
        if any(len(own) > 1 and not self.is_envelope(name) for name, own in zip(reached, terms, strict=True)):
            return []
        return sorted(name for name in reached if name not in self.combinations)

    def loaded_patterns(self) -> set[str]:
        """Those that the export's tables of loads mention."""
        return {record.word("Load Pattern", "LoadPat", "Name") for record in self.tables.rows(*_LOADS)}

    def without_repeats(self, names: Sequence[str]) -> tuple[list[str], list[str]]:
        """Of cases that will be added up: those that only repeat others, and those that overlap in part."""
        loads = {name: set(self.loads_of(name)) for name in names}
        tries = []
        for sign in (1, -1):
            held: set[tuple[str, float]] = set()
            repeats: list[str] = []
            clashes: list[str] = []
            for name in sorted(names, key=lambda name: sign * len(loads[name])):
                if {pattern for pattern, _ in held}.isdisjoint(pattern for pattern, _ in loads[name]):
                    held |= loads[name]
                else:
                    (repeats if loads[name] <= held else clashes).append(name)
            tries.append((repeats, clashes))
        return min(tries, key=lambda each: len(each[1]))


def _terms(tables: Tables, *titles: str) -> Terms:
    """What each case or combination is made of, and by what factors."""
    terms: Terms = {}
    name = ""
    for record in tables.rows(*titles):
        name = record.word("Name", "ComboName", "Case") or name
        if part := record.word("Load Name", "CaseName", "Load Case/Combo"):
            factor = record.value("", "SF", "Scale Factor", "Load SF")
            terms.setdefault(name, []).append((part, 1.0 if factor is None else factor))
    return terms
