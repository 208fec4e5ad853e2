"""A beam of which only the top flange is said to be held, as by a slab. That is no help where it hogs."""

from __future__ import annotations

import re

import numpy as np

from is800.language.fields import Fields
from is800.language.nodes import Map, Seq, Text
from is800.model.entry import Entry
from is800.model.member import Member
from is800.model.restraint import LENGTHS
from is800.model.spans.assumptions import BOTTOM_KEYS
from is800.model.spans.bays import OVERHANGS
from is800.model.words.borrowed import Borrowed, borrowed_in

# Under `without`, it marks a word that holds the top flange alone.
MAY_HOG = "Mz<0"
_OF_THE_BOTTOM = (*BOTTOM_KEYS, *LENGTHS)
_NOT_ZERO = r"\s*(?:([-−–])|\+)?\s*[0.,]*[1-9]"
_HOGGING_CASE = (
    r"(?i)(?<![a-z])(?:hog|uplift|suction|(?:support|negative|end) (?:moment|BM)"
    r"|(?:M[uz]?|B\.?M|moment)\.? (?:at )?ends?\b)"
)
_HOGGING_PLACE = r"(?i)(?<![a-z])(?:hog|support|fixed end)"


def top_only(entry: Entry) -> Borrowed | None:
    """The key, heading or value that says so."""
    return next((w for w in (*entry.borrowed, *borrowed_in(entry.data)) if MAY_HOG in w.without), None)


def may_hog(member: Member, fields: Fields) -> bool:
    """Whether the bottom flange may be compressed, and nothing would then give it its own restraint."""
    values, rows = member.values, member.rows
    if values.get("lateral_support") == "none" and "lateral_support" not in rows.columns:
        return False
    given = {*values, *fields.node.entries}
    moments = np.nan_to_num(rows.columns.get("Mz", values.get("Mz", 0.0)))
    typed = _typed_moments(member, fields)
    is_negative = bool((moments < 0).any()) or any(negative for negative, _, _ in typed)
    if _is_cantilever(member):
        is_told = "bottom_flange_support" in given and (is_negative or "loads" in given)
        return not is_told and values.get("bottom_flange_support") != "continuous"
    is_signed = values.get("sagging_positive") or "loads" in given
    if "bottom_flange_support" in given or (is_signed and not given.isdisjoint(_OF_THE_BOTTOM)):
        return False
    # The rules tell the flanges apart under a simple span's uplift.
    is_built_in = "loads" in given and values.get("span") not in (None, "simple")
    if is_negative or is_built_in or not given.isdisjoint(("spans", *OVERHANGS)):
        return True
    if is_signed:
        return False
    # A hogging moment is often typed by its size, with its sense left to the words beside it.
    is_continuous = any(w.meant == "no" and "continuous" in w.typed.lower() for w in member.borrowed)
    if is_continuous or values.get("sagging_positive") is False:
        return bool(typed or moments.any())
    labels = {(case, at) for _, case, at in typed} | {
        (rows.case_names[rows.case[row]], "" if rows.at is None else rows.at[row])
        for row in np.flatnonzero(np.broadcast_to(moments > 0, rows.case.shape)).tolist()
    }
    return any(re.search(_HOGGING_CASE, case) or re.search(_HOGGING_PLACE, at) for case, at in labels)


def _is_cantilever(member: Member) -> bool:
    values = member.values
    is_by_row = any(
        np.nan_to_num(member.rows.columns.get(n, 0.0)).any() for n in ("cantilever", "cantilever_root")
    )
    return (
        bool(values.get("cantilever") or is_by_row)
        or "cantilever_root" in values
        or values.get("span") == "cantilever"
    )


def _typed_moments(member: Member, fields: Fields) -> list[tuple[bool, str, str]]:
    """Whether each moment under `forces` is negative, with its case and place. They are not yet rows."""
    forces, found = fields.node.entries.get("forces"), []
    for row in forces.items if isinstance(forces, Seq) else (forces,):
        entries = row.entries if isinstance(row, Map) else {}
        texts = {key: node.text for key, node in entries.items() if isinstance(node, Text)}
        case, at = ({key.lower(): text for key, text in texts.items()}.get(own, "") for own in ("case", "at"))
        for key, text in texts.items():
            if member.book.name_for(key) == "Mz" and (figure := re.match(_NOT_ZERO, text)):
                found.append((bool(figure[1]), case, at))
    return found
