"""Loads, lengths and sections that are spread over several columns. The figures are a model's arithmetic:
in E250 a held ISMB 300 carries 154.7 kNm and weighs 0.45 kN/m, and an ISHB 300 of 4 m carries 1093 kN."""

import pytest

from table_files import KN, KNM, check, data, entries, forces, refusal

pytestmark = pytest.mark.usefixtures("rules_read_once")
HEAD, BEAM = "Mark,Section,Grade,Span (m),Lateral support", "ISMB 300,E250,4,continuous"
COLUMNS, COLUMN = "Column,Section,Grade,Height (m)", "ISHB 300,E250,4"
TRUSS = "Member,Section,Grade,Length (m)"


def beams(headings, *rows):
    return "\n".join([f"{HEAD},{headings}", *(f"B{n},{BEAM},{row}" for n, row in enumerate(rows, 1))])


def statuses(folder, text):
    return [each.status for each in check(folder, a_csv=text)]


@pytest.mark.parametrize(
    ("headings", "sound", "weak", "moment"),
    [
        ("Factored point load at centre (kN)", "100", "170", 100),
        ("Central point load (kN),UDL (kN/m),Load type", "80,10,factored", "140,10,factored", 100),
        ("Dead point load at midspan (kN),Live point load at midspan (kN)", "30,40", "50,60", 105),
        ("DL (kN/m),LL point load at centre (kN)", "10,50", "10,90", 105),
        ("Factored point load (kN),Distance from left support (mm)", "160,1000", "160,2000", 120),
    ],
)
def test_a_point_load_stands_where_the_table_says(tmp_path, headings, sound, weak, moment):
    first, second = check(tmp_path, a_csv=beams(headings, sound, weak))
    assert (first.status, second.status) == ("pass", "fail")
    assert first.utilisation == pytest.approx((moment + 1.35) / 154.7, abs=0.011)


@pytest.mark.parametrize(
    ("headings", "row", "cause"),
    [
        ("Point load at centre (kN)", "80", "a factored load or an unfactored one"),
        ("Point load at centre (kN),Load type", "80,working", "a factored load or an unfactored one"),
        ("Factored point load at centre (kN),DL (kN/m)", "80,5", "nothing would add them"),
        ("Factored point load (kN),Distance from left support (m)", "80,", "anywhere on the span"),
        ("Factored point load (kN),Distance from left support (m),Support", "80,1,propped", "anywhere"),
        ("Factored point load at centre (kN),Mu (kNm)", "80,90", "point load at centre"),
        ("No. of lateral restraints,Mu (kNm)", "2,90", "restraint"),
    ],
)
def test_a_load_in_doubt_is_asked_about(tmp_path, headings, row, cause):
    text = beams(headings, row)
    if "restraints" in headings:
        text = text.replace(",Lateral support", "").replace(",continuous", "")
    assert cause in refusal(tmp_path, a_csv=text)


def test_a_thrust_acts_with_the_loads_on_the_span(tmp_path):
    # 121 kNm is 0.78 of the beam, and 300 kN is about 0.65 of the strut.
    text = beams("Factored UDL (kN/m),Compression (kN)", "60,300", "40,50", "60,")
    assert statuses(tmp_path, text) == ["fail", "pass", "pass"]


@pytest.mark.parametrize("force", ["Compression (kN)", "My (kNm)"])
def test_a_force_that_cannot_be_added_to_the_loads_stops_a_pass(tmp_path, force):
    text = beams(f"DL (kN/m),LL (kN/m),{force}", "20,20,15", "20,20,0")
    assert statuses(tmp_path, text) == ["incomplete", "pass"]


def test_a_moment_beside_a_thrust_must_be_that_of_the_loads(tmp_path):
    text = beams("Factored UDL (kN/m),Mu (kNm),Compression (kN)", "60,20,300", "40,80,50")
    assert statuses(tmp_path, text) == ["incomplete", "pass"]


@pytest.mark.parametrize(("length", "status"), [("1", "pass"), ("4", "fail"), ("", "incomplete")])
def test_uplift_needs_the_length_of_the_bottom_flange(tmp_path, length, status):
    # Free over 4 m, the beam carries about 91 kNm.
    headings = "Gravity moment (kNm),Uplift moment (kNm),Bottom flange unbraced length (m)"
    assert statuses(tmp_path, beams(headings, f"100,120,{length}")) == [status]


def take_down(total, *rows):
    head = f"{COLUMNS},Load from roof (kN),Load from beams (kN),Self weight (kN),{total} (kN)"
    return "\n".join([head, *(f"C{n},{COLUMN},{row}" for n, row in enumerate(rows, 1))])


@pytest.mark.parametrize("total", ["Total factored load", "Cumulative design load"])
def test_the_total_of_a_take_down_is_the_compression(tmp_path, total):
    assert statuses(tmp_path, take_down(total, "200,595,5,800", "200,595,5,1200")) == ["pass", "fail"]


def test_a_take_down_in_doubt_is_asked_about(tmp_path):
    assert "come to 1205 kN" in refusal(tmp_path, a_csv=take_down("Total factored load", "600,600,5,800"))
    assert "whether they are factored" in refusal(tmp_path, a_csv=take_down("Total load", "200,595,5,800"))
    text = beams("Load from slab (kN),Load from wall (kN),Total factored load (kN)", "50,50,100")
    assert "Load from slab" in refusal(tmp_path, a_csv=text)


def test_lengths_in_and_out_of_plane_need_a_section_whose_turn_is_known(tmp_path):
    head = f"{TRUSS},In plane effective length (m),Out of plane effective length (m),Compression (kN)\n"
    own = data(entries(tmp_path, a_csv=head + "T1,2 ISA 75x75x6,E250,1.5,1.3,4.5,100")["T1"])
    assert (own["KLz"], own["KLy"]) == ("1.3 m", "4.5 m")
    assert "are turned" in refusal(tmp_path, a_csv=head + "T1,ISHB 200,E250,1.5,4.5,1.3,100")


def test_a_section_may_be_spread_over_two_columns(tmp_path):
    # 1552 mm2 and 314 mm2 yield at 353 kN and 71 kN, and two ISA 75x75x6 at about 395 kN.
    for headings, cells, sound, weak in (
        ("Pipe OD (mm),Thickness (mm)", "114.3,4.5", 300, 370),
        ("Rod dia (mm)", "20", 50, 75),
        ("Angle size,Single/Double", "75x75x6,Double", 250, 410),
    ):
        rows = (f"T{force},{cells},E250,1,{force}" for force in (sound, weak))
        text = "\n".join([f"Mark,{headings},Grade,Length (m),Tension (kN)", *rows])
        assert statuses(tmp_path, text) == ["pass", "fail"]
    assert "Rod dia" in refusal(tmp_path, a_csv=beams("Rod dia (mm),Mu (kNm)", "12,90"))


def test_forces_that_go_with_an_extreme_are_read(tmp_path):
    text = f"{COLUMNS},Max compression (kN),Corresponding Mz (kNm)\nC1,{COLUMN},500,40"
    assert forces(entries(tmp_path, a_csv=text)["C1"])[0][1] == {"compression": 500 * KN, "Mz": 40 * KNM}
    text = f"{COLUMNS},Compression (kN),L/C,Tension (kN),L/C\n"
    rows = f"C1,{COLUMN},800,101,90,203\nC2,{COLUMN},1200,101,90,203\nC3,{COLUMN},800,DL,90,203"
    assert statuses(tmp_path, text + rows) == ["pass", "fail", "incomplete"]


def test_the_loads_on_purlins_make_a_roof(tmp_path):
    head = (
        "Purlin,Section,Grade,Span (m),Spacing (m),Roof slope (deg),DL (kN/m2),LL (kN/m2),Wind uplift (kN/m2)"
    )
    rows = "\nP1,ISMC 150,E250,4,1.4,10,0.15,0.75,0.9\nP2,ISMC 150,E250,4,1.4,10,0.15,0.75,6"
    assert statuses(tmp_path, head + rows) == ["pass", "fail"]
    assert "Wind uplift" in refusal(tmp_path, a_csv=head.replace("Purlin", "Rafter") + rows)


def test_a_bay_is_quoted_unless_the_brace_is_its_diagonal(tmp_path):
    rows = (f"X{n},ISHB 200,E250,{length},4,3,100" for n, length in enumerate((5, 2.5)))
    results = check(
        tmp_path, a_csv="\n".join([f"{TRUSS},Bay width (m),Bay height (m),Compression (kN)", *rows])
    )
    assert len(results["X1"].not_used) == 2


def test_a_gantry_girder_is_quoted_only_without_its_surge(tmp_path):
    text = beams(
        "Type,Mz (kNm),My (kNm)", "Gantry girder,60,3", "Gantry girder,60,0", "Crane to be added,60,3"
    )
    assert [bool(each.not_used) for each in check(tmp_path, a_csv=text)] == [False, True, True]


@pytest.mark.parametrize(
    ("side", "status", "is_quoted"),
    [
        ([["Equipment", "Load (kN)"], ["Chiller", 535]], "incomplete", True),
        ([["Item", "Weight (T)", "Qty"], ["Water tank", 30, 1]], "incomplete", True),
        ([["Footing", "Load (kN)"], ["F1", 535]], "pass", True),
        ([["Description", "Section", "MT"], ["Beams", "ISMB 300", 0.23]], "pass", False),
        ([["Item", "Description", "MT"], [1, "Columns", 12.5]], "pass", False),
        ([["Description", "Section", "Load (MT)"], ["Beams", "ISMB 300", 40]], "pass", True),
    ],
)
def test_a_side_row_that_names_no_member(tmp_path, side, status, is_quoted):
    schedule = [line.split(",") for line in beams("Mu (kNm)", "100").splitlines()]
    (beam,) = check(tmp_path, a_xlsx={"Beams": schedule, "Sheet2": side})
    assert (beam.status, bool(beam.not_used)) == (status, is_quoted)
