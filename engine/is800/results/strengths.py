"""The strengths of an entry that has no forces: for each force alone, the size at which a check is just met.

They come from the entry's own checks, so they hold for any edition, and cannot disagree with a verdict.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from is800.language.nodes import map_from_plain
from is800.model.entry import Entry
from is800.results.additions import Strength
from is800.results.covering import NO_FORCES
from is800.results.verdicts import FAIL, INCOMPLETE, CheckResult, MemberResult
from is800.results.wording import cited, in_sentence, wanted_words
from is800.rulebook import Rule

_FORCES = {
    "member": ("tension", "compression", "Mz", "My", "Vy"),
    "connection": ("tension", "compression", "Mz", "Vy", "Mx"),
}
_LOADING = ("forces", "loads", "load_types", "forces_are", "member_end")
_MOST_ENTRIES, _MOST_TRIES, _CLOSE = 100, 24, 1e-6
# In the force's own unit: the first size tried, and the range searched.
_FIRST, _LEAST, _GREATEST = 100.0, 1e-3, 1e6


@dataclass(slots=True)
class _Search:
    owner: MemberResult
    force: Rule
    size: float = _FIRST
    # The sizes tried and their ratios, as logarithms.
    tried: list[tuple[float, float]] = field(default_factory=list)
    found: Strength | None = None


def add_strengths(
    results: Sequence[MemberResult], check: Callable[[list[Entry]], list[MemberResult]]
) -> None:
    """An import that lacks forces has lost them, and asks no such question."""
    asking = [r for r in results if NO_FORCES in r.reasons and not (r.strengths or r.member.entry.imported)]
    for result in filter(_has_no_section, asking):
        result.member.notes.append("Give its section, steel and length, with its forces")
    asking = [result for result in asking if not _has_no_section(result)]
    for result in asking[_MOST_ENTRIES:]:
        result.member.notes.append("'is800 why' gives the strengths of an entry that has no forces")
    searches = [
        _Search(result, result.member.book.rules[name])
        for result in asking[:_MOST_ENTRIES]
        for name in _FORCES[result.member.entry.subject]
        if name in result.member.book.forces
    ]
    going = searches
    while going:
        trials = check([_loaded(search) for search in going])
        going = [search for search, trial in zip(going, trials, strict=True) if _goes_on(search, trial)]
    for search in searches:
        search.owner.strengths += (search.found,) if search.found else ()


def _has_no_section(result: MemberResult) -> bool:
    entry, book = result.member.entry, result.member.book
    rules = (book.rules[name] for name in map(book.name_for, entry.data.entries) if name)
    is_described = "section" in map(str.lower, entry.data.entries) or any(r.input == "section" for r in rules)
    return entry.subject == "member" and not is_described


def _loaded(search: _Search) -> Entry:
    entry, force, book = search.owner.member.entry, search.force, search.owner.member.book
    gone = [key for key in entry.data.entries if key.lower() in _LOADING or book.name_for(key) in book.forces]
    row = {"case": "alone", force.name: f"{search.size:.9e} {force.unit.text}"}
    data = entry.data.without(*gone).merged(map_from_plain({"forces": [row]}, entry.data.place))
    return replace(entry, data=data, rows=None, ceiling=None, listing=None)


def _goes_on(search: _Search, trial: MemberResult) -> bool:
    name, paths = search.force.name, trial.member.load_paths
    if trial.member.entry.subject == "connection" and not any(p.force == name and p.parts for p in paths):
        return False
    own = [check for check in trial.checks if check.rule.nature == "strength" and check.status != INCOMPLETE]
    worst = max(own, key=_ratio, default=None)
    if worst is None or not _ratio(worst):
        search.found = _strength(search, trial, None)
        return False
    search.tried.append((math.log(search.size), math.log(min(_ratio(worst), _GREATEST))))
    if abs(search.tried[-1][1]) < _CLOSE:
        search.found = _strength(search, trial, worst)
        return False
    carried = [size for size, ratio in search.tried if ratio < 0]
    if not carried and search.size <= _LEAST:
        cause = f"{_named(worst)} fails however small the force, so mend that first"
        search.found = replace(_strength(search, trial, None), reason=cause)
        return False
    if len(search.tried) < _MOST_TRIES and search.size < _GREATEST:
        search.size = min(max(math.exp(_next(search.tried)), _LEAST), _GREATEST)
        return True
    if carried and search.size != math.exp(max(carried)) and search.tried[-1][1] > 0:
        # A ratio that jumps past 1 is never just met: the greatest size that was carried stands.
        search.size = math.exp(max(carried))
        return True
    search.found = _strength(search, trial, worst if carried and search.size < _GREATEST else None)
    return False


def _ratio(check: CheckResult) -> float:
    return check.ratio if check.ratio is not None else math.inf if check.status == FAIL else 0.0


def _next(tried: Sequence[tuple[float, float]]) -> float:
    """Along the line through the last two tries; or halfway, if that leaves what is known."""
    (size, ratio), slope = tried[-1], 1.0
    if len(tried) > 1 and size != tried[-2][0]:
        slope = (ratio - tried[-2][1]) / (size - tried[-2][0])
    # A least design action holds the ratio level.
    guess = size - (ratio / slope if slope > 0.05 else math.copysign(2.0, ratio))
    low = max((each for each, its in tried if its < 0), default=-math.inf)
    high = min((each for each, its in tried if its > 0), default=math.inf)
    return guess if low < guess < high or math.isinf(high - low) else (low + high) / 2


def _named(check: CheckResult) -> str:
    return in_sentence(cited(check.rule.title, check.clause))


def _strength(search: _Search, trial: MemberResult, worst: CheckResult | None) -> Strength:
    """A strength check that is left undone could govern, so there is then no figure."""
    force, book = search.force, trial.member.book
    undone = [c for c in trial.checks if c.status == INCOMPLETE and c.rule.nature == "strength"]
    causes = [*(p.cause for p in trial.problems), *(c.reason for c in undone)] or trial.reasons
    needs = tuple(dict.fromkeys(need for check in undone for need in check.needs))
    found = Strength(force.name, force.title, force.unit.text, needs=needs)
    if causes or worst is None:
        return replace(found, reason="; ".join(dict.fromkeys(causes)) or "no check limits it")
    known = {check.name for check in search.owner.not_checked}
    left = [c for c in trial.not_checked if c.rule.nature == "strength" and c.name not in known]
    limits = [c for c in trial.checks if c.status in (FAIL, INCOMPLETE) and c.rule.nature != "strength"]
    remarks = [
        f"{_named(c)} " + ("fails" if c.status == FAIL else f"is not done: {c.reason}") for c in limits
    ]
    remarks += [f"not checked: {_named(c)}" + f", {wanted_words(c, book)}" * bool(c.needs) for c in left]
    return replace(
        found,
        value=search.size,
        check=worst.name,
        check_title=worst.rule.title,
        clause=worst.clause,
        remarks=tuple(remarks),
    )
