"""The standard's own symbols in a joint: its partial factors, and the planes through a bolt."""

from __future__ import annotations

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Text, to_plain
from is800.model.words.borrowed import Borrowed, marked
from is800.model.words.data import squeezed
from is800.rulebook import Rulebook

# A key that stands only until the planes are counted.
THREAD_PLANES = "thread_planes"
_SINGLE_SHEAR = ("lap", "bracket", "group", "fin_plate", "header_plate", "seat", "end_plate")


def with_factors_spelt(entry: Map, book: Rulebook) -> Map:
    """A factor that is typed with its Greek letter, beside the blocks or in one."""
    found: dict[str, Node] = {}
    places = dict(entry.key_places)
    for key, node in entry.entries.items():
        name = squeezed(key).replace("gamma", "gamma_", 1)
        is_a_factor = name.startswith("gamma_m") and name in book.quantities
        if is_a_factor and not book.name_for(key) and name not in (*entry.entries, *found):
            places[name] = entry.place_of(key)
            key, node = name, marked(node, Borrowed(key, name, node.place, is_plain=True))
        found[key] = with_factors_spelt(node, book) if isinstance(node, Map) else node
    is_same = all(entry.entries.get(key) is node for key, node in found.items())
    return entry if is_same else Map(found, entry.place, places)


def count_planes(found: dict[str, Node], kind: str) -> None:
    """`nn` and `ns` are together the planes in shear. Alone, `nn` must leave room for no other."""
    blocks = [node for node in found.values() if isinstance(node, Map) and THREAD_PLANES in node.entries]
    for block, node in [(each, each.entries.pop(THREAD_PLANES)) for each in blocks]:
        shank = block.entries.get("shank_planes") or found.get("shank_planes")
        counts = [str(to_plain(each)).strip() for each in (node, shank) if each]
        if not {*counts} <= {"0", "1", "2"}:
            raise BadValue("'nn' and 'ns' count the planes through one bolt", "Give each as 0, 1 or 2.")
        if not shank and counts != ["1" if kind in _SINGLE_SHEAR else "2"]:
            raise BadValue("'nn' does not say how many planes cut the shank", "Give 'ns' too.")
        planes = str(sum(map(int, counts)))
        if (stated := block.entries.get("shear_planes") or found.get("shear_planes")) is None:
            word = Borrowed("nn", f"the threaded planes, of {planes} in all", node.place)
            block.entries["shear_planes"] = marked(Text(planes, node.place), word)
        elif to_plain(stated) != planes:
            raise BadValue(f"'nn' and 'ns' make {planes} planes, and not {to_plain(stated)}", "Correct one.")
