"""Columns of a schedule that hold uniform loads on a span, such as `DL (kN/m)`."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Seq, Text, to_plain
from is800.language.numbers import parse_measure
from is800.model.combinations import READY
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
POINT_LOADS = {kind: f"loads.point.{kind}" for kind in ("dead", "live", "factored")}
SPAN_LOADS = (*LINE_LOADS, *POINT_LOADS.values())
_ROUNDED = 0.97
_FURTHER = ("compression", "tension", "My", "Mx")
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
        loaded = {n for k, h in enumerate(table.headings) if h.name in SPAN_LOADS for n in table.column(k)}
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


def _point(kind: str, cell: Node) -> Map:
    size, _, at = str(to_plain(cell)).partition(" at ")
    return Map(
        {key: Text(text, cell.place) for key, text in (("type", kind), ("point", size), ("at", at))},
        cell.place,
    )


def _with_points(data: Map, points: Sequence[Map]) -> Map:
    if not points:
        return data
    spread = data.entries.get("loads")
    loads = (*(spread.items if isinstance(spread, Seq) else ()), *points)
    if len({str(to_plain(each.entries["type"])) in READY for each in loads if isinstance(each, Map)}) > 1:
        cause = "a factored load stands beside dead or live loads, and nothing would add them"
        raise BadValue(cause, "Give them all as factored, or all as dead and live.")
    return Map(data.entries | {"loads": Seq(loads, loads[0].place)}, data.place)


def _least_moment(entry: Entry, loads: Seq, book: Rulebook) -> float:
    """A row's moment stands for the span's loads only if it is about that of a simple span."""
    total = 0.0
    try:
        for load in (each.entries for each in loads.items if isinstance(each, Map)):
            is_ready = str(to_plain(load["type"])) in READY or book.design_forces != "factored"
            total += parse_measure(str(to_plain(load["udl"])), "kN/m") * (
                1 if is_ready else usual_factor(book)
            )
        length = parse_measure(str(to_plain(entry.data.entries["length"])), "mm")
    except (KeyError, BadValue):
        return math.inf
    return _ROUNDED * abs(total) * length**2 / 8


def _join_forces(entry: Entry, book: Rulebook, *, has_cases: bool) -> None:
    """A row's forces are checked apart from the span's loads, but a thrust in that row acts with them."""
    rows, loads = entry.rows, entry.data.entries.get("loads")
    if rows is None or not isinstance(loads, Seq):
        return
    given = {name: own for name, own in rows.columns.items() if np.nan_to_num(own).any()}
    if not (further := [name for name in _FURTHER if name in given]):
        return
    kinds = {str(to_plain(each.entries["type"])) for each in loads.items if isinstance(each, Map)}
    is_alike = kinds == {book.design_forces} and all(w.level in ("", *kinds) for w in entry.borrowed)
    name, place = further[0], entry.data.place
    if is_alike and len(rows) == len(given) == 1 and name in _FURTHER[:2] and not has_cases:
        force: dict[str, Node] = {
            "type": Text(book.design_forces, place),
            name: Text(f"{given[name][0]:f} N", place),
        }
        entry.data.entries["loads"] = Seq((*loads.items, Map(force, place)), loads.place)
        entry.rows = None
    elif "Mz" not in given or np.nanmax(abs(given["Mz"])) < _least_moment(entry, loads, book):
        reason = (
            "nothing adds it to the bending from the loads on the span. Give the moment as Mz in place of "
            "those loads, or give them all under 'loads:' in a project file"
        )
        entry.not_used += (Unused(f"The {name} beside the loads", place, reason, blocks=True),)


def add_line_loads(
    entries: Sequence[Entry], table: Table, sub_headings: Mapping[int, str], book: Rulebook
) -> None:
    headings = [heading for heading in table.headings if heading.name in LINE_LOADS]
    if not any(heading.name in SPAN_LOADS for heading in table.headings):
        return
    said = {word.typed: word for word in table.borrowed}
    supports = _Supports(table, sub_headings)
    has_cases = any(each.case or each.name in ("case", "at") for each in table.headings)
    slope = _slope_of_purlins(table)
    for entry in entries:
        own, line = dict(entry.data.entries), entry.data.place.line or table.line
        points = [_point(kind, own.pop(key)) for kind, key in POINT_LOADS.items() if key in own]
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
            entry.data = _with_points(with_span_loads(Map(own, entry.data.place), is_allowed=True), points)
            _join_forces(entry, book, has_cases=has_cases)
        except BadValue as fault:
            entry.data = entry.data.without(*SPAN_LOADS)
            if table.faults.once(fault.cause):
                table.faults.add(table.line, f"column {fault.cause}".replace("column a ", "a "), fault.cure)
