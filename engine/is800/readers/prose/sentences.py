"""Weighs what is left of a sentence once the phrases that are understood have been taken from it."""

from __future__ import annotations

import re
from collections.abc import Iterator

from is800.readers.prose import harmless, stock_notes, vocabulary
from is800.readers.prose.bare_figures import (
    LENGTH,
    has_loose_figure,
    lone_figures,
    metres_in,
)
from is800.readers.prose.measures import MEASURE
from is800.readers.prose.names import (
    DESCRIBES,
    before_other_words,
    could_be_a_name,
    is_plain,
    is_proper,
    reads_as_a_name,
    roles_in,
    strays_in,
)
from is800.readers.prose.patterns import lazy
from is800.readers.prose.phrases import (
    ABOUT_THE_JOB,
    ADDED,
    Claim,
    Topic,
    claims_in,
    in_asides,
    without_asides,
)
from is800.readers.prose.section_names import NAME

_LABEL = lazy(r"\W*([^\W\d][\w .]{0,30}?) ?: ", re.NOFLAG)
_BARE_FIGURE = lazy(r"(?<![\w./-])[0-9]+(?:\.[0-9]+)?(?![0-9/-])", re.NOFLAG)
# A size as a drawing gives it, in millimetres that go without saying.
_BARE_SIZE = lazy(
    r"(?:(?<![\w.])[0-9]{2,4} ?(?:dia|deep|wide|long|lg|sq|thk|thick|[øφ⌀])|(?:\bdia\.?|[øφ⌀]) ?[0-9]{2,4})"
    r"(?!\w| (?:\w+ )?(?:pipe|rod|wall|slab|stud)s?\W*$)"
    r"|\b(?:opening|cut|slot|sleeve)\w*\W+(?:of )?[0-9]{2}|[0-9]{2} (?:\w+ )?(?:opening|cut|slot|sleeve)"
)
_SMALL_BARS = lazy(r"\b(?:stud|sag rod)s? [0-9]{2} ?dia\b")
_STILL_TO_DO = lazy(r"\b(?:to|shall|will) be (?!as per|of\b|in\b|to\b|[A-Z]+[a-z]* ?[0-9])")
OF_LOADS = lazy(r"\b(?:load(?:s|ed|ing)?|forces?|moments?|reactions?)\b")
_LOADS = (Topic.ACTION, Topic.NAMED_FORCE, Topic.LINE_LOAD)
# These have no word outside the plain ones: a value by its letter, a lone factor, and a limit on the ratio.
_TERSE = lazy(
    r"(?<![\w/])(?-i:[HLMNPVWw][0-9]?|e[xyz]?) ?= ?[0-9]"
    r"|^\W*(?:[x×] ?[0-9.]+|[0-9.]+ ?[x×]|\+ ?[0-9.]+ ?%)\W*$"
    r"|\b(?:limit|max)\w*\b[^;]{0,20}\b(?:ratio|utili[sz]ation|UR)\b\D{0,12}0\.[0-9]"
)
LEFT_OUT = lazy(r"\b(?:add(?:ed)?|extra|without|excl\w*|not)\b")
_MOST_LABELS = 20
UNREAD, WEIGHTY = Claim(Topic.UNREAD), Claim(Topic.WEIGHTY)


def rest_of(sentence: str, is_remark: bool) -> Iterator[Claim]:
    sentence = stock_notes.NOTE_NUMBER.sub("", sentence)
    if not is_remark and (meanings := stock_notes.spelt_out(sentence)) and is_plain(meanings):
        return
    label = _LABEL.match(sentence) if sentence.count(":") < _MOST_LABELS else None
    value = sentence[label.end() if label else 0 :]
    job = ABOUT_THE_JOB.match(sentence)
    is_named = job or harmless.is_signature(sentence) or (label and _names(label[1]))
    if not any(map(str.isalnum, vocabulary.IDLE.sub("", sentence))) and label:
        return
    if is_named and not _states_a_value(value):
        text = vocabulary.IDLE.sub(" ", sentence)
        name = vocabulary.IDLE.sub(" ", sentence[job.end() :] if job else value).strip()
        is_name = could_be_a_name(name) or (not is_remark and is_proper(name, strays_in(name)))
        if MEASURE.search(text) and not (vocabulary.NAMES.search(name) or vocabulary.BUILDINGS.search(name)):
            yield WEIGHTY
        elif not is_name and not job:
            yield from _rest_of_statement(value, is_remark)
        elif (
            not is_name
            or vocabulary.DOUBTING.search(text)
            or (job and any(map(DESCRIBES.search, before_other_words(name))))
        ):
            yield UNREAD
        yield from lifting_in(sentence, is_remark) if is_remark else ()
    elif label and not (_has_subject(label[1]) or vocabulary.DOUBTING.search(label[1]) or roles_in(label[1])):
        # Who wrote it, or the word Note.
        yield from [UNREAD] if strays_in(label[1], vocabulary.TELLING | vocabulary.TRADE) else []
        yield from rest_of(value, is_remark)
    else:
        yield from _rest_of_statement(sentence, is_remark)


def _rest_of_statement(sentence: str, is_remark: bool) -> Iterator[Claim]:
    topics = {claim.topic for claim in claims_in(sentence)}
    clauses = re.split(r",(?![0-9])| and ", vocabulary.IDLE.sub(" ", NAME.sub(" ", without_asides(sentence))))
    text = ",".join(part for part in clauses if not _is_of_other_parts(part))
    text, others = vocabulary.OTHER_LENGTHS.subn(" ", text)
    aside = " ".join([in_asides(sentence), *filter(_is_of_other_parts, clauses)])
    is_of_parts = text != ",".join(clauses)
    known = (vocabulary.TELLING if topics else frozenset()) | (
        vocabulary.TRADE if is_of_parts else frozenset()
    )
    strays = strays_in(text, known)
    is_known = not others and not _STILL_TO_DO.search(text) and not strays
    is_name = reads_as_a_name(text) and not sentence.lstrip()[:1].islower()
    lengths = () if Topic.LENGTHS in topics else metres_in(text)
    has_force = topics.isdisjoint(_LOADS) and bool(MEASURE.search(text))
    says_more = not topics and _has_subject(text) and (not (is_known or is_name) or _BARE_FIGURE.search(text))
    if says_more and _names_a_source(text):
        says_more = False
    is_amiss = vocabulary.AMISS.search(text) and not vocabulary.PROVIDED_FOR.search(text)
    says_more = says_more or (not topics and (is_amiss or _BARE_SIZE.search(_SMALL_BARS.sub("", text))))
    # The figures of a sentence that is understood are set against the member's own.
    is_explained = any(claim.figures or claim.topic is Topic.GRADE for claim in claims_in(sentence))
    has_figure = not is_explained and not (is_name and not is_remark) and any(lone_figures(text, is_remark))
    # A shed may be named for its span or its crane.
    names_the_job = (
        is_name and not roles_in(text) and not vocabulary.SUBJECTS.search(re.sub("(?i)span", "", text))
    )
    if has_figure or (MEASURE.search(aside) and not in_asides(sentence)):
        yield WEIGHTY
    elif names_the_job:
        yield from [UNREAD] if has_force and not vocabulary.BUILDINGS.search(text) else []
    elif lengths and not has_force and (is_known or is_name or topics):
        if role := roles_in(text):
            yield Claim(Topic.LENGTHS, role, lengths)
        elif Topic.SIZE not in topics:
            yield Claim(Topic.LENGTHS, (), lengths)
    elif lengths or has_force or says_more or _is_taken_back(text, topics):
        yield WEIGHTY
    yield from lifting_in(sentence, is_remark)
    is_named = is_name and not is_remark and is_proper(text, strays)
    is_named = is_named and not any(before_other_words(text))
    is_named = is_named and bool(names_the_job or topics or not vocabulary.SUBJECTS.search(text))
    only_lifts = bool(strays) and all(map(vocabulary.LIFTING.fullmatch, strays))
    is_terse = not topics and not is_name and (_TERSE.search(sentence) or has_loose_figure(text))
    if (
        not (is_known or is_named or only_lifts)
        or is_terse
        or (not topics and _brings_a_load(sentence, text, is_remark))
        or strays_in(vocabulary.LIFTING.sub("", aside), vocabulary.TRADE | vocabulary.TELLING)
    ):
        yield UNREAD


def lifting_in(text: str, is_remark: bool) -> list[Claim]:
    """Beside one member, the capacity of lifting gear is a load that its forces may have left out."""
    if not vocabulary.LIFTING.search(text):
        return []
    is_of_the_job = vocabulary.BUILDINGS.search(text) and not roles_in(text)
    is_load = MEASURE.search(text) and (is_remark or ADDED.search(text) or LEFT_OUT.search(text))
    return [] if is_of_the_job else [Claim(Topic.WEIGHTY if is_load else Topic.UNREAD, ("crane",))]


def _brings_a_load(sentence: str, text: str, is_remark: bool) -> bool:
    """Plain words can still speak of a load that the columns lack, as `Wind load` does beside one member."""
    if vocabulary.PLACING.search(text):
        return not vocabulary.ROUTINE.search(text)
    is_routine = vocabulary.ROUTINE.search(sentence) or vocabulary.SOURCING.search(text) or text != sentence
    return is_remark and bool(OF_LOADS.search(text)) and not is_routine


def _names_a_source(text: str) -> bool:
    """Such as `Loads are as per the tender`, which is only shown."""
    is_more = (
        _BARE_FIGURE.search(text) or vocabulary.CHANGING.search(text) or vocabulary.DOUBTING.search(text)
    )
    return bool(vocabulary.SOURCING.search(text)) and not is_more


def _is_taken_back(text: str, topics: set[Topic]) -> bool:
    """Such as `Fixed at the base only`, or `Factored loads on half the roof`."""
    if Topic.HELD in topics and vocabulary.LIMITING.search(text):
        return True
    return Topic.LOAD_KIND in topics and bool(vocabulary.SCALING.search(text))


def _states_a_value(text: str) -> bool:
    return bool(vocabulary.STATING.search(text) and (vocabulary.SUBJECTS.search(text) or LENGTH.search(text)))


def _names(label: str) -> bool:
    return harmless.is_harmless_heading(label) and not harmless.is_free_text(label)


def _has_subject(text: str) -> bool:
    return bool(vocabulary.SUBJECTS.search(text) or vocabulary.OF_ANY_PART.search(text))


def _is_of_other_parts(text: str) -> bool:
    """Such as `All welds are 6 mm fillets`."""
    if not (part := vocabulary.OTHER_PARTS.search(text)) or roles_in(text[: part.start()]):
        return False
    return not (vocabulary.SUBJECTS.search(text) or vocabulary.DOUBTING.search(text))
