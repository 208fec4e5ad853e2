"""Rows among a table's members that are not members: sub-headings, notes, signatures and totals."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import numpy as np

from is800.errors import listed
from is800.model.entry import Finding
from is800.readers.cells import Cell, squeezed, words
from is800.readers.headings import IGNORED
from is800.readers.project import Project
from is800.readers.prose import harmless
from is800.readers.prose.measures import has_measure
from is800.readers.prose.names import is_plain
from is800.readers.prose.phrases import Topic, claims_in
from is800.readers.tables.figures import BLANKS, is_ditto, looks_like_a_force, looks_numeric
from is800.readers.tables.grid import Block, Coded, Column, Mask, cell_text, coded, is_remark
from is800.readers.tables.layout import Table
from is800.readers.tables.lone_rows import LoneRows, has_words
from is800.readers.tables.senses import conventions_in

# What a bill of materials adds to its weights.
_EXTRAS = r"(?:gusset|connection|cleat|bolt|weld|fitting|wastage|rolling margin|splice)s?(?: plates)?"
_ALLOWANCE = (
    rf"(?i)(?:add:? )?(?:[0-9.]+ ?% (?:extra )?(?:for |towards )?|for )?(?:{_EXTRAS}(?:,| and| &)? ?)+"
    r"(?:etc\.? ?)?(?:@ ?[0-9.]+ ?%|\([0-9.]+ ?%\))?"
)
_PERSON = (
    r"\(?(?!B\W*M\b|S\W*F\b|[DLW]\W*L\b)(?:(?:Dr|Er|Mrs?|Ms|Shri)\.? )?(?:[A-Z]\. ?){1,3}[A-Z][A-Za-z]{2,}\)?"
)
# A line of the block of revisions starts with these.
_REVISION, _DATE = (
    r"(?i)(?:R|Rev\.? ?)?[0-9]{1,2}|[A-Z]",
    r"[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{2,4}(?: [0:]+)?",
)
_OF_A_MEMBER = (
    r"(?i)\b(?:beam|girder|joist|purlin|girt|rafter|truss|chord|col(?:umn)?|post|strut|tie|brac(?:e|ing)"
    r"|member|lintel|runner|stringer|hanger)|(?<![\w/])[a-z]{1,4}-?[0-9]"
)
# What a heading may say of just the members below it.
_OF_SOME = {Topic.SUPPORTS, Topic.HELD, Topic.RESTRAINT}
_SUMMING = frozenset(
    ("grand", "sub", "subtotal", "sum", "average", "avg", "mean", "overall", "abs", "absolute")
)


class Asides:
    """Takes such rows out. `figures` are the columns of numbers, which include `forces`."""

    def __init__(self, table: Table, project: Project, figures: Sequence[int], forces: Sequence[int]) -> None:
        self.table = table
        self.figures = figures
        self.forces = forces
        self.id, self.section = table.find("id"), table.find("section")
        self.unread = [n for n, heading in enumerate(table.headings) if heading.name in ("", IGNORED)]
        self.serials = [n for n in self.unread if harmless.is_serial(table.headings[n].text)]
        selectors = [*project.groups.values(), *(each.members for each in project.assignments)]
        self.selected = {name.text.lower() for names in selectors for name in names}
        # Each by its line.
        self.sub_headings: dict[int, str] = {}
        self.notes: dict[int, str] = {}
        # Rows of one text that stay among the members, and may still speak of those below.
        self.kept_texts: dict[int, str] = {}
        self.lone = LoneRows(table, sorted(self.selected))
        self.totals: list[int] = []
        self._is_signed = False

    def sift(self, block: Block) -> Block:
        if self.id is None or not len(block.lines):
            return block
        wordy = np.full(len(block.lines), True)
        for index in self.figures:
            if wordy.any():
                wordy &= _without_figures(block.columns[index])
        aside = np.full(len(block.lines), False)
        for row in np.flatnonzero(wordy).tolist():
            aside[row] = self._takes_text(block, row)
        for row in () if self.table.is_exported else np.flatnonzero(self._summaries(block) & ~aside).tolist():
            if not wordy[row] or self._only_counts(block, row):
                aside[row] = self._takes_total(block, row)
        return block.take(~aside)

    def findings(self) -> Iterator[Finding]:
        at = self.table.faults.at
        if self.sub_headings:
            names = ", ".join(dict.fromkeys(self.sub_headings.values()))
            message = f"These rows were taken as headings or notes, and not as members: {names}."
            yield Finding("sub_headings", message, at(min(self.sub_headings)))
        if self.totals:
            others = f"The rows of totals on lines {listed(list(map(str, self.totals)))} were left out."
            message = "This row of totals was left out." if len(self.totals) == 1 else others
            yield Finding("total_row", message, at(self.totals[0]))

    def _takes_text(self, block: Block, row: int) -> bool:
        cells = {n: text for n, c in enumerate(block.columns) if (text := cell_text(c, row)) not in BLANKS}
        cells = {n: text for n, text in cells.items() if not (n in self.serials and _is_serial_number(text))}
        kept = self._kind_of(cells, block, row) if cells else None
        if len(cells) == 1 and not self.table.is_exported:
            ((index, text),) = cells.items()
            kept = self._by_shape(kept, index, text, block, row)
            if kept is self.sub_headings:
                self.lone.headed.add(index)
        if kept is not None:
            kept[int(block.lines[row])] = " ".join(cells.values())
        return kept is not None

    def _by_shape(
        self, kept: dict[int, str] | None, index: int, text: str, block: Block, row: int
    ) -> dict[int, str] | None:
        """Where a row of one text belongs. `kept` is where its words alone would put it."""
        lone = self.lone
        if kept is self.notes:
            is_note = is_remark(text) or harmless.is_signature(text) or harmless.is_site_data(text)
            is_note = is_note or has_measure(text) or int(block.lines[row]) - 1 in self.notes
            is_local = {claim.topic for claim in claims_in(text)} <= _OF_SOME
            is_title = is_local and not is_note and lone.is_a_title(index, text, block, row)
            return self.sub_headings if is_title and not conventions_in(text) else kept
        if kept is self.sub_headings:
            is_named = index == self.id and harmless.is_sub_heading(text) and lone.is_like(index, text)
            return None if is_named and not lone.heads_members(block, row) else kept
        if kept is not None or not self._is_free_text(index):
            return kept
        if index != self.id:
            if lone.heads_from_aside(index, text, block, row):
                return self.sub_headings
            if index not in self.unread or lone.holds_remarks(index):
                return None
        elif is_ditto(text) or lone.names_the_next(block, row):
            return None
        elif not lone.is_a_member(text, block, row):
            return self.sub_headings
        if has_words(text):
            self.kept_texts[int(block.lines[row])] = text
        return None

    def _kind_of(self, cells: dict[int, str], block: Block, row: int) -> dict[int, str] | None:
        """Where a row of text belongs; None if with the members."""
        ident, headings = self.id or 0, self.table.headings
        (index, first), name = next(iter(cells.items())), cells.get(ident, "")
        if is_remark(first) and (index == ident or not name):
            return self.notes
        section = "" if self.section is None else cells.get(self.section, "")
        if name and any(map(str.isdigit, section)) and any(map(str.isalpha, section)):
            self._is_signed = False
            return None
        if harmless.is_signature(first) and (index == ident or not name or len(cells) > 2):
            self._is_signed = True
            return self.notes
        is_weighed = len(cells) > 1 and all(self._is_weight(n) for n in cells if n != index)
        if is_weighed and re.fullmatch(_ALLOWANCE, first[:80]):
            self.totals.append(int(block.lines[row]))
            return {}
        is_person = (
            not name and index in self.figures and all(re.fullmatch(_PERSON, t) for t in cells.values())
        )
        if is_person or (len(cells) == 1 and (conventions_in(first) or harmless.is_site_data(first))):
            return self.notes
        if (
            self._is_signed
            and re.fullmatch(_REVISION, first)
            and re.fullmatch(_DATE, [*cells.values(), ""][1])
        ):
            return self.notes
        is_alone = len(cells) == 1 and index == ident and " " in first and not looks_numeric(first)
        if (
            is_alone
            and has_measure(first)
            and not (name.lower() in self.selected or self._heads_rows(block, row))
        ):
            return self.sub_headings if _is_heading(first) else self.notes
        if any(looks_like_a_force(text) for n, text in cells.items() if headings[n].name != IGNORED):
            return None
        if name.lower() in self.selected or (name and self._heads_rows(block, row)):
            return None
        if self._is_signed and not any(map(str.isdigit, name)) and self._is_free_text(index):
            return self.notes
        read = [text for n, text in cells.items() if n not in self.unread]
        if not read and index < ident:
            # Under the last member, a sentence heads nothing.
            below = (cell_text(block.columns[ident], k) for k in range(row + 1, len(block.lines)))
            is_footer = self.table.sheet.rest is None and harmless.is_sentence(first) and not any(below)
            return self.notes if is_footer else self.sub_headings
        if not read:
            # Under a heading, it carries on the cell above, unless it speaks of the whole table.
            is_general = any(claim.topic.is_lasting for claim in claims_in(first))
            return self.notes if is_general or not any(headings[n].text for n in cells) else None
        if not self._is_free_text(index):
            return None
        # A sentence typed without quotes is split at its commas.
        if harmless.is_sentence(first) and all(" " in text for text in read[1:]):
            return self.notes
        carries_on = int(block.lines[row]) - 1 in self.notes or first.lower().startswith("all ")
        if len(cells) == 1 and carries_on and len(first.split()) > 3 and not _is_heading(first):
            return self.notes
        if len(cells) == 1 and _is_short_note(first) and self._is_below_members(block, row):
            return self.notes
        topics = {claim.topic for claim in claims_in(first)} - {Topic.SUPPORTS, Topic.HELD}
        if len(cells) == 1 and not first.isalnum() and topics and not _is_heading(first):
            return self.notes
        is_total = self.section is not None and _is_bare_summary(name)
        return self.sub_headings if len(cells) == 1 and (is_total or _is_heading(first)) else None

    def _is_below_members(self, block: Block, row: int) -> bool:
        below = range(row + 1, len(block.lines))
        figures = (cell_text(block.columns[n], k) for k in below for n in self.figures)
        return self.table.sheet.rest is None and not any(map(looks_numeric, figures))

    def _is_weight(self, index: int) -> bool:
        return index in self.unread and bool(
            re.search(r"(?i)\bw(?:eigh)?t\b", self.table.headings[index].text)
        )

    def _is_free_text(self, index: int) -> bool:
        """Whether words in this column, on a row with no figures, can be other than the column's value."""
        return self.table.headings[index].name not in ("case", "at", "group", "load_type")

    def _heads_rows(self, block: Block, row: int) -> bool:
        """Whether the row below has forces and no id, so that this one names their member."""
        if self.id is None or row + 1 == len(block.lines) or cell_text(block.columns[self.id], row + 1):
            return False
        return any(looks_numeric(cell_text(block.columns[n], row + 1)) for n in self.figures)

    def _labels(self) -> list[int]:
        """Where Total or Max may stand. In a case or a remark, those words describe a real force."""
        left = [n for n in self.unread if n < (self.id or 0) or n in self.serials]
        own = [self.id, self.section] if self.section is not None else []
        return [*left, *(n for n in own if n is not None)]

    def _summaries(self, block: Block) -> Mask:
        """The rows that could sum up the others: they give no section, or name no member."""
        found = np.full(len(block.lines), False)
        for index in {self.id, self.section} - {None}:
            column = coded(block.columns[index or 0])
            if "" in column.cells or index == self.section:
                found |= column.where(lambda cell: not words(cell) or _is_summary(cell))
        if found.any():
            labelled = np.full(len(block.lines), False)
            for index in self._labels():
                labelled[found] |= coded(block.columns[index]).take(found).where(_is_summary)
            found &= labelled
        return found

    def _only_counts(self, block: Block, row: int) -> bool:
        """Whether a row has just its label, and figures in columns that are not read, such as weights."""
        texts = {n: text for n, c in enumerate(block.columns) if (text := cell_text(c, row)) not in BLANKS}
        return sum(not (n in self.unread and looks_numeric(text)) for n, text in texts.items()) == 1

    def _takes_total(self, block: Block, row: int) -> bool:
        assert self.id is not None
        name = cell_text(block.columns[self.id], row)
        section = "" if self.section is None else cell_text(block.columns[self.section], row)
        if (section and not _is_summary(section)) or (name and not _is_bare_summary(name)):
            return False
        if name and (name.lower() in self.selected or self._heads_rows(block, row)):
            return False
        labels = [cell_text(block.columns[n], row) for n in self._labels()]
        if any(map(harmless.names_a_sum, labels)):
            is_summary = bool(name) or not self._sums_one_member(block, row)
        else:
            is_summary = self.table.sheet.rest is not None or self._repeats(block, row)
        if is_summary:
            self.totals.append(int(block.lines[row]))
            self._note_beside_total(block, row)
        return is_summary

    def _note_beside_total(self, block: Block, row: int) -> None:
        """Its other words are a note, and so is a force that is no sum, mean or extreme of those above."""
        texts = [text for column in block.columns if (text := cell_text(column, row)) not in BLANKS]
        said = [text for text in texts if not looks_numeric(text) and not _is_label(text)]
        for index in self.forces if self.table.sheet.rest is None else ():
            own = abs(_figure(block.columns[index], row))
            rows = (k for k in range(row - 1, -1, -1) if int(block.lines[k]) not in self.totals)
            above = np.array([_figure(block.columns[index], k) for k in rows] if own else [])
            sums = np.abs(np.cumsum(above))
            # With a quantity for each row, a total is more than their sum.
            is_counted = any(harmless.is_tally(self.table.headings[n].text) for n in self.unread)
            if own > np.abs(above).max(initial=0) and not (is_counted or np.isclose(sums, own, 0.01).any()):
                said = texts
        if said:
            self.notes[int(block.lines[row])] = " ".join(said)

    def _sums_one_member(self, block: Block, row: int) -> bool:
        """The total of one member's dead and live loads is a force on it."""
        ids, start = block.columns[self.id or 0], row
        while start and not cell_text(ids, start):
            start -= 1
        name = cell_text(ids, start)
        while start and cell_text(ids, start - 1) == name:
            start -= 1
        forces = [[_figure(block.columns[n], k) for k in range(start, row + 1)] for n in self.forces]
        return row - start > 1 and all(np.isclose(sum(own[:-1]), own[-1], rtol=0.01) for own in forces)

    def _repeats(self, block: Block, row: int) -> bool:
        """Whether each force is one that another row has. A larger one is not left out."""
        for column in (block.columns[n] for n in self.forces):
            others = {0.0, *(abs(_figure(column, k)) for k in range(len(block.lines)) if k != row)}
            if abs(_figure(column, row)) not in others:
                return False
        return True


def _is_serial_number(text: str) -> bool:
    """The parts of a schedule are often lettered."""
    return looks_numeric(text) or bool(re.fullmatch(r"\(?(?:[A-Z]|[IVX]{2,4})[.)]?", text))


def _is_short_note(text: str) -> bool:
    """Such as `Fire rating 2 hours`. A member's name would say what it is, or have a mark."""
    is_stated = len(text.split()) > 3 and re.search(r" [0-9]| by ", text)
    return bool(is_stated) and not (re.search(_OF_A_MEMBER, text) or _is_heading(text))


def _is_heading(text: str) -> bool:
    return harmless.is_sub_heading(text) or (" " in text and any(c.topic.is_lasting for c in claims_in(text)))


def _is_summary(cell: Cell) -> bool:
    return isinstance(cell, str) and (harmless.names_a_sum(cell) or harmless.names_an_extreme(cell))


def _is_label(text: str) -> bool:
    """Of a row of totals, with no word that could say more."""
    return _is_summary(text) and is_plain(text, _SUMMING)


def _is_bare_summary(name: str) -> bool:
    """`Max 1` could be a member's name."""
    return _is_summary(name) and squeezed(name).isalpha()


def _without_figures(column: Column) -> Mask:
    if isinstance(column, Coded):
        return column.where(lambda cell: cell == "" or not looks_numeric(cell))
    return np.isnan(column)


def _figure(column: Column, row: int) -> float:
    """Near enough to compare one cell of a column with another."""
    try:
        return float(cell_text(column, row).replace(",", "").partition(" ")[0])
    except ValueError:
        return 0.0
