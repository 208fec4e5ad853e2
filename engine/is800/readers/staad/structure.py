"""A STAAD.Pro model as its input file states it, in N and mm."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import takewhile
from typing import cast

import numpy as np

from is800.errors import BadValue, Place
from is800.readers.staad.commands import Command, Passage, Units, is_whole, number, take_range

Point = tuple[float, float, float]

# Members within about 2.5 degrees of each other are in one line.
_STRAIGHT = 0.999
# The one joint that stands for all the supports.
_GROUND = -1
_RANGE = re.compile(r"[XYZ]R\w*")
_ANGLE = re.compile(r"(?:IS ?A|L|A|ANGLE|[EU]A)[-_ ]*[0-9]|[0-9][0-9X. ]*(?:ISA|L)$")


@dataclass(frozen=True, slots=True)
class Setting:
    """A figure as typed, with the units in force on its line."""

    value: float
    units: Units
    place: Place

    def scaled(self, force: int = 0, length: int = 0) -> float:
        return self.value * self.units.scale(force, length)


@dataclass(frozen=True, slots=True)
class Profile:
    """A section. `kind` is TABLE, TAPERED, PRISMATIC or a user table's type; `sizes` are in mm."""

    kind: str
    place: Place
    text: str
    name: str = ""
    arrangement: str = "ST"
    table: str = ""
    sizes: dict[str, float] = field(default_factory=dict)
    # What the model states for the analysis: AX, AY, AZ, IX, IY, IZ, and the sizes of a PRIS section.
    stated: dict[str, float] = field(default_factory=dict)

    @property
    def tapers(self) -> bool:
        return "D_END" in self.sizes and self.sizes["D_END"] != self.sizes["D"]

    @property
    def is_single_angle(self) -> bool:
        named = self.kind == "TABLE" and self.arrangement in ("ST", "RA") and _ANGLE.match(self.name)
        return bool(named) or self.kind == "ANGLE"


@dataclass(slots=True)
class Material:
    name: str
    kind: str = ""
    constants: dict[str, Setting] = field(default_factory=dict)
    unread: list[Command] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class SpanLoad:
    """A force per length from `start` to `end` (None: the far end), or a point force where they are equal."""

    direction: str
    first: float
    last: float
    start: float
    end: float | None


@dataclass(slots=True)
class LoadCase:
    """A primary case, a combination or a reference load (whose number is negative)."""

    number: int
    title: str
    place: Place
    tag: str = ""
    # "" for a primary case, else how a LOAD COMB adds its parts: ALGEBRAIC, SRSS or ABS.
    method: str = ""
    parts: list[tuple[int, float, Place]] = field(default_factory=list)
    # The kinds of load that the case holds itself, such as SELFWEIGHT, MEMBER or FLOOR.
    holds: set[str] = field(default_factory=set)
    span_loads: dict[int, list[SpanLoad]] = field(default_factory=dict)
    # Members with a load along the span that `span_loads` cannot describe.
    obscure: set[int] = field(default_factory=set)
    # The global axes in whose positive sense its self weight acts.
    own_weight_along: set[str] = field(default_factory=set)
    # Those of its `parts` that an SRSS combination squares, by their position.
    under_root: list[int] = field(default_factory=list)

    @property
    def label(self) -> str:
        return f"R{-self.number}" if self.number < 0 else str(self.number)


@dataclass(frozen=True, slots=True)
class Design:
    """One CHECK CODE or SELECT, as it stood for one member. `cases` is None without a load list.

    `defined` are the cases that existed by then, and `active` those of them that STAAD.Pro looked at.
    """

    code: str
    parameters: dict[str, Setting]
    cases: frozenset[int] | None
    place: Place
    selects: bool = False
    defined: frozenset[int] = frozenset()
    active: frozenset[int] = frozenset()


def method_of(code: str) -> str:
    """The forces that a CODE, or the title of a printed check, works with; "" if it is not IS 800."""
    name = re.sub(r"[^A-Z0-9]", "", code)
    if not name.startswith(("IS800", "INDIA")):
        return ""
    return "factored" if "LSD" in name or ("2007" in name and "WSD" not in name) else "working"


@dataclass(slots=True)
class Member:
    number: int
    place: Place
    joints: tuple[int, int] | None = None
    profile: Profile | None = None
    material: Material | None = None
    modulus: Setting | None = None
    # Degrees; None where the orientation is set some other way.
    beta: float | None = 0.0
    # TRUSS, TENSION, COMPRESSION, CABLE, OFFSET, CURVED, INACTIVE or CONCRETE.
    traits: set[str] = field(default_factory=set)
    # Each CODE has its own parameters, since one code's mean something else under another.
    by_code: dict[str, dict[str, Setting]] = field(default_factory=dict)
    # Those of the last CODE that gave it any.
    parameters: dict[str, Setting] = field(default_factory=dict)
    designs: list[Design] = field(default_factory=list)
    # Lines that name this member and were not understood.
    unread: list[Command] = field(default_factory=list)
    # A GROUP command that may have changed its section since it was last checked.
    regrouped: Command | None = None

    @property
    def is_concrete(self) -> bool:
        material = self.material
        return "CONCRETE" in self.traits or (
            material is not None and (material.kind or material.name).startswith(("CONC", "RCC"))
        )


@dataclass
class Structure:
    place: Place
    # False for the scraps of input echoed in an excerpt of the output.
    complete: bool = True
    title: str = ""
    frame: str = "SPACE"
    z_up: bool = False
    has_deleted: bool = False
    # Those in force at the line being read.
    units: Units = field(default_factory=Units)
    second_order: Place | None = None
    joints: dict[int, Point] = field(default_factory=dict)
    supports: set[int] = field(default_factory=set)
    # Joints that something other than a member holds: a plate, a solid, a rigid link or a floor.
    plate_joints: set[int] = field(default_factory=set)
    joint_groups: dict[str, list[int]] = field(default_factory=dict)
    members: dict[int, Member] = field(default_factory=dict)
    groups: dict[str, list[int]] = field(default_factory=dict)
    physical: dict[int, list[int]] = field(default_factory=dict)
    loads: dict[int, LoadCase] = field(default_factory=dict)
    # By number: STRENGTH, SERVICEABILITY and so on, and the cases.
    envelopes: dict[int, tuple[str, list[int]]] = field(default_factory=dict)
    codes: dict[str, Place] = field(default_factory=dict)
    concrete_design: Place | None = None
    last_check: Place | None = None
    finish: Place | None = None
    # Lines that were not understood, and may bear on any member.
    unread: list[Command] = field(default_factory=list)
    # Joints and groups that a later line defines differently, each with that line.
    redefined: dict[str, Command] = field(default_factory=dict)
    # The whole input in order, and the section on each line of properties, for the analysis.
    passages: list[Passage] = field(default_factory=list)
    profiles: dict[Command, Profile] = field(default_factory=dict)

    def vector(self, member: Member) -> Point | None:
        if member.joints is None:
            return None
        start, end = map(self.joints.get, member.joints)
        if start is None or end is None:
            return None
        return end[0] - start[0], end[1] - start[1], end[2] - start[2]

    def length(self, member: Member) -> float | None:
        vector = self.vector(member)
        return None if vector is None else math.hypot(*vector)

    def take_members(self, words: Sequence[str], place: Place) -> tuple[list[Member], Sequence[str]]:
        """The members of the list that `words` start with, and the words after it."""
        found: list[int] = []
        at, physical = 0, False
        first = int(bool(words) and words[0].startswith(("MEM", "LIS", "PMEM")))
        while at < len(words):
            word = words[at]
            if is_whole(word):
                known = self.physical if physical else self.members if self.complete else None
                numbers, at = take_range(words, at, known)
                found += [n for whole in numbers for n in self.physical[whole]] if physical else numbers
                continue
            if word in ("ALL", "BEAM") and at == first:
                found += [n for own in self.physical.values() for n in own] if physical else self.members
            elif word.startswith("_"):
                if word not in self.groups and self.complete:
                    raise BadValue(f"there is no group {word}", "Define it under START GROUP DEFINITION.")
                # A member may have been deleted since the group was made.
                found += [n for n in self.groups.get(word, []) if n in self.members or not self.complete]
            elif word in ("X", "Y", "Z") and at == first:
                found += self._parallel("XYZ".index(word))
            elif _RANGE.fullmatch(word) and len(words) > at + 2:
                found += self._within("XYZ".index(word[0]), words[at + 1 : at + 3])
                at += 2
            elif at < first:
                physical = word.startswith("PMEM")
            else:
                break
            at += 1
        members = [self.members.setdefault(n, Member(n, place)) for n in dict.fromkeys(found)]
        return members, words[at:]

    def take_joints(self, words: Sequence[str]) -> list[int]:
        return self.split_joints(words)[0]

    def split_joints(self, words: Sequence[str]) -> tuple[list[int], Sequence[str]]:
        """The joints of the list that `words` start with, and the words after it."""
        found: list[int] = []
        at = 0
        while at < len(words):
            if is_whole(words[at]):
                joints, at = take_range(words, at, self.joints)
                found += joints
            elif words[at] == "ALL" or words[at].startswith("_"):
                found += self.joints if words[at] == "ALL" else self.joint_groups.get(words[at], ())
                at += 1
            elif _RANGE.fullmatch(words[at]) and len(words) > at + 2:
                # Ranges that follow each other mark out one box.
                box = set(self.joints)
                while len(words) > at + 2 and _RANGE.fullmatch(words[at]):
                    box &= self.joints_within("XYZ".index(words[at][0]), words[at + 1 : at + 3])
                    at += 3
                found += sorted(box)
            else:
                break
        return found, words[at:]

    def joints_within(self, axis: int, bounds: Sequence[str]) -> set[int]:
        low, high = sorted(number(word) * self.units.scale(length=1) for word in bounds)
        return {key for key, point in self.joints.items() if low - 1e-3 <= point[axis] <= high + 1e-3}

    def _within(self, axis: int, bounds: Sequence[str]) -> list[int]:
        inside = self.joints_within(axis, bounds)
        return [key for key, member in self.members.items() if member.joints and set(member.joints) <= inside]

    def _parallel(self, axis: int) -> list[int]:
        vectors = ((key, self.vector(member)) for key, member in self.members.items())
        return [key for key, v in vectors if v and abs(v[axis]) > (1 - 1e-6) * math.hypot(*v)]

    def factors(self, case: int) -> dict[int, float]:
        """The factor on each case that holds loads of its own, through any depth of combinations."""
        total: dict[int, float] = {}
        pending = {case: 1.0}
        # A case may only use those defined before it, so one pass from the last settles them all.
        for key in reversed(self.loads):
            if key not in pending:
                continue
            factor, load = pending.pop(key), self.loads[key]
            if load.holds or not load.parts:
                total[key] = factor
            for part, share, _ in load.parts:
                pending[part] = pending.get(part, 0.0) + factor * share
        return total | pending

    @cached_property
    def meeting(self) -> dict[int, list[Member]]:
        """The members at each joint."""
        found: dict[int, list[Member]] = {}
        for member in self.members.values():
            for joint in member.joints or ():
                found.setdefault(joint, []).append(member)
        return found

    def is_held(self, joint: int) -> bool:
        return joint in self.supports or joint in self.plate_joints

    def onward(self, member: Member, joint: int) -> Member | None:
        """The member that carries this one on in a straight line beyond one of its joints."""
        own = self.leaving(member, joint)
        for other in self.meeting[joint]:
            if sum(a * b for a, b in zip(own, self.leaving(other, joint), strict=True)) < -_STRAIGHT:
                return other
        return None

    def leaving(self, member: Member, joint: int) -> list[float]:
        vector = self.vector(member) or (0.0, 0.0, 0.0)
        size = (math.hypot(*vector) or 1.0) * (1 if member.joints and member.joints[0] == joint else -1)
        return [part / size for part in vector]

    def run_from(self, member: Member, joint: int, braced: bool) -> tuple[list[Member], int]:
        """The members in line beyond a joint, and the joint where they stop.

        They stop at a support, and if `braced`, wherever another member meets them.
        """
        found: list[Member] = []
        while not self.is_held(joint) and len(found) < len(self.members):
            after = None if braced and len(self.meeting[joint]) > 2 else self.onward(member, joint)
            if after is None or after.joints is None:
                break
            found.append(after)
            member, joint = after, after.joints[after.joints[0] == joint]
        return found, joint

    @cached_property
    def overhanging(self) -> set[int]:
        """The members that alone join some part of the frame to its supports."""
        import networkx

        graph: networkx.MultiGraph[int] = networkx.MultiGraph()
        graph.add_node(_GROUND)
        between: dict[frozenset[int], int] = {}
        for key, member in self.members.items():
            if member.joints:
                start, end = (_GROUND if self.is_held(joint) else joint for joint in member.joints)
                graph.add_edge(start, end)
                between[frozenset((start, end))] = key
        bridges = cast("Iterable[tuple[int, int]]", networkx.bridges(graph, root=_GROUND))
        return {between[frozenset(ends)] for ends in bridges}

    def overhang(self, member: Member) -> float:
        """The length of the cantilever that a member is a part of; zero if it is none."""
        if member.number not in self.overhanging:
            return 0.0
        line = [member]
        for joint in member.joints or ():
            beyond = self.run_from(member, joint, braced=False)[0]
            line += takewhile(lambda other: other.number in self.overhanging, beyond)
        return sum(self.length(each) or 0.0 for each in line)

    def has_free_end(self, member: Member) -> bool:
        """Whether its line runs out to a free tip, with no joint on the way that is braced all round."""
        for joint in member.joints or ():
            beyond, tip = self.run_from(member, joint, braced=False)
            passed = {joint, *(end for other in beyond for end in other.joints or ())}
            is_free = len(self.meeting[tip]) == 1 and not self.is_held(tip)
            if is_free and not any(self._is_braced(member, each) for each in passed):
                return True
        return member.number in self.overhanging

    def _is_braced(self, member: Member, joint: int) -> bool:
        """Whether members that lead to supports hold this joint in every direction across `member`."""
        others = [each for each in self.meeting[joint] if each.number not in self.overhanging]
        directions = np.array([self.leaving(each, joint) for each in (member, *others)])
        return bool(np.linalg.matrix_rank(directions, tol=0.1) >= (3 if self.frame == "SPACE" else 2))

    def cases_of_type(self, prefix: str) -> set[int]:
        return {case for kind, cases in self.envelopes.values() if kind.startswith(prefix) for case in cases}


def figures(words: Sequence[str], least: int, what: str) -> list[float]:
    if len(words) < least:
        raise BadValue(f"{what} needs {least} figures, and has {len(words)}", "Complete this line.")
    return [number(word) for word in words]
