"""Holds back an entry in which a word, such as `black` for its bolts, is belied by a value that is used."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import suppress

import numpy as np

from is800.errors import BadValue, Place
from is800.language.nodes import Map, Text
from is800.model.member import Member
from is800.model.words.borrowed import marks_of
from is800.model.words.data import parted
from is800.model.words.implied import Implied, implied, implying, values_for


def question_implied(member: Member, entry: Map, unlined: Collection[str]) -> None:
    """`unlined` are the user's inputs that have no lines. A remedy that is tried names its value itself."""
    for typed, what, key in _words(member, entry):
        own = implied(what)
        if not all(_is_so(member, entry, key, *each) for each in own.when.items()):
            continue
        faults = [
            f"{name} is {text} ({place})"
            for name, allowed in own.holds.items()
            for text, place in _used(member, entry, key, name)
            if (place.line or place.file in unlined) and not _agrees(member, name, text, allowed)
        ]
        if faults or _lacks(member, entry, key, own):
            reason = f"'{typed}' {own.means}, but {faults[0] if faults else 'nothing is given for that'}"
            if (reason := f"{reason}. {own.cure}") not in member.blocked:
                member.blocked.append(reason)


def _words(member: Member, entry: Map) -> Iterator[tuple[str, ...]]:
    yield from ((word.typed, *word.implies) for word in member.borrowed if word.implies)
    # The rules read a grade's quality themselves, so nothing has marked it.
    if member.values.get("notch_tough") and isinstance(steel := entry.entries.get("steel"), Text):
        for text in (steel.text, *(word.typed for word in marks_of(steel))):
            yield from ((*each, "steel") for each in implying("quality", text))


def _used(member: Member, entry: Map, key: str, name: str) -> Iterator[tuple[str, Place]]:
    if name not in member.book.quantities:
        return
    # A what-if on the whole entry overrides its blocks.
    whole = entry.without(*(k for k, n in entry.entries.items() if isinstance(n, Map)))
    for node in values_for(whole if name in member.entry.changed else entry, key, name, member.book):
        if isinstance(node, Text):
            yield node.text, node.place
        elif isinstance(value := member.values.get(name), str) and name in member.origins:
            # A joint has this from its member.
            yield value, member.origins[name]


def _agrees(member: Member, name: str, text: str, allowed: str) -> bool:
    rule = member.book.quantities[name]
    with suppress(BadValue):
        value = rule.read(text)
        for each in parted(allowed):
            # An edition may lack a choice.
            with suppress(BadValue):
                most = rule.read(each)
                if value == most or (isinstance(value, float) and isinstance(most, float) and value < most):
                    return True
    return False


def _is_so(member: Member, entry: Map, key: str, name: str, choices: str) -> bool:
    return any(
        not choices or _agrees(member, name, text, choices) for text, _ in _used(member, entry, key, name)
    )


def _lacks(member: Member, entry: Map, key: str, own: Implied) -> bool:
    return bool(own.needs) and not any(
        any(values_for(entry, key, name, member.book))
        or (name in member.book.forces and np.nan_to_num(member.rows.columns.get(name, 0.0)).any())
        for name in own.needs
    )
