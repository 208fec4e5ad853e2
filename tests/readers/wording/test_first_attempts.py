"""Words that hold wherever they are typed, and ordinary inputs that must be read at the first attempt.

An M20 bolt of class 4.6 carries 45.26 kN. In E250, a held ISMB 300 carries 154.7 kNm, and a 4 m ISHB 300
carries 1,093 kN. The values are model-labelled.
"""

import pytest
import yaml

import is800
from table_files import check, refusal, write

pytestmark = pytest.mark.usefixtures("rules_read_once")
LAP = "joint: lap, steel: E250, plate: 160 x 12, pitch: 60 mm, gauge: 80 mm, end: 40 mm"
COLUMNS = [["Mark", "Section", "Grade", "Height (m)", "Compression (kN)"], ["C1", "ISHB 300", "E250", 4, 800]]
FLOOR = "Mark,Section,Grade,Span (m),Spacing ({}),DL ({}),LL (kN/m2),Laterally supported\n"
FLOOR += "B-2,ISMB 300,E250,4,{}\n"


def one(entry, listed="members", changes=None, **file):
    given = {listed: [{"id": "E"} | yaml.safe_load(f"{{{entry}}}")]} | file
    return is800.check(given, changes=changes, keep_going=True)["E"]


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"bolts": "M20 black"}, "incomplete"),
        ({"bolts.type": "black"}, "incomplete"),
        ({"fastener": "black bolts"}, "incomplete"),
        ({"bolts": "M20 countersunk"}, "incomplete"),
        ({"joint": "site welded lap"}, "incomplete"),
        ({"bolts": "M20 4.6 black"}, "fail"),
        ({"bolts": "M20 8.8 black"}, "pass"),
    ],
)
def test_a_word_in_a_what_if_is_held_against_the_values(changes, status):
    assert one(f"{LAP}, bolts: 4-M20 8.8, lines: 2, P: 260 kN", "connections", changes).status == status


def test_a_word_outlasts_a_what_if_on_the_load():
    beam = "section: ISMB 300, steel: E250, span: 6 m, lateral_support: at ends only, wu: 5 kN/m"
    assert one(beam, changes={"wu": "28 kN/m"}, defaults={"LLT": "1 m"}).status == "incomplete"
    assert one(beam, changes={"wu": "6 kN/m"}).status == "pass"


@pytest.mark.parametrize(("steel", "status"), [("E350", "incomplete"), ("E250", "pass")])
def test_a_word_in_a_cell_is_held_against_a_default(steel, status):
    rod = [{"Mark": "T", "Section": "20 mm MS rod", "Length (m)": 1, "Tension (kN)": 60}]
    assert is800.check(rod, {"defaults": {"steel": steel}}).status == status


def test_restraints_at_the_ends_alone_belie_a_shorter_length():
    beam = {"Mark": "B", "Section": "ISMB 300", "Grade": "E250", "Span (m)": 6, "Mu (kNm)": 40}
    ends, short = {"lateral_support": "at ends only"}, {"LLT": "1 m"}
    assert is800.check([beam | ends], {"defaults": short}).status == "incomplete"
    assert is800.check([beam | short], {"assign": [{"members": ["B"]} | ends]}).status == "incomplete"
    assert is800.check([beam | ends]).status == "pass"


@pytest.mark.parametrize(("load", "status"), [(750, "fail"), (200, "pass")])
def test_an_assigned_load_brings_its_own_moment(tmp_path, load, status):
    post = "id: C, section: ISHB 300, steel: E250, length: 4 m"
    typed = f"members: [{{{post}, compression: 300 kN, eccentricity: 150 mm about the major axis}}]"
    found = check(tmp_path, a_yaml=typed, b_yaml=f"assign: [{{members: [C], compression: {load} kN}}]")
    whole = one(f"{post}, compression: {load} kN, Mz: {0.15 * load} kNm".replace("id: C, ", ""))
    assert (found.status, found["C"].utilisation) == (status, pytest.approx(whole.utilisation))


@pytest.mark.parametrize(
    ("entry", "is_quoted"),
    [
        ("type: double angle strut, section: 2 ISA 90x90x8, compression: 100 kN", False),
        ("type: single angle strut, section: ISA 90x90x8, compression: 40 kN", False),
        ("type: gantry girder, section: ISMB 500, Mz: 100 kNm, My: 5 kNm", False),
        ("type: single angle strut, section: 2 ISA 90x90x8, compression: 100 kN", True),
        ("type: eccentrically loaded column, section: ISHB 300, compression: 100 kN", True),
    ],
)
def test_a_kind_is_quoted_only_if_the_member_may_belie_it(entry, is_quoted):
    assert bool(one(f"{entry}, steel: E250, length: 2 m").not_used) == is_quoted


def test_a_mark_alone_has_no_strengths():
    assert not one("").strengths
    assert one("section: ISMB 300, steel: E250, length: 4 m").strengths


@pytest.mark.parametrize(
    ("rows", "status"),
    [
        ([["Footing", "Size (m)", "Load (kN)"], ["F1", "2 x 2", 535]], "pass"),
        ([["Mark", "Load (kN)"], ["F1", 535]], "pass"),
        ([["Section", "Length (m)", "MT"], ["ISHB 300", 48, 2.8]], "pass"),
        ([["Mark", "Section", "MT"], ["C1", "ISHB 300", 0.24]], "pass"),
        ([["Mark", "Load (kN)"], ["C1", 1535]], "incomplete"),
        ([["Mark", "MT"], ["C1", 150]], "incomplete"),
    ],
)
def test_a_side_sheet_does_not_stop_the_run(tmp_path, rows, status):
    assert check(tmp_path, a_xlsx={"Columns": COLUMNS, "Sheet2": rows}).status == status


def test_a_second_schedule_is_still_asked_about_its_load(tmp_path):
    posts = [["Mark", "Section", "Length (m)", "Load (kN)"], ["P1", "ISMB 200", 4, 535]]
    assert "'Load (kN)'" in refusal(tmp_path, a_xlsx={"Columns": COLUMNS, "Sheet2": posts})


@pytest.mark.parametrize(
    "cells",
    [("m", "kN/sqm", "2.5,4,5,Yes"), ("mm", "N/m2", "2500,4000,5,Yes"), ("m", "kg/m2", "2.5,408,5,Yes")],
)
def test_floor_loads_act_on_the_spacing(tmp_path, cells):
    found = check(tmp_path, a_csv=FLOOR.format(*cells))["B-2"]
    assert not found.not_used
    assert found.check("bending_z").ratio == pytest.approx(1.5 * (22.5 + 0.45) * 2 / 154.7, rel=0.005)


def test_floor_loads_need_a_level_floor_and_every_spacing(tmp_path):
    assert "DL" in refusal(tmp_path, a_csv=FLOOR.format("m", "kN/m2", ",4,5,Yes"))
    assert "DL" in refusal(tmp_path, a_csv="Purlins\n" + FLOOR.format("m", "kN/m2", "1.5,4,5,Yes"))


def test_a_clear_span_may_stand_beside_a_longer_one(tmp_path):
    table = "Mark,Clear Span (m),Effective Span (m),Section,Grade,Mu (kNm)\nL1,{},2.6,ISMB 200,E250,20\n"
    assert check(tmp_path, a_csv=table.format(2.4)).status == "pass"
    assert "Clear Span" in refusal(tmp_path, a_csv=table.format(5.4))


def test_bare_sizes_are_angles_only_under_that_heading(tmp_path):
    table = "Mark,{},Grade,Length (m),Tension (kN)\nT1,75x75x6,E250,2,100\n"
    found = is800.check(*write(tmp_path, a_csv=table.format("Angle size")))["T1"]
    assert found.check("tension_yield").ratio == pytest.approx(100 / (0.87 * 250 / 1.1), rel=0.01)
    assert "75x75x6" in refusal(tmp_path, a_csv=table.format("Section"))


HELD = "section: ISMB 300, span: 4 m, laterally supported: yes"
POST = "section: ISHB 300, length: 4 m"


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("rod diameter: 16 mm, length: 1 m, Tu: 28 kN", "section: ISRO 16, length: 1 m, Tu: 28 kN"),
        (f"{POST}, tension (DL+LL): 80 kN, compression (DL+WL): 1200 kN", f"{POST}, compression: 1200 kN"),
        (f"{POST}, design tension: 80 kN, design compression: 900 kN", f"{POST}, compression: 900 kN"),
        (f"{HELD}, total factored load: 200 kN uniformly distributed", f"{HELD}, wu: 50 kN/m"),
        (
            f"{HELD.replace('span: 4', 'clear span: 3.8')}, bearing at each end: 200 mm, wu: 50 kN/m",
            f"{HELD}, wu: 50 kN/m",
        ),
        (
            "section: ISMB 300, span: 9 m, Mu: 90 kNm, lateral restraint: at ends and load points, LLT: 3 m",
            "section: ISMB 300, span: 9 m, Mu: 90 kNm, LLT: 3 m",
        ),
        (
            "section: ISMB 300, span: 4 m, Mu: 60 kNm, ends: 'restrained against torsion, free to warp'",
            "section: ISMB 300, span: 4 m, Mu: 60 kNm",
        ),
        (
            "type: continuous beam, section: ISMB 300, spans: [4 m, 4 m], wu: 20 kN/m",
            "section: ISMB 300, spans: [4 m, 4 m], wu: 20 kN/m",
        ),
    ],
)
def test_a_member_in_other_words_has_the_same_verdict(typed, plain):
    first, second = (one(f"{each}, steel: E250") for each in (typed, plain))
    assert first.status == second.status != "incomplete"
    assert first.utilisation == pytest.approx(second.utilisation)


@pytest.mark.parametrize(
    "entry",
    [
        "span: 4 m, Mu: 9 kNm, lateral restraint: at ends and load points",
        "type: continuous beam, span: 4 m, laterally supported: yes, wu: 20 kN/m",
        "span: 4 m, laterally supported: yes, total factored load: 20 kN",
    ],
)
def test_what_a_member_leaves_out_is_asked_for(entry):
    assert one(f"section: ISMB 300, steel: E250, {entry}").status == "incomplete"


def test_the_bolts_of_a_laced_column_are_those_of_its_lacing():
    column = (
        "section: 2 ISMC 300 back to back, gap: 184 mm, steel: E250, length: 8 m, "
        "compression: 1100 kN, lacing: single, "
        "lacing flat: 60 x 12, angle of lacing: 45 deg, tie_span: 284 mm, bolt diameter: {} mm"
    )
    assert [one(column.format(size)).check("lacing_width").ratio for size in (16, 24)] == pytest.approx(
        [0.8, 1.2]
    )


BOLTED = "steel: E250, pitch: 60 mm, edge distance: 40 mm"
CLEAT = f"joint: cleat, {BOLTED}, beam: ISMB 300, main beam: ISMB 500, cleat: 2 ISA 90x90x8, reaction: 90 kN"
TUBE = "section: CHS 114.3x4.5, steel: E250, weld: 5 mm fillet all round, tension: 160 kN"
BRACKET = (
    "joint: bracket, steel: E250, plate: 12 mm, support: 12 mm, P: 100 kN, "
    "welds: {size: 8 mm, pattern: three_sides, length: 300 mm, width: 150 mm}"
)


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        (
            f"{LAP}, P: 220 kN, bolts: 6-M20 4.6, arrangement: 3 rows of 2",
            f"{LAP}, P: 220 kN, bolts: 6-M20 4.6, lines: 2",
        ),
        (
            f"{CLEAT}, web bolts: 3-M20 4.6, bolts in each outstanding leg: 3-M20 4.6",
            f"{CLEAT}, web bolts: 3-M20 4.6, support_bolts: 3-M20 4.6 each side",
        ),
        (f"joint: tube welded to plate, {TUBE}, plate: 16 mm", f"joint: welded_tube, {TUBE}, support: 16 mm"),
        (f"{BRACKET}, eccentricity from centroid of weld: 220 mm", f"{BRACKET}, eccentricity: 220 mm"),
    ],
)
def test_a_joint_in_other_words_has_the_same_verdict(typed, plain):
    first, second = (one(each, "connections") for each in (typed, plain))
    assert first.status == second.status != "incomplete"
    assert first.utilisation == pytest.approx(second.utilisation)


def test_a_butt_weld_needs_its_throat_or_its_penetration():
    weld = "joint: single V butt weld, steel: E250, plate: 150 x 16, welding: shop, tension: 400 kN"
    found = one(f"{weld}, effective throat: 10 mm", "connections")
    assert found.utilisation == pytest.approx(400 / (1.5 * 250 / 1.25), rel=0.005)
    for more in ("", ", weld length: 150 mm", ", welds: {length: 150 mm}"):
        assert one(weld + more, "connections").status == "incomplete"
