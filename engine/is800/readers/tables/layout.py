"""A table's headings and units, and its rows of values."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce

import numpy as np

from is800.errors import BadValue, InputError, Problem
from is800.language.numbers import parse_measure
from is800.language.units import FORCE, MOMENT, describe, parse_unit
from is800.limits import MAX_COLUMNS, MAX_ROWS
from is800.model.member import implied_unit
from is800.model.words.borrowed import Borrowed
from is800.model.words.units import is_unit
from is800.readers.cells import Cell, words
from is800.readers.headings import (
    AXIAL,
    IGNORED,
    LABELS,
    Heading,
    mapped_heading,
    positive_sense,
    read_heading,
    same_dimension,
    same_unit,
    unit_in,
)
from is800.readers.project import Project
from is800.readers.prose.harmless import is_sentence, is_signature, is_sub_heading, names_a_sum
from is800.readers.prose.mentions import Mentions
from is800.readers.tables.figures import BLANKS, Figures, Marks, find_marks
from is800.readers.tables.grid import (
    Block,
    Coded,
    Column,
    Faults,
    Line,
    Mask,
    Plan,
    Sheet,
    block_of,
    row_text,
)
from is800.rulebook import Rule, Rulebook


@dataclass(slots=True)
class Table:
    """A sheet whose headings are known. `body` is the index in `sheet.head` of the first row of values."""

    sheet: Sheet
    line: int
    body: int
    headings: list[Heading]
    faults: Faults
    marks: Marks = Marks()  # noqa: RUF009
    # Written by an analysis program, and not typed.
    is_exported: bool = False
    # The rows of text above it; and each heading over its headings, with its line and its columns.
    titles: list[Line] = field(default_factory=list)
    upper: list[tuple[int, str, range]] = field(default_factory=list)
    # How its headings and units were read, where they are not the program's own.
    borrowed: list[Borrowed] = field(default_factory=list)
    # By line, where an axial force is marked with its sense: its compression and tension, as shares of it.
    senses: dict[int, tuple[float, float]] = field(default_factory=dict)
    # Of cases that stand side by side: their types, if they are to be combined, and those called factored.
    load_types: dict[str, str] = field(default_factory=dict)
    factored_cases: set[str] = field(default_factory=set)
    # That of every member, where the headings show it.
    shape: str = ""
    # By line, unread cells that must be shown: the column, the text, and any reason why it stops a pass.
    shown: dict[int, list[tuple[int, str, str]]] = field(default_factory=dict)

    def set_aside(self, index: int, cells: Mapping[int, str], reason: str = "") -> None:
        for line, text in cells.items():
            self.shown.setdefault(line, []).append((index, text, reason))

    def find(self, name: str) -> int | None:
        return next((n for n, heading in enumerate(self.headings) if heading.name == name), None)

    def column(self, index: int) -> dict[int, str]:
        """Its filled cells, by line, without any headings that are repeated down the sheet."""
        above = (
            words(row[index]) for n, row in self.sheet.head[: self.body] if n >= self.line and row[index:]
        )
        skipped = {*BLANKS, self.headings[index].text, *above}
        cells = ((line, words(row[index])) for line, row in self.sheet.head[self.body :] if index < len(row))
        return {line: text for line, text in cells if text not in skipped}

    def rewrite(self, index: int, texts: Mapping[int, Cell]) -> None:
        """Put these in a column's cells, by line."""
        for line, row in self.sheet.head[self.body :] if texts else ():
            if line in texts and isinstance(row, list) and index < len(row):
                row[index] = texts[line]

    def tell(self, typed: str, meant: str) -> None:
        """Say beside the verdicts how a heading was read."""
        self.borrowed.append(Borrowed(typed, meant, self.faults.at(self.line)))

    def texts(self) -> list[str]:
        """The sheet's name, the titles, and the rows that hold a single text."""
        rows = (cells for _, cells in self.sheet.head[self.body :] if sum(cell != "" for cell in cells) == 1)
        return [self.sheet.place.sheet or "", *map(row_text, (*(cells for _, cells in self.titles), *rows))]

    def settle_marks(self, figures: Sequence[int], stated: str) -> None:
        rows = self.sheet.head[self.body :]
        cells = {row[n] for _, row in rows for n in figures if n < len(row)}
        self.marks = Marks(stated) if stated else find_marks(cells, self.sheet.delimiter)

    def blocks(self, figures: Sequence[int]) -> Iterator[Block]:
        """The rows of values. `figures` are the columns that may come already parsed."""
        read = [n for n, heading in enumerate(self.headings) if heading.text and heading.name != IGNORED]
        decimal = self.marks.decimal or "."
        is_sure = decimal != self.sheet.delimiter and (decimal == "," or not self.marks.doubt_point)
        parsed = frozenset(figures if is_sure else ())
        is_note = _is_note if self.is_exported else _is_typed_note
        plan = Plan(len(self.headings), max(read, default=0) + 1, parsed, decimal, is_note)
        yield self._values_only(block_of(self.sheet.head[self.body :], plan, self.faults))
        for block in self.sheet.rest(plan, self.faults) if self.sheet.rest else ():
            if len(block.lines) and block.lines[-1] > MAX_ROWS:
                cause = f"the table has over {MAX_ROWS} rows, the limit"
                raise InputError(Problem(self.sheet.place, cause, "Split the model into parts."))
            yield self._values_only(block)

    def _values_only(self, block: Block) -> Block:
        """Without blank rows, rules, and headings repeated where two tables were joined."""
        columns = block.columns
        empty = np.ones(len(block.lines), dtype=np.bool_)
        for column in reversed(columns):
            if empty.any():
                empty &= _blank(column)
        if all(isinstance(column, Coded) for column in columns):
            for line, cells in self.sheet.head[: self.body]:
                if line >= self.line:
                    empty |= _equal(columns, cells)
        return block.take(~empty)


def _skip_numbering(table: Table) -> None:
    """A row that numbers the columns: (1), (2), (3). Excel takes such a bracket for a minus sign."""
    for _, cells in (
        table.sheet.head[table.body : table.body + 1] if table.find("section") is not None else ()
    ):
        numbers = [text.strip("()[]-.") for text in map(words, cells) if text]
        if len(numbers) > 3 and numbers == [str(n + 1) for n in range(len(numbers))]:
            table.body += 1


def _is_note(first: str, cells: int) -> bool:
    is_phrase = is_sub_heading(first) or len(re.findall(r"\b[^\W\d_]{3,} ", f"{first} ")) > 2
    # A row that was cut short would begin with a mark, and not with two words.
    is_phrase = is_phrase or names_a_sum(first) or bool(re.match(r"[^\W\d_]{2,} [a-z]{2,}\b(?![0-9])", first))
    is_phrase = is_phrase or bool(re.match(r"(?i)(?:all|no|use|refer|see) [a-z]{2}", first))
    # A sign convention, such as "+ve Tension".
    is_phrase = is_phrase or bool(positive_sense(first))
    return is_signature(first) or is_sentence(first) or (cells == 1 and is_phrase)


def _is_typed_note(first: str, cells: int) -> bool:
    """A sub-heading typed with no separators starts with a word, and has no row of figures after it."""
    starts = re.match(r"(?:\(?\w{1,3}[.)] )?[^\W\d_]{3,}(?: |$)", first)
    is_heading = starts and len(re.findall("[0-9.]*[0-9]", first)) < 3 and not re.search("[;|\t]", first)
    return (cells == 1 and bool(is_heading)) or _is_note(first, cells)


def _blank(column: Column) -> Mask:
    if isinstance(column, Coded):
        return column.where(lambda cell: not words(cell).strip("-=_: ") or words(cell) in BLANKS)
    return np.isnan(column)


def _equal(columns: Sequence[Column], cells: Sequence[Cell]) -> Mask:
    pairs = zip(columns, cells, strict=False)
    masks = [
        c.codes == (c.cells.index(cell) if cell in c.cells else -1)
        for c, cell in pairs
        if isinstance(c, Coded)
    ]
    return reduce(np.logical_and, masks, np.full(len(masks[0]), True)) if masks else np.array(False)


class Layouts:
    """Reads headings under one rule base and one mapping."""

    def __init__(self, book: Rulebook, project: Project) -> None:
        self.book = book
        self.project = project
        self.mentions = Mentions()
        self._seen: dict[Cell, Heading] = {}

    def heading(self, cell: Cell) -> Heading:
        if cell not in self._seen:
            own = read_heading(words(cell), self.book)
            if target := self.project.column_for(own):
                try:
                    own = mapped_heading(own, target.text, self.book)
                except BadValue as fault:
                    raise InputError(fault.at(target.place)) from None
            elif own.text and self.project.ignores(own.text, own.stem):
                own = replace(own, name=IGNORED)
            self._seen[cell] = own
        return self._seen[cell]

    def rule(self, heading: Heading) -> Rule | None:
        """The quantity whose unit a column has."""
        return self.book.quantities.get("compression" if heading.name == AXIAL else heading.name)

    def known(self, cells: Sequence[Cell]) -> int:
        """How many different things a row's cells name."""
        texts = (cell for cell in cells[:MAX_COLUMNS] if isinstance(cell, str) and _LETTER.search(cell))
        return len({self.heading(cell).name for cell in texts} - {"", IGNORED})

    def table(self, sheet: Sheet, index: int, headings: list[Heading]) -> Table:
        """The table whose headings are row `index`, with the units of the row below if it has them."""
        table = Table(sheet, sheet.head[index][0], index + 1, headings, Faults(sheet.place))
        below = next(
            (n for n in range(index + 1, len(sheet.head)) if any(map(words, sheet.head[n][1]))), None
        )
        if below is None or (units := _units_row(sheet.head[below], headings)) is None:
            _skip_numbering(table)
            return table
        table.body = below + 1
        _skip_numbering(table)
        for number, (heading, unit) in enumerate(zip(headings, units, strict=False)):
            if unit and heading.unit and not same_unit(unit, heading.unit):
                cause = f"column '{heading.text}' is in {heading.unit}, but the row below says {unit}"
                table.faults.add(table.line, cause, "Keep one of them.")
            elif unit and not heading.unit:
                # With its unit the heading can mean something else: P in kN is an axial force.
                again = heading if heading.is_mapped or heading.name == IGNORED else None
                again = again or read_heading(f"{heading.text} ({unit})", self.book)
                headings[number] = replace(again, text=heading.text, stem=heading.stem, unit=unit)
        return table

    def figures(self, table: Table, heading: Heading) -> Figures:
        """The reader for a column of numbers. A wrong unit is a fault of the heading, told once."""
        rules = self.book.quantities
        rule = rules.get(heading.name)
        like = rule or rules["compression" if heading.name == AXIAL else "D"]
        unit = heading.unit or implied_unit(self.project.units, like)
        try:
            if unit:
                parse_measure("1", like.unit.text, unit)
        except BadValue as fault:
            cause, cure = f"column '{heading.text}': {fault.cause}", fault.cure
            if unit_in(unit):
                wanted = describe(parse_unit(like.unit.text).dimension)
                cause = f"column '{heading.text}' is in {unit}, but {heading.name} ({like.title}) is {wanted}"
                cure = "Correct the unit, or map the column to what it holds."
            table.faults.add(table.line, cause, cure)
            unit = like.unit.text
        figures = Figures(like.unit.text, unit, table.marks, rule)
        figures.is_force = like.input == "force" and not table.is_exported
        return figures


_LETTER = re.compile(r"[^\W\d_]")


def heading_cells(sheet: Sheet, index: int) -> list[Cell]:
    """A row of headings. `axial (kN, tension positive)` typed without quotes is put together again."""
    line, row = sheet.head[index]
    if len(row) > MAX_COLUMNS and any(map(words, row[MAX_COLUMNS:])):
        cause = f"the table has over {MAX_COLUMNS} columns, the limit"
        raise InputError(
            Problem(replace(sheet.place, line=line), cause, "Give each load case a row of its own.")
        )
    cells: list[Cell] = []
    for cell in row[:MAX_COLUMNS]:
        last = str(cells[-1]) if cells and sheet.delimiter else ""
        if last.count("(") > last.count(")") and str(cell).count(")") > str(cell).count("("):
            cells[-1] = f"{last}{sheet.delimiter} {cell}"
        else:
            cells.append(cell)
    return cells


def unit_of_cell(text: str) -> str | None:
    """As `unit_in`, with an office's units such as t-m."""
    bare = text.strip("()[] ").removeprefix("in ")
    unit = unit_in(text.replace("os.", "os"))
    return bare if unit is None and is_unit(bare) else unit


def _units_row(row: Line, headings: Sequence[Heading]) -> list[str] | None:
    units = [
        "" if words(cell) == heading.text else unit_of_cell(words(cell))
        for cell, heading in zip(row[1], headings, strict=False)
    ]
    labelled = (unit for unit, heading in zip(units, headings, strict=False) if heading.name in LABELS)
    return None if None in units or any(labelled) else [unit or "" for unit in units]


def could_be_force(heading: Heading) -> bool:
    return same_dimension(heading.unit, FORCE) or same_dimension(heading.unit, MOMENT)
