"""Loads in a combination whose sign was probably meant to be the other."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from is800.model.source import DesignCombination, FactoredLoad

_MINUS = re.compile(r"- ?[0-9.]* ?[(*X]? ?[A-Z]", re.IGNORECASE)


class WrongSign(NamedTuple):
    """`loads` are those to be turned round, by combination."""

    fault: str
    change: str
    loads: dict[str, list[FactoredLoad]]


def wrong_signs(combinations: Sequence[DesignCombination], events: Collection[str]) -> Iterator[WrongSign]:
    yield from _upward(combinations)
    yield from _copied(combinations, events)


def _upward(combinations: Sequence[DesignCombination]) -> Iterator[WrongSign]:
    found: dict[str, dict[str, list[FactoredLoad]]] = {}
    for each in combinations:
        for load in (load for load in each.loads if load.is_upward and load.factor > 0):
            found.setdefault(load.case, {})[each.case] = [load]
    for case, loads in found.items():
        yield WrongSign(f"Load {case} acts upwards, against the other weights", "it acting downwards", loads)


def _copied(combinations: Sequence[DesignCombination], events: Collection[str]) -> Iterator[WrongSign]:
    """One that was copied for the other direction, and was given only a new title."""
    alike: dict[frozenset[tuple[str, float]], list[DesignCombination]] = {}
    for each in combinations:
        alike.setdefault(frozenset((load.case, load.factor) for load in each.loads), []).append(each)
    for copies in alike.values():
        copies.sort(key=_minuses)
        first, last = copies[0], copies[-1]
        loads = [load for load in last.loads if load.kind in events and load.factor]
        if loads and _minuses(last) > _minuses(first):
            fault = f"Combination {last.case} repeats {first.case}, though only one is named with a minus"
            yield WrongSign(fault, f"load {loads[0].case} reversed in one of them", {last.case: loads})


def _minuses(combination: DesignCombination) -> int:
    return len(_MINUS.findall(combination.title or combination.case))
