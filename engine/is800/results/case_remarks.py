"""Cases that were checked apart or left out, and under which a member that passes would fail."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from is800.errors import listed
from is800.language.numbers import format_ratio
from is800.model.entry import Entry, Unused
from is800.results.ceilings import Checker
from is800.results.figures import member_of
from is800.results.verdicts import PASS, MemberResult


def remark_on_cases(results: Sequence[MemberResult], check: Checker) -> None:
    """The verdict stays."""
    apart = [(result, names) for result in results if (names := _cases_apart(result))]
    trials = check(member_of(_adding_all(each.member.entry), each.member.book) for each, _ in apart)
    for (result, names), trial in zip(apart, trials, strict=True):
        if trial.bound and (ratio := trial.bound.utilisation or 0) > 1:
            reason = (
                f"they are checked one at a time. If they act together the ratio is {format_ratio(ratio)}"
            )
            result.not_used.append(Unused(f"the sum of cases {listed(names, 4)}", None, reason))
    left = [(each, *own) for each in results if (own := each.member.entry.left_out) and each.status == PASS]
    trials = check(
        member_of(replace(each.member.entry, rows=rows, ceiling=None, is_ceiling=True), each.member.book)
        for each, rows, _ in left
    )
    for (result, _, said), trial in zip(left, trials, strict=True):
        result.not_used += [said] if trial.status != PASS else []


def _cases_apart(result: MemberResult) -> list[str]:
    lone = (result.member.forces_of or result.member).entry.lone_loads
    if not lone or all(each.use != "remark" for each in lone) or result.status != PASS:
        return []
    lone = tuple(each for each in lone if each.use != "part")
    names = [
        *(each.case for each in lone),
        *(name for each in lone if not each.within for name in each.beside),
    ]
    return [f"'{name}'" for name in dict.fromkeys(names)]


def _adding_all(entry: Entry) -> Entry:
    return replace(entry, adds_all=True, ceiling=None, end_of=entry.end_of and _adding_all(entry.end_of))
