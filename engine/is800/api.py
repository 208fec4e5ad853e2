"""What the commands do, as functions. Bad input raises `InputError`, with every fault in `problems`."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any, Protocol

from is800.caller import option
from is800.chaining.engines import Engine
from is800.chaining.loading import load_tested
from is800.display import paint_with
from is800.errors import BadValue, InputError, Place, Problem, nearest
from is800.language.nodes import Map, Text, map_from_plain
from is800.language.numbers import parse_measure
from is800.memory import seldom_collecting
from is800.model.displaced import stop_lost_actions
from is800.model.entry import Entry, Finding, Model
from is800.model.joints.entry import link_ends
from is800.model.words.members import goal_for
from is800.output import AnyPath, check_new, write_new
from is800.readers.members_yaml import read_members
from is800.readers.notes import question_prose
from is800.readers.python_inputs import gather, sort_out
from is800.readers.title_block import add_heading
from is800.readers.wording.changes import settled_changes, with_worded_changes
from is800.readers.wording.files import facts_in_our_words, file_in_our_words
from is800.readers.wording.joints.questions import question_named, with_fastener_symbols
from is800.readers.wording.outline import with_edition_named
from is800.results import MemberResult, Results, check_model, crosscheck
from is800.results.blanket import Checker, mark_blanket_values
from is800.results.evaluation import Evaluation, evaluate_quantity, goal_named, notes_on
from is800.results.figures import member_of, work_out
from is800.results.lone_parts import assume_the_rest
from is800.rulebook import Rulebook
from is800.rulebook.loading import Folders

if TYPE_CHECKING:
    from is800.explaining import Explanation
    from is800.results.frame import FrameResults
    from is800.sizing import Selection


class DataFrame(Protocol):
    """A pandas DataFrame, described so that pandas need not be installed."""

    @property
    def columns(self) -> Any: ...


# A file, open or by its path; the content of a YAML input as dicts and lists; a table; or a list of these.
Input = AnyPath | IO[Any] | Mapping[str, object] | DataFrame | Sequence[Any]


def _html_of(thing: object) -> str | None:
    from is800.render.notebook import html_of

    return html_of(thing)


paint_with(_html_of)


@seldom_collecting()
def load(
    inputs: Sequence[Input | Map],
    edition: str | None = None,
    rules: Folders | None = None,
    changes: Mapping[str, object] | None = None,
    ledger: AnyPath | None = None,
    subject: str = "",
) -> tuple[Model, Rulebook, list[Problem]]:
    """The entries, their rulebook, and the faults found in reading them."""
    paths, trees = sort_out(gather(inputs))
    book = _rulebook(paths, trees, edition, rules)
    if ledger is not None:
        from is800.ruletools.signing.standing import with_ledger

        book = with_ledger(book, ledger)
    problems: list[Problem] = []
    model = Model()
    nodes = map_from_plain(changes, Place(option("changes", "--set"))) if changes else None
    if paths:
        from is800.readers.files import read_files

        model = read_files(paths, book, problems, work_out, nodes and settled_changes(nodes, book))
    for tree in trees:
        found = read_members(file_in_our_words(tree, book, problems).without("axial"), book, problems)
        stop_lost_actions(found.entries)
        model.entries += found.entries
        add_heading(model, found)
    if nodes:
        model.entries = changed_entries(model.entries, nodes, book, problems, subject)
        model.has_typed_input |= "note" in map(str.lower, nodes.entries)
    mark_blanket_values(model.entries, book)
    link_ends(model.entries)
    question_prose(model, book, work_out)
    return model, book, problems


def changed_entries(
    entries: Sequence[Entry], changes: Map, book: Rulebook, problems: list[Problem], subject: str = ""
) -> list[Entry]:
    return with_worded_changes(entries, changes, book, subject, problems)


def _rulebook(paths: list[Path], trees: list[Map], edition: str | None, rules: Folders | None) -> Rulebook:
    stated = None
    if paths and not edition:
        from is800.readers.files import stated_edition

        stated = stated_edition(paths)
    for tree in trees:
        node = with_edition_named(tree).entries.get("edition")
        stated = stated or (node if isinstance(node, Text) else None)
    if edition or not stated:
        return load_tested(edition, rules, examples=False)
    try:
        return load_tested(stated.text, rules, examples=False)
    except InputError as error:
        raise InputError(
            *(replace(each, place=each.place or stated.place) for each in error.problems)
        ) from None


@seldom_collecting()
def check(
    *inputs: Input,
    edition: str | None = None,
    rules: Folders | None = None,
    engine: Engine | str = "columns",
    cross_check: bool = False,
    changes: Mapping[str, object] | None = None,
    progress: Callable[[int, int], None] | None = None,
    ledger: AnyPath | None = None,
    keep_going: bool = False,
) -> Results:
    """Check every member of the inputs. `changes` sets keys on all of them, as `--set` does.

    With `keep_going`, faults in the input are returned in the results' `problems`, and not raised.
    """
    model, book, problems = load(inputs, edition, rules, changes, ledger)
    return check_loaded(model, book, problems, engine, cross_check, ledger, progress, keep_going)


def check_loaded(
    model: Model,
    book: Rulebook,
    problems: Sequence[Problem],
    engine: str = "columns",
    cross_check: bool = False,
    ledger: AnyPath | None = None,
    progress: Callable[[int, int], None] | None = None,
    keep_going: bool = False,
    checker: Checker | None = None,
    effects: bool = True,
) -> Results:
    told = (lambda done: progress(done, len(model.entries))) if progress else None
    results = check_model(model, book, engine, problems, told, keep_going=True, checker=checker)
    if any(entry.imported or entry.source for entry in model.entries):
        from is800.review.corrections import with_effects
        from is800.review.model_audit import audit_model
        from is800.review.reconcile import reconcile

        findings = audit_model(results)
        results.findings += with_effects(findings, results) if effects else findings
        reconcile(results)
        _show_hidden_failures(results.members)
    results.findings += _audit_defined(results.members)
    from is800.review.earthquake_systems import unnamed_systems

    results.findings += unnamed_systems([each.member for each in results.members], book)
    if ledger is not None:
        from is800.ruletools.signing.signing import signing_of

        results.signing = signing_of(results, str(ledger))
    if cross_check:
        crosscheck.cross_check(results.members)
    if results.problems and not keep_going:
        raise InputError(*results.problems, results=results)
    return results


@seldom_collecting()
def analyse(
    model: AnyPath, *project: AnyPath, edition: str | None = None, rules: Folders | None = None
) -> FrameResults:
    """Reactions, displacements and member forces of a STAAD.Pro model. A `project` may give sections."""
    from is800.language.text import read_text
    from is800.readers.formats import Format, format_of
    from is800.readers.staad import analyse_staad
    from is800.results.frame import FrameResults

    if project:
        found, book, problems = load((model, *project), edition, rules)
        if problems:
            raise InputError(*problems)
        solve = next((each.source.analysis.frame for each in found.entries if each.source), None)
        frame = solve() if solve else None
    else:
        book, path = _rulebook([], [], edition, rules), Path(model)
        frame = analyse_staad(str(path), read_text(path), book) if format_of(path) is Format.STAAD else None
    if frame is None or not frame.cases:
        cause = "this model has no load case" if frame else "this is not a whole STAAD.Pro model with members"
        raise InputError(
            Problem(Place(str(model)), cause, "Give a .std file with its joints, members and loads.")
        )
    return FrameResults(frame, book)


def why(
    *inputs: Input,
    member: str,
    edition: str | None = None,
    rules: Folders | None = None,
    changes: Mapping[str, object] | None = None,
) -> Explanation:
    """Why one member or connection has its verdict, and what would change it."""
    model, book, problems = load(inputs, edition, rules, changes, subject=str(member))
    return why_loaded(model, book, problems, str(member))


def why_loaded(
    model: Model, book: Rulebook, problems: Sequence[Problem], member: str, checker: Checker | None = None
) -> Explanation:
    entries = {entry.id: entry for entry in model.entries}
    if entries and member not in entries:
        raise InputError(*problems, Problem(None, f"there is no member '{member}'", nearest(member, entries)))
    # Its end connections are checked too, so that a failing one is named beside it.
    wanted = [member, *(end.id for end in entries[member].ends)] if entries else []
    model.keep(wanted)
    asked = check_model(model, book, problems=problems, checker=checker).members[:1]
    _show_hidden_failures(asked)
    _audit_defined(asked)
    return explain(asked)[0]


def _audit_defined(members: Sequence[MemberResult]) -> list[Finding]:
    # A model's own combinations have their own audit.
    own = [
        each
        for each, e in ((each, each.member.entry) for each in members)
        if e.rows is not None
        and e.rows.makeups
        and not (
            e.source and (e.source.design_cases or {*e.rows.case_names} <= e.source.analysis.cases.keys())
        )
    ]
    if not own:
        return []
    from is800.review.defined_factors import audit_defined

    return audit_defined(own)


def _show_hidden_failures(members: Sequence[MemberResult]) -> None:
    if any(each.member.entry.source for each in members):
        from is800.review.hidden_failures import show_hidden_failures

        show_hidden_failures(members)


def explain(members: Sequence[MemberResult]) -> list[Explanation]:
    """As `why`, for members already checked. Many at once cost far less than each alone."""
    from is800.explaining import explain

    return explain(members)


@seldom_collecting()
def select(
    *inputs: Input,
    members: Sequence[str] = (),
    groups: Mapping[str, Sequence[str]] | None = None,
    alike: bool = False,
    series: Sequence[str] = (),
    shape: str | None = None,
    min_depth: str | None = None,
    max_depth: str | None = None,
    max_width: str | None = None,
    edition: str | None = None,
    rules: Folders | None = None,
    changes: Mapping[str, object] | None = None,
    write: AnyPath | None = None,
) -> Selection:
    """The lightest passing section for each member, and the sizes that each joint leaves out.

    Each group, and with `alike` each section, shares one section. A STAAD.Pro model is analysed again until
    the sizes settle, and `write` names a new .std file for it.
    """
    from is800.sizing import can_stand_in

    if write is not None:
        check_new(write)
    given = gather(inputs)
    model, book, problems = load(given, edition, rules, changes)
    source, alone = _staad_model(given, model)
    if source and not problems and len(alone) < len(given):
        # Printed forces cannot follow a new section, so ours are used if they can stand in for them.
        ours, _, faults = load(alone, edition, rules, changes)
        model = ours if not faults and can_stand_in(ours, model) else model
    if write is not None and (source is None or Path(write).suffix.lower() != ".std"):
        cause = "the new model's name must end in .std" if source else "there is no STAAD.Pro model to write"
        problems.append(Problem(Place(str(write)), cause, "Give a .std model, and a name such as new.std."))
    sizes = min_depth, max_depth, max_width
    selection = select_loaded(model, book, problems, members, groups, alike, series, shape, *sizes)
    if write is not None and source:
        others = [each for each in alone if isinstance(each, Map) or each.resolve() != source.resolve()]
        _write(selection, source, write, lambda: load([write, *others], edition, rules, changes)[0])
    return selection


def select_loaded(
    model: Model,
    book: Rulebook,
    problems: list[Problem],
    members: Sequence[str] = (),
    groups: Mapping[str, Sequence[str]] | None = None,
    alike: bool = False,
    series: Sequence[str] = (),
    shape: str | None = None,
    min_depth: str | None = None,
    max_depth: str | None = None,
    max_width: str | None = None,
) -> Selection:
    from is800 import sizing

    sizes: dict[str, float] = {}
    for name, text in {"min_depth": min_depth, "max_depth": max_depth, "max_width": max_width}.items():
        try:
            sizes |= {} if text is None else {name: parse_measure(str(text), "mm")}
        except BadValue as error:
            problems.append(error.at(Place(option(name))))
    if problems:
        sizing.refuse(model, book, problems)
    shared = {name: sizing.matching(model.entries, names) for name, names in (groups or {}).items()}
    if members:
        wanted = set(sizing.matching(model.entries, members))
        wanted = wanted.union(*(ids for ids in shared.values() if not wanted.isdisjoint(ids)))
        model.keep([entry.id for entry in model.entries if entry.id in wanted])
    limits = sizing.Limits((series,) if isinstance(series, str) else tuple(series), shape, **sizes)
    return sizing.select_settled(model, book, limits, shared, alike)


def _staad_model(inputs: list[Path | Map], model: Model) -> tuple[Path | None, list[Path | Map]]:
    """The .std file, and the inputs without its output."""
    if not any(entry.source and entry.source.analysis.frame for entry in model.entries):
        return None, inputs
    from is800.readers.formats import staad_files

    source, outputs = staad_files([each for each in inputs if isinstance(each, Path)])
    return source, [each for each in inputs if each not in outputs]


def _write(selection: Selection, source: Path, target: AnyPath, read_again: Callable[[], Model]) -> None:
    from is800.readers.staad.rewriting import with_sections
    from is800.sizing.written import Written, hold_to_promise, new_sections

    selection.written = written = Written()
    if selection.settling and not selection.settling.is_settled:
        written.notes = ["Nothing was written, as the sizes did not settle."]
        return
    if not any(choice.after for choice in selection.choices):
        written.notes = ["Nothing was written, as no member was sized."]
        return
    sections = new_sections(selection)
    try:
        data, written.notes = with_sections(source.read_bytes(), str(source), sections, selection.book)
    except BadValue as error:
        written.notes = [f"Nothing was written: {error.cause}. {error.cure}".strip()]
        return
    write_new(target, data)
    written.path, written.changed = str(target), list(map(str, sorted(sections)))
    if selection.settling:
        hold_to_promise(written, selection, read_again())


def evaluate(
    quantity: str,
    given: Mapping[str, object] | None = None,
    *,
    edition: str | None = None,
    rules: Folders | None = None,
    engine: Engine | str = "columns",
    **more: object,
) -> Evaluation:
    """One quantity and its working: `evaluate("Mdz", section="ISMB 300", steel="E250", length="4 m")`.

    Any fact may be an array, with its unit beside it: `LLT=(numpy.linspace(1, 8, 50), "m")`.
    """
    return evaluate_under(
        load_tested(edition, rules, examples=False), quantity, {**(given or {}), **more}, engine
    )


def evaluate_under(book: Rulebook, quantity: str, given: Mapping[str, object], engine: str) -> Evaluation:
    asked, quantity = quantity, goal_for(quantity, book, given)

    def facts(own: Mapping[str, object]) -> Map:
        typed = map_from_plain({**same, **own}, Place("given"))
        return facts_in_our_words(with_fastener_symbols(typed, quantity, book, asked), quantity, book)

    from is800.results.sweep import split_arrays, sweep

    same, points = split_arrays(given, book)
    quantity = question_named(quantity, given, book)
    if points is None:
        return evaluate_quantity(quantity, facts({}), book, engine)
    members = [member_of(Entry("", facts(own)), book) for own in points.each()]
    for member in (member for member in members if not member.problems):
        assume_the_rest(member, goal_named(quantity, book))
    return sweep(quantity, members, points, engine, notes_on)
