"""Cases are alternatives only where their names show it.

ISHB 300, 4 m, pinned, carries 1,093 kN (7.1.2). ISMB 300 with its flange held carries about 150 kNm.
"""

import pytest

import is800
from table_files import check

COLUMN = {"section": "ISHB 300", "steel": "E250", "length": "4 m"}
ALTERNATIVES = [
    "LC1|LC2",
    "Case I|Case II",
    "A|B|C|D|E",
    "(a)|(ii)",
    "UDCon1|UDCon2",
    "Hogging|Sagging",
    "Max reaction|Min reaction",
    "Left reaction|Right reaction",
    "Support|Mid-span",
    "Erection|Operating|Hydrotest",
    "Due to lifting|Due to transport",
    "With crane|Without crane",
    "Operating|Operating + wind|Operating + seismic",
    "Tank full|Tank empty",
    "Pipe empty|Pipe operating|Pipe test",
    "Wind from left|Wind from right",
    "Hoist at midspan|Hoist at end",
    "From STAAD|From hand calculation",
    "Normal|Wind|Seismic",
    "Slab only|Slab + wall",
    "1.5(DL+SIDL+LL)|0.9DL+1.5WL",
    "From roof",
]
SOURCES = [
    "From roof|From second floor|From first floor",
    "Permanent|Storage",
    "Slab|Wall|Parapet",
    "Reaction from B1|Reaction from B2",
    "B1 reaction|B2 reaction",
    "Own weight|Grain weight",
    "Third storey|Second storey",
    "Roof live|Floor live",
    "1.5 x From B1|1.5 x From B2",
    "Dead|Godown",
    "DL+LL|Equipment",
    "DL+LL|Lifting load",
    "Existing floor load|Future floor load",
    "DL+LL|DL+SIDL+WL",
    "DL+LL|WL+Suction",
    "Design reaction from B1|Design reaction from B2",
]
OTHERS = ["Chhat|Deewar", "छत|दीवार", "Gravity|Wind", "Primary beam|Secondary beam", "1.5(DL+LL)|Toofan"]


def outcome(result):
    return result.status, " ".join(map(str, result.not_used))


@pytest.fixture(scope="module", params=["typed", "table"])
def columns(request, tmp_path_factory):
    """Each set of names at 800 kN a case, and at 300 kN."""
    sets = [(names, force) for names in ALTERNATIVES + SOURCES + OTHERS for force in (800, 300)]
    cases = {f"C{n}": [(case, force) for case in names.split("|")] for n, (names, force) in enumerate(sets)}
    if request.param == "typed":
        forces = {n: [{"case": c, "compression": f"{f} kN"} for c, f in own] for n, own in cases.items()}
        results = is800.check({"members": [COLUMN | {"id": n, "forces": own} for n, own in forces.items()]})
    else:
        text = "".join(f"{n},ISHB 300,E250,4,{c},{f}\n" for n, own in cases.items() for c, f in own)
        head = "id,section,steel,length (m),case,compression (kN)\n"
        results = check(tmp_path_factory.mktemp("cases"), a_csv=head + text)
    return dict(zip(sets, map(outcome, results.members), strict=True))


def test_alternatives_pass_with_nothing_said(columns):
    assert [names for names in ALTERNATIVES if columns[names, 800] != ("pass", "")] == []


def test_sources_of_load_are_held_to_their_sum(columns):
    assert [names for names in SOURCES if columns[names, 800][0] != "incomplete"] == []


def test_other_names_keep_their_verdict_and_are_told_the_sum(columns):
    for names in OTHERS:
        status, said = columns[names, 800]
        assert status == "pass"
        assert "If they act together the ratio is 1.46" in said  # 1,600 / 1,093


def test_nothing_is_said_where_the_sum_passes(columns):
    assert {own for (_, force), own in columns.items() if force == 300} == {("pass", "")}


@pytest.mark.parametrize(
    ("cases", "more", "status"),
    [
        ({"DL": 500, "LL": 400, "Comb 1": 900}, {}, "incomplete"),  # 1.5 × 900 = 1,350
        ({"DL": 500, "LL": 400, "Total": 900}, {"forces_are": "factored"}, "pass"),
        ({"DL": 400, "LL": 300, "DL+LL": 700}, {}, "pass"),  # 1,050
        ({"DL": 500, "LL": 400, "Comb 1": 1050}, {}, "pass"),
        ({"1.5(DL+LL)": 900, "1.2(DL+SIDL+LL+WL)": 1000, "SIDL": 200}, {}, "incomplete"),  # 1,200
        ({"1.5(DL+LL)": 900, "1.2(DL+SIDL+LL+WL)": 1000, "SIDL": 100}, {}, "pass"),  # 1,050
    ],
)
def test_a_total_that_lacks_its_factor_or_a_load(cases, more, status):
    forces = [{"case": case, "compression": f"{force} kN"} for case, force in cases.items()]
    assert is800.check({"members": [COLUMN | more | {"id": "C", "forces": forces}]}).status == status


@pytest.mark.parametrize("is_own", [True, False])
def test_a_joint_is_told_the_sum(is_own):
    # Three M20 bolts of class 4.6 carry 3 × 45.3 = 136 kN in single shear (10.3.3).
    forces = [{"case": case, "tension": "100 kN"} for case in ("Chhat", "Deewar")]
    tie = {"id": "T", "section": "ISA 100x100x10", "steel": "E250", "length": "2 m", "forces": forces}
    bolts = {"diameter": "20 mm", "class": "4.6", "rows": 3, "pitch": "60 mm", "end": "40 mm"}
    joint = {"id": "J", "joint": "gusset", "steel": "E250", "gusset": {"thickness": "12 mm"}}
    joint |= {"bolts": bolts | {"heel_gauge": "55 mm"}}
    joint |= {"section": tie["section"], "forces": forces} if is_own else {"member": "T"}
    results = is800.check({"members": [tie], "connections": [joint]})
    assert outcome(results["T"]) == ("pass", "")
    assert results["J"].status == "pass"
    assert "If they act together the ratio is 1." in outcome(results["J"])[1]


MODEL = """STAAD SPACE
UNIT METER KN
JOINT COORDINATES
1 0 0 0; 2 6 0 0;
MEMBER INCIDENCES
1 1 2;
MEMBER PROPERTY INDIAN
1 TABLE ST ISMB300
CONSTANTS
E 2e8 ALL
POISSON 0.3 ALL
SUPPORTS
1 FIXED BUT MY MZ
2 FIXED BUT FX MY MZ
{}PERFORM ANALYSIS
PARAMETER 1
CODE IS800 LSD
FYLD 250000 ALL
LAT 1 ALL
CHECK CODE ALL
FINISH
"""
APART = ["1 1.5 2 1.5", "1 1.5 3 1.5"]


@pytest.mark.parametrize(
    ("loads", "sums", "status", "is_told"),
    [
        # The moment is 1.5 × w × 6² / 8: 135 kNm under 20 kN/m, and 202 kNm under 30.
        ({"DL": 10, "FLOOR LL": 10, "STORAGE LL": 10}, APART, "incomplete", False),
        ({"DL": 10, "FLOOR LL": 5, "STORAGE LL": 5}, APART, "pass", False),
        ({"DL": 10, "LL ODD SPANS": 10, "LL EVEN SPANS": 10}, APART, "pass", False),
        ({"DL": 10, "LL1": 10, "LL2": 10}, APART, "pass", True),
        ({"FROM ROOF": 15, "FROM FLOOR": 15}, ["1 1.5", "2 1.5"], "incomplete", False),
        ({"CHHAT": 15, "DEEWAR": 15}, ["1 1.5", "2 1.5"], "pass", True),
        ({"DL": 10, "LL": 10, "SIDL": 9, "WL": 1}, [APART[0], "1 1.5 3 1.5 4 1.5"], "incomplete", False),
        ({"DL": 10, "LL": 10, "DL FOR UPLIFT": 7, "WL": 1}, [APART[0], "3 1.5 4 1.5"], "pass", False),
    ],
)
def test_a_models_loads_that_no_combination_adds(tmp_path, loads, sums, status, is_told):
    text = "".join(f"LOAD {n} {t}\nMEMBER LOAD\n1 UNI GY -{w}\n" for n, (t, w) in enumerate(loads.items(), 1))
    text += "".join(f"LOAD COMB {n} ULS\n{terms}\n" for n, terms in enumerate(sums, 101))
    found, said = outcome(check(tmp_path, a_std=MODEL.format(text))["1"])
    assert (found, "act together" in said) == (status, is_told)


def exported(folder, forces, types=None, sums=None, more="", project=""):
    """One column. A case that has no type is a combination."""
    types, sums = types or {}, sums or {}
    text = "TABLE:  Frame Assignments - Summary\nStory,Label,UniqueName,Design Type,Length,Analysis Section\n"
    text += f",,,,m,\nRoof,C1,1,Column,4,ISHB300\n\n{more}"
    if types:
        text += "TABLE:  Load Pattern Definitions\nName,Type\n,\n"
        text += "".join(f"{name},{kind}\n" for name, kind in types.items() if kind) + "\n"
    if sums:
        text += "TABLE:  Load Combination Definitions\nName,Type,Load Name,SF\n,,,\n"
        text += (
            "".join(f"{name},Linear Add,{case},1.5\n" for name, own in sums.items() for case in own) + "\n"
        )
    text += "TABLE:  Element Forces - Columns\nStory,Column,Unique Name,Output Case,Case Type,Station,"
    text += "P,V2,V3,T,M2,M3\n,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
    for case, force in forces.items():
        kind = "LinStatic" if case in types else "Combination"
        text += "".join(f"Roof,C1,1,{case},{kind},{at},{-force},0,0,0,0,0\n" for at in (0, 2, 4))
    return check(folder, a_csv=text, p_yaml=f"defaults: {{steel: E250}}\n{project}")


@pytest.mark.parametrize(
    ("kind", "third", "more", "status"),
    [("Live", 250, [], "incomplete"), ("Live", 100, [], "pass"), ("Super Dead", 250, ["W"], "incomplete")],
)
def test_an_exports_loads_that_no_combination_adds(tmp_path, kind, third, more, status):
    # 1.5 × (600 + 250) = 1,275, and 1.5 × (600 + 100) = 1,050.
    forces = {"Dead": 300, "Live": 300, "Storage": third, "W": 0, "U1": 900, "U2": 450 + 1.5 * third}
    types = {"Dead": "Dead", "Live": "Live", "Storage": kind, "W": "Wind"}
    sums = {"U1": ["Dead", "Live"], "U2": ["Dead", "Storage", *more]}
    assert exported(tmp_path, forces, types, sums).status == status


@pytest.mark.parametrize(("force", "is_named"), [(1300, True), (1000, False)])
def test_a_left_out_combination_is_named_only_on_a_frame_that_it_would_fail(tmp_path, force, is_named):
    results = exported(tmp_path, {"DStlS1": 850, "DStlS2": force}, project="cases: [DStlS1]")
    assert (results.status, "DStlS2" in outcome(results["1"])[1]) == ("pass", is_named)
    assert any(each.code == "combination_left_out" and "DStlS2" in each.message for each in results.findings)


@pytest.mark.parametrize("kind", ["Mass", ""])
def test_a_seismic_mass_is_not_added_to_the_loads(tmp_path, kind):
    parts = "TABLE:  Load Case Definitions - Linear Static\nName,Load Name,Load SF\n,,\n"
    parts += "Mass,Dead,1\nMass,Live,0.25\n\n"
    forces, types = {"Dead": 350, "Live": 250, "Mass": 412.5}, {"Dead": "Dead", "Live": "Live", "Mass": kind}
    result = exported(tmp_path, forces, types, more="" if kind else parts)["1"]
    assert (result.status, result.utilisation) == ("pass", pytest.approx(1.5 * 600 / 1093, rel=0.005))
