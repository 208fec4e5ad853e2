"""Typed forces in short: rows under the names of their cases, and a load factor before a figure."""

from __future__ import annotations

import re
from dataclasses import replace
from decimal import Decimal

from is800.language.nodes import Map, Node, Seq, Text
from is800.model.words.keys import vocabulary
from is800.rulebook import Rulebook

_LISTS = ("members", "connections", "defaults", "assign")
# Only a load factor is taken, since 2 x 50 kN may be two loads.
_FACTORED = re.compile(r"([12]\.[0-9]{1,3}) ?[x×*] ?(-?[0-9]{1,9}(?:\.[0-9]{1,6})?)( ?[A-Za-z][A-Za-z. -]*)?")


def with_forces_in_full(root: Map, book: Rulebook) -> Map:
    own = {key: _entries(node, book) for key, node in root.entries.items() if key.lower() in _LISTS}
    return _with(root, own)


def _with(node: Map, changes: dict[str, Node]) -> Map:
    is_same = all(node.entries[key] is each for key, each in changes.items())
    return node if is_same else replace(node, entries=node.entries | changes)


def _entries(node: Node, book: Rulebook) -> Node:
    """An entry or a row of forces, or a list of them."""
    if isinstance(node, Seq):
        items = tuple(_entries(item, book) for item in node.items)
        is_same = all(new is old for new, old in zip(items, node.items, strict=True))
        return node if is_same else replace(node, items=items)
    if isinstance(node, Text):
        return node
    changes: dict[str, Node] = {}
    for key, value in node.entries.items():
        if isinstance(value, Text):
            if (match := _FACTORED.fullmatch(value.text)) and _is_a_force(key, book):
                size = (Decimal(match[1]) * Decimal(match[2])).normalize()
                changes[key] = replace(value, text=f"{size:f}{match[3] or ''}")
        elif key.lower() == "forces":
            changes[key] = _entries(_listed(value), book)
    return _with(node, changes)


def _is_a_force(key: str, book: Rulebook) -> bool:
    names = {book.name_for(key), *vocabulary(book).could_mean("entry", key)}
    return not names.isdisjoint(book.forces)


def _listed(forces: Node) -> Node:
    cases = forces.entries if isinstance(forces, Map) else {}
    rows: list[Node] = []
    for case, own in cases.items():
        for row in own.items if isinstance(own, Seq) and own.items else (own,):
            if not isinstance(row, Map) or "case" in map(str.lower, row.entries):
                return forces
            rows.append(replace(row, entries={"case": Text(case, row.place), **row.entries}))
    return Seq(tuple(rows), forces.place) if rows else forces
