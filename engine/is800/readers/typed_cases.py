"""What the case names of a YAML entry say about its forces not being design forces."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from is800.errors import listed
from is800.language.nodes import Map, Node, Seq, Text
from is800.model.case_names import is_plain_primary, says_unfactored
from is800.model.entry import Entry, Unused
from is800.readers.case_names import loads_apart, lone_loads
from is800.rulebook import Rulebook


def only_unfactored(cases: list[str], book: Rulebook) -> str:
    return (
        f"its cases ({listed(cases, 4)}) are named as unfactored, and {book.edition.name} checks factored "
        "forces. Give those; or, if they are factored, rename them or list them in a project file's 'cases:'."
    )


def _case_of(row: Mapping[str, Node]) -> str:
    """With no case, a label such as `at: DL` names one."""
    case, label = row.get("case"), row.get("at")
    if isinstance(case, Text):
        return case.text
    return label.text if isinstance(label, Text) and is_plain_primary(label.text) else ""


def _split_cases(rows: Sequence[Mapping[str, Node]], book: Rulebook) -> Iterator[Unused]:
    """A joint is at one place, so the shear in one row of a case acts with the tension in another."""
    forces = {name.lower(): "axial" if name in ("tension", "compression") else name for name in book.forces}
    first: dict[str, set[str]] = {}
    for row in rows:
        case, own = row.get("case"), {forces[key] for key in row if key in forces}
        if not isinstance(case, Text) or not own or "at" in row or "station" in row:
            continue
        if first.setdefault(case.text, own).isdisjoint(own):
            reason = (
                "they give different forces, and each was checked alone. Put forces that act together in "
                "one row, or give the rows different cases"
            )
            yield Unused(f"the sum of the rows of case {case.text}", case.place, reason, blocks=True)


def question_typed_forces(entry: Entry, book: Rulebook) -> None:
    """The entry cannot pass until its cases have types, or a project file says what they are."""
    given = {key.lower(): node for key, node in entry.data.entries.items()}
    forces = given.get("forces")
    has_own = "loads" not in given and any(name.lower() in given for name in book.forces)
    if not (isinstance(forces, Seq) or has_own) or "load_types" in given:
        return
    rows = [row.entries for row in forces.items if isinstance(row, Map)] if isinstance(forces, Seq) else []
    rows = [{key.lower(): node for key, node in row.items()} for row in rows]
    cases = list(dict.fromkeys(map(_case_of, rows)))
    if "joint" in given:
        entry.not_used += tuple(_split_cases(rows, book))
    is_undeclared = book.design_forces == "factored" and "forces_are" not in given
    entry.lone_loads = lone_loads(cases, book, factored=is_undeclared)
    if len(cases) > 1 and (apart := loads_apart(cases, factored=is_undeclared)):
        entry.lacks["load_types"] = (
            f"its cases ({listed(apart, 4)}) read as single loads, and nothing adds them up. Give "
            "'load_types:'; or, if they are combinations, name them so, as in 'DL+LL'."
        )
    elif is_undeclared and cases and all(map(says_unfactored, cases)):
        entry.lacks["load_types"] = only_unfactored(cases, book)
