"""Cells whose meaning is plain from their heading, put as the program would have them."""

from __future__ import annotations

import re

from is800.model.words.borrowed import Borrowed
from is800.readers.tables.figures import is_nil
from is800.readers.tables.layout import Table


def settle_cells(table: Table) -> None:
    """Once the headings are known."""
    for index, heading in enumerate(() if table.sheet.rest else table.headings):
        if heading.name == "lateral_support":
            table.rewrite(index, {line: "none" for line, text in table.column(index).items() if is_nil(text)})
        elif heading.name in ("compression", "tension"):
            _read_by_size(table, index)


def _read_by_size(table: Table, index: int) -> None:
    """Of Tension and Compression side by side, one is often signed throughout."""
    heading = table.headings[index]
    other = table.find("tension" if heading.name == "compression" else "compression")
    cells = {n: text for n, text in table.column(index).items() if re.search("[1-9]", text)}
    if other is None or not cells or heading.case or not all(text[0] in "-−" for text in cells.values()):
        return
    others = [text for text in table.column(other).values() if re.search("[1-9]", text)]
    if (others or heading.bound == "negative") and not any(text[0] in "-−" for text in others):
        table.rewrite(index, {line: text[1:] for line, text in cells.items()})
        meant = f"a {heading.name}, whose minus signs only repeat its heading"
        table.borrowed.append(Borrowed(heading.text, meant, table.faults.at(table.line)))
