"""Productions compiled to durable-rules rulesets.

A fact says only that a name is settled. Values stay outside, as durable-rules rejects figures such as 1e-07.
"""

from __future__ import annotations

import json
import sys
import weakref
from collections import deque
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cached_property
from threading import Lock
from types import ModuleType

from is800.errors import InputError, Problem

# durable-rules refuses a join of more than 16 facts, and hangs once a ruleset tests about 500 names.
_WIDEST_JOIN = 16
_NAMES_PER_RULESET = 200
_JOINS_PER_RULESET = 16
_SESSION = "1"
_LOCK = Lock()

Joins = dict[str, Sequence[str]]


def _library() -> ModuleType:
    # The C core of durable-rules. Its Python wrapper starts timer threads and swallows exceptions.
    try:
        import durable_rules_engine
    except ImportError:
        cause = "the rete engine needs durable-rules, which is not installed"
        command = f'"{sys.executable}" -m pip install durable-rules==2.0.28'
        cure = f"Install the extra is800[rete], which needs a C compiler, with: {command}"
        raise InputError(Problem(None, cause, cure)) from None
    library: ModuleType = durable_rules_engine
    return library


def _joins(name: str, waits: Sequence[str]) -> Joins:
    """A production that waits for too many facts is split into a chain of joins."""
    joins: Joins = {}
    while len(waits) > _WIDEST_JOIN:
        part = f"_{name} {len(joins)}"
        joins[part], waits = waits[:_WIDEST_JOIN], [part, *waits[_WIDEST_JOIN:]]
    return joins | {name: waits or [_call_for(name)]}


def _call_for(name: str) -> str:
    """The fact that starts a production which has no premises."""
    return f"_{name}?"


class _Ruleset:
    """Some of the joins. They are compiled when a session first needs them."""

    def __init__(self, core: ModuleType) -> None:
        self._core = core
        self.joins: Joins = {}
        self.keys: dict[str, str] = {}

    def has_room_for(self, waits: Sequence[str]) -> bool:
        return len(self.joins) < _JOINS_PER_RULESET and len(self.keys) + len(waits) <= _NAMES_PER_RULESET

    def add(self, name: str, waits: Sequence[str]) -> None:
        self.joins[name] = waits
        for wait in waits:
            self.keys.setdefault(wait, f"known{len(self.keys)}")

    @cached_property
    def _names(self) -> dict[str, str]:
        return {f"rule{number}": name for number, name in enumerate(self.joins)}

    @cached_property
    def _messages(self) -> dict[str, str]:
        return {wait: json.dumps({"sid": _SESSION, key: 1}) for wait, key in self.keys.items()}

    @cached_property
    def _handle(self) -> object:
        definition = {
            label: {"all": [{f"premise{n}": {self.keys[wait]: 1}} for n, wait in enumerate(self.joins[name])]}
            for label, name in self._names.items()
        }
        handle = self._core.create_ruleset("is800", json.dumps(definition))
        weakref.finalize(self, self._core.delete_ruleset, handle)
        return handle

    def activated_by(self, fact: str) -> list[str]:
        _, state = self._core.assert_fact(self._handle, self._messages[fact])
        first = self._core.start_action_for_state(self._handle, state)
        action, found = first[1] if first else None, []
        while action:
            # An action is a JSON object whose only key is the rule's label.
            found.append(self._names[action.split('"', 2)[1]])
            action = self._core.complete_and_start_action(self._handle, state)
        return found

    def forget(self) -> None:
        self._core.delete_state(self._handle, _SESSION)


class Network:
    """`productions` gives, for each name, the names that must be settled before it fires."""

    def __init__(self, productions: Mapping[str, Sequence[str]]) -> None:
        core = _library()
        ruleset = _Ruleset(core)
        self._homes: dict[str, list[tuple[str, _Ruleset]]] = {}
        for name, premises in productions.items():
            for join, waits in _joins(name, premises).items():
                if not ruleset.has_room_for(waits):
                    ruleset = _Ruleset(core)
                ruleset.add(join, waits)
                self._homes.setdefault(name, []).append((join, ruleset))

    def run(self, wanted: Collection[str], fire: Callable[[str], None]) -> None:
        """Fire the wanted names as the rulesets activate them. Their other premises are settled already."""
        joins = dict(home for name in wanted for home in self._homes[name])
        routes: dict[str, dict[_Ruleset, None]] = {}
        for join, ruleset in joins.items():
            for wait in ruleset.joins[join]:
                routes.setdefault(wait, {})[ruleset] = None
        agenda = deque(fact for fact in routes if fact not in joins)
        touched: set[_Ruleset] = set()
        with _LOCK:
            try:
                while agenda:
                    for ruleset in routes.get(fact := agenda.popleft(), ()):
                        touched.add(ruleset)
                        for join in filter(joins.__contains__, ruleset.activated_by(fact)):
                            if join in wanted:
                                fire(join)
                            agenda.append(join)
            finally:
                for ruleset in touched:
                    ruleset.forget()
