"""What the API returns: its names, and how it shows itself."""

import ast
import dataclasses
import html
import inspect
import re
import sys

import pytest

import is800

NAME = "<img src=x>"
BEAM = {"id": NAME, "section": "ISMB 300", "steel": "E250", "length": "4 m", "forces": [{"Mz": "120 kNm"}]}
# These are named for annotations, and what they hold may change.
INNER = {"AnalysedFrame", "Case", "Entry", "Evidence", "Member", "Rule", "Rulebook", "Section", "Table"}
INNER |= {"TableRow", "Unit"}


@pytest.fixture(scope="module")
def design():
    return is800.load({"members": [BEAM, BEAM | {"id": "B2", "chi_LT": 1, "KLz": "3 m"}]})


def returned(thing):
    """The annotations of what a function gives, or of all that a class gives."""
    if inspect.isfunction(thing):
        return [thing.__annotations__.get("return", "")]
    public = [getattr(each, "fget", each) for name, each in vars(thing).items() if name[0] != "_"]
    fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
    methods = [text for each in public if inspect.isfunction(each) for text in returned(each)]
    return [*methods, *(each.type for each in fields if each.name[0] != "_")]


def test_every_type_that_is_returned_is_exported():
    things = [getattr(is800, name) for name in set(is800.__all__) - INNER]
    missing = set()
    for thing in (each for each in things if inspect.isclass(each) or inspect.isfunction(each)):
        for text in filter(None, returned(thing)):
            for name in (node.id for node in ast.walk(ast.parse(text)) if isinstance(node, ast.Name)):
                # One that the module lacks is imported there for annotations alone.
                found = {**vars(sys.modules["builtins"]), **vars(sys.modules[thing.__module__])}.get(
                    name, ...
                )
                if found is ... or (inspect.isclass(found) and found.__module__.startswith("is800")):
                    missing |= {name} - set(is800.__all__)
    assert missing == set()


def test_everything_shows_briefly_and_text_stays_text(design):
    results, why, selection = design.check(), design.why(NAME), design.select(series=["ISMB"])
    result = results[NAME]
    trace = result.trace()
    curve = is800.evaluate("Mdz", section="ISMB 300", steel="E250", length=([2, 4], "m"))
    painted = [results, result, result.governing, trace, trace.step("Mdz"), why, why.remedies[0], selection]
    painted += [curve, curve.at(0), design.sheet(NAME)]
    plain = [design, results.book, result.member, result.governing.rule, selection[NAME], *why.accounts]
    for thing in (*painted, *plain, *why.flips, *why.curves):
        assert len(repr(thing)) < 330
    for thing in painted:
        page = thing._repr_html_()
        assert NAME not in page and "<script" not in page and len(page) < 600_000
    sheet = html.unescape(re.search(r'srcdoc="([^"]*)"', result._repr_html_())[1])
    assert html.escape(NAME) in sheet and NAME not in sheet and "8.2.2" in sheet


def test_a_pass_shows_its_overrides_and_unused_input(design):
    results = design.check()
    assert results["B2"].status == "pass"
    for thing in (results, results["B2"], design.why("B2")):
        assert "override" in repr(thing) and "unused input" in repr(thing)
        assert "chi_LT is given as 1" in thing._repr_html_() and "KLz" in thing._repr_html_()


def test_a_member_with_no_forces_shows_its_strengths():
    page = is800.check([{"id": "B1", "section": "ISMB 300", "steel": "E250", "length": "4 m"}])[
        "B1"
    ]._repr_html_()
    assert "Axial compression" in page.partition("<iframe")[0] and "INCOMPLETE" in page


def test_a_big_model_shows_its_worst_rows():
    beams = [BEAM | {"id": f"B{n}", "forces": [{"Mz": f"{n} kNm"}]} for n in range(1, 101)]
    page = is800.check({"members": beams})._repr_html_()
    assert re.findall(r">(B\d+)</td>", page) == [f"B{n}" for n in range(100, 80, -1)]


def test_results_are_a_collection_that_is_always_true(design):
    results = design.check()
    assert len(results) == 2 and [each.id for each in results] == [NAME, "B2"]
    assert "B2" in results and results["B2"] in results and "B3" not in results
    with pytest.raises(KeyError, match=r"B2\. To take one by its position"):
        results[0]
    results.members.reverse()
    assert results["B2"] is results.members[0]
    results.members.clear()
    assert results and "B2" not in results
    with pytest.raises(KeyError):
        results["B2"]


def test_errors_name_python_arguments():
    with pytest.raises(is800.InputError, match=r"^max_depth: "):
        is800.select({"members": [BEAM]}, max_depth="deep")
    with pytest.raises(is800.InputError, match=r"^changes: "):
        is800.check({"members": [BEAM]}, changes={"LLT": "long"})


def test_rules_and_sections_are_listed():
    assert "chi_LT" in [rule.name for rule in is800.list_rules(clause="8.2.2")]
    assert {rule.clause[:3] for rule in is800.list_rules(clause="8.2")} == {"8.2"}
    assert is800.find_section("ISMB 300") in is800.list_sections(series="ISMB")
    with pytest.raises(is800.InputError, match="ISMB"):
        is800.find_section("ISMB 301")
