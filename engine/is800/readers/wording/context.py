"""What an entry's words are read against: the vocabulary, its neighbours and the file's defaults."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from is800.errors import Problem
from is800.language.nodes import Map, Node
from is800.model.words.borrowed import Borrowed
from is800.model.words.keys import Neighbours, vocabulary
from is800.model.words.members import member_words
from is800.readers.wording import scopes
from is800.readers.wording.values import (
    bare_figures,
    kinds_of,
    made_of,
    senses_in,
)
from is800.rulebook import Rulebook


class Context:
    """`around` are the mappings whose keys are neighbours, and `more` are further keys with their values."""

    def __init__(
        self,
        book: Rulebook,
        problems: list[Problem],
        around: Sequence[Node],
        more: Sequence[tuple[str, str]] = (),
        positive: str = "",
        member: str | None = None,
    ) -> None:
        self.book = book
        # The further words of a member, which a joint and a table's cells do without.
        self.further = (
            member_words(book) if {value for key, value in more if key == "subject"} == {"member"} else None
        )
        self.words = self.further or vocabulary(book)
        # The entry is all here, so that a datum may be set aside, or worked into another.
        self.is_whole = False
        self.aside: list[Borrowed] = []
        self.problems = problems
        self.positive = positive
        self.member = member
        # The blocks that the defaults give, which one made here would displace; None if any could be.
        self.beneath: Collection[str] | None = None
        # The block that is being read.
        self.block = ""
        # What-ifs, each of which takes the place of the datum that it names.
        self.changes: Sequence[Map] = ()

        self._nodes, self._more = around, more
        self._look_around()

    def _look_around(self) -> None:
        self.around = self._neighbours(self._nodes, "entry", self._more)
        if self.member is not None and len(self._nodes) > 1:
            self.around.own = self._neighbours(self._nodes[:1], "entry", self._more)

    def _neighbours(
        self, nodes: Sequence[Node], scope: str, more: Sequence[tuple[str, str]] = ()
    ) -> Neighbours:
        def listing() -> Iterator[tuple[str, str, str]]:
            yield from ((scope, key, value) for key, value in more)
            for node in nodes:
                yield from scopes.keys_in(bare_figures(node) if self.further else node, scope, self.words)
            if self.further and scope == "entry":
                yield from ((scope, "made of", each) for each in made_of(nodes))
                yield from ((scope, "member_kind", each) for each in kinds_of(nodes))
                yield from ((scope, "stated sense", each) for each in senses_in(nodes))
                yield from [(scope, "sign convention", "")] * bool(self.positive)

        return Neighbours(self.words, listing)
