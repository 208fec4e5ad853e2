"""One rule fired on one row, once all its premises are settled."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from functools import reduce

from is800.chaining.outcome import (
    GIVEN,
    NEGATIVE,
    NO_BRANCH,
    NO_CASE,
    OVERLAP,
    UNDEFINED,
    Outcome,
    relieved_by,
)
from is800.chaining.rete import scalars
from is800.language import tree
from is800.language.values import Gap, State, Value, passes
from is800.rulebook import Case, Rule, Rulebook

Result = Value | Gap


def _gap_among(results: Iterable[Result]) -> Gap | None:
    gaps = [result for result in results if isinstance(result, Gap)]
    return reduce(Gap.meet, gaps) if gaps else None


def _is_absent(result: Result | None) -> bool:
    return isinstance(result, Gap) and result.state is State.NOT_APPLICABLE


class Firing:
    def __init__(self, book: Rulebook, rule: Rule, settled: Mapping[str, Outcome]) -> None:
        self.book = book
        self.rule = rule
        self.settled = settled

    def outcome(self) -> Outcome:
        branch = self._branch()
        if isinstance(branch, Gap):
            return Outcome(None, branch, NO_BRANCH)
        result = self._result(self.rule.cases[branch])
        return Outcome(None, result, branch) if isinstance(result, Gap) else Outcome(result, None, branch)

    def _out_of_range(self, reason: str) -> Gap:
        return Gap(State.OUT_OF_RANGE, rule=self.rule.name, reason=reason)

    def _branch(self) -> int | Gap:
        rule = self.rule
        guard = self._value(rule.applies) if rule.applies else True
        if guard is not True:
            return guard if isinstance(guard, Gap) else Gap(State.NOT_APPLICABLE, rule=rule.name)
        if not rule.cases:
            return Gap(State.UNKNOWN, frozenset([rule.name]))
        answers: list[Result] = []
        for index, case in enumerate(rule.cases):
            if case.when:
                answers.append(self._value(case.when))
                if index < rule.tried_in_turn and answers[-1] is not False:
                    break
        holding = [index for index, answer in enumerate(answers) if answer is True]
        if holding:
            return holding[0] if len(holding) == 1 else self._out_of_range(OVERLAP)
        if gap := _gap_among(answers):
            return gap
        return self._out_of_range(NO_CASE) if rule.cases[-1].when else len(rule.cases) - 1

    def _result(self, case: Case) -> Result:
        if case.value is None:
            return case.gap or self._out_of_range(NO_CASE)
        if self.rule.kind != "check":
            return self._value(case.value)
        ratio = self._ratio(case, case.value)
        if not isinstance(ratio, float) or not passes(ratio):
            return ratio
        for name in case.signed:
            if self._is_negative(name):
                return self._out_of_range(relieved_by(name))
        demand = self._value(case.demand_and_capacity[0]) if case.demand_and_capacity else 0.0
        return self._out_of_range(NEGATIVE) if isinstance(demand, float) and demand < 0 else ratio

    def _is_negative(self, name: str) -> bool:
        """Whether a quantity is negative, or a signed force within it is."""
        seen, waiting = {name}, [name]
        while waiting:
            found = self.settled[each := waiting.pop()]
            if isinstance(found.value, float) and found.value < 0:
                return True
            inner = set(self.book.rules[each].cases[found.branch].signed if found.branch >= 0 else ())
            waiting += inner - seen
            seen |= inner
        return False

    def _ratio(self, case: Case, test: tree.Expr) -> Result:
        if not case.demand_and_capacity:
            met = self._value(test)
            return met if isinstance(met, Gap) else 0.0 if met else math.inf
        demand, capacity = map(self._value, case.demand_and_capacity)
        if not isinstance(demand, float) or not isinstance(capacity, float):
            return _gap_among((demand, capacity)) or self._out_of_range(UNDEFINED)
        if capacity > 0:
            return max(demand, 0.0) / capacity
        return math.inf if demand > capacity else 0.0

    def _value(self, node: tree.Expr) -> Result:
        # Nodes are told by their type, which is quicker than isinstance.
        if type(node) is tree.Name:
            found = self.settled[node.name]
            return found.value if found.value is not None else found.gap or self._out_of_range(UNDEFINED)
        if type(node) is tree.Number or type(node) is tree.Truth:
            return node.value
        if type(node) is tree.Word:
            return node.text
        if type(node) is tree.Probe:
            if node.question == "applies":
                return not _is_absent(self.settled[node.name].gap)
            return node.name in self.settled and self.settled[node.name].branch == GIVEN
        results = list(map(self._value, tree.children(node)))
        if type(node) is tree.Logic:
            deciding = node.op == "or"
            return (
                deciding
                if any(result is deciding for result in results)
                else _gap_among(results) or not deciding
            )
        if type(node) is tree.Call and node.function in ("least", "greatest"):
            results = [result for result in results if not _is_absent(result)] or results[:1]
        return _gap_among(results) or self._operate(
            node, [each for each in results if not isinstance(each, Gap)]
        )

    def _operate(self, node: tree.Expr, values: list[Value]) -> Result:
        match node:
            case tree.Compare():
                return scalars.compare(node.op, *values)
            case tree.Among():
                return (values[0] in node.words) != node.negated
            case tree.Unary():
                return not values[0] if node.op == "not" else -float(values[0])
            case tree.Lookup():
                table = self.book.tables[node.table]
                cell = scalars.read_table(table, node.column, values)
                return self._out_of_range(table.no_entry) if cell is None else cell
            case tree.Call(function="worst"):
                return max(map(str, values), key=node.order.index)
            case tree.Call(function=name) | tree.Binary(op=name):
                try:
                    result: float = scalars.OPERATIONS[name](*values)
                except (ArithmeticError, ValueError):
                    result = math.nan
                if math.isfinite(result):
                    return result
        return self._out_of_range(UNDEFINED)
