"""Sends each sheet of a table file to the reader that understands it."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from is800.errors import InputError, Place, Problem, collecting
from is800.model.entry import Entry, Finding, Model
from is800.model.member import Solver
from is800.readers.csi import Export
from is800.readers.formats import Format
from is800.readers.held import Held
from is800.readers.project import Project
from is800.readers.prose.harmless import is_harmless_heading, is_tally
from is800.readers.prose.stated import Stated
from is800.readers.tables import pasted
from is800.readers.tables.captions import Captioned, Captions
from is800.readers.tables.case_columns import tell_cases
from is800.readers.tables.collect import Collector
from is800.readers.tables.delimited import open_delimited
from is800.readers.tables.draft import drafted
from is800.readers.tables.grid import Sheet
from is800.readers.tables.layout import Layouts, Table
from is800.readers.tables.listings import Reading, lists_among, loads_among
from is800.readers.tables.locate import find_tables
from is800.readers.tables.marks import part_marks
from is800.readers.tables.naming import search_marks
from is800.readers.tables.senses import settle_sense, settle_uplift
from is800.readers.tables.spellings import Spellings
from is800.rulebook import Rulebook

if TYPE_CHECKING:
    from is800.readers.tables.side_sheets import SideSheet

# The hidden sheet on which a starting schedule keeps its drop-down lists.
LISTS_SHEET = "is800 lists"
_FORM = "id, section, length (m), case, compression (kN), Mz (kNm), Vy (kN)"


class TableReader:
    """`tables` has the entries of each plain table. An export's tables are kept until all have come."""

    def __init__(self, book: Rulebook, project: Project, problems: list[Problem]) -> None:
        self.layouts = Layouts(book, project)
        self.problems = problems
        self.tables: list[list[Entry]] = []
        self.findings: list[Finding] = []
        self.export = Export(self.layouts, problems)
        self.sides: list[SideSheet] = []

    def read(self, path: Path, kind: Format) -> None:
        place = Place(str(path))
        hidden: list[Sheet] = []
        if isinstance(path, Held) and path.rows is not None:
            sheets = [Sheet(place, [(n, list(row)) for n, row in enumerate(path.rows, 1)], ",")]
        elif kind is Format.WORKBOOK:
            from is800.readers.tables.workbook import read_sheets

            sheets, hidden = read_sheets(path)
        elif kind is Format.CSI_TEXT:
            sheets = [self.export.sheet_of(path)]
        else:
            sheets = [open_delimited(path, self.layouts.known)]
        ignores = self.layouts.project.ignores
        wanted = [
            s
            for s in sheets
            if (s.head or s.loose_texts or s.comments) and not ignores(s.place.sheet or "\0")
        ]
        hidden = [s for s in hidden if s.place.sheet != LISTS_SHEET and not ignores(s.place.sheet or "\0")]
        exported = self.export.count
        readings = [each for each in map(self._read_sheet, wanted) if each is not None]
        others = [each.sheet for each in readings if not (each.tables or each.problems)]
        readings = [each for each in readings if each.tables or each.problems]
        if len(others) == len(wanted):
            cure = (
                f"A table needs headings such as: {_FORM}. Name your own under 'columns:' in a mapping file. "
                "YAML, STAAD.Pro (.std, .anl) and ETABS or SAP2000 tables are read too."
            )
            raise InputError(Problem(place, "no table of members or forces was found in this file", cure))
        has_export = self.export.count > exported
        for unread_loads in loads_among(readings, self.layouts.book):
            others.append(unread_loads.sheet)
            readings = [each for each in readings if each is not unread_loads]
        lists = [each.sheet for each in lists_among(readings, self.layouts.book, has_export=has_export)]
        every = self._keep([each for each in readings if not any(each.sheet is own for own in lists)])
        if (every or has_export) and (others or lists or hidden):
            from is800.readers.tables.side_sheets import SideSheet

            self.sides += [
                SideSheet(
                    sheet,
                    every,
                    self.layouts,
                    is_hidden=sheets is hidden,
                    is_list=sheets is lists,
                    has_export=has_export,
                )
                for sheets in (others, lists, hidden)
                for sheet in sheets
            ]
        others += lists
        unread = [f"'{s.place.sheet}'" for s in others] + [f"'{s.place.sheet}' (hidden)" for s in hidden]
        if unread:
            self.findings.append(
                Finding("unread_sheets", f"These sheets were not read: {', '.join(unread)}.", place)
            )

    def _keep(self, readings: list[Reading]) -> list[Captioned]:
        every = [table for reading in readings for table in reading.read]
        self.tables += [table.entries for table in every]
        for reading in readings:
            self.problems += reading.problems
            self.findings += reading.findings
            self.layouts.mentions.take(reading.mentions)
        captions = Captions(self.layouts)
        for reading in readings:
            captions.of_sheet(reading.read, every)
        return every

    def settle(self, entries: list[Entry], solver: Solver) -> None:
        """Once the members have all their values, note what was said of each that they do not bear out."""
        book, remarks = self.layouts.book, self.export.remarks
        members = {e.id: Stated(e, book, solver) for e in entries if self.sides and e.subject == "member"}
        spellings = Spellings(members, remarks.labels() if remarks and self.sides else ())
        for side in self.sides:
            side.search(spellings, remarks)
        self.layouts.mentions.settle(entries, book, solver)
        for side in self.sides:
            side.settle(members)

    def _read_sheet(self, sheet: Sheet) -> Reading | None:
        """None for a part of an export."""
        reading = Reading(replace(sheet, head=list(sheet.head)))
        kept, self.layouts.mentions = self.layouts.mentions, reading.mentions
        try:
            with collecting(reading.problems):
                if sheet.head and self.export.takes(sheet):
                    return None
                reading.tables = find_tables(sheet, self.layouts) if sheet.head else []
                for table in reading.tables:
                    try:
                        reading.read.append(self._read_table(table, reading.findings))
                    finally:
                        if table.faults.found and not table.is_exported:
                            first, *others = table.faults.found
                            table.faults.found = [replace(first, draft=drafted(table, self.layouts)), *others]
                        reading.problems += table.faults.problems()
        finally:
            self.layouts.mentions = kept
        return reading

    def _read_table(self, table: Table, findings: list[Finding]) -> Captioned:
        is_pasted = pasted.adopt(table)
        settle_sense(table, self.layouts)
        settle_uplift(table)
        tell_cases(table, self.layouts)
        collector = Collector(table, self.layouts)
        found = collector.read(collector.blocks())
        if is_pasted:
            pasted.finish(found, table, self.layouts)
        search_marks(found.entries, table, self.layouts)
        part_marks(found, table, self.layouts)
        findings += found.findings
        # A heading with nothing under it may be a note typed beside the table.
        notes = [
            (table.line, heading.text)
            for heading in collector.columns.empty_unknown()
            if " " in heading.text
            or not (
                heading.is_passed
                or heading.unit
                or is_harmless_heading(heading.text)
                or is_tally(heading.text)
            )
        ]
        asides = collector.asides
        notes += [*asides.notes.items(), *collector.leftovers.notes]
        return Captioned(table, found.entries, asides.sub_headings, notes, asides.kept_texts)

    def exported_model(self) -> Model:
        return self.export.model()
