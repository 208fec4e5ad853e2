"""A table's rows gathered into one entry for each member."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from is800.errors import listed
from is800.language.nodes import Map, Node, Text
from is800.model.entry import Entry, Finding, Model
from is800.readers.cases import looks_primary
from is800.readers.cells import words
from is800.readers.headings import AXIAL, EITHER
from is800.readers.own_words import note_restraints, question_supports
from is800.readers.tables.asides import Asides
from is800.readers.tables.bent_struts import add_lateral_lengths
from is800.readers.tables.borrowing import reword
from is800.readers.tables.case_columns import note_lone_loads
from is800.readers.tables.columns import Columns, Values
from is800.readers.tables.descriptions import Descriptions
from is800.readers.tables.envelopes import STATES_SAGGING
from is800.readers.tables.grid import Block, Coded, Floats, Ints, Mask, coded
from is800.readers.tables.layout import Layouts, Table
from is800.readers.tables.leftovers import Leftovers
from is800.readers.tables.line_loads import add_line_loads
from is800.readers.tables.member_values import Firsts, Numbering, filled_down
from is800.readers.tables.pairings import headed_ends, pairings
from is800.readers.tables.store import AT, CASE, LINE, RowStore


class Collector:
    """With `every_case`, the caller chooses among the cases and the project file's list is not applied."""

    def __init__(self, table: Table, layouts: Layouts, *, every_case: bool = False) -> None:
        self.table = table
        self.faults = table.faults
        self.layouts, self.project = layouts, layouts.project
        self.every_case = every_case
        self.columns = Columns(table, layouts)
        self.store = RowStore(table.sheet.place)
        self.ids, self.cases, self.points = Numbering(), Numbering(), Numbering()
        self.descriptions = Descriptions(self.columns, self.ids.names)
        self.load_types = {
            case: Text(kind, table.faults.at(table.line)) for case, kind in table.load_types.items()
        }
        self.forceless = Firsts()
        # By member, the cases whose rows the project file leaves out.
        self.unchosen: dict[int, list[str]] = {}
        self.headed: dict[str, dict[str, str]] = {}
        forces = [values.index for values in self.columns.by_row if values.is_force]
        self.asides = Asides(table, self.project, self.columns.figures, forces)
        self.leftovers = Leftovers(self.columns, self.project, layouts.mentions, self.ids.names)
        # The member and the case of the last row read, for a block that starts with blanks.
        self.above = -1, -1

    def blocks(self) -> Iterator[Block]:
        return map(self.asides.sift, self.table.blocks(self.columns.figures))

    def read(self, blocks: Iterable[Block]) -> Model:
        """Faults go to the table's own list."""
        has_ids = self.table.find("id") is not None
        for block in blocks:
            self.columns.watch_unknown(block)
            if has_ids and len(block.lines):
                self._add(block)
        if not self.columns.judge():
            return Model()
        if not has_ids:
            cure = "Head it 'id', or name it under 'columns:' in a mapping file."
            self.faults.add(self.table.line, "no column names the member", cure)
        elif not self.ids.names and not self.faults.found:
            self.faults.add(
                self.table.line, "the table has headings but no rows", "Add a row for each member."
            )
        self.store.case_names, self.store.at_names = self.cases.names, self.points.names
        self.store.finish(len(self.ids.names), self.descriptions.usual())
        entries = self._entries()
        reword(entries, self.table, bool(self.columns.worded), self.columns.book)
        add_line_loads(entries, self.table, self.asides.sub_headings, self.columns.book)
        add_lateral_lengths(entries, self.table, self.layouts)
        may_be_twice = self.table.find("lateral_support") is not None
        for entry in entries if not self.table.is_exported else ():
            if may_be_twice:
                note_restraints(entry, entry.data, self.columns.book)
            if "cant" in entry.id.lower():
                question_supports(entry, self.columns.book)
        self._state_sagging(entries)
        self._note_both_senses(entries)
        if not self.project.speaks_of_cases:
            note_lone_loads(entries, self.table)
        return Model(entries, [*self.columns.findings, *self._findings()])

    def _state_sagging(self, entries: list[Entry]) -> None:
        """Columns headed Sagging and Hogging tell which flange each moment compresses."""
        bounds = {heading.bound for heading in self.table.headings if heading.name == "Mz"}
        for entry in entries if bounds and bounds <= set(STATES_SAGGING) else ():
            if entry.rows is not None and (entry.rows.columns["Mz"] < 0).any():
                entry.data.entries.setdefault("sagging_positive", Text("yes", entry.data.place))

    def _note_both_senses(self, entries: list[Entry]) -> None:
        heading = next((each for each in self.table.headings if each.positive == EITHER), None)
        if heading is None:
            return
        unstated = [
            entry
            for entry in entries
            if entry.rows is not None
            and set(entry.rows.lines[entry.rows.columns["tension"] > 0].tolist()) - self.table.senses.keys()
        ]
        message = (
            f"Nothing says whether '{heading.text}' is a compression or a tension, so both were checked. "
            "To check one, head the column 'compression' or 'tension', "
            "or put C or T in brackets after each figure."
        )
        for entry in unstated:
            entry.notes += (message,)

    def _labels(self, name: str, numbering: Numbering, block: Block) -> Ints | None:
        index = self.table.find(name)
        return None if index is None else numbering.numbers(coded(block.columns[index]))

    def _add(self, block: Block) -> None:
        named = self._labels("id", self.ids, block)
        assert named is not None
        member = filled_down(named, named < 0, self.above[0])
        if member[0] < 0:
            lines = block.lines[member < 0].tolist()
            for line in lines[: self.faults.room("rows with no member", len(lines))]:
                self.faults.add(line, "this row names no member", "Fill in its id.")
            if member[-1] >= 0:
                self._add(block.take(member >= 0))
            return
        self.leftovers.search(block, member)
        case = self._cases(block, member, named < 0)
        self._note_load_types(block, case)
        kept: dict[str, Floats | Ints] = {CASE: case, LINE: block.lines}
        if (at := self._labels("at", self.points, block)) is not None:
            kept[AT] = at
        forces, own = (
            [(values, self.columns.read(values, block, member, self.ids.names)) for values in columns]
            for columns in (self.columns.by_row, self.columns.by_member)
        )
        by_name = {values.heading.name: column for values, column in own}
        kept |= self.descriptions.note(by_name, member, block.lines, named >= 0)
        loaded = np.full(len(member), not forces and self.table.find("case") is not None)
        for values, column in (*forces, *own) if self.descriptions.has_rows else ():
            if values.is_force or (values.is_load and values.heading.name != "station"):
                loaded |= ~np.isnan(column)
        if not loaded.all() and (AT in kept or self.table.find("station") is not None):
            # A blank point of a loaded case still says where the member goes on to.
            key = member.astype(np.int64) * (len(self.cases.names) + 1) + case
            loaded |= np.isin(key, key[loaded])
        self.forceless.grow(len(self.ids.names))
        self.forceless.note(~loaded & (case >= 0), member, block.lines)
        if self.project.cases and not self.every_case and "" in self.columns.by_case():
            taken = np.array([*map(self.project.takes, self.cases.names), True])[case]
            self._note_unchosen(member[loaded & ~taken], case[loaded & ~taken], self.cases.names)
            loaded &= taken
        if any(values.heading.case for values, _ in forces):
            self._store_cases(member, kept, forces, loaded)
        else:
            self._store(member, kept, forces, loaded)

    def _note_unchosen(self, member: Ints, case: Ints, names: Sequence[str]) -> None:
        for pair in np.unique(member.astype(np.int64) * len(names) + case).tolist():
            self.unchosen.setdefault(pair // len(names), []).append(names[pair % len(names)])

    def _store_cases(
        self, member: Ints, kept: dict[str, Floats | Ints], forces: list[tuple[Values, Floats]], wanted: Mask
    ) -> None:
        """Each of the cases that stand side by side, on the rows that have it."""
        names = {values.heading.name for values, _ in forces}
        names = names - {AXIAL} | ({"compression", "tension"} if AXIAL in names else set())
        blanks = {name: np.full(len(member), np.nan) for name in sorted(names)}
        given = {
            case: np.any([~np.isnan(column) for own, column in forces if own.heading.case == case], axis=0)
            for case in self.columns.by_case()
        }
        # A row may have only the forces that its cases share.
        given[next(iter(given))] |= ~np.any(list(given.values()), axis=0)
        for case in given:
            if not self.project.takes(case):
                holders = member[wanted & given[case]]
                self._note_unchosen(holders, np.zeros_like(holders), [case])
                continue
            own = [pair for pair in forces if pair[0].heading.case in ("", case)]
            numbers = self.cases.numbers(Coded(np.zeros(len(member), dtype=np.int32), [case]))
            self._store(member, kept | blanks | {CASE: numbers}, own, wanted & given[case])

    def _cases(self, block: Block, member: Ints, is_continued: Mask) -> Ints:
        """A blank case carries on the one above, where the row is another point of the same member."""
        case = self._labels("case", self.cases, block)
        has_points = self.table.find("station") is not None or self.table.find("at") is not None
        if case is None:
            case = np.full(len(member), -1, dtype=np.int32)
        elif (case < 0).any():
            same = member == np.concatenate([[self.above[0]], member[:-1]])
            case = filled_down(case, (case < 0) & same & (is_continued | has_points), self.above[1])
        self.above = int(member[-1]), int(case[-1])
        return case

    def _note_load_types(self, block: Block, case: Ints) -> None:
        if (index := self.table.find("load_type")) is None:
            return
        column = coded(block.columns[index])
        _, rows = np.unique(case.astype(np.int64) * len(column.cells) + column.codes, return_index=True)
        for row in np.sort(rows).tolist():
            line = int(block.lines[row])
            if not (kind := words(column.cells[column.codes[row]]).lower()):
                continue
            if case[row] < 0:
                self.faults.add(line, "a row with a load type needs a case", "Name its load case.")
                continue
            name = self.cases.names[case[row]]
            known = self.load_types.setdefault(name, Text(kind, self.faults.at(line)))
            if known.text != kind and self.faults.room("cases with two load types"):
                cause = f"case '{name}' is {kind} here but {known.text} on line {known.place.line}"
                self.faults.add(line, cause, "Give each case one load type.")

    def _store(
        self, member: Ints, kept: dict[str, Floats | Ints], forces: list[tuple[Values, Floats]], wanted: Mask
    ) -> None:
        """Where several columns are mapped to one force, as in an envelope, every pairing becomes a row."""
        by_name: dict[str, list[tuple[Values, Floats]]] = {}
        for pair in forces:
            by_name.setdefault(pair[0].heading.name, []).append(pair)
        is_combined = bool(self.project.load_types or self.project.combinations or self.table.load_types)
        is_combined |= self.table.find("load_type") is not None
        is_envelope = any(len(columns) > 1 for columns in by_name.values())
        if is_combined and is_envelope and self.faults.once("combined envelope"):
            cause = "an envelope's extremes are alternatives, and cannot be added up into combinations"
            self.faults.add(
                self.table.line, cause, "Give the forces of each case, or an envelope of the combinations."
            )
        # Within one named case, or at one station, a member cannot be both pushed and pulled.
        has_cases = self.table.find("case") is not None and not is_envelope
        may_divide = not (is_combined or self.table.find("station") is not None or has_cases)
        self.headed = {} if is_combined else headed_ends(by_name.values())
        for labels, own, rows in pairings(self.table, by_name.values(), kept[LINE], wanted, may_divide):
            columns = kept | own
            if labels:
                columns[CASE] = self.cases.suffixed(kept[CASE], ", ".join(labels))
            if self.faults.found:
                columns = {name: np.where(np.isinf(own), np.nan, own) for name, own in columns.items()}
            if rows.all():
                self.store.add(member, columns)
            else:
                self.store.add(member[rows], {name: column[rows] for name, column in columns.items()})

    def _entries(self) -> list[Entry]:
        stored = self.store.names
        forces = tuple(name for name in stored if name[0] != "#" and name not in self.descriptions.tracks)
        types: dict[str, Node] = dict(self.load_types)
        entries = []
        for member, (data, varying) in enumerate(self.descriptions.settle()):
            rows = self.store.rows(member, forces + tuple(name for name in varying if name in stored))
            entry = Entry(self.ids.names[member], data, rows, unchosen=tuple(self.unchosen.get(member, ())))
            entry.headed = self.headed
            if isinstance(group := data.entries.pop("group", None), Text):
                entry.groups = tuple(filter(None, map(str.strip, re.split("[,;]", group.text))))
            if types and rows is not None:
                data.entries["load_types"] = Map(types, self.faults.place)
            entries.append(entry)
        return entries

    def _findings(self) -> Iterator[Finding]:
        yield from self.asides.findings()
        if len(members := np.flatnonzero(self.forceless.lines)):
            message = "A row that names a case but gives no force was left out. Write 0 if it has none."
            place = self.faults.at(int(self.forceless.lines[members].min()))
            yield Finding("rows_without_forces", message, place, tuple(self.ids.names[m] for m in members))
        is_told = self.project.speaks_of_cases or self.load_types
        if not is_told and (names := list(filter(looks_primary, self.cases.names))):
            message = (
                f"These cases were taken as {self.columns.book.design_forces} forces, as they stand: "
                f"{listed(names)}. If they are single, unfactored loads, add a column 'load type' or give "
                "'load_types:' in a project file."
            )
            yield Finding("primary_cases", message, self.faults.place)
