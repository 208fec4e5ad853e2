"""The words that a sheet shows outside its cells' values, as every format of workbook codes them."""

from __future__ import annotations

import re
from collections.abc import Iterable

from is800.readers.cells import words
from is800.readers.prose.gist import said_in_name

# A font, a colour, a size, or a field such as the page number.
_CODE = re.compile(r'&(?:"[^"]*"|K[0-9A-F+-]{6}|[0-9]+|[A-Z]|\[\w+\])')
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
# What Excel puts before a comment: its author, or a paragraph for older versions.
_PREAMBLE = re.compile(r"\A(?:\[Threaded comment\].*?Comment:|[A-Za-z. ]{1,40}:\r?\n)", re.DOTALL)


def margin_lines(kind: str, coded: str) -> list[tuple[str, str]]:
    """The lines of one of Excel's page headers or footers."""
    parts = re.split(r"&[LCR]|\n", coded.replace("&&", "and"))
    return [(f"page {kind}", _CODE.sub("", part)) for part in parts]


def tidied(texts: Iterable[tuple[str, str]]) -> list[tuple[str, str]]:
    return list(dict.fromkeys((kind, words(text)) for kind, text in texts if words(text)))


def comment_text(text: str) -> str:
    """A first line that ends in a colon is its author's name, unless it says more than a name does."""
    first = _PREAMBLE.match(text)
    is_said = first and not text.startswith("[") and said_in_name(first[0].strip(":\r\n"))
    return words(text[first.end() :] if first and not is_said else text)


def suffix_of(code: str) -> str:
    """The words that a number format shows beside every figure, as `0.0 "t-m"` does."""
    # Words that change with the sign, such as T and C, are not a unit.
    texts = {"".join(map("".join, _LITERAL.findall(sign))).strip(" ()-") for sign in code.split(";")[:2]}
    return texts.pop() if len(texts) == 1 else ""
