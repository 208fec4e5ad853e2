"""Words that give no value but rule some out, as `black` does class 8.8. See clauses/words/implied.yaml."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache

from is800.language.nodes import Map, Node
from is800.model.words.data import parted, words_file
from is800.model.words.phrases import pattern
from is800.rulebook import Rulebook


@dataclass(frozen=True, slots=True)
class Implied:
    holds: Mapping[str, str]
    needs: tuple[str, ...]
    when: Mapping[str, str]
    always: bool
    means: str
    cure: str


@cache
def implied(name: str) -> Implied:
    own = words_file("implied")["words"][name]
    needs = parted(own.get("needs", ""))
    return Implied(
        own.get("holds", {}), needs, own.get("when", {}), "always" in own, own["means"], own["cure"]
    )


@lru_cache(maxsize=4096)
def implying(key: str, typed: str) -> tuple[tuple[str, str], ...]:
    """Each such word in what was typed under this key, with the name of what it implies."""
    text = typed[:200].replace("_", " ")
    return tuple(
        (found[0], name)
        for name, own in words_file("implied")["words"].items()
        if pattern(own["under"]).fullmatch(key)
        and (found := pattern(rf"\b(?:{own['says']})\b").search(text))
        and not ("unless" in own and pattern(own["unless"]).search(text))
    )


def values_for(entry: Map, key: str, name: str, book: Rulebook) -> list[Node | None]:
    """What gives a quantity to the block under `key`; or, if that is none, to each block that can have it."""
    own = words_file("implied")["blocks"].get(name, {})

    def within(block: Map, *short: str) -> Node | None:
        keys = block.entries.items()
        return next((n for k, n in keys if k.lower() in (name, *short) or book.name_for(k) == name), None)

    blocks = {k: node for k, node in entry.entries.items() if isinstance(node, Map)}
    others = [node for k, node in blocks.items() if k.lower().endswith(parted(own.get("in", "")))]
    found = [
        within(each, *parted(own.get("as", ""))) for each in ([blocks[key]] if key in blocks else others)
    ]
    return [node or within(entry) for node in found or [None]]
