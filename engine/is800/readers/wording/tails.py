"""Words at the end of a name or a value that belong elsewhere: `pitch p`, `point load at 2 m`."""

from __future__ import annotations

import re
from dataclasses import replace

from is800.language.nodes import Map, Node, Text
from is800.model.words.borrowed import Borrowed, marked
from is800.model.words.data import parted, words_file
from is800.model.words.keys import Vocabulary
from is800.model.words.members import MemberWords
from is800.model.words.phrases import read_phrase
from is800.model.words.sections import section_keys
from is800.model.words.units import kind_of
from is800.readers.wording.points import names_point_loads
from is800.readers.wording.values import with_level_in_name

_SYMBOL = re.compile(r"(.{4,80}?),?[ _]\(?([^\W_]{1,3})\)?")
_PLACE = re.compile(r"(?i)(.{1,60}?)[ _]at[ _](.{1,40})")
_OWN_WEIGHT = re.compile(
    r"(?i)(.{1,60}?),?[ _]\(?(in|ex)cl(?:uding|usive[ _]of|\.)?[ _](?:its[ _])?"
    r"(?:self|own)[ _-]?(?:weight|wt\.?)\)?"
)
_ONE_SIDE = re.compile(
    r"(?i)(.{1,100}?),? \(?((?:on )?(?:the )?(?:same|one) side of (?:the |a )?gusset(?: plate)?)\)?"
)
_LIFT = r"(\d[\d.]{0,8} ?(?:kN|t|MT|tonnes?))(?: capacity)?"
_CRANE = re.compile(rf"(?i)(?:{_LIFT},? )?([a-z][a-z. -]{{1,50}}?)(?:,? {_LIFT})?")
Pairs = dict[str, Node]


def without_symbols(entry: Map, words: Vocabulary) -> Map:
    """A symbol after a name is left off only if it says the same, as that of `moment My` does not."""
    for key in entry.entries:
        if not (found := _SYMBOL.fullmatch(key)) or _is_known(key, words):
            continue
        meant = parted(words_file("keys")["symbols"].get(found[2], ""))
        if meant and not words.could_mean("entry", found[1]).isdisjoint(meant):
            entry = _replaced(entry, key, {found[1]: entry.entries[key]})
    return entry


def with_tails_moved(entry: Map, words: MemberWords) -> Map:
    """The same entry, if it has none."""
    placed: dict[str, str] = {}
    for key, node in entry.entries.items():
        if not isinstance(node, Text):
            continue
        if pairs := _of_a_section(key, node) or _of_a_crane(key, node) or _with_own_weight(key, node, words):
            entry = _replaced(entry, key, pairs)
        elif load := _placed_load(key, node, words):
            name, text = load
            if name in placed:
                entry = entry.without(name)
            elif name in entry.entries:
                continue
            placed[name] = f"{placed[name]}; {text}" if name in placed else text
            entry = _replaced(entry, key, {name: replace(node, text=placed[name])})
    return entry


def _is_known(key: str, words: Vocabulary) -> bool:
    is_further = isinstance(words, MemberWords) and words.first("entry", key)
    return bool(words.book.name_for(key) or is_further or words.find("entry", key))


def _replaced(entry: Map, key: str, pairs: Pairs) -> Map:
    """A key that would clash with another is left to be refused."""
    if not entry.without(key).entries.keys().isdisjoint(pairs):
        return entry
    entries: Pairs = {}
    for name, node in entry.entries.items():
        entries |= pairs if name == key else {name: node}
    return Map(entries, entry.place, {**entry.key_places, **dict.fromkeys(pairs, entry.place_of(key))})


def _of_a_section(key: str, node: Text) -> Pairs:
    if key != "section":
        return {}
    text = node.text.strip()
    if (found := _ONE_SIDE.fullmatch(text)) and section_keys(found[1]).get("shape") == "double_angle":
        side = marked(Text("same_side", node.place), Borrowed(found[2], "gusset_sides same_side", node.place))
        return {key: replace(node, text=found[1]), "gusset_sides": side}
    # Its plates stand beside it.
    return {"shape": node} if read_phrase("shape", text).get("=") == "welded_i" else {}


def _of_a_crane(key: str, node: Text) -> Pairs:
    """`crane: 10 t EOT` names its kind and what it lifts. A figure alone could be its weight."""
    if key.lower() != "crane" or not (found := _CRANE.fullmatch(node.text.strip())):
        return {}
    size, kind = found[1] or found[3], found[2]
    if (found[1] and found[3]) or not (
        kind.lower() in ("electric", "hand") or read_phrase("crane_type", kind)
    ):
        return {}
    said = {"crane_type": kind} | ({"crane_capacity": size} if size else {})
    return {
        name: marked(Text(text, node.place), Borrowed(f"{key}: {text}", name, node.place))
        for name, text in said.items()
    }


def _with_own_weight(key: str, node: Text, words: MemberWords) -> Pairs:
    if found := _OWN_WEIGHT.fullmatch(key):
        name, size = found[1], node.text
    elif found := _OWN_WEIGHT.fullmatch(node.text):
        name, size = key, found[1]
    else:
        return {}
    is_its_weight = words.could_mean("entry", name, "line load") & {"loads.stated", "loads.dead"}
    if kind_of(size) != "line load" or not is_its_weight:
        return {}
    is_added = "no" if found[2].lower() == "in" else "yes"
    word = Borrowed(found[0], f"self_weight {is_added}", node.place)
    return {name: replace(node, text=size), "self_weight": marked(Text(is_added, node.place), word)}


def _placed_load(key: str, node: Text, words: MemberWords) -> tuple[str, str] | None:
    """Its name, and its size with its place."""
    if not (found := _PLACE.fullmatch(key)) or _is_known(key, words):
        return None
    name, size = with_level_in_name(found[1], node)
    place = found[2].replace("_", " ").lower()
    is_on_the_span = (
        place in ("tip", "midspan") or kind_of(place) == "length" or read_phrase("position", place)
    )
    if not is_on_the_span or kind_of(size.text) != "force":
        return None
    if not names_point_loads(name):
        name = re.sub(r"(?i)(?<=[a-z][ _])load$", "point load", name)
    is_a_load = words.could_mean("entry", name, f"{size.text} at {place}") & {"point", "loads.point"}
    return (name, f"{size.text} at {place}") if is_a_load else None
