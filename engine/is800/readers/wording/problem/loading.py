"""A span and its loads, where a problem gives them by area, by type or with a factor."""

from __future__ import annotations

from dataclasses import replace

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Seq, Text
from is800.language.units import parse_unit
from is800.model.load_factors import usual_factor
from is800.model.words.borrowed import Borrowed, marked, marks_of, plain_place
from is800.model.words.units import kind_of
from is800.readers.wording.loads import LEVEL, MINOR, SPAN_LOAD, at_each_place, point_loads
from is800.readers.wording.points import each_load
from is800.readers.wording.problem.draft import Draft
from is800.readers.wording.values import without_sense

_TYPES = ("dead", "superimposed", "live")
_WIDTH, FACTOR, _TOTAL, _WALL = "width@loaded", "factor@loads", "udl@total", "length@wall"
# Loads on a span whose names give no type, each with its unit and what it is.
_UNTYPED = {f"{SPAN_LOAD}stated": ("kN/m", "udl"), MINOR: ("kN/m", "udl about the minor axis")} | {
    SPAN_LOAD + name: ("kN", "point load") for name in ("point", "midspan", "tip")
}
# A spacing of sag rods may be rounded by this share.
_ROUNDING = 0.02


def length_from_others(draft: Draft) -> None:
    if (key := "length@clear") in draft and draft.gives("length", "spans"):
        if "length" not in draft or draft.size("length") < draft.size(key):
            cure = "Give only the span between the centres of the bearings, as span."
            raise BadValue(f"'{draft.typed(key)}' does not fit the length that is given too", cure)
        draft.set_aside(key, "the span between the centres of the bearings is given")
    elif key in draft:
        if not (seat := next((each for each in ("bearing_length", _WALL) if each in draft), "")):
            cure = "Give the span between their centres as span, or add bearing_length."
            raise BadValue(f"'{draft.typed(key)}' leaves out the bearings", cure)
        meant = f"a span of {{}} between the centres of the {'walls' if seat == _WALL else 'bearings'}"
        spent = [key, *[_WALL] * (seat == _WALL)]
        node = draft.worked_out(draft.positive(key) + draft.positive(seat), "mm", meant, *spent)
        plain = replace(marks_of(node)[0], typed="clear span", meant="length", is_plain=True)
        draft.put("length", marked(node, plain), *spent)
    if _WALL in draft:
        draft.set_aside(_WALL, "the span does not follow from it")
    is_purlin = draft.reader.member and draft.gives("roof", "purlin_spacing")
    if is_purlin and "truss_spacing" in draft and not draft.keys.keys() & {"length", "spans"}:
        draft.move("truss_spacing", "length")


def restraints_at_parts(draft: Draft) -> None:
    if (key := "restraint_spacing@parts") not in draft:
        return
    if "length" not in draft or draft.gives("overhang_start", "overhang_end"):
        raise BadValue(f"'{draft.typed(key)}' needs the length of one span", "Give restraint_spacing.")
    spacing = draft.positive("length") / int(draft.text(key))
    draft.put("restraint_spacing", draft.worked_out(spacing, "mm", "restraint_spacing {}", key), key)


def strut_length_beside_a_moment(draft: Draft) -> None:
    """It shortens nothing for lateral buckling, but may lengthen it."""
    if (key := "KLz@bent") not in draft:
        return
    is_longer = "length" not in draft or draft.size(key) > draft.size("length")
    is_longer &= not draft.gives("beam_supports", "destabilising", "cantilever_root")
    names = ["KLz", "KLy", *["LLT"] * is_longer]
    for name in names:
        draft.put(name, draft.told(draft.measure(key, "mm").text, " and ".join(names), key))
    draft.drop(key)


def own_weight_given(draft: Draft) -> None:
    """It may allow for a casing, so it is added, and the member's own weight is never left out for it."""
    if kind_of(draft.text("self_weight")) == "line load":
        node = _as(draft, "self_weight", "kN/m", "a dead udl, beside the weight that is worked out")
        draft.put("udl@dead own floor", node, "self_weight")


def sag_rods_counted(draft: Draft) -> None:
    roof = draft.keys.get("roof")
    if isinstance(roof, Map) and (key := "sag_rods@spacing") in roof.entries:
        draft.keys["roof"] = roof.without(key)
        draft.put(key, roof.entries[key])
    if (key := "sag_rods@spacing") not in draft:
        return
    typed, cure = draft.typed(key), "Give the number in each span, as sag_rods."
    if "length" not in draft:
        raise BadValue(f"'{typed}' needs the length of the one span", cure)
    bays = draft.positive("length") / draft.positive(key)
    if abs(bays - round(bays)) > _ROUNDING * bays:
        raise BadValue(f"'{typed}' does not divide the span into equal parts", cure)
    if isinstance(roof, Map) and "sag_rods" in roof.entries and "sag_rods" not in draft:
        draft.keys["sag_rods"] = roof.entries["sag_rods"]
    rods = str(round(bays) - 1)
    if draft.text("sag_rods") not in ("", rods):
        raise BadValue(f"'{typed}' makes {rods} sag rods, and sag_rods is {draft.text('sag_rods')}", cure)
    draft.put("sag_rods", draft.told(rods, f"sag_rods {rods}", key), key, "sag_rods")


def _spread(draft: Draft) -> None:
    """Loads on an area, and a total load, as loads on each metre."""
    areas = [key for key in draft.keys if key.endswith("@area")]
    if areas and _WIDTH not in draft:
        cure = "Give the width of floor that it carries as beam_spacing, or the load in kN/m."
        raise BadValue(f"'{draft.typed(areas[0])}' is a load on an area", cure)
    for key in areas:
        udl = f"{draft.positive(key, 'kN/m2') * draft.positive(_WIDTH):.7g} kN/m"
        kind = key.partition("@")[2].removesuffix("@area")
        name = SPAN_LOAD + kind if kind == "stated" else f"udl@{kind} floor"
        draft.put(name, draft.told(udl, f"a udl of {udl}", key, _WIDTH), key)
    if areas:
        draft.drop(_WIDTH)
    elif _WIDTH in draft:
        draft.set_aside(_WIDTH, "no load is given on an area")
    if _TOTAL in draft:
        if "length" not in draft or draft.gives("overhang_start", "overhang_end"):
            raise BadValue(f"'{draft.typed(_TOTAL)}' needs the length of one span", "Give it in kN/m.")
        each = draft.positive(_TOTAL, "kN") / draft.positive("length")
        draft.put(f"{SPAN_LOAD}stated", draft.worked_out(each, "kN/m", "a udl of {}", _TOTAL), _TOTAL)


def loads_factored(draft: Draft) -> None:
    _spread(draft)
    if FACTOR not in draft:
        return
    book, typed, factor = draft.reader.book, draft.typed(FACTOR), float(draft.text(FACTOR))
    named = ("udl@", "point@", "compression@", "tension@", *(SPAN_LOAD + kind for kind in _TYPES))
    by_type = [key for key in draft.keys if key.startswith(named) or key in ("loads", "roof", "crane")]
    loads = [key for key in draft.keys if key in _UNTYPED]
    forces = [key for key in draft.keys if book.name_for(key) in book.forces]
    has_others = draft.gives("forces") or any(key[0] in "MV" and "@" in key for key in draft.keys)
    usual = usual_factor(book)
    if by_type and factor == usual and not (loads or forces or has_others or draft.gives("loads")):
        said = Borrowed(typed, "the edition's own factor on dead and live load", draft.last)
        draft.reader.aside.append(said)
        draft.drop(FACTOR)
        return
    is_unfactored = all(draft.level(key) != "factored" for key in loads) and all(
        draft.level(key) == "working" for key in forces
    )
    is_unfactored &= draft.text(LEVEL).lower() not in ("factored", "ultimate")
    cure = "Take it out: loads that have a type take the edition's factors, and others must be factored."
    if by_type and factor != usual:
        cure = "Give the factored total, as wu or compression."
        raise BadValue(f"'{typed}' is not the edition's {usual:g}, which loads with a type take", cure)
    if by_type or has_others or not is_unfactored or not (loads or forces):
        raise BadValue(f"'{typed}' would multiply nothing", cure)
    for key in loads:
        _factor(draft, key, *_UNTYPED[key])
    for key in forces:
        _factor(draft, key, book.quantities[book.name_for(key) or key].unit.text, key)
    draft.drop(FACTOR, LEVEL)
    if factor < usual:
        cure = "Give each load by its type under 'loads:', or give the factored load itself."
        raise BadValue(f"'{typed}' is below the edition's {usual:g} for dead and live load", cure)


def _factor(draft: Draft, key: str, unit: str, name: str) -> None:
    """A point load keeps its place."""
    texts, sizes = [], []
    for figure, *place in each_load(draft.text(key)):
        draft.keys[key] = Text(figure, draft.keys[key].place)
        size = draft.size(key, unit) / parse_unit(unit).factor * float(draft.text(FACTOR))
        texts.append(" at ".join((f"{size:.15g} {unit}", *place)))
        sizes.append(f"{size:.6g} {unit}")
    word = marks_of(draft.told("", f"a factored {name} of {' and '.join(sizes)}", key, FACTOR))[0]
    draft.keys[key] = marked(Text("; ".join(texts), draft.last), replace(word, level="factored"))


def loads_by_type(draft: Draft) -> None:
    """Point loads, axial loads and further uniform loads, whose names say their type."""
    loads: list[Node] = []
    typed = ""
    for key in list(draft.keys):
        name, _, rest = key.partition("@")
        kind = rest.partition(" ")[0]
        if name not in ("udl", "point", "compression", "tension") or kind not in (*_TYPES, "wind"):
            continue
        typed, node = draft.typed(key), draft.keys[key]
        if draft.level(key) == "factored":
            raise BadValue(f"'{typed}' is factored, so its type would factor it again", "Give it unfactored.")
        if name == "point":
            told = draft.told(draft.text(key), f"a point load of type {kind}", key)
            several = point_loads(told, Map(draft.keys, draft.last), rest.partition(" ")[2])
        elif name == "udl":
            several = [{name: node if "floor" in rest else _as(draft, key, "kN/m", f"a udl of type {kind}")}]
        else:
            bare, sense = without_sense(node)
            draft.keys[key] = marked(bare, *marks_of(node))
            several = [{sense or name: _as(draft, key, "kN", f"a {sense or name} of type {kind}")}]
        for sizes in several:
            loads += at_each_place(Map({"type": Text(kind, plain_place(node)), **sizes}, plain_place(node)))
        draft.drop(key)
    if not loads:
        return
    level = draft.text(LEVEL).lower()
    draft.drop(LEVEL)
    if level in ("factored", "ultimate"):
        raise BadValue(f"'{typed}' has a type, but the loads are called {level}", "Give them unfactored.")
    if draft.gives("loads") or any(key in draft for key in _UNTYPED):
        raise BadValue(f"'{typed}' could be lost among other loads", "Give them all under 'loads:'.")
    for kind in (kind for kind in _TYPES if SPAN_LOAD + kind in draft):
        node = draft.keys.pop(SPAN_LOAD + kind)
        loads.append(Map({"type": Text(kind, plain_place(node)), "udl": node}, plain_place(node)))
    draft.keys["loads"] = Seq(tuple(loads), loads[0].place)


def _as(draft: Draft, key: str, like: str, meant: str) -> Node:
    word = replace(marks_of(draft.told("", meant, key))[0], level="")
    return marked(draft.measure(key, like), word)
