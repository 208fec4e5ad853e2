"""Lays one set of keys over another: an entry over its defaults, or a what-if over an entry."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace

import numpy as np

from is800.errors import Place
from is800.language.nodes import Map, Node, Seq, Text, from_plain, respelt, to_plain
from is800.model.build import PART_KEYS, clashes
from is800.model.displaced import with_default_forces_marked, with_lost_keys, without_held_ends
from is800.model.entry import Entry
from is800.model.joints.parts import BLOCKS
from is800.model.rows import Rows
from is800.model.section_entry import SHAPING_KEYS
from is800.model.spans.entry import LOAD_KEYS
from is800.rulebook import Rulebook

# A new section is drilled as the old one was.
HOLES = ("path_holes", "path_stagger")
_SIZES = ("diameter", "size", "throat", "thickness")


def with_defaults(own: Map, defaults: Map, book: Rulebook, rows: Rows | None = None) -> Map:
    """`own` over `defaults`. A key may displace others too, as a grade does a default yield stress."""
    if not own.entries.keys().isdisjoint(BLOCKS):
        own = with_lost_keys(_with_parts_sized(own, defaults), _parts_among(defaults), BLOCKS)
    data = without_held_ends(_laid_over(own, defaults, book, rows), defaults, book)
    return with_default_forces_marked(data, own.entries, book)


def _parts_among(data: Map) -> Map:
    return data.without(*data.entries.keys() - set(BLOCKS))


def _with_parts_sized(own: Map, defaults: Map) -> Map:
    """A joint's part that leaves its very size to the defaults takes the rest of their block too."""
    filled: dict[str, Node] = {}
    for key, part in _parts_among(own).entries.items():
        usual = defaults.entries.get(key)
        if isinstance(part, Map) and isinstance(usual, Map):
            is_sized = [not each.entries.keys().isdisjoint(_SIZES) for each in (part, usual)]
            if is_sized == [False, True] and "type" not in part.entries:
                filled[key] = replace(usual.merged(part), place=part.place)
    return Map(own.entries | filled, own.place, own.key_places) if filled else own


def _laid_over(own: Map, defaults: Map, book: Rulebook, rows: Rows | None = None) -> Map:
    defaults = _with_readings_spread(defaults, own.entries)
    chosen = own.entries.get("readings")
    keys = (*own.entries, *(chosen.entries if isinstance(chosen, Map) else ()))
    names = {book.name_for(key) or key.lower() for key in keys}
    stated = {book.name_for(key) or "" for key, node in own.entries.items() if not _is_blank(node)}
    stated |= _in_every_row(own, rows)
    names |= {other for name in stated if name in book.rules for other in book.rules[name].displaces}
    kept = defaults.without(
        *(key for key in defaults.entries if (book.name_for(key) or key.lower()) in names)
    )
    return replace(kept.merged(with_lost_keys(own, defaults)), place=own.place)


def _with_readings_spread(data: Map, overruled: Collection[str]) -> Map:
    """Each reading as a key of its own. One that is given twice stays so, to be named later."""
    if not isinstance(readings := data.entries.get("readings"), Map):
        return data
    twice = [key for key in clashes(data, readings) if key not in overruled]
    data = data.without("readings").merged(readings.without(*twice))
    left = readings.without(*readings.entries.keys() - twice)
    return data.merged(Map({"readings": left}, data.place)) if twice else data


def _is_blank(node: Node) -> bool:
    return isinstance(node, Text) and not node.text


def _in_every_row(own: Map, rows: Rows | None) -> set[str]:
    if rows is not None:
        return {name for name, column in rows.columns.items() if not np.isnan(column).any()}
    forces = own.entries.get("forces")
    typed = (
        [set(row.entries) for row in forces.items if isinstance(row, Map)] if isinstance(forces, Seq) else []
    )
    return set.intersection(*typed) if typed else set()


def changed(entry: Entry, changes: Mapping[str, object], book: Rulebook, place: Place) -> Entry:
    """A copy with these keys set, on every row too. An empty value takes a key out."""
    data = respelt(entry.data, PART_KEYS, book.quantities)
    data = _with_readings_spread(data, changes)
    new = Map(
        {key.removeprefix("section."): from_plain(value, place) for key, value in changes.items()}, place
    )
    if "section" in new.entries:
        # Sizes and properties typed for the old section say nothing about the new one.
        stale = (key for key in data.entries if key in SHAPING_KEYS or _describes_section(key, book))
        data = data.without(*stale)
        if entry.swapped and _depends_on_axes(entry):
            reason = "its forces were turned to suit the model's own section: change the section in the model"
            entry = replace(entry, blocked=(*entry.blocked, reason))
    # A span's LLT is that of the flange which uplift compresses, so its restraint stands beside it.
    spared = set() if data.entries.keys().isdisjoint(LOAD_KEYS) else {"lateral_support"}
    data = data.without(*data.entries.keys() - spared).merged(_laid_over(new, data, book))
    blank = (key for key, node in new.entries.items() if _is_blank(node))
    names = frozenset(name for key in new.entries if (name := book.name_for(key)))
    return replace(
        entry, data=replace(data.without(*blank), place=entry.data.place), changed=entry.changed | names
    )


def _depends_on_axes(entry: Entry) -> bool:
    lengths = [to_plain(node) if (node := entry.data.entries.get(key)) else None for key in ("KLz", "KLy")]
    bending = (entry.rows.columns.get(name, np.zeros(1)).any() for name in ("Mz", "My") if entry.rows)
    return entry.rows is None or any(bending) or lengths[0] != lengths[1]


def _describes_section(key: str, book: Rulebook) -> bool:
    name = book.name_for(key)
    return name is not None and name not in HOLES and book.rules[name].input == "section"
