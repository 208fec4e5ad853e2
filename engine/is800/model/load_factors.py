"""Which cases act together, and with what factors: all read from the edition's tables."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

import numpy as np
from numpy.typing import NDArray

from is800.errors import BadValue, nearest
from is800.language.values import Value
from is800.model.words.data import parted, words_file
from is800.rulebook import Rulebook
from is800.rulebook.table import Table

TABLE = "load_combinations"
EVENTS = "load_events"

# Each type of load, with the name of a case that has none of its own.
LOAD_TYPES = {
    "dead": "DL",
    "superimposed": "SDL",
    "live": "LL",
    "crane": "CL",
    "crane_position": "CL",
    "wind": "WL",
    "wind_one_way": "WL",
    "earthquake": "EL",
    "erection": "ER",
    "accidental": "AL",
}
_SPELLINGS = {short.lower(): kind for kind, short in reversed(LOAD_TYPES.items())} | {
    word: kind for kind, words in words_file("labels")["load types"].items() for word in parted(words)
}
_DEAD = ("dead", "superimposed")
# The types that are only a part, or one position, of another.
_PART_OF = {"superimposed": "dead", "crane_position": "crane"}
_COLUMNS_OF = {
    "dead": ("dead", "dead_relieving"),
    "live": ("leading", "accompanying"),
    "crane": ("leading", "accompanying"),
}
_STANDING_COLUMNS = frozenset(column for columns in _COLUMNS_OF.values() for column in columns)
_STANDING_TYPES = (*_DEAD, "live", "crane", "crane_position")

# For each type of load of which one case acts at a time: the table's column, and the senses in which it acts.
Events = Mapping[str, tuple[str, tuple[int, ...]]]
Cases = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Line:
    """One row of the table. `facts` are its further columns, each a quantity to set on the rows."""

    service: bool
    factors: dict[str, float]
    facts: dict[str, Value]
    confirmed: bool

    def by_type(self) -> dict[str, tuple[float, ...]]:
        """The factors that each type of load can take here, the full or leading one first."""
        found = {
            kind: tuple(self.factors[column] for column in columns if column in self.factors)
            for kind, columns in _COLUMNS_OF.items()
        }
        found |= {column: (size,) for column, size in self.factors.items() if column not in _STANDING_COLUMNS}
        return {kind: factors for kind, factors in found.items() if factors}


@dataclass(frozen=True, slots=True)
class Combination:
    name: str
    factors: dict[str, float]
    line: Line


def load_type(text: str, others: Sequence[str] = ()) -> str:
    word = "_".join(text.lower().replace("-", " ").split())
    word = _SPELLINGS.get(word, word)
    if word not in LOAD_TYPES and word not in others:
        raise BadValue(f"'{text}' is not a type of load", nearest(text, [*LOAD_TYPES, *others]))
    return word


def table_of(book: Rulebook) -> Table:
    if TABLE not in book.tables:
        cause = f"{book.edition.name} has no table of load combinations"
        raise BadValue(cause, f"Give the design forces under 'forces:', or add a table named {TABLE}.")
    return book.tables[TABLE]


@lru_cache(maxsize=8)
def events_of(book: Rulebook) -> Events:
    table = book.tables.get(EVENTS)
    form = table and {
        name: held.kind for name, held in (table.signature.keys | table.signature.columns).items()
    }
    if not table or form != {"load_type": "choice", "factor": "choice", "reverses": "truth"}:
        cause = f"{book.edition.name} has no table that says which loads act one at a time"
        cure = f"Add a table named {EVENTS}, with the key load_type and the columns factor and reverses."
        raise BadValue(cause, cure)
    kinds = [kind for kind in LOAD_TYPES if kind not in _STANDING_TYPES]
    events: dict[str, tuple[str, tuple[int, ...]]] = {}
    for row in table.rows:
        column, reverses, (cell,) = row.values["factor"], row.values["reverses"], row.keys
        if column is None or reverses is None or column in _STANDING_COLUMNS:
            cure = f"Name a column of {TABLE} that is for such a load, and say whether it reverses."
            raise BadValue(f"the row of {EVENTS} at {row.place} cannot be used", cure)
        for kind in map(str, cell) if isinstance(cell, tuple) else kinds:
            if kind not in kinds:
                cause = f"'{kind}' in {EVENTS} ({row.place}) is no type of load that can act one at a time"
                raise BadValue(cause, nearest(kind, kinds))
            events[kind] = (str(column), (1, -1) if reverses else (1,))
    return events


def whole_type(kind: str) -> str:
    return _PART_OF.get(kind, kind)


def type_in_table(book: Rulebook, kind: str) -> str:
    """The type whose factors a load takes, as a wind that blows one way takes those of wind."""
    events = events_of(book) if EVENTS in book.tables else {}
    return events[kind][0] if kind in events else whole_type(kind)


@lru_cache(maxsize=8)
def lines_of(book: Rulebook) -> tuple[Line, ...]:
    table = table_of(book)
    columns = _STANDING_COLUMNS | {column for column, _ in events_of(book).values()}
    for column in table.column_units.keys() - columns - book.quantities.keys():
        cause = f"the column '{column}' of {TABLE} ({table.place}) is neither a load factor nor a quantity"
        raise BadValue(cause, nearest(column, [*sorted(columns), *book.quantities]))
    lines = []
    for row in table.rows:
        cells = {name: cell for name, cell in row.values.items() if cell is not None}
        factors = {name: float(cell) for name, cell in cells.items() if name in columns and cell}
        facts = {name: cell for name, cell in cells.items() if name not in columns}
        lines.append(Line(("service",) in row.keys, factors, facts, row.confirmed and table.confirmed))
    return tuple(lines)


def allowed_factors(book: Rulebook, kind: str, service: bool = False) -> list[float]:
    """Every factor that the edition puts on dead, live, crane, wind, earthquake, erection or accidental."""
    lines = (line for line in lines_of(book) if line.service == service)
    return sorted({factor for line in lines for factor in line.by_type().get(kind, ())})


def usual_factor(book: Rulebook) -> float:
    """The factor on dead and live load where they act alone."""
    return max(factor for kind in ("dead", "live") for factor in allowed_factors(book, kind))


def plan(
    types: Mapping[str, str], effects: NDArray[np.float64], book: Rulebook, steadying: Collection[str] = ()
) -> tuple[Combination, ...]:
    """The combinations of these cases. `effects` has a row of signed forces for each, in the same order.

    An imposed load may be absent, so it is also left out wherever it works against another load, and if
    it is among the `steadying` cases.
    """
    names = list(types)
    sizes = np.abs(effects)
    signs = np.sign(effects) * (sizes > 1e-9 * sizes.max(initial=0))

    def rows(*kinds: str) -> list[int]:
        return [row for row, name in enumerate(names) if types[name] in kinds]

    def sets(kind: str, *rivals: str) -> tuple[Cases, ...]:
        own = rows(kind)
        found = [tuple(names[row] for row in own)]
        if len(own) > 1:
            patterns = np.unique(np.hstack([signs[own] > 0, signs[own] < 0]), axis=1).T
            is_mixed = ((signs[own] > 0).any(axis=0) & (signs[own] < 0).any(axis=0)).any()
            if is_mixed:
                found += [tuple(np.array(found[0])[mask].tolist()) for mask in patterns if mask.any()]
        opposes = (signs[own][:, None] * signs[rows(*_DEAD, *rivals, "erection", "accidental")] < 0).any()
        if opposes or any(names[row] in steadying for row in own):
            found.append(())
        return tuple(dict.fromkeys(found))

    cranes = sets("crane", "live")
    if positions := [names[row] for row in rows("crane_position")]:
        cranes = (*((*fixed, position) for position in positions for fixed in cranes), ())
    return _plan(tuple(types.items()), sets("live", "crane", "crane_position"), cranes, book)


@lru_cache(maxsize=256)
def _plan(
    types: tuple[tuple[str, str], ...], lives: tuple[Cases, ...], cranes: tuple[Cases, ...], book: Rulebook
) -> tuple[Combination, ...]:
    found: dict[str, Combination] = {}
    for line in lines_of(book):
        dead = [case for case, kind in types if kind in _DEAD]
        weights = [dict.fromkeys(dead, factor) for factor in line.by_type().get("dead", ())] or [{}]
        events = _events(line, types, events_of(book))
        for event, imposed, weight in product(events, _imposed(line, lives, cranes), weights):
            if factors := weight | imposed | event:
                name = ("service: " if line.service else "") + _name(factors)
                found.setdefault(name, Combination(name, factors, line))
    used = {case for each in found.values() if not each.line.service for case in each.factors}
    for case, kind in types:
        if case not in used:
            cause = f"{table_of(book).label} of {book.edition.name} has no combination with {kind} load"
            raise BadValue(cause, f"Combine '{case}' yourself, and give the result under 'forces:'.")
    return tuple(found.values())


def _events(line: Line, types: tuple[tuple[str, str], ...], events: Events) -> Iterator[dict[str, float]]:
    if line.factors.keys() <= _STANDING_COLUMNS:
        yield {}
    for case, kind in types:
        column, senses = events.get(kind, ("", ()))
        if column in line.factors:
            yield from ({case: sense * line.factors[column]} for sense in senses)


def _imposed(line: Line, lives: tuple[Cases, ...], cranes: tuple[Cases, ...]) -> Iterator[dict[str, float]]:
    if "leading" not in line.factors:
        yield {}
        return
    leading, accompanying = line.factors["leading"], line.factors.get("accompanying")
    for live, crane in product(lives, cranes):
        if live and crane:
            with_crane, with_live = (
                dict.fromkeys(c, accompanying) if accompanying else {} for c in (crane, live)
            )
            yield dict.fromkeys(live, leading) | with_crane
            yield with_live | dict.fromkeys(crane, leading)
        else:
            yield dict.fromkeys(live + crane, leading)


def _name(factors: Mapping[str, float]) -> str:
    terms = []
    for case, factor in factors.items():
        size = f"{abs(factor):.1f}" if factor == round(factor) else f"{abs(factor):g}"
        terms.append(f"{'-' if factor < 0 else '+'} {size} {f'({case})' if case[:1].isdigit() else case}")
    return " ".join(terms).removeprefix("+ ")
