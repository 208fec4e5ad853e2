"""Tries what the audit doubts, and says beside a pass where that would turn it into a failure."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from is800.errors import Place
from is800.language.numbers import format_number, format_ratio
from is800.model.entry import Entry, Unused
from is800.model.source import Analysis, Source
from is800.results import MemberResult, check_entries
from is800.results.verdicts import FAIL, INCOMPLETE, PASS
from is800.review.corrections import Correction, corrections_for, tried
from is800.review.missing_combinations import partial_rows, sums_for, unmatched_rows
from is800.review.model_audit import standard_modulus
from is800.review.model_audit_factors import factor_table
from is800.review.model_audit_loads import row_words
from is800.variants.edits import edited

Passes = Sequence[tuple[MemberResult, Source]]

_CORRECTION = "A likely correction"


def show_hidden_failures(results: Sequence[MemberResult]) -> None:
    models: dict[int, list[tuple[MemberResult, Source]]] = {}
    for result in results:
        if (source := result.member.entry.source) and result.status == PASS:
            models.setdefault(id(source.analysis), []).append((result, source))
    for passes in models.values():
        analysis = passes[0][1].analysis
        _under_our_forces(analysis, passes)
        _under_corrections([result for result, _ in passes])
        show_under_missing_rows(analysis, [result for result, _ in passes])
        _under_standard_modulus(passes)


def _checked(entries: Iterable[Entry], like: MemberResult) -> dict[str, MemberResult]:
    return {each.id: each for each in check_entries(entries, like.member.book, reliance=False)}


def _failure(trial: MemberResult | None) -> str:
    """Empty unless it fails, under its forces or under those that it must also carry."""
    if trial and trial.status == FAIL and (check := trial.governing):
        ratio = "" if check.ratio is None else f", at {format_ratio(check.ratio)}"
        return f"the member would FAIL{ratio}"
    bound = trial and trial.bound and trial.bound.utilisation
    return f"the ratio could reach {format_ratio(bound)}" if bound and bound > 1 else ""


def _say(result: MemberResult, key: str, place: Place | None, reason: str) -> None:
    result.not_used.append(Unused(key, place, reason))


def _under_our_forces(analysis: Analysis, passes: Passes) -> None:
    doubted = [(r, s.try_ours) for r, s in passes if s.try_ours and r.member.entry.forces_from == "printed"]
    if not (doubted and analysis.with_ours):
        return
    trials = _checked(analysis.with_ours([result.member.entry for result, _ in doubted], ()), doubted[0][0])
    for result, doubt in doubted:
        trial = trials.get(result.id)
        undone = [check.rule.title for check in trial.checks if check.status == INCOMPLETE] if trial else []
        if outcome := _failure(trial) or (undone and f"this check would be incomplete: {undone[0]}"):
            _say(result, doubt.key, doubt.place, f"{doubt.reason}. With ours, {outcome}.")


def show_under_missing_rows(analysis: Analysis, passes: Sequence[MemberResult], is_sure: bool = True) -> None:
    """Unless it `is_sure` that all the combinations are known, only a failure is told."""
    # A slip in a factor also leaves its row missing.
    passes = [each for each in passes if all(said.key != _CORRECTION for said in each.not_used)]
    if analysis.frame:
        passes = [each for each in passes if each.member.entry.forces_from != "given"]
    if not passes:
        return
    book = passes[0].member.book
    table = factor_table(book) if book.design_forces == "factored" and analysis.combinations else None
    if not (table and analysis.with_ours):
        return
    rows = unmatched_rows(analysis.combinations, table)
    wanting = {row_words(row): list(sums_for(row, analysis.combinations)) for row in rows}
    wanting |= partial_rows(analysis.combinations, table)
    if not (sums := [each for own in wanting.values() for each in own]):
        return
    entries = analysis.with_ours([each.member.entry for each in passes], sums)
    trials = _checked(entries, passes[0])
    key, place = f"Part of {table.label}", analysis.combinations[0].place
    lack = f"the model has no combination for {'; '.join(list(wanting)[: len(rows) + 3])}"
    lack += ", and others" * (len(wanting) > len(rows) + 3)
    for result in passes:
        if (trial := trials.get(result.id)) is None:
            if rows and is_sure:
                _say(result, key, place, f"{lack}, which could not be tried here. Add what is missing.")
        elif trial.governing and trial.governing.case not in analysis.cases and (failure := _failure(trial)):
            _say(result, key, place, f"{lack}. With what is missing, {failure}.")


def _under_corrections(passes: Sequence[MemberResult]) -> None:
    for correction in corrections_for(passes):
        show_under(correction, [each for each in passes if correction.bears_on(each)])


def show_under(correction: Correction, passes: Sequence[MemberResult]) -> None:
    trials = tried([correction], passes)
    for result in passes:
        if outcome := _failure(trials.get(result.id)):
            reason = f"{correction.fault}. With {correction.change}, {outcome}."
        elif result.id not in trials:
            reason = f"{correction.fault}. The forces with {correction.change}, cannot be worked out here."
        else:
            continue
        _say(result, _CORRECTION, correction.place, reason[0].lower() + reason[1:])


def _under_standard_modulus(passes: Passes) -> None:
    """The program's own E marks no member, so it is named where the pass rests on it."""
    standard = standard_modulus(passes[0][0].member.book)
    near = [
        result
        for result, source in passes
        if standard
        and "E" in source.stock
        # An interaction can rise faster than the strength falls.
        and (result.utilisation or 0) * (float(result.member.values.get("E", standard)) / standard) ** 3 > 1
    ]
    if not (standard and near):
        return
    trials = _checked((edited(each.member, {"E": f"{standard:g} MPa"}) for each in near), near[0])
    for result in near:
        if outcome := _failure(trials.get(result.id)):
            reason = f"the model's is higher. With {format_number(standard)} MPa, {outcome}."
            _say(result, "The standard's E", result.member.origins.get("E"), reason)
