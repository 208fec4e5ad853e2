"""The further words of a member that is typed out as a problem, known in any order of their parts."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache, cached_property, lru_cache
from itertools import product

from is800.model.words.data import parted, squeezed, words_file
from is800.model.words.keys import Meaning, Vocabulary, Word, qualifiers, vocabulary, word_from
from is800.model.words.phrases import FIGURE
from is800.model.words.units import KINDS
from is800.rulebook import Rulebook

Parts = tuple[str, ...]
# Between a key and what must yet be done with its value, as in `Mz@top`.
PENDING = "@"
# The program's keys that are not inputs of a member, by where they stand.
_OWN = {
    "entry": (
        *("id", "section", "forces", "loads", "note", "roof", "crane", "holes", "spans", "readings", "shape"),
        *("catalogue", "forces_are", "load_types"),
        *("subject", "made of", "sign convention"),
    ),
    "section": ("name", "shape", "of", "cap", "legs", "plates", "gap", "D", "B", "t", "tw", "tf"),
    "row": ("case", "at"),
    "load": ("type", "case", "udl", "point", "moment", "at", "from", "to", "on_span", "axis"),
}
_PRESUMED = {"roof", "crane", "pushed", "pulled", "area load", "named rod", "round"}
_PLACED = ("Mz", "My", "Vy", "Vz")


def parts_of(name: str) -> Parts:
    """`No. of sag rods` as number, rod, sag."""
    grammar = words_file("members")["grammar"]
    text = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|_", " ", name[:80]).lower()
    for several, one in grammar["joined"].items():
        text = re.sub(rf"\b(?:{several})\b", one, text)
    found = (_same().get(part, part) for part in re.findall(r"[^\W_]+", text))
    single = (part[:-1] if len(part) > 3 and part[-1] == "s" != part[-2] else part for part in found)
    return tuple(sorted(part for part in single if part))


@cache
def _same() -> dict[str, str]:
    own = words_file("members")["grammar"]["same"]
    short: dict[str, str] = words_file("keys")["short"]
    return short | {word: one for one, words in own.items() for word in parted(words)}


def spellings_of(word: Word) -> Iterator[str]:
    """`(lacing|batten) width` is two."""
    for spelling in word.spellings:
        pieces = (piece.split("|") for piece in re.split(r"[()]", spelling))
        yield from (" ".join("".join(choice).split()) for choice in product(*pieces))


@cache
def member_topics() -> dict[str, list[Word]]:
    def read(word: Word) -> Word:
        meanings = (replace(each, like=each.like.replace("#", FIGURE)) for each in word.meanings)
        return replace(word, meanings=tuple(meanings))

    topics = words_file("members")["topics"]
    return {topic: [read(word_from(each)) for each in words] for topic, words in topics.items()}


@cache
def _index() -> dict[tuple[str, Parts | str], Word]:
    """A name that is listed twice has the meanings of both, in their order."""
    found: dict[tuple[str, Parts | str], Word] = {}
    for word in (word for words in member_topics().values() for word in words):
        names = {name for each in spellings_of(word) for name in (parts_of(each), squeezed(each))}
        for key in product(word.scopes, names):
            old = found.get(key)
            both = old and replace(old, meanings=old.meanings + word.meanings, ask=old.ask or word.ask)
            found[key] = both or word
    return found


def _without(parts: Parts, some: Iterable[str]) -> Parts:
    return tuple(part for part in parts if part not in some)


class MemberWords(Vocabulary):
    """Nothing of its own is read until a key is met that is not the program's."""

    def __init__(self, common: Vocabulary) -> None:
        self.book, self.words, self.common = common.book, common.words, common
        self._found = {}
        self._first: dict[tuple[str, str], Word | None] = {}

    def _is_ours(self, scope: str, typed: str) -> bool:
        rule = self.book.quantities.get(typed)
        is_input = bool(rule and rule.input and rule.input != "section")
        return is_input or typed in _OWN.get(scope, ())

    def first(self, scope: str, typed: str) -> Word | None:
        """The word whose meanings are tried before the common ones."""
        if (scope, typed) not in self._first:
            word = None
            if not self._is_ours(scope, typed) or (scope, typed) in (("crane", "span"), ("roof", "pitch")):
                word = _index().get((scope, squeezed(typed)))
                word = (
                    word
                    if word and not _is_a_block(word)
                    else _qualified(scope, parts_of(typed), _index()) or word
                )
                word = word or self._placed(scope, typed) or self._between_centres(scope, typed)
            known = word and tuple(each for each in word.meanings if all(map(self._has, each.keys)))
            self._first[scope, typed] = word and replace(word, meanings=known or ())
        return self._first[scope, typed]

    def _between_centres(self, scope: str, typed: str) -> Word | None:
        """A spacing is measured between centres, whether or not it says so."""
        parts = parts_of(typed)
        is_a_spacing = "cc" in parts and {"distance", "spacing"} & {*parts} and len(parts) > 2
        if not is_a_spacing or {"clear", "bb", "back"} & {*parts} or self.common.find(scope, typed):
            return None
        return _index().get((scope, _without(parts, ("cc",))))

    def _has(self, key: str) -> bool:
        """An edition may lack a key."""
        is_ours = (
            key in self.book.quantities
            or key in ("facing", "spacing")
            or any(key in own for own in _OWN.values())
        )
        return is_ours or not key.isidentifier()

    def _placed(self, scope: str, typed: str) -> Word | None:
        """A moment or a shear with where it acts: `Mu_top`, `hogging BM`."""
        if scope not in ("entry", "row") or self.book.name_for(typed):
            return None
        parts = parts_of(typed)
        for place, names in words_file("members")["grammar"]["places"].items():
            for name in parted(names):
                own = parts_of(name)
                rest, short = _without(parts, own), squeezed(typed).removesuffix(squeezed(name))
                word = _qualified(scope, rest, self._by_parts) if set(own) <= set(parts) else None
                word = word or (self.common.find(scope, short) if short != squeezed(typed) else None)
                meanings = [m for m in word.meanings if m.keys[:1] and m.keys[0] in _PLACED] if word else []
                if word and word.is_action and word.ask and not word.meanings:
                    return word
                if word and meanings and word.is_action:
                    placed = (replace(m, keys=(f"{m.keys[0]}{PENDING}{place}",)) for m in meanings)
                    return replace(word, meanings=tuple(placed))
        return None

    @cached_property
    def _by_parts(self) -> dict[tuple[str, Parts | str], Word]:
        """The common words. Two that differ only in the order of their parts are left out."""
        found: dict[tuple[str, Parts | str], Word] = {}
        twice = set()
        named = {(scope, name): word for (scope, _), word in self.words.items() for name in word.spellings}
        parts = {name: parts_of(name) for name in {name for _, name in named}}
        for (scope, name), word in named.items():
            is_current = self.words.get((scope, squeezed(name))) is word
            if is_current and found.setdefault((scope, parts[name]), word).meanings != word.meanings:
                twice.add((scope, parts[name]))
        return {key: word for key, word in found.items() if key not in twice}

    def find(self, scope: str, typed: str) -> Word | None:
        if (scope, typed) not in self._found:
            word = self.common.find(scope, typed)
            is_new = not (word or self._is_ours(scope, typed) or self.book.name_for(typed))
            if is_new and not self.first(scope, typed) and len(parts := parts_of(typed)) > 1:
                word = _qualified(scope, parts, self._by_parts)
            self._found[scope, typed] = word
        return self._found[scope, typed]

    def could_mean(self, scope: str, typed: str, kind: str = "") -> set[str]:
        is_goal = not kind and typed in self.book.rules
        word = None if is_goal else self.first(scope, typed)
        meanings = (each for each in (word.meanings if word else ()) if each.only in ("", typed))
        fitting = (each for each in meanings if _could_fit(each, kind))
        own = {key.partition(PENDING)[0] for each in fitting for key in each.keys}
        # Under `members`, `type: tie` or `connection: welded` names no kind of joint.
        return super().could_mean(scope, typed, kind) - {"joint"} | own


def _could_fit(meaning: Meaning, kind: str) -> bool:
    """`kind` is that of a measure, or else the value itself. A meaning cannot be its own evidence."""
    if not _PRESUMED.isdisjoint(meaning.beside):
        return False
    if kind in (*KINDS, "figure", "measure"):
        return kind in (meaning.given or (kind,))
    return not kind or meaning.fits([kind])


def _is_a_block(word: Word) -> bool:
    return bool(word.meanings) and all("parts" in each.given for each in word.meanings)


def _qualified(scope: str, parts: Parts, index: dict[tuple[str, Parts | str], Word]) -> Word | None:
    whole = index.get((scope, parts))
    # `factored loads` names a block, and `factored load` a force.
    if whole and not _is_a_block(whole):
        return whole
    word = index.get((scope, _without(parts, qualifiers())))
    levels = {qualifiers().get(part, "") for part in parts} | {word.level if word else ""}
    if not word or word is whole or not word.is_action or len(levels - {""}) > 1:
        return whole
    meanings = (*(whole.meanings if whole else ()), *word.meanings)
    return replace(word, meanings=meanings, level=max(levels), is_plain=False)


@lru_cache(maxsize=16)
def member_words(book: Rulebook) -> MemberWords:
    return MemberWords(vocabulary(book))


def goal_for(typed: str, book: Rulebook, given: Iterable[str]) -> str:
    """The quantity that `eval` is asked for in other words; or what was typed."""
    if typed in book.rules or book.name_for(typed):
        return typed
    parts, beside = _without(parts_of(typed), ("design",)), set(map(squeezed, given))
    for goal in words_file("members")["goals"]:
        names = spellings_of(Word(parted(goal["words"]), (), ()))
        needs, bars = (set(map(squeezed, parted(goal.get(key, "")))) for key in ("beside", "unless"))
        if parts in map(parts_of, names) and (not needs or needs & beside) and not bars & beside:
            return next((name for name in parted(goal["is"]) if name in book.rules), typed)
    return typed
