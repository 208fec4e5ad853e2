"""Columns of a schedule that hold uniform loads on a span, such as `DL (kN/m)`."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Text, to_plain
from is800.language.numbers import parse_measure
from is800.model.entry import Entry, Unused
from is800.model.load_factors import TABLE, usual_factor
from is800.model.words.borrowed import Borrowed, marked, marks_of
from is800.model.words.data import detailing
from is800.model.words.units import kind_of
from is800.readers.cells import words
from is800.readers.headings import IGNORED
from is800.readers.own_words import hints_at_supports
from is800.readers.prose.harmless import is_sub_heading
from is800.readers.tables.figures import is_nil
from is800.readers.tables.layout import Table
from is800.readers.wording.loads import with_span_loads
from is800.readers.wording.values import with_our_unit
from is800.rulebook import Rulebook, load_rulebook

_STATED = "loads.stated"
LINE_LOADS = ("loads.dead", "loads.live", "loads.superimposed", _STATED)
_LABELS = ("", IGNORED, "at", "group")

_CANTILEVERS = r"(?i)(?:\(?\w{1,3}[.)] ?)?cantilever(?:s|(?:ed)? beams?):?"
_SIMPLE = r"(?i)(?:\(?\w{1,3}[.)] ?)?(?:simply[ -]supported(?: beams?)?|simple (?:beams?|spans?)):?"
# A line that names a member, or states something, may speak of those above it.
_OF_OTHERS = r"(?i)\b(?:[a-z]{1,3}-?[0-9]+|above|all|are|is)\b"
_SLOPE = r"(?i)^(?!.*\b(?:normal|perpendicular)\b).*\b(?:slop|pitch|inclin)\w*\D{0,12}[1-9]"


class _Supports:
    """What a table's words say of the supports. A sub-heading speaks only of the members below it."""

    def __init__(self, table: Table, sub_headings: Mapping[int, str]) -> None:
        self.table = table
        self.headings = {
            line: text
            for line, text in sorted(sub_headings.items())
            if is_sub_heading(text) or (text[:1].isupper() and not re.search(_OF_OTHERS, text))
        }
        index = table.find("id") or 0
        marks = table.column(index)
        loaded = {n for k, h in enumerate(table.headings) if h.name in LINE_LOADS for n in table.column(k)}
        self.loaded = loaded
        self.remarks: dict[str, list[str]] = {}
        around, mark = [table.sheet.place.sheet or ""], ""
        for line, cells in (*table.titles, *table.sheet.head):
            texts = [words(cell) for cell in cells]
            if line in loaded:
                mark = marks.get(line, mark)
                pairs = zip(table.headings, texts, strict=False)
                own = (
                    f"{heading.text} {text}" for heading, text in pairs if heading.name in _LABELS and text
                )
                self.remarks.setdefault(mark, []).extend(own)
            elif line != table.line and (line not in self.headings or line > max(loaded, default=0)):
                around += texts
        self.is_hinted = bool(table.sheet.rest) or hints_at_supports(*around)

    def are_in_doubt(self, mark: str, line: int) -> bool:
        """One sub-heading may lie within another, so each holds until simple spans are named."""
        is_hinted = False
        for text in (text for at, text in self.headings.items() if at < line):
            is_hinted = not re.fullmatch(_SIMPLE, text) and (is_hinted or hints_at_supports(text))
        return is_hinted or self.is_hinted or hints_at_supports(mark, *self.remarks.get(mark, ()))

    def cantilever_at(self, line: int) -> Borrowed | None:
        """The sub-heading that says so, if only members stand between it and this line."""
        at = max((at for at in self.headings if at < line), default=0)
        if at and re.fullmatch(_CANTILEVERS, self.headings[at]) and self.loaded >= set(range(at + 1, line)):
            return Borrowed(self.headings[at], "the supports of the beams below it", self.table.faults.at(at))
        return None


def _slope_of_purlins(table: Table) -> str:
    """The text that gives it. A weight on a sloping purlin bends it about both axes."""
    texts = table.texts()
    if "purlin" not in " ".join([*texts, *(each.text for each in table.headings)]).lower():
        return ""
    return next((text for text in texts if re.search(_SLOPE, text)), "")


def _is_their_total(own: Mapping[str, Node], book: Rulebook) -> bool:
    """Whether a load that is named as factored only repeats what the loads by type come to."""
    if _STATED not in own or not any(word.level == "factored" for word in marks_of(own[_STATED])):
        return False
    try:
        sizes = {key: parse_measure(str(to_plain(own[key])), "kN/m") for key in LINE_LOADS if key in own}
    except BadValue:
        return False
    total, parts = sizes.pop(_STATED), sum(sizes.values())
    # A schedule that is checked for working loads was still factored by the edition in force.
    factored = book if book.design_forces == "factored" else load_rulebook()
    if parts <= 0 or TABLE not in factored.tables:
        return False
    share = total / parts / usual_factor(factored)
    return detailing("least share of total") <= share <= detailing("greatest share of total")


def add_line_loads(
    entries: Sequence[Entry], table: Table, sub_headings: Mapping[int, str], book: Rulebook
) -> None:
    headings = [heading for heading in table.headings if heading.name in LINE_LOADS]
    if not headings:
        return
    said = {word.typed: word for word in table.borrowed}
    supports = _Supports(table, sub_headings)
    slope = _slope_of_purlins(table)
    for entry in entries:
        own, line = dict(entry.data.entries), entry.data.place.line or table.line
        for heading in headings:
            if isinstance(cell := own.pop(heading.name, None), Text) and not is_nil(cell.text):
                text = f"{cell.text} {heading.unit}" if kind_of(cell.text) == "figure" else cell.text
                own[heading.name] = marked(
                    with_our_unit(Text(text, cell.place), "kN/m"),
                    replace(said[heading.stem], place=cell.place),
                )
        entry.hints_at_supports = supports.are_in_doubt(entry.id, line)
        if (word := supports.cantilever_at(line)) and own.keys().isdisjoint(("span", "cantilever")):
            own["span"] = marked(Text("cantilever", word.place), word)
        # Each load now carries its own word, and its type says whether it is factored.
        entry.borrowed = tuple(
            word for word in entry.borrowed if word.typed not in {h.stem for h in headings}
        )
        if _is_their_total(own, book):
            total = max(marks_of(own.pop(_STATED)), key=lambda each: bool(each.level))
            meant = "the total of the dead and live loads, which is worked out again from them"
            entry.borrowed += (Borrowed(total.typed, meant, total.place),)
        if slope:
            reason = (
                "its loads were applied along the web, but the roof slopes. Give its moments as Mz and My"
            )
            entry.not_used += (Unused(f"The slope in '{slope}'", entry.data.place, reason, blocks=True),)
        try:
            entry.data = with_span_loads(Map(own, entry.data.place), is_allowed=True)
        except BadValue as fault:
            entry.data = entry.data.without(*LINE_LOADS)
            if table.faults.once(fault.cause):
                table.faults.add(table.line, f"column {fault.cause}".replace("column a ", "a "), fault.cure)
