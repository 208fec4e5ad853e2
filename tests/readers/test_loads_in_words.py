"""Loads that are spelt out or have no unit.

A 4 m ISHB 300 carries about 1090 kN (7.1.2) and has 800 kN here, so 600 kN more would fail it.
"""

import pytest

import is800
import staad_files
from is800.readers.prose.measures import every_measure, in_figures
from table_files import check

COLUMN = "section: ISHB 300, steel: E250, length: 4 m, compression: 800 kN"
SCHEDULE = [
    ["Mark", "Section", "Grade", "Length (m)", "Compression (kN)"],
    ["C1", "ISHB 300", "E250", 4, 800],
]


def statuses(results):
    return [member.status for member in results.members]


@pytest.mark.parametrize(
    ("text", "kind", "size"),
    [
        ("six hundred kN", "force", 600e3),
        ("twelve hundred and sixty kilonewtons", "force", 1260e3),
        ("TWO TONNES", "force", 2 * 9806.65),
        ("two and a half tonne hoist", "force", 2.5 * 9806.65),
        ("half a tonne per metre", "spread", 0.5 * 9.80665),
        ("one point two five kN per sq m", "pressure", 1.25e-3),
        ("forty-five kNm", "moment", 45e6),
        ("a thousand kg", "force", 9806.65),
        ("2X1,250 KG/RMT", "spread", 1.25 * 9.80665),
        ("9000 lbs", "force", 9000 * 4.44822),
    ],
)
def test_a_force_in_any_spelling(text, kind, size):
    for form in (text, in_figures(text)):
        assert [(each.kind, each.size) for each in every_measure(form)] == [(kind, pytest.approx(size))]


@pytest.mark.parametrize(
    "text", ["one T section", "25 kN/m3", "250 N per sq mm", "200 t per day", "often tons"]
)
def test_what_is_no_force(text):
    assert every_measure(text) == []


def test_a_comment_beside_a_force(tmp_path):
    held = [
        *("roof 600 extra", "crane 450, not included", "excludes 600 from the mezzanine", "add 600"),
        *("800 plus 600 from crane", "crane 1500", "wind case 1260 kN", "plus six hundred kN"),
    ]
    sound = [
        *("roof 300 + floor 500", "includes 150 from crane", "700 without crane", "was 950", "roof 2 extra"),
        *("add 12 stiffeners", "see calc page 14", "capacity 1093", "wind 140 kN", "roof 3200 kN / 4"),
    ]
    rows = "".join(f"- {{id: C{n}, {COLUMN}}}  # {text}\n" for n, text in enumerate(held + sound))
    found = statuses(check(tmp_path, a_yaml=f"members:\n{rows}"))
    assert found == ["incomplete"] * len(held) + ["pass"] * len(sound)


def test_a_comment_on_its_own_line_needs_a_word_for_a_load(tmp_path):
    texts = ("add 600 for the crane", "extra 50 for grout", "add 600")
    rows = "".join(f"# {text}\n- {{id: C{n}, {COLUMN}}}\n" for n, text in enumerate(texts))
    assert statuses(check(tmp_path, a_yaml=f"members:\n{rows}")) == ["incomplete", "pass", "pass"]


@pytest.mark.parametrize(
    ("name", "rows", "status"),
    [
        ("Revisions", [["C1", "crane bracket", 600]], "incomplete"),
        ("Data", [["Mark", "Item", "T"], ["C1", "crane bracket", 60]], "incomplete"),
        ("Data", [["Column", "Source", "Load (kN)"], ["C1", "crane bracket", 600]], "incomplete"),
        ("C1", [["Crane bracket", 600, "kN"]], "incomplete"),
        ("C1", [["Crane bracket", 600, "kN"], ["Roof", 200, "kN"], ["Factored load", 800, "kN"]], "pass"),
        ("BOM", [["Mark", "Description", "Tonnes"], ["C1", "Crane column", 2.4]], "pass"),
        ("Data", [["Mark", "Item", "kN"], ["C1", "Axial capacity", 1093]], "pass"),
    ],
)
def test_a_load_on_a_side_sheet(tmp_path, name, rows, status):
    assert statuses(check(tmp_path, a_xlsx={"Columns": SCHEDULE, name: rows})) == [status]


@pytest.mark.parametrize(
    ("comment", "above", "status"),
    [
        ("BRICK WALL 230 THK 3.2 M HIGH = 14", "1 UNI GY -10", "incomplete"),
        ("WALL LOAD 14", "LOAD 2", "incomplete"),
        ("HOIST FIVE TONNES", "1 UNI GY -10", "incomplete"),
        ("WALL LOAD = 1000", "1 UNI GY -10", "pass"),
        ("EXTERNAL WALL 230", "1 UNI GY -10", "pass"),
        ("WALL HEIGHT = 12.5", "1 UNI GY -10", "pass"),
        ("WALL ON MEMBERS 12 14 16", "1 UNI GY -10", "pass"),
    ],
)
def test_a_comment_in_a_model(tmp_path, comment, above, status):
    """The model has 10 kN/m of dead load and 5 kN/m of live."""
    text = staad_files.model(analysed=True).replace(above, f"* {comment}\n{above}", 1)
    assert staad_files.check(tmp_path, text)["1"].status == status


def test_only_the_fixity_of_the_beam_itself_makes_it_hog(tmp_path):
    hogs = ["Ends fixed", "Fixed at A", "Built-in ends", "Deck fixed at top flange; beam continuous over B"]
    sags = ["Deck fixed at top flange", "Slab continuous over beams", "Grating fixed at 300 c/c"]
    rows = "".join(f"B{n},ISMB 300,E250,6,Yes,120,{text}\n" for n, text in enumerate(hogs + sags))
    table = f"Mark,Section,Grade,Span (m),Top flange restrained,Mz (kNm),Remarks\n{rows}"
    assert statuses(check(tmp_path, a_csv=table)) == ["incomplete"] * len(hogs) + ["pass"] * len(sags)


def test_a_place_a_person_a_finish_or_a_status_is_not_quoted(tmp_path):
    silent = ["In server room", "Discussed with Ramesh", "Powder coated RAL 7035", "Released for fabrication"]
    texts = [*silent, "Near collapse", "Discussed with Ramesh who wants it heavier"]
    rows = "".join(f"C{n},ISHB 300,E250,4,800,{text}\n" for n, text in enumerate(texts))
    results = check(tmp_path, a_csv=f"{','.join(SCHEDULE[0])},Remarks\n{rows}")
    assert [bool(member.not_used) for member in results.members] == [False] * len(silent) + [True] * 2


def test_the_thrust_of_a_stepped_column_must_be_among_its_forces():
    plain = {"section": "ISHB 450", "steel": "E250", "length": "4 m", "compression": "300 kN"}
    steps = {"step_top": "free", "lower_length": "4 m", "upper_length": "4 m", "upper_thrust": "300 kN"}
    lower = plain | steps | {"step_part": "lower", "upper_Iz": "20000 cm4"}
    upper = plain | steps | {"step_part": "upper", "lower_Iz": "90000 cm4"}
    members = [
        lower | {"lower_thrust": "300 kN"},
        upper | {"lower_thrust": "900 kN"},
        lower | {"lower_thrust": "9000 kN"},
        plain | {"KLz": "4 m", "lower_thrust": "9000 kN"},
        plain | {"compression": "0 kN", "Mz": "50 kNm", "lower_thrust": "9000 kN"},
    ]
    results = is800.check({"members": [each | {"id": f"C{n}"} for n, each in enumerate(members)]})
    assert statuses(results) == ["pass"] * 2 + ["incomplete"] * 3
    assert "give it as compression too" in results["C2"].reasons[0]
