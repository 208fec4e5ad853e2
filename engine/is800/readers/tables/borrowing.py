"""Headings, units and cells in an office's own words, settled by their unit and the other headings."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from is800.errors import BadValue, Problem
from is800.language.nodes import Map, Text
from is800.model.entry import Entry
from is800.model.member import implied_unit
from is800.model.words.borrowed import Borrowed
from is800.model.words.keys import AXIAL, Meaning, Neighbours, Vocabulary, Word, vocabulary
from is800.model.words.phrases import question
from is800.model.words.sections import section_keys
from is800.model.words.units import figure_and_unit, is_unit, kind_of, kind_of_unit, unit_for
from is800.readers.cells import squeezed, words
from is800.readers.headings import IGNORED, LABELS, Heading, unit_in
from is800.readers.prose.harmless import is_tally
from is800.readers.tables.bent_struts import AND_LATERAL, of_a_bent_strut
from is800.readers.tables.figures import BLANKS, is_nil, looks_like_a_force
from is800.readers.tables.later_inputs import is_later
from is800.readers.tables.layout import Layouts, Table
from is800.readers.tables.line_loads import LINE_LOADS
from is800.readers.wording.entries import Translator
from is800.readers.wording.implied import with_implied
from is800.readers.wording.loads import load_in_words
from is800.readers.wording.values import in_other_words, reads
from is800.rulebook import Rule, Rulebook

_SAMPLE = 2000


def cells_of(table: Table, index: int) -> set[str]:
    rows = table.sheet.head[table.body : table.body + _SAMPLE]
    cells = {words(row[index]) for _, row in rows if index < len(row)}
    return {cell for cell in cells - {*BLANKS, table.headings[index].text} if not is_nil(cell)}


def settle_headings(table: Table, layouts: Layouts) -> None:
    """A column of text is read only if all of it can be. Otherwise it is searched, as any unknown one is."""
    known = vocabulary(layouts.book)
    for index, heading in enumerate(table.headings):
        if is_later(heading, layouts.book) and _is_prose(table, index, layouts.book.quantities[heading.name]):
            table.headings[index] = replace(heading, name="")
    stems = [
        ("entry", symbol_in(h.stem, known), kind_of_unit(h.unit))
        for h in table.headings
        if h.name != IGNORED and not h.is_passed
    ]
    stems += [("entry", heading.name, "") for heading in table.headings if heading.is_mapped]
    around = Neighbours(known, lambda: stems)
    for index, heading in enumerate(table.headings):
        if not (heading.is_mapped or heading.is_passed) and heading.name not in (IGNORED, *LABELS):
            try:
                heading = _settled(table, index, around, layouts)
            except BadValue as fault:
                table.faults.add(table.line, f"column {fault.cause}", fault.cure)
                heading = replace(heading, name=IGNORED)
        rule = layouts.rule(heading)
        unit = unit_for(heading.unit, rule.unit.text) if rule and rule.unit.text and heading.unit else None
        if unit and unit != heading.unit:
            table.borrowed.append(Borrowed(heading.unit, unit, table.faults.at(table.line)))
            heading = replace(heading, unit=unit)
        table.headings[index] = heading


def _is_prose(table: Table, index: int, rule: Rule) -> bool:
    """Whether a column holds only words, of which none could be meant as this input's value."""
    cells = cells_of(table, index)
    if not cells or unit_in(table.headings[index].unit) or any(map(looks_like_a_force, cells)):
        return False
    if rule.type.kind == "number" and any(letter.isdigit() for cell in cells for letter in cell):
        return False
    return not any(reads(rule, cell) or _is_phrase(rule, cell) for cell in cells)


def _settled(table: Table, index: int, around: Neighbours, layouts: Layouts) -> Heading:
    heading, place = table.headings[index], table.faults.at(table.line)
    # Words in brackets, as in "Moment (service)", are part of the name.
    is_name = heading.unit and not heading.name and not is_unit(heading.unit)
    stem, unit = (heading.text, "") if is_name else (heading.stem, heading.unit)
    word = around.words.find("entry", stem) or _with_symbol(stem, around.words)
    if heading.name and not (word and unit and _is_overruled(word, unit)):
        if squeezed(heading.stem) != squeezed(heading.name):
            table.borrowed.append(Borrowed(heading.stem, heading.name, place, is_plain=True))
        return heading
    if word is None or is_tally(heading.text):
        return heading
    cells = cells_of(table, index)
    kinds = {kind_of_unit(unit)} if unit else set(map(kind_of, cells))
    has_figures = bool(unit) or any(map(looks_like_a_force, cells))
    given = [*kinds][: len(kinds) == 1] + ["sensed"] * bool(heading.positive)
    meaning = next(
        (each for each in word.meanings_for(stem, given, around, cells) if each.known or not heading.name),
        None,
    )
    is_bent = meaning is None and has_figures and (meaning := of_a_bent_strut(word, table, index, around))
    if meaning and (meaning.also or meaning.gives):
        return heading
    if meaning is None or not meaning.keys:
        if word.ask and has_figures and cells:
            raise question(heading.text, word.ask)
        return heading
    answers = {cell: said for cell in cells if (said := meaning.values.get(squeezed(cell)))}
    answers = {} if table.sheet.rest else answers
    cells = {answers.get(cell, cell) for cell in cells}
    if not _is_readable(table, meaning, cells, has_figures, layouts) or (
        heading.positive and meaning.keys != (AXIAL,)
    ):
        return heading
    if not (cells or heading.bound) and any(each.name in meaning.keys for each in table.headings):
        return heading
    if rival := next((each for each in table.headings if each.name in meaning.keys[1:]), None):
        raise BadValue(f"'{heading.text}' and '{rival.text}' both give {rival.name}", "Keep one of them.")
    _rewrite(table, index, answers)
    meant = load_in_words(" and ".join(meaning.keys), word.level) + AND_LATERAL * bool(is_bent)
    table.borrowed.append(Borrowed(stem, meant, place, word.level, meaning.without, word.ask))
    return replace(heading, stem=stem, unit=unit, name=meaning.keys[0], also=meaning.keys[1:])


def _rewrite(table: Table, index: int, texts: Mapping[str, str]) -> None:
    for _, row in table.sheet.head[table.body :] if texts else ():
        if isinstance(row, list) and index < len(row):
            row[index] = texts.get(words(row[index]), row[index])


def settle_units(table: Table, layouts: Layouts) -> None:
    """Cells such as `12 MT`. Where a cell needs no unit, a lone T could mark a tension."""
    for index, heading in enumerate(table.headings):
        if heading.name not in (AXIAL, *layouts.book.forces) or table.sheet.rest or table.is_exported:
            continue
        rule = layouts.book.quantities["compression" if heading.name == AXIAL else heading.name]
        may_be_mark = heading.name == AXIAL or heading.unit or implied_unit(layouts.project.units, rule)
        texts, units = {}, {}
        for cell in (row[index] for _, row in table.sheet.head[table.body :] if index < len(row)):
            if isinstance(cell, str) and cell[-1:].isalpha():
                figure, typed = figure_and_unit(words(cell)) or ("", "")
                unit = unit_for(typed, rule.unit.text) if typed else None
                if unit and unit != typed and not (may_be_mark and typed.lower() == "t"):
                    texts[words(cell)], units[typed] = f"{figure} {unit}", unit
        _rewrite(table, index, texts)
        table.borrowed += [
            Borrowed(typed, unit, table.faults.at(table.line)) for typed, unit in units.items()
        ]


def _is_overruled(word: Word, unit: str) -> bool:
    """Whether a name of ours has the unit of another meaning, as in `Fy (kN)`."""
    return not word.is_plain and any(
        each.known and kind_of_unit(unit) in each.given for each in word.meanings
    )


def symbol_in(stem: str, known: Vocabulary) -> str:
    return stem.rpartition(" ")[2] if not known.find("entry", stem) and _with_symbol(stem, known) else stem


def _with_symbol(stem: str, known: Vocabulary) -> Word | None:
    """`Bending moment, Mu` is its symbol, if the words before that could mean the same."""
    name, _, symbol = stem.rpartition(" ")
    first, second = (known.find("entry", part) for part in (name, symbol))
    if not second or not known.could_mean("entry", name) & known.could_mean("entry", symbol):
        return None
    levels = {word.level for word in (first, second) if word} - {""}
    return replace(second, level=next(iter(levels), "")) if len(levels) < 2 else None


def _is_readable(
    table: Table, meaning: Meaning, cells: set[str], has_figures: bool, layouts: Layouts
) -> bool:
    if meaning.keys == (AXIAL,):
        return has_figures
    if meaning.keys[0] in LINE_LOADS:
        return bool(cells) and not table.is_exported
    book = layouts.book
    rule = book.quantities.get(meaning.keys[0])
    if rule is None or rule.name in LABELS:
        return False
    if has_figures:
        return rule.type.kind == "number"
    # Text that was once passed over must not now clash with another column, or displace a default length.
    displaced = {name for key in meaning.keys for name in book.rules[key].displaces}
    is_new = rule.input not in ("force", "load") and not any(h.name in meaning.keys for h in table.headings)
    is_new &= displaced.isdisjoint(map(book.name_for, layouts.project.defaults.entries))
    is_new &= meaning.values.keys().isdisjoint(map(squeezed, cells))
    return is_new and bool(cells) and all(reads(rule, cell) or _is_phrase(rule, cell) for cell in cells)


def _is_phrase(rule: Rule, cell: str) -> bool:
    with suppress(BadValue):
        unit = (figure_and_unit(cell) or ("", ""))[1]
        is_other_unit = bool(unit and rule.unit.text) and unit_for(unit, rule.unit.text) not in (None, unit)
        return is_other_unit or bool(in_other_words(rule, cell))
    return False


def is_in_other_words(table: Table, index: int, rule: Rule | None, *, wholly: bool = False) -> bool:
    """Whether a column that describes its members has cells such as YSt 240, which are kept as text."""
    if rule is None or rule.input in ("force", "load") or table.headings[index].unit:
        return False
    cells = cells_of(table, index)
    if wholly and not all(reads(rule, cell) or _is_phrase(rule, cell) for cell in cells):
        return False
    return any(_is_phrase(rule, cell) for cell in cells)


def reword(entries: Sequence[Entry], table: Table, is_worded: bool, book: Rulebook) -> None:
    """Each entry with its section, and any cells that were kept as text, in our own words."""
    problems: list[Problem] = []
    borrowed = tuple(table.borrowed)
    has_doubts = any(word.without for word in borrowed)
    for entry in entries:
        own = entry.data.entries
        # A word that is in doubt beside some input is so only for the members that use its column.
        entry.borrowed = (
            tuple(w for w in borrowed if not w.without or _uses(entry, w)) if has_doubts else borrowed
        )
        if is_worded or _is_described(own.get("section")):
            translator = Translator(book, problems, (), member=entry.id)
            entry.data = with_implied(translator.mapping(Map(own, entry.data.place), "entry"), book)
    for fault in problems[: table.faults.room("words that are in doubt", len(problems))]:
        line = fault.place.line if fault.place else None
        table.faults.add(line or table.line, fault.cause, fault.cure, fault.member)


def _uses(entry: Entry, word: Borrowed) -> bool:
    name = word.meant.partition(" ")[0]
    return name in entry.data.entries or (entry.rows is not None and name in entry.rows.columns)


def _is_described(section: object) -> bool:
    try:
        return isinstance(section, Text) and bool(section_keys(section.text))
    except BadValue:
        return True
