"""Headings that have one meaning in a schedule, because of the columns beside them."""

from __future__ import annotations

import re
from dataclasses import replace

from is800.model.words.borrowed import Borrowed
from is800.model.words.data import parted, words_file
from is800.model.words.keys import vocabulary
from is800.model.words.units import kind_of_unit
from is800.readers.cells import squeezed
from is800.readers.headings import AXIAL, IGNORED, Heading
from is800.readers.tables.figures import is_nil
from is800.readers.tables.layout import Layouts, Table

_KINDS = r"(?:beam)?(?:type|condition)|typeofbeam|restraint"
_HELD_OR_NOT = r"(?i)laterally (?:un)?(?:supported|restrained)"
_RESTRAINT = "restraint(?:condition|type)?"
_RIVALS = frozenset(("lateral_support", "LLT", "restraint_spacing"))
# Headings that may mean the flange, each with the answers that say it is held and that it is not.
_ANSWERS = {
    r"topflange(?:laterally)?(?:restrained|supported)": ("yes|y", "no|n"),
    r"slabrestraint|(?:laterally)?restrainedbyslab": ("yes|y", "no|n"),
    r"(?:whether|is)(?:the)?(?:beam)?laterally(?:restrained|supported)": ("yes|y", "no|n"),
    _RESTRAINT: ("full|continuous|fullyrestrained|restrained", "none|unrestrained"),
}
_ON_A_ROOF = r"(?:max|design|(factored))?(gravity|(?:wind)?uplift)(?:bm|moment|bendingmoment|mz)"
# Gravity and wind bend these about different axes, or do not make them sag and hog.
_NOT_A_ROOF = r"(?i)\b(?:girt|runner|rail|wall|col(?:umn)?|stanchion|post|cantilever)s?\b"
_OF_THE_TOP = ("lateral_support=continuous", "restraint_spacing")


def read_implied(table: Table, layouts: Layouts) -> None:
    """See `implied` in clauses/words/labels.yaml."""
    known = vocabulary(layouts.book)
    _read_gravity_and_uplift(table)
    for index, heading in enumerate(table.headings):
        if heading.name == "camber" and not table.sheet.rest:
            table.rewrite(index, {line: "" for line, text in table.column(index).items() if is_nil(text)})
        if _says_how_held(table, index, layouts):
            table.headings[index] = replace(heading, name="lateral_support", is_mapped=True)
            table.borrowed.append(Borrowed(heading.stem, "lateral_support", table.faults.at(table.line)))
            continue
        if (word := known.find("entry", "top flange")) and (held := _held_by_line(table, index, layouts)):
            # It is the top flange that a floor holds, so a cantilever or a hogging moment puts it in doubt.
            without, place = word.meanings[0].without, table.faults.at(table.line)
            table.rewrite(index, held)
            table.headings[index] = replace(heading, name="lateral_support", is_mapped=True)
            table.borrowed.append(Borrowed(heading.stem, "lateral_support", place, "", without, word.ask))
            continue
        if heading.is_mapped or heading.name not in ("", "truss_spacing", "spacing"):
            continue
        for rule in words_file("labels")["implied"]:
            found = re.fullmatch(
                rf"(max|maximum|design|factored|)(?:{rule['heading']})", squeezed(heading.stem)
            )
            if not found or kind_of_unit(heading.unit) != rule["given"]:
                continue
            if "cells" in rule and not has_only(table, index, rule["cells"]):
                continue
            others = [each for each in table.headings if each is not heading and each.case == heading.case]
            meant = {name for h in others for name in (h.name, *known.could_mean("entry", h.stem))}
            # Beside a moment, an unbraced length is not the span.
            if "Mz" in rule["beside"] and not any("length" in _alone(h, layouts) for h in others):
                meant.discard("length")
            said = " ".join([*(each.text for each in others), *table.texts()])
            is_met = meant >= set(parted(rule["beside"])) and meant.isdisjoint(parted(rule.get("unless", "")))
            if is_met and any(
                re.search(rule.get("said", ""), said + more, re.I) for more in ("", _kinds(table))
            ):
                name, level = rule["is"], "factored" * (found[1] == "factored")
                table.headings[index] = replace(heading, name=name, is_mapped=True)
                how = "a section that is not checked" if name == IGNORED else name
                table.borrowed.append(Borrowed(heading.stem, how, table.faults.at(table.line), level))
                break


def has_only(table: Table, index: int, pattern: str) -> bool:
    cells = table.column(index).values()
    return not table.sheet.rest and all(is_nil(text) or re.fullmatch(pattern, text, re.I) for text in cells)


def _alone(heading: Heading, layouts: Layouts) -> set[str]:
    """What it may mean, unless that may be LLT."""
    meant = {heading.name, *vocabulary(layouts.book).could_mean("entry", heading.stem)}
    return set() if "LLT" in meant else meant


def is_of_columns(table: Table) -> bool:
    said = " ".join([*(each.text for each in table.headings), *table.texts()]) + _kinds(table)
    # A load from a beam or a truss does not make the member one.
    said = re.sub(
        r"(?i)\bfrom \w+|\w+ (?:load|reaction)", lambda own: own[0] * ("col" in own[0].lower()), said
    )
    return bool(re.search(words_file("labels")["of columns"], said, re.I))


def _kinds(table: Table) -> str:
    """What a column such as Member type calls the members, if it calls them all the same."""
    typed = (n for n, h in enumerate(table.headings) if squeezed(h.text) in ("type", "membertype"))
    kinds = {text.lower() for n in typed for text in table.column(n).values()}
    return f" {kinds.pop()}" if len(kinds) == 1 and not table.sheet.rest else ""


def _read_gravity_and_uplift(table: Table) -> None:
    """Two moments of which one sags and the other hogs. What holds the top flange is no help under uplift."""
    found = {
        n: match
        for n, each in enumerate(table.headings)
        if not (each.name or each.case) and (match := re.fullmatch(_ON_A_ROOF, squeezed(each.stem)))
    }
    if sorted(match[2] == "gravity" for match in found.values()) != [False, True]:
        return
    said = " ".join([*table.texts(), *(each.text for each in table.headings)])
    if re.search(_NOT_A_ROOF, said) or any(table.find(n) is not None for n in ("Mz", "station", "load_type")):
        return
    lifted = next(table.column(n) for n, match in found.items() if match[2] != "gravity")
    is_told = any(
        table.column(n).keys() >= {line for line, text in lifted.items() if re.search("[1-9]", text)}
        for n, each in enumerate(table.headings)
        if each.name == "bottom_flange_support"
        or re.fullmatch(words_file("labels")["bottom flange"], squeezed(each.stem))
    )
    ask = "compresses the bottom flange. Say what holds that, in a column bottom_flange_support"
    for index, match in found.items():
        heading, bound = table.headings[index], "sagging" if match[2] == "gravity" else "hogging"
        table.headings[index] = replace(heading, name="Mz", is_mapped=True, bound=bound)
        without = () if is_told or bound == "sagging" else _OF_THE_TOP
        place, meant = table.faults.at(table.line), f"Mz ({bound}), checked as it stands"
        table.borrowed.append(Borrowed(heading.stem, meant, place, match[1] or "", without, ask))


def _says_how_held(table: Table, index: int, layouts: Layouts) -> bool:
    """A column such as Type, whose every cell is Laterally supported or the like, and that has no rival."""
    heading = table.headings[index]
    if heading.name or table.sheet.rest or not re.fullmatch(_KINDS, squeezed(heading.text)):
        return False
    cells = table.column(index).values()
    is_said = bool(cells) and all(re.fullmatch(_HELD_OR_NOT, text) for text in cells)
    return is_said and is_alone(table, index, layouts)


def _held_by_line(table: Table, index: int, layouts: Layouts) -> dict[int, str]:
    """The support of each beam, if every cell of the column gives a plain answer."""
    heading = table.headings[index]
    answers = next(
        (own for like, own in _ANSWERS.items() if re.fullmatch(like, squeezed(heading.text))), None
    )
    if not answers or heading.name or table.sheet.rest or not is_alone(table, index, layouts):
        return {}
    # Beside a thrust, a bare Restraint may be that of a strut's ends.
    has_thrust = any(each.name in (AXIAL, "compression") for each in table.headings)
    assigned = (key for each in layouts.project.assignments for key in each.values.entries)
    is_assigned = not _RIVALS.isdisjoint(map(layouts.book.name_for, assigned))
    cells = {line: squeezed(text) for line, text in table.column(index).items()}
    # Restrained may be said of a beam's ends, but no beam has ends that are Unrestrained.
    is_of_ends = "restrained" in cells.values() or bool(re.match("restraint.", squeezed(heading.text)))
    is_of_ends &= "unrestrained" not in cells.values()
    if is_assigned or is_of_ends or (has_thrust and re.fullmatch(_RESTRAINT, squeezed(heading.text))):
        return {}
    if not all(re.fullmatch("|".join(answers), text) for text in cells.values()):
        return {}
    return {line: "continuous" if re.fullmatch(answers[0], text) else "none" for line, text in cells.items()}


def is_alone(table: Table, index: int, layouts: Layouts) -> bool:
    """Whether no other column, and no default, says how the beams are held sideways."""
    heading, known, named = table.headings[index], vocabulary(layouts.book), layouts.book.name_for
    stems = [
        *(each.stem for each in table.headings if each is not heading),
        *layouts.project.defaults.entries,
    ]
    meant = {name for stem in stems for name in (named(stem), *known.could_mean("entry", stem))}
    return meant.isdisjoint(_RIVALS)
