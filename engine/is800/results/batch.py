"""Lays members out as the facts of one run."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from is800.chaining.facts import Facts, columns_of
from is800.model.member import Member
from is800.rulebook import Rulebook

# Large enough to outweigh each rule's fixed cost, and within what a large table keeps in memory.
CHUNK_ROWS = 70_000


def chunks(members: Iterable[Member], size: int = CHUNK_ROWS) -> Iterator[list[Member]]:
    """Whole members, about `size` rows at a time."""
    chunk: list[Member] = []
    rows = 0
    for member in members:
        chunk.append(member)
        rows += len(member.rows)
        if rows >= size:
            yield chunk
            chunk, rows = [], 0
    if chunk:
        yield chunk


def facts_of(members: Sequence[Member]) -> Facts:
    facts = as_listed(members)
    add_peaks(facts, cases_of(members), members[0].book)
    return facts


def cases_of(members: Sequence[Member]) -> NDArray[np.int32]:
    return np.concatenate([member.rows.case for member in members])


def as_listed(members: Sequence[Member]) -> Facts:
    """Their values and their rows, with nothing added."""
    counts = [len(member.rows) for member in members]
    tables = [member.rows.columns for member in members]
    blank = np.full(max(counts, default=0), np.nan)
    by_row = {
        name: np.concatenate(
            [own[name] if name in own else blank[:count] for own, count in zip(tables, counts, strict=True)],
            dtype=np.float64,
        )
        for name in dict.fromkeys(chain.from_iterable(tables))
    }
    owner = np.repeat(np.arange(len(members)), counts)
    return Facts(owner, columns_of([member.values for member in members]), by_row)


def add_peaks(facts: Facts, cases: NDArray[np.int32], book: Rulebook) -> None:
    """Where a case has several rows, give each the largest force along the member."""
    keys = facts.owner * (int(cases.max()) + 1) + cases
    if (keys[1:] > keys[:-1]).all():
        return
    order = np.argsort(keys, kind="stable")
    is_first = np.diff(keys[order], prepend=-1) != 0
    firsts, group = np.flatnonzero(is_first), np.empty_like(order)
    group[order] = np.cumsum(is_first) - 1
    has_several = (np.diff(firsts, append=len(keys)) > 1)[group]
    for rule in book.quantities.values():
        if rule.peak_of in facts.by_row:
            peaks = np.fmax(np.fmax.reduceat(np.abs(facts.column(rule.peak_of))[order], firsts), 0.0)
            given = facts.column(rule.name)
            facts.by_row[rule.name] = np.where(np.isnan(given) & has_several, peaks[group], given)
