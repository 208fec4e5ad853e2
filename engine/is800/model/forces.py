"""Reads an entry's `forces`: one row for each load case or station."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from is800.language.fields import Fields
from is800.language.nodes import Text, respelt
from is800.language.units import FORCE, MOMENT
from is800.model.case_names import first_spellings
from is800.model.entry import Unused
from is800.model.force_names import forces_in, is_bare, is_carried, is_named_like_a_force, mistaken_for
from is800.model.member import Member
from is800.model.rows import Rows
from is800.rulebook import Rule

DECLARED = {"factored": "factored", "working": "working", "service": "working", "unfactored": "working"}
_RUN_IN = "it is part of a name or a note. Put a comma before its key, and a space after the colon"
ROW_LABELS = ("case", "at")
_ACTION = re.compile(r"axial|[PTNVMF]_?(?:d|u|ed|f|max|min)?_?[yz]?", re.IGNORECASE)


def passes_for_a_force(rule: Rule) -> bool:
    """Whether a worked-out quantity has a name, such as Pd, that some offices give to an applied force.

    Taken as given, it would leave that force at zero.
    """
    return not rule.input and rule.unit.dimension in (FORCE, MOMENT) and bool(_ACTION.fullmatch(rule.name))


def read_rows(member: Member, fields: Fields, key: str, labels: tuple[str, ...] = ROW_LABELS) -> Rows:
    """The list under `key`. A row with no `case` stands alone, under its position in the list."""
    items = fields.items(key)
    rows = [member.fields(respelt(item, labels), f"an entry of '{key}'") for item in items]
    for row in rows if member.entry.units else ():
        set_aside_mistaken(member, row)
    read = Rows.of(
        [row.text("case") or f"#{number}" for number, row in enumerate(rows, 1)],
        [{name: value for name, (value, _) in member.read_quantities(row, labels).items()} for row in rows],
        items[0].place if items else fields.place,
        [item.place.line or 0 for item in items],
        [row.text("at") for row in rows],
    )
    for number, row in enumerate(rows):
        for label in labels:
            _question_label(member, row, label, read, read.case_name(number))
    return read


def _question_label(member: Member, fields: Fields, label: str, rows: Rows, case: str) -> None:
    """A missing comma runs a force into the name before it."""
    text, forces = fields.text(label), member.book.forces
    if not all(is_carried(key, figure, rows, forces, case) for key, figure in forces_in(text)):
        place = fields.node.place_of(label)
        member.not_used.append(Unused(f"The force in '{text}'", place, _RUN_IN, blocks=True))


def question_note(member: Member, fields: Fields) -> None:
    """A note may quote any figure, but `Mz:220 kNm` in one is a key that has lost its comma and its space."""
    for text in (member.id, fields.text("note")):
        if ":" in text and any(any(forces_in(word)) for word in text.split() if ":" in word):
            member.not_used.append(Unused(f"The force in '{text}'", fields.place, _RUN_IN, blocks=True))


def question_stations(member: Member, fields: Fields) -> None:
    """Rows may run over several spans, but the length may as well be mistyped."""
    length, rows = member.values.get("length"), member.rows
    if "station" not in rows.names or not len(rows) or not isinstance(length, float) or member.entry.imported:
        return
    stations = rows.columns["station"]
    reach = np.fmax.reduce(stations) - np.fmin.reduce(stations)
    if reach > length * 1.05 and fields.node.entries.keys().isdisjoint(("span", "spans", "roof", "crane")):
        reason = f"every row was checked as on a member {length / 1000:g} m long. Check the length"
        member.not_used.append(Unused(f"The {reach / 1000:g} m between stations", member.rows.source, reason))


def set_aside_mistaken(member: Member, fields: Fields, *, is_row: bool = True) -> None:
    """Under `units:`, a shear typed as Fy would be read as the yield stress.

    Outside a row of forces, such a key is in doubt only where it would displace a grade or a section.
    """
    book, entries = member.book, fields.node.entries
    for key, node in entries.items():
        rule = book.quantities.get(book.name_for(key) or "")
        if not rule or not isinstance(node, Text) or not is_named_like_a_force(key, rule):
            continue
        rival = entries.get("section" if rule.input == "section" else "steel")
        displaces = isinstance(rival, Text) and key[:1] != rule.name[:1] and node.text not in rival.text
        is_implied = is_bare(node.text) and member.implied_unit(rule) and rule.name not in member.entry.units
        if is_implied and (is_row or displaces):
            member.not_used.append(Unused(key, node.place, mistaken_for(rule, book.forces), blocks=True))
            fields.node = fields.node.without(key)


def refuse_capacities(member: Member, rows: Rows) -> None:
    book = member.book
    for name in rows.columns:
        if passes_for_a_force(book.rules[name]):
            cause = f"'{name}' is not a force to give, but: {book.rules[name].title}"
            cure = f"The forces are {', '.join(book.forces)}. To give {name} itself, put it beside 'forces'."
            member.fault(rows.source, cause, cure)


def add_forces(member: Member, fields: Fields) -> None:
    rows = read_rows(member, fields, "forces")
    refuse_capacities(member, rows)
    member.give_rows(rows)
    member.rows = member.rows.joined(rows)


def join_spellings(member: Member) -> None:
    """Rows of one case act together, however its name is typed. Those with stations are whole diagrams."""
    rows = member.rows
    if "station" in rows.names or len(rows) < 2 or rows.makeups or member.entry.imported:
        return
    if firsts := first_spellings(tuple(rows.case_names)):
        own: dict[int, int] = {}
        cases = [own.setdefault(firsts[number], number) for number in rows.case.tolist()]
        member.rows = replace(rows, case=np.array(cases, dtype=np.int32))


def check_declared(member: Member, fields: Fields) -> None:
    """`forces_are` guards against checking factored forces by working stress, and the reverse."""
    declared = DECLARED.get(fields.word("forces_are", DECLARED))
    book = member.book
    if declared and declared != book.design_forces and member.has_design_forces:
        cause = f"the forces are {declared}, and {book.edition.name} checks {book.design_forces} forces"
        cure = "Use the matching edition, or give unfactored forces by load type under 'loads:'."
        member.fault(fields.node.place_of("forces_are"), cause, cure)
