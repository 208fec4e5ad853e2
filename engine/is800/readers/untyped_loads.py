"""A model's loads of no known kind, such as `CABLE TRAY`, that each have a combination and share none."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import replace

from is800.model.entry import LoneLoad
from is800.readers.case_names import lone_in_model
from is800.readers.case_roles import Role, is_label, is_source, role_of
from is800.rulebook import Rulebook


def never_together(
    sums: Mapping[str, Mapping[str, float]],
    kind_of: Callable[[str], str],
    title_of: Callable[[str], str],
    book: Rulebook,
) -> tuple[LoneLoad, ...]:
    """As `lone_in_model`. Such a load counts as a live one, and its name says how sure that is."""
    found = list(lone_in_model(sums, kind_of, title_of, book))
    titles = {load: title_of(load) for load in set[str]().union(*sums.values()) if not kind_of(load)}
    roles = {
        # The word `load` alone does not make a weight of `BLAST LOAD`.
        load: role_of(re.sub(r"(?i) loads?\b", "", title))
        for load, title in titles.items()
        if is_source(title) and not is_label(title)
    }
    for wanted in ((Role.LOAD,), (Role.LOAD, Role.UNKNOWN)):
        if live := {load: "live" for load, role in roles.items() if role in wanted}:
            kinds = {load: kind_of(load) for loads in sums.values() for load in loads} | live
            known = {(each.case, each.beside) for each in found}
            found += [
                replace(each, use="remark") if Role.UNKNOWN in wanted else each
                for each in lone_in_model(sums, kinds.__getitem__, title_of, book)
                if each.within and (each.case, each.beside) not in known
            ]
    return tuple(found)
