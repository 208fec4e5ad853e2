"""A what-if, in an engineer's own words."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from is800.errors import Problem
from is800.language.nodes import Map, Node
from is800.model.entry import Entry
from is800.model.overrides import changed
from is800.model.part_keys import with_changes
from is800.model.words.borrowed import marked, marks_of
from is800.readers.wording import scopes
from is800.readers.wording.entries import Translator
from is800.readers.wording.implied import with_implied
from is800.readers.wording.restating import restated
from is800.rulebook import Rulebook

_PARTS = ("bolts", "welds", "plate", "anchors")


def with_worded_changes(
    entries: Sequence[Entry], changes: Map, book: Rulebook, subject: str, problems: list[Problem]
) -> list[Entry]:
    """Words are settled entry by entry, since one may mean KLy on a column and LLT on a beam."""
    dotted = [key for key in changes.entries if "." in key.strip(".") and not key.startswith("section.")]
    plain = changes.without(*(key for key in dotted if _block_of(key, book)))
    joints = [entry.data for entry in entries if entry.subject == "connection"]
    if joints:
        # A check of members alone does without this.
        from is800.readers.wording.joints.runs import doubtful_changes

        problems += [fault.at(changes.place) for fault in doubtful_changes(changes)]
    of_joints = Translator(book, problems, (changes, *joints), [("subject", "connection")])
    inner = _flat(changes.without(*plain.entries), of_joints).entries
    known: dict[tuple[str, ...], dict[str, Node]] = {}
    found, shared = [], None
    for stated in entries:
        entry, left = restated(stated, plain, book, problems, bool(joints))
        if (own := shared) is None or left is not plain:
            columns = entry.rows.columns if entry.rows is not None else {}
            more = [(name, "") for name, column in columns.items() if np.nan_to_num(column).any()]
            words = Translator(book, problems, (changes, entry.data), [*more, ("subject", entry.subject)])
            own = _flat(left, words).entries
            inner |= {key: own.pop(key) for key in list(own) if _is_inner(key, book)}
            own = known.setdefault(tuple(own), own)
            shared = None if words.around.were_asked or left is not plain else own
        found.append(changed(entry, own, book, changes.place) if own else entry)
    return with_changes(found, Map(inner, changes.place), book, subject)


def settled_changes(changes: Map, book: Rulebook) -> Map:
    """Those whose words need no entry to settle them. Any fault is told when they are made."""
    return _flat(changes, Translator(book, [], (changes,), [("subject", "member")]))


def _block_of(key: str, book: Rulebook) -> str:
    """The block that a key such as `bolts.size` reaches into. `B.M.` has none."""
    block, _, rest = key.partition(".")
    return block if rest and scopes.is_block(block, book) else ""


def _is_inner(key: str, book: Rulebook) -> bool:
    return bool(_block_of(key, book)) and (not key.startswith("section.") or key.startswith("section.of"))


def _flat(changes: Map, words: Translator) -> Map:
    """A key such as `bolts.size` is read in its block, and stays one key."""
    parts: dict[str, dict[str, Node]] = {}
    plain: dict[str, Node] = {}
    for key, node in changes.entries.items():
        if block := _block_of(key, words.book):
            parts.setdefault(block, {})[key.partition(".")[2]] = node
        else:
            plain[key] = node
    found = _read(Map(plain, changes.place), words)
    nested = Map({block: Map(keys, changes.place) for block, keys in parts.items()}, changes.place)
    blocks = _read(nested, words)
    if not any(isinstance(node, Map) for node in plain.values()):
        # `bolts=M24` changes their size, and leaves the rest of the block.
        named = [key for key in found if scopes.inner_scope("entry", key) in _PARTS]
        blocks |= {key: found.pop(key) for key in named if isinstance(found[key], Map) and key not in blocks}
    for block, inner in blocks.items():
        implied = [word for word in marks_of(inner) if word.implies]
        for key, node in getattr(inner, "entries", {}).items():
            found[f"{block}.{key}"] = marked(node, *implied) if implied else node
    return Map(found, changes.place)


def _read(changes: Map, words: Translator) -> dict[str, Node]:
    return dict(with_implied(words.mapping(changes, "entry"), words.book).entries)
