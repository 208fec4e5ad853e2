"""Brings tables and other programs' files into the model, under the project file."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path

from is800.errors import Problem, collecting, listed, nearest
from is800.language.nodes import Map
from is800.language.text import read_text
from is800.model.combinations import READY
from is800.model.displaced import note_displaced_defaults
from is800.model.entry import Entry, Finding, Model
from is800.model.member import Solver
from is800.model.words.borrowed import borrowed_in
from is800.readers.assign import assigned, note_idle_defaults, typed_faults, with_project_defaults
from is800.readers.cases import choose_cases
from is800.readers.doubts import settle
from is800.readers.formats import Format
from is800.readers.merge import merged
from is800.readers.project import Project, names_case, read_project
from is800.readers.table_files import TableReader
from is800.readers.title_block import add_heading
from is800.rulebook import Rulebook

_IDLE = {
    "axial": "no signed axial column follows it. A heading's own sign prevails, and so does a program's",
    "decimal": "it applies to tables, and none was read",
    "service_cases": "it applies to a model that is analysed here, and none was read",
}


def _named_in(project: Project) -> Callable[[str], bool]:
    def named(case: str) -> bool:
        # A case that the model defines is no slip of the user's, even where the output has no forces for it.
        project.cases_seen[case] = None
        return project.lists(case) or project.combines(case) or project.load_type(case) is not None

    return named


def _for_service(project: Project, seen: set[str]) -> Callable[[str], bool] | None:
    def named(case: str) -> bool:
        seen.add(case)
        return any(names_case(pattern.text, case) for pattern in project.service_cases)

    return named if project.service_cases else None


def _type_of(project: Project, case: str) -> str:
    return kind.text if (kind := project.load_type(case)) else ""


def add_imports(
    model: Model,
    files: Mapping[Path, Format],
    projects: Sequence[Map],
    defaults: Sequence[Map],
    book: Rulebook,
    problems: list[Problem],
    solver: Solver,
    changes: Map | None = None,
) -> None:
    """`model` comes with the entries typed in YAML, which already have their own file's `defaults`."""
    project = read_project(projects, book, problems)
    typed = {entry.id for entry in model.entries}
    tables = TableReader(book, project, problems)
    imports: list[Model] = []
    for path, kind in files.items():
        if kind is not Format.STAAD:
            with collecting(problems):
                tables.read(path, kind)
    with collecting(problems):
        imports.append(tables.exported_model())
    if staad := [path for path, kind in files.items() if kind is Format.STAAD]:
        from is800.readers.foresight import OtherFiles
        from is800.readers.staad import note_missing_cases, read_staad
        from is800.readers.staad.design_cases import CaseUse
        from is800.readers.staad.service_cases import ServiceChoice

        with collecting(problems):
            texts = [(str(path), read_text(path)) for path in staad]
            wanted = _named_in(project) if project.speaks_of_cases else None
            unfactored = any(kind.text.strip().lower() not in READY for kind in project.load_types.values())
            every_primary = unfactored and not (project.cases or project.combinations)
            others = OtherFiles(model.entries, tables.tables, defaults, project, changes, book, solver)
            seen: set[str] = set()
            service = ServiceChoice(_for_service(project, seen), partial(_type_of, project))
            use = CaseUse(
                as_listed=bool(project.cases) and not (project.combinations or unfactored),
                only_combined=bool(project.combinations) and not project.cases,
            )
            imports.append(
                read_staad(texts, book, wanted, every_primary, project.ignores, others.foresee, service, use)
            )
            if seen:
                del project.idle["service_cases"]
                problems += [
                    Problem(each.place, f"no load case matches '{each.text}'", nearest(each.text, seen))
                    for each in project.service_cases
                    if not any(names_case(each.text, case) for case in seen)
                ]
    whole: list[Entry] = [*(entry for found in imports for entry in found.entries), *model.entries]
    for found in imports:
        add_heading(model, found)
    model.findings += tables.findings
    if idle := [heading for heading in project.columns if heading not in project.columns_seen]:
        message = f"No table was read by these headings under 'columns:': {listed(idle)}."
        model.findings.append(Finding("mapping_not_used", message, project.columns[idle[0]].place))
    if any(word.is_signed for entry in model.entries for word in borrowed_in(entry.data)):
        project.idle.pop("axial", None)
    for key, place in project.idle.items():
        model.findings.append(Finding("mapping_not_used", f"'{key}:' was not used: {_IDLE[key]}.", place))
    entries = merged(whole, tables.tables, defaults, book, problems)
    if staad:
        note_missing_cases(entries)
    entries = [
        e if e.id in typed and not e.imported else with_project_defaults(e, project, book) for e in entries
    ]
    if reached := [e for e in entries if e.id not in typed or e.imported]:
        note_displaced_defaults(reached, project.defaults, book)
    else:
        note_idle_defaults(entries, project, book)
    # Once a file has been lost, a pattern that finds nothing is no news.
    later = [] if any(each.member is None for each in problems) else problems
    model.entries = assigned(entries, project, book, later)
    model.findings += settle(model.entries, [project.defaults, *defaults], book)
    problems += typed_faults(
        model.entries, {root.place.file for root in (*projects, *defaults)}, book, solver
    )
    choose_cases(model.entries, project, book, model.findings, later)
    tables.settle(model.entries, solver)
