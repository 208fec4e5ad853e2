"""Names and values with a symbol, a place or a remark at their end, and other habits of a textbook.

In E250 a held ISMB 300 carries 154.7 kNm, and an M20 bolt of class 4.6 carries 45.26 kN. The values are
model-labelled.
"""

import pytest
import yaml

import is800

pytestmark = pytest.mark.usefixtures("rules_read_once")
BEAM = "section: ISMB 300, steel: E250, span: 6 m, lateral_support: continuous"
BARE = f"{BEAM}, self_weight: no"
POST = "section: ISHB 300, steel: E250, length: 4 m"
TIE = "section: ISA 100x75x8, steel: E250, length: 3 m, tension: 150 kN"
END = "bolt_diameter: 20 mm, bolts_in_line: 4, pitch: 50 mm, end_distance: 35 mm, heel_gauge: 40 mm"
STRUT = "steel: E250, length: 2.5 m, compression: 150 kN"
ROOF = "section: ISMC 150, steel: E250, length: 4 m, roof_slope: 20 deg, purlin_spacing: 1.4 m"
ROOF += ", roofing_load: 0.15 kN/m2"
GANTRY = "section: ISWB 600, steel: E250, crane: {capacity: 100 kN, crab: 30 kN"
GANTRY += ", hook_approach: 1 m, wheel_base: 3 m"
GRID = "pitch: 60 mm, gauge: 100 mm, end: 40 mm"
LAP = "joint: lap, steel: E250, plate: 180 x 12, tension: 200 kN"
BRACKET = f"steel: E250, plate: 16 mm, support: 16 mm, bolts: 8 M20 8.8 in 2 lines, {GRID}, Pu: 150 kN"
HEADER = "joint: header_plate, steel: E250, beam: ISMB 400, support: 10 mm, Vy: 100 kN"
HEADER += f", bolts: 8 M20 4.6 in 2 lines, {GRID}"
GUSSET = "joint: gusset, steel: E250, gusset: 12 mm, bolts: 5-M20 4.6 @ 60"
GUSSET += ", end: 40 mm, heel_gauge: 45 mm, Tu: 350 kN"


def file_of(entry):
    listed = "connections" if "joint:" in entry else "members"
    return {listed: [{"id": "E"} | yaml.safe_load(f"{{{entry}}}")]}


def one(entry, **file):
    return is800.check(file_of(entry) | file)["E"]


@pytest.mark.parametrize(
    ("loads", "moment"),
    [
        ("factored point load at 2 m: 90 kN, factored point load at 4 m: 90 kN", 90 * 2),
        ("Wu at midspan: 80 kN", 80 * 6 / 4),
        ("dead load at midspan: 20 kN, live_load_at_centre: 60 kN", 1.5 * 80 * 6 / 4),
        ("collapse load: 30 kN/m", 30 * 36 / 8),
    ],
)
def test_a_load_stands_where_its_name_says(loads, moment):
    assert one(f"{BARE}, {loads}").utilisation == pytest.approx(moment / 154.7, rel=2e-3)


@pytest.mark.parametrize(
    ("load", "udl"),
    [
        ("factored udl including self weight: 34 kN/m", 34),
        ("wu: 34 kN/m excluding self weight", 34 + 1.5 * 0.451),
        ("dead load: 20 kN/m (incl. self weight)", 30),
    ],
)
def test_a_udl_may_hold_the_self_weight(load, udl):
    assert one(f"{BEAM}, {load}").utilisation == pytest.approx(udl * 4.5 / 154.7, rel=2e-3)


@pytest.mark.parametrize(
    ("common", "typed", "own"),
    [
        (
            POST,
            "effective length (KL): 2 L, factored axial load P: 600 kN",
            "KLz: 8 m, KLy: 8 m, compression: 600 kN",
        ),
        (POST, "Lz: 1.0 L, Ly: 0.8L, Pu: 900 kN", "KLz: 4 m, KLy: 3.2 m, compression: 900 kN"),
        (POST, "service compression: 500 kN, γf: 1.5", "compression: 750 kN"),
        (f"{POST}, compression: 900 kN", "E: 1.9 x 10^5 MPa", "E: 190000 MPa"),
        (f"{POST}, compression: 900 kN", "E: 1.9 × 10⁵ N/mm2, μ: 0.3", "E: 190000 MPa"),
        (f"{TIE}, {END}", "connected leg: 75 mm", "connected_by: short_leg"),
        (f"{TIE}, {END}", "connected leg: 100 mm", "connected_by: long_leg"),
        (TIE, "d: 20 mm, n: 4, pitch (p): 50 mm, end distance e: 35 mm, gauge g: 40 mm", END),
        (STRUT, "section: 2 ISA 75x75x8 on either side of gusset", "section: 2 ISA 75x75x8"),
        (
            STRUT,
            "section: 2 ISA 75x75x8 on same side of gusset",
            "section: 2 ISA 75x75x8, gusset_sides: same_side",
        ),
        (STRUT, "section: welded I, web: 400 x 12, flanges: 300 x 20", "section: I 440x300x12x20"),
        (
            "section: ISA 70x70x6, steel: E250, length: 2 m",
            "end connection: single bolt, Pu: 40 kN (C)",
            "strut_end: one_fastener, compression: 40 kN",
        ),
        (ROOF, "wind pressure: 1.5 kN/m2 suction", "wind_suction: 1.5 kN/m2"),
        (
            GANTRY,
            "weight: 150 kN, span: 15 m}, bay width: 6 m",
            "crane_weight: 150 kN, crane_span: 15 m}, length: 6 m",
        ),
        (
            f"{GANTRY}, crane_weight: 150 kN}}, length: 6 m",
            "c/c distance between rails: 15 m",
            "crane_span: 15 m",
        ),
        (
            LAP,
            "bolts: six M20 4.6 in two lines, pitch p: 60 mm, gauge g: 100 mm, end distance e: 40 mm",
            f"bolts: 6 M20 4.6 in 2 lines, {GRID}",
        ),
        (f"{LAP}, bolts: 6 M20 8.8 HSFG in 2 lines, {GRID}", "μf: 0.48, ne: 1", "slip_factor: 0.48"),
        (f"{LAP}, weld: 6 mm", "effective length of each weld: 200 mm", "weld_length_each_run: 200 mm"),
        (
            HEADER,
            "'plate': '260 deep x 180 wide x 10 thick', weld to beam web: 6 mm",
            "plate: 260 x 180 x 10, member_welds: 6 mm",
        ),
        (GUSSET, "section: 2 ISA 80x80x8 on both sides of gusset", "section: 2 ISA 80x80x8"),
        (
            BRACKET,
            "joint: bracket type II, distance of load from face of column: 200 mm",
            "joint: bracket, standoff: 200 mm",
        ),
        (
            BRACKET,
            "joint: bracket, distance of load from centroid: 200 mm",
            "joint: bracket, eccentricity: 200 mm",
        ),
    ],
)
def test_it_is_read_as_the_programs_own_words_are(common, typed, own):
    read, meant = one(f"{common}, {typed}"), one(f"{common}, {own}")
    assert read.status == meant.status != "incomplete"
    assert read.utilisation == pytest.approx(meant.utilisation)


@pytest.mark.parametrize(
    ("entry", "fault"),
    [
        (f"{BEAM}, moment My: 80 kNm", "unknown key"),
        (f"{BEAM}, factored point loads at 2 m: 30 kN", "could be their spacing"),
        (f"{BEAM}, factored point load at 2 m c/c: 30 kN", "unknown key"),
        (f"{BEAM}, dead load at 2 m: 30 kN, dead point load: 40 kN at 3 m", "unknown key"),
        (f"{BEAM}, wind load including self weight: 30 kN/m", "unknown key"),
        (f"{BEAM}, triangular load: 30 kN", "varies along the span"),
        (f"{BEAM}, Mu: 50 kNm, d: 20 mm", "cannot be changed"),
        (f"{POST}, compression: 500 kN, β1: 0.4", "one plane"),
        (f"{POST}, KLy: 4 m, load (T): 500 kN", "unknown key"),
        (f"{TIE}, connected leg: 90 mm", "is no leg"),
        (f"{ROOF}, wind pressure: 1 kN/m2 suction, Cpe: -1.2, Cpi: 0.5", "not a unit"),
        (f"{GUSSET}, section: 2 ISA 80x80x8 on same side of gusset", "those of each, or of both"),
        (f"joint: bracket, {BRACKET}, distance from column face: 200 mm", "could lie in the plane"),
        (
            f"joint: bracket type I, {BRACKET}, eccentricity from flange face: 200 mm",
            "could lie in the plane",
        ),
        (
            f"joint: butt, steel: E250, plate: 200 x 12, covers: 8 mm each, {GRID}, Tu: 350 kN,"
            " bolts: eight M20 4.6 in four rows",
            "one side or leg, or of both",
        ),
    ],
)
def test_a_word_that_could_mean_something_else_is_not_read(entry, fault):
    with pytest.raises(is800.InputError, match=fault):
        one(entry)


def test_a_multiple_of_the_length_is_not_lost_to_a_default_or_in_a_table():
    post = one(f"{POST}, KLz: 2 L, KLy: 2 L, compression: 600 kN", defaults={"KLz": "2 m", "KLy": "2 m"})
    assert post.status == "fail"
    row = {"id": "E", "section": "ISHB 300", "steel": "E250", "length (m)": 4, "compression (kN)": 600}
    sound = row | {"id": "F", "KLy (m)": 4}
    assert is800.check([row | {"KLy (m)": "2 L"}, sound], keep_going=True)["E"].status != "pass"
