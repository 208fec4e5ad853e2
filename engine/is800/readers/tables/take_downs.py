"""A schedule of columns that lists the loads which come down each, beside their total."""

from __future__ import annotations

import re
from dataclasses import replace

from is800.model.words.borrowed import Borrowed
from is800.model.words.keys import in_full
from is800.model.words.units import kind_of_unit
from is800.readers.cells import squeezed
from is800.readers.headings import AXIAL
from is800.readers.tables.figures import is_nil
from is800.readers.tables.implied import is_of_columns
from is800.readers.tables.layout import Table
from is800.readers.tables.own_sizes import figures_of

_SOURCE = (
    r"(?:the|this|each|upper)?(?:roof|floor|level|storey|slab|beam|wall|truss|mezzanine|cladding|column)s?"
    r"(?:above)?|above"
)
_PART = (
    rf"(?:factored)?(?:(?:load|reaction)(?:from|at|on|of)(?:{_SOURCE})|(?:{_SOURCE})(?:load|reaction)"
    r"|self(?:wt|weight))"
)
_TOTAL = r"(?:total|cumulative|cum)(?:axial)?load"
_FACTORED = r"factored|ultimate|design"
_ROUNDED = 0.99


def read_take_down(table: Table) -> None:
    """The total is the force, if it is called factored and no row's parts come to more."""
    free = {
        n: squeezed(in_full(h.stem))
        for n, h in enumerate(table.headings)
        if h.name in ("", "self_weight") and not h.is_mapped and kind_of_unit(h.unit) == "force"
    }
    parts = [n for n, stem in free.items() if re.fullmatch(_PART, stem) and "columnload" not in stem]
    totals = [n for n, stem in free.items() if re.fullmatch(_TOTAL, re.sub(_FACTORED, "", stem))]
    # A total does not take in a further axial force.
    if any(each.name in (AXIAL, "compression") for each in table.headings):
        return
    if table.sheet.rest or len(totals) != 1 or len(parts) + 1 != len(free) or not is_of_columns(table):
        return
    index, total = totals[0], table.headings[totals[0]]
    if "cum" not in free[index] and all(free[n].startswith("self") for n in parts):
        return
    cells = [table.column(n) for n in parts]
    sizes, whole = [figures_of(table, n) for n in parts], figures_of(table, index)
    if any(table.headings[n].unit != total.unit for n in parts) or not all(
        line in own or is_nil(text)
        for own, texts in zip(sizes, cells, strict=True)
        for line, text in texts.items()
    ):
        return
    for number in parts:
        table.headings[number] = replace(table.headings[number], name="", is_passed=True, is_mapped=True)
    table.headings[index] = replace(total, stem="compression", name="compression", is_mapped=True)
    level = "factored" * bool(re.search("factored|ultimate", free[index]))
    table.borrowed.append(Borrowed(total.stem, "compression", table.faults.at(table.line), level))
    if not re.search(_FACTORED, free[index]):
        cause = f"column '{total.text}' adds up loads, and does not say whether they are factored"
        cure = (
            "If they are, put Factored in its heading. Otherwise give the totals of DL and LL a column each."
        )
        table.faults.add(table.line, cause, cure)
    for line in sorted({line for own in sizes for line in own}):
        if whole.get(line, 0) < _ROUNDED * (least := sum(own.get(line, 0) for own in sizes)):
            cause = f"'{total.text}' is less than the loads beside it, which come to {least:g} {total.unit}"
            table.faults.add(line, cause, "Correct it.")
