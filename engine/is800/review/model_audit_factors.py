"""The edition's table of load factors, as the audit of a model needs it."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from is800.model import earthquake
from is800.model.load_factors import TABLE, events_of, lines_of
from is800.rulebook import Rulebook

# A kind of load and its factor.
Term = tuple[str, float]


@dataclass(frozen=True, slots=True)
class FactorTable:
    """Each row has the factors that each kind of load can take, the full or leading one first."""

    label: str
    rows: tuple[dict[str, tuple[float, ...]], ...]
    # At most one of these acts in a combination.
    events: tuple[str, ...] = ()
    # The extra combinations with earthquake, which the edition gives apart from the table.
    extra: tuple[dict[str, float], ...] = ()

    def is_extra(self, terms: Sequence[Term]) -> bool:
        return {kind for kind, _ in terms} >= {"dead", "earthquake"} and any(
            all(_among(factor, [row.get(kind, 0)]) for kind, factor in terms) for row in self.extra
        )

    def factors(self, kind: str) -> list[float]:
        """All that a kind of load can take; for "", all in the table."""
        return sorted(
            {f for row in self.rows for own, each in row.items() if kind in ("", own) for f in each}
        )

    def allows(self, kind: str, factor: float) -> bool:
        return _among(factor, self.factors(kind))

    def has_row_for(self, terms: Sequence[Term]) -> bool:
        """A combination may leave some of a row's loads out."""
        fits = any(all(_among(factor, row.get(kind, ())) for kind, factor in terms) for row in self.rows)
        return fits and len({kind for kind, _ in terms if kind in self.events}) < 2

    def expected(self, kinds: Collection[str]) -> Iterator[list[Term]]:
        """The main terms of each combination that a structure with these kinds of load calls for."""
        for row in self.rows if "dead" in kinds else ():
            if "live" in row and "live" not in kinds:
                continue
            live = [("live", row["live"][0])] if "live" in row else []
            events = [[(kind, row[kind][0])] for kind in self.events if kind in row and kind in kinds]
            for event in events if row.keys() & set(self.events) else [[]]:
                yield from ([("dead", dead), *live, *event] for dead in row.get("dead", ()))


def _among(factor: float, factors: Sequence[float]) -> bool:
    # The table's factors are rounded: 0.53 is often typed as 0.525.
    return any(math.isclose(factor, each, abs_tol=0.0051) for each in factors)


def factor_table(book: Rulebook) -> FactorTable | None:
    if TABLE not in book.tables:
        return None
    table = book.tables[TABLE]
    rows = tuple(line.by_type() for line in lines_of(book) if not line.service)
    events = tuple(dict.fromkeys(column for column, _ in events_of(book).values()))
    return FactorTable(table.label or f"clause {table.clause}", rows, events, tuple(_extra(book)))


def _extra(book: Rulebook) -> Iterator[dict[str, float]]:
    for line in earthquake.extra_lines(book) if earthquake.TABLE in book.tables else ():
        yield line | {kind: line.get(column, 0) for kind, column in earthquake.extra_columns(book).items()}
