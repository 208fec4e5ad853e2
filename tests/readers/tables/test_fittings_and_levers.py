"""Dashes in headings, eccentricities, and columns about other trades. The figures are a model's arithmetic:
in E250 a held ISMB 300 carries 154.7 kNm, and an ISHB 300 of 4 m carries 1093 kN."""

import pytest

from table_files import KN, KNM, check, entries, forces, refusal

pytestmark = pytest.mark.usefixtures("rules_read_once")
COLUMN = "Column,Section,Grade,Length (m)", "ISHB 300,E250,4"
BEAM = "Mark,Section,Grade,Span (m),Lateral support", "ISMB 300,E250,4,continuous"
PURLIN = (
    "Purlin Mark,Section,Grade,Purlin spacing (m),Roof slope (deg),Sheet wt (kN/m2),Wind suction (kN/m2)",
    "ISMC 150,E250,1.4,10,0.15,1",
)


def schedule(kind, headings, *rows):
    return "\n".join([f"{kind[0]},{headings}", *(f"M{n},{kind[1]},{row}" for n, row in enumerate(rows, 1))])


def first_row(folder, text):
    return forces(entries(folder, a_csv=text)["M1"])[0][1]


@pytest.mark.parametrize(
    "heading",
    [
        "Axial load - compression (kN)",
        "Pu (kN) - Comp.",
        "Axial compression - kN",
        "Axial force - compression positive (kN)",
        "Axial force (kN) + compression - tension",
        "Axial force (kN) compression + tension -",
    ],
)
def test_a_dash_is_no_minus_sign(tmp_path, heading):
    sound, weak = check(tmp_path, a_csv=schedule(COLUMN, heading, 800, 1400))
    assert (sound.status, weak.status) == ("pass", "fail")
    assert weak.utilisation == pytest.approx(1400 / 1093, abs=0.005)


@pytest.mark.parametrize("heading", ["Axial load - compression (kN)", "Pu (kN) - Comp."])
@pytest.mark.parametrize("figures", [(-800, -1400), (-800, 1400), (800, -1400)])
def test_negative_figures_under_a_dash_still_open(tmp_path, heading, figures):
    sound, weak = check(tmp_path, a_csv=schedule(COLUMN, heading, *figures))
    assert (sound.status, weak.status) == ("pass", "fail")
    assert weak.utilisation == pytest.approx(1400 / 1093, abs=0.005)


@pytest.mark.parametrize("sign", ["(- compression)", "compression - ve", "- compression + tension"])
def test_a_minus_sign_is_still_one(tmp_path, sign):
    assert first_row(tmp_path, schedule(COLUMN, f"Axial force (kN) {sign}", -800)) == {
        "compression": 800 * KN
    }


@pytest.mark.parametrize("senses", ["C,T", "Strut,Tie"])
@pytest.mark.parametrize(("level", "status"), [("Factored", "pass"), ("Unfactored", "incomplete")])
def test_the_level_over_two_senses_is_heard(tmp_path, senses, level, status):
    text = f"{COLUMN[0]},{level} axial force (kN),\n,,,,{senses}\nC1,{COLUMN[1]},1000,20"
    assert check(tmp_path, a_csv=text)["C1"].status == status


def test_an_eccentricity_is_a_moment(tmp_path):
    headings = "Compression (kN),Ecc. about major axis (mm),Eccentricity about minor axis (m)"
    text = schedule(COLUMN, headings, "500,50,0.01", "700,180,0")
    assert first_row(tmp_path, text) == {"compression": 500 * KN, "Mz": 25 * KNM, "My": 5 * KNM}
    assert [each.status for each in check(tmp_path, a_csv=text)] == ["pass", "fail"]


def test_a_tube_needs_no_axis_and_the_greater_sense_counts(tmp_path):
    tube = COLUMN[0], "SHS 150x150x6,E250,3"
    text = schedule(tube, "Axial force (kN),Eccentricity (mm)", "100 (C) / 300 (T),50")
    assert {abs(own["Mz"]) for _, own in forces(entries(tmp_path, a_csv=text)["M1"])} == {15 * KNM}


@pytest.mark.parametrize(
    ("headings", "row", "cause"),
    [
        ("Eccentricity (mm)", "50", "about which axis"),
        ("Eccentricity along major axis (mm)", "50", "about which axis"),
        ("Eccentricity about major axis (mm),Mz (kNm)", "50,10", "no other force"),
        ("Eccentricity about major axis (mm),Shear (kN)", "50,100", "no other force"),
        ("Eccentricity about major axis (mm)", "", "plain figure"),
    ],
)
def test_an_eccentricity_in_doubt_is_asked_about(tmp_path, headings, row, cause):
    rows = f"500,{row or 50}", f"500,{row}"
    assert cause in refusal(tmp_path, a_csv=schedule(COLUMN, f"Compression (kN),{headings}", *rows))


@pytest.mark.parametrize(
    ("kind", "headings", "row"),
    [
        (COLUMN, "Compression (kN),Paint system,DFT (microns),Erection sequence", "800,P1,150,2"),
        (COLUMN, "Compression (kN),Pedestal size,Concrete grade,Grout thk (mm)", "800,600x600,M25,30"),
        (COLUMN, "Compression (kN),Connection type,Orientation", "800,Bolted,Web along X"),
        (BEAM, "Mz (kNm),Left end connection,Right end connection", "100,Shear,Fin plate"),
        (BEAM, "BM (kNm) factored,SF (kN) factored", "100,80"),
        (PURLIN, "Bay spacing (m),No. of sag rods,Sag rod dia (mm)", "5,1,12"),
    ],
)
def test_other_trades_add_nothing_to_a_verdict(tmp_path, kind, headings, row):
    (result,) = check(tmp_path, a_csv=schedule(kind, headings, row))
    assert (result.status, list(result.not_used)) == ("pass", [])


@pytest.mark.parametrize(
    ("kind", "headings", "row"),
    [
        (COLUMN, "Compression (kN),Paint system", "800,Corrosion allowance 2 mm"),
        (COLUMN, "Compression (kN),Mz (kNm),Orientation", "400,20,Web along X"),
        (COLUMN, "Tension (kN),Connection type", "1500,Bolted"),
        (COLUMN, "Mz (kNm),Connection type", "50,Moment"),
        (BEAM, "Mz (kNm),Spacing of cross beams (m)", "100,2"),
        (BEAM, "BM (kNm) unfactored", "120"),
    ],
)
def test_what_may_matter_is_not_passed_in_silence(tmp_path, kind, headings, row):
    (result,) = check(tmp_path, a_csv=schedule(kind, headings, row))
    assert result.status == "incomplete" or result.not_used


@pytest.mark.parametrize(
    ("kind", "headings", "row"),
    [(PURLIN, "Span (m),No. of sag rods", "5,48"), (BEAM, "Mz (kNm),Wall thk (mm)", "100,230")],
)
def test_a_figure_that_may_mean_something_else_stops_the_run(tmp_path, kind, headings, row):
    assert headings.split(",")[1] in refusal(tmp_path, a_csv=schedule(kind, headings, row))


def test_a_pipe_takes_its_class(tmp_path):
    head = "Eave strut,Pipe size,Class,Grade,Length (m),Tension (kN)"
    light, heavy = check(tmp_path, a_csv=f"{head}\nS1,80 NB,Light,E250,2,240\nS2,80 NB,Heavy,E250,2,240")
    # 88.9 mm pipes with walls of 3.2 and 4.8 mm have 862 and 1268 mm2.
    expected = [240e3 * 1.1 / 250 / area for area in (862, 1268)]
    assert [light.utilisation, heavy.utilisation] == pytest.approx(expected, rel=0.01)


def test_the_slenderness_of_a_tube_outside_the_catalogue(tmp_path):
    tube, headings = ("Type,Section,Grade,Length (m)", "SHS 60x60x4,E250,1.8"), "Compression (kN),KL/r"
    assert check(tmp_path, a_csv=schedule(tube, headings, "100,80"))["M1"].status == "pass"
    assert "KL/r" in refusal(tmp_path, a_csv=schedule(tube, headings, "100,160"))


def test_service_loads_over_dead_and_imposed(tmp_path):
    text = f"{BEAM[0]},Service loads (kN/m),\n,,,,,Dead,Imposed\nB1,{BEAM[1]},20,20"
    assert check(tmp_path, a_csv=text)["B1"].utilisation == pytest.approx(3 * 40.45 / 154.7, abs=0.005)


def test_a_lintel_names_its_opening_and_its_wall(tmp_path):
    lintel = BEAM[0].replace("Mark", "Lintel Mark"), BEAM[1]
    headings = "Factored UDL (kN/m),Opening width (m),Bearing (mm),Wall thk (mm)"
    results = check(tmp_path, a_csv=schedule(lintel, headings, "50,3.8,200,230", "80,3.8,200,230"))
    assert [each.status for each in results] == ["pass", "fail"]


def test_fe250_is_asked_about(tmp_path):
    kind = "Column,Section,Material,Length (m)", "ISHB 300,Fe250,4"
    (result,) = check(tmp_path, a_csv=schedule(kind, "Compression (kN)", 800))
    assert result.status == "incomplete"
    assert "Write E250 if that is the steel" in str(result.not_used[0])


def test_an_eccentricity_is_not_worked_from_figures_with_decimal_commas(tmp_path):
    """1.000 is then 1,000 kN, whose moment of 200 kNm must not be taken as 0.2 kNm."""
    text = schedule(COLUMN, "Compression (kN),Ecc. about major axis (mm)", "1.000,200")
    assert "do not both have a plain figure" in refusal(tmp_path, a_csv=text, p_yaml="decimal: comma")
    assert check(tmp_path, a_csv=text, p_yaml="decimal: point")["M1"].status == "pass"
