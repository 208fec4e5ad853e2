"""What a model says outside its commands, by the members that it could touch.

A comment is harmless if it is decoration, a label or a command that only prints. Any other is shown, and one
that gives a load which the model lacks stops a pass.
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import TYPE_CHECKING

from is800.errors import BadValue, Place
from is800.model.entry import Entry, Unused
from is800.readers.staad import harmless, loading, parameters
from is800.readers.staad.accounting import Ignores
from is800.readers.staad.commands import Command, Comment, ranges
from is800.readers.staad.connected import Connected
from is800.readers.staad.load_kinds import kinds_named
from is800.readers.staad.run import Run
from is800.readers.staad.stated_loads import Found, find, may_give_a_load, stated_loads
from is800.readers.staad.typed_loads import TypedLoads, heads_loads

if TYPE_CHECKING:
    from is800.readers.staad.labels import Labels

_MOST_SHOWN, _LONGEST, _MOST_UNDER = 3, 70, 40
_LIST = r"(?:(?:[0-9]+|TO|BY|ALL|_\w+) )+"
_MEMBER_LOAD = re.compile(rf"{_LIST}(?:UNI|UNIFORM|CONC?|TRAP?|LIN|[UC]MOM?|TEMP) \S")
_JOINT_LOAD = re.compile(rf"{_LIST}[FM][XYZ] [-+.0-9]")
_PROPERTY = re.compile(rf"{_LIST}(?:TA|TAB|TABLE|PRIS?|PRISMATIC|TAPERED|UPT|UPTABLE) \S")
_OTHER_COMMAND = re.compile(
    rf"{_LIST}(?:(?:START|END) [FM]|FIXED|PINNED)|SELF\w* (?:[XYZ] )?[-+.0-9]|[XYZ]R\w* [-+.0-9]"
    r"|R?[0-9]+(?:;? (?:TO|R?[-+.0-9]+))+;?(?: -)?$|1893 LOAD [XYZ]|WIND LOAD [-XZ]+ [-+.0-9]|BETA [-0-9]"
)
# Without these the model is checked just the same.
_IDLE_COMMAND = re.compile(
    r"(?:PRINT (?:ALL|(?:MEMB|JOINT|SUPP|ANAL|SECT|STAT|MAX|FORCE|MODE|STOR|CG|ELEM|MATE)\w*(?: [A-Z]+)?)"
    r"|STEEL (?:MEMBER )?TAKE OFF|CHECK CODE|SELECT(?: OPTIMIZED)?|LOAD LIST(?: ENV\w*)?|TRACK|PARAMETER"
    r"|SECTION|INPUT WIDTH|FINISH|PERFORM ANALYSIS(?: PRINT(?: [A-Z]+){1,2})?)"
    r"(?: (?:[.0-9]+|TO|ALL|LIST|MEMB\w*|_\w+|-))*"
)
_NAMED = re.compile(
    r"\b(?:MEMB(?:ER)?|BEAM|COLUMN)S?(?: NOS?\b)?[ .#]*((?:[0-9]{1,6}\b(?![.'][0-9]| ?(?:KN|M|MM|M?T|KG)\b)"
    r"(?: ?(?:,|&|AND|TO)? ?))+)"
)
# A remark with one of these is about the member itself, and not about what it passes on to others.
_OF_ITSELF = re.compile(r"\b(?:HOLE|NOTCH|CORRO|RUST|SPLIC|UNBRACED|RESTRAIN|GRADE|OPENING|CUT)")
_OF_LOADS = re.compile(r"LOAD|WEIGHT|HUNG")

_COMMENTED_OUT = "it is commented out, so the model was analysed and checked without it."
_AFTER_FINISH = "it comes after FINISH, where STAAD.Pro stops reading."
_NOT_UNDERSTOOD = "it may say more than the model's commands do. Read it before you sign."
_ACCEPTED = "commented_loads"
_NOT_APPLIED = (
    "it gives a load that the model does not apply. Apply it, or list this text under 'ignore:' in a project "
    f"file. If no such load acts, list '{_ACCEPTED}' there."
)


@dataclass(frozen=True, slots=True)
class _Said:
    kind: str
    text: str
    place: Place
    reason: str
    members: frozenset[int]
    blocks: bool = False

    def unused(self) -> Unused:
        text = self.text if len(self.text) <= _LONGEST else f"{self.text[: _LONGEST - 3]}..."
        return Unused(
            f"The {self.kind} '{text}'", self.place, _NOT_APPLIED if self.blocks else self.reason, self.blocks
        )


def add_comments(run: Run, entries: Mapping[int, Entry], ignores: Ignores) -> None:
    reader = _Reader(run)
    said = [each for each in (*reader.comments(ignores), *reader.loads()) if not ignores(each.text)]
    if ignores(_ACCEPTED):
        said = [replace(each, blocks=False) for each in said]
    said.sort(key=lambda each: not each.blocks)
    once = list({(each.text, each.members): each for each in reversed(said)}.values())[::-1]
    shown: dict[tuple[int, ...], tuple[Unused, ...]] = {}
    for key, entry in entries.items() if once else ():
        if entry.rows is None and not run.structure.complete:
            continue  # Nothing of it is checked.
        own = tuple(at for at, each in enumerate(once) if key in each.members)
        if own not in shown:
            shown[own] = _briefly([once[at] for at in own])
        entry.not_used += shown[own]


def _briefly(said: list[_Said]) -> tuple[Unused, ...]:
    if len(said) <= _MOST_SHOWN + 1:
        return tuple(each.unused() for each in said)
    rest = said[_MOST_SHOWN:]
    lines = ranges(each.place.line or 0 for each in rest)
    more = Unused(f"The text of {len(rest)} more comments", rest[0].place, f"read lines {lines} too.")
    return (*(each.unused() for each in said[:_MOST_SHOWN]), more)


class _Reader:
    def __init__(self, run: Run) -> None:
        self.run, self.structure = run, run.structure
        self.connected, self.typed = Connected(run.structure), TypedLoads(run.structure)

    @cached_property
    def _labels(self) -> Labels:
        from is800.readers.staad.labels import Labels

        return Labels(self.structure, self.run.commands)

    @cached_property
    def _headings(self) -> dict[Command, str]:
        """The command that each line stands under."""
        passages = self.structure.passages
        return {line.command: each.heading.text for each in passages for line in (each.heading, *each.lines)}

    def comments(self, ignores: Ignores) -> Iterator[_Said]:
        """Lines with no command between them are shown as one."""
        commands = self.run.commands
        lines = [each.place.line or 0 for each in commands] if self.run.comments else []
        blocks = [
            (at, list(block))
            for at, block in groupby(self.run.comments, lambda c: bisect_right(lines, c.line))
        ]
        for (at, block), (end, _) in zip(blocks, [*blocks[1:], (len(commands), [])], strict=False):
            if at and re.match(
                rf"STA\w* CON|{harmless.CLOSED_BLOCKS}", self._headings.get(commands[at - 1], "")
            ):
                continue
            # A remark after a command is about that command.
            start = at - 1 if at and lines[at - 1] == block[0].line else at
            under = commands[start : min(end, at + _MOST_UNDER)]
            is_above = at < _MOST_UNDER and not any(each.text.startswith("JOI") for each in commands[:at])
            kept = [each for each in block if not ignores(each.text)]
            found = [
                replace(said, reason=_AFTER_FINISH, kind="line") if each.is_after_finish else said
                for index, each in enumerate(kept)
                if (said := self._said(each, self._find(kept, index, under), under, is_above))
            ]
            for blocks_a_pass in (True, False):
                if alike := [each for each in found if each.blocks == blocks_a_pass]:
                    members = frozenset().union(*(each.members for each in alike))
                    yield replace(alike[0], text=" / ".join(each.text for each in alike), members=members)

    def loads(self) -> Iterator[_Said]:
        """A title may leave something to do, and a case may have been left empty."""
        every = self.connected.every
        for load in self.structure.loads.values() if self.structure.complete else ():
            title = f"{load.label} {load.title}".strip()
            if not load.parts and stated_loads(load.title) and self._lacks(load.title, load.number):
                yield _Said("title of load", title, load.place, _NOT_UNDERSTOOD, every, blocks=True)
            elif not (load.holds or load.parts):
                yield _Said("load case", title, load.place, "it has no loads in it.", every)
            elif re.search(r"TO BE|\b(?:TB[ACD]|LATER|HOLD|PENDING|DUMMY|PRELIM\w*|TENTATIVE)\b|\?", title):
                yield _Said("title of load", title, load.place, _NOT_UNDERSTOOD, every)

    def _lacks(self, title: str, case: int) -> bool:
        return (
            find([title], 0, [each for each in self.typed.every if each.case == case], True) is Found.MISSING
        )

    def _find(self, block: Sequence[Comment], at: int, under: Sequence[Command]) -> Found:
        """A comment among the loads is held to its own case, and to those of a kind that it names."""
        if not (self.structure.complete and may_give_a_load(block[at].text)):
            return Found.NO_LOAD
        cases = [self.typed.case_at(block[at].line)]
        if is_between := bool(under and loading.HEADING.fullmatch(under[0].text)):
            cases.append(self.typed.case_at(under[0].place.line or 0))
        own = {each.number for each in cases if each and each.holds and not each.parts}
        is_near = len(own) == len(cases) and (is_between or self._are_loads(under))
        kinds = kinds_named(block[at].text)
        typed = [each for each in self.typed.every if not is_near or each.case in own or each.kind in kinds]
        first = max(0, at - _MOST_UNDER)
        return find([each.text for each in block[first : at + _MOST_UNDER]], at - first, typed, is_near)

    def _said(self, comment: Comment, found: Found, under: Sequence[Command], is_above: bool) -> _Said | None:
        text, place = comment.text, Place(self.structure.place.file, comment.line)
        if _IDLE_COMMAND.fullmatch(text):
            return None
        is_missing = found is Found.MISSING
        if (members := self._touched_by_command(text, place)) is not None:
            command = Command(tuple(text.split()), place)
            # Commenting a line out is how a user deletes it. One after FINISH was meant to act.
            is_lost = comment.is_after_finish and self.structure.complete and self.typed.lacks(command)
            return _Said("line", text, place, _COMMENTED_OUT, members, is_lost)
        if found < Found.DOUBTFUL:
            if self._labels.is_label(text, under, self._are_loads(under), found):
                return None
            if is_above and self._labels.names_the_job(text):
                return None
        lists = " ".join(_NAMED.findall(text))
        named = self._listed(re.findall(r"[0-9]+|TO(?= ?[0-9])", lists), place)
        is_own = named and _OF_ITSELF.search(text) and not (_OF_LOADS.search(text) or stated_loads(text))
        members = named if is_own else self._around(named)
        return _Said("comment", text, place, _NOT_UNDERSTOOD, members, is_missing)

    def _touched_by_command(self, text: str, place: Place) -> frozenset[int] | None:
        """None if the text is no command."""
        words, every = text.split(), self.connected.every
        if _MEMBER_LOAD.match(text):
            return self._around(self._listed(words, place))
        if _JOINT_LOAD.match(text):
            try:
                return self.connected.to_joints(self.structure.take_joints(words))
            except BadValue:
                return every
        if _PROPERTY.match(text):
            return self._listed(words, place) or every
        if re.match(r"\w+ [-+.0-9]+(?:E\S+)?(?: ALL| MEMB| _|$)", text) and parameters.is_known(
            words[0], "working"
        ):
            return self._listed(words[2:], place) or every
        if heading := loading.HEADING.fullmatch(text):
            is_live = len(heading[3]) < 7 and loading.case_number(heading[3]) in self.structure.loads
            return None if is_live else every
        return every if _OTHER_COMMAND.match(text) else None

    def _are_loads(self, under: Sequence[Command]) -> bool:
        """Whether lines of load follow, before any new case."""
        heading = next((self._headings[each] for each in under[:2] if each in self._headings), "")
        return heads_loads(heading)

    def _listed(self, words: list[str], place: Place) -> frozenset[int]:
        try:
            members = self.structure.take_members(words, place)[0] if self.structure.complete else []
        except BadValue:
            members = []
        return frozenset(each.number for each in members)

    def _around(self, members: frozenset[int]) -> frozenset[int]:
        return self.connected.to_members(members) if members else self.connected.every
