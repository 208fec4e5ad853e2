"""Sorts a table's columns into labels, forces and member values, and questions the ones left over."""

from __future__ import annotations

import difflib
import math
import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from is800.errors import BadValue, nearest
from is800.language.units import FORCE, MOMENT
from is800.language.values import encode
from is800.model.entry import Finding
from is800.model.forces import passes_for_a_force
from is800.model.words import hints
from is800.readers.cells import Cell, words
from is800.readers.headings import AXIAL, IGNORED, LABELS, Heading, same_dimension, unit_in
from is800.readers.prose.harmless import is_harmless_heading, is_tally
from is800.readers.prose.phrases import Claim, Topic
from is800.readers.prose.reasons import quoted
from is800.readers.tables.borrowing import is_in_other_words
from is800.readers.tables.envelopes import are_bounds
from is800.readers.tables.figures import BLANKS, DITTO_CURE, Figures, is_ditto, looks_like_a_force
from is800.readers.tables.grid import Block, Coded, Floats, Ints, coded
from is800.readers.tables.later_inputs import is_later, is_later_input
from is800.readers.tables.layout import Layouts, Table, could_be_force
from is800.readers.tables.line_loads import SPAN_LOADS
from is800.readers.tables.member_values import Numbering
from is800.readers.wording.values import in_other_words, reads
from is800.rulebook import Rule

# Labels that the collector reads itself; the others are member values.
_ROW_LABELS = ("id", "case", "at", "load_type")
_MOST_PAIRINGS = 64
# A heading this like an input's name is a slip of the pen, whatever its cells hold.
_MISSPELT = 0.75
_MOST_WORDS = 200
_CONCRETE = re.compile(r"\d{3} ?[x×] ?\d{3,4}[ _-]?M ?\d\d\b", re.IGNORECASE)


@dataclass(slots=True)
class Values:
    """One column, read as floats: numbers in N and mm, and words by their codes."""

    index: int
    heading: Heading
    rule: Rule | None
    figures: Figures | None = None
    names: Numbering | None = None

    @property
    def is_force(self) -> bool:
        return self.heading.name == AXIAL or (self.rule is not None and self.rule.input == "force")

    @property
    def is_load(self) -> bool:
        return self.rule is not None and self.rule.input == "load"

    def read(self, block: Block) -> Floats:
        """NaN for a blank, and infinity for a bad cell."""
        column = block.columns[self.index]
        if self.figures:
            return self.figures.read(column)
        column = coded(column)
        if self.names:
            numbers = self.names.numbers(column)
            return np.where(numbers < 0, np.nan, numbers)
        return np.array([self._word(cell) for cell in column.cells], dtype=np.float64)[column.codes]

    def fault(self, cell: Cell) -> BadValue:
        if is_ditto(cell):
            return BadValue(f"the ditto mark '{words(cell)}' has nothing to repeat", DITTO_CURE)
        if self.figures:
            return self.figures.fault(cell)
        try:
            assert self.rule
            if not reads(self.rule, words(cell)):
                # A word with two meanings is asked about as it is in YAML.
                in_other_words(self.rule, words(cell))
            self.rule.read(words(cell))
        except BadValue as fault:
            return fault
        raise AssertionError(cell)

    def text(self, value: float) -> str:
        """A value as it would be typed in YAML."""
        if self.figures:
            return self.figures.text(value)
        if self.names:
            return self.names.names[int(value)]
        assert self.rule
        chosen = (word for word in self.rule.type.choices if encode(word) == value)
        return next(chosen, "yes" if value else "no")

    def _word(self, cell: Cell) -> float:
        assert self.rule
        try:
            return math.nan if words(cell) in BLANKS else encode(self.rule.read(words(cell)))
        except BadValue:
            return math.inf


class Columns:
    """`by_row` always belong to the row; `by_member` belong to the member unless its rows differ."""

    def __init__(self, table: Table, layouts: Layouts) -> None:
        self.table = table
        self.book = book = layouts.book
        self.findings: list[Finding] = []
        self._mentions = layouts.mentions
        self._drop_second_spellings(layouts.project.positive)
        layouts.project.idle.pop("decimal", None)
        if any(h.name == AXIAL and h.positive == layouts.project.positive for h in table.headings):
            layouts.project.idle.pop("axial", None)
        used = [
            (n, h) for n, h in enumerate(table.headings) if h.name and h.name not in (IGNORED, *_ROW_LABELS)
        ]
        used += [(n, replace(heading, name=name)) for n, heading in used for name in heading.also]
        # The columns whose cells are kept as text, to be put in our own words member by member.
        self.worded = {
            n
            for n, h in used
            if is_in_other_words(table, n, book.quantities.get(h.name), wholly=is_later(h, book))
        }
        texts = self.worded | {n for n, heading in used if heading.name in SPAN_LOADS}
        self.figures = sorted({n for n, heading in used if self._is_number(heading.name)} - texts)
        table.settle_marks(self.figures, layouts.project.decimal)
        self.by_row: list[Values] = []
        self.by_member: list[Values] = []
        for index, heading in used:
            values = Values(index, heading, book.quantities.get(heading.name))
            if index in self.figures:
                values.figures = layouts.figures(table, heading)
            elif index in texts:
                values.rule, values.names = None, Numbering(lambda cell: "" if cell in BLANKS else cell)
            elif heading.name in LABELS:
                values.names = Numbering(lambda name: "" if name in BLANKS else "".join(name.lower().split()))
            is_row = values.is_force or heading.name == "station"
            (self.by_row if is_row else self.by_member).append(values)
        self._unknown = {n for n, heading in enumerate(table.headings) if not heading.name}
        self._numeric: set[int] = set()
        # The columns that hold anything, each with some of its words.
        self._filled: dict[int, set[str]] = {}
        self._check_forces()

    def by_case(self) -> dict[str, list[Values]]:
        """The columns of each case that stands beside others, with those that all share."""
        cases = dict.fromkeys(values.heading.case for values in self.by_row if values.heading.case) or [""]
        return {case: [own for own in self.by_row if own.heading.case in ("", case)] for case in cases}

    def _is_number(self, name: str) -> bool:
        rule = self.book.quantities.get(name)
        return name not in LABELS and (rule is None or rule.type.kind == "number")

    def _drop_second_spellings(self, positive: str) -> None:
        """Of `Member` and `Label` the first is the id. Two columns equally entitled to a name are a fault."""
        headings = self.table.headings
        for index, heading in enumerate(headings):
            rivals = [other for other in headings[:index] if _are_rivals(other, heading)]
            best = min(other.rank for other in headings if other.name == heading.name)
            is_force = heading.name in (AXIAL, *self.book.forces)
            if heading.rank > best and heading.name in LABELS:
                headings[index] = replace(heading, name="")
            elif heading.name in ("", IGNORED) or (is_force and are_bounds([heading, *rivals])):
                pass
            elif rivals:
                cause = f"columns '{rivals[0].text}' and '{heading.text}' both give {heading.name}"
                self.table.faults.add(self.table.line, cause, "Rename one, or list it under 'ignore:'.")
                headings[index] = replace(heading, name=IGNORED)
            if headings[index].name == AXIAL and not heading.positive:
                headings[index] = replace(heading, positive=positive)

    def _check_forces(self) -> None:
        faults, line = self.table.faults, self.table.line
        headings = {values.heading.name: values.heading for values in self.by_row}
        for axial in (values.heading for values in self.by_row if values.heading.name == AXIAL):
            if not axial.positive:
                cause = f"column '{axial.text}' does not say whether compression or tension is positive"
                cure = (
                    f"Head it '{axial.stem} ({axial.unit or 'kN'}) compression positive' or '... tension "
                    "positive', or add 'axial: compression positive' to a mapping file."
                )
                faults.add(line, cause, cure)
            for name in {"compression", "tension"} & headings.keys():
                cause = f"columns '{axial.text}' and '{headings[name].text}' both give the axial force"
                faults.add(line, cause, "Keep one, or list one under 'ignore:'.")
        torsion = headings.get("Mx")
        if torsion and torsion.stem.lower() == "mx" and not torsion.is_mapped and "Mz" not in headings:
            cause = f"column '{torsion.text}' would be read as torsion, and there is no Mz"
            faults.add(line, cause, "Head it 'Mz' for bending about the major axis, or 'torsion'.")
        counts = (Counter(values.heading.name for values in own) for own in self.by_case().values())
        if any(math.prod(count.values()) > _MOST_PAIRINGS for count in counts):
            cause = f"the columns mapped to the same forces pair up in over {_MOST_PAIRINGS} ways"
            faults.add(line, cause, "Give each load case a row of its own.")
            self.by_row = []
        for values in self.by_member:
            rule, heading = values.rule, values.heading
            if not rule or rule.input or rule.unit.dimension not in (FORCE, MOMENT) or heading.is_mapped:
                continue
            if passes_for_a_force(rule):
                cause = f"column '{heading.text}' could be a force, but here {rule.name} is: {rule.title}"
                cure = f"Rename it; or, if that is meant, map '{heading.stem}: {rule.name}' under 'columns:'."
                faults.add(line, cause, cure)
            else:
                message = (
                    f"Column '{heading.text}' gives {rule.name} ({rule.title}), in place of the calculated "
                    "value. If it is a force from the analysis, rename it."
                )
                self.findings.append(Finding("given_capacity", message, faults.at(line)))

    def read(self, values: Values, block: Block, member: Ints, ids: Sequence[str]) -> Floats:
        """A column's values, with each bad cell reported."""
        read, heading, faults = values.read(block), values.heading.text, self.table.faults
        if values.is_force:
            self._question_blanks(block.lines[np.isnan(read)], heading)
        if not (bad := np.isinf(read)).any():
            return read
        column = coded(block.columns[values.index])
        if values.figures and (bare := bad & column.where(values.figures.lacks_unit)).any():
            bad &= ~bare
            if faults.once(f"unit of column {values.index}"):
                cure = (
                    f"Head it '{heading} ({values.figures.like})', or give a row of units under the headings."
                )
                faults.add(self.table.line, f"column '{heading}' has no unit", cure)
        rows = np.flatnonzero(bad)
        if is_later(values.heading, self.book):
            pairs = member[rows].astype(np.int64) * len(column.cells) + column.codes[rows]
            for row in np.sort(rows[np.unique(pairs, return_index=True)[1]]).tolist():
                fault = values.fault(column.cells[column.codes[row]])
                self.object_to(values, ids[member[row]], int(block.lines[row]), fault.cause, fault.cure)
            return np.where(bad, np.nan, read)
        for row in rows[: faults.room(f"faults in column '{heading}'", len(rows))].tolist():
            fault = values.fault(column.cells[column.codes[row]])
            faults.add(int(block.lines[row]), f"{heading}: {fault.cause}", fault.cure, ids[member[row]])
        return read

    def object_to(self, values: Values, member: str, line: int, cause: str, cure: str) -> None:
        """A fault of the table; or, under the name of a later input, of that member alone."""
        faults = self.table.faults
        if not is_later(values.heading, self.book):
            faults.add(line, cause, cure, member)
            return
        other = "If the column means something else, rename it or list it under 'ignore:' in a mapping file"
        claim = Claim(Topic.UNSAFE, (" ".join(filter(None, (f"{cause}.", cure, other))),))
        self._mentions.add([member], f"Column {quoted(values.heading.text)}", faults.at(line), [claim])

    def _question_blanks(self, lines: Ints, heading: str) -> None:
        """A blank force is zero only where a person left it blank."""
        table = self.table
        if len(lines) and (table.is_exported or table.sheet.hides_errors) and table.faults.once("blanks"):
            why, cure = "which the program never leaves it", "Export or copy the table again."
            if not table.is_exported:
                why, cure = (
                    "and in this format an error such as #N/A looks the same",
                    "Save it as .xlsx or CSV.",
                )
            table.faults.add(int(lines[0]), f"{heading} is blank, {why}", cure)

    def watch_unknown(self, block: Block) -> None:
        for index in self._unknown - self._numeric:
            column = block.columns[index]
            cells = [c for c in column.cells if words(c) not in BLANKS] if isinstance(column, Coded) else []
            if cells:
                seen = self._filled.setdefault(index, set())
                seen.update(map(words, cells[: _MOST_WORDS - len(seen)]))
            if any(map(looks_like_a_force, cells)) and not _is_counted(self.table.headings[index]):
                self._numeric.add(index)

    def empty_unknown(self) -> list[Heading]:
        shown = {index for cells in self.table.shown.values() for index, _, _ in cells}
        return [self.table.headings[index] for index in sorted(self._unknown - self._filled.keys() - shown)]

    def judge(self) -> bool:
        """What can be said once every row has been seen. False if the members are not worth building."""
        self._judge_unknown()
        sections = (v.names.names for v in self.by_member if v.names and v.heading.name == "section")
        if concrete := next(filter(_CONCRETE.search, next(sections, [])), None):
            cause = f"section '{concrete}' is reinforced concrete, by its name"
            self.table.faults.add(
                self.table.line, cause, "IS 800 covers steel: leave out the concrete members."
            )

        return not concrete

    def _judge_unknown(self) -> None:
        """A column that could change a verdict stops the run; any other is passed over, and named."""
        faults, line = self.table.faults, self.table.line
        passed = []
        for index in sorted(self._filled):
            heading = self.table.headings[index]
            is_counted = _is_counted(heading)
            is_numeric = index in self._numeric or (bool(unit_in(heading.unit)) and not is_counted)
            is_harmless = is_counted or (not is_numeric and is_harmless_heading(heading.text))
            is_harmless |= not is_numeric and is_later_input(
                self.book.name_for(heading.stem.replace("-", " ")) or "", self.book
            )
            # These are words of their own, and no slips for 'section' or 'stiffener_sides'.
            is_harmless |= not is_numeric and heading.stem.lower().rstrip("s") in ("connection", "stiffener")
            hint = "" if is_harmless else self._hint(heading, is_numeric, self._filled[index])
            if not heading.text and is_numeric:
                cause = f"column {self.table.sheet.letters(index)} has figures but no heading"
                faults.add(line, cause, "Give it one, or delete it.")
            elif is_numeric or hint:
                could = (
                    "a force" if could_be_force(heading) or (is_numeric and not heading.unit) else "an input"
                )
                if "'section'" in hint and not _may_be_sections(heading, self._filled[index]):
                    hint = ""
                cure = f"{hint}Rename it, or name it under 'columns:' or 'ignore:' in a mapping file."
                faults.add(line, f"column '{heading.text}' is not recognised and could be {could}", cure)
            else:
                passed.append(f"'{heading.text}'" if heading.text else self.table.sheet.letters(index))
        if passed:
            message = f"These columns were not read: {', '.join(passed)}."
            self.findings.append(Finding("unread_columns", message, faults.at(line)))

    def _hint(self, heading: Heading, is_numeric: bool, cells: set[str]) -> str:
        """The names that an unknown column may have been meant to have, going by its unit and its cells."""
        names = [] if is_numeric else ["section", "catalogue"]
        names += [
            name
            for name, rule in self.book.quantities.items()
            if (rule.input or rule.kind == "reading")
            and self._is_number(name) == is_numeric
            and (is_numeric or (not is_later_input(name, self.book) and _could_give(rule, heading, cells)))
            and (not unit_in(heading.unit) or same_dimension(heading.unit, rule.unit.dimension))
        ]
        unit = unit_in(heading.unit) or ""
        hint = (
            hints.hint(heading.stem, names, self.book, unit) if is_numeric else nearest(heading.stem, names)
        )
        if "'lateral_support'" in hint and re.search(r"(?i)\b(?:un[a-z]|not\b)", heading.stem):
            # Under that name, its Yes would say the opposite.
            return "Say how each beam is held under 'lateral support', as continuous or none. "
        if hint.startswith("Did you mean") and len(heading.stem) > 1:
            return f"{hint} "
        forces = [name for name in names if name in self.book.forces]
        return f"The forces in {heading.unit} are {', '.join(forces)}. " if could_be_force(heading) else ""


def _are_rivals(one: Heading, other: Heading) -> bool:
    return one.name == other.name and (one.case == other.case or not (one.case and other.case))


def _is_counted(heading: Heading) -> bool:
    return heading.is_passed or is_tally(heading.text)


def _may_be_sections(heading: Heading, cells: set[str]) -> bool:
    """The name of a section has figures in it."""
    return "sec" in heading.stem.lower() or any(re.search("[0-9]", cell) for cell in cells)


def _could_give(rule: Rule, heading: Heading, cells: set[str]) -> bool:
    """Whether a column of words may be meant for this input. A loose likeness of name is not enough."""
    if rule.role == "supplied":
        return False
    stem, name = heading.stem[:80].lower(), rule.name.lower()
    # A whole word, such as Restraint, is no slip for a longer name that starts with it.
    if not name.startswith(f"{stem}_") and difflib.SequenceMatcher(None, stem, name).ratio() >= _MISSPELT:
        return True
    for cell in cells:
        with suppress(BadValue):
            rule.read(cell)
            return True
    return False
