"""What a model says of a member that its check did not use: commands, load cases and parameters."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace

from is800.errors import BadValue, nearest
from is800.model.entry import Unused
from is800.readers.cases import unchosen
from is800.readers.staad import parameters
from is800.readers.staad.code_check import Printed
from is800.readers.staad.commands import Command, ranges
from is800.readers.staad.design_cases import Cases, omission
from is800.readers.staad.force_tables import MemberForces
from is800.readers.staad.output_file import Output
from is800.readers.staad.parameters import Parameters
from is800.readers.staad.structure import Member, Setting, Structure

_MOST_COMMANDS = 5
_LONGEST = 40
_NOT_NEGATIVE = {"FYLD", "FU", "NSF", "ALPHA", "TSP", *parameters.FACTORS, *parameters.LENGTH_NAMES}
# Known parameters that no rule here reads, and that cannot make a member's check more onerous.
_ASIDE = {
    **dict.fromkeys(("SSY", "SSZ"), "sway is told to the rules by 'sway_y' and 'sway_z' in a project file"),
    **dict.fromkeys(("WELD", "WMIN", "WMAX", "WSTR"), "welds are not designed from a model"),
    "LST": "longitudinal stiffeners are not counted on",
}
_UNBRACED = ("UNL", "UNT", "UNB")
# At zero these ask for nothing. IMM only says what kind of member SEISMIC is to take it for.
_OFF_AT_ZERO = {"SEISMIC", "TORSION", "PLG", "LST", "SSY", "SSZ"}
_IDLE = {"IMM"}
_IGNORE = "If it cannot change the check, list '{}' under 'ignore:' in a project file."

# Whether the project file lists this name under `ignore:`.
Ignores = Callable[[str], bool]


def commands(structure: Structure, member: Member, ignores: Ignores) -> Iterator[Unused]:
    if not structure.complete:
        return
    unread = [*member.unread, *(member.material.unread if member.material else ()), *structure.unread]
    unread = [command for command in unread if not ignores(command.text)]
    for index, command in enumerate(unread[:_MOST_COMMANDS], 1):
        more = f" (nor are {len(unread) - index} later ones)" if index == _MOST_COMMANDS < len(unread) else ""
        text, is_cut = command.text[:_LONGEST], len(command.text) > _LONGEST
        reason = (
            f"this line is not understood{more}, and could bear on the check. Correct it, and run the "
            f"analysis again. {_IGNORE.format(text + '*' * is_cut)}"
        )
        yield Unused(text + "..." * is_cut, command.place, reason, blocks=True)
    if member.regrouped:
        reason = "it may have changed the section, and no result shows the new one. Add CHECK CODE after it."
        yield Unused("GROUP", member.regrouped.place, reason, blocks=True)


def not_echoed(outputs: Sequence[Output]) -> Iterator[Unused]:
    reason = (
        "the output does not echo it, so the forces may be from before it was added. Run the analysis "
        "again, and give the whole output."
    )
    for output in outputs:
        if output.not_echoed:
            yield Unused("A line of the model", output.not_echoed, reason, blocks=True)


def load_cases(
    structure: Structure, cases: Cases, is_nothing: Callable[[int], bool], bounded: Collection[int]
) -> Iterator[Unused]:
    """`bounded` are the omitted combinations whose forces the member is held to."""
    if acting := [case for case in cases.uncombined if not is_nothing(case)]:
        reason = (
            "it is in no design combination, so it was never added to the other loads. Combine it, or "
            "choose 'cases:' in a project file."
        )
        yield Unused(f"load {ranges(acting)}", structure.loads[acting[0]].place, reason, blocks=True)
    if unseen := [case for case in cases.only_holders if case not in bounded]:
        cause, cure = omission(structure, unseen)
        reason = f"{cause} leaves it out, and it could be worse than any case that was checked. {cure}"
        yield Unused(f"load {ranges(unseen)}", structure.loads[unseen[0]].place, reason, blocks=True)
    if lost := [case for case in cases.forgotten if not is_nothing(case)]:
        reason = (
            "it is in no design combination and in no LOAD LIST, so nothing checked it. Combine it, or "
            "choose 'cases:' in a project file."
        )
        yield Unused(f"load {ranges(lost)}", structure.loads[lost[0]].place, reason, blocks=True)
    for alone, other in ((cases.apart, "dead"), (cases.dead_apart, "live")):
        if apart := [case for case in alone if not is_nothing(case)]:
            reason = (
                "no design combination has both, so they were only checked apart. Combine them, or choose "
                "'cases:' in a project file."
            )
            key = f"the sum of load {ranges(apart)} and the {other} load"
            yield Unused(key, structure.loads[apart[0]].place, reason, blocks=True)
    for case, load in [each for each in cases.subtracted if not is_nothing(each[1])][:1]:
        reason = (
            f"load {case} gives it the factor {structure.factors(case)[load]:g}, which turns it upwards. "
            "Correct the sign; or, if it is meant, show the minus in the title."
        )
        yield Unused(f"the weight of load {abs(load)}", structure.loads[case].place, reason, blocks=True)
    for case, load in [each for each in cases.rooted if not is_nothing(each[1])][:1]:
        reason = (
            f"load {case} takes the root of the sum of their squares, which is less. Make it a plain "
            "LOAD COMB, or put a minus before the number of each load that is to be added outside the root."
        )
        key = f"the sum of load {abs(load)} and the other loads"
        yield Unused(key, structure.loads[case].place, reason, blocks=True)
    if left := [case for case in cases.unchosen if not is_nothing(case)]:
        reason = "it is a factored combination, but the project file's 'cases:' leaves it out"
        yield replace(unchosen([ranges(left)], structure.loads[left[0]].place), reason=reason)
    named = {*unseen, *lost}
    if aside := [case for case in cases.left_out if case not in named and not is_nothing(case)]:
        reason = (
            "the model leaves it out of this member's design. To check it, list 'cases:' in a project file."
        )
        yield Unused(f"load {ranges(aside)}", structure.loads[aside[0]].place, reason)


def idle_references(structure: Structure, commands: Sequence[Command]) -> Iterator[Unused]:
    """Reference loads that nothing calls for. Those for masses are called by their type alone."""
    defined = {load.label: load for key, load in structure.loads.items() if key < 0 and load.holds}
    lines = (each for each in commands if defined and not each.text.startswith("LOA"))
    called = {word for each in lines for word in each.words if word in defined}
    for label, load in defined.items():
        if label not in called and "MASS" not in f"{load.tag} {load.title}".upper():
            reason = (
                "no load case calls for it, so nothing checked it. Add it to one with REFERENCE LOAD, or "
                "choose 'cases:' in a project file."
            )
            yield Unused(f"reference load {label}", load.place, reason, blocks=True)


def prints_nothing(tables: MemberForces | None, case: int) -> bool:
    """Whether the output shows that a case puts no force in the member."""
    if tables is None or len(tables.ends.get(case, ())) < 2:
        return False
    rows = (*tables.ends[case].values(), *tables.sections.get(case, {}).values())
    return not any(abs(force) > 0 for row in rows for force in row.forces)


def settings(
    given: Parameters, method: str, length: float | None, printed: Printed | None, ignores: Ignores
) -> Iterator[Unused]:
    """The parameters of one check that gave no input. `method` is that of its code."""
    for name, setting in given.items():
        if _asks_nothing(name, setting, method, ignores):
            continue
        if reason := _doubt(name, given, method, length, printed):
            yield Unused(name, setting.place, reason, blocks=True)
        elif reason := _remark(name, given, method):
            yield Unused(name, setting.place, reason)


def _asks_nothing(name: str, setting: Setting, method: str, ignores: Ignores) -> bool:
    # Another code's factor on the strength in lateral buckling: 1 is no factor, and 0 has it worked out.
    if name == "CB" and setting.value in (0, 1):
        return True
    if name in _IDLE or (name in _OFF_AT_ZERO and setting.value == 0):
        return True
    return not parameters.is_known(name, method) and ignores(name)


def _doubt(name: str, given: Parameters, method: str, length: float | None, printed: Printed | None) -> str:
    """Why a parameter that was not followed could change the verdict."""
    setting = given[name]
    if name in _UNBRACED and not parameters.is_known(name, method):
        own = "UNL" if method == "working" else "LX"
        taken = _length(given[own]) if own in given else length or 0.0
        is_held = "LAT" in given and given["LAT"].value == 1
        return (
            f"this code's unbraced length is {own}: set that."
            if _length(setting) > taken and not is_held
            else ""
        )
    if name == "SEISMIC":
        return (
            "it asks for checks of seismic detailing, which are not made from a model. Once they are "
            "made, list 'SEISMIC' under 'ignore:' in a project file."
        )
    if not parameters.is_known(name, method) and name not in _ASIDE:
        close = nearest(name, parameters.KNOWN)
        hint = close if close.startswith("Did") else _IGNORE.format(name)
        return f"it is not a parameter known here for IS 800, and could make the check more onerous. {hint}"
    if name in _NOT_NEGATIVE and setting.value < 0:
        return "it is negative. Correct it."
    if name == "DFF" and printed and printed.status == "FAIL" and "DEFL" in printed.condition.upper():
        return "deflection is not checked from these files, and STAAD.Pro fails the member on it."
    return ""


def _length(setting: Setting) -> float:
    return setting.value * (setting.units.length or 1.0)


def _remark(name: str, given: Parameters, method: str) -> str:
    """Why a parameter that could not make the check more onerous was not followed."""
    value = given[name].value
    stated = {key for key, setting in given.items() if setting.value > 0}
    if name in _ASIDE:
        return f"{_ASIDE[name]}."
    if name in _UNBRACED and not parameters.is_known(name, method):
        return f"this code's unbraced length is {'UNL' if method == 'working' else 'LX'}."
    if name == "DFF" and value:
        return "deflection is not checked from these files."
    if name in parameters.LIMITS and value and value <= 2:
        return "slenderness is checked all the same, against the standard's limit."
    if name == "RATIO" and value > 1:
        return "no utilisation above 1 passes."
    if name in parameters.SWITCHES and value not in parameters.SWITCHES[name]:
        return f"{value:g} is not one of its values, so the default was taken."
    lacking = [other for other in parameters.PARTNERS.get(name, ()) if other not in stated]
    return f"it needs {' and '.join(lacking)} too." if lacking and name in stated else ""


def never_applied(
    structure: Structure, member: Member, sets: Sequence[Parameters], method: str, ignores: Ignores
) -> Iterator[Unused]:
    """Parameters that come after the model's last check, and lengths given only under another code."""
    length, checked = structure.length(member), sets[-1]

    def is_onerous(more: Parameters) -> bool:
        try:
            before, after = (
                {key: node.text for key, node in parameters.inputs(each, length, False, method).items()}
                for each in (sets, [*sets, {**checked, **more}])
            )
        except BadValue:
            return True
        return before != after

    last = (structure.last_check and structure.last_check.line) or 0
    for name, setting in member.by_code.get(method, {}).items() if member.designs else ():
        is_late = (setting.place.line or 0) > last and name not in parameters.STEERING
        is_late = is_late and not _asks_nothing(name, setting, method, ignores)
        if is_late and (name not in checked or checked[name].value != setting.value):
            reason = "it comes after the last CHECK CODE. Move it above that, and run the analysis again."
            blocks = is_onerous({name: setting}) or not parameters.is_known(name, method)
            yield Unused(name, setting.place, reason, blocks)
    # A length is a fact of the structure, so it may have been meant to hold under every code.
    until = (member.designs[-1].place.line or 0) if member.designs else 0
    for code, given in member.by_code.items():
        for name, setting in given.items() if code != method else ():
            is_earlier = name in parameters.LENGTH_NAMES and (setting.place.line or 0) < until
            if is_earlier and name not in checked and is_onerous({name: setting}):
                reason = (
                    "it was set under another CODE, and is longer than this check takes. Set it under both."
                )
                yield Unused(name, setting.place, reason, blocks=True)
