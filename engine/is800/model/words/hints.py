"""Hints for a misspelt key. They mend a slip of the pen, and never lead to another unit or meaning."""

from __future__ import annotations

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

from is800.language.nodes import Node, Text
from is800.model.words.data import parted, squeezed, words_file
from is800.model.words.keys import vocabulary
from is800.model.words.units import figure_and_unit, kind_of_unit, unit_for
from is800.rulebook import Rulebook

# One letter makes another symbol of a word this short: Mux is not Mx, nor mo mw.
_SYMBOL = 3
_ALIKE = 0.75
_MOST_OFFERED = 12
_LOOK_ALIKES = str.maketrans({"o": "0", "γ": "gamma"})


def _parts(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name.lower())


def _shape(word: str) -> str:
    """Without the slips that leave a symbol the same: a doubled letter, or o for 0."""
    return re.sub(r"(.)\1+", r"\1", word.translate(_LOOK_ALIKES))


def _is_slip(typed: str, word: str) -> bool:
    if _shape(typed) == _shape(word):
        return True
    if len(word) <= _SYMBOL or not re.search("[aeiou]", word):
        return False
    is_alike = sorted(typed) == sorted(word) or SequenceMatcher(None, typed, word).ratio() >= _ALIKE
    return is_alike and typed[0] == word[0] and abs(len(typed) - len(word)) <= 2


def _is_meant(typed: str, name: str) -> bool:
    ours, theirs = _parts(name), _parts(typed[:80])
    if _shape("".join(ours)) == _shape("".join(theirs)):
        return True
    # A name that lacks only its axis is offered with each.
    ours = ours[:-1] if len(ours) == len(theirs) + 1 and ours[-1] in ("z", "y") else ours
    return len(ours) == len(theirs) and all(map(_is_slip, theirs, ours))


def unit_of(node: Node | None) -> str:
    parts = figure_and_unit(node.text) if isinstance(node, Text) else None
    return parts[1] if parts else ""


def fits(name: str, unit: str, book: Rulebook) -> bool:
    """Whether a value in this unit could be that of the key."""
    rule = book.quantities.get(name)
    return not (unit and rule) or (rule.type.kind == "number" and bool(unit_for(unit, rule.unit.text)))


def hint(typed: str, names: Iterable[str], book: Rulebook, unit: str = "", scope: str = "entry") -> str:
    """A "Did you mean", or nothing. `unit` is that of the value, if it has one."""
    close = [name for name in names if _is_meant(typed, name) and fits(name, unit, book)]
    if not close:
        words = (word for (where, _), word in vocabulary(book).words.items() if where == scope)
        close = [
            "_".join(spelling.split())
            for word in words
            if any(fits(key, unit, book) for each in word.meanings for key in each.keys)
            for spelling in word.spellings
            if len(squeezed(spelling)) > _SYMBOL
            and squeezed(spelling) != squeezed(typed)
            and _is_meant(typed, spelling)
        ]
    listed = " or ".join(f"'{name}'" for name in list(dict.fromkeys(close))[:3])
    return listed and f"Did you mean {listed}?"


def keys_in_unit(unit: str, subject: str, book: Rulebook) -> str:
    """What to offer for a key that is like no other: the keys that could take its value."""
    every = "'is800 inputs' lists every key."
    if not unit:
        return every
    fed = book.feeds(subject)
    if forces := [name for name in book.forces if name in fed and fits(name, unit, book)]:
        return f"The forces in {unit} are {', '.join(forces)}; {every}"
    names = [name for name, rule in book.quantities.items() if rule.role == "input" and name in fed]
    if subject == "member" and (usual := words_file("members")["usual"].get(kind_of_unit(unit))):
        names = [
            name for name in parted(usual) if name in book.quantities or vocabulary(book).find("entry", name)
        ]
    names = [name for name in names if fits(name, unit, book)]
    is_short = 0 < len(names) <= _MOST_OFFERED
    return f"Keys in {unit} include {', '.join(names)}; {every}" if is_short else every
