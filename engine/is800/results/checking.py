"""From entries to verdicts."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial

from is800.chaining.engines import start
from is800.errors import InputError, Problem
from is800.language.numbers import format_ratio
from is800.model.entry import Entry, Model
from is800.model.member import Member
from is800.results.accounting import account
from is800.results.additions import EndVerdict
from is800.results.batch import CHUNK_ROWS, chunks, facts_of
from is800.results.blanket import Checker, excuse_blanket_values
from is800.results.case_remarks import remark_on_cases
from is800.results.cautions import add_cautions
from is800.results.ceilings import hold_to_ceilings
from is800.results.changes import find_changes, note_changes
from is800.results.collection import Results
from is800.results.covering import account_for_forces
from is800.results.end_doubts import stop_with_members
from is800.results.faulty import with_read_faults, withhold_verdicts
from is800.results.figures import member_of
from is800.results.load_paths import follow_paths
from is800.results.overrides import find_overrides
from is800.results.reversal import remark_on_reversal
from is800.results.serialise import finite
from is800.results.strengths import add_strengths
from is800.results.tally import Tally
from is800.results.together import account_for_pairs
from is800.results.unheld import hold_to_whole_lengths, note_assumed_bracing
from is800.results.unsized import lacking_sizes
from is800.results.verdicts import MemberResult
from is800.rulebook import Rulebook

Progress = Callable[[int], None]


def check_built(
    members: Iterable[Member],
    engine: str = "columns",
    *,
    chunk_rows: int = CHUNK_ROWS,
    progress: Progress | None = None,
    reliance: bool = True,
    every_value: bool = False,
) -> list[MemberResult]:
    """Never raises for bad input: a member with `problems` is incomplete and has no checks.

    Without `reliance`, only actions are accounted for, unless `every_value` is asked for.
    """
    check_trials = partial(check_built, engine=engine, reliance=False)
    results: list[MemberResult] = []
    for chunk in chunks(members, chunk_rows):
        stop_with_members(chunk, check_trials)
        found = [MemberResult(member, engine, problems=list(member.problems)) for member in chunk]
        for subject in dict.fromkeys(member.entry.subject for member in chunk):
            own = [result for result in found if result.member.entry.subject == subject]
            run = start(chunk[0].book, facts_of([result.member for result in own]), engine)
            tally = Tally(run, own, subject)
            tally.fill()
            account_for_forces(tally)
            account_for_pairs(tally)
            tally.finish(reliance)
            account(run, own, actions_only=not (reliance or every_value))
            if reliance:
                find_overrides(run, own)
                follow_paths(tally)
                find_changes(run, own, subject)
        hold_to_ceilings(found, check_trials, partial(check_trials, every_value=True))
        hold_to_whole_lengths(found, check_trials)
        note_assumed_bracing(found, check_trials)
        if reliance:
            remark_on_reversal(found, engine)
            add_cautions(found)
            remark_on_cases(found, check_trials)
        for result in found:
            if faults := result.member.book.faults:
                result.reasons.append(faults[0])
        results += found
        if progress:
            progress(len(results))
    return results


def check_entries(
    entries: Iterable[Entry], book: Rulebook, engine: str = "columns", *, reliance: bool = True
) -> list[MemberResult]:
    """As `check_built`. Many trial entries in one call cost far less than a call for each."""
    return check_built((member_of(entry, book) for entry in entries), engine, reliance=reliance)


def check_model(
    model: Model,
    book: Rulebook,
    engine: str = "columns",
    problems: Sequence[Problem] = (),
    progress: Progress | None = None,
    keep_going: bool = False,
    checker: Checker | None = None,
) -> Results:
    """Raises every fault in the input at once, along with `problems` that the readers found.

    With `keep_going` they are left in the results, so long as there is an entry to give a result for.
    A `checker` stands in for `check_entries`, where it has some of the results already.
    """
    entries = with_read_faults(model.entries, problems)
    members = (member_of(entry, book) for entry in entries)
    results = checker(entries) if checker else check_built(members, engine, progress=progress)
    faults = list(problems)
    for result in results:
        if result.member.entry.imported:
            result.reasons += [str(Problem(each.place, each.cause, each.cure)) for each in result.problems]
        else:
            faults += result.problems
    if not results and not faults:
        files = ", ".join(model.digests) or "the input"
        faults.append(Problem(None, f"there are no members in {files}", "List them under 'members:'."))
    faults = _in_file_order(faults, entries)
    if faults and not (keep_going and results):
        raise InputError(*faults)
    if faults:
        withhold_verdicts(results, problems, len(model.digests) < 2)
    add_strengths(results, lambda trials: check_entries(trials, book, reliance=False))
    _show_ends(results)
    every = (*model.entries, *model.set_aside)
    for result in results:
        result.model_entries = every if result.member.entry.source else ()
        if lacking := lacking_sizes(result):
            result.member.notes.append(f"'is800 select' can fill in {', '.join(lacking)}")
    note_changes(results, book)
    excuse_blanket_values(results, model.set_aside, checker or partial(check_entries, book=book))
    findings, digests = list(model.findings), dict(model.digests)
    found = Results(book, results, engine, findings, digests, model.title, problems=tuple(faults))
    found.title_block = dict(model.title_block)
    return found


def _show_ends(results: Sequence[MemberResult]) -> None:
    """A member's own verdict leaves out its fasteners, so each of its ends is named beside it."""
    joints = {result.id: result for result in results if result.member.entry.subject == "connection"}
    for result in results if joints else ():
        if ends := [joints[end.id] for end in result.member.entry.ends if end.id in joints]:
            result.ends = tuple(EndVerdict(end.id, end.status, finite(end.utilisation)) for end in ends)
            result.member.notes += [
                f"End connection {end.id}: {end.status}, ratio {format_ratio(end.utilisation)}"
                for end in ends
            ]


def _is_its_own(fault: Problem, entry: Entry | None, first: Entry | None) -> bool:
    """A dict has no lines to tell two faults apart. A default is one and the same value in both entries."""
    if not (entry and first and fault.place) or fault.place.line or entry.rows is not None:
        return False
    shared = (key for key, node in entry.data.entries.items() if first.data.entries.get(key) is node)
    is_shared = any(fault.points_to(key) or f"'{key}'" in fault.cause for key in shared)
    return entry is not first and fault.place.file == entry.data.place.file and not is_shared


def _in_file_order(faults: Sequence[Problem], entries: Sequence[Entry]) -> list[Problem]:
    """A fault in `defaults` is met by every member; it is told once."""
    once: dict[tuple[object, ...], Problem] = {}
    by_id: dict[str | None, Entry] = {entry.id: entry for entry in entries} if faults else {}
    for fault in faults:
        first = once.setdefault((fault.place, fault.cause), fault)
        if _is_its_own(fault, by_id.get(fault.member), by_id.get(first.member)):
            once.setdefault((fault.place, fault.cause, fault.member), fault)
    return sorted(once.values(), key=lambda p: (p.place.file, p.place.line or 0) if p.place else ("", 0))
