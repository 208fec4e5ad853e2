"""What another name for a key means, going by its value and its neighbours."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache
from typing import Any

from is800.errors import BadValue, InputError, Problem, nearest
from is800.model.words.data import parted, squeezed, words_file
from is800.model.words.phrases import phrases, read_phrase
from is800.model.words.units import KINDS
from is800.rulebook import Rulebook

# A signed force, which becomes compression or tension.
AXIAL = "axial force"
_FORCE_SCOPES = ("entry", "row", "load")
_INPUT_SCOPES = ("entry", "row", "section", "bolts", "welds")
_OF = re.compile(r"(.+?)[ _]of[ _](?:the[ _])?(.+?)s?", re.IGNORECASE)
# Anything so short is a symbol, which is listed if it is known.
_LONGEST_SYMBOL = 4
_NOT_TOPICS = ("qualifiers", "short", "axes", "senses", "symbols", "neighbours")
_PART = re.compile(r"[^\W\d_]+")


@dataclass(frozen=True, slots=True)
class Meaning:
    """See clauses/words/keys/1-grammar.yaml. With no `keys`, the word is asked about."""

    keys: tuple[str, ...]
    given: tuple[str, ...] = ()
    beside: tuple[str, ...] = ()
    unless: tuple[str, ...] = ()
    without: tuple[str, ...] = ()
    only: str = ""
    adds: Mapping[str, str] = field(default_factory=dict)
    known: bool = False
    values: Mapping[str, str] = field(default_factory=dict)
    like: str = ""
    such_as: str = ""
    gives: str = ""
    also: Mapping[str, str] = field(default_factory=dict)
    unused: str = ""
    says: str = ""

    def fits(self, texts: Collection[str]) -> bool:
        return not self.like or (bool(texts) and all(re.fullmatch(self.like, t, re.I) for t in texts))


@dataclass(frozen=True, slots=True)
class Word:
    spellings: tuple[str, ...]
    scopes: tuple[str, ...]
    meanings: tuple[Meaning, ...]
    ask: str = ""
    level: str = ""
    is_action: bool = False
    is_plain: bool = False

    def meanings_for(
        self, typed: str, kinds: Collection[str], around: Neighbours, texts: Collection[str] = ()
    ) -> list[Meaning]:
        """Those whose conditions hold, the first of which is meant."""
        return [
            each
            for each in self.meanings
            if (not each.given or any(kind in each.given for kind in kinds))
            and each.fits(texts)
            and each.only in ("", typed)
            and all(around.has(group, typed) for group in each.beside)
            and not any(around.has(group, typed) for group in each.unless)
        ]


def _meaning(data: str | dict[str, Any]) -> Meaning:
    if isinstance(data, str):
        return Meaning(parted(data))
    lists = (parted(data.get(key, "")) for key in ("is", "given", "beside", "unless", "without"))
    keys, given, beside, unless, without = lists
    only, adds, values = data.get("only", ""), data.get("adds", {}), data.get("values", {})
    like, such_as, gives = (data.get(key, "") for key in ("like", "such as", "gives"))
    plain = Meaning(keys, given, beside, unless, without, only, adds, "known" in data, values)
    also, unused, says = data.get("also", {}), data.get("unused", ""), data.get("says", "")
    return replace(plain, like=like, such_as=such_as, gives=gives, also=also, unused=unused, says=says)


def word_from(data: dict[str, Any]) -> Word:
    means = data.get("means", [])
    meanings = tuple(map(_meaning, [means] if isinstance(means, str) else means))
    ask, level = data.get("ask", ""), data.get("level", "")
    return Word(
        parted(data["words"]), parted(data["in"]), meanings, ask, level, "action" in data, "plain" in data
    )


@cache
def topics() -> dict[str, list[Word]]:
    data = words_file("keys")
    return {topic: [word_from(each) for each in data[topic]] for topic in data if topic not in _NOT_TOPICS}


@cache
def qualifiers() -> dict[str, str]:
    return {
        word: level for level, words in words_file("keys")["qualifiers"].items() for word in parted(words)
    }


def in_full(typed: str) -> str:
    """`Ult. Mom.` as `ultimate. moment.`"""
    short = words_file("keys")["short"]
    return _PART.sub(lambda part: short.get(part[0].lower(), part[0]), typed[:80])


@cache
def _with_axes() -> dict[str, str]:
    """Each way to name a quantity with its axis, and the word that it stands for."""
    axes = words_file("keys")["axes"]
    return {
        spelling: squeezed(word)
        for names, by_axis in axes["quantities"].items()
        for name in map(squeezed, parted(names))
        for axis, word in by_axis.items()
        for bare in parted(axes["names"][axis])
        for said in (bare, f"{bare}axis")
        for about in ("", "about", "aboutthe")
        for spelling in (name + about + said, about + said + name)
        if len(spelling) > _LONGEST_SYMBOL
    }


def has_an_axis(typed: str) -> bool:
    return squeezed(in_full(typed)) in _with_axes()


@cache
def senses() -> dict[str, str]:
    return {word: sense for sense, words in words_file("keys")["senses"].items() for word in parted(words)}


class Vocabulary:
    """The common words, under those that the edition and its overlays add."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.words = {
            (scope, spelling): word
            for topic in topics().values()
            for word in topic
            for spelling in map(squeezed, word.spellings)
            for scope in word.scopes
        }
        # An input is known however it is spaced: KL_y, t_w, bolt-diameter.
        inputs = [name for name, rule in book.quantities.items() if rule.role == "input" and len(name) > 1]
        counts = Counter(spellings := list(map(squeezed, inputs)))
        for name, spelling in zip(inputs, spellings, strict=True):
            own = Word((name,), _INPUT_SCOPES, (Meaning((name,)),))
            for scope in _INPUT_SCOPES if counts[spelling] == 1 else ():
                self.words.setdefault((scope, spelling), own)
        # These are here so that they can take a qualifier. Mx with one could be either of its meanings.
        for name in book.forces:
            own = Word((name,), _FORCE_SCOPES, (Meaning((name,)),), is_action=True)
            own = replace(self.words["row", "mxx"], meanings=()) if name == "Mx" else own
            self.words |= {(scope, squeezed(name)): own for scope in _FORCE_SCOPES}
        self._found: dict[tuple[str, str], Word | None] = {}
        for link in book.chain:
            for typed, meant in link.words:
                word = self._own(typed, meant)
                if word is None or book.name_for(typed):
                    cause = f"the word '{typed}' cannot stand for '{meant}'"
                    cure = "It is an input already." if word else nearest(meant, book.quantities)
                    raise InputError(Problem(link.place, cause, cure))
                self.words |= {(scope, squeezed(typed)): word for scope in word.scopes}

    def _own(self, typed: str, meant: str) -> Word | None:
        names = tuple(self.book.name_for(name) or "" for name in parted(meant))
        if names and all(names):
            return Word((typed,), _FORCE_SCOPES, (Meaning(names),), is_action=names[0] in self.book.forces)
        return self._search("entry", squeezed(meant), 2)

    def find(self, scope: str, typed: str) -> Word | None:
        if (scope, typed) not in self._found:
            # The size of the weld is the weld size.
            turned = [match[2] + match[1]] if (match := _OF.fullmatch(typed[:80])) else []
            found = (self._search(scope, squeezed(text), 2) for text in (typed, *turned, in_full(typed)))
            self._found[scope, typed] = next(filter(None, found), None)
        return self._found[scope, typed]

    def _search(self, scope: str, text: str, depth: int) -> Word | None:
        word = self.words.get((scope, text)) or self.words.get((scope, _with_axes().get(text, "")))
        if word or not depth:
            return word
        for qualifier, level in qualifiers().items():
            for rest in {text.removeprefix(qualifier), text.removesuffix(qualifier)} - {text}:
                word = self._search(scope, rest, depth - 1)
                if word and word.is_action:
                    if level and word.level not in ("", level):
                        ask = "is named as both factored and working. Keep the one that is meant"
                        return replace(word, meanings=(), ask=ask)
                    return replace(word, level=level or word.level, is_plain=False)
        return None

    def could_mean(self, scope: str, typed: str, kind: str = "") -> set[str]:
        """With a value of this kind, if that is one of KINDS."""
        if name := self.book.name_for(typed):
            return {name}
        word = self.find(scope, typed)
        meanings = word.meanings if word else ()
        fitting = (each for each in meanings if kind not in KINDS or kind in (each.given or KINDS))
        return {key for each in fitting for key in each.keys} | {
            typed.lower(),
            typed.lower().replace(" ", "_"),
        }


@lru_cache(maxsize=16)
def vocabulary(book: Rulebook) -> Vocabulary:
    return Vocabulary(book)


@cache
def _group(name: str) -> tuple[set[str], set[str], set[tuple[str, str]]]:
    group = words_file("keys")["neighbours"][name]
    values = {(key, squeezed(each)) for key, text in group.get("values", {}).items() for each in parted(text)}
    return set(map(squeezed, parted(group.get("typed", "")))), set(parted(group.get("meant", ""))), values


def _plain_value(text: str, names: Collection[str]) -> str:
    """`lap joint` is `lap`."""
    for name in sorted(phrases().keys() & names) if text else ():
        with suppress(BadValue):
            text = read_phrase(name, text).get("=", text)
    return squeezed(text)


class Neighbours:
    """All else that an entry or a table says. `listing` gives each scope, key and value, when needed."""

    def __init__(self, words: Vocabulary, listing: Callable[[], Iterable[tuple[str, str, str]]]) -> None:
        self.words = words
        self.listing = listing
        self.were_asked = False
        # Those of the entry alone, without its defaults.
        self.own = self
        self._answers: dict[tuple[str, str], bool] = {}

    @cached_property
    def _said(self) -> list[tuple[str, str, set[str]]]:
        self.were_asked = True
        return [
            (squeezed(key), _plain_value(value, names := self.words.could_mean(scope, key, value)), names)
            for scope, key, value in dict.fromkeys(self.listing())
        ]

    def has(self, group: str, apart_from: str = "") -> bool:
        if self.own is not self and "own" in words_file("keys")["neighbours"][group]:
            return self.own.has(group, apart_from)
        if (group, apart_from) not in self._answers:
            typed, meant, values = _group(group)
            but = parted(words_file("keys")["neighbours"][group].get("but", ""))
            doubts = parted(words_file("keys")["neighbours"][group].get("not also", ""))
            apart = set(map(squeezed, (apart_from, *but)))
            self._answers[group, apart_from] = any(
                key in typed or meant & names or any((name, value) in values for name in names)
                for key, value, names in self._said
                if key not in apart and names.isdisjoint(doubts)
            )
        return self._answers[group, apart_from]
