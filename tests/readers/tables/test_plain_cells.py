"""Cells whose meaning is plain from their heading. In E250 an ISMB 300 carries 154.7 kNm when it is held,
and about 74 kNm when it is free over 5 m. An ISHB 300 of 4 m carries 1093 kN."""

import pytest

from table_files import KN, KNM, check, data, entries, forces, refusal

pytestmark = pytest.mark.usefixtures("rules_read_once")
HEAD, BEAM = "Mark,Section,Grade,Span (m)", "ISMB 300,E250,5"
BENT = "Mark,Section,Grade,Length (m),{},Compression (kN),Mz (kNm)"


def table(*lines):
    return "\n".join(lines)


@pytest.mark.parametrize(
    ("heading", "held", "free"),
    [
        ("Laterally unsupported", "No", "Yes"),
        ("Laterally supported", "Yes", "NIL"),
        ("Whether laterally supported", "Y", "N"),
        ("Slab restraint", "Yes", "No"),
        ("Restraint condition", "Restrained", "Unrestrained"),
        ("Lateral support at", "1 m c/c", "Ends only"),
    ],
)
def test_a_held_beam_passes_and_a_free_one_fails(tmp_path, heading, held, free):
    text = table(f"{HEAD},{heading},Mu (kNm)", f"B1,{BEAM},{held},120", f"B2,{BEAM},{free},120")
    assert [each.status for each in check(tmp_path, a_csv=text)] == ["pass", "fail"]


@pytest.mark.parametrize("cell", ["Restrained", "Fully restrained"])
def test_a_restraint_that_could_be_of_the_ends_holds_no_flange(tmp_path, cell):
    text = table(f"{HEAD},Restraint condition,Mu (kNm)", f"B1,{BEAM},{cell},120")
    assert "lateral_support" not in data(entries(tmp_path, a_csv=text)["B1"])


@pytest.mark.parametrize(("heading", "short", "long"), [("Eff. length (m)", 3.2, 8), ("K", 0.8, 2)])
def test_one_effective_length_lengthens_a_bent_strut_but_never_shortens_it(tmp_path, heading, short, long):
    rows = [("C1", short, 500), ("C2", long, 500), ("B1", short, "")]
    text = table(BENT.format(heading), *(f"{mark},ISHB 300,E250,4,{x},{push},20" for mark, x, push in rows))
    found = [data(entry) for entry in entries(tmp_path, a_csv=text).values()]
    assert [own.get("LLT") for own in found] == [None, "8000 mm", "3200 mm"]
    assert [len(own.keys() & {"KLz", "KLy", "Kz_length", "Ky_length"}) for own in found] == [2, 2, 0]


def test_the_parts_of_a_dead_load_are_added(tmp_path):
    head = f"{HEAD},Lateral support,Support,Slab (kN/m),Wall (kN/m),Finishes (kN/m),Live (kN/m)"
    rows = (f"B{n},{BEAM},full,simple,{loads}" for n, loads in enumerate(("NIL,6,2,6", "12,12,2,8")))
    ratios = [1.5 * (load + 0.45) * 25 / 8 / 154.7 for load in (14, 34)]
    found = check(tmp_path, a_csv=table(head, *rows))
    assert [each.utilisation for each in found] == pytest.approx(ratios, rel=0.01)


@pytest.mark.parametrize(
    ("headings", "cells", "rows"),
    [
        ("Mu max/min (kNm)", "100/-190", [{"Mz": 100 * KNM}, {"Mz": -190 * KNM}]),
        ("Mu centre (kNm),Mu ends (kNm)", "20,100", [{"Mz": 20 * KNM}, {"Mz": -100 * KNM}]),
        ("Tension (kN),Compression (kN)", "20,-60", [{"compression": 60 * KN}, {"tension": 20 * KN}]),
        ("Mu (kNm),Load factor", "100,1.5", [{"Mz": 100 * KNM}]),
    ],
)
def test_forces_are_read_as_they_are_meant(tmp_path, headings, cells, rows):
    found = entries(tmp_path, a_csv=table(f"{HEAD},{headings}", f"B1,{BEAM},{cells}"))
    assert [row for _, row in forces(found["B1"])] == rows


@pytest.mark.parametrize(
    ("headings", "cells", "named"),
    [
        ("BM (kNm),Load factor", "100,1.5", "Load factor"),
        ("Tension (kN),Compression (kN)", "-20,60", "out of range"),
        ("Mu (kNm),Lateral support at", "100,2 m", "Lateral support at"),
        ("DL (kN/m),Wall (kN/m),LL (kN/m)", "10,6,8", "Wall"),
        ("Compression (kN),Mu (kNm),KLy (m),Eff. length (m)", "50,20,2,5", "lateral buckling"),
    ],
)
def test_what_has_two_meanings_is_still_asked_about(tmp_path, headings, cells, named):
    assert named in refusal(tmp_path, a_csv=table(f"{HEAD},{headings}", f"B1,{BEAM},{cells}"))


@pytest.mark.parametrize(
    "lines",
    [
        ("Mark,Span (m),ISMB", "B1,5,250"),
        ("Mark,Span (m),Section,", ",,Type,Size", "B1,5,ISMB,250"),
        ("Mark,Span (m),Section,", ",,Required,Provided", "B1,5,ISMB 300,ISMB 250"),
    ],
)
def test_the_section_that_is_provided_is_found(tmp_path, lines):
    assert data(entries(tmp_path, a_csv=table(*lines))["B1"])["section"] == "ISMB 250"


@pytest.mark.parametrize(
    ("mark", "headings", "cells"),
    [
        ("Column", "Height (m),Dead load (kN),Live load (kN),Factored load (kN)", "450,330,1170"),
        ("Mark", "Length (m),Factored load (kN),Member type", "1170,Column"),
    ],
)
def test_the_load_on_a_column_is_a_compression(tmp_path, mark, headings, cells):
    text = table(f"{mark},Section,Grade,{headings}", f"C1,ISHB 300,E250,4,{cells}")
    assert check(tmp_path, a_csv=text).members[0].utilisation == pytest.approx(1170 / 1093, rel=0.01)
