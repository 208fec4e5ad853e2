"""Accounts for every cell of a sheet that is hidden, holds no table, or is a list beside the schedule."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from typing import Protocol

from is800.errors import Place
from is800.model.entry import Entry, Unused
from is800.readers.prose import harmless, vocabulary
from is800.readers.prose.bare_figures import figures_in
from is800.readers.prose.gist import said_in, said_in_name
from is800.readers.prose.measures import measures_in
from is800.readers.prose.names import is_plain
from is800.readers.prose.patterns import lazy
from is800.readers.prose.phrases import ADDED, Claim, Topic
from is800.readers.prose.reasons import quoted, shortened
from is800.readers.prose.section_names import NAME, is_same_section
from is800.readers.prose.stated import Stated
from is800.readers.tables.captions import Captioned, Captions, is_note, title_phrases, topics_of_note
from is800.readers.tables.grid import Sheet
from is800.readers.tables.layout import Layouts
from is800.readers.tables.listings import is_named_as_a_list, is_tonnes
from is800.readers.tables.side_cells import (
    LISTED,
    Fate,
    Setting,
    claims_of,
    fate_of,
    is_known_heading,
    meaning_of,
    repeats_a_force,
)
from is800.readers.tables.side_rows import MARK_HEADING, SideCell, SideRow, SideRows, is_figure
from is800.readers.tables.spellings import Spellings

_FITTING = lazy(r"\b(?:bolts?|fasteners?|connections?|cleats?|plates?|plt|stiffeners?|gussets?)\b")
_FITTING_SIZE = lazy(r"^(?:[0-9]+ ?[-x] ?)?M ?[1-3][0-9]\b|^(?:PL|FL|FLAT|ISF)\.? ?[0-9]")
_REVISION = lazy(r"rev(?:ision)?\.?(?: no\.?)?")
_OF_A_LOAD = lazy(r"\b(?:loads?|weight|wt|mass|reaction|force)\b")
_OF_STEEL = lazy(r"(?:(?:total|steel) )?(?:weight|wt\.?|tonnage) ?\((?:kg|M?T|tonnes?)\)|tonnage")
_KINDS = lazy(
    r"(?:(?:main|secondary|roof|floor|tie) )?"
    r"(?:beam|column|rafter|purlin|girt|bracing|brace|truss(?:e(?=s))?|girder|strut|joist|stanchion)s?"
)
_UNREAD = (Claim(Topic.UNREAD),)
_OF_LOADS = {Topic.MEASURE, Topic.ACTION, Topic.NAMED_FORCE, Topic.LINE_LOAD}
_MOST_QUOTED = 3
_MOST_OWN = 10


class Remarks(Protocol):
    """What an export makes of the words beside its tables."""

    idle: set[Topic]

    @property
    def frames(self) -> Mapping[str, object]: ...

    def on_storeys(self, names: Sequence[str], text: str) -> list[str]: ...

    def note(self, kind: str, text: str, place: Place) -> None: ...


class SideSheet:
    """A row that holds a member's mark touches that member, and any other touches all of the workbook's."""

    def __init__(
        self,
        sheet: Sheet,
        tables: Sequence[Captioned],
        layouts: Layouts,
        *,
        is_hidden: bool,
        is_list: bool,
        has_export: bool,
    ) -> None:
        self.sheet = sheet
        self.tables = tables
        self.layouts = layouts
        self.captions = Captions(layouts)
        self.is_hidden = is_hidden
        self.has_export = has_export
        # Those of the export in the same workbook.
        self.remarks: Remarks | None = None
        self.is_list = is_list or is_named_as_a_list(sheet)
        self.name = sheet.place.sheet or ""
        self.called = f"{'hidden ' * is_hidden}sheet {quoted(self.name)}"
        self.named: dict[str, list[tuple[SideRow, Setting]]] = {}
        # The lines that name no member and are not harmless, with what they say.
        self.general: dict[str, Sequence[Claim]] = {}

    def search(self, spellings: Spellings, remarks: Remarks | None) -> None:
        """A note that speaks of every member is handed on, as one under the table is."""
        self.remarks = remarks if self.has_export else None
        project, name = self.layouts.project, self.name.replace("_", " ")
        setting = Setting(self.is_list, is_part=bool(_FITTING.search(name)), may_add=_may_add(name))
        rows = [row for row in SideRows(self.sheet, spellings) if not project.ignores(row.text)]
        for row in rows:
            row.cells = [
                cell
                for cell in row.cells
                if not (project.ignores(cell.text) or project.ignores(cell.heading or "\0"))
            ]
            if row.members:
                row.members = remarks.on_storeys(row.members, row.text) if remarks else row.members
                for member in row.members:
                    self.named.setdefault(member, []).append((row, setting))
                continue
            self._general(row)
            if row.is_headings:
                is_of_bolts = sum(bool(_FITTING.search(cell.text)) for cell in row.cells) > 1
                setting = replace(setting, has_headings=True, is_part=setting.is_part or is_of_bolts)
            elif len(row.cells) == 1:
                is_title = bool(_FITTING.search(row.text)) and not harmless.is_sentence(row.text)
                may_add = setting.may_add or _may_add(row.text)
                setting = replace(
                    setting, may_add=may_add, is_part=setting.is_part or (is_title and self.is_list)
                )

    def _general(self, row: SideRow) -> None:
        book, place = self.layouts.book, replace(self.sheet.place, line=row.line)
        texts = [cell.text for cell in row.cells]
        if row.is_headings:
            texts = [text for text in texts if not is_known_heading(text, book)]
        elif self.is_list and any(cell.heading for cell in row.cells):
            texts = [cell.text for cell in row.cells if not self._is_of_an_item(cell, row)]
        if not texts or _is_tonnage(row):
            return
        # A cover sheet has the labels of a title block.
        phrases = list(title_phrases(texts))
        if all(": " in phrase and not said_in(phrase) for phrase in phrases):
            return
        text = " ".join(texts)
        if not any(map(str.isalpha, text)):
            self.general.setdefault(text, _UNREAD)
            return
        topics: set[Topic] = set()
        if (
            row.kind != "note"
            or (is_note(texts) and not row.is_headings)
            or (len(texts) == 1 and harmless.is_sentence(text))
        ):
            topics = topics_of_note(text, place, is_named=False, is_apart=True)
        if self.is_list:
            # What it says of grades and units is about its own items.
            topics &= {Topic.LOAD_KIND, Topic.SERIES}
        if ADDED.search(text) and figures_in(text).forces:
            topics |= {Topic.ACTION} if not self.is_list or re.search("(?i)kN", text) else set()
        if vocabulary.BURDENS.search(text) and not self.is_list:
            topics.add(Topic.MEASURE)
        loads = [self._load_in(cell) for cell in row.cells]
        if is_carried := bool(vocabulary.BURDENS.search(text)) and any(loads):
            # With its heading's unit, the figure is searched as it would be in a sentence.
            text = " ".join(load or cell.text for load, cell in zip(loads, row.cells, strict=True))
            topics.add(Topic.MEASURE)
        if topics:
            self.captions.note(text, place, self.tables, topics=topics, kind=row.kind)
            if self.remarks:
                self.remarks.note(f"The {row.kind}", text, place)
        # An export's notes are spared more than a schedule's, and what they are spared is still quoted.
        spared = topics & _OF_LOADS if self.remarks else set()
        idle = (topics - spared) | (self.remarks.idle if self.remarks else set())
        claims = [claim for claim in said_in(text) if claim.topic not in idle]
        claims = [claim for claim in claims if not (self.is_list and claim.topic is Topic.UNITS)]
        if not self.is_list and any(claim.topic is Topic.LINE_LOAD for claim in claims):
            # Loads that a member could carry one by one may be too much together.
            claims += _UNREAD
        if not is_carried and any(map(self._is_a_force, row.cells)):
            text = " ".join(_shown(cell, row) if self._is_a_force(cell) else cell.text for cell in row.cells)
            claims += _UNREAD
        if claims:
            self.general.setdefault(text, claims)

    def _load_in(self, cell: SideCell) -> str:
        """A figure under a heading such as Load (kN), with that unit."""
        unit = self.layouts.heading(cell.heading).unit
        is_load = _OF_A_LOAD.search(cell.heading) and measures_in(f"1 {unit}", masses=not self.is_list)
        return f"{cell.text} {unit}" if is_figure(cell.text) and is_load else ""

    def _is_a_force(self, cell: SideCell) -> bool:
        """Whether it is a figure that only its heading shows to be a force or a load."""
        if not is_figure(cell.text):
            return False
        meaning = meaning_of(cell.heading, self.layouts.book)
        return (meaning.is_force and not self.is_list) or (
            "kn" in cell.heading.lower() and not meaning.is_idle
        )

    def _is_of_an_item(self, cell: SideCell, row: SideRow) -> bool:
        """Whether a cell of a list only counts or describes an item that is no member."""
        book = self.layouts.book
        meaning = meaning_of(cell.heading, book)
        if is_figure(cell.text):
            return is_known_heading(cell.heading, book) and not (
                meaning.is_force or harmless.is_remarks(cell.heading)
            )
        has_mark = any(MARK_HEADING.fullmatch(each.heading) for each in row.cells)
        is_sized = not meaning.names.isdisjoint(("section", "steel")) and any(map(str.isdigit, cell.text))
        is_trade = is_plain(cell.text, vocabulary.TRADE | LISTED) and not figures_in(cell.text).forces
        is_of_parts = vocabulary.OTHER_PARTS.search(cell.text) or len(cell.text.split()) == 1
        return not claims_of(cell, book) or (is_trade and bool(is_sized or has_mark or is_of_parts))

    def settle(self, members: Mapping[str, Stated]) -> None:
        """`members` has every member of the run, since its mark may stand here though its table does not."""
        own = {name.lower() for table in self.tables for name in table.ids}
        own |= {name.lower() for name in self.remarks.frames} if self.remarks else set()
        for name, member in members.items():
            if name in self.named or (self.general and name.lower() in own):
                member.entry.not_used += shortened(list(self._unused(member, members, name.lower() in own)))

    def _unused(self, member: Stated, members: Mapping[str, Stated], is_own: bool) -> Iterator[Unused]:
        entry: Entry = member.entry
        texts: dict[str, None] = {}
        rows = self.named.get(entry.id, [])
        is_listed = self.is_list and any(_has_own_section(row, member) for row, _ in rows)
        latest = max((_revision(row) for row, _ in rows if _has_own_section(row, member)), default=())
        # The name of the sheet is a label on the members that it lists.
        labels = (claim for claim in said_in_name(self.name) if claim.topic is Topic.UNREAD and rows)
        if any(member.unused_claim(claim, self.name) for claim in labels):
            texts[rows[0][0].text] = None
        is_worked = any(repeats_a_force(cell, member) for row, _ in rows for cell in row.cells)
        for row, usual in rows:
            setting = _setting_of(row, replace(usual, is_worked=is_worked), member, is_listed)
            is_in_tonnes = any(is_tonnes(c.heading) for c in row.cells) and not is_named_as_a_list(self.sheet)
            is_carried = is_in_tonnes or vocabulary.BURDENS.search(f"{self.name} {row.text}")
            if is_carried and not _has_own_section(row, member):
                setting = replace(setting, is_burden=not setting.is_part)
            others = [
                members[name] for name in row.members[:_MOST_QUOTED] if name != entry.id and name in members
            ]
            fates = [(cell, self._fate(cell, row, member, others, setting)) for cell in row.cells]
            if () < _revision(row) < latest:
                # A later revision gave it the section that it has.
                fates = [(c, min(fate, Fate.QUOTED) if NAME.search(c.text) else fate) for c, fate in fates]
            if any(fate is Fate.BLOCKS for _, fate in fates):
                cure = "Unhide the sheet" if self.is_hidden else "Put what it says in the schedule"
                reason = (
                    "it has a figure, a section or a condition that the member does not have. "
                    f"{cure}, or list the sheet under 'ignore:' in a mapping file"
                )
                place = replace(self.sheet.place, line=row.line)
                yield Unused(f"{quoted(row.text)} on the {self.called}", place, reason, blocks=True)
            else:
                texts |= {_shown(cell, row): None for cell, fate in fates if fate}
        general = (
            text
            for text, claims in (self.general.items() if is_own else ())
            if any(member.unused_claim(claim, text) for claim in claims)
            and not any(quoted(text) in each.key for each in entry.not_used)
        )
        count = max(_MOST_QUOTED, min(len(texts) + 1, _MOST_OWN))
        texts |= dict.fromkeys(islice(general, _MOST_QUOTED + 1))
        if texts:
            shown = ", ".join(map(quoted, list(texts)[:count])) + " and more" * (len(texts) > count)
            yield Unused(f"{shown} on the {self.called}", self.sheet.place, "the sheet is not read")

    def _fate(
        self, cell: SideCell, row: SideRow, member: Stated, others: Sequence[Stated], setting: Setting
    ) -> Fate:
        fate = fate_of(cell, member, setting)
        # A list of joints gives the sections of both members in one row.
        if fate is Fate.BLOCKS and _has_own_section(row, member):
            return min([fate, *(fate_of(cell, other, setting) for other in others)])
        return fate


def _is_tonnage(row: SideRow) -> bool:
    """The weight of all the steel of one kind or section, as in `Beams, ISMB 300, 0.23` under MT."""
    weights = [
        c for c in row.cells if is_figure(c.text) and (is_tonnes(c.heading) or _OF_STEEL.fullmatch(c.heading))
    ]
    others = [c for c in row.cells if c not in weights and not (is_figure(c.text) and _is_counted(c.heading))]
    is_steel = all(_KINDS.fullmatch(c.text) or NAME.fullmatch(c.text) for c in others)
    return len(weights) == 1 and bool(others) and is_steel


def _is_counted(heading: str) -> bool:
    return harmless.is_serial(heading) or harmless.is_tally(heading)


def _may_add(title: str) -> bool:
    return bool(ADDED.search(title) or vocabulary.LIFTING.search(title)) or any(
        claim.topic is Topic.LOAD_KIND and claim.words != ("factored",) for claim in said_in(title)
    )


def _revision(row: SideRow) -> tuple[tuple[int, str], ...]:
    """In an order that puts R2 before R10."""
    return tuple(
        (len(c.text), c.text) for c in row.cells if _REVISION.fullmatch(c.heading) and len(c.text) < 4
    )


def _has_own_section(row: SideRow, member: Stated) -> bool:
    return any(is_same_section(name, member.section) for name in NAME.findall(row.text))


def _setting_of(row: SideRow, usual: Setting, member: Stated, is_listed: bool) -> Setting:
    """Where a list gives a member's own section on one row, its other rows are of what is fixed to it."""
    short = [cell.text for cell in row.cells if len(cell.text.split()) <= 3]
    is_fitting = any(_FITTING.search(text) or _FITTING_SIZE.search(text) for text in short)
    is_other = is_listed and any(map(NAME.match, short))
    is_part = (usual.is_part or is_fitting or is_other) and not _has_own_section(row, member)
    may_add = usual.may_add or any(
        _may_add(cell.text) or _may_add(cell.heading) for cell in row.cells if not is_figure(cell.text)
    )
    is_of_bolts = usual.is_part and any(map(_FITTING_SIZE.search, short))
    words = [cell.text for cell in row.cells if not is_figure(cell.text)]
    return replace(
        usual,
        is_part=is_part or is_of_bolts,
        may_add=may_add and not usual.is_list,
        is_loose=row.is_loose,
        words=" ".join(words),
        ends_in_its_figure=len(row.cells) == len(words) + 1 and is_figure(row.cells[-1].text),
    )


def _shown(cell: SideCell, row: SideRow) -> str:
    if not cell.heading or row.is_loose:
        return row.text
    return f"{cell.heading} {cell.text}" if is_figure(cell.text) else cell.whole or cell.text
