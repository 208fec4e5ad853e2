"""Tells the schedule from a list that is kept beside it: of revisions, paint, bolts or materials."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from is800.errors import BadValue, Problem
from is800.language.nodes import Node, Text
from is800.model.entry import Entry, Finding
from is800.model.section_entry import SHAPING_KEYS
from is800.readers.cells import squeezed
from is800.readers.headings import AXIAL, IGNORED, Heading
from is800.readers.prose.harmless import is_tally
from is800.readers.prose.mentions import Mentions
from is800.readers.prose.patterns import lazy
from is800.readers.prose.section_names import NAME
from is800.readers.tables.captions import Captioned
from is800.readers.tables.grid import Sheet, row_text
from is800.readers.tables.layout import Table, could_be_force
from is800.readers.tables.line_loads import SPAN_LOADS
from is800.rulebook import Rulebook

_NAMED = lazy(
    r"^\W*(?:rev|revs|revisions?|changes|history|index|cover|materials?|weights?|quantities)\W*$"
    r"|\b(?:rev(?:ision)?s?|change|issue|drawing|document) (?:log|history|record|register|list|sheet|status)"
    r"|\b(?:paint(?:ing)?(?! (?:shop|shed|booth|bay))|coating|bolts?|fasteners?"
    r"|BO[MQ]|B\.O\.[MQ]|MTO|bill of|take[- ]?off|tonnage|estimate"
    r"|(?:materials?|cut(?:ting)?|parts?|d[ei]spatch|shipping|weight) (?:list|summary))\b"
)
# What any list may say of an item. Every other input shows that a sheet is meant for the check.
_DESCRIBING = {"", IGNORED, "id", "section", "steel", "length", "group", "at", "shape", *SHAPING_KEYS}
_TITLE_ROWS = 4
_A_LOAD = lazy(r"^(?:(?:total|max\.?|vertical|design|service|working|factored) )?loads?$")

# By mark, the values that the schedule gives each member.
_Given = dict[str, dict[str, Node]]


@dataclass(slots=True)
class Reading:
    """All that came of reading one sheet as tables, held until it is known to be part of the schedule."""

    sheet: Sheet
    tables: list[Table] = field(default_factory=list)
    read: list[Captioned] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    mentions: Mentions = field(default_factory=Mentions)

    @property
    def entries(self) -> list[Entry]:
        return [entry for own in self.read for entry in own.entries]

    @property
    def headings(self) -> list[Heading]:
        return [heading for table in self.tables for heading in table.headings]

    @property
    def names(self) -> set[str]:
        return {heading.name for heading in self.headings if not is_tonnes(heading.text)}

    @property
    def is_counted(self) -> bool:
        return any(is_tally(each.text) or each.is_passed or is_tonnes(each.text) for each in self.headings)


def is_tonnes(heading: str) -> bool:
    """On a sheet beside the schedule, a bare MT is a weight and not the torsion Mt."""
    return heading.strip() in ("MT", "M.T.", "M.T")


def loads_among(readings: Sequence[Reading], book: Rulebook) -> list[Reading]:
    """Sheets of plain loads, as on footings, that describe no member and could only stop the run."""
    forces = (AXIAL, *SPAN_LOADS, *book.forces)
    if not any(each.entries and not each.problems and each.names.intersection(forces) for each in readings):
        return []
    return [
        each
        for each in readings
        if each.problems
        and each.names <= {"", IGNORED, "id", "at", "case", "group"}
        and any(_A_LOAD.search(heading.stem) for heading in each.headings)
        and not any(NAME.search(row_text(cells)) for _, cells in each.sheet.head)
    ]


def is_named_as_a_list(sheet: Sheet) -> bool:
    """By the sheet's name, or by a title that stands alone near the top."""
    rows = (cells for _, cells in sheet.head[:_TITLE_ROWS] if sum(cell != "" for cell in cells) == 1)
    titles = (text for text in map(row_text, rows) if len(text.split()) <= 6)
    return any(map(_NAMED.search, ((sheet.place.sheet or "").replace("_", " "), *titles)))


def lists_among(readings: Sequence[Reading], book: Rulebook, *, has_export: bool) -> list[Reading]:
    """The sheets that would add nothing to the check, and could only stop it."""
    if len(readings) + has_export < 2:
        return []
    doubtful = [each for each in readings if _may_be_a_list(each, book)]
    schedule = [each for each in readings if not any(each is other for other in doubtful)]
    if not schedule and not has_export:
        # The forces are in another file, and the first sheet that is not named as a list has the members.
        schedule = [each for each in doubtful if not is_named_as_a_list(each.sheet)][:1]
        doubtful = [each for each in doubtful if schedule and each is not schedule[0]]
    given: _Given = {}
    for entry in (entry for each in schedule for entry in each.entries):
        given.setdefault(squeezed(entry.id), {}).update(entry.data.entries)
    return [each for each in doubtful if _is_a_list(each, given, book, has_export)]


def _may_be_a_list(reading: Reading, book: Rulebook) -> bool:
    names = reading.names
    has_loads = not names.isdisjoint((AXIAL, *SPAN_LOADS, *book.forces))
    if is_named_as_a_list(reading.sheet):
        return not has_loads or (bool(reading.problems) and not {"id", "section"} <= names)
    # A weight in tonnes is no force.
    if has_loads or any(could_be_force(each) and not each.is_passed for each in reading.headings):
        return False
    return names <= _DESCRIBING if "id" in names else "section" not in names or reading.is_counted


def _is_a_list(reading: Reading, given: _Given, book: Rulebook, has_export: bool) -> bool:
    if "id" not in reading.names:
        return True
    is_named, entries = is_named_as_a_list(reading.sheet), reading.entries
    if has_export and not given:
        return bool(reading.problems) and (is_named or "section" not in reading.names)
    shared = [(entry, given[key]) for entry in entries if (key := squeezed(entry.id)) in given]
    fresh = [entry for entry in entries if squeezed(entry.id) not in given]
    sections = [_text(entry.data.entries, "section") for entry in fresh]
    is_counted = reading.is_counted
    if any(entry.groups or _supplies(entry, known) for entry, known in shared):
        # It is read for what it supplies, unless that would stop the run.
        has_others = any(text and not NAME.search(text) for text in sections)
        return is_named and bool(
            reading.problems or has_others or any(_clashes(*each, book) for each in shared)
        )
    if is_named or (shared and (is_counted or not fresh)):
        return True
    # Its other marks are further members, unless it counts things that have no section.
    return is_counted and "shape" not in reading.names and not any(map(NAME.search, sections))


def _text(values: Mapping[str, Node], key: str) -> str:
    return node.text if isinstance(node := values.get(key), Text) else ""


def _supplies(entry: Entry, known: Mapping[str, Node]) -> bool:
    """Whether it gives a member a value that the schedule lacks."""
    own = entry.data.entries.keys() - known.keys() - set(SHAPING_KEYS if "section" in known else ())
    return bool(own - ({"steel"} if "fy" in known else set()))


def _clashes(entry: Entry, known: Mapping[str, Node], book: Rulebook) -> bool:
    own = entry.data.entries
    for key in own.keys() & known.keys():
        texts = {squeezed(_text(values, key)): _text(values, key) for values in (own, known)}.values()
        try:
            if (
                len({book.quantities[key].read(text) if key in book.quantities else text for text in texts})
                > 1
            ):
                return True
        except BadValue:
            return True
    return False
