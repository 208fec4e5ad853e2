"""Fits a user's rules of format 1 to our editions as they are now. Their formulas are never changed.

Names that both now define are kept apart, and a copy of one of our editions is lent what it never had.
"""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path

from is800.language.fields import Fields
from is800.language.nodes import Map, Node, Seq, Text, parse_yaml
from is800.rulebook.edition import FORMAT, MANIFEST, Edition, editions_in, find_chain
from is800.rulebook.facts import asked_tables, declared_facts
from is800.rulebook.renaming import mentioned, renamed
from is800.rulebook.replacing import HINTS, items_of, kind_of_node, states_value
from is800.rulebook.rule_files import CALL, Source

RECORD = Path(__file__).with_name("format-1.yaml")
# What a rule can say about itself that format 1 had no key for.
_MARKS = ("harmless", "within", "action", "role", "accounts_for", "ranked")
_COMMON = "common"


@dataclass(slots=True)
class Layer:
    """One edition of a chain, and the rules that its own files define."""

    edition: Edition
    own: dict[str, Source]

    def lists(self, key: str) -> set[str]:
        return {item.text for item in getattr(self.edition, key)}

    def add_to(self, key: str, names: Iterable[str]) -> None:
        new = (Text(name, self.edition.place) for name in sorted(set(names) - self.lists(key)))
        self._set_list(key, (*getattr(self.edition, key), *new))

    def drop_from(self, key: str, names: Collection[str]) -> None:
        self._set_list(key, tuple(item for item in getattr(self.edition, key) if item.text not in names))

    def rename(self, names: Mapping[str, str]) -> None:
        self.own = {
            names.get(name, name): replace(old, name=names.get(name, name), node=renamed(old.node, names))
            for name, old in self.own.items()
        }
        for key in ("replaces", "removes", "keeps"):
            items = getattr(self.edition, key)
            self._set_list(key, tuple(Text(names.get(item.text, item.text), item.place) for item in items))

    def _set_list(self, key: str, items: tuple[Text, ...]) -> None:
        self.edition = replace(self.edition, **{key: items})  # type: ignore[arg-type]


@cache
def released(listing: str = "names") -> dict[str, frozenset[str]]:
    """By edition, the names that its own files defined in format 1; or another of the record's lists."""
    record = Fields(parse_yaml(RECORD.read_text(encoding="utf-8"), RECORD.name), RECORD.name, None, [])
    return {name: frozenset(record.mapping(name).text(listing).split()) for name in record.node.entries}


@cache
def stamp() -> str:
    """Changes with anything that could be lent, so that a compiled copy is not kept beyond it."""
    paths = [p for each in editions_in().values() for p in (each.folder / MANIFEST, *each.files().values())]
    return hashlib.sha256(b"".join(path.read_bytes() for path in (RECORD, *paths))).hexdigest()


def migrate(layers: Sequence[Layer], read: Callable[[Edition], Layer]) -> None:
    """Changes the layers of a chain, base first, in place. `read` gives one of our editions."""
    old = [layer for layer in layers if layer.edition.format < FORMAT]
    if not old:
        return
    ours = {layer.edition.name: layer for layer in layers if not layer.edition.is_users}
    in_chain = list(ours)
    for layer in old:
        layer.edition = replace(layer.edition, copy_of=_original(layer, in_chain))
    lenders = [layer.edition.copy_of for layer in old]
    if not any(lenders) and not ours and any("load_combinations" in layer.own for layer in old):
        lenders[0] = _COMMON  # rules that stand alone relied on the program to combine loads, too
    chains = [[link.name for link in find_chain(name)] if name else in_chain for name in lenders]
    for name in {name for chain in chains for name in chain} - ours.keys():
        ours[name] = read(editions_in()[name])
    _keep_apart(layers, old, ours)
    for layer, lender, chain in zip(old, lenders, chains, strict=True):
        position = next(n for n, each in enumerate(layers) if each is layer)
        loan = _Loan(layer, _standing(layers[:position]), _standing([ours[name] for name in chain]), chain)
        if lender:
            is_built_on = any(not each.edition.is_users for each in layers[position:])
            loan.lend_rules(ours[lender], everything=is_built_on)
        loan.lend_keys()
        loan.lend_choices()


def _original(layer: Layer, in_chain: Collection[str]) -> str:
    """The edition of ours that this one is a copy of: it has most of its names, and does not extend it."""
    held = {name: len(own & layer.own.keys()) for name, own in released().items()}
    copied = [name for name, own in released().items() if name not in in_chain and 2 * held[name] > len(own)]
    return max(copied, key=held.__getitem__, default="")


def _standing(layers: Sequence[Layer]) -> dict[str, Source]:
    sources: dict[str, Source] = {}
    for layer in layers:
        removed = layer.lists("removes")
        sources = {name: source for name, source in sources.items() if name not in removed} | layer.own
    return sources


def _released_in(editions: Iterable[str], listing: str = "names") -> frozenset[str]:
    return frozenset[str]().union(*(released(listing).get(name, ()) for name in editions))


def _asked() -> set[str]:
    return {fact.name for fact in declared_facts()} | asked_tables()


@cache
def _gained_choices() -> tuple[tuple[str, str], ...]:
    """Each fact that had a list of choices in format 1, with each word that the list has gained."""
    had: dict[str, set[str]] = {}
    for listing in _released_in(released(), "choices"):
        name, _, words = listing.partition("=")
        had.setdefault(name, set()).update(words.split(","))
    now = {(fact.name, word) for fact in declared_facts() if fact.name in had for word in fact.type.choices}
    return tuple(sorted((name, word) for name, word in now if word not in had[name]))


def _keep_apart(layers: Sequence[Layer], old: Sequence[Layer], ours: Mapping[str, Layer]) -> None:
    """The user's rule keeps its name and ours takes another, unless the program asks for ours by name."""
    asked, ever = _asked(), _released_in(released())
    had = _released_in(ours)
    gained = {name for layer in ours.values() for name in layer.own} - had
    # What a rule of theirs replaces on purpose is no clash. A name that was always asked for means the same.
    clashes = {name for layer in old for name in layer.own.keys() - layer.lists("replaces")} & gained
    # Format 1 had no functions, so one that bears our name was written knowing of ours.
    clashes -= (asked & ever) | {name for name in clashes if name.endswith(CALL)}
    taken = {name for layer in (*layers, *ours.values()) for name in layer.own}

    # A rule that we have gained may rest on one that they remove, so it keeps that one for itself.
    standing = _standing(layers)
    removed = {name for layer in old for name in layer.lists("removes")}
    newer = [standing[name] for name in gained & standing.keys()] if removed else []
    # An exception goes with its rule, and a hint does without what is gone.
    nodes = [source.node for source in newer if _excepted(source) not in removed]
    needed = {word for node in nodes if kind_of_node(node) not in HINTS for word in mentioned(node)}
    kept = (removed & needed & had) - standing.keys() - asked - {name for each in old for name in each.own}
    for layer in old:
        layer.drop_from("removes", kept)

    if names := {name: _free(f"{name}_is800", taken) for name in (clashes - asked) | kept}:
        for layer in ours.values():
            layer.rename(names)
    if names := {name: _free(f"{name}_own", taken) for name in clashes & asked}:
        for layer in old:
            layer.rename(names)
            layer.edition = replace(layer.edition, aliases=tuple(sorted(names.items())))


def _excepted(source: Source) -> str:
    """The rule to which this is an exception, if it is one."""
    rule = source.node.entries.get("exception_to")
    return rule.text if isinstance(rule, Text) else ""


def _free(name: str, taken: Collection[str]) -> str:
    return _free(f"{name}_", taken) if name in taken else name


def _texts(node: Map, key: str) -> set[str]:
    return {item.text for item in items_of(node, key) if isinstance(item, Text)}


def _covers(node: Map) -> set[str]:
    return _texts(node, "covers")


def _conditions(sources: Mapping[str, Source]) -> set[str]:
    """What some check must cover, other than single forces."""
    named = {name for name, source in sources.items() if "needs_check" in source.node.entries}
    return named.union(*(_texts(source.node, "together") for source in sources.values()))


@dataclass
class _Loan:
    """`base` is what stands under the user's layer, and `ours` what our editions in `chain` have."""

    layer: Layer
    base: dict[str, Source]
    ours: dict[str, Source]
    chain: Sequence[str]

    def lend_rules(self, original: Layer, everything: bool) -> None:
        """What the program asks for, and what the original does about the rules that its base has gained."""
        own, had = self.layer.own, _released_in(self.chain)
        gained = {name for name in original.own if name not in had and not _excepted(original.own[name])}
        # A check that the base now calls for is sound only for the kind of forces that it was written for.
        called_for = _conditions(self.base) if self.layer.edition.forces == original.edition.forces else set()
        wanted = _asked() | self.base.keys()
        for name in sorted(gained - own.keys()):
            covers = _covers(self.ours[name].node)
            if everything or name in wanted or (covers and covers <= called_for):
                self._lend(name, self.ours[name].node)
        for key in ("removes", "keeps"):
            self.layer.add_to(key, (original.lists(key) & self.base.keys()) - had - own.keys())
        self.layer.add_to("replaces", gained & own.keys() & self.base.keys())

    def lend_keys(self) -> None:
        """To each rule that we have too: the formula that the program once stood for, and the marks."""
        own, bare = self.layer.own, _released_in(self.chain, "bare")
        # A rule may have moved down into the base since.
        moved = {name for name in own.keys() & self.base.keys() if not self.base[name].edition.is_users}
        below = [name for name in self.chain if name != self.layer.edition.copy_of]
        self.layer.add_to("replaces", moved & _released_in(released()) - _released_in(below))
        for name in sorted(own.keys() & self.ours.keys()):
            theirs, ours = own[name].node, self.ours[name].node
            if name in bare and states_value(ours) and not states_value(theirs):
                self._lend(name, ours.without(*theirs.entries))
            elif kind_of_node(theirs) == kind_of_node(ours) and self.layer.edition.copy_of:
                for key in _MARKS:
                    if key in ours.entries and key not in theirs.entries:
                        self._lend(name, Map({key: ours.entries[key]}, ours.place))
        for name in sorted(own.keys() & self.ours.keys() & _released_in(self.chain, "overruled")):
            self._lend_cases(name)
        self._lend_covers()

    def lend_choices(self) -> None:
        """A list gains our new words, since lent rules may name them. An entry that uses one is stopped.

        So it is under any copy, whose `otherwise` was not written with the new shape or joint in mind.
        """
        own, edition = self.layer.own, self.layer.edition
        later = []
        for name, word in _gained_choices():
            listed = own[name].node.entries.get("choices") if name in own else None
            if isinstance(listed, Seq):
                if word in _texts(own[name].node, "choices"):
                    continue
                longer = Seq((*listed.items, Text(word, listed.place)), listed.place)
                node = own[name].node.merged(Map({"choices": longer}, listed.place))
                own[name] = replace(own[name], node=node)
            elif not edition.copy_of:
                continue
            later.append((name, word))
        self.layer.edition = replace(edition, later_choices=tuple(later))

    def _lend_cases(self, name: str) -> None:
        """Where the program once gave a value over the formula, it now gives a fact for a case to turn on."""
        theirs = self.layer.own[name].node
        facts = {fact.name for fact in declared_facts() if fact.way == "supplies"} - _released_in(self.chain)
        cases = [case for case in items_of(self.ours[name].node, "cases") if isinstance(case, Map)]
        lent = [case for case in cases if facts & mentioned(case.without("value", "default"))]
        if not lent or not states_value(theirs):
            return
        plain: dict[str, Node] = {
            key: theirs.entries[key] for key in ("value", "default") if key in theirs.entries
        }
        yes = Text("yes", theirs.place)
        rest = (Map({"otherwise": yes, **plain}, theirs.place),) if plain else items_of(theirs, "cases")
        first = Map({"first_match": yes, "cases": Seq((*lent, *rest), theirs.place)}, theirs.place)
        if self._lend(name, first):
            source = self.layer.own[name]
            self.layer.own[name] = replace(source, node=source.node.without(*plain))

    def _lend_covers(self) -> None:
        """Format 1 could not say that a check takes up forces that act together, or a joint's part."""
        own = self.layer.own
        conditions = _conditions(self.base | own)
        for name in own.keys() & self.ours.keys():
            theirs, stated = own[name].node, _covers(own[name].node)
            more = (_covers(self.ours[name].node) & conditions) - stated
            # An overlay inherits the list, or has emptied it on purpose.
            if more and kind_of_node(theirs) == "check" and (stated or self.layer.edition.copy_of):
                items = (*items_of(theirs, "covers"), *(Text(each, theirs.place) for each in sorted(more)))
                lent = Map({"covers": Seq(items, theirs.place)}, theirs.place)
                own[name] = replace(own[name], node=theirs.merged(lent))

    @cached_property
    def _exceptions(self) -> dict[str, list[str]]:
        """Ours, by the rule to which each is an exception."""
        found: dict[str, list[str]] = {}
        for name, source in self.ours.items():
            if rule := _excepted(source):
                found.setdefault(rule, []).append(name)
        return found

    def _exceptions_to(self, names: Collection[str]) -> set[str]:
        return {each for name in names for each in self._exceptions.get(name, ())} - self.base.keys()

    def _lend(self, name: str, node: Map) -> bool:
        """A rule or some of its keys, with all that they need.

        Nothing is lent if they need a fact that the user has taken out; the program then names the lack.
        """
        own = self.layer.own
        needed: set[str] = set()
        waiting = [node]
        if states_value(node):
            needed |= self._exceptions_to({name})
            waiting += [self.ours[each].node for each in needed]
        while waiting:
            words = {word + end for word in mentioned(waiting.pop()) for end in ("", CALL)}
            fresh = words & self.ours.keys() - own.keys() - self.base.keys() - needed
            fresh |= self._exceptions_to(fresh) - needed
            needed |= fresh
            waiting += [self.ours[each].node for each in fresh]
        if needed & _asked() & _released_in(self.chain):
            return False
        # Our examples were worked for our formulas, and theirs may differ.
        if name in own:
            own[name] = replace(own[name], node=own[name].node.merged(node.without("examples")))
        for each in sorted({name, *needed} - own.keys()):
            own[each] = replace(self.ours[each], node=self.ours[each].node.without("examples"))
        return True
