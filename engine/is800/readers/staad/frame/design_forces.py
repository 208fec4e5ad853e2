"""A member's design forces from our own analysis: what acts, and what it must also carry to pass."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce

import numpy as np

from is800.frame.loads import CaseId
from is800.frame.notes import Assumption
from is800.model.analysed import AnalysedFrame, Omission
from is800.model.entry import Ceiling, Listing
from is800.model.rows import Rows
from is800.readers.staad.columns import as_columns
from is800.readers.staad.commands import ranges
from is800.readers.staad.design_cases import DesignCases, omission
from is800.readers.staad.forces import PRINT_FORCES
from is800.readers.staad.frame.along import Along, Points, simple_spans
from is800.readers.staad.frame.sway import Swaying
from is800.readers.staad.structure import Member

INSTEAD = " STAAD.Pro's own forces can serve instead: give its .anl output."
_MOST_NAMED = 3
# The most, in N, that a bar's own weight is taken to add at one end.
_OWN_WEIGHT = 1000.0
_AXIAL_ONLY = "A truss, tension-only or compression-only member: checked for axial force only"
_SUMS = "Define these combinations in the model, where their peaks are found."


@dataclass(slots=True)
class Own:
    """With no `rows`, `lack` says why. `omitted` are the unlisted combinations that the ceiling holds."""

    rows: Rows | None = None
    lack: str = ""
    ceiling: Ceiling | None = None
    listing: Listing | None = None
    cases: Sequence[int] = ()
    omitted: Sequence[int] = ()
    blocked: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


class DesignForces:
    """Where printed forces exceed ours, a member must also carry ours times `margin`, and its `printed`."""

    def __init__(
        self,
        frame: AnalysedFrame,
        design: DesignCases,
        members: Sequence[int],
        margin: float = 1.0,
        printed: Mapping[int, Rows] | None = None,
    ) -> None:
        self.frame, self.design, self.margin, self.printed = frame, design, margin, printed or {}
        self.place = design.structure.place
        self.along = Along(frame.results, members) if frame.results else None
        self._members = members
        structures = [stage.structure for stage in frame.frame.stages]
        # What each member is in any stage in which it is active.
        self.kinds: dict[int, set[str]] = {}
        for each in {id(own): own for own in structures}.values():
            for key in each.members.keys() - each.inactive:
                kind = each.members[key].kind
                self.kinds.setdefault(key, set()).add(
                    "truss" if (each.kind, kind) == ("truss", "beam") else kind
                )
        has_one_way = any(own & {"tension", "compression"} for own in self.kinds.values())
        self._reversed = {
            case: name
            for case, name in frame.as_one_load.items()
            if has_one_way and min(frame.cases[case].factors.values()) < 0
        }
        self._lacking = {case: frame.lacking(case) for case in (*frame.cases, *frame.as_one_load.values())}
        self._stopping = [each for each in frame.caveats if each.stops]
        self._unsigned = {each.id: each for each in frame.frame.combinations if each.method != "algebraic"}

    @cached_property
    def swaying(self) -> Swaying:
        members = self.design.structure.members
        cases = {case for key in self._members for case in self.design.of(members[key]).required}
        solved = [each for each in map(self.solved, sorted(cases)) if self.along and each in self.along.index]
        return Swaying(self.frame, self.design.structure, solved)

    def length(self, member: Member) -> float:
        """Between its joints, or between its offset ends if they are further apart."""
        length = self.design.structure.length(member) or 0.0
        if "OFFSET" not in member.traits or not self.along or member.number not in self.along:
            return length
        geometry = self.along.results.geometry
        return max(length, float(geometry.lengths[geometry.member_index[member.number]]))

    def solved(self, case: int) -> CaseId:
        """Adding would push a tie, so such a combination is taken from its solution as one load."""
        return self._reversed.get(case, case)

    def has(self, member: int, case: CaseId) -> bool:
        along = self.along
        return (
            along is not None
            and member in along
            and case in along.index
            and member not in self._lacking[case]
        )

    def is_whole(self, member: Member) -> bool:
        return all(self.has(member.number, self.solved(case)) for case in self.design.of(member).required)

    def is_nothing(self, member: int, case: int) -> bool:
        if self.along is None or not self.has(member, case):
            return False
        return not self.along.drawn(member).forces[self.along.index[case]].any()

    def may_compress(self, member: int, case: int, sense: int) -> bool:
        """A load that was not analysed alone may."""
        if self.along is None or not self.has(member, case):
            return True
        return bool((sense * self.along.points(member, {str(case): case}).forces[:, 0] > 0).any())

    def of(self, member: Member, length: float, swapped: bool, every_station: bool) -> Own:
        key, cases = member.number, self.design.of(member)
        known = [case for case in cases.all if self.has(key, self.solved(case))]
        whole = [name for case in cases.required if (name := self.frame.as_one_load.get(case))]
        omissions = self.frame.omissions_of(key, [*map(self.solved, cases.required), *whole])
        if self.along is None or set(known).isdisjoint(cases.required):
            return Own(
                lack=self._why_not(omissions, [*cases.required, *whole], "the model could not be analysed")
            )
        if key not in self.kinds:
            return Own(lack="it is INACTIVE in every load case, so it has no forces")
        every = every_station or bool(member.profile and member.profile.tapers)

        def points(chosen: dict[str, CaseId], shared: bool = False) -> Points:
            assert self.along is not None
            return self.along.points(key, chosen, every, shared)

        # Cases that a project file may add together must share their stations.
        acting = points({str(case): self.solved(case) for case in known}, bool(self.design.wanted))
        own = Own(self._rows(acting, length, swapped), cases=known)
        names = frozenset(acting.names)
        sense = -1 if swapped and not self.design.structure.z_up else 1
        own.listing = Listing(
            frozenset({self.place.file}), _SUMS, sense, length, names, not self.design.wanted
        )
        if omissions or not self.is_whole(member):
            own.blocked.append(
                self._why_not(omissions, [*cases.required, *whole], "its forces are not all known")
            )
        own.blocked += [
            f"in our analysis{f' ({each.place})' if each.place else ''}: {each.text}. {each.cure}"
            for each in self._stopping
            if key in each.stops and not each.cases.isdisjoint([*map(self.solved, known), *whole])
        ]
        self._about_bars(own, member, acting)
        if turned := [case for case in known if case in self._reversed]:
            own.notes.append(
                f"LOAD COMB {ranges(turned)} reverses a case in which some members are slack, "
                "so it was solved as one load"
            )
        further: list[tuple[Points, str, str]] = []
        own.omitted = [case for case in cases.omitted if self.has(key, self.solved(case))]
        if own.omitted:
            cause, cure = omission(self.design.structure, own.omitted)
            cause = f"load {ranges(own.omitted)}, which {cause} leaves out,"
            further.append((points({str(case): self.solved(case) for case in own.omitted}), cause, cure))
        if second := {
            str(name): name for name in whole if name not in self._reversed.values() and self.has(key, name)
        }:
            cause = "the P-delta analysis of each LOAD COMB as one load"
            further.append((points(second), cause, "Make them REPEAT LOAD cases."))
        if any(case in self._unsigned for case in self._within(known)):
            cause = "an SRSS or ABS combination in its other sense"
            further.append((self._other_sense(key, known), cause, "Combine the cases with their signs."))
        if bent := self._bent(member, known):
            cause = "bending between its ends, under the loads along this truss member,"
            further.append(
                (bent, cause, "Model it as a beam with released ends, or put the loads on its joints.")
            )
        own.ceiling = self._ceiling(acting, further, self.printed.get(key), length, swapped)
        return own

    def _why_not(self, omissions: Sequence[Omission], cases: Sequence[CaseId], lead: str) -> str:
        said = []
        for each in omissions[:_MOST_NAMED]:
            spoilt = {int(str(case).partition(" ")[0]) for case in cases if case in each.cases}
            is_every = all(case in each.cases for case in cases)
            said.append(str(each) if is_every else f"in load {ranges(spoilt)}, {each}")
        more = f" `is800 analyse` lists {len(omissions) - len(said)} more." * (len(omissions) > len(said))
        return f"{lead}: {' '.join(said)}{more}{INSTEAD}"

    def _about_bars(self, own: Own, member: Member, acting: Points) -> None:
        kinds = self.kinds[member.number]
        if "beam" in kinds:
            return
        own.notes.append(_AXIAL_ONLY)
        is_tie = kinds == {"tension"} or "CABLE" in member.traits
        if not is_tie and (joint := self._loose_hinge(member)) and (acting.forces[:, 0] > 0).any():
            own.blocked.append(
                f"it is a pin-ended strut, and nothing holds joint {joint} sideways, so it is a mechanism. "
                "Brace that joint, or model the strut as one member or as a beam."
            )
        if not is_tie and kinds != {"compression"}:
            return
        axial = acting.forces[:, 0] * (1 if is_tie else -1)
        # Its own weight pulls one end of a barely taut member, and pushes the other as much.
        for case in np.unique(acting.case[axial > 0]):
            within = acting.case == case
            axial[within] -= min(np.ptp(axial[within]) / 2, _OWN_WEIGHT)
        if len(wrong := np.unique(acting.case[axial > 10 - 0.02 * min(axial.min(), 0)])):
            what = "tie is in compression" if is_tie else "compression-only member is in tension"
            own.blocked.append(
                f"this {what} in load {ranges(int(acting.names[each]) for each in wrong)}, so the forces "
                "there are not those of the real structure. List it under MEMBER TENSION or COMPRESSION, "
                "and use REPEAT LOAD cases."
            )
        if own.rows is not None:
            own.rows.columns["compression" if is_tie else "tension"][:] = 0

    def _loose_hinge(self, member: Member) -> int | None:
        """An end at which only bars in its own line meet. The analysis holds it while it is unloaded."""
        structure = self.design.structure
        for joint in member.joints or ():
            others = [each for each in structure.meeting[joint] if each is not member]
            if structure.is_held(joint) or len(others) > 1:
                continue
            if not others or (
                "beam" not in self.kinds.get(others[0].number, ()) and structure.onward(member, joint)
            ):
                return joint
        return None

    def _within(self, cases: Sequence[int]) -> set[CaseId]:
        """These cases, and the combinations inside them."""
        found: set[CaseId] = set(cases) if self._unsigned else set()
        for each in reversed(self.frame.frame.combinations if found else ()):
            found |= {part for part, _ in (*each.factors, *each.plain)} if each.id in found else set()
        return found

    def _other_sense(self, member: int, cases: Sequence[int]) -> Points:
        """Such a combination gives sizes, which may act either way beside what it adds plainly."""
        assert self.along is not None
        drawn, index = self.along.drawn(member), self.along.index
        forces: dict[CaseId, np.ndarray] = {case: drawn.forces[at] for case, at in index.items()}
        for each in (each for each in self.frame.frame.combinations if each.id in index):
            if each.id in self._unsigned:
                forces[each.id] = 2 * sum(f * forces[part] for part, f in each.plain) - forces[each.id]
            else:
                forces[each.id] = sum((f * forces[part] for part, f in each.factors), 0 * drawn.forces[0])
        case = np.repeat(np.arange(len(cases)), len(drawn.at))
        names = [f"{each} reversed" for each in cases]
        return Points(
            names, case, np.tile(drawn.at, len(cases)), np.concatenate([forces[each] for each in cases])
        )

    @cached_property
    def _spans(self) -> Along | None:
        bars = {
            key for key in self._members if "beam" not in self.kinds.get(key, {"beam"}) and self._bends(key)
        }
        results = simple_spans(self.frame.frame, bars)
        return Along(results, self._members) if results else None

    def _bends(self, key: int) -> bool:
        """Rods and cables hang. Any other tie must bend under a load that is typed for it."""
        structure = self.design.structure
        member = structure.members[key]
        if "CABLE" in member.traits or "tension" not in self.kinds[key]:
            return "CABLE" not in member.traits
        sizes = member.profile.sizes if member.profile else {}
        is_solid = "YD" in sizes or ("OD" in sizes and not sizes.get("ID"))
        return not is_solid and any(key in load.span_loads for load in structure.loads.values())

    def _bent(self, member: Member, cases: Sequence[int]) -> Points | None:
        """A bar's bending as a simple span, with its largest axial force."""
        key, spans = member.number, self._spans
        if spans is None or self.along is None or key not in spans:
            return None
        cases = [case for case in cases if self.solved(case) in spans.index]
        bent = spans.points(key, {f"{case} with bending": self.solved(case) for case in cases})
        if not bent.forces[:, 4:].any():
            return None
        bent.forces[:, 4:] *= self._through(member) ** 2
        axial = self.along.drawn(key).forces[[self.along.index[self.solved(case)] for case in cases], :, 0]
        bent.forces[:, 0] = axial[np.arange(len(cases)), np.abs(axial).argmax(axis=1)][bent.case]
        return bent

    @cached_property
    def _crossing(self) -> set[int]:
        notes = self.frame.results.notes if self.frame.results else ()
        return {key for note in notes if note.assumption is Assumption.CROSSING for key in note.members}

    def _through(self, member: Member) -> float:
        """The span of a bar that runs on through crossings, over its own length."""
        structure, span = self.design.structure, self.length(member)
        for joint in member.joints or () if member.number in self._crossing else ():
            if {each.number for each in structure.meeting[joint]} <= self._crossing and (
                after := structure.onward(member, joint)
            ):
                span += self.length(after) * (len(structure.meeting[joint]) == 4)
        return span / self.length(member)

    def _ceiling(
        self,
        acting: Points,
        further: list[tuple[Points, str, str]],
        printed: Rows | None,
        length: float,
        swapped: bool,
    ) -> Ceiling | None:
        margin = self.margin
        if not further and margin == 1 and printed is None:
            return None
        every = (
            replace(each, forces=each.forces * margin) for each in (acting, *(each[0] for each in further))
        )
        causes, cures = [each[1] for each in further], [each[2] for each in further]
        if margin != 1:
            causes.append(
                f"raising our forces by {margin - 1:.0%}, as STAAD.Pro's exceed them on other members,"
            )
            cures.append(PRINT_FORCES)
        rows = reduce(Rows.joined, (self._rows(each, length, swapped) for each in every))
        if printed is not None:
            rows = rows.joined(
                replace(printed, case_names=[f"{name} as printed" for name in printed.case_names])
            )
            causes.append("what STAAD.Pro printed for it, which is a little above our forces,")
            cures += [PRINT_FORCES] * (PRINT_FORCES not in cures)
        return Ceiling(rows, f"{' or '.join(causes)} gives {{ratio}}. {' '.join(cures)}")

    def _rows(self, points: Points, length: float, swapped: bool) -> Rows:
        """Stations are stretched to the length between the joints, which offsets do not shorten."""
        columns = as_columns(
            points.at * (length / points.at.max()), points.forces, swapped, self.design.structure.z_up
        )
        lines = [self.frame.cases[int(name.partition(" ")[0])].place.line or 0 for name in points.names]
        derived = dict.fromkeys(columns, "from the analysis of the model")
        case = points.case.astype(np.int32)
        return Rows(case, points.names, columns, self.place, np.array(lines, np.int32)[case], derived=derived)
