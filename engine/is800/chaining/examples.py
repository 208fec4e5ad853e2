"""Runs the examples written beside the rules."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from is800.chaining.engines import solve_each
from is800.chaining.outcome import Outcome
from is800.language.values import State, passes
from is800.rulebook import Example, Rule, Rulebook


@dataclass(frozen=True, slots=True)
class ExampleResult:
    rule: Rule
    example: Example
    outcome: Outcome

    @property
    def ok(self) -> bool:
        expect, value, gap = self.example.expect, self.outcome.value, self.outcome.gap
        if isinstance(expect, State) or gap:
            return gap is not None and gap.state is expect
        if isinstance(value, float) and isinstance(expect, bool):
            return passes(value) == expect
        if isinstance(value, float) and isinstance(expect, float):
            return math.isclose(value, expect, rel_tol=self.example.within, abs_tol=0 if expect else 1e-9)
        return value == expect

    def __str__(self) -> str:
        wanted, value, gap = self.rule.show_expected(self.example), self.outcome.value, self.outcome.gap
        found = "" if value is None else self.rule.show(value, 6)
        if gap:
            found = f"{gap.state.name.lower()} ({', '.join(sorted(gap.needs)) or gap.reason or gap.rule})"
        return f"the example of '{self.rule.name}' expects {wanted} and gets {found}"


def run_examples(book: Rulebook, engine: str = "columns") -> Iterator[ExampleResult]:
    pairs = [(rule, example) for rule in book.rules.values() for example in rule.examples]
    outcomes = solve_each(book, ((example.given, rule.name) for rule, example in pairs), engine)
    for (rule, example), outcome in zip(pairs, outcomes, strict=True):
        yield ExampleResult(rule, example, outcome)
