"""Reads the files of the vocabulary, each when it is first needed."""

from __future__ import annotations

from functools import cache
from typing import Any

import yaml

from is800.resources import data_dir

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# Not μ, which would become the moment Mu.
_GREEK = str.maketrans({"β": "beta", "γ": "gamma", "θ": "theta"})


@cache
def words_file(name: str) -> dict[str, Any]:
    """One file, or all those of a folder as one. Every scalar in it stays text."""
    path = data_dir("clauses") / "words" / name
    found: dict[str, Any] = {}
    for file in sorted(path.glob("*.yaml")) or [path.with_suffix(".yaml")]:
        for key, own in _plain(yaml.compose(file.read_text("utf-8"), Loader=_LOADER)).items():
            found[key] = found[key] | own if key in found else own
    return found


def _plain(node: Any) -> Any:
    """Several times quicker than the library's own constructor, and every run waits for it."""
    if isinstance(node, yaml.MappingNode):
        return {key.value: _plain(value) for key, value in node.value}
    return [_plain(item) for item in node.value] if isinstance(node, yaml.SequenceNode) else node.value


def detailing(name: str) -> float:
    return float(words_file("detailing")[name])


def parted(text: str) -> tuple[str, ...]:
    return tuple(word for part in text.split(",") if (word := part.strip()))


def squeezed(text: str) -> str:
    """For comparing names: letters and digits only, in lower case."""
    return "".join(filter(str.isalnum, text)).lower().translate(_GREEK)
