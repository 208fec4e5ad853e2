"""A member's design forces, from whichever of the output's tables hold them."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np

from is800.model.entry import Listing
from is800.model.listed_points import own_shear
from is800.readers.staad.code_check import Printed
from is800.readers.staad.commands import ranges
from is800.readers.staad.design_cases import Cases, DesignCases, omission
from is800.readers.staad.force_tables import COMPONENTS, MemberForces
from is800.readers.staad.statics import Floats, diagrams, extremes
from is800.readers.staad.structure import Member, Structure

PRINT_FORCES = (
    "Add PRINT MEMBER FORCES after the analysis command, with the design combinations in the load list."
)
PRINT_SECTIONS = "Add SECTION 0.25 0.5 0.75 ALL and PRINT SECTION FORCES after the analysis command."
_PRINT_MORE = (
    "Print more sections, near the peak and under each point load, with SECTION and PRINT SECTION FORCES."
)
_AXIAL_ONLY = frozenset({"TENSION", "CABLE"})
# Fewer printed sections than this between the ends tell little of the span.
_ENOUGH_SECTIONS = 3
# The forces on the start of a member and then on its end, as they are printed; and their lines.
_Ends = tuple[Sequence[float], list[int]]


class Block(NamedTuple):
    """Section forces of one case, by station and component, in STAAD.Pro's signs."""

    case: str
    stations: Floats
    forces: Floats
    lines: Sequence[int]


@dataclass(slots=True)
class Found:
    """`blocks` are known to act. No force exceeds `ceiling`, which stands in for those that are not known."""

    file: str = ""
    blocks: list[Block] = field(default_factory=list)
    ceiling: list[Block] = field(default_factory=list)
    doubt: str = ""
    # Cases for which every force is known at the stations given.
    whole_cases: set[str] = field(default_factory=set)
    # Those of them that are known at those stations alone, since their loads are not.
    sampled_cases: set[str] = field(default_factory=set)
    has_sections: bool = False
    blocked: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    spans_worked_out: bool = False
    # Whether the output leaves any of its design forces unknown.
    is_partial: bool = True
    is_of_another_model: bool = False
    # The most end shear that its own weight could give.
    own_shear: float = 0.0
    # Combinations that the load list leaves out, and that the ceiling holds.
    omitted: list[int] = field(default_factory=list)

    def listing(self, length: float | None, swapped: bool, is_upright: bool = False) -> Listing:
        """TRACK 2's cases count as whole, since they have a ceiling of their own."""
        return Listing(
            frozenset({self.file}),
            _PRINT_MORE if self.has_sections else PRINT_SECTIONS,
            sense=-1 if swapped else 1,
            length=length,
            whole_cases=frozenset({block.case for block in self.blocks} or self.whole_cases)
            - self.sampled_cases,
            is_whole=not self.sampled_cases,
            is_upright=is_upright,
        )


def find_forces(
    member: Member,
    length: float,
    tables: MemberForces | None,
    results: Sequence[Printed],
    design: DesignCases,
    cases: Cases,
    weight: float,
) -> Found:
    """`weight` is the member's own, for each mm; zero if it is not known."""
    found = Found(tables.file if tables else results[0].place.file if results else "")
    found.own_shear = own_shear(weight, length)
    if tables:
        _from_tables(found, member, length, tables, design, cases)
    missing = [case for case in cases.required if str(case) not in found.whole_cases]
    detailed = [printed for printed in results if len(printed.critical) == len(COMPONENTS)]
    if detailed and (missing or not found.blocks):
        _from_track_2(found, member, length, detailed, _unseen(member, length, detailed, design))
        checked = design.in_track_2(member, len(detailed))
        missing = [case for case in missing if case not in checked]
    if found.blocks and missing:
        found.blocked.append(f"the output has no forces for load {ranges(missing)}. {PRINT_FORCES}")
    found.is_partial = bool(found.blocked or found.ceiling or found.sampled_cases or not found.blocks)
    if member.traits & _AXIAL_ONLY:
        _as_tie(found)
    if tables and found.blocks and cases.omitted:
        _hold_to_omitted(
            found,
            find_forces(member, length, tables, (), design, Cases((), cases.omitted), weight),
            design.structure,
        )
    return found


def _hold_to_omitted(found: Found, omitted: Found, structure: Structure) -> None:
    """Cases that the model does not design for cannot fail a member, but can stop its pass."""
    if not omitted.blocks:
        return
    found.omitted = sorted(map(int, omitted.whole_cases))
    cause, cure = omission(structure, found.omitted)
    named = f"load {ranges(found.omitted)}, which {cause} leaves out"
    if found.ceiling:
        found.doubt += f" That ratio takes in {named}. {cure}"
    else:
        found.doubt = f"{named}, gives {{ratio}}. {cure}"
    found.ceiling = [*(found.ceiling or found.blocks), *omitted.blocks, *omitted.ceiling]


def _from_tables(
    found: Found, member: Member, length: float, tables: MemberForces, design: DesignCases, cases: Cases
) -> None:
    if tables.unreadable:
        line = tables.unreadable[0]
        cure = "If a figure overflowed its column, print the forces in larger units."
        found.blocked.append(f"{tables.file}:{line}: this row of forces cannot be read. {cure}")
    if member.joints and not set(member.joints).issuperset(chain.from_iterable(tables.ends.values())):
        found.blocked.append(f"the end forces in {tables.file} are at joints that are not this member's")
        found.is_of_another_model = True
        return
    ends = {case: pair for case in cases.all if (pair := _ends(case, member, tables, design)) is not None}
    along = _along(found, member, length, ends, tables, design) if ends else {}
    is_lacking = bool(along) and np.isnan(np.concatenate([each.forces for each in along.values()])).any()
    for case in cases.all:
        printed = _sections(case, length, tables, along.get(case))
        blocks = [block for block in (along.get(case), printed) if block is not None]
        if (is_lacking or printed) and any(np.isnan(block.forces[:, [0, 1, 5]]).any() for block in blocks):
            found.blocked.append(f"the table of section forces has no axial force. {PRINT_FORCES}")
        elif (
            case not in along and printed and (printed.stations.min() > 0 or printed.stations.max() < length)
        ):
            found.blocked.append(f"the section forces leave out the member's ends. {PRINT_FORCES}")
        if printed:
            found.has_sections = True
            found.sampled_cases |= set() if case in along else {printed.case}
        found.blocks += blocks
        if blocks:
            found.whole_cases.add(blocks[0].case)


def _ends(case: int, member: Member, tables: MemberForces, design: DesignCases) -> _Ends | None:
    rows = tables.ends.get(case, {})
    if len(rows) == 2:
        first, last = member.joints or rows
        return (*rows[first].forces, *rows[last].forces), [rows[first].line, rows[last].line]
    load = design.structure.loads.get(case)
    # STAAD.Pro forms a LOAD COMB by this same sum. A REPEAT LOAD is analysed afresh, and may not be linear.
    if load is None or load.method != "ALGEBRAIC" or not load.parts or _is_dynamic(case, design):
        return None
    if any(design.order.get(part, math.inf) >= design.order[case] for part, _, _ in load.parts):
        return None
    parts = [(_ends(part, member, tables, design), factor) for part, factor, _ in load.parts]
    known = [(pair, factor) for pair, factor in parts if pair is not None]
    if len(known) < len(parts):
        return None
    factored = np.array([pair[0] for pair, _ in known]) * [[factor] for _, factor in known]
    return factored.sum(axis=0).tolist(), known[0][0][1]


def _is_dynamic(case: int, design: DesignCases) -> bool:
    loads = design.structure.loads
    return any(key in loads and "DYNAMIC" in loads[key].holds for key in design.factors.get(case, ()))


def _along(
    found: Found,
    member: Member,
    length: float,
    ends: dict[int, _Ends],
    tables: MemberForces,
    design: DesignCases,
) -> dict[int, Block]:
    structure = design.structure
    # End forces act on the member, so the far end's change sign to become section forces.
    printed = np.array([forces for forces, _ in ends.values()]).reshape(len(ends), 2, -1) * [[1], [-1]]

    def at_the_ends(index: int, case: int) -> Block:
        return Block(str(case), np.array([0, length]), printed[index], ends[case][1])

    is_bar = member.traits & {"TRUSS", "COMPRESSION"} or structure.frame == "TRUSS"
    if member.traits & _AXIAL_ONLY or (is_bar and not _is_loaded(found, member, ends, printed, design)):
        printed[:, :, 1:] = 0
        found.notes.append("A truss member or tie in STAAD.Pro: bending under its own weight is left out")
        return {case: at_the_ends(index, case) for index, case in enumerate(ends)}
    drawn = diagrams(structure, member, sums_of(ends, design), printed)
    if design.wanted:
        # Cases that are to be added together must share their stations.
        drawn.kept[:] = drawn.kept.any(axis=0)
    primaries = [index for index, case in enumerate(ends) if case not in design.combinations]
    obscure = {key for key, load in structure.loads.items() if member.number in load.obscure}
    of_case, of_station = np.nonzero(drawn.kept)
    stations, forces = drawn.stations[of_station], drawn.forces[of_case, of_station]
    limits = pairwise(of_case.searchsorted(np.arange(len(ends) + 1)).tolist())
    is_whole = drawn.is_whole.tolist()
    along: dict[int, Block] = {}
    for index, ((case, (_, lines)), (first, last)) in enumerate(zip(ends.items(), limits, strict=True)):
        inner = sum(0 < at < 1 for at in tables.sections[case]) if case in tables.sections else 0
        has_steps = not obscure.isdisjoint(design.factors.get(case, ()))
        may_be_added = bool(design.wanted) and index in primaries
        found.spans_worked_out |= last - first > 2 and inner < _ENOUGH_SECTIONS
        if has_steps and inner < _ENOUGH_SECTIONS:
            # A moment within the span makes a step that its ends need not show.
            found.blocked.append(
                f"it carries a moment, or a load that is not read, in its span. {PRINT_SECTIONS}"
            )
        elif not has_steps and (drawn.is_whole[primaries].all() if may_be_added else is_whole[index]):
            each_line = [lines[0]] * (last - first - 1) + lines[1:]
            along[case] = Block(str(case), stations[first:last], forces[first:last], each_line)
            continue
        along[case] = at_the_ends(index, case)
        found.sampled_cases.add(str(case))
        points = [each for each in (along[case], _sections(case, length, tables, along[case])) if each]
        at, firsts = np.unique(np.concatenate([each.stations for each in points]), return_index=True)
        known = np.nan_to_num(np.concatenate([each.forces for each in points])[firsts])
        if (most := extremes(drawn, index, at, known, has_steps)) is None:
            continue
        if may_be_added:
            found.blocked.append(
                f"the moments within the span are not known for load {case}. {PRINT_SECTIONS}"
            )
        else:
            everywhere = [lines[0]] * len(drawn.stations)
            found.ceiling += [Block(str(case), drawn.stations, side, everywhere) for side in most]
            found.doubt = (
                "the model does not place all the loads along the member, and between the printed points "
                f"they could give {{ratio}}. {PRINT_SECTIONS}"
            )
    return along


def _is_loaded(found: Found, member: Member, cases: Iterable[int], ends: Floats, design: DesignCases) -> bool:
    loads = design.structure.loads
    if any(member.number in load.span_loads or member.number in load.obscure for load in loads.values()):
        return True
    # A floor or a wind load may lie on any member, and then shows in its end shears.
    spread = {key for key, load in loads.items() if load.holds & {"GENERATED", "WIND"}}
    shears = np.abs(ends[:, :, 1:3]).max(axis=(1, 2)).tolist()
    return any(
        shear > found.own_shear and not spread.isdisjoint(design.factors.get(case, ()))
        for case, shear in zip(cases, shears, strict=True)
    )


def sums_of(cases: Iterable[int], design: DesignCases) -> list[Mapping[int, float] | None]:
    """The factors on the primary cases of each; None if it is no plain sum."""
    loads = design.structure.loads
    return [design.factors.get(case) if case in loads and _is_sum(case, design) else None for case in cases]


def _is_sum(case: int, design: DesignCases) -> bool:
    return design.structure.loads[case].method in ("", "ALGEBRAIC")


def keeps_signs(found: Found, design: DesignCases) -> bool:
    """TRACK 2 gives sizes, and so does a spectrum or a combination that is no plain sum."""
    loads = design.structure.loads
    if not {block.case for block in found.blocks} <= found.whole_cases:
        return False
    cases = [int(case) for case in found.whole_cases]
    return all(case in loads and _is_sum(case, design) and not _is_dynamic(case, design) for case in cases)


def _sections(case: int, length: float, tables: MemberForces, along: Block | None) -> Block | None:
    if case not in tables.sections:
        return None
    rows = [row for at, row in sorted(tables.sections[case].items()) if 0 <= at <= 1]
    if not rows:
        return None
    stations, forces = np.array([row.at * length for row in rows]), np.array([row.forces for row in rows])
    for column in np.flatnonzero(np.isnan(forces).any(axis=0)) if along else ():
        assert along is not None
        forces[:, column] = np.interp(stations, along.stations, along.forces[:, column])
    return Block(str(case), stations, forces, [row.line for row in rows])


def peaks(printed: Printed) -> dict[str, tuple[int, float]]:
    """The component that each single-force check takes, and its sign if none is printed."""
    major, minor = (5, 4) if printed.major_is_z else (4, 5)
    return {
        "tension": (0, -1.0),
        "compression": (0, 1.0),
        # The printout names a shear for the axis that it acts along, not for the moment that goes with it.
        "shear_major": (major - 3, 0.0),
        "shear_minor": (minor - 3, 0.0),
        "bending_major": (major, 0.0),
        "bending_minor": (minor, 0.0),
    }


def _unseen(member: Member, length: float, results: Sequence[Printed], design: DesignCases) -> float:
    """The length between the sections that STAAD.Pro checked, if a peak could hide there; else zero."""
    stated = [each.parameters["BEAM"].value for each in member.designs if "BEAM" in each.parameters]
    if 0 in (*stated, *(printed.parameters.get("BEAM") for printed in results)):
        return length
    loads = design.structure.loads.values()
    points = (
        -each.start * length if each.start < 0 else each.start
        for load in loads
        for each in load.span_loads.get(member.number, ())
        if each.start == each.end
    )
    is_missed = any(abs(at - round(12 * at / length) * length / 12) > 1 for at in points)
    return length / 12 if is_missed or any(member.number in load.obscure for load in loads) else 0.0


def _from_track_2(
    found: Found, member: Member, length: float, results: Sequence[Printed], unseen: float
) -> None:
    """TRACK 2 prints one set of forces that act together, and the largest of each force on its own."""
    largest, pulled, is_bounded = np.zeros(len(COMPONENTS)), 0.0, True
    for printed in results:
        together = np.array([printed.critical[name] for name in COMPONENTS])
        critical = (printed.case, _snapped(printed.station or 0.0, length))
        rows = {critical: (together, printed.critical_line)}
        for name, (column, sense) in peaks(printed).items():
            parts = [each for key, each in printed.figures.items() if key.startswith(name)]
            sized = [each for each in parts if each.force is not None]
            is_bounded = is_bounded and bool(sized)
            for figure in sized:
                station = next((each.station for each in (figure, *parts) if each.station is not None), 0.0)
                key = (figure.case, _snapped(station, length))
                if figure.force and key != critical:
                    row = rows.setdefault(key, (np.zeros(len(COMPONENTS)), figure.line))[0]
                    row[column] = abs(figure.force) * sense if sense else figure.force
        for (case, station), (row, line) in rows.items():
            if str(case) not in found.whole_cases:
                found.blocks.append(Block(str(case), np.array([station]), row[None], [line]))
            largest = np.maximum(largest, np.concatenate([row[:1], np.abs(row[1:])]))
            pulled = min(pulled, row[0])
        if "V2.0" in printed.code:
            # Which shear this layout calls major is not confirmed.
            largest[1:3] = largest[1:3].max()
    found.notes.append(
        "Forces are from STAAD.Pro's TRACK 2 alone: all six at its critical point, and the largest of each "
        "force taken singly. Such a member passes only if it also carries all the largest forces at once"
    )
    if not is_bounded or (member.profile and member.profile.tapers):
        found.blocked.append(
            f"TRACK 2 does not give the forces at every section of this member. {PRINT_FORCES}"
        )
    # No place is further than half the gap from a section that was checked.
    largest[4:] += largest[[2, 1]] * unseen / 2
    # The sense of each moment is not known either, and it matters to a section with unequal flanges.
    for name, axial in (("compression", largest[0]), ("tension", pulled), ("no axial force", 0.0)):
        worst = np.array([[axial, *largest[1:]], [axial, *-largest[1:]]])
        line = results[-1].critical_line
        found.ceiling.append(Block(f"largest forces with {name}", np.zeros(2), worst, [line, line]))
    found.doubt = (
        "TRACK 2 does not say which forces act together in the other load cases, and the largest of each "
        f"at once would give {{ratio}}. {PRINT_FORCES}"
    )
    if unseen:
        seen = "the ends (BEAM 0)" if unseen == length else "13 sections, which miss a load in the span"
        found.doubt = (
            f"TRACK 2 has the largest forces only at {seen}. Between them, and all at once, they could "
            f"give {{ratio}}. {PRINT_FORCES}"
        )


def _snapped(station: float, length: float) -> float:
    """Stations are printed to as few as two decimals; the check is made at twelfths of the length."""
    nearest = round(12 * station / length) * length / 12
    return min(nearest if abs(nearest - station) <= 6 else station, length)


def _as_tie(found: Found) -> None:
    """Adding up the cases of a tension-only member can leave it in compression, which it cannot take."""
    most = 0.02 * _pull(found) + 10 if found.blocks else 0.0
    pushed = [block.case for block in found.blocks if (block.forces[:, 0] > most).any()]
    for block in (*found.blocks, *found.ceiling):
        block.forces[:, 0] = np.minimum(block.forces[:, 0], 0)
    if pushed:
        found.blocked.append(
            f"this tension-only member is in compression in load {ranges(map(int, pushed))}, so the "
            "forces there are not those of the real structure. Analyse the combinations as REPEAT LOAD cases."
        )


def _pull(found: Found) -> float:
    return float(max(-block.forces[:, 0].min() for block in found.blocks))
