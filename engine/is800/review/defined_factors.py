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
from is800.review.hidden_failures import show_under, show_under_missing_rows
from is800.rulebook import Rulebook

_GRAVITY = ("dead", "live")


def audit_defined(results: Sequence[MemberResult]) -> list[Finding]:
    """Says beside each pass where a likely correction would undo it."""
    book = results[0].member.book
    source = results[0].member.entry.source
    kinds = source.analysis.kinds if source else {}
    combinations: dict[str, DesignCombination | None] = {}
    for rows in (each.member.entry.rows for each in results):
        for row in np.unique(rows.case, return_index=True)[1].tolist() if rows else ():
            if rows and (name := rows.case_name(row)) not in combinations:
                combinations[name] = _combination(rows, row, book, kinds)
    analysis = Analysis(
        "",
        cases={name: each.place for name, each in combinations.items() if each},
        with_ours=lambda entries, sums: [*filter(None, (_with_sums(e, sums, book) for e in entries))],
        combinations=tuple(filter(None, combinations.values())),
        with_factors=lambda entries, factors: [
            *filter(None, (_refactored(e, factors, book) for e in entries))
        ],
    )
    slips = [*slips_in(analysis, book), *(_reversed(analysis) if book.design_forces == "factored" else ())]
    passes = [each for each in results if each.status == PASS]
    for slip in [each for each in slips if not each.eases][:MOST_SLIPS]:
        show_under(slip, passes)
    # Combinations that were formed from the edition's table lack no row of it.
    defined = [e for e in passes if not e.member.span and "load_types" not in e.member.entry.data.entries]
    show_under_missing_rows(analysis, defined, is_sure=all(combinations.values()))
    return [finding for slip in slips for finding in slip.findings]


def _spot(rows: Rows, row: int) -> Spot:
    station = float(rows.columns["station"][row]) if "station" in rows.columns else np.nan
    return Spot(station, rows.at[row] if rows.at else "")


def _parts(rows: Rows, row: int) -> Parts | None:
    return _parts_at(rows, rows.case_name(row), _spot(rows, row))


def _parts_at(rows: Rows, case: str, spot: Spot) -> Parts | None:
    return next(filter(None, (makeup(case, spot) for makeup in rows.makeups)), None)


def _combination(rows: Rows, row: int, book: Rulebook, known: Mapping[str, str]) -> DesignCombination | None:
    """None for an envelope, and for one with no factor above 1, which is for service."""
    name, place = rows.case_name(row), rows.place(row)
    parts = definition_in(rows.makeups, name) or _parts(rows, row)
    if not parts or parts.doubt or all(abs(factor) <= 1 for factor in parts.factors.values()):
        return None
    kinds = {c: parts.kinds.get(c) or known.get(c) or type_named(c, is_term=True) for c in parts.factors}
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


def _signed(forces: Mapping[str, float], book: Rulebook) -> dict[str, float]:
    own = {name: float(np.nan_to_num(forces[name])) for name in book.forces if name in forces}
    return own | {"compression": own.get("compression", 0.0) - own.pop("tension", 0.0), "tension": 0.0}


def _with_sums(entry: Entry, sums: Sequence[Mapping[str, float]], book: Rulebook) -> Entry | None:
    """Under these sums alone, at the points of its first case. None if a case's forces were not given."""
    if (rows := entry.rows) is None:
        return None
    points = np.flatnonzero(rows.case == rows.case[0]).tolist()
    spots = [_spot(rows, row) for row in points]
    wanted = {case for each in sums for case in each}
    forces: dict[str, list[dict[str, float]]] = {}
    for row in np.unique(rows.case, return_index=True)[1].tolist():
        name = rows.case_name(row)
        known = definition_in(rows.makeups, name) or _parts(rows, row)
        if not (known and known.is_linear and (new := known.factors.keys() & wanted - forces.keys())):
            continue
        along = [parts for spot in spots if (parts := _parts_at(rows, name, spot))]
        for case in new if len(along) == len(spots) else ():
            # Two rows at one station are the two sides of a load there.
            forces[case] = [
                _signed(parts.forces[case][-1 if at and spots[at] == spots[at - 1] else 0], book)
                for at, parts in enumerate(along)
            ]
    if wanted - forces.keys():
        return None
    formed = rows.take(np.tile(points, len(sums)))
    totals = {
        name: np.array([[each.get(case, 0.0) for case in forces] for each in sums])
        @ np.array([[point.get(name, 0.0) for point in own] for own in forces.values()])
        for name in {"compression", *(rows.columns.keys() & book.forces)} - {"tension"}
    }
    columns = {name: total.ravel() for name, total in totals.items()}
    formed = replace(
        formed,
        case=np.repeat(np.arange(len(sums), dtype=np.int32), len(points)),
        case_names=[" + ".join(f"{factor:g} × {case}" for case, factor in each.items()) for each in sums],
        columns=formed.columns | columns | axial_columns(columns["compression"]),
    )
    return replace(entry, rows=formed, ceiling=None, left_out=None, lone_loads=())


def _refactored(entry: Entry, factors: Mapping[str, Mapping[str, float]], book: Rulebook) -> Entry | None:
    """None if the forces of a case in doubt were not given."""
    if (rows := entry.rows) is None:
        return entry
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
            for name, force in _signed(sides[min(side, len(sides) - 1)], book).items():
                if force:
                    columns.setdefault(name, np.zeros(len(rows)))[row] += (
                        factor - parts.factors[case]
                    ) * force
    return replace(entry, rows=replace(rows, columns=rows.columns | columns | axial_columns(pushed)))
