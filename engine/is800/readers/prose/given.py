"""The values, forces, grade and supports that a member has, as prose may speak of them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache

import numpy as np

from is800.chaining.columns import Run
from is800.chaining.facts import Facts
from is800.errors import BadValue
from is800.language.nodes import Text, to_plain
from is800.model.build import build_member
from is800.model.entry import Entry
from is800.model.member import Solver
from is800.model.top_flange import top_only
from is800.readers.cells import squeezed
from is800.readers.prose.measures import FORCE, MOMENT, OwnForces
from is800.readers.prose.phrases import REVERSING
from is800.readers.prose.section_names import NAME, is_same_section
from is800.rulebook import Rulebook

_ABOUT_Z, _ABOUT_Y = ({f"KL{axis}", f"K{axis}_length", f"ends_{axis}", f"sway_{axis}"} for axis in "zy")
_LATERAL = {"LLT", "restraint_spacing"}
LENGTHS = {"length", "KLv", *_ABOUT_Z, *_ABOUT_Y, *_LATERAL}
# The strength that goes with each force, and how far a book's figure for it may exceed the program's.
_STRENGTHS = {
    MOMENT: {"Mz": "Mdz", "My": "Mdy"},
    FORCE: {"compression": "Pd", "tension": "Td", "Vy": "Vdy", "Mz": "Vdy"},
}
MILD, MILD_GRADES = ("mildsteel", "ms"), ("e250", "fe410")


@lru_cache(maxsize=16)
def _for_any_member(book: Rulebook, name: str) -> object:
    return Run(book, Facts(np.zeros(1, np.intp), {}, {})).outcome(name, 0).value


class Given:
    """What a member has been given, from whatever file."""

    def __init__(self, entry: Entry, book: Rulebook, solver: Solver) -> None:
        self.entry = entry
        self.book = book
        self.solver = solver

    @cached_property
    def forces(self) -> OwnForces:
        return OwnForces(self.figures, self.book.forces)

    @cached_property
    def values(self) -> dict[str, str]:
        return {
            self.book.name_for(key) or key.lower(): node.text if isinstance(node, Text) else ""
            for key, node in self.entry.data.entries.items()
        }

    @cached_property
    def names(self) -> set[str]:
        columns = self.entry.rows.columns if self.entry.rows else {}
        bending = ("Mz", "Vy") if "loads" in self.values else ()
        return {
            *self.values,
            *bending,
            *(name for name, column in columns.items() if np.nan_to_num(column).any()),
        }

    @cached_property
    def section(self) -> str:
        node = next((own for key, own in self.entry.data.entries.items() if key.lower() == "section"), None)
        text = "" if node is None else str(to_plain(node))
        # An export that gives a section's sizes keeps its name as a group.
        names = filter(NAME.fullmatch, self.entry.groups if self.entry.exported else ())
        return text if NAME.search(text) else next(names, text)

    @cached_property
    def peaks(self) -> list[float]:
        """The greatest of each force that it has, in kN or kNm."""
        return [
            peak / (1e6 if name in _STRENGTHS[MOMENT] else 1e3)
            for name in self.book.forces
            if (peak := float(np.nan_to_num(self.figures([name])).max(initial=0)))
        ]

    def _covers(self, figure: float) -> bool:
        """Whether a figure, in kN or kNm, is one of its forces or is within them all."""
        return figure <= min(self.peaks, default=0) or self._has_all([figure], self.book.forces, (1e3, 1e6))

    def _strength(self, kind: str) -> float:
        """Infinite where the rules give none to set a figure against."""
        names = {name for force, name in _STRENGTHS.get(kind, {}).items() if force in self.names}
        if not names or not names <= self.book.quantities.keys():
            return math.inf
        member = build_member(self.entry, self.book, self.solver)
        found = [None if member.problems else member.ask(name) for name in names]
        return max(each if isinstance(each, float) else math.inf for each in found)

    def _only_sags(self) -> bool:
        rows = self.entry.rows
        if rows is None or self.entry.imported or self._read("cantilever") is True:
            return False
        is_reversed = re.search(REVERSING, " ".join(rows.case_names), re.IGNORECASE)
        return not is_reversed and not np.any(np.nan_to_num(rows.columns.get("Mz", 0.0)) < 0)

    def _is_own_section(self, name: str) -> bool:
        """Bare sizes may list the plates of a built-up section in any order."""
        if name[0].isdigit() and not NAME.search(self.section):
            own = re.findall("[0-9.]+", " ".join([self.section, *self.values.values()]))
            return set(re.findall("[0-9.]+", name)) <= set(own)
        return is_same_section(name, self.section)

    def _role(self) -> str:
        return "column" if "compression" in self.names else "beam"

    def _read(self, name: str, text: str | None = None) -> object:
        text = self.values.get(name) if text is None else text
        try:
            return self.book.quantities[name].read(text) if text and name in self.book.quantities else None
        except BadValue:
            return None

    def figures(self, names: Iterable[str]) -> list[float]:
        columns = self.entry.rows.columns if self.entry.rows else {}
        typed = [value for name in names if isinstance(value := self._read(name), float)]
        return [*typed, *(x for name in names if name in columns for x in np.abs(columns[name]).tolist())]

    def _has_all(
        self, figures: Sequence[float], names: Iterable[str], scales: Sequence[float], factor_of: str = ""
    ) -> bool:
        own = np.array(self.figures(names))
        scales = [*scales, *self.figures([factor_of])]
        return all(any(np.isclose(own, x * scale, rtol=5e-3).any() for scale in scales) for x in figures)

    def _has_value(self, name: str | None, figure: float) -> bool:
        """Whether it is the member's own, or else what the rules give any member."""
        if name is None:
            return False
        own: Sequence[object] = self.figures([name]) or [_for_any_member(self.book, name)]
        return any(isinstance(each, float) and math.isclose(each, figure, rel_tol=5e-3) for each in own)

    def _could_carry(self, load: float) -> bool:
        """Whether its moment is that of this many kN/m on a simple span, or its thrust dwarfs the load."""
        length = max(self.figures(["length"]), default=np.inf)
        moment, thrust = (max(self.figures([name]), default=0) for name in ("Mz", "compression"))
        return moment >= 0.995 * load * length**2 / 8 or thrust >= 10 * load * length

    def _has_grade(self, grades: Sequence[str]) -> bool:
        steel = self._read("steel")
        for grade in grades:
            named = str(self._read("steel", grade.replace("-", "")) or grade)
            if squeezed(grade) in MILD:
                # The words name no one grade, so only a default is in doubt.
                is_same = self._own_grade() or self._read("steel", "Fe410") == steel
            elif steel is None or "fy" in self.values:
                is_same = any(named.endswith(f"{fy:g}") for fy in self.figures(["fy"]))
            else:
                is_same = named == steel or (grade.isdigit() and grade in str(steel))
            if is_same:
                return True
        return False

    def _is_weaker(self, grade: str) -> bool:
        """By the yield stress in each name. A name with none counts as weaker."""
        names = (
            self._read("steel", grade.replace("-", "")) or grade,
            self._read("fy") or self._read("steel"),
        )
        theirs, ours = (re.search("[0-9]{3}", str(name)) for name in names)
        return not self._has_grade([grade]) and not (theirs and ours and theirs[0] >= ours[0])

    def _own_grade(self) -> bool:
        """Whether the grade stands in the member's own row, and is not a default."""
        data = self.entry.data
        return any(data.entries[key].place == data.place for key in data.entries.keys() & {"steel", "fy"})

    def _is_yield(self, figure: float) -> bool:
        """A bare Fy is the yield stress if it repeats the grade, or is all that gives the member one."""
        if "steel" in self.values:
            return f"{figure:g}" in str(self._read("steel"))
        return self._own_grade()

    def _has_supports(self) -> bool:
        """Whether it is a cantilever, or has its own buckling lengths for the forces that it carries."""
        if self._read("cantilever") is True or self._read("span") == "cantilever":
            return True
        names = self.names
        as_strut = "compression" not in names or bool(names & _ABOUT_Z and names & _ABOUT_Y)
        is_held = self._read("lateral_support") not in (None, "none")
        # The top flange of a cantilever is not the one that needs holding.
        is_held &= not top_only(self.entry)
        as_beam = "Mz" not in names or "compression" in names or is_held or bool(names & _LATERAL)
        return as_strut and as_beam and self.entry.rows is not None

    def _is_shortened(self) -> bool:
        return min(self.figures(_LATERAL), default=np.inf) < 0.5 * max(self.figures(["length"]), default=0)
