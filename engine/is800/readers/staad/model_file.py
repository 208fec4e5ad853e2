"""Reads the commands of a .std file, or their echo in the output, into a Structure."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import takewhile

from is800.errors import BadValue, InputError, Place, Problem
from is800.readers.staad import harmless, loading
from is800.readers.staad.commands import (
    Command,
    Line,
    Passage,
    Units,
    is_number,
    is_whole,
    number,
    take_range,
    whole,
)
from is800.readers.staad.geometry import Incidences, Joints
from is800.readers.staad.parameters import KNOWN
from is800.readers.staad.properties import Materials, Properties, UserSections, UserTables
from is800.readers.staad.structure import Design, Member, Setting, Structure, method_of

Block = Callable[[Command, Units], None]

_TRAITS = {
    "TRU": "TRUSS", "TEN": "TENSION", "COM": "COMPRESSION", "CAB": "CABLE", "OFF": "OFFSET", "CUR": "CURVED",
}  # fmt: skip
_CONSTANT = re.compile(r"(?:E|G|MAT\w*|BET\w*|REF(?:JT|VECTOR)?|POI\w*|DEN\w*|ALP\w*|C?DAM\w*) ")
_PARAMETER = re.compile(r"[A-Z][A-Z0-9_]* [-+.0-9]")
_NOT_PARAMETERS = ("SEC", "SET", "PRI", "PAG", "INP", "OUT", "PDE", "CUT", "GRO", "FIX", "STEEL", "PER")
_MAX_PROBLEMS = 50


def read_structure(commands: Iterable[Command], file: str, complete: bool = True) -> Structure:
    """Faults stop a complete model, all at once. In an excerpt, a line that cannot be read is passed over."""
    reader = _Reader(Structure(Place(file), complete))
    problems: list[Problem] = []
    for command in commands:
        if command.words[0].startswith("FINI") and reader.closed is None:
            reader.structure.finish = command.place
            break
        try:
            reader.read(command)
        except BadValue as error:
            problems.append(error.at(command.place))
    if problems and complete:
        raise InputError(*problems[:_MAX_PROBLEMS])
    return reader.structure


def _is_parameter(command: Command) -> bool:
    """A known name counts whatever follows it, so that a mistyped value is a fault and is not skipped."""
    name = command.words[0]
    if len(command.words) < 2 or name == "PROFILE" or name.startswith(_NOT_PARAMETERS):
        return False
    return name in KNOWN or _PARAMETER.match(command.text) is not None


def _ignore(command: Command, units: Units) -> None:
    """Data that has no bearing on a member check."""


def _code_key(code: str) -> str:
    return method_of(code) or code


class _Reader:
    """A line that starts with a word is a command; one that starts with a list is the last one's data."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.block: Block = self._stray
        # Further words that start a data line in this block.
        self.data_words: re.Pattern[str] | None = None
        # A block that takes every line until its END.
        self.closed: Block | None = None
        # The passage that the next line of data belongs to.
        self.passage: Passage | None = None
        self.user_sections: UserSections = {}
        self.materials = Materials(structure)
        self.case: loading.Loading | None = None
        self.load_list: frozenset[int] | None = None
        # The cases that had been defined at the last analysis, and those that it added.
        self.analysed: frozenset[int] = frozenset()
        self.latest: frozenset[int] | None = None
        # In a block whose lines only describe a load to be generated.
        self.defining = False
        self.code = ""
        self.designing = False
        self.group_kind = "MEM"
        # In a block for physical members: where each line's list starts.
        self.physical_at: int | None = None
        self.handlers: list[tuple[re.Pattern[str], Callable[[Command], None]]] = [
            (re.compile(pattern), handler)
            for pattern, handler in (
                (r"STAAD\b", self._heading),
                (r"STA\w* JOB", lambda _: self._close(self._job)),
                (r"STA\w* USE", lambda _: self._close(UserTables(self.user_sections).read)),
                (r"STA\w* GRO", lambda _: self._close(self._group)),
                (r"STA\w* CON", self._start_concrete),
                (harmless.CLOSED_BLOCKS, lambda _: self._close(_ignore)),
                (r"DEF\w* MAT", lambda _: self._close(self.materials.define)),
                (r"DEF\w* ENV", lambda _: self._close(lambda c, _: loading.read_envelope(structure, c))),
                (r"DEF\w* PME", lambda _: self._open(self._physical)),
                (r"PME\w* (?:PRO|CONS)", self._on_physical),
                (r"SET Z", self._z_up),
                (r"JOI\w* COO", lambda c: self._open(Joints(structure, c).read, "REP|JTO")),
                (r"MEM\w* INC", lambda _: self._open(Incidences(structure).read, "REP")),
                (r"(?:ELE|SUR)\w* INC", lambda _: self._open(self._plate, "REP")),
                (r"(?:SLAV?E?|DEP|DEPE\w*) ", self._link),
                (r"FLO\w* DIA", lambda _: self._open(self._diaphragm, "DIA|BAS")),
                (
                    r"MEM\w* PRO",
                    lambda c: self._open(Properties(structure, c, self.user_sections).read, "[XYZ] "),
                ),
                (rf"MEM\w* (?:{'|'.join(_TRAITS)})", self._trait),
                (r"(?:DEL|INA)\w* MEM", self._remove),
                (r"CONS\w*$", lambda _: self._open(self.materials.assign, _CONSTANT.pattern)),
                (r"SUP\w*$", lambda _: self._open(self._support, r"GEN\w* (?:PIN|FIX|ENF)")),
                (r"LOAD? LIS", self._load_list),
                (r"LOAD? GEN", self._generate),
                (harmless.ANALYSES, self._analyse),
                (r"CHA\w*$", self._change),
                (r"PARA", self._parameters),
                (r"CODE ", self._code),
                (r"CHE\w* COD|SEL(?:E\w*)?\b", self._design),
                (r"GRO\w* (?!MOT)", self._regroup),
            )
        ]

    def read(self, command: Command) -> None:
        first = command.words[0]
        if first in ("UNIT", "UNITS", "UNI") and self.closed != self._job:
            self.structure.units = self.structure.units.changed(command.words[1:])
        elif self.closed is not None:
            if first == "END":
                self.closed = None
            else:
                self._keep(command)
                self.closed(command, self.structure.units)
        elif self._is_data(command):
            if (at := self.physical_at) is not None:
                words = [word for word in command.words[at:] if not word.startswith(("MEM", "PME"))]
                command = Command((*command.words[:at], "PMEMBER", *(words or ["ALL"])), command.place)
            self._keep(command)
            self.block(command, self.structure.units)
        else:
            before, self.passage = self.passage, Passage(Line(command, self.structure.units))
            self.structure.passages.append(self.passage)
            self._command(command, before)

    def _keep(self, command: Command) -> None:
        if self.passage is not None:
            self.passage.lines.append(Line(command, self.structure.units))

    def _is_data(self, command: Command) -> bool:
        first = command.words[0]
        if first == "1893" and len(command.words) > 1 and command.words[1].startswith("LOA"):
            return False
        if first[0] in "0123456789_-" or first == "ALL" or (first[0] == "R" and is_whole(first[1:])):
            return True
        return self.data_words is not None and self.data_words.match(command.text) is not None

    def _command(self, command: Command, before: Passage | None) -> None:
        text = command.text
        if heading := loading.HEADING.fullmatch(text):
            self._open(_ignore)
            self.case, self.designing = loading.Loading(self.structure, command, heading), False
            self.block = self.case.read
        elif self.case is not None and (kind := loading.load_kind(text)):
            self.case.start(kind, text)
            self._open(self.case.read)
            self.defining = kind not in ("PARTS", "MEMBER", "JOINT")
        elif handler := next((handler for pattern, handler in self.handlers if pattern.match(text)), None):
            self._open(self._stray)
            handler(command)
        elif self.defining and harmless.LOAD_DATA.match(text):
            self.structure.passages.pop()
            self.passage = before
            self._keep(command)
        elif self.designing and _is_parameter(command):
            self.structure.passages[-1].is_parameter, self.passage = True, before
            self._parameter(command)
        elif harmless.DEFINITIONS.match(text):
            self._open(_ignore)
            self.case, self.defining = None, True
        elif harmless.ANALYSIS_DATA.match(text):
            self._open(_ignore, harmless.DATA_WORDS)
        elif self.case is not None and re.match(r"\w+ LOA", text):
            # A kind of load that is new to us may well act along the members.
            self.case.start("GENERATED")
            self._open(self.case.read)
            self.defining = True
        elif not harmless.COMMANDS.match(text):
            self._unknown(command)
        elif text.startswith("END"):
            self._open(self._stray)
            self.case = None
        else:
            self.passage = before

    def _unknown(self, command: Command) -> None:
        """It is held against the members that it lists, or against them all."""
        structure, words = self.structure, command.words
        at = next((i for i, word in enumerate(words) if i and word.startswith(("MEMB", "LIST"))), None)
        if at and (members := self._listed(words[at:], command)):
            for member in members:
                member.unread.append(command)
            return
        structure.unread.append(command)

        def narrow(line: Command, _: Units) -> None:
            for member in self._listed(line.words, line):
                member.unread.append(command)
                structure.unread[:] = [each for each in structure.unread if each is not command]

        if words[0].startswith("MEM"):
            self._open(narrow)
        elif words[0].startswith("STAR"):
            self._close(_ignore)
        elif words[0].startswith("PMEM") or self.block == self._stray:
            # Physical members have numbers of their own, which must not be read as members'.
            self._open(_ignore)

    def _listed(self, words: Sequence[str], command: Command) -> list[Member]:
        try:
            return self.structure.take_members(words, command.place)[0] if self.structure.complete else []
        except BadValue:
            return []

    def _members(self, words: Sequence[str], command: Command) -> list[Member]:
        """Those of a list that should fill the rest of its line."""
        members, rest = self.structure.take_members(words, command.place)
        if rest:
            self.structure.unread.append(command)
        return members

    def _stray(self, command: Command, _: Units) -> None:
        """A list that no command comes before."""
        self.structure.unread.append(command)
        self.block = _ignore

    def _open(self, block: Block, data_words: str = "") -> None:
        self.block, self.defining, self.physical_at = block, False, None
        self.data_words = re.compile(data_words) if data_words else None

    def _close(self, block: Block) -> None:
        self.closed = block

    def _heading(self, command: Command) -> None:
        kinds = {"PLA": "PLANE", "TRU": "TRUSS", "FLO": "FLOOR"}
        self.structure.frame = kinds.get("".join(command.words[1:2])[:3], "SPACE")
        self.structure.title = " ".join(command.words[2:])

    def _job(self, command: Command, _: Units) -> None:
        if command.words[:2] == ("JOB", "NAME"):
            self.structure.title = " ".join(command.words[2:])

    def _z_up(self, _: Command) -> None:
        self.structure.z_up = True

    def _generate(self, command: Command) -> None:
        loading.generate(self.structure, command)
        self._open(_ignore)
        self.defining = True

    def _analyse(self, command: Command) -> None:
        self.case = None
        if new := self.structure.loads.keys() - self.analysed:
            # Until a LOAD LIST says otherwise, only the cases of the last analysis are designed for.
            self.latest = frozenset(new)
        self.analysed = frozenset(self.structure.loads)
        if command.text.startswith("PDE"):
            self.structure.second_order = command.place

    def _change(self, _: Command) -> None:
        self.load_list = None
        for member in self.structure.members.values():
            member.traits.discard("INACTIVE")

    def _group(self, command: Command, _: Units) -> None:
        name, *words = command.words
        known = self.structure.joint_groups if self.group_kind in ("JOI", "NOD") else self.structure.groups
        before = set(known.get(name, ()))
        if not name.startswith("_"):
            self.group_kind = name[:3]
        elif self.group_kind in ("MEM", "GEO", "FLO"):
            self.structure.groups[name] = [
                m.number for m in self.structure.take_members(words, command.place)[0]
            ]
        else:
            self.structure.groups.setdefault(name, [])
        if name.startswith("_") and self.group_kind in ("JOI", "NOD"):
            self.structure.joint_groups[name] = self.structure.take_joints(words)
        if before - set(known.get(name, ())):
            self.structure.redefined[f"group {name}"] = command

    def _physical(self, command: Command, _: Units) -> None:
        members, rest = self.structure.take_members(command.words, command.place)
        if len(rest) > 1:
            self.structure.physical[whole(rest[1])] = [member.number for member in members]

    def _on_physical(self, heading: Command) -> None:
        """PMEMBER PROPERTY and PMEMBER CONSTANT are read as those of members, with their lists marked."""
        if heading.words[1].startswith("PRO"):
            self._open(Properties(self.structure, heading, self.user_sections).read)
            self.physical_at = 0
        else:
            self._open(self.materials.assign, r"(?!REF)" + _CONSTANT.pattern)
            self.physical_at = 2

    def _plate(self, command: Command, _: Units) -> None:
        self.structure.plate_joints.update(int(word) for word in command.words[1:] if is_whole(word))

    def _link(self, command: Command) -> None:
        """DEPENDENT ZX CONTROL 1 JOINT 2 TO 9."""
        for at, word in enumerate(command.words, 1):
            if word.startswith(("MAS", "CON", "JOI")):
                self.structure.plate_joints.update(self.structure.take_joints(command.words[at:]))

    def _diaphragm(self, command: Command, _: Units) -> None:
        structure, words = self.structure, command.words
        for at, word in enumerate(words[:-1], 1):
            if word.startswith(("HEI", "YR")):
                levels = list(takewhile(is_number, words[at : at + 2])) * 2
                structure.plate_joints |= (
                    structure.joints_within(1 + structure.z_up, levels[:2]) if levels else set()
                )

    def _support(self, command: Command, _: Units) -> None:
        self.structure.supports.update(self.structure.take_joints(command.words))

    def _trait(self, heading: Command) -> None:
        def mark(command: Command, _: Units) -> None:
            for member in self.structure.take_members(command.words, command.place)[0]:
                member.traits.add(_TRAITS[heading.words[1][:3]])

        self._open(mark)
        mark(Command(heading.words[2:], heading.place), self.structure.units)

    def _remove(self, command: Command) -> None:
        for member in self._members(command.words[2:], command):
            if command.words[0].startswith("DEL"):
                del self.structure.members[member.number]
                self.structure.has_deleted = True
            else:
                member.traits.add("INACTIVE")

    def _load_list(self, command: Command) -> None:
        self.case = self.latest = None
        words = command.words[2:]
        if words[:1] == ("ALL",):
            self.load_list = None
        elif words and words[0].startswith("ENV"):
            cases: list[int] = []
            at = 1
            while at < len(words):
                numbers, at = take_range(words, at, self.structure.envelopes)
                cases += [case for key in numbers for case in self.structure.envelopes[key][1]]
            self.load_list = frozenset(cases)
        else:
            cases, rest = loading.take_cases(words, self.structure)
            self.load_list = frozenset(cases)
            if rest:
                self.structure.unread.append(command)

    def _start_concrete(self, command: Command) -> None:
        self.structure.concrete_design = command.place
        self._close(self._concrete)

    def _concrete(self, command: Command, _: Units) -> None:
        if re.match(r"DES\w* (?:BEA|COL)", command.text):
            for member in self.structure.take_members(command.words[2:], command.place)[0]:
                member.traits.add("CONCRETE")

    def _parameters(self, _: Command) -> None:
        self.case, self.designing = None, True

    def _code(self, command: Command) -> None:
        self._parameters(command)
        code = " ".join(command.words[1:])
        for member in () if self.code else self.structure.members.values():
            # Parameters typed above the first CODE line belong to it.
            if "" in member.by_code and not member.designs:
                member.by_code[_code_key(code)] = member.by_code.pop("")
        self.code = code
        self.structure.codes.setdefault(code, command.place)

    def _parameter(self, command: Command) -> None:
        name, value, *words = command.words
        members, rest = self.structure.take_members(words or ["ALL"], command.place)
        if rest:
            raise BadValue(f"'{rest[0]}' does not belong in a list of members", "Correct this line.")
        setting = Setting(number(value), self.structure.units, command.place)
        for member in members:
            member.parameters = member.by_code.setdefault(_code_key(self.code), {})
            member.parameters[name] = setting

    def _design(self, command: Command) -> None:
        selects = command.words[0].startswith("SEL")
        words = command.words[1 if selects else 2 :]
        if words and words[0].startswith("WEL"):
            return
        everything = not words or words[0].startswith("OPT")
        members = self._members(["ALL"] if everything else words, command)
        self.structure.codes.setdefault(self.code, command.place)
        self.structure.last_check = command.place
        loads = self.structure.loads
        defined = frozenset(loads)
        stale = frozenset() if self.latest is None else self.analysed - self.latest
        solved = {key for key in loads if key in self.analysed or loads[key].method}
        active = frozenset(solved - stale if self.load_list is None else solved & self.load_list)
        for member in members:
            own = dict(member.by_code.get(_code_key(self.code), {}))
            changes = selects or member.regrouped is not None
            member.designs.append(
                Design(self.code, own, self.load_list, command.place, changes, defined, active)
            )
            member.regrouped = None

    def _regroup(self, command: Command) -> None:
        """GROUP AX MEMB 1 TO 9 gives the members the largest of their sections."""
        words = command.words
        at = next((i for i, word in enumerate(words) if word.startswith("MEM")), 1)
        for member in self._listed(words[at:], command) or self.structure.members.values():
            member.regrouped = command
