"""One value in other words or another unit, as the keys and values that it stands for."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Text, to_plain
from is800.model.sections import find_section
from is800.model.words.borrowed import Borrowed, marked
from is800.model.words.data import parted, squeezed, words_file
from is800.model.words.keys import Meaning, senses
from is800.model.words.phrases import doubt_in, given_by, pattern, phrases, read_phrase
from is800.model.words.sections import section_keys
from is800.model.words.units import figure_and_unit, kind_of, unit_for, with_exponent
from is800.rulebook import Rule

_SENSED = re.compile(r"(.*[0-9].*?)(?:\s*\(\s*([A-Za-z]+)\.?\s*\)|(?<=[A-Za-z])\s+([A-Za-z]+)\.?)\s*")
_QUALIFIED = re.compile(r"([-+]?[0-9].*?) \(?((?:un)?factored|ultimate|service|working)\)?", re.IGNORECASE)
_NAMES_A_KIND = ("type", "kind", "membertype", "memberkind")
_NAMES_A_SECTION = "section|^(size|profile|designation|member|angle|beam|column|joist|rsj|stanchion)$"
# Lengths that may be typed as a share of the member's own.
SHARES_OF_LENGTH = (
    "LLT",
    "KLz",
    "KLy",
    "KLv",
    "strut_length",
    "restraint_spacing",
    "bottom_restraint_spacing",
)


def spelt(keys: Mapping[str, str]) -> str:
    if len(keys) == 1 and not (value := next(iter(keys.values())))[0].isdigit():
        return value
    return ", ".join(f"{key} {value}" for key, value in keys.items())


def nodes_for(keys: Mapping[str, str], typed: Text, of: str = "") -> dict[str, Node]:
    """`of` is the key whose phrase it is."""
    word = Borrowed(typed.text.strip(), spelt(keys), typed.place, "", *doubt_in(of, typed.text))
    return {key: marked(Text(value, typed.place), word) for key, value in keys.items()}


def reads(rule: Rule, text: str) -> bool:
    with suppress(BadValue):
        rule.read(text)
        return True
    return False


def in_other_words(rule: Rule, text: str) -> Mapping[str, str]:
    """The keys that a value stands for; none if the rule reads it as it is, or nothing can."""
    if rule.name not in phrases() or reads(rule, text):
        return {}
    return {rule.name if key == "=" else key: value for key, value in read_phrase(rule.name, text).items()}


def share_of_length(text: str) -> float:
    """0.7 for `0.7 L`, and 0.5 for `span/2`. Any other text gives 0."""
    said = read_phrase("share", text) if not text.rstrip().endswith("m") else {}
    return float(said.get("times", 1)) / float(said.get("over", 1)) if said else 0


def with_our_unit(node: Text, like: str) -> Text:
    if (text := with_exponent(node.text)) != node.text:
        node = replace(node, text=text)
    figure, typed = figure_and_unit(node.text) or ("", "")
    unit = unit_for(typed, like) if typed and like else None
    if unit in (None, typed):
        return node
    return marked(Text(f"{figure} {unit}", node.place), Borrowed(typed, str(unit), node.place))


def without_sense(node: Node) -> tuple[Node, str]:
    """`500 kN (C)` as 500 kN and compression. A lone T after the figure is its unit."""
    match = _SENSED.fullmatch(node.text) if isinstance(node, Text) and len(node.text) < 80 else None
    sense = senses().get((match[2] or match[3]).lower(), "") if match else ""
    if not match or not sense or (match[2] in ("T", "t") and not match[1].rstrip()[-1].isalpha()):
        return node, ""
    return Text(match[1], node.place), sense


def with_level_in_name(key: str, node: Text) -> tuple[str, Text]:
    """`udl: 25 kN/m (factored)` is `factored udl`."""
    said = _QUALIFIED.fullmatch(node.text) if len(node.text) < 100 else None
    return (f"{said[2]} {key}", Text(said[1], node.place)) if said else (key, node)


def bare_figures(entry: Node) -> Node:
    """As a neighbour, `load: 500 kN (C)` is a force, and so no load on a span."""
    if not isinstance(entry, Map):
        return entry
    return replace(entry, entries={key: without_sense(node)[0] for key, node in entry.entries.items()})


def senses_in(entries: Sequence[Node]) -> Iterator[str]:
    """Those that are written after the figures."""
    nodes = (node for entry in entries for node in getattr(entry, "entries", {}).values())
    return (
        sense
        for bare, sense in map(without_sense, nodes)
        if sense and kind_of(str(to_plain(bare))) == "force"
    )


def filled(meaning: Meaning, texts: Sequence[str]) -> Meaning:
    """With the brackets of its pattern put in for {1} and {2}."""
    if not (match := meaning.like and re.fullmatch(meaning.like, texts[0], re.IGNORECASE)):
        return meaning
    found = given_by({"gives": {"": meaning.gives, **meaning.also}}, match, texts[0])
    return replace(meaning, gives=found.pop("", ""), also=found)


def section_of(node: Node | None) -> Mapping[str, object]:
    """The keys of a section as it was typed, with its shape where that is plain."""
    typed = to_plain(node) if node else {}
    keys = {key.lower(): each for key, each in typed.items()} if isinstance(typed, dict) else {"name": typed}
    if "name" in keys and "shape" not in keys:
        with suppress(BadValue):
            keys.update(section_keys(str(keys["name"])))
            if "shape" not in keys:
                keys["shape"] = find_section(str(keys["name"])).shape
    return keys


def made_of(entries: Sequence[Node]) -> Iterator[str]:
    """The shape of the first entry that names a section, and the way that its parts face."""
    for entry in entries:
        for key, node in getattr(entry, "entries", {}).items():
            is_named = re.search(_NAMES_A_SECTION, key, re.I)
            if is_named and {"shape", "type"} & (keys := section_of(node)).keys():
                yield from (str(keys[name]) for name in ("shape", "type", "facing") if name in keys)
                return


def kinds_of(entries: Sequence[Node]) -> Iterator[str]:
    """A `double angle strut` is a strut, and a `tie member` a tie."""
    for entry in entries:
        for key, node in getattr(entry, "entries", {}).items():
            if isinstance(node, Text) and squeezed(key) in _NAMES_A_KIND:
                yield from re.findall(r"(?i)[ _-]([a-z]+)$", name := node.text.strip()[:80])
                yield from re.findall(r"(?i)([a-z]+)[ _-]member$", name)


def described_section(name: Text) -> Map | None:
    """The keys of a section whose name is in no catalogue."""
    if not (keys := section_keys(name.text)):
        return None
    word = Borrowed(name.text.strip(), keys.get("name") or spelt(keys), name.place)
    turned = words_file("sections")["principal axes"]
    if pattern(turned["match"]).match(name.text.strip()):
        word = replace(word, without=parted(turned["without"]), ask=turned["ask"])
    return marked(Map({key: Text(value, name.place) for key, value in keys.items()}, name.place), word)
