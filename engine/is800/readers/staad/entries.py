"""Each member of a run as an entry."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, partial

from is800.language.nodes import Map, Text
from is800.model.analysed import AnalysedFrame
from is800.model.entry import Entry, Unused
from is800.model.source import Source
from is800.readers.at_unity import try_factored
from is800.readers.staad import accounting, parameters
from is800.readers.staad.case_parts import CaseParts
from is800.readers.staad.code_check import Printed
from is800.readers.staad.design_cases import DesignCases
from is800.readers.staad.followed import headline, last_parameters, method_for, obstacles, parameters_of
from is800.readers.staad.forces import Found
from is800.readers.staad.frame.analyser import Analyser
from is800.readers.staad.frame.design_forces import DesignForces
from is800.readers.staad.frame.sway import KEYS as SWAY_KEYS
from is800.readers.staad.member_forces import ForceFiller, keep_margin
from is800.readers.staad.member_inputs import add_inputs, add_length
from is800.readers.staad.member_remarks import remarks_on
from is800.readers.staad.member_sections import MemberSections, as_sized
from is800.readers.staad.pieces import Pieces
from is800.readers.staad.plain_members import plain_forces
from is800.readers.staad.run import Run
from is800.readers.staad.source import analysis_of, depth_limits_of, ends_of, lengths_of, printout_of
from is800.readers.staad.standard_limits import free_standing
from is800.readers.staad.structure import Member
from is800.readers.staad.upward import UpwardWeights
from is800.readers.staad.wind_struts import WindStruts
from is800.rulebook import Rulebook

_Z_UP = (
    "the model has SET Z UP, which turns the members' local axes, so only our own forces can be checked. "
    "Give the .std file alone, with its design combinations."
)


class EntryMaker:
    def __init__(self, run: Run, design: DesignCases, book: Rulebook, ignores: accounting.Ignores) -> None:
        self.ignores = ignores
        self.run, self.structure, self.design, self.book = run, run.structure, design, book
        self.analysis = analysis_of(design)
        self.analyser = Analyser(self.structure, book, ignores)
        if self.structure.complete:
            self.analysis = replace(
                self.analysis, frame=lambda: self.analyser.frame, with_forces=self.with_forces
            )
        # What each member's entry was last made from.
        self.found: dict[int, Found] = {}
        self.sections = MemberSections(run)
        # What has blocked a member in some analysis of ours, and need not in the next.
        self._of_one_analysis: set[str] = set()
        self.pieces = Pieces(self.structure, partial(last_parameters, design), lambda: self.analyser.frame)
        self.plain = plain_forces(run, design)
        self.wind_struts = WindStruts(design, book)
        self.upward = UpwardWeights(design)
        self.groups: dict[int, list[str]] = {}
        for name, numbers in self.structure.groups.items():
            for number in numbers:
                self.groups.setdefault(number, []).extend((name, name.removeprefix("_")))

    def entry(self, member: Member, own: DesignForces | None = None) -> Entry:
        """With the printed forces, unless `own` gives ours."""
        results = self.run.results.get(member.number, [])
        printed = headline(results)
        entry = Entry(str(member.number), Map({}, member.place), imported=True)
        entry.groups = tuple(self.groups.get(member.number, ()))
        sets = parameters_of(self.design, member, printed)
        length = add_length(self.structure, entry, member, printed)
        if own and length and own.length(member) > length:
            length = own.length(member)
            entry.data.entries["length"] = Text(
                f"{length:.9g} mm", replace(member.place, note="with offsets")
            )
        mapped = self.sections.add(entry, member, sets[-1], printed)
        # With Z up, a section's major axis is local y.
        entry.swapped = swapped = bool(mapped and mapped.swapped) != self.structure.z_up
        found = Found()
        if member.is_concrete:
            entry.blocked = ("this is a concrete member, which IS 800 does not cover",)
        elif self.structure.z_up and own is None:
            entry.blocked += (_Z_UP,)
        else:
            add_inputs(self.design, self.book, entry, member, sets, length, mapped)
            forces = ForceFiller(self.run, self.design, self.book, self.plain)
            is_nothing: Callable[[int], bool]
            if own is None:
                found = forces.add_printed(entry, member, length, results, mapped)
                is_nothing = partial(accounting.prints_nothing, self.run.forces.get(member.number))
            else:
                found = forces.add_own(entry, member, own, mapped)
                self._of_one_analysis.update(found.blocked)
                is_nothing = partial(own.is_nothing, member.number)
                self.add_sway(entry, member, own)
            if self.structure.complete:
                free_standing(entry, self.structure, member, sets[-1], self.book)
                entry.unheld = tuple(self.pieces.of(member, entry))
                self._account(entry, member, sets, length, printed, found, is_nothing)
            if own is not None:
                self.wind_struts.mark(entry, member.number, own)
        if entry.rows is not None and self.analysis.frame:
            tables = self.run.forces.get(member.number)
            parts = CaseParts(self.design, member, swapped, self.analysis.frame, tables, own is None)
            entry.rows.makeups = (parts,)
        entry.blocked += tuple(obstacles(self.design, member, printed))
        entry.source = self._source(entry, member, sets[-1], printed, found)
        self.found[member.number] = replace(found, blocks=[], ceiling=[])
        return entry

    def add_sway(self, entry: Entry, member: Member, own: DesignForces) -> None:
        if entry.rows and entry.rows.acts("compression") and SWAY_KEYS[0] in self.book.quantities:
            given = last_parameters(self.design, member)
            entry.data.entries.update(own.swaying.inputs(member, given, entry.swapped, self.book))
            entry.across = tuple(own.swaying.across(member, given, entry, self.book))

    def with_forces(self, entries: Sequence[Entry], frame: AnalysedFrame) -> list[Entry]:
        own = DesignForces(frame, self.design, [int(entry.id) for entry in entries])
        found, models = [], {entry.framing.model for entry in entries if entry.framing}
        framed = {model: replace(model, analysed=lambda: frame) for model in models}
        for entry in entries:
            new = self.entry(as_sized(self.structure.members[int(entry.id)], entry, self.structure.z_up), own)
            lasting = (each for each in entry.blocked if each not in self._of_one_analysis)
            blocked = dict.fromkeys((*lasting, *new.blocked, *filter(None, [new.lacks.get("forces")])))
            if entry.rows and new.rows and not {*entry.rows.case_names} <= self.analysis.cases.keys():
                blocked["its cases are combined in a project file, and were not combined again"] = None
            forces = {
                name: getattr(new, name)
                for name in ("rows", "ceiling", "unheld", "across", "listing", "forces_from", "unloaded")
            }
            forces["framing"] = entry.framing and replace(entry.framing, model=framed[entry.framing.model])
            found.append(replace(entry, data=_following(entry, new), blocked=tuple(blocked), **forces))
        return found

    def _source(
        self,
        entry: Entry,
        member: Member,
        given: parameters.Parameters,
        printed: Printed | None,
        found: Found,
    ) -> Source:
        structure, design, book, swapped = self.structure, self.design, self.book, entry.swapped
        typed = given if structure.complete else member.parameters
        return Source(
            self.analysis,
            member.place,
            is_steel=not member.is_concrete,
            remarks=tuple(remarks_on(self.run, member, given, design.method, book)),
            lengths=lengths_of(structure, member, typed, swapped, book),
            design_cases=() if design.wanted else tuple(map(str, design.of(member).required)),
            printout=printout_of(printed, member, given, swapped, found.whole_cases, book)
            if printed
            else None,
            stock=("E",) * parameters.has_stock_modulus(member),
            ends=ends_of(structure, member),
            section=entry.data.entries.get("section"),
            depth_limits=depth_limits_of(given),
        )

    def _account(
        self,
        entry: Entry,
        member: Member,
        sets: Sequence[parameters.Parameters],
        length: float | None,
        printed: Printed | None,
        found: Found,
        is_nothing: Callable[[int], bool],
    ) -> None:
        method = method_for(self.design, member) or self.design.method
        unused = [*entry.not_used, *accounting.commands(self.structure, member, self.ignores)]
        unused += accounting.not_echoed(self.run.outputs)
        # A member designed to another standard is stopped for that, and not for each of its parameters.
        for given in (
            sets if method_for(self.design, member) or self.design.wanted or not member.designs else ()
        ):
            unused += accounting.settings(given, method, length, printed, self.ignores)
        unused += accounting.never_applied(self.structure, member, sets, method, self.ignores)
        if entry.rows is not None:
            unused += accounting.load_cases(self.structure, self.design.of(member), is_nothing, found.omitted)
            unused += self._idle_references
            unused += self.upward.of(member, self.design.of(member).required)
            if unity := self.design.of(member).at_unity:
                doubt = "since 'cases:' lists it, but it has no factor above 1."
                try_factored(
                    entry, [*map(str, unity)], doubt, self.structure.loads[unity[0]].place, self.book
                )
            keep_margin(entry, sets)
            entry.lone_loads = self.design.lone_loads(self.design.of(member), self.book)
        entry.not_used = tuple(dict.fromkeys(unused))

    @cached_property
    def _idle_references(self) -> list[Unused]:
        is_open = self.structure.complete and not self.design.wanted
        return list(accounting.idle_references(self.structure, self.run.commands)) if is_open else []


def _following(entry: Entry, new: Entry) -> Map:
    """The entry's keys, with those that follow from its forces or its area as they now are."""
    data, fresh = entry.data, new.data.entries
    if entry.unloaded and not new.unloaded:
        data = data.without("carries_no_force")
    for key in SWAY_KEYS:
        data = data.without(key)
    taken = {
        key: fresh[key]
        for key in ("carries_no_force", "An", *SWAY_KEYS)
        if key in fresh and key not in data.entries
    }
    return Map(data.entries | taken, data.place, data.key_places) if taken else data
