"""Whether a text says that a beam is fixed or continuous, so that it may hog."""

from __future__ import annotations

import re

from is800.readers.prose.names import is_plain
from is800.readers.prose.patterns import lazy
from is800.readers.prose.phrases import Claim, Topic

BUILT_IN = Claim(Topic.HELD, ("built in",))
_BEAM = r"(?:beam|girder|joist|purlin|rafter|member|span|end|support)s?\b"
# Before any other noun the word describes that, as in `continuous weld`.
_FIXITY = lazy(
    rf"\b(?:fixed|continuous|built[- ]in|encastr[eé])\b(?=\W*$|\W+(?:(?:[\w-]+ )?{_BEAM}|(?:at|over|across|"
    r"through|into|both|fixed|pinned|hinged)\b))(?! \w+ (?:the )?(?:(?:top(?! of)|bottom|flange)\b|.*c/c))"
    r"(?! (?:lateral|flange))"
)
_OTHER_THING = lazy(
    r"\b(?:deck|slab|floor|grating|sheet|cladding|plate|handrail|ladder|stud|weld|restraint|brac|lateral|col)"
)
_NO_THINGS = lazy(r"\b(?:\w+(?:ed|ly)|taken|flanges?|one|two|three|[LR]HS)\b")
_DENIED = lazy(r"\b(?:not|non|no)\W+$")
_OF_THE_BEAM = lazy(rf"(?<!lateral )\b{_BEAM}")


def fixity_in(text: str) -> list[Claim]:
    return [BUILT_IN] * any(map(_is_of_the_beam, re.split(r"[,;(]|\. ", text[:2000])))


def _is_of_the_beam(clause: str) -> bool:
    subjects = (clause[: found.start()] for found in _FIXITY.finditer(clause))
    return any(
        _OF_THE_BEAM.search(each) or (is_plain(_NO_THINGS.sub("", each)) and not _OTHER_THING.search(each))
        for each in subjects
        if not _DENIED.search(each)
    )
