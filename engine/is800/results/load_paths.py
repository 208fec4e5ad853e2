"""Follows each force on a joint along its path, and lists any part of it for which no check speaks."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from is800.chaining.columns.column import Column, Data
from is800.language.values import TOLERANCE
from is800.model.joints.end_forces import FORCES
from is800.model.layouts import MEMBER, Part
from is800.results.additions import FollowedPath, PartCheck, PartVerdict
from is800.results.part_loads import part_loads
from is800.results.tally import LISTED, SKIPPED, UNDONE, Tally, row_scores
from is800.results.verdicts import FAIL, INCOMPLETE, NOT_CHECKED, PASS, CheckResult, MemberResult

Mask = NDArray[np.bool_]
Floats = NDArray[np.float64]
AS_MEMBER, NOT_LOADED = "checked_as_member", "not_loaded"


def follow_paths(tally: Tally) -> None:
    """Once the checks are in. It changes no verdict: `force_path` and the parts' loads have seen to that."""
    results = [each for each in tally.results if each.member.load_paths and each.checks]
    if not results:
        return
    run, book, owner = tally.run, tally.book, tally.owner

    def by_row(values: Data) -> Floats:
        return np.broadcast_to(values, owner.shape).astype(np.float64)

    scores = {}
    for name in {check.name for each in results for check in (*each.checks, *each.not_checked)}:
        if name in book.rules:
            column = run.column(name)
            ranked = Column(row_scores(book.rules[name], column), 0, column.level)
            scores[name] = by_row(ranked.by_row(owner).values)
    forces = {name: by_row(run.column(name).by_row(owner).values) for name in FORCES}
    loaded = sum((by_row(acts) for _, acts in part_loads(run)), np.zeros(len(owner))) > 0
    for result, start in zip(tally.results, tally.starts.tolist(), strict=True):
        if result.member.load_paths and result.checks:
            own = slice(start, start + len(result.member.rows))
            names = dict.fromkeys(check.name for check in (*result.checks, *result.not_checked))
            joint = _Joint(result, {name: scores[name][own] for name in names if name in scores}, loaded[own])
            result.load_paths = tuple(joint.paths({name: sizes[own] for name, sizes in forces.items()}))
            _list_the_rest(result)


@dataclass(slots=True)
class _Joint:
    result: MemberResult
    scores: Mapping[str, Floats]
    loaded: Mask

    def paths(self, forces: Mapping[str, Floats]) -> Iterator[FollowedPath]:
        declared = {(path.force, path.sense): path.parts for path in self.result.member.load_paths}
        for force, sizes in forces.items():
            for sense, word in ((1, "positive"), (-1, "negative")):
                if (acts := sense * sizes > 0).any():
                    parts = declared.get((force, sense), ())
                    claimed = {name for part in parts for name in part.rules}
                    found = tuple(self._verdict(part, force, acts, claimed) for part in parts)
                    yield FollowedPath(force, word, found, not parts and self._is_a_trace(acts))

    def _is_a_trace(self, acts: Mask) -> bool:
        return "force_path" in self.scores and bool((self.scores["force_path"][acts] < UNDONE).all())

    def _verdict(self, part: Part, force: str, acts: Mask, claimed: set[str]) -> PartVerdict:
        book = self.result.member.book
        own = acts & np.resize(part.elements, len(acts))
        checks, listed = [], []
        acting, within = np.flatnonzero(acts), np.flatnonzero(own)
        for name, scores in self.scores.items():
            if name in claimed and name not in part.rules:
                continue
            rows = acting if name in claimed else within
            here = scores[rows].tolist()
            if (top := max(here, default=SKIPPED)) < LISTED:
                continue
            # What is listed in every row is said of the whole joint, and not of this part.
            if LISTED in here and (name in claimed or (scores[acts] != LISTED).any()):
                listed.append(name)
            # A check that could not be made may have lost its formula.
            is_of_force = name in book.downstream(force) or UNDONE in here
            if book.rules[name].nature == "strength" and is_of_force and top > LISTED:
                checks.append(self._check(name, int(rows[here.index(top)])))
        found = {check.status for check in checks}
        status = next((each for each in (FAIL, INCOMPLETE, PASS) if each in found), NOT_CHECKED)
        if not checks and part.checked_as:
            status = AS_MEMBER
        elif not checks and not listed and own.any() and not self.loaded[own].any() and part.name != MEMBER:
            status = NOT_LOADED
        return PartVerdict(part.name, status, tuple(checks), tuple(listed), part.checked_as or None)

    def _check(self, name: str, row: int) -> PartCheck:
        worst, score = self.result.check(name), float(self.scores[name][row])
        status = INCOMPLETE if score == UNDONE else FAIL if score > 1 + TOLERANCE else PASS
        is_rated = any(case.demand_and_capacity for case in worst.rule.cases)
        ratio = score - UNDONE * (status == FAIL)
        has_ratio = is_rated and status != INCOMPLETE and np.isfinite(ratio)
        clause = worst.clause if worst.row == row else worst.rule.clause
        case = self.result.member.rows.case_name(row)
        return PartCheck(name, clause, case, status, ratio if has_ratio else None)


def _list_the_rest(result: MemberResult) -> None:
    """A part that no rule checks or lists is listed under the path itself."""
    rule, left = result.member.book.rules.get("force_path"), dict[str, list[str]]()

    def listed(part: PartVerdict, force: str) -> PartVerdict:
        if part.status != NOT_CHECKED or part.not_checked:
            return part
        left.setdefault(part.part, []).append(force)
        return replace(part, not_checked=("force_path",))

    if rule is None:
        return
    result.load_paths = tuple(
        replace(path, parts=tuple(listed(part, path.force) for part in path.parts))
        for path in result.load_paths
    )
    needs = tuple(
        f"a check of the {part} under {' and '.join(dict.fromkeys(each))}" for part, each in left.items()
    )
    if needs:
        case = result.member.rows.case_name(0)
        result.not_checked.append(CheckResult(rule, NOT_CHECKED, None, rule.clause, 0, case, needs))
