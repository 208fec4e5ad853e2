"""What people type into an export: remarks, comments, text boxes, margins and notes."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from is800.errors import Place
from is800.readers.cells import words
from is800.readers.csi.accounting import frame_of
from is800.readers.csi.forces import is_force_table
from is800.readers.csi.frames import Frame, Labels
from is800.readers.csi.records import Records
from is800.readers.prose import harmless
from is800.readers.prose.gist import said_in, said_in_remark
from is800.readers.prose.phrases import Topic, claims_in
from is800.readers.prose.reasons import quoted
from is800.readers.tables.captions import is_note, named_in, topics_of_note
from is800.readers.tables.grid import Sheet
from is800.readers.tables.layout import Layouts

# Each table of an export has its own units, and supports that can only help are no news.
_IDLE = {Topic.UNITS, Topic.HELD}
# A note that only lists a load tells what was put into the analysis.
_LOADS = {Topic.ACTION, Topic.NAMED_FORCE, Topic.LINE_LOAD}


class Remarks:
    def __init__(
        self, layouts: Layouts, frames: Mapping[str, Frame], by_label: Labels, *, knows_factors: bool
    ) -> None:
        self.idle = _IDLE | ({Topic.LOAD_KIND} if knows_factors else set())
        self.layouts = layouts
        self.frames = frames
        self.by_label = by_label

    def of_table(self, sheet: Sheet) -> None:
        """Only rows of frames are searched for remarks: the programs write their own in other tables."""
        is_apart = not is_force_table(sheet.head[0][1])
        self._outside_cells(sheet, is_apart=is_apart)
        for line, text in _lone_texts(sheet) if is_apart else ():
            self.note("The note", text, replace(sheet.place, line=line))
        columns = [n for n, cell in enumerate(sheet.head[0][1]) if harmless.is_remarks(words(cell))]
        if not columns and not sheet.comments:
            return
        comments = {line: sheet.comments[line] for line, _ in sheet.head if line in sheet.comments}
        for record in Records(sheet, []):
            if frame := frame_of(record, self.by_label):
                for text in comments.pop(record.place.line or 0, ()):
                    self._add([frame], "The comment", text, record.place, set(Topic))
                for cell in (record.cells[n] for n in columns if n < len(record.cells)):
                    self._add([frame], "The remark", words(cell), record.place, set(Topic))
        for line, texts in comments.items():
            for text in texts:
                self.note("The comment", text, replace(sheet.place, line=line))

    def of_notes(self, sheet: Sheet) -> None:
        """The top of a sheet, above its table."""
        for line, text in _texts(sheet):
            self.note("The note", text, replace(sheet.place, line=line))
        self._outside_cells(sheet, is_apart=True)

    def labels(self) -> list[tuple[str, str]]:
        """Each label with a frame that has it."""
        return [(label, name) for (_, label), name in self.by_label.items()]

    def on_storeys(self, names: Sequence[str], text: str) -> list[str]:
        """A label serves on every storey, so a text that names some is about those alone."""
        storeys = {name: self.frames[name].words.get("story", "") for name in names if name in self.frames}
        known = {storey for storey, _ in self.by_label} if len(storeys) > 1 else ()
        named = {own for own in known if own and re.search(rf"(?i)\b{re.escape(own)}\b", text)}
        return [name for name in names if name not in storeys or storeys[name] in named] or list(names)

    def _outside_cells(self, sheet: Sheet, *, is_apart: bool) -> None:
        for kind, text in sheet.loose_texts:
            self.note(f"The {kind}", text, sheet.place, is_apart=is_apart)

    def note(self, kind: str, text: str, place: Place, *, is_apart: bool = True) -> None:
        if said_in(text):
            labels = set(named_in(text, [label for _, label in self.by_label]))
            named = [name for (_, label), name in self.by_label.items() if label in labels]
            named += named_in(text, list(self.frames))
            topics = topics_of_note(text, place, is_named=bool(named), is_apart=is_apart)
            if is_apart and not named and all(c.figures for c in claims_in(text) if c.topic is Topic.ACTION):
                topics -= {Topic.MEASURE, *_LOADS}
            self._add(named or list(self.frames), kind, text, place, topics)

    def _add(self, frames: Sequence[str], kind: str, text: str, place: Place, topics: set[Topic]) -> None:
        claims = [claim for claim in said_in_remark(text) if claim.topic in topics - self.idle]
        if claims and not self.layouts.project.ignores(text):
            self.layouts.mentions.add(frames, f"{kind} {quoted(text)}", place, claims)


def _lone_texts(sheet: Sheet) -> Iterator[tuple[int, str]]:
    """The programs fill several cells of each row, so a few words alone on one were typed in."""
    for line, cells in sheet.head[1:] if len(sheet.head[0][1]) > 2 else ():
        filled = [cell for cell in cells if cell != ""]
        if len(filled) == 1 and is_note([words(filled[0])]):
            yield line, words(filled[0])


def _texts(sheet: Sheet) -> Iterator[tuple[int, str]]:
    for line, cells in sheet.head:
        if is_note(filled := [text for text in map(words, cells) if text]):
            yield line, " ".join(filled)
        yield from ((line, text) for text in sheet.comments.get(line, ()))
