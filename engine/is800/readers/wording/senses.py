"""Whether an axial force is a compression or a tension, from its mark or its sign."""

from __future__ import annotations

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Text
from is800.model.words.keys import Neighbours
from is800.model.words.units import figure_and_unit
from is800.readers.wording.values import (
    without_sense,
)

AXIAL_KEYS = ("compression", "tension")


def unsensed(key: str, name: str, node: Node) -> Node:
    bare, sense = without_sense(node)
    if sense not in ("", name):
        raise BadValue(f"'{key}' is a {name}, but its value says {sense}", "Keep the one that is meant.")
    return bare


def signed_force(node: Node, positive: str) -> tuple[str, Node] | None:
    """`positive` is the sense of a positive figure, if the file has said."""
    bare, sense = without_sense(node)
    parts = figure_and_unit(bare.text) if isinstance(bare, Text) else None
    if not parts:
        return None
    is_negative = parts[0][0] in "-−"
    if sense:
        return sense, bare
    if not parts[0].strip("+-−0.,"):
        return AXIAL_KEYS[0], Text("0", node.place)
    if not positive:
        return None
    sense = AXIAL_KEYS[(positive == "tension") != is_negative]
    return sense, Text(f"{parts[0].lstrip('+-−')} {parts[1]}".strip(), node.place)


def question_nature(entry: Map, around: Neighbours) -> None:
    for said, other in (AXIAL_KEYS, AXIAL_KEYS[::-1]) if "note" in entry.entries else ():
        if other in entry.entries and around.has(f"only {said}"):
            raise BadValue(f"its nature is {said}, but its force reads as {other}", "Correct one of them.")
