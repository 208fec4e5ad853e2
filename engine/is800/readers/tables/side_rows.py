"""Works out which members each cell of a sheet with no table touches, and what heading it stands under."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from is800.readers.cells import words
from is800.readers.headings import unit_in
from is800.readers.prose import harmless
from is800.readers.prose.names import is_plain
from is800.readers.prose.patterns import lazy
from is800.readers.prose.phrases import OF_ALL
from is800.readers.tables.figures import BLANKS, is_nil
from is800.readers.tables.grid import Sheet
from is800.readers.tables.spellings import Spellings

MARK_HEADING = lazy(
    r"(?:(?:id|members?|marks?|beam|column|element|assembly|part|piece|erection|affected|name|no)\W*)+"
)
# Under these, R1 is a revision and B2 a grid, whatever the members are called.
_NO_MARKS = lazy(r"(?:rev\w*|grid|drg|dwg|drawing)(?:\W+(?:no|ref)\W*)?\W*")
_FIGURE = lazy(r"[-+±]?[0-9.,]*[0-9]")
_MEASURED = lazy(r"[a-z. ]*(?:load|weight|wt\.?|mass|reaction) ?\((?:kN|kg|M?T|tonnes?)\)")
_DIGIT = lazy(r"(?<![m(])[0-9]")


@dataclass(frozen=True, slots=True)
class SideCell:
    text: str
    heading: str = ""
    # With the marks that were taken out of it.
    whole: str = ""


@dataclass(slots=True)
class SideRow:
    """The cells of one line that touch the same members; with none, those that name no member."""

    line: int | None
    text: str
    cells: list[SideCell]
    members: list[str] = field(default_factory=list)
    kind: str = "note"
    is_headings: bool = False
    # It only stands under a title that names the member, as the lines of a calculation do.
    is_loose: bool = False


def is_figure(text: str) -> bool:
    return bool(_FIGURE.fullmatch(text))


def _under_label(cells: Mapping[int, SideCell]) -> dict[int, SideCell]:
    """The values of a row whose first cell names them. Their unit may have a cell of its own."""
    (_, label), *others = cells.items()
    units = [n for n, cell in others if unit_in(cell.text) and not any(map(str.isdigit, cell.text[:1]))]
    is_measured = len(units) == 1 and any(is_figure(cell.text) for _, cell in others)
    heading = f"{label.text} ({cells[units[0]].text})" if is_measured else label.text
    return {n: SideCell(cell.text, heading) for n, cell in others if not (is_measured and n in units)}


class SideRows:
    """Marks may run down a column, run across a row, or head a block of lines."""

    def __init__(self, sheet: Sheet, spellings: Spellings) -> None:
        self.sheet = sheet
        self.spellings = spellings
        self.headings: dict[int, str] = {}
        self.has_values = False
        self.across: dict[int, list[str]] = {}
        # The column of the last mark and its members; and whether that mark stood alone.
        self.above: tuple[int, list[str]] | None = None
        self.is_block = False
        self.titled = spellings.in_text(sheet.place.sheet or "")[0]

    def __iter__(self) -> Iterator[SideRow]:
        named: dict[int, list[str]] = {}
        last = 0
        for line, cells in self.sheet.head:
            shown = self.sheet.suffixes.get(line, {})
            texts = {n: text for n, cell in enumerate(cells) if cell != "" and (text := words(cell))}
            texts = {n: f"{text} {shown[n]}" if n in shown else text for n, text in texts.items()}
            if texts := {n: text for n, text in texts.items() if text not in BLANKS and not is_nil(text)}:
                for row in self._rows(line, texts, line > last + 1):
                    named.setdefault(line, []).extend(row.members * (not row.is_loose))
                    yield row
                last = line
        outside = [(line, "comment", text) for line, own in self.sheet.comments.items() for text in own]
        for at, kind, text in (*outside, *((None, *each) for each in self.sheet.loose_texts)):
            members, rest = self.spellings.in_text(text)
            yield SideRow(at, text, [SideCell(rest)], members or named.get(at or 0, []), kind)

    def _rows(self, line: int, texts: dict[int, str], has_gap: bool) -> Iterator[SideRow]:
        whole = " ".join(texts.values())
        is_labelled = any(map(MARK_HEADING.fullmatch, texts.values()))
        marks = {n: own for n in texts if (own := self._marks(n, texts))}
        rests = {n: self._named_within(n, text) for n, text in texts.items() if n not in marks}
        within = [name for own, _ in rests.values() for name in own]
        if not marks and not within and self._are_headings(texts, is_labelled, has_gap):
            self.headings, self.has_values, self.across, self.above = texts, False, {}, None
            yield SideRow(line, whole, [SideCell(text) for text in texts.values()], is_headings=True)
            return
        self.has_values |= len(texts) > 1
        if marks and is_labelled and MARK_HEADING.fullmatch(next(iter(texts.values()))):
            self.headings = {}
        cells = {n: SideCell(rest, self.headings.get(n, ""), texts[n]) for n, (_, rest) in rests.items()}
        if marks or within:
            self._note_marks(marks, within, texts)
            members = list(dict.fromkeys([*(name for own in marks.values() for name in own), *within]))
            yield SideRow(line, whole, list(cells.values()), members)
        else:
            yield from self._unnamed(line, whole, cells, has_gap)

    def _note_marks(
        self, marks: Mapping[int, list[str]], within: list[str], texts: Mapping[int, str]
    ) -> None:
        is_listed = any(MARK_HEADING.fullmatch(self.headings.get(n, "")) for n in marks)
        if marks:
            self.across = {} if is_listed else dict(marks)
        self.above = next(iter(marks.items()), None)
        self.is_block = len(texts) == 1 and not is_listed
        if len(texts) == 1 and within:
            self.titled = within

    def _unnamed(self, line: int, whole: str, cells: dict[int, SideCell], has_gap: bool) -> Iterator[SideRow]:
        first, label = next((n, cell.text) for n, cell in cells.items())
        is_sum = any(harmless.names_a_sum(cell.text) for cell in cells.values())
        has_label = len(cells) > 1 and not is_figure(label)
        values = _under_label(cells) if has_label else cells
        if self.above and not is_sum and (self.is_block or first > self.above[0]) and len(self.across) < 2:
            own = [SideCell(label), *values.values()] if self.is_block and has_label else list(cells.values())
            yield SideRow(line, whole, own, self.above[1], is_loose=has_gap and not self.is_block)
            if not has_gap and (len(cells) > 1 or not harmless.is_sentence(label)):
                return
        else:
            self.above = None
            for n in self.across.keys() & values.keys():
                text = f"{label} {values[n].text}" if has_label else values[n].text
                yield SideRow(line, text, [values[n], *[SideCell(label)] * has_label], self.across[n])
            if has_label and self.across.keys() >= values.keys():
                return
            if self.titled and has_label:
                yield SideRow(line, whole, [SideCell(label), *values.values()], self.titled, is_loose=True)
                if not OF_ALL.match(label) and not any(harmless.is_sentence(c.text) for c in cells.values()):
                    return
        yield SideRow(line, whole, list(cells.values()))

    def _are_headings(self, texts: Mapping[int, str], is_labelled: bool, has_gap: bool) -> bool:
        if len(texts) < 2 or any(map(is_figure, texts.values())):
            return False
        if is_labelled and not any(len(text.split()) > 6 for text in texts.values()):
            return True
        # Two cells are as likely to be a label and its value.
        if any(text.endswith(":") for text in texts.values()) or (
            len(texts) == 2
            and not _MEASURED.fullmatch(list(texts.values())[1])
            and not all(is_plain(t) or harmless.is_harmless_heading(t) for t in texts.values())
        ):
            return False
        is_due = has_gap or not (self.has_values and (self.headings or self.across))
        is_worded = not any(_DIGIT.search(text) or len(text.split()) > 4 for text in texts.values())
        return is_due and is_worded and not (self.above and self.is_block and not has_gap)

    def _marks(self, index: int, texts: Mapping[int, str]) -> list[str]:
        """A bare number is a mark only where marks are: under their heading, after it, or near the left."""
        text, heading = texts[index], self.headings.get(index, "")
        if _NO_MARKS.fullmatch(heading) or not (found := self.spellings.of_cell(text)):
            return []
        if not is_figure(text) or (MARK_HEADING.fullmatch(heading) and not harmless.is_serial(heading)):
            return found
        before = [own for n, own in texts.items() if n < index]
        if before:
            is_after_serial = len(before) == 1 and is_figure(before[0]) and len(texts) > 2 and not heading
            return found if MARK_HEADING.fullmatch(before[0]) or is_after_serial else []
        # Notes are numbered too.
        is_note = len(texts) == 2 and len(re.findall(r"\S+", list(texts.values())[1])) > 2
        has_marks = any(map(MARK_HEADING.fullmatch, self.headings.values()))
        return [] if is_note or has_marks or harmless.is_serial(heading) else found

    def _named_within(self, index: int, text: str) -> tuple[list[str], str]:
        if is_figure(text) or _NO_MARKS.fullmatch(self.headings.get(index, "")):
            return [], text
        return self.spellings.in_text(text)
