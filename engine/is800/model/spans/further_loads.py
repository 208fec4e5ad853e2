"""Loads on a span whose design forces are given too. They are checked apart, but may be meant to add."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from is800.model.entry import Ceiling, Unused
from is800.model.further_forces import ALIKE
from is800.model.member import Member
from is800.model.rows import Rows
from is800.model.span_layout import Loading
from is800.model.statics import SPREAD

_STEADY = ("dead", "superimposed")
_APART = "the loads on its span were checked apart from its given forces"


def question_further_loads(member: Member, loading: Loading, of_span: Rows) -> None:
    """`member.rows` are still the given ones. A point load alone is seldom all that a beam carries."""
    given, entry = member.rows, member.entry
    if not len(given) or entry.is_ceiling or "Mz" not in given.names or "Mz" not in of_span.names:
        return
    moments = np.nan_to_num(given.columns["Mz"])
    peak, added = (np.abs(np.nan_to_num(each)).max() for each in (moments, of_span.columns["Mz"]))
    typed = [load for number, load in enumerate(loading.loads) if number not in loading.labels]
    if not typed or not peak or abs(added - peak) <= ALIKE * peak:
        return
    is_spread = [load.power == SPREAD for load in typed]
    # A uniform live load is often given only for the deflection.
    is_service = all(is_spread) and added < peak and all(loading.types[x.case] == "live" for x in typed)
    # Beside the forces, dead and live loads are likely to be their source. A wall alone cannot be.
    is_source = loading.place.file in given.files and (
        added > peak or any(loading.types[x.case] not in _STEADY for x in typed)
    )
    if any(is_spread) and (is_service or is_source):
        return
    together = replace(given, columns=given.columns | {"Mz": moments + np.copysign(added, moments)})
    cure = "If they add, give the whole moment, or all the loads, and not both"
    if "load_types" in entry.data.entries or entry.ceiling:
        member.not_used.append(Unused("the sum", loading.place, f"{_APART}. {cure}", not any(is_spread)))
    else:
        doubt = f"{_APART}, and together they come to {{ratio}}. {cure}"
        member.entry = replace(entry, ceiling=Ceiling(together, doubt))
