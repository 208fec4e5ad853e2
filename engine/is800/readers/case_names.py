"""What a member's load cases tell by their names: whether any load is left out of the combinations."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import TypeVar

from is800.errors import BadValue
from is800.model.case_names import (
    factors_in,
    is_one_load,
    is_plain_primary,
    kinds_in,
    loads_named,
    looks_combined,
    looks_primary,
    says_unfactored,
    without_factor,
)
from is800.model.entry import LoneLoad, Use
from is800.model.load_factors import allowed_factors, events_of
from is800.readers.case_roles import (
    SHORTHAND,
    Role,
    is_label,
    is_leading,
    is_named_in,
    is_source,
    is_vague_sum,
    rivalry_of,
    role_of,
    shows_state,
)
from is800.rulebook import Rulebook

Key = TypeVar("Key")

LATERAL = frozenset({"wind", "earthquake"})
_SUPERIMPOSED = re.compile(r"(?<![a-z])(?:si?dl|super ?(?:imposed|dead))", re.IGNORECASE)
_FINISHES = re.compile(r"(?<![a-z])(?:ffl?|finish(?:es)?|collateral)(?![a-z])", re.IGNORECASE)
# A dead load that is named as one of several states does not always act.
_PASSING = re.compile(r"test|empty|erect|constr|hydro|stage|wet|\bm(?:in|ax)|\balt", re.IGNORECASE)
# A longer list of names that show nothing is one of combinations.
_MOST_UNKNOWN = 12


def lacks_combinations(cases: Collection[str], *, factored: bool) -> bool:
    """Whether these are single loads with nothing that adds them up. One odd name proves nothing."""
    if not any(map(looks_primary, cases)) or any(looks_combined(case, factored=factored) for case in cases):
        return False
    return factored or len(cases) > 1


def loads_apart(cases: Collection[str], *, factored: bool) -> list[str]:
    """The dead load and the others that are only listed alone, though they never act without it."""
    strong = [case for case in cases if not (factored and says_unfactored(case))]
    if not all(map(is_one_load, strong)):
        # An unknown name, such as `Tank`, is as likely to be one more load as their sum.
        sums = [kinds_in(case) for case in strong if not is_one_load(case) and role_of(case) is Role.SUM]
        # A name such as `Comb 1` may add up anything.
        if any(len(kinds) < 2 for kinds in sums):
            return []
        added = set[str]().union(*sums) - {"dead"} | {"other"}
        strong = [case for case in strong if is_plain_primary(case) and not kinds_in(case) <= added]
    return strong if len({kinds_in(case) == {"dead"} for case in strong}) == 2 else []


def kind_in(case: str) -> str:
    return min(kinds) if len(kinds := kinds_in(case)) == 1 else ""


def dead_apart(
    sums: Iterable[Collection[Key]], kind_of: Callable[[Key], str], title_of: Callable[[Key], str] = str
) -> list[Key]:
    """The dead loads that are combined, but not with the live load, or with it only under wind."""
    held = [({kind_of(load) for load in each}, [n for n in each if kind_of(n) == "dead"]) for each in sums]
    with_live = [dead for kinds, dead in held if "live" in kinds]
    # A load of no known kind may be a live one.
    gravity = [dead for kinds, dead in held if dead and kinds & {"live", ""} and not kinds & LATERAL]
    whole = [set(dead) for dead in (gravity or with_live) if with_live]
    mixed = [set(dead) for kinds, dead in held if kinds != {"dead"}]

    def is_apart(load: Key) -> bool:
        if not whole or any(load in dead for dead in whole) or _PASSING.search(title_of(load)):
            return False
        if says_upward(title_of(load)):
            return False
        # Wind may have a dead load of its own, in place of the usual one.
        own = [dead for dead in mixed if load in dead]
        return not own or is_more_dead(title_of(load)) or any(a <= b for a in whole for b in own)

    return list(filter(is_apart, dict.fromkeys(load for _, dead in held for load in dead)))


def says_upward(case: str) -> bool:
    return re.search(r"buoyan|up ?(?:lift|thrust|ward)", case, re.IGNORECASE) is not None


def is_more_dead(case: str) -> bool:
    return bool(_SUPERIMPOSED.search(case) or _FINISHES.search(case))


def lone_loads(cases: Collection[str], book: Rulebook, *, factored: bool = False) -> tuple[LoneLoad, ...]:
    """The cases that could act with others, and are in no sum. Each set of names is judged once."""
    return _judged(tuple(cases), book, factored) if len(cases) > 1 else ()


@lru_cache(maxsize=256)
def _judged(names: tuple[str, ...], book: Rulebook, factored: bool) -> tuple[LoneLoad, ...]:
    cases = [case for case in names if not says_unfactored(case)]
    return (*_lone_loads(cases, _events(book)), *(_parts_of_a_total(cases, book) if factored else ()))


def _parts_of_a_total(cases: list[str], book: Rulebook) -> list[LoneLoad]:
    """The dead and live loads, whose forces may show that another case is only their unfactored sum."""
    kinds = {case: kind_in(case) for case in cases if looks_primary(case) and not is_label(case)}
    parts = {case: kind for case, kind in kinds.items() if kind in ("dead", "live")}
    totals = tuple(case for case in cases if case not in kinds)
    if len(set(parts.values())) < 2 or not totals:
        return []
    try:
        factors = {kind: max(allowed_factors(book, kind), default=1.0) for kind in set(parts.values())}
    except BadValue:
        return []
    return [LoneLoad(case, totals, factors[kind], case, use="part") for case, kind in parts.items()]


def _lone_loads(cases: list[str], events: set[str]) -> list[LoneLoad]:
    totals, states, singles, unknown = ([case for case in cases if role_of(case) is role] for role in Role)
    if not all(map(is_vague_sum, totals)):
        # Beside true combinations, `Wind + suction` is one load.
        singles += filter(is_vague_sum, totals)
        totals = [case for case in totals if case not in singles]
    sources = [case for case in singles if is_source(case)]
    gravity = [
        case for case in totals if "gravity" in case.lower() and not looks_combined(case, factored=True)
    ]
    sums = {case: loads_named(case) | ({"dead", "live"} if case in gravity else set()) for case in totals}
    vague = [case for case in totals if len(sums[case]) < 2]
    if not all(map(is_vague_sum, vague)):
        # A name such as `Comb 1` may add up anything, but a few are unlikely to hold a longer list of loads.
        found = [LoneLoad(case, (), 1.0, rivalry_of(case), use="remark") for case in sources]
        return found if len(totals) < len({each.rivalry for each in found}) else []
    factor = max((factor for case in sums for factor in factors_in(case)), default=1.0)
    # Where no name has a factor or is plainly a load's, `Wind` names a design case by its leading load.
    is_plain = factor > 1 or any(SHORTHAND.search(without_factor(case)) for case in singles)
    is_sure = not gravity and (is_plain or bool(sources and not vague))

    def lone(case: str, *, is_bound: bool, others: Iterable[str] = sums) -> LoneLoad:
        is_event = not events.isdisjoint(loads_named(case))
        beside = tuple(name for name in others if not is_event or events.isdisjoint(sums[name]))
        own = factor if is_bound and without_factor(case) == case else 1.0
        rivalry = "" if is_event else rivalry_of(case)
        return LoneLoad(case, beside, own, rivalry, use="bound" if is_bound else "remark")

    left = [case for case in singles if not _is_held(case, singles, sums)]
    if not is_sure:
        left = [
            c for c in left if not (is_label(c) or (shows_state(c) and (is_leading(c) or _PASSING.search(c))))
        ]
    # Among loads that are left out, an unknown name is likely to be one more; and among states, a state.
    is_one_more = is_sure and bool(left and (sums or (sources and not states)))
    if not is_one_more and (states or len(unknown) > _MOST_UNKNOWN):
        unknown = []
    found = [lone(case, is_bound=is_sure) for case in left]
    found += [lone(case, is_bound=is_one_more) for case in unknown if not _is_held(case, singles, sums)]
    if not sums and len({each.rivalry for each in found}) < 2:
        found = []
    if states:
        found += [lone(c, is_bound=False, others=states) for c in sources if c in left and not sums]
    with_live = [case for case, loads in sums.items() if "live" in loads and not is_more_dead(case)]
    steady = [case for case in with_live if LATERAL.isdisjoint(sums[case])] or with_live
    for number, case in enumerate(apart := _never_with_live(cases, singles, sums)):
        own = replace(lone(case, is_bound=True, others=steady), lacks_live=True)
        found = [each for each in found if each.case != case]
        # Whole combinations that hold the load stand in for it, one at a time.
        found.insert(number, replace(own, rivalry=apart[0], factor=1.0) if case in sums else own)
    return found


def _is_held(case: str, singles: Collection[str], sums: Mapping[str, set[str]]) -> bool:
    if not (loads := loads_named(case)):
        return any(is_named_in(case, name) for name in sums)
    # Where the dead load is listed too, `DL` in a sum is likely to stand for both.
    is_all_dead = any(kind_in(own) == "dead" and not _SUPERIMPOSED.search(own) for own in singles)
    if _SUPERIMPOSED.search(case) and not (is_all_dead or any(map(_SUPERIMPOSED.search, sums))):
        return False
    return bool(sums) and loads <= {"dead"}.union(*sums.values())


def _never_with_live(cases: list[str], singles: list[str], sums: Collection[str]) -> list[str]:
    """Where one combination spells out `DL+SIDL`, the `DL` of `DL+LL` does not stand for both."""
    spelt = [case for case in cases if case in sums or ("+" in case and factors_in(case))]
    terms = [kinds_in(case) | ({"SIDL"} if is_more_dead(case) else set()) for case in spelt]
    if "SIDL" not in dead_apart(terms, lambda term: "dead" if term == "SIDL" else term):
        return []
    found = [case for case in cases if is_more_dead(case) and not _PASSING.search(case)]
    alone = [case for case in found if case in singles and kind_in(case) == "dead"]
    return [case for case in alone if "+" not in case] or alone or [case for case in found if case in sums]


def lone_in_model(
    sums: Mapping[str, Mapping[str, float]],
    kind_of: Callable[[str], str],
    title_of: Callable[[str], str],
    book: Rulebook,
) -> tuple[LoneLoad, ...]:
    """As `lone_loads`, where each checked case is known by its loads and their factors."""
    added = {load for loads in sums.values() if len(loads) > 1 for load in loads}
    named: dict[str, list[str]] = {}
    for case, loads in sums.items():
        if len(loads) > 1:
            named.setdefault("+".join(kind_of(load) or title_of(load) for load in loads), []).append(case)
        elif loads and added.isdisjoint(loads):
            named.setdefault(title_of(min(loads)), []).append(case)
    found = [
        replace(each, case=case, beside=tuple(own for name in each.beside for own in named[name]), factor=1.0)
        for each in lone_loads(named, book)
        for case in named[each.case]
        if len(sums[case]) == 1
    ]
    return (*found, *_live_apart(sums, kind_of, title_of))


def _live_apart(
    sums: Mapping[str, Mapping[str, float]], kind_of: Callable[[str], str], title_of: Callable[[str], str]
) -> Iterator[LoneLoad]:
    """Live loads, such as a floor's and a store's, that each have a combination and never share one."""
    kinds = {load: kind_of(load) for loads in sums.values() for load in loads}
    titles = {load: title_of(load) for load, kind in kinds.items() if kind == "live"}
    live = {n: own for n, own in titles.items() if not shows_state(own) and "snow" not in loads_named(own)}
    gravity = [
        case for case, loads in sums.items() if len(loads) > 1 and not LATERAL & {*map(kinds.get, loads)}
    ]
    for load, title in live.items():
        holders = [case for case in gravity if load in sums[case]]
        others = live.keys() - {own for case in holders for own in sums[case]}
        if holders and (beside := tuple(case for case in gravity if not others.isdisjoint(sums[case]))):
            # Numbers and places tell patterns of one load apart, and so may names that show nothing.
            pair = [title, *(live[other] for other in others)]
            is_sure = any(map(is_source, pair)) and len({_stem(own) for own in pair}) > 1
            within = max(holders, key=lambda case: abs(sums[case][load]))
            use: Use = "bound" if is_sure else "remark"
            yield LoneLoad(
                load, beside, sums[within][load], _stem(title) if is_sure else load, within=within, use=use
            )


def _stem(title: str) -> str:
    return " ".join(word for word in re.findall("[a-z]+", title.lower()) if not is_label(word))


def _events(book: Rulebook) -> set[str]:
    """The kinds of load of which the edition lets one case act at a time."""
    try:
        return {name for kind, (column, _) in events_of(book).items() for name in (kind, column)}
    except BadValue:
        return set()
