"""Remarks on a pass that rests on restraint of the flange which a reversed moment compresses."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from is800.chaining.columns import Run
from is800.chaining.columns.column import anywhere
from is800.chaining.columns.operations import holds
from is800.chaining.engines import start
from is800.chaining.facts import Facts
from is800.chaining.reading import Indices, Mask
from is800.language.numbers import format_ratio
from is800.language.values import encode
from is800.model.bottom_flange import is_top_held, lengths_freed
from is800.model.joints.signs import sags_when_positive
from is800.model.member import Member
from is800.model.spans.assumptions import BOTTOM_KEYS
from is800.model.statics import Floats
from is800.results.batch import add_peaks, as_listed, cases_of
from is800.results.tally import SKIPPED, UNDONE, row_scores, top_rows
from is800.results.verdicts import PASS, MemberResult

_RESTRAINTS = ("lateral_support", "restraint_spacing", "LLT")
# An LLT above this share of the length may come from fixed ends alone.
_BRACED = 0.65
# Short of failing, a member is notably weaker if its ratio rises by this factor, to this.
_WEAKER, _NEAR_ITS_LIMIT = 1.25, 0.9
# Where the free flange cannot be checked, a reversal matters from this share of the other moment.
_LARGE_REVERSAL = 0.5


def remark_on_reversal(results: Sequence[MemberResult], engine: str) -> None:
    """The rows in which a passing member's moment is reversed are checked again, with that flange free."""
    results = [result for result in results if _may_rest_on_restraint(result)]
    if not results:
        return
    members = [result.member for result in results]
    facts = as_listed(members)
    rows = np.flatnonzero(_reversed_rows(members, facts))
    if not len(rows):
        return
    tried, starts, owner = np.unique(facts.owner[rows], return_index=True, return_inverse=True)
    trial = Facts(
        owner,
        {name: column[tried] for name, column in facts.by_member.items()},
        {name: column[rows] for name, column in facts.by_row.items() if name != "lateral_support"},
    )
    _free_the_flange([members[number] for number in tried.tolist()], trial, starts)
    add_peaks(trial, cases_of(members)[rows], members[0].book)
    sizes = np.abs(facts.column("Mz"))
    peaks = np.fmax.reduceat(sizes, np.searchsorted(facts.owner, np.arange(len(members))))
    is_large = np.fmax.reduceat(sizes[rows], starts) >= _LARGE_REVERSAL * peaks[tried]
    ratios, fails, is_undone = _strength(start(members[0].book, trial, engine), starts)
    for number, ratio, has_failed, is_in_doubt in zip(
        *(each.tolist() for each in (tried, ratios, fails, is_undone & is_large)), strict=True
    ):
        member = members[number]
        if has_failed:
            effect = f" With that flange free, the member fails at {format_ratio(ratio)}."
        elif ratio >= _NEAR_ITS_LIMIT and ratio >= _WEAKER * (results[number].utilisation or 0.0):
            effect = f" With that flange free, the ratio is {format_ratio(ratio)}."
        elif is_in_doubt:
            effect = ""
        else:
            continue
        if (remark := _remark(member, effect)) not in member.notes:
            member.notes[:] = [note for note in member.notes if "bottom_flange_support: none." not in note]
            member.notes.append(remark)


def _remark(member: Member, effect: str) -> str:
    is_known = sags_when_positive(member)
    flange = "the bottom flange is" if is_known else "both the top and the bottom flange are"
    how = "all along" if is_top_held(member) else "at the same points"
    return (
        f"The moment reverses, and {flange} taken as restrained{' too' * is_known}, {how}.{effect} "
        f"To say how the bottom flange is held, give {'sagging_positive: yes, and ' * (not is_known)}"
        "bottom_restraint_spacing, or bottom_flange_support: none or continuous."
    )


def _may_rest_on_restraint(result: MemberResult) -> bool:
    member = result.member
    if member.values.keys().isdisjoint(_RESTRAINTS) or not member.values.keys().isdisjoint(BOTTOM_KEYS):
        return False
    if member.entry.subject != "member" or not member.has_rule(BOTTOM_KEYS[0]) or result.status != PASS:
        return False
    names = member.rows.names
    # Restraint that is given row by row already tells the flanges apart.
    return "Mz" in names and (bool(member.span) or not any(name in names for name in _RESTRAINTS))


def _reversed_rows(members: Sequence[Member], facts: Facts) -> Mask:
    """The rows whose moment is reversed, and that rest on restraint between the supports."""
    owner, moments, lengths = facts.owner, np.nan_to_num(facts.column("Mz")), facts.column("length")
    starts = np.searchsorted(owner, np.arange(len(members)))
    least, most = np.minimum.reduceat(moments, starts), np.maximum.reduceat(moments, starts)
    is_span, is_known, is_held = np.array(
        [(bool(member.span), sags_when_positive(member), is_top_held(member)) for member in members]
    ).T
    reverses = (least < 0) & ((most > 0) | is_span)
    # Where the sign is not known, the restraint is taken to be meant for the greater moment.
    is_reversed = np.where((is_known | (most >= -least))[owner], moments < 0, moments > 0)
    absent = np.full(len(members), np.nan)
    effective, spacing = (facts.by_member.get(name, absent) for name in ("LLT", "restraint_spacing"))
    is_braced = (~np.isnan(effective) & ~is_span)[owner] & ~(effective[owner] >= _BRACED * lengths)
    is_braced |= ~np.isnan(spacing)[owner] & ~(spacing[owner] >= lengths)
    is_continuous = facts.column("lateral_support") == encode("continuous")
    return np.asarray(reverses[owner] & is_reversed & np.where(is_held[owner], is_continuous, is_braced))


def _free_the_flange(members: Sequence[Member], facts: Facts, starts: Indices) -> None:
    """As `bottom_flange.freed`, in every row of a batch."""
    book, owner, lengths = members[0].book, facts.owner, facts.column("length")
    freed = [lengths_freed(member) for member in members]
    # Lengths that hold along each member keep all that follows from them to one value a member.
    is_even = np.array_equal(lengths, lengths[starts][owner], equal_nan=True)
    new = {"restraint_spacing": lengths[starts] if is_even else lengths}
    if any("LLT" in names for names in freed):
        others = {name: each for name, each in facts.by_member.items() if name not in ("LLT", *new)}
        run = Run(book, Facts(owner, others | new, {}) if is_even else Facts(owner, others, dict(new)))
        column, rows = run.column("LLT"), starts if is_even else np.arange(len(owner))
        values, gaps = (run.pick(column, part, rows) for part in (column.values, column.gaps))
        new["LLT"] = np.where((gaps == 0) & ~np.isnan(lengths[rows]), values, lengths[rows])
    for name, values in new.items():
        if not (is_freed := np.array([name in names for names in freed])).any():
            continue
        if is_even:
            facts.by_member[name] = np.where(is_freed & ~np.isnan(values), values, facts.by_member[name])
        else:
            own = facts.by_row.get(name, np.nan)
            facts.by_row[name] = np.where(is_freed[owner] & np.isnan(own), values, own)
    if "lateral_support" in book.quantities and "lateral_support" not in book.unmet:
        facts.by_member["lateral_support"] = np.full(len(members), encode("none"))


def _strength(run: Run, starts: Indices) -> tuple[Floats, Mask, Mask]:
    """By member: the highest ratio of its checks of strength, whether one fails, and if one is undone."""
    checks, requirements = (run.book.of_kind(kind, "member") for kind in ("check", "require"))
    checks = [rule for rule in checks if rule.nature == "strength"]
    run.fire(rule.name for rule in (*requirements, *checks))
    ratios, (fails, is_undone, is_refused) = np.zeros(len(starts)), np.zeros((3, len(starts)), np.bool_)
    for rule in checks:
        column = run.column(rule.name)
        if not anywhere((scores := row_scores(rule, column)) > SKIPPED):
            continue
        rows = top_rows(run, column, scores, starts)
        score, ratio, gaps, branch = (
            run.pick(column, part, rows) for part in (scores, column.values, column.gaps, column.branch)
        )
        rated = [index for index, case in enumerate(rule.cases) if case.demand_and_capacity]
        ratios = np.maximum(ratios, np.where((gaps == 0) & np.isin(branch, rated), ratio, 0.0))
        fails |= score > UNDONE
        is_undone |= score == UNDONE
    for rule in requirements:
        column = run.column(rule.name)
        if anywhere(unmet := holds(column, False)):
            is_refused |= np.logical_or.reduceat(run.pick(column, unmet, np.arange(len(run.facts))), starts)
    return np.where(is_refused, 0.0, ratios), fails & ~is_refused, is_undone & ~is_refused
