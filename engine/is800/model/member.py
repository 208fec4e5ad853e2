"""A member or connection, read and ready to check."""

from __future__ import annotations

import builtins
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from is800.display import brief, counted
from is800.errors import BadValue, Place, Problem
from is800.language.fields import Fields
from is800.language.nodes import Node, Seq, Text
from is800.language.units import FORCE, LENGTH, MOMENT, STRESS
from is800.language.values import Gap, Value
from is800.model.entry import Entry, Replaced, Unused
from is800.model.layouts import HoleLayout, LoadPath, Sketch, Taper
from is800.model.rows import Rows
from is800.model.span_layout import SpanLayout
from is800.model.words.borrowed import Borrowed
from is800.model.words.hints import hint, keys_in_unit, unit_of
from is800.rulebook import Rule, Rulebook

if TYPE_CHECKING:
    from is800.model.sections import Section


class Answers(dict[str, Value | Gap]):
    """What named rules come to. `read` names the given values that they read on the way.

    `changes` are those of a user's overlays that they rest on.
    """

    read: frozenset[str] = frozenset()
    changes: frozenset[str] = frozenset()


class Given(NamedTuple):
    """A value that the user gave, for the whole member or `by_row`. `key` is its name in a block, if any."""

    name: str
    place: Place
    by_row: bool = False
    key: str = ""
    # The member's rows that it describes, if they are not all that have a value.
    rows: tuple[int, ...] | None = None

    @property
    def label(self) -> str:
        return self.key or self.name


@lru_cache(maxsize=64)
def _given_by_row(names: tuple[str, ...], source: Place) -> tuple[Given, ...]:
    """The members of one table share these."""
    return tuple(Given(name, source, True) for name in names)


# Answers for named rules from given values. The engines come later in the flow, so they are passed in.
Solver = Callable[[Rulebook, Mapping[str, Value], Sequence[str]], Answers]

T = TypeVar("T")

UNIT_KINDS = {"force": FORCE, "length": LENGTH, "moment": MOMENT, "stress": STRESS, "section": LENGTH}
_KIND_OF = {dimension: kind for kind, dimension in UNIT_KINDS.items() if kind != "section"}


def implied_unit(units: Mapping[str, str], rule: Rule) -> str:
    """The unit that a `units:` block gives to a bare figure for this quantity."""
    if not units:
        return ""  # hashing a dimension is slow enough to show in a large model
    kind = _KIND_OF.get(rule.unit.dimension, "")
    if kind == "length" and rule.input == "section" and "section" in units:
        kind = "section"
    return units.get(rule.name) or units.get(kind, "")


@dataclass(slots=True)
class Member:
    """`values` hold for every row. `origins` has the place of each that was typed or worked out for it."""

    entry: Entry
    book: Rulebook
    rows: Rows
    solver: Solver
    values: dict[str, Value] = field(default_factory=dict)
    origins: dict[str, Place] = field(default_factory=dict)
    section: Section | None = None
    # The origin of every value that came with the section.
    section_origin: Place | None = None
    notes: list[str] = field(default_factory=list)
    # Those of its notes that tell of a size which was not given.
    assumed: list[str] = field(default_factory=list)
    blocked: list[str] = field(default_factory=list)
    # What the readers and the parts passed over. What the rules pass over is found when they have run.
    not_used: list[Unused] = field(default_factory=list)
    # All that the user gave; the names that a part has read; what a part would have set, but for the user.
    given: list[Given] = field(default_factory=list)
    taken: builtins.set[str] = field(default_factory=builtins.set)
    displaced: dict[str, Value] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    # What its rows and values were worked out from. A joint that is laid out has `sketches`, if only none.
    taper: Taper | None = None
    holes: HoleLayout | None = None
    span: SpanLayout | None = None
    sketches: list[Sketch] | None = None
    load_paths: Sequence[LoadPath] = ()
    # Of a joint: its plates' steel, where that is not its member's; and what a tie's rules need of this end.
    plate_steel: dict[str, Value] = field(default_factory=dict)
    tie_end: dict[str, Value] = field(default_factory=dict)
    # The forces that a joint took from its member without knowing their signs.
    unsigned: tuple[str, ...] = ()
    # The member whose forces a joint took.
    forces_of: Member | None = None
    # Those forces of its member that are larger than the ones typed on a joint.
    replaced: Sequence[Replaced] = ()
    # The rules from which its loads were worked out. Every check rests on them.
    load_figures: tuple[str, ...] = ()
    # The changes in a user's overlays that the rules have used for it.
    changes: builtins.set[str] = field(default_factory=builtins.set)
    # A joint has each row of forces this many times running: once for every bolt, weld and plate.
    rows_per_load: int = 1
    # How each word that is not the program's own was read.
    borrowed: tuple[Borrowed, ...] = ()

    @property
    def has_layout(self) -> bool:
        return any(each is not None for each in (self.taper, self.holes, self.span, self.sketches))

    @property
    def has_design_forces(self) -> bool:
        """Whether any force is checked as it was given, without the edition combining it."""
        keys = {key.lower() for key in self.entry.data.entries}
        typed = (
            "forces" in keys
            or self.entry.rows is not None
            or not self.values.keys().isdisjoint(self.book.forces)
        )
        return typed and "load_types" not in keys

    @property
    def id(self) -> str:
        return self.entry.id

    def ask(self, name: str, facts: Mapping[str, Value] | None = None) -> Value | None:
        """What the edition's rules make of a quantity, with these facts added; None if it has no value."""
        answer = self.solve([name], facts)[name]
        return None if isinstance(answer, Gap) else answer

    def solve(self, names: Sequence[str], facts: Mapping[str, Value] | None = None) -> Answers:
        for name in names:
            self.has_rule(name)
        answers = self.solver(self.book, {**self.values, **facts} if facts else self.values, names)
        self.taken |= answers.read.difference(facts or ())
        return answers

    def take(self, name: str, otherwise: T) -> Value | T:
        """A value that a part uses itself, which then counts as read."""
        if self.has_rule(name):
            self.taken.add(name)
        return self.values.get(name, otherwise)

    def has_rule(self, name: str) -> bool:
        """Whether the rules have a fact that a part supplies or asks for. Lacking one that is due blocks."""
        if name not in self.book.unmet:
            return name in self.book.quantities
        if (reason := self.book.unmet[name].cause) not in self.blocked:
            self.blocked.append(reason)
        return False

    def give(self, name: str, value: Value, place: Place) -> None:
        """Assert a value that the user typed. Of two for one name, the first holds."""
        if name not in self.origins:
            self.values[name], self.origins[name] = value, place
            self.given.append(Given(name, place))
        elif value != self.values[name]:
            self.given_twice(name, place, self.origins[name])

    def given_twice(self, key: str, place: Place, holding: Place) -> None:
        """Of two values for one key, the one at `place` is passed over."""
        name = self.book.name_for(key)
        blocks = name is None or self.book.rules[name].is_action
        reason = f"it is also given at {holding}, and that value holds" + "; keep one of them" * blocks
        self.not_used.append(Unused(key, place, reason, blocks))

    def give_rows(self, rows: Rows) -> None:
        """Note the columns of rows that the user gave, before anything is worked out from them."""
        names = rows.names
        self.given += _given_by_row(
            tuple(name for name in names if name not in rows.derived) if rows.derived else names, rows.source
        )

    def fault(self, place: Place, cause: str, cure: str = "") -> None:
        self.problems.append(Problem(place, cause, cure, self.id))

    def is_blamed(self, key: str) -> bool:
        """Whether a fault already accounts for the want of this key, so that another would be a false one."""
        return any(problem.points_to(key) for problem in self.problems)

    def fields(self, node: Node, what: str, allowed: tuple[str, ...] | None = None) -> Fields:
        return Fields(node, what, allowed, self.problems, self.id)

    def set(self, name: str, value: Value, place: Place) -> None:
        """Assert a value that was worked out, unless the user gave their own or no rule has that name."""
        if name in self.origins:
            self.displaced.setdefault(name, value)
        elif self.has_rule(name):
            self.values[name] = value
            self.origins[name] = place

    def implied_unit(self, rule: Rule) -> str:
        return implied_unit(self.entry.units, rule)

    def read(self, rule: Rule, node: Node) -> Value | None:
        """A node as this quantity's value, or None once the fault is noted."""
        try:
            if not isinstance(node, Text):
                cure = "Add them up if they act together, or else give each a case under 'forces:'."
                is_forces = rule.input == "force" and isinstance(node, Seq)
                raise BadValue(
                    "a single value is needed", cure if is_forces else "Remove the list or braces."
                )
            return rule.read(node.text, self.implied_unit(rule))
        except BadValue as error:
            self.fault(node.place, f"{rule.name}: {error.cause}", error.cure)
            return None

    def read_quantities(self, fields: Fields, other_keys: Collection[str]) -> dict[str, tuple[Value, Place]]:
        """Every key of a mapping, apart from `other_keys`, as a quantity."""
        found: dict[str, tuple[Value, Place]] = {}
        for key, node in fields.node.entries.items():
            if key in other_keys:
                continue
            name = self.book.name_for(key)
            if name is None:
                self.fault(
                    fields.node.place_of(key), f"unknown key '{key}'", self._cure(key, node, other_keys)
                )
            elif name in found:
                self.fault(
                    fields.node.place_of(key), f"'{key}' gives {name} a second time", "Keep one of them."
                )
            elif (value := self.read(self.book.rules[name], node)) is not None:
                found[name] = (value, node.place)
        return found

    def _cure(self, key: str, node: Node, other_keys: Collection[str]) -> str:
        if key[:1].isdigit():
            return "Inside { } a comma ends a value: write the figure without commas, or put it in quotes."
        inputs = [name for name, rule in self.book.quantities.items() if rule.role == "input"]
        for names in ([*other_keys, *inputs], self.book.quantities):
            if len(key) > 1 and (cure := hint(key, names, self.book, unit_of(node))):
                return cure
        return keys_in_unit(unit_of(node), self.entry.subject, self.book)

    def origin_of(self, name: str, row: int) -> str:
        """Where a given value came from, in words."""
        column = self.rows.columns.get(name)
        if column is not None and column[row] == column[row]:
            how = self.rows.derived.get(name)
            return f"{self.rows.place(row)} ({how})" if how else str(self.rows.place(row))
        if name in self.values:
            return str(self.origins.get(name) or self.section_origin)
        return f"the largest {self.book.rules[name].peak_of} along the member in this case"

    def __repr__(self) -> str:
        return brief(self, self.id, self.section and self.section.name, counted(len(self.rows), "row"))
