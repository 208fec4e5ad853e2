"""Loads whose names say their type: `dead_load: 10 kN/m`, `wu: 45 kN/m`."""

from __future__ import annotations

from dataclasses import replace

from is800.errors import BadValue
from is800.language.nodes import Map, Node, Seq, Text, to_plain
from is800.model.combinations import READY
from is800.model.words.borrowed import Borrowed, marked, marks_of, plain_place
from is800.readers.wording.points import each_load, places_in
from is800.readers.wording.values import with_our_unit

# The start of a meaning that is a uniform load. Its type follows, or `stated` if its name must say.
SPAN_LOAD = "loads."
LEVEL = "loads.level"
# A uniform load about the minor axis, whose name must say its type.
MINOR = "loads.minor"
# Point loads, each with the position that its name gives.
_POINTS = {"loads.point": "", "loads.midspan": "midspan", "loads.tip": "tip"}


def _without_levels(node: Node) -> Node:
    """Under `loads`, a type says all that a name could."""
    words = [replace(word, level="") for word in marks_of(node)]
    return marked(replace(node, place=plain_place(node)), *words) if words else node


def typed_by_name(load: Map, kind: str) -> Map:
    """A load's type must agree with its names. One that is named as factored needs no other."""
    stated = next((node for key, node in load.entries.items() if key.lower() == "type"), None)
    kind = (stated.text if isinstance(stated, Text) else kind).strip().lower()
    added: dict[str, Node] = {}
    for word in (word for node in load.entries.values() for word in marks_of(node) if word.level):
        if not kind and word.level == "factored":
            kind, added["type"] = word.level, Text(word.level, load.place)
        elif kind and word.level != (kind if kind in READY else "working"):
            cause = f"'{word.typed}' is a {word.level} load by its name, but its type is {kind}"
            raise BadValue(cause, "Rename it, or correct the type.")
    return replace(load, entries={key: _without_levels(node) for key, node in load.entries.items()} | added)


def load_in_words(meant: str, level: str) -> str:
    if meant == LEVEL:
        return "the type of the loads"
    if meant == MINOR:
        return f"a {level} udl about the minor axis".replace("  ", " ")
    if meant in _POINTS:
        return f"a {level} point load".replace("  ", " ")
    return meant.replace(SPAN_LOAD, "a udl of type ").replace("stated", level).removesuffix(" of type ")


def load_named(key: str) -> str:
    """A uniform load of one type is the same datum by the metre, on an area or in total."""
    return key.removesuffix("@area").replace("udl@total", "udl@stated").replace("udl@", SPAN_LOAD)


def with_span_loads(entry: Map, is_allowed: bool, checked: str = "") -> Map:
    """`checked` is the kind of force that the edition checks, for an entry whose forces are all in it."""
    keys = [key for key in entry.entries if key.startswith(SPAN_LOAD) and marks_of(entry.entries[key])]
    level = str(to_plain(entry.entries[LEVEL])).strip().lower() if LEVEL in keys else ""
    level = level and ("factored" if level in ("factored", "ultimate") else "working")
    loads: list[Node] = []
    for key in (key for key in keys if key != LEVEL):
        node = entry.entries[key]
        word = max(marks_of(node), key=lambda each: bool(each.level))
        kind = "stated" if key == MINOR else key.removeprefix(SPAN_LOAD)
        own = word.level if kind == "stated" or key in _POINTS else "working"
        if not is_allowed or any(other.lower() == "loads" for other in entry.entries):
            raise BadValue(f"'{word.typed}' could be lost among other loads", "Give them all under 'loads:'.")
        if own and level not in ("", own):
            raise BadValue(
                f"'{word.typed}' is a {own} load, but the loads are called {level}", "Correct one."
            )
        # A factored load that is taken for a working one errs on the safe side.
        own = own or level or ("working" if checked == "working" else "")
        if not own:
            cure = "Write factored_udl, or dead_load and live_load."
            if key in _POINTS or MINOR in keys:
                cure = "Put 'factored' before its name, or give it under 'loads:' with its type."
            raise BadValue(f"'{word.typed}' could be a factored load or an unfactored one", cure)
        kind = own if kind == "stated" or key in _POINTS else kind
        spread: list[dict[str, Node]] = [{"udl": _without_levels(node)}]
        if key == MINOR:
            spread[0]["axis"] = Text("minor", word.place)
        for sizes in point_loads(node, entry, _POINTS[key]) if key in _POINTS else spread:
            loads += at_each_place(Map({"type": Text(kind, word.place), **sizes}, word.place))
    if len({str(to_plain(each.entries["type"])) in READY for each in loads if isinstance(each, Map)}) > 1:
        cause = "a total load stands beside dead or live loads, and may or may not include them"
        raise BadValue(cause, "Keep one kind, or give each under 'loads:' with its type.")
    if not loads:
        return entry
    along = _along_the_span(entry, loads[0], checked) if checked else {}
    keys += along
    loads += along.values()
    return entry.without(*keys).merged(Map({"loads": Seq(tuple(loads), loads[0].place)}, entry.place))


def _along_the_span(entry: Map, load: Node, checked: str) -> dict[str, Node]:
    """An axial force joins loads of its own kind. A moment or a shear could be theirs, or a further one."""
    kind = load.entries["type"] if isinstance(load, Map) else load
    found: dict[str, Node] = {}
    for key, node in entry.entries.items():
        words = marks_of(node)
        if key in ("Mz", "My", "Vy", "Vz"):
            typed = next((word.typed for word in words if word.meant == key), key)
            raise BadValue(
                f"'{typed}' could be the result of the loads on the span, or a force that adds to them",
                "Keep either the loads or the forces. A further couple goes under 'loads:', as a moment.",
            )
        is_alike = to_plain(kind) == checked and all(word.level in ("", checked) for word in words)
        if key in ("compression", "tension") and is_alike:
            found[key] = Map({"type": kind, key: _without_levels(node)}, node.place)
    return found


def at_each_place(load: Node) -> tuple[Node, ...]:
    """A point load `at: [3 m, 6 m]`, or at the third points, stands whole at each."""
    at = load.entries.get("at") if isinstance(load, Map) and "point" in load.entries else None
    if not isinstance(load, Map) or at is None or isinstance(at, Map):
        return (load,)
    if isinstance(at, Text) and " and " not in at.text:
        return (load,)
    spots = at.items if isinstance(at, Seq) else [Text(each, at.place) for each in at.text.split(" and ")]
    word = Borrowed("at", f"the whole load at each of {len(spots)} places", at.place)
    return tuple(load.merged(Map({"at": marked(spot, word)}, load.place)) for spot in spots) or (load,)


def point_loads(node: Node, entry: Map, at: str = "") -> list[dict[str, Node]]:
    """`at` is the place that their name gives."""
    whole = _without_levels(node)
    if at or not isinstance(whole, Text):
        return [_point_load(whole, entry, at)]
    return [
        _point_load(replace(whole, text=size), entry, places_in(place))
        for size, place in each_load(whole.text)
    ]


def _point_load(size: Node, entry: Map, at: str) -> dict[str, Node]:
    stated = {name: to_plain(entry.entries[name]) for name in entry.entries.keys() & {"span", "cantilever"}}
    if (
        at.lower() in ("tip", "end")
        and stated.get("cantilever") != "yes"
        and str(stated.get("span")).lower() != "cantilever"
    ):
        raise BadValue("only a cantilever has a tip to load", "Add 'cantilever: yes'.")
    return {
        "point": with_our_unit(size, "kN") if isinstance(size, Text) else size,
        "at": Text(at, plain_place(size)),
    }
