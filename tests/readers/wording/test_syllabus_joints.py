"""Joints as a syllabus words them. One plane of an M20 in class 4.6 holds 45.26 kN, or 58.03 unthreaded."""

import pytest
import yaml

import is800

GRID = "dia: 20 mm, grade: 4.6, rows: 2, lines: 2, pitch: 60 mm, gauge: 80 mm, end: 40 mm"
LAP = "joint: lap, plate: 160 x 12, Pu: 150 kN, "
BUTT = "joint: butt, plate: 160 x 16, cover: 10 mm, Pu: 300 kN, "
TIE = "joint: gusset, gusset: 12 mm, pitch: 60 mm, end: 40 mm, "
PAIR = TIE + "heel_gauge: 40 mm, section: 2 ISA 75x75x8 on the same side of the gusset, "
FACE = "plate: 12 mm, support: 12 mm, pitch: 80 mm, gauge: 120 mm, end: 40 mm, "
BRACKET = "joint: bracket, " + FACE
TEN = BRACKET + "bolts: 10 M20 4.6 in two vertical lines, "
ANGLES = (
    "bracket: 2 ISA 100x100x8, support: 12 mm, load: 60 kN, eccentricity: 100 mm, bolts: {" + GRID + "}, "
)
CLEAT = (
    "joint: cleat, beam: ISMB 300, main beam: ISMB 500, cleats: 2 ISA 90x90x8, pitch: 60 mm, end: 40 mm,"
    " back mark: 50 mm, "
)
WEB = "bolts in web of secondary beam: 3 M20 4.6, "
CLEATED = CLEAT + WEB + "bolts through the main beam web: 3 M20 4.6 each side, "
SPLICE = (
    "joint: column splice, column: ISHB 300, machined: yes, flange plates: 250 x 8, lines: 2, pitch: 60 mm,"
    " gauge: 140 mm, end: 40 mm, Pu: 800 kN, "
)
WELDED = "joint: lap, plate: 100 x 10, weld: {size: 6 mm, length: 150 mm, pattern: sides}, pull: 110 kN, "


def joints(*typed, **file):
    entries = [yaml.safe_load(f"{{id: J{n}, steel: E250, {each}}}") for n, each in enumerate(typed)]
    return is800.check({"connections": entries, **file}, keep_going=True)


# The corner bolt of ten under 110 kN at 200 mm takes 21.46 kN across and 19.05 kN down.
CORNER = 28.70 / 45.26
# The top bolt of three under 90 kN at 50 mm takes 37.5 kN across and 30 kN down, on two planes.
TOP = 48.02 / 90.53
READ = {
    LAP + f"bolts: {{{GRID}, nn: 0, ns: 1}}": 37.5 / 58.03,
    LAP + f"bolts: {{{GRID}}}, nn: 1": 37.5 / 45.26,
    BUTT + f"bolts: {{{GRID}}}, nn: 1, ns: 1": 75 / 103.29,
    BUTT + f"bolts: {{{GRID}, ne: 2}}": 75 / 90.53,
    LAP + f"bolts: {{{GRID}}}, γmb: 1.5": 1.2 * 37.5 / 45.26,
    LAP + f"bolts: {{{GRID}, γmb: 1.5}}": 1.2 * 37.5 / 45.26,
    TIE + "tie: ISA 75x75x8, bolts: 4 M20 4.6 in a single line, gauge: 40 mm, Tu: 120 kN": 30 / 45.26,
    TIE + "section: ISA 75x75x8, bolts: 4 M20 4.6 in one line, gauge: 40 mm, tension: 120 kN": 30 / 45.26,
    PAIR + "bolts: 3 M20 4.6 in each angle, Tu: 220 kN": 220 / 6 / 45.26,
    PAIR + "bolts: M20 4.6, bolts per angle: 2, Tu: 220 kN": 220 / 4 / 45.26,
    TEN + "eccentricity: 200 mm, total factored load: 110 kN": CORNER,
    TEN + "distance of the load from the C.G. of the bolt group: 200 mm, P: 110 kN": CORNER,
    BRACKET + "bolts: M20 4.6 in 2 vertical rows of 5, eccentricity: 200 mm, P: 110 kN": CORNER,
    BRACKET + "bolts: 10 M20 4.6, bolts in each vertical row: 5, eccentricity: 200 mm, P: 110 kN": CORNER,
    BRACKET + "bolts: 10 M20 4.6, bolts per horizontal row: 2, eccentricity: 200 mm, P: 110 kN": CORNER,
    "joint: bracket type II, " + ANGLES: 15 / 45.26,
    CLEATED + "Vu: 90 kN": TOP,
    CLEATED + "dead load reaction: 25 kN, reaction due to live load: 35 kN": TOP,
    CLEATED + "DL shear: 25 kN, LL shear: 35 kN": TOP,
    f"joint: lap, plate: 160 x 12, bolts: {{{GRID}}}, DL tension: 40 kN, tension due to LL: 60 kN": 37.5
    / 45.26,
    # The fasteners take half of the thrust, and each flange half of that.
    SPLICE + "flange bolts: 8 M20 4.6 on each side of the splice": 25 / 45.26,
}


def test_each_is_read_as_it_is_meant():
    results = joints(*READ)
    assert not results.problems
    for result, (typed, ratio) in zip(results.members, READ.items(), strict=True):
        assert result.check("bolt_shear").ratio == pytest.approx(ratio, abs=0.002), typed
        assert result.status == ("pass" if ratio < 1 else "fail"), typed


ASKED = {
    BUTT + f"bolts: {{{GRID}, nn: 1}}": "Give 'ns' too",
    LAP + f"bolts: {{{GRID}, nn: 0}}": "Give 'ns' too",
    LAP + f"bolts: {{{GRID}, nn: 1, ns: 1, ne: 1}}": "make 2 planes",
    LAP + f"bolts: {{{GRID}}}, γmb: 1.25, gamma_mb: 1.5": "γmb",
    LAP + "bolts: 4 M20 4.6 in 2 vertical lines, pitch: 60 mm, gauge: 80 mm, end: 40 mm": "along the load or",
    TIE + "tie: ISA 150x150x10, bolts: 4 M20 4.6 in 2 lines, gauge: 60 mm, Tu: 90 kN": "heel_gauge",
    PAIR + "bolts: 6 M20 4.6, Tu: 320 kN": "those of each, or of both",
    PAIR + "weld: {size: 6 mm, length: 150 mm}, Tu: 320 kN": "half of the force",
    PAIR.replace("75x75", "90x60") + "bolts: 3 M20 4.6 in each angle, Tu: 90 kN": "either leg",
    PAIR.replace(" on the same side of the gusset", ", gusset_sides: same_side")
    + "bolts: 6 M20 4.6, Tu: 320 kN": "those of each, or of both",
    PAIR.replace("2 ISA", "ISA") + "bolts: 3 M20 4.6, Tu: 90 kN": "cannot read the",
    TIE + "tie: ISA 90x60x8 long leg connected, connected leg: short, bolts: 3 M20 4.6": "cannot read the",
    TEN + "distance of CG of load from bolts: 200 mm, P: 110 kN": "unknown key",
    TEN + "eccentricity: 200 mm, P: 110 kN, inclination of load: 45 deg": "components",
    LAP + f"bolts: {{{GRID}}}, design for: full strength of the plate": "no figure for the force",
    "joint: bracket, " + ANGLES: "share one face",
    CLEATED + "factored dead load reaction: 25 kN, factored live load reaction: 35 kN": "unknown key",
    CLEAT + WEB + "bolts in flange of secondary beam: 3 M20 4.6 each side, Vu: 90 kN": "unknown key",
}


@pytest.mark.parametrize(("typed", "said"), ASKED.items())
def test_what_could_mean_two_things_is_asked(typed, said):
    assert said in " ".join(f"{each.cause}. {each.cure}" for each in joints(typed).problems)


def test_a_description_that_cannot_be_read_is_the_only_fault():
    (problem,) = joints(SPLICE + "flange bolts: 8 M20 4.6 somehow").problems
    assert "cannot be read" in problem.cause


@pytest.mark.parametrize("both", ["thickness of plates: 12 mm and 8 mm", "plates: 8 & 12 mm thick"])
def test_the_thinner_of_two_plates_governs(both):
    (lap,) = joints(f"joint: lap, {both}, width: 160 mm, bolts: {{{GRID}}}, Pu: 150 kN")
    # 0.9 x (160 - 44) x 8 x 410 / 1.25 = 273.9 kN.
    assert lap.check("plate_rupture").ratio == pytest.approx(150 / 273.9, abs=0.001)


def test_the_connected_leg_may_follow_the_name():
    rest = TIE + "bolts: 3 M20 4.6, heel_gauge: 35 mm, Tu: 90 kN, tie: "
    names = (
        "'ISA 90x60x8, long leg connected'",
        "ISA 90x60x8 (connected by its shorter leg)",
        "2 ISA 90x60x8 with short legs bolted to the gusset",
    )
    # An M20 needs 33 mm to the toe. The legs leave it 55 and 25 mm.
    ratios = [each.check("rolled_edge").ratio for each in joints(*(rest + name for name in names))]
    assert ratios == pytest.approx([33 / 55, 33 / 25, 33 / 25], abs=0.001)


def test_a_permissible_stress_is_used_unless_it_may_lack_the_reduction_for_site_work():
    typed = WELDED + "permissible shear stress in the weld: 100 MPa, fabrication: "
    results = joints(typed + "shop", typed + "site", code="IS 800:1984")
    # 300 mm of a 4.2 mm throat.
    assert results["J0"].check("fillet_weld").ratio == pytest.approx(110 / 126, abs=0.001)
    assert ["before it is reduced" in each.cause for each in results.problems] == [True]
