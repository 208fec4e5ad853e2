"""Names of forces that the kind of joint settles: `P` presses on a base, and hangs from a bracket."""

from __future__ import annotations

from collections.abc import Collection

from is800.language.nodes import Map, Node, Seq, Text
from is800.model.words.borrowed import Borrowed, marked, marks_of
from is800.model.words.data import parted, words_file
from is800.model.words.keys import Vocabulary
from is800.model.words.units import kind_of
from is800.readers.wording.joints.filling import is_an_action
from is800.readers.wording.joints.names import groups_for, words_of
from is800.readers.wording.values import with_level_in_name, without_sense

_AXIAL = ("tension", "compression")
_IDLE = ("load", "service", "working", "unfactored", "due", "to", "from")


def with_forces_named(entry: Map, kind: str, words: Vocabulary, has_convention: bool) -> Map:
    def named(row: Map) -> Map:
        for typed, node in row.entries.items():
            if not isinstance(node, Text) or typed in words.book.forces or without_sense(node)[1]:
                continue
            key, node = with_level_in_name(typed, node)
            if kind_of(node.text) not in ("force", "moment"):
                continue
            name, level = _meaning(key, node.text.strip(), kind)
            level = level or getattr(words.find("row", key), "level", "")
            if name == "either" and row is entry and not has_convention and _is_alone(typed, entry, words):
                return _either_way(entry.without(typed), key, node, level)
            if name in ("", "either") or (has_convention and name in _AXIAL):
                continue
            if name[0] == "-":
                name, node = name[1:], Text(f"-{node.text.strip()}", node.place)
            if name not in row.entries:
                own = marked(node, Borrowed(key, name, node.place, level))
                row = row.without(typed).merged(Map({name: own}, row.place))
        return row

    if isinstance(rows := entry.entries.get("forces"), Seq):
        items = tuple(named(row) if isinstance(row, Map) else row for row in rows.items)
        if any(new is not old for new, old in zip(items, rows.items, strict=True)):
            entry = entry.merged(Map({"forces": Seq(items, rows.place)}, entry.place, entry.key_places))
    # Beside rows, a force of ours would give way to theirs, and this one must not be lost.
    return entry if entry.entries.keys() & {"forces", "member"} else named(_by_type(entry, kind))


def _by_type(entry: Map, kind: str) -> Map:
    """`DL` and `LL` act as a plain `load` does on this kind of joint."""
    loads: dict[str, Node] = {}
    types = {
        words_of(name): own for own, names in words_file("parts")["types"].items() for name in parted(names)
    }
    for key, node in entry.entries.items():
        said = [word for word in words_of(key) if word not in _IDLE]
        own = [types[word,] for word in said if (word,) in types]
        if len(own) == 1 and isinstance(node, Text) and kind_of(node.text) == "force":
            rest = tuple(word for word in said if (word,) not in types)
            if (name := _typed_force(rest, node.text.strip(), kind)) in (*_AXIAL, "Vy"):
                force = marked(node, Borrowed(key, f"{name} of type {own[0]}", node.place))
                loads[key] = Map({"type": Text(own[0], node.place), name: force}, node.place)
    others = entry.without(*loads).entries
    if not loads or "loads" in others or any(map(is_an_action, others.values())):
        return entry
    return entry.without(*loads).merged(Map({"loads": Seq(tuple(loads.values()), entry.place)}, entry.place))


def _typed_force(rest: tuple[str, ...], text: str, kind: str) -> str:
    """`rest` is what the name says beside the type: `reaction`, or nothing."""
    for group in groups_for("typed forces", kind) if text[0].isdigit() else ():
        if rest in map(words_of, parted(group["words"])):
            return str(group["is"])
    if rest not in ((), ("axial",), ("axial", "force")):
        return ""
    names = [" ".join(rest)] if rest else ["load", "vertical load"]
    return next(filter(None, (_meaning(each, text, kind)[0] for each in names)), "")


def with_extremes_apart(entry: Map, beneath: Collection[str]) -> Map:
    """The greatest push and the greatest pull, or an uplift, are two cases, each with any other force."""
    keys = {key.lower() for key in (*entry.entries, *beneath)}
    if not entry.entries.keys() >= {*_AXIAL} or keys & {"forces", "loads", "member", "case"}:
        return entry
    pull, push = (" ".join(word.typed for word in marks_of(entry.entries[key])).lower() for key in _AXIAL)
    if "max" not in push or not ("max" in pull or "uplift" in pull):
        return entry
    place = entry.place
    rows: list[Node] = [Map({"case": Text(f"max {k}", place), k: entry.entries[k]}, place) for k in _AXIAL]
    return entry.without(*_AXIAL).merged(Map({"forces": Seq(tuple(rows), place)}, place))


def _meaning(key: str, text: str, kind: str) -> tuple[str, str]:
    """The force, and whether the name says that it is factored or working."""
    qualifiers = words_file("keys")["qualifiers"]
    levels = {word: level for level, listed in qualifiers.items() for word in parted(listed)}
    levels["safe"] = "working"
    said = {levels[word] for word in words_of(key) if word in levels} - {""}
    # Elsewhere `nominal` says nothing, but a nominal load has no factor.
    said |= {"working"} if "nominal" in key.lower() else set()
    bare = tuple(word for word in words_of(key) if word not in levels)
    for group in groups_for("forces", kind) if len(said) < 2 else ():
        fits = ("M" in group["is"]) == (kind_of(text) == "moment") and (
            "signed" in group or text[0].isdigit()
        )
        if fits and bare in map(words_of, parted(group["words"])):
            return group["is"], "".join(said)
    return "", ""


def _is_alone(key: str, entry: Map, words: Vocabulary) -> bool:
    """No other force, and no word of which way this one acts."""
    others = entry.without(key).entries
    has_force = any(isinstance(n, Text) and kind_of(n.text) in ("force", "moment") for n in others.values())
    return not has_force and {"forces", "loads", "member", "nature"}.isdisjoint(map(str.lower, others))


def _either_way(entry: Map, key: str, node: Text, level: str) -> Map:
    """The end of a tie is pulled, and that of a strut is pushed. Any other is checked for both."""
    told = [entry.entries.get("joint"), *(Text(name, node.place) for name in entry.entries)]
    names = {word for each in told if isinstance(each, Text) for word in words_of(each.text)}
    senses = [s for s, member in zip(_AXIAL, ("tie", "strut"), strict=True) if names & {s, member}] or _AXIAL
    meant = senses[0] if len(senses) == 1 else "a tension and as a compression, since its sense is not given"
    force = marked(node, Borrowed(key, meant, node.place, level))
    rows: list[Node] = [Map({"case": Text(sense, node.place), sense: force}, node.place) for sense in senses]
    return entry.without(key).merged(Map({"forces": Seq(tuple(rows), node.place)}, node.place))
