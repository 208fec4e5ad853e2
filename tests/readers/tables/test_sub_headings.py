"""What a sub-heading says reaches the beams below it. Held sideways, each carries 154.7 kNm in E250."""

import pytest

import is800
from table_files import check, finding

pytestmark = pytest.mark.usefixtures("rules_read_once")
HEAD = "Mark,Section,Span (m),Laterally supported,Mu (kNm)"


def verdicts(tmp_path, *lines):
    path = tmp_path / "beams.csv"
    path.write_text("\n".join(lines), encoding="utf-8")
    return {each.id: each.status for each in is800.check(path)}


@pytest.mark.parametrize(
    ("grade", "heading", "status"),
    [
        ("E350", "M.S. BEAMS", "incomplete"),
        ("E250", "M.S. BEAMS", "pass"),
        ("E250", "NEW BLOCK", "pass"),
        ("E250", "OLD BLOCK (T-M AND T)", "incomplete"),
        ("E250", "OLD BLOCK (KN-M AND KN)", "pass"),
        ("E250", "WIND BEAMS (LAID FLAT)", "incomplete"),
    ],
)
def test_a_sub_heading_touches_only_the_beams_below(tmp_path, grade, heading, status):
    beams = ("B1,ISMB 300,5,Yes,100", f"{heading},,,,", "B2,ISMB 300,5,Yes,100")
    assert verdicts(tmp_path, f"BEAM SCHEDULE ({grade})", HEAD, *beams) == {"B1": "pass", "B2": status}


def test_an_end_moment_may_hog_where_only_the_top_flange_is_held(tmp_path):
    headings = ("Mark,Section,Grade,Span (m),Top flange restrained,Mu (kNm),", ",,,,,Mid span,End")
    beams = ("B1,ISMB 300,E250,6,Yes,100,NIL", "B2,ISMB 300,E250,6,Yes,20,100")
    assert verdicts(tmp_path, *headings, *beams) == {"B1": "pass", "B2": "incomplete"}


FREE = "Sl,Mark,Description,Section,Grade,Span (m),Mu (kNm)"
# Free over 4 m, an ISMB 300 carries about 87 kNm.
B1, B2, B3 = (f"{n},B{n},Floor beam,ISMB 300,E250,4,40" for n in (1, 2, 3))


@pytest.mark.parametrize(
    ("row", "below"),
    [
        (",PIPE RACK BAY 2,,,,,", "pass"),
        ("A,Mezzanine - unpropped,,,,,", "pass"),
        (",1. COMPRESSOR HOUSE,,,,,", "pass"),
        (",EL. +106.500,,,,,", "pass"),
        ("Pump house", "pass"),
        (",CANTILEVER BRACKETS,,,,,", "incomplete"),
        (",,CANTILEVER BRACKETS,,,,", "incomplete"),
        ("\n,,,CANTILEVER BRACKETS,,,", "incomplete"),
        ("\n,CANTILEVER BRACKETS FOR CABLE TRAYS AT NORTH SIDE,,,,,", "incomplete"),
    ],
)
def test_a_lone_text_unlike_the_marks_is_a_sub_heading(tmp_path, row, below):
    results = check(tmp_path, a_csv="\n".join((FREE, B1, row, B2, ",UTILITY SHED,,,,,", B3)))
    assert {each.id: each.status for each in results} == {"B1": "pass", "B2": below, "B3": "pass"}
    assert f"{row.strip(',').split(',')[-1]}, UTILITY SHED." in finding(results, "sub_headings").message


@pytest.mark.parametrize(
    ("row", "below"),
    [
        (",B7,,,,,", "pass"),
        (",U1L2,,,,,", "pass"),
        ("7,Canopy beam,,,,,", "pass"),
        (",B7 (later),,,,,", "pass"),
        (",B7 onwards cantilever,,,,,", "incomplete"),
    ],
)
def test_one_that_is_like_them_is_a_member_and_is_still_searched(tmp_path, row, below):
    found = verdicts(tmp_path, FREE, B1, row, B2)
    assert found == {"B1": "pass", row.split(",")[1]: "incomplete", "B2": below}


@pytest.mark.parametrize("held", ["Lateral restraint|By slab", "Top flange restrained|Yes"])
def test_a_slab_is_no_help_to_a_cantilever(tmp_path, held):
    heading, cell = held.split("|")
    rows = [f"{mark},ISMB 300,E250,6,{cell},120" for mark in ("B1", "Cant-1", "B2")]
    head = f"Mark,Section,Grade,Span (m),{heading},Mu (kNm)"
    found = verdicts(tmp_path, head, *rows[:2], "CANTILEVER BRACKETS,,,,,", rows[2])
    assert list(found.values()) == ["pass", "incomplete", "incomplete"]


def test_marks_may_be_words(tmp_path):
    rows = [f"{mark},ISMB 300,E250,4,40" for mark in ("Eave beam", "Ridge beam", "Door header")]
    head = "Mark,Section,Grade,Span (m),Mu (kNm)"
    found = verdicts(tmp_path, head, rows[0], "PUMP HOUSE,,,,", rows[1], "Cantilever bracket,,,,", rows[2])
    assert list(found.values()) == ["pass", "pass", "incomplete", "incomplete"]


def test_a_lone_text_may_speak_of_the_row_above(tmp_path):
    assert verdicts(tmp_path, FREE, B1, B2, ",(cantilever),,,,,", B3)["B2"] == "incomplete"
    assert verdicts(tmp_path, FREE, B1, B2, ",Overhang at B1,,,,,", B3)["B1"] == "incomplete"


def test_a_lesser_heading_does_not_end_a_greater(tmp_path):
    head = (FREE, ",CANTILEVER BRACKETS,,,,,")
    assert verdicts(tmp_path, *head, B1, ",(contd.),,,,,", B2)["B2"] == "incomplete"
    rows = (",PUMP HOUSE,,,,,", B1, ",UTILITY SHED,,,,,", B2, ",RAFTERS,,,,,", ",PUMP HOUSE,,,,,", B3)
    assert list(verdicts(tmp_path, *head, *rows).values()) == ["incomplete", "incomplete", "pass"]


def test_a_name_that_heads_nothing_or_is_picked_by_a_project_stays_a_member(tmp_path):
    assert verdicts(tmp_path, FREE, B1, ",Canopy beam,,,,,")["Canopy beam"] == "incomplete"
    assert "Stair" in verdicts(tmp_path, FREE, B1, ",Stair,,,,,", ",,,ISMB 200,,,", B2)
    project = "assign: [{members: 'Sta*', section: ISMB 200}]"
    results = check(tmp_path, a_csv="\n".join((FREE, B1, ",Stair,,,,,", B2)), m_yaml=project)
    assert [each.id for each in results] == ["B1", "Stair", "B2"]


def test_one_mark_under_two_sub_headings_is_two_members(tmp_path):
    rows = (",PUMP HOUSE,,,,,", B1, ",UTILITY SHED,,,,,", B1.replace("300", "350"))
    assert list(verdicts(tmp_path, FREE, *rows)) == ["B1 (PUMP HOUSE)", "B1 (UTILITY SHED)"]
