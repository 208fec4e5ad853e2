"""Applies a project file to the members of tables and imports."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from is800.errors import BadValue, Problem, nearest
from is800.language.nodes import Map, Node, Text
from is800.model.build import build_member
from is800.model.displaced import with_replaced_noted, without_held_ends
from is800.model.entry import Entry, Replaced, Unused
from is800.model.member import Solver
from is800.model.overrides import changed, with_defaults
from is800.readers.project import Project, is_plain, matches
from is800.readers.wording.restating import restated
from is800.rulebook import Rule, Rulebook


def with_project_defaults(entry: Entry, project: Project, book: Rulebook) -> Entry:
    if project.defaults.entries:
        entry.data = with_defaults(entry.data, project.defaults, book, entry.rows)
    if project.units:
        entry.units = project.units | entry.units
    return entry


def note_idle_defaults(entries: Sequence[Entry], project: Project, book: Rulebook) -> None:
    """A project file's defaults are for tables and imports. With neither, they must not be lost unseen."""
    reason = "a project file's defaults do not reach the members of another YAML file. Move it to that file"
    for entry in entries if project.defaults.entries else ():
        lacked = with_defaults(entry.data, project.defaults, book).without(*entry.data.entries)
        for key, node in lacked.entries.items():
            name = book.name_for(key)
            if node.place.file != entry.data.place.file and (not name or name in book.feeds(entry.subject)):
                entry.not_used += (Unused(key, node.place, reason, blocks=True),)


def assigned(entries: list[Entry], project: Project, book: Rulebook, problems: list[Problem]) -> list[Entry]:
    """The entries with their groups and assigned values. A later assignment overrides an earlier one."""
    if not project.groups and not project.assignments:
        return entries
    entries = list(entries)
    ids = _Index([(entry.id,) for entry in entries], "member", problems)
    for name, patterns in project.groups.items():
        for position in ids.select(patterns):
            entries[position].groups = (*entries[position].groups, name)
    groups = _Index([entry.groups for entry in entries], "group", problems)
    layers = (project.defaults, *(assignment.values for assignment in project.assignments))
    usual = {id(node) for layer in layers for node in layer.entries.values()}
    picked: list[tuple[Map, set[int]]] = []
    for assignment in project.assignments:
        faults = len(problems)
        picks = [
            index.select(by) for index, by in ((ids, assignment.members), (groups, assignment.groups)) if by
        ]
        chosen, values = set.intersection(*picks), assignment.values
        if not chosen and len(problems) == faults:
            cure = "With both 'members:' and 'group:', a member must match each."
            problems.append(Problem(values.place, "this entry of 'assign' applies to no member", cure))
        picked.append((values, chosen))
        for position in chosen:
            entry, left = entries[position], values
            if entry.stated:
                # What was worked out from a datum follows it, as a moment does an eccentric load.
                entry, left = restated(entry, values, book, problems, has_joints=False)
            entry = changed(entry, left.entries, book, values.place)
            entry = with_replaced_noted(entries[position], entry, values, usual)
            data = without_held_ends(entry.data, project.defaults, book)
            entries[position] = replace(entry, data=data, units=project.units | entry.units)
    _note_overruled(entries, picked, book)
    return entries


def _note_overruled(entries: list[Entry], picked: Sequence[tuple[Map, set[int]]], book: Rulebook) -> None:
    """An exception to an earlier assignment is no news. One that reaches no member in the end is a slip."""
    later: dict[tuple[int, str], Map] = {}
    for values, chosen in reversed(picked):
        names = {key: name for key in values.entries if (name := book.name_for(key))}
        for key, name in names.items():
            old = values.entries[key]
            if not isinstance(old, Text) or not old.text or not all((at, name) in later for at in chosen):
                continue
            for position in chosen:
                entry, by = entries[position], later[position, name]
                if book.rules[name].is_action and _is_lessened(old, by.entries.get(key), book.rules[name]):
                    reason = f"the later assignment at {by.place} takes its place. Keep one of them"
                    entry.not_used += (Unused(f"{key} = {old.text}", old.place, reason, blocks=True),)
                else:
                    entry.replaced += (Replaced(key, old, by),)
        for name in names.values():
            for each in (name, *book.rules[name].displaces):
                for position in chosen:
                    later.setdefault((position, each), values)


def _is_lessened(old: Text, new: Node | None, rule: Rule) -> bool:
    if not isinstance(new, Text):
        return True
    try:
        return abs(float(rule.read(new.text))) < abs(float(rule.read(old.text)))
    except (BadValue, ValueError):
        return new.text != old.text


def typed_faults(entries: Sequence[Entry], files: set[str], book: Rulebook, solver: Solver) -> list[Problem]:
    """A fault in an import leaves one member incomplete, but a slip in these files must stop the run."""
    samples = {
        frozenset(id(node) for node in entry.data.entries.values() if node.place.file in files): entry
        for entry in reversed(entries)
        if entry.imported
    }
    built = (build_member(entry, book, solver) for typed, entry in samples.items() if typed)
    return [
        fault for member in built for fault in member.problems if fault.place and fault.place.file in files
    ]


class _Index:
    """Finds entries by name. A pattern that finds none is a fault, since a slip must not lose a value."""

    def __init__(self, names: Sequence[Sequence[str]], what: str, problems: list[Problem]) -> None:
        self.what = what
        self.problems = problems
        self.positions: dict[str, list[int]] = {}
        for position, own in enumerate(names):
            for name in own:
                self.positions.setdefault(name, []).append(position)

    def select(self, patterns: Sequence[Text]) -> set[int]:
        chosen: set[int] = set()
        for pattern in patterns:
            text = pattern.text.strip()
            # Members b1 and B1 may be two; groups that differ only in case are one.
            exact = self.what == "member" and is_plain(text) and text in self.positions
            names = [text] if exact else [name for name in self.positions if matches(text, name)]
            chosen.update(position for name in names for position in self.positions[name])
            if not names:
                cure = nearest(text, self.positions) if self.positions else f"The input has no {self.what}s."
                self.problems.append(Problem(pattern.place, f"no {self.what} matches '{text}'", cure))
        return chosen
