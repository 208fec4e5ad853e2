"""A part that is given in one line: `2 ISA 90x90x8`, `290 x 100 x 10`, `4-M20 grade 8.8`."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress

from is800.errors import BadValue
from is800.model.sections import CATALOGUES, find_section
from is800.model.words.phrases import read_phrase
from is800.readers.wording.blocks import SIDES
from is800.readers.wording.joints.names import is_of, sort_of

# A key that stands only until the joint's bolts are known: the leg of a cleat.
LEG = "its leg"
_ANGLES = ("cleat", "seat", "stiffener")


def sizes_in(text: str, block: str, kind: str) -> Mapping[str, str]:
    """Nothing, if the text cannot be read."""
    sort = sort_of(block)
    if sort in ("bolts", "anchors") and text.strip().isdigit():
        return {"number": text.strip()}
    if sort != "plate":
        sizes = dict(read_phrase(sort, text))
        # In a splice, those of each flange may lie on both sides of the joint.
        is_in_doubt = is_of("splices", kind) and "side" not in text.lower()
        if sizes.pop("counted", "") and "number" in sizes and not is_in_doubt:
            sizes["each_side" if sort == "bolts" else "per_row"] = sizes.pop("number")
        return sizes
    if block == "plate" and is_of("bases", kind) and (slab := read_phrase("base plate", text)):
        return slab
    is_angle = block in ("cleat", "lug") or (block in _ANGLES and ("ISA" in text.upper() or kind == "seat"))
    if is_angle and "a" in (angle := read_phrase("angle as a part", text)):
        return _of_an_angle(angle, block, kind)
    is_bracket = (kind, block) == ("bracket", "plate") and "ISA" in text.upper()
    if is_bracket and (angle := read_phrase("angle as a part", text)).keys() == {"count", "a", "b", "c"}:
        # Each angle has its own bolts, through one leg.
        return {"thickness": f"{angle['c']} mm"}
    if (three := read_phrase("plate by three sizes", text)) and three["a"] not in ("1", "2"):
        thickness, short, long = sorted(float(three[key]) for key in "abc")
        count = {key: three[key] for key in three.keys() & {"count"}}
        return {**count, "thickness": f"{thickness:g} mm", SIDES: f"{long:g} x {short:g}"}
    return read_phrase("plate", text)


def _of_an_angle(angle: Mapping[str, str], block: str, kind: str) -> dict[str, str]:
    short, long = sorted((angle["a"], angle["b"]), key=float)
    found = {"thickness": f"{angle['c']} mm"} | {
        key: angle[key] for key in ("count", "length") if key in angle
    }
    name = f"ISA {long}x{short}x{angle['c']}"
    if block == "seat":
        # The longer leg stands against the support, where the bolts need it.
        found["outstand"] = f"{short} mm"
        if kind == "seat" and (root := least_of(name, "r1")):
            found["root"] = f"{root:g} mm"
    elif block == "lug" and (area := least_of(name, "A")):
        found["area"] = f"{area:g} mm2"
    elif block == "cleat" and short == long:
        found[LEG] = long
    return found


def least_of(name: str, fact: str) -> float:
    """Of the catalogues that have the section."""
    found = []
    for catalogue in CATALOGUES:
        with suppress(BadValue, KeyError):
            found.append(float(find_section(name, catalogue).facts[fact]))
    return min(found, default=0.0)


def angle_thickness(text: str) -> str:
    angle = read_phrase("angle as a part", text)
    return f"{angle['c']} mm" if "c" in angle else text
