"""A schedule of floor beams that gives its loads on an area, beside the width that each beam carries."""

from __future__ import annotations

import re
from dataclasses import replace

from is800.errors import BadValue
from is800.language.numbers import parse_measure
from is800.model.words.borrowed import Borrowed
from is800.model.words.keys import vocabulary
from is800.model.words.units import kind_of_unit, unit_for
from is800.readers.cells import squeezed
from is800.readers.headings import IGNORED
from is800.readers.tables.layout import Layouts, Table
from is800.readers.tables.line_loads import LINE_LOADS
from is800.readers.tables.own_sizes import figures_of, lengths_of

_WIDTH = r"(?:cc|beam|joist)?spacing(?:cc|ofbeams)?|(?:trib(?:utary)?|load(?:ed|ing)?|influence)width"
# A sloping or upright surface loads its beams about both axes, and a pair has a spacing of its own.
_NOT_A_FLOOR = r"(?im)purlin|girt|runner|slop|pitch|^(?:2|two|double)[ .-]*(?:nos[ .-]*|x ?)?[A-Z]"


def read_area_loads(table: Table, layouts: Layouts) -> None:
    """Beside a moment they are only the office's working."""
    known = vocabulary(layouts.book)
    free = {n: each for n, each in enumerate(table.headings) if not each.is_mapped}
    widths = [n for n, each in free.items() if re.fullmatch(_WIDTH, squeezed(each.stem))]
    if len(widths) != 1 or table.sheet.rest or table.sheet.delimiter == ";" or layouts.project.decimal == ",":
        return
    meant = [{each.name, *known.could_mean("entry", each.stem)} for each in table.headings]
    areas = [n for n, h in free.items() if kind_of_unit(h.unit) == "stress" and meant[n] & set(LINE_LOADS)]
    others = (names for n, names in enumerate(meant) if n not in areas)
    said = "\n".join([*table.texts(), *(str(cell) for _, row in table.sheet.head for cell in row)])
    if not areas or any("Mz" in names for names in others) or re.search(_NOT_A_FLOOR, said):
        return
    width = {line: size for line, size in lengths_of(table, widths[0]).items() if size}
    loads = {index: figures_of(table, index) for index in areas}
    if any(own.keys() != table.column(n).keys() or own.keys() - width.keys() for n, own in loads.items()):
        return
    try:
        units = {n: unit_for(free[n].unit, "kN/m2") or free[n].unit for n in areas}
        scales = {n: parse_measure("1", "kN/m2", unit) for n, unit in units.items()}
    except BadValue:
        return
    spacing, place = free[widths[0]], table.faults.at(table.line)
    for index, own in loads.items():
        # A load in N/mm is the same figure in kN/m.
        table.rewrite(index, {n: f"{size * scales[index] * width[n]:.7g} kN/m" for n, size in own.items()})
        table.headings[index] = replace(free[index], unit="kN/m")
        table.borrowed.append(
            Borrowed(free[index].text, f"acting on the width under '{spacing.text}'", place)
        )
    table.headings[widths[0]] = replace(spacing, name=IGNORED, is_mapped=True)
