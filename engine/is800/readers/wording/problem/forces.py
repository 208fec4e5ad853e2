"""Forces that are named by where they act, or by their case."""

from __future__ import annotations

import re
from contextlib import suppress

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Seq, Text
from is800.model.words.borrowed import marks_of, plain_place
from is800.model.words.data import detailing
from is800.model.words.units import kind_of
from is800.readers.wording.problem.draft import Draft

_UNITS = {"Mz": "kNm", "My": "kNm", "Vy": "kN", "Vz": "kN"}
_CURVATURE = "curvature@"
_AN_EXTREME = r"(?i)max|design|(?<!un)factored|ultimate"
_ROUNDED = 1.05
_SHEARS = {"z": "Vy", "y": "Vz"}
_OF_LATERAL_BUCKLING = (
    *("LLT", "restraint_spacing", "lateral_support", "bottom_flange_support", "bottom_restraint_spacing"),
    *("c1", "moment_diagram"),
)


def _holds_the_top_only(draft: Draft) -> bool:
    words = marks_of(draft.keys["lateral_support"]) if "lateral_support" in draft else ()
    return any(word.without or "slab" in word.typed.lower() for word in words)


def _size(draft: Draft, key: str, keys: list[str]) -> float:
    """Figures with no unit can be compared with each other."""
    if all(kind_of(draft.text(each)) == "figure" for each in keys):
        with suppress(ValueError):
            return abs(float(draft.text(key)))
    return abs(draft.size(key, _UNITS[key.partition("@")[0]]))


def _unsigned(draft: Draft, key: str) -> str:
    return draft.measure(key, _UNITS[key.partition("@")[0]]).text.lstrip("+-− ")


def shear_at_a_reaction(draft: Draft) -> None:
    """A `factored reaction` at a beam's end is its shear there too. The key itself may be a point load."""
    if "reaction" not in draft or not marks_of(draft.keys["reaction"]) or draft.reader.member is None:
        return
    has_shear = draft.gives("Vy", "forces", "loads") or any(key.startswith("Vy@") for key in draft.keys)
    is_at_an_end = draft.text("reaction_at").lower() == "end" or not draft.gives("reaction_at")
    is_named = "reaction" in draft.typed("reaction").lower()
    if is_named and is_at_an_end and not has_shear and not draft.reader.around.has("span"):
        size = draft.measure("reaction", "kN").text
        draft.put("Vy", draft.told(size, "the shear at that end too", "reaction"))


def sagging_and_hogging(draft: Draft) -> None:
    """Each compresses its own flange."""
    if "Mz@hogging" not in draft:
        return
    keys = [key for key in draft.keys if key.partition("@")[0] == "Mz"]
    if set(keys) - {"Mz@hogging", "Mz@sagging", "Mz@span"} or len(keys) > 2 or draft.gives("forces", "loads"):
        cure = "List them under 'forces:' as Mz, with sagging_positive: yes and any hogging moment negative."
        typed = draft.typed("Mz@hogging")
        draft.drop(*keys)
        raise BadValue(f"'{typed}' does not say how the other moments act", cure)
    if _holds_the_top_only(draft) and not draft.gives("bottom_flange_support", "bottom_restraint_spacing"):
        meant = "a compression in the bottom flange, which nothing is said to hold"
        draft.keys["bottom_flange_support"] = draft.told("none", meant, "Mz@hogging")
    case, rows = draft.text("case@"), []
    if "sagging_positive" not in draft:
        draft.keys["sagging_positive"] = Text("yes", draft.last)
    for key in keys:
        sign, name = ("-", "hogging") if key == "Mz@hogging" else ("", "sagging")
        moment = draft.told(sign + _unsigned(draft, key), f"a {name} Mz", key)
        label = {"case": Text(case, draft.last), "at": Text(name, draft.last)} if case else {}
        rows.append(Map({"case": Text(name, draft.last), **label, "Mz": moment}, draft.last))
    draft.drop("case@", *keys)
    draft.keys["forces"] = Seq(tuple(rows), draft.last)


def largest_of_each(draft: Draft) -> None:
    """The largest of each force is taken to act with the largest of the others."""
    is_shaped = False
    for name in _UNITS:
        keys = [key for key in draft.keys if key.partition("@")[0] == name]
        if keys in ([], [name]):
            continue
        sizes = {key: _size(draft, key, keys) for key in keys}
        keys.sort(key=sizes.__getitem__, reverse=True)
        is_signed = any(draft.text(key)[:1] in "-−" for key in keys) and len(keys) > 1
        may_hog = _holds_the_top_only(draft) and not set(keys) <= {"Mz", "Mz@sagging", "Mz@span"}
        is_told = is_signed and draft.reader.around.has("flanges told")
        if name == "Mz" and ("Mz@hogging" in keys or may_hog or is_told):
            cure = "List each under 'forces:', with sagging_positive: yes and any hogging moment negative."
            raise BadValue(f"'{draft.typed(keys[-1])}' may compress the other flange", cure)
        ends = sorted(key.partition("@")[2] for key in keys)
        if name[0] == "M" and ends in (["bottom", "top"], ["end 1", "end 2"]):
            for diagram in _diagrams(draft, name[1], keys):
                is_shaped = True
                _add_diagram(draft, diagram, keys)
        meant = f"{name}, of which the largest is checked" if len(keys) > 1 else name
        draft.put(name, draft.told(draft.measure(keys[0], _UNITS[name]).text, meant, *keys), *keys)
    if _CURVATURE in draft and is_shaped:
        draft.drop(_CURVATURE)
    elif _CURVATURE in draft:
        draft.set_aside(_CURVATURE, "it counts only with the two end moments of an unbraced column")


def _is_unbraced(draft: Draft, axis: str) -> bool:
    """A shorter effective length could come from a brace, and the diagram would then be of another length."""
    length, factor = f"KL{axis}", f"K{axis}_length"
    if draft.gives(length):
        return length in draft and "length" in draft and draft.size(length) >= draft.size("length")
    return not draft.gives(factor) or float(draft.text(factor)) > detailing("braced factor")


def _diagrams(draft: Draft, axis: str, keys: list[str]) -> list[str]:
    """Those that the end moments of a column describe. Any other is taken as uniform, which is safe."""
    if draft.scope != "entry" or "compression" not in draft or draft.gives("forces", "loads"):
        return []
    # A beam may be loaded between its ends.
    if draft.reader.around.has("beam") or draft.reader.around.has("named beam"):
        return []
    try:
        # A shear beyond that of the end moments tells of a load between the ends.
        shears = [key for key in draft.keys if key.partition("@")[0].title() == _SHEARS[axis]]
        moments = sum(abs(draft.size(key, "kNm")) for key in keys) if shears else 0
        if any(abs(draft.size(key, "kN")) * draft.size("length") > _ROUNDED * moments for key in shears):
            return []
        found = [axis] * _is_unbraced(draft, axis)
        if found == ["z"] and _is_unbraced(draft, "y") and not draft.gives(*_OF_LATERAL_BUCKLING):
            found.append("LT")
    except (BadValue, KeyError, ValueError):
        return []
    return [
        each
        for each in found
        if f"M1_{each}" in draft.reader.book.quantities
        and not draft.gives(*(name + each for name in ("Cm", "M1_", "M2_", "Ms_", "psi_")))
    ]


def _add_diagram(draft: Draft, diagram: str, keys: list[str]) -> None:
    """Signs follow several conventions, so only a word settles the curvature. It is that of Mz, if any."""
    said = draft.text(_CURVATURE)
    is_meant = diagram != "y" or not any(key.startswith("Mz") for key in draft.keys)
    is_double = said == "double" and is_meant
    curvature = "double curvature" if is_double else "single curvature"
    if not is_double and said != "single":
        curvature += ", which is the worse"
    for name, key, sign in (("M1", keys[0], ""), ("M2", keys[1], "-" * is_double)):
        moment = draft.told(sign + _unsigned(draft, key), f"end moments in {curvature}", *keys)
        draft.keys[f"{name}_{diagram}"] = moment


def either_sense(draft: Draft) -> None:
    """The greatest tension and the greatest compression are two cases, each with any other force."""
    if is_envelope := (both := "compression@either") in draft:
        size = draft.measure(both, "kN").text
        for key in ("compression", "tension"):
            draft.put(key, draft.told(size, "a compression and a tension in turn", both))
        draft.drop(both)
    for key in (key for key in ("compression", "tension") if f"{key}@turn" in draft):
        size = draft.measure(own := f"{key}@turn", "kN").text
        draft.put(key, draft.told(size, "a compression and a tension in turn", own), own)
        is_envelope = True
    keys = [key for key in ("compression", "tension") if key in draft]
    is_envelope |= "tension_role" in draft or all(re.search(_AN_EXTREME, draft.typed(key)) for key in keys)
    if len(keys) == 2 and is_envelope and "case@" not in draft and not draft.gives("forces", "loads"):
        rows = [{"case": Text(f"max {key}", draft.last), key: draft.keys.pop(key)} for key in keys]
        draft.keys["forces"] = Seq(tuple(Map(row, draft.last) for row in rows), draft.last)


def as_one_case(draft: Draft) -> None:
    if (key := "case@") not in draft:
        return
    forces = [name for name in draft.keys if draft.reader.book.name_for(name) in draft.reader.book.forces]
    if not forces or draft.gives("forces", "loads") or any(name.startswith("loads.") for name in draft.keys):
        cause = f"'{draft.typed(key)}' names the case of the forces that stand beside it"
        raise BadValue(cause, "Put it in a row of 'forces:', or in a load.")
    place = plain_place(draft.keys[key])
    row: dict[str, Node] = {"case": Text(draft.text(key), place)}
    row |= {name: draft.keys[name] for name in forces}
    draft.drop(key, *forces)
    draft.keys["forces"] = Seq((Map(row, place),), place)
