"""Which of a model's load cases a member is checked for, and why any other is not."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from is800.model.entry import LoneLoad
from is800.readers.case_names import dead_apart
from is800.readers.staad.load_kinds import kind_named, kind_of
from is800.readers.staad.structure import Design, Member, Structure, method_of
from is800.readers.untyped_loads import never_together
from is800.rulebook import Rulebook

# SERVICES are pipes and ducts.
_SERVICE_TITLE = re.compile(r"(?<![A-Z])(?:SERV(?!ICES)|SLS|DEFL|UNFACT)")
_FACTORED_TITLE = re.compile(
    r"(?<![A-Z])(?:ULS|ULTIMATE|FACTORED)|(?<![0-9.])1\.[0-9]+ ?[(*X]? ?\(?(?:DL|DEAD)"
)
_MASS_TITLE = re.compile(r"(?<![A-Z])(?:MASS|MODAL|SEISMIC WEIGHT)")
_MINUS = re.compile(r"- ?[0-9.]* ?[(*X]? ?[A-Z]|(?<![A-Z])(?:MINUS|LESS|DEDUCT)")
_SLACK = 1e-6


@dataclass(frozen=True, slots=True)
class Cases:
    """A pass needs forces for each `required` case. `optional` ones are checked if printed.

    `uncombined` are loads that the design should hold and no combination does. The model itself keeps those
    in `left_out` from the design. Any other case is a part of a design combination, or is for service.

    `omitted` are the design combinations among those that no check of any member lists, as when a list has
    gone stale. Those in `only_holders` could be worse than any that is checked.
    `forgotten` are loads among them that neither a design combination nor any member's list has.
    `apart` are live loads that are checked, and never with the dead load. `dead_apart` are dead loads that
    are combined, but not with the live load.
    """

    required: tuple[int, ...]
    optional: tuple[int, ...] = ()
    uncombined: tuple[int, ...] = ()
    left_out: tuple[int, ...] = ()
    omitted: tuple[int, ...] = ()
    only_holders: tuple[int, ...] = ()
    forgotten: tuple[int, ...] = ()
    apart: tuple[int, ...] = ()
    dead_apart: tuple[int, ...] = ()
    # Factored combinations that the project file leaves out, though it chooses others.
    unchosen: tuple[int, ...] = ()
    # Each combination that turns a dead or live load upwards, with that load.
    subtracted: tuple[tuple[int, int], ...] = field(default=(), kw_only=True)
    # Each SRSS combination that squares a dead or live load, with that load.
    rooted: tuple[tuple[int, int], ...] = field(default=(), kw_only=True)
    # Sums of dead and live load with no factor above 1, where the project file chooses no heavier one.
    at_unity: tuple[int, ...] = field(default=(), kw_only=True)

    @property
    def all(self) -> tuple[int, ...]:
        return (*self.required, *self.optional)


@dataclass(frozen=True, slots=True)
class CaseUse:
    """A project file checks the cases that it names as they stand, or only in its own combinations."""

    as_listed: bool = False
    only_combined: bool = False


def omission(structure: Structure, cases: Collection[int]) -> tuple[str, str]:
    """What leaves these combinations out of the design, and the cure."""
    choose = "or choose 'cases:' in a project file."
    if structure.cases_of_type("SERV").isdisjoint(cases):
        return "the LOAD LIST", f"Add it to the list, {choose}"
    return "a SERVICEABILITY envelope", f"Move it to the STRENGTH envelope, {choose}"


def _is_within(factors: Mapping[int, float], larger: Mapping[int, float]) -> bool:
    return all(larger.get(key) and 0 < factor / larger[key] <= 1 for key, factor in factors.items())


class DesignCases:
    """Factors tell a design combination, since titles and LOADTYPE tags are often wrong.

    `method` is the edition's: factored or working. `wanted` is the project file's own choice, which wins.
    With `every_primary` the primary cases are to be combined, so one that it omits is kept, and is missed.
    `events` are the kinds of load that act one at a time, and never without the dead load.
    """

    def __init__(
        self,
        structure: Structure,
        method: str,
        wanted: Callable[[str], bool] | None = None,
        every_primary: bool = False,
        events: Collection[str] = (),
        use: CaseUse | None = None,
    ) -> None:
        self.every_primary, self.events, self.use = every_primary, events, use or CaseUse()
        self.structure, self.method, self.wanted = structure, method, wanted
        loads = {key: load for key, load in structure.loads.items() if key > 0}
        self.cases = list(loads)
        self.order = {key: position for position, key in enumerate(structure.loads)}
        self.factors = {key: structure.factors(key) for key in loads}
        self.kinds = {key: kind_of(load) for key, load in structure.loads.items()}
        self.combinations = {key for key, load in loads.items() if load.parts}
        self.combined = {part for load in structure.loads.values() for part, _, _ in load.parts}
        self.factored = {
            key for key in self.combinations if any(abs(f) > 1 + _SLACK for f in self.factors[key].values())
        }
        self.strength = structure.cases_of_type("STRENGTH")
        self.service = structure.cases_of_type("SERV") - self.strength
        self.ultimate = self.factored - self.service
        self.titled_service = {
            key
            for key in self.combinations - self.factored - self.strength
            if _SERVICE_TITLE.search(loads[key].title)
        }
        # Cases with no load to design for: empty ones, and masses for a dynamic analysis.
        self.idle = {
            key
            for key, load in loads.items()
            if not load.parts and (not load.holds or _MASS_TITLE.search(f"{load.tag} {load.title}"))
        }
        self._known: dict[tuple[frozenset[int], frozenset[int]], Cases] = {}
        self._lone: dict[tuple[int, ...], tuple[LoneLoad, ...]] = {}
        self._all = frozenset(self.cases)
        lists = {each.cases for member in structure.members.values() for each in member.designs}
        self._listed = frozenset().union(*(each for each in lists if each))

    def _own(self, member: Member) -> list[Design]:
        return [design for design in member.designs if method_of(design.code) == self.method]

    def designs(self, member: Member) -> list[Design]:
        """The member's checks by this method, less any that is for deflection alone."""
        own = self._own(member)
        return [design for design in own if self._is_for_strength(design.cases)] or own

    def of(self, member: Member) -> Cases:
        return self._choose(self._own(member))

    def in_track_2(self, member: Member, blocks: int) -> frozenset[int]:
        """The cases that are sure to lie behind this many TRACK 2 results of the member."""
        checks = self._own(member)
        if blocks < len(checks):
            asked = [each for each in checks if getattr(each.parameters.get("TRACK"), "value", 0) == 2]
            checks = asked or checks
        if blocks < len(checks):
            return frozenset.intersection(*(each.active for each in checks))
        return frozenset().union(*(each.active for each in checks))

    def _is_for_strength(self, listed: frozenset[int] | None) -> bool:
        if listed is None or self.wanted:
            return True
        if self.method == "working":
            return bool(listed & self.combinations or listed - self.combined)
        return bool(listed & self.ultimate)

    def _choose(self, designs: Sequence[Design]) -> Cases:
        lists = [each.cases for each in designs if each.cases is not None]
        # A list of every case picks out none.
        picked = frozenset().union(*(each for each in lists if not each >= self._all))
        listed = frozenset().union(*lists)
        # A list with nothing to design for must not hide the model's combinations.
        if not lists or len(lists) < len(designs) or not self._is_for_strength(listed):
            return self._among(self._all, picked)
        # A list cannot have been meant to leave out what was defined after it.
        return self._among(listed | (self._all - designs[-1].defined), picked)

    def _among(self, pool: frozenset[int], picked: frozenset[int]) -> Cases:
        if (pool, picked) not in self._known:
            choose = self._working if self.method == "working" else self._factored
            cases = [case for case in self.cases if case in pool]
            self._known[pool, picked] = self._wanted(self.wanted) if self.wanted else choose(cases, picked)
        return self._known[pool, picked]

    def _wanted(self, wanted: Callable[[str], bool]) -> Cases:
        primaries = set(self.cases) - self.combinations if self.every_primary else set()
        chosen = [case for case in self.cases if wanted(str(case)) or case in primaries]
        is_alike = self.method == "factored" and (self.use.as_listed or not self.ultimate.isdisjoint(chosen))
        left = sorted(self.ultimate - self.combined - set(chosen)) if is_alike else []
        unchosen = tuple(case for case in left if not self._is_lighter(case, chosen))
        at_unity = self._at_unity(chosen) if self.use.as_listed else ()
        held = {*self.combinations, *self.idle, *chosen, *self._largest(chosen)}
        lost = [case for case in self.cases if self.use.only_combined and case not in held]
        lost = [case for case in lost if not self._is_spare(case, self._largest(chosen))]
        return Cases(
            tuple(chosen),
            uncombined=tuple(lost),
            unchosen=unchosen,
            at_unity=at_unity,
            rooted=tuple(self._rooted(chosen)),
        )

    def _at_unity(self, chosen: Sequence[int]) -> tuple[int, ...]:
        loads = self.structure.loads
        live = [case for case in chosen if any(self.kinds.get(key) == "live" for key in self.factors[case])]
        named = (loads[key] for case in live for key in (case, *self.factors[case]) if key in loads)
        if not self.factored.isdisjoint(live) or any(_FACTORED_TITLE.search(each.title) for each in named):
            return ()
        kinds = {case: {self.kinds.get(key, "") for key in self.factors[case]} for case in live}
        return tuple(case for case in live if "dead" in kinds[case] and kinds[case].isdisjoint(self.events))

    def _rooted(self, cases: Sequence[int]) -> Iterator[tuple[int, int]]:
        """A weight always acts, so it adds to the rest. Another case may add the same loads in full."""
        loads, factors = self.structure.loads, self.structure.factors
        roots = {key for key, load in loads.items() if len(load.under_root) > 1}
        holders: dict[int, set[int]] = {}
        for key, load in loads.items() if roots else ():
            holders[key] = ({key} & roots).union(*(holders.get(part, ()) for part, _, _ in load.parts))
        plain = [self.factors[case] for case in cases if not holders.get(case)]
        for case in cases:
            if holders.get(case) and not any(_is_within(self.factors[case], each) for each in plain):
                for root in sorted(holders[case]):
                    squared = (
                        key for at in loads[root].under_root for key in factors(loads[root].parts[at][0])
                    )
                    yield from ((root, key) for key in squared if self.is_weight(key))

    def _largest(self, cases: Sequence[int] | set[int]) -> dict[int, float]:
        """The largest factor that each load takes in these cases. One that is always zero is not in them."""
        largest: dict[int, float] = {}
        for case in cases:
            for key, factor in self.factors[case].items():
                largest[key] = max(largest.get(key, 0.0), abs(factor))
        return {key: factor for key, factor in largest.items() if factor}

    def _is_accidental(self, case: int) -> bool:
        return any(self.kinds.get(key) == "accidental" for key in self.factors[case])

    def _factored(self, cases: list[int], picked: frozenset[int]) -> Cases:
        if not self.ultimate:
            return Cases(())
        cases = [case for case in cases if case not in self.service]
        largest = self._largest([case for case in cases if case in self.factored] or self.ultimate)
        required, optional, uncombined = [], [], []
        for case in (case for case in cases if case in self.combinations):
            is_exceeded = all(largest.get(key, 0) > 1 + _SLACK for key in self.factors[case])
            if case in self.factored or case in self.strength or self._is_accidental(case):
                required.append(case)
            elif case in self.titled_service:
                optional += [] if is_exceeded else [case]
            elif not is_exceeded:
                required.append(case)
            elif case in picked or case not in self.combined:
                optional.append(case)
        held = self._largest(required)
        for case in (case for case in cases if case not in self.combinations):
            factor = held.get(case, 0.0)
            # A primary case that is singled out may have been factored by hand.
            is_chosen = case in picked or case in self.strength
            is_titled = _FACTORED_TITLE.search(self.structure.loads[case].title) is not None
            is_moving = self.structure.loads[case].title == "MOVING LOAD"
            if case in self.idle and not factor:
                optional += [case] if is_chosen else []
            elif factor > 1 + _SLACK:
                optional += [case] if is_chosen or is_titled else []
            elif is_titled or (is_chosen and not is_moving):
                required.append(case)
            elif not factor and (is_moving or not self._is_for_service(case)):
                optional.append(case)
                uncombined.append(case)
            elif factor and self.kinds[case] not in self.events:
                optional.append(case)
        return self._with_the_rest(required, optional, uncombined, self.factored)

    def _is_for_service(self, case: int) -> bool:
        """Whether its title says that it is for deflection alone."""
        title = self.structure.loads[case].title
        return re.search(r"(?<![A-Z])(?:SERVICEAB|SLS|DEFL|DRIFT)", title) is not None

    def _working(self, cases: list[int], picked: frozenset[int]) -> Cases:
        # In a model made for working loads, a factor above 1 is for impact or the like, and counts.
        codes = self.structure.codes
        is_own = codes and all(method_of(code) != "factored" for code in codes)
        kept = self.combinations if is_own else (self.combinations - self.factored) | (self.factored & picked)
        required = [case for case in cases if case in kept]
        if not required and self.factored - kept and not picked:
            return Cases(())
        held, optional, uncombined = self._largest(required), [], []
        for case in (case for case in cases if case not in self.combinations):
            factor = held.get(case, 0.0)
            if factor > 1 - _SLACK or (held and case in self.idle):
                optional += [case] if case in picked else []
            elif case in picked or case not in self.combined:
                required.append(case)
            elif not factor:
                optional.append(case)
                uncombined.append(case)
            elif self.kinds[case] not in self.events:
                required.append(case)
        return self._with_the_rest(required, optional, uncombined, kept)

    def _with_the_rest(
        self, required: list[int], optional: list[int], uncombined: list[int], designed: set[int]
    ) -> Cases:
        """`designed` are the combinations that are of this method's kind."""
        taken = {*required, *optional, *self._largest(required), *self.idle}
        left_out = [
            case
            for case in self.cases
            if case not in taken
            and (case not in self.combinations or (case in designed and case not in self.combined))
        ]
        ordered = sorted(required, key=self.order.__getitem__)
        # A factored combination in a service envelope is there by a slip, or is light enough to do no harm.
        meant = self._listed - self.service if self.method == "factored" else self._listed | self.service
        omitted = [case for case in left_out if case in self.combinations and case not in meant]
        checked = self._largest([*required, *optional])
        holders = [
            case
            for case in omitted
            if not self._is_lighter(case, [*required, *optional])
            and (case not in self.service or all(abs(f) > 1 for f in self.factors[case].values()))
        ]
        placed = {*self.combinations, *self._listed, *self._largest(designed - self.service)}
        forgotten = [
            case for case in left_out if checked and case not in placed and not self._is_spare(case, checked)
        ]
        lists = (ordered, optional, uncombined, left_out, omitted, holders, forgotten)
        own = map(tuple, (*lists, *self._apart(required, optional)))
        return Cases(*own, subtracted=tuple(self._subtracted(ordered)), rooted=tuple(self._rooted(ordered)))

    def is_weight(self, key: int) -> bool:
        """Many models tag every load as dead, so that tag alone shows nothing."""
        kind, load = self.kinds.get(key), self.structure.loads.get(key)
        if not load or "NOTIONAL" in load.title:
            return False
        return kind == "live" or kind == kind_named(load.title) == "dead"

    def _subtracted(self, cases: Sequence[int]) -> Iterator[tuple[int, int]]:
        """A minus that the title shows is meant, and so is one whose twin has the plus."""
        loads = self.structure.loads
        for case in cases:
            own = self.factors[case]
            weights = [key for key, f in own.items() if f < 0 and self.is_weight(key)]
            if not weights or _MINUS.search(loads[case].title):
                continue
            twins = [self.factors[other] for other in cases if self.factors[other].keys() == own.keys()]
            yield from ((case, key) for key in weights if not any(twin[key] > 0 for twin in twins))

    def _apart(self, required: list[int], optional: list[int]) -> tuple[list[int], list[int]]:
        kinds = {key: self.kinds.get(key) for key in self._largest(required)}
        if not {"dead", "live"} <= set(kinds.values()):
            return [], []
        sums = [self._largest([case]) for case in (*required, *optional)]
        added = {key for each in sums if any(self.kinds.get(k) != "live" for k in each) for key in each}
        live = [key for key, kind in kinds.items() if kind == "live" and key > 0 and key not in added]
        loads = self.structure.loads
        dead = dead_apart(
            sums[: len(required)],
            lambda key: self.kinds.get(key, ""),
            lambda key: loads[key].title if key in loads else "",
        )
        return live, [] if live else [key for key in dead if key > 0]

    def lone_loads(self, cases: Cases, book: Rulebook) -> tuple[LoneLoad, ...]:
        """The loads that could act together, and that none of these cases adds."""
        if cases.required not in self._lone:
            titles = {str(key): load.title for key, load in self.structure.loads.items()}
            kinds = {str(key): kind for key, kind in self.kinds.items()}
            sums = {
                str(case): {str(key): f for key, f in self.factors[case].items() if f}
                for case in cases.required
            }
            self._lone[cases.required] = never_together(
                sums, lambda n: kinds.get(n, ""), lambda n: titles.get(n, ""), book
            )
        return self._lone[cases.required]

    def _is_lighter(self, case: int, checked: Sequence[int]) -> bool:
        """Whether it repeats a checked case, or has less of the loads that one of them has together.

        Less dead load is no help against wind, so with wind only the wind itself may be less.
        """
        steady, events = self._split(case)
        others = [self._split(other) for other in checked]
        if (steady, events) in others:
            return True
        if not any(_is_within(steady, more) for more, acting in others if not acting):
            return False
        return not events or any(
            steady == same and events.keys() == more.keys() and _is_within(events, more)
            for same, more in others
        )

    def _split(self, case: int) -> tuple[dict[int, float], dict[int, float]]:
        """Its factors on the loads that act together, and on those that act one at a time."""
        factors = {key: round(factor, 6) for key, factor in self.factors[case].items() if factor}
        events = {key: factor for key, factor in factors.items() if self.kinds.get(key) in self.events}
        return {key: factor for key, factor in factors.items() if key not in events}, events

    def _is_spare(self, case: int, checked: Collection[int]) -> bool:
        """Whether it is for service beside a checked load of its kind, or only scales a checked spectrum."""
        if self._is_for_service(case):
            return True
        kind, loads = self.kinds[case], self.structure.loads
        dynamic = {key for key, load in loads.items() if "DYNAMIC" in load.holds}
        if kind == "earthquake" and case not in dynamic and not dynamic.isdisjoint(checked):
            return True
        holders = [self.factors[key] for key in self.combinations if self.factors[key].get(case)]
        alike = [key for key in checked if kind and self.kinds.get(key) == kind]
        # A steady load that is added to all the checked ones of its kind stands in for none of them.
        if kind not in self.events and any(all(map(each.get, alike)) for each in holders):
            return False
        return bool(alike and (holders or case in self.service))
