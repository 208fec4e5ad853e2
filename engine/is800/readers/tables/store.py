"""A table's rows, sorted by member. Those of a large table stay in a temporary file until asked for."""

from __future__ import annotations

import tempfile
import weakref
from collections import OrderedDict
from collections.abc import Iterator, Mapping, Sequence
from threading import Lock
from types import MappingProxyType
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from is800.errors import InputError, Place, Problem
from is800.model.rows import Rows
from is800.readers.tables.grid import Floats, Ints

# A table with more rows than this is not held in memory.
HELD_ROWS = 100_000
# Rows sorted at a time.
RUN_ROWS = 200_000

_AHEAD_ROWS = 4000
MEMBER, CASE, LINE, AT = "#member", "#case", "#line", "#at"


class _File:
    """Rows of floats in a temporary file. It is read, not mapped, so that pages do not stay resident."""

    def __init__(self) -> None:
        self.stream: IO[bytes] = tempfile.SpooledTemporaryFile(HELD_ROWS * 80)  # noqa: SIM115
        self.lock = Lock()
        weakref.finalize(self, self.stream.close)

    def write(self, start: int, rows: Floats) -> None:
        try:
            self.stream.seek(start * 8)
            self.stream.write(np.ascontiguousarray(rows).data)
        except OSError as error:
            cause = f"a large table needs a temporary file, which cannot be written: {error.strerror}"
            raise InputError(
                Problem(None, cause, "Free some disk space, or set TEMP to a roomier disk.")
            ) from None

    def read(self, start: int, count: int, width: int) -> Floats:
        with self.lock:
            self.stream.seek(start * 8)
            data = self.stream.read(count * width * 8)
        return np.frombuffer(data, dtype=np.float64).reshape(count, width)


class RowStore:
    """Takes rows in any order; after `finish`, gives each member its own in the order of the file."""

    def __init__(self, source: Place) -> None:
        self.source = source
        self.case_names: Sequence[str] = ()
        self.at_names: Sequence[str] = ()
        self.names: list[str] = []
        self.counts = np.zeros(0, dtype=np.int64)
        self.starts: list[int] = [0]
        self._file = _File()
        self._blocks: list[tuple[int, int, list[str]]] = []
        self._size = 0
        self._last_member = 0
        self._is_grouped = True
        self._has_unnamed = False
        self._recent: OrderedDict[int, Rows] = OrderedDict()
        self._recent_rows = 0
        # The stretch that was last read for `recent`: where it starts and ends, and its columns.
        self._ahead: tuple[int, int, dict[str, NDArray[Any]]] = (0, 0, {})

    def add(self, member: Ints, columns: Mapping[str, Floats | Ints]) -> None:
        """`columns` has CASE and LINE, and may have AT. A case of -1 is one with no name."""
        if not len(member):
            return
        rows = np.empty((len(member), len(columns) + 1))
        for number, column in enumerate([member, *columns.values()]):
            rows[:, number] = column
        self._file.write(self._size, rows)
        self._blocks.append((self._size, len(member), [MEMBER, *columns]))
        self._size += rows.size
        self._is_grouped &= bool(member[0] >= self._last_member and (member[1:] >= member[:-1]).all())
        self._last_member = int(member[-1])
        self._has_unnamed |= bool(columns[CASE].min() < 0)
        counts = np.bincount(member, minlength=len(self.counts))
        counts[: len(self.counts)] += self.counts
        self.counts = counts

    def finish(self, members: int, usual: Mapping[str, Floats]) -> None:
        """`usual` gives, by member, the value of a column for the blocks that did not bring it."""
        self.counts = np.pad(self.counts, (0, members - len(self.counts)))
        self.starts = [0, *np.cumsum(self.counts).tolist()]
        self.names = list(dict.fromkeys(name for _, _, names in self._blocks for name in names))
        if not self._is_grouped or any(names != self.names for _, _, names in self._blocks):
            self._file = self._sorted(usual)

    def rows(self, member: int, names: tuple[str, ...]) -> Rows | None:
        start, end = self.starts[member : member + 2]
        if start == end:
            return None
        if self.starts[-1] > HELD_ROWS:
            return StoredRows.kept_in(self, start, end - start, names)
        return self.load(start, end - start, names)

    @property
    def shared_names(self) -> Sequence[str]:
        """Every member's names of cases, unless some rows name none."""
        return () if self._has_unnamed else self.case_names

    def recent(self, start: int, count: int, names: tuple[str, ...]) -> Rows:
        """As `load`, but the members of the batch being checked are read only once."""
        if (rows := self._recent.get(start)) is None:
            rows = self._rows(self._read_ahead(start, count, names), names)
            with self._file.lock:
                self._recent[start] = rows
                self._recent_rows += count
                while self._recent_rows > HELD_ROWS and len(self._recent) > 1:
                    self._recent_rows -= len(self._recent.popitem(last=False)[1])
        return rows

    def load(self, start: int, count: int, names: tuple[str, ...]) -> Rows:
        return self._rows(self._read(start, count), names)

    def _read(self, start: int, count: int) -> dict[str, NDArray[Any]]:
        width = len(self.names)
        held = dict(zip(self.names, self._file.read(start * width, count, width).T.copy(), strict=True))
        return held | {name: held[name].astype(np.int32) for name in (CASE, LINE)}

    def _read_ahead(self, start: int, count: int, names: tuple[str, ...]) -> dict[str, NDArray[Any]]:
        """Members that are asked for in the file's order are read many at a time."""
        first, end, held = self._ahead
        if not first <= start <= end - count:
            ahead = min(_AHEAD_ROWS, self.starts[-1] - start) if first <= start <= end else 0
            first, end = start, start + max(count, ahead)
            held = self._read(first, end - first)
            self._ahead = first, end, held
        own = slice(start - first, start - first + count)
        return {name: held[name][own] for name in (*names, CASE, LINE, AT) if name in held}

    def _rows(self, held: Mapping[str, NDArray[Any]], names: tuple[str, ...]) -> Rows:
        case, case_names = held[CASE], self.case_names
        if self._has_unnamed and case.min() < 0:
            case, unnamed = case.copy(), np.flatnonzero(case < 0)
            case[unnamed] = len(case_names) + np.arange(len(unnamed))
            case_names = [*case_names, *(f"#{row + 1}" for row in unnamed.tolist())]
        at = (
            [self.at_names[int(code)] if code >= 0 else "" for code in held[AT].tolist()]
            if AT in held
            else None
        )
        columns = {name: held[name] for name in names}
        return Rows(case, case_names, columns, self.source, held[LINE], at)

    def _widened(self, usual: Mapping[str, Floats]) -> Iterator[Floats]:
        for start, count, names in self._blocks:
            rows = self._file.read(start, count, len(names))
            if names != self.names:
                member = rows[:, 0].astype(np.intp)
                own = dict(zip(names, rows.T, strict=True))
                rows = np.column_stack([own[n] if n in own else usual[n][member] for n in self.names])
            yield rows

    def _sorted(self, usual: Mapping[str, Floats]) -> _File:
        """Deal the rows out to runs of neighbouring members, then sort each run where it lies."""
        target, width = _File(), len(self.names)
        starts = np.array(self.starts[:-1])
        _, leaders, run_of = np.unique(starts // RUN_ROWS, return_index=True, return_inverse=True)
        firsts = starts[leaders].tolist()
        ends = list(firsts)
        for rows in self._widened(usual):
            run = run_of[rows[:, 0].astype(np.intp)]
            dealt = np.split(rows.take(_order(run), axis=0), np.cumsum(np.bincount(run))[:-1])
            for number, share in enumerate(dealt):
                if len(share):
                    target.write(ends[number] * width, share)
                    ends[number] += len(share)
        for first, end in zip(firsts, ends, strict=True):
            if end > first and not self._is_grouped:
                rows = target.read(first * width, end - first, width)
                target.write(first * width, rows.take(_order(rows[:, 0]), axis=0))
        return target


def _order(keys: NDArray[Any]) -> NDArray[np.intp]:
    """A stable order; numpy sorts 16-bit keys in linear time."""
    offsets = keys - keys.min()
    return np.argsort(offsets.astype(np.uint16) if offsets.max() < 2**16 else offsets, kind="stable")


class StoredRows(Rows):
    """Rows that are read from the store each time they are needed. They cannot be changed in place."""

    __slots__ = ("_count", "_names", "_start", "_store")
    _count: int
    _names: tuple[str, ...]
    _start: int
    _store: RowStore

    def __new__(cls, *args: Any, **fields: Any) -> Any:
        """`dataclasses.replace` builds its copy through here, and the copy is an ordinary Rows."""
        return Rows(*args, **fields)

    @classmethod
    def kept_in(cls, store: RowStore, start: int, count: int, names: tuple[str, ...]) -> StoredRows:
        rows = object.__new__(cls)
        rows._store, rows._start, rows._count, rows._names = store, start, count, names
        rows.source, rows.sources, rows.derived, rows.makeups = store.source, None, {}, ()
        return rows

    def _loaded(self) -> Rows:
        return self._store.recent(self._start, self._count, self._names)

    def __len__(self) -> int:
        return self._count

    def case_name(self, row: int) -> str:
        return self._loaded().case_name(row)

    def __reduce__(self) -> tuple[Any, ...]:
        return Rows, (self.case, self.case_names, dict(self.columns), self.source, self.lines, self.at)

    def take(self, rows: NDArray[np.intp]) -> Rows:
        taken = self._loaded().take(rows)
        taken.source, taken.derived = self.source, dict(self.derived)
        return taken

    names = property(lambda self: self._names)
    case = property(lambda self: self._loaded().case)
    case_names = property(lambda self: self._store.shared_names or self._loaded().case_names)
    columns = property(lambda self: MappingProxyType(self._loaded().columns))
    lines = property(lambda self: self._loaded().lines)
    at = property(lambda self: self._loaded().at if AT in self._store.names else None)
