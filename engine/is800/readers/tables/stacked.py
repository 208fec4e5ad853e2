"""Headings that take two or three rows, put together into one for each column."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from is800.model.words.keys import has_an_axis, vocabulary
from is800.model.words.units import is_unit, kind_of_unit
from is800.readers.cells import Cell, squeezed, words
from is800.readers.headings import AXIAL, IGNORED, LABELS, Heading
from is800.readers.prose.harmless import is_serial, is_tally
from is800.readers.tables.envelopes import bound_in, is_bound, names_a_force
from is800.readers.tables.figures import looks_like_a_force
from is800.readers.tables.grid import Line
from is800.readers.tables.layout import Layouts, Table, unit_of_cell
from is800.readers.tables.own_results import is_capacity, is_ratio

_SENSES = {"c": "Compression", "t": "Tension", "ten": "Tension", "strut": "Compression", "tie": "Tension"}
_LOADS = r"u\.?d\.?l\.?|(?:line |uniform )?load(?:s|ing)?"
_AT_WORK = r"(?i)(?:service|working|un-?factored|characteristic) "
_TYPED = r"(?:dead|live|imposed)(?:load)?|dl|ll|il|si?dl"
_ROWS_SEEN = 6
_BARE_UNITS = ("m", "mm", "cm", "kN", "kNm", "kN-m", "MPa")


def _padded(cells: Sequence[Cell], width: int) -> list[str]:
    return [*map(words, cells), *[""] * (width - len(cells))]


def is_units_row(above: Line, row: Line) -> bool:
    """Headings merged down over a row of units make it look like more headings."""
    pairs = zip(_padded(above[1], len(row[1])), map(words, row[1]), strict=False)
    fresh = [cell for over, cell in pairs if cell != over]
    return row[0] == above[0] + 1 and any(fresh) and all(unit_of_cell(cell) is not None for cell in fresh)


def lower_headings(rows: Sequence[Line], number: int) -> list[Cell] | None:
    """The row under row `number`, with its blanks filled from above, if it is the rest of the headings."""
    if number + 2 >= len(rows) or rows[number + 1][0] != rows[number][0] + 1:
        return None
    width = max(len(rows[number][1]), len(rows[number + 1][1]))
    above, own = (_padded(cells, width) for _, cells in rows[number : number + 2])
    fresh = [n for n, text in enumerate(own) if text and text != above[n]]
    if is_units_row(*rows[number : number + 2]) or any(re.search(r"[0-9]{2}|^\W*[0-9]", t) for t in own):
        return None
    below = [cells for _, cells in rows[number + 2 : number + _ROWS_SEEN]]
    over_figures = [n for n in fresh if any(n < len(c) and looks_like_a_force(c[n]) for c in below)]
    is_divided = any(not above[n] and n - 1 in fresh for n in over_figures)
    has_unit = any(is_unit(unit) for n in fresh for unit in re.findall(r"\((.*?)\)", own[n]))
    has_unit |= sum(own[n] in _BARE_UNITS for n in over_figures if above[n]) > 1
    if not _parts_words(above, own, fresh) and (len(over_figures) < 2 or not (is_divided or has_unit)):
        return None
    # Beside headings, a bare m under Span is its unit, and not a moment.
    own = [f"({t})" if over and _is_bare_unit(t) else t for t, over in zip(own, above, strict=True)]
    return [text or over for text, over in zip(own, above, strict=True)]


def _parts_words(above: Sequence[str], own: Sequence[str], fresh: Sequence[int]) -> bool:
    """Top and Bottom under End condition: the second has no heading over it, so it can be no value."""
    is_divided = any(n - 1 in fresh and above[n - 1] and not above[n] for n in fresh)
    return is_divided and 0 not in fresh and all(re.fullmatch(r"[A-Za-z. ]{3,20}", own[n]) for n in fresh)


def _is_bare_unit(text: str) -> bool:
    return text in _BARE_UNITS or (len(text) > 2 and not text.isalpha() and is_unit(text))


def join_upper(table: Table, layouts: Layouts) -> None:
    """An upper heading that has become part of every heading under it needs no more accounting for."""
    typed = list(table.headings)
    counts = Counter(heading.text for heading in typed)
    joined: set[int] = set()
    kept = []
    for line, text, under in table.upper:
        own = [n for n in under if n not in joined]
        for index in own:
            heading = table.headings[index]
            if not heading.text and index != under[0]:
                continue
            whole = _joined(text, heading, counts[heading.text] > 1, layouts)
            if whole and not (_tells_apart(text, whole) and _is_the_only_force(typed, index, layouts)):
                table.headings[index] = whole
                joined.add(index)
        is_spent = all(n in joined or not table.headings[n].text for n in under)
        # C and T take only their unit from above, so what else is said there must still be heard.
        if any(squeezed(typed[n].stem) in _SENSES for n in under) and _is_unfactored(text, layouts):
            is_spent = False
        if len(own) < len(under) or not is_spent or joined.isdisjoint(under):
            kept.append((line, text, under))
    table.upper = kept


def _is_unfactored(upper: str, layouts: Layouts) -> bool:
    word = vocabulary(layouts.book).find("entry", layouts.heading(upper).stem)
    return bool(re.search(_AT_WORK, upper) or (word and word.level not in ("", "factored")))


def _tells_apart(upper: str, whole: Heading) -> bool:
    return is_bound(upper) or is_capacity(whole.stem)


def _is_the_only_force(headings: Sequence[Heading], index: int, layouts: Layouts) -> bool:
    """It then keeps its own name, and the heading over it is accounted for as any other is."""
    known = vocabulary(layouts.book)
    meant = [known.could_mean("entry", heading.stem) for heading in headings]
    own = meant.pop(index) & {AXIAL, *layouts.book.forces}
    rivals = own | ({AXIAL} if own & {"compression", "tension"} else set())
    is_force = names_a_force(headings[index].stem, layouts)
    return is_force and bool(own) and all(rivals.isdisjoint(other) for other in meant)


def _name_and_unit(heading: Heading) -> tuple[str, str]:
    if unit := unit_of_cell(heading.text) if not heading.name and "(" in heading.text else None:
        return "", unit
    is_part = heading.unit and not unit_of_cell(heading.unit)
    return (heading.text, "") if is_part else (heading.stem, heading.unit)


def _joined(text: str, own: Heading, is_repeated: bool, layouts: Layouts) -> Heading | None:
    upper = layouts.heading(text)
    if upper.name == "id" and squeezed(own.text) == "no" and not own.is_mapped:
        return upper
    if own.is_mapped or (own.name == IGNORED and own.text):
        return None
    (first, above), (second, unit) = _name_and_unit(upper), _name_and_unit(own)

    def read(name: str) -> Heading:
        heading = layouts.heading(f"{name} ({unit or above})" if unit or above else name)
        return replace(heading, positive=heading.positive or own.positive or upper.positive)

    if not second:
        return read(first) if unit or not upper.positive else upper
    meant = {upper.name, *vocabulary(layouts.book).could_mean("entry", first.rstrip("s"))}
    if squeezed(second) in _SENSES and AXIAL in meant:
        return read(_SENSES[squeezed(second)])
    names = dict.fromkeys(
        f"{a} {b}" for top in (first, first.rstrip("sS")) for a, b in ((top, second), (second, top))
    )
    wholes = list(map(read, names))
    for whole in wholes:
        if whole.is_mapped or whole.name == IGNORED or is_capacity(whole.stem):
            return whole
        if has_an_axis(whole.stem) and not own.name:
            return whole
        if (is_bound(first) or is_bound(second)) and bound_in(whole, layouts):
            return whole
    book_words = vocabulary(layouts.book)
    word = book_words.find("entry", second)
    if re.fullmatch(_TYPED, squeezed(second)) and kind_of_unit(above) == "line load":
        # Dead and live loads are unfactored in any case.
        first = re.sub(_AT_WORK, "", first)
    if own.name:
        return None
    if (
        word
        and not unit
        and kind_of_unit(above) == "line load"
        and re.fullmatch(_LOADS, first, re.IGNORECASE)
    ):
        return read(second)
    if word and word.meanings:
        # Shear over Force is one name. Service over Moment is a name and what is said of it.
        phrase = book_words.words.get(("entry", squeezed(f"{first} {second}")))
        return wholes[0] if phrase and phrase.is_action else None
    known = next((whole for whole in wholes if _is_known(whole, layouts)), None)
    if known is None and squeezed(second) in ("no", "nos") and (upper.name in LABELS or is_serial(text)):
        return upper
    return known or (wholes[0] if is_repeated else None)


def _is_known(heading: Heading, layouts: Layouts) -> bool:
    is_word = vocabulary(layouts.book).find("entry", heading.stem) or names_a_force(heading.stem, layouts)
    return bool(heading.name or is_word or is_tally(heading.text) or is_ratio(heading.stem))
