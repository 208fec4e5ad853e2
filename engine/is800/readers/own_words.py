"""What a member's mark, note or title says of its supports and its steel, beside its keys."""

from __future__ import annotations

import re
from collections.abc import Mapping

from is800.errors import BadValue, Place
from is800.language.nodes import Map, Node, Text, to_plain
from is800.model.entry import Entry, Unused
from is800.model.restraint import LENGTHS
from is800.model.spans.bays import OVERHANGS
from is800.model.top_flange import top_only
from is800.model.words.borrowed import Borrowed, marked
from is800.model.words.phrases import read_phrase
from is800.rulebook import Rulebook

_OTHER_SUPPORTS = re.compile(
    r"\b(?:cant(?:i\w*|(?:b|beam)?[0-9]\w*|beam)?|overh[au]ng\w*|propped|fix(?:ed|ity)"
    r"|built[ -]in|free end|back ?span|balcony|chajja|sun ?shade|one end only|only (?:at )?one end"
    r"|canopy|bracket|(?:two|three|multi|[2-9])[ -]spans?|moment[ -]connect\w*|rigid|portal"
    r"|cont(?:inuous)?\b(?!\W+(?:lateral|restrain)))\b|^CB[ -]?[0-9]"
    # Under another heading, CL is a centre line or a crane load.
    r"|(?:^|\b(?:type|category|remarks?|description|notes?) )C[./]?L\.?$",
    re.IGNORECASE,
)
_CANTILEVER = re.compile(r"(?<![a-z])cant(?:il[a-z]*|i|lvr|beam|bm?|girder)?(?![a-z])", re.IGNORECASE)
_SAYS_SUPPORTS = {"span", "spans", "cantilever_root", *OVERHANGS}
_OWN_LENGTHS = {*LENGTHS, "KLz", "KLy", "ends_z", "ends_y", "Kz_length", "Ky_length"}
# A title that names one grade for all its members, and says nothing more of it.
_GRADE_TITLE = re.compile(
    r"(?:(?:[\w.'/ -]*\b(?:schedule|design)\b[\w./ ]*?(?:[-–] \w+ floor)?)"
    r"(?: ?[-–—:,;(] ?| (?=in |E ?[0-9]|Fe ?[0-9]))"
    r"|[\w.'/ ]*[-–—:,;(] ?(?=all (?:structural )?steel))?"
    r"(?:(?:notes?|[0-9]|all|structural|steel(?:work)?|grade|materials?|members"
    r"|sections|of|in|is|are|shall|to|be)\b\W*)*"
    r"(?P<grade>(?:IS ?:? ?2062\W+(?:(?:grade|gr)\W+)?)?(?:E|Fe|YSt)[ -]?[0-9]{3}"
    r"(?: ?(?:BR|B0|BO|W|[ABC])\b)?)"
    r"(?:\W*(?:steel|grade|conforming|confirming|as per|to|IS ?:? ?(?:2062|1161|4923)"
    r"(?:\W+20[0-9]{2})?|u\.?n\.?o"
    r"|unless (?:noted|stated|specified) otherwise))*\W*",
    re.IGNORECASE,
)
_HEDGED = re.compile(
    r"\b(?:not?|if|or|only|except|option\w*|alternat\w*|old|was|superseded|proposed)\b", re.I
)
_OF_STEEL = re.compile(r"\b(?:(?:E|Fe|YSt|S)[ -]?[0-9]{3}|steel|grade|fy|yield|MS)\b", re.IGNORECASE)
_GRADES = re.compile(r"\b(?:E|Fe|YSt)[ -]?[0-9]{3}", re.IGNORECASE)


def hints_at_supports(*texts: str) -> bool:
    return any(_OTHER_SUPPORTS.search(_parted(text[:500])) for text in texts)


def _parted(mark: str) -> str:
    """`RoofCantBeam_2` in its words."""
    return re.sub("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|_", " ", mark)


def note_restraints(entry: Entry, own: Map, book: Rulebook) -> None:
    """`own` are its keys without the defaults."""
    if len(own.entries) > 1:
        names = set(map(book.name_for, own.entries))
        entry.restrained_twice = "lateral_support" in names and not names.isdisjoint(LENGTHS)


def question_supports(entry: Entry, book: Rulebook) -> None:
    """A mark that the member's keys belie."""
    if entry.subject != "member" or entry.imported or not _CANTILEVER.search(_parted(entry.id)):
        return
    given = {book.name_for(key) or key.lower(): node for key, node in entry.data.entries.items()}
    is_held = _read(given, "lateral_support", book) == "continuous"
    if "cantilever" in given:
        return
    names = {*given, *(entry.rows.columns if entry.rows else ())}
    if names.isdisjoint(_SAYS_SUPPORTS | _OWN_LENGTHS) and (
        not is_held or top_only(entry) or "compression" in names
    ):
        reason = (
            "it speaks of a cantilever, and the member is not given as one. Give 'cantilever', as yes or no"
        )
        entry.not_used += (Unused(f"The mark '{entry.id}'", entry.data.place, reason, blocks=True),)
    elif "loads" in given and _read(given, "span", book) == "simple" and names.isdisjoint(OVERHANGS):
        reason = "it speaks of a cantilever, but the span is simple. Correct one, or give 'cantilever: no'"
        entry.not_used += (Unused(f"The mark '{entry.id}'", entry.data.place, reason, blocks=True),)


def _read(given: Mapping[str, Node], name: str, book: Rulebook) -> object:
    try:
        return book.quantities[name].read(str(to_plain(given[name])))
    except (KeyError, BadValue):
        return None


def grade_in(title: str, place: Place) -> dict[str, Node]:
    """The keys of the one grade that a title plainly gives to all its members."""
    found = _GRADE_TITLE.fullmatch(title.strip()) if len(title) <= 100 else None
    if not found or _HEDGED.search(title) or len(_GRADES.findall(title)) > 1:
        return {}
    try:
        keys = read_phrase("steel", found["grade"])
    except BadValue:
        return {}
    word = Borrowed(title.strip(), f"the grade, {found['grade']}", place)
    return {key.replace("=", "steel"): marked(Text(value, place), word) for key, value in keys.items()}


def lacks_grade(entry: Entry) -> bool:
    """Neither its keys nor its note speak of its steel."""
    given = {key.lower(): node for key, node in entry.data.entries.items()}
    is_noted = isinstance(note := given.get("note"), Text) and _OF_STEEL.search(note.text)
    return not is_noted and given.keys().isdisjoint(("steel", "fy", "fu", "fyf", "fyw"))
