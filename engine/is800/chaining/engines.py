"""Starts a run on either engine."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Literal, get_args

import numpy as np
from numpy.typing import NDArray

from is800.chaining.columns import Run
from is800.chaining.columns.column import ROW, Column, choose, code_of
from is800.chaining.facts import Facts
from is800.chaining.outcome import Outcome
from is800.errors import InputError, Problem, nearest
from is800.language import tree
from is800.language.values import Value, decode, encode
from is800.rulebook import Rulebook

Engine = Literal["columns", "rete"]
ENGINES: tuple[Engine, ...] = get_args(Engine)
# Long enough to outweigh each rule's fixed cost; short enough to stay in the processor's cache.
_SWEEP_ROWS = 112_000


def start(book: Rulebook, facts: Facts, engine: str = "columns") -> Run:
    if engine not in ENGINES:
        raise InputError(Problem(None, f"'{engine}' is not an engine", nearest(engine, ENGINES)))
    return _ReteRun(book, facts) if engine == "rete" else Run(book, facts)


def solve(book: Rulebook, given: Mapping[str, Value], goal: str, engine: str = "columns") -> Outcome:
    return start(book, Facts.of([given]), engine).outcome(goal)


def solve_each(
    book: Rulebook, questions: Iterable[tuple[Mapping[str, Value], str]], engine: str = "columns"
) -> Iterator[Outcome]:
    """As `solve`, for each set of facts and its goal. The rete engine answers them all in one session."""
    if engine != "rete":
        return (solve(book, given, goal, engine) for given, goal in questions)
    from is800.chaining.rete import as_given, chain

    rows = [(as_given(given_rows(book, Facts.of([given]))[0]), [goal]) for given, goal in questions]
    chain(book, rows)
    return (settled[goal] for settled, (goal,) in rows)


def sweep(book: Rulebook, given: Mapping[str, NDArray[np.float64]], goal: str) -> NDArray[np.float64]:
    """One quantity over columns of facts, in N and mm. NaN stands where it has no value."""
    size = len(next(iter(given.values())))
    found = np.empty(size)
    owner = np.zeros(_SWEEP_ROWS, dtype=np.intp)
    for first in range(0, size, _SWEEP_ROWS):
        part = slice(first, first + _SWEEP_ROWS)
        facts = Facts(owner[: size - first], {}, {name: column[part] for name, column in given.items()})
        column = Run(book, facts).only(goal)
        found[part] = choose(column.gaps == 0, column.values, np.nan)
    return found


def given_rows(book: Rulebook, facts: Facts) -> list[dict[str, Value]]:
    rows: list[dict[str, Value]] = [{} for _ in range(len(facts))]
    for name in facts.by_member | facts.by_row:
        kind = book.rules[name].type.kind
        for row, held in zip(rows, facts.column(name).tolist(), strict=True):
            if held == held:
                row[name] = decode(held, kind)
    return rows


class _ReteRun(Run):
    """The rete engine settles every rule, row by row; columns only hold its answers for the later stages."""

    @cached_property
    def _answers(self) -> list[dict[str, Outcome]]:
        from is800.chaining.rete import as_given

        return [as_given(given) for given in given_rows(self.book, self.facts)]

    def fire(self, goals: Iterable[str]) -> None:
        from is800.chaining.rete import chain

        wanted = [name for name in goals if name not in self.columns]
        if not wanted:
            return
        answers = self._answers
        chain(self.book, ((answer, wanted) for answer in answers))
        for name in answers[0]:
            if name not in self.columns and all(name in answer for answer in answers):
                self.columns[name] = self._packed(name, [answer[name] for answer in answers])

    def evaluate(self, node: tree.Expr) -> Column:
        self.fire(tree.premises(node))
        return super().evaluate(node)

    def _packed(self, name: str, outcomes: Sequence[Outcome]) -> Column:
        values = np.array([np.nan if each.value is None else encode(each.value) for each in outcomes])
        return Column(
            values == 1 if self.book.rules[name].type.kind == "truth" else values,
            np.array([code_of(each.gap) if each.gap else 0 for each in outcomes]),
            ROW,
            np.array([each.branch for each in outcomes]),
        )
