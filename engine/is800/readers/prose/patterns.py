"""Patterns that are compiled when first used, since a plain table has no prose to search."""

from __future__ import annotations

import re
from typing import cast


class _Lazy:
    def __init__(self, text: str, flags: int) -> None:
        self._source = text, flags

    def __getattr__(self, name: str) -> object:
        found = getattr(re.compile(*self._source), name)
        setattr(self, name, found)
        return found


def lazy(text: str, flags: int = re.IGNORECASE) -> re.Pattern[str]:
    """It has a pattern's methods, but cannot be handed to the functions of `re`."""
    return cast("re.Pattern[str]", _Lazy(text, flags))
