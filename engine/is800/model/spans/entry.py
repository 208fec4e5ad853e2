"""Reads an entry's `loads`, `roof` and `crane`, and gives the member the rows that they lead to."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from is800.errors import BadValue, Place, nearest
from is800.language.fields import Fields
from is800.language.values import Gap, State
from is800.model.combinations import READY
from is800.model.loads import Item, add_typed_forces, note_combinations, read_items, refuse_loose_forces
from is800.model.member import Member
from is800.model.span_layout import Bay, Loading
from is800.model.spans.assumptions import assumed
from is800.model.spans.bays import OVERHANGS, read_bays
from is800.model.spans.further_loads import question_further_loads
from is800.model.spans.loading import KEYS, KINDS, read_loads
from is800.rulebook import Rulebook

# The rules that give a purlin's loads: each one's label, type of load, axis and case.
_ROOF = {
    "purlin_weight_normal": ("self-weight", "dead", "major", ""),
    "purlin_weight_along": ("self-weight", "dead", "minor", ""),
    "purlin_dead_normal": ("roofing", "dead", "major", ""),
    "purlin_dead_along": ("roofing", "dead", "minor", ""),
    "purlin_live_normal": ("roof imposed load", "live", "major", ""),
    "purlin_live_along": ("roof imposed load", "live", "minor", ""),
    "purlin_wind_up": ("wind suction", "wind_one_way", "major", "WL up"),
    "purlin_wind_down": ("wind pressure", "wind_one_way", "major", "WL down"),
}
_WHEELS = (
    "wheel_load",
    "wheel_load_with_impact",
    "surge_per_wheel",
    "crane_drag",
    "drag_lever",
    "wheel_base",
)
# Each block of an entry: the input that makes the member such a one, and the rules that its loads need.
SPAN_BLOCKS = {
    "roof": ("purlin_spacing", (*_ROOF, "sag_rods")),
    "crane": ("wheel_base", (*_WHEELS, "rail_weight", "crane_gap")),
}
_OF_OTHER_SPANS = ("cantilever_root", "cantilever_tip", "ends_z", "ends_y", *OVERHANGS)
_SPAN_INPUTS = ("self_weight", "own_weight", *OVERHANGS)
# Longer than any span, so that the loads of one with no length can still be read for their own faults.
_ANY_LENGTH = 1e9
LOAD_KEYS = ("loads", "spans", *SPAN_BLOCKS)


def add_loads(member: Member, fields: Fields) -> None:
    if fields.node.entries.keys().isdisjoint(LOAD_KEYS) and _load_inputs(member.book).isdisjoint(
        member.origins
    ):
        return
    for block in SPAN_BLOCKS:
        _read_block(member, fields, block)
    items = read_items(member, fields, KEYS, READY) if "loads" in fields else []
    values = member.values
    blocks = [block for block, (key, _) in SPAN_BLOCKS.items() if key in values]
    is_span = bool(blocks) or any(key in item.fields for item in items for key in KINDS)
    if any(block in fields and block not in blocks for block in SPAN_BLOCKS):
        _require_length(member, fields.place)
        return  # its fault is noted, and others would only follow from it
    # A load or a key that could not be read may be the very one that seems to be missing.
    if not any(map(member.is_blamed, ("loads", "type", *(key for key, _ in SPAN_BLOCKS.values())))):
        _refuse_unused(member, blocks, is_span)
    if "spans" in fields and not is_span:
        cause = "spans is given, but the member has no loads along a span"
        cure = "Give a udl or a point load under 'loads:', or take it out."
        member.fault(fields.node.place_of("spans"), cause, cure)
    faults = len(member.problems)
    bays = read_bays(member, fields) if is_span else []
    if len(member.problems) > faults:
        return
    if values.get("span") == "cantilever":
        member.taken.add("span")
        if values.get("cantilever") is False:
            member.fault(
                member.origins["cantilever"], "the span is a cantilever", "Take 'cantilever: no' out."
            )
        member.set("cantilever", True, member.origins["span"])
    if not is_span:
        add_typed_forces(member, items)
        return
    place = items[0].fields.place if items else member.origins[SPAN_BLOCKS[blocks[0]][0]]
    try:
        _add_span(member, items, blocks, bays, place)
    except BadValue as error:
        member.fault(place, error.cause, error.cure)


@lru_cache(maxsize=16)
def inputs_of(book: Rulebook, block: str) -> frozenset[str]:
    """What may be given for this block, and has no other use."""
    key, goals = SPAN_BLOCKS[block]
    extras = ("wheel_bearing_length",) if block == "crane" else ()
    if key not in book.quantities:
        return frozenset()
    own, general = (
        frozenset(book.upstream(book.quantities.keys() & names))
        for names in (goals, ("own_weight", "D", "length"))
    )
    return own - general | set(extras)


@lru_cache(maxsize=8)
def _load_inputs(book: Rulebook) -> frozenset[str]:
    return frozenset(("span", *_SPAN_INPUTS)).union(*(inputs_of(book, block) for block in SPAN_BLOCKS))


def _read_block(member: Member, fields: Fields, block: str) -> None:
    """A key beside the block wins over the same key inside it, so that one roof can serve several purlins."""
    if block not in fields:
        return
    own = fields.mapping(block)
    allowed = inputs_of(member.book, block)
    for name, (value, place) in member.read_quantities(own, ()).items():
        if name in allowed:
            member.give(name, value, place)
        else:
            member.fault(place, f"'{name}' is not about the {block}", f"Put it beside '{block}'.")
    if (
        (key := SPAN_BLOCKS[block][0]) not in member.values
        and key not in own
        and own.is_mapping
        and not member.is_blamed(key)
    ):
        member.fault(own.place, f"the {block} has no '{key}'", f"Add '{key}:'.")


def _refuse_unused(member: Member, blocks: Sequence[str], is_span: bool) -> None:
    if member.entry.id == "":
        return  # one quantity is being worked out, from whatever was given
    for block, (key, _) in SPAN_BLOCKS.items():
        typed = () if block in blocks else inputs_of(member.book, block) & member.origins.keys()
        # A load of nil is no load.
        if given := [n for n in typed if member.values.get(n) != 0 or not member.book.rules[n].is_action]:
            name = min(given)
            member.fault(
                member.origins[name], f"{name} is given, but no {block} loads this member", f"Add '{key}:'."
            )
    for name in () if is_span else _SPAN_INPUTS:
        if member.values.get(name):
            cause = f"{name} is given, but the member has no loads along a span"
            member.fault(
                member.origins[name], cause, "Give a udl or a point load under 'loads:', or take it out."
            )


def _is_plain_span(member: Member) -> bool:
    """A beam with a `span` of so many metres lies between two supports, unless its words hint at others."""
    is_span = any(word.meant == "length" and "span" in word.typed.lower() for word in member.borrowed)
    has_others = member.entry.hints_at_supports or not member.values.keys().isdisjoint(_OF_OTHER_SPANS)
    return is_span and not has_others


def _kind_of_span(member: Member, blocks: Sequence[str], has_bays: bool) -> str:
    values = member.values
    is_cantilever = member.take("cantilever", False)
    kind = str(member.take("span", "cantilever" if is_cantilever else "simple" if blocks else ""))
    kind = "continuous" if has_bays else kind
    if not kind and _is_plain_span(member):
        kind = "simple"
        member.notes.append("No supports are named, so the span is taken as simply supported.")
    if not kind:
        cure = nearest("", member.book.rules["span"].type.choices)
        raise BadValue(
            "the loads need a 'span'", f"{cure} If that holds the length, write 'supports' for this."
        )
    if is_cantilever and kind != "cantilever":
        raise BadValue(f"a {kind} span is not a cantilever", "Take 'cantilever' out, or change 'span'.")
    if len(blocks) > 1:
        raise BadValue("the member carries both a roof and a crane", "Give the roof's load under 'loads:'.")
    if "crane" in blocks and kind != "simple":
        raise BadValue("moving loads are worked out for a simple span only", "Give the girder's 'forces:'.")
    if values.get("tapered"):
        raise BadValue(
            "the statics of a span take its section as uniform", "Give a tapered member's 'forces:'."
        )
    if kind == "continuous" and values.get("analysis") == "plastic":
        raise BadValue(
            "plastic analysis is for single spans", "Check an end span as propped, and others as fixed."
        )
    return kind


def _figures(member: Member, names: Sequence[str]) -> dict[str, float] | None:
    """Those that apply; or None, with the member blocked, if one cannot be worked out."""
    found = member.solve(names)
    gaps = [gap for gap in found.values() if isinstance(gap, Gap) and gap.state is not State.NOT_APPLICABLE]
    if gaps:
        rules = member.book.rules
        needs = [
            f"{name} ({rules[name].title.lower()})" for name in sorted({n for g in gaps for n in g.needs})
        ]
        member.blocked.append(f"its loads need {', '.join(needs)}" if needs else gaps[0].reason.rstrip("."))
        return None
    return {name: float(value) for name, value in found.items() if not isinstance(value, Gap)}


def _add_span(
    member: Member, items: Sequence[Item], blocks: Sequence[str], bays: Sequence[Bay], place: Place
) -> None:
    # A member whose forces are given does without these.
    from is800.model.spans import gantry
    from is800.model.spans.continuous import continuous_rows
    from is800.model.spans.span_rows import span_rows

    values = member.values
    if "length" not in values and not member.entry.id:
        return
    _require_length(member, place)
    loading = Loading(bays[-1].end if bays else float(values.get("length", _ANY_LENGTH)), place, bays=bays)
    read_loads(member, items, loading)
    refuse_loose_forces(member)
    if member.is_blamed("span") or member.is_blamed("cantilever"):
        return
    kind = _kind_of_span(member, blocks, bool(bays))
    if member.problems or "length" not in values:
        return
    member.set("cantilever", kind == "cantilever", replace(place, note=f"a {kind} span"))
    member.set("sagging_positive", True, replace(place, note="the span's own moments"))
    if kind == "continuous" and not bays:
        member.notes.append("The span is the end one of three that are equal and equally loaded.")
    if "crane" in blocks:
        gantry.set_surge_part(member)
    figures = _figures(
        member, ("own_weight", "E", *(name for block in blocks for name in SPAN_BLOCKS[block][1]))
    )
    if figures is None:
        return
    member.load_figures = tuple(name for name in figures if name != "E")
    if "roof" in blocks:
        for name, (label, load_type, axis, case) in _ROOF.items():
            loading.spread(label, load_type, figures[name], axis, case)
    else:
        loading.spread("self-weight", "dead", figures["own_weight"])
    stiffness = _stiffness(member, blocks, figures["E"])
    if "crane" in blocks:
        loading.spread("rail", "dead", figures["rail_weight"])
        # A length or a height of load that the user states already allows for where the wheels run.
        if not {"LLT", "load_height"} & values.keys() and assumed(member, "wheels_destabilise"):
            member.set("destabilising", True, replace(place, note="the wheels run on the top flange"))
        rows = gantry.gantry_rows(member, loading, figures, stiffness)
    elif loading.types and kind == "continuous":
        rows = continuous_rows(member, loading, stiffness, int(figures.get("sag_rods", 0)))
    elif loading.types:
        rows = span_rows(member, loading, kind, stiffness, int(figures.get("sag_rods", 0)))
    else:
        return
    member.set("own_reactions", True, place)
    if set(READY).isdisjoint(loading.types.values()):
        note_combinations(member, loading.types, len(rows.case_names))
    if any(load.power == KINDS["point"][0] for load in loading.on("major")) and _has_bearing(member):
        member.notes.append(
            "Each point load is taken to bear as the supports do, with any bearing stiffener."
        )
    question_further_loads(member, loading, rows)
    member.rows = member.rows.joined(rows)


def _require_length(member: Member, place: Place) -> None:
    is_given = "length" in member.values or "spans" in member.entry.data.entries
    if member.id and not is_given and not member.is_blamed("length"):
        member.fault(place, "a span needs its 'length'", "Add 'length:'.")


def _has_bearing(member: Member) -> bool:
    return not member.values.keys().isdisjoint(("bearing_length", "bearing_stiffener_width"))


def _stiffness(member: Member, blocks: Sequence[str], E: float) -> dict[str, float]:
    """EI for each axis whose deflection is checked. Sheeting holds a purlin in the plane of the roof."""
    names = {"major": "Iz", "minor": "Iy_surge" if "crane" in blocks else "" if blocks else "Iy"}
    inertias = {axis: float(member.values[name]) for axis, name in names.items() if name in member.values}
    section = member.section
    if (
        section
        and "principal_angle" in section.facts
        and member.values.get("lateral_support") != "continuous"
    ):
        # An angle that is free to move sideways bends about its principal axes.
        share = math.cos(section.number("principal_angle")) ** 2
        u, v = 1 / section.number("Iu"), 1 / section.number("Iv")
        free = {"major": share * u + (1 - share) * v, "minor": (1 - share) * u + share * v}
        inertias = {axis: 1 / free[axis] for axis in inertias}
    return {axis: E * inertia for axis, inertia in inertias.items()}
