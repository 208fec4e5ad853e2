"""Headings that say in other words, or over two columns, what the program reads from one."""

from __future__ import annotations

import re
from dataclasses import replace

from is800.model.words.keys import in_full
from is800.model.words.units import kind_of_unit
from is800.readers.cells import squeezed
from is800.readers.headings import IGNORED, Heading
from is800.readers.tables.envelopes import names_a_force
from is800.readers.tables.implied import is_alone
from is800.readers.tables.layout import Layouts, Table

_WITH_IT = r"(?i)(?:corresponding|corresp|corr|co-?exist(?:ing|ent)|accompanying|associated|concurrent)[. ]+"
_FIGURE = r"[0-9]+(?:\.[0-9]{1,2})?"
_ANGLE = r"(?:ISA|L) ?([0-9]{2,3} ?[x×*] ?[0-9]{2,3} ?[x×*] ?[0-9]+)"
_PAIR = rf"(?i)2 ?[-x]? ?{_ANGLE}(?:,? \(?(?:b/b|back to back)\)?)?"
_EVEN = r"(?i)(?:SHS|CHS)\b.*|[0-9]+ ?NB\b.*"
_HOW_MANY = r"singledouble(?:angles?)?|singleordouble|(?:no|nos|number)ofangles"
_COUNTS = {"single": "", "1": "", "double": "2 ", "2": "2 "}
_PLANE = r"(in|outof)plane"
_RESTRAINTS = r"(?:no|nos|number)(?:of)?(?:intermediate)?(?:lateral(?:restraint|support|brace)|restraint)s?"
_ROD = r"(?:tie|sag)?(?:rod|roundbar)dia(?:meter)?|dia(?:meter)?of(?:tie|sag)?rod"
_PIPE = r"(?:pipe|tube)?(?:od|(?:outer|outside)dia(?:meter)?)"
_WALL = r"(?:pipe|tube|wall)?thickness"
_PIPE_CLASS = r"(?:pipe|tube)?(?:class|series)"
_CLASSES = r"(?i)light|medium|heavy|[LMH]"
_LEVEL_LAST = r"(?i)(.+\([^()]+\))[ ,-]*\(?((?:un-?)?factored|ultimate|design|service|working)\)?"


def paraphrase(table: Table, layouts: Layouts) -> None:
    if table.sheet.rest:
        return
    _name_round_sections(table)
    _count_angles(table)
    _class_pipes(table)
    _read_planes(table, layouts)
    _read_governing_cases(table, layouts)
    for index, heading in enumerate(table.headings):
        if heading.name or heading.is_mapped:
            continue
        if (found := re.match(_WITH_IT, heading.text)) and heading.unit:
            rest = layouts.heading(heading.text[found.end() :])
            if not rest.is_mapped and rest.name != IGNORED and names_a_force(rest.stem, layouts):
                table.headings[index] = replace(rest, text=heading.text, unit=rest.unit or heading.unit)
        elif found := re.fullmatch(_LEVEL_LAST, heading.text):
            whole = layouts.heading(f"{found[2]} {found[1]}")
            if not whole.is_mapped and whole.name != IGNORED and names_a_force(whole.stem, layouts):
                table.headings[index] = replace(whole, text=heading.text)
        elif re.fullmatch(_RESTRAINTS, squeezed(heading.text)):
            _question_count(table, index, layouts)


def _headed(table: Table, pattern: str) -> list[int]:
    free = ((n, h) for n, h in enumerate(table.headings) if not (h.name or h.is_mapped))
    return [n for n, h in free if re.fullmatch(pattern, squeezed(in_full(h.stem)))]


def _name_round_sections(table: Table) -> None:
    """Where a table has no sections, a rod's diameter is one, and so is a pipe's with its wall."""
    if table.find("section") is not None or table.find("shape") is not None:
        return
    rods, pipes, walls = (_headed(table, pattern) for pattern in (_ROD, _PIPE, _WALL))
    counts = len(rods), len(pipes), len(walls)
    columns = [table.column(n) for n in (*rods, *pipes, *walls)]
    if counts not in ((1, 0, 0), (0, 1, 1)) or any(own.keys() != columns[0].keys() for own in columns):
        return
    if any(table.headings[n].unit != "mm" for n in (*rods, *pipes, *walls)):
        return
    if not all(re.fullmatch(_FIGURE, text) for own in columns for text in own.values()):
        return
    index, form = (rods[0], "{} mm rod") if rods else (pipes[0], "CHS {}x{}")
    table.rewrite(index, {line: form.format(*(own[line] for own in columns)) for line in columns[0]})
    table.tell(table.headings[index].stem, "the section")
    table.headings[index] = replace(table.headings[index], name="section", unit="", is_mapped=True)
    for number in walls:
        table.headings[number] = replace(table.headings[number], name=IGNORED, is_mapped=True)


def _count_angles(table: Table) -> None:
    """Single or Double, beside the size of one angle."""
    section, found = table.find("section"), _headed(table, _HOW_MANY)
    if section is None or len(found) != 1:
        return
    is_bare = "angle" in table.headings[section].text.lower()
    counts = {line: _COUNTS.get(squeezed(text)) for line, text in table.column(found[0]).items()}
    sizes = {
        line: re.fullmatch(f"(?i){_ANGLE}", f"L {text}" if is_bare and text[0].isdigit() else text)
        for line, text in table.column(section).items()
    }
    if all(counts[line] is not None and sizes.get(line) for line in counts):
        table.rewrite(
            section, {n: f"{counts[n]}ISA {own[1]}" for n, own in sizes.items() if own and n in counts}
        )
        table.tell(table.headings[found[0]].stem, "the number of angles in the section")
        table.headings[found[0]] = replace(table.headings[found[0]], name=IGNORED, is_mapped=True)


def _class_pipes(table: Table) -> None:
    """Light, Medium or Heavy, beside a bare nominal bore."""
    section, found = table.find("section"), _headed(table, _PIPE_CLASS)
    if section is None or len(found) != 1:
        return
    bores, classes = table.column(section), table.column(found[0])
    if classes and all(
        re.fullmatch(_CLASSES, text)
        and re.fullmatch(r"(?i)[0-9]+ ?(?:mm )?NB|NB ?[0-9]+", bores.get(line, ""))
        for line, text in classes.items()
    ):
        table.rewrite(section, {line: f"{bores[line]} ({text})" for line, text in classes.items()})
        table.tell(table.headings[found[0]].stem, "the class of the pipe")
        table.headings[found[0]] = replace(table.headings[found[0]], name=IGNORED, is_mapped=True)


def _read_planes(table: Table, layouts: Layouts) -> None:
    """A gusset between two angles lies in the plane of the truss. A round or square tube has like axes."""
    found: dict[str, tuple[int, str]] = {}
    over = {n: layouts.heading(text) for _, text, under in table.upper for n in under}
    for index in _headed(table, f".*{_PLANE}.*"):
        own, upper = table.headings[index], over.get(index, Heading("", ""))
        first, plane, last = re.split(_PLANE, squeezed(in_full(own.stem)), maxsplit=1)
        is_length = (first + last or squeezed(in_full(upper.stem))) in ("effectivelength", "kl", "le", "leff")
        if is_length and kind_of_unit(unit := own.unit or upper.unit) == "length":
            found[plane] = index, unit
    if len(found) != 2 or (section := table.find("section")) is None:
        return
    is_bent = any(kind_of_unit(each.unit) == "moment" for each in (*table.headings, *over.values()))
    is_known = all(
        re.fullmatch(_PAIR, name) or (re.fullmatch(_EVEN, name) and not is_bent)
        for name in table.column(section).values()
    )
    for plane, name in (("in", "KLz"), ("outof", "KLy")):
        index, unit = found[plane]
        table.tell(table.headings[index].stem, name)
        table.headings[index] = replace(
            table.headings[index], stem=name, name=name, unit=unit, is_mapped=True
        )
    table.upper = [each for each in table.upper if set(each[2]) != {n for n, _ in found.values()}]
    if not is_known:
        cause = "the effective lengths in and out of plane do not say which way the sections are turned"
        table.faults.add(table.line, cause, "Head that about the major axis KLz, and the other KLy.")


def _read_governing_cases(table: Table, layouts: Layouts) -> None:
    """Where each force is followed by its own load case, the row is an envelope."""
    cases = [n for n, each in enumerate(table.headings) if each.name == "case" and not each.is_mapped]
    if len(cases) > 1 and all(n and names_a_force(table.headings[n - 1].stem, layouts) for n in cases):
        for index in cases:
            # A number says nothing of a case, and a name is searched.
            table.rewrite(index, {line: "" for line, text in table.column(index).items() if text.isdigit()})
            table.headings[index] = replace(table.headings[index], stem="governing load case", name="")


def _question_count(table: Table, index: int, layouts: Layouts) -> None:
    heading = table.headings[index]
    if not any(re.fullmatch("[0-9]+", text) for text in table.column(index).values()):
        return
    if is_alone(table, index, layouts):
        cause = f"column '{heading.text}' does not say where they stand, nor whether the supports are counted"
        cure = "Give the longest gap between them, in a column 'restraint spacing (m)'."
        table.faults.add(table.line, cause, cure)
    table.set_aside(index, table.column(index))
    table.headings[index] = replace(heading, name="", is_passed=True, is_mapped=True)
