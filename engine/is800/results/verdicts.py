"""What a check and a member came to."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any, Final, Literal

import numpy as np

from is800.chaining.engines import start
from is800.chaining.trace import Trace
from is800.display import Shown, brief, counted
from is800.errors import Place, Problem
from is800.language.numbers import format_number, format_ratio
from is800.language.values import Value
from is800.model.entry import Entry, Unused
from is800.model.member import Member
from is800.results.additions import (
    Bound,
    CrossCheck,
    EndVerdict,
    FollowedPath,
    ReadOnlyJson,
    Reconciliation,
    Strength,
)
from is800.results.batch import facts_of
from is800.rulebook import Rule

Status = Literal["pass", "fail", "incomplete"]
CheckStatus = Literal["pass", "fail", "incomplete", "not_checked"]
PASS: Final = "pass"
FAIL: Final = "fail"
INCOMPLETE: Final = "incomplete"
NOT_CHECKED: Final = "not_checked"
_STATUS = attrgetter("status")


@dataclass(slots=True)
class CheckResult(Shown):
    """One check at its worst row. `ratio` is None if it is incomplete, or is simply met or not met."""

    rule: Rule
    status: CheckStatus
    ratio: float | None
    clause: str
    row: int
    case: str
    needs: tuple[str, ...] = ()
    reason: str = ""

    @property
    def name(self) -> str:
        return self.rule.name

    @property
    def wanted(self) -> str:
        """What would settle it, as a clause. A rule says "nothing: ..." to give a reason instead."""
        needs = ", ".join(self.needs)
        return needs.removeprefix("nothing: ") if needs.startswith("nothing: ") else f"needs {needs}"

    def __repr__(self) -> str:
        ratio = self.ratio is not None and format_ratio(self.ratio)
        return brief(
            self, f"{self.name}: {self.status}", ratio, self.clause, f"case {self.case}", self.reason
        )


@dataclass(frozen=True, slots=True)
class Reliance:
    """What a member's checks, each at its worst row, rest on. All are names of rules, bar `clauses`."""

    defaults: tuple[str, ...] = ()
    readings: tuple[str, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    clauses: tuple[str, ...] = ()

    def __repr__(self) -> str:
        kinds = {"default": self.defaults, "reading": self.readings, "unconfirmed rule": self.unconfirmed}
        return brief(self, *(counted(len(names), noun) for noun, names in kinds.items()))


@dataclass(frozen=True, slots=True)
class Superseded:
    """A value that was not needed, because another that was given stands in its place."""

    key: str
    place: Place
    by: str

    def __str__(self) -> str:
        return f"{self.key} ({self.place}) gives way to {self.by}"


@dataclass(frozen=True, slots=True)
class Override:
    """A value given in place of the one that the rules or the program work out, in N and mm."""

    rule: Rule
    given: Value
    computed: Value | None
    place: Place

    def __str__(self) -> str:
        rule = self.rule
        source = f"clause {rule.clause}" if rule.clause[:1].isdigit() else rule.clause or "the calculation"
        own = "no value" if self.computed is None else rule.show(self.computed)
        return f"{rule.name} is given as {rule.show(self.given)} ({self.place}), where {source} gives {own}"

    def __repr__(self) -> str:
        return brief(self, self)


@dataclass(slots=True)
class MemberResult(Shown):
    member: Member
    engine: str = "columns"
    checks: list[CheckResult] = field(default_factory=list)
    not_checked: list[CheckResult] = field(default_factory=list)
    # What else keeps it from passing: a force that no rule covers, no forces, an unread section.
    reasons: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    reliance: Reliance = Reliance()
    # What was given and played no part in the verdict, and what was given over the rules' own values.
    not_used: list[Unused] = field(default_factory=list)
    superseded: list[Superseded] = field(default_factory=list)
    overrides: list[Override] = field(default_factory=list)
    # What later stages add.
    bound: Bound | None = None
    ends: tuple[EndVerdict, ...] = ()
    reconciliation: Reconciliation | None = None
    cross_check: CrossCheck | None = None
    load_paths: tuple[FollowedPath, ...] = ()
    # The changes in a user's overlays that it rests on.
    changes: tuple[str, ...] = ()
    # For an entry with no forces.
    strengths: tuple[Strength, ...] = ()
    # Its own faults of input; and whether those, or others that could touch it, leave it with no verdict.
    faults: list[Problem] = field(default_factory=list)
    is_withheld: bool = False
    # Every entry of its input, checked or set aside. A new section changes the forces on the others.
    model_entries: Sequence[Entry] = field(default=(), compare=False)

    # Noted while the rows are at hand: a large table would have to read them again.
    _has_positions: bool = field(init=False, repr=False)

    def __post_init__(self) -> None:
        rows = self.member.rows
        self._has_positions = rows.at is not None or "station" in rows.names

    @property
    def id(self) -> str:
        return self.member.id

    @property
    def status(self) -> Status:
        found = set(map(_STATUS, self.checks))
        if FAIL in found:
            return FAIL
        return PASS if found == {PASS} and not self.reasons and not self.problems else INCOMPLETE

    @property
    def governing(self) -> CheckResult | None:
        """The worst check. A detailing rule that is met says nothing about how hard the member works."""
        failed = [check for check in self.checks if check.status == FAIL]
        rated = [
            check for check in failed or self.checks if check.ratio is not None and math.isfinite(check.ratio)
        ]
        working = [check for check in rated if failed or check.rule.nature != "detailing"]
        return max(working, key=lambda check: check.ratio or 0, default=failed[0] if failed else None)

    @property
    def utilisation(self) -> float | None:
        governing = self.governing
        return governing.ratio if governing else None

    @property
    def extras(self) -> Mapping[str, Any]:
        """What later stages added, as it appears in the JSON."""
        found: dict[str, Any] = {}
        if self.bound:
            found["utilisation_at_most"] = self.bound.utilisation
        if self.ends:
            found["ends"] = [end.to_json() for end in self.ends]
        if self.reconciliation:
            found["reconciliation"] = self.reconciliation.to_json()
        if self.cross_check:
            found["cross_check"] = self.cross_check.to_json()
        if self.load_paths:
            found["load_paths"] = [path.to_json() for path in self.load_paths]
        if self.strengths:
            found["strengths"] = [strength.to_json() for strength in self.strengths]
        if self.faults:
            found["errors"] = [fault.to_json() for fault in self.faults]
        return ReadOnlyJson(found)

    @property
    def passed_over(self) -> set[str]:
        """The keys that were given and played no part."""
        return {each.key for each in self.not_used} | {each.key for each in self.superseded}

    def check(self, name: str) -> CheckResult:
        return {check.name: check for check in (*self.not_checked, *self.checks)}[name]

    def where(self, check: CheckResult) -> str:
        """The station or point of a check's row, if rows have one."""
        if not self._has_positions:
            return ""
        rows = self.member.rows
        station = rows.columns["station"][check.row] if "station" in rows.columns else math.nan
        along = "" if math.isnan(station) else f"{format_number(station / 1000)} m"
        return ", ".join(filter(None, (along, rows.at[check.row] if rows.at else "")))

    def trace(self, check: CheckResult | None = None, engine: str = "") -> Trace:
        """The working of a check's row; by default, of the governing one."""
        chosen = check or self.governing or next(iter(self.checks), None)
        row, member = chosen.row if chosen else 0, self.member
        run = start(member.book, facts_of([member]).take(np.array([row])), engine or self.engine)
        run.fire(each.name for each in self.checks)
        return Trace(run, 0, lambda name: member.origin_of(name, row), [chosen.name] if chosen else [])

    def __repr__(self) -> str:
        section, governing = self.member.section, self.governing
        return brief(
            self,
            f"{self.id}: {self.status}",
            section and section.name,
            governing and f"{format_ratio(governing.ratio)} in {governing.name}",
            self.overrides and counted(len(self.overrides), "override"),
            self.not_used and counted(len(self.not_used), "unused input"),
        )
