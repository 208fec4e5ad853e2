"""Reads one joint: its kind, then its parts by that kind's names, then the words that every entry shares."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Sequence
from functools import partial

from is800.errors import BadValue, Problem
from is800.language.nodes import Map, Node, Text, to_plain
from is800.model.words.borrowed import Borrowed, borrowed_in, marked, marks_of
from is800.model.words.data import squeezed
from is800.model.words.keys import Vocabulary
from is800.readers.wording.joints.angles import question_one_side, with_gauge_from_heel, with_seating
from is800.readers.wording.joints.doubts import question_doubts, question_plane
from is800.readers.wording.joints.forces import with_extremes_apart, with_forces_named
from is800.readers.wording.joints.gathering import Gathering
from is800.readers.wording.joints.kinds import described, kind_key
from is800.readers.wording.joints.runs import question_lengths
from is800.readers.wording.joints.settling import (
    PENDING,
    on_a_gusset,
    settled,
    with_counts_told,
    with_standoff,
)
from is800.readers.wording.joints.symbols import count_planes, with_factors_spelt
from is800.readers.wording.joints.whole import is_ours, is_whole
from is800.readers.wording.tails import without_symbols

_SECTION = r"(?:[12][ -]*)?(?:IS[A-Z]{1,2}|NPB|WPB) ?\d{2,3}\b.*|(?:[12][ -]*)?(?:ISA|UK?[BC]) ?\d+ ?x.*"


def read_joint(
    entry: Node,
    defaults: Sequence[Node],
    words: Vocabulary,
    beneath: Collection[str],
    marks: Collection[str],
    has_convention: bool,
    problems: list[Problem],
    translate: Callable[[Node], Node],
) -> Node:
    """`translate` reads the shared words, and any joint of no known kind. `marks` are the members' ids."""
    owner = next((each for each in (entry, *defaults) if isinstance(each, Map) and kind_key(each)), None)
    key = kind_key(owner) if owner else "joint"
    text = owner.entries[key] if owner else Text("", entry.place)
    if not isinstance(entry, Map) or not isinstance(text, Text) or "joint" not in words.book.quantities:
        return translate(entry)
    said = described(text, entry, words.book)
    if not (kind := said.pop("=", "")):
        return translate(entry)
    if str(to_plain(entry.entries.get("member", entry))).strip() not in marks:
        entry = _with_section(entry)
    entry = with_factors_spelt(without_symbols(entry, words), words.book)
    unseated, entry = entry, with_seating(entry) if kind == "gusset" else entry
    is_read = partial(is_whole, kind=kind, book=words.book, beneath=beneath)
    lengths = partial(question_lengths, kind=kind, typed=entry, defaults=defaults, beneath=beneath)
    is_plain = not said and entry is unseated
    if is_plain and (own := _as_it_stands(entry, problems, translate, is_read)):
        own = with_gauge_from_heel(own, kind, beneath)
        return _questioned(with_counts_told(with_extremes_apart(own, beneath), kind), kind, problems, lengths)
    if "forces" in entry.entries or "forces" not in beneath:
        entry = with_forces_named(entry, kind, words, has_convention)
    if is_plain and text.text == kind and is_ours(entry, kind, words.book):
        return translate(entry)
    gathering = Gathering(entry.without(key), kind, words, beneath, problems)
    found = gathering.gathered()
    for typed, meant in ((key, "joint"), (text.text.strip() or "its parts", kind)):
        if typed != meant:
            gathering.told.append(
                Borrowed(typed, meant, text.place, is_plain=squeezed(typed) == squeezed(meant))
            )
    is_out_of_plane = said.pop("out_of_plane", "")
    _add_what_is_said(found, said, text, beneath)
    for step in (partial(count_planes, kind=kind), question_one_side):
        try:
            step(found)
        except BadValue as fault:
            problems.append(_placed(fault, entry))
    found = {"joint": marked(Text(kind, text.place), *gathering.told), **found}
    whole = translate(Map(found, entry.place, {**entry.key_places, **gathering.places}))
    assert isinstance(whole, Map)
    whole = with_gauge_from_heel(whole, kind, beneath)
    try:
        if is_out_of_plane or _is_a_stub(whole, kind):
            whole = with_standoff(whole, bool(is_out_of_plane))
        else:
            question_plane(whole)
        whole = _questioned(settled(with_extremes_apart(whole, beneath), kind), kind, problems, lengths)
        if kind == "lap" and "gusset" in " ".join(entry.entries).lower():
            whole = on_a_gusset(whole)
        # The entry itself carries what is set aside.
        aside = dict.fromkeys(
            word for word in borrowed_in(whole) if word.unused and word not in marks_of(whole)
        )
        return marked(whole, *aside) if aside else whole
    except BadValue as fault:
        problems.append(_placed(fault, entry))
        blocks = {
            name: node.without(*PENDING) for name, node in whole.entries.items() if isinstance(node, Map)
        }
        return whole.merged(Map(dict(blocks), whole.place, whole.key_places))


def _placed(fault: BadValue, entry: Map) -> Problem:
    return fault.at(entry.place, str(to_plain(entry.entries["id"])) if "id" in entry.entries else None)


def _questioned(entry: Map, kind: str, problems: list[Problem], lengths: Callable[[Map], None]) -> Map:
    for question in (partial(question_doubts, kind=kind), lengths):
        try:
            question(entry)
        except BadValue as fault:
            problems.append(_placed(fault, entry))
    return entry


def _as_it_stands(
    entry: Map, problems: list[Problem], translate: Callable[[Node], Node], is_read: Callable[[Map], bool]
) -> Map | None:
    """The entry in the shared words, if they are enough. A kind's names for its parts then play no part."""
    before = len(problems)
    own = translate(entry)
    is_faulty = len(problems) > before
    del problems[before:]
    # Only the kind tells which way "three sides" lie.
    is_turned = "three_sides" in str(to_plain(own)) and "three_sides" not in str(to_plain(entry))
    return own if isinstance(own, Map) and not (is_faulty or is_turned) and is_read(own) else None


def _is_a_stub(entry: Map, kind: str) -> bool:
    """A bracket that is a length of a section, welded round its end, stands out from the face."""
    welds = entry.entries.get("welds")
    pattern = welds.entries.get("pattern") if isinstance(welds, Map) else None
    is_round_it = isinstance(pattern, Text) and pattern.text == "section"
    return kind == "bracket" and is_round_it and "plate" not in entry.entries


def _with_section(entry: Map) -> Map:
    """`member: 2 ISA 75x75x8` names a section, where the joint has its own steel and forces."""
    node = entry.entries.get("member")
    is_named = isinstance(node, Text) and re.fullmatch(_SECTION, node.text.strip(), re.IGNORECASE)
    if not (node and is_named) or entry.entries.keys() & {"section", "member_end"}:
        return entry
    if not re.search(r"\d ?(?:kN|t)\b", str(to_plain(entry))):
        return entry
    section = marked(node, Borrowed("member", "section", node.place))
    return entry.without("member").merged(Map({"section": section}, node.place))


def _add_what_is_said(
    found: dict[str, Node], said: dict[str, str], text: Text, beneath: Collection[str]
) -> None:
    """`double riveted` has two rows, unless its keys lay them out."""
    bolts = found.get("bolts")
    given = {key.lower() for key in (*found, *(bolts.entries if isinstance(bolts, Map) else ()))}
    if (rows := said.pop("rows", "")) and "bolts" not in beneath:
        is_counted = "lines" in given and given & {"number", "each_side"}
        if not is_counted and given.isdisjoint(("rows", "bolts_in_line", "at", "n1")):
            said["bolts.rows"] = rows
    for name, value in said.items():
        node = marked(Text(value, text.place), Borrowed(text.text.strip(), f"{name} {value}", text.place))
        block, _, key = name.partition(".")
        if isinstance(own := found.get(block), Map) and key not in own.entries:
            found[block] = own.merged(Map({key: node}, own.place))
        else:
            found.setdefault(name, node)
