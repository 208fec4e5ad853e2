"""A schedule's count of the bolts at a member's end, which says nothing of how they are laid out."""

from __future__ import annotations

import re
from dataclasses import replace

from is800.model.words.borrowed import Borrowed
from is800.model.words.data import words_file
from is800.model.words.keys import vocabulary
from is800.model.words.legs import has_narrow_legs
from is800.readers.cells import squeezed
from is800.readers.headings import IGNORED
from is800.readers.tables.layout import Layouts, Table

_ANGLE = r"(?i)(?:2 ?[-x]? ?)?(?:ISA|L) ?[0-9]{2,3} ?[x×*] ?[0-9]{2,3} ?[x×*] ?[0-9]+"
_LAYOUT = {"bolts_in_line", "bolt_lines", "holes", "connected_by", "gauge"}
# The sizes from M10 to M36, which can only be in mm.
_SIZES = r"1[0246]|2[0247]|3[036]"


def read_bolt_counts(table: Table, layouts: Layouts) -> None:
    """One bolt has one layout, and so have those in a narrow leg. Any other count is only quoted."""
    index, section = _count_column(table), table.find("section")
    if index is None or section is None or table.sheet.rest:
        return
    known = vocabulary(layouts.book)
    meant = [{each.name} | known.could_mean("entry", each.stem) for each in table.headings]
    counts, names = table.column(index), table.column(section)
    laid_out = [n for n, own in enumerate(meant) if n != index and own & _LAYOUT]
    # One line of bolts has no gauge but its distance from the heel.
    is_from_heel = (
        laid_out == [table.find("gauge")]
        and all(map(_is_narrow, names.values()))
        and any("bolt_diameter" in own for own in meant)
        and not any("heel_gauge" in own for own in meant)
    )
    if table.find("joint") is not None or (laid_out and not is_from_heel):
        return
    # A cell that says more than a count is left to be searched.
    if not all(re.fullmatch(r"(?i)[0-9]{1,2}(?: ?nos?\.?)?|nil|welded", text) for text in counts.values()):
        return
    counts = {line: re.sub(r"(?i) ?nos?\.?$", "", text) for line, text in counts.items()}
    table.rewrite(index, counts)
    sizes = [n for n, own in enumerate(meant) if "bolt_diameter" in own]
    for number in sizes:
        heading, cells = table.headings[number], table.column(number).values()
        if not heading.unit and cells and all(re.fullmatch(_SIZES, text) for text in cells):
            table.headings[number] = replace(heading, unit="mm")
    unread = {
        line: text
        for line, text in counts.items()
        if text != "1" and not (sizes and text.isdigit() and int(text) and _is_narrow(names.get(line, "")))
    }
    table.set_aside(index, unread)
    table.rewrite(index, dict.fromkeys(unread, ""))
    heading = table.headings[index]
    if len(unread) == len(counts):
        table.headings[index] = replace(heading, name="", is_passed=True)
        return
    table.headings[index] = replace(heading, name="bolts_in_line", is_mapped=True)
    for number in laid_out:
        gauge = table.headings[number]
        table.headings[number] = replace(gauge, name="heel_gauge", is_mapped=True)
        table.borrowed.append(Borrowed(gauge.stem, "heel_gauge", table.faults.at(table.line)))
    meaning = "bolts_in_line at each end, where there is room for only one line"
    table.borrowed.append(Borrowed(heading.stem, meaning, table.faults.at(table.line)))


def _count_column(table: Table) -> int | None:
    for index, heading in enumerate(table.headings):
        if heading.name in ("", IGNORED) and not heading.is_mapped:
            above = "".join(text for _, text, under in table.upper if index in under)
            names = (squeezed(heading.text), squeezed(above + heading.text))
            if any("bolt" in name and re.fullmatch(words_file("labels")["bolts"], name) for name in names):
                # One that the user's mapping ignores is left alone.
                return None if heading.name and not above else index
    return None


def _is_narrow(section: str) -> bool:
    return bool(re.fullmatch(_ANGLE, section)) and has_narrow_legs(section)
