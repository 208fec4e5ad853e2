"""One effective length, or one factor, in a schedule that has both axial forces and moments."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from is800.errors import BadValue
from is800.language.nodes import Text, to_plain
from is800.language.numbers import parse_measure
from is800.model.entry import Entry
from is800.model.words.keys import Meaning, Neighbours, Word
from is800.readers.tables.layout import Layouts, Table

_LENGTHS, _FACTORS = ("KLz", "KLy"), ("Kz_length", "Ky_length")
_RIVALS = {*_LENGTHS, *_FACTORS, "ends_z", "ends_y"}
# With one of these, the rules find the length for lateral buckling themselves.
_OF_LATERAL_BUCKLING = {"LLT", "restraint_spacing", "beam_supports", "destabilising", "cantilever_root"}
AND_LATERAL = ", and for LLT where it lengthens that or there is no axial force"


def of_a_bent_strut(word: Word, table: Table, index: int, around: Neighbours) -> Meaning | None:
    """It is the strut's, about both axes, unless another column gives that."""
    keys = word.meanings[0].keys if word.meanings else ()
    if keys not in (_LENGTHS, _FACTORS) or table.sheet.rest:
        return None
    others = [heading for n, heading in enumerate(table.headings) if n != index]
    meant = {name for h in others for name in (h.name, *around.words.could_mean("entry", h.stem))}
    is_plain = around.has("axial") and around.has("bending") and meant.isdisjoint(_RIVALS)
    return Meaning(keys) if is_plain else None


def add_lateral_lengths(entries: Sequence[Entry], table: Table, layouts: Layouts) -> None:
    """What holds a strut need not hold it against twisting, so it never shortens a strut's LLT."""
    if not any(word.meant.endswith(AND_LATERAL) for word in table.borrowed):
        return
    defaults = set(map(layouts.book.name_for, layouts.project.defaults.entries))
    for entry in entries:
        own, columns = entry.data.entries, entry.rows.columns if entry.rows else {}
        forces = {name for name, column in columns.items() if np.nan_to_num(column).any()}
        is_told = not _OF_LATERAL_BUCKLING.isdisjoint({*own, *columns, *defaults})
        is_held = str(to_plain(own["lateral_support"])) == "continuous" if "lateral_support" in own else False
        if is_told or is_held or not ("Mz" in forces or "loads" in own):
            continue
        length = _size(entry, "length", "mm")
        by_row = columns.get("KLy", columns.get("Ky_length", np.zeros(1)) * length)
        effective = _size(entry, "KLy", "mm") or _size(entry, "Ky_length", "") * length
        effective = float(np.fmax.reduce(by_row, initial=effective))
        is_beam = forces.isdisjoint(("compression", "tension"))
        if effective > length or (effective and is_beam):
            own["LLT"] = Text(f"{effective:g} mm", entry.data.place)
        for name in (*_LENGTHS, *_FACTORS) if is_beam and effective else ():
            own.pop(name, None)


def _size(entry: Entry, name: str, unit: str) -> float:
    with suppress(KeyError, BadValue):
        return parse_measure(str(to_plain(entry.data.entries[name])), unit)
    return 0.0
