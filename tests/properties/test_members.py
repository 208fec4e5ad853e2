"""What must hold for any member, of any shape, under any edition."""

import json
import math
import random
import re
from functools import cache

import pytest

import is800
from is800.chaining.engines import start
from is800.language import tree
from is800.language.parser import parse_expression
from is800.model.sections import SHAPES as BUILDABLE
from is800.results import check_built
from is800.results.batch import facts_of
from is800.results.crosscheck import agree
from properties.members import EDITIONS, SEED, SHAPES, checked, members, share_of, verdict

pytestmark = pytest.mark.parametrize("edition", EDITIONS)


@cache
def as_they_are(edition):
    return checked(members(), edition)


def scaled(member, pattern, change):
    """The member with each figure whose unit matches `pattern` rewritten."""
    text = re.sub(rf'"(-?\d+) ({pattern})"', lambda m: f'"{change(int(m[1]), m[2])}"', json.dumps(member))
    return json.loads(text)


def test_the_members_reach_every_shape_and_verdict(edition):
    statuses = [result.status for result in as_they_are(edition)]
    assert set(BUILDABLE) - {"tee"} <= set(SHAPES)
    assert min(statuses.count(status) for status in ("pass", "fail")) >= 5


def test_the_engines_agree_on_every_quantity_of_a_mixed_batch(edition):
    built = [result.member for result in checked(share_of(members()[: len(SHAPES)], edition), edition)]
    book, facts = built[0].book, facts_of(built)
    columns, rete = start(book, facts), start(book, facts, "rete")
    checks = [rule.name for rule in book.of_kind("check", "member")]
    columns.fire(checks)
    rete.fire(checks)
    differing = [
        (name, row)
        for name in list(columns.columns)
        for row in range(len(facts))
        if not agree(columns.outcome(name, row), rete.outcome(name, row))
    ]
    assert differing == []


def test_units_do_not_matter(edition):
    others = {"mm": ("m", 3), "N": ("kN", 3), "Nmm": ("kN-m", 6)}
    again = [
        scaled(m, "mm|N|Nmm", lambda size, unit: f"{size}e-{others[unit][1]} {others[unit][0]}")
        for m in members()
    ]
    assert again != members()
    assert list(map(verdict, checked(again, edition))) == list(map(verdict, as_they_are(edition)))


def test_row_order_chunks_and_neighbours_do_not_matter(edition):
    results = as_they_are(edition)
    expected = {result.id: verdict(result) for result in results}
    shuffled = [member | {"forces": member["forces"][::-1]} for member in members()]
    random.Random(SEED).shuffle(shuffled)
    built = [result.member for result in results]
    for again in (checked(shuffled, edition), check_built(built, chunk_rows=17)):
        assert {result.id: verdict(result) for result in again} == expected
    # One at a time is slow, so the members are dealt out among the editions.
    for result in check_built(built[EDITIONS.index(edition) :: len(EDITIONS)], chunk_rows=1):
        assert verdict(result) == expected[result.id]


def test_removing_an_input_never_gives_a_pass_unannounced(edition):
    failing = [
        m for m, result in zip(members(), as_they_are(edition), strict=True) if result.status == "fail"
    ]
    trials = [
        {**{name: value for name, value in member.items() if name != key}, "id": f"{member['id']} {key}"}
        for member in failing
        for key in member.keys() - {"id"}
    ]
    passing = [result for result in checked(trials, edition) if result.status == "pass"]
    assert [result.id for result in passing if result.id.split()[1] not in result.reliance.defaults] == []


def test_no_nan_reaches_a_verdict_even_from_extreme_forces(edition):
    extremes = [
        scaled(m, "N|Nmm", lambda size, unit, power=power: f"{size}e{power} {unit}")
        for power in (-200, 4, 15)
        for m in members()
    ]
    results = is800.check({"members": [m | {"id": str(n)} for n, m in enumerate(extremes)]}, edition=edition)
    assert not any(math.isnan(check.ratio or 0) for result in results.members for check in result.checks)
    assert json.dumps(results.to_json(), allow_nan=False)
    assert "pass" not in {result.status for result in results.members[len(members()) :]}


def test_longer_is_not_stronger(edition):
    # Not the interactions: KLT falls as a member lengthens (9.3.2.2). Nor a stocky angle under
    # the draft, whose Kf rises with length faster than χ falls (14.5.1.2).
    longer = [
        m | {key: f"{int(m[key].split()[0]) * 1.3} mm" for key in ("length", "KLy", "LLT") if key in m}
        for m in members()
    ]
    stronger = [
        (short.id, check.name)
        for short, long in zip(as_they_are(edition), checked(longer, edition), strict=True)
        for check in short.checks
        if check.name in ("axial_compression", "bending_z", "bending_y") and check.ratio is not None
        if "14.5.1.2" not in short.reliance.clauses
        if long.check(check.name).ratio < check.ratio * (1 - 1e-9)
    ]
    assert stronger == []


def test_more_load_never_turns_a_failure_into_a_pass(edition):
    heavier = [scaled(m, "N|Nmm", lambda size, unit: f"{size * 1.25} {unit}") for m in members()]
    pairs = zip(as_they_are(edition), checked(heavier, edition), strict=True)
    assert [light.id for light, heavy in pairs if (light.status, heavy.status) == ("fail", "pass")] == []


def test_a_substituted_formula_comes_to_the_result_beside_it(edition):
    compared = 0
    for result in checked(share_of(members()[: len(SHAPES)], edition), edition):
        trace = result.trace()
        for step in trace.steps(*(check.name for check in result.checks)):
            if isinstance(step.value, float) and step.formula and step.rule.kind == "quantity":
                figures = parse_expression(trace.numbers(step.formula, 12))
                assert not any(isinstance(part, tree.Name) for part in tree.walk(figures)), step.name
                figures = trace.book.scope.expect(figures, step.rule.type)
                assert trace.value_of(figures) == pytest.approx(step.value, rel=1e-6, abs=1e-6), step.name
                compared += 1
    assert compared > 100


def test_what_a_verdict_is_said_to_rest_on_is_what_its_working_shows(edition):
    for result in checked(share_of(members()[: len(SHAPES)], edition), edition):
        done = [check for check in result.checks if check.status != "incomplete"]
        steps = [step for check in done for step in result.trace(check).steps(check.name) if not step.gap]
        assert {step.name for step in steps if not step.confirmed} <= set(result.reliance.unconfirmed), (
            result.id
        )
        assumed = {*result.reliance.defaults, *result.reliance.readings}
        assert {step.name for step in steps if step.is_default} <= assumed, result.id
