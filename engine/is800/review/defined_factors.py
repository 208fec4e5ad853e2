"""The audit of factors for combinations that an export or a project file defines."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from is800.model.axial import axial_columns
from is800.model.case_names import type_named
from is800.model.entry import Entry, Finding
from is800.model.load_factors import type_in_table
from is800.model.makeup import Parts, Spot, definition_in
from is800.model.rows import Rows
from is800.model.source import Analysis, DesignCombination, FactoredLoad
from is800.results import MemberResult
from is800.results.verdicts import PASS
from is800.review.corrections import MOST_SLIPS, Correction, slips_in
from is800.review.hidden_failures import show_under
from is800.rulebook import Rulebook

_GRAVITY = ("dead", "live")


def audit_defined(results: Sequence[MemberResult]) -> list[Finding]:
    """Says beside each pass where a likely correction would undo it."""
    book = results[0].member.book
    combinations: dict[str, DesignCombination | None] = {}
    for rows in (each.member.entry.rows for each in results):
        for row in np.unique(rows.case, return_index=True)[1].tolist() if rows else ():
            if rows and (name := rows.case_name(row)) not in combinations:
                combinations[name] = _combination(rows, row, book)
    analysis = Analysis(
        "",
        combinations=tuple(filter(None, combinations.values())),
        with_factors=lambda entries, factors: [
            *filter(None, (_refactored(e, factors, book) for e in entries))
        ],
    )
    slips = [*slips_in(analysis, book), *(_reversed(analysis) if book.design_forces == "factored" else ())]
    passes = [each for each in results if each.status == PASS]
    for slip in [each for each in slips if not each.eases][:MOST_SLIPS]:
        show_under(slip, passes)
    return [finding for slip in slips for finding in slip.findings]


def _parts(rows: Rows, row: int) -> Parts | None:
    station = float(rows.columns["station"][row]) if "station" in rows.columns else np.nan
    spot = Spot(station, rows.at[row] if rows.at else "")
    return next(filter(None, (makeup(rows.case_name(row), spot) for makeup in rows.makeups)), None)


def _combination(rows: Rows, row: int, book: Rulebook) -> DesignCombination | None:
    """None for an envelope, and for one with no factor above 1, which is for service."""
    name, place = rows.case_name(row), rows.place(row)
    parts = definition_in(rows.makeups, name) or _parts(rows, row)
    if not parts or parts.doubt or all(abs(factor) <= 1 for factor in parts.factors.values()):
        return None
    kinds = {case: parts.kinds.get(case) or type_named(case) for case in parts.factors}
    loads = (FactoredLoad(c, type_in_table(book, k), parts.factors[c], place) for c, k in kinds.items())
    return DesignCombination(name, "", tuple(loads), place)


def _reversed(analysis: Analysis) -> Iterator[Correction]:
    """A minus sign belongs on wind or an earthquake, and not on a weight."""
    wrong = {
        each.case: loads
        for each in analysis.combinations
        if (loads := [load for load in each.loads if load.kind in _GRAVITY and load.factor < 0])
    }
    for name, loads in wrong.items():
        fault = f"Combination {name} has {loads[0].factor:g} on load {loads[0].case}, which turns it upwards"
        finding = Finding("combination_factor", f"{fault}.", loads[0].place)
        factors = {name: {load.case: -load.factor for load in loads}}
        yield Correction(analysis, [finding], "a plus sign, as a weight takes", False, fault, factors)


def _refactored(entry: Entry, factors: Mapping[str, Mapping[str, float]], book: Rulebook) -> Entry | None:
    """None if the forces of a case in doubt were not given."""
    if (rows := entry.rows) is None:
        return entry

    def signed(forces: Mapping[str, float]) -> dict[str, float]:
        own = {name: float(np.nan_to_num(forces[name])) for name in book.forces if name in forces}
        return own | {"compression": own.get("compression", 0.0) - own.pop("tension", 0.0), "tension": 0.0}

    columns = {name: np.nan_to_num(rows.columns[name]) for name in book.forces if name in rows.columns}
    pushed = columns.pop("compression", np.zeros(len(rows))) - columns.pop("tension", 0.0)
    columns["compression"] = pushed
    met: dict[tuple[str, float], int] = {}
    for row in (row for row in range(len(rows)) if rows.case_name(row) in factors):
        if (parts := _parts(rows, row)) is None or not parts.is_linear:
            return None
        # Two rows at one station are the two sides of a load there.
        point = rows.case_name(row), float(rows.columns["station"][row]) if "station" in rows.columns else 0
        side = met[point] = met.get(point, -1) + 1
        for case, factor in factors[rows.case_name(row)].items():
            sides = parts.forces[case]
            for name, force in signed(sides[min(side, len(sides) - 1)]).items():
                if force:
                    columns.setdefault(name, np.zeros(len(rows)))[row] += (
                        factor - parts.factors[case]
                    ) * force
    return replace(entry, rows=replace(rows, columns=rows.columns | columns | axial_columns(pushed)))
