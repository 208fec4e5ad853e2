"""The greatest forces of a member under the edition's extra combinations with earthquake.

Those combinations serve only a few clauses, so they become figures of the member and never its rows.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from numpy.typing import NDArray

from is800.errors import BadValue, Place, listed
from is800.model.case_names import earthquakes_in, terms_in, type_named
from is800.model.load_factors import whole_type
from is800.model.makeup import Parts, Sides, Spot, definition_in
from is800.model.member import Member
from is800.model.rows import Rows
from is800.rulebook import Rulebook

TABLE = "earthquake_combinations"
_COLUMNS = "earthquake_load_columns"
FIGURES = ("amplified_compression", "amplified_tension", "amplified_shear", "gravity_shear")
_ROUNDING = 0.001

Floats = NDArray[np.float64]
Line = Mapping[str, float]
Terms = tuple[tuple[str, float], ...]


@dataclass(frozen=True, slots=True)
class _Case:
    """A design case. `adds_up` if its loads' own forces are known, and may be added in other proportions."""

    name: str
    factors: Mapping[str, float]
    kinds: Mapping[str, str]
    adds_up: bool = False

    def under(self, columns: Mapping[str, str]) -> _Case:
        """With the column that each load takes in place of its type."""
        kinds = {case: whole_type(kind) for case, kind in self.kinds.items()}
        return replace(self, kinds={case: columns.get(kind, kind) for case, kind in kinds.items()})

    def of(self, column: str) -> dict[str, float]:
        own = {case: factor for case, factor in self.factors.items() if factor}
        return {c: f for c, f in own.items() if self.kinds[c] == column}

    def unit(self, column: str) -> Terms:
        """Its loads of one kind, scaled so that the greatest has the factor 1."""
        own = self.of(column)
        most = max(map(abs, own.values()), default=1.0)
        return tuple(sorted((case, round(factor / most, 6)) for case, factor in own.items()))

    def quakes(self) -> set[str]:
        """Its earthquake loads; from the words of its name, if what it holds is not known."""
        return {
            each.upper() for each in self.of("earthquake") or earthquakes_in(self.name) * (not self.factors)
        }

    def follows(self, line: Line, present: set[str]) -> bool:
        sizes = {column: max(map(abs, self.of(column).values()), default=0.0) for column in line}
        is_whole = sum(len(self.of(column)) for column in line) == sum(map(bool, self.factors.values()))
        return is_whole and all(np.isclose(sizes[each], line[each] * (each in present)) for each in line)


def extra_lines(book: Rulebook) -> list[dict[str, float]]:
    return [{name: float(cell or 0) for name, cell in row.values.items()} for row in book.tables[TABLE].rows]


def extra_columns(book: Rulebook) -> dict[str, str]:
    """For each type of load that has no column of its own in those lines, the one that it takes."""
    if _COLUMNS not in book.tables:
        cause = f"{book.edition.name} does not say which column of {TABLE} a crane load takes"
        raise BadValue(cause, f"Add a table named {_COLUMNS}, with the key load_type and the column factor.")
    rows = book.tables[_COLUMNS].rows
    return {
        str(kind): str(row.values["factor"])
        for row in rows
        for cell in row.keys
        for kind in (cell if isinstance(cell, tuple) else ())
    }


def follows_section_12(member: Member) -> bool:
    is_named = "frame_system" in member.values and not member.problems and TABLE in member.book.tables
    return is_named and member.ask("by_section_12") is True


def add_earthquake_forces(member: Member) -> None:
    if "frame_system" in member.rows.names and "frame_system" not in member.values:
        member.blocked.append("frame_system is given by row. Give it once, for the whole member")
    if not follows_section_12(member):
        return
    if member.entry.subject == "member":
        _class_as_strut(member)
    if not len(member.rows):
        return
    table = member.book.tables[TABLE]
    lines = extra_lines(member.book)
    columns = extra_columns(member.book)
    cases = [case.under(columns) for case in _cases(member.rows)]
    present = {"dead", "earthquake"} | {"live" for case in cases if case.of("live")}
    own = [[case for case in cases if case.follows(line, present)] for line in lines]
    extra = list(dict.fromkeys(case.name for each in own for case in each))
    is_extra = np.isin(member.rows.case, [member.rows.case_names.index(name) for name in extra])
    figures = _formed(member.rows, cases, lines)
    how = f"formed by {table.label} from its load cases"
    if figures or _are_all_there(own, cases):
        forces = signed_forces(member, np.flatnonzero(is_extra))
        figures = {name: max(size, figures.get(name, 0.0)) for name, size in _greatest(forces).items()} | {
            name: size for name, size in figures.items() if name == "gravity_shear"
        }
        if extra:
            how = f"the combinations of {table.label}"
            _set_apart(member, cases, extra, table.label)
    for name, size in figures.items():
        _raise_to(member, name, size, replace(member.rows.source, note=how))
    if (
        member.entry.framing
        and "earthquake_drift" not in member.values
        and member.values.get("frame_role") == "column"
    ):
        from is800.model.earthquake_drift import add_drift

        quakes = {case.unit("earthquake") for case in cases if case.adds_up} - {()}
        add_drift(member, member.entry.framing, [dict(each) for each in sorted(quakes)])


def _set_apart(member: Member, cases: Sequence[_Case], extra: Sequence[str], label: str) -> None:
    """A case stays if no ordinary one holds its earthquake, which would otherwise go unchecked."""
    held = {load for case in cases if case.name not in extra for load in case.quakes()}
    apart = [case.name for case in cases if case.name in extra and case.quakes() <= held]
    if kept := [name for name in extra if name not in apart]:
        member.notes.append(
            f"Cases {listed(kept)} are those of {label}, but take every check, "
            "since no ordinary combination is known to hold their earthquake"
        )
    if apart:
        numbers = [member.rows.case_names.index(name) for name in apart]
        member.rows = member.rows.take(np.flatnonzero(~np.isin(member.rows.case, numbers)))
        member.notes.append(f"Cases {listed(apart)} are those of {label}, and serve only its own clauses")


def _raise_to(member: Member, name: str, size: float, place: Place) -> None:
    """A figure that is typed, or is had from a joint's member, must not hide a greater one in the cases."""
    stated = member.values.get(name)
    if isinstance(stated, float) and stated < size * (1 - _ROUNDING):
        del member.values[name]
        member.origins.pop(name, None)
        member.notes.append(f"Its load cases give a greater {name} than was stated, so theirs is used")
    member.set(name, size, place)


def _class_as_strut(member: Member) -> None:
    """An earthquake reverses, so a brace that is listed only in tension is still classed as a strut.

    Nor does a moment, such as that from its own weight, excuse one that is slender as a strut.
    """
    is_pushed = member.rows.acts("compression") or member.values.get("compression")
    if member.ask("concentric_brace") is True:
        found = member.ask("section_class", {"compression": 1.0, "tension": 0.0, "Mz": 0.0, "My": 0.0})
        if found == "slender" or (found is not None and not is_pushed):
            member.set("class_as_strut", found, replace(member.entry.data.place, note="in compression"))


def _spots(rows: Rows, which: NDArray[np.intp]) -> list[Spot]:
    stations = rows.columns.get("station", np.full(len(rows), np.nan))[which].tolist()
    labels = [rows.at[row] if rows.at else "" for row in which.tolist()]
    return list({str(pair): Spot(*pair) for pair in zip(stations, labels, strict=True)}.values())


def _parts(rows: Rows, case: str, spot: Spot) -> Parts | None:
    return next(filter(None, (makeup(case, spot) for makeup in rows.makeups)), None)


def _cases(rows: Rows) -> Iterator[_Case]:
    numbers, firsts = np.unique(rows.case, return_index=True)
    for number, first in zip(numbers.tolist(), firsts.tolist(), strict=True):
        name = rows.case_names[number]
        parts = _parts(rows, name, _spots(rows, np.array([first]))[0])
        known = parts or definition_in(rows.makeups, name)
        told = known or Parts(terms_in(name), {})
        kinds = {case: told.kinds.get(case, "") for case in told.factors}
        kinds = {case: type_named(kind or case, is_term=not known) or kind for case, kind in kinds.items()}
        is_plain = parts is not None and parts.is_linear and not parts.rest
        is_plain = is_plain and bool(told.kinds or not told.doubt)
        yield _Case(name, told.factors, kinds, is_plain and all(kinds.values()))


def loads_in(rows: Rows) -> set[str]:
    """The types of load that its cases are known to hold."""
    return {case.kinds[load] for case in _cases(rows) for load in case.factors}


def _are_all_there(own: Sequence[Sequence[_Case]], cases: Sequence[_Case]) -> bool:
    """Each line must hold every earthquake that any case has, in both senses."""
    wanted = {case.unit("earthquake") for case in cases} - {()}
    named = {load for case in cases for load in case.quakes()}
    wanted |= {tuple((load, -factor) for load, factor in terms) for terms in wanted}
    return bool(wanted) and all(
        {case.unit("earthquake") for case in each} >= wanted
        and {load for case in each for load in case.quakes()} >= named
        for each in own
    )


def signed_forces(member: Member, which: NDArray[np.intp]) -> Floats:
    """The axial force, positive in compression, and the shear."""
    pushed, pulled, shear = (
        np.nan_to_num(
            member.rows.columns.get(name, np.full(len(member.rows), np.nan))[which],
            nan=float(member.values.get(name, 0.0)),
        )
        for name in ("compression", "tension", "Vy")
    )
    return np.array([pushed - pulled, shear])


def _greatest(forces: Floats) -> dict[str, float]:
    axial, shear = forces
    sizes = (axial, -axial, abs(shear))
    return {name: float(size.max(initial=0.0)) + 0.0 for name, size in zip(FIGURES, sizes, strict=False)}


def _formed(rows: Rows, cases: Sequence[_Case], lines: Sequence[Line]) -> dict[str, float]:
    """Empty unless every load that could take part is known. Loads act together as in the design cases."""
    known = [case for case in cases if case.adds_up]
    loads = {load for case in known for load in case.factors}
    if any(not (case.factors and case.factors.keys() <= loads) for case in cases):
        return {}
    dead, live, quakes = ({case.unit(each) for case in known} for each in ("dead", "live", "earthquake"))
    # In one line live and crane loads have unlike factors, but here each counts in full.
    dead, live = ({tuple((c, float(np.sign(f))) for c, f in own) for own in sets} for sets in (dead, live))
    if not (quakes - {()}) or not (forces := _load_forces(rows, known)):
        return {}
    nothing = np.zeros_like(next(iter(forces.values())))

    def total(terms: Terms) -> Floats:
        return sum((factor * forces[case] for case, factor in terms), nothing)

    weights = [
        line["dead"] * total(own) + line["live"] * total(imposed)
        for line in lines
        for own, imposed in product(dead - {()} or {()}, live)
    ]
    factors = np.repeat([line["earthquake"] for line in lines], len(weights) // len(lines))
    sums = [
        weight + sense * factor * total(quake)
        for weight, factor in zip(weights, factors, strict=True)
        for quake, sense in product(quakes - {()}, (1, -1))
    ]
    return _greatest(np.hstack(sums)) | {"gravity_shear": float(abs(np.hstack(weights)[1]).max())}


def _load_forces(rows: Rows, cases: Sequence[_Case]) -> dict[str, Floats]:
    """Each load's axial force and shear at every point; empty if one is lacking anywhere."""
    holders: dict[str, str] = {}
    for case in sorted(cases, key=lambda each: -len(each.factors)):
        holders |= {load: case.name for load in case.factors if load not in holders}
    numbers = [rows.case_names.index(case.name) for case in cases]
    found: dict[str, list[tuple[float, float]]] = {load: [] for load in holders}
    for spot in _spots(rows, np.flatnonzero(np.isin(rows.case, numbers))):
        here: dict[str, Sides] = {}
        for name in dict.fromkeys(holders.values()):
            if (parts := _parts(rows, name, spot)) is None:
                return {}
            here |= parts.forces
        for side, load in product(range(max(map(len, here.values()))), holders):
            own = here[load][min(side, len(here[load]) - 1)]
            pushed, pulled, shear = np.nan_to_num([own.get(n, 0.0) for n in ("compression", "tension", "Vy")])
            found[load].append((pushed - pulled, shear))
    return {load: np.array(each).T for load, each in found.items()}
