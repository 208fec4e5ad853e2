"""Moments whose axis is given apart from them, and those of a load off the member's centre."""

from __future__ import annotations

import re

from is800.errors import BadValue
from is800.language.nodes import Text
from is800.language.units import parse_unit
from is800.model.words.borrowed import marks_of
from is800.model.words.phrases import read_phrase
from is800.readers.wording.problem.draft import Draft
from is800.readers.wording.values import section_of

BENDING_AXIS, LEVER = "axis@bending", "lever@"
_TURNED = {"Mz": "My", "Vy": "Vz"}
_SAYS_ITS_AXIS = r"(?i)major|strong|vertical|sag|hog|[23]|[xyz](?![a-z])"
_WHICH = "Write it as '50 mm about the major axis', or give the moment itself as Mz or My."


def _named(draft: Draft, *names: str) -> list[str]:
    return [key for key in draft.keys if key.partition("@")[0] in names]


def _has_other_loads(draft: Draft) -> bool:
    is_listed = draft.gives("forces", "loads", "roof", "crane")
    return is_listed or any(key.startswith(("loads.", "udl@", "point@")) for key in draft.keys)


def _axis_in(text: str) -> str:
    return read_phrase("axis", text.replace("_", " ")).get("=", "")


def about_the_stated_axis(draft: Draft) -> None:
    """`bending_axis: minor` turns a moment and a shear whose own names have no axis."""
    if BENDING_AXIS not in draft:
        return
    typed, text = draft.typed(BENDING_AXIS), draft.text(BENDING_AXIS)
    if not (axis := _axis_in(text)):
        raise BadValue(f"'{typed}' cannot be read from '{text}'", "Write major or minor.")
    major, minor = _named(draft, *_TURNED), _named(draft, *_TURNED.values())
    named = [key for key in major if re.search(_SAYS_ITS_AXIS, re.sub("(?i)max", "", draft.typed(key)))]
    is_shared = not {*_TURNED, *_TURNED.values(), "reaction"}.isdisjoint(draft.reader.beneath or ())
    is_mixed = named or (major and minor) or is_shared or draft.gives("reaction") or _has_other_loads(draft)
    if minor if axis == "z" else is_mixed:
        cure = "Take it out. For the minor axis give My and Vz, or 'loads' with 'axis: minor'."
        raise BadValue(f"'{typed}' may not be meant for every force or load that is given", cure)
    for key in major if axis == "y" else ():
        name, at, place = key.partition("@")
        node = draft.told(draft.text(key), f"{_TURNED[name]}, about the minor axis", key, BENDING_AXIS)
        draft.put(_TURNED[name] + at + place, node, key)
    if LEVER in draft and read_phrase("lever", draft.text(LEVER)).keys() == {"size"}:
        draft.put(f"{LEVER}stated {axis}", draft.keys[LEVER], LEVER)
    said = draft.told("", f"bending about the {'major' if axis == 'z' else 'minor'} axis", BENDING_AXIS)
    draft.reader.aside += marks_of(said)
    draft.drop(BENDING_AXIS)


def moment_of_an_eccentric_load(draft: Draft) -> None:
    """P e, taken as the same along the whole member."""
    for key in [key for key in draft.keys if key.startswith(LEVER)]:
        typed, said = draft.typed(key), read_phrase("lever", draft.text(key))
        if "size" not in said:
            cause = f"'{typed}' cannot be read from '{draft.text(key)}', as a distance from the centroid"
            raise BadValue(cause, _WHICH)
        forces = _named(draft, "compression", "tension")
        if forces not in (["compression"], ["tension"]) or _has_other_loads(draft):
            cure = "Give the moment of each load, as Mz or My."
            raise BadValue(f"'{typed}' needs one axial force beside it, and no other loads", cure)
        name = f"M{_axis_of(draft, key, said.get('axis', ''))}"
        if _named(draft, name) or draft.gives(name):
            cure = f"Give the whole moment as {name}, and take out '{typed}'."
            raise BadValue(f"{name} may or may not include the moment from '{typed}'", cure)
        draft.keys[key] = Text(said["size"], draft.keys[key].place)
        moment = abs(draft.size(forces[0], "kN")) * draft.size(key) / parse_unit("kNm").factor
        draft.put(name, draft.worked_out(moment, "kNm", f"a moment {name} of {{}}", forces[0], key), key)


def _axis_of(draft: Draft, key: str, said: str) -> str:
    typed, stated = draft.typed(key), key.removeprefix(LEVER)
    # `eccentricity_y` could lie along y, or bend about it.
    if stated in ("y", "z") and not re.search("(?i)about|from|major|minor|strong|weak", typed):
        raise BadValue(f"'{typed}' could lie along that axis, or bend the member about it", _WHICH)
    axes = {stated[-1:], _axis_in(said)} - {""}
    if len(axes) > 1:
        raise BadValue(f"'{typed}' is given two axes", "Keep one of them.")
    if not axes and not (_is_alike_both_ways(draft) and not _named(draft, "Mz", "My")):
        raise BadValue(f"'{typed}' could bend the member about its major axis (Mz) or its minor (My)", _WHICH)
    # The minor axis stays safe if the section is changed.
    return axes.pop() if axes else "y"


def _is_alike_both_ways(draft: Draft) -> bool:
    keys = section_of(draft.keys.get("section"))
    is_square = re.match(r"(?i)\s*SHS", str(keys.get("name"))) or keys.get("D", keys.get("d", 0)) == keys.get(
        "B", keys.get("b")
    )
    return keys.get("shape") in ("chs", "rod") or (keys.get("shape") == "rhs" and bool(is_square))
