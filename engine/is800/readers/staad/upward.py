"""Dead and live loads that were typed upwards, as when a minus sign is forgotten."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from is800.model.entry import Unused
from is800.readers.case_names import says_upward
from is800.readers.staad.design_cases import DesignCases
from is800.readers.staad.structure import LoadCase, Member
from is800.readers.staad.typed_loads import TypedLoads


class UpwardWeights:
    def __init__(self, design: DesignCases) -> None:
        self.design, structure = design, design.structure
        self.up = "Z" if structure.z_up else "Y"
        lifted = (
            (load, self._lifted(load))
            for key, load in structure.loads.items()
            if _is_plain_weight(design, key)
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

    def of(self, member: Member, cases: Sequence[int]) -> Iterator[Unused]:
        for load, members in self.suspects:
            if not any(self.design.factors[case].get(load.number, 0) > 0 for case in cases):
                continue
            key = f"The weight of load {load.label}"
            if member.number in members:
                yield Unused(
                    key, load.place, f"the member is loaded upwards. A weight is negative in G{self.up}."
                )
            if self.up in load.own_weight_along:
                yield Unused(
                    key, load.place, f"the self weight acts upwards. It is usually SELFWEIGHT {self.up} -1."
                )


def wholly_upward(design: DesignCases) -> set[int]:
    """The weights with no downward load in them, where some other weight has one."""
    structure = design.structure
    up = "Z" if structure.z_up else "Y"
    vertical = re.compile(rf"F{up}|FLO|ONE|(?:UNI|CON|TRA) [GP]{up}")
    weights = {key: load for key, load in structure.loads.items() if _is_plain_weight(design, key)}
    senses = {
        key: {up in e.own_weight_along} if "SELFWEIGHT" in e.holds else set() for key, e in weights.items()
    }
    for each in TypedLoads(structure).every if len(weights) > 1 else ():
        if each.case in senses:
            senses[each.case].add(each.target[2] and vertical.fullmatch(each.target[1]) is not None)
    upward = {key for key, own in senses.items() if own == {True}}
    return upward if any(False in own for own in senses.values()) else set()


def _is_plain_weight(design: DesignCases, key: int) -> bool:
    return design.is_weight(key) and not says_upward(design.structure.loads[key].title)
