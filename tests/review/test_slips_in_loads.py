"""Slips in signs and sums that could hide a failure, in a model and in an export.

A pinned ISHB 200 of 3 m carries 750 kN (7.1.2, curve c).
"""

import re
from functools import partial

import pytest

import is800

GRAVITY = {"U1": {"DL": 1.5, "LL": 1.5}}
LESSER_WIND = GRAVITY | {"U2": {"DL": 1.2, "LL": 1.2, "WL": 0.6}}
WHOLE = GRAVITY | {
    "U2": {"DL": 1.2, "LL": 1.2, "WL": 1.2},
    "DL+WL": {"DL": 1.5, "WL": 1.5},
    "U4": {"DL": 0.9, "WL": 1.5},
}
COPIED = WHOLE | {"DL-WL": {"DL": 1.5, "WL": 1.5}}
PARTIAL = WHOLE | {"U5": {"DL": 1.2, "LL": 1.2, "WLZ": 1.2}}
UNITY = {"DL+LL": {"DL": 1, "LL": 1}}
TYPES = {"DL": "Dead", "LL": "Live", "WL": "Wind", "WLZ": "Wind", "BUOYANCY": "Dead"}


def model(loads, sums, method=""):
    numbers = {name: number for number, name in enumerate(loads, 1)}
    lines = [
        "STAAD PLANE\nUNIT METER KN\nJOINT COORDINATES\n1 0 0 0; 2 0 3 0\nMEMBER INCIDENCES\n1 1 2",
        "MEMBER PROPERTY INDIAN\n1 TABLE ST ISHB200\nCONSTANTS\nE 2E8 ALL\nPOISSON 0.3 ALL",
        "SUPPORTS\n1 PINNED\n2 FIXED BUT FY MZ",
        *(
            f"LOAD {numbers[n]} LOADTYPE {TYPES[n]} TITLE {n}\nJOINT LOAD\n2 FY {-p}"
            for n, p in loads.items()
        ),
        *(
            f"LOAD COMB {method} {number} {name}\n" + " ".join(f"{numbers[n]} {f}" for n, f in own.items())
            for number, (name, own) in enumerate(sums.items(), 101)
        ),
        "PERFORM ANALYSIS\nPARAMETER 1\nCODE IS800 LSD\nFYLD 250000 ALL\nCHECK CODE ALL\nFINISH\n",
    ]
    return "model.std", "\n".join(lines)


def export(loads, sums, is_defined=True, share=1):
    rows = [(name, "LinStatic", force) for name, force in loads.items() if is_defined]
    rows += [(n, "Combination", sum(loads[c] * f for c, f in own.items())) for n, own in sums.items()]
    definitions = [
        "\nTABLE:  Load Case Definitions - Linear Static\nName,Load Name,Load SF\n,,",
        *(f"{name},{name},{share if name == 'LL' else 1}" for name in loads),
        "\nTABLE:  Load Combination Definitions\nName,Type,Load Name,SF\n,,,",
        *(f"{n},Linear Add,{c},{f}" for n, own in sums.items() for c, f in own.items()),
    ]
    lines = [
        "TABLE:  Frame Assignments - Summary",
        "Story,Label,UniqueName,Design Type,Length,Analysis Section\n,,,,m,\nStory1,C1,1,Column,3,ISHB200\n",
        "TABLE:  Load Pattern Definitions\nName,Type\n,",
        *(f"{name},{TYPES[name]}" for name in loads),
        *definitions * is_defined,
        "\nTABLE:  Element Forces - Columns",
        "Story,Column,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3",
        ",,,,,m,kN,kN,kN,kN-m,kN-m,kN-m",
        *(f"Story1,C1,1,{n},{kind},{at},{-force:g},0,0,0,0,0" for n, kind, force in rows for at in (0, 3)),
    ]
    return "export.csv", "\n".join(lines) + "\n"


@pytest.fixture
def verdict(tmp_path):
    def checked(file, **project):
        (path := tmp_path / file[0]).write_text(file[1], "utf-8")
        (result,) = is800.check(path, {"defaults": {"steel": "E250"}, **project})
        return result.status, " ".join(f"{each.key}: {each.reason}" for each in result.not_used)

    return checked


@pytest.mark.parametrize("write", [model, export])
@pytest.mark.parametrize(
    ("sums", "loads", "lighter", "said"),
    [
        # 1.5 x (200 + 380) = 870 kN, over 750 kN.
        (LESSER_WIND, {"DL": 200, "LL": 100, "WL": 380}, {"WL": 80}, "would FAIL, at 1.1[56]"),
        (COPIED, {"DL": 200, "LL": 100, "WL": -380}, {"WL": -80}, "repeats .* FAIL, at 1.1[56]"),
        # 1.5 x (200 + 315) = 772.5 kN.
        (PARTIAL, {"DL": 200, "LL": 100, "WL": 50, "WLZ": 315}, {"WLZ": 80}, "with load .* at 1.0[23]"),
        # 1.5 x (400 + 150) = 825 kN.
        (GRAVITY, {"DL": 400, "LL": -150}, {"LL": -50}, "acts upwards"),
    ],
)
def test_a_slip_is_told_only_where_it_hides_a_failure(verdict, write, sums, loads, lighter, said):
    status, words = verdict(write(loads, sums))
    assert status == "pass"
    assert re.search(said, words)
    assert verdict(write(loads | lighter, sums)) == ("pass", "")


@pytest.mark.parametrize(
    ("write", "project"),
    [(model, {"cases": [101]}), (export, {"cases": ["DL+LL"]}), (partial(export, is_defined=False), {})],
)
def test_a_sum_with_no_factor_is_tried_with_one(verdict, write, project):
    assert "with 1.5 on it" in verdict(write({"DL": 300, "LL": 300}, UNITY), **project)[1]
    assert verdict(write({"DL": 200, "LL": 200}, UNITY), **project) == ("pass", "")


def test_a_sum_of_unknown_factors_can_be_declared_factored(verdict):
    assert verdict(export({"DL": 300, "LL": 300}, UNITY, is_defined=False), cases=["DL+LL"]) == ("pass", "")


def test_a_share_of_a_pattern_is_named(verdict):
    assert "scale factor 0.25" in verdict(export({"DL": 300, "LL": 75}, GRAVITY, share=0.25))[1]
    assert verdict(export({"DL": 300, "LL": 75}, GRAVITY, share=1.1)) == ("pass", "")


def test_weights_under_a_root_are_not_added(verdict):
    assert verdict(model({"DL": 300, "LL": 300}, GRAVITY, "SRSS"))[0] == "incomplete"
    assert verdict(model({"DL": 200, "LL": 200}, GRAVITY, "ABS"))[0] == "pass"


def test_a_project_files_combinations_of_a_model_are_audited(verdict):
    file = model({"DL": 300, "LL": 300}, GRAVITY)
    assert re.search(
        r"would FAIL, at 1.(19|20)", verdict(file, combinations={"U": {1: 1.5, 2: 0.15}})[1]
    )  # 900 / 750
    assert verdict(file, combinations={"U": {1: 1.5}})[0] == "incomplete"
    assert verdict(file, combinations={"U": {1: 1.5, 2: 0}}) == ("pass", "")


def test_single_loads_chosen_in_place_of_their_combination(verdict):
    assert verdict(model({"DL": 300, "LL": 300}, GRAVITY), cases=[1, 2])[1].startswith("case 101: ")


@pytest.mark.parametrize("write", [model, export])
def test_buoyancy_need_not_act_with_the_live_load(verdict, write):
    sums = GRAVITY | {"U2": {"DL": 0.9, "BUOYANCY": 1.5}}
    assert verdict(write({"DL": 300, "LL": 150, "BUOYANCY": -60}, sums)) == ("pass", "")


@pytest.mark.parametrize(("live", "is_told"), [(-25, True), (-5, False), (25, False)])
def test_a_beams_upward_load_shows_in_its_shears(verdict, live, is_told):
    """An ISMB 300 carries about 150 kNm. Downwards, 1.5 x (70 + 25) x 3² / 8 is 160 kNm."""
    dead = 70 if live < 0 else 30
    head = export({"DL": 0, "LL": 0}, GRAVITY)[1].partition("Story1,C1,1,DL")[0]
    cases = ("DL", "LinStatic", dead), ("LL", "LinStatic", live), ("U1", "Combination", 1.5 * (dead + live))
    rows = (
        f"Story1,C1,1,{name},{kind},{x},0,{w * (x - 1.5)},0,0,0,{w * x * (3 - x) / 2}\n"
        for name, kind, w in cases
        for x in (0, 1.5, 3)
    )
    text = head.replace("Column,3,ISHB200", "Beam,3,ISMB300") + "".join(rows)
    status, words = verdict(("export.csv", text), defaults={"steel": "E250", "lateral_support": "continuous"})
    assert (status, "acts upwards" in words) == ("pass", is_told)
