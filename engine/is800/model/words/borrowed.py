"""The record of how a borrowed word was read. It travels with the value, in its place."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

from is800.errors import Place
from is800.language.nodes import Map, Node, Seq, Text

N = TypeVar("N", Text, Seq, Map, Node)


@dataclass(frozen=True, slots=True)
class Borrowed:
    typed: str
    meant: str
    place: Place
    # "factored" or "working", where the name says so.
    level: str = ""
    # Inputs that would put this reading in doubt, and what is then asked.
    without: tuple[str, ...] = ()
    ask: str = ""
    # So usual that only the JSON tells of it.
    is_plain: bool = False
    # It is an axial force whose sense was found from its sign or its mark.
    is_signed: bool = False
    # Why no check reads it, for a datum that is accepted and set aside.
    unused: str = ""
    # For a word that rules values out: its name in clauses/words/implied.yaml, and the key above it.
    implies: tuple[str, ...] = ()

    def __str__(self) -> str:
        return f"'{self.typed}' as {self.meant}"

    def to_json(self) -> dict[str, str]:
        return {"typed": self.typed, "as": self.meant, "place": str(self.place)}


@dataclass(frozen=True, slots=True)
class _Marked(Place):
    words: tuple[Borrowed, ...] = ()


def marks_of(node: Node) -> tuple[Borrowed, ...]:
    return node.place.words if isinstance(node.place, _Marked) else ()


def plain_place(node: Node) -> Place:
    at = node.place
    return Place(at.file, at.line, at.sheet, at.note)


def marked(node: N, *words: Borrowed) -> N:
    at = node.place
    return replace(node, place=_Marked(at.file, at.line, at.sheet, at.note, (*marks_of(node), *words)))


def borrowed_in(node: Node) -> Iterator[Borrowed]:
    """Only values that are still there are told of, and so not a default that gave way."""
    yield from marks_of(node)
    if not isinstance(node, Text):
        for inner in node.entries.values() if isinstance(node, Map) else node.items:
            if not isinstance(inner, Text) or isinstance(inner.place, _Marked):
                yield from borrowed_in(inner)


def read_as(words: Iterable[Borrowed]) -> list[str]:
    """One sentence for them all, or none."""
    said = dict.fromkeys(str(word) for word in words if not word.is_plain)
    return [f"Read {'; '.join(said)}."] if said else []
