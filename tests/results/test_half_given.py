"""What a pass leaves open is said beside it."""

import pytest

import is800


@pytest.mark.parametrize(("more", "is_listed"), [({}, True), ({"Vy": "100 kN"}, False)])
def test_a_reaction_with_no_shear(more, is_listed):
    beam = {
        "id": "B",
        "section": "ISMB 400",
        "steel": "E250",
        "reaction": "100 kN",
        "bearing_length": "150 mm",
    }
    result = is800.check({"members": [beam | more]})["B"]
    names = [check.name for check in result.not_checked]
    assert (result.status, "shear_beside_reaction" in names) == ("pass", is_listed)


@pytest.mark.parametrize("sides", ["same_side", "opposite_sides"])
def test_the_bolts_of_angles_on_one_side(sides):
    tie = {"id": "T", "section": "2 ISA 75x75x8", "steel": "E250", "length": "2 m", "tension": "200 kN"}
    joint = {"id": "J", "joint": "gusset", "member": "T", "gusset": "10 mm", "bolts": "3 M20 4.6"}
    joint |= {"pitch": "60 mm", "end": "40 mm", "heel_gauge": "40 mm"}
    result = is800.check({"members": [tie | {"gusset_sides": sides}], "connections": [joint]})["J"]
    is_said = any("those of each" in note for note in result.member.notes)
    assert (result.status, is_said) == ("pass", sides == "same_side")
