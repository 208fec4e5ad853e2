"""A section that is described by its plates, or by what is added to it."""

from __future__ import annotations

from dataclasses import replace

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Text
from is800.model.sections import find_section
from is800.model.words.borrowed import marked, marks_of
from is800.readers.wording.problem.draft import Draft
from is800.readers.wording.values import section_of

_PLATES = {
    "web@depth": "the web's depth",
    "tw": "its thickness",
    "B": "the flanges' width",
    "tf": "their thickness",
}
_ADDED = {"plated_i": ("plate_width", "plate_thickness", "plates"), "capped_i": ("cap",)}


def from_plates(draft: Draft) -> None:
    """A web between two equal flanges."""
    for key in ("d", "web_depth"):
        is_girder = draft.text("shape") == "welded_i"
        if draft.scope == "entry":
            is_girder = draft.reader.around.has("named girder") and not draft.gives("section", "shape")
        if is_girder and key in draft and "D" not in draft:
            draft.move(key, "web@depth")
    if "web@depth" not in draft:
        return
    typed = draft.typed("web@depth")
    if not draft.keys.keys().isdisjoint(("section", "name", "D")):
        raise BadValue(f"'{typed}' stands beside another description of the section", "Keep one of them.")
    if lacking := [said for key, said in _PLATES.items() if key not in draft]:
        cure = "Give them as in 'web: 1200 x 8' and 'flanges: 400 x 25'."
        raise BadValue(f"a girder of plates needs {' and '.join(lacking)}", cure)
    lower = "tf_bottom" if "tf_bottom" in draft else "tf"
    depth = f"{draft.positive('web@depth') + draft.positive('tf') + draft.positive(lower):g} mm"
    node = draft.told(depth, f"the web between the flanges, so that D is {depth}", "web@depth")
    draft.put("D", node, "web@depth")
    draft.keys.setdefault("shape", Text("welded_i", draft.last))
    if draft.scope == "entry":
        own = [key for key in ("shape", "D", "B", "tw", "tf", "B_bottom", "tf_bottom") if key in draft]
        draft.keys["section"] = Map({key: draft.keys.pop(key) for key in own}, draft.last)


def with_added_parts(draft: Draft) -> None:
    for shape, names in _ADDED.items():
        if not (own := [name for name in names if f"{name}@added" in draft]) or "section" not in draft:
            continue
        said = draft.told("", f"added to the section, as {shape}", f"{own[0]}@added")
        keys: dict[str, Node] = {name: Text(draft.text(f"{name}@added"), draft.last) for name in own}
        keys |= {"shape": Text(shape, draft.last), "of": draft.keys["section"]}
        draft.drop(*(f"{name}@added" for name in own))
        draft.keys["section"] = marked(Map(keys, draft.last), *marks_of(said))


def legs_of_a_pair(draft: Draft) -> None:
    if (key := "legs@pair") not in draft or not isinstance(pair := draft.keys.get("section"), Map):
        return
    legs = draft.text(key).lower()
    if str(section_of(pair).get("legs", legs)).lower() != legs:
        raise BadValue(f"'{draft.typed(key)}' names other legs than the section does", "Keep one of them.")
    said = draft.told(legs, f"{legs} legs back to back", key)
    draft.put("section", replace(pair, entries={**pair.entries, "legs": said}), "section", key)


def gap_from_width(draft: Draft) -> None:
    """Two channels are as wide as their flanges and the gap, whichever way they face."""
    if (key := "gap@overall") not in draft:
        return
    part = find_section(str(section_of(draft.keys.get("section")).get("of")))
    if (gap := draft.positive(key) - 2 * part.number("B")) < 0:
        raise BadValue(f"'{draft.typed(key)}' is less than the two flanges", "Correct it, or give gap.")
    draft.put("gap", draft.worked_out(gap, "mm", "a gap of {}", key), key)


def gap_from_gusset(draft: Draft) -> None:
    """Two angles stand either side of their gusset, unless they are said not to."""
    if "gusset_thickness" not in draft or draft.gives("gap") or draft.reader.member is None:
        return
    keys = section_of(draft.keys.get("section"))
    is_pair = keys.get("shape") in ("double_angle", "star_angles") and "gap" not in keys
    is_between = draft.text("gusset_sides") == "opposite_sides" or not draft.gives("gusset_sides")
    if is_pair and is_between and not draft.gives("connected_by"):
        meant = "the gap between the angles"
        is_needed = draft.gives("weld_length") and draft.gives("tension", "forces", "loads")
        gap = draft.told(draft.text("gusset_thickness"), meant + " too" * is_needed, "gusset_thickness")
        draft.put("gap", gap, *["gusset_thickness"] * (not is_needed))
