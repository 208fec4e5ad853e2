"""Ditto marks, which repeat the cell just above them."""

from __future__ import annotations

from itertools import chain, pairwise

from is800.readers.cells import Cell, words
from is800.readers.prose import harmless
from is800.readers.tables.figures import DITTO_CURE, is_ditto, looks_like_a_force
from is800.readers.tables.grid import Line
from is800.readers.tables.layout import Table


def repeat_dittos(table: Table) -> None:
    """One under a blank, a sub-heading or a total is left as it is, and so is a fault wherever it is read."""
    sheet, ident = table.sheet, table.find("id")
    rows = [] if sheet.rest else sheet.head[table.body - 1 :]
    marks = set(filter(is_ditto, set(chain.from_iterable(cells for _, cells in rows))))
    for number, (above, (line, cells)) in enumerate(pairwise(rows) if marks else ()):
        if marks.isdisjoint(cells) or not isinstance(cells, list):
            continue
        # Bare quotes in a typed row swallow separators, and the cells no longer line up.
        is_whole = len(cells) == len(above[1]) or not any('"' in str(c) or "," in str(c) for c in marks)
        follows = number > 0 and is_whole and _is_a_member(above, table)
        for index, cell in enumerate(cells):
            # A member may run from joint D to joint O.
            if cell not in marks or (index == ident and words(cell) == "DO"):
                continue
            source: Cell = above[1][index] if follows and index < len(above[1]) else ""
            if words(source) and source not in marks:
                cells[index] = source
                for said in (sheet.doubts, sheet.suffixes):
                    if index in said.get(above[0], {}):
                        said.setdefault(line, {})[index] = said[above[0]][index]
            elif index == ident:
                table.faults.add(line, f"the ditto mark '{words(cell)}' has no member above it", DITTO_CURE)


def _is_a_member(row: Line, table: Table) -> bool:
    own = [(h, words(cell)) for h, cell in zip(table.headings, row[1], strict=False) if words(cell)]
    own = [(heading, text) for heading, text in own if text != heading.text]
    labels = [text for heading, text in own[:2] if heading.name not in ("case", "at")]
    if any(harmless.names_a_sum(text) or harmless.is_signature(text) for text in labels):
        return False
    values = [text for heading, text in own if not harmless.is_serial(heading.text)]
    is_sized = any(heading.name == "section" and any(map(str.isdigit, text)) for heading, text in own)
    return len(values) > 1 and (is_sized or any(looks_like_a_force(t) or is_ditto(t) for t in values))
