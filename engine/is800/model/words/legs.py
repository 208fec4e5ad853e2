"""The legs of an angle, from its name as it was typed."""

from __future__ import annotations

import re

from is800.model.words.data import detailing

# A leg has two figures or three, so the 2 of `2 x ISA 75x75x6` is none.
_LEGS = re.compile(r"(?<![0-9.])([0-9]{2,3}) ?[x×* ] ?([0-9]{2,3})(?![0-9])", re.IGNORECASE)


def legs_of(angle: str) -> list[int]:
    """In mm, the shorter first."""
    legs = _LEGS.search(angle)
    return sorted(map(int, legs.groups())) if legs else []


def wider_leg(angle: str) -> int | None:
    return max(legs_of(angle), default=None)


def has_narrow_legs(angle: str) -> bool:
    """Whether neither leg has room for more than one line of bolts."""
    leg = wider_leg(angle)
    return leg is not None and leg <= detailing("narrow leg")
