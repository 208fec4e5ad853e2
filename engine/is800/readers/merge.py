"""Joins what several files and sheets say about the same member."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from is800.errors import BadValue, Problem
from is800.language.nodes import Map, Node, Text, to_plain
from is800.model.displaced import with_replaced_noted
from is800.model.entry import Entry
from is800.model.overrides import changed, with_defaults
from is800.model.rows import Rows
from is800.rulebook import Rulebook


def merged(
    whole: Sequence[Entry],
    tabled: Sequence[Sequence[Entry]],
    defaults: Sequence[Map],
    book: Rulebook,
    problems: list[Problem],
) -> list[Entry]:
    """`whole` are from YAML files and other programs; `tabled` has the entries of each table.

    Tables add to each other and must agree. What the user typed overrides an import.
    """
    entries: dict[str, Entry] = {}
    # A YAML member's defaults are set aside, to go beneath whatever the other sources say.
    shared = {id(node) for own in defaults for node in own.entries.values()}
    others = (
        {_mark(entry.id) for table in (*tabled, [e for e in whole if e.imported]) for entry in table}
        if shared
        else set()
    )
    beneath: dict[str, Map] = {}
    for entry in sorted(whole, key=lambda entry: not entry.imported):
        if not entry.imported and _mark(entry.id) in others:
            keys = [key for key, node in entry.data.entries.items() if id(node) in shared]
            beneath[entry.id] = entry.data.without(*entry.data.entries.keys() - keys)
            entry.data = entry.data.without(*keys)
        known = entries.setdefault(entry.id, entry)
        if known.imported and not entry.imported:
            entries[entry.id] = _joined(known, entry, book, problems)
        elif known is not entry:
            cure = "Give each its own id, or check the files one at a time."
            problems.append(
                Problem(entry.data.place, f"this id is already used in {known.data.place}", cure, entry.id)
            )
    for table in tabled:
        own = {entry.id for entry in table} if entries else set()
        spellings: dict[str, list[str]] = {}
        for name in entries:
            spellings.setdefault(_mark(name), []).append(name)
        for entry in table:
            name = entry.id
            near = spellings.get(_mark(name), []) if spellings and name not in entries else []
            alike = [each for each in near if each.lower() == name.lower()] or [
                each for each in near if not (_has_section(entry) and _has_section(entries[each]))
            ]
            if len(alike) == 1 and alike[0] not in own:
                name = alike[0]
            entries[name] = _joined(entries[name], entry, book, problems) if name in entries else entry
    for name, usual in beneath.items():
        entries[name].data = with_defaults(entries[name].data, usual, book, entries[name].rows)
    return list(entries.values())


def _mark(name: str) -> str:
    """C-1 and c 1 are C1, but B1-1 is not B11."""
    return name.lower() if name.isalnum() else re.sub(r"(?<=[a-z])[-_. ]+(?=[0-9])", "", name.lower())


def _has_section(entry: Entry) -> bool:
    return not entry.data.entries.keys().isdisjoint(("section", "shape"))


def _joined(known: Entry, more: Entry, book: Rulebook, problems: list[Problem]) -> Entry:
    if known.swapped and more.rows is not None and more.in_local_axes:
        listing = more.listing and replace(more.listing, sense=-more.listing.sense)
        more = replace(more, rows=_turned(more.rows), listing=listing)
    if known.imported:
        data = with_replaced_noted(known, changed(known, more.data.entries, book, more.data.place), more.data)
    else:
        data = replace(known, data=_agreed(known, more, book, problems))
        problems += [*_overridden(known, more, book), *_overridden(more, known, book)]
    has_rows = [entry.rows for entry in (known, more) if entry.rows is not None]
    return replace(
        data,
        rows=has_rows[0].joined(has_rows[1]) if len(has_rows) == 2 else next(iter(has_rows), None),
        changed=data.changed - set(more.rows.columns if data.changed and more.rows else ()),
        units=more.units | known.units,
        groups=tuple(dict.fromkeys((*known.groups, *more.groups))),
        blocked=(*known.blocked, *more.blocked),
        not_used=(*known.not_used, *more.not_used),
        lone_loads=(*known.lone_loads, *more.lone_loads),
        unchosen=(*known.unchosen, *more.unchosen),
        headed={**known.headed, **more.headed},
        notes=(*known.notes, *more.notes),
        borrowed=(*known.borrowed, *more.borrowed),
        forces_from=more.forces_from if known.forces_from == "given" else known.forces_from,
        listing=known.listing.joined(more.listing)
        if known.listing and more.listing
        else known.listing or more.listing,
    )


def _turned(rows: Rows) -> Rows:
    """STAAD.Pro's local forces, for a section whose major axis is its local y. Mz has been reversed."""
    other = {"Vy": ("Vz", 1), "Vz": ("Vy", 1), "Mz": ("My", -1), "My": ("Mz", -1)}
    moved = {name: (*other.get(name, (name, 1)), column) for name, column in rows.columns.items()}
    return replace(rows, columns={name: sign * column for name, sign, column in moved.values()})


def _overridden(one: Entry, other: Entry, book: Rulebook) -> Iterator[Problem]:
    """What one table gives for a member, and the other for every one of its rows."""
    if other.rows is not None and one.rows is None:
        for key, node in one.data.entries.items():
            column = other.rows.columns.get(book.name_for(key) or "")
            if column is not None and not np.isnan(column).any():
                cause = f"{key} is also given, row by row, in {other.rows.source}"
                yield Problem(node.place, cause, "Keep one of them.", one.id)


def _agreed(known: Entry, more: Entry, book: Rulebook, problems: list[Problem]) -> Map:
    if not more.data.entries:
        return known.data
    keys = {book.name_for(key) or key.lower(): key for key in known.data.entries}
    fresh = dict(more.data.entries)
    for name in fresh.keys() & keys.keys():
        first, second = known.data.entries[keys[name]], fresh.pop(name)
        if name == "load_types" and isinstance(first, Map) and isinstance(second, Map):
            fresh[keys[name]] = first.merged(second)
            for case in first.entries.keys() & second.entries.keys():
                if not _same("", first.entries[case], second.entries[case], book):
                    cause = f"case '{case}' has another load type in {first.entries[case].place}"
                    problems.append(
                        Problem(second.entries[case].place, cause, "Give each case one type.", more.id)
                    )
        elif not _same(name, first, second, book):
            cause = f"{name} differs from the one given in {first.place}"
            cure = "Keep one of them. If these are two members, give each its own id."
            problems.append(Problem(second.place, cause, cure, more.id))
    data = known.data.merged(Map(fresh, more.data.place))
    return data if known.data.entries else replace(data, place=more.data.place)


def _same(name: str, one: Node, other: Node, book: Rulebook) -> bool:
    if not isinstance(one, Text) or not isinstance(other, Text):
        return to_plain(one) == to_plain(other)
    if name in book.quantities:
        try:
            return book.quantities[name].read(one.text) == book.quantities[name].read(other.text)
        except BadValue:
            pass
    return "".join(one.text.lower().split()) == "".join(other.text.lower().split())
