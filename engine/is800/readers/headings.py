"""What a column's heading means: a name, a unit and, for a signed axial force, its convention."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace

from is800.errors import BadValue
from is800.language.units import FORCE, parse_unit
from is800.model.section_entry import SHAPING_KEYS
from is800.model.sections import SHAPES
from is800.model.words import keys
from is800.model.words.data import parted, words_file
from is800.readers.cells import squeezed, words
from is800.rulebook.book import Rulebook

_PASSED_OVER = words_file("labels")["passed over"]
SERIALS: str = _PASSED_OVER["serials"]
REMARKS: str = _PASSED_OVER["remarks"]
STOREYS: str = _PASSED_OVER["storeys"]

SECTION_WORDS = tuple(dict.fromkeys(key for shape in SHAPES.values() for key in (*shape.parts, *shape.words)))
# Columns that are not quantities. Where a table has two spellings of one, the earlier is used.
LABELS: dict[str, str] = words_file("labels")["columns"] | {key: key for key in SECTION_WORDS}
# A signed column, which becomes compression and tension.
AXIAL = keys.AXIAL
# The name of a column that is deliberately not read.
IGNORED = "-"
# In place of a convention: the force is in the sense that its row is marked with, or else in both.
EITHER = "either"

_PLAIN = (word for topic in keys.topics().values() for word in topic if word.is_plain)
_OTHER_NAMES = [(word.meanings[0].keys[0], word.spellings) for word in _PLAIN]
_SPELLINGS = {
    squeezed(spelling): (name, rank)
    for name, spellings in (
        *((name, parted(spellings)) for name, spellings in LABELS.items()),
        *_OTHER_NAMES,
        (IGNORED, parted(", ".join(_PASSED_OVER.values()))),
    )
    for rank, spelling in enumerate(spellings)
}
_MARK = re.compile(words_file("labels")["mark"])
_SIZES = {squeezed(key): key for key in SHAPING_KEYS if key not in LABELS}
_SENSE = r"(compression|compressive|comp|tension|tensile|tens)\b\.?"
_SIGN = r"(positive|negative|[+-] ?ve\b|\+|-(?!\w))"
_CONVENTION = re.compile(rf"\b{_SENSE} ?(?:is |= ?)?{_SIGN}|{_SIGN} ?(?:= ?|is |in |for )?{_SENSE}", re.I)
# A dash between words, as in "Axial load - compression", is no minus sign, unless it is paired with a plus.
_DASH = rf"(?i)(?<=[\w).\]]) ?- (?={_SENSE})|\b(?P<sense>{_SENSE}) ?- (?!ve\b)(?=[\w(\[])"
_SIGNED_PAIR = (
    rf"(?i)(?P<a>[+-]) ?{_SENSE}[,;/& ]+(?!(?P=a))[+-] ?{_SENSE}(?! ?{_SIGN})"
    rf"|{_SENSE} ?(?P<b>[+-])[,;/& ]+{_SENSE} ?(?!(?P=b))[+-](?! ?ve)"
)
_BRACKETED = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]][\s,;:]*")
_BREAK = re.compile(r"[\s,]+(?:in|In|IN)\s+|[\s_,/:-]+")
# As in "B.M. = wl2/8 (kNm)".
_FORMULA = r"(?i)(?<=[\w.])[ ,=]+\(?wu? ?l(?:\^?2 ?/ ?(?:8|10|12)| ?/ ?2)\)?(?= ?(?:[(\[]|$))"
_NO_UNIT = {"", "-", "--", "text", "unitless", "none", "yes/no", "y/n", "no", "nos", "unit", "units"}


@dataclass(frozen=True, slots=True)
class Heading:
    """`name` is a quantity, a label, AXIAL or IGNORED; it is empty for a heading that is not recognised."""

    text: str
    stem: str
    name: str = ""
    unit: str = ""
    # Which of compression and tension is positive, where the heading says.
    positive: str = ""
    rank: int = 0
    is_mapped: bool = False
    # Further quantities that it gives, as an effective length is both KLz and KLy.
    also: tuple[str, ...] = ()
    # Which of several columns for one force it is, such as max or hogging.
    bound: str = ""
    # It is not read, and its figures are known to be no input.
    is_passed: bool = False
    # Where load cases stand side by side, the one to which its force belongs.
    case: str = ""


def without_dashes(text: str) -> str:
    if "- " not in text or re.search(_SIGNED_PAIR, text):
        return text
    return re.sub(_DASH, lambda found: f"{found['sense'] or ''} ", text)


def positive_sense(text: str) -> str:
    """`compression` or `tension` from words such as `tension +ve`; empty if they state no convention."""
    match = _CONVENTION.search(without_dashes(text))
    if not match:
        return ""
    sense, sign = (match[1] or match[4]).lower(), (match[2] or match[3]).lower()
    return "compression" if sense.startswith("c") == sign.startswith(("p", "+")) else "tension"


def unit_in(text: str) -> str | None:
    """The unit that a cell of a units row gives: empty for none, None if the cell is something else."""
    bare = words(text).strip("()[] ").removeprefix("in ").removeprefix("IN ").removeprefix("In ")
    if bare.lower() in _NO_UNIT:
        return ""
    try:
        parse_unit(bare)
    except BadValue:
        return None
    return bare


def read_heading(text: str, book: Rulebook) -> Heading:
    plain = without_dashes(unicodedata.normalize("NFKC", text[:200]))
    if plain == "#":
        return Heading(text, text, IGNORED)
    if "/" in plain and "w" in plain.lower():
        plain = re.sub(_FORMULA, "", plain)
    positive = positive_sense(plain)
    if positive:
        plain = re.sub(r"[(\[][\s,;]*[)\]]", "", _CONVENTION.sub("", plain)).strip(" ,;:") or AXIAL
    splits = list(_splits(plain))
    for stem, unit in splits:
        name, rank = _meaning(stem, unit, book)
        if name and (not positive or name == AXIAL):
            return Heading(text, stem, name, unit, positive, rank)
    stem, unit = splits[1] if len(splits) > 1 else splits[0]
    return Heading(text, stem, "", unit, positive)


def mapped_heading(own: Heading, target: str, book: Rulebook) -> Heading:
    """`own` read as `target`, which is written like a heading and may add the unit or the convention."""
    meant = read_heading(target, book)
    if not meant.name:
        raise BadValue(f"'{target}' is not a column that can be read")
    if own.unit and meant.unit and not same_unit(own.unit, meant.unit):
        raise BadValue(f"'{own.text}' is in {own.unit}, not {meant.unit}", "Leave the unit out here.")
    unit, positive = meant.unit or own.unit, meant.positive or own.positive
    return replace(own, name=meant.name, unit=unit, positive=positive, rank=-1, is_mapped=True)


def same_unit(one: str, other: str) -> bool:
    try:
        a, b = parse_unit(one), parse_unit(other)
    except BadValue:
        return False
    return (a.scale, a.dimension) == (b.scale, b.dimension)


def _splits(text: str) -> Iterator[tuple[str, str]]:
    """Each way of reading the text as a name and a unit, the whole as a name first."""
    yield text, ""
    if match := _BRACKETED.fullmatch(text):
        inside = match[2].strip(" ,;:")
        unit = unit_in(inside)
        yield match[1], inside if unit is None else unit
        return
    for gap in _BREAK.finditer(text):
        if gap.start() and (unit := unit_in(text[gap.end() :])):
            yield text[: gap.start()], unit


def _meaning(stem: str, unit: str, book: Rulebook) -> tuple[str, int]:
    if "(" in stem or "[" in stem:
        return "", 0
    name, rank = _SPELLINGS.get(squeezed(stem)) or _label_in_full(stem)
    quantity = book.name_for(stem) or book.name_for(stem.replace("-", " "))
    if name in LABELS and not unit:
        return name, rank
    # `P` in kN is the user's axial force, even if the rules have a quantity of that name.
    if name == AXIAL and (not quantity or not rank or same_dimension(unit, FORCE)):
        return name, rank
    # A column headed "Span" is a length, although the rules use that word for a kind of span.
    if quantity and not (name == "length" and book.rules[quantity].type.kind != "number"):
        return quantity, 0
    if (name == IGNORED and not unit) or name in book.quantities:
        return name, rank
    return _SIZES.get(squeezed(stem), ""), 0


def _label_in_full(stem: str) -> tuple[str, int]:
    """`Load Comb.` or `Bracing Tag`, which gives way to any label that is known as it stands."""
    spelt = squeezed(keys.in_full(stem))
    name, rank = _SPELLINGS.get(spelt) or ("id" if _MARK.fullmatch(spelt) else "", 0)
    return (name, rank + len(_SPELLINGS)) if name in LABELS else ("", 0)


def same_dimension(unit: str, dimension: object) -> bool:
    return bool(unit_in(unit)) and parse_unit(unit).dimension == dimension
