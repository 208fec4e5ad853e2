"""Rows of facts chained forward, in one session."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from is800.chaining.outcome import GIVEN, Outcome
from is800.chaining.rete.firing import Firing
from is800.chaining.rete.network import Network
from is800.language.values import Value
from is800.rulebook import Rulebook

Settled = dict[str, Outcome]


@lru_cache(maxsize=8)
def _network(book: Rulebook) -> Network:
    # In the files' order, not the graph's: the order of firing is the ruleset's to find.
    return Network({name: rule.premises for name, rule in book.rules.items()})


def as_given(given: Mapping[str, Value]) -> Settled:
    return {name: Outcome(value, branch=GIVEN) for name, value in given.items()}


def chain(book: Rulebook, rows: Iterable[tuple[Settled, Sequence[str]]]) -> None:
    """Adds to each row its goals, and everything between them and what it holds."""
    waiting: dict[str, list[Settled]] = {}
    for settled, goals in rows:
        for name in book.upstream(goals, settled):
            waiting.setdefault(name, []).append(settled)

    def fire(name: str) -> None:
        for settled in waiting[name]:
            settled[name] = Firing(book, book.rules[name], settled).outcome()

    _network(book).run(waiting, fire)
