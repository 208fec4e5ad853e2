"""The sense of an axial force whose heading states no convention: from its cell, its row or a note."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from is800.model.words.borrowed import Borrowed
from is800.model.words.keys import vocabulary
from is800.model.words.units import kind_of_unit
from is800.readers.cells import squeezed
from is800.readers.headings import AXIAL, EITHER, IGNORED, Heading, positive_sense, without_dashes
from is800.readers.tables.figures import is_nil, looks_numeric
from is800.readers.tables.grid import Floats, Ints, row_text
from is800.readers.tables.layout import Layouts, Table

_C, _T = r"c|comp(?:r|ression|ressive)?", r"t|tens?(?:ion|ile)?"
_SENSE = rf"(?:{_C}|{_T})\.?"
_NATURE = re.compile(
    rf"\(?(?:({_C}|strut)|({_T}|tie)|{_SENSE} ?(?:/|&|and) ?{_SENSE}|both|reversible)\.?\)?", re.I
)
# A bare T after a figure could be tonnes.
_MARKED = re.compile(
    rf"(?P<figure>[-+]?[0-9.,]+(?: ?kN)?) ?(?P<mark>\({_SENSE}\)|(?!t\.?$){_SENSE})"
    r"|(?:±|\+/?-) ?(?P<both>[0-9].*)",
    re.IGNORECASE,
)
_HALF = rf"([1-9][0-9]{{0,6}}(?:\.[0-9]{{1,2}})?) ?(\({_SENSE}\)|{_SENSE})"
_PAIR = re.compile(rf"{_HALF} ?[/,;&]? ?{_HALF}", re.IGNORECASE)
_NATURE_HEADING = re.compile(
    r"(?:nature|sense|type)(?:of(?:force|load|stress))?(?:ct|tc)?|force(?:nature|type)"
    rf"|(?:{_C}|strut)(?:or)?(?:{_T}|tie)|(?:{_T}|tie)(?:or)?(?:{_C}|strut)"
)
_SIGN = r"\(?(?:positive|negative|[+-] ?ve)\)?"
_WORD = r"(?:compression|compressive|tension|tensile)"
_LINK = r"(?: ?(?:[=:]|is|are|in|for|indicates?|denotes?|means?|signs?|values?|forces?)(?![a-z]))* ?"
_CLAUSE = re.compile(rf"({_WORD}){_LINK}({_SIGN})|({_SIGN}){_LINK}({_WORD})", re.IGNORECASE)
_FILLER = re.compile(
    r"(?:[\W0-9]|notes?|sign|convention|axial|forces?|and|for|the|members?|schedule|roof|in|of"
    r"|truss(?: [a-z]{1,2}(?=-?[0-9]))?|design|factored|summary|table|bracing|tower|typical)*",
    re.IGNORECASE,
)
_SIGNS = re.compile(r"comp|tens", re.IGNORECASE)
_LONGEST_NOTE = 200
_IN_LINE = re.compile(r"\b(?:col(?:umn)?|stanchion|post|strut|tie|brace|bracing|truss|chord)s?\b", re.I)
_ACROSS = re.compile(r"\b(?:span|beam|girder|purlin|joist|lintel|bracket)s?\b", re.IGNORECASE)
# A force on one of these acts across it.
_PUSHED_SIDEWAYS = r"(?i)\b(?:wind|gable|sign|fence|(?:hand|guard)? ?rail(?:ing)?) (?:post|col)"
_SIDEWAYS = r"(?i)\b(?:tower|trestle|mast|brac|legs?\b|gallery|bridge|wind girder|[VXH]B\W?[0-9]|BR\W?[0-9])"
_IN_HEADING = rf"(?i)[(\[]({_SENSE})[)\]]|[ _](comp(?:ression)?|tens(?:ion)?)\.?(?= ?(?:[(\[]|$))"

Shares = tuple[float, float]
_BOTH: Shares = 1.0, 1.0


def _sense(text: str) -> Shares | None:
    found = _NATURE.fullmatch(text)
    return (float(not found[2]), float(not found[1])) if found else None


def sense_unread(table: Table, heading: str, text: str) -> str:
    """The sense that a cell under Nature gives, if the table has a column for the other sense alone."""
    is_nature = squeezed(heading) != "type" and _NATURE_HEADING.fullmatch(squeezed(heading))
    has = {name: table.find(name) is not None for name in ("compression", "tension")}
    if not is_nature or sum(has.values()) != 1 or not (shares := _sense(text)):
        return ""
    return next((name for name, share in zip(has, shares, strict=True) if share and not has[name]), "")


def _marked(text: str) -> tuple[str, Shares] | None:
    """The figure in a cell, and the sense that it is marked with."""
    if found := _MARKED.fullmatch(text):
        return found["figure"] or found["both"], _sense(found["mark"] or "") or _BOTH
    if pair := _PAIR.fullmatch(text):
        own = {_sense(pair[2]): pair[1], _sense(pair[4]): pair[3]}
        if (pushed := own.get((1, 0))) and (pulled := own.get((0, 1))):
            return pushed, (1.0, float(pulled) / float(pushed))
    return None


def _stands_upright(headings: list[str]) -> bool:
    """A height with a top and a bottom, under loads that can only be weights."""
    starts = {re.split(r"\W", text.strip().lower())[0] for text in headings}
    return starts >= {"height", "top", "bottom"} and bool(starts & {"dl", "dead"})


def is_in_line(table: Table) -> bool:
    """Whether the members are columns, bracing or those of a truss, on which a plain force is axial."""
    headings, texts = [each.text for each in table.headings], table.texts()
    if any(map(_ACROSS.search, headings)):
        return False
    cells = (
        text for n, each in enumerate(table.headings) if not each.name for text in table.column(n).values()
    )
    is_marked = any((found := _marked(text)) and found[1] != _BOTH for text in cells)
    # A truss has a span too.
    is_named = any(map(_IN_LINE.search, (*headings, *texts))) and not any(
        _ACROSS.search(text) or re.search(_PUSHED_SIDEWAYS, text)
        for text in texts
        if "truss" not in text.lower()
    )
    return is_named or _stands_upright(headings) or is_marked or any(map(conventions_in, texts))


def read_sensed_headings(table: Table, layouts: Layouts) -> None:
    """`N_Ed [kN] (comp)` or `Pu (T) (kN)`. The unit must stand apart, since a lone T could be tonnes."""
    known = vocabulary(layouts.book)
    for index, heading in enumerate(table.headings):
        text = without_dashes(heading.text)
        found = None if heading.name or heading.positive else re.search(_IN_HEADING, text)
        if not found or known.find("entry", heading.stem):
            continue
        rest = layouts.heading(" ".join(text.replace(found[0], " ", 1).split()))
        is_axial = rest.name == AXIAL or (not rest.name and AXIAL in known.could_mean("entry", rest.stem))
        if is_axial and kind_of_unit(rest.unit) == "force":
            name = "compression" if (found[1] or found[2])[0] in "cC" else "tension"
            word = known.find("entry", rest.stem)
            table.headings[index] = replace(rest, text=heading.text, name=name, is_mapped=True)
            place = table.faults.at(table.line)
            table.borrowed.append(Borrowed(heading.text, name, place, word.level if word else ""))


def sign_cases(table: Table) -> None:
    """Where cases stand side by side and every axial force is marked C or T, the marks become signs."""
    columns = {
        n: {line: _marked(text) for line, text in table.column(n).items() if not _is_zero(text)}
        for n, heading in enumerate(table.headings)
        if heading.case and not heading.positive and any(map(_marked, table.column(n).values()))
    }
    for index, cells in columns.items():
        heading = table.headings[index]
        either = {line: own[0] for line, own in cells.items() if own and own[1] == _BOTH}
        if not table.load_types and heading.name == AXIAL and len(either) == len(cells):
            table.rewrite(index, either)
            table.senses |= dict.fromkeys(either, _BOTH)
            continue
        senses: list[Shares] = [(1, 0), (0, 1)]
        senses += [_BOTH] * (table.load_types.get(heading.case) in ("wind", "earthquake"))
        marked = {
            line: own for line, own in cells.items() if own and own[1] in senses and own[0][0] not in "+-"
        }
        if heading.name in ("", AXIAL) and len(marked) == len(cells):
            table.rewrite(index, {line: "-" * (not own[1][0]) + own[0] for line, own in marked.items()})
            table.headings[index] = replace(heading, positive="compression")


def _is_zero(text: str) -> bool:
    return is_nil(text) or bool(re.fullmatch(r"-?0+(?:\.0*)?", text))


def read_marks(table: Table, layouts: Layouts) -> None:
    """`25 (C)`, `±120`, or a column headed Nature. The marks are taken out of the cells."""
    known = vocabulary(layouts.book)
    axial = [
        n
        for n, h in enumerate(table.headings)
        if h.name == AXIAL or (not h.name and AXIAL in known.could_mean("entry", h.stem))
    ]
    if len(axial) != 1 or table.sheet.rest or table.headings[index := axial[0]].positive:
        return
    heading, senses = table.headings[index], dict[int, Shares]()
    for number, other in enumerate(table.headings) if not layouts.project.positive else ():
        if not other.name and _NATURE_HEADING.fullmatch(squeezed(other.text)):
            own = {line: _sense(text) for line, text in table.column(number).items() if not is_nil(text)}
            if own and None not in own.values():
                senses = {line: sense or _BOTH for line, sense in own.items()}
                table.headings[number] = replace(other, name=IGNORED, is_mapped=True)
                place = table.faults.at(table.line)
                table.borrowed.append(Borrowed(other.text, f"the sense of '{heading.stem}'", place))
                break
    texts = table.column(index)
    marked = {line: found for line, text in texts.items() if (found := _marked(text))}
    if layouts.project.positive and any(looks_numeric(text) for text in texts.values()):
        return
    for line, cells in table.sheet.head[table.body :] if marked else ():
        if (found := marked.get(line)) and isinstance(cells, list):
            cells[index], sense = found
            # A mark that its row contradicts settles nothing.
            senses[line] = sense if senses.get(line, sense) == sense else (1.0, max(sense[1], 1.0))
    if senses:
        _question_signs(table, index, senses)
        table.senses = senses
        table.headings[index] = replace(heading, positive=EITHER)


def _question_signs(table: Table, index: int, senses: dict[int, Shares]) -> None:
    """A negative tension is a compression, unless the whole column takes compression as positive."""
    figures = {line: text for line, text in table.column(index).items() if not _is_zero(text)}
    signs = {(senses.get(line), text[0] in "-−–") for line, text in figures.items()}
    if ((0, 1), True) not in signs:
        return
    is_mixed = not signs.isdisjoint({((0, 1), False), ((1, 0), True)}) or _noted(table) == "tension"
    for line, cells in table.sheet.head[table.body :]:
        if senses.get(line) == (0, 1) and figures.get(line, "0")[0] in "-−–":
            # Tie names the member, whose force may have reversed.
            is_tie = ((1, 0), False) not in signs and "tie" in (squeezed(str(cell)) for cell in cells)
            if is_mixed or is_tie:
                cause = f"{figures[line]} is marked as a tension, but its sign could mean a compression"
                table.faults.add(line, cause, "Leave out the sign, and mark the force C or T.")


def _settle_dash(table: Table, layouts: Layouts) -> None:
    """Over negative figures, the dash of `Axial load - compression` may be their sign after all."""
    axial = [n for n, h in enumerate(table.headings) if h.name in (AXIAL, "compression", "tension")]
    if len(axial) != 1:
        return
    heading = table.headings[axial[0]]
    if heading.name == AXIAL or without_dashes(heading.text) == heading.text:
        return
    figures = [text for text in table.column(axial[0]).values() if looks_numeric(text) and not _is_zero(text)]
    signs = {text[0] in "-−–" for text in figures}
    if True not in signs:
        return
    # With both signs, a minus could as well mark the other sense.
    is_either = False in signs and not (table.sheet.rest or _needs_signs(table, layouts))
    positive = EITHER if is_either else "tension" if heading.name == "compression" else "compression"
    table.headings[axial[0]] = replace(heading, name=AXIAL, positive=positive)
    if not is_either:
        meant = f"an axial force with {heading.name} negative"
        table.borrowed.append(Borrowed(heading.text, meant, table.faults.at(table.line)))


def _needs_signs(table: Table, layouts: Layouts) -> bool:
    """Whether rows are added up or joined along a member, so that none can be taken in both senses."""
    project = layouts.project
    is_summed = bool(project.load_types or project.combinations or table.load_types)
    return is_summed or any(table.find(name) is not None for name in ("load_type", "station"))


def settle_sense(table: Table, layouts: Layouts) -> None:
    """Figures with no sign are checked both ways. With signs and no convention, the user is asked."""
    _settle_unsigned(table, layouts)
    _settle_dash(table, layouts)


def _settle_unsigned(table: Table, layouts: Layouts) -> None:
    axial = [n for n, h in enumerate(table.headings) if h.name == AXIAL and h.positive in ("", EITHER)]
    if not axial or (layouts.project.positive and not table.senses):
        return
    positive = "" if table.senses else _noted(table)
    if positive:
        meant = f"an axial force with {positive} positive, as the sheet says"
        table.borrowed += [
            Borrowed(table.headings[n].stem, meant, table.faults.at(table.line)) for n in axial
        ]
    elif all(_may_be_either(table, index, layouts) for index in axial):
        positive = EITHER
    elif not table.sheet.rest and all(_is_zero(text) for n in axial for text in table.column(n).values()):
        positive = "compression"
    elif table.load_types and _are_weights_on_columns(table, axial):
        positive = "compression"
        stem, place = table.headings[axial[0]].stem, table.faults.at(table.line)
        table.borrowed.append(Borrowed(stem, "a compression, as the dead load on a column is", place))
    for index in axial:
        table.headings[index] = replace(table.headings[index], positive=positive)


def _are_weights_on_columns(table: Table, axial: list[int]) -> bool:
    texts = " ".join([*(each.text for each in table.headings), *table.texts()])
    cells = (text for index in axial for text in table.column(index).values())
    is_column = re.search(r"(?i)\b(?:col(?:umn)?|stanchion|post)s?\b", texts)
    is_other = re.search(r"(?i)\b(?:ties?|hang\w+|brac\w+|truss\w*|chords?|uplift|tension)\b", texts)
    is_upright = bool(is_column) or _stands_upright([each.text for each in table.headings])
    return is_upright and not is_other and all(text[0].isdigit() or is_nil(text) for text in cells)


def settle_uplift(table: Table) -> None:
    """Wind that opposes the dead load in every strut and tie of a truss lifts it, and does not reverse."""
    if not table.load_types or _takes_wind_sideways(table):
        return
    signs: dict[str, dict[int, bool]] = {}
    for index, heading in enumerate(table.headings):
        if heading.name != AXIAL and heading.case:
            return
        if heading.case:
            cells = table.column(index).items()
            is_pushed = heading.positive == "compression"
            signs[heading.case] = {
                n: text[0].isdigit() == is_pushed for n, text in cells if not _is_zero(text)
            }
    dead = next((own for case, own in signs.items() if table.load_types[case] == "dead"), {})
    for case, own in signs.items() if len(set(dead.values())) == 2 else ():
        if table.load_types[case] == "wind" and all(dead.get(n) == (not sign) for n, sign in own.items()):
            table.load_types[case] = "wind_one_way"


def _takes_wind_sideways(table: Table) -> bool:
    """On a tower or in bracing the wind blows both ways, whatever signs it is listed with."""
    marks = table.column(table.find("id") or 0).values()
    said = " ".join([*table.texts(), *(each.text for each in table.headings), *marks])
    return bool(re.search(_SIDEWAYS, said))


def conventions_in(text: str) -> set[str]:
    """The senses that a line calls positive, if it says nothing else."""
    if len(text) > _LONGEST_NOTE or not _CLAUSE.search(text) or not _FILLER.fullmatch(_CLAUSE.sub("", text)):
        return set()
    return {positive_sense(f"{a or d} {(b or c).strip('()')}") for a, b, c, d in _CLAUSE.findall(text)}


def _noted(table: Table) -> str:
    """The convention, if a line of the sheet states it and no line differs."""
    rows = () if table.sheet.rest else (*table.titles, *table.sheet.head[table.body :])
    texts = [text for _, cells in rows if _SIGNS.search(text := row_text(cells, " "))]
    stated = {sense for text in texts for sense in conventions_in(text)}
    others = {positive_sense(text) for text in texts if not conventions_in(text)}
    return next(iter(stated)) if len(stated) == 1 and others <= {"", *stated} else ""


def _may_be_either(table: Table, index: int, layouts: Layouts) -> bool:
    figures = {
        n: t for n, t in table.column(index).items() if looks_numeric(t) and table.senses.get(n) is None
    }
    is_reversed = any(map(all, table.senses.values())) or bool(figures)
    if table.sheet.rest or (is_reversed and _needs_signs(table, layouts)):
        return False
    if any(text.startswith(("-", "−", "–")) for text in figures.values()):
        return False
    return bool(table.senses) or _is_surely_axial(table, table.headings[index])


def _is_surely_axial(table: Table, heading: Heading) -> bool:
    """In a schedule of beams P could be a point load, and Fx could be along a global axis."""
    if heading.is_mapped or "axial" in heading.stem.lower():
        return True
    texts = [*(each.text for each in table.headings), *(row_text(cells) for _, cells in table.titles)]
    if "fx" in squeezed(heading.stem) or any(map(_ACROSS.search, texts[: len(table.headings)])):
        return False
    is_strut = any(table.find(name) is not None for name in ("KLz", "KLy", "My"))
    is_strut |= any(
        h.name == "length" and re.search(r"\b(?:height|ht)\b", h.text, re.I) for h in table.headings
    )
    is_strut |= any(squeezed(h.stem) in ("fcd", "klr") for h in table.headings)
    # Beside the moments of named load cases, it is one of the forces of an analysis.
    is_strut |= all(table.find(name) is not None for name in ("case", "Mz", "Vy"))
    return is_strut or (any(map(_IN_LINE.search, texts)) and not any(map(_ACROSS.search, texts)))


def in_each_sense(table: Table, column: Floats, lines: Floats | Ints) -> dict[str, Floats]:
    """A force whose sense is not known is in both, and its row is then divided."""
    shares = np.array([table.senses.get(line, _BOTH) for line in lines.tolist()])
    sizes = np.where(np.isinf(column), np.nan, np.abs(column))
    return {"compression": sizes * shares[:, 0], "tension": sizes * shares[:, 1]}
