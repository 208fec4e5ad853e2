"""Notes that offices write in a few set forms, and that seem to give a load but ask nothing of a member.

Each form must be the whole of its text, so one with any further words is searched as usual.
"""

from __future__ import annotations

import re

from is800.model.force_names import FIGURE, FORCE_UNIT
from is800.readers.prose import vocabulary
from is800.readers.prose.patterns import lazy

NOTE_NUMBER = lazy(r"^\W*[0-9]{1,2}[.)] +(?=[A-Za-z]{2})")
_START = r"\W*(?:notes?\W+)?(?:[0-9]{1,2}[.)] +)?"
_LOAD = rf"{FIGURE} ?(?:{FORCE_UNIT}|kgs?)"
_PLANT = (
    rf"(?:an? |one )?{_LOAD} (?:capacity )?"
    r"(?:(?:hydra|farana)(?: crane)?|(?:(?:mobile|crawler|tower|truck|tyre[- ]mounted) )?crane)s?"
)
_SITE_WORK = lazy(
    rf"{_START}(?:(?:(?:steel )?(?:erection|unloading)(?: (?:is|shall be|to be|will be))?"
    rf"(?: done| carried out)?|(?:to be )?erected|erect) (?:by|with|using) {_PLANT}"
    rf"|(?:use )?{_PLANT} (?:(?:is |shall be |to be )?(?:used|required) )?for erection"
    rf"|(?:(?:all|HSFG|anchor) )*bolts (?:(?:shall|to) be |are )?(?:torqued|tightened)"
    rf" to {FIGURE} ?k?N[-. ]?m"
    r"|(?:max(?:imum|\.)? (?:single (?:lift|piece)|piece)|heaviest (?:single )?(?:lift|piece))"
    rf"(?: weight| wt\.?)?(?: for (?:transport|erection))?(?: is| ?[=:])? {_LOAD}"
    r"(?: for (?:transport|erection))?"
    rf"|{_LOAD} (?:hydra|farana)"
    r"|min(?:imum|\.)? thickness(?: of (?:steel|plates?))?(?: shall be| is| ?[=:])? [0-9]{1,2} ?mm"
    rf"|(?:(?:the|each) )?(?:beam|column|girder|member|piece) weighs (?:about )?{FIGURE} ?kgs?)\W*"
)
_THING = rf"((?:[a-z][a-z-]* ){{0,4}}{_LOAD}(?: [a-z][a-z-]*){{0,3}}?)"
_FORCES = (
    r"(?:(?:all|the|these|above|design|factored|tabulated) )*"
    r"(?:forces?|loads?|moments?|shears?|values|analysis|design|(?:dead|live) load|[DL]L)"
)
_INCLUSION = lazy(
    rf"{_START}(?:{_THING} (?:(?:is|are|has been|have been) (?:already )?|already |)"
    rf"(?:included|considered)(?: in {_FORCES})?"
    rf"|{_FORCES} (?:are factored and )?(?:already )?includes? {_THING})\.?"
)
# With one of these the load is not said to be there, or not all of it.
_LESS = lazy(
    r"\b(?:n(?:either|or|one|il|ever)|part\w*|some|portion|share|be|being|get|when|once|whether|check|confirm"
    r"|verify|ensure|see|was|were|later|next|else\w*|other|new|\w+nt)\b(?<!equipment)(?<!point)(?<!moment)"
)
_TERM = r"(?:[012](?:\.[0-9]{1,2})? ?[x×*]? ?)?\(?(?:[DLWECI]L|EQ|SIDL)[ ]?[XYZ]?\)?"
_COMBINATION = lazy(rf"(?=.*\b1\.[1-9])(?:(?:LC ?)?[0-9]{{1,4}}[ :]+)?{_TERM}(?: ?[-+±] ?{_TERM})+")
_ENTRY = lazy(r"\W*(?:(?:legend|abbreviations?)\W+)?((?-i:[A-Z]\.?){2,4})(?: ?[=:–-] ?| )([a-z ]+)\W*")


def is_of_site_work(text: str) -> bool:
    """Of how the steel is made and put up, such as `Erection by 14 T hydra`."""
    return bool(_SITE_WORK.fullmatch(text))


def is_inclusion(text: str) -> bool:
    """Such as `Hoist load of 2 t is included in the forces`."""
    if not (found := _INCLUSION.fullmatch(text)):
        return False
    thing = found[1] or found[2]
    return not any(each.search(thing) for each in (_LESS, vocabulary.CHANGING, vocabulary.DOUBTING))


def is_factored_combination(text: str) -> bool:
    """Such as `102 1.2(DL+LL+WL)`."""
    return bool(_COMBINATION.fullmatch(text))


def spelt_out(sentence: str) -> str:
    """The words of a legend that only spells out initials, as `SC = Shear connection` does."""
    meanings = []
    for entry in map(_ENTRY.fullmatch, sentence.split(",")):
        if not entry or re.findall(r"\b[A-Z]", entry[2].upper()) != re.findall("[A-Z]", entry[1]):
            return ""
        meanings.append(entry[2])
    return " ".join(meanings)
