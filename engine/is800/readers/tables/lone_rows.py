"""A row that holds one text and nothing else is a sub-heading or a member, going by its shape."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property

from is800.readers.cells import words
from is800.readers.headings import IGNORED
from is800.readers.project import matches
from is800.readers.prose import harmless
from is800.readers.prose.phrases import names_an_open_area
from is800.readers.tables.figures import BLANKS, is_ditto, is_nil, looks_numeric
from is800.readers.tables.grid import Block, cell_text
from is800.readers.tables.layout import Table

_SAMPLE = 2000
_MOST_BETWEEN = 60
# Three letters are a word unless a figure follows them, as in COL1.
_WORD = r"[^\W\d_]{4,}|[^\W\d_]{3}(?!-?[0-9])"
_CODE = r"(?:[^\W\d_]{0,3}[ .]?|[^\W\d_]{4})[-_/]?[0-9]\S*"
_NUMBERING = r"^\(?\w{1,3}[.)] "
_ONE_MEMBER = (
    r"(?i)\b(?:beam|girder|joist|purlin|girt|rafter|chord|col(?:umn)?|post|strut|tie|brace|member|lintel"
    r"|runner|stringer|hanger|bracket)\b"
)
_STATES = r"(?i)\b(?:are|is|shall|should|must|to be|as per|all|every|above|notes?)\b"


def shape_of(text: str) -> str:
    """`c0` for B-12, `w` for Top chord and `W0` for PIPE RACK BAY 2: codes, figures, words and capitals."""
    parts = re.findall(rf"({_WORD})|([0-9]+)|[^\W\d_]+", text[:200])
    shape = "".join("w" if word else "0" if figure else "c" for word, figure in parts)
    return re.sub("c*w[cw]*", "W" if text.isupper() else "w", shape)


def has_words(text: str) -> bool:
    return bool(re.search(_WORD, text)) and not re.fullmatch(_CODE, text)


class LoneRows:
    """`selectors` are the names and patterns by which a project file picks members."""

    def __init__(self, table: Table, selectors: Sequence[str] = ()) -> None:
        self.table = table
        self.selectors = selectors
        self.id = table.find("id") or 0
        self.read = [n for n, heading in enumerate(table.headings) if heading.name not in ("", IGNORED)]
        self._shapes: dict[int, set[str]] = {}
        # The columns in which a sub-heading has stood.
        self.headed: set[int] = set()

    @cached_property
    def _members(self) -> list[list[str]]:
        """The first rows that have a mark and a value."""
        table, found = self.table, []
        for _, row in table.sheet.head[table.body : table.body + _SAMPLE]:
            cells = [*map(words, row), *[""] * len(table.headings)]
            mark = cells[self.id]
            is_other = harmless.names_a_sum(mark) or harmless.names_an_extreme(mark) or is_ditto(mark)
            is_other = is_other or harmless.is_signature(mark) or mark == table.headings[self.id].text
            if mark and not is_other and sum(cells[n] not in BLANKS for n in self.read) > 1:
                found.append(cells)
        return found

    def is_like(self, index: int, text: str) -> bool:
        """Whether it has the shape of what some member has in that column."""
        if index not in self._shapes:
            self._shapes[index] = {shape_of(cells[index]) for cells in self._members if cells[index]}
        return not self._shapes[index].isdisjoint((shape := shape_of(text), shape.replace("w", "W")))

    def is_a_mark(self, text: str) -> bool:
        """Or starts with one, as `B3 (on hold)` does. With no other marks to go by, any text is one."""
        first = re.split("[ ;|]", re.sub(_NUMBERING, "", text))[0]
        if re.fullmatch(_CODE, text) or not self._members or self.is_like(self.id, text):
            return True
        return any(map(str.isdigit, first)) and self.is_like(self.id, first)

    def is_a_member(self, text: str, block: Block, row: int) -> bool:
        """Of a text under the marks."""
        if self.is_a_mark(text) or any(matches(pattern, text) for pattern in self.selectors):
            return True
        serials = (n for n, heading in enumerate(self.table.headings) if harmless.is_serial(heading.text))
        if any(n != self.id and self.is_like(n, cell_text(block.columns[n], row)) for n in serials):
            return True
        return bool(re.search(_ONE_MEMBER, text)) and not self.heads_members(block, row)

    def names_the_next(self, block: Block, row: int) -> bool:
        """Whether the row below has values and no mark."""
        if row + 1 == len(block.lines):
            return self.table.sheet.rest is not None
        cells = {n: text for n in self.read if (text := cell_text(block.columns[n], row + 1)) not in BLANKS}
        is_aside = any(harmless.is_signature(text) or harmless.names_a_sum(text) for text in cells.values())
        return bool(cells) and self.id not in cells and not is_aside

    def heads_members(self, block: Block, row: int) -> bool:
        for below in range(row + 1, min(row + _MOST_BETWEEN, len(block.lines))):
            mark, *values = (cell_text(block.columns[n], below) for n in (self.id, *self.read))
            is_aside = harmless.names_a_sum(mark) or harmless.is_signature(mark)
            if mark and not is_aside and sum(text not in BLANKS for text in values) > 1:
                return True
        return self.table.sheet.rest is not None

    def stands_apart(self, index: int, block: Block, row: int) -> bool:
        """Whether it is set off as a heading is, and so does not carry on the row above."""
        line, sheet = int(block.lines[row]), self.table.sheet
        if row == 0:
            return sheet.rest is None or line <= sheet.head[-1][0]
        is_merged = index in sheet.spans.get(line, {})
        return is_merged or index in self.headed or int(block.lines[row - 1]) != line - 1

    def is_a_title(self, index: int, text: str, block: Block, row: int) -> bool:
        """Of a long text that would otherwise be a note on the whole table."""
        is_styled = (text.isupper() or text.endswith(":")) and not re.search(_STATES, text)
        is_apart = bool(re.match(_NUMBERING, text)) or self.stands_apart(index, block, row)
        # DG ROOM: NO SLAB names its own part of the floor.
        is_apart = is_apart or names_an_open_area(text)
        return is_styled and is_apart and self.heads_members(block, row)

    def holds_remarks(self, index: int) -> bool:
        """A remark often runs on to a second line."""
        return bool(re.match("(?i)remark|note|comment", self.table.headings[index].text))

    def heads_from_aside(self, index: int, text: str, block: Block, row: int) -> bool:
        """Of a text to the right of the marks, where it could be a value or more of the cell above."""
        heading = self.table.headings[index]
        if not has_words(text) or is_nil(text) or is_ditto(text) or not self.heads_members(block, row):
            return False
        if index in self.read:
            is_value = self.is_like(index, text) or bool(re.search("[0-9]{2}", text)) or looks_numeric(text)
            is_sized = heading.name == "section" or bool(heading.unit)
            return is_sized and not is_value and self.stands_apart(index, block, row)
        if self.holds_remarks(index):
            return row == 0 and self.stands_apart(index, block, row)
        above = cell_text(block.columns[index], row - 1) if row else ""
        is_louder = text.isupper() and above != above.upper()
        return is_louder or self.stands_apart(index, block, row)
