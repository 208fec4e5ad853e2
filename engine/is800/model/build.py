"""Turns an entry into a member: every key is read, or is a fault."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from is800.caller import option
from is800.language.fields import Fields
from is800.language.nodes import Map, respelt, to_plain
from is800.language.values import encode
from is800.model.borrowed_doubts import question_borrowed
from is800.model.bottom_flange import add_bottom_restraint
from is800.model.displaced import list_lost_keys
from is800.model.earthquake import add_earthquake_forces
from is800.model.entry import Entry, Unused
from is800.model.forces import (
    add_forces,
    check_declared,
    join_spellings,
    question_note,
    question_stations,
    set_aside_mistaken,
)
from is800.model.holes import add_holes, list_holes_in_bending
from is800.model.implied_doubts import question_implied
from is800.model.joints.entry import JOINT_KEYS, add_joint
from is800.model.loads import add_load_types
from is800.model.lone_loads import hold_to_lone_loads
from is800.model.member import Member, Solver
from is800.model.restraint import question_restraint
from is800.model.rows import Rows
from is800.model.section_entry import SHAPING_KEYS, add_section, add_taper
from is800.model.spans.entry import LOAD_KEYS, add_loads
from is800.model.words.borrowed import borrowed_in
from is800.rulebook import Rulebook

# Keys with a structure of their own, and what reads them. Each runs in turn, if one of its keys is there
# or it lists none.
PARTS: tuple[tuple[tuple[str, ...], Callable[[Member, Fields], None]], ...] = (
    (("section", "catalogue", *SHAPING_KEYS), add_section),
    (("holes",), add_holes),
    (("forces",), add_forces),
    (("forces_are",), check_declared),
    (("load_types",), add_load_types),
    ((), add_loads),
)
PART_KEYS = ("note", "readings", *LOAD_KEYS, *JOINT_KEYS, *(key for keys, _ in PARTS for key in keys))
_PART_KEYS = dict.fromkeys(PART_KEYS)
# The place of an input that is given in Python, which has no lines.
PLAIN_INPUT = "input"


def build_member(entry: Entry, book: Rulebook, solver: Solver) -> Member:
    """Faults are left in the member's `problems`; what could be read is kept.

    Spans, holes and joints put questions to the `solver`, which is `results.figures.work_out`.
    """
    rows = Rows.of([], [], entry.data.place) if entry.rows is None else entry.rows
    member = Member(entry, book, rows, solver, notes=list(entry.notes), blocked=list(entry.blocked))
    member.not_used += entry.not_used
    member.problems += entry.faults
    member.borrowed = tuple(dict.fromkeys((*entry.borrowed, *borrowed_in(entry.data))))
    # A name that the rules know keeps its letter case: b is not B.
    fields = member.fields(respelt(entry.data, _PART_KEYS, book.quantities), "the entry")
    if "readings" in fields:
        readings = fields.mapping("readings").node
        for key in clashes(fields.node, readings):
            member.given_twice(key, fields.node.place_of(key), readings.place_of(key))
        fields.node = fields.node.merged(readings)
    if entry.units:
        set_aside_mistaken(member, fields, is_row=False)
    for name, (value, place) in member.read_quantities(fields, _PART_KEYS).items():
        member.give(name, value, place)
    member.give_rows(rows)
    if note := fields.text("note"):
        member.notes.append(note)
    question_note(member, fields)
    question_borrowed(member, fields)
    for keys, read in PARTS:
        if not keys or not fields.node.entries.keys().isdisjoint(keys):
            read(member, fields)
    question_stations(member, fields)
    hold_to_lone_loads(member)
    join_spellings(member)
    # A joint on a member does this once it has that member's system.
    if entry.end_of is None:
        add_earthquake_forces(member)
    add_joint(member, fields, lambda other: build_member(other, book, solver))
    question_implied(member, fields.node, (PLAIN_INPUT, option("changes", "--set")))
    supplied = {*fields.node.entries, *(["forces"] if len(member.rows) else [])}
    member.blocked += [reason for key, reason in entry.lacks.items() if key not in supplied]
    _drop_overridden_columns(member)
    list_lost_keys(member)
    list_holes_in_bending(member)
    _refuse_idle_cells(member)
    if entry.imported and "model_element" in book.quantities:
        member.set("model_element", True, entry.data.place)
    _add_from_frame(member)
    add_taper(member)
    if not len(member.rows):
        member.rows = Rows.of(["as given"], [{}], entry.data.place)
    question_restraint(member)
    add_bottom_restraint(member)
    _stop_at_later_choices(member)
    return member


def _add_from_frame(member: Member) -> None:
    entry = member.entry
    if entry.framing is None or entry.forces_from == "given" or member.span or member.problems:
        return
    # Only a model has need of the frame's code.
    from is800.model.frame_diagrams import add_diagrams
    from is800.model.frame_movements import add_movements

    if len(member.rows) and entry.forces_from == "analysed":
        add_diagrams(member, entry.framing)
    if len(member.rows):
        add_movements(member, entry.framing)


def _stop_at_later_choices(member: Member) -> None:
    for (name, word), rules in member.book.later_choices.items():
        column = member.rows.columns.get(name)
        if member.values.get(name) == word or (column is not None and (column == encode(word)).any()):
            member.blocked.append(
                f"the rules '{rules}' were written before {name} could be {word}, and do not provide for it. "
                "Check it under a built-in edition, or under an amendment that extends one"
            )


def clashes(data: Map, readings: Map) -> list[str]:
    """The keys that stand both in an entry and under its `readings`, with different values."""
    shared = (key for key in readings.entries if key in data.entries)
    return [key for key in shared if to_plain(data.entries[key]) != to_plain(readings.entries[key])]


def _drop_overridden_columns(member: Member) -> None:
    rules, changes = member.book.rules, member.entry.changed
    if not changes:
        return
    changes |= {other for name in changes & member.origins.keys() for other in rules[name].displaces}
    if names := changes & member.rows.columns.keys():
        member.rows = member.rows.take(np.arange(len(member.rows)))
        # A span's own columns were worked out with the change in place.
        for name in names - (member.rows.derived.keys() if member.span else set()):
            dropped, origin = member.rows.columns.pop(name), member.origins.get(name)
            # A what-if is meant to replace them, but a line in a project file is easily forgotten.
            is_other = np.nan_to_num(dropped).any() and not np.all(dropped == member.values.get(name))
            if origin and (origin.line or origin.file == PLAIN_INPUT) and is_other:
                reason = f"the {name} at {origin} takes its place in every row"
                member.not_used.append(Unused(f"the listed {name}", member.rows.source, reason))


def _refuse_idle_cells(member: Member) -> None:
    """One row's LLT would mean nothing under the continuous restraint that the other rows rely on."""
    rows, rules = member.rows, member.book.rules
    for name in (name for name in rows.names if rules[name].displaces and name not in rows.derived):
        stated = ~np.isnan(rows.columns[name])
        for other in rules[name].displaces if stated.any() and not stated.all() else ():
            is_restated = other in rows.columns and not np.isnan(rows.columns[other][stated]).any()
            if member.values.get(other, "none") != "none" and not is_restated:
                cause = f"{name} is given in some rows, but the member's {other} would override it"
                member.fault(rows.place(int(stated.argmax())), cause, f"Give {other} in those rows too.")
