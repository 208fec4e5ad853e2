"""A what-if on a datum from which other keys were worked out, such as `wu` or a braced span."""

from __future__ import annotations

from dataclasses import replace

from is800.errors import Problem
from is800.language.nodes import Map, Node, Text, to_plain
from is800.model.entry import Entry, Statement, unused_words
from is800.model.overrides import changed
from is800.model.words.data import squeezed
from is800.model.words.members import PENDING
from is800.readers.wording.entries import Translator
from is800.readers.wording.implied import with_implied
from is800.readers.wording.loads import SPAN_LOAD
from is800.rulebook import Rulebook

# Keys of the program's own from which others may have been worked out.
_SOURCES = {
    "length",
    "bearing_length",
    "truss_spacing",
    "tie_span",
    "tied_by",
    "lacing_angle",
    "gusset_thickness",
}
# Data that make a moment of these keys, or turn it.
_FEEDS = {"lever": {"compression", "tension", "forces", "loads"}, "axis": {"Mz", "Vy"}}


def restated(
    entry: Entry, changes: Map, book: Rulebook, problems: list[Problem], has_joints: bool
) -> tuple[Entry, Map]:
    """The member as if it had been typed with these changes, and those that are yet to be made."""
    if entry.subject != "member" or entry.rows is not None:
        return entry, changes
    old = entry.stated or Statement(entry.data)
    words = _translator(entry, old, book, [], changes)
    # An empty value takes out what was typed under that word.
    typed = {squeezed(key): node for key, node in old.typed.entries.items()}
    meant = {
        key: words.names_for(key, node if to_plain(node) else typed.get(squeezed(key), node))
        for key, node in changes.entries.items()
    }
    derived = [
        key
        for key, names in meant.items()
        if any(PENDING in name or name.startswith(SPAN_LOAD) for name in names)
        and not (has_joints and any(name.startswith(("bolt", "weld")) for name in names))
    ]
    given = (words.names_for(*pair) for pair in old.typed.entries.items())
    sources = _SOURCES.intersection(name for names in meant.values() for name in names if entry.stated)
    sources = sources and sources.intersection(name for names in given for name in names)
    pairs = old.typed.entries.items() if entry.stated else ()
    for name in (name for pair in pairs for name in words.names_for(*pair)):
        sources |= _FEEDS.get(name.partition(PENDING)[0], set())
    followed = [key for key in meant if sources.intersection(meant[key]) and to_plain(changes.entries[key])]
    if not derived and not followed:
        return entry, changes
    new = replace(old, changes=(*old.changes, changes.without(*meant.keys() - {*derived, *followed})))
    known: list[Problem] = []
    faults: list[Problem] = []
    before, after = _read(entry, old, book, known), _read(entry, new, book, faults)
    problems += [fault for fault in faults if fault not in known]
    if faults:
        return entry, changes.without(*derived)
    gone = {key: Text("", changes.place) for key in before.entries if key not in after.entries}
    moved = {key: node for key, node in after.entries.items() if not _is_in(before, key, node)}
    unused = (*(each for each in entry.not_used if each not in unused_words(before)), *unused_words(after))
    entry = changed(entry, {**gone, **moved}, book, changes.place)
    # A value that stays must not tell of words that have gone.
    kept = [key for key, node in after.entries.items() if _is_in(entry.data, key, node)]
    data = entry.data.merged(Map({key: after.entries[key] for key in kept}, after.place))
    spent = [key for key in followed if after.entries.keys().isdisjoint(meant[key])]
    return replace(entry, data=data, stated=new, not_used=unused), changes.without(*derived, *spent)


def _is_in(data: Map, key: str, node: Node) -> bool:
    return key in data.entries and to_plain(data.entries[key]) == to_plain(node)


def _translator(
    entry: Entry, said: Statement, book: Rulebook, faults: list[Problem], *more: Map
) -> Translator:
    own = said.typed
    for changes in (*said.changes, *more):
        own = own.merged(changes)
    words = Translator(book, faults, (own, *said.defaults), [("subject", "member")], said.positive, entry.id)
    words.beneath, words.is_whole, words.changes = said.beneath, True, said.changes
    return words


def _read(entry: Entry, said: Statement, book: Rulebook, faults: list[Problem]) -> Map:
    found = _translator(entry, said, book, faults).entry(said.typed)
    return with_implied(found, book) if isinstance(found, Map) else said.typed
