"""Columns about paint, foundations, sheeting and joints, which a schedule keeps beside its members."""

from __future__ import annotations

import re
from dataclasses import replace

from is800.model.words.borrowed import Borrowed
from is800.model.words.data import parted, words_file
from is800.model.words.keys import vocabulary
from is800.model.words.units import kind_of_unit
from is800.readers.cells import squeezed
from is800.readers.headings import AXIAL, IGNORED, LABELS
from is800.readers.tables.implied import has_only
from is800.readers.tables.layout import Layouts, Table


def pass_over_fittings(table: Table, layouts: Layouts) -> None:
    """See `fittings` in clauses/words/labels.yaml. A cell that says anything more is searched as usual."""
    if table.sheet.rest or table.find("section") is None:
        return
    labels = words_file("labels")
    for index, heading in enumerate(table.headings):
        if heading.is_mapped or heading.name in (IGNORED, *LABELS):
            continue
        text = squeezed(heading.text)
        if not heading.name and re.fullmatch(labels["connections"]["heading"], text):
            _read_connections(table, index, layouts)
        for rule in (own for own in labels["fittings"] if re.fullmatch(own["heading"], text)):
            others = [each.text for each in table.headings if each is not heading]
            if (
                has_only(table, index, rule["cells"])
                and re.search(rule.get("said", ""), " ".join([*others, *table.texts()]), re.I)
                and _meant(table, index, layouts).isdisjoint(parted(rule.get("unless", "")))
            ):
                _pass_over(table, index)


def _pass_over(table: Table, index: int) -> None:
    table.headings[index] = replace(table.headings[index], name="", is_passed=True, is_mapped=True)


def _meant(table: Table, index: int, layouts: Layouts) -> set[str]:
    """All that the other columns may give. Any moment or load per metre may bend the member."""
    known = vocabulary(layouts.book)
    others = [each for n, each in enumerate(table.headings) if n != index]
    others += [layouts.heading(text) for _, text, _ in table.upper]
    meant = {name for each in others for name in (each.name, *known.could_mean("entry", each.stem))}
    return meant | {"Mz" for each in others if kind_of_unit(each.unit) in ("moment", "line load")}


def _read_connections(table: Table, index: int, layouts: Layouts) -> None:
    """Simple joints are what a beam is taken to have. Bolts make holes, which matter in a tie."""
    kinds, heading = words_file("labels")["connections"], table.headings[index]
    meant = _meant(table, index, layouts)
    if "joint" in meant or not table.column(index):
        return
    known = vocabulary(layouts.book)
    forces = [each for each in table.headings if kind_of_unit(each.unit) == "force"]
    thrusts = sum("Vy" not in {each.name, *known.could_mean("entry", each.stem)} for each in forces)
    is_beam = "Mz" in meant and meant.isdisjoint((AXIAL, "compression", "tension"))
    is_beam = is_beam and not thrusts and not _has_fixed_ends(table)
    is_strut = "compression" in meant and thrusts < 2 and meant.isdisjoint((AXIAL, "tension"))
    is_fastened = has_only(table, index, kinds["fastened"])
    if is_beam and has_only(table, index, f"{kinds['simple']}|{kinds['fastened']}"):
        _pass_over(table, index)
    elif is_fastened and is_strut:
        # How a single angle is fastened changes its strength as a strut.
        names = table.column(table.find("section") or 0).values()
        if not any(re.match(r"(?i)(?:1\W*)?(?:ISA|L|angle|∠)|[0-9]{2,3} ?[x×]", name) for name in names):
            _pass_over(table, index)
    elif has_only(table, index, "bolted|welded") and "end_connection" not in meant and _is_alone(table):
        table.headings[index] = replace(heading, name="end_connection", is_mapped=True)
        table.borrowed.append(Borrowed(heading.stem, "end_connection", table.faults.at(table.line)))
    if table.headings[index] is heading:
        # As under Connection, the cells are quoted beside the verdict.
        table.headings[index] = replace(heading, stem="connection")


def _has_fixed_ends(table: Table) -> bool:
    others = (n for n, each in enumerate(table.headings) if each.name != "lateral_support")
    cells = (text for n in others for text in table.column(n).values())
    return any(re.search("(?i)fixed|propped|cantilever|continuous", text) for text in cells)


def _is_alone(table: Table) -> bool:
    pattern = words_file("labels")["connections"]["heading"]
    return sum(bool(re.fullmatch(pattern, squeezed(each.text))) for each in table.headings) == 1
