"""A column's ends, named one at a time: `top: pinned` and `bottom: fixed`."""

from __future__ import annotations

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Text, to_plain
from is800.model.words.borrowed import Borrowed, marked, marks_of
from is800.model.words.keys import Neighbours

_ENDS = ("ends.top", "ends.bottom")
_KEYS = ("ends_z", "ends_y")
_PAIRS = ("fixed_fixed", "fixed_pinned", "fixed_free", "pinned_pinned")


def ends_in_words(meant: str) -> str:
    return "one end of a column" if meant in _ENDS else meant


def with_both_ends(entry: Map, around: Neighbours) -> Map:
    nodes = [node for key in _ENDS if (node := entry.entries.get(key)) and marks_of(node)]
    if not nodes:
        return entry
    typed = "' and '".join(marks_of(node)[0].typed for node in nodes)
    if len(nodes) == 1:
        raise BadValue(f"'{typed}' names one end only", "Give both 'top' and 'bottom'.")
    if any(key.lower() in _KEYS for key in entry.entries):
        raise BadValue(f"'{typed}' give the ends a second time", "Keep those, or ends_z and ends_y.")
    first, second = sorted(str(to_plain(node)).strip().lower().replace("hinged", "pinned") for node in nodes)
    if (pair := f"{first}_{second}") not in _PAIRS:
        raise BadValue(f"a column with ends that are {first} and {second} cannot stand", "Correct them.")
    if second == "free" and not entry.entries.keys().isdisjoint(("KLz", "KLy")):
        raise BadValue("a free end stands beside an effective length of its own", "Keep one of them.")
    word = Borrowed(typed, f"{pair} about both axes", entry.place)
    ends: dict[str, Node] = {key: marked(Text(pair, entry.place), word) for key in _KEYS}
    if second == "free" and (around.has("bending") or around.has("off centre")):
        ends["cantilever"] = entry.entries.get("cantilever", Text("yes", entry.place))
    return entry.without(*_ENDS).merged(Map(ends, entry.place))
