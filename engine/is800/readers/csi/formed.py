"""Sums of an export's cases that are formed here, to see whether its combinations fall short of them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from is800.errors import listed
from is800.model.axial import axial_columns
from is800.model.entry import Ceiling, Entry, LoneLoad, Unused, braced
from is800.model.rows import Rows
from is800.readers.csi.forces import design_rows
from is800.readers.csi.tracing import peaks

Sums = Mapping[str, Mapping[str, float]]

_BENDING = ("Vy", "Vz", "Mx", "My", "Mz")
# Exported figures are rounded.
_ROUNDING = 1.02
_CURE = "or list the cases to be checked under 'cases:' in a project file"


def formed(rows: Rows, sums: Sums) -> Rows | None:
    """The rows of those sums whose cases a frame has, all at the same stations."""
    numbers = {name: number for number, name in enumerate(rows.case_names)}
    cases = dict.fromkeys(case for factors in sums.values() for case in factors if case in numbers)
    own = {case: np.flatnonzero(rows.case == numbers[case]) for case in cases}
    own = {case: each for case, each in own.items() if len(each)}
    sums = {name: factors for name, factors in sums.items() if factors and factors.keys() <= own.keys()}
    if not sums or len(set(map(len, own.values()))) > 1:
        return None
    index = np.array(list(own.values()))
    if "station" in rows.columns and np.ptp(rows.columns["station"][index], axis=0).max() > 1:
        return None
    weights = np.array([[factors.get(case, 0.0) for case in own] for factors in sums.values()])
    total = {
        name: (weights @ np.nan_to_num(rows.columns[name][index])).ravel()
        for name in rows.columns.keys() & {"compression", "tension", *_BENDING}
    }
    found = rows.take(np.tile(index[0], len(sums)))
    pushed = total.pop("compression", np.zeros(len(found))) - total.pop("tension", 0.0)
    found.columns |= total | axial_columns(pushed)
    found.case, found.case_names = np.repeat(np.arange(len(sums), dtype=np.int32), index.shape[1]), list(sums)
    return design_rows(found, sums, ())


def hold_to(entry: Entry, rows: Rows, doubt: str) -> None:
    """`doubt` has `{ratio}`, and any other braces are the user's own."""
    doubt = braced(doubt)
    if top := entry.ceiling:
        entry.ceiling = Ceiling(top.rows.joined(rows), f"{top.doubt} Besides, {doubt}")
    elif entry.rows:
        entry.ceiling = Ceiling(entry.rows.joined(rows), doubt)


def hold_to_definitions(entry: Entry, rows: Rows, sums: Sums) -> None:
    """Tables from two runs may hold a combination that is older than its cases."""
    if own := formed(rows, sums):
        exported = peaks(rows)
        if short := [n for n, size in peaks(own).items() if size > _ROUNDING * exported.get(n, size) + 10]:
            doubt = (
                f"the forces of {listed(short, 4)} are less than the definition makes of the exported cases, "
                f"which gives {{ratio}}. Export all the tables from one run, {_CURE}."
            )
            hold_to(entry, design_rows(own, short, ()) or own, doubt)


def hold_to_gravity(entry: Entry, rows: Rows, sums: Sums) -> None:
    """Combinations with no definitions may only scale or envelop the dead and live cases."""
    if entry.rows and (own := formed(rows, sums)):
        name, size = max(peaks(own).items(), key=lambda each: each[1])
        if size > _ROUNDING * max(peaks(entry.rows).values()):
            doubt = (
                f"no exported combination is as heavy as {name}, which gives {{ratio}}. "
                f"Export the factored combinations with their definitions, {_CURE}."
            )
            hold_to(entry, own, doubt)


def open_envelopes(entry: Entry, rows: Rows, lone: Sequence[LoneLoad], sums: Sums) -> None:
    """Gives the member the sums within its envelopes that `lone` would add up. They have no rows."""
    if not (entry.rows and sums):
        return
    own = formed(rows, sums)
    if own and len(own.case_names) == len(sums):
        own.makeups = (partial(rows.parts, sums),)
        entry.rows = entry.rows.joined(own)
        return
    # No part is larger than the envelope.
    count = max(len({each.rivalry for each in lone}), 2)
    forces = entry.rows.columns.keys() & {"compression", "tension", *_BENDING}
    most = replace(
        entry.rows, columns=entry.rows.columns | {n: count * entry.rows.columns[n] for n in forces}
    )
    names = listed([f"'{name}'" for name in sums], 4)
    cure = "Export the forces of the single cases too"
    if any(each.use == "bound" for each in lone):
        most.case_names = [f"{count} × {name}" for name in most.case_names]
        doubt = f"{names} are only enveloped, and together they could give {{ratio}}. {cure}, {_CURE}."
        hold_to(entry, most, doubt)
    else:
        reason = f"they are checked one at a time. If they act together the member could fail. {cure}"
        entry.left_out = entry.left_out or (most, Unused(f"the sum of cases {names}", None, reason))
