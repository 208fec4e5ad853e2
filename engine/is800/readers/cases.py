"""Which load cases are checked, and how unfactored ones are combined, as the project file says."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from difflib import get_close_matches
from functools import partial

import numpy as np
from numpy.typing import NDArray

from is800.errors import BadValue, Place, Problem, listed, nearest
from is800.language.nodes import Map, Node, Seq, Text, respelt
from is800.model.axial import axial_columns, netted
from is800.model.case_names import is_one_load, kinds_in, looks_combined, looks_primary, says_unfactored
from is800.model.combinations import READY
from is800.model.entry import Entry, Finding, Unused
from is800.model.rows import Rows
from is800.readers.case_names import LATERAL, dead_apart, is_more_dead, kind_in, loads_apart, lone_loads
from is800.readers.case_roles import Role, role_of
from is800.readers.project import Project, names_case, whole_case
from is800.readers.typed_cases import only_unfactored
from is800.rulebook import Rulebook

__all__ = ["cases_in", "choose_cases", "listed", "looks_primary", "only_cases", "rows_of", "unchosen"]


def cases_in(rows: Rows) -> list[str]:
    return [rows.case_names[number] for number in sorted(set(rows.case.tolist()))]


def rows_of(rows: Rows, cases: Collection[str]) -> NDArray[np.intp]:
    return np.flatnonzero(np.array([name in cases for name in rows.case_names], dtype=np.bool_)[rows.case])


def only_cases(rows: Rows, cases: Collection[str]) -> Rows | None:
    kept = rows_of(rows, cases)
    return rows if len(kept) == len(rows) else rows.take(kept) if len(kept) else None


def choose_cases(
    entries: list[Entry], project: Project, book: Rulebook, findings: list[Finding], problems: list[Problem]
) -> None:
    """Changes the entries in place. Each reader has already left out the cases that are not listed."""
    if not (project.cases or project.load_types or project.combinations):
        _stop_unfit_cases(entries, book)
        return
    met: dict[str, None] = {}
    unused: dict[str, None] = {}
    alike = set(_like_those_chosen(project, book))
    for entry in entries:
        typed = _typed_cases(entry)
        met |= dict.fromkeys(filter(None, typed))
        if project.cases and all(map(project.lists, typed)):
            entry.lacks.pop("load_types", None)
        if own := [case for case in dict.fromkeys(entry.unchosen) if case in alike]:
            entry.not_used += (unchosen(own, project.cases[0].place),)
        if entry.rows is None:
            _give_types(entry, typed, project)
            continue
        cases = cases_in(entry.rows)
        met |= dict.fromkeys(cases)
        if entry.imported and entry.lone_loads:
            # Cases that the user lists are checked as they stand, but a failing sum is still worth a line.
            lone = () if project.combinations or project.load_types else entry.lone_loads
            entry.lone_loads = tuple(replace(each, use="remark") for each in lone)
        if project.combinations:
            idle = [case for case in cases if not project.combines(case) and not project.lists(case)]
            unused |= dict.fromkeys(idle)
            # With 'cases:' the user has said what else is to be checked.
            entry.not_used += () if project.cases else tuple(_uncombined(entry.rows, idle, book))
            reason = "the cases were added up as 'combinations:' says"
            kinds = {kind.place: None for case in cases if (kind := project.load_type(case))}
            entry.not_used += tuple(Unused("load_types", place, reason) for place in list(kinds)[:1])
            if entry.ceiling and any(map(project.combines, cases)):
                entry.blocked += ("its forces are known only in part, so they cannot be combined afresh",)
            try:
                entry.rows = _combined(entry.rows, cases, project, book)
            except BadValue as fault:
                entry.blocked, entry.rows = (*entry.blocked, str(fault)), None
            entry.blocked += () if project.cases else tuple(_unfit_combinations(entry, project, book))
            continue
        types: dict[str, Node] = {case: kind for case in cases if (kind := project.load_type(case))}
        if types:
            place = next(iter(types.values())).place
            known = entry.data.entries.get("load_types")
            given = known.merged(Map(types, place)) if isinstance(known, Map) else Map(types, place)
            entry.data = entry.data.merged(Map({"load_types": given}, place))
            entry.blocked += tuple(_mistyped(cases, project))
    if unused:
        message = f"These cases are in no combination, and were not checked: {listed(list(unused))}."
        findings.append(Finding("uncombined_cases", message, next(iter(project.combinations.values()))[1]))
    problems += _unmatched(project, list(project.cases_seen | met))


def unchosen(cases: Sequence[str], place: Place | None) -> Unused:
    """The user's own choice stops no pass, but it may be a slip."""
    reason = "it looks like those that are checked, but the project file's 'cases:' leaves it out"
    return Unused(f"case {listed(list(cases), 6)}", place, reason)


def _like_those_chosen(project: Project, book: Rulebook) -> list[str]:
    """A table's cases that `cases:` leaves out, and that are named as combinations or much as the chosen."""
    chosen = {_series(case) for case in project.cases_seen if project.lists(case)}
    factored = book.design_forces == "factored"
    return [
        case
        for case in (project.left_out if chosen else ())
        if (not looks_primary(case) and says_unfactored(case) != factored) or _series(case) in chosen
        if (not case.isdecimal() and looks_combined(case, factored=factored))
        or get_close_matches(_series(case), chosen, 1, 0.75)
    ]


def _series(case: str) -> str:
    """ULS 3 and USL12 are of one series, and so are 101 and 140. 201 is of another."""
    if case.isdecimal():
        return chr(ord("A") + int(case[-4:]) // 100)
    return "".join(sorted(re.findall("[a-z]", case.lower())))


def _stop_unfit_cases(entries: list[Entry], book: Rulebook) -> None:
    """A table may list a member's dead and live loads only apart, or give it nothing but service cases."""
    lists = {id(entry.rows.case_names): entry.rows.case_names for entry in entries if entry.rows is not None}
    names = (name for name in set[str]().union(*lists.values()) if not name.startswith("#"))
    single = (Role.LOAD, Role.UNKNOWN)
    if not any(
        role_of(n) in single or is_one_load(n) or says_unfactored(n) or is_more_dead(n) for n in names
    ):
        return
    for entry in entries:
        if entry.rows is None or entry.imported or entry.listing or "load_types" in entry.data.entries:
            continue
        factored = book.design_forces == "factored" and "forces_are" not in entry.data.entries
        cases, known = cases_in(entry.rows), {each.case for each in entry.lone_loads}
        entry.lone_loads += tuple(
            each for each in lone_loads(cases, book, factored=factored) if each.case not in known
        )
        if apart := loads_apart(cases, factored=factored):
            entry.blocked += (
                f"its cases ({listed(apart, 4)}) read as single loads, and nothing adds them up. Add a "
                "column 'load type'; or, if they are combinations, name them in a project file's 'cases:'.",
            )
        elif factored:
            entry.blocked += (only_unfactored(cases, book),) if all(map(says_unfactored, cases)) else ()


def _uncombined(rows: Rows, cases: list[str], book: Rulebook) -> Iterator[Unused]:
    """The cases that load this member, and that the project's combinations leave out."""
    reason = "it is in none of the combinations. Add it to one, with the factor 0 if it is not to act"
    actions = [
        column
        for name, column in rows.columns.items()
        if name in book.forces or (book.rules[name].input == "load" and name != "station")
    ]
    told = set()
    for case in cases:
        own, whole = rows_of(rows, {case}), whole_case(case)
        if whole not in told and any(np.nan_to_num(column[own]).any() for column in actions):
            told.add(whole)
            yield Unused(f"case {whole}", rows.place(int(own[0])), reason, blocks=True)


def _unfit_combinations(entry: Entry, project: Project, book: Rulebook) -> Iterator[str]:
    """The project's own combinations may never add the dead load to the rest, or never factor it."""
    sums = [{case: f for case, f in factors.items() if f} for factors, _ in project.combinations.values()]
    cases = list(dict.fromkeys(case for each in sums for case in each))
    place = next(iter(project.combinations.values()))[1]
    is_factored = book.design_forces == "factored"
    if all(len(each) < 2 for each in sums) and (apart := loads_apart(cases, factored=is_factored)):
        yield f"no combination ({place}) adds up {listed(apart, 4)}, which act together. Write one that does."
    elif apart := dead_apart(sums, kind_in):
        yield f"no combination ({place}) adds {listed(apart, 4)} to the live load. Write one that does."
    elif (
        is_factored
        and "forces_are" not in entry.data.entries
        and all(abs(factor) <= 1 for each in sums for factor in each.values())
        and cases
        and all(map(looks_primary, cases))
    ):
        yield (
            f"no combination ({place}) has a factor above 1, and {book.edition.name} checks factored forces. "
            "Give the factors; or, if the cases are factored already, say 'forces_are: factored'."
        )


def _typed_cases(entry: Entry) -> list[str]:
    """The case of each row of forces that is typed in YAML, which is empty where it names none."""
    forces = entry.data.entries.get("forces")
    rows = [row for row in forces.items if isinstance(row, Map)] if isinstance(forces, Seq) else []
    names = (respelt(row, ("case",)).entries.get("case") for row in rows)
    return list(dict.fromkeys(name.text if isinstance(name, Text) else "" for name in names))


def _give_types(entry: Entry, cases: list[str], project: Project) -> None:
    """Forces typed in YAML take the project's load types, if it has one for each of their cases."""
    if not cases or "load_types" in entry.data.entries:
        return
    place = entry.data.entries["forces"].place
    types: dict[str, Node] = {case: kind for case in cases if (kind := project.load_type(case))}
    single = [case for case in types if (kind := project.load_type(case)) and kind.text.lower() not in READY]
    if single and len(types) == len(cases) and not project.combinations:
        entry.data = entry.data.merged(Map({"load_types": Map(types, place)}, place))
        entry.lacks.pop("load_types", None)
        entry.lone_loads = ()
        entry.blocked += tuple(_mistyped(cases, project))
        return
    for case in cases:
        if project.combines(case) and not project.lists(case):
            reason = "'combinations:' reaches only tables and imports. Give this member its own 'load_types:'"
        elif case in single:
            reason = "not all of this member's cases are combined by type. Give it its own 'load_types:'"
        else:
            continue
        entry.not_used += (Unused(f"what the project file says of case {case}", place, reason, blocks=True),)


def _mistyped(cases: list[str], project: Project) -> Iterator[str]:
    """The pattern `W*` is meant for wind, and also catches `WALL`."""
    for case in cases:
        patterns = (pattern for pattern in project.load_types if names_case(pattern, case))
        if any("*" not in each for each in patterns) or not (kind := project.load_type(case)):
            continue
        if kind.text.lower() in READY or role_of(case) is not Role.LOAD:
            continue
        if LATERAL.isdisjoint(kinds_in(kind.text)) != LATERAL.isdisjoint(kinds_in(case)):
            yield (
                f"a pattern ({kind.place}) makes case {case} a load of type {kind.text}, but its name says "
                "otherwise. Give that case its type by name."
            )


def _unmatched(project: Project, cases: list[str]) -> list[Problem]:
    """A slip in the name of a case must not leave a load out."""
    named: list[tuple[str, Place]] = [(pattern.text, pattern.place) for pattern in project.cases]
    named += [(pattern, kind.place) for pattern, kind in project.load_types.items()]
    named += [(case, place) for factors, place in project.combinations.values() for case in factors]
    return [
        Problem(place, f"no load case matches '{pattern}'", nearest(pattern, cases) if cases else "")
        for pattern, place in named
        if not any(names_case(pattern, case) for case in cases)
    ]


def _combined(rows: Rows, cases: list[str], project: Project, book: Rulebook) -> Rows | None:
    """The project's own combinations, after any cases that it lists to be checked as they stand."""
    where = {rows.case_names[n]: np.flatnonzero(rows.case == n) for n in np.unique(rows.case).tolist()}
    signed = netted({name: np.nan_to_num(rows.columns[name]) for name in book.forces if name in rows.columns})
    result = only_cases(rows, set(filter(project.lists, cases)))
    for name, (factors, place) in project.combinations.items():
        terms, named = [], dict[str, float]()
        for pattern, factor in factors.items():
            if not (found := [where[case] for case in cases if names_case(pattern, case)]):
                raise BadValue(
                    f"combination {name} needs case {pattern}, and this member has no forces for it"
                )
            if len(found) > 1:
                cause = f"in combination {name}, '{pattern}' matches {len(found)} cases, which could cancel"
                raise BadValue(cause, "Name each case that acts, with a combination for each alternative.")
            terms.append((found[0], factor))
            case = rows.case_name(int(found[0][0]))
            named |= {case: named.get(case, 0.0) + factor} if factor else {}
        if not terms:
            continue
        _check_alike(rows, [own for own, _ in terms], name, book)
        formed = rows.take(terms[0][0])
        formed = replace(formed, case=np.zeros(len(formed), dtype=np.int32), case_names=[name])
        formed.makeups = (partial(rows.parts, {name: named}),)
        formed.columns |= {
            force: sum(column[own] * f for own, f in terms) + np.zeros(len(formed))
            for force, column in signed.items()
        }
        if "compression" in signed:
            formed.columns |= axial_columns(formed.columns["compression"])
        formed.derived |= dict.fromkeys(formed.columns.keys() & book.forces, f"combined as {place.file} says")
        result = formed if result is None else result.joined(formed)
    return result


def _check_alike(rows: Rows, terms: list[NDArray[np.intp]], name: str, book: Rulebook) -> None:
    """Only forces at the same points of the member can be added."""
    first = terms[0]
    others = [column for key, column in rows.columns.items() if key not in book.forces]
    for own in terms[1:]:
        alike = len(own) == len(first) and all(np.allclose(c[own], c[first], equal_nan=True) for c in others)
        if not alike or (rows.at and [rows.at[n] for n in own] != [rows.at[n] for n in first]):
            raise BadValue(f"the cases of combination {name} do not give forces at the same points")
