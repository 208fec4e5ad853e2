"""Finds the tables on a sheet: under title rows, and one below another."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from is800.errors import InputError, Problem
from is800.limits import MAX_COLUMNS
from is800.readers.cells import Cell, words
from is800.readers.headings import AXIAL, IGNORED, unit_in
from is800.readers.prose.harmless import is_tally
from is800.readers.tables.area_loads import read_area_loads
from is800.readers.tables.bolt_counts import read_bolt_counts
from is800.readers.tables.borrowing import settle_headings, settle_units
from is800.readers.tables.case_columns import read_cases
from is800.readers.tables.delimited import TOP_ROWS
from is800.readers.tables.dittos import repeat_dittos
from is800.readers.tables.eccentricities import claim_levers, fill_levers
from is800.readers.tables.end_columns import read_ends
from is800.readers.tables.envelopes import bounds_aside
from is800.readers.tables.figures import looks_numeric
from is800.readers.tables.fittings import pass_over_fittings
from is800.readers.tables.grid import Line, Sheet
from is800.readers.tables.implied import read_implied
from is800.readers.tables.layout import Layouts, Table, heading_cells
from is800.readers.tables.naming import could_name, find_marks, find_sections, name_angles, tell_apart
from is800.readers.tables.own_figures import question_own_figures
from is800.readers.tables.own_results import pass_over, pass_over_panels
from is800.readers.tables.paraphrases import paraphrase
from is800.readers.tables.plain_cells import drop_signs, mend_cells, settle_cells
from is800.readers.tables.plates import read_plates
from is800.readers.tables.point_loads import read_point_loads
from is800.readers.tables.senses import read_marks, read_sensed_headings
from is800.readers.tables.stacked import is_units_row, join_upper, lower_headings
from is800.readers.tables.take_downs import read_take_down
from is800.readers.tables.upper import hand_down, read_above, share_merged


def find_tables(sheet: Sheet, layouts: Layouts) -> list[Table]:
    """A table that has no `id`, or no heading that is known, is found too, so that it can be refused."""
    rows = sheet.head
    tops = _heading_rows(rows, layouts, at_need=False) or _heading_rows(rows, layouts, at_need=True)
    starts = list(tops)
    scores = [_score(cells, layouts) for _, cells in rows[: tops[starts[0]] if starts else TOP_ROWS]]
    if not starts and max(scores, default=0) >= 2:
        starts = [scores.index(max(scores))]
    elif starts:
        # Headings of someone's own, with forces under them, are not a title.
        starts[:0] = [
            n for n, score in enumerate(scores) if score >= 2 and _has_figures_below(rows, n, starts[0])
        ][:1]
    tables: list[Table] = []
    done = 0
    for start, end in zip(starts, [*starts[1:], None], strict=False):
        own = (
            sheet if end is None else replace(sheet, head=_without_title(rows[: tops[end]], start), rest=None)
        )
        table = layouts.table(own, start, [layouts.heading(cell) for cell in heading_cells(own, start)])
        if end is None or table.body < len(own.head):
            find_marks(table, layouts)
            find_sections(table)
            read_above(table, rows[done:start])
            _settle(table, layouts)
            tables.append(table)
            done = len(own.head)
    if tables:
        _question_titles(tables[0], rows[: starts[0]], layouts)
    return tables


def _heading_rows(rows: list[Line], layouts: Layouts, *, at_need: bool) -> dict[int, int]:
    """The last row of each table's headings, and its first. At need, Item and the like will do as the id."""
    tops: dict[int, int] = {}
    last = -1
    for number, (_, cells) in enumerate(rows):
        if not tops and number == TOP_ROWS:
            break
        # The same headings again are only a page break.
        if (
            number != last
            and _is_heading_row(cells, layouts, at_need)
            and not (tops and cells == rows[last][1])
            and not (number + 1 == len(rows) and _is_about_a_member(cells))
        ):
            if tops and last == number - 1 and is_units_row(rows[number - 1], rows[number]):
                continue
            if lower := lower_headings(rows, number):
                rows[number + 1] = rows[number + 1][0], lower
            tops[last := number + bool(lower)] = number
    return tops


def _refuse_turned(table: Table, layouts: Layouts) -> None:
    """Such a table would otherwise be refused cell by cell."""
    if table.find("section") is None and (index := table.find("id")) is not None:
        labels = [
            row[index] for _, row in table.sheet.head[table.body : table.body + TOP_ROWS] if row[index:]
        ]
        names = {layouts.heading(label).name for label in labels if words(label)[:4].isalpha()}
        if {"section", "length"} <= names:
            cause = "the members run across this table, and their headings down its side"
            cure = "Give each member a row. In Excel, copy the table and use Paste Special, Transpose."
            raise InputError(Problem(table.faults.at(table.line), cause, cure))


def _settle(table: Table, layouts: Layouts) -> None:
    _refuse_turned(table, layouts)
    drop_signs(table)
    join_upper(table, layouts)
    repeat_dittos(table)
    mend_cells(table, layouts)
    paraphrase(table, layouts)
    pass_over_fittings(table, layouts)
    levers = claim_levers(table)
    read_take_down(table)
    read_point_loads(table, layouts)
    pass_over_panels(table)
    tell_apart(table)
    read_plates(table)
    read_area_loads(table, layouts)
    read_bolt_counts(table, layouts)
    read_cases(table, layouts)
    read_sensed_headings(table, layouts)
    read_implied(table, layouts)
    read_marks(table, layouts)
    with bounds_aside(table, layouts):
        pass_over(table, layouts)
        settle_headings(table, layouts)
    name_angles(table)
    settle_cells(table)
    hand_down(table, layouts)
    read_ends(table, layouts)
    settle_units(table, layouts)
    share_merged(table, layouts)
    fill_levers(table, levers, layouts)
    question_own_figures(table)


def _is_heading_row(cells: Sequence[Cell], layouts: Layouts, at_need: bool) -> bool:
    if any(
        looks_numeric(c) for c in reversed(cells) if not isinstance(c, str) or c.lstrip(" -")[:1].isdigit()
    ):
        return False
    if any(str(cell).rstrip().endswith(":") for cell in cells):
        return False  # a title block: Name:, Section:
    headings = map(layouts.heading, cells[:MAX_COLUMNS])
    if at_need:
        return layouts.known(cells) >= 2 and any(could_name(each) is not None for each in headings)
    return layouts.known(cells) >= 2 and any(each.name == "id" for each in headings)


def _score(cells: Sequence[Cell], layouts: Layouts) -> int:
    """How many cells read as a known name or as a name with a unit."""
    if _is_about_a_member(cells):
        return 0
    texts = (cell for cell in cells[:MAX_COLUMNS] if isinstance(cell, str) and cell.strip()[:1].isalpha())
    headings = (layouts.heading(text) for text in texts if not text.rstrip().endswith(":"))
    return sum(heading.name not in ("", IGNORED) or bool(unit_in(heading.unit)) for heading in headings)


def _is_about_a_member(cells: Sequence[Cell]) -> bool:
    """As `C1, tank of 900 kN` is, although c1 is an input and kN a unit."""
    texts = [text for text in map(words, cells[:MAX_COLUMNS]) if text]
    has_mark = any(re.fullmatch(r"[A-Za-z]{1,3}[0-9]{1,3}", text) for text in texts[:2])
    return has_mark and any(
        re.search(r"(?:^|[ =:])[0-9][0-9.,]* ?[A-Za-z/.-]*(?:$| [a-z])", t) for t in texts
    )


def _has_figures_below(rows: Sequence[Line], start: int, end: int) -> bool:
    return any(sum(map(looks_numeric, cells)) >= 2 for _, cells in rows[start + 1 : end])


def _without_title(rows: list[Line], start: int) -> list[Line]:
    """The rows without those at the end that are blank or are the next table's title."""
    while len(rows) > start + 1 and sum(map(bool, map(words, rows[-1][1]))) < 2:
        rows.pop()
    return rows


def _is_labelled(cells: Sequence[Cell], index: int) -> bool:
    """As the figure after `Job No.` is, in a title block."""
    return index > 0 and is_tally(words(cells[index - 1]))


def _question_titles(table: Table, above: Sequence[Line], layouts: Layouts) -> None:
    """Sorting a sheet can move rows of forces above the headings, where they would be lost."""
    forces = [n for n, heading in enumerate(table.headings) if heading.name in (AXIAL, *layouts.book.forces)]
    ident = table.find("id")
    for line, cells in above if forces and ident is not None else ():
        own = [cells[n] for n in forces if n < len(cells) and words(cells[n]) and not _is_labelled(cells, n)]
        is_named = ident is not None and ident < len(cells) and words(cells[ident])
        is_like = own and len(cells) == len(table.headings) and all(map(looks_numeric, own))
        if is_named and is_like and not any(str(cell).rstrip().endswith(":") for cell in cells):
            cause = "this row is above the headings but looks like a row of forces"
            table.faults.add(line, cause, "Move it below the headings, or delete it.")
