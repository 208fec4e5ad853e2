"""Reads a key as a part of a joint, or as a part and one of its sizes. See clauses/words/parts.yaml."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import Any

from is800.errors import Place
from is800.model.joints.parts import BLOCKS, JOINTS
from is800.model.words.borrowed import Borrowed
from is800.model.words.data import parted, words_file
from is800.model.words.units import kind_of

UNUSED, WHOLE = "unused", "whole"
Name = tuple[str, ...]
_CENTROID = re.compile(
    r"(?i)\bfrom (?:the )?(?:c\.? ?g\.?|centroid|cent(?:re|er) of gravity)"
    r"(?: of(?: the)?(?: (?:weld|bolt|rivet|fastener)s?)?(?: group)?)?$"
)
_REACHING = re.compile(
    r"(?i)(bolt|rivet|weld)s? (?:in|to|on|through) (?:the )?(?:(web|flange) of )?(.+?)(?: (web|flange))?"
)


@lru_cache(maxsize=4096)
def words_of(typed: str) -> Name:
    """`No. of bolts` as (bolt, number)."""
    data = words_file("parts")
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[a-z])(?=[A-Z][a-z])", " ", typed[:80]).lower()
    # Bolts that are `in rows` are not so many in a row.
    text = re.sub(r"(?<![a-z])in[ _](?=rows|lines|columns)", "", text)
    text = re.sub(r"(?<= of )each (?=(?:[a-z]+ )?(?:weld|fillet)$)", "", text.replace("_", " "))
    spelt = " ".join(data["short"].get(word, word) for word in re.findall(r"[^\W\d_]+|\d+", text))
    words = (
        word for part in reversed(spelt.split(" of ")) for word in part.replace("per per", "per").split()
    )
    fillers = parted(data["fillers"])
    return tuple(re.sub(r"(?<=..[^su])s$", "", word) for word in words if word not in fillers)


def set_aside(typed: str, place: Place) -> Borrowed:
    """For a datum that is listed as not used. It is never an action."""
    return Borrowed(typed, "not used", place, is_plain=True, unused="no check of this joint needs it")


def groups_for(topic: str, kind: str) -> Iterator[Mapping[str, Any]]:
    data = words_file("parts")
    for group in data[topic]:
        on = parted(group.get("on", kind))
        if any(kind in parted(data["families"].get(each, each)) for each in on):
            yield group


def is_of(family: str, kind: str) -> bool:
    return kind in parted(words_file("parts")["families"][family])


@cache
def _parts(kind: str) -> dict[Name, str]:
    own = {part.key for part in JOINTS[kind].parts}
    found = {words_of(key): key for key in own}
    for group in groups_for("parts", kind):
        for meant, names in group.items():
            block = meant.partition(".")[0]
            # Plain bolts and welds are placed later, by what else the joint has.
            if meant != "on" and (block in (*own, "bolts", "welds") or block not in BLOCKS):
                found |= dict.fromkeys(map(words_of, parted(names)), meant)
    return found


@cache
def _sizes(sort: str) -> dict[frozenset[str], str]:
    sizes = words_file("parts")["sizes"].get(sort, {})
    return {frozenset(words_of(name)): key for key, names in sizes.items() for name in parted(names)}


def sort_of(block: str) -> str:
    if block in ("section", "other_section", "column"):
        return "section"
    return next((sort for sort in ("bolts", "welds", "anchors", "notch") if block.endswith(sort)), "plate")


def size_named(block: str, words: Name) -> str:
    return _sizes(sort_of(block)).get(frozenset(words), "")


def part_named(kind: str, typed: str) -> str:
    words, parts = words_of(typed), _parts(kind)
    if words in parts:
        return parts[words]
    if block := _reaching(kind, typed.replace("_", " ")):
        return block
    words = words_of(_CENTROID.sub("from centroid", typed.replace("_", " ")))
    if words[:2] in (("weld", "to"), ("bolt", "to")):
        return parts.get((*words[2:], words[0]), "")
    # A distance to the load is named in many orders.
    own = {*words} - {"load"}
    fitting = (meant for name, meant in parts.items() if {*name} == own and meant.startswith("group_"))
    return next(fitting, "") if "from" in own else ""


def _reaching(kind: str, typed: str) -> str:
    """Fasteners that are named by the member they go into. A beam is held by its web alone."""
    if not (found := _REACHING.fullmatch(typed[:80])):
        return ""
    part = _parts(kind).get(words_of(found[3]), "")
    if part == "section" and "flange" in typed.lower():
        return ""
    fastener = "weld" if found[1].lower() == "weld" else "bolt"
    return str(words_file("parts")["reaching"].get(kind, {}).get(f"{fastener} {part}", ""))


def question_for(typed: str) -> str:
    asked = words_file("parts")["asked"]
    return next(
        (each["ask"] for each in asked if words_of(typed) in map(words_of, parted(each["words"]))), ""
    )


def symbol_named(typed: str, text: str) -> str | None:
    """A short name that its value and its letter case settle. Nothing, for one that may be a force."""
    if typed == "mu" and re.fullmatch(r"0?\.\d+", text.strip()):
        return "slip_factor"
    if typed in ("T", "N"):
        return ""
    found: str | None = words_file("parts")["symbols"].get(typed if len(typed) == 1 else typed.lower())
    return found if kind_of(text) == "length" else None


def splits(kind: str, typed: str) -> Iterator[tuple[str, Name]]:
    """Each block that the name starts or ends with, the longest first, and the rest of its words."""
    words, parts = words_of(typed), _parts(kind)
    for count in range(len(words) - 1, 0, -1):
        for part, rest in ((words[:count], words[count:]), (words[-count:], words[:-count])):
            if (block := parts.get(part, "")) in (*BLOCKS, "section", UNUSED):
                # A stress `in` a weld is not one for each weld.
                yield block, rest[:-1] if "stress" in rest and rest[-1] == "per" else rest
