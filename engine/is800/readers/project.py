"""The project file: how to read tables, and what an import lacks. A mapping file is one too."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import PurePath

from is800.errors import BadValue, Place, Problem
from is800.language.fields import Fields
from is800.language.nodes import Map, Node, Text, respelt
from is800.language.numbers import parse_number
from is800.model.words import hints
from is800.model.words.keys import vocabulary
from is800.readers.cells import squeezed, words
from is800.readers.headings import LABELS, Heading, positive_sense, read_heading
from is800.readers.members_yaml import read_units, shared_values
from is800.rulebook import Rulebook

SELECTORS = ("members", "group")
_DECIMALS = {"point": ".", ".": ".", "comma": ",", ",": ","}
_RANGE = re.compile(r"(\D*)([0-9]{1,18}) to (\D*)([0-9]{1,18})")
_PART_OF_CASE = re.compile(r" (?:\(.*\)|step \S+)$")
_NUMBERED = re.compile(r"(\D*)([0-9]{1,18})")


@dataclass(frozen=True, slots=True)
class Assignment:
    """Values for the members that match any of `members` and belong to any of `groups`."""

    members: list[Text]
    groups: list[Text]
    values: Map


@dataclass(slots=True)
class Project:
    columns: dict[str, Text] = field(default_factory=dict)
    ignore: list[str] = field(default_factory=list)
    # Which of compression and tension is positive in a signed axial column.
    positive: str = ""
    decimal: str = ""
    cases: list[Text] = field(default_factory=list)
    service_cases: list[Text] = field(default_factory=list)
    load_types: dict[str, Text] = field(default_factory=dict)
    combinations: dict[str, tuple[dict[str, float], Place]] = field(default_factory=dict)
    groups: dict[str, list[Text]] = field(default_factory=dict)
    assignments: list[Assignment] = field(default_factory=list)
    defaults: Map = field(default_factory=lambda: Map({}, Place("")))
    units: dict[str, str] = field(default_factory=dict)
    # Every case that a reader has asked about, for telling a slip in a name from a case left out.
    cases_seen: dict[str, None] = field(default_factory=dict)
    # The headings under `columns` that a table has had.
    columns_seen: set[str] = field(default_factory=set)
    # Where `axial`, `decimal` and `service_cases` are stated, for as long as nothing has been read by them.
    idle: dict[str, Place] = field(default_factory=dict)
    _taken: dict[str, bool] = field(default_factory=dict)

    @property
    def speaks_of_cases(self) -> bool:
        return bool(
            self.cases or self.load_types or self.combinations or "load_types" in self.defaults.entries
        )

    def column_for(self, heading: Heading) -> Text | None:
        self.columns_seen |= {_folded(heading.text), _folded(heading.stem)}
        return self.columns.get(_folded(heading.text)) or self.columns.get(_folded(heading.stem))

    def ignores(self, *names: str) -> bool:
        return any(matches(pattern, name) for pattern in self.ignore for name in names)

    def ignores_by_name(self, *names: str) -> bool:
        return any(matches(pattern, name) for pattern in self.ignore if "*" not in pattern for name in names)

    def takes(self, case: str) -> bool:
        """Whether this case's rows are needed."""
        if case not in self._taken:
            self.cases_seen[case] = None
            self._taken[case] = not self.cases or self.lists(case) or self.combines(case)
        return self._taken[case]

    @property
    def left_out(self) -> list[str]:
        """The cases whose rows a reader has dropped."""
        return [case for case, is_taken in self._taken.items() if not is_taken]

    def lists(self, case: str) -> bool:
        """An envelope's pairings and a case's steps go by the name of the whole."""
        names = {case, whole_case(case)}
        return any(names_case(pattern.text, name) for pattern in self.cases for name in names)

    def combines(self, case: str) -> bool:
        return any(names_case(term, case) for factors, _ in self.combinations.values() for term in factors)

    def load_type(self, case: str) -> Text | None:
        found = (kind for pattern, kind in self.load_types.items() if names_case(pattern, case))
        return self.load_types.get(case) or next(found, None)


def whole_case(case: str) -> str:
    return _PART_OF_CASE.sub("", case)


def _folded(text: str) -> str:
    return words(text).lower()


@lru_cache(maxsize=4096)
def _parts(pattern: str) -> tuple[list[str], re.Match[str] | None]:
    return _folded(pattern).split("*"), _RANGE.fullmatch(_folded(pattern))


def matches(pattern: str, name: str) -> bool:
    """In any letter case: a name, a pattern with `*`, or a range such as `101 to 120` or `B1 to B9`."""
    parts, span = _parts(pattern)
    name = name.lower()
    if len(parts) > 1:
        at = len(parts[0]) if name.startswith(parts[0]) else -1
        for part in parts[1:-1]:
            at = found + len(part) if at >= 0 and (found := name.find(part, at)) >= 0 else -1
        return at >= 0 and name[at:].endswith(parts[-1])
    if span and span[3] in ("", span[1]) and (own := _NUMBERED.fullmatch(name)):
        return own[1] == span[1] and int(span[2]) <= int(own[2]) <= int(span[4])
    return name == parts[0]


def is_plain(pattern: str) -> bool:
    parts, span = _parts(pattern)
    return len(parts) == 1 and not span


def names_case(pattern: str, case: str) -> bool:
    """STAAD.Pro's `101 1.5(DL+LL)` also answers to its number."""
    number = case.partition(" ")[0]
    return matches(pattern, case) or (number.isdigit() and matches(pattern, number))


def read_project(roots: Sequence[Map], book: Rulebook, problems: list[Problem]) -> Project:
    """Several files add up, and so do their groups; where they set the same value, the later one holds."""
    project = Project()
    for root in roots:
        fields = Fields(root, "the file", None, problems)
        project.defaults = project.defaults.merged(shared_values(root, problems))
        project.units |= read_units(root, book, problems)
        _read_columns(project, fields.mapping("columns"), book)
        project.ignore += fields.texts("ignore")
        project.positive = fields.parsed("axial", _convention) or project.positive
        project.decimal = _DECIMALS.get(fields.word("decimal", _DECIMALS), project.decimal)
        stated = ("axial", "decimal", "service_cases")
        project.idle |= {key: root.place_of(key) for key in stated if key in root.entries}
        project.service_cases += fields.scalars("service_cases")
        project.cases += fields.scalars("cases")
        types = fields.mapping("load_types")
        project.load_types |= {
            words(case): kind for case in types.node.entries if (kind := types.scalar(case))
        }
        _read_combinations(project, fields.mapping("combinations"))
        groups = fields.mapping("groups")
        project.groups |= {
            name: [*project.groups.get(name, ()), *groups.scalars(name)] for name in groups.node.entries
        }
        project.assignments += filter(None, (_assignment(item, fields) for item in fields.items("assign")))
    return project


def _convention(text: str) -> str:
    if sense := positive_sense(text):
        return sense
    raise BadValue(f"'{text}' states no convention", "Write 'compression positive' or 'tension positive'.")


def _read_columns(project: Project, columns: Fields, book: Rulebook) -> None:
    for heading in columns.node.entries:
        if (target := columns.scalar(heading)) is None:
            continue
        meant = read_heading(words(target.text), book)
        if squeezed(target.text) == "ignore":
            project.ignore.append(heading)
        elif meant.name:
            project.columns[_folded(heading)] = target
        else:
            names = [*LABELS, "axial", *(name for name, rule in book.quantities.items() if rule.input)]
            word = vocabulary(book).find("entry", meant.stem)
            keys = dict.fromkeys(key for each in word.meanings for key in each.keys) if word else {}
            hint = (
                f"Write {' or '.join(keys)}."
                if keys
                else hints.hint(meant.stem, names, book, meant.unit, "columns")
            )
            cure = f"{hint} Your heading goes on the left, and what it holds on the right.".lstrip()
            columns.fault(target.place, f"a column cannot be read as '{target.text}'", cure)


def _read_combinations(project: Project, combinations: Fields) -> None:
    for name in combinations.node.entries:
        terms = combinations.mapping(name)
        factors = {words(case): terms.parsed(case, parse_number) for case in terms.node.entries}
        if not factors and terms.is_mapping:
            terms.fault(terms.place, f"combination '{name}' is empty", "Write it as {Dead: 1.5, Live: 1.5}.")
        read = {case: float(factor) for case, factor in factors.items() if factor is not None}
        place = combinations.node.place_of(name)
        # Two files may each number their combinations from 1, and neither set is to be lost.
        is_taken = name in project.combinations and project.combinations[name][0] != read
        project.combinations[f"{name} in {PurePath(place.file).name}" if is_taken else name] = read, place


def _assignment(item: Node, parent: Fields) -> Assignment | None:
    fields = parent.child(respelt(item, SELECTORS), "an entry of 'assign'", None)
    members, groups = fields.scalars("members"), fields.scalars("group")
    if fields.is_mapping and not members and not groups:
        cure = "Add 'members:' with ids, patterns or ranges, or 'group:'. Write members: \"*\" for all."
        fields.fault(item.place, "this entry of 'assign' does not say which members it is for", cure)
    return Assignment(members, groups, fields.node.without(*SELECTORS)) if members or groups else None
