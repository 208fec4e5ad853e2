"""Columns that the office worked out for itself, such as capacities and ratios. They are passed over."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from is800.model.words.data import words_file
from is800.model.words.keys import vocabulary
from is800.model.words.units import kind_of, kind_of_unit
from is800.readers.cells import squeezed
from is800.readers.headings import AXIAL, IGNORED, Heading
from is800.readers.prose.harmless import is_count, is_tally
from is800.readers.tables.borrowing import cells_of, symbol_in
from is800.readers.tables.layout import Layouts, Table
from is800.readers.tables.own_sizes import (
    figures_of,
    is_own_slenderness,
    is_own_weight,
    length_column,
    lengths_of,
    repeats_section,
)

_AXIAL = {AXIAL, "compression", "tension"}
_SYMBOLS = {
    "pd": {AXIAL, "compression"},
    "td": {AXIAL, "tension"},
    "nd": _AXIAL,
    **{symbol: {"Mz"} for symbol in ("md", "mdz", "mdx")},
    "mdy": {"My"},
    **{symbol: {"Vy"} for symbol in ("vd", "vdy")},
    "vdz": {"Vz"},
}
_OF = _SYMBOLS | {
    "axial": _AXIAL,
    **dict.fromkeys(("comp", "compression", "compressive", "buckling"), _SYMBOLS["pd"]),
    **dict.fromkeys(("tens", "tension", "tensile"), _SYMBOLS["td"]),
    **{word: {"Mz"} for word in ("moment", "bending", "flexural", "bm", "mz")},
    "my": {"My"},
    **{word: {"Vy"} for word in ("shear", "sf", "vy")},
}
_CAPACITY = {"capacity", "capacities", "cap", "strength", "resistance", "permissible", "allowable"}
_IDLE = {"design", "section", "member", "of", "in", "load", "carrying", "force"}
_RATIO = re.compile(
    r"(?:max|actual|governing|combined|design|axial|bending|moment|shear)?"
    r"(?:(?:utili[sz]ation|util|interaction|unity|dc|demandcapacity)(?:ratio|check|factor|value)?"
    r"|(?:stress|capacity)?ratio|efficiency|ur|uc|ir|dcr|(?:[mpvt]u[zy]?|bm|sf)[mpvt]d[zy]?)"
)
_REFERENCE = re.compile(r"(?i:type|detail|det)\W*\w{1,3}|[A-Z]{1,3}-?[0-9]{1,2}(?<!M[0-9]{2})")
_PER_LOT = re.compile(r"(?:wt|weight)(?:in)?kg(?:per)?m|totallength(?:mm?)?")
_OF_THE_LOADS = ("purlin_spacing", "truss_spacing", "roof_slope", "sag_rods", "crane_capacity")
_TONNES = r"(?:unit|member|approx)?(?:wt|weight)(?:each)?(?:in)?(?:m?t|tons?|tonnes?)"
_STRESSES = r"f[cb]d[xyz]?|design(?:compressive|bending)stress(?:f[cb]d)?"
_NEEDED = r"(?:req|reqd|required|prov|provd|provided)"
_SLENDERNESS = r"(?:(?:k?l|le|leff)[xyz]?r(?:[xyz]|min)?|slenderness)(?:ratio)?(?:k?lr)?"
_STEPS = (
    rf"(?:permissible|allowable|limiting){_SLENDERNESS}|{_SLENDERNESS}limit|(?:permissible|allowable)ratio"
    rf"|(?:z[pe]?[xz]?|i[xz]{{0,2}}|area|ag?|(?:section|plastic)modulus){_NEEDED}"
    rf"|{_NEEDED}(?:z[pe]?[xz]?|i[xz]{{0,2}}|area|ag?|(?:section|plastic)modulus)"
)
_REQUIRED = {
    "Zez": "ze[xz]?",
    "Zpz": "zp?[xz]?|(?:section|plastic)modulus",
    "Iz": "i[xz]{0,2}",
    "A": "area|ag?",
}
_OF_THE_JOINTS = (
    r"(?:gusset(?:plate)?|baseplate|capplate|pedestal|anchor(?:bolt)?s?|weld)(?:size|thk|thickness|dia)?"
)
_OF_THE_FLOOR = r"(?:trib(?:utary)?|load(?:ed|ing)?|influence)width|(?:spacing)?cc|ccspacing|beamspacing"
_BUCKLING = {"KLy", "KLz", "Ky_length", "Kz_length", "ends_y", "ends_z"}
_BOLTS = r"(?i)[0-9]{1,2}\W*(?:nos?\W*|x ?)?M ?[0-9]{2}(?: bolts)?"
_PROPERTIES = r"r(?:min|xx|yy|zz|vv)|[iz](?:xx|yy|zz)|z[pe][zy]?"
_FLOOR_LOADS = r"(?:dead|live|imposed|floor|wind|total)(?:load)?|[dlw]l|si?dl"
_CASE = r"(?:governing|critical|crit|gov|design)(?:lc|(?:load)?(?:case|comb|combo|combination))(?:no)?"
_BAY = r"(?:bay|panel)(?:width|height)"
_SHEAR = r"(?i)shear|^(?:max\.? )?(?:s\.?f\.?|vu?y?)$"
_SHORT = r"(?i)[0-9.]+ ?(?:h|hrs?|hours?|min|minutes)?|[a-d]|nil"
# Ratios are written to two places.
_ROUNDED = 0.011
_FACTORED = re.compile(r"(?<!un)(?<!un-)factored|ultimate", re.IGNORECASE)


def _words(stem: str) -> set[str]:
    return set(re.findall("[a-z0-9]+", stem.lower().replace(".", "")))


def is_capacity(stem: str) -> bool:
    own = _words(stem)
    return own == {"mr"} or (bool(own & _CAPACITY) and own <= _CAPACITY | _IDLE | _OF.keys())


def is_ratio(stem: str) -> bool:
    return bool(_RATIO.fullmatch(squeezed(stem)))


def required_in(stem: str) -> str:
    """The property of which a heading such as `Zp reqd` gives the least value."""
    rest, count = re.subn("required|reqd?", "", stem)
    return next((key for key, own in _REQUIRED.items() if count and re.fullmatch(own, rest)), "")


def pass_over(table: Table, layouts: Layouts) -> None:
    """A capacity is known for one only beside the force that it resists: alone, it could be that force."""
    headings = table.headings
    has_length = table.find("length") is not None
    forces = dict(forces_in(table, layouts))
    is_beams = "Mz" in forces and forces.keys().isdisjoint(_AXIAL)
    for index, heading in enumerate(headings):
        if heading.is_mapped or heading.name == IGNORED:
            continue
        stem = squeezed(heading.stem)
        if stem in _SYMBOLS:
            # Beside a plain M, Md could be the design moment.
            is_worked = any(re.fullmatch(_STRESSES, squeezed(each.stem)) for each in headings)
            is_passed = any(forces.get(name) or (is_worked and name in forces) for name in _SYMBOLS[stem])
            is_passed = is_passed or (not forces.keys().isdisjoint(_SYMBOLS[stem]) and _divides(table, index))
        elif stem == "spacing" and table.find("shape") is None and (at := table.find("section")) is not None:
            # That of purlins or of frames, unless a section is a pair, which has a spacing of its own.
            is_passed = bool(forces) and not any(
                re.match(r"2|two|double", c, re.I) for c in cells_of(table, at)
            )
        elif not heading.name and re.fullmatch(_TONNES, squeezed(heading.text)):
            is_passed = _is_weight_of_steel(table, index)
        elif stem in ("clearspan", "clearopening") and (whole := length_column(table)) is not None:
            is_passed = _is_no_longer(table, index, whole)
        elif forces and not heading.name and re.fullmatch(_BAY, stem) and _is_across_the_bay(table):
            is_passed = True
        elif heading.name in _OF_THE_LOADS:
            # With no roof or crane to load them, these only describe members whose moments are given.
            is_passed = "Mz" in forces and not _may_add_loads(layouts)
        elif is_beams and not heading.name and _is_plain_load(table, index, layouts):
            # With its unit, each is searched as a note would be, and the moment must bear it out.
            table.rewrite(index, {n: f"{text} {heading.unit}" for n, text in table.column(index).items()})
            is_passed = True
        elif (
            not heading.name
            and forces
            and (_is_only_quoted(table, index) or _is_margin(table, index) or _is_spent(table, index, forces))
        ):
            table.set_aside(index, table.column(index))
            table.rewrite(index, dict.fromkeys(table.column(index), ""))
            is_passed = True
        elif not heading.name and _is_on_a_wall(table, index):
            table.set_aside(index, table.column(index))
            is_passed = True
        elif not heading.name and _is_working(table, index, forces, layouts):
            is_passed = True
        elif _PER_LOT.fullmatch(squeezed(stem + heading.unit)) and not heading.name:
            # Outside a bill of quantities, these could be a load and the length of the member.
            is_listed = any(
                is_tally(h.text) and (is_count(h.text) or "total" in h.text.lower()) for h in headings
            )
            is_passed = is_listed and (stem != "totallength" or has_length)
            is_weighed = any(re.fullmatch(_TONNES, squeezed(each.text)) for each in headings)
            is_passed |= has_length and is_weighed and stem == "totallength"
        elif heading.name == "end_connection":
            if any(re.fullmatch(_BOLTS, cell) for cell in cells_of(table, index)):
                # Bolts with no layout give no joint. As under Connection, they are quoted beside the verdict.
                headings[index] = replace(heading, name="", stem="connection")
            is_passed = all(map(_REFERENCE.fullmatch, cells_of(table, index) or [""]))
        else:
            is_passed = not heading.name and (
                is_ratio(heading.stem)
                or is_tally(f"{heading.stem} {heading.unit}")
                or _is_resisted(heading, set(forces))
            )
        if is_passed:
            headings[index] = replace(heading, name="", is_passed=True)


def pass_over_panels(table: Table) -> None:
    """Those of a tower or a truss are numbered, and are not the panels of a girder's web."""
    index = table.find("panel")
    if index is not None and (cells := cells_of(table, index)) and all(map(str.isdigit, cells)):
        table.headings[index] = replace(table.headings[index], name="", is_passed=True)


def _is_no_longer(table: Table, index: int, whole: int) -> bool:
    own, spans = lengths_of(table, index), lengths_of(table, whole)
    is_read = not table.sheet.rest and own.keys() == table.column(index).keys()
    return is_read and all(size <= spans.get(line, 0) for line, size in own.items())


def _is_weight_of_steel(table: Table, index: int) -> bool:
    """Beside a quantity it may be that of them all."""
    count = next((n for n, each in enumerate(table.headings) if is_count(each.text)), None)
    if any(squeezed(each.stem) == "totallength" for each in table.headings):
        return True
    if count is not None and None in (table.find("section"), table.find("length")):
        return True
    return is_own_weight(table, index, count)


def _divides(table: Table, index: int) -> bool:
    """Whether the office's own ratio is another column over this one, which is then surely a capacity."""
    own, headings = figures_of(table, index), table.headings
    if table.sheet.rest or not own or own.keys() != table.column(index).keys():
        return False
    forces = [n for n, each in enumerate(headings) if n != index and each.unit == headings[index].unit]
    for number in (n for n, each in enumerate(headings) if is_ratio(each.stem)):
        scale = 100 if "%" in headings[number].text else 1
        ratios = figures_of(table, number)
        for force in (figures_of(table, n) for n in forces):
            errors = (abs(force.get(n, 0) / (own[n] or 1) - ratios.get(n, -scale) / scale) for n in own)
            if max(errors) < _ROUNDED:
                return True
    return False


def _is_margin(table: Table, index: int) -> bool:
    """A factor of safety that is the office's capacity over a force, and so no factor on the load."""
    headings = table.headings
    if table.sheet.rest or squeezed(headings[index].text) not in ("fos", "factorofsafety", "safetyfactor"):
        return False
    own = figures_of(table, index)
    pairs = [
        (figures_of(table, n), figures_of(table, k))
        for n, capacity in enumerate(headings)
        for k, force in enumerate(headings)
        if resisted_by(capacity) and not resisted_by(force) and force.unit == capacity.unit
    ]
    return own.keys() == table.column(index).keys() and all(
        margin >= 1 and any(abs(a.get(n, 0) / b[n] - margin) < _ROUNDED for a, b in pairs if b.get(n))
        for n, margin in own.items()
    )


def _is_spent(table: Table, index: int, forces: dict[str, bool]) -> bool:
    """A load factor beside forces that are all named as factored."""
    is_factor = squeezed(table.headings[index].text) in ("loadfactor", "lf", "partialsafetyfactor")
    cells = table.column(index).values() if is_factor and not table.sheet.rest else ()
    return bool(cells) and all(forces.values()) and all(re.fullmatch(r"1\.[1-5]0?", text) for text in cells)


def _is_under_a_lintel(table: Table, index: int) -> bool:
    """An opening that is a little less than the span. Any other could be a hole in the web."""
    said = " ".join([*table.texts(), *(each.text for each in table.headings)])
    if table.sheet.rest or "lintel" not in said.lower() or (length := length_column(table)) is None:
        return False
    spans, widths = lengths_of(table, length), lengths_of(table, index)
    return all(spans.get(n, 0) / 2 < widths.get(n, 0) <= spans.get(n, 0) for n in table.column(index))


def _is_on_a_wall(table: Table, index: int) -> bool:
    """The bearing of a beam that has loads, and no forces."""
    is_loaded = any(kind_of_unit(each.unit) == "line load" for each in table.headings)
    return is_loaded and "bearing" in table.headings[index].text.lower() and _is_only_quoted(table, index)


def _is_across_the_bay(table: Table) -> bool:
    """Whether each length is the whole diagonal. A shorter one may count on a support at the crossing."""
    sides = [
        lengths_of(table, n) for n, h in enumerate(table.headings) if re.fullmatch(_BAY, squeezed(h.stem))
    ]
    if table.sheet.rest or len(sides) != 2 or (length := length_column(table)) is None:
        return False
    return all(
        math.isclose(own, math.hypot(*(side.get(line, 0) for side in sides)), rel_tol=_ROUNDED)
        for line, own in lengths_of(table, length).items()
    )


def _is_only_quoted(table: Table, index: int) -> bool:
    """See `quoted` in clauses/words/labels.yaml. A cell that says more than a figure is searched as usual."""
    text = squeezed(table.headings[index].text)
    if table.sheet.rest or not any(re.fullmatch(own, text) for own in words_file("labels")["quoted"]):
        return False
    return all(re.fullmatch(_SHORT, cell) for cell in table.column(index).values())


def resisted_by(heading: Heading) -> set[str]:
    """The forces of which it could be the capacity."""
    if is_capacity(heading.stem):
        wanted = [_OF[word] for word in _words(heading.stem) & _OF.keys()]
        return set.intersection(*wanted) if wanted else {*_AXIAL, "Mz", "My"}
    return _SYMBOLS.get(squeezed(heading.stem), set())


def _is_plain_load(table: Table, index: int, layouts: Layouts) -> bool:
    """A load per metre that is said to be neither factored nor of one type, and so cannot be applied."""
    heading = table.headings[index]
    word = vocabulary(layouts.book).find("entry", heading.stem)
    if table.sheet.rest or not word or word.level or kind_of_unit(heading.unit) != "line load":
        return False
    is_stated = any(each.keys == ("loads.stated",) for each in word.meanings)
    return is_stated and all(re.fullmatch(r"[0-9.]+", text) for text in table.column(index).values())


def _is_working(table: Table, index: int, forces: dict[str, bool], layouts: Layouts) -> bool:
    """A step of the office's own calculation, beside the forces and the section that it led to."""
    heading = table.headings[index]
    stem, kind = squeezed(heading.stem), kind_of_unit(heading.unit)
    if table.find("section") is None:
        return False
    if re.fullmatch("(?:clear)?opening(?:width|span)?|widthofopening", stem):
        return _is_under_a_lintel(table, index)
    if not forces:
        is_loaded = any(kind_of_unit(each.unit) == "line load" for each in table.headings)
        return is_loaded and bool(re.fullmatch(_STEPS, stem)) and kind not in ("force", "moment", "line load")
    if re.fullmatch(_CASE, stem):
        return all(map(str.isdigit, table.column(index).values()))
    if re.fullmatch(f"(?:actual|max)?{_SLENDERNESS}", stem) and not heading.unit:
        known = vocabulary(layouts.book)
        meant = (({each.name} | known.could_mean("entry", each.stem)) & _BUCKLING for each in table.headings)
        return is_own_slenderness(
            table, index, {n: min(own) for n, own in enumerate(meant) if own}, layouts.book
        )
    if stem in ("limit", "permissible", "allowable") and not heading.unit and index:
        return bool(re.fullmatch(f"(?:actual|max)?{_SLENDERNESS}", squeezed(table.headings[index - 1].stem)))
    if re.fullmatch(_OF_THE_JOINTS, stem):
        return (kind if heading.unit else {*map(kind_of, cells_of(table, index))}) in ("length", {"length"})
    if re.fullmatch(_OF_THE_FLOOR, stem):
        return kind == "length" and "Mz" in forces and table.find("length") is not None
    if re.fullmatch("(?:end|support)reactions?", stem) and "Vy" in forces and not table.sheet.rest:
        # It only repeats the shear.
        shears = (n for n, each in enumerate(table.headings) if re.search(_SHEAR, each.stem))
        return any(
            (table.headings[n].unit, table.column(n)) == (heading.unit, table.column(index)) for n in shears
        )
    if re.fullmatch("(?:wt|weight)(?:per)?m", squeezed(heading.text)):
        return repeats_section(table, index, "mass", 1e3)
    if stem in ("eccentricity", "ecc"):
        return not table.sheet.rest and all(text == "0" for text in cells_of(table, index))
    if re.fullmatch(
        r"(?:section|overall)?depth(?:mm)|(?:self)?(?:wt|weight)kgm", whole := stem + squeezed(heading.unit)
    ):
        return repeats_section(table, index, *(("D", 1) if "depth" in whole else ("mass", 1e3)))
    if stem in ("area", "sectionarea", "sectionalarea", "csarea"):
        # Among other properties it is the gross area. Alone, that of a tie could be net.
        has_others = any(re.fullmatch(_PROPERTIES, squeezed(each.stem)) for each in table.headings)
        return table.find("shape") is None and (has_others or forces.keys().isdisjoint((AXIAL, "tension")))
    if re.fullmatch(r"cut(?:ting)?length|(?:no|nos|number)(?:of)?sagrods?|sagrods?(?:nos?)?", stem):
        return table.find("length") is not None
    if kind == "stress" and "m2" in squeezed(heading.unit).replace("²", "2").replace("mm2", ""):
        return bool(forces.get("Mz")) and bool(re.fullmatch(_FLOOR_LOADS, stem))
    return bool(re.fullmatch(f"{_STRESSES}|{_STEPS}", stem)) and kind not in ("force", "moment", "line load")


def _may_add_loads(layouts: Layouts) -> bool:
    project = layouts.project
    return bool(project.assignments) or not project.defaults.entries.keys().isdisjoint(("roof", "crane"))


def _is_resisted(heading: Heading, forces: set[str]) -> bool:
    kind = {"force": {*_AXIAL, "Vy"}, "moment": {"Mz", "My"}}.get(kind_of_unit(heading.unit), set())
    wanted = [_OF[word] for word in _words(heading.stem) & _OF.keys()]
    if kind == {*_AXIAL, "Vy"} and not wanted:
        wanted = [_AXIAL]
    return is_capacity(heading.stem) and all(own & kind & forces for own in wanted or [kind])


def forces_in(table: Table, layouts: Layouts) -> Iterator[tuple[str, bool]]:
    """The forces that the table may have, each with whether it is said to be factored."""
    known = vocabulary(layouts.book)
    for index, heading in enumerate(table.headings):
        word = known.find("entry", stem := symbol_in(heading.stem, known))
        above = [text for _, text, under in table.upper if index in under]
        is_factored = bool(word and word.level == "factored") or any(map(_FACTORED.search, above))
        meant = (
            {heading.name} if heading.name else known.could_mean("entry", stem, kind_of_unit(heading.unit))
        )
        names = meant & {AXIAL, *layouts.book.forces}
        if heading.name or squeezed(heading.stem) not in _SYMBOLS:
            yield from ((name, is_factored) for name in ({AXIAL} if AXIAL in names else names))
