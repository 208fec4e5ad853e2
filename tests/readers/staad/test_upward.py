"""A weight whose minus sign was forgotten is named beside the verdict."""

import pytest

import is800

BEAM = """STAAD PLANE
UNIT METER KN
JOINT COORDINATES
1 0 0 0; 2 6 0 0
MEMBER INCIDENCES
1 1 2
MEMBER PROPERTY INDIAN
1 TABLE ST ISMB300
CONSTANTS
E 2E8 ALL
POISSON 0.3 ALL
DENSITY 77 ALL
SUPPORTS
1 PINNED
2 FIXED BUT FX MZ
LOAD 1 DL
SELFWEIGHT Y {own}
MEMBER LOAD
1 UNI GY -10
LOAD 2 {title}
MEMBER LOAD
{lines}
LOAD COMB 11
1 1.5 2 1.5
PERFORM ANALYSIS
PARAMETER 1
CODE IS800 LSD
FYLD 250000 ALL
LAT 1 ALL
CHECK CODE ALL
FINISH
"""


@pytest.mark.parametrize(
    ("own", "title", "lines", "said"),
    [
        (-1, "LL", "1 UNI GY 6", ["the member is loaded upwards"]),
        (1, "LL", "1 UNI GY -6", ["the self weight acts upwards"]),
        (-1, "LL", "1 UNI GY -6", []),
        (-1, "LL", "1 UNI GY -6\n1 UNI GY 6 2 3", []),
        (-1, "WIND", "1 UNI GY 6", []),
    ],
)
def test_a_weight_that_is_typed_upwards(tmp_path, own, title, lines, said):
    (path := tmp_path / "beam.std").write_text(BEAM.format(own=own, title=title, lines=lines), "utf-8")
    result = is800.check(path)["1"]
    notes = [each.reason.partition(".")[0] for each in result.not_used if "upwards" in each.reason]
    assert (result.status, notes) == ("pass", said)
