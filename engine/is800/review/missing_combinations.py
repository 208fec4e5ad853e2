"""Forms the combinations that a model lacks, from the loads that its other combinations put together."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product

from is800.model.source import DesignCombination
from is800.review.model_audit_factors import FactorTable, Term
from is800.review.model_audit_loads import missing_rows, row_words, terms_of

# Of one row. Each may cost a solution of the frame.
_MOST_SUMS = 48
_MOST_OF_A_LOAD = 4

# Loads of one kind that act together, each with its share.
Group = tuple[tuple[str, float], ...]


def unmatched_rows(combinations: Sequence[DesignCombination], table: FactorTable) -> list[list[Term]]:
    """The missing rows, less any that lies between two which are there.

    Such is one with a lesser wind, beside the same with the full wind and the row with none.
    """
    missing = missing_rows(combinations, table)
    kinds = {load.kind for each in combinations for load in each.loads}
    present = [dict(row) for row in table.expected(kinds) if row not in missing]

    def is_between(row: dict[str, float]) -> bool:
        steady = {kind: size for kind, size in row.items() if kind not in table.events}
        larger = [each for each in present if all(each.get(kind, 0) >= size for kind, size in row.items())]
        has_calm = any(each.keys() == steady.keys() for each in present)
        return has_calm and any(
            each.keys() == row.keys() and each.items() >= steady.items() for each in larger
        )

    return [row for row in missing if not is_between(dict(row))]


def partial_rows(
    combinations: Sequence[DesignCombination], table: FactorTable
) -> dict[str, list[dict[str, float]]]:
    """The rows that have some of the model's winds or earthquakes and lack others, with their sums."""
    found = {}
    terms = [{(load.kind, round(load.factor, 3)) for load in terms_of(each)} for each in combinations]
    for row in table.expected({kind for own in terms for kind, _ in own}):
        holders = [each for each, own in zip(combinations, terms, strict=True) if own >= set(row)]
        if not holders or (event := row[-1][0]) not in table.events:
            continue
        present = _groups(event, holders)
        for group in (each for each in _groups(event, combinations) if each not in present):
            loads = ", ".join(f"{'-' * (share < 0)}{case}" for case, share in group)
            sums = sums_for(row, holders, {event: group})
            found[f"{row_words(row)} with load {loads}"] = list(islice(sums, _MOST_OF_A_LOAD))
    return found


def sums_for(
    row: Sequence[Term], combinations: Sequence[DesignCombination], only: Mapping[str, Group] | None = None
) -> Iterator[dict[str, float]]:
    """The factor on each load, for every way in which the row can be made up. `only` settles some kinds."""
    groups = {kind: [only[kind]] if only and kind in only else _groups(kind, combinations) for kind, _ in row}
    choices = [
        [{case: share * size for case, share in group} for group in groups[kind]] for kind, size in row
    ]
    for parts in islice(product(*choices), _MOST_SUMS):
        yield {case: factor for part in parts for case, factor in part.items()}


def _groups(kind: str, combinations: Sequence[DesignCombination]) -> list[Group]:
    """Each set of loads of a kind that act together, with their signs and their shares of the largest."""
    found: dict[Group, None] = {}
    for each in combinations:
        if loads := [load for load in each.loads if load.kind == kind and load.factor]:
            largest = max(abs(load.factor) for load in loads)
            found[tuple(sorted((load.case, round(load.factor / largest, 3)) for load in loads))] = None
    return list(found)
