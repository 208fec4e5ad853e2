"""Words that rule a value out, and data that are worked into a member's or a joint's forces.

An M20 bolt of class 4.6 carries 400 x 245 / (1.732 x 1.25) = 45.26 kN in single shear.
The values are model-labelled.
"""

import pytest
import yaml

import is800
from table_files import write

pytestmark = pytest.mark.usefixtures("rules_read_once")
BOLT = 45.26
LAP = "joint: lap, steel: E250, plate: 160 x 12, pitch: 60 mm, end: 40 mm"
PULLED = f"{LAP}, P: 60 kN"
WELDED = "steel: E250, plate: 100 x 10, welds: {size: 6 mm, length: 150 mm}, P: 90 kN"
POST = "section: ISHB 300, steel: E250, type: column, length: 4 m"
BEAM = "section: ISMB 300, steel: E250, span: 4 m"


def checked(listed, *entries, changes=None, **file):
    items = [{"id": f"E{n}"} | yaml.safe_load(f"{{{entry}}}") for n, entry in enumerate(entries)]
    return is800.check({listed: items} | file, changes=changes, keep_going=True)


def statuses(*given, **more):
    return [each.status for each in checked(*given, **more)]


BLACK = [
    f"{PULLED}, bolts: 3-M20 black bolts",
    f"{PULLED}, bolts: 3-M20 unfinished",
    f"{PULLED}, bolts: 3-M20 M.S. bolts",
    f"{PULLED}, ms bolts: 3-M20",
    f"{PULLED}, bolts: {{diameter: 20 mm, rows: 3, type: ordinary}}",
    f"{PULLED}, bolts: 3-M20, fastener: black",
    f"{PULLED.replace('lap', 'lap joint with black bolts')}, bolts: 3-M20",
]


@pytest.mark.parametrize(
    "source",
    [
        {"defaults": {"bolt_class": "8.8"}},
        {"changes": {"bolt_class": "8.8"}},
        {"changes": {"bolts.class": "8.8"}},
    ],
)
def test_black_bolts_do_not_take_a_high_class_from_elsewhere(source):
    sound = (f"{PULLED}, bolts: 3-M20", f"{PULLED}, bolts: 3-M20 8.8 black bolts")
    assert statuses("connections", *BLACK, *sound, **source) == ["incomplete"] * len(BLACK) + ["pass"] * 2


def test_black_bolts_take_a_low_class():
    for joint in checked("connections", *BLACK, defaults={"bolt_class": "4.6"}):
        assert joint.status == "pass"
        assert joint.check("bolt_shear").ratio == pytest.approx(20 / BOLT, rel=0.002)


def test_black_bolts_are_held_against_a_project_file(tmp_path):
    joints = write(
        tmp_path,
        a_yaml=f"connections: [{{id: J, {BLACK[0]}}}]",
        b_yaml="assign: [{members: J, bolt_class: 8.8}]",
    )
    assert "'black'" in " ".join(is800.check(*joints)["J"].member.blocked)


@pytest.mark.parametrize(
    ("entry", "mended"),
    [
        (f"{PULLED}, bolts: 3-M20 8.8 countersunk", "countersink: 4 mm"),
        (f"{LAP}, P: 20 kN, bolts: 3-M20 8.8 HSFG galvanised", "slip_factor: 0.1"),
        (f"{PULLED}, bolts: 3-M20 high strength", "bolt_class: '8.8'"),
        (
            "joint: eccentric bolt group, steel: E250, plate: 12 mm, support: 12 mm, Vy: 20 kN, "
            "bolts: {diameter: 20 mm, rows: 3, pitch: 60 mm, end: 40 mm}",
            "eccentricity: 50 mm",
        ),
    ],
)
def test_a_word_that_calls_for_a_value_is_not_passed_over(entry, mended):
    found = statuses("connections", entry, f"{entry}, {mended}", defaults={"bolt_class": "4.6"})
    assert found == ["incomplete", "pass"]


def test_a_description_that_the_keys_belie_is_incomplete():
    found = statuses(
        "connections",
        f"joint: site welded lap joint, fabrication: shop, {WELDED}",
        f"{PULLED.replace('lap', 'welded lap joint')}, bolts: 3-M20 4.6",
        f"{PULLED.replace('E250, plate', 'E350, ms plate')}, bolts: 3-M20 4.6",
        f"{LAP}, nominal load: 60 kN, bolts: 3-M20 4.6",
        f"{LAP}, P: 60 kN (service), bolts: 3-M20 4.6",
        f"{PULLED}, bolts: 3-M20 8.8 black, slip_critical: 'yes'",
        f"joint: site welded lap joint, {WELDED}",
        f"{PULLED.replace('plate', 'ms plate')}, bolts: 3-M20 4.6 galvanised",
    )
    assert found == ["incomplete"] * 6 + ["pass"] * 2


def test_a_members_words_are_held_against_its_defaults():
    found = statuses(
        "members",
        "section: 20 mm MS rod, length: 1 m, Tu: 20 kN",
        f"{BEAM}, lateral_support: at ends only, Mu: 50 kNm",
        f"{BEAM}, type: gantry girder, Mu: 50 kNm, deflection: 10 mm",
        f"{BEAM}, lateral_support: at ends only, LLT: 4 m, Mu: 50 kNm",
        f"{BEAM}, type: girder, Mu: 50 kNm, deflection: 10 mm",
        defaults={"steel": "E350", "LLT": "2 m"},
    )
    assert found == ["incomplete"] * 3 + ["pass"] * 2


def test_steel_of_quality_a_is_not_taken_as_notch_tough():
    posts = (f"{POST.replace('E250', grade)}, Pu: 500 kN" for grade in ("E250A", "IS 2062 E250 A", "E250 B"))
    assert statuses("members", *posts, defaults={"notch_tough": "yes"}) == ["incomplete"] * 2 + ["pass"]


def test_a_joints_loads_and_bolts_are_worked_out():
    butt = f"{LAP.replace('lap', 'butt')}, cover: 8 mm, P: 240 kN"
    found = checked(
        "connections",
        f"{LAP}, bolts: 3-M20 4.6 total, P: 80 kN (service), load factor: 1.5",
        f"{LAP}, bolts: 3-M20 4.6, DL: 30 kN, LL: 50 kN",
        f"{butt}, bolts: 6-M20 4.6 total",
        f"{butt}, bolts: M20 4.6, total no of bolts: 6",
    )
    # Each shear plane has 40 kN.
    assert [each.check("bolt_shear").ratio for each in found] == pytest.approx([40 / BOLT] * 4, rel=0.002)


def test_slip_critical_chooses_the_kind_of_bolt():
    found = checked(
        "connections", *(f"{PULLED}, bolts: 3-M20 8.8, slip_critical: '{w}'" for w in ("yes", "no"))
    )
    assert ["bolt_slip" in {check.name for check in each.checks} for each in found] == [True, False]


READ = [
    (f"{POST}, Pu: 600 kN, eccentricity: 50 mm about the major axis", {"Mz": 30e6, "My": None}),
    (f"{POST}, Pu: 600 kN, eccentricity about y-y axis: 1 cm", {"My": 6e6, "Mz": None}),
    (
        f"{POST}, working load: 400 kN, load factor: 1.5, eccentricity: 10 mm, bending axis: minor",
        {"My": 6e6},
    ),
    ("section: SHS 100x100x5, steel: E250, length: 3 m, compression: 100 kN, ecc: 50 mm", {"My": 5e6}),
    (f"{POST}, P: 600 kN, M: 40 kNm, effective length: 3.2 m", {"KLz": 3200, "KLy": 3200, "LLT": None}),
    (f"{POST}, Pu: 500 kN, ends_major: fixed-free, ends_minor: pinned", {"ends_z": "fixed_free"}),
    (f"{BEAM}, bending_axis: minor, Mu: 10 kNm, Vu: 9 kN", {"My": 10e6, "Vz": 9e3, "Mz": None}),
    (f"{BEAM}, orientation: web vertical, Mu: 10 kNm", {"Mz": 10e6, "My": None}),
    (f"{BEAM}, compression_flange: free, Mu: 50 kNm", {"lateral_support": "none"}),
    (f"{BEAM}, left end: fixed, right end: free, wu: 4 kN/m", {"span": "cantilever"}),
]
ASKED = [
    (f"{POST}, Pu: 600 kN, eccentricity: 50 mm", "major axis (Mz) or its minor"),
    (f"{POST}, Pu: 600 kN, eccentricity_y: 50 mm", "could lie along that axis"),
    (f"{POST}, Pu: 600 kN, eccentricity: 50 mm along the major axis", "from the centroid"),
    (f"{POST}, Pu: 600 kN, eccentricity: 50 mm from the flange", "from the centroid"),
    (f"{POST}, Pu: 600 kN, Mz: 9 kNm, eccentricity about major axis: 50 mm", "may or may not include"),
    (f"{BEAM}, Mu: 50 kNm, eccentricity: 50 mm", "makes a moment"),
    (f"{BEAM}, compression: 99 kN, M: 40 kNm, effective length: 2 m", "lateral buckling"),
    (f"{BEAM}, ends_major: fixed-free, wu: 10 kN/m", "loaded span"),
    (f"{BEAM}, bending_axis: minor, Mz: 10 kNm", "may not be meant"),
    (f"{BEAM}, bending_axis: minor, wu: 10 kN/m", "may not be meant"),
    (f"{BEAM}, compression_flange: free to rotate, Mu: 50 kNm", "not one of the choices"),
    (f"{BEAM}, left end: free, right end: fixed, factored point load: 9 kN at 1 m", "is the fixed end"),
    (f"{BEAM}, Mu: 50 kNm, slip_critical: 'yes'", "says of a joint"),
    ("section: ISA 75x75x6, steel: E250, length: 2 m, Tu: 90 kN, bolts: 6-M20 total", "one end, or of both"),
]


def test_a_members_data_are_read_as_meant():
    for result, (typed, values) in zip(checked("members", *(each for each, _ in READ)), READ, strict=True):
        assert result.status in ("pass", "fail"), typed
        assert {name: result.member.values.get(name) for name in values} == pytest.approx(values), typed


def test_the_same_words_are_asked_about_where_they_could_mean_another_thing():
    problems = checked("members", READ[0][0], *(each for each, _ in ASKED)).problems
    for n, (typed, asks) in enumerate(ASKED, 1):
        assert asks in " ".join(each.cause for each in problems if each.member == f"E{n}"), typed


def test_a_what_if_on_the_load_moves_its_moment():
    assert checked("members", READ[0][0], changes={"Pu": "900 kN"})["E0"].member.values[
        "Mz"
    ] == pytest.approx(45e6)


def test_an_entry_may_stand_under_any_kind():
    beam = {"section": "ISMB 300", "length": "2 m", "wu": "30 kN/m", "self_weight": "no", "LLT": "0.1 m"}
    lap = yaml.safe_load(f"{{{PULLED}, bolts: 3-M20 4.6}}")
    del lap["joint"]
    member, joint = is800.check({"steel": "E250", "cantilever": beam, "lap joint": lap})
    # 30 x 2 x 2 / 2 = 60 kNm, against 154.7 kNm.
    assert member.check("bending_z").ratio == pytest.approx(60 / 154.7, rel=0.003)
    assert joint.check("bolt_shear").ratio == pytest.approx(20 / BOLT, rel=0.002)
