"""A STAAD.Pro model's design combinations, and what is amiss in the way that its loads are set up."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from is800.model.source import DesignCombination, FactoredLoad, Remark
from is800.readers.staad.commands import ranges
from is800.readers.staad.design_cases import DesignCases
from is800.readers.staad.load_kinds import kind_named, kind_of
from is800.readers.staad.structure import LoadCase, Structure
from is800.readers.staad.upward import wholly_upward


def review_loads(design: DesignCases) -> tuple[tuple[DesignCombination, ...], tuple[Remark, ...]]:
    """Nothing where the model is not whole, or the user has chosen the cases."""
    structure = design.structure
    if not structure.complete or design.wanted:
        return (), ()
    used = sorted({case for member in structure.members.values() for case in design.of(member).required})
    kinds = {key: kind_of(load) for key, load in structure.loads.items()}
    upward = wholly_upward(design)
    combinations = tuple(_combination(structure.loads[c], design.factors[c], kinds, upward) for c in used)
    return combinations, (
        *_unused(structure, design, used),
        *_superposed(structure, used),
        *_mistyped(structure, design, kinds),
    )


def _combination(
    load: LoadCase, factors: Mapping[int, float], kinds: Mapping[int, str], upward: set[int]
) -> DesignCombination:
    places = {part: place for part, _, place in load.parts}
    loads = tuple(
        FactoredLoad(
            str(key) if key > 0 else f"R{-key}",
            kinds.get(key, ""),
            factor,
            places.get(key, load.place),
            key in upward,
        )
        for key, factor in factors.items()
    )
    return DesignCombination(load.label, load.title, loads, load.place)


def _mistyped(structure: Structure, design: DesignCases, kinds: Mapping[int, str]) -> Iterator[Remark]:
    wrong = [key for key, load in structure.loads.items() if kind_named(load.tag) not in ("", kinds[key])]
    if wrong := [key for key in wrong if key > 0 and key not in design.combinations]:
        first = structure.loads[wrong[0]]
        message = (
            f"The LOADTYPE of load {ranges(wrong)} disagrees with its title: load {first.label}, "
            f"'{first.title}', is marked {first.tag}. The audit of combinations goes by the title."
        )
        yield Remark("loads", "load_type", message, first.place)


def _unused(structure: Structure, design: DesignCases, used: list[int]) -> Iterator[Remark]:
    if not used:
        return
    taken = {key for case in used for key in design.factors[case]} | set(used)
    taken -= {case for member in structure.members.values() for case in design.of(member).uncombined}
    idle = [
        key for key in design.cases if key not in taken | design.combinations and structure.loads[key].holds
    ]
    if idle:
        message = f"Load {ranges(idle)} is in no design combination."
        yield Remark("loads", "uncombined_cases", message, structure.loads[idle[0]].place)
    if design.method != "factored":
        return
    if left := sorted(design.factored - set(used) - design.combined):
        message = (
            f"Factored combination {ranges(left)} is left out of the load list or marked as a service case, "
            "and was not checked."
        )
        yield Remark("loads", "combination_left_out", message, structure.loads[left[0]].place)
    unlisted = [
        each for member in structure.members.values() for each in design.designs(member) if each.cases is None
    ]
    if unlisted:
        message = (
            "No LOAD LIST comes before this check, so STAAD.Pro designs for every case, unfactored ones "
            f"included. Here the design combinations are taken to be {ranges(used)}."
        )
        yield Remark("loads", "no_load_list", message, unlisted[0].place)


def _superposed(structure: Structure, used: list[int]) -> Iterator[Remark]:
    added = [case for case in used if structure.loads[case].method]
    one_way = [
        key
        for key, member in structure.members.items()
        if member.traits & {"TENSION", "COMPRESSION", "CABLE"}
    ]
    if added and (one_way or structure.second_order):
        why = f"members {ranges(one_way)} act in one sense only" if one_way else "the analysis is P-delta"
        message = (
            f"LOAD COMB {ranges(added)} only adds up the results of separate cases, which does not hold "
            f"here: {why}. Make them REPEAT LOAD cases, so that each is analysed as a whole."
        )
        yield Remark("loads", "superposition", message, structure.loads[added[0]].place)
