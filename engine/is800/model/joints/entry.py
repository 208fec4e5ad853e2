"""Reads a connection's entry, alone or as the end of a member, and repeats its rows for every element."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from is800.errors import nearest
from is800.language.fields import Fields
from is800.language.nodes import Map, Node, Text
from is800.model.displaced import forces_hidden_by_defaults, left_to_defaults
from is800.model.earthquake import FIGURES, add_earthquake_forces, follows_section_12
from is800.model.entry import Entry, Unused
from is800.model.joints.end_forces import (
    FORCES,
    end_rows,
    hold_to_forces_left_out,
    hold_to_member,
    larger_forces,
)
from is800.model.joints.keys import list_foreign_actions
from is800.model.joints.parts import BLOCKS
from is800.model.joints.signs import both_ways
from is800.model.member import Member
from is800.model.rows import Rows
from is800.model.section_entry import cut_at

JOINT_KEYS = ("member", "member_end", *BLOCKS)
_STRENGTHS = tuple(f"member_{way}_strength" for way in ("tension", "compression", "shear", "moment"))
_OF_FRAME = ("frame_system", "frame_role", "earthquake_zone", "building_importance")
# What a joint has from its member, besides its section and its steel.
_INHERITED = ("connected_by", "punched_holes", *_OF_FRAME, "delivered_force", *FIGURES)
_MOST_HINTS = 20
_TAKE_A_TAPER = ("moment_end_plate", "slab_base", "gusseted_base")

Builder = Callable[[Entry], Member]


def _member_named(entry: Entry, *within: str) -> str:
    node: Node | None = entry.data
    for word in (*within, "member"):
        entries = node.entries if isinstance(node, Map) else {}
        node = next((each for key, each in entries.items() if key.lower() == word), None)
    return node.text.strip() if isinstance(node, Text) else ""


def link_ends(entries: Sequence[Entry]) -> None:
    """Tie each connection that names a member to that member's entry, once both are final."""
    joints = [entry for entry in entries if entry.subject == "connection"]
    members = {entry.id: entry for entry in entries if entry.subject == "member"} if joints else {}
    for end in joints:
        if column := members.get(_member_named(end, "column")):
            end.column = replace(column, ends=())
    hints: dict[str, str] = {}
    for end in filter(_member_named, joints):
        member = members.get(_member_named(end))
        # Each holds a copy of the other that does not lead back.
        alone = replace(end)
        if member is None:
            # Each search reads every member's name, so thousands of strays would take minutes.
            if (name := _member_named(end)) not in hints:
                hints[name] = nearest(name, members if len(hints) < _MOST_HINTS else ())
            end.member_hint = hints[name]
            continue
        end.end_of = replace(member, ends=())
        member.ends += (alone,)
    carried: dict[str, list[Entry]] = {}
    for end in joints:
        if end.column:
            carried.setdefault(end.column.id, []).append(replace(end))
    for name in carried.keys() & members.keys():
        members[name].carries = tuple(carried[name])


def add_joint(member: Member, fields: Fields, build: Builder) -> None:
    keys = list(filter(fields.node.entries.__contains__, JOINT_KEYS))
    if member.entry.subject != "connection":
        for key in (*keys, *["joint"] * ("joint" in member.origins and bool(member.id))):
            cure = f"List the joint under 'connections:', with 'member: {member.id}'."
            member.fault(fields.node.place_of(key), f"'{key}' describes a connection", cure)
        _take_end(member, build)
        return
    kind = member.take("joint", None) if "joint" in member.values else None
    if not isinstance(kind, str):
        if (
            "joint" in member.book.quantities
            and "joint" not in fields
            and keys
            and not member.is_blamed("joint")
        ):
            kinds = ", ".join(member.book.rules["joint"].type.choices)
            member.fault(fields.place, "the connection has no 'joint'", f"Add one of: {kinds}.")
        return
    whole = None
    if "member" in fields:
        whole = _take_member(member, fields, kind, build)
    elif "member_end" in fields:
        member.fault(fields.node.place_of("member_end"), "there is no 'member' to have an end", "Name it.")
    if not member.problems:
        _lay_out(member, fields, kind, whole, build)
    else:
        from is800.model.joints.joint import Joint
        from is800.model.joints.survey import survey

        survey(Joint(member, fields, kind))


def _strength(end: Member, whole: Member | None, name: str) -> float | None:
    """A strut's strength rests on its length and its ends, which only the member itself has."""
    own = end.ask(name)
    if (
        whole
        and name == "member_compression_strength"
        and end.values.keys().isdisjoint(("length", "KLz", "KLy"))
    ):
        typed = {key: value for key, value in end.tie_end.items() if key not in whole.origins}
        own = whole.ask(name, typed) or own
    return own if isinstance(own, float) else None


def _question_both_senses(member: Member) -> None:
    """A base would take their difference, and so be checked for neither."""
    columns = {name: member.rows.columns.get(name, np.nan) for name in ("compression", "tension")}
    push, pull = (
        np.nan_to_num(own, nan=float(member.values.get(name, 0.0))) for name, own in columns.items()
    )
    if np.any((push > 0) & (pull > 0)):
        member.blocked.append("one row has both compression and tension; give each its own load case")


def _lay_out(member: Member, fields: Fields, kind: str, whole: Member | None, build: Builder) -> None:
    # A check of members alone does without these.
    from is800.model.joints.joint import Joint, Unreadable
    from is800.model.joints.kinds import KINDS
    from is800.model.joints.kinds.header_plates import is_a_header
    from is800.model.joints.paths import load_paths
    from is800.model.joints.survey import survey

    list_foreign_actions(member)
    _question_both_senses(member)
    if follows_section_12(member):
        from is800.model.joints.earthquake import add_capacity_cases

        strut = _strength(member, whole, "member_compression_strength") if "shape" in member.values else None
        add_capacity_cases(member, kind, whole, strut)
    joint = Joint(member, fields, kind, {"plies_described": True}, build=build)
    joint.question_plate_sizes()
    if kind == "end_plate" and is_a_header(joint):
        kind = joint.kind = member.values["joint"] = "header_plate"
        member.notes.append("Its plate lies between the flanges and has no moment, so it is a header_plate")
    if kind == "gusset" and "bolts" in fields and (whole or member).values.get("gusset_sides") == "same_side":
        member.notes.append("The angles are on one side of the gusset, so the bolts given are those of each")
    with suppress(Unreadable):
        KINDS[kind](joint)
        for key in (key for key in BLOCKS if key in fields and key not in joint.used):
            member.fault(joint.place(key), f"this {kind} joint has no use for '{key}'", "Remove it.")
    if member.problems:
        survey(joint)
        return
    joint.list_strays()
    member.load_paths = load_paths(joint)
    place = replace(member.entry.data.place, note="from the joint's layout")
    for name, value in joint.shared.items():
        member.set(name, value, place)
    for name in _STRENGTHS if "shape" in member.values else ():
        if name not in joint.shared and (strength := _strength(member, whole, name)) is not None:
            member.set(name, strength, replace(place, note="worked out for the member's section"))
    elements = {
        label: {name: value for name, value in facts.items() if member.has_rule(name)}
        for label, facts in joint.elements.items()
    }
    for name in member.rows.columns.keys() & {name for facts in elements.values() for name in facts}:
        cure = "Give it once, in the joint; for another layout, list a second connection."
        member.fault(member.rows.place(0), f"'{name}' is part of the layout, and cannot vary by case", cure)
    if not len(member.rows):
        member.rows = Rows.of(["as given"], [{}], member.entry.data.place)
    both_ways(member, elements)
    member.rows = member.rows.across(elements, "from the joint's layout")
    member.rows_per_load = len(elements)
    joint.keys.hand_over(joint.shared, joint.elements)
    member.sketches = joint.sketches


def _take_member(end: Member, fields: Fields, kind: str, build: Builder) -> Member | None:
    """The member's section and steel, and its forces unless the connection has its own.

    Gives the member, if the joint is on its section.
    """
    entry, place = end.entry.end_of, fields.node.place_of("member")
    if entry is None:
        end.fault(place, f"there is no member '{fields.text('member')}'", end.entry.member_hint)
        return None
    member = build(entry)
    if member.problems:
        end.fault(place, f"member {entry.id} cannot be read", "Mend its own faults first.")
        return None
    rules, has_section = end.book.rules, "shape" in end.values
    if is_cut := kind in _TAKE_A_TAPER and not has_section and member.taper is not None:
        member = cut_at(member, fields.text("member_end").lower())
    steel = ("steel", "fy", "fu", "fyf", "fyw")
    if not member.values.keys().isdisjoint(steel):
        # The joint's own steel is that of its plates; the member keeps its own.
        own, members = (
            {name: each.values[name] for name in steel[:3] if name in each.values} for each in (end, member)
        )
        end.plate_steel = own if own != members else {}
        for name in steel:
            end.values.pop(name, None), end.origins.pop(name, None)
    for name in member.values.keys() & left_to_defaults(end.entry, end.book) & set(_OF_FRAME):
        # A default is for what belongs to no frame of its own, and the joint belongs to its member's.
        end.values.pop(name, None), end.origins.pop(name, None)
    for name, value in member.values.items():
        is_section = rules[name].input == "section" and not has_section
        if name not in end.values and (is_section or name in (*steel, *_INHERITED)):
            end.values[name] = value
            end.origins[name] = member.origins.get(name) or member.section_origin or place
    if not has_section:
        end.section, end.section_origin = member.section, member.section_origin
    if member.taper and not has_section:
        cure = "Give the connection the 'section' at its end" + ", or its 'member_end'" * (
            kind in _TAKE_A_TAPER
        )
        end.fault(place, f"member {entry.id} is tapered", f"{cure}.")
    if end.plate_steel:
        _lend_fu(end, member)
    takes_forces = not _has_own_forces(end, member)
    add_earthquake_forces(end)
    if not takes_forces and (hidden := forces_hidden_by_defaults(end.entry, entry, end.book)):
        end.not_used.append(hidden)
    elif not takes_forces:
        end.replaced = list(larger_forces(end, member, fields, kind))
        hold_to_forces_left_out(end, member, fields, kind)
    if "member_end" in fields and ("splice" in kind or not (takes_forces or is_cut)):
        why = "a splice takes every row of its member" if takes_forces else "the joint has its own forces"
        end.not_used.append(Unused("member_end", fields.node.place_of("member_end"), why))
    if takes_forces:
        end.rows = end_rows(end, member, fields, kind)
        end.forces_of = member
        end.blocked += [f"member {entry.id}: {reason}" for reason in member.blocked]
        top = member.entry.ceiling
        stated = build(replace(entry, rows=top.rows, ceiling=None, is_ceiling=True)) if top else None
        hold_to_member(end, member, stated, fields, kind)
    return None if has_section else member


def _has_own_forces(end: Member, member: Member) -> bool:
    """A force that a default or a what-if gives to both is the member's, and must not displace its others."""
    own, theirs = end.entry, member.entry
    if len(end.rows) and not own.is_ceiling:
        return True
    given = end.values.keys() & FORCES
    shared = {name for name in given & own.blanket.keys() if own.blanket[name] == theirs.blanket.get(name)}
    if given - shared - (own.changed & theirs.changed):
        return True
    for name in shared - own.changed:
        del end.values[name], end.origins[name]
    return bool(len(end.rows))


def _lend_fu(end: Member, member: Member) -> None:
    """A member known only by its yield stress is of the joint's steel, if that yields at the same stress."""
    fy = member.values.get("fy")
    if fy is None or "fu" not in end.book.quantities or not member.values.keys().isdisjoint(("steel", "fu")):
        return
    own = end.plate_steel if "steel" in end.plate_steel else {"fy": fy} | end.plate_steel
    # A grade is named for its yield stress when thin.
    for thickness in (1.0, end.ask("t_max") or 1.0):
        found = end.solver(end.book, {**own, "t_max": thickness}, ("fy", "fu"))
        if found["fy"] == fy and isinstance(fu := found["fu"], float):
            end.values["fu"], end.origins["fu"] = fu, end.entry.data.place
            end.notes.append(
                f"Member {member.id} yields as the joint's steel does, so it takes its ultimate stress"
            )
            return


def _take_end(member: Member, build: Builder) -> None:
    """A tie's rupture and block shear follow from its gusset, so the bolts are typed once."""
    ends = member.entry.ends
    if not ends or member.problems:
        return
    member.set("has_end_joint", True, ends[0].data.place)
    alone = replace(member.entry, ends=())
    built = [build(replace(end, end_of=alone)) for end in ends]
    described = [(end, end.tie_end) for end in built if end.tie_end]
    typed = {"bolt_diameter", "weld_length", "An", "path_holes"} & member.origins.keys()
    # Two unlike ends cannot both be the member's; each connection checks its own.
    if described and not typed and all(facts == described[0][1] for _, facts in described):
        end, facts = described[0]
        for name, value in facts.items():
            member.set(name, value, replace(end.entry.data.place, note=f"connection {end.id}"))
