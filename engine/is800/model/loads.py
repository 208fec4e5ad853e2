"""Reads an entry's `load_types` and `loads`: unfactored forces, which the edition combines."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from is800.errors import BadValue, Place
from is800.language import tree
from is800.language.fields import Fields
from is800.language.nodes import Map, Text, respelt
from is800.model.combinations import READY, combine, left_out
from is800.model.entry import Unused
from is800.model.forces import refuse_capacities
from is800.model.further_forces import question_further_forces
from is800.model.load_factors import LOAD_TYPES, load_type, table_of
from is800.model.member import Member
from is800.model.rows import Rows
from is800.rulebook import Rule

LABELS = ("type", "case", "at")
# Typed figures of one moment may differ by this much.
_ROUNDING = 1.01


@dataclass(frozen=True, slots=True)
class Item:
    """One entry of `loads`, with the case that it belongs to."""

    case: str
    kind: str
    fields: Fields


def read_items(
    member: Member, fields: Fields, keys: tuple[str, ...], more_types: tuple[str, ...]
) -> list[Item]:
    """A list of loads, each with its `type`; or a mapping from each type to its load or loads."""
    node = fields.get("loads")
    if isinstance(node, Map) and "type" not in respelt(node, LABELS).entries:
        by_type = fields.mapping("loads")
        nodes = [(item, Text(key, node.place_of(key))) for key in node.entries for item in by_type.items(key)]
    else:
        nodes = [(item, Text("", item.place)) for item in fields.items("loads")]
    items: list[Item] = []
    types: dict[str, str] = {}
    for item, heading in nodes:
        own = member.fields(respelt(item, keys, member.book.quantities), "an entry of 'loads'")
        if heading.text and "type" not in own:
            own.node = own.node.merged(Map({"type": heading}, heading.place))
        own.require("type")
        if kind := own.parsed("type", partial(load_type, others=more_types)):
            case = own.text("case") or LOAD_TYPES.get(kind, kind)
            if types.setdefault(case, kind) != kind:
                cause = f"case '{case}' is both {types[case]} and {kind}"
                member.fault(own.place, cause, "Give each its own 'case'.")
            items.append(Item(case, kind, own))
    return items


def add_load_types(member: Member, fields: Fields) -> None:
    given = fields.mapping("load_types")
    read = partial(load_type, others=READY)
    types = {case: given.parsed(case, read, f"the type of '{case}'") or "" for case in given.node.entries}
    if types and all(types.values()) and len(member.rows):
        member.rows = _combined(member, member.rows, types, given.place)


def add_typed_forces(member: Member, items: Sequence[Item]) -> None:
    if not items:
        return
    values = [member.read_quantities(item.fields, LABELS) for item in items]
    rows = Rows.of(
        [item.case for item in items],
        [{name: value for name, (value, _) in own.items()} for own in values],
        items[0].fields.place,
        [item.fields.place.line or 0 for item in items],
        [item.fields.text("at") for item in items],
    )
    refuse_capacities(member, rows)
    member.give_rows(rows)
    seen = set()
    for item, own in zip(items, values, strict=True):
        spot = (item.case, item.fields.text("at"), own.get("station", (None,))[0])
        if spot in seen:
            cause = f"a second {item.kind} load has the case '{item.case}' and the same position"
            member.fault(item.fields.place, cause, "Give each its own 'case', or its own 'at' or 'station'.")
        seen.add(spot)
    types = {item.case: item.kind for item in items}
    formed = _combined(member, rows, types, items[0].fields.place)
    question_further_forces(member, formed, types.values())
    member.rows = member.rows.joined(formed)


def refuse_loose_forces(member: Member) -> None:
    for name in member.book.forces:
        if member.values.get(name) == 0:
            # A nil is no action. Left in, it would stand in place of the force that the loads cause.
            del member.values[name]
            member.origins.pop(name, None)
        elif name in member.values:
            cause = f"{name} has no load type, although the member's other loads are unfactored"
            member.fault(member.origins[name], cause, "Put it with its load case.")


def note_combinations(member: Member, types: Mapping[str, str], count: int) -> None:
    table = table_of(member.book)
    note = f"The loads are unfactored. Combinations formed by {table.label or table.clause}: {count}."
    if "wind" in types.values():
        note += " Wind is taken in both senses; the type wind_one_way takes it only as given."
    member.notes.append(note)


def _combined(member: Member, rows: Rows, types: Mapping[str, str], place: Place) -> Rows:
    refuse_loose_forces(member)
    try:
        combined = combine(rows, types, member.book, member.values)
    except BadValue as error:
        member.fault(place, error.cause, error.cure)
        return rows
    if combined is not rows:
        note_combinations(member, types, len(set(combined.case_names) - types.keys()))
        member.not_used += _repeated(rows, types, member.book.forces)
        for rule, row, case in left_out(rows, types, member.book):
            reason = (
                f"case '{case}' has none, so its combinations go without; give it there too, if only as 0"
            )
            blocks = rule.is_action and not _is_within_its_force(member, rows, rule, row)
            member.not_used.append(Unused(rule.name, rows.place(row), reason, blocks))
    return combined


def _repeated(rows: Rows, types: Mapping[str, str], forces: Collection[str]) -> Iterator[Unused]:
    """Rows with no position are taken as points. Beside a case of one row, they are as likely to be loads."""
    counts = np.bincount(rows.case)
    if rows.at or "station" in rows.columns or 1 not in counts:
        return
    for number in np.flatnonzero(counts > 1).tolist():
        case, own = rows.case_names[number], np.flatnonzero(rows.case == number)
        cells = (rows.columns[name][own] for name in forces if name in rows.columns)
        is_steady = types[case] in ("dead", "superimposed", "live")
        if is_steady and any(max((each > 0).sum(), (each < 0).sum()) > 1 for each in cells):
            reason = (
                "they were taken as points along the member, and not added. Give each load its own case, "
                "or each point an 'at'"
            )
            yield Unused(f"the sum of the rows of case {case}", rows.place(int(own[1])), reason, blocks=True)


def _is_within_its_force(member: Member, rows: Rows, rule: Rule, row: int) -> bool:
    """An end moment that is no larger than its case's moment has been checked as that."""
    bounds = [member.book.rules[name] for name in tree.premises(rule.within)] if rule.within else []
    columns = (rows.columns.get(bound.peak_of or bound.name) for bound in bounds)
    sizes = [
        np.nan_to_num(np.abs(each[rows.case == rows.case[row]])).max() for each in columns if each is not None
    ]
    return bool(sizes) and abs(rows.columns[rule.name][row]) <= max(sizes) * _ROUNDING
