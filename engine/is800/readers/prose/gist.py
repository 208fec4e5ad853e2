"""Accounts for the whole of a text: what is understood, what is harmless, and what is neither.

A text is harmless only if every word and figure of it is on a closed list. The rest is shown as not used. It
blocks if it has a figure that nothing explains, or speaks of something that a check depends on.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from is800.model.force_names import forces_in
from is800.readers.minor_axis import BENDING, says_minor_axis
from is800.readers.prose import stock_notes, vocabulary
from is800.readers.prose.bare_figures import (
    LONGEST,
)
from is800.readers.prose.fixity import fixity_in
from is800.readers.prose.measures import MEASURE, has_measure, in_figures, measures_in
from is800.readers.prose.names import (
    LONGEST_NAME,
    could_be_a_name,
    is_plain,
    is_proper,
    strays_in,
)
from is800.readers.prose.patterns import lazy
from is800.readers.prose.phrases import (
    ADDED,
    OF_ALL,
    Claim,
    Topic,
    claims_in,
    reversal_in,
)
from is800.readers.prose.section_names import NAME, sections_in
from is800.readers.prose.sentences import LEFT_OUT, OF_LOADS, UNREAD, WEIGHTY, lifting_in, rest_of
from is800.readers.prose.working import PART, allowing_for_working, asks, measures_of

_SENTENCE = lazy(r";|(?<=[\w)]{3})(?<!\b(?i:doc|drg|dwg|ref|rev|pvt|typ))\. +(?=[A-Z])", re.NOFLAG)
_MATERIAL_FACTOR = r"(?:partial (?:safety )?factors? (?:of safety )?)"
_VALUE = lazy(
    rf"(?:{_MATERIAL_FACTOR}?(?:for materials?,? )?"
    r"(?<!\w)((?:γ|gamma)[ _]?m[0-9a-z]|(?:χ|chi|alpha|lambda|beta|psi)_?(?:LT|[byz]))"
    rf"|{_MATERIAL_FACTOR}for materials?) ?[=:,] ?([0-9]{{1,3}}(?:\.[0-9]+)?)\b"
)
_EDITION = lazy(r"\bIS ?[:-]? ?800 ?[:(-]? ?((?:19|20)[0-9]{2})\b")
_HAS_WORDS = lazy(r"[^\W\d_]{4}|[^\W\d_]{2} ?[0-9]{3}")
_AT = lazy(r"\W*(?:under|at|below|near|(?:just )?(?:left|right) of)\b")
_CUT = lazy(r"(?<!no )\b(?:notch(?:ed)?|coped?|cut-?out)\b")
_OF_PLACES = lazy(
    r"\b(?:mid\w*|quarter|half|point|face|node|start|tip|root|apex|crown|knee|haunch|head|foot|just|far"
    r"|[lr]hs|free|cantilever|wheel|crane|station|position|peak|sagging|hogging|contraflexure|zero|pt|supp?|bot|btm|flange|web)s?\b"
)
# Sizes with no series, among words that can only mean the member itself.
_SIZES = r"[0-9]{2,4}(?: ?[x×*] ?[0-9]+(?:\.[0-9]+)?){1,3}"
_OWN = (
    r"(?:(?:the|angles?|section|size|beam|member|tube|channel|is|was|are|at|on|site|as|built|supplied|provided"
    r"|used?|actual(?:ly)?|erected|found|measured|now|changed|revised|to|mm|only|L)(?![a-z])\W*)"
)
_OWN_SIZES = lazy(rf"(?=.*[a-wyz])\W*{_OWN}*({_SIZES})\W*{_OWN}*")


def said_in(text: str) -> tuple[Claim, ...]:
    """Of a title, a heading or a note."""
    text = in_figures(text)
    return (*_said(text, False), *_measures(text), *fixity_in(text)) if text else ()


def said_in_typed(text: str) -> tuple[Claim, ...]:
    """Of a title or a comment in typed input, which may tell how the member was worked out."""
    text = in_figures(text)
    return (*allowing_for_working(text, lambda own: _said(own, False)), *_measures(text), *fixity_in(text))


@lru_cache(maxsize=4096)
def _measures(text: str) -> tuple[Claim, ...]:
    return tuple(measures_of(text, is_plain, is_general=True))


@lru_cache(maxsize=4096)
def _said(whole: str, is_remark: bool) -> tuple[Claim, ...]:
    text = whole[:LONGEST]
    if stock_notes.is_of_site_work(text):
        return (UNREAD,)
    if stock_notes.is_inclusion(text):
        # Its size is set against the member's forces with the other measures.
        return (*(claim for claim in claims_in(text) if claim.topic is not Topic.ACTION), UNREAD)
    if not is_remark and stock_notes.is_factored_combination(text):
        return ()
    rest = [claim for part in _SENTENCE.split(_VALUE.sub("", text)) for claim in rest_of(part, is_remark)]
    rest += [WEIGHTY if MEASURE.search(whole, LONGEST) else UNREAD] if text != whole else []
    found = [*claims_in(text), *_values(text), *_turned(text), *_sections(text, is_remark), *rest]
    return tuple(dict.fromkeys([*found, *reversal_in(text)]))


def _sections(text: str, is_remark: bool) -> Iterator[Claim]:
    """Beside a member, a section is taken for its own, unless it is said to be something else's."""
    for clause in re.split("[,;]", text) if is_remark else ():
        if sizes := _OWN_SIZES.fullmatch(clause):
            yield Claim(Topic.SECTION, (sizes[1],))
    for clause in re.split("[,;]", text) if NAME.search(text) else ():
        for name in sections_in(clause):
            if vocabulary.OTHER_PARTS.search(clause):
                yield Claim(Topic.SOME_SECTION, (name,))
                yield from [Claim(Topic.SERIES, (name,))] if is_remark else []
            elif is_remark or name == text:
                yield Claim(Topic.SECTION, (name,))
            else:
                yield Claim(Topic.SOME_SECTION, (name,))
                yield from [Claim(Topic.SERIES, (name,))] if OF_ALL.match(text) else []


def _turned(text: str) -> list[Claim]:
    return [Claim(Topic.MINOR_AXIS, tuple(BENDING.findall(text)))] if says_minor_axis(text) else []


def _values(text: str) -> Iterator[Claim]:
    for symbol, figure in _VALUE.findall(text):
        name = re.sub(r"(?i)^(?:γ|gamma)[ _]?", "gamma_", symbol or "γm0")
        yield Claim(Topic.VALUE, (re.sub(r"(?i)^(?:χ|chi)_?", "chi_", name),), (float(figure),))
    if years := _EDITION.findall(text):
        yield Claim(Topic.EDITION, tuple(years))


def said_in_remark(text: str) -> tuple[Claim, ...]:
    """Of what is said of one member. The bare word is as likely to be its use as its kind of load."""
    is_doubtful = text.strip(" .()").lower() in ("service", "services", "cl", "c.l", "c/l")
    if is_doubtful:
        return (UNREAD,)
    text = in_figures(text)
    said = allowing_for_working(text, lambda own: _said(own, True))
    return (*said, *measures_of(text, is_plain), *fixity_in(text))


def said_in_case(text: str) -> tuple[Claim, ...]:
    """A case may be named for a load of any size, but not for one that it leaves out."""
    text = in_figures(text)
    if LEFT_OUT.search(text) and MEASURE.search(text):
        return (Claim(Topic.ACTION),)
    if named := list(forces_in(text)):
        return (Claim(Topic.NAMED_FORCE, *zip(*named, strict=True)),)
    return ()


def said_in_point(text: str) -> tuple[Claim, ...]:
    """Of a label for a place, where supports, loads and distances are named only to tell which place."""
    if has_measure(text):
        # `Under 50 kN load` tells a place by one of the loads that the forces came from.
        if not _AT.match(text) or asks(text) or vocabulary.BURDENS.search(text) or not measures_in(text):
            return said_in_remark(text)
        return tuple(Claim(Topic.MEASURE, (PART, kind), (size,)) for kind, size in measures_in(text))
    if not _HAS_WORDS.search(text):
        return ()
    if _CUT.search(text):
        return (Claim(Topic.WEAKENED),)
    rest = _OF_PLACES.sub(" ", text)
    says_more = asks(text) or re.search(r"\b(?:is|are)\b", text)
    is_place = is_plain(rest) and not says_more
    is_name = not says_more and (len(text.split()) < LONGEST_NAME or is_proper(text, strays_in(rest)))
    claims = claims_in(text) if is_place else said_in_name(text) if is_name else said_in_remark(text)
    claims = tuple(dict.fromkeys([*claims, *_sections(text, True)]))
    # Such a label tells nothing of the member's length or its restraint, nor of any other row's case.
    idle = {Topic.HELD, Topic.SIZE, Topic.UNITS, *[Topic.LENGTHS] * is_place}
    return tuple(
        UNREAD if claim.topic is Topic.WEIGHTY and not vocabulary.AMISS.search(text) else claim
        for claim in claims
        if claim.topic not in idle
    )


def said_in_name(text: str) -> tuple[Claim, ...]:
    """Of what is a name by its place, such as that of a sheet, a storey or a checker."""
    if not text:
        return ()
    if not could_be_a_name(text) or has_measure(text) or (ADDED.search(text) and OF_LOADS.search(text)):
        return said_in(text)
    doubts = [UNREAD] if vocabulary.DOUBTING.search(text) or vocabulary.CARRIED.search(text) else []
    return (*claims_in(text), *_turned(text), *_sections(text, False), *doubts, *lifting_in(text, False))
