"""Completes a joint's blocks: with keys that were typed beside them, and with a number of bolts laid out."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Mapping
from contextlib import suppress

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Seq, Text, to_plain
from is800.language.numbers import parse_measure
from is800.model.words.borrowed import Borrowed, marked, marks_of
from is800.model.words.data import detailing
from is800.model.words.keys import Neighbours
from is800.model.words.legs import has_narrow_legs
from is800.model.words.units import kind_of
from is800.readers.wording.loads import SPAN_LOAD

# A key that stands only until the joint's bolts are known: the two sides of a plate.
SIDES = "its sides"
_NUMBER, _PER_SIDE = "number", "each_side"
_ROWS, _LINES = ("rows", "bolts_in_line"), ("lines", "bolt_lines")
# The size that tells of a block, where all its keys stand beside the joint.
_TELLS = {"bolts": "bolt_diameter", "welds": "weld_size"}
# A thickness that stands beside a joint: its block, and the joints of which that is so.
_PLIES = {"gusset_thickness": ("gusset", "gusset"), "column_flange_thickness": ("support", "face")}
# Beside its bolts, such a joint has welds in one place only.
_ONLY_WELDS = {"fin plate": "support_welds", "header plate": "member_welds"}
_EDGE, _SIZE = ("edge", "edge_distance"), ("diameter", "bolt_diameter")
_IN_ALL = r"(?i)total|in all|altogether"
_ANGLE = re.compile(r"\bISA|angle", re.IGNORECASE)


def with_blocks_filled(entry: Map, beneath: Collection[str] | None, around: Neighbours) -> Map:
    """`beneath` are the blocks that a new one would displace; None if any could be."""
    found = dict(entry.entries) if beneath is None else _placed(dict(entry.entries), beneath, around)
    for key, node in list(found.items()):
        if "." in key and marks_of(node) and not key.startswith(SPAN_LOAD):
            name, word = key.split(".", 1)
            block = found.get(name, Map({}, node.place))
            if not isinstance(block, Map) or (name not in found and (beneath is None or name in beneath)):
                raise BadValue(
                    f"'{marks_of(node)[0].typed}' is part of '{name}'", f"Give it there, as '{word}'."
                )
            if to_plain(block.entries.get(word, node)) != to_plain(node):
                raise BadValue(
                    f"'{marks_of(node)[0].typed}' and '{name}' differ in {word}", "Keep one of them."
                )
            found[name] = block.merged(Map({word: found.pop(key)}, node.place))
    told = [name for name, size in _TELLS.items() if size in found]
    is_bare = beneath is not None and not any(key.lower() in _TELLS for key in (*found, *beneath))
    if len(told) == 1 and is_bare and around.has("simple joint"):
        found[told[0]] = Map({}, entry.place)
    for name in told if beneath is not None and around.has("by sizes alone") else ():
        is_taken = "bolts" in found if name == "welds" else around.has("base")
        if not is_taken and not any(key.lower().endswith(name) for key in (*found, *(beneath or ()))):
            found[name] = Map({}, entry.place)
    if beneath is not None and "heel_gauge" not in beneath and _is_an_angles_end(found, around):
        _gauge_of_a_narrow_leg(found)
    for name, block in found.items():
        if name.lower().endswith("bolts") and isinstance(block, Map):
            if around.has("tube flange") and _NUMBER in block.entries and "count" not in block.entries:
                count = Map({"count": block.entries[_NUMBER]}, block.place)
                block = found[name] = block.without(_NUMBER).merged(count)
            is_paired = name.lower() != "bolts" and not name.startswith("lug")
            has_sides = is_paired or around.has("two sides") or around.has("base")
            for key in block.entries.keys() & {_NUMBER, _PER_SIDE}:
                block = found[name] = _laid_out(
                    block,
                    key,
                    Map(found, entry.place),
                    has_sides and key == _NUMBER,
                    _usual_lines(name, around),
                    name,
                )
            if beneath is not None and "end_distance" not in beneath:
                found[name] = _edge_as_end(block, found)
    if beneath is not None and "heel_gauge" not in beneath and _is_an_angles_end(found, around):
        found["bolts"] = _gauge_from_the_heel(found["bolts"], entry)
    whole = Map(found, entry.place, entry.key_places)
    return whole if beneath is None else reaction_as_shear(whole, around)


def _is_an_angles_end(found: dict[str, Node], around: Neighbours) -> bool:
    is_angle = "bolts" in found and "section" in found and _ANGLE.search(str(to_plain(found["section"])))
    return bool(is_angle) and around.has("gusset")


def _gauge_of_a_narrow_leg(found: dict[str, Node]) -> None:
    """A number of bolts with one gauge, in a leg that has room for one line."""
    bolts = found["bolts"]
    if not isinstance(bolts, Map) or _NUMBER not in bolts.entries:
        return
    given = {key.lower() for key in (*found, *bolts.entries)}
    is_narrow = has_narrow_legs(str(to_plain(found["section"])))
    if is_narrow and given.isdisjoint(("heel_gauge", "staggered", "at", *_ROWS, *_LINES)):
        if "gauge" in found and "gauge" not in bolts.entries:
            bolts = bolts.merged(Map({"gauge": found.pop("gauge")}, bolts.place))
        if "gauge" in bolts.entries:
            found["bolts"] = _renamed(bolts, "gauge", "heel_gauge")


def _together(entry: Mapping[str, Node], block: Mapping[str, Node]) -> dict[str, Node]:
    """A block's keys over the entry's. `End distance` is `end_distance`."""
    return {key.lower().replace(" ", "_"): node for each in (entry, block) for key, node in each.items()}


def _edge_as_end(bolts: Map, entry: Mapping[str, Node]) -> Map:
    """Books give one edge distance for end and sides alike. A wide one is only a plate's half width."""
    given = _together(entry, bolts.entries)
    has_depth = any(isinstance(node, Map) and "depth" in node.entries for node in entry.values())
    if has_depth or not given.keys().isdisjoint(("end", "end_distance", "at")):
        return bolts
    edge, size = (next((given[key] for key in keys if key in given), None) for keys in (_EDGE, _SIZE))
    if not (isinstance(edge, Text) and isinstance(size, Text)):
        return bolts
    with suppress(BadValue):
        if parse_measure(edge.text, "mm") <= detailing("widest edge") * parse_measure(size.text, "mm"):
            word = Borrowed("edge", "the end distance too, since none is given", edge.place)
            return bolts.merged(Map({"end": marked(edge, word)}, bolts.place))
    return bolts


def _gauge_from_the_heel(bolts: Node, entry: Map) -> Node:
    """One line of bolts has no gauge but its distance from the heel."""
    if not isinstance(bolts, Map) or "gauge" not in bolts.entries:
        return bolts
    given = {key.lower(): to_plain(node) for each in (entry, bolts) for key, node in each.entries.items()}
    if not given.keys().isdisjoint(("heel_gauge", "staggered", "at")) or given.get("lines") != "1":
        return bolts
    return _renamed(bolts, "gauge", "heel_gauge")


def _renamed(block: Map, key: str, name: str) -> Map:
    node = block.entries[key]
    return block.without(key).merged(Map({name: marked(node, Borrowed(key, name, node.place))}, block.place))


def reaction_as_shear(entry: Map, around: Neighbours) -> Map:
    """A beam's reaction is the shear on its joint, unless that is given too, or comes from a member."""
    forces = entry.entries.get("forces")
    rows = forces.items if isinstance(forces, Seq) else ()
    keys = {key.lower() for each in (entry, *rows) if isinstance(each, Map) for key in each.entries}
    if "reaction" not in keys or keys & {"vy", "member"} or not around.has("beam joint"):
        return entry

    def sheared(row: Map) -> Map:
        for key, node in row.entries.items():
            if key.lower() == "reaction" and isinstance(node, Text) and kind_of(node.text) == "force":
                return _renamed(row, key, "Vy")
        return row

    if not isinstance(forces, Seq):
        return sheared(entry)
    own = Seq(tuple(sheared(row) if isinstance(row, Map) else row for row in rows), forces.place)
    return entry.merged(Map({"forces": own}, entry.place))


def _placed(found: dict[str, Node], beneath: Collection[str], around: Neighbours) -> dict[str, Node]:
    """A size that stands beside a joint goes to the one block that lacks it."""
    for key in list(found):
        name = key.lower().replace(" ", "_")
        if name in (*_PLIES, *_TELLS.values(), "weld_length") and name not in found:
            found[name] = found.pop(key)
    blocks = {key.lower().partition(".")[0] for key in (*found, *beneath)}
    moves = {}
    for key, (block, joint) in _PLIES.items():
        if key in found and block not in blocks and around.has(joint):
            moves[key] = f"{block}.thickness"
    if "weld_length" in found and "welds.pattern" in found and "welds" not in found:
        moves["weld_length"] = "welds.length"
    for joint, block in _ONLY_WELDS.items():
        if "bolts" in blocks and blocks.isdisjoint((block, "support_bolts")) and around.has(joint):
            welds = [key for key in found if key.partition(".")[0] == "welds"]
            moves |= {"weld_size": f"{block}.size"} | {key: key.replace("welds", block, 1) for key in welds}
    for key in [key for key in moves if key in found]:
        if moves[key] in found:
            raise BadValue(f"'{key}' is given twice", "Keep one of them.")
        found[moves[key]] = marked(found[key], Borrowed(key, moves[key], found.pop(key).place))
    return found


def without_counts(entry: Map) -> Map:
    """For after a fault in them, which need not be told again as an unknown key."""
    blocks = {key: node for key, node in entry.entries.items() if isinstance(node, Map)}
    return entry.merged(
        Map({key: node.without(_NUMBER, _PER_SIDE) for key, node in blocks.items()}, entry.place)
    )


def _count(node: Node) -> int:
    text = node.text.strip() if isinstance(node, Text) else ""
    if not (text.isascii() and text.isdigit() and len(text) < 5 and int(text)):
        raise BadValue("the bolts, and their rows and lines, are counted in whole numbers", "Give them so.")
    return int(text)


def _usual_lines(block: str, around: Neighbours) -> int:
    """1 for bolts that are one line unless they have a gauge, 2 for those each side of a web, or else 0."""
    if block.endswith("flange_bolts") or around.has("two lines"):
        return 2
    return int(block == "web_bolts" or around.has("in a web") or around.has("gusset"))


def _length(node: Node | None) -> float:
    with suppress(BadValue):
        return parse_measure(node.text, "mm") if isinstance(node, Text) else 0.0
    return 0.0


def _lines_that_fit(number: int, given: Mapping[str, Node], plate: Node | None, in_pairs: bool) -> int:
    """For bolts with a pitch and a gauge: the one number of lines that the plate allows, or else 0."""
    sizes = plate.entries if isinstance(plate, Map) else {}
    gauge, edge = _length(given["gauge"]), _length(given.get("edge") or given.get("edge_distance"))
    width = _length(sizes.get("width"))
    sides = (
        [float(side) for side in re.findall(r"[0-9.]+", str(to_plain(sizes[SIDES])))]
        if SIDES in sizes
        else []
    )
    room = width or max(sides, default=math.inf)
    ways = [n for n in range(2, number // 2 + 1, 1 + in_pairs) if number % n == 0 and (n - 1) * gauge < room]
    ways = [n for n in ways if edge and math.isclose((n - 1) * gauge + 2 * edge, width)] or ways
    return ways[0] if len(ways) == 1 else 0


def _laid_out(block: Map, key: str, entry: Map, has_sides: bool, usual: int, name: str) -> Map:
    """With a pitch and no gauge they stand in one line. Otherwise their rows or their lines must be given."""
    given = _together(entry.entries, block.entries)
    place, number = given[key].place, _count(given[key])
    rows, lines = (next((_count(given[k]) for k in keys if k in given), 0) for keys in (_ROWS, _LINES))
    if isinstance(points := block.entries.get("at"), Seq):
        if len(points.items) != number:
            raise BadValue(f"there are {number} bolts, but 'at' places {len(points.items)}", "Correct one.")
        return block.without(key)
    typed = next((word.typed for word in marks_of(given[key]) if re.search(_IN_ALL, word.typed)), "")
    if typed and key == _NUMBER and name == "bolts":
        if any(other.endswith("_bolts") for other in entry.entries):
            raise BadValue(f"'{typed}' could count the joint's other bolts too", "Give those of each group.")
        if has_sides and not entry.entries.keys().isdisjoint(("cover", "cover.thickness")):
            if number % 2:
                raise BadValue(f"{number} bolts cannot be shared by the two sides", "Correct their number.")
            half = Borrowed(typed, f"{number // 2} bolts on each side of the joint", place)
            block, number, has_sides = marked(block, half), number // 2, False
    if has_sides and number not in (rows, lines, rows * lines):
        cause = f"{number} bolts could be those of one side or leg, or of both"
        raise BadValue(cause, f"Give those of one, as '{_PER_SIDE}', or as 'rows' and 'lines'.")
    if not rows and not lines and "pitch" in given and "gauge" in given and "staggered" not in given:
        keys = ("seat", "plate") if name == "bolts" else (name.replace("bolts", "cover"),)
        plate = next((entry.entries[each] for each in keys if each in entry.entries), None)
        lines = _lines_that_fit(number, given, plate, usual == 2)
    elif not rows and not lines and usual == 1 and "gauge" not in given:
        lines = 1
    if not rows and not lines:
        if number > 1 and ("pitch" in given) == ("gauge" in given):
            raise BadValue(f"{number} bolts could stand in one line or in several", "Give 'rows' or 'lines'.")
        rows = 1 if "gauge" in given else number
    counts = {"rows": rows or number // lines, "lines": lines or number // rows}
    if counts["rows"] * counts["lines"] != number:
        raise BadValue(f"{number} bolts do not fill those rows and lines", "Correct them, or use 'at'.")
    word = Borrowed(f"{number} bolts", f"rows {counts['rows']}, lines {counts['lines']}", place)
    lacking = [pair[0] for pair in (_ROWS, _LINES) if given.keys().isdisjoint(pair)]
    added: dict[str, Node] = {each: marked(Text(str(counts[each]), place), word) for each in lacking}
    return block.without(key).merged(Map(added, block.place))
