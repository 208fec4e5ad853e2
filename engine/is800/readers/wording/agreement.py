"""Collects the keys of one mapping, where two words may give the same quantity."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from is800.errors import BadValue
from is800.language.nodes import Node, Text, to_plain
from is800.model.words.borrowed import marked, marks_of
from is800.readers.wording import scopes
from is800.rulebook import Rulebook


class Agreed:
    def __init__(self, scope: str, book: Rulebook) -> None:
        self.scope, self.book = scope, book
        self.found: dict[str, Node] = {}
        # The key under which each quantity was first given.
        self._first: dict[str, str] = {}

    def add(self, key: str, name: str, node: Node, *, is_own: bool) -> None:
        """Two words for one quantity must agree. Two keys of ours are left for whatever reads them."""
        found = self.found
        same = scopes.quantity(self.scope, name, self.book) or name.lower()
        first = self._first.setdefault(same, name)
        if first not in found or (is_own and not marks_of(found[first])):
            found[name] = node
        elif name == "note" and isinstance(node, Text) and isinstance(note := found[first], Text):
            found[first] = replace(note, text=f"{note.text}; {node.text}")
        elif self._agree(same, found[first], node):
            found[first] = marked(found[first], *marks_of(node))
        else:
            other = next((word.typed for word in marks_of(found[first])), first)
            raise BadValue(f"'{other}' and '{key}' both give {name}, and they differ", "Keep one of them.")

    def _agree(self, name: str, one: Node, other: Node) -> bool:
        rule = self.book.quantities.get(name)
        if rule and isinstance(one, Text) and isinstance(other, Text):
            with suppress(BadValue):
                return rule.read(one.text) == rule.read(other.text)
        return to_plain(one) == to_plain(other)
