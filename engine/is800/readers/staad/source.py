"""A STAAD.Pro model and its printed results, as the records that the review reads."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import replace

from is800.errors import BadValue
from is800.model.source import Analysis, DepthLimit, PrintedFigure, Printout, UnbracedLengths
from is800.readers.staad import parameters
from is800.readers.staad.code_check import Figure, Printed
from is800.readers.staad.commands import Units, ranges
from is800.readers.staad.design_cases import DesignCases
from is800.readers.staad.load_remarks import review_loads
from is800.readers.staad.structure import Member, Point, Setting, Structure, method_of
from is800.rulebook import Rulebook

PROGRAM = "STAAD.Pro"
# Its values for parameters that a model leaves out, in N and mm. Its lengths are the member's own.
_DEFAULTS = {
    "FYLD": 250.0, "FU": 420.0, "CMX": 0.9, "CMY": 0.9, "CMZ": 0.9, "PSI": 1.0, "MAIN": 180.0, "TMAIN": 400.0,
    "STP": 1.0, "CAN": 0.0, "ALPHA": 0.8,
}  # fmt: skip
# Printed stations this close, in mm, are one.
_SAME_STATION = 10


def analysis_of(design: DesignCases) -> Analysis:
    cases = {str(key): load.place for key, load in design.structure.loads.items()}
    structure = design.structure
    supports = tuple(point for key, point in structure.joints.items() if key in structure.supports)
    found = Analysis(PROGRAM, _name_members, "staad", cases, *review_loads(design))
    found = replace(found, kinds={str(key): kind for key, kind in design.kinds.items()})
    shakes = "earthquake" in design.kinds.values()
    return replace(found, supports=supports, up="Z" if structure.z_up else "Y", has_earthquake=shakes)


def ends_of(structure: Structure, member: Member) -> tuple[Point, Point] | None:
    if not (structure.complete and member.joints and structure.vector(member)):
        return None
    return structure.joints[member.joints[0]], structure.joints[member.joints[1]]


def depth_limits_of(given: parameters.Parameters) -> tuple[DepthLimit, ...]:
    stated = (name for name in ("DMAX", "DMIN") if name in given and given[name].value > 0)
    return tuple(DepthLimit(name, given[name].place, _size(given[name]), name == "DMAX") for name in stated)


def _name_members(ids: Sequence[str]) -> str:
    return ranges(map(int, ids))


def lengths_of(
    structure: Structure, member: Member, given: parameters.Parameters, swapped: bool, book: Rulebook
) -> UnbracedLengths:
    if member.is_concrete:
        return UnbracedLengths()
    names = {name: parameters.exchanged(key, swapped) for key, (_, name) in parameters.LENGTHS.items()}
    stated = {name: (_size(given[name]), given[name].place) for name in names if name in given}
    unset = {name: key for name, key in names.items() if name not in given or given[name].value <= 0}
    if given.keys() & {"UNL", "UNF"} and book.design_forces == "working":
        unset.pop("LX", None)
    if member.traits & {"TENSION", "CABLE"}:
        unset = {}
    return UnbracedLengths(stated, unset, structure.complete, _piece(structure, member))


def _size(length: Setting) -> float:
    try:
        return length.scaled(length=1)
    except BadValue:
        return math.nan  # A part of an output may lack the UNIT command.


def _piece(structure: Structure, member: Member) -> tuple[float, float] | None:
    length = structure.length(member)
    if not structure.complete or not length or not member.joints:
        return None
    others = {each.number: each for end in member.joints for each in structure.run_from(member, end, True)[0]}
    return (length, length + sum(structure.length(each) or 0 for each in others.values())) if others else None


def printout_of(
    printed: Printed,
    member: Member,
    given: parameters.Parameters,
    swapped: bool,
    whole_cases: Collection[str],
    book: Rulebook,
) -> Printout:
    """`whole_cases` are those whose forces are known all along the member."""
    # As printed, or else as in the model, or else by default.
    settings = {name: Setting(value, Units(1, 1), member.place) for name, value in _DEFAULTS.items()}
    settings |= {name: setting for name, setting in given.items() if setting.value > 0}
    settings |= parameters.as_printed(printed)

    def inputs(length: float) -> dict[str, str]:
        lengths = dict.fromkeys(("LX", "LY", "LZ"), Setting(length, Units(1, 1), member.place))
        typed = parameters.steel(member, {})
        typed |= parameters.inputs([lengths | settings], None, swapped, "factored")
        return {"lateral_support": "none", "cantilever": "no"} | {k: node.text for k, node in typed.items()}

    return Printout(
        printed.code,
        printed.place,
        printed.status.lower(),
        printed.ratio,
        str(printed.case),
        printed.condition,
        is_slenderness="slender" in printed.condition.lower(),
        obstacle=_obstacle(printed, member, book),
        # Case 0 means that the member has no such force.
        figures={
            name: _figure(each, printed, whole_cases) for name, each in printed.figures.items() if each.case
        },
        swapped=swapped,
        major_axis="z" if printed.major_is_z != swapped else "y",
        properties=printed.properties,
        parameters={name: setting.value for name, setting in settings.items()},
        inputs=inputs,
    )


def _obstacle(printed: Printed, member: Member, book: Rulebook) -> str:
    code = printed.code or next((design.code for design in reversed(member.designs)), "")
    if code and method_of(code) != book.design_forces:
        return f"{PROGRAM} checked it to {code}, and this run is to {book.edition.name}"
    if printed.condition.lower().startswith("defl"):
        return f"{PROGRAM}'s ratio is for deflection, which its output gives no means to check"
    return ""


def _figure(figure: Figure, printed: Printed, whole_cases: Collection[str]) -> PrintedFigure:
    station = figure.station or 0
    is_critical = figure.case == printed.case and abs(station - (printed.station or 0)) < _SAME_STATION
    values = {"force": figure.force, "capacity": figure.capacity, "ratio": figure.ratio}
    return PrintedFigure(values, str(figure.case), station, is_critical or str(figure.case) in whole_cases)
