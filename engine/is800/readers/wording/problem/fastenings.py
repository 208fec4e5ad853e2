"""The bolts at a member's end, and its lacing, as a problem states them."""

from __future__ import annotations

import math
import re
from contextlib import suppress

from is800.errors import BadValue
from is800.model.words.data import detailing
from is800.model.words.implied import implying
from is800.model.words.legs import has_narrow_legs, legs_of
from is800.model.words.phrases import read_phrase
from is800.readers.wording.problem.draft import Draft
from is800.readers.wording.values import section_of

_NUMBER = "bolts_in_line@number"
_COUNT = "Write bolts_in_line and bolt_lines."


def leg_by_its_size(draft: Draft) -> None:
    if (key := "connected_by@leg") not in draft:
        return
    keys = section_of(draft.keys.get("section"))
    legs = dict(
        zip(legs_of(str(keys.get("of") or keys.get("name"))), ("short_leg", "long_leg"), strict=False)
    )
    if not (leg := next((name for size, name in legs.items() if math.isclose(size, draft.size(key))), "")):
        cause = f"'{draft.typed(key)}' of {draft.text(key)} is no leg in the section's name"
        raise BadValue(cause, "Write connected_by as long_leg or short_leg.")
    draft.put("connected_by", draft.told(leg, f"connected_by {leg}", key), key)


def bolts_in_words(draft: Draft) -> None:
    """`4-M20 grade 4.6`."""
    if (key := "bolt_diameter@words") not in draft:
        return
    text = re.sub(r"(?i)\b(?:rivets?|(?:at |on )?each end|per end)\b", "", draft.text(key))
    text, lines = re.subn(r"(?i)\b(?:in )?(?:a |one |single )+(?:line|row)\b", "", text)
    if not (found := read_phrase("bolts", text.strip(" ,"))) or found.keys() - {
        "number",
        "diameter",
        "class",
        "type",
        "lines",
    }:
        cause = f"'{draft.typed(key)}' cannot be read from '{draft.text(key)}'"
        raise BadValue(cause, "Write it as '4-M20', or give bolt_diameter and bolts_in_line.")
    if re.search(r"(?i)total|in all|altogether", draft.text(key)) and not re.search(
        "(?i)end", draft.text(key)
    ):
        raise BadValue(f"'{draft.text(key)}' could be the bolts of one end, or of both", "Give those of one.")
    if "lines" in found:
        # Lines lie along the load. Columns and upright rows could lie either way.
        if "lines" not in draft.text(key).lower():
            raise BadValue(f"'{draft.text(key)}' could stand along the load or across it", _COUNT)
        draft.put("bolt_lines", draft.told(found["lines"], f"bolt_lines {found['lines']}", key))
    if "diameter" in found:
        draft.put("bolt_diameter", draft.told(found["diameter"], f"bolt_diameter {found['diameter']}", key))
    if "number" in found:
        draft.put(_NUMBER, draft.told(found["number"], _NUMBER, key))
    if lines and not _has_room_for_one_line(draft) and not _is_along_the_load(draft, draft.text(key)):
        cause = f"'{draft.text(key)}' could stand along the load or across it"
        draft.drop(key, _NUMBER)
        raise BadValue(cause, _COUNT)
    if lines:
        draft.put("bolt_lines", draft.told("1", "bolt_lines 1", key))
    if found.keys() & {"class", "type"} or implying("bolts", text):
        draft.keys["class@"] = draft.told("", "class@", key)
        draft.set_aside("class@", "their class counts only in a connection that names this member")
    draft.drop(key)


def _is_along_the_load(draft: Draft, text: str) -> bool:
    """Books call bolts across a plate a row, or a line with a pitch, as often as those along it."""
    return draft.reader.around.has("angles") and "row" not in text.lower()


def _has_room_for_one_line(draft: Draft) -> bool:
    keys = section_of(draft.keys.get("section"))
    is_angle = keys.get("shape") in ("angle", "double_angle")
    return is_angle and has_narrow_legs(str(keys.get("of") or keys.get("name")))


def _whole(draft: Draft, key: str) -> int:
    if not re.fullmatch("[1-9][0-9]{0,2}", draft.text(key)):
        raise BadValue(f"'{draft.typed(key)}' is not a whole number of bolts", "Give it so.")
    return int(draft.text(key))


def bolts_counted(draft: Draft) -> None:
    if _NUMBER in draft:
        number, typed = _whole(draft, _NUMBER), draft.typed(_NUMBER)
        rows, lines = (_whole(draft, key) if key in draft else 0 for key in ("bolts_in_line", "bolt_lines"))
        is_laid_out = rows or lines or number == 1 or _has_room_for_one_line(draft)
        # With a pitch and no gauge, those of a wider leg stand in one line too.
        is_laid_out = is_laid_out or (
            draft.reader.around.has("angles") and "pitch" in draft and not draft.gives("gauge")
        )
        parts = draft.text("connected_by").lower() in ("flanges", "whole") and not draft.reader.around.has(
            "plain flat"
        )
        if not is_laid_out or parts or draft.reader.around.has("several parts") or "holes" in draft:
            draft.drop(_NUMBER)
            raise BadValue(f"'{typed}' could stand in one line or in several", _COUNT)
        lines = lines or (number // rows if rows else 1)
        if not lines or (rows or number // lines) * lines != number:
            raise BadValue(f"{number} bolts do not fill those lines", _COUNT)
        meant = f"bolts_in_line {number // lines}, bolt_lines {lines}"
        draft.keys.setdefault("bolts_in_line", draft.told(str(number // lines), meant, _NUMBER))
        if lines > 1 or draft.gives("tension", "bolt_lines", "forces"):
            draft.keys.setdefault("bolt_lines", draft.told(str(lines), meant, _NUMBER))
        draft.drop(_NUMBER)
    is_one_line = draft.text("bolt_lines") == "1" or not draft.gives("bolt_lines")
    is_free = "gauge" in draft and not draft.gives("heel_gauge", "holes", "staggered")
    if is_free and is_one_line and _has_room_for_one_line(draft):
        draft.move("gauge", "heel_gauge")


def edge_as_end(draft: Draft) -> None:
    """Books give one edge distance for end and sides alike."""
    if "edge_distance" in draft and "bolt_diameter" in draft and not draft.gives("end_distance", "holes"):
        with suppress(BadValue):
            if draft.size("edge_distance") <= detailing("widest edge") * draft.size("bolt_diameter"):
                draft.move("edge_distance", "end_distance", "the end distance, since none is given")


def shorter_weld(draft: Draft) -> None:
    """Of two side welds, the shorter is safe for both shear lag and block shear."""
    if keys := [key for key in ("weld_length@heel", "weld_length@toe") if key in draft]:
        if len(keys) == 1:
            raise BadValue(f"'{draft.typed(keys[0])}' is one of two welds", "Give those at heel and toe.")
        size = min(map(draft.positive, keys))
        draft.put("weld_length", draft.worked_out(size, "mm", "weld_length {}, the shorter", *keys), *keys)


def bolts_of_the_lacing(draft: Draft) -> None:
    """A laced or battened strut has no other bolts, unless those at its end are laid out."""
    is_tied = draft.text("tied_by").endswith(("lacing", "battens")) and "compression" in draft
    others = ("tie_bolt_diameter", "ties_welded", "tension", "bolts_in_line", "pitch", "forces")
    if is_tied and "bolt_diameter" in draft and not draft.gives(*others):
        draft.move("bolt_diameter", "tie_bolt_diameter")


def lacing_from_its_angle(draft: Draft) -> None:
    if "lacing_angle" not in draft or "tie_span" not in draft or draft.gives("tie_spacing"):
        return
    bars = {"single_lacing": 2, "double_lacing": 1}.get(draft.text("tied_by").lower().replace(" ", "_"))
    if bars and (angle := draft.positive("lacing_angle", "deg")) < math.pi / 2:
        spacing = bars * draft.positive("tie_span") / math.tan(angle)
        meant = "the angle to the member's axis, so that tie_spacing is {}"
        draft.put("tie_spacing", draft.worked_out(spacing, "mm", meant, "lacing_angle"), "lacing_angle")
