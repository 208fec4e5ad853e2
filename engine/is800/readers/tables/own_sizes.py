"""Whether a schedule's own weights, sizes and slenderness ratios agree with its sections and lengths."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

from is800.chaining.engines import solve
from is800.errors import BadValue
from is800.language.units import parse_unit
from is800.model.sections import CATALOGUES, find_section
from is800.readers.cells import squeezed
from is800.readers.tables.layout import Table
from is800.rulebook import Rulebook

# In kg/mm, for a section that is not in the catalogue.
_HEAVIEST = 0.2
# Cleats, gussets and base plates may be weighed with a member.
_WITH_FITTINGS = 1.5
# In kg/mm3, near enough to tell a weight from a load.
_DENSITY = 8e-6
# Handbooks differ a little in their radii of gyration.
_ROUNDING = 1.1
_LENGTH = r"(?:cc|actual|unsupported|column|brace|bracing|overall)?(?:length|height)(?:cc)?|effectivespan"
_FIGURE = r"[0-9]*\.?[0-9]+"
_KEPT = ("mass", "D", "A", "Iz", "I_min", "Zez", "Zpz")
# What a figure with no unit is multiplied by, if it is in powers of cm.
_IN_CM = {"A": 1e2, "Zez": 1e3, "Zpz": 1e3, "Iz": 1e4}


def is_own_weight(table: Table, index: int, count: int | None = None) -> bool:
    """In tonnes, of one or of `count`. Any more could be the weight of something that the member carries."""
    counts = {} if count is None else figures_of(table, count)

    def most(name: str, length: float, line: int) -> float:
        mass = _properties(name).get("mass", _HEAVIEST)
        return _WITH_FITTINGS * mass * length * counts.get(line, 1) / 1e3

    if table.shape and (length := length_column(table)) is not None:
        # A girder that is given by its plates.
        depth, web, width, flange = (
            figures_of(table, table.find(key) or 0) for key in ("D", "tw", "B", "tf")
        )
        spans, weights = lengths_of(table, length), figures_of(table, index)
        areas = {line: depth[line] * web[line] + 2 * width[line] * flange[line] for line in depth}
        each = {n: _WITH_FITTINGS * _DENSITY * area * spans.get(n, 0) / 1e3 for n, area in areas.items()}
        return all(
            weights.get(n, math.inf) <= each[n] * counts.get(n, 1) for n in each.keys() & table.column(index)
        )
    return _is_within(table, index, most)


def too_heavy(table: Table, index: int, counts: Sequence[int]) -> list[int]:
    """The lines on which a weight is more than that of all the members that they count."""
    text, length = squeezed(table.headings[index].text), table.find("length")
    is_per_metre = bool(re.search("kg(?:per)?m$|(?:wt|weight)(?:per)?m(?:etre)?(?:in)?kgs?$", text))
    if length is None or not (is_per_metre or re.search("(?:kgs?|mt|tonnes?)$", text)):
        return []
    names, lengths = table.column(table.find("section") or 0), lengths_of(table, length)
    numbers = [figures_of(table, n) for n in counts]
    lines = []
    for line, weight in figures_of(table, index).items():
        mass = _properties(names.get(line, "")).get("mass", math.inf)
        extent = lengths.get(line, math.inf) * math.prod(max(own.get(line, 1), 1) for own in numbers)
        if weight * (1 if "kg" in text else 1e3) > _WITH_FITTINGS * mass * (1e3 if is_per_metre else extent):
            lines.append(line)
    return lines


def too_small(table: Table, index: int, key: str, share: float) -> list[int]:
    """The lines on which a property is that of a lighter section than the one named."""
    names = table.column(table.find("section") or 0)
    own = lengths_of(table, index)
    return [n for n, size in own.items() if size < share * _properties(names.get(n, "")).get(key, 0)]


def too_large(table: Table, index: int, key: str, share: float) -> list[int]:
    """The lines on which a property is more than the section has. With no unit it may be in mm or in cm."""
    names = table.column(table.find("section") or 0)
    sizes = lengths_of(table, index) if table.headings[index].unit else {}
    lines = []
    for line, figure in figures_of(table, index).items():
        own = _properties(names.get(line, "")).get(key, math.inf)
        is_in_cm = figure < own / math.sqrt(_IN_CM[key])
        if sizes.get(line, figure * _IN_CM[key] if is_in_cm else figure) > share * own:
            lines.append(line)
    return lines


def _greatest_end_factor(book: Rulebook) -> float:
    """The most that the edition makes of a length for any pair of ends."""
    choices = book.rules["ends_z"].type.choices if {"ends_z", "KLz"} <= book.rules.keys() else ()
    found = (solve(book, {"ends_z": each, "length": 1.0}, "KLz").value for each in choices)
    return max((each for each in found if isinstance(each, float)), default=1.0)


def is_own_slenderness(table: Table, index: int, buckling: Mapping[int, str], book: Rulebook) -> bool:
    """Any more would tell of an effective length that the schedule does not give.

    `buckling` are its columns of effective lengths, factors and ends, each with the input that it gives.
    """
    lengths = [lengths_of(table, n) for n, name in buckling.items() if name.startswith("KL")]
    factors = [figures_of(table, n) for n, name in buckling.items() if name.endswith("_length")]
    ends = [n for n, name in buckling.items() if "ends" in name]
    factors += [dict.fromkeys(table.column(n), _greatest_end_factor(book)) for n in ends]

    def most(name: str, length: float, line: int) -> float:
        single = re.sub(r"^2 ?(?:nos?\.? ?|[-x] ?)?(?=[A-Za-z])", "", name)
        own = _properties(single) or _of_square_tube(single)
        least = own.get("I_min") if single == name else own.get("Iz")
        if not least:
            return math.inf if buckling else 0.0
        longest = max([length, *(each.get(line, 0) for each in lengths)])
        longest *= max([1, *(each.get(line, 1) for each in factors)])
        return _ROUNDING * longest / math.sqrt(least / own["A"])

    return _is_within(table, index, most)


def repeats_section(table: Table, index: int, key: str, scale: float = 1) -> bool:
    """Whether a column gives only what the catalogue does, such as the depth in mm."""
    section = table.find("section")
    if section is None or table.sheet.rest:
        return False
    names, figures = table.column(section), figures_of(table, index)
    return figures.keys() == table.column(index).keys() and all(
        math.isclose(figure, scale * _properties(names.get(line, "")).get(key, 0), rel_tol=_ROUNDING - 1)
        for line, figure in figures.items()
    )


def figures_of(table: Table, index: int) -> dict[int, float]:
    return {line: float(text) for line, text in table.column(index).items() if re.fullmatch(_FIGURE, text)}


def lengths_of(table: Table, index: int) -> dict[int, float]:
    """In mm, or a power of it."""
    try:
        factor = parse_unit(table.headings[index].unit).factor
    except BadValue:
        return {}
    return {line: figure * factor for line, figure in figures_of(table, index).items()}


def length_column(table: Table) -> int | None:
    """The headings are not yet settled, so it may still be in the office's words."""
    own = (n for n, each in enumerate(table.headings) if re.fullmatch(_LENGTH, squeezed(each.stem)))
    return next(own, None) if (index := table.find("length")) is None else index


def _is_within(table: Table, index: int, most: Callable[[str, float, int], float]) -> bool:
    section, length = table.find("section"), length_column(table)
    if section is None or table.sheet.rest:
        return False
    figures, lengths = table.column(index), {} if length is None else lengths_of(table, length)
    for line, name in table.column(section).items():
        figure = figures.get(line, "0")
        if not re.fullmatch(_FIGURE, figure) or float(figure) > most(name, lengths.get(line, 0), line):
            return False
    return True


def _of_square_tube(name: str) -> dict[str, float]:
    """One that the catalogue lacks, with its corners taken as sharp."""
    found = re.fullmatch(r"(?i)SHS ?([0-9]+(?:\.[0-9]+)?) ?x ?\1 ?x ?([0-9]+(?:\.[0-9]+)?)", name)
    if not found or not 0 < 2 * float(found[2]) < float(found[1]):
        return {}
    outer, inner = float(found[1]), float(found[1]) - 2 * float(found[2])
    return {"A": outer**2 - inner**2, "I_min": (outer**4 - inner**4) / 12}


def _properties(name: str) -> dict[str, float]:
    with suppress(BadValue):
        facts = find_section(name, next(iter(CATALOGUES))).facts
        return {key: float(facts[key]) for key in _KEPT if key in facts}
    return {}
