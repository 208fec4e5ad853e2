"""Whether a member bears out what a text says of it."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from is800.language.nodes import Text, to_plain
from is800.model.case_names import loads_named
from is800.model.entry import Unused
from is800.model.force_names import is_carried, mistaken_for
from is800.model.spans.assumptions import BOTTOM_KEYS
from is800.model.words.borrowed import Borrowed, borrowed_in
from is800.readers.prose.bare_loads import names_a_burden
from is800.readers.prose.fixity import BUILT_IN
from is800.readers.prose.given import LENGTHS, Given
from is800.readers.prose.measures import FORCE
from is800.readers.prose.patterns import lazy
from is800.readers.prose.phrases import NO_FLOOR, OTHER_FLANGE, Claim, Topic
from is800.readers.prose.reasons import APART, CAPTION, IGNORE, NOTICES, REASONS, Mention, quoted
from is800.readers.prose.section_names import NAME, is_same_section, series_of
from is800.readers.prose.working import CARRIED, EXTRA, LIFTED, PART

_EXCEPTING = lazy(r"\b(?:unless|except|u\.?n\.?o|u\.?o\.?[ns])\b")
_OPEN_ROLLED = lazy(r"IS ?(?:[MHLWJ][BC]|A)|[NW]PB|U[BC]")
_OTHER_MEMBERS = lazy(r"\b(?:hollow|tub(?:es?|ular)|[RSC]HS|cold[- ]formed)")
_UNBRACED = lazy(r"^(?!.*lateral).*braced\b(?! (?:length|height))")
_PINNED = lazy(r"\b(?:pin(?:ned)?|hinged?)\b")
_MORE_THAN_PINS = lazy(r"fix|restr|contin|brac|lateral|held|rigid")
_HOGS = lazy(r"(?<!no )\bhog(?:s|ging)?\b")
_A_GANTRY = lazy(r"^(?:The title )?'(?:gantry|crane) (?:girder|beam)s?(?: schedule)?'")
_ABOVE_STRENGTH = 1.05


class Stated(Given):
    def unused(self, mention: Mention) -> Unused | None:
        claim, book = mention.claim, self.book
        if word := self._top_flange_belied(mention):
            reason = f"the moment may hog, and {quoted(word.typed)} {word.ask}"
            return Unused(mention.key, mention.place, reason, blocks=True)
        if self._is_a_load_apart(mention):
            return Unused(mention.key, mention.place, f"{APART}. {IGNORE}", blocks=True)
        if self._bears_out(mention):
            return None
        if claim.topic is Topic.LENGTHS and claim.words and self._role() not in claim.words:
            return Unused(mention.key, mention.place, f"it was taken to be about other members. {IGNORE}")
        if self._is_slight(claim):
            return Unused(mention.key, mention.place, "the load in it is too small to matter")
        if claim.topic is Topic.RESTRAINT and claim.words == OTHER_FLANGE and self._only_sags():
            return Unused(mention.key, mention.place, "no moment was taken to compress that flange")
        if claim.topic in NOTICES:
            is_factor = claim.topic is Topic.VALUE and "factor" in mention.key.lower()
            return Unused(mention.key, mention.place, NOTICES[claim.topic], blocks=is_factor)
        if claim.topic is Topic.UNSAFE:
            reason = claim.words[0]
        elif self._may_sway(mention):
            reason = f"{REASONS[Topic.SUPPORTS]}. {IGNORE}"
        elif claim.topic is Topic.MISTAKEN:
            reason = mistaken_for(book.rules[claim.words[0]], book.forces)
        elif claim.topic is Topic.LOAD_KIND:
            reason = (
                f"it says that the forces are {claim.words[0].replace('working', 'unfactored')}, and "
                f"{book.edition.name} checks {book.design_forces} forces. Give those, or give unfactored "
                f"cases with a column 'load type'. {IGNORE}"
            )
        else:
            reason = f"{REASONS[claim.topic]}. {IGNORE}"
        return Unused(mention.key, mention.place, reason, blocks=True)

    def unused_claim(self, claim: Claim, text: str) -> Unused | None:
        return self.unused(Mention(text, self.entry.data.place, claim))

    def _bears_out(self, mention: Mention) -> bool:
        claim, rows = mention.claim, self.entry.rows
        match claim.topic:
            case Topic.ACTION if claim.words:
                return all(map(self.forces.has, claim.words, claim.figures))
            case Topic.MEASURE:
                return self._explains(*claim.words, size=claim.figures[0])
            case Topic.NO_LOAD if claim.figures:
                return self.forces.could_include(claim.words[0], claim.figures[0])
            case Topic.NO_LOAD if claim.words:
                has_case = rows is not None and any("crane" in loads_named(case) for case in rows.case_names)
                return has_case or not self.names.isdisjoint(("crane", "wheel_force"))
            case Topic.ACTION:
                return bool(claim.figures) and self._has_all(claim.figures, self.book.forces, (1e3, 1e6))
            case Topic.LINE_LOAD:
                return self._could_carry(claim.figures[0])
            case Topic.NAMED_FORCE if claim.words[0].lower() == "reaction" and "reaction" not in self.names:
                return self._has_all(claim.figures, ["Vy"], (1e3,))
            case Topic.NAMED_FORCE:
                pairs = zip(claim.words, claim.figures, strict=True)
                return rows is not None and all(is_carried(*pair, rows, self.book.forces) for pair in pairs)
            case Topic.LOAD_KIND if "loads" in self.values and rows is None:
                loads = to_plain(self.entry.data.entries.get("loads", Text("", mention.place)))
                return ("'factored'" in str(loads)) == (claim.words[0] == "factored")
            case Topic.LOAD_KIND:
                is_combined = "load_types" in self.values or bool(rows and rows.derived)
                return claim.words[0] == self.book.design_forces or is_combined or rows is None
            case Topic.SECTION | Topic.SOME_SECTION:
                return any(map(self._is_own_section, claim.words))
            case Topic.SERIES:
                is_of_it = series_of(claim.words[0]) in map(series_of, NAME.findall(self.section))
                return not is_of_it or is_same_section(claim.words[0], self.section)
            case Topic.UNREAD if claim.figures:
                return all(map(self._covers, claim.figures))
            case Topic.UNREAD if _A_GANTRY.search(mention.key) and rows is not None and "My" in rows.columns:
                # Its surge is given. A deflection would have a crane's limit.
                return bool((abs(rows.columns["My"]) > 0).any()) and "service_deflection" not in self.names
            case Topic.UNREAD | Topic.WEIGHTY:
                return bool(claim.words) and not self.names.isdisjoint(("crane", "wheel_force"))
            case Topic.GRADE if self._is_of_others(mention):
                return True
            case Topic.GRADE:
                return self._has_grade(claim.words) or bool(
                    _EXCEPTING.search(mention.key) and self._own_grade()
                )
            case Topic.PART_GRADE:
                return not self._is_weaker(claim.words[0]) or not self._may_be_among(claim.words[1:])
            case Topic.MINOR_AXIS:
                # Of a column, the bare words may name the axis about which it buckles.
                is_of_buckling = not claim.words and self._role() == "column"
                return is_of_buckling or "My" in self.names or self.names.isdisjoint(("Mz", "Vy"))
            case Topic.REVERSAL:
                is_tie = "tension" in self.names and "compression" not in self.names
                # Under a general note, a compression of nil is the member's own answer.
                is_nil = rows is not None and "compression" in rows.columns and CAPTION.match(mention.key)
                return not is_tie or bool(is_nil) or self._read("tension_role") == "bracing_tie"
            case Topic.SUPPORTS:
                return self._has_supports()
            case Topic.RESTRAINT if self._may_sway(mention):
                return False
            case Topic.RESTRAINT if claim.words == NO_FLOOR:
                return self._read("lateral_support") in (None, "none")
            case Topic.RESTRAINT:
                return self._read("lateral_support") in (None, "none") and not self._is_shortened()
            case Topic.LENGTHS | Topic.SIZE:
                return self._has_all(claim.figures, LENGTHS, (1, 1e3), factor_of="length")
            case Topic.VALUE:
                return self._has_value(self.book.name_for(claim.words[0]), claim.figures[0])
            case Topic.EDITION:
                return any(year in self.book.edition.name for year in claim.words)
            case Topic.HELD if claim == BUILT_IN:
                return True  # the forces are given, so it tells only which flange is compressed
            case Topic.HELD if _PINNED.search(mention.key) and not _MORE_THAN_PINS.search(mention.key):
                return True  # as is assumed
            case Topic.HELD:
                return not self.names.isdisjoint({"lateral_support", *LENGTHS} - {"length"})
            case Topic.MISTAKEN:
                return claim.words[0] == "fy" and self._is_yield(claim.figures[0])
        return False

    def _explains(self, role: str, kind: str, *, size: float) -> bool:
        if role == LIFTED and kind == FORCE and not self.names.isdisjoint(("crane", "wheel_force")):
            return True
        if role not in (PART, CARRIED):
            return role != EXTRA and self.forces.has(kind, size)
        if self.entry.subject != "member" or self.forces.could_include(kind, size):
            return True
        return role == CARRIED and size <= _ABOVE_STRENGTH * self._strength(kind)

    def _is_slight(self, claim: Claim) -> bool:
        if claim.topic not in (Topic.ACTION, Topic.MEASURE) or not claim.words:
            return False
        return all(map(self.forces.dwarfs, claim.words[-len(claim.figures) :], claim.figures))

    def _is_a_load_apart(self, mention: Mention) -> bool:
        """Whether it names the source of a lesser force, which another sheet lists under no case."""
        rows = self.entry.rows
        if rows is None or mention.claim.topic is not Topic.UNREAD or not names_a_burden(mention.key):
            return False
        places = [rows.place(row) for row in range(len(rows))]
        own = [row for row, at in enumerate(places) if at == mention.place and rows.case_name(row)[:1] in "#"]
        others = [row for row, at in enumerate(places) if at.sheet != mention.place.sheet]
        forces = (np.abs(np.nan_to_num(rows.columns[n])) for n in self.book.forces if n in rows.columns)
        return any(0 < each[own].max(initial=0) < each[others].max(initial=0) for each in forces)

    def _top_flange_belied(self, mention: Mention) -> Borrowed | None:
        """The word that holds the top flange alone, if this text says that the beam may hog."""
        if not (mention.claim == BUILT_IN or _HOGS.search(mention.key)) or "Mz" not in self.names:
            return None
        is_told = not self.names.isdisjoint(("loads", "sagging_positive", *BOTTOM_KEYS))
        if is_told or self._read("lateral_support") != "continuous":
            return None
        words = (*self.entry.borrowed, *borrowed_in(self.entry.data))
        return next((word for word in words if "Mz<0" in word.without), None)

    def _may_sway(self, mention: Mention) -> bool:
        """A column that is called unbraced is not borne out by the pinned ends which are assumed."""
        is_unbraced = mention.claim.topic is Topic.RESTRAINT and _UNBRACED.search(mention.key)
        return bool(is_unbraced) and self._role() == "column" and not self._has_supports()

    def _may_be_among(self, roles: Sequence[str]) -> bool:
        """A grade in the member's own row answers a clause that does not plainly speak of it."""
        if "tube" in roles and _OPEN_ROLLED.match(self.values.get("section", "")):
            return False
        named = set(roles) - {"tube"}
        return self._role() in named if named else not self._own_grade()

    def _is_of_others(self, mention: Mention) -> bool:
        """Whether a grade is given for tubes or for cold-formed purlins, and this is an open section."""
        is_rolled = _OPEN_ROLLED.match(self.values.get("section", ""))
        return bool(is_rolled and _OTHER_MEMBERS.search(mention.key) and len(mention.claim.words) == 1)
