"""Numbers that are spelt out, such as `twelve hundred and sixty` or `two and a half`."""

from __future__ import annotations

import re

_UNITS = """one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
    seventeen eighteen nineteen"""
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_COUNTS = {word: float(count) for count, word in enumerate(_UNITS.split(), 1)}
_COUNTS |= {word: 10.0 * count for count, word in enumerate(_TENS.split(), 2)} | {"half": 0.5}
_WORD = rf"(?:{'|'.join(_COUNTS)}|hundred|thousand)\b"
_LINK = r"(?:(?:(?<=hundred)|(?<=thousand)) and | and a (?=half)| point |[ -])"
NUMBER_IN_WORDS = rf"\b(?a:(?:a (?=hundred|thousand|half))?{_WORD}(?:{_LINK}{_WORD}){{0,8}}(?:(?<=half) a)?)"


def value_of(words: str) -> float:
    whole, _, decimals = words.lower().partition(" point ")
    thousands = rest = 0.0
    for word in re.findall("[a-z]+", whole):
        if word == "thousand":
            thousands, rest = 1000 * (rest or 1), 0
        else:
            rest = 100 * (rest or 1) if word == "hundred" else rest + _COUNTS.get(word, 0)
    return thousands + rest + sum(_COUNTS.get(w, 0) / 10**n for n, w in enumerate(decimals.split(), 1))
