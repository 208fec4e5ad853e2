"""The cases and combinations of an export that were not checked, and for which no good reason holds."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress

from is800.errors import BadValue, Place
from is800.model.case_names import looks_primary, says_unfactored
from is800.model.entry import Entry, Finding, LoneLoad, Unused
from is800.model.load_factors import TABLE, lines_of, usual_factor
from is800.model.rows import Rows
from is800.readers.case_names import dead_apart
from is800.readers.case_roles import shows_state
from is800.readers.cases import listed, unchosen
from is800.readers.csi.forces import Case, design_rows
from is800.readers.csi.formed import Sums, hold_to_definitions, hold_to_gravity, open_envelopes
from is800.readers.csi.loading import Loading, Loads, names_of
from is800.readers.csi.seismic import Seismic
from is800.readers.csi.tracing import is_plain_sum, peaks, shares
from is800.readers.untyped_loads import never_together

# The combinations that the programs write for deflection, and for materials other than steel.
_NOT_FOR_STEEL = re.compile(r"U?D(?:StlD|Con|Cmp|Wal|Slb|Alm|Cld)[A-Z]?[0-9]+", re.IGNORECASE)
# Less than this, in N or N m, is the solver's rounding.
_UNLOADED = 0.01
_CURE = "or list the cases to be checked under 'cases:' in a project file"


class LeftOut:
    """What `cases:` does not list is left out by the user. `combinations:` has its own accounting."""

    def __init__(self, loads: Loads, loading: Loading, cases: Sequence[Case], frames: Sequence[Rows]) -> None:
        self.loads = loads
        self.makeup = makeup = loads.makeup
        self.loading = loading
        self.everywhere = list(loading.not_used)
        # By the label of the case. Each touches the frames that the case loads.
        self.reasons: dict[str, tuple[Case, str]] = {}
        self.untraced: dict[str, Case] = {}
        self.shown: set[str] = set()
        # Earthquake cases and patterns, each with the checked cases that stand in its place.
        self.replaced: dict[str, list[str]] = {}
        self.compared: dict[str, Case] = {}
        # Dead and live cases, where nothing but the forces tells whether the combinations factor them.
        self.gravity: list[str] = []
        # Combinations for strength that `cases:` leaves out, though it chooses others.
        self.unchosen = Loading([])
        self.lone: tuple[LoneLoad, ...] = ()
        # Sums of single cases: within envelopes, as combinations are defined, and as the edition expects.
        self.enveloped: Sums = {}
        self.defined: Sums = {}
        self.expected: Sums = {}
        if loads.project.combinations or not loading.cases:
            return
        checked = [loads.defined_as(name) for name in names_of(loading.cases)]
        self.reached = makeup.reach(checked)
        self.applied = makeup.patterns(checked)
        # Service combinations are checked with the rest, but no load is accounted for by them alone.
        strong = [name for name in checked if not loads.is_other_kind(name)] or checked
        self.seismic = Seismic(loads, cases, makeup.reach(strong))
        self.opaque = [
            case
            for case in loading.cases
            if loads.is_combination(case) and loads.defined_as(case.name) not in makeup.combinations
        ]
        for case in cases:
            if case not in loading.cases and case.name not in self.reached and self._is_open(case.name):
                self._judge(case)
        if not (self.opaque or loading.types or loads.project.cases):
            self._in_service_only(cases, makeup.patterns(strong))
            self._dead_apart(cases, strong)
        if self.opaque and not loads.project.cases and loads.book.design_forces == "factored":
            self.gravity = [case.label for case in cases if self._kind_of(case) in ("dead", "live")]
            self.expected = self._gravity_sums(cases)
        if self.untraced:
            self._trace(cases, frames)
        self.everywhere += self._without_forces(cases)
        self.unchosen = Loading(self._unchosen(cases))
        if not (self.opaque or loading.types):
            self._find_lone_loads(strong)
        if not (loads.project.cases or loading.types):
            linear = {case.name for case in cases if case.kind == "linstatic"}
            plain = {name: makeup.choices(name)[0][1] for name in loading.labels if makeup.is_plain_sum(name)}
            self.defined = {name: plain[name] for name in sorted(plain) if plain[name].keys() <= linear}

    def findings(self) -> Iterator[Finding]:
        if names := names_of(self.unchosen.cases):
            message = f"'cases:' leaves out these combinations for strength: {listed(names)}."
            yield Finding("combination_left_out", message, self.loads.project.cases[0].place)
        if self.replaced:
            others = sorted({name for names in self.replaced.values() for name in names})
            message = (
                f"These earthquake loads are in no checked combination: {listed(list(self.replaced))}. "
                f"{listed(others)} stood in their place; see that the base shear was scaled."
            )
            yield Finding("earthquake_cases_replaced", message, self.loads.place)

    def tell(self, entry: Entry, rows: Rows | None) -> None:
        """`rows` are all of the frame's."""
        entry.not_used += tuple(self._of(rows))
        entry.lone_loads = self.lone
        if rows and (left := self.unchosen).cases:
            said = unchosen(names_of(left.cases), self.loads.project.cases[0].place)
            with suppress(BadValue):  # half of an envelope, which the finding names
                own = design_rows(rows, left.labels, left.envelopes)
                entry.left_out = (own, said) if own else entry.left_out

    def add_sums(self, entry: Entry, rows: Rows, *, is_reduced: bool) -> None:
        """A table of design forces `is_reduced` where the program has taken off some live load."""
        open_envelopes(entry, rows, self.lone, self.enveloped)
        if not is_reduced:
            hold_to_definitions(entry, rows, self.defined)
            hold_to_gravity(entry, rows, self.expected)

    def _of(self, rows: Rows | None) -> Iterator[Unused]:
        yield from self.everywhere
        if rows is not None and self.gravity:
            yield from self._unfactored(rows)
        if rows is None or not (self.reasons or self.untraced or self.compared):
            return
        sizes = peaks(rows)
        # No combination relieves a case so far that the case alone is this much the larger.
        margin = 1.25 if self.loads.book.design_forces == "factored" else 2.0
        largest = margin * max((sizes.get(case.label, 0) for case in self.loading.cases), default=0)
        found: dict[str, Unused] = {}
        for label, size in sizes.items():
            if size > _UNLOADED and label in self.reasons:
                case, reason = self.reasons[label]
                found[case.name] = Unused(f"case {case.name}", _place(rows, label), reason, blocks=True)
            elif size > max(largest, _UNLOADED) and label in self.compared:
                name = self.compared[label].name
                reason = f"it is in no checked combination, and is larger than any. Put it in one, {_CURE}"
                found[name] = Unused(f"case {name}", _place(rows, label), reason, blocks=True)
            elif size > _UNLOADED and label in self.untraced and (size > largest or label not in self.shown):
                name = self.untraced[label].name
                doubt = "it is larger than" if size > largest else "the export does not show that it is in"
                reason = f"{doubt} any checked combination. Export the combination definitions, {_CURE}"
                if size > largest or name not in found:
                    found[name] = Unused(f"case {name}", _place(rows, label), reason, size > largest)
        yield from found.values()

    def _unchosen(self, cases: Sequence[Case]) -> list[Case]:
        loads = self.loads
        if not loads.project.cases or not any(map(loads.is_combination, self.loading.cases)):
            return []
        left = [c for c in cases if loads.is_combination(c) and not loads.project.takes(c.name)]
        return [
            case
            for case, whole in ((case, loads.defined_as(case.name)) for case in left)
            if whole not in self.reached
            and (
                self._is_wanted(whole) if whole in loads.combinations else self._is_named_for_steel(case.name)
            )
        ]

    def _is_named_for_steel(self, name: str) -> bool:
        return not (_NOT_FOR_STEEL.fullmatch(name) or says_unfactored(name))

    def _is_open(self, name: str) -> bool:
        project = self.loads.project
        is_idle = name in self.loading.repeats or name.startswith("~")  # the programs' own working
        is_idle = is_idle or self.loads.is_mass(name)
        return not is_idle and (not project.cases or project.lists(name))

    def _is_replaced(self, name: str) -> bool:
        if not self.loading.types and (others := self.seismic.stand_ins(name)):
            self.replaced[name] = others
        return name in self.replaced

    def _judge(self, case: Case) -> None:
        loads, makeup = self.loads, self.makeup
        own = makeup.patterns([loads.defined_as(case.name)])
        is_scaled = max(own.values(), default=0) > 1
        is_known = case.name in makeup.cases or case.name in loads.patterns or looks_primary(case.name)
        if loads.is_combination(case):
            if not loads.is_other_kind(case.name):
                cure = f"Give it the type '{loads.book.design_forces}' under 'load_types:', {_CURE}"
                self.reasons[case.label] = (
                    case,
                    f"the edition's combinations were formed in its place. {cure}",
                )
        elif not is_scaled and not own.keys() <= self.applied.keys() and self._is_replaced(case.name):
            self.compared[case.label] = case
        elif is_scaled and loads.book.design_forces == "factored":
            reason = f"it applies factored loads, and is in no checked combination. Put it in one, {_CURE}"
            self.reasons[case.label] = case, reason
        elif own.keys() <= self.applied.keys():
            return
        elif not case.kind and not is_known:
            self.reasons[case.label] = (
                case,
                f"the table does not say what it is. Export its definition, {_CURE}",
            )
        elif self.opaque:
            self.untraced[case.label] = case
        else:
            self.reasons[case.label] = case, f"it is in no checked combination. Put it in one, {_CURE}"

    def _kind_of(self, case: Case) -> str:
        kind = self.loads.pattern_type(case)
        return "earthquake" if case.name in self.seismic.spectra else kind.text if kind else ""

    def _unfactored(self, rows: Rows) -> Iterator[Unused]:
        sizes = peaks(rows)
        worst = max(self.loading.cases, key=lambda case: sizes.get(case.label, 0))
        if sizes.get(worst.label, 0) > _UNLOADED and is_plain_sum(rows, worst.label, self.gravity):
            reason = (
                f"the heaviest combination, {worst.name}, is just their sum, with no load factor. "
                f"Export the factored combinations, {_CURE}"
            )
            key = f"the factored sum of {listed(self.gravity, 4)}"
            yield Unused(key, _place(rows, worst.label), reason, blocks=True)

    def _kind_named(self, name: str) -> str:
        return self._kind_of(Case(name, "", ""))

    def _dead_apart(self, cases: Sequence[Case], strong: Sequence[str]) -> None:
        makeup = self.makeup
        names = [name for name in makeup.reach(strong) if not makeup.is_envelope(name)]
        apart = dead_apart([makeup.patterns([name]) for name in names], self._kind_named)
        reason = f"no checked combination adds it to the live load. Put it in one, {_CURE}"
        self.reasons |= {case.label: (case, reason) for case in cases if case.name in apart}

    def _find_lone_loads(self, strong: Sequence[str]) -> None:
        """What an envelope holds is judged as if it were listed case by case."""
        choices = [(name, *each) for name in sorted(set(strong)) for each in self.makeup.choices(name)]
        sums = {name: factors for name, picks, factors in choices if not picks}
        seen = {frozenset(factors.items()) for factors in sums.values()}
        inner = {}
        for name, picks, factors in choices:
            if (key := frozenset(factors.items())) not in seen:
                seen.add(key)
                inner[f"{' and '.join(picks)} in {name}"] = factors
        self.lone = never_together(sums | inner, self._kind_named, str, self.loads.book)
        needed = {name for each in self.lone for name in (each.within or each.case, *each.beside)}
        self.enveloped = {name: factors for name, factors in inner.items() if name in needed}

    def _gravity_sums(self, cases: Sequence[Case]) -> Sums:
        """The dead loads with each live load in turn, since live loads may be alternatives."""
        kinds = {case.label: self._kind_of(case) for case in cases if not case.step}
        dead = [name for name, kind in kinds.items() if kind == "dead" and not shows_state(name)]
        repeats, clashes = self.makeup.without_repeats(dead)
        dead = [name for name in dead if name not in (*repeats, *clashes)]
        if not dead or TABLE not in self.loads.book.tables:
            return {}
        factor = usual_factor(self.loads.book)
        sets = ([*dead, name] for name, kind in kinds.items() if kind == "live")
        return {f"{factor:g} ({' + '.join(own)})": dict.fromkeys(own, factor) for own in sets}

    def _in_service_only(self, cases: Sequence[Case], applied: Collection[str]) -> None:
        """A kind of load that no strength combination has. A second wind, kept for drift, is no loss."""
        kinds = {"", *map(self._kind_named, applied)}
        reason = f"only service combinations have this kind of load. Put it in a factored one, {_CURE}"
        for case in cases:
            is_single = case.name in self.reached and not self.loads.is_combination(case)
            if is_single and case.name not in applied and self._kind_of(case) not in kinds:
                self.reasons[case.label] = case, reason

    def _trace(self, cases: Sequence[Case], frames: Sequence[Rows]) -> None:
        """Without their definitions, the combinations' own forces may show what they are made of."""
        single = [case.label for case in cases if not self.loads.is_combination(case) and not case.is_bound]
        sums = [case.label for case in self.opaque if not case.is_bound]
        if not single:
            return
        lines = lines_of(self.loads.book) if TABLE in self.loads.book.tables else ()
        usual = {factor for line in lines for factor in line.factors.values()}
        self.shown, is_whole = shares(frames, single, sums, usual)
        # One step of a case in a combination stands for them all.
        within = {case.name for case in cases if case.label in self.shown}
        self.shown |= {case.label for case in cases if case.name in within}
        if is_whole and len(sums) == len(self.opaque):
            reason = f"the forces show that it is in no checked combination. Put it in one, {_CURE}"
            self.reasons |= {
                key: (case, reason) for key, case in self.untraced.items() if key not in self.shown
            }

    def _without_forces(self, cases: Sequence[Case]) -> Iterator[Unused]:
        """Combinations and load patterns that the model defines, and whose forces were not exported."""
        loads, makeup = self.loads, self.makeup
        exported = {loads.defined_as(case.name) for case in cases}
        is_formed = bool(self.loading.types)
        missing = (name for name in makeup.combinations if name not in exported and name not in self.reached)
        absent = [name for name in missing if not is_formed and self._is_open(name) and self._is_wanted(name)]
        for name in absent:
            reason = f"its forces were not exported. Export them, {_CURE}"
            yield Unused(f"combination {name}", makeup.rows[name].place, reason, blocks=True)
        # A case that the export does not define may apply any pattern.
        parts = (name for name in self.reached if name not in makeup.combinations)
        known = {*makeup.cases, *loads.patterns, *self.seismic.spectra}
        is_traced = not self.opaque and known.issuperset(parts)
        if loads.project.cases or not (is_formed or is_traced):
            return
        told = {*self.applied, *makeup.patterns([*names_of([c for c, _ in self.reasons.values()]), *absent])}
        seen = makeup.patterns(case.name for case in cases if not loads.is_combination(case))
        loaded = makeup.loaded_patterns()
        for name, record in loads.patterns.items():
            if (
                name not in told
                and name not in seen
                and not loads.is_mass(name)
                and not self._is_replaced(name)
            ):
                has_weight = record.word("Self Weight Multiplier", "SelfWtMult").strip("0.,")
                blocks = is_formed or name in loaded or bool(has_weight)
                reason = (
                    f"none of the checked forces include it. Export a case or combination with it, {_CURE}"
                )
                yield Unused(f"load pattern {name}", record.place, reason, blocks)
        if is_formed:
            for name in sorted(makeup.patterns(makeup.combinations).keys() - {*told, *seen, *loads.patterns}):
                reason = f"it is in the model's combinations, but was not exported. Export it, {_CURE}"
                yield Unused(f"case {name}", loads.place, reason, blocks=True)

    def _is_wanted(self, name: str) -> bool:
        """Whether a combination is for the design of steel, and adds to those that were checked."""
        makeup = self.makeup
        is_for_steel = name in makeup.rows and makeup.rows[name].word("SteelDesign").lower() != "deflection"
        if not is_for_steel or _NOT_FOR_STEEL.fullmatch(name) or self.loads.is_other_kind(name):
            return False
        # An envelope adds nothing to its parts, each of which is accounted for by itself.
        terms = sorted(makeup.combinations[name])
        is_copy = any(sorted(makeup.combinations.get(other, ())) == terms for other in self.reached)
        return not is_copy and not makeup.is_envelope(name)


def _place(rows: Rows, label: str) -> Place:
    return rows.place(int((rows.case == rows.case_names.index(label)).argmax()))
