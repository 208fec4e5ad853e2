"""Unfactored forces of a member whose design forces are given too. They may be meant to add."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from functools import reduce

import numpy as np

from is800.errors import BadValue
from is800.model.axial import Floats, axial_columns, netted
from is800.model.combinations import READY
from is800.model.entry import Ceiling, Unused
from is800.model.member import Member
from is800.model.rows import Rows

# Forces that agree this well are of the same loads.
ALIKE = 0.1
_APART = "its unfactored loads were checked apart from its given forces"
_CURE = "If they add, give the whole force, or all the loads, and not both"


def question_further_forces(member: Member, formed: Rows, types: Collection[str]) -> None:
    """`member.rows` are still the given ones. Dead and live loads together can be the whole loading."""
    given, entry = member.rows, member.entry
    if not len(given) or entry.is_ceiling or member.problems:
        return
    if {"dead", "live"} <= set(types) or not set(READY).isdisjoint(types):
        return
    try:
        own, more = _signed(member, given), _signed(member, formed)
    except BadValue:
        return  # the rules name a row that is both pushed and pulled
    if all(name in own and _are_alike(own[name], each) for name, each in more.items()):
        return
    if "load_types" in entry.data.entries or entry.ceiling:
        member.not_used.append(Unused("the sum", formed.source, f"{_APART}. {_CURE}", blocks=True))
        return
    extremes = sorted({int(pick(each)) for each in more.values() for pick in (np.argmin, np.argmax)})
    sums = (_with(given, own, {name: each[row] for name, each in more.items()}) for row in extremes)
    doubt = f"{_APART}, and together they come to {{ratio}}. {_CURE}"
    member.entry = replace(entry, ceiling=Ceiling(reduce(Rows.joined, sums), doubt))


def _signed(member: Member, rows: Rows) -> dict[str, Floats]:
    names = (name for name in member.book.forces if name in rows.columns)
    forces = netted({name: np.nan_to_num(rows.columns[name]) for name in names})
    return {name: each for name, each in forces.items() if each.any()}


def _are_alike(given: Floats, formed: Floats) -> bool:
    peak, other = (each[np.abs(each).argmax()] for each in (given, formed))
    return bool(abs(other - peak) <= ALIKE * abs(peak))


def _with(rows: Rows, own: dict[str, Floats], added: dict[str, float]) -> Rows:
    """Only an axial force has a sense that the two sources are sure to share."""
    columns: dict[str, Floats] = {}
    for name, size in added.items():
        force = own.get(name, np.zeros(len(rows)))
        is_axial = name == "compression"
        columns |= axial_columns(force + size) if is_axial else {name: force + np.copysign(size, force)}
    return replace(rows, columns=rows.columns | columns)
