"""What gives way to a default, a block or another section is named, and so is a marked row."""

import pytest

import is800
import table_files
from is800.render.check_text import check_lines
from is800.render.report.summary import summary_chapter

TIE = {"id": "T", "section": "ISA 90x60x8", "length": "2 m"}
BOLTS = {
    "diameter": "20 mm",
    "class": 4.6,
    "rows": 2,
    "pitch": "60 mm",
    "end": "40 mm",
    "heel_gauge": "50 mm",
}
GUSSET = {"id": "G", "joint": "gusset", "member": "T", "gusset": {"thickness": "10 mm"}, "bolts": BOLTS}
BEAM = {"id": "B", "steel": "E250", "section": "ISMB 300", "length": "3 m", "lateral_support": "continuous"}
LIGHT, HEAVY = ({"forces": [{"tension": f"{size} kN"}]} for size in (10, 150))


@pytest.mark.parametrize(
    ("default", "member", "joint", "status"),
    [
        (LIGHT, HEAVY, {}, "incomplete"),
        ({"loads": {"dead": {"tension": "10 kN"}}}, HEAVY, {}, "incomplete"),
        ({"tension": "10 kN"}, {"tension": "150 kN"}, {}, "incomplete"),
        (LIGHT, {}, {}, "pass"),
        (LIGHT, HEAVY, LIGHT, "incomplete"),
        (LIGHT, {"tension": "80 kN"}, LIGHT, "pass"),
        ({}, HEAVY, {}, "fail"),
    ],
)
def test_default_forces_do_not_hide_those_of_a_joints_member(default, member, joint, status):
    """Two M20 4.6 bolts take 2 x 45.3 kN."""
    model = {
        "defaults": {"steel": "E250", **default},
        "members": [TIE | member],
        "connections": [GUSSET | joint],
    }
    assert is800.check(model)["G"].status == status


@pytest.mark.parametrize(("own", "listed"), [(["live"], ["loads.dead"]), (["Dead", "live"], [])])
def test_what_a_members_own_block_leaves_out_is_listed(own, listed):
    defaults = {"loads": {"dead": {"Mz": "20 kNm"}}}
    member = BEAM | {"loads": {kind: {"Mz": "10 kNm"} for kind in own}}
    result = is800.check({"defaults": defaults, "members": [member]})["B"]
    assert [each.key for each in result.not_used] == listed


def test_a_key_that_a_changed_block_lacks_is_listed_unless_it_stands_beside_it():
    roof = {"roof_slope": "18 deg", "purlin_spacing": "1.4 m", "roofing_load": "0.15 kN/m2"}
    roof |= {"wind_speed": "44 m/s", "wind_k2": 1, "Cpe": -0.8, "Cpi": 0.2}
    purlin = BEAM | {"roof": roof | {"wind_k3": 1.3}}
    model = {"members": [purlin, purlin | {"id": "C", "wind_k3": 1.2}]}
    results = is800.check(model, changes={"roof": roof}).members
    assert [[each.key for each in result.not_used] for result in results] == [["roof.wind_k3"], []]


@pytest.mark.parametrize(
    ("more", "status", "listed"),
    [
        ({"Mz": "50 kNm"}, "incomplete", ["holes"]),
        ({"forces": [{"Mz": "50 kNm"}, {"case": "pull", "tension": "1 kN"}]}, "incomplete", ["holes"]),
        ({"Mz": "50 kNm", "flange_holes": 2}, "pass", []),
        ({"Mz": "1 kNm", "tension": "100 kN"}, "pass", ["holes"]),
        ({"tension": "100 kN"}, "pass", ["lateral_support"]),
    ],
)
def test_a_ties_holes_are_no_allowance_in_bending(more, status, listed):
    holes = [
        {"along": along, "across": across} for along in ("0 mm", "80 mm") for across in ("30 mm", "110 mm")
    ]
    member = BEAM | {"connected_by": "flanges", "bolt_diameter": "20 mm", "holes": holes}
    member |= more | ({"heel_gauge": "40 mm"} if "tension" in more else {})
    result = is800.check({"members": [member]})["B"]
    assert (result.status, [each.key for each in result.not_used]) == (status, listed)


def test_the_tables_mark_the_rows_with_overrides_or_unused_input():
    plain = BEAM | {"Mz": "50 kNm"}
    members = [plain, plain | {"id": "C", "gamma_m0": 1}, plain | {"id": "D", "KLy": "8 m"}]
    results = is800.check({"members": members})
    lines = [line for line in check_lines(results) if "ISMB 300" in line]
    chapter = summary_chapter(results, "", {}, "")
    rows = next(block for block in chapter.blocks if getattr(block, "statuses", None)).rows
    for shown in (lines, [str(row) for row in rows]):
        marks = [[mark for mark in ("override", "unused input") if mark in row] for row in shown]
        assert marks == [[], ["override"], ["unused input"]]


def test_select_names_the_overrides_of_the_chosen_section():
    """E250 yields at 240 MPa in the 20.3 mm flange of ISMB 600."""
    members = [BEAM | {"fy": "250 MPa", "Mz": "780 kNm"}]
    members.append(BEAM | {"id": "C", "fy": "250 MPa", "Mz": "200 kNm"})
    chosen = is800.select({"members": members}, series=["ISMB"]).to_json()["members"]
    assert ["gives 240 MPa" in " ".join(each["notes"]) for each in chosen] == [True, False]


@pytest.mark.parametrize(("assigned", "listed"), [("Mz: 1 kNm", ["the listed Mz"]), ("LLT: 1 m", [])])
def test_a_tables_force_that_an_assignment_replaces_is_listed(tmp_path, assigned, listed):
    table, project = tmp_path / "forces.csv", tmp_path / "project.yaml"
    table.write_text("id,section,length (m),Mz (kNm)\nB,ISMB 300,4,100\n")
    project.write_text(f"defaults: {{steel: E250}}\nassign: [{{members: [B], {assigned}}}]")
    assert [each.key for each in is800.check(table, project)["B"].not_used] == listed


@pytest.mark.parametrize(
    ("cases", "more", "status"),
    [
        (["DL", "LL"], {}, "incomplete"),
        (["Dead load", "Live load"], {}, "incomplete"),
        (["DL", "LL"], {"load_types": {"DL": "dead", "LL": "live"}}, "fail"),
        (["D.L.", "L.L."], {}, "incomplete"),
        (["DL", "SIDL", "Roof LL", "Wind left"], {}, "incomplete"),
        (["Gravity", "Wind left"], {}, "pass"),
        (["DL", "LL", "Total"], {}, "pass"),
        (["DL+LL", "DL+WL"], {}, "pass"),
        (["DL+LL"], {"note": "Moments are unfactored"}, "incomplete"),
        (["DL+LL"], {"note": "Service loads"}, "incomplete"),
        (["DL+LL"], {"note": "1.5 x service loads"}, "pass"),
        (["DL+LL"], {"note": "Unfactored loads are on sheet 3"}, "pass"),
    ],
)
def test_typed_forces_that_are_not_design_forces_do_not_pass(cases, more, status):
    """The beam carries 155 kNm, and 1.5 x (90 + 90) is 270."""
    beam = BEAM | more | {"forces": [{"case": case, "Mz": "90 kNm"} for case in cases]}
    assert is800.check({"members": [beam]}).status == status


@pytest.mark.parametrize(
    ("assigned", "listed"),
    [("LLT: 1.5 m", ["LLT = 6 m"]), ("section: ISMB 450", ["section = ISMB 300"]), ("section: ismb300", [])],
)
def test_a_tables_value_that_is_assigned_away_is_listed(tmp_path, assigned, listed):
    table = "id,section,steel,length (m),LLT (m),Mz (kNm)\nB,ISMB 300,E250,6,6,20"
    result = table_files.check(tmp_path, a_csv=table, p_yaml=f"assign: [{{members: [B], {assigned}}}]")["B"]
    assert [each.key for each in result.superseded] == listed


@pytest.mark.parametrize(("second", "status"), [("LL", "incomplete"), ("DL+LL", "pass")])
def test_single_loads_are_known_under_a_key_in_capitals(second, status):
    beam = BEAM | {"forces": [{"Case": case, "Mz": "90 kNm"} for case in ("DL", second)]}
    assert is800.check({"members": [beam]}).status == status


def test_a_joints_value_on_a_beam_is_said_to_be_a_joints():
    beam = {"id": "B1", "section": "ISMB 300", "steel": "E250", "length": "3 m", "Mz": "50 kNm"}
    result = is800.check({"members": [beam | {"weld_size": "6 mm"}]})["B1"]
    assert (result.status, [each.key for each in result.not_used]) == ("pass", ["weld_size"])
    assert "under 'connections:'" in result.not_used[0].reason
