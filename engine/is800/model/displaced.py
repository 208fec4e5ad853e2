"""Keeps sight of what is lost when one set of keys is laid over another."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Seq, Text, to_plain
from is800.model.entry import Entry, Replaced, Unused
from is800.model.load_factors import load_type
from is800.model.member import Member
from is800.rulebook import Rulebook

_BLOCKS = ("loads", "roof", "crane")
_FREE_END = {"cantilever": True, "span": "cantilever"}
_ENDS = ("ends_z", "ends_y")


@dataclass(frozen=True, slots=True)
class _Block(Map):
    """A block that took the place of another, with the keys of that one which it lacks."""

    lost: tuple[tuple[str, Node], ...] = ()


@dataclass(frozen=True, slots=True)
class _List(Seq):
    """The same, for a list of loads or forces."""

    lost: tuple[tuple[str, Node], ...] = ()


@dataclass(frozen=True, slots=True)
class _MemberName(Text):
    """A joint's `member`, with the keys by which the defaults load the joint, and all that they give it."""

    defaulted: tuple[str, ...] = ()
    defaults: tuple[tuple[str, Node], ...] = field(default=(), compare=False)


def with_lost_keys(own: Map, beneath: Map, parts_of_joints: Collection[str] = ()) -> Map:
    """`own`, with each block or list that displaces a fuller one of `beneath` marked."""
    marked: dict[str, Node] = {}
    for key, block in own.entries.items():
        if not isinstance(block, Text) and (word := key.lower()) in (*_BLOCKS, "forces", *parts_of_joints):
            old = next((node for name, node in beneath.entries.items() if name.lower() == word), None)
            if old is None:
                continue
            stated = {_plain(name) for name, _ in _parts(word, block)}
            parts = (*_parts(word, old), *_lost(old))
            if word == "loads":
                stated |= {_plain(name) for name, _ in _particular_loads(block, every_point=True)}
                kept = (each for each in _particular_loads(old) if _plain(each[0].split(".")[0]) in stated)
                parts += tuple(kept)
            if lost := tuple(each for each in parts if _plain(each[0]) not in stated):
                marked[key] = (
                    _Block(block.entries, block.place, block.key_places, lost)
                    if isinstance(block, Map)
                    else _List(block.items, block.place, lost)
                )
    return Map(own.entries | marked, own.place, own.key_places) if marked else own


def _parts(key: str, block: Node) -> list[tuple[str, Node]]:
    """Forces go by their case, loads by their type, and anything else by its key."""
    label = {"forces": "case", "loads": "type"}.get(key, "")
    if isinstance(block, Map) and key != "forces" and not _label(block, label):
        return list(block.entries.items())
    items = block.items if isinstance(block, Seq) else (block,)
    return [(_label(item, label), item) for item in items if isinstance(item, Map)]


def _particular_loads(block: Node, every_point: bool = False) -> Iterator[tuple[str, Node]]:
    """A load with a name of its own, or at a point, is not restated by just any other of its type."""
    for kind, part in _parts("loads", block):
        for item in part.items if isinstance(part, Seq) else (part,):
            if isinstance(item, Map):
                case = _label(item, "case")
                if is_named := bool(case) and _plain(case) != _plain(kind):
                    yield f"{_plain(kind)}.{case}", item
                if _label(item, "point") and (every_point or not is_named):
                    yield f"{_plain(kind)}.point", item


def _label(item: Map, label: str) -> str:
    node = next((node for key, node in item.entries.items() if key.lower() == label), None)
    return node.text if isinstance(node, Text) else ""


def _lost(block: Node) -> tuple[tuple[str, Node], ...]:
    return block.lost if isinstance(block, _Block | _List) else ()


def _plain(key: str) -> str:
    with suppress(BadValue):
        return load_type(key)
    return "_".join(key.lower().split())


def _unused_part(key: str, name: str, node: Node, blocks: bool = False) -> Unused:
    reason = f"another '{key}' takes the place of that whole block; repeat it there if it applies"
    cure = ", or else take it out" * blocks
    return Unused(f"{key}.{name}".rstrip("."), node.place, reason + cure, blocks)


def stop_lost_actions(entries: Sequence[Entry]) -> None:
    """A type of load or a case that was displaced from every entry which had it has been checked nowhere."""
    blocks = [
        (entry, key, block)
        for entry in entries
        for key, block in entry.data.entries.items()
        if key.lower() in ("loads", "forces")
    ]
    if not any(_lost(block) for _, _, block in blocks):
        return
    held = {id(node) for _, key, block in blocks for _, node in _parts(key.lower(), block)}
    held |= {id(node) for _, _, block in blocks for _, node in _particular_loads(block)}
    for entry, key, block in blocks:
        lost = {name: node for name, node in reversed(_lost(block)) if id(node) not in held}
        entry.not_used += tuple(_unused_part(key, *each, blocks=True) for each in reversed(lost.items()))


def list_lost_keys(member: Member) -> None:
    """Forces are each entry's own, so default ones that it does without are no news."""
    for key, block in member.entry.data.entries.items():
        for name, node in _lost(block) if key.lower() != "forces" else ():
            unused = _unused_part(key, name, node)
            is_told = any(each.key == unused.key for each in member.not_used)
            if not is_told and member.book.name_for(name) not in {given.name for given in member.given}:
                member.not_used.append(unused)


def with_replaced_noted(before: Entry, after: Entry, by: Map, usual: Collection[int] = ()) -> Entry:
    """`usual` has the ids of the values that are there to be replaced, such as defaults."""
    gone = {
        key: old
        for key, old in before.data.entries.items()
        if id(old) not in usual and after.data.entries.get(key) is not old
    }
    lost = (Replaced(key, old, by) for key, old in gone.items() if isinstance(old, Text))
    blocks = (
        Unused(key, old.place, f"the '{key}' at {by.place} takes its place")
        for key, old in gone.items()
        if key.lower() in ("forces", "loads")
        and key in by.entries
        and to_plain(old) != to_plain(by.entries[key])
        if not _lost(after.data.entries.get(key, old))
    )
    # What gave way to a value that is now replaced in its turn gives way to the new one.
    earlier = (
        replace(each, by=by) if each.key in by.entries and each.key in each.by.entries else each
        for each in before.replaced
    )
    return replace(after, replaced=(*earlier, *lost), not_used=(*after.not_used, *blocks))


def displaced_defaults(name: str, node: Node, book: Rulebook) -> tuple[str, ...]:
    """To call a member a cantilever is to give its end conditions."""
    if name in _FREE_END and isinstance(node, Text):
        with suppress(BadValue):
            if book.rules[name].read(node.text) == _FREE_END[name]:
                return tuple(
                    each for ends in _ENDS if ends in book.rules for each in book.rules[ends].displaces
                )
    return tuple(book.rules[name].displaces)


def without_held_ends(data: Map, defaults: Map, book: Rulebook) -> Map:
    """A cantilever takes no default effective length, which was meant for members held at both ends."""
    lost = {
        other
        for name in _FREE_END.keys() & data.entries.keys() & book.rules.keys()
        if data.entries[name] is not defaults.entries.get(name)
        for other in displaced_defaults(name, data.entries[name], book)
    }
    usual = (key for key, node in defaults.entries.items() if data.entries.get(key) is node)
    return data.without(*(key for key in usual if book.name_for(key) in lost)) if lost else data


def note_displaced_defaults(entries: Sequence[Entry], defaults: Map, book: Rulebook) -> None:
    """A default that no entry takes, because each has another key in its place, as a grade is for `fy`."""
    unheld = {key: node for key, node in defaults.entries.items() if isinstance(node, Text)}
    for entry in entries if unheld else ():
        unheld = {key: node for key, node in unheld.items() if entry.data.entries.get(key) is not node}
    for entry in entries if unheld else ():
        own = {name: node for key, node in entry.data.entries.items() if (name := book.name_for(key))}
        lost = {book.name_for(key): (key, old) for key, old in unheld.items()}
        for name, node in own.items():
            by = Map({}, node.place)
            displaced = (
                each for each in displaced_defaults(name, node, book) if each in lost and each not in own
            )
            entry.replaced += tuple(Replaced(*lost.pop(each), by) for each in displaced)


def replaced_values(member: Member) -> Iterator[Replaced]:
    """Without those that were only repeated, or in which a program gave the member's own length."""
    for each in member.entry.replaced:
        if each.key == "section" and isinstance(new := each.by.entries.get("section"), Text):
            yield from (
                [each] if _plain(new.text).replace("_", "") != _plain(each.old.text).replace("_", "") else []
            )
        if not (name := member.book.name_for(each.key)) or name not in member.book.quantities:
            continue
        rule = member.book.quantities[name]
        try:
            old = rule.read(each.old.text)
        except BadValue:
            old = each.old.text
        is_plain = member.entry.imported and name != "length" and old == member.values.get("length")
        if not is_plain and old != member.values.get(name) and not _is_restated(each, member):
            yield each


def _is_restated(lost: Replaced, member: Member) -> bool:
    """Whether it is a yield stress that the new grade has in its name, or the ultimate stress beside that."""
    stresses = {each.key: each.old.text for each in member.entry.replaced if each.by is lost.by}
    if lost.key not in ("fy", "fu") or lost.key in member.values or "fy" not in stresses:
        return False
    return stresses["fy"].partition(" ")[0].partition(".")[0] in str(member.values.get("steel"))


def with_default_forces_marked(data: Map, own: Collection[str], book: Rulebook) -> Map:
    """`own` has the keys that are not defaults."""
    for key, node in data.entries.items():
        if key.lower() == "member" and isinstance(node, Text):
            loading = tuple(_loading(data, book))
            loading = () if any(each in own for each in loading) else loading
            if defaults := tuple(each for each in data.entries.items() if each[0] not in own):
                if isinstance(node, _MemberName):
                    loading, defaults = loading or node.defaulted, defaults + node.defaults
                name = _MemberName(node.text, node.place, loading, defaults)
                return Map(data.entries | {key: name}, data.place, data.key_places)
    return data


def _loading(data: Map, book: Rulebook) -> list[str]:
    return [
        key
        for key in data.entries
        if key.lower() in ("forces", *_BLOCKS) or book.name_for(key) in book.forces
    ]


def left_to_defaults(joint: Entry, book: Rulebook) -> set[str]:
    """The quantities that a joint on a member has only from the defaults."""
    held = joint.data.entries
    marks = (node.defaults for node in held.values() if isinstance(node, _MemberName))
    return {book.name_for(key) or key for each in marks for key, node in each if held.get(key) is node}


def forces_hidden_by_defaults(joint: Entry, member: Entry, book: Rulebook) -> Unused | None:
    """Default forces must not stand in for those of the member that a joint names."""
    for node in joint.data.entries.values():
        if (
            isinstance(node, _MemberName)
            and node.defaulted
            and joint.changed.isdisjoint(("forces", "loads", *book.forces))
        ):
            theirs = {id(member.data.entries[key]) for key in _loading(member.data, book)}
            ours = {id(joint.data.entries[key]) for key in _loading(joint.data, book)}
            if member.rows is not None or not theirs <= ours:
                reason = (
                    f"the joint takes the default '{node.defaulted[0]}' in its place; "
                    "move that default to the entries that it is meant for"
                )
                return Unused(f"the load on member {member.id}", member.data.place, reason, blocks=True)
    return None
