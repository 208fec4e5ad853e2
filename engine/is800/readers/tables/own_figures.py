"""Sets the figures of a schedule that no check reads against those that one does."""

from __future__ import annotations

import math
import re

from is800.language.units import parse_unit
from is800.model.words.units import kind_of_unit
from is800.readers.cells import squeezed
from is800.readers.headings import same_unit, unit_in
from is800.readers.prose.harmless import is_count, is_tally
from is800.readers.tables.layout import Table
from is800.readers.tables.own_results import required_in, resisted_by
from is800.readers.tables.own_sizes import figures_of, lengths_of, too_heavy, too_large, too_small

_BY_ITS_CAPACITY = (
    "by the schedule's own capacity the member fails. Correct it, or list the column under 'ignore:' in a "
    "mapping file"
)
_BY_ITS_DEMAND = (
    "the schedule requires more than the section has. Correct it, or list the column under 'ignore:' in a "
    "mapping file"
)
_PROVIDED = r"(z[pe]?[xz]?|area|ag?)(?:prov|provd|provided)|(?:prov|provided)(z[pe]?[xz]?|area|ag?)|(area)"
_LEVEL = r"(?:(from|bottom|base)|to|top)(?:level|lvl|el|elevation)|(?:level|lvl|elevation)(?:(from)|to)"
# A piece may run a little past its joints.
_LONGER = 1.25
# The least shares of the catalogue's figure that a net area and a handbook's modulus are likely to be.
_NET, _ROUNDED = 0.75, 0.9
# Handbooks differ by this much in a property, and a total length may allow this much for waste.
_HANDBOOKS, _WASTE = 1.03, 1.1


def question_own_figures(table: Table) -> None:
    """The office may know of a load, a length or a section that its other columns leave out."""
    if table.sheet.rest or table.find("section") is None:
        return
    levels: dict[bool, int] = {}
    for index, heading in enumerate(table.headings):
        if heading.name or not (heading.is_passed or is_tally(heading.text)):
            continue
        stem, lines = squeezed(heading.stem), []
        if names := resisted_by(heading):
            _question_capacity(table, index, names)
        elif re.search(r"(?i)\bw(?:eigh)?t\b", heading.text):
            counts = [n for n, each in enumerate(table.headings) if is_count(each.text)]
            lines = too_heavy(table, index, counts)
        elif found := re.fullmatch(_PROVIDED, stem):
            is_area = next(filter(None, found.groups()))[0] == "a"
            lines = too_small(table, index, *(("A", _NET) if is_area else ("Zez", _ROUNDED)))
        elif key := required_in(stem):
            _question_demand(table, index, key)
        elif re.fullmatch("totallength(?:mm?)?", stem):
            lines = _more_than_all(table, index)
        elif re.fullmatch("cut(?:ting)?length", stem):
            lines = _longer(table, lengths_of(table, index))
        elif found := re.fullmatch(_LEVEL, stem):
            levels[any(found.groups())] = index
        cells = table.column(index) if lines else {}
        table.set_aside(index, {line: cells[line] for line in lines})
    if len(levels) == 2:
        low, high = (lengths_of(table, levels[is_low]) for is_low in (True, False))
        lines = _longer(table, {line: abs(high[line] - low[line]) for line in low.keys() & high.keys()})
        cells = table.column(levels[False])
        table.set_aside(levels[False], {line: cells[line] for line in lines})


def _longer(table: Table, others: dict[int, float]) -> list[int]:
    own = {} if (index := table.find("length")) is None else lengths_of(table, index)
    return [line for line, length in own.items() if others.get(line, 0) > _LONGER * length]


def _more_than_all(table: Table, index: int) -> list[int]:
    """The lines on which a total length is more than that of the members that they count."""
    counts = [figures_of(table, n) for n, each in enumerate(table.headings) if is_count(each.text)]
    own = {} if (length := table.find("length")) is None else lengths_of(table, length)
    return [
        line
        for line, total in lengths_of(table, index).items()
        if (numbers := [max(each[line], 1) for each in counts if line in each])
        and total > _WASTE * own.get(line, math.inf) * math.prod(numbers)
    ]


def _question_demand(table: Table, index: int, key: str) -> None:
    """An area is often a first trial at an assumed stress, so it is only quoted."""
    cells = table.column(index)
    is_sure = key != "A" and unit_in(table.headings[index].unit)
    short = {line: cells[line] for line in too_large(table, index, key, _HANDBOOKS)}
    table.set_aside(index, short, _BY_ITS_DEMAND if is_sure else "")


def _question_capacity(table: Table, index: int, names: set[str]) -> None:
    """Only where it can resist but one of the columns."""
    unit = table.headings[index].unit
    forces = [
        n
        for n, each in enumerate(table.headings)
        if each.name in names and kind_of_unit(each.unit) == kind_of_unit(unit)
    ]
    if len(forces) != 1 or not unit_in(unit) or not unit_in(other := table.headings[forces[0]].unit):
        return
    # A signed force may be in the sense that the capacity is not.
    if table.headings[forces[0]].name not in ("compression", "tension", "Mz", "My", "Vy", "Vz"):
        return
    scale = 1 if same_unit(unit, other) else parse_unit(other).factor / parse_unit(unit).factor
    cells, acting = table.column(index), figures_of(table, forces[0])
    short = (line for line, own in figures_of(table, index).items() if 0 < own < scale * acting.get(line, 0))
    table.set_aside(index, {line: cells[line] for line in short}, _BY_ITS_CAPACITY)
