"""The text round a table (titles, upper headings, sub-headings, notes) and the members that each touches."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from pathlib import PureWindowsPath

from is800.errors import Place
from is800.language.units import FORCE, LENGTH, MOMENT, parse_unit
from is800.model.entry import Entry
from is800.model.member import implied_unit
from is800.readers.cells import Cell
from is800.readers.headings import AXIAL, EITHER, IGNORED, positive_sense, same_unit, unit_in
from is800.readers.minor_axis import TURNED_REASON
from is800.readers.prose.bare_figures import figures_in
from is800.readers.prose.gist import said_in, said_in_name, said_in_remark
from is800.readers.prose.harmless import is_sentence, is_signature
from is800.readers.prose.patterns import lazy
from is800.readers.prose.phrases import OF_ALL, Claim, Topic, claims_in
from is800.readers.prose.reasons import quoted
from is800.readers.tables.grid import Floats, is_remark, row_text
from is800.readers.tables.layout import Layouts, Table
from is800.readers.tables.line_loads import LINE_LOADS
from is800.readers.tables.senses import conventions_in
from is800.readers.tables.spellings import RANGE, Spellings

_SPELT_OUT = (
    (r"(?i)kilo ?newtons?", "kN"),
    (r"(?i)newtons?", "N"),
    (r"(?i)millimet(re|er)s?", "mm"),
    (r"(?i)centimet(re|er)s?", "cm"),
    (r"(?i)met(re|er)s?", "m"),
    (r"(?i)^(metric )?(tonnes?|tons?|mt|t)(?=$|[-. ·]|m)", "tonf"),
    (r"(?i)^kg(?!f)", "kgf"),
    (r"(?i)feet", "ft"),
    (r"(?i)inch(es)?", "in"),
)
MINOR_AXIS = lazy(
    r"\b(?:minor|weak|y(?:-?y)?|flat|rotated|turned|web horizontal)\b|^(?:lateral|sideways|horizontal)$"
)
TURNED = Claim(Topic.UNSAFE, (TURNED_REASON,))
_CAPACITY = lazy(r"\b(?:capacit\w+|resistances?|strengths?|allowable|permissible)\b")
# A label of a title block with no colon, and the name in the next cell.
_BARE_LABEL = lazy(
    r"(?<![^\t])(project|client|owner|architect|consultant|contractor|"
    r"(?:designed|checked|approved|prepared|drawn|verified|reviewed)(?: by)?"
    r"|(?:job|drg|dwg|doc)\.? ?no\.?|date)\t([^\t:]+)(?:\t|$)"
)
_ONE_LOAD = {"DL": "Dead load", "SIDL": "Dead load", "LL": "Live load"}
_KIND_OF_FILE = lazy(r"\bun ?factored\b|^(?:dead|live|[dl]l)(?: loads?| forces)?$")
_OF_MANY = lazy(r"\b(?:all|every|except|others?|rest|remaining|than)\b")
_FOR_SERVICE = lazy(r"\bSLS\b|\bservice")
_SETTING = lazy(r"(?:loads?|forces?|units?|steel|grade|material):? ")
# On a sheet of working, this heads the loads from which the design forces were found.
_LOAD_HEADING = lazy(r"\W*(?:dead|live|imposed|wind|seismic|basic|primary) load")
_NOTES = lazy(r"\b(?:notes?|remarks?|assumptions?|read ?me)\b")
_OF_NOTES = {Topic.UNREAD, Topic.WEIGHTY, Topic.LENGTHS, Topic.MEASURE}
# A line that may be more of the row above it, and no heading.
_CARRIES_ON = lazy(r"^(?!\(?\w{1,3}[.)] )(?:[(a-z]|- )|\b(?:above|Above|ABOVE)\b", re.NOFLAG)
_NAMES = lazy(r"[^\W_]+(?:[-/.][^\W_]+)*", re.NOFLAG)


_Reading = Callable[[str], Sequence[Claim]]


@dataclass(slots=True)
class Captioned:
    """A table that has been read, with the text found among its rows."""

    table: Table
    entries: list[Entry]
    sub_headings: dict[int, str] = field(default_factory=dict)
    notes: list[tuple[int, str]] = field(default_factory=list)
    kept_texts: dict[int, str] = field(default_factory=dict)

    @property
    def ids(self) -> list[str]:
        return [entry.id for entry in self.entries]


class Captions:
    def __init__(self, layouts: Layouts) -> None:
        self.layouts = layouts
        self.mentions = layouts.mentions
        self._spelt: dict[tuple[int, ...], Spellings] = {}

    def of_sheet(self, tables: Sequence[Captioned], beside: Sequence[Captioned]) -> None:
        """`beside` are the tables on the workbook's other sheets."""
        for number, own in enumerate(tables):
            table = own.table
            self._upper_headings(own)
            for line, text in _titles(table):
                if is_remark(text) or (number and line != _titles(table)[-1][0]):
                    self.note(text, table.faults.at(line), tables)
                else:
                    self._title(text, line, tables[number:])
            self._sub_headings(own)
            signed = {line + 1 for line, text in own.notes if is_signature(text)}
            for line, text in dict.fromkeys(own.notes):
                is_name = line in signed and not is_sentence(text)
                self.note(text, table.faults.at(line), tables, read=said_in_name if is_name else said_in)
        self._comments(tables)
        for sheet in (own.table.sheet for own in tables[:1]):
            for kind, text in sheet.loose_texts:
                self.note(text, sheet.place, tables, kind=kind)
        for own in tables:
            name = own.table.sheet.place.sheet or ""
            # A sheet of service forces may stand beside one of design forces for the same members.
            others = [each for each in beside if _FOR_SERVICE.search(name) and _has_design_forces(each)]
            covered = {entry.id for each in others for entry in each.entries if entry.rows}
            ids = [member for member in own.ids if member not in covered]
            key, place = f"The sheet's name {quoted(name)}", own.table.sheet.place
            text = _ONE_LOAD.get(name.upper().replace(".", "").strip(), name.replace("_", " "))
            self._add(key, text, place, own, ids, read=said_in_name)
            self._file_name(own)

    def _file_name(self, own: Captioned) -> None:
        """A file may be called anything, so only a name that plainly gives the kind of load counts."""
        place = own.table.sheet.place
        name = PureWindowsPath(place.file)
        stem = re.sub(r"[\W_]+", " ", name.stem)
        if _KIND_OF_FILE.search(stem) and own.table.find("case") is None:
            key = f"The file's name {quoted(name.name)}"
            self._add(key, "Unfactored loads", place, own, own.ids, {Topic.LOAD_KIND})

    def _comments(self, tables: Sequence[Captioned]) -> None:
        """A comment on a member's row is a remark on that member, and any other is a note."""
        if not tables or not (sheet := tables[0].table.sheet).comments:
            return
        rows = {line: (own, entry.id) for own in tables for entry in own.entries for line in _lines(entry)}
        for line, texts in sheet.comments.items():
            for text in texts:
                place = replace(sheet.place, line=line)
                if line in rows and not OF_ALL.match(text):
                    own, member = rows[line]
                    self._add(f"The comment {quoted(text)}", text, place, own, [member], read=said_in_remark)
                else:
                    self.note(text, place, tables)

    def _title(self, text: str, line: int, tables: Sequence[Captioned]) -> None:
        """It touches its own table, and in lasting matters those below whose titles are silent on them."""
        place = tables[0].table.faults.at(line)
        topics = set(Topic) - {Topic.SIZE}
        for number, own in enumerate(tables):
            if number:
                said = {claim.topic for _, title in _titles(own.table) for claim in claims_in(title)}
                topics = {topic for topic in topics - said if topic.is_lasting}
            ids = named_in(text, tables[0].ids) or own.ids
            if number and "schedule" in text.lower() and any(c.topic is Topic.GRADE for c in said_in(text)):
                self.mentions.further.update(name.lower() for name in ids)
            self._add(f"The title {quoted(text)}", text, place, own, ids, topics)
        self._of_named(f"The title {quoted(text)}", text, place, tables[:1])
        # A span in a title is that of the building, unless it is that of the beams.
        own = tables[0]
        if sizes := [
            Claim(Topic.LENGTHS, ("building",), c.figures) for c in claims_in(text) if c.topic is Topic.SIZE
        ]:
            beams = [e.id for e in own.entries if _has_any(e, ["Mz"]) and not _has_any(e, ["compression"])]
            self._add(f"The title {quoted(text)}", text, place, own, beams, read=lambda _: sizes)

    def _sub_headings(self, own: Captioned) -> None:
        if not (own.sub_headings or own.kept_texts):
            return
        lines = sorted(own.sub_headings)
        rows = sorted((line, entry.id) for entry in own.entries for line in set(_lines(entry)))

        def between(start: int, end: int) -> list[str]:
            first, last = bisect_left(rows, (start + 1,)), bisect_left(rows, (end,))
            return list(dict.fromkeys(name for _, name in rows[first:last]))

        for line, text in own.kept_texts.items():
            key, place = f"The row {quoted(text)}", own.table.faults.at(line)
            self._of_named(key, text, place, [own])
            if said_in(text):
                end = next((later for later in lines if later > line), 2**31)
                self._add(key, text, place, own, [*between(line, end), *named_in(text, own.ids)])
        for number, line in enumerate(lines):
            text = own.sub_headings[line]
            key, place = f"The heading {quoted(text)}", own.table.faults.at(line)
            named = named_in(text, own.ids) if said_in(text) else []
            if _CARRIES_ON.search(text):
                named += [name for _, name in rows[: bisect_left(rows, (line,))][-1:]]
            for topic in {claim.topic for claim in said_in(text)}:
                ids = between(line, _end_of(topic, lines[number:], own.sub_headings)) or own.ids
                self._add(key, text, place, own, [*ids, *named], {topic})

    def note(
        self,
        text: str,
        place: Place,
        tables: Sequence[Captioned],
        *,
        topics: Iterable[Topic] = Topic,
        kind: str = "note",
        read: _Reading = said_in,
    ) -> None:
        key = f"The {kind} {quoted(text)}"
        if read is said_in:
            self._of_named(key, text, place, tables)
        if not (read(text) or positive_sense(text)):
            return
        named = named_in(text, [name for own in tables for name in own.ids])
        for own in tables:
            ids = [name for name in own.ids if name in named] if named else own.ids
            self._add(key, text, place, own, ids, topics, read=read)

    def _of_named(self, key: str, text: str, place: Place, tables: Sequence[Captioned]) -> None:
        """What names a member, however it spells the mark, is also a remark on that member."""
        if not any(map(str.isdigit, text)) or _OF_MANY.search(text) or self.layouts.project.ignores(text):
            return
        if (known := tuple(map(id, tables))) not in self._spelt:
            self._spelt[known] = Spellings(name for own in tables for name in own.ids)
        named, rest = self._spelt[known].in_text(text)
        claims = said_in_remark(rest) if named else ()
        # Where it names several members and their sections, any one of those may be this member's.
        sections = tuple(word for claim in claims if claim.topic is Topic.SECTION for word in claim.words)
        own = [
            claim
            for claim in claims
            if claim.topic is Topic.MEASURE
            or (claim.topic is Topic.WEIGHTY and (claim.words or figures_in(rest).lone))
        ]
        self.mentions.add(named, key, place, own + [Claim(Topic.SECTION, sections)] * bool(sections))

    def _upper_headings(self, own: Captioned) -> None:
        table = own.table
        for line, text, under in table.upper:
            read = [n for n in under if self._dimension(table, n)]
            key, place = f"The upper heading {quoted(text)}", table.faults.at(line)
            if any(table.headings[n].name in LINE_LOADS for n in under):
                self._add(key, text, place, own, own.ids)
                self.mentions.add(own.ids if MINOR_AXIS.search(text) else (), key, place, [TURNED])
            forces = [n for n in read if self._dimension(table, n) in (FORCE, MOMENT)]
            names = {table.headings[n].name for n in forces}
            if AXIAL in names:
                names |= {"compression", "tension"}
            # Over forces, it touches only the members that have them.
            ids = [e.id for e in own.entries if not forces or (e.rows and _has_any(e, names))]
            if not ids and any(claim.topic in (Topic.UNREAD, Topic.WEIGHTY) for claim in said_in(text)):
                self._add(key, text, place, own, own.ids, read=lambda _: [Claim(Topic.UNREAD)])
            is_labelled = any(table.headings[n].name not in ("", IGNORED) for n in under)
            topics = {topic for topic in Topic if is_labelled and (forces or topic is not Topic.LOAD_KIND)}
            if not is_labelled and not all(self._is_ignored(table, n) for n in under):
                topics = set(Topic) - {Topic.LOAD_KIND, Topic.UNITS}
            topics.discard(Topic.MINOR_AXIS)  # it speaks only of the columns under it, as below
            self._add(key, f"Units: {text}" if unit_named(text) else text, place, own, ids, topics, read)
            if names & set(self.layouts.book.forces) and _CAPACITY.search(text):
                reason = "it calls the figures under it capacities, but they were read as forces. Rename them"
                self.mentions.add(ids, key, place, [Claim(Topic.UNSAFE, (reason,))])
            major = (table.headings[n] for n in forces if table.headings[n].name in ("Mz", "Vy"))
            is_assumed = any(h.stem.lower() != h.name.lower() and not h.is_mapped for h in major)
            if is_assumed and not names >= {"Mz", "My"} and MINOR_AXIS.search(text):
                self.mentions.add(ids, key, place, [TURNED])

    def _add(
        self,
        key: str,
        text: str,
        place: Place,
        own: Captioned,
        ids: Sequence[str],
        topics: Iterable[Topic] = Topic,
        columns: Sequence[int] | None = None,
        read: _Reading = said_in,
    ) -> None:
        table, project = own.table, self.layouts.project
        axial = table.find(AXIAL)
        stated = "" if axial is None else table.headings[axial].positive
        if project.ignores(text) or conventions_in(text) == {stated}:
            return
        claims = [
            claim
            for claim in read(text)
            if claim.topic in topics
            and (claim.topic is not Topic.UNITS or self._units_differ(claim.words, text, table, columns))
            and not (claim.topic is Topic.LOAD_KIND and (project.combinations or not _has_forces(own)))
        ]
        if axial is not None and stated != EITHER and positive_sense(text) not in ("", stated):
            reason = (
                f"the axial force was read with {table.headings[axial].positive} positive. Make them agree"
            )
            claims.append(Claim(Topic.UNSAFE, (reason,)))
        self.mentions.add(ids, key, place, claims)

    def _is_ignored(self, table: Table, index: int) -> bool:
        heading = table.headings[index]
        return heading.is_mapped or bool(
            heading.text and self.layouts.project.ignores(heading.text, heading.stem)
        )

    def _dimension(self, table: Table, index: int) -> object:
        rule = self.layouts.rule(table.headings[index])
        return rule.unit.dimension if rule and rule.type.kind == "number" else None

    def _units_differ(
        self, named: Sequence[str], text: str, table: Table, only: Sequence[int] | None
    ) -> bool:
        units = [unit for unit in map(unit_named, named) if unit]
        if only is None and not any(parse_unit(unit).dimension == FORCE for unit in units):
            units += re.findall(r"tonf|kgf|kip|kN", " ".join(units))  # "Units: tonne-metre" covers forces too
        forces = [unit for unit in units if parse_unit(unit).dimension == FORCE]
        for heading in (each for each in table.headings if each.name in LINE_LOADS and each.unit and forces):
            if not any(same_unit(heading.unit, f"{unit}/m") for unit in forces):
                return True
        for index in range(len(table.headings)) if only is None else only:
            heading, dimension = table.headings[index], self._dimension(table, index)
            if dimension not in (FORCE, MOMENT, LENGTH) or not (rule := self.layouts.rule(heading)):
                continue
            # "All dimensions are in mm" is on every drawing, and a heading's own unit prevails over it.
            is_meant = rule.input != "section" and (
                not heading.unit or re.search("length|span", text.lower())
            )
            if dimension == LENGTH and not is_meant and only is None:
                continue
            used = heading.unit or implied_unit(self.layouts.project.units, rule)
            said = [unit for unit in units if parse_unit(unit).dimension == dimension]
            if (
                dimension == MOMENT
                and not said
                and not any(self._dimension(table, n) == FORCE for n in _all(table))
            ):
                said = [f"{force}.{length}" for force in forces for length in ("m", "mm", "cm", "ft")]
            if used and said and not any(same_unit(used, unit) for unit in said):
                return True
        return False


def _end_of(topic: Topic, lines: Sequence[int], texts: Mapping[int, str]) -> int:
    """The line that ends what the first of these says. One that stands over another ends at its like."""

    def is_outer(line: int) -> bool:
        return line + 1 in texts and not _CARRIES_ON.search(texts[line + 1])

    for before, later in pairwise(lines):
        is_new = later > before + 1 or topic.is_lasting
        if is_new and any(claim.topic is topic for claim in claims_in(texts[later])):
            return later
        is_peer = later > before + 1 and (is_outer(later) or not is_outer(lines[0]))
        if is_peer and not topic.is_lasting and not _CARRIES_ON.search(texts[later]):
            return later
    return 2**31


def is_note(cells: Sequence[str]) -> bool:
    """Of the filled cells of a row on a sheet with no table. Lists of choices and working are not notes."""
    text = " ".join(cells)
    return len(cells) <= 3 and (len(text.split()) >= 3 or bool(_SETTING.match(text)))


def topics_of_note(text: str, place: Place, *, is_named: bool, is_apart: bool) -> set[Topic]:
    """What a note can speak of. One on another sheet may only list the loads from which the forces came."""
    topics = set(Topic)
    if is_apart and _LOAD_HEADING.match(text):
        topics.remove(Topic.LOAD_KIND)
    if is_apart and not is_named:
        topics.remove(Topic.SIZE)
    if is_apart and not is_named and not re.search(r"\b(?:all|add|are|is|shall)\b", text, re.IGNORECASE):
        unread = _OF_NOTES if _NOTES.search(place.sheet or "") else set()
        topics = {topic for topic in topics if topic.is_lasting} | unread
    return topics


def _all(table: Table) -> range:
    return range(len(table.headings))


def unit_named(text: str) -> str:
    for pattern, symbol in _SPELT_OUT:
        text = re.sub(pattern, symbol, text)
    return unit_in(re.sub(r"^(tonf|kgf)(?=\w)", r"\1.", text)) or ""


def _titles(table: Table) -> list[tuple[int, str]]:
    return [(line, text) for line, cells in table.titles for text in title_phrases(cells)]


def title_phrases(cells: Sequence[Cell]) -> Iterator[str]:
    """A title block has several on a line, each starting at its label."""
    text = row_text(cells, "\t")
    yield from (f"{label}: {name}" for label, name in _BARE_LABEL.findall(text))
    for phrase in filter(None, re.split(r"\t(?=[^\t]*:)", _BARE_LABEL.sub("", text).strip("\t"))):
        yield phrase.replace(":\t", ": ").replace("\t", ", ")


def named_in(text: str, ids: Sequence[str]) -> list[str]:
    """The members that a note names. A bare number in it is more likely a figure than a member."""
    if _OF_MANY.search(text):
        return []
    names = {part for name in _NAMES.findall(text) for part in (name, *name.split("/"))}
    for stem, first, last in RANGE.findall(text):
        names |= {f"{stem}{n}" for n in range(int(first[:6]), int(last[:6]) + 1)}
    return [name for name in ids if name in names and not name.isdigit() and not name.isalpha()]


def _lines(entry: Entry) -> list[int]:
    return [entry.data.place.line or 0, *(entry.rows.lines.tolist() if entry.rows else ())]


def _has_any(entry: Entry, names: Iterable[str]) -> bool:
    columns: Mapping[str, Floats] = entry.rows.columns if entry.rows else {}
    return any((abs(columns[name]) > 0).any() for name in names if name in columns)


def _has_forces(own: Captioned) -> bool:
    return any(entry.rows or "loads" in entry.data.entries for entry in own.entries)


def _has_design_forces(own: Captioned) -> bool:
    return not _FOR_SERVICE.search(own.table.sheet.place.sheet or "")
