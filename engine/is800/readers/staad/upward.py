"""Dead and live loads that were typed upwards, as when a minus sign is forgotten."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from is800.readers.staad.design_cases import DesignCases
from is800.readers.staad.structure import LoadCase, Member


class UpwardWeights:
    def __init__(self, design: DesignCases) -> None:
        self.design, structure = design, design.structure
        self.up = "Z" if structure.z_up else "Y"
        lifted = (
            (load, self._lifted(load)) for key, load in structure.loads.items() if design.is_weight(key)
        )
        self.suspects = [(load, own) for load, own in lifted if own or self.up in load.own_weight_along]

    def _lifted(self, load: LoadCase) -> set[int]:
        """One upward load among downward ones, or beside a floor load, may take off an opening's share."""
        vertical = (f"G{self.up}", f"P{self.up}")
        least = {
            number: min((each.first + each.last for each in own if each.direction in vertical), default=0)
            for number, own in load.span_loads.items()
        }
        return set() if "GENERATED" in load.holds else {number for number, size in least.items() if size > 0}

    def of(self, member: Member, cases: Sequence[int]) -> Iterator[str]:
        for load, members in self.suspects:
            if not any(self.design.factors[case].get(load.number, 0) > 0 for case in cases):
                continue
            named = f"load {load.label}, '{load.title}' ({load.place})"
            if member.number in members:
                yield f"In {named}, the member is loaded upwards. A weight is negative in G{self.up}."
            if self.up in load.own_weight_along:
                yield f"In {named}, the self weight acts upwards. It is usually SELFWEIGHT {self.up} -1."
