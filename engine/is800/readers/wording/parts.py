"""Blocks that a member does not have, read key by key: `lacing: {width: 60 mm}` is `lacing width`."""

from __future__ import annotations

import re
from collections.abc import Collection

from is800.language.nodes import Map, Node, Seq, Text
from is800.model.words.borrowed import Borrowed, marked
from is800.model.words.data import squeezed
from is800.model.words.keys import Meaning, Neighbours
from is800.model.words.members import MemberWords

# Inside `bolts` or `gusset`, only these keep their meaning: its `t` or its `length` is not the member's.
_OF_AN_END = {
    *("bolt_diameter", "hole_diameter", "bolts_in_line", "bolt_lines", "pitch", "gauge", "heel_gauge"),
    *("end_distance", "edge_distance", "weld_size", "weld_length", "gusset_thickness", "connected_by"),
}
_IN_A_CASE = r"([^()]+?) ?\(([A-Z]{2,4}(?: ?\+ ?[A-Z]{2,4})+)\)"


def with_blocks_spread(entry: Map, words: MemberWords, around: Neighbours, scope: str = "entry") -> Map:
    """The same entry, if it has none. A block whose key would clash with another is left to be refused."""
    for key, block in entry.entries.items():
        word = words.first(scope, key) if isinstance(block, Map) else None
        fitting = word.meanings_for(key, ["parts"], around) if word else []
        meaning = next((each for each in fitting if each.given), None)
        if meaning and isinstance(block, Map) and block.entries:
            keys = {_name(key, name, meaning, words): node for name, node in block.entries.items()}
            if len(keys) == len(block.entries) and entry.without(key).entries.keys().isdisjoint(keys):
                stated: dict[str, Node] = {
                    name: marked(Text(text, block.place), Borrowed(key, f"{name} {text}", block.place))
                    for name, text in meaning.also.items()
                    if name not in entry.entries
                }
                spread = entry.without(key).merged(Map(stated | keys, block.place))
                return with_blocks_spread(spread, words, around, scope)
    return entry


def with_cases_in_rows(entry: Map, words: MemberWords, forces: Collection[str]) -> Map:
    """`tension (DL+LL)` beside `compression (DL+WL)` are two rows of forces."""
    named = {key: found for key in entry.entries if (found := re.fullmatch(_IN_A_CASE, key[:80]))}
    if not named or "forces" in map(str.lower, entry.entries):
        return entry
    rows: dict[str, dict[str, Node]] = {}
    for key, found in named.items():
        node = entry.entries[key]
        row = rows.setdefault(squeezed(found[2]), {"case": Text(found[2], node.place)})
        if found[1] in row or words.could_mean("row", found[1]).isdisjoint(forces):
            return entry
        row[found[1]] = node
    listed = Seq(tuple(Map(row, row["case"].place) for row in rows.values()), entry.place)
    return entry.without(*named).merged(Map({"forces": listed}, entry.place))


def _name(block: str, name: str, meaning: Meaning, words: MemberWords) -> str:
    if meaning.gives == "-" or squeezed(name).startswith(squeezed(block)[:4]):
        return name
    whole = f"{meaning.gives or block} {name}"
    if words.first("entry", whole) or words.find("entry", whole) or not meaning.known:
        return whole
    is_of_an_end = name in ("p", "g", "e") or not _OF_AN_END.isdisjoint(words.could_mean("entry", name))
    return name if is_of_an_end else whole
