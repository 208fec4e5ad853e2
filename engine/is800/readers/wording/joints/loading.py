"""A joint's unfactored forces, given by their type or with a load factor."""

from __future__ import annotations

from collections.abc import Callable

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Text
from is800.model.words.borrowed import Borrowed, marked
from is800.model.words.members import member_words
from is800.readers.wording.context import Context
from is800.readers.wording.problem.draft import Draft
from is800.readers.wording.problem.loading import FACTOR, loads_factored


def with_load_factor(entry: Node, read: Callable[[Node], Node], words: Context) -> Node:
    """`read` puts a joint into the program's words. The factor is then applied as it is on a member."""
    keys = entry.entries.items() if isinstance(entry, Map) else ()
    figures = {key: node for key, node in keys if isinstance(node, Text) and node.text[:2] in ("1.", "2.")}
    factors = [key for key, node in figures.items() if _is_a_factor(key, node, words)]
    if len(factors) != 1 or not isinstance(entry, Map):
        return read(entry)
    before, whole = len(words.problems), read(entry.without(*factors))
    if not isinstance(whole, Map) or len(words.problems) > before:
        return whole
    draft, node = Draft(whole, "entry", words), figures[factors[0]]
    draft.keys[FACTOR] = marked(node, Borrowed(factors[0], "the load factor", node.place))
    try:
        loads_factored(draft)
    except BadValue as fault:
        words.problems.append(fault.at(node.place, words.member))
    draft.drop(FACTOR)
    return marked(Map(draft.keys, whole.place, whole.key_places), *words.aside)


def _is_a_factor(key: str, node: Text, words: Context) -> bool:
    word = member_words(words.book).first("entry", key)
    return any(each.keys == (FACTOR,) and each.fits([node.text]) for each in (word.meanings if word else ()))
