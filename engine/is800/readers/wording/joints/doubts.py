"""Borrowed words that are read safely in most joints, and must be asked about in some."""

from __future__ import annotations

import re
from contextlib import suppress

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Text, to_plain
from is800.language.numbers import parse_measure
from is800.model.words.borrowed import borrowed_in, marks_of
from is800.model.words.data import detailing
from is800.model.words.legs import wider_leg
from is800.model.words.phrases import in_figures
from is800.readers.wording.joints.angles import WHOSE_BOLTS
from is800.readers.wording.joints.names import is_of
from is800.readers.wording.joints.settling import figure


def question_doubts(entry: Map, kind: str) -> None:
    has_sides = kind == "butt" or is_of("splices", kind)
    for key, block in entry.entries.items():
        if isinstance(block, Map) and key.endswith("bolts") and kind not in ("lap", "butt"):
            _question_rows(entry, key, block)
        elif isinstance(block, Map) and key == "welds":
            _question_one_side(block)
            _question_shape(block)
        if isinstance(block, Map) and key.endswith("bolts") and (has_sides or key == "support_bolts"):
            _question_sides(key, block)
    _question_legs(entry)
    _question_upright(entry, kind)
    _question_angles(entry, kind)
    _question_pair(entry)
    _question_site_stress(entry)
    _question_bed(entry.entries.get("bearing_strength"))


def question_plane(entry: Map) -> None:
    """Books measure from the column's face for a plate that laps its flange too."""
    keys = {*entry.entries, *(key for node in entry.entries.values() for key in getattr(node, "entries", ()))}
    if "section" in keys or any("eccentricity" in key for key in keys):
        return
    for word in borrowed_in(entry):
        if word.meant == "group_standoff" and "face" in word.typed.lower():
            cause = f"'{word.typed}' could lie in the plane of the fasteners, or stand out from it"
            cure = (
                "Write standoff if it stands out. In their plane, give the eccentricity from their centroid."
            )
            raise BadValue(cause, cure)


def _typed(node: Node | None) -> str:
    return next((word.typed.lower() for word in marks_of(node)), "") if node else ""


def _question_rows(entry: Map, key: str, bolts: Map) -> None:
    """Books call an upright line of bolts a row, as they do a line along an angle."""
    typed = _typed(bolts.entries.get("lines"))
    rows, lines = (figure(entry, key, name) or 0 for name in ("rows", "lines"))
    if typed and not re.search("col|line|vert|n2", typed) and 2 <= rows < lines:
        cause = f"the {rows:g} rows of {lines:g} bolts could run along the load or across it"
        cure = f"Write 'rows: {lines:g}, lines: {rows:g}' for {lines:g} along it, or else 'lines: {lines:g}'."
        raise BadValue(cause, cure)


def _question_upright(entry: Map, kind: str) -> None:
    """A tie may be drawn lying or standing, so `vertical` does not say which way its bolts run."""
    bolts = entry.entries.get("bolts")
    for word in borrowed_in(bolts) if bolts and is_of("in line", kind) else ():
        if re.search(r"(?i)(vertical|horizontal)[ _](line|rows of)|(each|per)[ _](vert|hor)", word.typed):
            cause = f"'{word.typed}' could run along the load or across it"
            raise BadValue(cause, "Give 'rows' for the bolts along it, and 'lines' for those across it.")


def _question_angles(entry: Map, kind: str) -> None:
    """Two angles share one face only where they stand out from it."""
    plate = entry.entries.get("plate")
    typed = _typed(plate.entries.get("thickness")) if isinstance(plate, Map) else ""
    bolts = entry.entries.get("bolts")
    keys = (*entry.entries, *bolts.entries) if isinstance(bolts, Map) else ()
    if kind == "bracket" and "isa" in typed and not any(key.endswith("standoff") for key in keys):
        cause = "the bracket's angles could share one face, or have one each"
        raise BadValue(cause, "Give one as the 'plate', with its own fasteners and share of the load.")


def _question_pair(entry: Map) -> None:
    """A number of bolts beside our own `gusset_sides`. Rows and lines are always those of one part."""
    side, bolts = entry.entries.get("gusset_sides"), entry.entries.get("bolts")
    if side and bolts and to_plain(side) == "same_side" and not marks_of(side):
        words = " ".join(map(str, borrowed_in(bolts)))
        if re.search(r"'\d+ bolts' as rows", words) and not re.search(r"\b(each|per)[ _](side|angle)", words):
            raise BadValue(*WHOSE_BOLTS)


def _question_site_stress(entry: Map) -> None:
    """Books state the stress for shop work, and then reduce it."""
    for block in (node for node in entry.entries.values() if isinstance(node, Map)):
        made = block.entries.get("fabrication") or entry.entries.get("fabrication")
        is_on_site = isinstance(made, Text) and made.text.lower() in ("site", "field")
        if is_on_site and (typed := _typed(block.entries.get("fillet_stress"))):
            cause = f"'{typed}' could be the stress before it is reduced for a site weld, or after"
            raise BadValue(cause, "Leave it out, or give the reduced stress as fillet_stress.")


def _question_one_side(welds: Map) -> None:
    typed = _typed(welds.entries.get("length"))
    if "other_length" not in welds.entries and re.search(r"heel|(?:l|lw|length)[ _]?1", typed):
        raise BadValue(f"'{typed}' gives only one of the two side welds", "Give the other too, as L2.")


def _question_shape(welds: Map) -> None:
    """Without a pattern, a width is the gap between two upright welds, and no weld itself."""
    typed = " ".join(word.typed for word in marks_of(welds.entries.get("width", welds))).lower()
    if "width" in welds.entries and "pattern" not in welds.entries and re.search("hor|top", typed):
        cause = "the horizontal welds could be joined by one upright weld or by two"
        raise BadValue(cause, "Give the welds' pattern: three_sides for one, or box for two.")


def _question_sides(key: str, bolts: Map) -> None:
    """`8 bolts in 4 rows of 2` may describe the whole cover, or both cleats."""
    name = "lines" if key in ("web_bolts", "support_bolts") else "rows"
    typed, count = _typed(bolts.entries.get(name)), str(to_plain(bolts.entries.get(name, bolts)))
    if (
        re.search(r"\d (?:horizontal )?rows", in_figures(typed))
        and count[-1] in "02468"
        and not re.search("side|leg", typed)
    ):
        cause = f"the bolts of '{typed}' could be those of one side or leg, or of both"
        raise BadValue(cause, "Give those of one, and add 'each side'.")


def _question_legs(entry: Map) -> None:
    """Lines of bolts that cannot stand in one leg are those of both cleats."""
    cleat = entry.entries.get("cleat")
    typed = _typed(cleat.entries.get("thickness")) if isinstance(cleat, Map) else ""
    angle = re.search(r"(?:isa|l) ?\d+ ?x ?\d+", typed)
    lines, gauge = (figure(entry, "support_bolts", key) or 0 for key in ("lines", "gauge"))
    if angle and (leg := wider_leg(angle[0])) and (lines - 1) * gauge >= leg:
        cause = f"{lines:g} lines of bolts at {gauge:g} mm do not fit one leg of {leg} mm"
        raise BadValue(cause, "Under 'support_bolts', give only the bolts of one cleat.")


def _question_bed(stress: Node | None) -> None:
    size = 0.0
    with suppress(BadValue):
        size = parse_measure(stress.text, "MPa") if isinstance(stress, Text) else 0.0
    if (typed := _typed(stress)) and size > detailing("strongest bed"):
        cause = f"'{typed}' of {size:g} MPa could be that of the steel, and not of the concrete"
        raise BadValue(cause, "Give the concrete's, as bearing_strength.")
