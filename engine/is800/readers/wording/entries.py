"""An entry's keys and values in the program's own words. What it cannot settle, it asks about."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Text, to_plain
from is800.model.words.borrowed import borrowed_in, marked
from is800.model.words.data import squeezed
from is800.model.words.members import PENDING
from is800.readers.wording.agreement import Agreed
from is800.readers.wording.blocks import reaction_as_shear, with_blocks_filled, without_counts
from is800.readers.wording.ends import with_both_ends
from is800.readers.wording.key_reading import KeyReader
from is800.readers.wording.loads import (
    load_named,
    typed_by_name,
    with_span_loads,
)
from is800.readers.wording.parts import with_blocks_spread, with_cases_in_rows
from is800.readers.wording.points import with_points_placed
from is800.readers.wording.senses import question_nature
from is800.readers.wording.tails import with_tails_moved, without_symbols
from is800.readers.wording.values import SHARES_OF_LENGTH, share_of_length


class Translator(KeyReader):
    def entry(self, node: Node) -> Node:
        if not isinstance(node, Map):
            return node
        spread = node
        if self.further:
            spread = with_tails_moved(without_symbols(node, self.further), self.further)
            spread = with_points_placed(with_blocks_spread(spread, self.further, self.around))
            spread = with_cases_in_rows(spread, self.further, self.book.forces)
        for changes in self.changes:
            spread = self._changed(spread, changes)
        if spread is not node:
            node, self._nodes = spread, (spread, *self._nodes[1:])
            self._look_around()
        found = self.mapping(node, "entry")
        return marked(found, *self.aside) if self.aside else found

    def names_for(self, key: str, node: Node) -> list[str]:
        """What a key of an entry gives, before it is worked into another. Nothing if it is in doubt."""
        with suppress(BadValue):
            return [name for name, _ in self._pairs("entry", key, node, self.around)]
        return []

    def _changed(self, entry: Map, changes: Map) -> Map:
        def datum(key: str, node: Node) -> str:
            name = next(iter(self.names_for(key, node)), key)
            return load_named(self.book.name_for(name) or name)

        told = len(self.problems), len(self.aside)
        data = {datum(*pair) for pair in changes.entries.items()}
        words = set(map(squeezed, changes.entries))
        old = [
            key for key, node in entry.entries.items() if squeezed(key) in words or datum(key, node) in data
        ]
        blank = [key for key, node in changes.entries.items() if not to_plain(node)]
        del self.problems[told[0] :], self.aside[told[1] :]
        return entry.without(*old).merged(changes.without(*blank))

    def mapping(self, node: Map, scope: str, kind: str = "") -> Map:
        """The same mapping, if nothing in it is borrowed. `kind` is the type of load that it stands under."""
        if self.further and scope == "section":
            node = with_blocks_spread(node, self.further, self.around, scope)
        agreed = Agreed(scope, self.book)
        found = agreed.found
        places = dict(node.key_places)
        # A section's words go by its own shape, and not by that of a default.
        around = self._neighbours((node,), scope) if scope == "section" else self.around
        for key, value in node.entries.items():
            try:
                for name, own in self._pairs(scope, key, value, around):
                    if name != key:
                        places.setdefault(name, node.place_of(key))
                    agreed.add(key, name, own, is_own=name == key and own is value)
            except BadValue as fault:
                self.problems.append(replace(fault.at(node.place_of(key), self.member), key=key.lower()))
        is_same = found.keys() == node.entries.keys() and all(found[k] is v for k, v in node.entries.items())
        is_same = is_same and not (
            scope == "entry" and (self._spans_the_trusses(found) or self._has_a_share(found))
        )
        # A joint's parts may have been gathered from other words already.
        if is_same and not ("joint" in found and any(borrowed_in(node))):
            return reaction_as_shear(node, around) if scope == "entry" and self.beneath is not None else node
        whole = Map(found, node.place, places)
        try:
            if scope == "entry":
                question_nature(whole, self.around)
                whole = self._worked_in(whole, scope)
                whole = with_blocks_filled(with_both_ends(whole, self.around), self.beneath, self.around)
                return with_span_loads(
                    whole, self.beneath is not None and "loads" not in self.beneath, self.book.design_forces
                )
            return typed_by_name(whole, kind) if scope == "load" else self._worked_in(whole, scope)
        except BadValue as fault:
            self.problems.append(fault.at(node.place, self.member))
            return without_counts(whole).without(*(key for key in found if "." in key or PENDING in key))

    def _spans_the_trusses(self, keys: Collection[str]) -> bool:
        """A purlin whose only length is the spacing of its trusses."""
        if not self.is_whole or "truss_spacing" not in keys or "section" not in keys:
            return False
        return {"length", "spans"}.isdisjoint((*keys, *(self.beneath or ())))

    def _has_a_share(self, keys: Mapping[str, Node]) -> bool:
        """Such as `LLT: 0.7 L`."""
        return self.is_whole and any(
            isinstance(node, Text)
            and self.book.name_for(key) in SHARES_OF_LENGTH
            and share_of_length(node.text)
            for key, node in keys.items()
        )

    def _worked_in(self, node: Map, scope: str) -> Map:
        if not (self.further and self.is_whole):
            return node
        # Input in the program's own words does without this.
        from is800.readers.wording.problem import worked_in

        return worked_in(node, scope, self)
