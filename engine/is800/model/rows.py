"""A member's rows: one for each load case and station, held as columns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from is800.errors import Place
from is800.language.values import Value, encode
from is800.model.makeup import Makeup, Parts, Sides, Spot, sides_at


@dataclass(slots=True)
class Rows:
    """Any quantity may have a column. It overrides the member's own value wherever it is not NaN.

    Columns are in N and mm; words and yes/no are held as `values.encode` gives them.
    Rows with the same `case` number act together along the member.
    """

    case: NDArray[np.int32]
    case_names: Sequence[str]
    columns: dict[str, NDArray[np.float64]]
    source: Place
    lines: NDArray[np.int32]
    at: Sequence[str] | None = None
    # How a column that nobody typed was worked out, for the report.
    derived: dict[str, str] = field(default_factory=dict)
    # Each row's file and sheet, where they are not all `source`.
    sources: Sequence[Place] | None = None
    # What its combinations are made of. The first that knows a case speaks for it.
    makeups: tuple[Makeup, ...] = field(default=(), compare=False, repr=False)

    @classmethod
    def of(
        cls,
        cases: Sequence[str],
        values: Sequence[Mapping[str, Value]],
        source: Place,
        lines: Sequence[int] | None = None,
        at: Sequence[str] | None = None,
    ) -> Rows:
        numbers = {name: number for number, name in enumerate(dict.fromkeys(cases))}
        columns = {
            name: np.array([encode(row[name]) if name in row else np.nan for row in values], dtype=np.float64)
            for name in dict.fromkeys(name for row in values for name in row)
        }
        return cls(
            np.array([numbers[case] for case in cases], dtype=np.int32),
            list(numbers),
            columns,
            source,
            np.array([source.line or 0] * len(cases) if lines is None else lines, dtype=np.int32),
            at if at is not None and any(at) else None,
        )

    def __len__(self) -> int:
        return len(self.case)

    @property
    def names(self) -> tuple[str, ...]:
        """Those of its columns. A large table knows them without reading its rows."""
        return tuple(self.columns)

    def acts(self, name: str) -> bool:
        """Whether some row has a value for it other than zero."""
        return name in self.columns and bool(np.count_nonzero(np.abs(self.columns[name]) > 0))

    def case_name(self, row: int) -> str:
        return self.case_names[int(self.case[row])]

    def place(self, row: int) -> Place:
        return replace(self.sources[row] if self.sources else self.source, line=int(self.lines[row]) or None)

    @property
    def files(self) -> frozenset[str]:
        return frozenset(place.file for place in self.sources or [self.source])

    def take(self, rows: NDArray[np.intp]) -> Rows:
        """These rows, in this order; a row may be taken more than once."""
        at = self.at
        return Rows(
            self.case[rows],
            self.case_names,
            {name: column[rows] for name, column in self.columns.items()},
            self.source,
            self.lines[rows],
            None if at is None else [at[row] for row in rows.tolist()],
            dict(self.derived),
            self.sources and [self.sources[row] for row in rows.tolist()],
            self.makeups,
        )

    def sides(self, case: str, spot: Spot) -> Sides:
        is_own = np.array([name == case for name in self.case_names], dtype=np.bool_)[self.case]
        return sides_at(self.columns, np.flatnonzero(is_own), self.at, spot)

    def parts(
        self,
        combinations: Mapping[str, Mapping[str, float]],
        name: str,
        spot: Spot,
        kinds: Mapping[str, str] | None = None,
    ) -> Parts | None:
        """With its first argument fixed, the `Makeup` of those combinations of these rows."""
        forces = {case: self.sides(case, spot) for case in combinations.get(name, ())}
        return (
            Parts(combinations[name], forces, kinds=kinds or {}) if forces and all(forces.values()) else None
        )

    def across(self, points: Mapping[str, Mapping[str, Value]], how: str) -> Rows:
        """Every row once for each named point (a bolt, a rupture path), with that point's values."""
        own = Rows.of(list(points), list(points.values()), self.source)
        spread = self.take(np.repeat(np.arange(len(self)), len(points)))
        for name, column in own.columns.items():
            tiled = np.tile(column, len(self))
            spread.columns[name] = np.where(np.isnan(tiled), spread.columns.get(name, np.nan), tiled)
            spread.derived[name] = how
        labels = zip(spread.at or [""] * len(spread), list(points) * len(self), strict=True)
        spread.at = [", ".join(filter(None, pair)) for pair in labels]
        return spread

    def joined(self, other: Rows) -> Rows:
        """These rows followed by `other`'s."""
        if not len(self):
            return other
        both = (self, other)
        cases = [rows.case_name(row) for rows in both for row in range(len(rows))]
        same_file = (self.source.file, self.source.sheet) == (other.source.file, other.source.sheet)
        lines = [*self.lines.tolist(), *other.lines.tolist()]
        at = [label for rows in both for label in rows.at or [""] * len(rows)]
        joined = Rows.of(cases, [], self.source, lines, at)
        joined.derived, joined.makeups = self.derived | other.derived, self.makeups + other.makeups
        if self.sources or other.sources or not same_file:
            joined.sources = [place for rows in both for place in rows.sources or [rows.source] * len(rows)]
        for name in self.columns | other.columns:
            parts = [rows.columns.get(name, np.full(len(rows), np.nan)) for rows in both]
            joined.columns[name] = np.concatenate(parts)
        return joined
