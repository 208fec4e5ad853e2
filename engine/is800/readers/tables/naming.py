"""Which column names the members, where none is headed as a mark or one mark serves several members."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from is800.model.entry import Entry
from is800.model.words.borrowed import Borrowed
from is800.model.words.data import words_file
from is800.readers.cells import Cell, squeezed, words
from is800.readers.headings import IGNORED, Heading
from is800.readers.prose.gist import said_in_name, said_in_remark
from is800.readers.prose.harmless import is_remarks, is_sentence, is_serial, is_sub_heading
from is800.readers.prose.phrases import Topic
from is800.readers.prose.reasons import quoted
from is800.readers.tables.figures import BLANKS, is_ditto, looks_numeric
from is800.readers.tables.layout import Layouts, Table
from is800.readers.tables.lone_rows import LoneRows

# Without its IS, a name needs a space: MB101 is a main beam.
_SECTION = r"(?:2 ?)?(?:(?:IS(?:[MHLWJ][BC]|A)|[NW]PB|[SRC]HS) ?|(?:[MHLW]B|MC|U[BC]) )[0-9]{2}[0-9xX×. ]*"
_OF_SECTIONS = r"(?:angle|channel|tube|pipe)s?(?:provided|adopted|used)?|provided|adopted|mainpart"
_OF_ANGLES = r"(?:isa|angle)(?:size|section)?|sizeofangle"
_LEGS = r"[0-9]{2,3} ?[xX×] ?[0-9]{2,3} ?[xX×] ?[0-9]{1,2}"
_THE_MARK = "the mark"
_PLACES = r"(?:store?y|floor|level|lvl|tier|panel|truss|frame)(?:no|name|mark|level)?"
# Nothing need hold a member where two of these meet, so each must have its own buckling length.
_PIECES = r"(?:lift|shaft|segment|portion)(?:no|name|mark)?"
_BUCKLING = r"kl[xyz]?|llt|le[xyz]?|leff.*|eff(?:ective)?length.*"


def could_name(heading: Heading) -> int | None:
    """Its order of preference as the mark, in a table that has no other."""
    if heading.name not in ("", IGNORED) or heading.is_mapped:
        return None
    patterns = words_file("labels")["marks at need"]
    return next((n for n, own in enumerate(patterns) if re.fullmatch(own, squeezed(heading.text))), None)


def find_marks(table: Table, layouts: Layouts) -> None:
    """A column of names is preferred to one of serial numbers, and marks such as B1 to descriptions."""
    if table.find("id") is not None:
        return
    choices = []
    for index, heading in enumerate(table.headings):
        rank, cells = could_name(heading), table.column(index).values()
        if rank is not None and cells and not layouts.project.ignores(heading.text, heading.stem):
            is_marks = sum(bool(re.fullmatch(r"\S*[0-9]\S*", cell)) for cell in cells) * 2 > len(cells)
            choices.append((sum(map(looks_numeric, cells)) * 2 > len(cells), not is_marks, rank, index))
    if not choices:
        return
    index = min(choices)[-1]
    heading = table.headings[index]
    # Serial numbers count rows, and a member with load cases has several.
    if is_serial(heading.text) and (table.find("section") is None or table.find("case") is not None):
        return
    table.headings[index] = replace(heading, name="id")
    table.borrowed.append(Borrowed(heading.text, _THE_MARK, table.faults.at(table.line)))


def find_sections(table: Table) -> None:
    """Beside a mark, a column headed Member, Angle or Provided may hold only the names of sections."""
    ids = [n for n, heading in enumerate(table.headings) if heading.name == "id" and not heading.is_mapped]
    if table.sheet.rest or any(table.find(name) is not None for name in ("section", "shape")):
        return
    others = [
        n for n, h in enumerate(table.headings) if not h.name and re.fullmatch(_OF_SECTIONS, squeezed(h.text))
    ]
    # Of two such columns, either could be the one to check.
    for index in (*ids[1:], *(others if len(others) == 1 else ())):
        cells = [text for text in table.column(index).values() if not is_ditto(text)]
        if cells and all(re.fullmatch(_SECTION, text) for text in cells):
            heading = table.headings[index]
            table.headings[index] = replace(heading, name="section")
            table.borrowed.append(Borrowed(heading.text, "section", table.faults.at(table.line)))
            return


def name_angles(table: Table) -> None:
    """Under Angle size, `75x75x6` is an ISA."""
    index = table.find("section")
    if (
        index is None
        or table.sheet.rest
        or not re.fullmatch(_OF_ANGLES, squeezed(table.headings[index].stem))
    ):
        return
    cells = table.column(index).items()
    if names := {line: f"ISA {text}" for line, text in cells if re.fullmatch(_LEGS, text)}:
        table.rewrite(index, names)
        word = Borrowed(table.headings[index].text, "a single ISA", table.faults.at(table.line))
        table.borrowed.append(word)


def search_marks(entries: Sequence[Entry], table: Table, layouts: Layouts) -> None:
    """A description that serves as the mark is still searched, as it would be beside one."""
    index = table.find("id")
    if index is None or not any(word.meant == _THE_MARK for word in table.borrowed):
        return
    read = said_in_remark if is_remarks(table.headings[index].text) else said_in_name
    for entry in entries:
        claims = [claim for claim in read(entry.id) if claim.topic is not Topic.UNREAD]
        layouts.mentions.add([entry.id], f"The mark {quoted(entry.id)}", entry.data.place, claims)


def tell_apart(table: Table) -> None:
    """A mark with two sections or lengths is two members, if a storey or a sub-heading parts them."""
    index = table.find("id")
    if index is None or table.sheet.rest or table.find("section") is None:
        return
    others = [n for n, heading in enumerate(table.headings) if heading.name == "id" and n != index]
    places = [n for n, h in enumerate(table.headings) if h.name in ("", IGNORED) and _is_place(h, table)]
    rows = table.sheet.head[table.body :]
    if not (others or places) and (
        table.find("case") is not None
        or len({row[index] for _, row in rows if len(row) > index}) == len(rows)
    ):
        return
    index = min([index, *others], key=lambda n: table.headings[n].rank)
    sizes, marks = _sizes(table), table.column(index)
    if places:
        marks = _carried(marks, sizes)
    if not (clashing := _clashing(marks, sizes)):
        return
    for other in (n for n in range(len(table.headings)) if table.headings[n].name == "id" and n != index):
        if (own := table.column(other)).keys() >= sizes.keys() and not _clashing(own, sizes):
            table.headings[index] = replace(table.headings[index], name="")
            return
    for where in (*(_carried(table.column(n), sizes) for n in places), _sub_headings(table, sizes)):
        names = {line: f"{marks[line]} ({where.get(line)})" for line in sizes if marks.get(line) in clashing}
        if where.keys() >= names.keys() and not _clashing(names, sizes):
            # Its further rows of forces repeat the mark, and would be left to a member of their own.
            if all(line in names for line, mark in marks.items() if mark in clashing):
                table.rewrite(index, names)
            return


def _is_place(heading: Heading, table: Table) -> bool:
    if re.fullmatch(_PIECES, squeezed(heading.stem)) and not heading.is_mapped:
        return any(re.fullmatch(_BUCKLING, squeezed(each.stem)) for each in table.headings)
    return not heading.is_mapped and bool(re.fullmatch(_PLACES, squeezed(heading.stem)))


def _sizes(table: Table) -> dict[int, tuple[str, str]]:
    """The section and the length on each row that has a section."""
    sections, lengths = (
        {} if (n := table.find(name)) is None else table.column(n) for name in ("section", "length")
    )
    return {line: (squeezed(text), _figure(lengths.get(line, ""))) for line, text in sections.items()}


def _figure(text: str) -> str:
    return f"{float(text):g}" if re.fullmatch(r"[0-9]+\.?[0-9]*", text) else text


def _carried(cells: dict[int, str], sizes: dict[int, tuple[str, str]]) -> dict[int, str]:
    """A blank on a row that has a section is the cell above."""
    whole, last = {}, ""
    for line in sorted(cells.keys() | sizes.keys()):
        if last := cells.get(line, last):
            whole[line] = last
    return whole


def _clashing(marks: dict[int, str], sizes: dict[int, tuple[str, str]]) -> set[str]:
    first: dict[str, tuple[str, str]] = {}
    found = set()
    for line in sorted(marks.keys() & sizes.keys()):
        own = first.setdefault(marks[line], sizes[line])
        # Two ways to write one length are left to the reader of figures.
        is_bare = all(re.fullmatch(r"[0-9.]+", each[1]) for each in (own, sizes[line]))
        if own[0] != sizes[line][0] or (is_bare and own != sizes[line]):
            found.add(marks[line])
    return found


def _sub_headings(table: Table, sizes: dict[int, tuple[str, str]]) -> dict[int, str]:
    """The one over each row."""
    texts = {line: text for line, cells in table.sheet.head[table.body :] if (text := _alone(cells))}
    lone, marks = LoneRows(table), table.column(table.find("id") or 0)

    def heads(line: int, text: str) -> bool:
        is_shaped = marks.get(line) == text and not (lone.is_a_mark(text) or is_sentence(text))
        return is_shaped or is_sub_heading(text)

    return _carried({line: text for line, text in texts.items() if heads(line, text)}, sizes)


def _alone(cells: Sequence[Cell]) -> str:
    filled = [text for text in map(words, cells) if text not in BLANKS and not is_ditto(text)]
    return filled[0] if len(filled) == 1 else ""
