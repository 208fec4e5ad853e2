"""The results of a whole run."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from operator import is_
from typing import TYPE_CHECKING, Any

from is800.display import Shown, brief
from is800.errors import Problem, listed
from is800.model.entry import Finding
from is800.model.title_block import Particular
from is800.results.changes import unused_changes, unused_notice
from is800.results.faulty import FAULTY_RUN
from is800.results.serialise import effect_json, heading_json, member_json
from is800.results.tabular import checks_frame, members_frame
from is800.results.verdicts import FAIL, INCOMPLETE, PASS, MemberResult, Status
from is800.rulebook import Rulebook

if TYPE_CHECKING:
    from is800.results.frame_view import FrameView


@dataclass(frozen=True, slots=True)
class Signing:
    """The clauses behind a run's verdicts, and those of them that a ledger has signed."""

    ledger: str
    clauses: tuple[str, ...]
    signed: tuple[str, ...]
    lapsed: tuple[str, ...]


@dataclass(slots=True)
class Results(Shown):
    """Sized and iterable, and indexed by id. It is always true: `status` says how the run came out."""

    book: Rulebook
    members: list[MemberResult]
    engine: str = "columns"
    findings: list[Finding] = field(default_factory=list)
    digests: dict[str, str] = field(default_factory=dict)
    title: str = ""
    signing: Signing | None = None
    title_block: dict[str, Particular] = field(default_factory=dict)
    # The faults of the input. A run that has any cannot pass.
    problems: tuple[Problem, ...] = ()
    # Each id's position, and the list as it was then: a caller may sort `members` or add to it.
    _positions: dict[str, int] = field(default_factory=dict, init=False, compare=False)
    _indexed: tuple[MemberResult, ...] = field(default=(), init=False, compare=False)

    def __getitem__(self, member_id: str | int) -> MemberResult:
        """A number is an id too, as in a STAAD.Pro model, and never a position."""
        if (found := self._find(str(member_id))) is None:
            error, ids = KeyError(member_id), [each.id for each in self.members]
            error.add_note(f"The ids are {listed(ids)}. To take one by its position, use results.members.")
            raise error
        return found

    def __contains__(self, member: object) -> bool:
        if isinstance(member, MemberResult):
            return self._find(member.id) is member
        return self._find(str(member)) is not None

    def __iter__(self) -> Iterator[MemberResult]:
        return iter(self.members)

    def __reversed__(self) -> Iterator[MemberResult]:
        return reversed(self.members)

    def __len__(self) -> int:
        return len(self.members)

    def __bool__(self) -> bool:
        return True

    def _find(self, member_id: str) -> MemberResult | None:
        members, at = self.members, self._positions.get(member_id)
        if at is not None and at < len(members) and members[at].id == member_id:
            return members[at]
        if len(members) == len(self._indexed) and all(map(is_, members, self._indexed)):
            return None
        self._positions = {result.id: at for at, result in enumerate(members)}
        self._indexed = tuple(members)
        return self._find(member_id)

    @property
    def counts(self) -> dict[str, int]:
        statuses = [result.status for result in self.members]
        return {status: statuses.count(status) for status in (PASS, FAIL, INCOMPLETE)}

    @property
    def status(self) -> Status:
        counts = self.counts
        is_whole = counts[PASS] and not counts[INCOMPLETE] and not self.problems
        return FAIL if counts[FAIL] else PASS if is_whole else INCOMPLETE

    @property
    def notices(self) -> tuple[str, ...]:
        """The edition's notices, and the changes in a user's overlays that no result rests on."""
        unused = unused_changes(self.members, self.book)
        said = (*self.book.notices, unused_notice(unused)) if unused else self.book.notices
        return (*said, FAULTY_RUN) if self.problems else said

    def to_json(self, trace: bool = False) -> dict[str, Any]:
        """What `is800 check --format json` prints."""
        return self.json_with([member_json(result, trace) for result in self.members])

    def json_with(self, members: list[dict[str, Any]]) -> dict[str, Any]:
        """As `to_json`, around members that are already written out."""
        unused = [{"change": c.label, "place": str(c.place)} for c in unused_changes(self.members, self.book)]
        return {
            **heading_json(self.book),
            "notices": list(self.notices),
            **({"changes_not_used": unused} if self.book.changes else {}),
            "design_forces": self.book.design_forces,
            "engine": self.engine,
            "inputs": self.digests,
            "status": self.status,
            "counts": self.counts,
            **({"errors": [problem.to_json() for problem in self.problems]} if self.problems else {}),
            "signing": self.signing and asdict(self.signing),
            "findings": [
                {
                    "code": f.code,
                    "message": f.message,
                    "place": f.place and str(f.place),
                    "members": list(f.members),
                    **({"if_corrected": effect_json(f.effect)} if f.effect else {}),
                }
                for f in self.findings
            ],
            "members": members,
        }

    def frame_view(self) -> FrameView | None:
        """Each member's ends and verdict, to draw the frame by. None unless a model gave its geometry."""
        from is800.results.frame_view import view_of

        return view_of(self.members)

    def to_dataframe(self, checks: bool = False) -> Any:
        """A pandas DataFrame with a row for each member, or with `checks` for each check of each."""
        return checks_frame(self.members) if checks else members_frame(self.members)

    def __repr__(self) -> str:
        counts = ", ".join(f"{count} {status}" for status, count in self.counts.items())
        overridden, unused = sum(bool(r.overrides) for r in self), sum(bool(r.not_used) for r in self)
        return brief(
            self,
            f"{self.status}: {counts}",
            self.book.edition.name,
            overridden and f"{overridden} with overrides",
            unused and f"{unused} with unused input",
        )
