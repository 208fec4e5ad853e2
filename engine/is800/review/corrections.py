"""Tries the likely correction of a finding. The verdicts stay as the model gives them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from is800.errors import Place, listed
from is800.model.entry import Effect, Finding
from is800.model.source import Analysis, Remark
from is800.results import MemberResult, Results, check_entries
from is800.results.verdicts import FAIL, INCOMPLETE, PASS
from is800.review.likely_factors import likely_factors
from is800.review.likely_signs import wrong_signs
from is800.review.model_audit import gathered, remarks_of
from is800.review.model_audit_factors import factor_table
from is800.review.model_audit_loads import factor_findings
from is800.rulebook import Rulebook
from is800.variants.edits import edited

# Each trial of a factor may cost an analysis.
MOST_SLIPS = 6


@dataclass(eq=False)
class Correction:
    """`factors` are by combination and load, and `remarks` by member. One that `eases` lessens a demand."""

    analysis: Analysis
    findings: list[Finding]
    change: str
    eases: bool
    fault: str = ""
    factors: dict[str, dict[str, float]] = field(default_factory=dict)
    remarks: dict[str, Remark] = field(default_factory=dict)

    @property
    def place(self) -> Place | None:
        return self.findings[0].place

    def troubles(self, result: MemberResult) -> bool:
        """Whether a check that is not passed rests on what is in doubt."""
        cases = {check.case for check in result.checks if check.status != PASS}
        return not cases.isdisjoint(self.factors) or (self.eases and result.id in self.remarks)

    def bears_on(self, result: MemberResult) -> bool:
        source = result.member.entry.source
        if not source or source.analysis is not self.analysis or (self.eases and result.status == PASS):
            return False
        if self.factors:
            return not self.eases or self.troubles(result)
        remark = self.remarks.get(result.id)
        return bool(remark and (self.eases or (result.utilisation or 0) >= remark.matters_from))


def corrections_for(results: Sequence[MemberResult]) -> list[Correction]:
    models: dict[int, tuple[Analysis, list[MemberResult]]] = {}
    for result in results:
        if source := result.member.entry.source:
            models.setdefault(id(source.analysis), (source.analysis, []))[1].append(result)
    found: list[Correction] = []
    for analysis, own in models.values():
        slips = slips_in(analysis, own[0].member.book)
        slips.sort(key=lambda each: -sum(map(each.troubles, own)))
        found += [*slips[:MOST_SLIPS], *_of_members(analysis, own)]
    return found


def slips_in(analysis: Analysis, book: Rulebook) -> list[Correction]:
    """A slip that was copied into several combinations is corrected in them all at once."""
    table = factor_table(book) if book.design_forces == "factored" and analysis.with_factors else None
    slips: dict[frozenset[tuple[str, float, float]], Correction] = {}
    for each in analysis.combinations if table else ():
        assert table is not None
        findings = list(factor_findings(each, table))
        if not findings or not (likely := likely_factors(each, analysis.combinations, table)):
            continue
        sizes = likely.factors
        typed = " and ".join(f"{load.factor:g} on load {load.case}" for load in sizes)
        swaps = " and ".join(dict.fromkeys(f"{size:g} in place of {e.factor:g}" for e, size in sizes.items()))
        fresh = Correction(
            analysis,
            [],
            f"{swaps}, as in {likely.basis}",
            True,
            f"Combination {each.case} has {typed}, which does not fit {table.label}",
        )
        slip = slips.setdefault(frozenset((e.kind, e.factor, size) for e, size in sizes.items()), fresh)
        signs = {load.case: load.factor for load in each.loads}
        slip.factors[each.case] = {e.case: math.copysign(size, signs[e.case]) for e, size in sizes.items()}
        slip.findings += findings
        # Too much of a gravity load can hide an uplift or a reversal.
        has_event = any(load.kind in ("", *table.events) for load in each.loads)
        slip.eases &= all(
            size < e.factor and (e.kind in table.events or not has_event) for e, size in sizes.items()
        )
    for slip in slips.values():
        if others := list(slip.factors)[1:]:
            slip.fault += f"; likewise {listed(others)}"
    return [*slips.values(), *(_turned(analysis, table.events) if table else ())]


def _turned(analysis: Analysis, events: Sequence[str]) -> Iterator[Correction]:
    for fault, change, loads in wrong_signs(analysis.combinations, events):
        finding = Finding("combination_factor", f"{fault}.", next(iter(loads.values()))[0].place)
        factors = {case: {load.case: -load.factor for load in own} for case, own in loads.items()}
        yield Correction(analysis, [finding], change, False, fault, factors)


def _of_members(analysis: Analysis, results: Sequence[MemberResult]) -> Iterator[Correction]:
    alike: dict[str, dict[str, Remark]] = {}
    for result in results:
        for remark in remarks_of(result.member, correctable=True):
            alike.setdefault(remark.message, {})[result.id] = remark
    for remarks in alike.values():
        first, findings = next(iter(remarks.values())), list(gathered(remarks.items(), analysis))
        yield Correction(analysis, findings, first.corrected, first.eases, first.fault, remarks=remarks)


def tried(corrections: Sequence[Correction], results: Sequence[MemberResult]) -> dict[str, MemberResult]:
    """These members of one model under all the corrections, less any whose new forces cannot be had."""
    if not results:
        return {}
    analysis, entries = corrections[0].analysis, []
    for result in results:
        remarks = (each.remarks[result.id] for each in corrections if result.id in each.remarks)
        change = {key: value for remark in remarks for key, value in remark.change.items()}
        entries.append(edited(result.member, change) if change else result.member.entry)
    factors = {case: loads for each in corrections for case, loads in each.factors.items()}
    if factors and analysis.with_factors:
        entries = analysis.with_factors(entries, factors)
    return {each.id: each for each in check_entries(entries, results[0].member.book, reliance=False)}


def with_effects(findings: Sequence[Finding], results: Results) -> list[Finding]:
    """The findings, each that can be tried with what its correction does to the failures."""
    effects: dict[Finding, Effect] = {}
    for correction in corrections_for(results.members):
        concerned = [each for each in results.members if correction.bears_on(each)]
        if effect := _effect(correction, concerned, results.counts[FAIL]):
            effects |= dict.fromkeys(correction.findings, effect)
    return [replace(each, effect=effects[each]) if each in effects else each for each in findings]


def _effect(correction: Correction, concerned: Sequence[MemberResult], failures: int) -> Effect | None:
    if not concerned:
        text = "No failure is at its worst in this combination."
        return Effect(correction.change, (), (), (), text) if failures and correction.factors else None
    after = tried([correction], concerned)

    def turned(before: Sequence[str], now: Sequence[str]) -> tuple[str, ...]:
        own = (each for each in concerned if each.id in after and each.status in before)
        return tuple(each.id for each in own if after[each.id].status in now)

    def named(ids: Sequence[str]) -> str:
        return f"member{'s' * (len(ids) > 1)} {correction.analysis.name_members(ids)}"

    cured, broken = turned([FAIL], [PASS, INCOMPLETE]), turned([PASS, INCOMPLETE], [FAIL])
    troubled = {each.id for each in concerned if correction.troubles(each)}
    still = tuple(each for each in turned([FAIL], [FAIL]) if each in troubled)
    if not (cured or broken or (after and (correction.eases or correction.factors))):
        return None
    outcomes = [f"{named(cured)} would no longer fail"] if cured else []
    if settled := turned([INCOMPLETE], [PASS]):
        outcomes.append(f"{named(settled)}, now incomplete, would pass")
    if still:
        outcomes.append(f"{len(still)} {'more ' * bool(cured)}that it bears on would still fail")
    if broken:
        outcomes.append(f"{named(broken)} would FAIL")
    text = f"With {correction.change}, {'; '.join(outcomes) or 'no verdict would change'}."
    if broken and not cured:
        text = f"It hides {len(broken)} failure{'s' * (len(broken) > 1)}. {text}"
    elif failures:
        share = f"{len(cured) or 'none'} of the {failures} failures"
        share = share if failures > 1 else "the one failure" if cured else "no failure"
        subject = "The slip, in all its places," if correction.findings[1:] else "It"
        text = f"{subject} accounts for {share}. {text}"
    if untried := [each.id for each in concerned if each.id not in after]:
        text += f" The forces on {named(untried)} cannot be worked out again."
    return Effect(correction.change, cured, still, broken, text)
