"""Sections under names that no catalogue has: pairs, flats, pipes, and every name that the program prints."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache

from is800.errors import BadValue
from is800.model.sections import find_section
from is800.model.sections.shapes import from_title
from is800.model.sections.staad_names import heavier_named, pipe_named, tube_named
from is800.model.words.data import words_file
from is800.model.words.phrases import LONGEST, given_by, pattern, tidied


@lru_cache(maxsize=4096)
def section_keys(name: str) -> Mapping[str, str]:
    """The keys of the section of this name; none for one of the catalogue, or one that is not understood."""
    with suppress(BadValue):
        find_section(name)
        return {}
    return next(filter(None, _readings(name, tidied(name))), {}) if len(name) <= LONGEST else {}


def _readings(name: str, text: str) -> Iterator[Mapping[str, str]]:
    yield from_title(text)
    words = words_file("sections")
    yield _from_staad(text.upper())
    if match := pattern(words["either side"]).fullmatch(text):
        yield from (keys for keys in _readings(name, match[1]) if keys.get("shape") == "double_angle")
        return
    for phrase in words["names"]:
        if match := pattern(phrase["match"]).fullmatch(text):
            keys = given_by(phrase, match, name)
            if keys.get("shape") == "rhs" and float(keys["B"].split()[0]) > float(keys["D"].split()[0]):
                cure = "Put the long side first, and give bending about the weak axis as My."
                raise BadValue(f"'{name}' could stand upright or lie flat", cure)
            yield _girder(name, keys) if keys.get("shape") == "welded_i" else keys
    if match := pattern(words["bore"]["match"]).fullmatch(text):
        yield {"name": _tube(name, match)}


def _from_staad(text: str) -> Mapping[str, str]:
    """A single section of its tables. The patterns have the pairs."""
    name = re.sub(r"^(?:TA(?:BLE)? )?(?:ST |RA (?=ISA))", "", text)
    cure = "Name it as in CHS 114.3x4.5 or RHS 122x61x4.5."
    if tube := tube_named(name, cure):
        return {"shape": "rhs", **{key: f"{size:g} mm" for key, size in zip("DBt", tube, strict=True)}}
    if listed := heavier_named(name) or pipe_named(name, cure):
        return {"name": listed}
    is_single = name != text and re.fullmatch(r"(?:IS[A-Z]+|NPB|WPB|U[BC]) ?[0-9][0-9X. ]*", name)
    return {"name": name} if is_single else {}


def _girder(name: str, keys: dict[str, str]) -> dict[str, str]:
    depth = "web" if "web" in keys else "D"
    web, B, tw, tf = (float(keys[key].split()[0]) for key in (depth, "B", "tw", "tf"))
    if "web" not in name.lower() and (web <= B or tw > tf):
        cure = "Write it as 'web 900x8, flanges 300x20'."
        raise BadValue(f"'{name}' could have its web or its flanges first", cure)
    if depth == "D":
        return keys
    return {key: size for key, size in keys.items() if key != "web"} | {"D": f"{web + 2 * tf:g} mm"}


def _tube(name: str, match: re.Match[str]) -> str:
    bore = words_file("sections")["bore"]
    outside, *walls = bore["sizes"].get(match[1] or match[2], [""])
    tubes = {
        kind: f"CHS {outside}x{wall}" for kind, wall in zip(bore["classes"], walls, strict=False) if wall
    }
    for kind, tube in tubes.items():
        if match[3] and kind.startswith(match[3].lower()):
            return tube
    listed = ", ".join(f"{kind} ({tube})" for kind, tube in tubes.items())
    cure = f"Add its class: {listed}." if tubes and not match[3] else "Name it as in CHS 114.3x4.5."
    raise BadValue(f"'{name}' does not settle the tube's outside diameter and wall", cure)
