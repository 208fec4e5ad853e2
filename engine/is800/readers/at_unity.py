"""Sums of dead and live load that are taken as factored, though nothing shows a factor in them."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from is800.errors import Place, listed
from is800.model.entry import Entry, Unused
from is800.model.load_factors import TABLE, usual_factor
from is800.rulebook import Rulebook


def try_factored(entry: Entry, cases: Collection[str], doubt: str, place: Place, book: Rulebook) -> None:
    """Has `doubt` said beside a pass that the usual factor on these cases would undo."""
    if not (cases and (rows := entry.rows) and book.design_forces == "factored" and TABLE in book.tables):
        return
    factor = usual_factor(book)
    own = np.flatnonzero(np.isin(rows.case, [at for at, name in enumerate(rows.case_names) if name in cases]))
    if len(own) and not entry.left_out:
        rows = rows.take(own)
        larger = {name: factor * rows.columns[name] for name in rows.columns.keys() & book.forces}
        reason = f"with {factor:g} on it the member would not pass. It was taken as factored, {doubt}"
        said = Unused(f"A load factor on case {listed(list(cases), 4)}", place, reason)
        entry.left_out = replace(rows, columns=rows.columns | larger), said
