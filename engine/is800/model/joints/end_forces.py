"""The forces that a joint takes from the member whose end it is."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from is800.errors import listed as in_words
from is800.language.fields import Fields
from is800.language.nodes import Map, Text
from is800.language.values import encode
from is800.model.between import between_of
from is800.model.entry import Ceiling, Replaced, braced
from is800.model.joints.signs import DESCRIPTIONS, in_joint_signs, raised, sags_when_positive
from is800.model.listed_points import Listed
from is800.model.member import Member
from is800.model.rows import Rows
from is800.model.spans.supports import at_supports, support_names

FORCES = ("tension", "compression", "Vy", "Vz", "Mz", "My", "Mx")
_PINNED = ("gusset", "slotted_tube", "fin_plate", "cleat", "header_plate", "seat", "stiffened_seat")
# A force at an end that is this small beside its peak along the member is the analysis's rounding.
_ROUNDING = 1e-4
# As shares of the member's length.
_NEAR_AN_END, _LONGEST_OFFSET = 0.01, 1 / 3
# A force that was rounded when it was typed is the same force.
_AS_TYPED = 1.005
# A frame gives every end a trace of each force: up to 1 kN or 0.1 kNm.
_TRACE_FORCE, _TRACE_MOMENT = 1e3, 1e5
_END_MOMENTS = {"Mz": ("M1_z", "M2_z"), "My": ("M1_y", "M2_y")}


def end_rows(end: Member, member: Member, fields: Fields, kind: str) -> Rows:
    """A case with rows at the ends gives those. Any other gives all its rows, so that none is lost."""
    return _rows_at(end, member, fields.word("member_end", _ends_of(member), "both"), kind)


def larger_forces(end: Member, member: Member, fields: Fields, kind: str) -> Iterator[Replaced]:
    """Each force that the joint would have taken from its member, if its own is smaller."""
    if not len(member.rows):
        return
    rows, _ = _offered(end, member, fields, kind)
    place = end.rows.place(0) if len(end.rows) else end.entry.data.place
    for name in (name for name in FORCES if name in rows.columns and len(rows)):
        sizes = abs(rows.columns[name])
        own = _own_size(end, name)
        unit, scale, trace = ("kNm", 1e6, _TRACE_MOMENT) if name[0] == "M" else ("kN", 1e3, _TRACE_FORCE)
        if sizes.max() > (own * _AS_TYPED or trace):
            key = f"{name} of member {member.id}"
            old = Text(f"{round(sizes.max() / scale, 2):g} {unit}", rows.place(int(sizes.argmax())))
            new = Text(f"the joint's own {round(own / scale, 2):g} {unit}", place)
            yield Replaced(key, old, Map({key: new}, place))


def hold_to_forces_left_out(end: Member, member: Member, fields: Fields, kind: str) -> None:
    """A joint's own pull says nothing of its member's shear, so it must carry the two together."""
    if not len(member.rows) or end.entry.is_ceiling:
        return
    rows, unsigned = _offered(end, member, fields, kind)
    theirs = {
        name: column
        for name, column in rows.columns.items()
        if name in FORCES and (_is_left_out(end, name) or _is_understated(end, name, column, kind))
        if abs(column).max(initial=0) > (_TRACE_MOMENT if name[0] == "M" else _TRACE_FORCE)
    }
    if not theirs:
        return
    names = in_words(list(theirs))
    said = f"it has forces of its own, which leave out the {names} of member {member.id}"
    cure = f"Give the joint its {names}, if only as 0"
    if not all(_is_left_out(end, name) for name in theirs):
        said = f"its own forces fall short of the {names} of member {member.id}"
        cure = "Take them out; or, if they are right, give the joint a 'section' in place of 'member'"
    if "load_types" in fields:
        end.blocked.append(f"{said}. {cure}")
        return
    top = own = end.rows if len(end.rows) else Rows.of(["as given"], [{}], end.entry.data.place)
    for row in sorted({int(pick(each)) for each in theirs.values() for pick in (np.argmin, np.argmax)}):
        for sense in (1, -1) if theirs.keys() & unsigned else (1,):
            added = {name: each[row] * (sense if name in unsigned else 1) for name, each in theirs.items()}
            for one, other in (("tension", "compression"), ("compression", "tension")):
                added |= {other: 0.0} if added.get(one) else {}
            columns = {name: np.full(len(own), size) for name, size in added.items()}
            top = top.joined(replace(own, columns=own.columns | columns))
    doubt = f"{said}. With that too, it comes to {{ratio}}. {cure}"
    end.entry = replace(end.entry, ceiling=Ceiling(top, braced(doubt)))


def _is_left_out(end: Member, name: str) -> bool:
    return name not in end.values and name not in end.rows.columns


def _own_size(end: Member, name: str) -> float:
    return float(abs(_column(end, name, 0.0)).max(initial=abs(encode(end.values.get(name, 0.0)))))


def _is_understated(end: Member, name: str, theirs: NDArray[np.float64], kind: str) -> bool:
    """A moment varies along the member, and a splice may be anywhere. A nil is the user's plain choice."""
    if name[0] == "M" or "splice" in kind or not end.entry.changed.isdisjoint(FORCES):
        return False
    return bool(0 < _own_size(end, name) * _AS_TYPED < abs(theirs).max(initial=0))


def _offered(end: Member, member: Member, fields: Fields, kind: str) -> tuple[Rows, tuple[str, ...]]:
    """The rows that the joint would have taken, and the forces in them whose sense is not known."""
    which = fields.text("member_end").lower() if "member_end" in fields else ""
    spare = replace(
        end, notes=[], blocked=[], not_used=[], values=dict(end.values), origins=dict(end.origins)
    )
    return _rows_at(spare, member, which if which in _ends_of(member) else "both", kind), spare.unsigned


def _ends_of(member: Member) -> tuple[str, ...]:
    return ("both", "start", "end", *support_names(member))


def _rows_at(end: Member, member: Member, which: str, kind: str) -> Rows:
    supports = support_names(member)
    if supports and "splice" not in kind:
        if which == "both" and len(supports) > 2:
            end.notes.append(
                f"It is taken at the outer supports of member {member.id}; member_end can name another"
            )
        member, which = at_supports(member, which, "seat" in kind), "both"
    rows = member.rows
    forces = {name: _column(member, name, 0.0) for name in FORCES}
    at_end, placed = _positions(member, which if "splice" not in kind else "")
    if supports and "splice" not in kind:
        placed = at_end
    # A case with no force, such as one for deflection, has nothing to lose.
    loose = ~placed & np.isin(rows.case, rows.case[np.any(list(forces.values()), axis=0)])
    if not (loose | placed).any():
        loose = ~placed
    if loose.any():
        cases = " in the cases with none at its ends" if placed.any() else ""
        end.notes.append(f"Every row of member {member.id}{cases} is taken to act at the joint")
    within = loose & ~at_end
    is_cantilever = member.values.get("cantilever") is True
    forces = in_joint_signs(end, member, forces, kind in _PINNED and not is_cantilever)
    if _end_moments(member, "Mz", "both")[within].any():
        # Only their signs against each other are known.
        end.unsigned = tuple(dict.fromkeys(("Mz", *end.unsigned)))
    if "seat" in kind and not sags_when_positive(member) and forces["Mz"].any():
        end.notes.append(
            f"To tell which way the shear acts, a positive Mz of member {member.id} is taken to sag"
        )
    if kind in _PINNED and is_cantilever:
        # One end may be named, with no moment there: that is the tip.
        if (which == "both" or loose.any()) and (
            kind not in ("gusset", "slotted_tube") or forces["Vy"].any()
        ):
            end.blocked.append(
                f"member {member.id} is a cantilever, and a {kind} joint cannot hold its moment"
            )
    elif kind in _PINNED and (forces["Mz"][within].any() or forces["My"][within].any()):
        stated = {name: _end_moments(member, name, which) for name in _END_MOMENTS}
        forces |= {name: np.where(within, moments, forces[name]) for name, moments in stated.items()}
        end.notes.append(
            f"The end moments (M1 and M2) of member {member.id} are taken to act at the joint"
            if any(moments[within].any() for moments in stated.values())
            else f"The moments of member {member.id} are taken to be in its span, and the joint as a pin"
        )
    if "splice" not in kind:
        # A load that stands on the support is in the reaction, and not in the shear beside it.
        reaction = _column(member, "reaction", 0.0)
        is_end = _column(member, "reaction_at", encode("end")) == encode("end")
        forces["Vy"] = np.where(is_end & (abs(reaction) >= abs(forces["Vy"])), reaction, forces["Vy"])
    columns = {
        name: np.where(abs(column) > _ROUNDING * abs(column).max(), column, 0.0)
        for name, column in forces.items()
        if column.any()
    }
    columns |= {name: rows.columns[name] for name in DESCRIPTIONS if name in rows.columns}
    turned = dict.fromkeys(columns.keys() & {"Vy", "Mz"}, f"from member {member.id}, in the joint's signs")
    return replace(rows, columns=columns, derived=rows.derived | turned).take(
        np.flatnonzero(loose | (placed & at_end))
    )


def hold_to_member(end: Member, member: Member, stated: Member | None, fields: Fields, kind: str) -> None:
    """A joint must also carry what its member's rows may leave out. `stated` is that under its ceiling."""
    [between] = between_of([member])
    held = []
    if stated and member.entry.ceiling:
        held.append((stated, member.entry.ceiling.doubt))
    if between.unknown:
        end.blocked.append(f"member {member.id}: {between.unknown}")
    elif between.ceiling and kind not in _PINNED:
        held.append((replace(member, rows=between.ceiling.rows), between.ceiling.doubt))
    top = None
    for source, doubt in held:
        rows = end_rows(replace(end, notes=[], blocked=[]), source, fields, kind)
        if _exceeds(rows, end.rows):
            top = raised(top, rows, f"it takes the forces of its member: {doubt}")
    end.entry = replace(end.entry, ceiling=top, forces_from=member.entry.forces_from)


def _exceeds(rows: Rows, listed: Rows) -> bool:
    """Whether any row has forces that no listed row has. A peak in the span is nothing to an end joint."""

    def forces(each: Rows) -> set[tuple[float, ...]]:
        return set(
            zip(*(each.columns.get(name, np.zeros(len(each))).tolist() for name in FORCES), strict=True)
        )

    return not forces(rows) <= forces(listed)


def _column(member: Member, name: str, otherwise: float) -> NDArray[np.float64]:
    column = member.rows.columns.get(name, np.full(len(member.rows), np.nan))
    return np.where(np.isnan(column), encode(member.values.get(name, otherwise)), column)


def _end_moments(member: Member, name: str, which: str) -> NDArray[np.float64]:
    """The size of moment that the member's M1 and M2 put at the joint. Either may be that of a named end."""
    first, second = (abs(_column(member, each, 0.0)) for each in _END_MOMENTS[name])
    return np.maximum(first, second) if which == "both" else np.minimum(first, second)


def _positions(member: Member, which: str) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """The rows at the ends wanted; and those of cases that have stations, and a row at each such end."""
    rows, listing = member.rows, member.entry.listing
    # A row that is labelled as the far end is there, whatever the length.
    is_labelled = listing and np.inf in listing.places.values() and "station" not in rows.columns
    listed = Listed(rows, listing, {"length": 1.0, **member.values} if is_labelled else member.values)
    stations, length = listed.stations(), listed.length
    if not which or np.isnan(stations).all():
        return np.zeros(len(rows), dtype=bool), np.zeros(len(rows), dtype=bool)
    first, last = np.nan_to_num(_NEAR_AN_END * length), (1 - _NEAR_AN_END) * length
    if listing and listing.has_offsets:
        # The outermost stations are the faces of the joints.
        first = max(first, min(np.nanmin(stations), _LONGEST_OFFSET * length))
        last = min(last, max(np.nanmax(stations), (1 - _LONGEST_OFFSET) * length))
    start, far = stations <= first, stations >= last
    wanted = {"start": [start], "end": [far], "both": [start, far]}[which]
    placed = ~np.isin(rows.case, rows.case[np.isnan(stations)])
    for each in wanted:
        placed &= np.isin(rows.case, rows.case[each])
    return np.logical_or.reduce(wanted), placed
