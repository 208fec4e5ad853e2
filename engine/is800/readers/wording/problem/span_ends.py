"""A beam's ends, named one at a time: `left_end: fixed` and `right_end: free`."""

from __future__ import annotations

from is800.errors import BadValue
from is800.readers.wording.problem.draft import Draft

_ENDS = ("span@left", "span@right")
_SPANS = {
    ("fixed", "fixed"): "fixed",
    ("fixed", "free"): "cantilever",
    ("fixed", "pinned"): "propped",
    ("pinned", "pinned"): "simple",
}


def span_from_its_ends(draft: Draft) -> None:
    if not (keys := [key for key in _ENDS if key in draft]):
        return
    if len(keys) == 1:
        raise BadValue(f"'{draft.typed(keys[0])}' names one end only", "Give both the left and the right.")
    left, right = (
        text if (text := draft.text(key).lower()) in ("fixed", "free") else "pinned" for key in keys
    )
    if not (span := _SPANS.get((min(left, right), max(left, right)))):
        raise BadValue(f"a beam with ends that are {left} and {right} cannot stand", "Correct them.")
    if left > right and draft.reader.around.has("placed load"):
        cause = f"'{draft.typed(keys[1])}' is the fixed end, from which the loads may or may not be placed"
        raise BadValue(cause, "Make the left end the fixed one, and measure from it.")
    if draft.reader.around.has("span"):
        draft.put("span", draft.told(span, f"span {span}", *keys), *keys)
    else:
        is_cantilever = "yes" if span == "cantilever" else "no"
        if span in ("fixed", "propped") and not draft.gives("sagging_positive"):
            cure = "Take out the ends. List the moments under 'forces:', with sagging_positive: yes."
            raise BadValue("the moment of a beam with a fixed end could be sagging or hogging", cure)
        draft.put("cantilever", draft.told(is_cantilever, f"cantilever {is_cantilever}", *keys), *keys)
