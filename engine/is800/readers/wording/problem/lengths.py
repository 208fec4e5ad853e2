"""Lengths that are given as a share of the member's own: `LLT: 0.7 L`, or a brace at mid-height."""

from __future__ import annotations

from dataclasses import replace

from is800.errors import BadValue
from is800.language.nodes import Node
from is800.model.words.borrowed import marked, marks_of
from is800.readers.wording.problem.draft import Draft
from is800.readers.wording.values import SHARES_OF_LENGTH, share_of_length

_BENT, _BRACES = "KLz@bent", "KLy@parts"
_SEVERAL_LENGTHS = ("spans", "overhang_start", "overhang_end")
_HELD_ENDS = ("pinned_pinned", "fixed_pinned", "fixed_fixed")


def as_shares_of_the_length(draft: Draft) -> None:
    """L is the member's length, and is asked about where it could be another."""
    for key in list(draft.keys):
        name = draft.reader.book.name_for(key) or key
        if name not in (*SHARES_OF_LENGTH, _BENT) or not (share := share_of_length(draft.text(key))):
            continue
        node, typed, text = draft.keys[key], draft.typed(key), draft.text(key)
        # A length that is refused here is not refused again for its unit.
        draft.drop(key)
        cure = f"Give '{typed}' in metres."
        if "length" not in draft or draft.gives(*_SEVERAL_LENGTHS):
            raise BadValue(f"'{typed}' of {text} needs the member's one length beside it", cure)
        if name == "LLT" and draft.gives("restraint_spacing", "bottom_restraint_spacing"):
            raise BadValue(
                f"'{typed}' of {text} could be a share of the span, or of a part between restraints", cure
            )
        size = share * draft.positive("length")
        draft.keys[key] = node
        draft.keys[key] = _with_its_marks(draft.worked_out(size, "mm", "{}", key), node, text)
        if name == _BENT:
            draft.reader.aside.append(marks_of(draft.keys[key])[-1])


def _with_its_marks(new: Node, old: Node, text: str) -> Node:
    """Whatever put the word in doubt still does."""
    return marked(replace(new, place=old.place), replace(marks_of(new)[0], typed=text))


def braced_about_the_minor_axis(draft: Draft) -> None:
    """Each part is taken as pinned, which is safe where the column's ends cannot sway."""
    if _BRACES not in draft:
        return
    typed, cure = draft.typed(_BRACES), "Take it out, and give KLy."
    if "length" not in draft:
        raise BadValue(f"'{typed}' needs the column's length beside it", cure)
    ends = draft.reader.book.quantities["ends_y"].read(draft.text("ends_y")) if "ends_y" in draft else ""
    is_held = ends in _HELD_ENDS or not draft.gives("ends_y")
    if not is_held or draft.gives("KLy", "Ky_length", "sway_y", "beta1_y", "cantilever"):
        raise BadValue(f"'{typed}' may not be all that sets the length about that axis", cure)
    size = draft.positive("length") / int(draft.text(_BRACES))
    meant = "KLy {}, with each part pinned"
    draft.put("KLy", draft.worked_out(size, "mm", meant, _BRACES), _BRACES, "ends_y")
