"""Cells whose meaning is plain from their heading, put as the program would have them."""

from __future__ import annotations

import re
from dataclasses import replace

from is800.model.words.keys import vocabulary
from is800.model.words.units import kind_of_unit
from is800.readers.case_roles import Role, role_of
from is800.readers.cells import squeezed
from is800.readers.headings import AXIAL, IGNORED
from is800.readers.tables.envelopes import bound_in
from is800.readers.tables.figures import is_nil
from is800.readers.tables.implied import is_alone
from is800.readers.tables.layout import Layouts, Table

_FIGURE = r"[0-9]+(?:\.[0-9]+)?"
_SERIES = r"(?i)IS[MHLWJ][BC]"
_EXTREMES = r"(?i)\(?(max|sagging|\+ve)\.? ?/ ?(min|hogging|-ve)\.?\)?"
_DEAD_PARTS = (
    r"(?:(?:rcc|deck|floor|roof)?slab|(?:brick|partition|parapet)?walls?|parapet|(?:floor)?finish(?:es)?"
    r"|self(?:wt|weight)|grating|(?:false)?ceiling)(?:load|wt|weight)?"
)
_RESTRAINED_AT = r"lateral(?:support|restraint|bracing)s?(?:at|provided|providedat)"
_SOURCE = r"(?i)(?:(?:load|reaction)s? )?(?:from|due to) (?!.*\bto\b)"
_AT_ENDS = r"(?:at )?(?:ends|supports) only"


def mend_cells(table: Table, layouts: Layouts) -> None:
    """Before the headings are settled."""
    if table.sheet.rest:
        return
    _name_series(table)
    _sum_dead_loads(table, layouts)
    _name_sources(table)
    for index, heading in enumerate(list(table.headings)):
        if not heading.name:
            _part_extremes(table, index, layouts)
            _read_spacings(table, index, layouts)


def _name_series(table: Table) -> None:
    """300 under ISMB, or beside it."""
    index = table.find("section")
    if index is None or not (sizes := table.column(index)) or not all(map(str.isdigit, sizes.values())):
        return
    series = dict.fromkeys(sizes, table.headings[index].text)
    if not re.fullmatch(_SERIES, table.headings[index].text):
        left = table.headings[index - 1]
        if not index or left.name or (series := table.column(index - 1)).keys() != sizes.keys():
            return
        if not all(re.fullmatch(_SERIES, text) for text in series.values()):
            return
        table.headings[index - 1] = replace(left, name=IGNORED, is_mapped=True)
    table.rewrite(index, {line: f"{series[line]} {size}" for line, size in sizes.items()})


def _sum_dead_loads(table: Table, layouts: Layouts) -> None:
    """Slab, Wall and Finishes, beside a live load. Beside a dead load or a total they may be parts of it."""
    headings = table.headings
    units = {
        n: own.unit or next((layouts.heading(text).unit for _, text, under in table.upper if n in under), "")
        for n, own in enumerate(headings)
        if not own.is_mapped and re.fullmatch(_DEAD_PARTS, squeezed(own.stem))
    }
    parts = [n for n, unit in units.items() if kind_of_unit(unit) == "line load"]
    if len({units[n] for n in parts}) != 1:
        return
    known = vocabulary(layouts.book)
    meant = {name for h in headings for name in (h.name, *known.could_mean("entry", h.stem))}
    if "loads.live" not in meant or not meant.isdisjoint(("loads.dead", "loads.stated", "Mz")):
        return
    cells = [(line, text) for n in parts for line, text in table.column(n).items() if not is_nil(text)]
    if not all(re.fullmatch(r"[0-9]+(?:\.[0-9]{1,2})?", text) for _, text in cells):
        return
    sums: dict[int, float] = {}
    for line, text in cells:
        sums[line] = sums.get(line, 0) + float(text)
    table.rewrite(parts[0], {line: f"{total:g}" for line, total in sums.items()})
    stem = " + ".join(headings[n].stem for n in parts)
    for n in parts:
        headings[n] = replace(headings[n], name=IGNORED, is_mapped=True)
    headings[parts[0]] = replace(headings[parts[0]], stem=stem, name="loads.dead", unit=units[parts[0]])
    table.tell(stem, "a dead udl")


def _name_sources(table: Table) -> None:
    """`From roof` and `From mezzanine` on a member's rows name its loads, whatever they stand under."""
    marks = table.find("id")
    if marks is None or table.find("case") is not None or any(each.case for each in table.headings):
        return
    for index, heading in enumerate(table.headings):
        if heading.name in ("", IGNORED, "at") and not heading.is_mapped:
            cells = table.column(index)
            if not all(re.match(_SOURCE, text) and role_of(text) is Role.LOAD for text in cells.values()):
                continue
            named = table.column(marks)
            if len({named[line] for line in cells if line in named}) < len(cells):
                table.headings[index] = replace(heading, name="case", is_mapped=True)
                table.tell(heading.text, "case")
                return


def _part_extremes(table: Table, index: int, layouts: Layouts) -> None:
    """`100/-60` under Mu max/min becomes two columns."""
    text, width = table.headings[index].text, len(table.headings)
    if not (found := re.search(_EXTREMES, text)):
        return
    pairs = {
        n: re.fullmatch(rf"([-+]?{_FIGURE}) ?/ ?([-+]?{_FIGURE})", t) for n, t in table.column(index).items()
    }
    rows = [(line, row) for line, row in table.sheet.head[table.body :] if len(row) == width]
    both = [layouts.heading(text.replace(found[0], bound)) for bound in found.groups()]
    is_whole = all(pairs.values()) and pairs.keys() <= dict(rows).keys()
    if not is_whole or not all(bound_in(each, layouts) for each in both):
        return
    table.headings[index] = both[0]
    table.headings.append(both[1])
    for line, row in rows:
        if isinstance(row, list):
            pair = pairs.get(line)
            row[index] = pair[1] if pair else row[index]
            row.append(pair[2] if pair else "")


def _read_spacings(table: Table, index: int, layouts: Layouts) -> None:
    """`2 m c/c` under Lateral support at. A bare `2 m` could be the place of a single restraint."""
    heading = table.headings[index]
    if not re.fullmatch(_RESTRAINED_AT, squeezed(heading.text)) or not is_alone(table, index, layouts):
        return
    spaced = {
        line: re.fullmatch(rf"(?i)({_FIGURE} ?mm?) c/c|{_AT_ENDS}", text)
        for line, text in table.column(index).items()
    }
    if spaced and all(spaced.values()):
        table.rewrite(index, {line: found[1] or "" for line, found in spaced.items() if found})
        table.headings[index] = replace(heading, name="restraint_spacing", is_mapped=True)
        table.tell(heading.text, "restraint_spacing")


def drop_signs(table: Table) -> None:
    """In `Tension (+)` the sign is no unit."""
    for index, heading in enumerate(table.headings):
        if heading.name in ("compression", "tension") and heading.unit.lower() in ("+", "+ve", "-ve"):
            table.headings[index] = replace(heading, unit="")


def settle_cells(table: Table) -> None:
    """Once the headings are known."""
    for index, heading in enumerate(() if table.sheet.rest else table.headings):
        if heading.name == "lateral_support":
            table.rewrite(index, {line: "none" for line, text in table.column(index).items() if is_nil(text)})
        elif heading.name == "compression" and heading.case and squeezed(heading.stem) == "factoredload":
            # Beside Dead load and Live load, it has their sense.
            if (other := table.find(AXIAL)) is not None:
                table.headings[index] = replace(heading, name=AXIAL, positive=table.headings[other].positive)
        elif heading.name in ("compression", "tension"):
            _read_by_size(table, index)


def _read_by_size(table: Table, index: int) -> None:
    """Of Tension and Compression side by side, one is often signed throughout."""
    heading = table.headings[index]
    other = table.find("tension" if heading.name == "compression" else "compression")
    cells = {n: text for n, text in table.column(index).items() if re.search("[1-9]", text)}
    if other is None or not cells or heading.case or not all(text[0] in "-−" for text in cells.values()):
        return
    others = [text for text in table.column(other).values() if re.search("[1-9]", text)]
    # A negative tension is as likely to be a compression.
    is_said = heading.bound == "negative" or bool(re.search(r"\(-(?:ve)?\)", heading.text))
    if (is_said or (others and heading.name == "compression")) and not any(
        text[0] in "-−" for text in others
    ):
        table.rewrite(index, {line: text[1:] for line, text in cells.items()})
        meant = f"a {heading.name}, whose minus signs only repeat its heading"
        table.tell(heading.text, meant)
