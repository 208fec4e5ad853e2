"""Accounts for every value given: it was read, superseded or harmless, or else it was not used.

The answer comes from what the rules really read on each member, so a new rule or input needs no guard.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from is800.chaining.columns import Run
from is800.chaining.columns.operations import compare
from is800.chaining.reading import Indices, Mask, Reading, read_by
from is800.language.nodes import Text
from is800.model.displaced import replaced_values
from is800.model.entry import Unused
from is800.model.member import Given, Member
from is800.results import unused_reasons
from is800.results.tally import SKIPPED, scores_at
from is800.results.verdicts import INCOMPLETE, MemberResult, Superseded
from is800.rulebook import Rule


@dataclass(slots=True)
class _Claim:
    """One key: the members that give it and have yet to account for it, and the rows in which it holds."""

    rule: Rule
    by_row: bool
    holders: dict[int, Given] = field(default_factory=dict)
    held: Mask = field(init=False)

    @property
    def in_each_row(self) -> bool:
        """An action in one case is not accounted for by another case's."""
        return self.by_row and self.rule.is_action


def account(run: Run, results: Sequence[MemberResult], actions_only: bool = False) -> None:
    """`results` are the run's members, in its order, with their checks filled in."""
    _Accounts(run, results).settle(actions_only)
    for result in results:
        result.reasons += [str(each) for each in result.not_used if each.blocks]
        for lost in (*replaced_values(result.member), *result.member.replaced):
            new = lost.by.entries.get(lost.key)
            by = (
                f"{new.text} ({new.place})"
                if isinstance(new, Text) and new.text
                else f"what {lost.by.place} gives"
            )
            result.superseded.append(Superseded(f"{lost.key} = {lost.old.text}", lost.old.place, by))


class _Accounts:
    def __init__(self, run: Run, results: Sequence[MemberResult]) -> None:
        self.run, self.book, self.results = run, run.book, results
        self.owner = run.facts.owner
        self.starts = np.searchsorted(self.owner, np.arange(len(results)))

    def settle(self, actions_only: bool) -> None:
        claims = self._claims(actions_only)
        for claim in claims:
            self._find_rows(claim)
            if claim.rule.input == "force":
                self._settle_force(claim)
            elif claim.rule.within:
                self._settle_bound(claim)
        claims = [claim for claim in claims if claim.holders]
        for are_actions in (True, False):
            if alike := [claim for claim in claims if _must_be_checked(claim.rule) == are_actions]:
                self._settle_by_reading(alike, are_actions)

    def _claims(self, actions_only: bool) -> list[_Claim]:
        rules, claims = self.book.rules, dict[tuple[str, str, bool], _Claim]()
        loads = [n for n in self.run.facts.by_row if rules[n].role == "supplied" and rules[n].input == "load"]
        loads = [name for name in loads if _must_be_checked(rules[name])]
        for position, result in enumerate(self.results):
            member = result.member
            typed = {given.name for given in member.given} if loads else ()
            supplied = [
                Given(name, member.rows.source, by_row=True)
                for name in loads
                if name in member.rows.columns and name not in typed
            ]
            for given in (*member.given, *supplied) if result.checks else ():
                rule = rules[given.name]
                # A part may have looked at a force that every row then replaces.
                is_taken = given.name in member.taken and not _is_in_rows_too(member, rule)
                if rule.harmless or is_taken or (actions_only and not _may_block(rule)):
                    continue
                # A force in a row is answered for by the check that covers it.
                if given.by_row and rule.input == "force":
                    continue
                if given.name in (member.rows.columns if given.by_row else member.values):
                    key = (given.key, given.name, given.by_row)
                    if key not in claims:
                        claims[key] = _Claim(rule, given.by_row)
                    claims[key].holders[position] = given
        return list(claims.values())

    def _of_members(self, positions: Sequence[int]) -> Mask:
        chosen = np.zeros(len(self.results), np.bool_)
        chosen[list(positions)] = True
        return chosen[self.owner]

    def _keep(self, claim: _Claim, members: Mask) -> None:
        claim.holders = {position: given for position, given in claim.holders.items() if members[position]}
        claim.held &= members[self.owner]

    def _any(self, rows: Mask) -> Mask:
        return np.logical_or.reduceat(rows, self.starts)

    def _find_rows(self, claim: _Claim) -> None:
        name, facts = claim.rule.name, self.run.facts
        claim.held = self._of_members(list(claim.holders))
        if claim.by_row:
            claim.held &= ~np.isnan(facts.by_row[name])
        elif name in facts.by_row:
            claim.held &= facts.column(name) == facts.by_member[name][self.owner]
        for position, given in claim.holders.items():
            if given.rows is not None:
                first, count = self.starts[position], len(self.results[position].member.rows)
                claim.held[first : first + count] &= np.isin(np.arange(count), given.rows)
        if claim.rule.is_action and claim.by_row:
            claim.held &= facts.by_row[name] != 0
        if claim.by_row:
            self._keep(claim, self._any(claim.held))
        elif claim.rule.is_action:
            self._keep(claim, facts.by_member[name] != 0)

    def _settle_force(self, claim: _Claim) -> None:
        """One given for the whole member reaches a check unless every row has its own."""
        self._keep(claim, ~self._any(claim.held))
        for position, given in claim.holders.items():
            self._not_used(position, given, unused_reasons.REPLACED_IN_EVERY_ROW, blocks=True)
        claim.holders = {}

    def _settle_bound(self, claim: _Claim) -> None:
        """An action that only describes a force is accounted for as far as that force, and no further."""
        rule, every = claim.rule, np.arange(len(self.owner))
        assert rule.within
        limit = self.run.evaluate(rule.within)
        most, gaps = (self.run.pick(limit, part, every) for part in (limit.values, limit.gaps))
        inside = compare("<=", np.abs(self.run.facts.column(rule.name)), most) & (gaps == 0)
        outside = self._any(claim.held & ~inside)
        if not claim.by_row:
            outside &= ~self._any(claim.held & inside)
        for position, given in claim.holders.items():
            if outside[position]:
                self._not_used(position, given, unused_reasons.above(self.book, rule), blocks=True)
        self._keep(claim, ~outside)

    def _settle_by_reading(self, claims: list[_Claim], are_actions: bool) -> None:
        # Most values are read in a row that governs some check, which spares a search of all the others.
        positions = {position for claim in claims if not claim.in_each_row for position in claim.holders}
        worst = [self.starts[at] + check.row for at in positions for check in self.results[at].checks]
        if worst:
            self._strike_off(claims, np.flatnonzero(np.bincount(worst)), are_actions)
        if not (claims := [claim for claim in claims if claim.holders]):
            return
        rows = np.flatnonzero(self._of_members([position for claim in claims for position in claim.holders]))
        reading = self._strike_off(claims, rows, are_actions)
        reached = {name: self._any(self._spread(mask, rows)) for name, mask in reading.values.items()}
        for claim in claims:
            for position, given in claim.holders.items():
                self._unread(claim, position, given, reached)

    def _spread(self, mask: Mask | None, rows: Indices) -> Mask:
        whole = np.zeros(len(self.owner), np.bool_)
        if mask is not None:
            whole[rows] = mask
        return whole

    def _strike_off(self, claims: list[_Claim], rows: Indices, are_actions: bool) -> Reading:
        """An action must enter a check that ran. Any other value also counts if it excused a check."""
        wanted = {claim.rule.name for claim in claims}
        leading, goals = frozenset[str]().union(*map(self.book.downstream, wanted)), {}
        for rule in self.book.of_kind("check", self.results[0].member.entry.subject):
            if rule.name in leading:
                column = self.run.column(rule.name)
                scores = scores_at(self.run, rule, column, rows)
                goals[rule.name] = (scores >= 0) | ((scores == SKIPPED) & (not are_actions))
        reading = read_by(self.run, goals, rows, wanted)
        for claim in claims:
            read = self._spread(reading.values.get(claim.rule.name), rows)
            if not are_actions:
                read |= self._spread(reading.probes.get(claim.rule.name), rows)
            if claim.in_each_row and are_actions:
                claim.held &= ~self._by_any_part(claim, read)
                self._keep(claim, self._any(claim.held))
            else:
                self._keep(claim, ~self._any(claim.held & read))
        return reading

    def _by_any_part(self, claim: _Claim, read: Mask) -> Mask:
        """An action in a joint's row of forces has been read once any one part has read it."""
        for position, given in claim.holders.items():
            member, first = self.results[position].member, self.starts[position]
            if (parts := member.rows_per_load) > 1 and given.rows is None:
                own = slice(first, first + len(member.rows))
                read[own] = read[own].reshape(-1, parts).any(axis=1).repeat(parts)
        return read

    def _unread(self, claim: _Claim, position: int, given: Given, reached: dict[str, Mask]) -> None:
        result, rule = self.results[position], claim.rule
        member, served = result.member, self.book.served_by(rule.name)
        if any(check.status == INCOMPLETE and check.name in served for check in result.checks):
            return  # the check stopped short of it, and says why
        if not rule.is_action and any(rule.name in check.rule.accounts_for for check in result.not_checked):
            return
        first = self.starts[position]
        held = np.flatnonzero(claim.held[first : first + len(member.rows)])
        if given.by_row and not given.key:
            given = given._replace(place=member.rows.place(int(held[0])))
        reached_here = {name for name, members in reached.items() if members[position]}
        rivals = [
            other.name
            for other in member.given
            if other.name != rule.name and other.name in served
            if other.name in reached_here or other.name in member.taken
        ]
        # What acts in a load case is never put aside by another value.
        if (rivals or not len(held)) and not (rule.input == "load" and _must_be_checked(rule)):
            by = rivals[0] if rivals else f"the {rule.name} of each row"
            result.superseded.append(Superseded(given.label, given.place, by))
            return
        reason = unused_reasons.unread(result, rule, reached_here)
        is_idle = not any(check.name in served for check in result.checks)
        is_blanket = rule.input != "load" and rule.name in member.entry.blanket
        self._not_used(position, given, reason, _must_be_checked(rule) and not is_blanket, is_idle)

    def _not_used(self, position: int, given: Given, reason: str, blocks: bool, idle: bool = False) -> None:
        self.results[position].not_used.append(Unused(given.label, given.place, reason, blocks, idle))


def _is_in_rows_too(member: Member, rule: Rule) -> bool:
    return rule.input == "force" and any(each.by_row and each.name == rule.name for each in member.given)


def _may_block(rule: Rule) -> bool:
    return rule.is_action or rule.input == "force" or rule.within is not None


def _must_be_checked(rule: Rule) -> bool:
    return rule.is_action and not rule.within
