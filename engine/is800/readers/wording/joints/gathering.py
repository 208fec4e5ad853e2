"""Gathers what was typed for a joint into the blocks that its kind has."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import replace

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Seq, Text, to_plain
from is800.model.force_names import FORCE_UNIT
from is800.model.joints.bolts import BOLT_KEYS
from is800.model.joints.parts import BLOCKS, JOINTS
from is800.model.words.borrowed import Borrowed, marked
from is800.model.words.data import words_file
from is800.model.words.phrases import question
from is800.model.words.units import kind_of, name_and_unit
from is800.readers.wording.joints import names
from is800.readers.wording.joints.filling import (
    ROWS_OF,
    Filling,
    is_a_place,
    is_an_action,
    is_asked_for,
    told_as,
)
from is800.readers.wording.joints.names import UNUSED, WHOLE, set_aside, sort_of, words_of
from is800.readers.wording.joints.symbols import THREAD_PLANES
from is800.readers.wording.values import reads

_ALWAYS = ("id", "joint", "steel", "section", "note", "forces", "member", "member_end", "fy", "fu")
# What bolts that are given once share with every group of the joint.
_SHARED = ("diameter", "class", "grade", "type")
_OF_BOLTS_ALONE = ("rows", "lines", "each_side", "at", "prying_lever", "shank_planes", THREAD_PLANES)
_IN_A_BLOCK = (("gusset_thickness", "lap"), ("weld_type", "butt"))
_OF_FASTENING = (
    "weld",
    "welded",
    "rivet",
    "riveting",
    "riveted",
    "fabrication",
    "type",
    "joint",
    "connection",
)
_CHOSEN_BESIDE = (
    "bolt_diameter",
    "pitch",
    "gauge",
    "end_distance",
    "edge_distance",
    "weld_size",
    "weld_length",
)


class Gathering(Filling):
    """Finds the block that each key belongs to."""

    def gathered(self) -> dict[str, Node]:
        meant = {key: self._meaning(key, node) for key, node in self.entry.entries.items()}
        named = {each.partition(".")[0] for each, _ in meant.values()} | {*self.beneath}
        named |= {"bolts"} if any("bolt" in words_of(key) for key in meant if key not in BLOCKS) else set()
        # Whole blocks go first, so that a size beside one joins it.
        for key in sorted(
            meant, key=lambda key: ("." in meant[key][0], meant[key][0] in ("support", "angles"))
        ):
            target, node = meant[key]
            block, dot, size = target.partition(".")
            try:
                if not target and (ask := names.question_for(key)):
                    raise question(key, ask)
                self._place(key, self._block_for(block, named) + dot + size, node, named)
            except BadValue as fault:
                mark = to_plain(self.entry.entries["id"]) if "id" in self.entry.entries else None
                at = fault.at(self.entry.place_of(key), str(mark) if mark else None)
                self.problems.append(replace(at, key=block or key.lower()))
        for block in self.found.keys() & self.blocks.keys():
            # It could not be read, and will be told of. Its other sizes must not hide it.
            del self.blocks[block]
        self._share_the_width(meant)
        self._note_forces([node for target, node in meant.values() if UNUSED in target.split(".")])
        self._halve_support_bolts()
        self._join_like_flanges()
        return self.found | self.blocks

    def _share_the_width(self, meant: Mapping[str, tuple[str, Node]]) -> None:
        """Beside `t1` and `t2`, a width that names neither plate is that of both."""
        other = self.blocks.get("other_plate")
        is_second = any(
            (target == "other_plate.thickness" and "2" in key)
            or (target in ("plate", "plate.thickness") and len(_thicknesses(node)) == 2)
            for key, (target, node) in meant.items()
        )
        for key, (target, node) in meant.items() if other and is_second else ():
            is_of_both = target == "plate.width" and set(words_of(key)) <= {"width", "b", "plate", "joint"}
            if other and is_of_both and "width" not in other.entries and not is_asked_for(node):
                other.entries["width"] = marked(node, Borrowed(key, "the width of both plates", node.place))

    def _note_forces(self, aside: Collection[Node]) -> None:
        """Words that are set aside join the note if they hold a force, so that they are searched."""
        for node in aside:
            if isinstance(node, Text) and re.search(rf"(?i)[0-9] ?{FORCE_UNIT}", node.text):
                note = self.found.get("note")
                self.found["note"] = (
                    replace(note, text=f"{note.text}; {node.text}") if isinstance(note, Text) else node
                )

    def _join_like_flanges(self) -> None:
        """A bottom cover that is the top one over again has the same bolts."""
        top, bottom = (self.blocks.get(key) for key in ("flange_cover", "bottom_flange_cover"))
        keys = (*self.blocks, *self.found, *self.beneath)
        is_alone = sum(key.startswith("bottom_") for key in keys) == 1
        if top and bottom and is_alone and to_plain(top) == to_plain(bottom):
            self.told.append(
                Borrowed("the bottom cover", "like the top one, with the same bolts", bottom.place)
            )
            del self.blocks["bottom_flange_cover"]

    def _pair_the_angles(self, key: str, node: Node) -> None:
        angle, count = self.found.get("section"), to_plain(node)
        if not isinstance(angle, Text) or count not in ("1", "2") or not re.match("ISA|L ?[0-9]", angle.text):
            raise BadValue(f"'{key}' needs a section that is one angle", "Or write it as '2 ISA 75x75x6'.")
        name = angle.text if count == "1" else f"2 {angle.text}"
        self.found["section"] = marked(replace(angle, text=name), Borrowed(key, name, node.place))

    def _halve_support_bolts(self) -> None:
        """Twice as many as in the web are those of both cleats."""
        web, legs = (self.blocks.get(key) for key in ("bolts", "support_bolts"))
        if web and legs and "number" in legs.entries and legs.entries.keys().isdisjoint(("rows", "lines")):
            own, node = str(to_plain(web.entries.get("number", web))), legs.entries["number"]
            if own.isdecimal() and len(own) < 4 and to_plain(node) == str(2 * int(own)):
                word = Borrowed(f"{to_plain(node)} bolts", f"{own} in each outstanding leg", node.place)
                legs.entries["each_side"] = marked(Text(own, legs.entries.pop("number").place), word)

    def _meaning(self, key: str, node: Node) -> tuple[str, Node]:
        """A block, one of its keys as `block.key`, or a key of the entry; nothing to leave it as it is."""
        book = self.words.book
        if key in ("bolts", "welds") or key in (part.key for part in JOINTS[self.kind].parts):
            return ("section" if key == "column" and self.kind != "moment_end_plate" else key), node
        if self.kind == "slab_base" and words_of(key) == ("bolt", "spacing") and "x" in str(to_plain(node)):
            return "anchors.spacing", node
        own = words_file("parts")["layout"].get(key)
        if own and "flange_" not in self.kind and not re.search(own["unless"], str(to_plain(self.entry))):
            return own["is"], node
        rule = book.quantities.get(book.name_for(key) or "")
        is_ours = rule and (rule.input in ("connection", "force") or "shape" in self.entry.entries)
        if rule and isinstance(node, Text) and (rule.name in BOLT_KEYS.values() or reads(rule, "yes")):
            # A count of bolts, or a yes or no, is no other part's size.
            is_ours = is_ours or reads(rule, node.text)
        if key.lower() in _ALWAYS or (is_ours and (key, self.kind) not in _IN_A_BLOCK):
            return "", node
        if is_an_action(node):
            return "", node
        spaced = book.quantities.get("_".join(key.lower().split()))
        if spaced and spaced.name != key and spaced.name in BOLT_KEYS.values():
            return spaced.name, node
        if target := self._composed(key, node):
            if target == "plate" and self.kind == "bracket" and re.match("IS[JLMWH]", str(to_plain(node))):
                return "section", node
            return target, node
        name, unit = name_and_unit(key)
        if unit and isinstance(node, Text) and kind_of(node.text) == "figure":
            measure = Text(f"{node.text} {unit}", node.place)
            if kind_of(measure.text) == "length" and (target := self._composed(name, measure)):
                return target, measure
        return "", node

    def _composed(self, key: str, node: Node) -> str:
        if key.lower() in ("column", "columns") and isinstance(node, Text) and node.text.strip().isdigit():
            return "bolts.lines"
        if isinstance(node, Text) and (own := self._by_its_value(key, node.text.strip())):
            return own
        if isinstance(node, Text) and (target := names.symbol_named(key, node.text)) is not None:
            return target
        if words_of(key) == ("plate", "b") and self.kind in ("lap", "butt") and "x" in str(to_plain(node)):
            return "other_plate"
        if target := names.part_named(self.kind, key):
            is_on_site = target == UNUSED and str(to_plain(node)).lower() in ("site", "field")
            return "fabrication" if is_on_site and words_of(key) == ("location",) else target
        for block, rest in names.splits(self.kind, key):
            size = names.size_named(block, rest)
            if block == UNUSED:
                return UNUSED if size else ""
            if size == WHOLE:
                return block
            if size and sort_of(block) != "section":
                return f"{block}.{size}"
            is_known = sort_of(block) != "section" and self.words.find(sort_of(block), " ".join(rest))
            if isinstance(node, Text) and (self._takes(block, "_".join(rest)) or is_known):
                return f"{block}.{'_'.join(rest)}"
        if words_of(key)[:1] in (("thread",), ("spacing",)) and self.words.find("bolts", key):
            return f"bolts.{key}"
        if is_a_place(node) and not self.words.find("entry", key):
            # Much that is done in the shop says nothing of the welds.
            if "shop" in str(to_plain(node)).lower() and {*words_of(key)}.isdisjoint(_OF_FASTENING):
                return UNUSED
            return "fabrication"
        size = names.size_named("bolts", words_of(key))
        return f"bolts.{size}" if size in _OF_BOLTS_ALONE else ""

    def _by_its_value(self, key: str, text: str) -> str:
        """`grade: 4.6` can only be the bolts', and `n: 6` their number."""
        if key.lower() in ("grade", "class") and re.fullmatch(r"\d\d?\.[689]", text):
            return "bolts.class"
        is_a_grid = re.fullmatch(rf"(?i)(single|one) line|chain|staggered|zig-?zag|{ROWS_OF}", text)
        is_welded = any("weld" in words_of(other) for other in self.entry.entries)
        if is_a_grid and not is_welded and names.size_named("bolts", words_of(key)) == "grid":
            return "bolts.grid"
        if key == "n" and text.isdecimal():
            return "bolts.number"
        if key.lower() == "size" and names.is_of("bases", self.kind) and re.match(r"\d{3}", text):
            return "plate"
        return ""

    def _block_for(self, block: str, named: Collection[str]) -> str:
        """Plain `bolts` and `welds` are whichever the joint has."""
        if block == "welds" and ("bolts" in named or self.kind == "header_plate"):
            only = words_file("parts")["only welds"].get(self.kind, block)
            return block if only in named or "support_bolts" in named else only
        if block == "bolts" and self.kind == "slab_base":
            return "anchors"
        if block == "bolts":
            only = str(words_file("parts")["only bolts"].get(self.kind, block))
            others = {name for name in named if name.endswith("_bolts")}
            return only if not others or (others == {only} and "web_cover" not in named) else block
        return block

    def _place(self, key: str, target: str, node: Node, named: Collection[str]) -> None:
        block, _, size = target.partition(".")
        if is_asked_for(node) and not size and block in BLOCKS and sort_of(block) != "section":
            self.blocks.setdefault(block, Map({}, node.place))
        elif is_asked_for(node) and (target or key) in _CHOSEN_BESIDE:
            if key.startswith("weld"):
                self.blocks.setdefault(self._block_for("welds", named), Map({}, node.place))
        elif UNUSED in (target, size):
            self.told.append(set_aside(key, self.entry.place_of(key)))
        elif target == "angles":
            self._pair_the_angles(key, node)
        elif target == "connectivity":
            self._account_for_connectivity(key, node)
        elif block == "bolts" and size in _SHARED and self._is_for_all(key, named):
            self._keep(key, BOLT_KEYS[size], node)
        elif self._has_two_plates(target, node):
            for name, each in zip(("plate", "other_plate"), _thicknesses(node), strict=True):
                self._add_size(key, name, "thickness", each)
        elif size and (
            block in self.blocks or self._is_unread(block) or block not in (*self.beneath, *self.found)
        ):
            self._add_size(key, block, size, node)
        elif size or not target:
            self._keep(key, key, node)
        elif block == "plate" and names.is_of("in line", self.kind) and len(two := _several(node)) == 2:
            for name, each in zip(("plate", "other_plate"), two, strict=True):
                self._add_block(key, name, each, named)
        elif block == "column" and isinstance(node, Text):
            self._add_column(key, node)
        elif block in BLOCKS and sort_of(block) != "section":
            self._add_block(key, block, node, named)
        else:
            self._keep(key, target, node)

    def _has_two_plates(self, target: str, node: Node) -> bool:
        is_open = self.kind in ("lap", "butt") and {"plate", "other_plate"}.isdisjoint(self.beneath)
        return is_open and target in ("plate", "plate.thickness") and len(_thicknesses(node)) == 2

    def _is_unread(self, block: str) -> bool:
        """Its description will be refused, so a size beside it must not be taken for another group's."""
        node = self.found.get(block)
        return block.endswith("_bolts") and isinstance(node, Text) and bool(node.text.strip())

    def _add_column(self, key: str, node: Text) -> None:
        others = self.entry.entries.items()
        said = [str(to_plain(v)) for k, v in others if names.part_named(self.kind, k) == "connectivity"]
        name = re.sub(r"(?i)[ ,(]*\bflange\b\)?", "", node.text)
        if "flange" not in " ".join((key, node.text, *said)).lower():
            cause = f"the joint could be on the flange of the column '{name}' or on its web"
            raise BadValue(cause, f"Write '{key}: {name} flange'. A web is given as 'support'.")
        self._keep(key, "column", Map({"section": replace(node, text=name)}, node.place))

    def _account_for_connectivity(self, key: str, node: Node) -> None:
        """It names the part of a support that is given by its section."""
        where = str(to_plain(node)).lower().replace("beam web", "")
        if self.kind == "moment_end_plate" and "web" in where:
            raise BadValue(
                "a moment end plate is checked only on a column's flange", "Give the web as 'support'."
            )
        self.told.append(Borrowed(key, "the part of the support, if that is a section", node.place))

    def _is_for_all(self, key: str, named: Collection[str]) -> bool:
        """`bolt size` speaks of every group of bolts, where there are several."""
        has_others = any(name.endswith("_bolts") for name in named) or names.is_of("splices", self.kind)
        is_plain = {"web", "beam"}.isdisjoint(words_of(key))
        return is_plain and (has_others or self.kind == "cleat" or "bolts" in self.beneath)

    def _add_within(self, block: str, word: str, node: Node, named: Collection[str]) -> None:
        """`heel` inside `welds` is the heel weld. A support's thickness may be named as its flange's."""
        is_ours = self._takes(block, word) or self.words.book.name_for(word)
        is_known = is_ours or self.words.find(sort_of(block), word) or names.size_named(block, words_of(word))
        target = "" if is_known else names.part_named(self.kind, f"{word} {block}")
        if not target and sort_of(block) == "plate" and not self._takes(block, word):
            # A symbol such as `ts` may stand in its own block, as well as beside it.
            target = names.part_named(self.kind, word)
        if word.lower() == "angle" and block in ("seat", "cleat", "stiffener", "lug"):
            word, target = "section", ""
        if block == "support" and words_of(word) in (("flange", "thickness"), ("web", "thickness"), ("tf",)):
            self._add_size(word, block, "thickness", node, is_inner=True)
        elif (
            block == "support"
            and word == "section"
            and re.search("(flange|web).thickness'", str(to_plain(self.entry)))
        ):
            self.told.append(set_aside("support.section", node.place))
        elif target.startswith(f"{block}."):
            self._add_size(word, block, target.partition(".")[2], node, is_inner=True)
        else:
            self._add_inner(block, word, node)

    def _add_block(self, key: str, block: str, node: Node, named: Collection[str]) -> None:
        if isinstance(node, Text) and sort_of(block) == "welds" and is_a_place(node):
            if block != "welds" and set(words_of(key)) - {"weld", "fillet"}:
                # It speaks of these welds alone.
                self._add_size(key, block, "fabrication", node)
                return
            self._keep(key, "fabrication", node)
            if "welding" not in key.lower():
                self.blocks.setdefault(block, Map({}, node.place))
            return
        if isinstance(node, Text) and (sizes := self._described(key, block, node, named)):
            node = Map(dict(sizes), node.place)
        if block == "support" and re.fullmatch(r"(column|beam|girder)? ?(flange|web)", str(to_plain(node))):
            # It only says where; its thickness stands beside it.
            node = marked(Map({}, node.place), Borrowed(str(to_plain(node)), "the support", node.place))
        if not isinstance(node, Map):
            if block in (*self.found, *self.blocks, *self.entry.entries.keys() - {key}):
                raise BadValue(f"'{key}' cannot be read as a part of '{block}'", "Give its sizes there.")
            self._keep(key, block, node)
            return
        if block == "bolts" and names.is_of("splices", self.kind):
            shared = {k: names.size_named(block, words_of(k)) for k in node.entries}
            if set(shared.values()) <= set(_SHARED):
                for word, size in shared.items():
                    self._keep(key, BOLT_KEYS[size], node.entries[word])
                return
        self.blocks.setdefault(block, told_as(key, block, Map({}, node.place, dict(node.key_places))))
        self.places.setdefault(block, self.entry.place_of(key))
        for word, value in node.entries.items():
            self._add_within(block, word, value, named)
        self._note_rivets(key, block, node)


def _several(node: Node) -> tuple[Node, ...]:
    """`[150x10, 150x12]`, or `10 mm and 12 mm`."""
    if isinstance(node, Text):
        return tuple(Text(text, node.place) for text in re.split(" and | & ", node.text))
    return node.items if isinstance(node, Seq) else ()


def _thicknesses(node: Node) -> tuple[Node, ...]:
    """`10 mm and 12 mm`, or `10 & 12 mm thick`."""
    text = node.text.strip() if isinstance(node, Text) else ""
    two = re.fullmatch(r"(\d\d?)(?: ?mm)?(?: and | ?& ?|, )(\d\d?) ?mm(?: thick| thk\.?)?", text)
    return tuple(Text(f"{size} mm", node.place) for size in two.groups()) if two else ()
