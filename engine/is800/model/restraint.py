"""A beam that is said both to be held all along and to have a length between restraints."""

from __future__ import annotations

import numpy as np

from is800.model.member import Member

LENGTHS = ("LLT", "restraint_spacing")


def question_restraint(member: Member) -> None:
    """It passes on the continuous support only if the length would do as well."""
    values = member.values
    if not member.entry.restrained_twice or member.problems or values.get("lateral_support") != "continuous":
        return
    length = next((name for name in LENGTHS if name in values), "")
    if not length or "lateral_support" in member.entry.changed or "Mdz" not in member.book.quantities:
        return
    columns = member.rows.columns
    moments, *others = (
        np.nan_to_num(columns.get(name, values.get(name, 0.0))) for name in ("Mz", "My", "compression")
    )
    is_signed = (member.span or values.get("sagging_positive")) and not values.get("cantilever")
    if not np.any(moments) or (is_signed and np.any(moments < 0)):
        return  # the length is then that of the bottom flange
    held, free = (
        member.solver(member.book, {**values, "lateral_support": support}, ["Mdz"])["Mdz"]
        for support in ("continuous", "none")
    )
    # Beside other forces, any loss of bending strength could tell.
    needed = np.inf if any(map(np.any, others)) else np.abs(moments).max()
    if isinstance(free, float) and isinstance(held, float) and free >= min(held, needed):
        return
    member.blocked.append(
        f"it has both continuous lateral support and {length}, and may not pass over that length. "
        "Keep the one that is true"
    )
