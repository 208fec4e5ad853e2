"""What one case's name shows it to be. A name shows nothing until it is found to be on a list here."""

from __future__ import annotations

import re
from enum import Enum, auto
from functools import lru_cache

from is800.model.case_names import is_one_load, kinds_in, loads_named, looks_combined, without_factor
from is800.readers.prose.patterns import lazy
from is800.readers.prose.vocabulary import BURDENS


class Role(Enum):
    SUM = auto()  # a combination or an envelope
    STATE = auto()  # one of several alternatives
    LOAD = auto()  # one source of load
    UNKNOWN = auto()


def _words(words: str) -> re.Pattern[str]:
    return lazy(rf"(?<![a-z])(?:{'|'.join(words.split())})(?:e?s)?(?![a-z])")


_TOTAL = lazy(r"total|\b(?:sum|(?:over)?all)\b|max|crit|govern|worst|gravity|final|\+|^(?:case )?[0-9]+$")
# A load by its initials or by the word, as `WL+X`, `E.L.` and `Crane load`.
SHORTHAND = _words(r"(?:[wlicste]\.?\s?l|crl|eql?|[we](?=[xz]))[pnxyz]{0,2}(?!e?s) load")
_PARTS = _words(
    r"""floor roof mezz(?:anine)? storey stor(?:y|ie) terrace balcon(?:y|ie) stair(?:case)? canopy loft
    platform walkway deck(?:ing)? grating (?:hand)?rail(?:ing)? purlin duct tray facade glazing gutter storage
    rack chh?ajja sunshade plaster tile waterproofing machinery boiler motor crowd"""
)
_FROM = lazy(r"\b(?:from|due to|(?:weight|wt\.?|reaction|load) of) ")
_OWN_WORD = lazy(r"\w (?:loads?|reactions?|weight|wt\.?)(?: ?[0-9]+)?$")
# Another member, as the source of a load.
_A_MARK = lazy(r"\b(?:from|due to|of) (?:[a-z]+-?[0-9]|[a-d]\b)|[a-z]-?[0-9]+ reaction")
_A_REACTION = lazy(r"^(?:end )?(?:reaction|rxn\.?)[ :(-]+(?!r-?[0-9]|lc)[a-z]{1,3}-?[0-9]+[a-z]?\)?$")
# The whole member, with its loads. These hold even beside the name of a load, as in `Wind governs`.
_A_DESIGN_CASE = lazy(
    r"\b(?:with(?:out)?|case|condition|governs|leading)\b|\b(?:erection|construction)[ _-](?:stage|phase)"
    r"|\bduring (?:erection|construction)"
)
# These exclude one another, whatever they are said of.
_A_STATE = _words(
    r"""with(?:out)? no case condition governs leading option trial stage phase before after full half
    part(?:ial)? empty m(?:ax|in)(?:imum)? peak typical pattern\w*\s?[0-9a-z]? odd even alt(?:ernat\w+)?
    (?:un)?balanced (?:un)?loaded (?:un)?propped reduced (?:hydro)?test(?:ing)? proof safe normal operati\w+
    erect\w* maintenance shut-?down upset start-?up original revised summer winter uplift revers\w+ suction
    hog(?:ging)? sag(?:ging)? fatigue lc\s?[0-9]+"""
)
# Alone these name a state, but `Lifting load` and `Future floor` are loads.
_AN_OCCASION = _words(
    r"""non only as during adjacent moving construction lifting handling transport\w* jacking launching storm
    accident\w* fire tying existing proposed present future static dynamic sway order term up(?:ward)?
    down(?:ward)? end top bot(?:tom)? base"""
)
_A_PLACE = _words(
    r"""at near over below above level support span mid(?:dle|span)? cent(?:re|er) section pos(?:ition|n)?
    loc(?:ation)? compression tension axis direction to kN-?m?"""
)
# With figures and single letters, these make up a name that only tells cases apart.
_IDLE = _words(
    r"""from due to of the in and load(?:ing)? weight reaction force moment shear bm sf set row run class
    example problem left right [lr]hs north south east west [ns][ew] ve staad pro etabs sap analysis hand
    calc\w* [ivx]+ [a-z] [mpv]u?[xyz]{0,2}(?:min)? (?![dli]l)[a-z]{2}(?=[0-9])"""
)
# What a reader adds to a case's name for each side of an envelope.
_EXTREME = lazy(
    r" (?:\(.*(?:\b(?:max|min|sagging|hogging|compression|tension|moment|shear|BM|SF|kN|[MV][xyz])|[+-]ve)"
    r".*\)|step \S+)$"
)
_MOVING = {"crane", "monorail"}
_POSITION = lazy(
    r"\b(?:(?:at|near|over) .*|left|right|[lr]hs|mid(?:dle|span| span)?|cent(?:re|er)|end"
    r"|(?:pos(?:ition|n)?|p|loc(?:ation)?) ?(?:[0-9]+|[a-z]\b)|moment|shear|bm|sf|for|loads?)\b"
)
# Offices name a whole design case for one of these.
_LEADING = {"live", "wind", "earthquake", "crane", "snow", "temp", "notional"}


@lru_cache(maxsize=4096)
def role_of(case: str) -> Role:
    name = _bare(case)
    if is_one_load(case) and kinds_in(case):
        if is_vague_sum(case):
            return Role.SUM
        return Role.STATE if _A_DESIGN_CASE.search(case) and not SHORTHAND.search(case) else Role.LOAD
    if not name or case[0] == "#" or looks_combined(name, factored=False) or _TOTAL.search(case):
        return Role.SUM
    if BURDENS.search(name):
        return Role.STATE if _A_DESIGN_CASE.search(name) else Role.LOAD
    if _A_STATE.search(name):
        return Role.STATE
    if _PARTS.search(name) or _A_REACTION.search(name) or (_FROM.search(name) and _is_of_something(name)):
        return Role.LOAD
    is_occasion = _AN_OCCASION.search(name) and not re.search(r"(?i) loads?$", name)
    if is_occasion or _A_PLACE.search(name) or is_label(name):
        return Role.STATE if name == _EXTREME.sub("", case[:200]).strip() else Role.SUM
    return Role.LOAD if _OWN_WORD.search(name) else Role.UNKNOWN


def _bare(case: str) -> str:
    """One factor on one name, as in `1.5 x Stair`, combines nothing."""
    return re.sub(r"(?i)^(?:design|ultimate) (?=\w+ from )", "", without_factor(_EXTREME.sub("", case[:200])))


def _is_of_something(name: str) -> bool:
    """As `From slab` is, and `From left` and `Due to lifting` are not."""
    return not is_label(_AN_OCCASION.sub("", name))


def is_label(case: str) -> bool:
    """Such as `B`, `(ii)`, `W2` or `Set 3`. A moment and a shear with no more said may act together."""
    if _A_MARK.search(case) or _A_REACTION.search(case) or case.lower() in ("moment", "shear"):
        return False
    return not re.search(r"[^\W\d_]", _IDLE.sub("", case))


def is_vague_sum(case: str) -> bool:
    """Such as `Operating + wind`, which adds a load to something that we have no word for."""
    if not is_one_load(case):
        return False
    terms = re.split(r"(?i)\+ ?(?=[a-z]{2})(?!ve|cp)", _bare(case))
    return len({frozenset(loads_named(term)) for term in terms if not is_label(term)}) > 1


def shows_state(case: str) -> bool:
    return bool(_A_STATE.search(name := _bare(case))) or is_label(name)


def is_leading(case: str) -> bool:
    """Whether a load's name, such as `Wind`, is as likely to be that of the design case which it leads."""
    loads = loads_named(case)
    return bool(loads) and loads <= _LEADING and not (loads == {"live"} and _PARTS.search(case))


def is_source(case: str) -> bool:
    """Whether a load's name, such as `Slab` or `From B1`, can hardly be that of a whole design case."""
    name = _bare(case)
    is_placed = (_A_PLACE.search(name) or _AN_OCCASION.search(name)) and not _FROM.search(name)
    return not (is_leading(case) or shows_state(case) or is_placed)


def is_named_in(case: str, total: str) -> bool:
    """By its first word of substance, as `Tank load` is in `DL+LL+Tank`."""
    words = _bare(case).lower().split() or [case]
    return next((word for word in words if not is_label(word)), " ".join(words)) in total.lower()


def rivalry_of(case: str) -> str:
    """What is left of a name without its state, a moving load's place, or a lateral one's direction."""
    loads, name = loads_named(case), _bare(case).lower()
    if loads in ({"wind"}, {"earthquake"}):
        return min(loads)
    plain = re.sub(r"[\W_]+", " ", re.sub(r"^[0-9]+[:.]? ", "", name)) if name.isascii() else name
    # Each bay may have a crane of its own.
    if not (loads.isdisjoint(_MOVING) or re.search(r"\b(?:bay|aisle)", name)):
        plain = _POSITION.sub(" ", plain)
    elif not _A_STATE.search(name):
        return name
    return " ".join(_A_STATE.sub(" ", plain).split()) or name
