"""What every reader produces: entries in the terms of the YAML input, not yet validated."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from is800.display import brief
from is800.errors import Place, Problem
from is800.language.nodes import Map, Node, Text
from is800.model.rows import Rows
from is800.model.title_block import Particular
from is800.model.words.borrowed import Borrowed, marks_of

if TYPE_CHECKING:
    from is800.model.framing import Framing
    from is800.model.source import Source


@dataclass(frozen=True, slots=True)
class Effect:
    """The members whose failure a finding's likely correction would end, leave, or bring about."""

    correction: str
    accounts_for: tuple[str, ...]
    still_failing: tuple[str, ...]
    hides: tuple[str, ...]
    text: str


@dataclass(frozen=True, slots=True)
class Finding:
    """Something about the model that its engineer should know. It does not change a verdict."""

    code: str
    message: str
    place: Place | None = None
    members: tuple[str, ...] = ()
    effect: Effect | None = None

    @property
    def text(self) -> str:
        return f"{self.message} {self.effect.text}" if self.effect else self.message


@dataclass(frozen=True, slots=True)
class Unused:
    """Something given that no check read: a key, a column, a load case, a line of a model.

    One that `blocks` is an action, or could change the verdict, so its entry cannot pass.
    """

    key: str
    place: Place | None
    reason: str
    blocks: bool = False
    # No check that could read it ran, as for the buckling length of a tie.
    idle: bool = False

    def __str__(self) -> str:
        where = f" ({self.place})" if self.place else ""
        return f"{self.key}{where} was not used: {self.reason}"


@dataclass(frozen=True, slots=True)
class Replaced:
    """A value of a table or a model, and the keys of the user's file that took its place."""

    key: str
    old: Text
    by: Map


@dataclass(frozen=True, slots=True)
class Ceiling:
    """Forces that the true ones cannot exceed, for a member whose rows are known to leave some out.

    The member passes only if it carries these too; failing under them proves nothing, and leaves it
    incomplete. `doubt` says so, with {ratio} for the utilisation under them.
    """

    rows: Rows
    doubt: str


def braced(doubt: str) -> str:
    """A ceiling's doubt with every brace kept as text but those of `{ratio}`."""
    return doubt.replace("{", "{{").replace("}", "}}").replace("{{ratio}}", "{ratio}")


@dataclass(frozen=True, slots=True)
class Unheld:
    """A length over which the model shows nothing to hold a member that it divides into pieces.

    It stands for `key` in a second check, unless that is no longer `own`, as the reader left it.
    """

    key: str
    whole: Text
    own: Node | None


# A member must carry its sums with a "bound" load. A sum with a "remark" one is only told of, if it fails.
# A "part" is an unfactored dead or live load, of which a case beside it may be the plain sum.
Use = Literal["bound", "remark", "part"]


@dataclass(frozen=True, slots=True)
class LoneLoad:
    """A case named as one load, the combinations that it could be added to, and its factor in them."""

    case: str
    beside: tuple[str, ...]
    factor: float
    # Loads that have the same are alternatives, as wind from two sides is.
    rivalry: str
    # It is in a combination, but in none that has the live load.
    lacks_live: bool = False
    # The combination that holds it, where it has no rows of its own.
    within: str = ""
    use: Use = "bound"


@dataclass(frozen=True, slots=True)
class Prose:
    """A note, title, label or comment of typed input. A title with no `ids` is of every entry."""

    kind: str
    text: str
    place: Place
    ids: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class Listing:
    """What a reader knows of an analysis's rows. They sample a diagram, and need not hold its peak."""

    # Rows from any other file were typed.
    files: frozenset[str]
    # How to have more points listed.
    cure: str
    # 1 where a shear is the slope of its moment, -1 where it is the negative of that.
    sense: int = 0
    # The length that was analysed, in mm, which a project file may override for buckling.
    length: float | None = None
    # Cases worked out from their loads, peaks and all; or that every case is, and so is any sum of them.
    whole_cases: frozenset[str] = frozenset()
    is_whole: bool = False
    envelopes: frozenset[str] = frozenset()
    # The station of each `at` label, for rows that have none. The far end is at infinity.
    places: Mapping[str, float] = field(default_factory=dict)
    # Whether the program lists forces from the faces of the joints, and not from their centres.
    has_offsets: bool = False
    # Whether its axes tell which flange is on top, so that a positive Mz sags.
    is_upright: bool = False

    def joined(self, other: Listing) -> Listing:
        return Listing(
            self.files | other.files,
            self.cure,
            self.sense if self.sense == other.sense else 0,
            self.length or other.length,
            self.whole_cases | other.whole_cases,
            self.is_whole and other.is_whole,
            self.envelopes | other.envelopes,
            {**other.places, **self.places},
            self.has_offsets and other.has_offsets,
            self.is_upright and other.is_upright,
        )


@dataclass(frozen=True, slots=True)
class Doubt:
    """Something that the import states and we cannot follow. Giving any of `settled_by` supersedes it.

    A default does not, since it applies only where the input says nothing: those in `bars` are held back.
    """

    unused: Unused | None
    settled_by: tuple[str, ...]
    bars: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Exported:
    """An entry's keys as the export gave them."""

    data: Map
    doubts: tuple[Doubt, ...]
    # Effective lengths that it makes no longer than the member.
    short: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Statement:
    """A member as it was typed in other words, with all that is needed to read it again under a what-if."""

    typed: Map
    defaults: tuple[Node, ...] = ()
    beneath: frozenset[str] = frozenset()
    positive: str = ""
    changes: tuple[Map, ...] = ()


@dataclass(frozen=True, slots=True)
class Reworded(Map):
    """An entry in the program's words, which remembers how it was typed."""

    stated: Statement | None = None


@dataclass(slots=True)
class Entry:
    """One member or connection. `data` is its YAML entry without `id`; a table's forces go in `rows`."""

    id: str
    data: Map
    rows: Rows | None = None
    subject: str = "member"
    # Units for bare figures, by quantity name or by kind (force, length, moment, stress).
    units: dict[str, str] = field(default_factory=dict)
    groups: tuple[str, ...] = ()
    # Why the member cannot pass, whatever its checks say.
    blocked: tuple[str, ...] = ()
    # What its files gave for it that the reader could not turn into a key or a row.
    not_used: tuple[Unused, ...] = ()
    replaced: tuple[Replaced, ...] = ()
    # Why it needs a `section`, `forces` or `load_types`. Each blocks it unless another file has that key.
    lacks: dict[str, str] = field(default_factory=dict)
    # Its forces are known and may all be zero, as a program prints them for a slack tie.
    unloaded: bool = False
    ceiling: Ceiling | None = None
    unheld: tuple[Unheld, ...] = ()
    # The lengths with which it would sway out of the plane of a flat model, which is taken as braced.
    across: tuple[Unheld, ...] = ()
    # The program's local y is this section's major axis, so its forces were exchanged to suit.
    swapped: bool = False
    # From another program's file: a fault makes this member incomplete instead of stopping the run.
    imported: bool = False
    notes: tuple[str, ...] = ()
    # Quantities whose value it shares with other entries, each with what tells that value apart.
    blanket: dict[str, Hashable] = field(default_factory=dict)
    # Quantities set by a what-if; they override the rows' own values.
    changed: frozenset[str] = frozenset()
    # "given" by the user, "printed" by another program, or "analysed" here.
    forces_from: str = "given"
    listing: Listing | None = None
    # The model that it came from, for the review; and what an export leaves for the user's files to settle.
    source: Source | None = None
    exported: Exported | None = None
    # Its place in a frame that can be analysed here.
    framing: Framing | None = None
    # An export says that it is not of steel.
    other_material: bool = False
    # Its rows are about the program's local axes, which may not be the section's.
    in_local_axes: bool = False
    # Its mark, note or title speaks of a cantilever, or of ends that are not simple.
    hints_at_supports: bool = False
    # It has both a lateral support and a length between restraints, and neither is a default.
    restrained_twice: bool = False
    # Its rows are a ceiling already, and need none of their own.
    is_ceiling: bool = False
    # A member's end connections; a connection's member, or else a hint at the name that was meant.
    ends: tuple[Entry, ...] = ()
    end_of: Entry | None = None
    member_hint: str = ""
    # The member that a connection names as its column.
    column: Entry | None = None
    # The connections that name a member as their column.
    carries: tuple[Entry, ...] = ()
    # How its table's headings were read. A typed word is recorded with its value, in `data`.
    borrowed: tuple[Borrowed, ...] = ()
    stated: Statement | None = None
    lone_loads: tuple[LoneLoad, ...] = ()
    # It is a trial, in which those of them that are only remarked on are added too.
    adds_all: bool = False
    # Rows that the user left out, and what is said of them if it would not carry them.
    left_out: tuple[Rows, Unused] | None = None
    # Its cases in a table that the project file's `cases:` leaves out.
    unchosen: tuple[str, ...] = ()
    # Where its table gives moments at the ends: by the note in a case's name, each force's word such as Left.
    headed: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    # What its reader found wrong, so that a key lost to a fault is not asked for as well.
    faults: tuple[Problem, ...] = ()

    def __repr__(self) -> str:
        return brief(self, self.id, self.subject, self.data.place)


@dataclass(slots=True)
class Model:
    entries: list[Entry] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    # SHA-256 of each file read, by name.
    digests: dict[str, str] = field(default_factory=dict)
    title: str = ""
    # Entries of the same input that this run leaves unchecked.
    set_aside: list[Entry] = field(default_factory=list)
    title_block: dict[str, Particular] = field(default_factory=dict)
    # Whether any of it is YAML or a dict, and the titles and comments of that.
    has_typed_input: bool = False
    prose: list[Prose] = field(default_factory=list)

    def keep(self, ids: Sequence[str]) -> None:
        """Check only these entries, in this order."""
        entries = {entry.id: entry for entry in self.entries}
        self.entries = [entries.pop(name) for name in ids]
        self.set_aside += entries.values()


def unused_words(node: Node) -> tuple[Unused, ...]:
    """The data of an entry that were accepted and set aside as it was put into the program's words."""
    return tuple(Unused(word.typed, word.place, word.unused) for word in marks_of(node) if word.unused)
