"""Sets the loads that a comment or a title gives in figures against those that the model applies.

Text is in capitals, and sizes are in N and mm.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Sequence
from enum import IntEnum

from is800.readers.prose import bare_loads, measures
from is800.readers.prose.stock_notes import is_of_site_work
from is800.readers.prose.vocabulary import BURDENS
from is800.readers.staad.load_kinds import kinds_named
from is800.readers.staad.typed_loads import FORCE, LINE, MOMENT, PRESSURE, Typed


class Found(IntEnum):
    """How the model bears a text out, from best to worst."""

    NO_LOAD = 0
    APPLIED = 1
    # A load over an area, say, which reaches the members by a width that is not given.
    SPREAD = 2
    DOUBTFUL = 3
    MISSING = 4


_FIGURE = r"(?:(?<![\w.])|(?<=[0-9 ]X))(?:[0-9]{1,9}(?:\.[0-9]*)?|\.[0-9]+)"
_POWERS = {measures.PRESSURE: PRESSURE, measures.SPREAD: LINE, measures.FORCE: FORCE, measures.MOMENT: MOMENT}
_WIDTH = re.compile(
    rf"(?:[X*×] ?|(?:SPACING|WIDTH)[ :=]*)({_FIGURE}) ?M\b(?! ?[X*×/])|({_FIGURE}) ?M (?:WID|SPACING|C/C)"
)
_SPACING = re.compile(rf"(?:SPACING|TRIBUTARY)[A-Z :=]*({_FIGURE}) ?M\b|({_FIGURE}) ?M (?:SPACING|C/C)")
_SUM = re.compile(r"[X*×/+] ?[0-9]")
_RESULT = re.compile(r"=|\bSAY\b")
_PENDING = re.compile(
    r"\b(?:TO BE|NOT(?: YET| BEEN)*) (?:ADDED|APPLIED|INCLUDED|CONSIDERED|MODELL?ED|HUNG|TAKEN)"
    r"|\b(?:LATER|PENDING|EXCLUDED|OMITTED|IGNORED|NEGLECTED)\b"
)
# These figures are results or properties, and no loads to apply.
_OF_OTHER_THINGS = re.compile(
    r"\b(?:BASE SHEAR|VB|SEISMIC|TAKE ?OFF|TONNAGE|(?:STEEL|SELF) ?W\w*T|W\w*T OF STEEL|SBC|SPRING|STIFFNESS"
    r"|STEEL (?:QUANTITY|QTY)|QUANTITY OF STEEL"
    r"|SUBGRADE|K[FM][XYZ]|ULTIMATE|FACTORED|MAX\w*\.? (?:\w+ )?(?:BM|SF|MOMENT|SHEAR|REACTION)|[MPVT]D[YZ]?"
    r"|(?:BEARING|PILE|BOLT|MOMENT|SHEAR) CAPACITY|IS[A-Z]{1,2} ?[0-9]+\W+[0-9.]+ ?KG"
    r"|M?T (?:CAPACITY )?(?:COLD|GODOWN|WAREHOUSE|PLANT|PLATE))\b"
)
_HISTORY = re.compile(
    r"\b(?:WAS(?! NOT)|EARLIER|PREVIOUS\w*|OLD|REMOVED|DELETED|SUPERSEDED|(?:FOR|IN) SEISMIC)\b"
)
# A crane or a vehicle goes by a rating, which is no load of the model.
_RATED = re.compile(r"CRANE|\bEOT\b|BOGIE|AXLE|TRUCK|VEHICLE|FORK ?LIFT")
_AT_A_POINT = re.compile(r"\b(?:POINT LOAD|CONCENTRATED|AT (?:THE )?(?:MID|CENT))")
_SHARES = {"TWO": 2.0, "HALF": 2.0, "THREE": 3.0, "FOUR": 4.0, "SIX": 6.0, "EIGHT": 8.0}
# A typed load may be rounded down a little, and up by more.
_BELOW, _ABOVE = 0.97, 1.06
# No member gathers its load from less than the first width, and few from less than the second.
_LEAST_WIDTH, _NARROW, _STRIP = 250.0, 500.0, 1000.0
# A figure above 50 kN/m² is a stress or a bearing pressure.
_MOST_PRESSURE = 0.05

Stated = tuple[int, float]


def _measures(text: str) -> list[measures.Measure]:
    """A lone N is more often a northing than newtons."""
    found = (each for each in measures.every_measure(text) if each.size)
    return [each for each in found if each.unit != "N" or "LOAD" in text or BURDENS.search(text)]


def stated_loads(text: str) -> list[Stated]:
    """Each load of a text, as its power of length and its size."""
    return [(_POWERS[each.kind], each.size) for each in _measures(text)]


def may_give_a_load(text: str) -> bool:
    return bool(stated_loads(text) or bare_loads.units_for(text))


def find(texts: Sequence[str], at: int, typed: Sequence[Typed], is_near: bool) -> Found:
    """For one of a run of lines. `is_near` says that `typed` are of its own case, and not the whole model."""
    texts = [measures.in_figures(each).upper() for each in texts]
    found = _find_stated(texts, at, typed, is_near)
    # A figure with no unit is taken in whichever unit suits the model best.
    readings = [
        _find_stated([bare_loads.with_unit(each, unit) for each in texts], at, typed, is_near)
        for unit in bare_loads.units_for(texts[at])
    ]
    best = min(readings, default=found)
    return best if best >= Found.DOUBTFUL and not found else found


def _find_stated(texts: Sequence[str], at: int, typed: Sequence[Typed], is_near: bool) -> Found:
    text = texts[at]
    if not stated_loads(text):
        return Found.NO_LOAD
    if _HISTORY.search(text) or is_of_site_work(text):
        return Found.DOUBTFUL
    is_to_come = _PENDING.search(text) or (not is_near and "ADD" in text.split())
    if _OF_OTHER_THINGS.search(text) and not is_to_come:
        return Found.SPREAD
    if _RATED.search(text) and any(each.kind == "crane" or (is_near and not each.power) for each in typed):
        return Found.MISSING if is_to_come else Found.SPREAD
    together = {load for index in range(len(texts)) for load in _results(texts, index, typed)}
    spacings = (_SPACING.search(each) for each in texts if not stated_loads(each))
    spacing = min((float(each[1] or each[2]) * 1000 for each in spacings if each), default=0.0)
    found = max(
        (
            _find(load, together, text, typed, is_near and not is_to_come, spacing)
            for load in _results(texts, at, typed)
        ),
        default=Found.APPLIED,
    )
    return Found.MISSING if found > Found.APPLIED and is_to_come else found


def _results(texts: Sequence[str], at: int, typed: Sequence[Typed]) -> Iterator[Stated]:
    """The loads of a line, less those that only go into some working."""
    sums = (side for each in texts[at + 1 :] for side in each.split("=")[:-1] if _SUM.search(side))
    used = set(map(float, re.findall(_FIGURE, " ".join(sums))))
    for clause in re.split(r"[,;|] ", texts[at]):
        *working, result = _RESULT.split(clause)
        if not stated_loads(result):
            figure = re.fullmatch(rf" ?-?({_FIGURE}) ?", result) if working else None
            if figure and any(_agrees(float(figure[1]), each.figure) for each in typed):
                continue
            result = clause
        width = _WIDTH.search(texts[at])
        has_pressures = any(other.power == PRESSURE for other in typed)
        for each in _measures(result):
            if each.figure not in used:
                if width and each.kind == measures.PRESSURE and not has_pressures:
                    yield LINE, each.size * float(width[1] or width[2]) * 1000
                else:
                    yield _POWERS[each.kind], each.size


def _agrees(stated: float, typed: float) -> bool:
    return _BELOW * stated <= typed <= _ABOVE * stated


def _sums(typed: Sequence[Typed], across_cases: bool, size: Callable[[Typed], float]) -> set[float]:
    cases: dict[int | None, float] = {}
    for each in typed:
        cases[each.case] = cases.get(each.case, 0) + size(each)
    return {*cases.values(), sum(cases.values()) if across_cases else 0}


def _gathered(pressure: float, text: str, typed: Sequence[Typed], is_near: bool, spacing: float) -> Found:
    """Whether the loads on members and joints could be this pressure, over any likely width or area."""
    kinds = kinds_named(text)
    own = [each for each in typed if each.kind in kinds] or (list(typed) if is_near else [])
    if pressure > _MOST_PRESSURE or not (own := [each for each in own if each.power in (LINE, FORCE)]):
        return Found.SPREAD
    # The lines of a case may all load one member, and a point load stands for a strip of some length.
    width = max(_sums(own, len(kinds) > 1, lambda each: each.size / _STRIP ** (each.power - LINE))) / pressure
    if width < _BELOW * _LEAST_WIDTH:
        return Found.MISSING
    # An edge member takes half of the spacing.
    return Found.DOUBTFUL if width < _BELOW * max(_NARROW, spacing / 2) else Found.SPREAD


def _find(
    load: Stated, together: set[Stated], text: str, typed: Sequence[Typed], is_near: bool, spacing: float
) -> Found:
    power, size = load
    alike = [each for each in typed if each.power == power]
    is_total = "TOTAL" in text or len(kinds_named(text)) > 1
    is_sum = is_near or is_total
    sizes = {each.size for each in alike} | _sums(alike, is_sum, lambda each: each.size)
    totals = {each.total for each in typed} | _sums(typed, is_sum, lambda each: each.total)
    if power == FORCE and is_near:
        sizes |= totals
    parts = [each for kind, each in together if kind == power]
    left = [each for each in parts if not any(_agrees(each, other) for other in sizes)]
    if any(_agrees(each, other) for each in (size, math.fsum(left), math.fsum(parts)) for other in sizes):
        return Found.APPLIED
    # Wind is applied by coefficients, and a spread load may have been gathered on to members or joints.
    has_wind = (is_near or "wind" in kinds_named(text)) and any(each.kind == "wind" for each in typed)
    is_gathered = any(power < each.power <= FORCE for each in typed)
    if power == PRESSURE and not (has_wind or alike):
        return _gathered(size, text, typed, is_near, spacing)
    if has_wind or (power == PRESSURE and not is_near) or (is_gathered and not alike):
        return Found.SPREAD
    spare = [each for each in alike if not any(_agrees(part, each.size) for part in parts)]
    # One load may lie within the cases of one kind, but not partly in the dead load and partly in the live.
    pools = (
        [spare] if is_total else [[e for e in spare if e.kind == kind] for kind in {e.kind for e in typed}]
    )
    rooms = (_sums(own, is_sum, lambda each: each.total if power == FORCE else each.size) for own in pools)
    room = max(map(max, rooms), default=0.0)
    if room >= _BELOW * (math.fsum(left) if is_near else size) or (is_gathered and is_near):
        return Found.SPREAD if power == PRESSURE else Found.DOUBTFUL
    # A weight may be shared with other frames, or spread over a floor.
    shares = [
        _SHARES.get(each) or float(each)
        for each in re.findall(rf"{'|'.join(_SHARES)}|\b[2-9](?= (?![KMTX])[A-Z]{3})", text)
    ]
    is_shared = any(_agrees(size / share, each) for share in shares for each in sizes)
    is_on_floor = is_near and any(each.power == PRESSURE for each in typed)
    is_spread = power == FORCE and (is_on_floor or any(_agrees(size, each) for each in totals))
    # A load at a point, or that of a machine, may equal the total of a spread one by chance.
    is_spread = is_spread and not (_AT_A_POINT.search(text) or (not is_near and BURDENS.search(text)))
    return Found.DOUBTFUL if is_shared or is_spread else Found.MISSING
