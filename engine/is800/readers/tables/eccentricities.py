"""A column of eccentricities, which becomes the moment of each row's axial force."""

from __future__ import annotations

import re
from dataclasses import replace

from is800.language.units import parse_unit
from is800.model.words.borrowed import Borrowed
from is800.model.words.units import kind_of_unit
from is800.readers.cells import Cell, squeezed
from is800.readers.headings import AXIAL, IGNORED, Heading, unit_in
from is800.readers.tables.figures import is_nil
from is800.readers.tables.layout import Layouts, Table
from is800.readers.tables.own_results import is_capacity

_LEVER = r"(?:load)?ecc(?:entricity)?(?:of(?:the)?load)?(.*)"
# Along an axis, ez and ex all mean different things in different offices.
_AXES = {
    "Mz": r"e?(?:about|from)?(?:the)?(?:major|strong)(?:axis)?|(?:about|from)zz?(?:axis)?",
    "My": r"e?(?:about|from)?(?:the)?(?:minor|weak)(?:axis)?|(?:about|from)yy?(?:axis)?",
}
_UNSURE = r"e?(?:along|in|about)?(?:major|minor|[xyz]{1,2})?(?:axis|direction)?"
_EVEN = r"(?i)(?:SHS|CHS)\b.*|[0-9]+ ?NB\b.*"
_FIGURE = r"[-+]?[0-9]+(?:\.[0-9]+)?"
_N_MM_IN_KNM = 1e6


def claim_levers(table: Table) -> dict[int, Heading]:
    """Names each as its moment, which the other headings may depend on. Returns them as they were typed."""
    found = {
        n: match[1]
        for n, each in enumerate(table.headings)
        if not (each.name or each.is_mapped) and kind_of_unit(each.unit) == "length"
        if (match := re.fullmatch(_LEVER, squeezed(each.stem)))
    }
    section = table.find("section")
    if table.sheet.rest or not found or table.find("joint") is not None:
        return {}
    names = [""] if section is None else table.column(section).values()
    is_even = len(found) == 1 and all(re.fullmatch(_EVEN, name) for name in names)
    levers = {}
    for index, rest in found.items():
        heading = table.headings[index]
        name = next((name for name, own in _AXES.items() if re.fullmatch(own, rest)), "")
        if not (name or re.fullmatch(_UNSURE, rest)):
            continue
        if all(_figure(text, table) == 0 for text in table.column(index).values()):
            table.headings[index] = replace(heading, is_passed=True, is_mapped=True)
        elif name or is_even:
            levers[index] = heading
            name = name or "Mz"
            table.headings[index] = replace(heading, stem=name, name=name, unit="kNm", is_mapped=True)
        else:
            cure = (
                "Head it 'Eccentricity about major axis' or '... minor axis', or give the moment as Mz or My."
            )
            _refuse(table, index, "does not say about which axis it bends the member", cure)
    return levers


def fill_levers(table: Table, levers: dict[int, Heading], layouts: Layouts) -> None:
    """Only where the table has one force, so that no other could be the load that is off centre."""
    if not levers:
        return
    forces = [n for n, each in enumerate(table.headings) if n not in levers and _is_action(each, layouts)]
    force = table.headings[forces[0]] if len(forces) == 1 else Heading("", "")
    is_sole = force.name in (AXIAL, "compression", "tension") and unit_in(force.unit) and not force.case
    for index, typed in levers.items():
        if not is_sole or table.find("station") is not None:
            why = "is read only beside one axial force with its unit, and no other force, moment or station"
            _refuse(table, index, why, "Give the whole moment as Mz or My, and list this under 'ignore:'.")
            continue
        scale = parse_unit(force.unit).factor * parse_unit(typed.unit).factor / _N_MM_IN_KNM
        arms, loads = table.column(index), table.column(forces[0])
        moments: dict[int, Cell] = dict.fromkeys(arms, "")
        for line, text in loads.items():
            load, arm = _figure(text, table), _figure(arms.get(line, ""), table)
            if load is None or (load and arm is None) or (load and layouts.project.decimal == ","):
                cause = f"'{force.text}' and '{typed.text}' do not both have a plain figure here"
                table.faults.add(line, cause, "Write each as 50 or 12.5, with 0 for a load that is central.")
                continue
            pushed, pulled = table.senses.get(line, (1, 0))
            moments[line] = round(load * (arm or 0) * scale * (pushed if pushed >= pulled else -pulled), 9)
        table.rewrite(index, moments)
        meant = f"{table.headings[index].name}, as '{force.stem}' times this distance from the centroid"
        table.borrowed.append(Borrowed(typed.stem, meant, table.faults.at(table.line)))


def _is_action(heading: Heading, layouts: Layouts) -> bool:
    has_unit = kind_of_unit(heading.unit) in ("force", "moment", "line load")
    is_left_out = heading.name == IGNORED or is_capacity(heading.stem)
    return heading.name in (AXIAL, *layouts.book.forces) or (has_unit and not is_left_out)


def _figure(text: str, table: Table) -> float | None:
    """Where commas do not part the cells, 1.200 may be twelve hundred."""
    if is_nil(text):
        return 0
    is_doubtful = table.sheet.delimiter not in ("", ",", None) and re.search(r"\.[0-9]{3}$", text)
    return float(text) if re.fullmatch(_FIGURE, text) and not is_doubtful else None


def _refuse(table: Table, index: int, why: str, cure: str) -> None:
    table.faults.add(table.line, f"column '{table.headings[index].text}' {why}", cure)
    table.headings[index] = replace(table.headings[index], name=IGNORED, is_mapped=True)
