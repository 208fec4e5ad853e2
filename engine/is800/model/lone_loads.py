"""Bounds a member whose cases name loads that no combination adds, as `WL` beside `1.5(DL+LL)`.

Such a case may be a design case named for its leading load, or a load that was never combined. The member
passes if it would carry either, with any of the other such loads that can act at the same time.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product
from math import prod
from typing import NamedTuple

import numpy as np

from is800.errors import BadValue, listed
from is800.model.axial import Floats, axial_columns, netted
from is800.model.case_names import kinds_in
from is800.model.entry import Ceiling, LoneLoad
from is800.model.makeup import Spot
from is800.model.member import Member
from is800.model.rows import Rows

# With more sums than this for one case, each force is taken at its own extreme instead.
_MOST_SUMS, _MOST_FOR_A_REMARK = 400, 16
# Of a case's largest force. Typed figures are rounded.
_SAME_FORCES = 0.005


class _Sum(NamedTuple):
    """`forces` has a line for each of the member's `rows` that it stands on, and a column for each force."""

    name: str
    rows: list[int]
    forces: Floats


def hold_to_lone_loads(member: Member) -> None:
    entry, rows = member.entry, member.rows
    if not entry.lone_loads or entry.is_ceiling or member.problems or "load_types" in entry.data.entries:
        return
    parts = [each for each in entry.lone_loads if each.use == "part"]
    lone = [
        each for each in entry.lone_loads if each.use == "bound" or (entry.adds_all and each.use == "remark")
    ]
    if not (lone or parts):
        return
    given = {name: rows.columns[name] for name in member.book.forces if name in rows.columns}
    try:
        signed = netted({n: np.nan_to_num(c, nan=float(member.values.get(n, 0.0))) for n, c in given.items()})
    except BadValue:
        return  # the rules name a row that is both pushed and pulled
    if not signed:
        return
    adder = _Adder(rows, signed, _MOST_FOR_A_REMARK if entry.adds_all else _MOST_SUMS)
    found = list(adder.sums(lone))
    doubts = [_doubt(lone, is_imported=entry.imported)] if found else []
    for each, doubt in adder.unfactored(parts):
        found.append(each)
        doubts.append(doubt)
    if not found:
        return
    total = dict(zip(signed, np.vstack([each.forces for each in found]).T, strict=True))
    if "compression" in total:
        total |= axial_columns(total["compression"])
    sums = rows.take(np.array([row for each in found for row in each.rows], dtype=np.intp))
    named = Rows.of([each.name for each in found for _ in each.rows], [], rows.source)
    sums = replace(sums, case=named.case, case_names=named.case_names, columns=sums.columns | total)
    # Rows that were typed in YAML are read again with the entry.
    kept = entry.rows.joined(sums) if entry.rows else sums
    doubt = " Besides, ".join(doubts)
    if entry.imported and (top := entry.ceiling):
        if doubt in top.doubt:
            return
        kept, doubt = kept.joined(top.rows), f"{doubt} Besides, {top.doubt}"
    member.entry = replace(entry, ceiling=Ceiling(kept, doubt))


def _doubt(lone: Sequence[LoneLoad], *, is_imported: bool) -> str:
    names = _braced(listed([f"'{each.case}'" for each in lone], 4))
    others = _braced(listed(list(dict.fromkeys(name for each in lone for name in each.beside)), 3))
    example = f"DL+{lone[0].case}" if kinds_in(lone[0].case) - {"dead", "other"} else "Comb 1"
    cure = "Give the combinations that hold each load; or, if a case is one already, "
    cure += (
        "list it under 'cases:' in a project file"
        if is_imported
        else f"name it so, as in '{_braced(example)}'"
    )
    if all(each.lacks_live for each in lone):
        said = f"no gravity case adds the dead load of {names} to the live load, and adding it gives"
        cure = "Give a combination of all the dead loads with the live load"
    elif all(each.within for each in lone):
        said = f"no combination has the live loads {names} together, and their sum gives"
        cure = "Combine them, or choose 'cases:' in a project file"
    elif len(lone) == 1:
        said = f"case {names} reads as a single load in no combination, and added to {others} it gives"
    else:
        added = f"added to {others} those that can act together" if others else "together they"
        said = f"cases {names} read as single loads in no combination, and {added} give"
    return f"{said} {{ratio}}. {cure}."


def _braced(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")


class _Adder:
    def __init__(self, rows: Rows, signed: Mapping[str, Floats], most: int) -> None:
        self.forces, self.names = np.column_stack(list(signed.values())), list(signed)
        self.makeups, self.most = rows.makeups, most
        station = np.nan_to_num(rows.columns.get("station", np.zeros(len(rows))), nan=-1).tolist()
        self.places = list(zip(station, rows.at or [""] * len(rows), strict=True))
        self.rows: dict[str, list[int]] = {}
        for row in range(len(rows)):
            self.rows.setdefault(rows.case_name(row), []).append(row)

    def sums(self, lone: Sequence[LoneLoad]) -> Iterator[_Sum]:
        """Each combination with the loads that may join it; then each load with those listed after it."""
        lone = [each for each in lone if (each.within or each.case) in self.rows]
        for case in dict.fromkeys(name for each in lone for name in each.beside if name in self.rows):
            yield from self._onto(case, 1.0, [each for each in lone if case in each.beside])
        lone = [each for each in lone if not each.within]
        for number, first in enumerate(lone):
            later = [each for each in lone[number + 1 :] if each.rivalry != first.rivalry]
            yield from self._onto(first.case, first.factor, later)

    def unfactored(self, parts: Sequence[LoneLoad]) -> Iterator[tuple[_Sum, str]]:
        """The factored sum of dead and live loads, where a case is their plain sum and none is that."""
        own = [self.rows.get(each.case, []) for each in parts]
        if len(set(map(len, own))) != 1 or not own[0]:
            return
        plain = self.forces[np.array(own)].sum(axis=0)
        whole = np.tensordot([each.factor for each in parts], self.forces[np.array(own)], axes=1)
        totals = {case: self.forces[self.rows[case]] for case in parts[0].beside if case in self.rows}

        def named(forces: Floats) -> list[str]:
            margin = _SAME_FORCES * np.abs(forces).max(axis=0)
            return [
                n for n, f in totals.items() if f.shape == forces.shape and (abs(f - forces) <= margin).all()
            ]

        if not named(whole) and (found := named(plain)):
            loads = listed([each.case for each in parts], 4)
            said = _braced(f"case '{found[0]}' is just the sum of {loads}, with no load factor")
            cure = "Give the factored combination; or, if the loads are factored, say 'forces_are: factored'."
            yield (
                _Sum(f"{found[0]}, factored", own[0], whole),
                f"{said}, and factored it gives {{ratio}}. {cure}",
            )

    def _onto(self, case: str, factor: float, loads: Sequence[LoneLoad]) -> Iterator[_Sum]:
        """Any load may be absent, and of rivals at most one acts."""
        rows = self.rows[case]
        base = factor * self.forces[rows]
        rivals: dict[str, list[_Sum]] = {}
        for load in loads:
            absent = _Sum("", rows, np.zeros_like(base))
            rivals.setdefault(load.rivalry, [absent]).extend(self._at(rows, load))
        case = case if factor == 1 else f"{factor:g} × {case}"
        if prod(map(len, rivals.values())) > self.most:
            for number, forces in enumerate(_extremes(base, list(rivals.values())), 1):
                yield _Sum(f"{case} with the other loads, extreme {number}", rows, forces)
            return
        for chosen in product(*rivals.values()):
            added = " and ".join(each.name for each in chosen if each.name)
            if added or factor != 1:
                name = f"{case} with {added}" if added else case
                yield _Sum(name, rows, sum((each.forces for each in chosen), base))

    def _at(self, rows: list[int], load: LoneLoad) -> Iterator[_Sum]:
        """Its row at each of these places. One that is at none of them could be at any."""
        if load.within:
            yield from self._part(rows, load)
            return
        own, places = self.rows[load.case], {self.places[row] for row in rows}
        stray = [row for row in own if self.places[row] not in places]
        matches = [[n for n in own if self.places[n] == self.places[row]] for row in rows]
        matches = [here + stray if here else own for here in matches]
        for turn in range(max(map(len, matches))):
            taken = [each[min(turn, len(each) - 1)] for each in matches]
            name = f"{load.case} ({turn + 1})" if turn else load.case
            yield _Sum(name, rows, load.factor * self.forces[taken])

    def _part(self, rows: list[int], load: LoneLoad) -> Iterator[_Sum]:
        """A load that has no rows. If its forces are not known, its whole combination stands in for it."""
        sides = []
        for station, at in (self.places[row] for row in rows):
            spot = Spot(station if station >= 0 else np.nan, at)
            parts = next(filter(None, (makeup(load.within, spot) for makeup in self.makeups)), None)
            if parts is None or load.case not in parts.forces:
                yield from self._at(rows, replace(load, case=load.within, within="", factor=1.0))
                return
            sides.append(parts.forces[load.case])
        for end in (0, -1) if max(map(len, sides)) > 1 else (0,):
            signed = netted(
                {n: np.nan_to_num([own[end].get(n, 0.0) for own in sides]) for n in (*self.names, "tension")}
            )
            yield _Sum(
                load.case + " (2)" * -end,
                rows,
                load.factor * np.column_stack([signed[n] for n in self.names]),
            )


def _extremes(base: Floats, rivals: Sequence[Sequence[_Sum]]) -> Iterator[Floats]:
    """Every pairing of the forces' extremes. A force that keeps its sign has only one that matters."""
    options = [np.array([each.forces for each in own]) for own in rivals]
    least = sum((each.min(axis=0) for each in options), base)
    most = sum((each.max(axis=0) for each in options), base)
    sides = [
        [high] if (low >= 0).all() else [low] if (high <= 0).all() else [low, high]
        for low, high in zip(least.T, most.T, strict=True)
    ]
    return map(np.column_stack, product(*sides))
