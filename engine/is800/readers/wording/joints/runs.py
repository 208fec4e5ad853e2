"""A problem's "length of weld" may be that of each run, or the sum of them all."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Text, to_plain
from is800.model.words.borrowed import marks_of
from is800.readers.wording.joints.names import size_named, words_of
from is800.readers.wording.joints.settling import figure, is_laid_twice

_OURS = ("length", "weld_length")
_ONE_RUN = r"run|each (?:\w+ )?(?:weld|fillet)|total|heel|depth|deep|height|vertical"
_ONE_RUN += r"|(?:^|; )2 ?(?:x|no)|(?:l|lw|length) ?1"
_ONE_SIDE = r"(?:each|per|either) side|(?<!three )(?<!3 )(?:side|longitudinal)(?!\w* welds)"


def question_lengths(
    entry: Map, kind: str, typed: Map, defaults: Sequence[Node], beneath: Collection[str]
) -> None:
    """`typed` is the entry before it was read. Our own key, with our own block, is one run's length."""
    ours = {key.lower() for key, node in typed.entries.items() if isinstance(node, Map)} | {*beneath}
    shared = [each for each in defaults if isinstance(each, Map)]
    for key, welds in _blocks(entry, shared).items():
        own = [*_lengths(welds, True), *_lengths(entry)]
        found = own or [length for each in shared for length in _lengths(each)]
        if not found or _is_one_run(entry, kind, key, welds):
            continue
        name, node = found[0]
        names = [name, *(word.typed for word in marks_of(node))]
        said = "; ".join(each for each in names if "_".join(each.lower().split()) not in _OURS)
        is_laid_out = "pattern" in welds.entries and {*names} <= {*_OURS}
        if not said and (key in ours or not own or is_laid_out):
            continue
        said = said.lower().replace("_", " ")
        # Where there are two covers or two angles, a side may be the joint's or the gusset's.
        if re.search(_ONE_RUN, said) or (re.search(_ONE_SIDE, said) and not is_laid_twice(entry, kind)):
            continue
        is_plain = any(words_of(each) in (("weld",), ("weld", "size")) for each in typed.entries)
        stem, size = "weld" if is_plain else key.removesuffix("s"), node.text.strip()
        cause = f"a weld's length of {size} could be that of each run, or the total of all the runs"
        total = f"write 'total_weld_length: {size}'" if kind == "lap" else "give one run's share there"
        raise BadValue(cause, f"For each, write '{stem}_length_each_run: {size}'. For the total, {total}.")


def doubtful_changes(changes: Map) -> Iterator[BadValue]:
    """After `--set`, only our own key says which is meant."""
    for key, node in _lengths(changes):
        if set(words_of(key)) - {"effective"} == {"weld", "length"} and not re.match(
            r"(?i)welds?[ _.]length$", key
        ):
            cause = f"'{key}' could be that of each run, or the total of all the runs"
            yield BadValue(cause, f"Set that of one run, as in 'welds.length={node.text}'.")


def _blocks(entry: Map, defaults: Sequence[Map]) -> dict[str, Map]:
    """The defaults are still as they were typed."""
    return {
        f"{key.removesuffix('s')}s": node
        for each in (*reversed(defaults), entry)
        for key, node in each.entries.items()
        if key.endswith(("weld", "welds")) and isinstance(node, Map)
    }


def _lengths(block: Map, is_of_welds: bool = False) -> Iterator[tuple[str, Text]]:
    """Outside the welds' own block, a plain `length` is something else."""
    for key, node in block.entries.items():
        words = ("weld", "length") if key.lower() == "lw" else words_of(key)
        rest = tuple(word for word in words if word != "weld")
        if (
            isinstance(node, Text)
            and (is_of_welds or rest != words)
            and size_named("welds", rest) == "length"
        ):
            yield key, node


def _is_one_run(entry: Map, kind: str, key: str, welds: Map) -> bool:
    """There is only one, or the other sizes show that one is meant."""
    given = {name: str(to_plain(node)) for name, node in (entry.entries | welds.entries).items()}
    if welds.entries.keys() & {"other_length", "lines", "count"}:
        return True
    if given.get("pattern") in ("line", "across", "section", "round") or kind.endswith("base"):
        return True
    if re.search("butt|slot|plug", given.get("type") or given.get("weld_type", "")):
        return True
    length, size = figure(entry, key, "length"), figure(entry, key, "size")
    depth = figure(entry, "plate", "depth") or (kind == "bracket" and figure(entry, "plate", "width"))
    is_upright = kind in ("bracket", "group", "fin_plate", "header_plate")
    return bool(is_upright and length and depth and depth - 2 * (size or 0) <= length <= depth)
