"""Forces that may add, and values that hide one another, each beside a sound neighbour.

By a model's arithmetic, a 4 m ISHB 300 carries 1,093 kN, or 454 kN as a cantilever. A restrained ISMB 300
carries 154.7 kNm, and an M20 bolt of class 4.6 carries 45.3 kN.
"""

import pytest

import is800

COLUMN = {"id": "C1", "section": "ISHB 300", "steel": "E250", "length": "4 m"}
BEAM = COLUMN | {"id": "B1", "section": "ISMB 300", "length": "6 m", "lateral_support": "continuous"}
COLUMNS = "Mark,Section,Grade,Length (m),Compression (kN)\nC1,ISHB 300,E250,4,800\n"
BEAMS = "Mark,Section,Grade,Span (m),Laterally supported,Mu (kNm)\nB1,ISMB 300,E250,6,Yes,120\n"


@pytest.fixture
def checked(tmp_path):
    def check(table, *others):
        (tmp_path / "table.csv").write_text(table)
        return is800.check(tmp_path / "table.csv", *others)

    return check


def loaded(heading, *rows):
    head = f"Mark,Section,Grade,Length (m),{heading},Compression (kN)\n"
    return head + "".join(f"C1,ISHB 300,E250,4,{row}\n" for row in rows)


@pytest.mark.parametrize(("wall", "status"), [(9, "incomplete"), (2, "pass")])
def test_a_wall_is_tried_with_the_given_moment(checked, wall, status):
    # 120 + 1.5 x (wall + 0.45) x 6² / 8 is 184 or 137 kNm.
    loads = {"span": "simple", "loads": [{"type": "dead", "udl": f"{wall} kN/m"}]}
    assert checked(BEAMS, {"assign": [{"members": "B1"} | loads]})["B1"].status == status
    typed = BEAM | loads | {"forces": [{"case": "ULS", "Mz": "120 kNm"}]}
    assert is800.check({"members": [typed]})["B1"].status == status


@pytest.mark.parametrize(("live", "status"), [(470, "incomplete"), (100, "pass")])
def test_an_unfactored_force_is_tried_with_the_given_one(checked, live, status):
    # 800 + 1.5 x live is 1,505 or 950 kN.
    project = {"assign": [{"members": "C1", "loads": {"live": {"compression": f"{live} kN"}}}]}
    assert checked(COLUMNS, project)["C1"].status == status


@pytest.mark.parametrize(
    ("default", "status"),
    [
        ({"type": "dead", "case": "wall", "udl": "12 kN/m"}, "incomplete"),
        ({"type": "live", "point": "30 kN", "at": "midspan"}, "incomplete"),
        ({"type": "dead", "udl": "12 kN/m"}, "pass"),
    ],
)
def test_a_particular_load_is_not_lost_to_another_of_its_type(default, status):
    loads = [{"type": "dead", "udl": "8 kN/m"}, {"type": "live", "udl": "10 kN/m"}]
    model = {"defaults": {"loads": [default]}, "members": [BEAM | {"span": "simple", "loads": loads}]}
    assert is800.check(model)["B1"].status == status


def test_an_assignment_that_reaches_no_member_is_told(checked):
    def assigned(key, first, second):
        steps = [{"members": members, key: value} for members, value in (first, second)]
        return checked(COLUMNS + "C2,ISHB 300,E250,4,800\n", {"assign": steps})["C1"]

    assert assigned("Mz", ("C1", "90 kNm"), ("*", "10 kNm")).status == "incomplete"
    assert len(assigned("KLy", ("C1", "8 m"), ("*", "4 m")).superseded) == 1
    excepted = assigned("Mz", ("*", "20 kNm"), ("C1", "10 kNm"))
    assert (excepted.status, excepted.superseded) == ("pass", [])


@pytest.mark.parametrize(
    ("case", "status"), [("WALL", "incomplete"), ("WLX", "pass"), ("EQUIP", "incomplete"), ("EQX", "pass")]
)
def test_a_pattern_for_a_lateral_load_does_not_take_a_weight(checked, case, status):
    # As wind 1.2 x 870 = 1,044 kN, and as dead load 1,305 kN.
    types = {
        "load_types": {"DL": "dead", "LL": "live"}
        | ({"W*": "wind"} if case[0] == "W" else {"EQ*": "earthquake"})
    }
    assert checked(loaded("Case", "DL,400", "LL,200", f"{case},270"), types)["C1"].status == status


@pytest.mark.parametrize(
    ("heading", "first", "second", "status"),
    [
        ("Floor", "From mezzanine", "From roof", "incomplete"),
        ("Floor", "First", "Roof", "pass"),
        ("Case", "Reaction B1", "Reaction B2", "incomplete"),
        ("Case", "Reaction R1", "Reaction R2", "pass"),
        ("Case", "Slab+Wall", "Parapet", "incomplete"),
        ("Case", "Slab+Parapet", "Parapet wall", "pass"),
    ],
)
def test_sources_of_load_are_tried_together(checked, heading, first, second, status):
    assert checked(loaded(heading, f"{first},800", f"{second},500"))["C1"].status == status


@pytest.mark.parametrize("defaults", [{"Kz_length": 1, "Ky_length": 1}, {"KLz": "4 m", "KLy": "4 m"}])
def test_a_cantilever_takes_no_default_effective_length(checked, defaults):
    column = COLUMN | {"compression": "800 kN"}
    members = [column | {"cantilever": "yes"}, column | {"id": "C2", "cantilever": "no"}]
    typed = is800.check({"defaults": defaults, "members": members})
    assigned = checked(COLUMNS, {"defaults": defaults, "assign": [{"members": "C1", "cantilever": "yes"}]})
    ratios = [each.utilisation for each in (*typed, *assigned)]
    assert ratios == pytest.approx([800 / 454, 800 / 1093, 800 / 454], rel=0.005)


@pytest.mark.parametrize("text", ["DG ROOM: NO SLAB", "PLATFORM (GRATING LOOSE LAID)"])
def test_beams_with_no_floor_are_not_held_by_one(checked, text):
    results = checked(f"{BEAMS}{text}\nB2,ISMB 300,E250,6,Yes,120\nB3,ISMB 300,E250,6,No,40\n")
    assert [each.status for each in results] == ["pass", "incomplete", "pass"]


@pytest.mark.parametrize(("pull", "status"), [(170, "incomplete"), (125, "pass")])
def test_a_joint_with_a_smaller_force_is_tried_with_its_members(pull, status):
    # Three bolts carry 136 kN.
    tie = {"id": "T1", "section": "ISA 90x60x8", "steel": "E250", "length": "2.5 m", "tension": f"{pull} kN"}
    bolts = {"diameter": "20 mm", "class": 4.6, "rows": 3, "pitch": "60 mm", "end": "40 mm"}
    joint = {"id": "G1", "joint": "gusset", "member": "T1", "steel": "E250", "tension": "113 kN"}
    joint |= {"gusset": {"thickness": "10 mm"}, "bolts": bolts | {"heel_gauge": "50 mm"}}
    assert is800.check({"members": [tie], "connections": [joint]})["G1"].status == status


LAP = {"id": "J1", "joint": "lap", "steel": "E250", "plate": {"thickness": "12 mm", "width": "160 mm"}}
LAP |= {"welds": {"size": "6 mm", "pattern": "sides", "length": "180 mm"}, "tension": "260 kN"}


@pytest.mark.parametrize(("note", "status"), [("welded at site", "incomplete"), ("No site welding", "pass")])
def test_a_note_of_site_welding_is_held_against_shop_welds(note, status):
    # 360 mm of fillet carries 286 kN if made in a shop, and 239 kN at site.
    joint = LAP | {"fabrication": "shop", "note": note}
    assert is800.check({"connections": [joint]})["J1"].status == status


def test_a_members_key_on_a_joint_is_not_put_down_to_fatigue():
    joint = LAP | {"fabrication": "shop", "lateral_support": "continuous"}
    (unused,) = is800.check({"connections": [joint]})["J1"].not_used
    assert unused.reason == "no check of this connection depends on it"
