"""Which of an export's cases are design forces. An unfactored case is never checked as if factored."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from is800.errors import BadValue, InputError, Place, Problem, listed
from is800.language.nodes import Text
from is800.model.case_names import factors_in, kinds_in, says_unfactored
from is800.model.combinations import READY
from is800.model.entry import Finding, Unused
from is800.model.load_factors import load_type
from is800.readers.case_names import loads_apart, lone_loads
from is800.readers.cells import squeezed
from is800.readers.csi.forces import Case
from is800.readers.csi.makeup import Makeup
from is800.readers.csi.records import Record, Tables
from is800.readers.project import Project, names_case
from is800.rulebook import Rulebook

# The programs' types of load pattern, as ours.
_LOAD_TYPES = {
    "dead": "dead",
    "superdead": "dead",
    "live": "live",
    "reduciblelive": "live",
    "reducelive": "live",
    "rooflive": "live",
    "wind": "wind",
    "seismic": "earthquake",
    "quake": "earthquake",
    "construction": "erection",
}
_LINEAR = ("linstatic", "linmstatic", "linmultistatic", "")
# Patterns that the programs make for themselves: ~LLRF, or EQX(1/3) for one step of EQX.
_HELPER = re.compile(r"^~|\([0-9]+/[0-9]+\)$")
# Cases of these types act together, so a pattern in two of them would count twice.
_ADDED = ("dead", "superimposed", "live")
# The combinations that the programs write for the design of steel. StlD is for deflection.
_AUTOMATIC = re.compile(r"U?DStl([SD]?)[0-9]+(?:-[0-9]+)?", re.IGNORECASE)


@dataclass
class Loading:
    """The cases to keep. With `types` they are unfactored, and the edition's rules combine them."""

    cases: list[Case]
    types: dict[str, Text] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    # Cases left out because the others apply all their loads.
    repeats: list[str] = field(default_factory=list)
    not_used: list[Unused] = field(default_factory=list)

    @cached_property
    def labels(self) -> set[str]:
        return {case.label for case in self.cases if not case.is_bound}

    @cached_property
    def envelopes(self) -> list[str]:
        return names_of([case for case in self.cases if case.is_bound])


class Loads:
    def __init__(self, tables: Tables, project: Project, book: Rulebook, place: Place) -> None:
        self.project = project
        self.book = book
        self.place = place
        # The tables of automatic wind and seismic loads share the title, and give no type.
        rows = tables.rows("Load Pattern Definitions", "Load Patterns")
        self.patterns: dict[str, Record] = {}
        for record in sorted(rows, key=lambda row: not row.word("Type", "DesignType")):
            if (name := record.word("Name", "LoadPat")) and not _HELPER.search(name):
                self.patterns.setdefault(name, record)
        self.makeup = Makeup(tables)
        self.combinations = self.makeup.combinations

    def choose(self, cases: list[Case], counts: Mapping[str, int]) -> Loading:
        project = self.project
        project.cases_seen |= dict.fromkeys(case.name for case in cases)
        if project.combinations:
            return self._for_own_combinations(cases)
        chosen = [case for case in cases if project.takes(case.name)]
        design = [case for case in chosen if self._is_design(case)]
        single = [case for case in chosen if not self.is_combination(case) or self._is_declared(case)]
        if not any(map(self._is_proof, design)) or any(project.load_type(case.name) for case in single):
            found = self._unfactored(single, design)
        else:
            found = Loading(design)
            names = names_of([case for case in design if self.defined_as(case.name) not in self.combinations])
            if names and not project.cases:
                message = (
                    f"Taken as {self.book.design_forces} forces, as they stand: {listed(names)}. "
                    "Choose others with 'cases:' in a project file."
                )
                found.findings.append(Finding("combinations_as_given", message, self.place))
                found.not_used += self._named_as_service(design)
            if not project.cases:
                found.not_used += self._named_apart(design)
            if names := found.envelopes:
                message = (
                    f"The extremes of an envelope do not act together, so every pairing of P, M3 and M2 was "
                    f"checked, which is conservative: {listed(names)}."
                )
                found.findings.append(Finding("envelopes", message, self.place))
        if left := [case for case in cases if case not in found.cases]:
            rows = sum(counts[case.label] for case in left)
            message = f"{rows} rows of these cases were left out: {listed(names_of(left))}."
            found.findings.append(Finding("cases_left_out", message, self.place))
        return found

    def _named_as_service(self, design: list[Case]) -> list[Unused]:
        """With no definitions to give their factors, the names are all that there is to go by."""
        names = names_of([case for case in design if self._is_proof(case)])
        is_defined = any(self.defined_as(name) in self.combinations for name in names)
        if self.book.design_forces != "factored" or is_defined or not all(map(says_unfactored, names)):
            return []
        reason = (
            "it is named as unfactored, and the export has no factored combination. Export those; "
            "or, if it is factored, list it under 'cases:' in a project file"
        )
        return [Unused(f"case {names[0]}", self.place, reason, blocks=True)]

    def _named_apart(self, design: list[Case]) -> list[Unused]:
        """Combinations that each hold one load, as `1.5DL` and `1.5LL` do, or an envelope of such."""
        names = self.makeup.single_cases(map(self.defined_as, names_of(design)))
        apart = loads_apart(names, factored=self.book.design_forces == "factored")
        # Single combinations are added up frame by frame, but an envelope's parts cannot be.
        if (
            not apart
            and any(self.makeup.is_envelope(case.name) for case in design)
            and all(c.is_bound for c in design)
        ):
            apart = [each.case for each in lone_loads(names, self.book) if each.use == "bound"]
        reason = (
            "they read as single loads, and nothing adds them up. Export their combinations; "
            "or, if they are combinations, list them under 'cases:' in a project file"
        )
        return [Unused(f"the sum of {listed(apart, 4)}", self.place, reason, blocks=True)] if apart else []

    def _for_own_combinations(self, cases: list[Case]) -> Loading:
        used = [case for case in cases if self.project.combines(case.name)]
        if names := names_of([case for case in used if case.step]):
            cause = f"{listed(names)} cannot be added to other cases here, having several steps or no sign"
            raise InputError(
                Problem(self.place, cause, "Form the combinations in the program, and export those.")
            )
        self._refuse_primary([case for case in cases if self.project.lists(case.name)])
        named = (self.project.combines, self.project.lists)
        idle = {c.name for c in cases if self.is_other_kind(c.name) and not any(f(c.name) for f in named)}
        return Loading([case for case in cases if case.name not in idle])

    def _refuse_primary(self, cases: list[Case]) -> None:
        if names := names_of([case for case in cases if self.pattern_type(case)]):
            cause = f"{listed(names)} are unfactored, and cannot be checked as they stand"
            raise InputError(Problem(self.place, cause, "Take them out of 'cases:'."))

    def defined_as(self, name: str) -> str:
        """A table of design forces numbers the variants of each combination, as in DStlS2-1."""
        whole = re.sub(r"-[0-9]+$", "", name)
        return whole if whole in self.combinations and name not in self.combinations else name

    def is_combination(self, case: Case) -> bool:
        is_named = not case.kind and _is_named_as_sum(case.name)
        return case.kind.startswith("comb") or self.defined_as(case.name) in self.combinations or is_named

    def is_mass(self, name: str) -> bool:
        return name in self.patterns and self.patterns[name].word("Type", "DesignType").lower() == "mass"

    def is_other_kind(self, name: str) -> bool:
        """Whether this is a service combination under a factored edition, or the reverse."""
        name, is_factored = self.defined_as(name), self.book.design_forces == "factored"
        if name in self.combinations:
            return is_factored == (self.makeup.largest_factor(name) <= 1)
        automatic = _AUTOMATIC.fullmatch(name)
        return is_factored and automatic is not None and automatic[1].upper() == "D"

    def _is_declared(self, case: Case) -> bool:
        kind = self.project.load_type(case.name)
        return kind is not None and kind.text.strip().lower() in READY

    def _is_named(self, case: Case) -> bool:
        return any(
            pattern.text.strip("* ") and names_case(pattern.text, case.name) for pattern in self.project.cases
        )

    def _is_design(self, case: Case) -> bool:
        if not self.is_combination(case):
            return (
                self._is_named(case) and not self.pattern_type(case) and not self.project.load_type(case.name)
            )
        return self.book.design_forces == "factored" or not self.is_other_kind(case.name)

    def _is_proof(self, case: Case) -> bool:
        """Whether this case shows that design combinations were exported, and not service ones alone."""
        return not self.is_other_kind(case.name) or self._is_named(case)

    def pattern_type(self, case: Case) -> Text | None:
        """The load type of a linear case that applies patterns of one type, unscaled."""
        loads = self.makeup.loads_of(case.name)
        found = [self.patterns.get(pattern) for pattern, _ in loads]
        kinds = {_LOAD_TYPES.get(squeezed(own.word("Type", "DesignType"))) if own else None for own in found}
        if case.kind not in _LINEAR or len(kinds) != 1 or any(abs(factor) != 1 for _, factor in loads):
            return None
        kind = kinds.pop()
        return Text(kind, found[0].place) if kind and found[0] else None

    def type_of_pattern(self, name: str) -> str:
        record = self.patterns.get(name)
        return _LOAD_TYPES.get(squeezed(record.word("Type", "DesignType")), "") if record else ""

    def types_in_combinations(self) -> dict[str, str]:
        """The load type of each case in a combination, where the project or its patterns give one."""
        names = {name for terms in self.combinations.values() for name, _ in terms} - self.combinations.keys()
        found = {
            name: self.project.load_type(name) or self.pattern_type(Case(name, "", "")) for name in names
        }
        return {name: kind.text for name, kind in found.items() if kind}

    def _unfactored(self, cases: list[Case], unsuited: list[Case]) -> Loading:
        wanted = self.book.design_forces
        again = f"Export the forces of the {wanted} combinations"
        if not cases:
            cause = f"the export has no {wanted} combinations, and no load cases to form them from"
            if unsuited:
                cause = f"the export has only service combinations ({listed(names_of(unsuited))})"
            raise InputError(
                Problem(self.place, cause, f"{again}, or name them under 'cases:' in a project file.")
            )
        types = {case: self.project.load_type(case.name) or self.pattern_type(case) for case in cases}
        # A seismic mass is the dead load with a share of the live load, and adds nothing to them.
        typed = self.makeup.patterns(case.name for case in cases if types[case])
        shares = [
            case.name
            for case in cases
            if types[case] is None
            and case.kind in _LINEAR
            and all(
                self.is_mass(own) or 0 <= f <= typed.get(own, -1)
                for own, f in self.makeup.loads_of(case.name)
            )
        ]
        added = [case for case in cases if case.name not in shares and _is_added(case, types[case])]
        repeats, clashes = self.makeup.without_repeats(names_of(added))
        repeats += shares
        cases = [case for case in cases if case.name not in repeats]
        unknown = [case for case in cases if types[case] is None or case.is_bound]
        lack = "the export has no combinations"
        if not all(case.kind for case in unknown):
            lack = "the table does not tell which cases are combinations"
        if names := names_of([case for case in cases if case.is_bound or "spec" in case.kind]):
            cause = f"{lack}, and {listed(names)} cannot be combined here, having no sign"
            cure = f"{again}; or, if these cases are already {wanted}, list them under 'cases:'."
            raise InputError(Problem(self.place, cause, cure))
        if names := names_of(unknown):
            cause = f"{lack}, and the load type of {listed(names)} is not known"
            cure = (
                f"{again}; or give 'load_types:' in a project file, as in {{{names[0]}: dead}}; "
                f"or, if these cases are already {wanted}, list them under 'cases:'."
            )
            if re.search(r"(?i)mass|(?:seismic|eq)[ _-]?(?:weight|wt)", names[0]):
                cure = (
                    f"{again}; or, if {names[0]} is only a seismic mass, list the other cases under 'cases:'."
                )
            raise InputError(Problem(self.place, cause, cure))
        known = {case.label: kind for case in cases if (kind := types[case])}
        each = [f"{label} ({kind.text})" for label, kind in known.items()]
        message = (
            f"The cases are unfactored, so the edition's combinations were formed from {listed(each, 20)}."
        )
        if repeats:
            message += f" These only repeat their loads: {listed(repeats)}."
        found = Loading(cases, known, [Finding("combinations_formed", message, self.place)], repeats)
        if clashes:
            # Counted twice, a dead load would hide an uplift.
            reason = (
                "two cases share a load pattern, which would count twice. Choose among them with 'cases:'"
            )
            found.not_used += [
                Unused(f"the definition of case {name}", self.place, reason, True) for name in clashes
            ]
        applied = self.makeup.patterns(names_of(cases))
        if absent := [name for name in self.patterns if name not in applied and not self.is_mass(name)]:
            message = f"The model has load patterns whose forces were not checked: {listed(absent)}."
            found.findings.append(Finding("patterns_not_checked", message, self.patterns[absent[0]].place))
        return found


def _is_named_as_sum(name: str) -> bool:
    """An older table gives no type of case, but `DStlS1` and `1.5(DL+LL)` can only be combinations."""
    is_factored_sum = len(kinds_in(name)) > 1 and max(factors_in(name), default=1) > 1
    return is_factored_sum or bool(_AUTOMATIC.fullmatch(name))


def _is_added(case: Case, kind: Text | None) -> bool:
    """A linear case of no one type, such as dead with live load, may also be a repeat of others."""
    if kind is None:
        return case.kind in _LINEAR
    try:
        return load_type(kind.text) in _ADDED
    except BadValue:
        return False


def names_of(cases: list[Case]) -> list[str]:
    return list(dict.fromkeys(case.name for case in cases))
