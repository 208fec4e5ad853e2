"""A file that is laid out in another way: one entry alone, entries under their marks, `code: IS 800:1984`."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Seq, Text, leaves, to_plain
from is800.model.words.borrowed import Borrowed, marked
from is800.model.words.data import squeezed, words_file
from is800.model.words.keys import vocabulary
from is800.model.words.members import member_words
from is800.model.words.phrases import read_phrase
from is800.model.words.units import kind_of
from is800.readers.members_yaml import KEYS
from is800.rulebook import Rulebook

_LISTS = ("members", "connections")
_OF_THE_FILE = (*KEYS, "axial")
_ANY_JOINT = ("joint", "connection")
_KIND = "member kind"
_ACTIONS = ("force", "moment", "line load")
_STEEL = {"steel", "fy", "fu"}


def with_edition_named(root: Map) -> Map:
    names = ("edition", "code", "designcode", "standard", "iscode")
    keys = [key for key in root.entries if squeezed(key) in names]
    node = root.entries[keys[0]] if len(keys) == 1 else None
    if not isinstance(node, Text) or (keys[0] == "edition" and node.text.startswith("is800-")):
        return root
    for match, edition in words_file("members")["editions"].items():
        if re.fullmatch(match, squeezed(node.text)):
            return root.without(keys[0]).merged(Map({"edition": Text(edition, node.place)}, root.place))
    return root


def with_entries_listed(root: Map, book: Rulebook) -> Map:
    others = {key: node for key, node in root.entries.items() if key.lower() not in _OF_THE_FILE}
    found = {key: node for key, node in root.entries.items() if key not in others}
    if _is_an_entry(loose := Map(others, root.place, root.key_places), book):
        if not found.keys().isdisjoint(_LISTS):
            return root
        if isinstance(axial := found.get("axial"), Text) and axial.text.lstrip("+-")[:1].isdigit():
            others["axial"] = found.pop("axial")
        is_joint = any(squeezed(key) in ("joint", "jointtype", "connectiontype") for key in others)
        found[_LISTS[is_joint]], others = loose, {}
    for key, node in list(others.items()):
        kind, listed = _kind_named(key, book)
        # A project file has its own use for `columns`.
        items = _listed(node, book) if kind and (key != "columns" or isinstance(node, Seq)) else ()
        if kind and items and all(isinstance(item, Map) and _has_a_figure(item) for item in items):
            typed = tuple(_of_kind(item, kind, key, listed) for item in items)
            found[listed] = Seq((*_listed(found.get(listed), book), *typed), others.pop(key).place)
    shared = {k: n for k, n in others.items() if _STEEL & vocabulary(book).could_mean("entry", k)}
    if shared and not found.keys().isdisjoint(_LISTS) and "defaults" not in found:
        found["defaults"] = Map({key: others.pop(key) for key in shared}, root.place)
    for key in found.keys() & _LISTS:
        items = _listed(found[key], book)
        is_nameless = len(items) == 1 and "id" not in getattr(items[0], "entries", ("id",))
        if is_nameless and not (key == "members" and _is_marked(items[0], book)):
            items = (_with_id(items[0], key.removesuffix("s").capitalize(), book),)
        found[key] = Seq(items, found[key].place) if items else found[key]
    return replace(root, entries=found | others)


def _kind_named(key: str, book: Rulebook) -> tuple[str, str]:
    """Whatever could be a member's kind, or a joint's, with the list that it belongs to."""
    name = " ".join(key[:80].replace("_", " ").lower().split())
    word = member_words(book).first("entry", _KIND)
    for each in (name, name.removesuffix("s")):
        if each == "member" or (word and any(own.like and own.fits([each]) for own in word.meanings)):
            return each, "members"
    if re.fullmatch(
        words_file("members")["joints"], name := name if " with " in name else name.removesuffix("s")
    ):
        with suppress(BadValue):
            if name in _ANY_JOINT or "=" in read_phrase("joint", name):
                return name, "connections"
    return "", ""


def _is_an_entry(node: Node, book: Rulebook) -> bool:
    """A project file's mapping of columns has such keys too, but no figures."""
    entries = node.entries if isinstance(node, Map) else {}
    names = (
        member_words(book).could_mean("entry", key) for key, each in entries.items() if isinstance(each, Text)
    )
    return any(map(_has_a_figure, entries.values())) and (
        not entries.keys().isdisjoint(("section", "web", "id"))
        or isinstance(entries.get("joint"), Text)
        or any(each & {"section", "size", "length"} for each in names)
        or any(isinstance(each, Text) and kind_of(each.text) in _ACTIONS for each in entries.values())
    )


def _is_marked(member: Node, book: Rulebook) -> bool:
    """`member: 12` is its id, and `member: tie` is not."""
    for key, node in getattr(member, "entries", {}).items():
        word = member_words(book).first("entry", key) if isinstance(node, Text) else None
        fitting = [each.keys for each in word.meanings if each.fits([node.text.strip()])] if word else []
        if fitting[:1] == [("id",)]:
            return True
    return False


def _has_a_figure(node: Node) -> bool:
    return any(own.text.lstrip("+-")[:1].isdigit() for _, own in leaves(node))


def _listed(node: Node | None, book: Rulebook) -> tuple[Node, ...]:
    """A list; one entry; or entries under their marks."""
    if not isinstance(node, Map):
        return node.items if isinstance(node, Seq) else ()
    if "section" not in node.entries and all(_is_an_entry(each, book) for each in node.entries.values()):
        return tuple(_with_id(each, mark, book, is_mark=True) for mark, each in node.entries.items())
    return (node,)


def _with_id(entry: Node, name: str, book: Rulebook, *, is_mark: bool = False) -> Node:
    if not isinstance(entry, Map) or "id" in entry.entries:
        return entry
    if not is_mark and any("id" in vocabulary(book).could_mean("entry", key) for key in entry.entries):
        return entry
    return replace(entry, entries={"id": Text(name, entry.place), **entry.entries})


def _of_kind(entry: Node, kind: str, typed: str, listed: str) -> Node:
    """What stands under `column:` is a column."""
    key = _KIND if listed == "members" else "joint"
    if not isinstance(entry, Map) or kind in ("member", *_ANY_JOINT) or key in entry.entries:
        return entry
    if key == "joint":
        # `type: double cover` under `butt joint:` says more of the same.
        more = [
            k for k, node in entry.entries.items() if k.lower() in ("type", "kind") and isinstance(node, Text)
        ]
        kind = " ".join((*(str(to_plain(entry.entries[k])) for k in more), kind))
        entry = entry.without(*more)
    said = marked(Text(kind, entry.place), Borrowed(typed, listed, entry.place, is_plain=True))
    return replace(entry, entries={**entry.entries, key: said})
