"""Puts each size of a joint into its block, under the program's name for it."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from is800.errors import BadValue, Place, Problem
from is800.language.nodes import Map, Node, Text, leaves, to_plain
from is800.model.joints.parts import JOINTS
from is800.model.joints.survey import keys_of
from is800.model.words.borrowed import Borrowed, N, marked
from is800.model.words.data import squeezed
from is800.model.words.keys import Vocabulary
from is800.model.words.phrases import read_phrase
from is800.model.words.units import kind_of
from is800.readers.wording.blocks import SIDES
from is800.readers.wording.joints import names
from is800.readers.wording.joints.descriptions import LEG, angle_thickness, sizes_in
from is800.readers.wording.joints.names import UNUSED, WHOLE, set_aside, sort_of, words_of
from is800.readers.wording.supports import support_named
from is800.readers.wording.values import nodes_for, spelt

_ACTIONS = ("force", "moment", "line load")
_TO_FIND = ("?", "??", "tofind", "find", "tobefound", "tobedesigned", "design", "required", "unknown")
# Sizes that `select` chooses. A force or its lever is never left open.
_CHOSEN = (
    *("diameter", "class", "grade", "number", "each_side", "rows", "lines", "pitch", "gauge", "end", "edge"),
    *("welded_edge", "size", "length", "other_length", "total_length", "thickness", "width", "depth"),
)
# Parts whose length need not be their depth.
_UNTURNED = ("support", "doubler", "diagonal", "continuity_plates")
ROWS_OF = r"[0-9]{1,2} rows of [0-9]"
_YES = ("yes", "true", "y")


@dataclass(slots=True)
class Filling:
    """`beneath` are the blocks that the defaults give, which one made here would displace."""

    entry: Map
    kind: str
    words: Vocabulary
    beneath: Collection[str]
    problems: list[Problem]
    found: dict[str, Node] = field(default_factory=dict)
    places: dict[str, Place] = field(default_factory=dict)
    # Each block's keys; and what is to be told of the joint as a whole.
    blocks: dict[str, Map] = field(default_factory=dict)
    told: list[Borrowed] = field(default_factory=list)

    def _takes(self, block: str, key: str) -> bool:
        part = next((part for part in JOINTS[self.kind].parts if part.key == block), None)
        return (
            part is not None
            and sort_of(block) != "section"
            and key in (k for ks in keys_of(part) for k in ks)
        )

    def _keep(self, key: str, name: str, node: Node) -> None:
        # The vocabulary tells of two words for one quantity.
        name = key if name in self.found or (name != key and name in self.entry.entries) else name
        self.found[name] = told_as(key, name, node)
        self.places[name] = self.entry.place_of(key)

    def _described(self, key: str, block: str, node: Text, named: Collection[str]) -> Mapping[str, Node]:
        if block == "support_bolts" and re.match(r"same\b|as above|ditto", node.text, re.IGNORECASE):
            word = Borrowed(node.text, "the bolts in the web, in each outstanding leg", node.place)
            web = self.blocks.get("bolts", Map({}, node.place)).without("eccentricity", "heel_gauge", "gauge")
            own = {{"number": "each_side"}.get(name, name): each for name, each in web.entries.items()}
            return {name: marked(each, word) for name, each in own.items()}
        sizes = self._support(key, node, named) if block == "support" else {}
        sizes = sizes or sizes_in(node.text, block, self.kind)
        shown = {name: size for name, size in sizes.items() if name not in (SIDES, LEG)}
        word = Borrowed(node.text.strip(), spelt(shown) if shown else "", node.place)
        return {name: marked(Text(size, node.place), word) for name, size in sizes.items()}

    def _support(self, key: str, node: Text, named: Collection[str]) -> Mapping[str, str]:
        """A beam's end can meet only the web of another beam."""
        others = self.entry.entries.items()
        said = [v for k, v in others if names.part_named(self.kind, k) == "connectivity"]
        told = re.sub(
            "(?i)beam (web|flange)", "", " ".join(own.text for each in said for _, own in leaves(each))
        )
        where = f"{key} {node.text} {told}"
        is_welded = self.kind == "fin_plate" or "bolts" not in named or "support_welds" in named
        is_beam = names.is_of("beam ends", self.kind) and {"beam", "girder"} & {*words_of(key)}
        if is_beam and not re.search("flange|web", where, re.IGNORECASE) and re.match("[A-Za-z]", node.text):
            where += " web"
            self.told.append(Borrowed(node.text.strip(), "the web of that section", node.place))
        return support_named(node.text, where, not is_welded)

    def _add_inner(self, block: str, word: str, node: Node) -> None:
        sort = sort_of(block)
        is_ours = self._takes(block, word) or (word in self.words.book.quantities and word != "length")
        size = word
        if not is_ours or (sort, word) in (("welds", "shape"), ("welds", "t")):
            rest = next((r for b, r in names.splits(self.kind, word) if sort_of(b) == sort), ())
            size = names.size_named(block, words_of(word)) or names.size_named(block, rest) or word
        if size == word and not is_ours and is_a_place(node) and sort in ("bolts", "welds"):
            size = "fabrication"
        if (sort, word) == ("bolts", "shear") and to_plain(node) in ("single", "double"):
            # The plies tell of a second plane, and a word cannot add one.
            size = UNUSED if to_plain(node) == "double" else "shear_planes"
            node = node if size == UNUSED else Text("1", node.place)
        if (sort, word) == ("bolts", "e") and names.is_of("splices", self.kind) and self._lies_along(block):
            # A flange's bolts have no eccentricity.
            size = "end"
        if size == "grid":
            self._add_grid(block, word, node)
            return
        if size == WHOLE and isinstance(node, Text) and kind_of(node.text) != "length":
            sizes = self._described(word, block, node, ("bolts",))
            for name, each in sizes.items():
                self._add_inner(block, name, each)
            if sizes:
                return
        self._add_size(word, block, word if size == WHOLE else size, node, is_inner=True)

    def _add_grid(self, block: str, word: str, node: Node) -> None:
        """`4 x 2` is rows by columns where the load is downward. Along a tie it could be either."""
        text = str(to_plain(node)).strip().lower()
        grid = re.fullmatch(r"(\d\d?) ?[x×] ?(\d)", text)
        sizes = {"rows": grid[1], "lines": grid[2]} if grid and not self._lies_along(block) else {}
        if re.fullmatch(ROWS_OF, text):
            sizes = dict(read_phrase("bolts", text))
        if text in ("chain", "zigzag", "zig-zag", "staggered"):
            sizes = {"staggered": "no" if text == "chain" else "yes"}
        for name, each in (
            nodes_for(sizes, node) if sizes and isinstance(node, Text) else {word: node}
        ).items():
            self._add_size(name, block, name, each, is_inner=True)

    def _add_size(self, key: str, block: str, size: str, node: Node, is_inner: bool = False) -> None:
        sort = sort_of(block)
        if size == "grid":
            self._add_grid(block, "layout", node)
            return
        is_other_size = not self._takes(block, size) or (block, size) == ("gusset", "depth")
        if sort == "plate" and is_other_size and block not in _UNTURNED:
            lengths = (group[size] for group in names.groups_for("lengths", self.kind) if size in group)
            size = [size, *lengths][-1]
            size = "depth" if (block, size) == ("stiffener", "width") else size
        if size == "each_side" and "flange" in words_of(key) and names.is_of("splices", self.kind):
            # Those of a flange may lie on both sides of the joint.
            size = size if "side" in words_of(key) else "number"
        if (block, size) == ("anchors", "number"):
            size = "count"
        is_idle = size == "fillet_stress" and size not in self.words.book.quantities
        is_one = (
            size == "count" and sort == "plate" and not self._takes(block, size) and to_plain(node) == "1"
        )
        if (size == UNUSED or is_idle) and not is_an_action(node):
            self.told.append(set_aside(f"{block}.{key}" if is_inner else key, node.place))
            return
        own = self.blocks.setdefault(block, Map({}, node.place))
        self.places.setdefault(block, node.place)
        # A lap or a butt has two plates.
        is_both = (
            (block, size) == ("plate", "count") and self.kind in ("lap", "butt") and to_plain(node) == "2"
        )
        if is_one or is_both:
            self.told.append(set_aside(f"{block}.{key}" if is_inner else key, node.place))
        if (is_asked_for(node) and size in _CHOSEN) or is_one or is_both:
            return
        for name, each in self._values(key, block, size, node).items():
            if name == "rivet_driving" and name not in self.words.book.quantities:
                self.told.append(set_aside("the way of driving", node.place))
            elif name not in own.entries:
                own.entries[name] = told_as(key, size if is_inner else f"{block}.{size}", each)
            elif to_plain(own.entries[name]) != to_plain(each):
                self._differs(key, block, name, each, is_inner)
        if not is_inner:
            self._note_rivets(key, block, node)

    def _differs(self, key: str, block: str, size: str, node: Node, is_inner: bool) -> None:
        """The same size may be written in two ways, which the vocabulary knows."""
        if is_inner and key not in self.blocks[block].entries:
            self.blocks[block].entries[key] = node
        elif not is_inner and (self.words.book.name_for(key) or self.words.find("entry", key)):
            self._keep(key, key, node)
        else:
            raise BadValue(f"'{key}' and '{block}' differ in {size}", "Keep one of them.")

    def _values(self, key: str, block: str, size: str, node: Node) -> Mapping[str, Node]:
        if not isinstance(node, Text):
            return {size: node}
        sort, text = sort_of(block), node.text.strip()
        if (sort, size) == ("anchors", "spacing"):
            if two := re.fullmatch(r"(\d+)(?: ?mm)? ?[x×] ?(\d+) ?mm", text):
                if two[1] != two[2]:
                    cause = f"either size of '{text}' could lie along the column's depth"
                    raise BadValue(cause, "Give the anchors' pitch along it, and their gauge across it.")
                return nodes_for(dict.fromkeys(("pitch", "gauge"), f"{two[1]} mm"), node)
            return {"pitch": node, "gauge": node}
        if (block, size, text) == ("plate", "count", "2") and self.kind == "bracket":
            cause = "the load and the fasteners could be those of one bracket plate, or of both"
            raise BadValue(cause, f"Leave out '{key}', and give one plate with its own share of each.")
        if (sort, size) == ("plate", "count") and text.lower() in ("single", "double"):
            return nodes_for({size: "1" if text.lower() == "single" else "2"}, node)
        if (sort, size) == ("bolts", "each_side") and "number" in (whole := read_phrase("bolts", text)):
            named = {size if name == "number" else name: whole[name] for name in whole if name != "counted"}
            return nodes_for(named, node)
        if (sort, size) == ("bolts", "type"):
            sizes = read_phrase("bolts", text)
            return nodes_for(sizes, node) if sizes.keys() & {"rivet_driving", "fabrication"} else {size: node}
        if (sort, size) == ("welds", "type") and re.match(r"(single|double)[ -]([VUJ]|bevel)\b", text, re.I):
            has_throat = "throat" in str(to_plain(self.entry)).lower()
            return nodes_for({size: "partial_butt"}, node) if has_throat else {size: node}
        if (block, size) == ("gusset", "angle") and (thickness := angle_thickness(text)) != text:
            return nodes_for({size: thickness}, node)
        if (sort, size) == ("welds", "pattern"):
            if text.lower() in _YES:
                text = "all round" if "round" in words_of(key) else "both sides"
            is_c = text != "three_sides" and read_phrase("pattern", text).get("=") == "three_sides"
            if (is_c or text.lower() == "three sides") and self._lies_along(block):
                return nodes_for({size: "sides_and_end"}, node)
            if squeezed(text) in ("allround", "allaround") and not names.is_of("faces", self.kind):
                return nodes_for({size: self._all_round(block)}, node)
            return {size: replace(node, text=text)}
        if (sort, size) == ("welds", "length") and self._lies_along(block):
            return nodes_for(run, node) if (run := read_phrase("two runs", text)) else {size: node}
        if (sort, size) == ("welds", "penetration"):
            return nodes_for(kind, node) if (kind := read_phrase(size, text)) else {size: node}
        if (sort, size) == ("welds", "end_weld"):
            if text.lower() in ("no", "false", "none"):
                return nodes_for({"pattern": "sides"}, node)
            if text.lower() in _YES or kind_of(text) == "length":
                width = {} if text.lower() in _YES else {"width": node}
                return {"pattern": Text("sides_and_end", node.place), **width}
        return {size: node}

    def _all_round(self, block: str) -> str:
        if self.kind in ("fin_plate", "header_plate") and block != "welds":
            # Only the runs down each face are counted.
            return "sides"
        if names.is_of("beam ends", self.kind) or (block == "web_welds" and self.kind != "moment_end_plate"):
            raise BadValue(
                "'all round' does not say which edges are welded", "Give the pattern and its sizes."
            )
        return "box" if self._lies_along(block) else "section"

    def _lies_along(self, block: str) -> bool:
        return names.is_of("in line", self.kind) or (names.is_of("splices", self.kind) and "flange" in block)

    def _note_rivets(self, key: str, block: str, node: Node) -> None:
        if "rivet" in words_of(key) and sort_of(block) == "bolts":
            own = self.blocks[block].entries.setdefault("type", Text("rivet", node.place))
            if "rivet" not in str(to_plain(own)).lower():
                raise BadValue(f"'{key}' has another type inside it", "Keep one of them.")


def is_a_place(node: Node) -> bool:
    return isinstance(node, Text) and node.text.lower() in ("shop", "workshop", "site", "field")


def is_asked_for(node: Node) -> bool:
    """`?` leaves a size for `select`."""
    return isinstance(node, Text) and node.text.lower().replace(" ", "") in _TO_FIND


def told_as(key: str, meant: str, node: N) -> N:
    if key == meant:
        return node
    return marked(node, Borrowed(key, meant, node.place, is_plain=squeezed(key) == squeezed(meant)))


def is_an_action(node: Node) -> bool:
    return any(kind_of(own.text) in _ACTIONS for _, own in leaves(node))
