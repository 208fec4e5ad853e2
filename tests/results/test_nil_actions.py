"""A force of nil is no action, so it stops no pass."""

import random

import pytest

from is800.api import load
from is800.model.joints.kinds import KINDS
from is800.results import check_entries
from is800.rulebook import load_rulebook
from properties.joints import plain_joints
from properties.members import EDITIONS, SEED

MEMBERS = [
    {"section": "ISMB 300", "length": "4 m", "forces": [{"Mz": "30 kNm", "Vy": "30 kN"}]},
    {"section": "ISHB 300", "length": "4 m", "forces": [{"compression": "200 kN", "Mz": "10 kNm"}]},
    {"section": "ISA 75x75x6", "length": "2 m", "forces": [{"tension": "30 kN"}]},
    {"section": "SHS 100x100x5", "length": "2 m", "forces": [{"compression": "30 kN"}]},
    {"section": "ISMB 300", "length": "4 m", "span": "simple", "loads": {"dead": {"udl": "3 kN/m"}}},
    {"section": "ISHB 300", "length": "4 m", "loads": {"dead": {"compression": "200 kN"}}},
]
# Here a nil says something. It shapes a moment, starts the fatigue check, or brings the least tying force.
SWITCHES = {
    *(f"{moment}_{axis}" for moment in ("M1", "M2", "Ms") for axis in ("z", "y", "LT")),
    *("axial_range", "Mz_range", "My_range", "Vy_range", "tied_floor_load"),
}
# With one of these given, its check is made even under a nil load.
RESISTANCES = {"steadying_moment", "steadying_weight", "applied_notional_load"}


def sound_joints():
    """One of each kind. The first butt joint would slip."""
    kinds = {entry["joint"]: entry for entry in reversed(plain_joints())}
    kinds["butt"] = next(e for e in reversed(plain_joints()) if e["joint"] == "butt" and "bolts" in e)
    assert kinds.keys() == set(KINDS)
    return list(kinds.values())


def with_nil(entry, rules, in_rows):
    own = {key for row in (entry, *entry.get("forces", ())) for key in row}
    nils = {rule.name: f"0 {rule.unit.text}" for rule in rules if rule.name not in own}
    if not in_rows or "forces" not in entry:
        return entry | nils
    by_row = {
        rule.name: nils[rule.name] for rule in rules if rule.name in nils and rule.input in ("force", "load")
    }
    return entry | {"forces": [row | by_row for row in entry["forces"]]}


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_nil_action_changes_no_verdict(edition):
    book, chance = load_rulebook(edition), random.Random(f"{SEED} {edition}")
    forces = [
        rule
        for rule in book.quantities.values()
        if rule.role == "input" and rule.unit.text.startswith("kN") and 0.0 in rule.range
        if rule.name not in SWITCHES
    ]
    loads = [rule for rule in forces if rule.name not in RESISTANCES]
    assert len(loads) > 35
    plain = {"members": [each | {"steel": "E250"} for each in MEMBERS]}
    plain["connections"] = sound_joints() if edition == "is800-2007" else []
    tried = {}
    for key, entries in plain.items():
        tried[key] = []
        for number, entry in enumerate(entries):
            # A few keys are tried alone, and then all at once.
            alone = [[rule] for rule in chance.sample(forces, 10 if key == "members" else 2)]
            variants = [entry, *(with_nil(entry, rules, chance.random() < 0.5) for rules in alone)]
            variants += [with_nil(entry, loads, in_rows) for in_rows in (False, True)]
            tried[key] += [each | {"id": f"{key}{number}-{n}"} for n, each in enumerate(variants)]
    model, book, problems = load([tried], edition)
    assert problems == []
    results = {result.id: result for result in check_entries(model.entries, book)}
    for name, result in results.items():
        assert (result.status, result.problems, result.reasons) == ("pass", [], []), name
        assert result.utilisation == pytest.approx(results[f"{name.split('-')[0]}-0"].utilisation), name
