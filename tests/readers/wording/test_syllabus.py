"""Members as a course sets them: lengths as shares, braces, rods, pairs of angles, purlin loads and cranes.

In E250 a held ISMB 300 carries 154.7 kNm, and 91.1 kNm if it is free over 4 m. The values are model-labelled.
"""

import pytest
import yaml

import is800

pytestmark = pytest.mark.usefixtures("rules_read_once")
BEAM = "section: ISMB 300, steel: E250, Mz: 80 kNm"
POST = "type: column, section: ISHB 250, steel: E250, length: 8 m, compression: 700 kN"
PAIR = "section: 2 ISA 75x50x8, steel: E250, length: 2 m, compression: 100 kN"
ROD = "steel: E250, length: 1 m, tension: 28 kN"
PURLIN = "section: ISMC 125, steel: E250, span: 4 m, lateral_support: continuous, self_weight: no"
GANTRY = "section: ISWB 600, steel: E250, length: 6 m, wheel_load: 80 kN, crab_weight: 20 kN, wheel_base: 3 m"


def run(entry):
    return is800.check({"members": [{"id": "E"} | yaml.safe_load(f"{{{entry}}}")]}, keep_going=True)


def one(entry):
    results = run(entry)
    assert not results.problems
    return results["E"]


@pytest.mark.parametrize(
    "lengths",
    [
        "length: 5 m, LLT: 0.8 L",
        "length: 5 m, llt: 0.8 x span",
        "span: 8 m, LLT: L/2",
        "span: 6 m, effective length: 2L/3",
        "span: 4 m, effective length for LTB: L",
        "span: 12 m, restraint_spacing: span/3",
    ],
)
def test_a_length_may_be_a_share_of_the_span(lengths):
    result = one(f"{BEAM}, {lengths}")
    assert (result.status, result.utilisation) == ("pass", pytest.approx(80 / 91.1, rel=2e-3))


def test_a_longer_share_fails_and_a_word_in_doubt_stays_so():
    assert one(f"{BEAM}, span: 5 m, LLT: 1.2 L").status == "fail"
    assert one(f"{BEAM}, span: 6 m, Lb: L/2").status == "pass"
    assert one(f"{BEAM}, span: 6 m, Lb: L/2, destabilising: yes").status == "incomplete"


def test_a_share_follows_a_new_span():
    member = yaml.safe_load(f"{{id: E, {BEAM}, length: 5 m, LLT: 0.8 L}}")
    assert is800.check({"members": [member]}, changes={"length": "10 m"})["E"].member.values["LLT"] == 8000


@pytest.mark.parametrize(
    ("keys", "values"),
    [
        ("Mz: 9 kNm, KL: 0.8 L", {"KLz": 6400, "KLy": 6400, "LLT": None}),
        ("Mz: 9 kNm, effective length: 1.2 L", {"KLz": 9600, "KLy": 9600, "LLT": 9600}),
        ("KLz: L, KLy: L/2", {"KLz": 8000, "KLy": 4000}),
        ("ends: pinned, bracing about minor axis: at mid-height", {"KLy": 4000, "ends_z": "pinned_pinned"}),
        ("weak axis restraint: quarter points", {"KLy": 2000, "KLz": None}),
        ("ends: restrained in direction and position at both ends", {"ends_y": "fixed_fixed"}),
        ("ends: both ends restrained against translation and rotation", {"ends_y": "fixed_fixed"}),
        ("ends: both ends held in position but free to rotate", {"ends_y": "pinned_pinned"}),
        ("ends: hinged at top and fixed at base", {"ends_y": "fixed_pinned"}),
    ],
)
def test_how_a_column_is_held(keys, values):
    found = one(f"{POST}, {keys}").member.values
    assert {name: found.get(name) for name in values} == pytest.approx(values)


def test_a_brace_saves_a_column():
    # With it, KL/r is 4000/54.9 = 73 and it carries 960 kN. Without it, 146 and 404 kN.
    assert one(f"{POST}, bracing about minor axis: at mid-height").utilisation == pytest.approx(
        700 / 960, rel=0.01
    )
    assert one(POST).status == "fail"


def test_e_is_an_eccentricity_only_on_a_column():
    off, bent = (one(f"{POST}, KLy: 3 m, {keys}") for keys in ("e: 50 mm about the major axis", "Mz: 35 kNm"))
    assert off.utilisation == pytest.approx(bent.utilisation)
    tie = (
        "section: ISA 75x75x6, steel: E250, length: 2 m, tension: 50 kN, bolts: 3-M16, pitch: 50 mm, e: 30 mm"
    )
    assert one(tie).member.values["end_distance"] == 30


@pytest.mark.parametrize("kind", ["type: sag rod", "type: tie rod", "shape: rod"])
def test_the_diameter_of_a_rod_is_its_section(kind):
    ratio = one(f"{ROD}, {kind}, diameter: 16 mm").check("tension_yield").ratio
    assert ratio == pytest.approx(28e3 / (201.06 * 250 / 1.1), rel=2e-3)


@pytest.mark.parametrize(
    "text",
    [
        "{plate: 130 mm x 12 mm, grade: Fe 410, Tu: 360 kN}",
        "tie member: {section: ISF 130x12, grade: Fe 410, P: 360 kN}",
    ],
)
def test_a_tie_may_stand_alone_in_a_file(text):
    ratio = is800.check(yaml.safe_load(text))["Member"].check("tension_yield").ratio
    assert ratio == pytest.approx(360e3 / (1560 * 250 / 1.1))


@pytest.mark.parametrize(
    ("said", "legs"),
    [
        ("long legs back to back on both sides of gusset", "long"),
        ("Shorter legs connected to either side of the gusset", "short"),
        ("short legs b/b", "short"),
    ],
)
def test_an_arrangement_names_the_legs(said, legs):
    own = PAIR.replace("2 ISA 75x50x8", f"{{shape: double_angle, of: ISA 75x50x8, legs: {legs}}}")
    assert one(f"{PAIR}, arrangement: {said}").utilisation == pytest.approx(one(own).utilisation)


@pytest.mark.parametrize(
    "loads",
    [
        "factored load normal to roof: 3 kN/m, factored load parallel to roof: 0.6 kN/m",
        "normal load: 2 kN/m, load along the slope: 0.4 kN/m, load factor: 1.5",
    ],
)
def test_the_load_down_the_slope_bends_a_purlin_about_its_minor_axis(loads):
    columns = one(f"type: purlin, {PURLIN}, {loads}").member.rows.columns
    assert [abs(columns[name]).max() for name in ("Mz", "My")] == pytest.approx([3 * 2e6, 0.6 * 2e6])


@pytest.mark.parametrize(
    ("keys", "kind"),
    [
        ("crane: electrically operated, crane_capacity: 100 kN", "electric"),
        ("crane: 100 kN EOT", "electric"),
        ("crane: hand operated 100 kN", "hand"),
    ],
)
def test_a_crane_may_be_named_by_its_kind(keys, kind):
    values = one(f"{GANTRY}, {keys}").member.values
    assert (values["crane_type"], values["crane_capacity"]) == (kind, 100e3)


def test_a_named_reaction_is_the_shear_at_that_end():
    # The web carries 200 x 5.7 x 250 / (1.1 x 1.732) = 149.6 kN in shear, and more in bearing.
    beam = "section: ISMB 200, steel: E250, bearing_length: 150 mm, factored reaction:"
    heavy = one(f"{beam} 170 kN")
    assert (heavy.status, heavy.utilisation) == ("fail", pytest.approx(170 / 149.6, rel=2e-3))
    assert one(f"{beam} 120 kN").status == "pass"
    assert one(f"{beam} 170 kN, reaction_at: interior").status == "pass"
    assert one(f"{beam} 170 kN, Vu: 90 kN").status == "pass"


def test_a_fixed_beam_may_be_plastic_and_held_on_both_flanges():
    beam = "section: ISMB 300, steel: E250, span: fixed, length: 6 m, wu: 40 kN/m, self_weight: no"
    beam += ", lateral_support: both flanges restrained throughout"
    assert one(beam).check("bending_z").ratio == pytest.approx(40 * 36 / 12 / 154.7, rel=2e-3)
    plastic = one(f"{beam}, method: plastic analysis")
    assert plastic.check("bending_z").ratio == pytest.approx(40 * 36 / 16 / 154.7, rel=2e-3)


@pytest.mark.parametrize(
    ("entry", "asks"),
    [
        (f"{BEAM}, LLT: 0.7 L", "needs the member's one length"),
        (f"{BEAM}, span: 6 m, LLT: 0.7 L, restraint_spacing: 2 m", "or of a part between restraints"),
        (f"{BEAM}, span: 6 m, LLT: 1.2 L + 2 D", "beam_supports"),
        (f"{BEAM}, span: 6 m, lateral_support: both flanges fully restrained", "only at the supports"),
        (f"{BEAM}, span: 6 m, method: elastic", "For working stress"),
        (f"{PURLIN}, factored triangular load: 80 kN", "varies along the span"),
        (f"{POST}, ends: fixed_free, bracing about minor axis: at mid-height", "give KLy"),
        (f"{POST}, Ky: 2, bracing about minor axis: at mid-height", "give KLy"),
        (f"{POST}, bracing along minor axis: at mid-height", "unknown key"),
        (f"{POST}, ends: restrained in direction and position", "not one of the choices"),
        (f"{POST}, ez: 100 mm", "could lie along that axis"),
        (f"{ROD}, type: hanger, diameter: 48 mm", "of a pipe"),
        (f"{ROD}, section: ISA 50x50x6, diameter: 16 mm", "of the bolts"),
        (f"{PAIR}, arrangement: long legs back to back on the same side of gusset", "cannot be read"),
        (f"{PAIR.replace('x8', 'x8 long legs back to back')}, arrangement: short legs b/b", "other legs"),
        (f"type: rafter, {PURLIN}, factored load parallel to slope: 1 kN/m", "type: purlin"),
        (f"type: purlin, {PURLIN}, load parallel to roof: 1 kN/m", "factored load or an unfactored"),
        (f"{GANTRY}, crane: 100 kN", "key: value"),
        (f"{BEAM}, reach: 3 m", "Keys in m include length, KLz, KLy, LLT"),
        (f"{BEAM}, screed: 3 kN/m", "Keys in kN/m include dead_load"),
        (f"{BEAM}, meat: 30 cm2", "Keys in cm2 include A, An;"),
    ],
)
def test_what_could_mean_something_else_is_asked_about(entry, asks):
    try:
        problems = run(entry).problems
    except is800.InputError as error:
        problems = error.problems
    assert asks in " ".join(f"{each.cause} {each.cure}" for each in problems)
