"""Tells the tables of an export from other sheets, and keeps them until all have come."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from is800.errors import Place, Problem
from is800.language.text import read_head, read_text
from is800.model.entry import Model
from is800.readers.cells import words as words_of
from is800.readers.csi.accounting import is_all_read
from is800.readers.csi.forces import is_force_table
from is800.readers.csi.keyed_text import is_keyed, keyed_sheet
from is800.readers.csi.printed_text import is_printed, printed_sheet
from is800.readers.csi.records import MAY_BE_TITLE, Tables, name_of, split_tables, title_of, with_plain_units
from is800.readers.prose.harmless import is_remarks
from is800.readers.tables.delimited import TOP_ROWS, open_delimited, open_tables
from is800.readers.tables.grid import Line, Sheet
from is800.readers.tables.layout import Layouts

if TYPE_CHECKING:
    from is800.readers.csi.remarks import Remarks

_THEIR_TITLES = (
    "frameassignments",
    "framesection",
    "overwrites",
    "steel",
    "concrete",
    "composite",
    "joint",
    "assembled",
    "area",
    "wall",
    "slab",
    "material",
    "story",
    "element",
)
# Tables with the columns of a frame's forces, which are of something else.
_NOT_FRAMES = ("link", "pier", "spandrel", "hinge")
# A text file larger than this that starts with a table of forces is read a part at a time.
_STREAMED_BYTES = 32 * 2**20


def _is_of_frame_forces(title: str, sheet: Sheet) -> bool:
    return is_force_table(sheet.head[0][1]) and not any(word in title for word in _NOT_FRAMES)


def _has_only_forces(rows: list[Line]) -> bool:
    """Whether these rows start a table of frame forces in which nothing else needs to be looked for."""
    return any(
        _is_of_frame_forces(title, table)
        and is_all_read(table)
        and not any(is_remarks(words_of(cell)) for cell in table.head[0][1])
        for title, table in split_tables(Sheet(Place(""), rows))
    )


class Export:
    """Collects the tables of one model, from one workbook or from a file for each."""

    def __init__(self, layouts: Layouts, problems: list[Problem]) -> None:
        self.layouts = layouts
        self.problems = problems
        self.tables = Tables(problems)
        self.force_sheets: list[tuple[str, Sheet]] = []
        # Rows above its tables.
        self.notes: list[Sheet] = []
        self.place: Place | None = None
        self.remarks: Remarks | None = None

    @property
    def count(self) -> int:
        """How many tables have been taken."""
        return len(self.force_sheets) + len(self.tables.sheets)

    def sheet_of(self, path: Path) -> Sheet:
        """A text file of titled tables."""
        if is_keyed(read_head(path)):
            return keyed_sheet(read_text(path), Place(str(path)))
        if is_printed(read_head(path)):
            return printed_sheet(read_text(path), Place(str(path)))
        sheet = open_delimited(path, self.layouts.known)
        tables = list(split_tables(sheet))
        is_one = len(tables) == 1 and is_force_table(tables[0][1].head[0][1])
        if sheet.rest and not (is_one and path.stat().st_size > _STREAMED_BYTES):
            return open_tables(path, sheet.delimiter, MAY_BE_TITLE, _has_only_forces)
        return sheet

    def takes(self, sheet: Sheet) -> bool:
        """Whether the sheet is part of an export. A table of forces is known even without its title."""
        top = sheet.head[:TOP_ROWS]
        tables = list(split_tables(sheet)) if any(map(title_of, top)) else []
        # Anyone may title a table of their own in the same way.
        if len(tables) == 1 and self._is_home_made(*tables[0]):
            return False
        if not tables:
            if not any(is_force_table(cells) for _, cells in top):
                return False
            tables = [("", sheet)]
        elif first := next(n for n, row in enumerate(top) if title_of(row)):
            self.notes.append(replace(sheet, head=top[:first]))
        for title, own in tables:
            # Remarks typed above the headings must not hide the forces below them.
            starts = (n for n, (_, cells) in enumerate(own.head[:TOP_ROWS]) if is_force_table(cells))
            if start := next(starts, 0):
                self.notes.append(replace(own, head=own.head[:start]))
                own = replace(own, head=own.head[start:])
            is_forces = _is_of_frame_forces(title, own)
            own = with_plain_units(own) if is_forces else own
            (self.force_sheets if is_forces else self.tables.sheets).append((title, own))
        self.tables.names |= {title_of(row): name for row in sheet.head if (name := name_of(row))}
        self.place = self.place or Place(sheet.place.file)
        return True

    def _is_home_made(self, title: str, sheet: Sheet) -> bool:
        names = {self.layouts.heading(cell).name for cell in sheet.head[0][1]}
        is_forces = is_force_table(sheet.head[0][1])
        has_ours = not names.isdisjoint({"section", "compression", "tension", "Mz", "Vy"})
        return "id" in names and has_ours and not is_forces and not title.startswith(_THEIR_TITLES)

    def model(self) -> Model:
        if self.place is None:
            return Model()
        # Every table is shown to `takes`, and few are exports.
        from is800.readers.csi.assembly import Assembly

        assembly = Assembly(
            self.layouts, self.problems, self.place, self.tables, self.force_sheets, self.notes
        )
        try:
            return assembly.model()
        finally:
            self.remarks = assembly.remarks
