"""Dead and live loads that an export turns upwards, scales down or leaves with no factor."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator, Sequence

import numpy as np

from is800.errors import listed
from is800.model.case_names import factors_in, kinds_in
from is800.model.entry import Entry, Unused
from is800.model.load_factors import TABLE, usual_factor
from is800.model.rows import Rows
from is800.readers.at_unity import try_factored
from is800.readers.case_names import LATERAL, says_upward
from is800.readers.csi.forces import Case
from is800.readers.csi.formed import formed
from is800.readers.csi.frames import Frame
from is800.readers.csi.loading import Loading, Loads, names_of
from is800.readers.csi.tracing import peaks

_STRENGTH = re.compile(r"(?<![a-z])(?:uls|ult|fact|strength|lsd|lsm)", re.IGNORECASE)
_WEIGHTS = ("dead", "live")
# A case acts one way if this share of all that it does is that way.
_MOSTLY = 0.8
# Less than this, in N, is the solver's rounding.
_UNLOADED = 10.0


class Weights:
    def __init__(
        self, loads: Loads, loading: Loading, cases: Sequence[Case], frames: Collection[Frame]
    ) -> None:
        self.loads, self.loading, makeup = loads, loading, loads.makeup
        self.checked = names_of(loading.cases)
        self.reached = makeup.reach(map(loads.defined_as, self.checked))
        typed = {case.label: loads.pattern_type(case) for case in cases if case.name in self.reached}
        self.kinds = {
            name: kind.text
            for name, kind in typed.items()
            if kind and kind.text in _WEIGHTS and not says_upward(name)
        }
        self.upward = _upward(self.kinds, frames) if len(self.kinds) > 1 else []
        self.scaled = list(self._scaled())
        self.exported = {case.label for case in cases}
        self.at_unity, self.doubt = (
            ([], "") if loading.types or loads.project.combinations else self._at_unity()
        )

    def tell(self, entry: Entry, rows: Rows) -> None:
        loads = self.loads
        try_factored(entry, self.at_unity, self.doubt, loads.place, loads.book)
        sizes = peaks(rows) if self.scaled or self.upward else {}
        entry.not_used += tuple(
            said for case, said in self.scaled if case not in self.exported or sizes.get(case, 0) > _UNLOADED
        )
        if not any(sizes.get(case, 0) > _UNLOADED for case in self.upward):
            return
        key = f"The weight of case {listed(self.upward, 4)}"
        reason = "its forces show that it acts upwards, against the other weights"
        turned = None if self.loading.types or entry.left_out else self._turned(rows)
        if turned:
            entry.left_out = (
                turned,
                Unused(key, loads.place, f"{reason}. Downwards, the member would not pass."),
            )
        else:
            entry.not_used += (Unused(key, loads.place, f"{reason}. Correct the sign of its loads."),)

    def _turned(self, rows: Rows) -> Rows | None:
        makeup, book = self.loads.makeup, self.loads.book
        sums = {name: makeup.choices(name)[0][1] for name in self.checked if makeup.is_plain_sum(name)}
        if not sums and TABLE in book.tables:
            sums = {"the weights": dict.fromkeys(self.kinds, usual_factor(book))}
        return formed(
            rows,
            {
                name: {c: -abs(f) if c in self.upward else f for c, f in own.items()}
                for name, own in sums.items()
            },
        )

    def _scaled(self) -> Iterator[tuple[str, Unused]]:
        """A share of a pattern is no news if another case has the whole, as beside a seismic weight."""
        loads, makeup = self.loads, self.loads.makeup
        shares = [
            (case, *term)
            for case in self.reached
            if case not in makeup.combinations
            for term in makeup.loads_of(case)
        ]
        for case, pattern, share in shares:
            if (
                share < 1
                and sum(max(f, 0) for _, other, f in shares if other == pattern) < 1
                and pattern in loads.patterns
            ):
                kind = loads.type_of_pattern(pattern)
                if kind in _WEIGHTS and not says_upward(f"{case} {pattern}"):
                    reason = (
                        f"case {case} gives it the scale factor {share:g}, and no checked case has it all."
                    )
                    yield (
                        case,
                        Unused(f"The whole of load pattern {pattern}", loads.patterns[pattern].place, reason),
                    )

    def _at_unity(self) -> tuple[list[str], str]:
        loads, makeup = self.loads, self.loads.makeup
        if all(name in makeup.combinations for name in self.checked):
            held = {name: makeup.patterns([name]) for name in self.checked}
            kinds = {name: set(map(loads.type_of_pattern, own)) for name, own in held.items()}
            factors = {name: list(own.values()) for name, own in held.items()}
            doubt = "but it has no factor above 1."
        elif loads.project.cases or loads.combinations:
            return [], ""
        else:
            kinds = {name: kinds_in(name) for name in self.checked}
            factors = {name: [2.0] if _STRENGTH.search(name) else factors_in(name) for name in self.checked}
            doubt = "but its name shows no factor. Export the definitions, or list it under 'cases:'."
        # A combination of unknown loads may be the factored one.
        rivals = [name for name, own in kinds.items() if "live" in own or not own - {""}]
        if any(max(factors[name], default=1) > 1 or not kinds[name] for name in rivals):
            return [], ""
        return [name for name in rivals if "dead" in kinds[name] and LATERAL.isdisjoint(kinds[name])], doubt


def _upward(cases: Collection[str], frames: Collection[Frame]) -> list[str]:
    """By the load along beams and the force in columns; with neither known, by every axial force."""
    found: dict[bool, dict[str, list[float]]] = {True: {}, False: {}}
    for frame in frames:
        if not (rows := frame.rows):
            continue
        is_column = frame.words.get("role", "").lower() == "column"
        numbers = {name: number for number, name in enumerate(rows.case_names)}
        for case in cases:
            if not len(own := np.flatnonzero(rows.case == numbers.get(case, -1))):
                continue
            pushed = _at(rows, "compression", own[0]) - _at(rows, "tension", own[0])
            along = _at(rows, "Vy", own[-1]) - _at(rows, "Vy", own[0])
            is_known = is_column or (bool(frame.is_upright) and abs(along) > _UNLOADED)
            found[is_known].setdefault(case, []).append(along if is_known and not is_column else pushed)
    sizes = found[True] if len(found[True]) > 1 else found[False]
    senses = {
        case: sum(own) / total for case, own in sizes.items() if (total := sum(map(abs, own))) > _UNLOADED
    }
    is_opposed = any(sense > _MOSTLY for sense in senses.values())
    return [case for case, sense in senses.items() if is_opposed and sense < -_MOSTLY]


def _at(rows: Rows, name: str, row: np.intp) -> float:
    force = float(rows.columns[name][row]) if name in rows.columns else 0.0
    return 0.0 if math.isnan(force) else force
