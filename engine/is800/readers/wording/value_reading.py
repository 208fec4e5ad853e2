"""Reads the value of a key that is known: a measure, a phrase, or a block with keys of its own."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import replace

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Seq, Text
from is800.model.words.borrowed import Borrowed, marked, marks_of
from is800.model.words.phrases import read_phrase
from is800.model.words.units import kind_of
from is800.readers.wording import scopes
from is800.readers.wording.context import Context
from is800.readers.wording.loads import (
    at_each_place,
)
from is800.readers.wording.supports import support_named
from is800.readers.wording.values import (
    described_section,
    in_other_words,
    nodes_for,
    reads,
    with_our_unit,
)

Pairs = list[tuple[str, Node]]
# Keys of a block of bolts or welds that may hold its whole description.
_HEADS = ("diameter", "size", "type", "class", "grade")
_POSITIONS = ("at", "from", "to")


class ValueReader(Context, ABC):
    @abstractmethod
    def mapping(self, node: Map, scope: str, kind: str = "") -> Map:
        """A block in the program's words."""

    def _value(self, scope: str, key: str, own: str, node: Node) -> Pairs:
        """`own` is our spelling of `key`."""
        if inner := scopes.inner_scope(scope, own):
            return [(key, self._block(inner, own, node))]
        if not isinstance(node, Text):
            return [(key, node)]
        if scope == "section" and own == "name" and (section := described_section(node)):
            return [(name, marked(each, *marks_of(section))) for name, each in section.entries.items()]
        rule = self.book.quantities.get(scopes.quantity(scope, own, self.book))
        if scope in ("bolts", "anchors", "welds") and rule and own in _HEADS and not reads(rule, node.text):
            whole = read_phrase("welds" if scope == "welds" else "bolts", node.text)
            if own.replace("grade", "class") in whole or (own == "type" and whole.keys() == {"fabrication"}):
                return list(nodes_for(whole, node).items())
        block = "cleat" if self.block == "cleat" else "plate"
        if scope == "plate" and own == "size" and (whole := self._sizes("plate", block, node)):
            return list(nodes_for(whole, node).items())
        if scope == "load" and own in _POSITIONS and (spot := read_phrase("position", node.text)):
            is_on_span = self.around.has("span")
            return [(key, nodes_for({own: spot["="]}, node)[own] if is_on_span else node)]
        if rule and (keys := in_other_words(rule, node.text)):
            return [
                (key if name == rule.name else name, each)
                for name, each in nodes_for(keys, node, rule.name).items()
            ]
        return [(key, with_our_unit(node, rule.unit.text if rule else scopes.unit_like(scope, own)))]

    def _block(self, scope: str, key: str, node: Node) -> Node:
        self.block = key
        if scope == "load" and isinstance(node, Map) and not scopes.is_one_load(node):
            by_type = {kind: self._each(each, scope, kind) for kind, each in node.entries.items()}
            return _unless_same(node, by_type)
        if scope in ("row", "load") or not isinstance(node, Text):
            return self._each(node, scope)
        if scope in ("section", "values"):
            return (scope == "section" and described_section(node)) or node
        keys = self._sizes(scope, key, node)
        if not keys and node.text.strip():
            raise BadValue(f"'{key}' cannot be read from '{node.text}'", scopes.block_cure(scope, key))
        block = Map(nodes_for(keys, node), node.place)
        return block if keys else node

    def _sizes(self, scope: str, key: str, node: Text) -> Mapping[str, str]:
        """The keys of a block that is given in one line."""
        if key == "support":
            typed = "".join(word.typed for word in marks_of(node))
            if sizes := support_named(node.text, typed, not self.around.has("welds")):
                return sizes
        kinds = [*["base plate"] * (key == "plate" and self.around.has("base")), key, scope]
        return next(filter(None, (read_phrase(kind, node.text) for kind in kinds)), {})

    def _each(self, node: Node, scope: str, kind: str = "") -> Node:
        if isinstance(node, Seq):
            items = tuple(self._each(item, scope, kind) for item in node.items)
            items = (
                tuple(each for item in items for each in at_each_place(item)) if scope == "load" else items
            )
            is_same = list(map(id, items)) == list(map(id, node.items))
            return node if is_same else Seq(items, node.place)
        if kind and isinstance(node, Text) and kind_of(node.text) == "line load":
            udl = marked(node, Borrowed(f"{kind}: {node.text}", "a udl", node.place))
            return Map({"udl": with_our_unit(udl, "kN/m")}, node.place)
        found = self.mapping(node, scope, kind) if isinstance(node, Map) else node
        several = at_each_place(found) if kind else ()
        return Seq(several, node.place) if len(several) > 1 else found


def _unless_same(node: Map, entries: Mapping[str, Node]) -> Map:
    is_same = all(entries[key] is old for key, old in node.entries.items())
    return node if is_same else replace(node, entries=dict(entries))
