"""Puts the free text of typed input through the search that a table's remarks get."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from is800.language.nodes import leaves, to_plain
from is800.language.units import FORCE, MOMENT, parse_unit
from is800.model.build import build_member
from is800.model.case_names import bare_forces_in, loads_named
from is800.model.entry import Entry, Prose, Unused
from is800.model.force_names import FORCE_UNIT
from is800.model.member import Member, Solver
from is800.model.spans.bays import OVERHANGS
from is800.readers.headings import same_unit
from is800.readers.own_data import OwnData
from is800.readers.prose import vocabulary
from is800.readers.prose.bare_loads import FURTHER, further_loads
from is800.readers.prose.fixity import BUILT_IN
from is800.readers.prose.gist import said_in_case, said_in_name, said_in_point, said_in_remark, said_in_typed
from is800.readers.prose.measures import SPREAD, in_figures, measures_in
from is800.readers.prose.mentions import Mentions
from is800.readers.prose.names import is_plain, says_more_than_a_name
from is800.readers.prose.phrases import ADDED, OTHER_FLANGE, Claim, Topic, claims_in
from is800.readers.prose.stated import Stated
from is800.readers.prose.working import EXTRA, LIFTED, OWN, PART, asks, clauses_of, measures_of
from is800.readers.sums import worked_out
from is800.readers.tables.captions import named_in, unit_named
from is800.rulebook import Rulebook

_QUOTED = Claim(Topic.UNREAD)
_MOST_SEARCHED = 2000
# What a clause may seem to say when it only repeats the entry's own data.
_REPEATED = {
    Topic.WEIGHTY,
    Topic.UNREAD,
    Topic.LENGTHS,
    Topic.SIZE,
    Topic.LINE_LOAD,
    Topic.WEAKENED,
    Topic.MEASURE,
    Topic.NO_LOAD,
}
_OF_FORCES = {Topic.MEASURE, Topic.NO_LOAD, Topic.ACTION, Topic.NAMED_FORCE, Topic.LINE_LOAD}
_SHARED = re.compile(r"[/=%]|\b(?:total|shar\w+|half|over|between)\b", re.IGNORECASE)
_REVISED_LOAD = re.compile(r"\b(?:revised|increased|add(?:ed|itional)?|extra)\b.*[0-9] ?kN", re.IGNORECASE)
_OF_MEMBERS = {Topic.SUPPORTS, Topic.RESTRAINT, Topic.HELD, Topic.MINOR_AXIS, Topic.LINE_LOAD}
_FACTORED_BY = re.compile(r"(?<=to be factored) by (1\.[0-9]+)")
_SAYS_SUPPORTS = {"spans", "cantilever", "cantilever_root", *OVERHANGS}
_PART = re.compile(r"\b(?:bolt|rivet|weld|fillet|gusset|plate|cleat|anchor)", re.IGNORECASE)
_SIZE = re.compile(r"(?<![\w.])(?:[0-9]+(?:\.[0-9]+)? ?mm|M[0-9]{2})\b")
_NOT_AS_BUILT = re.compile(
    r"\b(?:min|max|least|req|need|ans|book|hole|throat|effective|slab|grout|limit)|=.*=", re.IGNORECASE
)
_LOOSE_HOLES = re.compile(r"\b(slot|oversize)", re.IGNORECASE)
_OTHER_SIZE = Claim(Topic.UNSAFE, ("it gives a size that the joint does not have",))
_SITE_WELD = re.compile(
    r"(?<!no )(?<!not )(?<!avoid )\b(?:(?:site|field)[ -]weld|weld\w* (?:at|on|in(?: the)?) (?:site|field))",
    re.IGNORECASE,
)
_NOT_IN_SHOP = Claim(Topic.UNSAFE, ("it speaks of welding at site, but the fabrication is shop",))
_AS_CANTILEVER = Claim(Topic.UNSAFE, ("it speaks of a cantilever, but the span is simple",))
# Words of change that any joint may be described with. A denial is weighed by `asks`.
_DESCRIBING = {"not", "one", "two", "each", "double", "eccentric", "eccentrically", "hole", "holes"}
_CURES = {
    Topic.LOAD_KIND: "Give those, or give each load by its type under 'loads:'",
    Topic.SUPPORTS: "Give 'cantilever', as yes or no, or give KLz, KLy and LLT",
    Topic.RESTRAINT: "Give the length between restraints as LLT",
    Topic.ACTION: "Put the whole of it in the forces",
    Topic.MEASURE: "Put it in the forces",
    Topic.MINOR_AXIS: "Write My and Vz",
    Topic.WEAKENED: "Check that part apart",
}


class NoteSearch:
    def __init__(self, book: Rulebook, solver: Solver) -> None:
        self.book = book
        self.solver = solver

    def says_anything(self, prose: Prose) -> bool:
        return bool(_claims(prose, prose.text) or measures_in(prose.text))

    def not_borne_out(self, entry: Entry, said: Sequence[Prose]) -> tuple[Unused, ...]:
        """One for each text: what stops the entry, or else what is only to be read."""
        typed = _Typed(entry, self.book, self.solver)
        found = (max(typed.doubts(prose), key=lambda each: each.blocks, default=None) for prose in said)
        return tuple(filter(None, found))


def _claims(prose: Prose, text: str) -> list[Claim]:
    if prose.kind == "label":
        return [claim for claim in said_in_point(text) if claim.topic is not Topic.NAMED_FORCE]
    if prose.kind == "case":
        lost = [claim for claim in said_in_name(text) if claim.topic is Topic.WEAKENED]
        bare = [Claim(Topic.UNREAD, (), (figure,)) for figure in bare_forces_in(text)]
        return lost + bare + [claim for claim in said_in_case(text) if claim.topic is Topic.ACTION]
    if prose.kind == "comment line" and not prose.ids and not _puts_a_load(text):
        return []  # a project file tells of the loads that went into the analysis
    if prose.kind in ("title block", "comment line"):
        said = (*said_in_typed(text), *measures_of(text, is_plain), *further_loads(text))
        return [claim for claim in said if claim.topic in _OF_FORCES]
    idle = {Topic.SIZE} if prose.kind == "title" else set()
    # A title heads the results already, and a comment is its writer's own.
    says_more = says_more_than_a_name(text) if prose.kind == "title" else vocabulary.DOUBTING.search(text)
    if prose.kind != "note" and not says_more:
        idle |= {Topic.UNREAD, Topic.HELD, Topic.SOME_SECTION}
    said = said_in_remark(text) if prose.kind == "note" else said_in_typed(text)
    claims = [claim for claim in said if claim.topic not in idle]
    if prose.kind == "comment":
        claims += measures_of(text, is_plain)
    if prose.kind == "title":
        # A bare length in a title is that of the structure.
        claims = [c for c in claims if c.topic is not Topic.LENGTHS or c.words or c in claims_in(text)]
    return claims + [_QUOTED] * (len(text) > _MOST_SEARCHED)


def _puts_a_load(text: str) -> bool:
    return bool(vocabulary.BURDENS.search(text) or ADDED.search(text) or FURTHER.search(text))


def _is_grave(claim: Claim) -> bool:
    """Whether it says that the forces or the section are not the true ones, and is no old figure."""
    is_addition = claim.topic is Topic.ACTION and not claim.figures
    is_addition |= claim.topic is Topic.MEASURE and claim.words[0] in (OWN, LIFTED, EXTRA)
    return is_addition or claim.topic in (Topic.LOAD_KIND, Topic.WEAKENED, Topic.UNITS)


class _Typed:
    """One entry, which is built only if a text has to be set against its values."""

    def __init__(self, entry: Entry, book: Rulebook, solver: Solver) -> None:
        self.entry = entry
        self.book = book
        self.solver = solver

    @cached_property
    def member(self) -> Member:
        return build_member(self.entry, self.book, self.solver)

    @cached_property
    def own(self) -> OwnData:
        return OwnData(self.member)

    @cached_property
    def as_in_a_table(self) -> Entry:
        """With every figure in its rows, whether it was typed in them, beside them or as a load."""
        if self.entry.rows is not None:
            return self.entry
        member, rows = self.member, self.member.rows
        given = {each.name for each in member.given} | {"length"}
        figures = {
            name: np.full(len(rows), value)
            for name, value in member.values.items()
            if name in given and isinstance(value, float)
        }
        is_factored = any(text.text.lower() == "factored" for _, text in leaves(self.entry.data))
        is_combined = not (member.has_design_forces or is_factored)
        derived = dict.fromkeys(rows.columns.keys() | {"Mz"}, "combined") if is_combined else {}
        return replace(self.entry, rows=replace(rows, columns=figures | rows.columns, derived=derived))

    def doubts(self, prose: Prose) -> list[Unused]:
        key = f"The {prose.kind} '{prose.text}'"
        total = worked_out(prose.text) if prose.kind == "comment" else None
        if total and not self._unmet(key, prose, [Claim(Topic.ACTION, (), (abs(total),))]):
            return []
        prose = replace(prose, text=_FACTORED_BY.sub(self._without_own_factor, in_figures(prose.text)))
        claims = _claims(prose, prose.text) + self._of_its_parts(prose)
        found = self._unmet(key, prose, claims)
        if any(each.blocks for _, each in found):
            text = ", ".join(clause for clause in clauses_of(prose.text) if not self._repeats(clause))
            if text != ", ".join(clauses_of(prose.text)) and not asks(prose.text):
                claims = [*_claims(prose, text), *self._of_its_parts(prose)]
                claims += [_QUOTED] * (prose.kind == "note")
            found = self._unmet(key, prose, claims)
        if prose.kind == "comment":
            found += self._unmet(key, prose, list(further_loads(prose.text, self._force_beside(prose))))
        return [_worded(each, claim, prose, self._stops(claim, prose)) for claim, each in found]

    def _force_beside(self, comment: Prose) -> float:
        """The greatest of its forces, in kN or kNm, if the comment follows one of them."""
        keys = {key.lower() for key, text in leaves(self.entry.data) if text.place.line == comment.place.line}
        if keys.isdisjoint(map(str.lower, self.book.forces)) or not re.search("[0-9]", comment.text):
            return 0
        return max(Stated(self.as_in_a_table, self.book, self.solver).peaks, default=0)

    def _without_own_factor(self, found: re.Match[str]) -> str:
        is_own = "loads" in self.entry.data.entries and found[1] in " ".join(self.member.rows.case_names)
        return "" if is_own else found[0]

    def _is_other_load(self, claim: Claim, prose: Prose) -> bool:
        """Typed loads are all that a member has, so another cannot be hidden within its moment."""
        if claim.topic is not Topic.LINE_LOAD or "loads" not in self.entry.data.entries:
            return False
        forces = Stated(self.as_in_a_table, self.book, self.solver).forces
        typed = [text.text for _, text in leaves(self.entry.data.entries["loads"])]
        own = [size for kind, size in measures_in(" ; ".join(typed)) if kind == SPREAD]
        said = [size for kind, size in measures_in(prose.text) if kind == SPREAD]

        def is_own(size: float) -> bool:
            is_typed = bool(np.isclose([*own, sum(own)], size, rtol=0.01).any())
            return is_typed or forces.has(SPREAD, size) or forces.dwarfs(SPREAD, size)

        return bool(own) and not (is_own(claim.figures[0]) or all(map(is_own, said)))

    def _of_its_parts(self, prose: Prose) -> list[Claim]:
        """What is harmless beside a member, as the size of a bolt is, may be the whole matter of a joint."""
        if prose.kind == "title" and named_in(prose.text, [self.entry.id]):
            return list(measures_of(prose.text, is_plain))  # a title that names it is a remark on it
        if self.entry.subject == "member" or prose.kind != "note":
            return []
        others = [c for c in clauses_of(prose.text) if _PART.search(c) and not self.own.repeats(c)]
        sizes = [size for c in others if not _NOT_AS_BUILT.search(c) for size in _SIZE.findall(c)]
        found = [_QUOTED] * bool(others) + [_OTHER_SIZE] * (not all(map(self.own.has_figures, sizes)))
        is_site_weld = bool(_SITE_WELD.search(prose.text)) and self.member.values.get("fabrication") == "shop"
        return found + [_NOT_IN_SHOP] * is_site_weld

    def _unmet(self, key: str, prose: Prose, claims: Sequence[Claim]) -> list[tuple[Claim, Unused]]:
        found = []
        for said in claims:
            if self._is_answered(said, prose):
                continue
            claim = _AS_CANTILEVER if self._is_misspanned(said, prose) else said
            claim = Claim(Topic.ACTION) if self._is_other_load(said, prose) else claim
            mentions = Mentions()
            mentions.add([self.entry.id], key, prose.place, [claim])
            trial = replace(self.entry if claim == _QUOTED else self.as_in_a_table, not_used=())
            mentions.settle([trial], self.book, self.solver)
            found += [(claim, each) for each in trial.not_used]
        return found

    def _repeats(self, clause: str) -> bool:
        claims = [claim for claim in said_in_remark(clause) if claim != BUILT_IN]
        may_repeat = all(c.topic in _REPEATED or (c.topic is Topic.ACTION and c.figures) for c in claims)
        return bool(claims) and may_repeat and self.own.repeats(clause)

    def _is_answered(self, claim: Claim, prose: Prose) -> bool:
        """By keys that no table has."""
        if claim.topic is Topic.UNITS:
            return self._has_units(claim.words)
        if claim.topic is not Topic.SUPPORTS:
            return False
        given = {key.lower(): node for key, node in self.entry.data.entries.items()}
        is_span = "span" in given and to_plain(given["span"]) != "simple"
        is_sway = re.search("sway|brac", prose.text, re.IGNORECASE)
        return not is_sway and (is_span or not _SAYS_SUPPORTS.isdisjoint(given))

    def _is_misspanned(self, claim: Claim, prose: Prose) -> bool:
        """Restraint answers for a cantilever's buckling, but not for moments worked out on a simple span."""
        is_said = claim.topic is Topic.SUPPORTS and re.search("cant|overhang", prose.text, re.IGNORECASE)
        return bool(is_said) and self.entry.rows is None and self.member.span is not None

    def _has_units(self, named: Sequence[str]) -> bool:
        """Each figure has its own unit, so only one of force that the entry never uses is in doubt."""
        units = [u for u in map(unit_named, named) if u and parse_unit(u).dimension in (FORCE, MOMENT)]
        texts = [text.text for key, text in leaves(self.entry.data) if key.lower() != "note"]
        typed = re.findall(rf"[0-9] ?({FORCE_UNIT})", " ; ".join(texts), re.IGNORECASE)
        used = [*map(unit_named, typed), *typed, *self.entry.units.values()]
        forms = [unit + more for unit in units for more in ("", ".m", "/m")]
        return not units or any(same_unit(one, other) for one in used for other in forms)

    def _stops(self, claim: Claim, prose: Prose) -> bool:
        """Whether what would stop a member of a table stops this entry, or is only quoted."""
        text, is_joint = prose.text, self.entry.subject != "member"
        if prose.kind == "comment":
            # One kind of load cannot be more than the whole, unless it is yet to be shared out.
            is_part = claim.topic is Topic.MEASURE and claim.words[0] == PART and claim.words[1] != SPREAD
            return _is_grave(claim) or (is_part and bool(loads_named(text)) and not _SHARED.search(text))
        if prose.kind == "title block":
            # A job may be named for its crane or its tank.
            return bool(_REVISED_LOAD.search(text))
        if prose.kind == "comment line":
            # It may be a line of working, or a value that was switched off.
            return _puts_a_load(text) and claim.topic is not Topic.LINE_LOAD and _is_grave(claim)
        if is_joint and claim.topic in _OF_MEMBERS:
            return False
        if claim.topic is Topic.WEIGHTY and (is_joint or prose.kind == "title"):
            # Shear, webs and bending are the ordinary words of a joint, and of a title.
            changes = map(str.lower, vocabulary.CHANGING.findall(text) + _LOOSE_HOLES.findall(text))
            is_changed = any(word not in _DESCRIBING and not self.own.has_word(word) for word in changes)
            is_other = bool(re.search("[0-9] ?(?:%|[kmt])", text)) and not self.own.has_figures(text)
            is_other = is_other and not _NOT_AS_BUILT.search(text)
            return is_changed or is_other or asks(text) or bool(vocabulary.AMISS.search(text))
        # On a span that is worked out here, each flange is checked for its own restraints.
        return not (claim.words == OTHER_FLANGE and self.member.span is not None)


def _worded(unused: Unused, claim: Claim, prose: Prose, stops: bool) -> Unused:
    """A table's cure speaks of columns and of mapping files."""
    cause = unused.reason.partition(". ")[0]
    if claim.topic is Topic.HELD:
        cause = "supports and restraint are read only from keys such as lateral_support, KLz and KLy"
    elif claim.topic is Topic.UNITS:
        cause = "it names a unit other than that of the forces"
    elif claim.topic is Topic.UNREAD:
        cause = "no check reads words"
    if not (unused.blocks and stops):
        return replace(unused, reason=f"{cause}. Read it before you sign", blocks=False)
    cure = _CURES.get(claim.topic, "Give what it says as values")
    return replace(unused, reason=f"{cause}. {cure}; or, if it does not apply, reword the {prose.kind}")
