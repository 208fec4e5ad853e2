"""What a reader knows of an analysed model, beyond its entries. The review reads these records and no others.

Figures are in N and mm. A reader fills in what it can; what it leaves empty is not reviewed.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal

from is800.errors import Place
from is800.language.nodes import Node

if TYPE_CHECKING:
    from is800.model.analysed import AnalysedFrame

Point = tuple[float, float, float]
# Findings about members are listed by topic, in this order.
Topic = Literal[
    "material", "code", "lengths", "split", "section", "restraint", "parameters", "steel", "checked", "loads"
]


@dataclass(frozen=True, slots=True)
class Remark:
    """A finding, or one member's share of it. Members with one `message` are named together, at {members}."""

    topic: Topic
    code: str
    message: str
    place: Place | None
    # The first such member's goes at {example}.
    example: str = ""
    # The keys that would correct it, where that can be tried; and the fault and the correction in few words.
    change: Mapping[str, str] = field(default_factory=dict, compare=False)
    fault: str = ""
    corrected: str = ""
    # Whether the correction lessens the demand. If not, it cannot fail a ratio below `matters_from`.
    eases: bool = False
    matters_from: float = 0.0


@dataclass(frozen=True, slots=True)
class Caution:
    """Something that is news only beside a pass, where it is listed as not used."""

    key: str
    place: Place
    reason: str


@dataclass(frozen=True, slots=True)
class DepthLimit:
    name: str
    place: Place
    depth: float
    is_upper: bool


@dataclass(frozen=True, slots=True)
class FactoredLoad:
    """`kind` is a type of load, such as "wind", or empty if it is not known."""

    case: str
    kind: str
    factor: float
    place: Place
    # A dead or live load that acts against the model's other weights, before any factor.
    is_upward: bool = False


@dataclass(frozen=True, slots=True)
class DesignCombination:
    case: str
    title: str
    loads: tuple[FactoredLoad, ...]
    place: Place


@dataclass(frozen=True, slots=True)
class Analysis:
    """What the members of one model share."""

    program: str
    # Lists members' ids as the program's users would.
    name_members: Callable[[Sequence[str]], str] = ", ".join
    # Names the file review/reconcile_PLAN.yaml, which pairs the program's figures with ours.
    plan: str = ""
    # Where each load case is defined.
    cases: Mapping[str, Place] = field(default_factory=dict)
    # The combinations that the model chooses for design, and what the reader saw amiss in its loads.
    combinations: tuple[DesignCombination, ...] = ()
    remarks: tuple[Remark, ...] = ()
    # The whole frame as analysed here, with any sections from the user's files. It is solved on first use.
    frame: Callable[[], AnalysedFrame] | None = None
    # Copies of these entries with their forces from another analysis of it, such as `frame().again(...)`.
    with_forces: Callable[[Sequence[Any], AnalysedFrame], list[Any]] | None = None
    # Where its supports are, and its vertical axis.
    supports: tuple[Point, ...] = ()
    up: str = "Y"
    has_earthquake: bool = False
    # These entries, with our forces in place of any printed ones that agree with them.
    as_analysed: Callable[[Sequence[Any]], list[Any]] | None = None
    # Copies of these entries with other factors, by combination and load. Any that cannot be had is left out.
    with_factors: Callable[[Sequence[Any], Mapping[str, Mapping[str, float]]], list[Any]] | None = None
    # Copies with our forces, under the model's combinations and these further ones. Likewise left out.
    with_ours: Callable[[Sequence[Any], Sequence[Mapping[str, float]]], list[Any]] | None = None
    # The type of load in each case, empty where it is not known.
    kinds: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class UnbracedLengths:
    """A member's unbraced lengths, by the program's names for them. One of unknown size is NaN."""

    stated: Mapping[str, tuple[float, Place]] = field(default_factory=dict)
    # Our key for each that the program leaves at the member's own length.
    unset: Mapping[str, str] = field(default_factory=dict)
    # False where they come from a printout, which does not tell a typed length from a default.
    are_typed: bool = True
    # For a piece of a longer member: its own length, and the length between the model's braces.
    piece: tuple[float, float] | None = None


@dataclass(frozen=True, slots=True)
class PrintedFigure:
    """One check as the program printed it. `values` has its "force", "capacity" and "ratio", if printed."""

    values: Mapping[str, float | None]
    case: str
    station: float = 0.0
    # Whether the member's rows hold every force of that case at that station.
    has_all_forces: bool = True


@dataclass(frozen=True, slots=True)
class Printout:
    """The program's own check of a member. A `ratio` of None was too large to print."""

    code: str
    place: Place
    verdict: str
    ratio: float | None
    case: str
    condition: str
    is_slenderness: bool = False
    # Why its ratio cannot be compared with ours.
    obstacle: str = ""
    figures: Mapping[str, PrintedFigure] = field(default_factory=dict)
    # Whether its local y is our z; and our letter for the axis that it calls major.
    swapped: bool = False
    major_axis: Literal["z", "y"] = "z"
    # The section properties and design parameters that it worked with, by its own names.
    properties: Mapping[str, float] = field(default_factory=dict)
    parameters: Mapping[str, float] = field(default_factory=dict)
    # Those parameters as our keys and typed values, for a member of this length.
    inputs: Callable[[float], Mapping[str, str]] | None = None


@dataclass(frozen=True, slots=True)
class Source:
    """One member, as the model had it."""

    analysis: Analysis
    place: Place
    is_steel: bool = True
    remarks: tuple[Remark, ...] = ()
    lengths: UnbracedLengths = UnbracedLengths()
    # The cases that the model designs it for, for which its forces must be given.
    design_cases: tuple[str, ...] = ()
    printout: Printout | None = None
    # Values that the program writes into every model. The audit names them once, so they mark no member.
    stock: tuple[str, ...] = ()
    # Where its start and its end are.
    ends: tuple[Point, Point] | None = None
    # The section that the reader gave it, and the depths that the model allows.
    section: Node | None = None
    depth_limits: tuple[DepthLimit, ...] = ()
    cautions: tuple[Caution, ...] = ()
    # Why its printed forces are to be tried against ours.
    try_ours: Caution | None = None
