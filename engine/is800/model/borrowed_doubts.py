"""Holds back a member whose borrowed words say something that the rest of its input belies."""

from __future__ import annotations

import numpy as np

from is800.language.fields import Fields
from is800.language.nodes import Map, Text
from is800.model.combinations import READY
from is800.model.member import Member
from is800.model.top_flange import MAY_HOG, may_hog
from is800.model.words.borrowed import Borrowed


def question_borrowed(member: Member, fields: Fields) -> None:
    for word in member.borrowed:
        if (reason := _wrong_level(member, fields, word) or _rival(member, fields, word)) not in (
            "",
            *member.blocked,
        ):
            member.blocked.append(reason)


def _wrong_level(member: Member, fields: Fields, word: Borrowed) -> str:
    if not word.level:
        return ""
    book, types = member.book, fields.get("load_types")
    said = f"'{word.typed}' is a {word.level} force by its name"
    if isinstance(types, Map) and types.entries:
        kinds = {node.text.strip().lower() for node in types.entries.values() if isinstance(node, Text)}
        if {kind if kind in READY else "working" for kind in kinds} != {word.level}:
            return f"{said}, but the types of its cases say otherwise. Rename it, or correct them"
    elif word.level != book.design_forces:
        return (
            f"{said}, and {book.edition.name} checks {book.design_forces} forces. Give those, or give each "
            "unfactored load by its type under 'loads:'"
        )
    return ""


def _is_as_short(member: Member, other: str, own: str) -> bool:
    """A brace against twisting commonly stands with that about the minor axis."""
    sizes = [float(member.values.get(name, 0)) for name in (other, own, "length")]
    return sizes[0] >= sizes[1] < sizes[2]


def _rival(member: Member, fields: Fields, word: Borrowed) -> str:
    for rival in word.without:
        if ">=" in rival or rival == MAY_HOG:
            if may_hog(member, fields) if rival == MAY_HOG else _is_as_short(member, *rival.split(">=")):
                return f"'{word.typed}' {word.ask}"
            continue
        name, _, choice = rival.partition("=")
        value = member.values.get(name, False)
        if (
            (value == choice)
            if choice
            else (value is not False or np.nan_to_num(member.rows.columns.get(name, 0.0)).any())
        ):
            return f"beside {name}, '{word.typed}' {word.ask}"
    return ""
