"""Reduces a run's rows to each member's worst row of each check."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from is800.chaining.columns import Run
from is800.chaining.columns.column import (
    ROW,
    Column,
    Data,
    anywhere,
    choose,
    either,
    gap_of,
    narrowed,
    varies,
)
from is800.chaining.columns.operations import holds
from is800.chaining.trace import explain_gap, fill_message
from is800.errors import Problem
from is800.language import tree
from is800.language.values import TOLERANCE, State
from is800.results.reliance import reliances
from is800.results.verdicts import FAIL, INCOMPLETE, NOT_CHECKED, PASS, CheckResult, CheckStatus, MemberResult
from is800.rulebook import Rule

# Rows are ranked on one scale. A pass scores its ratio, and a failure its ratio on top of UNDONE.
SKIPPED, LISTED, UNDONE = -2.0, -1.0, 2.0


def row_scores(rule: Rule, column: Column) -> Data:
    if column.is_empty:
        return np.float64(_gap_score(rule, column.gaps))
    ratios = column.values + UNDONE * (column.values > 1 + TOLERANCE)
    if not anywhere(column.gaps):
        return ratios
    codes = np.flatnonzero(np.bincount(column.gaps))
    scores = np.full(codes[-1] + 1, UNDONE)
    for code in codes[codes > 0].tolist():
        scores[code] = _gap_score(rule, code)
    return choose(column.gaps == 0, ratios, scores.take(column.gaps))


def scores_at(run: Run, rule: Rule, column: Column, rows: NDArray[np.intp]) -> Data:
    """As `row_scores`, for a few of the rows."""
    values, gaps = (run.pick(column, part, rows) for part in (column.values, column.gaps))
    return row_scores(rule, Column(values, gaps, ROW))


def _gap_score(rule: Rule, code: int) -> float:
    gap = gap_of(code)
    # Only the check's own word excuses it. A premise that does not apply leaves it undone.
    if gap.rule == rule.name and gap.state <= State.NOT_APPLICABLE:
        return SKIPPED if gap.state is State.NOT_APPLICABLE else LISTED
    return SKIPPED if rule.nature == "remark" else UNDONE  # a remark never holds a member back


def top_rows(run: Run, column: Column, scores: Data, starts: NDArray[np.intp]) -> NDArray[np.intp]:
    """Each member's first row of its highest score. `starts` are the members' first rows."""
    if column.level != ROW or not varies(scores):
        return starts
    tops = np.flatnonzero(scores == np.maximum.reduceat(scores, starts).take(run.facts.owner))
    return tops[np.searchsorted(tops, starts)]


class Tally:
    def __init__(self, run: Run, results: Sequence[MemberResult], subject: str) -> None:
        self.run = run
        self.book = run.book
        self.results = results
        self.subject = subject
        self.owner = run.facts.owner
        self.starts = np.searchsorted(self.owner, np.arange(len(results)))
        self.cases = np.concatenate([result.member.rows.case for result in results])
        self.case_names = [result.member.rows.case_names for result in results]
        self.covered: dict[str, Data] = {}
        # As `covered`, but only where a strength check of a joint was made.
        self.proved: dict[str, Data] = {}
        self.worst_rows: dict[str, NDArray[np.intp]] = {}

    def fill(self) -> None:
        checks, requirements = (self.book.of_kind(kind, self.subject) for kind in ("check", "require"))
        self.run.fire([*(rule.name for rule in (*requirements, *checks)), *self.book.forces])
        for rule in requirements:
            self._require(rule)
        for rule in checks:
            self._check(rule)
        for rule, remover in self.book.removed:
            if self.subject in rule.subjects:
                self._list_removed(rule, remover)

    def finish(self, reliance: bool) -> None:
        """Once every reason is in: what the checks rest on, and what the member itself brought."""
        if reliance:
            self._add_load_figures()
            for result, found in zip(self.results, reliances(self.run, self.worst_rows), strict=True):
                result.reliance = found
        for result in self.results:
            if result.problems:
                result.checks, result.not_checked, result.reasons = [], [], []
            result.reasons[:0] = result.member.blocked
            result.not_used[:0] = result.member.not_used

    def _add_load_figures(self) -> None:
        """The defaults and doubts behind a member's loads are also behind its checks."""
        rows: dict[str, list[int]] = {}
        for position, result in enumerate(self.results):
            for name in result.member.load_figures:
                rows.setdefault(name, []).append(position)
        self.worst_rows |= {name: self.starts[positions] for name, positions in rows.items()}

    def first_rows(self, mask: Data) -> list[tuple[MemberResult, int]]:
        """Each member that has a row where `mask` holds, with the first such row."""
        if not anywhere(mask):
            return []
        rows = np.flatnonzero(np.broadcast_to(mask, self.owner.shape))
        members, first = np.unique(self.owner[rows], return_index=True)
        return [(self.results[m], row) for m, row in zip(members.tolist(), rows[first].tolist(), strict=True)]

    def _list_removed(self, rule: Rule, remover: str) -> None:
        """Wherever it would have applied, or might have."""
        rows: Data = np.True_
        if rule.applies:
            self.run.fire(node.name for node in tree.walk(rule.applies) if isinstance(node, tree.Probe))
            rows = ~holds(self.run.evaluate(rule.applies).by_row(self.owner), False)
        needs = (f"nothing: the rules '{remover}' remove it",)
        for result, _ in self.first_rows(rows):
            case = result.member.rows.case_name(0)
            result.not_checked.append(CheckResult(rule, NOT_CHECKED, None, rule.clause, 0, case, needs))

    def _require(self, rule: Rule) -> None:
        for result, row in self.first_rows(holds(self.run.column(rule.name).by_row(self.owner), False)):
            member, own_row = result.member, row - int(self.starts[self.owner[row]])
            names = [*rule.premises, *reversed(self.book.upstream([rule.name]))]
            typed = next(
                (name for name in names if name in member.origins or name in member.rows.columns), ""
            )
            place = member.rows.place(own_row) if typed in member.rows.columns else member.origins.get(typed)
            cause, _, cure = " ".join(fill_message(self.run, row, rule.message).split()).partition(". ")
            result.problems.append(
                Problem(place or member.entry.data.place, cause.rstrip("."), cure, member.id)
            )

    def _check(self, rule: Rule) -> None:
        column = self.run.column(rule.name)
        scores = row_scores(rule, column)
        ran = Column(narrowed(scores > SKIPPED), 0, column.level).by_row(self.owner).values
        if not anywhere(ran):
            return
        for force in rule.covered:
            self.covered[force] = either(self.covered.get(force, np.False_), ran)
        rows = top_rows(self.run, column, scores, self.starts)
        tops = self.run.pick(column, scores, rows)
        rows, tops = rows[tops > SKIPPED], tops[tops > SKIPPED]
        self._record(rule, column, rows, tops)
        if self.subject == "connection":
            self._record_parts_not_checked(rule, column, scores, rows)
            made = Column(narrowed(scores > LISTED), 0, column.level).by_row(self.owner).values
            for name in rule.covers if rule.nature == "strength" else ():
                self.proved[name] = self.proved.get(name, np.False_) | made

    def _record_parts_not_checked(
        self, rule: Rule, column: Column, scores: Data, worst: NDArray[np.intp]
    ) -> None:
        """A joint's rows are different parts, so one that was checked does not speak for the rest."""
        every = np.arange(len(self.owner))
        left = every[self.run.pick(column, scores, every) == LISTED]
        told = self.owner[worst[self.run.pick(column, scores, worst) == LISTED]]
        left = left[np.unique(self.owner[left], return_index=True)[1]]
        left = left[~np.isin(self.owner[left], told)]
        self._record(rule, column, left, np.full(len(left), LISTED))

    def _record(
        self, rule: Rule, column: Column, rows: NDArray[np.intp], scores: NDArray[np.float64]
    ) -> None:
        self.worst_rows.setdefault(rule.name, rows[scores > LISTED])
        members = self.owner[rows]
        parts = (
            self.run.pick(column, part, rows).tolist() for part in (column.values, column.gaps, column.branch)
        )
        rated = [case.demand_and_capacity is not None for case in rule.cases]
        own_rows = (rows - self.starts[members]).tolist()
        cases = self.cases[rows].tolist()
        every = zip(
            members.tolist(), own_rows, cases, scores.tolist(), self._clauses(rule, rows), *parts, strict=True
        )
        needs_of: dict[int, tuple[str, ...]] = {}
        for position, row, number, score, clause, ratio, code, branch in every:
            result = self.results[position]
            case = self.case_names[position][number]
            if not code:
                status: CheckStatus = FAIL if score > UNDONE else PASS
                result.checks.append(
                    CheckResult(rule, status, ratio if rated[branch] else None, clause, row, case)
                )
                continue
            gap = gap_of(code)
            needs = needs_of.get(code) or needs_of.setdefault(code, tuple(sorted(gap.needs)))
            if score == LISTED:
                if "{" in "".join(needs):
                    needs = tuple(self._with_figures(need, column, position, code) for need in needs)
                result.not_checked.append(CheckResult(rule, NOT_CHECKED, None, clause, row, case, needs))
            else:
                reason = explain_gap(self.run, row + int(self.starts[position]), gap)
                result.checks.append(CheckResult(rule, INCOMPLETE, None, clause, row, case, needs, reason))

    def _with_figures(self, need: str, column: Column, position: int, code: int) -> str:
        """What is asked for may state a figure, which is the greatest in any row that asks for it."""
        named = re.search(r"\{(\w+)\}", need)
        if not named or named[1] not in self.book.quantities:
            return need
        rows = np.flatnonzero(self.owner == position)
        rows = rows[self.run.pick(column, column.gaps, rows) == code]
        self.run.fire([named[1]])
        figure = self.run.column(named[1])
        sizes = self.run.pick(figure, figure.values, rows)
        return fill_message(self.run, int(rows[np.argmax(sizes)]), need)

    def _clauses(self, rule: Rule, rows: NDArray[np.intp]) -> list[str]:
        """The clause of the branch taken: the check's own, or else that of the quantity that it cites."""
        clauses = [rule.clause] * len(rows)
        for source in ([self.book.rules[rule.cite]] if rule.cite else []) + [rule]:
            column = self.run.column(source.name)
            of_branch = {index: case.clause for index, case in enumerate(source.cases) if case.clause}
            if of_branch:
                branches = self.run.pick(column, column.branch, rows).tolist()
                clauses = list(map(of_branch.get, branches, clauses))
        return clauses
