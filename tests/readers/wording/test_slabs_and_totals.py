"""A slab that holds one flange, a total beside its parts, and forces named after their member.

In E250, ISMB 300 carries 154.7 kNm held sideways and about 73 kNm over 5 m. ISHB 300 carries 1093 kN over
4 m, and ISA 75x75x6 yields at 199 kN. The values are model-labelled.
"""

import pytest

import is800

pytestmark = pytest.mark.usefixtures("rules_read_once")
BEAM = {"id": "B1", "section": "ISMB 300", "steel": "E250", "span": "5 m"}
UPLIFT = {"case": "0.9DL+1.5WL uplift", "Mz": "100 kNm"}
HEAD, B1 = "Mark,Section,Grade,Span (m)", "B1,ISMB 300,E250,5"
LOADS = f"{HEAD},Lateral support,DL (kN/m),LL (kN/m),wu (kN/m)|{B1},continuous"


@pytest.fixture
def checked(tmp_path):
    def check(given):
        if isinstance(given, dict):
            return is800.check({"members": [given]}).members[0]
        (path := tmp_path / "a.csv").write_text(given.replace("|", "\n"), encoding="utf-8")
        return is800.check(path).members[0]

    return check


@pytest.mark.parametrize("held", [{"lateral_support": "by slab"}, {"top_flange": "restrained"}])
@pytest.mark.parametrize(
    ("loads", "status"),
    [
        ({"Mu": "100 kNm"}, "pass"),
        ({"wu": "30 kN/m"}, "pass"),
        ({"Mu": "-100 kNm"}, "incomplete"),
        ({"Mu": "-100 kNm", "sagging_positive": "yes"}, "incomplete"),
        ({"Mu": "-100 kNm", "sagging_positive": "yes", "bottom_flange_support": "none"}, "fail"),
        ({"wu": "50 kN/m", "supports": "fixed"}, "incomplete"),
        ({"wu": "50 kN/m", "supports": "fixed", "bottom_flange_support": "continuous"}, "pass"),
        ({"wu": "25 kN/m", "overhang": "3 m"}, "incomplete"),
        ({"Mu": "100 kNm", "sagging_positive": "no"}, "incomplete"),
        ({"Mu": "100 kNm", "supports": "continuous"}, "incomplete"),
        ({"Mu": "100 kNm", "supports": "simple"}, "pass"),
        ({"forces": [{"case": "hogging", "Mz": "100 kNm"}]}, "incomplete"),
        ({"forces": [UPLIFT]}, "incomplete"),
        ({"forces": [{"Mz": "100 kNm"}, {"case": "B", "Mz": "-0.0 kNm"}]}, "pass"),
        ({"forces": [{"Mu": "-100 kNm"}]}, "incomplete"),
        ({"forces": [{"Mz": "-100 kNm"}], "sagging_positive": "yes"}, "incomplete"),
        ({"forces": [{"Mz": "-100 kNm"}], "bottom_flange_support": "continuous"}, "pass"),
        ({"forces": [UPLIFT], "sagging_positive": "yes"}, "pass"),
        ({"forces": [UPLIFT], "bottom_flange_support": "continuous"}, "pass"),
        ({"forces": [{"at": "support", "Mz": "100 kNm"}]}, "incomplete"),
        ({"forces": [{"at": "support", "Vy": "80 kN"}, {"at": "midspan", "Mz": "100 kNm"}]}, "pass"),
    ],
)
def test_what_holds_the_top_flange_is_no_help_where_the_beam_hogs(checked, held, loads, status):
    assert checked(BEAM | held | loads).status == status


@pytest.mark.parametrize(
    ("heading", "cell"), [("Lateral restraint", "By slab"), ("Top flange restrained", "Yes")]
)
def test_nor_is_it_in_a_schedule(checked, heading, cell):
    text = f"{HEAD},{heading},Sagging moment (kNm),Hogging moment (kNm)|{B1},{cell},50,"
    assert (checked(text + "100").status, checked(text + "NIL").status) == ("incomplete", "pass")


@pytest.mark.parametrize(
    ("heading", "cell", "status"),
    [("Case", "Hogging", "incomplete"), ("Location", "Support", "incomplete"), ("Case", "Sagging", "pass")],
)
def test_a_row_may_say_that_its_moment_hogs(checked, heading, cell, status):
    assert checked(f"{HEAD},Top flange restrained,{heading},Mu (kNm)|{B1},Yes,{cell},100").status == status


@pytest.mark.parametrize(
    ("text", "ratio"),
    [
        (f"{LOADS},20,20,60", (60 + 1.5 * 0.45) * 25 / 8 / 154.7),
        ("Leg,Section,Grade,LG (mm),Strut force (kN)|L1,ISHB 300,E250,4000,1200", 1200 / 1093),
        ("Mark,Section,Grade,LG (mm),Tie force (kN)|T1,ISA 75x75x6,E250,2000,215", 215 / 199),
        (
            "Mark,Section,Grade,Height (m),Top,Bottom,DL (kN),LL (kN)|C1,ISHB 300,E250,4,Pin,Pin,400,400",
            1200 / 1093,
        ),
    ],
)
def test_a_schedule_that_fails_by_a_little(checked, text, ratio):
    assert checked(text).utilisation == pytest.approx(ratio, rel=0.01)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (f"{LOADS},10,10,50", "may or may not include"),
        (BEAM | {"hanger load": "150 kN"}, "hang from it"),
        (BEAM | {"strut force": "150 kN"}, "on it from another"),
        (BEAM | {"Mu": "100 kNm", "slab on top": "yes"}, "gripped"),
    ],
)
def test_a_word_that_could_mean_something_else_is_asked_about(checked, given, words):
    with pytest.raises(is800.InputError, match=words):
        checked(given)


@pytest.mark.parametrize(
    ("held", "heading", "cell", "status"),
    [
        ("Yes", "Support condition", "Fixed", "incomplete"),
        ("Yes", "Support condition", "Continuous", "incomplete"),
        ("Yes", "Support condition", "Simply supported", "pass"),
        ("Yes", "Remarks", "hogging", "incomplete"),
        ("Yes", "Remarks", "Continuous beam", "incomplete"),
        ("Yes", "Remarks", "no hogging", "pass"),
        ("No", "Remarks", "hogging", "pass"),
    ],
)
def test_so_may_a_cell_that_is_not_read(checked, held, heading, cell, status):
    assert checked(f"{HEAD},Top flange restrained,{heading},Mu (kNm)|{B1},{held},{cell},40").status == status


def test_a_heading_is_not_answered_with_its_opposite(checked):
    with pytest.raises(is800.InputError) as stop:
        checked(f"{HEAD},Lateral unsupport,Mu (kNm)|{B1},Yes,40")
    assert "as continuous or none" in str(stop.value) and "Did you mean" not in str(stop.value)
