"""Forces and sizes that come from two places, or are typed in short.

ISMB 300 held sideways carries 154.7 kNm, and ISHB 300 over 4 m carries 1,093 kN. An M20 bolt of class 4.6
carries 45.26 kN. The fin plate's welds hold 204 kN of shear.
"""

import pytest

from is800 import api
from table_files import check, refusal, write

BEAM = "id: B1, section: ISMB 300, steel: E250, length: 4 m, lateral_support: continuous"
BEAMS = "Mark,Section,Span (m),Mu (kNm)\nB1,ISMB 300,4,120\n"
HELD = "defaults: {steel: E250, lateral_support: continuous}\n"
FIN = (
    "id: F, joint: fin_plate, member: B, fabrication: shop, plate: {thickness: 10 mm}, "
    "support: {thickness: 12 mm}, support_welds: {size: 6 mm}, "
    "bolts: {diameter: 20 mm, class: 8.8, rows: 4, pitch: 70 mm, end: 40 mm, eccentricity: 60 mm}"
)
LAP = "id: J, joint: lap, steel: E250, plate: {thickness: 12 mm, width: 160 mm}, tension: 220 kN"
BOLTS = "diameter: 20 mm, class: 4.6, pitch: 60 mm, gauge: 80 mm, end: 40 mm"


@pytest.mark.parametrize(
    ("shear", "own", "status"),
    [
        (250, "tension: 20 kN", "incomplete"),
        (250, "forces: [{case: Tying, tension: 20 kN}]", "incomplete"),
        (120, "tension: 20 kN", "pass"),
        (120, "forces: [{case: Tying, tension: 20 kN}]", "pass"),
        (250, "tension: 20 kN, Vy: 0 kN", "pass"),
    ],
)
def test_a_joint_carries_the_force_of_its_member_that_it_leaves_out(tmp_path, shear, own, status):
    beam = f"id: B, section: ISMB 400, steel: E250, length: 3 m, Vy: {shear} kN"
    joint = check(tmp_path, a_yaml=f"members: [{{{beam}}}]\nconnections: [{{{FIN}, {own}}}]")["F"]
    assert joint.status == status
    assert any("leave out the Vy of member B" in each for each in joint.reasons) == (status != "pass")


@pytest.mark.parametrize(
    ("load", "status"),
    [
        ("type: live, point: 50 kN, at: midspan", "incomplete"),  # 120 + 75 kNm
        ("type: live, point: 10 kN, at: midspan", "pass"),  # 120 + 15 kNm
        ("type: dead, udl: 20 kN/m", "incomplete"),  # 120 + 60 kNm
        ("type: dead, udl: 5 kN/m", "pass"),  # 120 + 15 kNm
        ("type: dead, udl: 40 kN/m", "pass"),  # the table's own 120 kNm
        ("type: live, udl: 20 kN/m", "pass"),  # for the deflection
    ],
)
def test_an_assigned_load_may_add_to_the_moment_of_a_table(tmp_path, load, status):
    project = f"{HELD}assign: [{{members: B1, span: simple, loads: [{{{load}}}]}}]"
    beam = check(tmp_path, a_csv=BEAMS, p_yaml=project)["B1"]
    assert (beam.status, bool(beam.not_used)) == (status, False)


def test_marks_are_joined_across_a_hyphen(tmp_path):
    members = "Mark,Section,Grade,Length (m)\nC1,ISHB 300,E250,4\nC11,ISHB 300,E250,4\n"
    forces = "Mark,Compression (kN)\nC-1,1300\nC 11,800\nC1-1,1300\n"
    results = check(tmp_path, a_csv=members, b_csv=forces)
    assert [results[name].status for name in ("C1", "C11", "C1-1")] == ["fail", "pass", "incomplete"]


def test_two_marks_with_their_own_sections_stay_apart(tmp_path):
    results = check(tmp_path, a_csv=BEAMS, b_csv=BEAMS.replace("B1,ISMB 300", "B-1,ISMB 250"), p_yaml=HELD)
    assert [results[name].status for name in ("B1", "B-1")] == ["pass", "fail"]


@pytest.mark.parametrize(("ignored", "status"), [('"*y*"', "incomplete"), ("My", "pass")])
def test_a_pattern_does_not_hide_a_force(tmp_path, ignored, status):
    table = "Mark,Section,Span (m),Mu (kNm),My (kNm),Sway\nB1,ISMB 300,4,120,20,7\nB2,ISMB 300,4,120,0,7\n"
    results = check(tmp_path, a_csv=table, p_yaml=f"{HELD}ignore: [{ignored}, Sway]")
    assert [results[name].status for name in ("B1", "B2")] == [status, "pass"]


@pytest.mark.parametrize(("last", "told"), [("ISMB 300", []), ("ISMB 350", ["ISMB 350"])])
def test_a_value_gives_way_to_the_last_assignment(tmp_path, last, told):
    project = f"{HELD}assign: [{{members: B1, section: ISMB 250}}, {{members: B1, section: {last}}}]"
    beam = check(tmp_path, a_csv=BEAMS, p_yaml=project)["B1"]
    assert [each.by[:8] for each in beam.superseded] == told


@pytest.mark.parametrize(
    ("typed", "moment"),
    [
        ("forces: {1.5(DL+LL): {Mz: 120 kNm}, 1.5(DL+WL): {Mz: 90 kNm}}", 120),
        ("forces: {ULS1: {Mz: 120 kNm}, ULS2: [{Mz: 10 kNm}, {Mu: 190 kNm}]}", 190),
        ("Mz: 1.5 x 80 kNm", 120),
        ("Mu: 1.5*120 kNm", 180),
        ("Mz: 120 kNm, checked_by: RKS", 120),
    ],
)
def test_forces_typed_in_short(tmp_path, typed, moment):
    beam = check(tmp_path, a_yaml=f"members: [{{{BEAM}, {typed}}}]")["B1"]
    assert beam.utilisation == pytest.approx(moment / 154.7, rel=2e-3)
    assert beam.status == ("pass" if moment < 154.7 else "fail")


def test_a_list_of_forces_is_asked_about(tmp_path):
    told = refusal(tmp_path, a_yaml=f"members: [{{{BEAM}, Mz: [90 kNm, 80 kNm]}}]")
    assert "Add them up if they act together" in str(told)


@pytest.mark.parametrize("rows", [2, 3])
def test_bolts_with_no_size_take_the_default_ones(tmp_path, rows):
    text = f"defaults: {{bolts: {{{BOLTS}}}}}\nconnections: [{{{LAP}, bolts: {{rows: {rows}, lines: 2}}}}]"
    joint = check(tmp_path, a_yaml=text)["J"]
    assert joint.utilisation == pytest.approx(220 / (2 * rows * 45.26), rel=2e-3)
    assert not joint.not_used


def test_what_whole_bolts_lose_of_the_default_is_named(tmp_path):
    bolts = f"bolts: {{{BOLTS}, rows: 3, lines: 2}}"
    text = f"defaults: {{bolts: {{type: friction, class: 8.8}}}}\nconnections: [{{{LAP}, {bolts}}}]"
    assert [each.key for each in check(tmp_path, a_yaml=text)["J"].not_used] == ["bolts.type"]


def test_an_office_limit_on_bolts_asks_nothing_of_a_beam(tmp_path):
    (office := tmp_path / "office").mkdir()
    write(
        office,
        edition_yaml="{name: office, title: Office, format: 2, extends: is800-2007}",
        rules_yaml="least_bolt: {title: Least bolt, basis: practice, check: bolt_diameter >= 24 mm}",
    )
    joint = f"{LAP}, bolts: {{{BOLTS}, rows: 3, lines: 2}}"
    [path] = write(tmp_path, a_yaml=f"members: [{{{BEAM}, Mz: 120 kNm}}]\nconnections: [{{{joint}}}]")
    results = api.check(path, rules=office)
    assert (results["B1"].status, results["J"].status) == ("pass", "fail")
