"""A borrowed word is read, and told of, or asked about. It is never guessed."""

import html
import json
from functools import cache

import pytest

import is800
from is800.chaining.loading import load_tested
from is800.cli import main
from is800.model.sections import SHAPES, build_section
from is800.model.words.data import words_file
from is800.model.words.phrases import phrases, read_phrase
from is800.model.words.sections import section_keys
from is800.render.check_text import check_lines
from is800.results.serialise import member_json
from readers.wording import words_page
from support import EXAMPLES, write_edition
from table_files import check, refusal, write

BEAM = {"id": "B", "section": "ISMB 300", "steel": "E250", "length": "4 m"}
COLUMN = BEAM | {"section": "ISHB 300"}
LAP = {"id": "J", "joint": "lap", "steel": "E250", "plate": "160 x 12", "tension": "100 kN"}
BOLTS = {"size": "M20", "grade": "4.6", "pitch": "60 mm", "end": "40 mm"}
BRACKET = LAP | {"joint": "bracket", "support": "12 mm", "bolts": BOLTS | {"rows": 3}, "tension": "0"}


@pytest.fixture(autouse=True)
def _rules_read_once(monkeypatch):
    monkeypatch.setattr("is800.api.load_tested", _loaded)


_loaded = cache(load_tested)


def run(entry, top=None, **options):
    key = "connections" if "joint" in entry else "members"
    return is800.check({key: [entry], **(top or {})}, **options).members[-1]


def fault(entry, top=None, **options):
    with pytest.raises(is800.InputError) as caught:
        run(entry, top, **options)
    return str(caught.value)


@pytest.mark.parametrize(
    ("keys", "top", "values"),
    [
        ({"Tu": "5 t"}, {}, {"tension": 49033.25}),
        ({"Tu": "0.1 t-m"}, {}, {"Mx": 980665}),
        ({"T": "50 kN"}, {}, {"tension": 50e3}),
        ({"P": "-50 kN"}, {"axial": "compression positive"}, {"tension": 50e3}),
        ({"Fx": "-50 kN"}, {"axial": "tension positive"}, {"compression": 50e3}),
        ({"axial": "50 kN (C)"}, {}, {"compression": 50e3}),
        ({"Fy": "50 kN", "Mz": "5 kNm"}, {}, {"Vy": 50e3}),
        ({"Fy": "300 MPa", "Mz": "5 kNm"}, {}, {"fy": 300}),
        ({"Mu": "5 kNm", "BM": "5000 Nm"}, {}, {"Mz": 5e6}),
        ({"Leff": "5 m", "Mu": "5 kNm"}, {}, {"LLT": 5000}),
        ({"Leff": "5 m", "compression": "5 kN"}, {"defaults": {"KLy": "1 m"}}, {"KLy": 5000, "KLz": 5000}),
        ({"Mz": "5 kNm"}, {"defaults": {"Mu": "9 kNm", "grade": "E350"}}, {"Mz": 5e6, "steel": "E250"}),
        ({"Mu": 2}, {"units": {"moment": "t-m"}}, {"Mz": 2 * 9806650}),
        ({"Mu (kNm)": 20, "fy": "2500 kg/cm2"}, {}, {"Mz": 20e6, "fy": 245.166}),
        ({"mass": "44 kg/m", "Mz": "5 kNm"}, {}, {"mass": 0.044}),
        (
            {"deflection": "9 mm", "deflection_limit": "L/325"},
            {},
            {"service_deflection": 9, "span_ratio": 325},
        ),
        ({"section": {"shape": "flat", "B": "160 mm", "t": "8 mm"}}, {}, {"A": 1280}),
        ({"section": "ISA 9060x8"}, {}, {"D": 90, "B": 60}),
    ],
)
def test_unit_and_neighbours_settle_a_word(keys, top, values):
    found = run(BEAM | keys, top).member.values
    assert {name: found[name] for name in values} == {
        name: value if isinstance(value, str) else pytest.approx(value, rel=1e-5)
        for name, value in values.items()
    }


@pytest.mark.parametrize(
    ("entry", "named"),
    [
        (COLUMN | {"Pu": "500 kN"}, ("compression", "tension")),
        (COLUMN | {"Pu": "-500 kN", "KLy": "3 m"}, ("compression", "tension")),
        (COLUMN | {"P": "500 kN", "KLy": "3 m"}, ("compression", "tension")),
        (BEAM | {"supports": "simply supported", "Pu": "50 kN"}, ("compression", "tension")),
        (BEAM | {"Leff": "4 m", "load": "50 kN"}, ("compression", "load on a span")),
        (BEAM | {"Mux": "5 kNm", "Muz": "9 kNm"}, ("major axis", "torsion")),
        (BEAM | {"Fy": "50 kN"}, ("shear", "yield stress")),
        (BEAM | {"Lx": "3 m", "compression": "5 kN"}, ("KLz", "twisting")),
        (BEAM | {"Lx": "3 m", "Ly": "3 m", "Mx": "5 kNm"}, ("KLz", "torsion")),
        (BEAM | {"Leff": "3 m", "compression": "5 kN", "Mz": "5 kNm"}, ("KLy", "LLT")),
        (BEAM | {"Tu": "5"}, ("tension", "torsion")),
        (BEAM | {"Md": "5 kNm", "Vy": "5 kN"}, ("Mz", "Mdz")),
        (BEAM | {"support": "fixed", "compression": "5 kN"}, ("both ends",)),
        (BEAM | {"Mu": "5 kNm", "Mz": "6 kNm"}, ("'Mu' and 'Mz'", "differ")),
        (BEAM | {"span": "5 m"}, ("'length' and 'span'", "differ")),
        (BEAM | {"compression": "5 kN (T)"}, ("says tension",)),
        (BEAM | {"service_Mu": "5 kNm"}, ("factored", "working")),
        (BEAM | {"span": "simple", "udl": "5 kN/m"}, ("factored", "unfactored")),
        (BEAM | {"loads": {"dead": {"Mu": "5 kNm"}}}, ("factored", "dead")),
        (BEAM | {"section": "100 NB"}, ("light", "heavy")),
        (BEAM | {"section": "2 ISMC 200"}, ("back to back", "toe to toe")),
        (BEAM | {"steel": "E275"}, ("fy",)),
        (BEAM | {"steel": "E250 Fe 490"}, ("says both",)),
        (BRACKET | {"moment": "5 kNm"}, ("Mz", "Mx")),
        (LAP | {"bolts": BOLTS | {"nos": 6, "gauge": "50 mm"}}, ("one line", "several")),
        (LAP | {"bolts": BOLTS | {"nos": 5, "lines": 2, "gauge": "80 mm"}}, ("do not fill",)),
        (LAP | {"joint": "butt", "cover": "8 mm", "bolts": BOLTS | {"nos": 6}}, ("one side", "both")),
        (LAP | {"bolts": BOLTS | {"rows": 2, "e": "40 mm"}}, ("end distance", "eccentricity")),
    ],
)
def test_a_word_in_doubt_is_asked_about(entry, named):
    said = fault(entry)
    assert all(word in said for word in named), said


def test_defaults_neither_settle_a_sign_nor_lose_a_load_or_a_count():
    assert "tension" in fault(COLUMN | {"Pu": "500 kN"}, {"defaults": {"KLy": "3 m"}})
    usual = {"defaults": {"span": "simple", "loads": {"dead": {"udl": "9 kN/m"}}}}
    assert "could be lost" in fault(BEAM | {"live_load": "5 kN/m"}, usual)
    joint = run(LAP | {"bolts": BOLTS | {"nos": 3}}, {"defaults": {"bolt_lines": 2}})
    # One M20 bolt of class 4.6 holds 45.27 kN.
    assert member_json(joint)["utilisation"] == pytest.approx(100 / 3 / 45.27, rel=1e-3)


@pytest.mark.parametrize(
    ("keys", "top", "status"),
    [
        ({"factored_moment": "20 kNm"}, {}, "pass"),
        ({"service_moment": "20 kNm"}, {}, "incomplete"),
        ({"forces": [{"case": "A", "Mz_working": "20 kNm"}]}, {}, "incomplete"),
        ({"loads": {"dead": {"service_moment": "20 kNm"}}}, {}, "pass"),
        ({"forces": [{"case": "A", "Mu": "20 kNm"}], "load_types": {"A": "dead"}}, {}, "incomplete"),
        ({"working_moment": "20 kNm"}, {"edition": "is800-1984"}, "pass"),
        ({"Mu": "20 kNm"}, {"edition": "is800-1984"}, "incomplete"),
        ({"Ly": "2 m", "compression": "5 kN"}, {}, "pass"),
        ({"Ly": "2 m", "Ky": "2", "compression": "5 kN"}, {}, "incomplete"),
        ({"Lb": "2 m", "Mz": "5 kNm"}, {"defaults": {"destabilising": "yes"}}, "incomplete"),
    ],
)
def test_what_a_name_says_must_agree_with_the_rest(keys, top, status):
    assert run(BEAM | keys, top).status == status


@pytest.mark.parametrize(
    ("key", "value", "offered", "never"),
    [
        ("gamma_mo", "1.1", "'gamma_m0'", "gamma_mw"),
        ("Load factor", "1.5", "factored forces", "slip_factor"),
        ("Mtx", "5 kNm", "The forces in kNm are Mz", "Did you mean"),
        ("lenght", "4 m", "'length'", "weld_length"),
        ("lenght", "4 kN", "The forces in kN are compression", "Did you mean"),
        ("efective_length", "4 m", "'effective_length'", "stitch_length"),
        ("bucklable_length", "4 m", "is800 inputs", "bearing_length"),
    ],
)
def test_a_hint_keeps_to_the_meaning(key, value, offered, never):
    said = fault(BEAM | {key: value})
    assert offered in said and never not in said


def test_the_result_says_how_words_were_read():
    results = is800.check({"members": [BEAM | {"Mu": "2 t-m"}, BEAM | {"id": "C", "Mz": "5 kNm"}]})
    first, second = (member_json(each)["read_as"] for each in results.members)
    assert [(word["typed"], word["as"]) for word in first] == [("Mu", "Mz"), ("t-m", "tonf-m")]
    assert second == []
    assert check_lines(results).count("Read 'Mu' as Mz; 't-m' as tonf-m.") == 1
    assert "torsion" in member_json(run(BEAM | {"Mx": "0.1 kNm"}))["read_as"][0]["as"]


def test_the_report_says_so_too(tmp_path):
    (path,) = write(tmp_path, m_yaml=json.dumps({"members": [BEAM | {"Mu": "20 kNm"}]}))
    assert main(["check", str(path), "--report", str(tmp_path / "r.html")]) == 0
    assert "Read 'Mu' as Mz" in html.unescape((tmp_path / "r.html").read_text(encoding="utf-8"))


def test_a_what_if_and_eval_take_the_same_words():
    members = [COLUMN | {"id": "C", "compression": "5 kN"}, BEAM | {"Mz": "5 kNm"}]
    column, beam = (
        each.member.values for each in is800.check({"members": members}, changes={"Leff": "3 m"}).members
    )
    assert (column["KLy"], "LLT" in column, beam["LLT"], "KLy" in beam) == (3000, False, 3000, False)
    found = is800.evaluate("Pd", section="ISHB 300", grade="Fe 410", Leff="4 m")
    assert found.value == pytest.approx(1093, rel=0.002)
    assert "'Leff' as KLz and KLy" in found.notes[0]


@pytest.mark.parametrize("changes", [{"bolts.size": "M16"}, {"bolts": "M16"}, {"bolt.dia": "16 mm"}])
def test_a_what_if_reaches_a_joints_parts_in_these_words(changes):
    joint = run(LAP | {"bolts": BOLTS | {"nos": 3}}, {"members": [BEAM]}, changes=changes)
    # One M16 bolt of class 4.6 holds 29.01 kN.
    assert member_json(joint)["utilisation"] == pytest.approx(100 / 3 / 29.01, rel=1e-3)


def test_headings_take_the_same_words(tmp_path):
    columns = "Col. Mark,Section,Material,Eff. Length (m),Compressive load (MT)\nC1,ISHB 300,Fe 410,4,82\n"
    beams = "id,section,Grade,L (m),Lateral restraint,Bending moment Mu (t-m)\nB1,ISMB 300,E250,4,full,12\n"
    ties = "id,section,steel,L (m),Tu (kN)\nT1,100 NB (M),YSt 240,2,120\nT2,ISF 160x8,E250,0.8,120\n"
    results = check(tmp_path, a_csv=columns, b_csv=beams, c_csv=ties).members
    expected = [82 * 9.807 / 1093, 12 * 9.807 / 154.7, 120 / (1552 * 0.24 / 1.1), 120 / 290.9]
    assert [each.status for each in results] == ["pass"] * 4
    strength = [[c["ratio"] for c in member_json(r)["checks"] if c["nature"] == "strength"] for r in results]
    assert [max(ratios) for ratios in strength] == pytest.approx(expected, rel=0.003)


def test_headings_in_doubt(tmp_path):
    start, row = "id,section,steel,length (m),", "C1,ISHB 300,E250,4,"
    assert "torsion" in refusal(tmp_path, a_csv=f"{start}Mux (kNm),Muz (kNm)\n{row}5,6")
    assert "both give Mz" in refusal(tmp_path, a_csv=f"{start}BM (kNm),Mz (kNm)\n{row}5,6")
    assert "LLT" in refusal(tmp_path, a_csv=f"{start}Leff (m),KLz (m),Comp (kN),Mu (kNm)\n{row}3,4,5,6")
    assert check(tmp_path, a_csv=f"{start}Service moment (kNm)\n{row}5").status == "incomplete"
    # A cantilever has twice its length: Pd is then 454 kN.
    post = check(tmp_path, a_csv=f"{start}Support condition,compression (kN)\n{row}Cantilever,1000").members[
        0
    ]
    assert member_json(post)["utilisation"] == pytest.approx(1000 / 454, rel=0.003)


def test_a_column_of_text_that_cannot_be_read_still_opens(tmp_path):
    table = "id,section,steel,length (m),Material,Area,BM,Mz (kNm),Mu (kNm),Md (kNm)\n"
    table += "B1,ISMB 300,E250,4,Steel,North,2 tm,5,,"
    assert check(tmp_path, a_csv=table).members[0].member.values["steel"] == "E250"


def test_the_keys_of_a_tubes_flange_keep_their_meaning():
    results = is800.check(EXAMPLES / "connections" / "flange-plate.yaml")
    assert [(each.status, each.member.borrowed) for each in results.members] == [("pass", ())] * len(
        results.members
    )


def test_an_overlay_adds_words(tmp_path):
    manifest = "name: office\nextends: is800-2007\nwords: {Pcol: compression, Lbuck: 'KLz, KLy', Mult: Mu}"
    rules = write_edition(tmp_path, "", manifest)
    values = run(COLUMN | {"Pcol": "5 kN", "Lbuck": "3 m", "Mult": "2 kNm"}, rules=rules).member.values
    assert [values[name] for name in ("compression", "KLz", "KLy", "Mz")] == [5e3, 3000, 3000, 2e6]


FLANGED = {"D": 400.0, "B": 200.0, "tw": 8.0, "tf": 12.5}
PRINTED = [
    ("rolled_i", FLANGED | {"r1": 10.0}),
    ("welded_i", FLANGED),
    ("welded_i", FLANGED | {"B_bottom": 150.0}),
    ("channel", FLANGED),
    ("angle", {"D": 77.0, "B": 66.0, "t": 6.0, "r1": 5.0}),
    ("tee", FLANGED),
    ("cut_tee", {"of": "ISMB 300", "D": 120.0}),
    ("chs", {"D": 100.0, "t": 4.5}),
    ("rhs", {"D": 100.0, "B": 50.0, "t": 4.0}),
    ("welded_box", FLANGED | {"overhang": 20.0}),
    ("flat", {"D": 100.0, "t": 8.0}),
    ("rod", {"D": 20.0}),
    (
        "plated_i",
        {"of": "ISHB 300 @ 63 kg/m", "plate_width": 300.0, "plate_thickness": 12.0, "plates": "top"},
    ),
    ("capped_i", {"of": "ISMB 500", "cap": "ISMC 300"}),
    ("double_angle", {"of": "ISA 75x75x6"}),
    ("double_angle", {"of": "ISA 90x60x8", "legs": "short", "gap": 10.0}),
    ("double_channel", {"of": "Channel 200 x 75, web 6, flanges 10", "facing": "toes", "gap": 50.0}),
    ("double_i", {"of": "ISMB 300", "spacing": 250.0}),
    ("four_angles", {"of": "ISA 75x75x6", "D": 400.0, "B": 300.0}),
    ("star_angles", {"of": "ISA 75x75x6", "gap": 8.0}),
    ("cross_angles", {"of": "ISA 75x75x6"}),
]


def test_every_name_that_is_printed_reads_back():
    assert {shape for shape, _ in PRINTED} == set(SHAPES)
    names = [build_section(shape, given).name for shape, given in PRINTED]
    members = [BEAM | {"id": name, "section": name} for name in names]
    assert [each.member.section.name for each in is800.check({"members": members}).members] == names


def test_every_example_in_the_vocabulary_is_read():
    for key, own in phrases().items():
        assert all(read_phrase(key, each["like"]) for each in own if "gives" in each), key
    for each in words_file("sections")["names"]:
        if "gives" in each:
            assert section_keys(each["like"]).get("shape") == each["gives"].get("shape"), each["like"]


def test_the_page_of_words_is_fresh():
    assert words_page.PAGE.read_text(encoding="utf-8") == words_page.page(), "run words_page.py"
