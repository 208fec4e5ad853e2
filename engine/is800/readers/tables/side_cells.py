"""Sets one cell of a sheet that is not read against a member that it touches."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache

from is800.errors import BadValue
from is800.language.numbers import parse_measure
from is800.language.units import LENGTH
from is800.model.words.keys import vocabulary as known_words
from is800.model.words.units import unit_for
from is800.readers.cells import squeezed
from is800.readers.headings import AXIAL, read_heading, unit_in
from is800.readers.prose import harmless, vocabulary
from is800.readers.prose.bare_figures import figures_in
from is800.readers.prose.bare_loads import FURTHER, names_a_burden
from is800.readers.prose.gist import said_in_name, said_in_remark
from is800.readers.prose.measures import every_measure, measures_in
from is800.readers.prose.names import is_plain
from is800.readers.prose.patterns import lazy
from is800.readers.prose.phrases import FORCE_WORDS, Claim, Topic
from is800.readers.prose.section_names import NAME, is_same_section, series_of
from is800.readers.prose.stated import Stated
from is800.readers.prose.working import measures_of
from is800.readers.tables.layout import could_be_force
from is800.readers.tables.listings import is_tonnes
from is800.readers.tables.own_results import is_capacity, is_ratio
from is800.readers.tables.side_rows import MARK_HEADING, SideCell, is_figure
from is800.rulebook import Rulebook

# With the words of the trade, these head what a list counts, weighs, prices or paints.
LISTED = frozenset(
    """
    rate amount cost price rs inr area wt weight mass qty quantity no nos dft litre ltr sq sqm girth perimeter
    dia system shade colour color ral preparation treatment spare kgs rm dispatch despatch
    """.split()  # noqa: SIM905
)
_FORMER = lazy(r"^(?:old|previous|earlier|original)\b|^(?:changed )?(?:was|from|before)$")
_SIZES = lazy(r"[0-9]{2} ?[x×] ?[0-9]")
_STRENGTH = lazy(r"^(?:(?-i:[MPTV]d[yz]?|Mcr)|(?:bolt|weld|anchor) (?:\w+ )?(?:capacity|strength|value))\b")
_OF_DESIGN = lazy(r"^(?:total )?(?:factored|design|ultimate)\b")
_WEIGHT = lazy("weight|wt|mass")
_OWN_WEIGHT = lazy(r"(?:(?:total|unit|self)\W)?(?:weight|wt)\W*\(")
_OF_LENGTH = lazy(r"\b(?:length|len|span|height|KL[yz]?|LLT)\b")
_FORMER_FIGURE = lazy(r"\b(?:from|was|earlier) (?:E ?|Fe ?)?[0-9.]+(?: ?(?:kN[-. ]?m|kN|mm|m)\b)?")
_OF_ANOTHER = lazy(rf"{vocabulary.BURDENS.pattern}|\b(?:new|future|proposed) (?:floor|stor\w+|mezz\w+)")
_CRANE = Claim(Topic.NO_LOAD, ("crane",))
_LOADS = (Topic.ACTION, Topic.NAMED_FORCE, Topic.LINE_LOAD)
# A schedule may round a figure from its working, and a piece is cut short of its span.
_ROUNDED = 0.01
_CUT = 0.9
_MOST_COUNT = 9


class Fate(IntEnum):
    HARMLESS = 0
    QUOTED = 1
    BLOCKS = 2


@dataclass(frozen=True, slots=True)
class Setting:
    """What the sheet and the row show of how their cells are meant."""

    # A list of revisions, paint, bolts or materials.
    is_list: bool = False
    has_headings: bool = False
    # The row is of a bolt, a plate or a cleat on the member.
    is_part: bool = False
    # Its titles may speak of further loads, so a force that equals the member's may still add to it.
    may_add: bool = False
    is_loose: bool = False
    # The row is of something that the member carries, so a weight in it is a load.
    is_burden: bool = False
    # The words of the row, and whether its one figure comes after them.
    words: str = ""
    ends_in_its_figure: bool = False
    # The sheet arrives at the member's own force, so its other lines are the working.
    is_worked: bool = False


@dataclass(frozen=True, slots=True)
class Meaning:
    """What a heading says of the cells under it. `names` are the quantities that it may mean."""

    names: frozenset[str] = frozenset()
    unit: str = ""
    is_idle: bool = False
    is_force: bool = False
    is_former: bool = False


@lru_cache(maxsize=1024)
def meaning_of(text: str, book: Rulebook) -> Meaning:
    if not text:
        return Meaning()
    text = "Weight (MT)" if is_tonnes(text) else text
    bare = re.sub(r"(?i)^(?:new|revised|as[- ]built|final|cut(?:ting)?) ", "", _FORMER.sub("", text).strip())
    heading = read_heading(bare, book)
    names = {heading.name} if heading.name else known_words(book).could_mean("entry", heading.stem)
    names -= {"length"} if len(names) > 1 else set()
    names |= {"compression", "tension"} if AXIAL in names else set()
    names &= {"section", "steel", "case", "at", "group", *book.quantities}
    own = {word for each in re.findall("[a-z]{2,}", text.lower()) for word in (each, each.removesuffix("s"))}
    is_listed = (
        not own.isdisjoint(LISTED) or own >= {"total", "length"} or bool(vocabulary.OTHER_PARTS.search(text))
    )
    is_listed = is_listed and is_plain(text, LISTED | vocabulary.TRADE) and not re.search("(?i)kN", text)
    is_force = not names.isdisjoint(book.forces) or bool(FORCE_WORDS.search(text))
    is_idle = harmless.is_tally(text) or harmless.is_serial(text) or is_capacity(heading.stem)
    is_idle |= not is_force and (is_listed or harmless.is_harmless_heading(text) or is_ratio(heading.stem))
    is_idle &= not (harmless.is_remarks(text) or re.search("(?i)descr|detail|remark|type|status", text))
    is_force = (is_force or could_be_force(heading)) and not is_idle
    unit = heading.unit if unit_in(heading.unit) or unit_for(heading.unit, "kN") or is_force or names else ""
    return Meaning(frozenset(names), unit, is_idle, is_force, bool(_FORMER.search(text)))


def is_known_heading(text: str, book: Rulebook) -> bool:
    meaning = meaning_of(text, book)
    is_known = meaning.names or meaning.is_idle or harmless.is_harmless_heading(text)
    return bool(is_known or MARK_HEADING.fullmatch(text) or squeezed(text) in ("change", "changes", "reason"))


def claims_of(cell: SideCell, book: Rulebook) -> tuple[Claim, ...]:
    """Of words, and not of a bare figure."""
    meaning = meaning_of(cell.heading, book)
    if not meaning.is_idle and meaning.names.isdisjoint(("case", "at", "group")):
        return said_in_remark(cell.text)
    # Under Paint or Bolts, figures and the words of the trade are the column's own.
    figures = figures_in(cell.text)
    is_of_trade = is_plain(cell.text, LISTED | vocabulary.TRADE) and not figures.forces
    return () if is_of_trade and meaning.is_idle and not NAME.search(cell.text) else said_in_name(cell.text)


def fate_of(cell: SideCell, member: Stated, setting: Setting) -> Fate:
    meaning = meaning_of(cell.heading, member.book)
    if not cell.text or any(
        squeezed(cell.text) == squeezed(member.values.get(n, "")) != ""
        for n in meaning.names - _numbers(meaning, member)
    ):
        return Fate.HARMLESS
    if is_figure(cell.text):
        fate = _of_figure(cell, meaning, member, setting)
    else:
        fate = _of_words(cell, meaning, member, setting)
    if meaning.is_former and NAME.fullmatch(cell.text):
        return Fate.HARMLESS
    return min(fate, Fate.QUOTED) if meaning.is_former else fate


def _numbers(meaning: Meaning, member: Stated) -> set[str]:
    rules = member.book.quantities
    return {name for name in meaning.names if name in rules and rules[name].type.kind == "number"}


def _of_figure(cell: SideCell, meaning: Meaning, member: Stated, setting: Setting) -> Fate:
    try:
        figure = abs(float(cell.text.replace(",", "").lstrip("±")))
    except ValueError:  # a date or a clause
        return Fate.HARMLESS if meaning.is_idle else Fate.QUOTED
    is_weight = _WEIGHT.search(cell.heading) or is_tonnes(cell.heading)
    if is_weight and setting.is_burden and figure:
        loads = measures_in(f"{figure:f} {'kg' if 'kg' in cell.heading.lower() else 't'}", masses=True)
        return Fate.QUOTED if all(member.forces.dwarfs(*load) for load in loads) else Fate.BLOCKS
    is_strange = setting.ends_in_its_figure and not is_plain(setting.words, LISTED | vocabulary.TRADE)
    if meaning.is_idle and is_weight and (is_strange or not setting.is_list):
        return Fate.QUOTED  # it may be that of something which the member carries
    if meaning.is_idle:
        return Fate(figure > (100 if "%" in cell.heading else 1) and is_ratio(cell.heading))
    if not figure or (
        setting.is_part
        and cell.heading
        and not meaning.is_force
        and is_known_heading(cell.heading, member.book)
    ):
        return Fate.HARMLESS
    is_strength = _STRENGTH.search(cell.heading) or (is_capacity(setting.words) and not meaning.names)
    if is_strength or (setting.is_list and _OWN_WEIGHT.match(cell.heading)):
        return Fate.QUOTED
    names, rules = _numbers(meaning, member), member.book.quantities
    if any(_repeats(figure, meaning.unit, name, member) for name in names):
        # A bare Load may equal the shear by chance.
        is_bare = len(names - {"tension"}) > 1 and not _OF_DESIGN.search(cell.heading)
        may_add = setting.may_add or cell.text[0] == "+" or is_bare
        return Fate.BLOCKS if meaning.is_force and may_add else Fate.HARMLESS
    if _is_a_load(figure, cell, meaning, member, setting):
        return Fate.BLOCKS
    if "length" in names and setting.is_list and _repeats(figure, meaning.unit, "length", member, _CUT):
        return Fate.QUOTED
    is_length = any(rules[n].input == "member" and rules[n].unit.dimension == LENGTH for n in names)
    if is_length or "fy" in names or not names.isdisjoint(member.book.forces):
        return Fate.BLOCKS
    if setting.is_loose or names:
        return Fate.QUOTED
    if meaning.is_force or (_OF_LENGTH.search(cell.heading) and "total" not in cell.heading.lower()):
        return Fate.BLOCKS
    if not cell.heading and not setting.may_add and _repeats(figure, "", "length", member):
        return Fate.QUOTED
    # A mass is a load too. A small whole number under a heading counts something.
    is_measured = unit_in(meaning.unit) and not unit_for(meaning.unit, "kN")
    is_measured = is_measured or (cell.heading and not meaning.unit and figure in range(_MOST_COUNT + 1))
    is_listed = setting.is_list and (cell.heading or not setting.has_headings)
    is_carried = vocabulary.LIFTING.search(cell.heading) or vocabulary.CARRIED.search(cell.heading)
    is_free = harmless.is_remarks(cell.heading)
    return Fate.QUOTED if (is_measured or is_listed) and not (is_carried or is_free) else Fate.BLOCKS


def _is_a_load(figure: float, cell: SideCell, meaning: Meaning, member: Stated, setting: Setting) -> bool:
    """By its heading's unit or the words of its row, and one that the member's forces do not explain."""
    words = f"{setting.words} {cell.heading}"
    if setting.is_loose and (setting.is_worked or not member.unused_claim(_CRANE, words)):
        return False
    is_burden, is_added = names_a_burden(words), FURTHER.search(words) and not setting.is_part
    unit = re.sub(r"(?i).*[(\[]|[)\]].*|^.*\bin ", "", cell.heading)
    if not measures_in(f"1 {unit}", masses=True):
        is_alone = setting.ends_in_its_figure and figure > _MOST_COUNT and not setting.is_part
        is_force = FORCE_WORDS.search(cell.heading) if cell.heading else is_alone
        is_load, unit = bool(is_force and not meaning.unit and (is_burden or is_added)), "kN"
    elif "kn" in unit.lower():
        is_load = bool(is_burden or is_added or not (setting.is_loose or setting.is_part))
    else:
        is_load = is_burden and not _WEIGHT.search(cell.heading)  # a mass may be the steel's own
    if not is_load:
        return False
    claims = measures_of(f"{words} {figure:f} {unit}".replace(",", " "), is_plain)
    return any((unused := member.unused_claim(claim, words)) and unused.blocks for claim in claims)


def repeats_a_force(cell: SideCell, member: Stated) -> bool:
    figures = [each.figure for each in every_measure(cell.text)]
    figures += [float(cell.text)] if re.fullmatch(r"[0-9]+(?:\.[0-9]+)?", cell.text) else []
    return any(math.isclose(figure, own, rel_tol=_ROUNDED) for figure in figures for own in member.peaks)


def _repeats(figure: float, unit: str, name: str, member: Stated, least: float = 1 - _ROUNDED) -> bool:
    """Without a unit, a figure may be in N or mm, or in the kN, kNm or m of a schedule."""
    like = member.book.quantities[name].unit.text
    try:
        stated = parse_measure("1", like, unit_for(unit, like) or unit) if unit else None
    except BadValue:
        return False
    scales = [stated] if stated else [1, *([parse_measure("1", like, like)] if like else [])]
    scales += [1e3] if not stated and name == "length" else []
    return any(
        least * own <= figure * scale <= own or math.isclose(own, figure * scale, rel_tol=_ROUNDED)
        for own in member.figures([name])
        for scale in scales
    )


def _of_words(cell: SideCell, meaning: Meaning, member: Stated, setting: Setting) -> Fate:
    text = _FORMER_FIGURE.sub("", cell.text) if setting.is_list else cell.text
    has_digit = any(map(str.isdigit, text))
    if "section" in meaning.names and has_digit and not NAME.search(text):
        is_own = is_same_section(text, member.section)
        if is_own or setting.is_part:
            return Fate(not is_own and not is_plain(text, vocabulary.TRADE))
        return Fate.BLOCKS
    claims = claims_of(SideCell(text, cell.heading), member.book)
    if meaning.is_force and has_digit and not any(claim.topic in _LOADS for claim in claims):
        return Fate.QUOTED if setting.is_loose else Fate.BLOCKS
    is_of_member = not (
        setting.is_list or setting.is_part or meaning.is_idle or vocabulary.OTHER_PARTS.search(text)
    )
    if is_of_member and _SIZES.search(NAME.sub("", text)) and not is_same_section(text, member.section):
        return Fate.BLOCKS
    fates = [_of_claim(claim, text, member, setting) for claim in claims]
    # An input that differs from the member's own, in whatever plain words.
    is_input = bool(meaning.names - {"section", "steel", "case", "at", "group"}) and not has_digit
    return max([Fate(is_input), *fates])


def _of_claim(claim: Claim, text: str, member: Stated, setting: Setting) -> Fate:
    if claim.topic is Topic.UNITS:
        return Fate.QUOTED
    unused = member.unused_claim(claim, text)
    if unused is None and claim.topic in _LOADS:
        # The load of something else may equal the member's force by chance.
        return Fate.BLOCKS if setting.may_add or _OF_ANOTHER.search(text) else Fate.HARMLESS
    if unused is None:
        return Fate.HARMLESS
    if not unused.blocks:
        return Fate.QUOTED
    if claim.topic in (Topic.SECTION, Topic.SERIES):
        is_kin = series_of(claim.words[0]) in map(series_of, NAME.findall(member.section))
        return Fate.BLOCKS if is_kin or not setting.is_part else Fate.HARMLESS
    if setting.is_part and claim.topic in (Topic.GRADE, Topic.LENGTHS, Topic.SIZE):
        return Fate.HARMLESS
    if claim.topic is Topic.MEASURE and (setting.is_loose or setting.is_list or setting.is_part):
        return Fate.QUOTED
    if setting.is_loose and claim.topic in (Topic.WEIGHTY, Topic.LOAD_KIND, Topic.ACTION, Topic.LINE_LOAD):
        return Fate.QUOTED
    if claim.topic is Topic.WEIGHTY and setting.is_list and not claim.words:
        return Fate.QUOTED if _only_repeats(text, member, setting) else Fate.BLOCKS
    return Fate.BLOCKS


def _only_repeats(text: str, member: Stated, setting: Setting) -> bool:
    """A record of revisions speaks of loads and sections, and holds a member back only by its figures."""
    figures = figures_in(text)
    if figures.forces and member.unused_claim(Claim(Topic.ACTION, (), figures.forces), text):
        return False
    if setting.is_part or vocabulary.OTHER_PARTS.search(text):
        return True
    names = ["length", *member.book.forces]
    is_lone = not all(any(_repeats(each, "", name, member) for name in names) for each in figures.lone)
    return not is_lone and not member.unused_claim(Claim(Topic.LENGTHS, (), figures.metres), text)
