"""Bounds the shear that reaches the first interior panel of a girder whose end panels are shorter.

That panel is weaker than the end panel beside it, so rows at the support and at mid-span can miss the worst.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from is800.language.values import encode
from is800.model.entry import Ceiling
from is800.model.listed_points import Listed
from is800.model.member import Member
from is800.model.moment_bounds import Flags, Floats

_DOUBT = (
    "no row lies at the start of its first interior panel, where the end shear allows {ratio}. "
    "Add a row at end_panel_length from that end, or one with 'panel: interior'."
)
# Rounding: of a station (mm), and of a change of moment as a share of itself.
_SAME_STATION, _SAME_MOMENT = 1.0, 0.02


def interior_ceiling(member: Member) -> Ceiling | None:
    """The member's rows, with one more for each end panel that has no row just beyond it."""
    # A span's rows come from its loads, and include these.
    if member.span or member.problems or "panel" not in member.book.quantities:
        return None
    if "end_panel_length" not in member.values and "end_panel_length" not in member.rows.names:
        return None
    listed = Listed(member.rows, member.entry.listing, member.values, member.taper is not None)
    added = list(_unlisted(listed))
    if not added:
        return None
    count = len(member.rows)
    rows = member.rows.take(np.array([*range(count), *(row for row, _ in added)], dtype=np.intp))
    for position, (_, figures) in enumerate(added, count):
        for name, value in (figures | {"panel": encode("interior")}).items():
            rows.columns.setdefault(name, np.full(len(rows), np.nan))[position] = value
    return Ceiling(rows, _DOUBT)


def _unlisted(listed: Listed) -> Iterator[tuple[int, dict[str, float]]]:
    """Each row to copy into an interior panel, with the figures that change there."""
    station, shear, panel = (listed.column(name) for name in ("station", "Vy", "end_panel_length"))
    is_end = _in_end_panel(listed, np.fmin(station, listed.length - station) < panel)
    is_loaded, is_placed = np.nan_to_num(shear) != 0, ~np.isnan(station + listed.length)
    is_open = (
        is_end & is_loaded & (panel < listed.column("stiffener_spacing")) & ~(2 * panel >= listed.length)
    )
    diagrams = listed.diagrams()
    # Rows with neither a case nor a station are the engineer's choice of sections under one loading.
    is_unnamed = np.char.startswith(list(listed.rows.case_names), "#")[listed.rows.case]
    for row in np.flatnonzero(is_open).tolist():
        alike = (diagrams == diagrams[row]) | (is_unnamed & is_unnamed[row])
        inner = alike & ~is_end & is_loaded
        if (inner if not is_placed[row] else inner & ~is_placed).any():
            continue
        if not is_placed[row]:
            yield row, {}
            continue
        from_start = station[row] <= listed.length / 2
        distance = station if from_start else listed.length - station
        if (alike & ~is_end & ~np.isnan(shear) & (distance <= panel[row] + _SAME_STATION)).any():
            continue
        beyond = np.flatnonzero(alike & (distance > distance[row]))
        nearest = int(beyond[np.argmin(distance[beyond])]) if len(beyond) else None
        if nearest is not None and is_end[nearest] and is_loaded[nearest] and distance[nearest] <= panel[row]:
            continue  # that row is nearer the interior panel
        figures = {"station": panel[row] if from_start else listed.length - panel[row]}
        if nearest is not None and distance[nearest] > panel[row]:
            figures |= _under_uniform_load(listed, [row, nearest], distance, panel[row])
        yield row, figures


def _in_end_panel(listed: Listed, by_station: Flags) -> Flags:
    stated = listed.values.get("panel")
    usual = by_station if stated is None else np.full(len(by_station), stated == "end")
    own = listed.rows.columns.get("panel")
    return usual if own is None else np.where(np.isnan(own), usual, own == encode("end"))


def _under_uniform_load(listed: Listed, pair: list[int], distance: Floats, at: float) -> dict[str, float]:
    """The forces between two rows whose moments show that the shear runs straight; otherwise nothing."""
    shears, moments = (np.nan_to_num(listed.column(name)[pair]) for name in ("Vy", "Mz"))
    width, reach = distance[pair[1]] - distance[pair[0]], at - distance[pair[0]]
    area, change = shears.mean() * width, moments[1] - moments[0]
    if not area or abs(abs(change) - abs(area)) > _SAME_MOMENT * abs(area):
        return {}
    shear = shears[0] + (shears[1] - shears[0]) * reach / width
    return {"Vy": shear, "Mz": moments[0] + (shears[0] + shear) / 2 * reach * change / area}
