"""Columns of a schedule that hold point loads on a span, with their place in the heading or in a column."""

from __future__ import annotations

import re
from dataclasses import replace

from is800.model.words.borrowed import Borrowed
from is800.model.words.keys import in_full
from is800.model.words.units import kind_of_unit, unit_for
from is800.readers.cells import squeezed
from is800.readers.headings import IGNORED
from is800.readers.tables.figures import is_nil
from is800.readers.tables.layout import Layouts, Table
from is800.readers.tables.line_loads import POINT_LOADS
from is800.readers.tables.own_results import forces_in

_TYPES = {"dead": "dead(?:load)?|dl", "live": "live(?:load)?|imposed|ll", "factored": "factored|ultimate"}
_POINT = r"(?:point|concentrated|conc)(?:load)?"
_CENTRE = r"(?:at)?(?:centre|center|central|mid(?:span)?)"
_FROM_LEFT = r"(?:load)?(?:distance|dist|position|location|at)(?:of(?:point)?load)?fromleft(?:support|end)?"
# These spans are built in at their start, which need not be the office's left.
_ONE_SIDED = r"(?i)\b(?:prop|fix|cant|built|free|contin\w+ (?:beam|span|over))"
_FIGURE = r"-?[0-9]+(?:\.[0-9]{1,2})?"


def read_point_loads(table: Table, layouts: Layouts) -> None:
    """Beside a force, a point load could be its cause or a further load, so it is left to be asked about."""
    if table.sheet.rest or table.find("case") is not None or any(forces_in(table, layouts)):
        return
    _read_level(table, layouts)
    free = {n: h for n, h in enumerate(table.headings) if not (h.name or h.is_mapped)}
    kinds = {n: own for n, h in free.items() if kind_of_unit(h.unit) == "force" and (own := _kind(h.stem))}
    if not kinds or len({kind for kind, _ in kinds.values()}) < len(kinds):
        return
    spots = [n for n, h in free.items() if re.fullmatch(_FROM_LEFT, squeezed(h.stem))]
    is_central = all(central for _, central in kinds.values())
    if not is_central and (len(spots) != 1 or any(central for _, central in kinds.values())):
        return
    places = {} if is_central else _places(table, spots[0])
    cells = {n: {line: t for line, t in table.column(n).items() if not is_nil(t) and t != "0"} for n in kinds}
    if not all(
        re.fullmatch(_FIGURE, text) and (is_central or line in places)
        for own in cells.values()
        for line, text in own.items()
    ):
        return
    place = table.faults.at(table.line)
    for index, (kind, _) in kinds.items():
        heading = free[index]
        if not kind:
            cause = f"column '{heading.text}' could be a factored load or an unfactored one"
            table.faults.add(table.line, cause, "Put Factored, Dead or Live before its name.")
            table.headings[index] = replace(heading, name=IGNORED, is_mapped=True)
            continue
        unit = unit_for(heading.unit, "kN") or heading.unit
        loads = {n: f"{text} {unit} at {places.get(n, 'midspan')}" for n, text in cells[index].items()}
        table.rewrite(index, dict.fromkeys(table.column(index), "") | loads)
        # By this name the other headings know that the span is loaded.
        table.headings[index] = replace(
            heading, stem="central point load", name=POINT_LOADS[kind], is_mapped=True
        )
        where = "midspan" if is_central else f"the distance under '{free[spots[0]].text}'"
        table.borrowed.append(Borrowed(heading.stem, f"a {kind} point load at {where}", place))
    if not is_central:
        table.headings[spots[0]] = replace(free[spots[0]], name=IGNORED, is_mapped=True)


def _kind(stem: str) -> tuple[str, bool] | None:
    """Its type, which may be unstated, and whether it stands at midspan."""
    rest, points = re.subn(_POINT, " ", squeezed(in_full(stem)))
    rest, centres = re.subn(_CENTRE, " ", rest)
    kind = next((name for name, own in _TYPES.items() if re.fullmatch(own, rest.strip())), "")
    return (kind, bool(centres)) if points == 1 and (kind or not rest.strip()) else None


def _places(table: Table, index: int) -> dict[int, str]:
    unit = table.headings[index].unit
    said = [table.sheet.place.sheet or "", *(str(cell) for _, row in table.sheet.head for cell in row)]
    if kind_of_unit(unit) != "length" or re.search(_ONE_SIDED, " ".join(said)):
        return {}
    return {n: f"{text} {unit}" for n, text in table.column(index).items() if re.fullmatch(_FIGURE, text)}


def _read_level(table: Table, layouts: Layouts) -> None:
    """A load type of Factored on every beam, beside loads whose names give no type."""
    index, marks = table.find("load_type"), table.find("id")
    if index is None or marks is None or table.headings[index].is_mapped:
        return
    cells = table.column(index)
    loads = [n for n, h in enumerate(table.headings) if kind_of_unit(h.unit) in ("force", "line load")]
    stems = [table.headings[n].stem for n in loads]
    is_plain = all(squeezed(own) in ("udl", "w") or (_kind(own) or "-")[0] == "" for own in stems)
    is_said = all(re.fullmatch(_TYPES["factored"], squeezed(text)) for text in cells.values())
    is_whole = all(table.column(n).keys() <= cells.keys() for n in loads)
    if loads and cells and is_plain and is_said and is_whole:
        for number in loads:
            table.headings[number] = layouts.heading(f"Factored {table.headings[number].text}")
        table.headings[index] = replace(table.headings[index], name=IGNORED, is_mapped=True)
