"""How a text that was not used is put to the user."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from is800.errors import Place
from is800.model.entry import Unused
from is800.readers.minor_axis import TURNED_REASON
from is800.readers.prose.patterns import lazy
from is800.readers.prose.phrases import Claim, Topic

IGNORE = "If it does not apply, delete it or list it under 'ignore:' in a mapping file"
APART = "its force was checked alone, but may add to the others. Give the whole force of each case"
REASONS = {
    Topic.ACTION: "it holds a load, or changes the loads. Put the whole force in a column of forces",
    Topic.MEASURE: "it holds a force that the member is not shown to have. Put it in the columns of forces",
    Topic.LINE_LOAD: "it holds a load that the forces are too small to include. Give its moment and shear",
    Topic.NAMED_FORCE: "it holds a force. Put that in its own column",
    Topic.UNITS: "it names a unit other than the one in the headings. Make them agree",
    Topic.GRADE: "it names a material other than the one checked. Give the grade in a column 'steel'",
    Topic.PART_GRADE: "it gives some members a weaker grade than the one checked. Give each member its own",
    Topic.SUPPORTS: "it speaks of the supports. Give KLz, KLy and LLT, or a column 'cantilever'",
    Topic.RESTRAINT: "it speaks of restraint that may be lacking. Give the length between restraints as LLT",
    Topic.LENGTHS: "it gives a length that the member does not have. Give it as length, KLz, KLy or LLT",
    Topic.SECTION: "it names a section other than the one checked. Give that in the column 'section'",
    Topic.SERIES: "it names a section other than the one checked. Give that in the column 'section'",
    Topic.WEAKENED: "it speaks of steel lost from a section that was checked whole. Check that part apart",
    Topic.MINOR_AXIS: f"it speaks of the minor axis, but {TURNED_REASON}",
    Topic.SIZE: "it gives a length that the member does not have. Correct one of them",
    Topic.REVERSAL: (
        "it says that the member may be in compression, and only a tension is given. Give the compression "
        "too, or 'tension_role' as bracing_tie if the member is allowed to go slack"
    ),
    Topic.WEIGHTY: "it is not understood, and could bear on the check. Give what it says in the columns",
}
NOTICES = {
    Topic.UNREAD: f"it is not understood. {IGNORE}",
    Topic.NO_LOAD: "its figure was taken to be no load on this member",
    Topic.SOME_SECTION: "it names a section that was taken to be another member's",
    Topic.VALUE: "a note never gives a member a value. Give it in a column of its own",
    Topic.EDITION: "it names another edition than the one checked. See that the forces suit this one",
    Topic.HELD: "supports and restraint are read only from columns such as 'lateral support', KLz and KLy",
    Topic.UNCHECKED: "no check reads it. See that it agrees with what was checked",
    Topic.UNKNOWN: "it is not recognised. Name it under 'columns:' or 'ignore:' in a mapping file",
}
CAPTION = lazy(r"The (?:title|note) '(.*)(?<!\.\.\.)'", re.NOFLAG)
_MOST_SHOWN = 10
_MOST_NAMED = 30


@dataclass(frozen=True, slots=True)
class Mention:
    """`key` says where it stands, as in "The note 'All loads are unfactored'"."""

    key: str
    place: Place
    claim: Claim


def shortened(found: Sequence[Unused]) -> tuple[Unused, ...]:
    """Those that block come first. Past the first few, they share a line."""
    found = sorted(found, key=lambda each: not each.blocks)
    if len(found) <= _MOST_SHOWN:
        return tuple(found)
    first, *others = found[_MOST_SHOWN - 1 :]
    keys = [each.key for each in others[:_MOST_NAMED]]
    keys += [f"{len(others) - len(keys)} more"] if len(others) > len(keys) else []
    last = replace(first, reason=f"{first.reason}. Nor were these used: {'; '.join(keys)}")
    return (*found[: _MOST_SHOWN - 1], last)


def quoted(text: str) -> str:
    return f"'{text}'" if len(text) <= 100 else f"'{text[:97]}...'"
