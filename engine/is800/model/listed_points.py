"""The rows of many members, laid out as points along each of their load cases."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from is800.language.values import Value
from is800.model.entry import Listing
from is800.model.moment_bounds import Flags, Floats, Ints
from is800.model.position_labels import (
    distance_named,
    distance_within,
    end_named,
    from_figures,
    may_be_an_end,
    share_in_words,
    share_named,
    without_shared_words,
)
from is800.model.rows import Rows
from is800.model.unplaced import LOADED, worst_places

MOMENTS, SHEARS = ("Mz", "My"), ("Vy", "Vz")
# Above any load factor on self weight, with an allowance for connections and rounding.
_MOST_FACTOR = 2.0
_GRAVITY = 9.81
# Two shears have opposite signs, and neither is a trace, if their sum is under this share of their sizes.
_TURNED = 0.9
# Two stations this share of the length apart are its ends, rounded.
_WHOLE = 0.995
# A cantilever's root shear times its length is at most this many root moments, as under a triangular load.
_CANTILEVER = 3.0


def has_labels(rows: Rows) -> bool:
    return len(set(rows.at or ())) > 1


def may_be_diagrams(rows: Rows) -> bool:
    """Whether any rows could be points along one case."""
    if "station" in rows.names or has_labels(rows):
        return True
    case = rows.case
    return not (case[1:] > case[:-1]).all() and bool(np.bincount(case).max() > 1)


def _is_lopsided(sizes: Floats, shares: Floats) -> Flags:
    """By axis: whether the two ends have unlike shears, which shows even where only sizes are typed."""
    start, end = sizes[:, shares == 0], sizes[:, shares == 1]
    if start.shape != end.shape:
        return np.zeros(len(sizes), dtype=np.bool_)
    lesser = np.minimum(start, end)
    return np.asarray(((lesser > 0) & (np.maximum(start, end) > LOADED * lesser)).any(axis=1))


def own_shear(weight: float, length: float) -> float:
    """The most end shear that a member's own `weight`, for each mm, could give."""
    return _MOST_FACTOR * weight * length / 2


@dataclass(frozen=True, slots=True)
class Listed:
    """One member's rows. `values` stand in for the cells that a row leaves out."""

    rows: Rows
    listing: Listing | None = None
    values: Mapping[str, Value] = field(default_factory=dict)
    tapers: bool = False

    @property
    def length(self) -> float:
        length = (self.listing and self.listing.length) or self.values.get("length")
        return length if isinstance(length, float) else np.nan

    def stations(self) -> Floats:
        """Each row's station, or else that of its label."""
        station, listing = self.column("station"), self.listing
        if not (listing and listing.places and self.rows.at):
            return station
        named = np.array([listing.places.get(label.partition(", ")[0], np.nan) for label in self.rows.at])
        return np.where(np.isnan(station), np.where(np.isinf(named), self.length, named), station)

    def diagrams(self) -> Ints:
        """Each row's case. Rows that name none are one diagram, if their stations run along the member."""
        rows, case = self.rows, self.rows.case.astype(np.intp)
        if "#" in "".join(rows.case_names) and any(name.startswith("#") for name in rows.case_names):
            station = self._or_distances(self.column("station"))
            is_unnamed = np.char.startswith(list(rows.case_names), "#")[case]
            unnamed = is_unnamed & ~np.isnan(station)
            steps = np.diff(station[unnamed])
            if len(steps) and ((steps >= 0).all() or (steps <= 0).all()):
                case[unnamed] = case[unnamed][0]
            elif rows.at and has_labels(rows) and np.isnan(station).all() and is_unnamed.all():
                # Each time that the first label comes round again, another diagram begins.
                is_first = np.array(rows.at) == rows.at[0]
                case = np.cumsum(np.diff(is_first.astype(np.intp), prepend=0) > 0) - 1
        return case

    def _or_distances(self, station: Floats) -> Floats:
        """With no stations, labels that are all distances along the member serve for them."""
        if not has_labels(self.rows) or not np.isnan(station).all():
            return station
        for distance in self._readings_of_labels():
            if distance.min() == 0 and distance.max() <= self.length:
                return distance
        return station

    def _readings_of_labels(self) -> Iterator[Floats]:
        labels = self.rows.at or ()
        distance = np.array([distance_named(label) for label in labels])
        has_fractions = any(0 < share_named(label) < 1 for label in labels)
        shares = np.array([share_named(label, has_fractions) for label in labels])
        distance = np.where(np.isnan(distance), shares * self.length, distance)
        yield distance
        yield from_figures(labels, self.length)
        yield np.array([distance_within(label) for label in labels])
        if (figures := without_shared_words(labels)) is not labels:
            yield from_figures(figures, self.length)
        named = np.array([*map(share_in_words, labels)])
        # Words alone mark the engineer's choice of sections, unless the shears put the peak off centre.
        shears = np.nan_to_num([self.column(name) for name in SHEARS])
        is_signed = shears.min(axis=1) * shears.max(axis=1) < 0
        is_lopsided = is_signed | _is_lopsided(np.abs(shears), named)
        if (distance > 0).any() or shears[is_lopsided][:, named == 0.5].any():
            yield np.where(np.isnan(distance), named * self.length, distance)

    def with_named_ends(self, station: Floats) -> Floats:
        """Places rows that are labelled with distances, and a case of two ends with a load between them."""
        if not has_labels(self.rows) or not np.isnan(station).any():
            return station
        station = self._or_distances(station)
        side, case = np.array([end_named(label) for label in self.rows.at or ()]), self.diagrams()
        starts, ends = (np.bincount(case, np.isnan(station) & (side == each)) for each in (0, 1))
        is_pair = (starts == 1) & (ends == 1)
        shears, moments = (
            np.array([np.bincount(case, np.abs(np.nan_to_num(self.column(name)))) for name in names])
            for names in (SHEARS, MOMENTS)
        )
        # Whatever two points are called, the moment peaks between them if the shear changes sign.
        turns = np.any(
            [
                np.abs(np.bincount(case, np.nan_to_num(self.column(name)))) < _TURNED * sizes
                for name, sizes in zip(SHEARS, shears, strict=True)
            ],
            axis=0,
        )
        may_end = np.isnan(station) & np.array([may_be_an_end(label) for label in self.rows.at or ()])
        is_later = np.ones(len(case), dtype=np.bool_)
        is_later[np.unique(case, return_index=True)[1]] = False
        side = np.where(is_pair[case], side, is_later)
        is_pair = (is_pair | (turns & (np.bincount(case, may_end) == 2))) & (np.bincount(case) == 2)
        is_loaded = (shears * self.length / 2 > LOADED * moments).any(axis=0)
        return np.where((is_pair & is_loaded)[case], side * self.length, station)

    def placed(self) -> Floats:
        """Each row's station. Where a case gives none, its rows stand where they would hide the most."""
        station = self.with_named_ends(self.stations())
        if np.isnan(self.length) or not np.isnan(station).any():
            return station
        case = self.diagrams()
        is_open = (np.bincount(case, ~np.isnan(station)) == 0) & (np.bincount(case) > 1)
        shears, moments = (np.array([self.column(name) for name in names]) for names in (SHEARS, MOMENTS))
        order, labels = np.argsort(case, kind="stable"), self.rows.at or [""] * len(case)
        for own in np.split(order, np.flatnonzero(np.diff(case[order])) + 1) if is_open.any() else ():
            if is_open[case[own[0]]]:
                named = [labels[row] for row in own.tolist()]
                station[own] = worst_places(named, shears[:, own], moments[:, own], self.length)
        return station

    @property
    def own_shear(self) -> float:
        mass = self.values.get("mass")
        return own_shear(mass * _GRAVITY, self.length) if isinstance(mass, float) else np.nan

    def column(self, name: str) -> Floats:
        column, usual = self.rows.columns.get(name), self.values.get(name)
        if column is None:
            return np.full(len(self.rows), usual if isinstance(usual, float) else np.nan)
        return np.where(np.isnan(column), usual, column) if isinstance(usual, float) else column


@dataclass(frozen=True, slots=True)
class Points:
    """Sorted by case and station; `case` counts on through the members. Forces are by axis and point."""

    owner: Ints
    row: Ints
    case: Ints
    station: Floats
    moments: Floats
    shears: Floats
    # The row gives a shear without its moment, or the reverse.
    is_partial: Flags
    # By case: its first and last points, and what its reader knows of it.
    first: Ints
    last: Ints
    is_printed: Flags
    is_envelope: Flags

    def by_case(self, combine: np.ufunc, values: Floats) -> Floats:
        return np.asarray(combine.reduceat(values, self.first, axis=-1))


def points_of(members: Sequence[Listed]) -> Points | None:
    """Leaves out rows with no position, cases that their reader has worked out, and those of a truss bar."""
    counts = [len(member.rows) for member in members]
    owner = np.repeat(np.arange(len(members)), counts)
    station, is_printed, is_envelope = map(np.concatenate, zip(*map(_described, members), strict=True))
    number = np.concatenate([member.diagrams() for member in members])
    key = owner * (int(number.max()) + 1) + number
    moments, shears = (
        np.array([np.concatenate([member.column(name) for member in members]) for name in names])
        for names in (MOMENTS, SHEARS)
    )
    is_quiet = np.fmax(np.abs(shears), 0) <= np.array([member.own_shear for member in members])[owner]
    is_quiet = is_quiet.all(axis=0) & ~(np.abs(moments) > 0).any(axis=0)
    if is_quiet.any():
        station[_is_bar(members, key, is_quiet)] = np.nan
    is_shear_alone = ~is_printed & np.isnan(moments).all(axis=0) & (np.abs(shears) > 0).any(axis=0)
    if is_shear_alone.any():
        # Within a span, a blank moment is not a moment of zero.
        station[is_shear_alone & _is_inner(station, key)] = np.nan
    placed = np.flatnonzero(~np.isnan(station))
    if not len(placed):
        return None
    order = placed[np.argsort(key[placed], kind="stable")]
    is_first = np.diff(key[order], prepend=-1) != 0
    first, case = np.flatnonzero(is_first), np.cumsum(is_first) - 1
    last = np.append(first[1:], len(order)) - 1
    # The two sides of a point load share a station, and keep the order in which their case runs.
    runs_back = (station[order[last]] < station[order[first]])[case]
    if runs_back.any() or (np.diff(station[order])[~is_first[1:]] < 0).any():
        order = order[np.lexsort((np.where(runs_back, -order, order), station[order], case))]
    moments, shears = moments.take(order, axis=1), shears.take(order, axis=1)
    is_partial = (np.isnan(moments) != np.isnan(shears)).any(axis=0)
    lengths = np.array([member.length for member in members])[owner[order[first]]]
    is_span = (last == first + 1) & (station[order[last]] - station[order[first]] >= _WHOLE * lengths)
    for blank, other in ((first[is_span], last[is_span]), (last[is_span], first[is_span])):
        # Where only the two ends are listed, a shear that is typed once is that of both.
        is_open = np.isnan(shears[:, blank]) & (np.nan_to_num(moments[:, [blank, other]]) != 0).any(axis=1)
        is_free = np.abs(shears[:, other]) * lengths[is_span] <= _CANTILEVER * np.abs(moments[:, other])
        is_free &= np.nan_to_num(moments[:, blank]) == 0
        shears[:, blank] = np.where(is_open & ~is_free, -shears[:, other], shears[:, blank])
    return Points(
        owner[order],
        order - (np.cumsum(counts) - counts)[owner[order]],
        case,
        station[order],
        np.nan_to_num(moments),
        np.nan_to_num(shears),
        is_partial,
        first,
        last,
        np.logical_or.reduceat(is_printed[order], first),
        is_envelope[order[first]],
    )


def _is_bar(members: Sequence[Listed], key: Ints, is_quiet: Flags) -> Flags:
    """By row: whether its case has an axial force, no moment, and only the shear of its own weight."""
    case = np.unique(key, return_inverse=True)[1]
    is_unbent = np.bincount(case, ~is_quiet) == 0
    if not is_unbent.any():
        return np.zeros(len(key), dtype=np.bool_)
    push, pull = (
        np.concatenate([each.column(name) for each in members]) for name in ("compression", "tension")
    )
    return np.asarray((is_unbent & (np.bincount(case, (push > 0) | (pull > 0)) > 0))[case])


def _is_inner(station: Floats, key: Ints) -> Flags:
    """By row: whether its case has a station on each side of it."""
    keys, case = np.unique(key, return_inverse=True)
    least, most = np.full((2, len(keys)), np.nan)
    np.fmin.at(least, case, station)
    np.fmax.at(most, case, station)
    return np.asarray((station > least[case]) & (station < most[case]))


def _described(member: Listed) -> tuple[Floats, Flags, Flags]:
    """Each row's station, NaN if there is nothing to find; whether it was printed; and as an envelope."""
    rows, listing = member.rows, member.listing
    station, never = member.placed(), np.zeros(len(rows), dtype=np.bool_)
    if listing is None:
        return station, never, never
    is_printed = np.array([place.file in listing.files for place in rows.sources or [rows.source]]) | never
    is_whole, is_envelope = (
        np.array([name in names for name in rows.case_names])[rows.case]
        for names in (listing.whole_cases, listing.envelopes)
    )
    return np.where(is_printed & (is_whole | listing.is_whole), np.nan, station), is_printed, is_envelope
