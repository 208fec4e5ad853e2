"""What is said outside the values that are read, gathered by member until each finally stands."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from is800.errors import Place
from is800.language.nodes import Map
from is800.model.entry import Entry, Unused
from is800.model.member import Solver
from is800.readers.cells import squeezed
from is800.readers.own_words import grade_in, lacks_grade
from is800.readers.prose.given import MILD, MILD_GRADES
from is800.readers.prose.phrases import Claim, Topic
from is800.readers.prose.reasons import CAPTION, Mention, shortened
from is800.readers.prose.stated import Stated
from is800.rulebook import Rulebook


@dataclass(slots=True)
class Mentions:
    """By member, in lower case, since tables are joined in any letter case."""

    by_member: dict[str, dict[tuple[str, Claim], Mention]] = field(default_factory=dict)

    # Members that a title reaches only from above another table.
    further: set[str] = field(default_factory=set)

    def add(self, members: Iterable[str], key: str, place: Place, claims: Sequence[Claim]) -> None:
        own = {(key, claim): Mention(key, place, claim) for claim in claims}
        for member in members if own else ():
            known = self.by_member.setdefault(member.lower(), {})
            for name, mention in own.items():
                known.setdefault(name, mention)

    def take(self, other: Mentions) -> None:
        for member, own in other.by_member.items():
            known = self.by_member.setdefault(member, {})
            known.update({name: mention for name, mention in own.items() if name not in known})

    def settle(self, entries: Iterable[Entry], book: Rulebook, solver: Solver) -> None:
        """What a member's own values do not bear out is put down as not used."""
        for entry in entries if self.by_member else ():
            if not entry.imported and entry.id.lower() not in self.further and lacks_grade(entry):
                _take_grade(entry, self.by_member.get(entry.id.lower(), {}).values())
            stated = Stated(entry, book, solver)
            found: dict[str, Unused] = {}
            for mention in self.by_member.get(entry.id.lower(), {}).values():
                if (unused := stated.unused(mention)) and (unused.blocks or unused.key not in found):
                    found[unused.key] = unused
            entry.not_used += shortened(list(found.values()))


def _take_grade(entry: Entry, mentions: Iterable[Mention]) -> None:
    """From a title or a note, if nothing else that touches the member names another."""
    grades = [each for each in mentions if each.claim.topic in (Topic.GRADE, Topic.PART_GRADE)]
    named = [each for each in grades if not set(map(squeezed, each.claim.words)) <= set(MILD)]
    if all(squeezed(word) in MILD_GRADES for each in named for word in each.claim.words):
        grades = named
    if len({squeezed(word) for each in grades for word in each.claim.words}) != 1:
        return
    texts = [(CAPTION.fullmatch(each.key), each.place) for each in grades]
    keys = [grade_in(found[1], place) if found else {} for found, place in texts]
    if all(keys):
        entry.data = entry.data.merged(Map(keys[0], entry.data.place))
