"""Readers and audits take the standard's figures from the edition in use."""

from dataclasses import replace

import pytest

import is800
from is800.model.load_factors import type_in_table
from is800.model.words.legs import has_narrow_legs
from is800.readers.tables.own_sizes import _greatest_end_factor
from is800.review.model_audit_factors import factor_table
from is800.rulebook import load_rulebook

HEAD = "Mark,Section,Steel,Span (m),DL (kN/m),LL (kN/m),Factored UDL (kN/m)"


def changed(table, old, **values):
    """IS 800:2007 with other values in those rows of a table that hold `old`."""
    book = load_rulebook()
    rows = [
        replace(row, values=row.values | {k: v for k, v in values.items() if row.values[k] == old})
        for row in book.tables[table].rows
    ]
    return replace(book, tables=book.tables | {table: replace(book.tables[table], rows=tuple(rows))})


def is_taken_as_the_total(tmp_path, total, **options):
    (tmp_path / "beams.csv").write_text(f"{HEAD}\nB1,ISMB 300,E250,4,6,4,{total}\n")
    results = is800.check(tmp_path / "beams.csv", keep_going=True, **options)
    return results["B1"].status == "pass"


@pytest.mark.parametrize("edition", ["is800-2007", "is800-1984"])
def test_a_factored_total_repeats_its_parts(tmp_path, edition):
    taken = [is_taken_as_the_total(tmp_path, total, edition=edition) for total in (10, 14.6, 15, 16)]
    assert taken == [False, True, True, False]


def test_a_factored_total_follows_the_editions_factor(tmp_path, monkeypatch):
    book = changed("load_combinations", 1.5, dead=1.6, leading=1.6)
    monkeypatch.setattr("is800.api.load_tested", lambda *_, **__: book)
    assert [is_taken_as_the_total(tmp_path, total) for total in (15, 16)] == [False, True]


def test_a_load_takes_the_column_that_the_edition_names():
    kinds = ("wind_one_way", "superimposed", "crane_position", "live")
    assert [type_in_table(load_rulebook(), kind) for kind in kinds] == ["wind", "dead", "crane", "live"]
    assert type_in_table(changed("load_events", "wind", factor="erection"), "wind_one_way") == "erection"


def test_a_crane_load_takes_the_editions_column_in_the_extra_combinations():
    def takes(book):
        terms = [("dead", 1.2), ("earthquake", 2.5)]
        return [size for size in (0.5, 1.2) if factor_table(book).is_extra([*terms, ("crane", size)])]

    assert takes(load_rulebook()) == [0.5]
    assert takes(changed("earthquake_load_columns", "live", factor="dead")) == [1.2]


@pytest.mark.parametrize("edition", ["is800-2007", "is800-1984"])
def test_a_free_end_doubles_a_length(edition):
    assert _greatest_end_factor(load_rulebook(edition)) == 2


def test_narrow_legs_however_the_angle_is_typed():
    narrow = ["ISA 100x100x8", "ISA 75 x 50 x 6", "L90×90×8", "ISA 65*65*6", "2 x ISA 75 75 6"]
    assert all(map(has_narrow_legs, narrow))
    assert not any(map(has_narrow_legs, ["ISA 125x75x8", "2 x 150x150x12", "ISA 75x110x8", "ISA"]))
