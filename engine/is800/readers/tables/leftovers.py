"""Searches the cells of a table that are not read as values, and notes what they say of each member."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from is800.errors import BadValue
from is800.language.numbers import split_measure
from is800.language.units import parse_unit
from is800.model.case_names import bare_forces_in
from is800.model.force_names import is_bare, is_named_like_a_force
from is800.model.member import implied_unit
from is800.model.words.units import KINDS, unit_for
from is800.readers.cells import Cell, squeezed, words
from is800.readers.headings import AXIAL, IGNORED, Heading, read_heading, same_unit
from is800.readers.minor_axis import BENDING
from is800.readers.project import Project
from is800.readers.prose import harmless
from is800.readers.prose.fixity import fixity_in
from is800.readers.prose.gist import said_in, said_in_case, said_in_name, said_in_point, said_in_remark
from is800.readers.prose.measures import has_measure
from is800.readers.prose.mentions import Mentions
from is800.readers.prose.patterns import lazy
from is800.readers.prose.phrases import FORCE_WORDS, OF_ALL, Claim, Topic, claims_in, reversal_in
from is800.readers.prose.reasons import quoted
from is800.readers.prose.stock_notes import is_factored_combination
from is800.readers.prose.vocabulary import OTHER_PARTS
from is800.readers.tables.captions import MINOR_AXIS, TURNED, unit_named
from is800.readers.tables.columns import Columns
from is800.readers.tables.figures import BLANKS, looks_numeric
from is800.readers.tables.grid import Block, Coded, Ints, cell_text, coded
from is800.readers.tables.own_results import is_ratio
from is800.readers.tables.senses import sense_unread
from is800.readers.wording.values import in_other_words

_MATERIAL = lazy(r"\b(?:mat(?:eria)?l?|grade|steel|quality|yield|spec\w*)\b")
_SUPPORT = lazy(r"\b(?:supports?|fixity|boundary|end cond\w*|ends|restraints?|brac(?:ed|ing))\b")
_LENGTH = lazy(r"\b(?:lengths?|span|height|KL\w?|K|L(?! ?[/.] ?C)[exyz]?|eff\w*)\b")
_KIND = lazy(r"\b(?:cases?|comb\w*|L ?[/.] ?C|type|nature|basis|no|ref\w*|source)\b")
_CASE = lazy(r"\b(?:cases?|comb\w*|L ?[/.]? ?C)\b")
_AXIS = lazy(r"\b(?:axis|axes|orient\w*|about|direction|laid|placed)\b|^bending$")
_CUT = lazy(r"(?:\w+ ){0,2}(?:notch(?:ed|es|ing)?|cop(?:ed|es?|ing)|cut-?outs?)\b(?! check| ok)")
_TYPE = lazy(r"\b(?:type|category|purpose|function|status|result|ok|safe|pass|fail|check|position)\b")
# Under a type or a status, a few capitals are the office's own code. CL is often a cantilever.
_CODE = lazy(r"(?!CL$)[A-Z]{1,3}", re.NOFLAG)
_OF_A_RESULT = lazy(r"buckl|critical|govern|slender")
_PLAIN_STEEL = lazy(r"(?:(?:structural|rolled) )?steel|IS ?:?2062")
# Ends that are no worse than the pins which are assumed.
_HELD = lazy(
    r"(?:\W*(?:pin(?:ned)?|hinged?|fixed|simpl[ey]|supported|ss|continuous|full|both|ends?|at|and|yes|braced))+\W*"
)
_FIGURES = lazy(r"[-+±]?[0-9.]+(?: ?(?:[/,;&+]|to|and) ?[-+]?[0-9.]+)+|.*[0-9] ?/ ?-[0-9].*", re.NOFLAG)
_WEIGHT = lazy(r"\b(?:weight|wt)\b")
_KILOGRAMS = lazy(r"[0-9.,]+ ?kgs?(?:/m)?")
_SIGNED = lazy(r"\+ ?[0-9.]*[1-9]")
_ADDITION = Claim(
    Topic.UNSAFE, ("it may add to the row above, but was checked alone. Give the whole force of each case",)
)
_DATE = lazy(r"[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{2,4}(?: .*)?", re.NOFLAG)

_MOST_QUOTED = 5

_Reading = Callable[[str], Sequence[Claim]]


def _said_if_caught(text: str) -> Sequence[Claim]:
    reason = "it is a force, which only a pattern under 'ignore:' leaves out. Narrow that, or name it in full"
    return [Claim(Topic.UNSAFE, (reason,))] if re.search("[1-9]", text) else []


class Leftovers:
    """`ids` grows as members are met. `notes` are the cells that speak of the whole table, by line."""

    def __init__(self, columns: Columns, project: Project, mentions: Mentions, ids: Sequence[str]) -> None:
        self.table = table = columns.table
        self.columns = columns
        self.project = project
        self.mentions = mentions
        self.ids = ids
        self.notes: list[tuple[int, str]] = []
        own = [(n, h) for n, h in enumerate(table.headings) if not h.is_mapped]
        self.unread = [
            (n, h)
            for n, h in own
            if h.name in ("", IGNORED) and not (h.text and project.ignores(h.text, h.stem))
        ]
        self._readings = [(n, self._reading(h)) for n, h in self.unread]
        labels = {"case": _said_as_case, "at": _said_at, "group": _said_in_group}
        self._readings += [(n, labels[h.name]) for n, h in own if h.name in labels]
        # A storey, a count or a serial number is a figure by right. Under remarks, one could be anything.
        self._free = {n for n, h in self.unread if harmless.is_remarks(h.text)}
        # A pattern under `ignore:` may catch more than was meant.
        for n, h in own:
            if h.name == IGNORED and project.ignores(h.text, h.stem) and self._is_a_force_caught(h):
                self._readings.append((n, _said_if_caught))
                self._free.add(n)
        self._serials = {n for n, h in self.unread if harmless.is_serial(h.text)}
        self._mistaken = [
            values
            for values in columns.by_member
            if values.rule
            and values.figures
            and not (values.heading.unit or values.heading.is_mapped or values.rule.name in project.units)
            and is_named_like_a_force(values.heading.stem, values.rule)
            and columns.by_row
            and (values.heading.stem != values.rule.name or table.find("section") is None)
            and (values.rule.input != "section" or table.find("shape") is None)
        ]
        rows = table.sheet.head[table.body :]
        self._above = -1  # the member of the last row searched
        self._is_ragged = any(2 < len(cells) < len(table.headings) for _, cells in rows)

    def _is_a_force_caught(self, heading: Heading) -> bool:
        book = self.columns.book
        is_force = read_heading(heading.text, book).name in (*book.forces, AXIAL)
        return is_force and not self.project.ignores_by_name(heading.text, heading.stem)

    def search(self, block: Block, member: Ints) -> None:
        for index, reading in self._readings:
            self._search_column(block, member, index, reading)
        self._question_additions(block, member)
        self._above = int(member[-1])
        for values in self._mistaken:
            for row, text in _firsts(coded(block.columns[values.index]), member, lambda c: is_bare(words(c))):
                claim = Claim(Topic.MISTAKEN, (values.heading.name,), (_bare(text),))
                self._add(block, member, row, self._key(values.index, text), [claim])
        for index, heading in self.unread:
            if heading.is_passed and is_ratio(heading.stem):
                self._question_ratios(block, member, index)
        for row, line in enumerate(block.lines.tolist()) if self.table.shown else ():
            for index, text, reason in self.table.shown.get(line, ()):
                claim = Claim(Topic.UNSAFE, (reason,)) if reason else Claim(Topic.UNCHECKED)
                self._add(block, member, row, self._key(index, text), [claim])
        if self.table.sheet.delimiter == ",":
            self._split_figures(block, member)
        if self.table.sheet.doubts or self.table.sheet.spans or self.table.sheet.suffixes:
            for row, line in enumerate(block.lines.tolist()):
                self._question_cells(block, member, row, line)

    def _add(self, block: Block, member: Ints, row: int, key: str, claims: Sequence[Claim]) -> None:
        self.mentions.add([self.ids[member[row]]], key, self.table.faults.at(int(block.lines[row])), claims)

    def _key(self, index: int, text: str = "") -> str:
        heading = self.table.headings[index].text
        column = quoted(heading) if heading else self.table.sheet.letters(index)
        return f"{quoted(text)} in column {column}" if text else f"Column {column}"

    def _search_column(self, block: Block, member: Ints, index: int, reading: _Reading) -> None:
        if index in self._serials and not isinstance(block.columns[index], Coded):
            return
        column = coded(block.columns[index])
        cells = column.cells
        if index in self._serials:
            cells = [cell for cell in cells if isinstance(cell, str) and not cell.isdigit()]
        said = {
            cell: claims
            for cell in cells
            if isinstance(cell, str) or index in self._free
            if (text := words(cell)) not in BLANKS and (claims := reading(text))
            if not self.project.ignores(text)
        }
        plain = {cell for cell, claims in said.items() if claims[0].topic is Topic.UNKNOWN}
        # A member's cells in a column that is not recognised share one line.
        own: dict[int, tuple[int, list[str]]] = {}
        for row, text in _firsts(column, member, plain.__contains__) if plain else ():
            own.setdefault(int(member[row]), (row, []))[1].append(text)
        for row, texts in own.values():
            shown = "', '".join(texts[:_MOST_QUOTED]) + "', '..." * (len(texts) > _MOST_QUOTED)
            self._add(block, member, row, self._key(index, shown), [Claim(Topic.UNKNOWN)])
        for row, text in _firsts(column, member, lambda c: c in said and c not in plain) if said else ():
            claims = said[column.cells[column.codes[row]]]
            # A note typed beside the table is not about the row that it happens to be on.
            is_beside = not self.table.headings[index].text and claims[0].topic.is_lasting and " " in text
            if is_beside or OF_ALL.match(text) or any(claim.topic is Topic.UNITS for claim in claims):
                self.notes.append((int(block.lines[row]), text))
            else:
                self._add(block, member, row, self._key(index, text), claims)

    def _question_additions(self, block: Block, member: Ints) -> None:
        """Under a member's own forces, `+60` is more of them, and not another case."""
        for index in (values.index for values in self.columns.by_row if values.is_force):
            column = block.columns[index]
            # Figures that came already parsed have no sign left to see.
            if not isinstance(column, Coded) or "+" not in "".join(map(str, column.cells)):
                continue
            added = column.where(lambda cell: bool(_SIGNED.match(words(cell))))
            has_minus = any(re.match("[-−] ?[0-9.]", words(cell)) for cell in column.cells)
            is_mixed = any(re.match("[0.]*[1-9]", words(cell)) for cell in column.cells)
            for row in np.flatnonzero(added & (member == np.append(self._above, member[:-1]))).tolist():
                # A column may give every figure its sign, or stress the sign where others are negative.
                if (is_mixed and not has_minus) or (
                    (is_mixed or not has_minus) and not self._is_labelled(block, row)
                ):
                    self._add(block, member, row, self._key(index, cell_text(column, row)), [_ADDITION])

    def _is_labelled(self, block: Block, row: int) -> bool:
        """Whether a row has a case or a point of its own."""
        columns = (self.table.find(name) for name in ("case", "at", "station"))
        return any(cell_text(block.columns[n], row) for n in columns if n is not None)

    def _reading(self, heading: Heading) -> _Reading:
        name = heading.text.replace("_", " ")
        if harmless.is_serial(name):
            return _said_in_serial
        if _AXIS.search(name) and not _OF_A_RESULT.search(name) and self.table.find("Mz") is not None:
            said = {"yes": name, "y": name} if self.table.find("My") is None and BENDING.search(name) else {}
            return lambda text: (
                [TURNED] if MINOR_AXIS.search(said.get(squeezed(text), text)) else _claims_under(name, text)
            )
        # Beside a quantity or a weight, the unit is theirs.
        if squeezed(name) in ("unit", "units") and not any(harmless.is_tally(h.text) for _, h in self.unread):
            return self._against_units
        if (
            not name
            or heading.name == IGNORED
            or heading.is_passed
            or harmless.is_harmless_heading(name)
            or harmless.is_tally(name)
        ):
            if not name or (
                harmless.is_free_text(name) and not (heading.is_passed or harmless.is_tally(name))
            ):
                return said_in_remark
            if harmless.is_tally(name) or _WEIGHT.search(name):
                return _said_in_tally
            return _said_in_type if _TYPE.search(name) else _said_in_label
        return lambda text: (
            self._against_sense(name, text)
            or self._asks_for_grade(name, text)
            or _claims_under(name.rstrip("?"), text)
        )

    def _asks_for_grade(self, heading: str, text: str) -> Sequence[Claim]:
        """Where nothing else gives the steel, a grade that is in doubt is asked about as it is in YAML."""
        rule, project = self.columns.book.quantities.get("steel"), self.project
        is_given = any(each.name in ("steel", "fy") for each in self.table.headings)
        if (
            rule
            and _MATERIAL.search(heading)
            and not (is_given or project.assignments or project.defaults.entries)
        ):
            try:
                in_other_words(rule, text)
            except BadValue as fault:
                return [Claim(Topic.UNSAFE, (f"{fault.cause}. {fault.cure}".rstrip(". "),))]
        return ()

    def _against_sense(self, heading: str, text: str) -> Sequence[Claim]:
        sense = sense_unread(self.table, heading, text)
        reason = f"it says that there is {sense}, and no column gives any. Add a column '{sense}'"
        return [Claim(Topic.UNSAFE, (reason,))] if sense else ()

    def _against_units(self, text: str) -> Sequence[Claim]:
        shown = (unit_named(part) for part in (text, *re.split("[,;&]| and ", text)))
        for unit in (
            unit_for(each, like) or "" for each in shown if each for like in (KINDS["force"], KINDS["moment"])
        ):
            if used := next(filter(None, (self._other_unit(n, unit) for n in self.columns.figures)), ""):
                return [Claim(Topic.UNSAFE, (f"its row was read in {used}. Make them agree",))]
        return _said_in_label(text)

    def _split_figures(self, block: Block, member: Ints) -> None:
        """1,500 typed without quotes is two cells, and pushes the row's last figure into its remarks."""
        figures, forces = self.columns.figures, {values.index for values in self.columns.by_row}
        for index, heading in self.unread:
            is_remarks = harmless.is_remarks(heading.text)
            if not figures or index < figures[0] or not (is_remarks or self._is_ragged):
                continue
            for row in np.flatnonzero(coded(block.columns[index]).where(_is_digits)).tolist():
                cells = _cells(block, row)
                tail = r"[0-9]+(?:\.[0-9]+)?" if self._is_ragged and is_remarks else r"[0-9]{3}(?:\.[0-9]+)?"
                # In a table of full rows, a length of 4 beside a force of 400 is no sign of it.
                suspects = (n for n in figures if self._is_ragged or n + 1 == index or {n, n + 1} <= forces)
                for left in sorted((n for n in suspects if n < index), reverse=True):
                    if re.fullmatch(rf"-?[1-9][0-9]{{0,2}},{tail}", pair := ",".join(cells[left : left + 2])):
                        reason = (
                            f"{pair} may be one figure, split at its comma. Write it without the comma, or "
                            "put words in the remark"
                        )
                        claim = Claim(Topic.UNSAFE, (reason,))
                        self._add(block, member, row, self._key(index, cells[index]), [claim])
                        break

    def _question_ratios(self, block: Block, member: Ints, index: int) -> None:
        """The office's own calculation may know of something that the schedule leaves out."""
        limit = 100 if "%" in self.table.headings[index].text else 1
        column = coded(block.columns[index])

        def is_over(cell: Cell) -> bool:
            figure = (text := words(cell)).removesuffix("%")
            return _is_digits(figure) and float(figure) > (limit if figure == text else 100)

        for row, text in _firsts(column, member, is_over):
            reason = (
                "by the schedule's own ratio the member fails. Correct it, or list the column under "
                "'ignore:' in a mapping file"
            )
            self._add(block, member, row, self._key(index, text), [Claim(Topic.UNSAFE, (reason,))])

    def _other_unit(self, index: int, shown: str) -> str:
        """The unit in which a column was read, if the one shown is another of the same kind."""
        values = next((v for v in (*self.columns.by_row, *self.columns.by_member) if v.index == index), None)
        if not (shown and values and values.rule and values.figures):
            return ""
        used = values.heading.unit or implied_unit(self.project.units, values.rule)
        is_alike = parse_unit(shown).dimension == values.rule.unit.dimension
        return used if used and is_alike and not same_unit(used, shown) else ""

    def _question_cells(self, block: Block, member: Ints, row: int, line: int) -> None:
        sheet, headings = self.table.sheet, self.table.headings
        is_read = [heading.name not in ("", IGNORED) for heading in headings] + [False]
        for index, holds in sheet.doubts.get(line, {}).items():
            if is_read[min(index, len(headings))]:
                reason = f"its cell holds {holds}. Open the workbook in Excel, calculate it and save it"
                claims = [Claim(Topic.UNSAFE, (reason,))]
                self._add(block, member, row, self._key(index), claims)
                if headings[index].name == "id":  # the row could be any member's
                    self.mentions.add(self.ids, self._key(index), self.table.faults.at(line), claims)
        for index, shown in sheet.suffixes.get(line, {}).items():
            if used := self._other_unit(index, unit_named(shown)):
                reason = (
                    f"its cell's format shows {quoted(shown)}, but it was read in {used}. Make them agree"
                )
                self._add(block, member, row, self._key(index), [Claim(Topic.UNSAFE, (reason,))])
        for left, right in sheet.spans.get(line, {}).items():
            cells = _cells(block, row)
            lost = [n for n in range(left + 1, min(right + 1, len(headings))) if is_read[n] and not cells[n]]
            if lost and (looks_numeric(cells[left]) or claims_in(cells[left])):
                reason = (
                    f"its cell is merged with that of {quoted(headings[left].text)}, which holds something "
                    "else. Unmerge them, and fill in each"
                )
                for index in lost:
                    self._add(block, member, row, self._key(index), [Claim(Topic.UNSAFE, (reason,))])


def _claims_under(heading: str, text: str) -> Sequence[Claim]:
    """A cell under a heading that is not recognised. The heading lends it a subject."""
    answer = squeezed(text)
    if answer in ("nil", "na", "0") or (_CASE.search(heading) and is_factored_combination(text)):
        return ()
    if _CUT.match(heading):
        return () if answer in ("no", "n", "false", "none", "notrequired") else [Claim(Topic.WEAKENED)]
    if answer in ("dl", "dead", "deadload"):
        return claims_in("Unfactored loads")
    if answer in ("no", "n", "false", "none"):
        return claims_in(re.sub(r"(\w+)", r"not \1", heading)) or [Claim(Topic.UNKNOWN)]
    if reversal := reversal_in(heading):
        return [*reversal, Claim(Topic.UNKNOWN)]
    claims = claims_in(heading) if answer in ("yes", "y", "true") else claims_in(text)
    has_figure = bool(re.search(r"(?<![^\W\d_])(?<![0-9.-])-?[0-9]", text)) and not _DATE.fullmatch(text)
    if claims:
        return claims if answer in ("yes", "y", "true") else said_in(text)
    if _MATERIAL.search(heading):
        return () if _PLAIN_STEEL.fullmatch(text) else [Claim(Topic.GRADE, (text,))]
    is_force = FORCE_WORDS.search(heading) and not _KIND.search(heading) and not re.search("[DLWE]L", text)
    if has_figure and (is_force or _FIGURES.fullmatch(text)):
        return [Claim(Topic.ACTION)]
    if has_figure and _LENGTH.search(heading):
        figures = re.findall(r"[0-9]+(?:\.[0-9]+)?", text)
        return [Claim(Topic.LENGTHS, (), tuple(map(float, figures)))]
    if _SUPPORT.search(heading):
        if _HELD.fullmatch(text[:60]):
            return [Claim(Topic.HELD), *([] if re.search("(?i)brac|later", heading) else fixity_in(text))]
        return [Claim(Topic.RESTRAINT if re.search("restr|brac|later", heading.lower()) else Topic.SUPPORTS)]
    # The figures under a heading such as Bolts or Governing case are theirs.
    is_theirs = OTHER_PARTS.search(heading) or _KIND.search(heading)
    weighty = [
        claim
        for claim in (said_in(text) if is_theirs else said_in_remark(text))
        if claim.topic not in (Topic.UNREAD, Topic.SOME_SECTION)
        and (len(text.split()) > 2 or (has_figure and not is_theirs))
    ]
    return [*reversal_in(text), *(claims_in(f"{heading}: {text}") or weighty or [Claim(Topic.UNKNOWN)])]


def _said_in_serial(text: str) -> Sequence[Claim]:
    return () if re.fullmatch(r"[(0-9. -]*(?:[A-Za-z]|[IVXivx]+)?[0-9.)]*", text) else said_in_remark(text)


def _said_in_label(text: str) -> Sequence[Claim]:
    is_remark = squeezed(text) == "service" or "kN" in text or has_measure(text)
    return said_in_remark(text) if is_remark else said_in_name(text)


def _said_in_tally(text: str) -> Sequence[Claim]:
    return () if _KILOGRAMS.fullmatch(text) else _said_in_label(text)


def _said_in_type(text: str) -> Sequence[Claim]:
    return _said_in_label(text) if _CODE.fullmatch(text) else said_in_remark(text)


def _said_at(text: str) -> Sequence[Claim]:
    return [*_said_in_case(text), *said_in_point(text)]


def _said_in_group(text: str) -> Sequence[Claim]:
    return _said_in_case(text) or (said_in_remark(text) if "kN" in text or has_measure(text) else ())


def _said_as_case(text: str) -> Sequence[Claim]:
    return _said_in_case(text) or [Claim(Topic.UNREAD, (), (figure,)) for figure in bare_forces_in(text)]


def _said_in_case(text: str) -> Sequence[Claim]:
    if claims := said_in_case(text):
        return claims
    if text.lower().partition(" ")[0].strip(".:") in ("add", "addl", "additional", "extra", "plus"):
        return [_ADDITION]
    return [Claim(Topic.SUPPORTS)] if squeezed(text) in ("cantilever", "cantilevers") else ()


def _firsts(column: Coded, member: Ints, wanted: Callable[[Cell], object]) -> Iterator[tuple[int, str]]:
    """The first row on which each member has each of the wanted cells, and that cell."""
    rows = np.flatnonzero(column.where(wanted))
    pairs = member[rows].astype(np.int64) * len(column.cells) + column.codes[rows]
    for row in np.sort(rows[np.unique(pairs, return_index=True)[1]]).tolist():
        yield row, words(column.cells[column.codes[row]])


def _cells(block: Block, row: int) -> list[str]:
    return [cell_text(column, row) for column in block.columns]


def _is_digits(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(re.fullmatch(r"-?(?:[0-9]+\.?[0-9]*|\.[0-9]+)", cell.strip()))


def _bare(text: str) -> float:
    return float(split_measure(text, ".")[0])
