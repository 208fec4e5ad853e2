"""Load cases that stand side by side: Dead and Live, or Gravity and Seismic, each with its own forces."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from is800.model.entry import Entry, LoneLoad
from is800.model.words.borrowed import Borrowed
from is800.model.words.data import parted, words_file
from is800.model.words.keys import vocabulary
from is800.model.words.units import is_unit, kind_of_unit
from is800.readers.case_names import LATERAL
from is800.readers.cells import squeezed
from is800.readers.headings import AXIAL, IGNORED, Heading
from is800.readers.tables.borrowing import symbol_in
from is800.readers.tables.envelopes import bound_in
from is800.readers.tables.layout import Layouts, Table
from is800.readers.tables.senses import is_in_line, sign_cases

_GENERAL = r"(?:(?:member|design|factored|unfactored|service|working) )?(?:force|load)s?|"
_NAMED = (
    r"(?:load )?(?:case|comb(?:o|ination)?\.?|l/?c|uls|sls)(?:[ -]?[0-9]{1,4}|[ -](?:[A-F]|[IVX]{1,4}))"
    r"|uls|sls|(?:max|min)(?:imum)?\.? [a-z .]{1,24} (?:case|combination|condition)"
)
_DETAIL = r"[0-9.]+|[xyz+-]|left|right|(?:un)?factored|service|uls|comb(?:o|ination)?"
_SERVICE = r"(?:service|working|unfactored)(?: loads?)?"
_FACTORED = r"(?i)(?<!un)(?<!un-)factored|ultimate|\buls\b"
_UPRIGHT = r"(?i)\b(?:col(?:umn)?|stanchion|post|mast|pole|staging)s?\b"
_LEVEL = r"(?i)\b(?:beam|girder|purlin|girt|runner|rafter)s?\b"
_AXIS = r"(?i)\b(?:[MV]u?(?:zz?|yy?)|major|minor|strong|weak)\b"
# A combination with wind or earthquake keeps at least this share of some gravity force.
_LEAST_SHARE = 0.75
_NEVER_LONE = {"dead", "gravity", "total"}


@dataclass(frozen=True, slots=True)
class _Column:
    """A column of forces. `force` is its heading without the words of its case."""

    force: Heading
    meant: str
    bound: str
    case: str
    is_factored: bool

    @property
    def family(self) -> str:
        return AXIAL if self.meant in ("compression", "tension") else self.meant


@cache
def _case_words() -> dict[str, str]:
    return {word: kind for kind, own in words_file("labels")["cases"].items() for word in parted(own)}


def _terms(text: str) -> list[str]:
    """Its words and figures, with each load by its kind."""
    plain = re.sub(r"(?<![a-z])([a-z])\. ?(?=[a-z]\b)", r"\1", text.lower().replace("self w", "selfw"))
    plain = re.sub(r"\b(wl|eql?|el)(?=[xyz]\b)", r"\1 ", plain)
    terms = re.findall(r"[a-z]+|[0-9]*\.?[0-9]+|[+-](?= ?[xyz]\b)|-(?=[we])", plain)
    return [kind for term in terms if (kind := _case_words().get(term, term)) != "idle"]


def _identity(case: str) -> str:
    """Wind and WL are one case, but the self weight may stand beside the rest of the dead load."""
    return " ".join(_terms(case)) + " self" * ("self" in case.lower())


def _kinds(case: str) -> set[str]:
    return set(_terms(case)) & set(_case_words().values())


def _is_case(text: str) -> bool:
    if re.fullmatch(_NAMED, text, re.IGNORECASE):
        return True
    others = set(_terms(text)) - _kinds(text)
    is_whole = text.count("(") == text.count(")")
    return is_whole and bool(_kinds(text)) and all(re.fullmatch(_DETAIL, term) for term in others)


def _is_service(text: str) -> bool:
    return bool(re.fullmatch(_SERVICE, text, re.IGNORECASE))


def _load_type(case: str) -> str:
    """Of a case that is one load, with no factor."""
    kinds = _kinds(case)
    is_plain = len(kinds) == 1 and not re.search(rf"{_FACTORED}|[0-9]\.[0-9]|comb", case)
    return min(kinds) if is_plain and kinds.isdisjoint(("gravity", "total")) else ""


def _bare(text: str) -> str:
    text = text.strip(" ,:-_")
    return text[1:-1] if re.fullmatch(r"\([^()]*\)", text) else text


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """Each way to part a name into a case and the rest, the longest case first."""
    cuts = {0, len(text), *(gap.start() for gap in re.finditer(r"[ _(-]", text))}
    ways = [way for cut in cuts for way in ((text[:cut], text[cut:]), (text[cut:], text[:cut]))]
    for case, rest in sorted(ways, key=lambda way: (-len(way[0]), way)):
        yield re.sub(r"(?i)^(?:due to|from|under|for) ", "", _bare(case)), _bare(rest)


def _name_and_unit(text: str, heading: Heading) -> tuple[str, str]:
    if heading.positive or is_unit(heading.unit):
        return heading.stem, heading.unit
    return ("", text.strip("()[] ")) if is_unit(text.strip("()[] ")) else (text[:80], "")


def _force(name: str, unit: str, case: str, table: Table, layouts: Layouts) -> _Column | None:
    kind = kind_of_unit(unit)
    is_factored = bool(re.search(_FACTORED, f"{name} {case}"))
    if re.fullmatch(_GENERAL, name, re.IGNORECASE):
        if not (kind == "moment" or (kind == "force" and is_in_line(table))):
            return None
        name = re.sub(
            r"(?i)(?:member )?(?:force|load)s?$|^$", {"force": "Axial force"}.get(kind, "Moment"), name
        )
    known = vocabulary(layouts.book)
    for spelt in (name, name.rstrip("sS")) if kind in ("force", "moment", "figure") else ():
        heading = layouts.heading(f"{spelt} ({unit})" if unit else spelt)
        whole = bound_in(heading, layouts) or heading
        stem = symbol_in(whole.stem, known)
        meant = {whole.name} if whole.name == AXIAL else known.could_mean("entry", stem, kind)
        if meant := meant & {AXIAL, *layouts.book.forces}:
            word = known.find("entry", stem)
            is_factored |= bool(word and word.level == "factored")
            return _Column(heading, AXIAL if AXIAL in meant else min(meant), whole.bound, case, is_factored)
    return None


def _column(table: Table, index: int, layouts: Layouts) -> _Column | None:
    """From its own heading and those over it, of which one may name the case and another the force."""
    own = table.headings[index]
    if own.is_mapped or own.name == IGNORED or not own.text:
        return None
    headings = [own, *(layouts.heading(text) for _, text, under in table.upper if index in under)]
    parts = [_name_and_unit(each.text, each) for each in headings]
    names = [name for name, _ in parts]
    unit = next((unit for _, unit in parts if unit), "")
    for is_case in (_is_case, _is_service):
        for number, name in enumerate(names):
            for case, rest in (way for way in _splits(name) if is_case(way[0])):
                force = names[0] if number else rest or next(iter(names[1:]), "")
                if found := _force(force, unit, case, table, layouts):
                    positive = next((each.positive for each in headings if each.positive), "")
                    text = own.text if case in own.text and rest else f"{case}: {found.force.text}"
                    text = own.text if len(headings) == 1 else text
                    return replace(found, force=replace(found.force, text=text, positive=positive))
    found = _force(names[0], unit, "", table, layouts)
    return found and replace(found, force=own)


def read_cases(table: Table, layouts: Layouts) -> None:
    """Only where a force is repeated. Otherwise the words over it are accounted for as any others are."""
    if table.sheet.rest or any(table.find(name) is not None for name in ("case", "station", "load_type")):
        return
    if all(heading.name for heading in table.headings) and not table.upper:
        return
    columns = {n: own for n in range(len(table.headings)) if (own := _column(table, n, layouts))}
    spellings: dict[str, str] = {}
    for index, own in columns.items():
        columns[index] = replace(own, case=spellings.setdefault(_identity(own.case), own.case))
    repeats = Counter(
        (meant, bound) for meant, bound, _ in {(c.meant, c.bound, c.case) for c in columns.values()}
    )
    if max(repeats.values(), default=0) < 2:
        _read_lateral(table, columns)
        return
    if _may_bend_two_ways(table, columns):
        return
    if layouts.book.design_forces != "factored" and any(own.is_factored for own in columns.values()):
        return
    types = {} if layouts.project.speaks_of_cases else _load_types(table, list(columns.values()))
    named = {own.family for own in columns.values() if own.case}
    for index, own in columns.items():
        if not own.case and (types or own.family in named):
            columns[index] = replace(own, case="Factored" if own.is_factored else "Design")
    _question(table, list(columns.values()), types, named)
    for index, own in columns.items():
        table.headings[index] = replace(own.force, case=own.case)
    table.upper = [each for each in table.upper if not _is_spent(each[1], each[2], columns, layouts)]
    cases = dict.fromkeys(own.case for own in columns.values() if own.case)
    if types:
        factored = {own.case for own in columns.values() if own.is_factored}
        ready = layouts.book.design_forces
        table.load_types = {c: types.get(c) or ("factored" if c in factored else ready) for c in cases}
    table.factored_cases = {own.case for own in columns.values() if own.is_factored}
    sign_cases(table)


def _read_lateral(table: Table, columns: dict[int, _Column]) -> None:
    """A moment or a shear that is named for the wind acts with the row's other forces, which have no case."""
    named = {n: own for n, own in columns.items() if own.case}
    cases = {own.case for own in named.values()}
    if len(cases) != 1 or table.upper or _terms(min(cases)) not in (["wind"], ["earthquake"]):
        return
    said = " ".join([*table.texts(), *(each.text for each in table.headings)])
    is_upright = re.search(_UPRIGHT, said) and not re.search(_LEVEL, said)
    for index, own in named.items():
        heading = table.headings[index]
        # On a beam, the wind may bend either axis.
        if not heading.name and own.family != AXIAL and (is_upright or re.search(_AXIS, own.force.stem)):
            table.headings[index] = replace(own.force, text=heading.text)
            meant = "a design force that acts with the row's others, with no factor added"
            table.borrowed.append(Borrowed(heading.stem, meant, table.faults.at(table.line)))


def _load_types(table: Table, columns: Sequence[_Column]) -> dict[str, str]:
    """Loads are to be combined if the dead load is among them, and nothing calls them factored."""
    types = {own.case: kind for own in columns if (kind := _load_type(own.case))}
    if len(types) < 2 or "dead" not in types.values():
        return {}
    around = [*(text for _, text, _ in table.upper), *table.texts()]
    has_sums = any(own.case not in types for own in columns)
    is_factored = any(own.is_factored for own in columns if own.case in types)
    return {} if is_factored or (not has_sums and any(re.search(_FACTORED, t) for t in around)) else types


def _may_bend_two_ways(table: Table, columns: dict[int, _Column]) -> bool:
    """On a girt, gravity and wind bend different axes."""
    has_axes = any(own.meant == "My" for own in columns.values())
    texts = [*(heading.text for heading in table.headings), *table.texts()]
    return not has_axes and any(
        re.search(r"(?i)\b(?:girt|runner|(?:side|sheeting) rail)s?\b", t) for t in texts
    )


def _question(table: Table, columns: Sequence[_Column], types: dict[str, str], named: set[str]) -> None:
    """Forces that act together must not be checked apart."""
    forces: dict[str, set[str]] = {}
    for own in columns:
        forces.setdefault(own.case, set()).add(own.family)
    forces.pop("", None)
    every = set[str]().union(*forces.values())
    loads = set[str]().union(*(forces[case] for case in types))
    kinds = {"gravity", "total", *types.values()}
    whole = [own for case, own in forces.items() if not (_is_service(case) or "sls" in case.lower())]
    is_dead_alone = not types and any(
        _load_type(own.case) == "dead" and not own.is_factored for own in columns
    )
    if types and (stray := next((case for case in forces if not _kinds(case) <= kinds), "")):
        cause = f"case '{stray}' has a load that has no column of its own, and could be unfactored"
        cure = "Give every load its own columns, or keep only the factored combinations."
    elif is_dead_alone and (stray := next((own.case for own in columns if _is_plain_sum(own)), "")):
        cause = f"case '{stray}' stands beside the dead load alone, and could be unfactored as that is"
        cure = "Give every load its own columns, or keep only the factored combinations."
    elif not types and (stray := _live_load_alone(columns)):
        cause = f"case '{stray}' is one load, and there is no dead load to combine it with"
        cure = "Give the dead load its own columns, or keep only the factored combinations."
    elif every not in (*whole, loads) or (not types and len({AXIAL in own for own in whole}) > 1):
        odd = next((own for own in columns if own.family not in named), columns[-1])
        cause = f"column '{odd.force.text}' is not in the same load cases as the other forces"
        cure = "Give each force under every load case, with NIL where there is none."
    else:
        return
    table.faults.add(table.line, cause, cure)


def _live_load_alone(columns: Sequence[_Column]) -> str:
    """Its case, if the others are only wind or earthquake."""
    kinds = {own.case: "" if own.is_factored else _load_type(own.case) for own in columns if own.case}
    is_alone = set(kinds.values()) - LATERAL == {"live"}
    return next((case for case, kind in kinds.items() if is_alone and kind == "live"), "")


def _is_plain_sum(own: _Column) -> bool:
    """As Total or DL+LL, with no factor in its name."""
    is_sum = len(kinds := _kinds(own.case)) > 1 or not kinds.isdisjoint(("gravity", "total"))
    return is_sum and not own.is_factored and not re.search(r"[0-9]\.[0-9]", own.case)


def _is_spent(text: str, under: range, columns: dict[int, _Column], layouts: Layouts) -> bool:
    """Whether an upper heading says no more than its columns now do."""
    name = _name_and_unit(text, layouts.heading(text))[0]
    if not all(index in columns for index in under):
        return False
    own = [columns[index] for index in under]
    is_case = all(_terms(each.case) == _terms(name) for each in own)
    stem = squeezed(name).removeprefix("member").rstrip("s")
    return is_case or all(stem in squeezed(each.force.stem) for each in own)


def tell_cases(table: Table, layouts: Layouts) -> None:
    """Once the headings are settled. A load type says all that the name of a force could."""
    if table.load_types:
        table.borrowed = [replace(word, level="") for word in table.borrowed]
    for case in dict.fromkeys(heading.case for heading in table.headings if heading.case):
        kind = table.load_types.get(case, layouts.book.design_forces)
        meant = f"an unfactored {kind.replace('_one_way', '')} load"
        if kind in ("factored", "working"):
            meant = "a case that is checked as it stands"
        meant += {"wind_one_way": " that lifts", **dict.fromkeys(LATERAL, ", in both senses")}.get(kind, "")
        if not layouts.project.speaks_of_cases:
            table.borrowed.append(Borrowed(case, meant, table.faults.at(table.line)))


def note_lone_loads(entries: Sequence[Entry], table: Table) -> None:
    """Beside Gravity, Seismic may be a combination or the earthquake alone. The member must carry either."""
    cases = list(dict.fromkeys(heading.case for heading in table.headings if heading.case))
    singles = {case: min(own) for case in cases if len(own := _kinds(case)) == 1 and not own & _NEVER_LONE}
    others = [case for case in cases if case not in singles and _kinds(case).isdisjoint(LATERAL | {"total"})]
    for case, kind in singles.items() if not table.load_types else ():
        lacking = [
            other for other in others if (_kinds(other) or other == "Design") and kind not in _kinds(other)
        ]
        for entry in entries if lacking else ():
            (beside, usual), (names, sizes) = _rows_of(entry, lacking), _rows_of(entry, [case])
            is_large = any(sizes[name] >= _LEAST_SHARE * size > 0 for name, size in usual.items())
            if beside and not (is_large and case in table.factored_cases):
                rivalry = "" if kind in LATERAL else case
                entry.lone_loads += tuple(LoneLoad(name, beside, 1.0, rivalry) for name in names)


def _rows_of(entry: Entry, cases: Sequence[str]) -> tuple[tuple[str, ...], dict[str, float]]:
    """The names that a member's rows of these cases have, and the largest of each force in them."""
    if (rows := entry.rows) is None:
        return (), {}
    names = {n: rows.case_name(n) for n in range(len(rows))}
    own = [n for n, name in names.items() if any(name == c or name.startswith(f"{c} (") for c in cases)]
    forces = rows.columns.keys() & {"compression", "tension", "Mz", "My", "Vy", "Vz"}
    sizes = {name: float(np.abs(np.nan_to_num(rows.columns[name][own])).max(initial=0)) for name in forces}
    return tuple(dict.fromkeys(names[n] for n in own)), sizes
