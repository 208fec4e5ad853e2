"""STAAD.Pro: the model (.std) and its output (.anl), together or alone."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from is800.errors import InputError, Place, Problem
from is800.model.analysed import AnalysedFrame
from is800.model.entry import Entry, Finding, Model, Unused
from is800.model.load_factors import EVENTS, events_of
from is800.readers.staad.commands import ranges
from is800.readers.staad.comments import add_comments
from is800.readers.staad.design_cases import CaseUse, DesignCases
from is800.readers.staad.entries import EntryMaker
from is800.readers.staad.forces import PRINT_SECTIONS
from is800.readers.staad.frame.analyser import Analyser
from is800.readers.staad.framing import add_framing
from is800.readers.staad.own_forces import Foresight, use_analysis
from is800.readers.staad.run import Run, is_model, is_output, read_run
from is800.readers.staad.service_cases import ServiceChoice
from is800.readers.staad.unsound import Findings, add_warnings
from is800.readers.staad.what_if import offer_trials
from is800.rulebook import Rulebook

_MOST_ALERTS = 8


def recognises(text: str) -> bool:
    return is_model(text) or is_output(text)


def read_staad(
    files: Sequence[tuple[str, str]],
    book: Rulebook,
    wanted: Callable[[str], bool] | None = None,
    every_primary: bool = False,
    ignores: Callable[[str], bool] = lambda _: False,
    foresee: Foresight | None = None,
    service: ServiceChoice | None = None,
    use: CaseUse | None = None,
) -> Model:
    """`files` are names and texts. `wanted` picks the load cases, where the user has a say in them.

    `ignores` tells the lines and parameters that the user has declared harmless, and `foresee` the sections
    and forces that the user's other files give.
    """
    run = read_run(files)
    structure = run.structure
    members = [structure.members[number] for number in sorted(structure.members)]
    if not members:
        cause = (
            "this STAAD.Pro file has no members"
            if structure.complete
            else "this part of the output names no member"
        )
        raise InputError(
            Problem(structure.place, cause, "Give the model's .std file and its whole .anl output.")
        )
    if all(member.is_concrete for member in members):
        cause = "this is a concrete model, with no steel member to check to IS 800"
        cure = "Inside START CONCRETE DESIGN, CODE INDIAN means IS 456." if structure.concrete_design else ""
        raise InputError(Problem(structure.concrete_design or structure.place, cause, cure))
    events = events_of(book) if EVENTS in book.tables else {}
    design = DesignCases(structure, book.design_forces, wanted, every_primary, events, use)
    maker = EntryMaker(run, design, book, ignores)
    offer_trials(maker)
    entries = {member.number: maker.entry(member) for member in members}
    findings, ours = use_analysis(maker, entries, foresee) if structure.complete else ([], Findings())
    add_warnings(run, design, entries, ours, ignores)
    add_comments(run, entries, ignores)
    if structure.complete:
        add_framing(maker, entries, findings, service or ServiceChoice())
    model = Model(list(entries.values()), title=structure.title, title_block=run.job)
    model.findings = [*_about_the_output(run), *findings]
    if spans := [number for number, found in maker.found.items() if found.spans_worked_out]:
        message = (
            f"End forces miss the moments within a span, and are all that is printed for {ranges(spans)}. "
            f"Those moments were worked out by statics from the loads in the model. {PRINT_SECTIONS}"
        )
        model.findings.append(
            Finding("end_forces_only", message, Place(run.outputs[0].file), tuple(map(str, spans)))
        )
    return model


def analyse_staad(name: str, text: str, book: Rulebook) -> AnalysedFrame | None:
    """A model of any material, with nothing changed. None if the file holds no whole model."""
    structure = read_run([(name, text)]).structure
    return Analyser(structure, book).frame if structure.complete and structure.members else None


def note_missing_cases(entries: Sequence[Entry]) -> None:
    """Forces pasted from STAAD.Pro for a model must hold its design cases, as those of its output must."""
    for entry in entries:
        source = entry.source
        if source is None or entry.rows is None or "forces" not in entry.lacks:
            continue
        loads = source.analysis.cases
        given = {entry.rows.case_names[index].partition(" ")[0] for index in set(entry.rows.case.tolist())}
        missing = [case for case in source.design_cases if case not in given]
        if missing and not given.isdisjoint(loads):
            reason = "the table has no forces for it. Add them, or choose 'cases:' in a project file."
            entry.not_used += (Unused(f"load {ranges(map(int, missing))}", loads[missing[0]], reason, True),)


def _about_the_output(run: Run) -> Iterator[Finding]:
    for output in run.outputs:
        place, tables = Place(output.file), output.forces
        if not output.whole_echo or not output.finished:
            message = "This is only a part of STAAD.Pro's output, or the run did not finish."
            if not run.structure.complete:
                message += " Without the whole input, lengths, sections and load combinations are not known."
            if output.is_intact and not run.structure.complete:
                message += " If the jump in its line numbers is only blank lines, give the .std file too."
            yield Finding("partial_output", message, place)
        if output.cut_short:
            message = (
                f"The output echoes only the start of {len(output.cut_short)} long lines, so the rest could "
                "not be compared with the model, and STAAD.Pro may not have read it. Break them with ' -'."
            )
            yield Finding("echo_cut_short", message, Place(output.file, output.cut_short[0]))
        if tables.orphans:
            message = (
                f"{len(tables.orphans)} rows of forces were left out, as their member's number is cut off."
            )
            yield Finding("forces_without_member", message, Place(output.file, tables.orphans[0]))
        if tables.in_global_axes:
            message = "These forces are in global axes and were left out. Print them without the word GLOBAL."
            yield Finding("global_forces", message, tables.in_global_axes)
        alike: dict[str, list[tuple[Place, str]]] = {}
        for alert in output.alerts:
            alike.setdefault("".join(filter(str.isalpha, alert[1]))[:40], []).append(alert)
        for (first, words), *others in list(alike.values())[:_MOST_ALERTS]:
            more = f" (and {len(others)} more like it)" if others else ""
            yield Finding("staad_warning", f"STAAD.Pro says: {words}{more}", first)
        if len(alike) > _MOST_ALERTS:
            yield Finding(
                "staad_warning", f"STAAD.Pro gives {len(alike) - _MOST_ALERTS} other warnings.", place
            )
