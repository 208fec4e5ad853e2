"""Marks the words that rule a value out, where the entry leaves that value to a default or a what-if."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from is800.language.nodes import Map, Node, Text
from is800.model.words.borrowed import Borrowed, N, borrowed_in, marked, marks_of
from is800.model.words.data import squeezed
from is800.model.words.implied import implied, implying, values_for
from is800.rulebook import Rulebook

_OF_A_KIND = ("type", "kind", "member", "role", "function", "use")


def with_implied(entry: N, book: Rulebook) -> N:
    """`entry` is in the program's words, and has no defaults yet."""
    if not isinstance(entry, Map):
        return entry
    found: dict[str, Node] = {}
    for key, node in entry.entries.items():
        if words := _marks(entry, book.name_for(key) or key.lower(), node, book):
            found[key] = marked(node, *words)
    whole = replace(entry, entries=entry.entries | found) if found else entry
    return marked(whole, *words) if (words := _marks(entry, "", entry, book)) else whole


def is_a_kind(note: Text) -> bool:
    """Whether a note was typed as the member's kind."""
    return any(squeezed(word.typed).endswith(_OF_A_KIND) for word in marks_of(note))


def _typed(key: str, node: Node) -> Iterator[str]:
    if not key:
        yield from (word.meant for word in marks_of(node))
    elif key == "note":
        # Only a member's kind counts here. Free text is searched elsewhere.
        if isinstance(node, Text) and is_a_kind(node):
            yield node.text
    else:
        yield from (word.typed for word in borrowed_in(node))
        # The rules know some of these words as choices.
        inner = node.entries.items() if isinstance(node, Map) else [(key, node)]
        yield from (n.text for k, n in inner if k.lower() in ("type", "fastener") and isinstance(n, Text))


def _marks(entry: Map, key: str, node: Node, book: Rulebook) -> list[Borrowed]:
    found = []
    for typed, name in dict.fromkeys(each for text in _typed(key, node) for each in implying(key, text)):
        own = implied(name)
        is_settled = any(all(values_for(entry, key, each, book)) for each in (*own.holds, *own.needs))
        if own.always or not is_settled:
            found.append(
                Borrowed(typed, f"a word that {own.means}", node.place, is_plain=True, implies=(name, key))
            )
    return found
