"""Loads that a model's combinations fail to add up. The figures are model-labelled.

ISHB 200, 4 m, pinned, carries 585 kN (7.1.2).
"""

import pytest

import is800

STAAD = """STAAD SPACE
UNIT METER KN
JOINT COORDINATES
1 0 0 0; 2 0 4 0
MEMBER INCIDENCES
1 1 2
MEMBER PROPERTY INDIAN
1 TABLE ST ISHB200
CONSTANTS
E 2E8 ALL
POISSON 0.3 ALL
SUPPORTS
1 FIXED BUT MX MZ
2 FIXED BUT FY MX MY MZ
{}PERFORM ANALYSIS
{}PARAMETER 1
CODE IS800 LSD
FYLD 250000 ALL
CHECK CODE ALL
FINISH
"""
ADD = "Linear Add"


def outcome(*inputs):
    result = is800.check(*inputs)["1"]
    return result.status, " ".join(map(str, [*result.reasons, *result.not_used]))


def staad(folder, loads, combinations, more=""):
    text = "".join(f"LOAD {n} {t}\nJOINT LOAD\n2 FY {-p}\n" for n, (t, p) in enumerate(loads.items(), 1))
    text += "".join(f"LOAD COMB {n} {own}\n" for n, own in enumerate(combinations, 11))
    (path := folder / "model.std").write_text(STAAD.format(text, more), encoding="utf-8")
    return outcome(path)


def etabs(folder, loads, definitions, forces, *, has_cases=True):
    """`loads` have a type and a force. `forces` have a combination's, or its least and greatest."""
    text = "TABLE:  Frame Assignments - Summary\nStory,Label,UniqueName,Length,Analysis Section\n,,,m,\n"
    text += "S1,C1,1,4,ISHB200\n\nTABLE:  Load Pattern Definitions\nName,Type\n,\n"
    text += "".join(f"{name},{kind}\n" for name, (kind, _) in loads.items())
    if definitions:
        text += "\nTABLE:  Load Combination Definitions\nName,Type,Load Name,SF\n,,,\n"
        text += "".join(f"{n},{k},{c},{f}\n" for n, (k, own) in definitions.items() for c, f in own.items())
    text += "\nTABLE:  Element Forces - Columns\nUnique Name,Output Case,Case Type,Step Type,Station,"
    text += "P,V2,V3,T,M2,M3\n,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
    rows = [(name, "LinStatic", "", force) for name, (_, force) in loads.items() if has_cases]
    for name, own in forces.items():
        steps = zip(("Max", "Min"), own, strict=True) if isinstance(own, tuple) else [("", own)]
        rows += [(name, "Combination", step, force) for step, force in steps]
    text += "".join(f"1,{n},{k},{s},{x},{-p},0,0,0,0,0\n" for n, k, s, p in rows for x in (0, 4))
    (path := folder / "export.csv").write_text(text, encoding="utf-8")
    return outcome(path, {"defaults": {"steel": "E250"}})


@pytest.mark.parametrize(
    ("force", "has_cases", "said"),
    [
        (270, True, "together the ratio is 1.38"),
        (270, False, "could fail"),
        (180, True, ""),
        (180, False, ""),
    ],
)
def test_an_envelope_of_unknown_names(tmp_path, force, has_cases, said):
    """1.5 × 540 = 810 kN, and 1.5 × 360 = 540 kN."""
    loads = dict.fromkeys(("Chhat", "Deewar"), ("Other", force))
    envelope = {"ENV": ("Envelope", dict.fromkeys(loads, 1.5))}
    status, text = etabs(tmp_path, loads, envelope, {"ENV": (1.5 * force,) * 2}, has_cases=has_cases)
    assert status == "pass"
    assert said in text if said else not text


@pytest.mark.parametrize("has_cases", [True, False])
@pytest.mark.parametrize(
    ("names", "kind", "status"),
    [
        (("Storage", "Machine"), "Live", "incomplete"),  # 1.5 × 550 = 825 kN
        (("Cable tray", "Duct"), "Other", "incomplete"),
        (("LL odd", "LL even"), "Live", "pass"),
        (("WX", "WY"), "Other", "pass"),
        (("Temp rise", "Temp fall"), "Temperature", "pass"),
    ],
)
def test_an_envelope_within_a_combination(tmp_path, names, kind, status, has_cases):
    loads = {"Dead": ("Dead", 150)} | dict.fromkeys(names, (kind, 200))
    sums = {"E": ("Envelope", dict.fromkeys(names, 1)), "U": (ADD, {"Dead": 1.5, "E": 1.5})}
    found, text = etabs(tmp_path, loads, sums, {"U": (525, 525)}, has_cases=has_cases)
    assert (found, bool(text)) == (status, status != "pass")


@pytest.mark.parametrize(
    ("kind", "dead", "exported", "status"),
    [
        ("SRSS", 250, 480, "incomplete"),  # 1.5 × 450 = 675 kN
        (ADD, 250, 500, "incomplete"),
        (ADD, 150, 525, "pass"),
        (ADD, 150, 400, "pass"),
        (None, 250, (300, 375), "incomplete"),
        (None, 150, (225, 525), "pass"),
    ],
)
def test_a_combination_below_the_sum_of_its_cases(tmp_path, kind, dead, exported, status):
    loads = {"Dead": ("Dead", dead), "Live": ("Live", 200)}
    found, text = etabs(tmp_path, loads, kind and {"U": (kind, dict.fromkeys(loads, 1.5))}, {"U": exported})
    assert (found, "1.15" in text) == (status, status != "pass")


@pytest.mark.parametrize(
    ("names", "status", "is_said"),
    [
        ("CABLE TRAY|DUCT", "incomplete", True),  # 1.5 × 550 = 825 kN
        ("TANKI|DEEWAR", "pass", True),
        ("PIPE OPERATING|PIPE HYDROTEST", "pass", False),
        ("TEMP RISE|TEMP FALL", "pass", False),
        ("WX|WZ", "pass", False),
        ("LOAD CASE 2|LOAD CASE 3", "pass", False),
    ],
)
def test_loads_of_no_known_kind_that_share_no_combination(tmp_path, names, status, is_said):
    loads = {"DL": 150} | dict.fromkeys(names.split("|"), 200)
    found, text = staad(tmp_path, loads, ["A\n1 1.5 2 1.5", "B\n1 1.5 3 1.5"])
    assert (found, "1.41" in text, bool(text)) == (status, is_said, is_said)


@pytest.mark.parametrize(
    ("combinations", "status"),
    [
        (["1.5(DL+LL)\n1 1.5 2 -1.5"], "incomplete"),
        (["1.5(DL-LL)\n1 1.5 2 -1.5"], "pass"),
        (["A\n1 1.5 2 -1.5", "B\n1 1.5 2 1.5"], "pass"),
    ],
)
def test_a_minus_on_a_live_load(tmp_path, combinations, status):
    assert staad(tmp_path, {"DL": 250, "LL": 100}, combinations)[0] == status


@pytest.mark.parametrize(("live", "status"), [(200, "incomplete"), (100, "pass")])
def test_a_factored_combination_in_a_service_envelope(tmp_path, live, status):
    """1.5 × 450 = 675 kN, and 1.5 × 350 = 525 kN."""
    envelopes = "DEFINE ENVELOPE\n12 ENVELOPE 1 TYPE STRENGTH\n11 ENVELOPE 2 TYPE SERVICEABILITY\n"
    more = f"{envelopes}END DEFINE ENVELOPE\nLOAD LIST ENVELOPE 1\n"
    found, text = staad(tmp_path, {"DL": 250, "LL": live}, ["A\n1 1.5 2 1.5", "B\n1 1.2 2 1.2"], more)
    assert (found, "SERVICEABILITY envelope leaves out, gives 1.15" in text) == (status, status != "pass")
