"""A whole YAML input, a what-if, or the facts of `eval`, in the program's own words."""

from __future__ import annotations

from dataclasses import replace

from is800.errors import InputError, Problem
from is800.language.nodes import Map, Node, Seq, Text, respelt
from is800.model.entry import Reworded, Statement
from is800.model.member import UNIT_KINDS
from is800.model.words.keys import vocabulary
from is800.model.words.units import KINDS, unit_for
from is800.readers.headings import positive_sense
from is800.readers.wording.entries import Translator
from is800.readers.wording.implied import with_implied
from is800.readers.wording.outline import with_edition_named, with_entries_listed
from is800.rulebook import Rulebook

_LISTS = {"members": "member", "connections": "connection"}


def _items(node: Node | None) -> tuple[Node, ...]:
    return node.items if isinstance(node, Seq) else (node,) if isinstance(node, Map) else ()


def _text(node: Node | None, key: str) -> str:
    entries = node.entries if isinstance(node, Map) else {}
    found = next((each for name, each in entries.items() if name.lower() == key), None)
    return found.text.strip() if isinstance(found, Text) else ""


def file_in_our_words(root: Map, book: Rulebook, problems: list[Problem]) -> Map:
    root = respelt(root, (*_LISTS, "defaults", "assign", "units"))
    root = with_entries_listed(with_edition_named(root), book)
    found = dict(root.entries)
    for key in root.entries:
        word = vocabulary(book).find("file", key)
        if word and (meant := word.meanings[0].keys[0]) not in found:
            found[meant] = found.pop(key)
    positive, defaults = positive_sense(_text(root, "axial")), _items(found.get("defaults"))
    everything = [item for key in _LISTS for item in _items(found.get(key))]
    shared = (key for each in defaults for key in getattr(each, "entries", ()))
    beneath = {name for key in shared for name in vocabulary(book).could_mean("entry", key)}
    marks = {_text(item, "id") for item in _items(found.get("members"))} if "connections" in found else ()

    def translator(subject: str, item: Node) -> Translator:
        more = [("subject", subject)]
        words = Translator(book, problems, (item, *defaults), more, positive, _text(item, "id") or None)
        words.beneath, words.is_whole = beneath, True
        return words

    def member(item: Node) -> Node:
        read = translator("member", item).entry(item)
        if read is item or not (isinstance(item, Map) and isinstance(read := with_implied(read, book), Map)):
            return read
        stated = Statement(item, defaults, frozenset(beneath), positive)
        return Reworded(read.entries, read.place, read.key_places, stated)

    def joint(item: Node) -> Node:
        # A check of members alone does without this.
        from is800.readers.wording.joints.loading import with_load_factor
        from is800.readers.wording.joints.reading import read_joint

        def shared(own: Node) -> Node:
            return translator("connection", own).entry(own)

        def read(own: Node) -> Node:
            return read_joint(
                own, defaults, vocabulary(book), beneath, marks, bool(positive), problems, shared
            )

        return with_implied(with_load_factor(item, read, translator("connection", item)), book)

    for key, read in (("members", member), ("connections", joint)):
        items = list(map(read, _items(found.get(key))))
        if items:
            found[key] = Seq(tuple(items), found[key].place)
    if defaults:
        more = [("subject", subject) for key, subject in _LISTS.items() if key in found]
        words = Translator(book, problems, (*defaults, *everything), more, positive)
        found["defaults"] = with_implied(words.entry(found["defaults"]), book)
    if assigned := _items(found.get("assign")):
        items = [Translator(book, problems, (item,), (), positive).entry(item) for item in assigned]
        found["assign"] = Seq(tuple(with_implied(item, book) for item in items), found["assign"].place)
    if isinstance(units := found.get("units"), Map):
        found["units"] = replace(units, entries={k: _unit(k, node) for k, node in units.entries.items()})
    return replace(root, entries=found)


def _unit(kind: str, node: Node) -> Node:
    if not isinstance(node, Text) or kind.lower() not in UNIT_KINDS:
        return node
    return Text(unit_for(node.text, KINDS.get(kind.lower(), KINDS["length"])) or node.text, node.place)


def facts_in_our_words(facts: Map, goal: str, book: Rulebook) -> Map:
    problems: list[Problem] = []
    is_of_a_member = goal not in book.feeds("connection") or goal in book.feeds("member")
    is_of_a_member &= "joint" not in facts.entries
    words = Translator(book, problems, (facts,), [(goal, ""), *[("subject", "member")] * is_of_a_member])
    words.beneath, words.is_whole = (), True
    found = words.entry(facts)
    if problems:
        raise InputError(*problems)
    return found if isinstance(found, Map) else facts
