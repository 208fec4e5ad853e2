import pytest

from is800 import api
from staad_files import DESIGN, LOADS, SIMPLE_SPAN, check, end_forces, model, track_2

FORCES = end_forces(SIMPLE_SPAN)
BLOCK = "CODE IS800 LSD\nFYLD 250000 ALL\n{}\nCHECK CODE ALL"
# At 2 m, ISMB 300 has KL/r = 69, and carries 980 kN (7.1.2, curve b) or 656 kN of working load (Table 5.1).
STRUT = {"joints": "1 0 0 0; 2 2 0 0"}


def pushed(cases, **more):
    return end_forces({case: ((p, 0, 0, 0, 0, 0), (-p, 0, 0, 0, 0, 0)) for case, p in cases.items()}, **more)


def loads(first="DL", second="WL", more="LOAD COMB 11\n1 1.5 2 1.5"):
    return f"LOAD 1 {first}\nJOINT LOAD\n2 FX -1\nLOAD 2 {second}\nJOINT LOAD\n2 FX 1\n{more}"


def unused(member):
    return {each.key: each.blocks for each in member.not_used}


# Wind is combined with 1.5 times the dead load, and never with 0.9 times.
NO_UPLIFT = {"Part of Table 4": False}
ONLY_DEAD = "LOAD COMB 11\n1 1.5"
SECOND_WIND = "LOAD 3 WLZ\nJOINT LOAD\n2 FX 1\nLOAD COMB 11\n1 1.5 3 1.5"
SPECTRUM = "LOAD 3 RSX\nSPECTRUM CQC 1893 X 0.036 ACC DAMP 0.05\nSOIL TYPE 2\nLOAD COMB 11\n1 1.5 3 1.5"
ACCIDENT = loads(
    second="LOADTYPE ACCIDENTAL TITLE HIT", more=f"{ONLY_DEAD}\nLOAD COMB 12 DL + SERVICES\n1 1 2 1"
)
STALE = loads(more=f"{ONLY_DEAD}\nLOAD COMB 12\n1 1.5 2 1.5")
LIGHTER = loads(second="LL") + "\nLOAD COMB 12\n1 1.2"
MOVING = loads(more="LOAD COMB 11\n1 1.5 2 1.5\nLOAD GENERATION 1\nTYPE 1 0 0 0 XINC 1")


@pytest.mark.parametrize(
    ("text", "listed", "forces", "status", "left"),
    [
        (loads(), "", {1: 1500, 11: 600}, "pass", NO_UPLIFT),
        (loads(), "1 TO 11", {1: 1500, 11: 600}, "pass", NO_UPLIFT),
        (loads(), "1 11", {1: 1500, 11: 600}, "fail", {}),
        (loads("1.5(DL+LL)", more="LOAD COMB 11\n1 0.8 2 1.2"), "", {1: 1500, 11: 600}, "fail", {}),
        (loads(more="LOAD COMB 11\n1 0.8 2 1.2"), "1 11", {11: 600}, "incomplete", {}),
        (ACCIDENT, "11 12", {11: 150, 12: 2100}, "fail", {}),
        (ACCIDENT, "", {11: 150}, "incomplete", {}),
        (ACCIDENT, "", {11: 150, 12: 300}, "pass", {}),
        (loads(more=ONLY_DEAD), "", {2: 100, 11: 150}, "incomplete", {"load 2": True}),
        (loads(more=ONLY_DEAD), "", {2: 0, 11: 150}, "pass", {}),
        (loads(more=ONLY_DEAD), "11", {11: 150}, "incomplete", {"load 2": True}),
        (loads(more=ONLY_DEAD), "11", {2: 0, 11: 150}, "pass", {}),
        (loads(second="PIPES", more=ONLY_DEAD), "11", {11: 150}, "incomplete", {"load 2": True}),
        (loads(second="WL FOR DRIFT", more=ONLY_DEAD), "11", {11: 150}, "pass", {"load 2": False}),
        (loads(more=f"{ONLY_DEAD}\nLOAD COMB 21\n1 1 2 1"), "11", {11: 150}, "incomplete", {"load 2": True}),
        (loads(more=SECOND_WIND), "11", {11: 150}, "incomplete", {"load 2": True}),
        (
            loads(more=f"{SECOND_WIND}\nLOAD COMB 21\n1 1 2 1"),
            "11",
            {11: 150},
            "pass",
            {"load 2": False} | NO_UPLIFT,
        ),
        (loads(second="EQX", more=SPECTRUM), "11", {11: 150}, "pass", {"load 2": False}),
        (loads(second="LL", more=ONLY_DEAD), "11", {11: 150}, "incomplete", {"load 2": True}),
        (loads(second="LL", more=ONLY_DEAD), "11", {2: 0, 11: 150}, "pass", {}),
        (loads("TITLE ALL", "LL", ONLY_DEAD), "11", {11: 150}, "incomplete", {"load 2": True}),
        (loads(second="LOADTYPE MASS", more=ONLY_DEAD), "", {11: 150}, "pass", {}),
        (MOVING, "11 12", {11: 150, 12: 100}, "incomplete", {"load 12": True}),
        (LIGHTER, "11", {11: 150}, "pass", {"load 12": False}),
        (LIGHTER, "11", {11: 150, 12: 900}, "pass", {"load 12": False}),
        (LIGHTER, "11", {11: 150, 12: 1200}, "incomplete", {"load 12": False}),
        (LIGHTER, "11", {1: 1000, 2: -900}, "incomplete", {"load 12": False}),
        (loads() + "\nLOAD COMB 12\n1 2", "11", {11: 150}, "incomplete", {"load 12": True}),
        (loads() + "\nLOAD COMB 12\n1 0.9 2 1.5", "11", {11: 150}, "incomplete", {"load 12": True}),
        (STALE, "11", {11: 150}, "incomplete", {"load 12": True, "load 2": False}),
        (STALE, "11", {11: 150, 12: 300}, "pass", {"load 2 12": False}),
        (
            loads(more="LOAD COMB SRSS 11\n1 1 2 1\n1.5"),
            "",
            {11: 1500},
            "fail",
            {"the sum of load 1 and the other loads": True},
        ),
    ],
    ids=lambda each: "",
)
def test_no_load_case_is_left_out_in_silence(tmp_path, text, listed, forces, status, left):
    design = BLOCK.format(f"LOAD LIST {listed}" if listed else "")
    member = check(tmp_path, model(loads=text, design=design, **STRUT), pushed(forces))["1"]
    assert (member.status, unused(member)) == (status, left)


@pytest.mark.parametrize(
    ("listed", "forces", "status"),
    [
        ("LOAD LIST 1 11", {1: 1000, 11: 375}, "fail"),
        ("", {1: 1000, 2: -500, 11: 375}, "fail"),
        ("", {11: 375}, "incomplete"),
        ("", {1: 600, 2: -9000, 11: 375}, "pass"),
        ("LOAD LIST 2", {1: 10, 2: 10, 11: 700}, "fail"),
    ],
)
def test_a_working_case_counts_beside_a_share_of_it(tmp_path, listed, forces, status):
    design = BLOCK.format(listed).replace("IS800 LSD", "INDIAN")
    text = model(loads=loads("DL+LL", more="LOAD COMB 11\n1 0.75 2 0.75"), design=design, **STRUT)
    assert check(tmp_path, text, pushed(forces), edition="is800-1984")["1"].status == status


@pytest.mark.parametrize(
    ("design", "status"),
    [
        (DESIGN, "pass"),
        (f"{DESIGN}\nLOAD COMB 12\n1 2", "incomplete"),
        (f"LOAD LIST 11\n{DESIGN}\nLOAD COMB 12\n1 2", "incomplete"),
        (f"{DESIGN}\nLOAD COMB 12 SERVICE\n1 1", "pass"),
        (f"CHANGE\nLOAD 12\nREPEAT LOAD\n1 1.5\nPERFORM ANALYSIS\n{DESIGN}", "incomplete"),
        (f"CHANGE\nLOAD 12\nREPEAT LOAD\n1 1.5\nPERFORM ANALYSIS\nLOAD LIST ALL\n{DESIGN}", "pass"),
        (f"LOAD COMB 12\n1 2\nLOAD LIST 11\n{DESIGN}\nLOAD LIST 12\nCHECK CODE ALL", "incomplete"),
    ],
)
def test_track_2_stands_only_for_the_cases_it_saw(tmp_path, design, status):
    peaks = {"bending_major": (-101.25, 11, 3, 155), "shear_minor": (67.5, 11, 0, 303)}
    printed = track_2((0, 0, 0, 0, 0, -101.25), peaks, 0.654)
    assert check(tmp_path, model(design=design), printed)["1"].status == status


@pytest.mark.parametrize(("more", "status"), [("", "pass"), ("\nLOAD COMB 12\n1 2", "incomplete")])
def test_a_pasted_table_must_hold_each_design_case(tmp_path, more, status):
    (tmp_path / "a.std").write_text(model(loads=LOADS + more), encoding="utf-8")
    heading = "Beam\tL/C\tDist m\tFx kN\tFy kN\tFz kN\tMx kNm\tMy kNm\tMz kNm\n"
    rows = "".join(f"1\t11 ULS\t{at}\t50\t0\t0\t0\t0\t0\n" for at in (0, 3, 6))
    (tmp_path / "a.txt").write_text(heading + rows, encoding="utf-8")
    (tmp_path / "p.yaml").write_text("defaults: {KLy: 2 m}", encoding="utf-8")
    assert api.check(*(tmp_path / name for name in ("a.std", "a.txt", "p.yaml")))["1"].status == status


def test_each_code_keeps_its_own_parameters(tmp_path):
    other = "CODE IS800 LSD\nFYLD 250000 ALL\nLY 4 ALL\nCODE IS801\nFYLD 550000 ALL"
    for design in (other, f"{other}\nCODE IS800 LSD\nCHECK CODE ALL"):
        values = check(tmp_path, model(design=design))["1"].member.values
        assert (values["fy"], values["KLy"]) == (250, 4000)


@pytest.mark.parametrize(
    ("design", "left"),
    [
        (DESIGN.replace("LAT", "ZETA 2 ALL\nLAT"), {"ZETA": True}),
        (DESIGN.replace("LAT", "LY -3 ALL\nLAT"), {"LY": True}),
        (DESIGN.replace("LAT 1", "LX 1 ALL\nUNL 5"), {"UNL": True}),
        (DESIGN.replace("LAT 1", "LX 1 ALL\nUNL 1"), {"UNL": False}),
        (DESIGN.replace("LAT", "DFF 300 ALL\nTSP 1 ALL\nLAT"), {"DFF": False, "TSP": False}),
        (DESIGN.replace("LAT", "MAIN 1000 ALL\nLAT"), {"MAIN": False}),
        (DESIGN.replace("LAT", "MAIN 350 ALL\nTMAIN 1000 ALL\nLAT"), {}),
        (DESIGN.replace("LAT", "SEISMIC 0 ALL\nIMM 1 ALL\nLST 0 ALL\nLAT"), {}),
        (DESIGN.replace("LAT", "DFH 1 ALL\nDJY1 1 ALL\nLAT"), {"DFH": False, "DJY1": False}),
        (DESIGN.replace("LAT", "SEISMIC 2 ALL\nLAT"), {"SEISMIC": True}),
        (f"{DESIGN}\nLY 9 ALL", {"LY": True}),
        (f"{DESIGN}\nLAT 0 ALL", {"LAT": True}),
        (f"{DESIGN}\nLY 2 ALL\nTRACK 2 ALL", {"LY": False}),
        (f"CODE IS801\nLY 9 ALL\n{DESIGN}", {"LY": True}),
        (f"CODE IS801\nLY 2 ALL\nCWY 1 ALL\n{DESIGN}", {}),
        (f"{DESIGN}\nGROUP AX MEMB 1", {"GROUP": True}),
        (f"{DESIGN} BUT 2", {"CHECK CODE ALL BUT 2": True}),
    ],
)
def test_parameters_that_are_not_followed_are_named(tmp_path, design, left):
    member = check(tmp_path, model(design=design), FORCES)["1"]
    assert unused(member) == left
    assert member.status == ("incomplete" if any(left.values()) else "pass")


@pytest.mark.parametrize(("ratio", "status"), [(0.9, "pass"), (0.6, "incomplete")])
def test_the_models_own_margin_is_kept(tmp_path, ratio, status):
    # 101.25 kNm against 154.8 kNm is 0.654.
    text = model(design=DESIGN.replace("LAT", f"RATIO {ratio} ALL\nLAT"))
    assert check(tmp_path, text, FORCES)["1"].status == status


@pytest.mark.parametrize(
    ("line", "stopped"),
    [
        ("SUBSTITUTE JOINT 5 START 1", {"1", "2"}),
        ("MEMBER CORRODED\n2 LOSS 0.2", {"2"}),
        ("NOTCH 0.05 MEMB 1", {"1"}),
        ("START DECK DEFINITION\n_DECK A\nEND DECK DEFINITION", {"1", "2"}),
        ("MEMBER PROPERTY INDIAN\n2 TABLE ST ISMB300 HOLE 0.1", {"2"}),
        ("LY 9 ALL", {"1", "2"}),
        ("PRINT ALL\nSET SHEAR\nMEMBER RELEASE\n1 START MZ\nCUT OFF MODE SHAPE 9", set()),
        ("SET PLATE FLATNESS TOLERANCE 30\nDEFINE IMPERFECTION\nDRIFT\n1 X 200", set()),
        ("START JOB INFORMATION\nJOB NAME Unit 3; end bay; finishing shop\nEND JOB INFORMATION", set()),
        ("START JOB INFORMATION; JOB NAME A\nJOB NO 7; END JOB INFORMATION", set()),
        ("SUPPORTS\n1 2\nGENERATE PINNED", set()),
        ("DEFINE MESH\nA JOINT 1\nGENERATE ELEMENT\nMESH ABCD 2 2\nELEMENT PROPERTY\n3 THICKNESS 0.1", set()),
        ("SLAVE ZX MASTER 1 JOINT 2\nFLOOR DIAPHRAGM\nDIA 1 TYPE RIG HEI 3", set()),
        ("DEFINE IS1893 2016 LOAD\nZONE 0.16 RF 4\nSELFWEIGHT 1\nFLOOR WEIGHT\nYRANGE 0 3 FLOAD 2", set()),
        ("DEFINE WIND LOAD\nTYPE 1\nINT 1 HEIG 9\nEXP 1 JOINT 1\nGUST 2", {"1", "2"}),
    ],
)
def test_a_line_that_is_not_understood_stops_the_members_it_touches(tmp_path, line, stopped):
    results = check(tmp_path, model(members="1 1 2; 2 2 1", more=line))
    assert {member.id for member in results.members if any(unused(member).values())} == stopped


@pytest.mark.parametrize(
    ("ignored", "left"),
    [
        ("[]", {"NOTCH 0.05 MEMB 1", "ZETA", "LY"}),
        ("['notch*']", {"ZETA", "LY"}),
        ("['NOTCH 0.05 MEMB 1', ZETA, LY]", {"LY"}),
    ],
)
def test_a_project_file_clears_only_what_is_not_understood(tmp_path, ignored, left):
    text = model(more="NOTCH 0.05 MEMB 1", design=DESIGN.replace("LAT", "ZETA 2 ALL\nLY -3 ALL\nLAT"))
    assert unused(check(tmp_path, text, FORCES, project=f"ignore: {ignored}")["1"]).keys() == left


def test_an_ignored_line_lets_the_member_pass(tmp_path):
    text = model(more="PERFORM ROTATION X 30")
    assert "list 'PERFORM ROTATION X 30' under 'ignore:'" in check(tmp_path, text, FORCES)["1"].reasons[0]
    assert check(tmp_path, text, FORCES, project="ignore: ['PERFORM ROTATION*']")["1"].status == "pass"


POST = {"joints": "1 0 0 0; 2 0 3 0", "supports": "1"}
TIED = {
    "joints": "1 0 0 0; 2 0 3 0; 3 0 3.5 0; 4 4 3 0; 5 0 3 4",
    "members": "1 1 2; 2 2 3; 3 2 4; 4 2 5",
    "supports": "1 4 5",
}
GROUPS = "START GROUP DEFINITION\nJOINT\n_ENDS 1 2\nEND GROUP DEFINITION"


@pytest.mark.parametrize(
    ("frame", "given", "length"),
    [
        (POST, "", 6),
        (POST, "KY 1", 3),
        (POST, "LY 4", 4),
        (POST | {"joints": "1 0 0 0; 2 0 1 0; 3 0 3 0", "members": "1 1 2; 2 2 3"}, "", 6),
        (
            POST | {"joints": "1 0 0 0; 2 0 3 0; 3 1 3 0; 4 0 3 1", "members": "1 1 2; 2 2 3; 3 3 4; 4 4 2"},
            "",
            6,
        ),
        (POST | {"more": "FLOOR DIAPHRAGM\nDIA 1 TYPE RIG HEI 3"}, "", 3),
        (POST | {"supports": "_ENDS", "more": GROUPS}, "CAN 1", 3),
        (TIED, "CAN 1", 3),
    ],
)
def test_a_free_standing_strut_buckles_over_twice_its_height(tmp_path, frame, given, length):
    text = model(loads=loads(), design=BLOCK.format(given), **frame)
    member = check(tmp_path, text, pushed({11: 100}))["1"]
    # ry is 28.8 mm, and the limit 180.
    assert member.check("slenderness_compression").ratio == pytest.approx(
        length * 1000 / 28.8 / 180, rel=0.01
    )


@pytest.mark.parametrize("edition", ["is800-2007", "is800-2007-wsd", "is800-1984", "is800-2025-draft"])
@pytest.mark.parametrize(("length", "status"), [(2, "pass"), (3, "fail")])
def test_a_member_with_zero_forces_is_checked_for_slenderness(tmp_path, edition, length, status):
    text = model(
        "PRIS YD 0.025",
        loads(more="LOAD COMB 11\n1 1.5 2 1.5\nLOAD COMB 12\n1 1 2 1"),
        BLOCK.format(""),
        joints=f"1 0 0 0; 2 {length} 0 0",
        more="MEMBER TENSION\n1",
    )
    member = check(tmp_path, text, pushed({11: 0, 12: 0}), edition=edition)["1"]
    assert (member.status, member.utilisation) == (
        status,
        pytest.approx(length * 1000 / 6.25 / 400, rel=0.01),
    )


@pytest.mark.parametrize(("line", "left"), [("CB 1", {}), ("SSY 0", {}), ("CB 0.7", {"CB": True})])
def test_a_parameter_that_asks_for_nothing_is_no_news(tmp_path, line, left):
    design = f"CODE IS800 LSD\nFYLD 250000 ALL\n{line} ALL\nCHECK CODE ALL"
    assert (
        unused(
            check(tmp_path, model(loads=loads(second="LL"), design=design, **STRUT), pushed({11: 150}))["1"]
        )
        == left
    )


@pytest.mark.parametrize(
    ("listed", "omitted", "status"),
    [
        (["1 1.5 2 1.5", "1 1.5 3 1.5"], "1 1.5 2 1.5 3 1.5", "incomplete"),
        (["1 1.5", "2 1.5"], "1 1.5 2 1.5", "incomplete"),
        (["1 1.5 2 1.5 3 1.5"], "1 1.5 2 1.5", "incomplete"),
        (["1 1.5 2 1.5", "1 0.9 3 1.5"], "1 0.9 3 1.5", "pass"),
        (["1 1.5 2 1.5", "1 1.2 2 1.2 3 1.2"], "1 1.2 2 1.2 3 0.6", "pass"),
        (["1 1.5 2 1.5", "1 1.2 2 1.2 3 1.2"], "1 1.2 2 1.2 3 -0.6", "incomplete"),
    ],
)
def test_an_omitted_combination_is_set_against_one_checked_case_at_a_time(tmp_path, listed, omitted, status):
    numbers = range(11, 11 + len(listed))
    more = "LOAD 3 WL\nJOINT LOAD\n2 FX 1\n" if " 3 " in "".join(listed) else ""
    more += "".join(f"LOAD COMB {n}\n{factors}\n" for n, factors in zip(numbers, listed, strict=True))
    text = loads(second="LL", more=f"{more}LOAD COMB 20\n{omitted}")
    design = BLOCK.format("LOAD LIST " + " ".join(map(str, numbers)))
    forces = pushed(dict.fromkeys(numbers, 150))
    assert check(tmp_path, model(loads=text, design=design, **STRUT), forces)["1"].status == status
