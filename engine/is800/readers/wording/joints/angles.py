"""How an angle, or a pair, sits on its gusset: `ISA 80x50x8, long leg connected`."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Text, to_plain
from is800.model.words.borrowed import Borrowed, marked, marks_of
from is800.model.words.legs import legs_of
from is800.model.words.phrases import LONGEST, read_phrase
from is800.model.words.sections import section_keys
from is800.readers.wording.joints.names import part_named, words_of
from is800.readers.wording.joints.settling import figure
from is800.readers.wording.values import nodes_for

WHOSE_BOLTS = (
    "the bolts of two angles on one side of a gusset could be those of each, or of both",
    "Give those of one, as in 'bolts per angle: 3' or '3 M20 in each angle'.",
)


def with_seating(entry: Map) -> Map:
    """Words after the section's name become keys. If they would clash, the name is left to be refused."""
    for key, node in entry.entries.items():
        if isinstance(node, Text) and "section" in (key, part_named("gusset", key)):
            name, tail, said = _parted(node.text.strip())
            is_twice = any("connected" in words_of(other) for other in entry.entries if other != key)
            if said and entry.entries.keys().isdisjoint(said) and not (is_twice and "connected_by" in said):
                own = {key: replace(node, text=name), **nodes_for(said, replace(node, text=tail))}
                return entry.merged(Map(own, entry.place, entry.key_places))
    return entry


def _parted(text: str) -> tuple[str, str, Mapping[str, str]]:
    """The name, the words that follow it, and the keys that those give."""
    for gap in re.finditer(r"[ ,(]+", text) if len(text) <= LONGEST and legs_of(text) else ():
        name, tail = text[: gap.start()], text[gap.end() :].rstrip(")")
        with suppress(BadValue):
            if said := read_phrase("angle on a gusset", tail):
                keys = section_keys(name)
                if keys.get("shape") != "double_angle":
                    is_an_angle = not keys and re.match("(?i)ISA", name) and "gusset_sides" not in said
                    return name, tail, said if is_an_angle else {}
                if "gusset_sides" in said:
                    return name, tail, said
                # With the gusset between them, the legs on it are those that are back to back.
                legs = said["connected_by"].lower().removesuffix("_leg")
                if "legs" not in keys and keys.keys() == {"shape", "of"}:
                    return f"2 {keys['of']} {legs} legs back to back", tail, said
                return name, tail, said if keys.get("legs") == legs else {}
    return text, "", {}


def question_one_side(found: dict[str, Node]) -> None:
    """On one side of a gusset no bolt passes through both angles, so each must have its own."""
    side, bolts = found.get("gusset_sides"), found.get("bolts")
    if not side or not marks_of(side) or to_plain(side) != "same_side":
        return
    if not isinstance(bolts, Map):
        cause = "the fasteners of two angles on one side of a gusset could be those of each, or of both"
        raise BadValue(cause, "Give one angle, with its own fasteners and half of the force.")
    if "each_side" not in bolts.entries:
        raise BadValue(*WHOSE_BOLTS)
    is_unequal = len({*legs_of(str(to_plain(found.get("section", side))))}) > 1
    if is_unequal and not any("connected" in words_of(key) for key in found):
        raise BadValue("either leg of the angles could lie on the gusset", "Add 'long legs connected'.")


def with_gauge_from_heel(entry: Map, kind: str, beneath: Collection[str]) -> Map:
    """One line of bolts in an angle has no other gauge, though it is typed beside them."""
    bolts, gauge = entry.entries.get("bolts"), entry.entries.get("gauge")
    if kind != "gusset" or not gauge or not isinstance(bolts, Map) or figure(entry, "bolts", "lines") != 1:
        return entry
    given = {"_".join(key.lower().split()) for key in (*entry.entries, *beneath)} - {"gauge"}
    is_angle = re.search(r"(?i)\bISA|angle", str(to_plain(entry.entries.get("section", gauge))))
    if not is_angle or {*given, *bolts.entries} & {"heel_gauge", "gauge", "staggered", "at"}:
        return entry
    own = Map({"heel_gauge": marked(gauge, Borrowed("gauge", "heel_gauge", gauge.place))}, bolts.place)
    return entry.without("gauge").merged(Map({"bolts": bolts.merged(own)}, entry.place, entry.key_places))
