"""The clauses of a remark that tell how a member was worked out, and ask nothing more of it.

They are quoted beside the verdict. Each force in them must still be shown to be the member's own, a part of
its own, no more than its strength, or too small to matter.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from is800.model.force_names import FIGURE, FORCE_UNIT
from is800.readers.prose import stock_notes, vocabulary
from is800.readers.prose.measures import SPREAD, measures_in
from is800.readers.prose.phrases import Claim, Topic, claims_in

Search = Callable[[str], tuple[Claim, ...]]

_CLAUSE = r";|,(?![0-9])|(?<=[\w)]{3})\. +(?=[A-Z])"
# With one of these a clause asks for something, or takes something back.
_ASKS = (
    r"(?<!includes )\b(?:add|also|extra|further|future|plus|apply|multiply|increase|exclud\w+|only|but"
    r"|except|yet|not|without|now|actual\w*|revis\w+|chang\w+|instead|to be|should|must|needs?|more"
    r"|missing|per met\w+)\b|\+ ?[0-9.]+ ?%"
)
_ANSWER = (
    r"\b(?:ans(?:wers?)?|(?:text ?)?book|solution|key says|published|(?:hand|manual) calc\w*|by hand|author"
    r"|subramanian|duggal|bhavikatti|ramamrutham|shiyekar|punmia|negi|NPTEL|INSDAG)\b"
)
_ARRIVES = rf"(?:[=x×*/+²)].*=|\bgives|\bgiving) ?({FIGURE}) ?{FORCE_UNIT}\W*$"
_FACTOR = r"(?<![0-9.])1\.[1-9][0-9]?(?![0-9])"
_TIMES = r"(?:[x×*]|times)"
_FACTORED = (
    rf"{_FACTOR} ?{_TIMES} ?(?:the )?(?:service|working|un-?factored|characteristic)"
    rf"|(?: {_TIMES}|(?:multiplied|factored) by) ?{_FACTOR}\W*$"
)
_KIND = r"(?:(?:service|working|un-?factored|characteristic|total|axial|load|force|moment|shear|of|=) )*"
_PRODUCT = (
    r"^(?:(?:design (?:of )?)?(?:an? |the )?(?:beam|column|strut|tie)(?: \w{1,4})? for (?:an? )?)?"
    rf"(?:({_FACTOR}) ?{_TIMES} ?)?{_KIND}{FIGURE} ?{FORCE_UNIT} {_KIND}(?:{_TIMES} ?({_FACTOR})\.? )?$"
)
_TURNED = r"^(?:bending |bent )?(?:about (?:the )?)?(?:minor|weak)[- ]axis(?: bending)?\W*$"
# Something that would make matters worse is said not to be there.
_ABSENT = (
    r"\b(?:(?:web|flange)s? (?:is|are) )?not (?:slender|critical|govern\w*|bearing)\b"
    r"|^no (?:axial|torsion|moment|shear|eccentricity)(?: \w+)?$"
    r"|^(?:axial force|torsion|shear|eccentricity) (?:is )?(?:negligible|nil|zero)$"
)
_BY_A_FLOOR = (
    r"^(?!.*(?:[0-9]|n't|\b(?:un|can|no|part|bottom|lower|after|before|during|if\b|when|once|remov)))"
    r"(?=.*\b(?:slab|deck|sheeting|floor)).*\b(?:h[eo]lds?|restrain(?:s|ed)|embedded)\b"
)
_FORMERLY = r"^(?:the )?(?:old|earlier|previous) \w+ (?:had|gave|showed)\b"
_ELSEWHERE = (
    r"\b(?:are|is) (?:\w+ )?(?:on|in) (?:the )?(?:sheet|page|annex\w*|appendix|calc\w*)\b[\w .]{0,8}$"
)
_INCLUDED = r"^\W*(?:(?:this|it|\w+) )?(?:includes|including|incl\.|allows for)\s"
_HELD = (
    r"^\W*(?:(?:the|top|compression|both) )*(?:flanges? )?(?:(?:is|are|fully|laterally|continuously) )*"
    r"(?:held|restrained|supported|embedded) (?:\w+ )?(?:by|in) "
    r"(?:the |an? )?(?:\w+ )?(?:slab|deck\w*|sheeting)\W*$"
)
# Figures that number a source, or size another part.
_IDLE = (
    r"\b(?:example|ex|problem|prob|question|tutorial|exercise|chapter|fig(?:ure)?|p|pp|member|node|class"
    r"|(?:load )?(?:case|comb\w*))\b[ .:#]*[0-9]+(?:\.[0-9]+)*(?![0-9.]* ?(?:k|t\b|m|%))"
    r"|\b[0-9]{2,3} ?(?:mm )?(?:(?:thk|thick)\.? )?(?:(?:RCC|RC|concrete|deck|brick) )?(?:slab|wall|screed)\b"
    r"|\b(?:slab|wall) [0-9]{2,3} ?(?:mm )?(?:thk|thick)"
    r"|\b(?:K?L ?/ ?r\w?|slenderness(?: ratio)?|[bd] ?/ ?t[fw]?|(?:bolt|rivet) value)"
    r"(?: is| of| ?=)? ?[0-9.]+(?: ?kN)?"
    r"|[0-9.]+ ?m (?:tributary |load(?:ed)? )?(?:width|strip)"
    r"|\b(?:tributary|load(?:ed)?) width\D{0,4}[0-9.]+ ?m\b"
)
_DESIGN_FORCE = rf"\b(?:factored|ultimate|[MVPT]u)\b[^;,]*?[0-9] ?{FORCE_UNIT}"
_BASIC_LOAD = r"\b(?:working|service|unfactored|characteristic|dead|live|imposed|[DL]L)\b\D*[0-9]"
# The names of checks and of their outcomes, which the program finds for itself.
_OF_CHECKS = r"""
    (?:(?:web|flange)s?\W(?:is|are)\W)?(?:(?:semi\W?)?compact|plastic)
    slender class\w* trial (?:low|high)\Wshear so no\Wreduction lightest
    economical web\W(?:buckling|crippling|bearing) (?:torsional\W)?buckling LTB
    interaction uniaxial block\Wshear shear\Wlag rupture yielding curve modulus classified
    worked solved (?:major|strong)\Waxis shear\Wcent(?:re|er) axially concentric\w* uniform(?:ly)? distributed
    udl point concentrated mid-?span gross net buckl\w+\Wabout\W(?:the\W)?(?:weak|minor)\Waxis
"""
_OF_CHECKS = rf"\b(?:{'|'.join(_OF_CHECKS.split())})\b"
_STRENGTH = r"\b(?:capacit|strength|resist)|\b(?-i:[PTMV](?:d[a-z]*|p[yz]?|cr))\b"
_WEIGHT = r"\b(?:weights?|wt|mass|tonnage|quantity)\b"
_OF_STEEL = r"\b(?:total|steel|self|tonnage|quantity)\b"
_PLACED = r"\b(?:on|at|over|from|near)\b"
_SET_DOWN = r"\b(?:sits|stands|rests|hangs) (?:on|from)\b"
# A store or a plant is named for what it holds or makes.
_JOB_SIZE = (
    r"[0-9] ?(?:M?T|ton\w*) (?:[a-z]+ ){0,2}(?:godown|warehouse|storage|plant|mill|factory)s?\b"
    r"|\b(?:godown|warehouse|storage)\W+(?:of |capacity\W+)*[0-9,]{3,} ?(?:M?T|ton\w*)\b"
)
_NEEDED = r"\b(?:req(?:d|uired)|needed|demand|connections?|splices?|joints?)\b"
_OLD = rf"{_FORMERLY}|^\W*(?:was|were|earlier|previous(?:ly)?)\b|\b(?:changed|revised|reduced) from\b"
_PART = rf"{_INCLUDED}|\b(?:included|considered|of which)\b"
# With the plain words, these name nothing that a member could carry.
_OF_WORKING = frozenset(
    """
    get got give giving say said quote find expected expect about approx approximately roughly nearly we our
    permissible allowable reqd required needed demand sagging hogging wl pl knm tm kgm tf kips mass
    """.split()  # noqa: SIM905
)
OWN, PART, CARRIED, LIFTED, EXTRA, _NO_LOAD = "own", "part", "carried", "lifted", "extra", "no load"
_LOADS = {Topic.ACTION, Topic.NAMED_FORCE, Topic.LINE_LOAD}
_MILD = {Topic.UNREAD, Topic.HELD}
_FORCES = {Topic.ACTION, Topic.LINE_LOAD, Topic.WEIGHTY, *_MILD}
_NAMED_FORCES = {Topic.NAMED_FORCE, *_FORCES}
_QUOTED, _UNFACTORED = Claim(Topic.UNREAD), Claim(Topic.LOAD_KIND, ("working",))


def clauses_of(text: str) -> list[str]:
    return [clause.strip() for clause in re.split(_CLAUSE, text[:2000]) if clause.strip()]


def asks(text: str) -> bool:
    text = re.sub(_ABSENT, " ", text, flags=re.IGNORECASE)
    return bool(_find(_ASKS, text) or vocabulary.DOUBTING.search(text))


def allowing_for_working(text: str, search: Search) -> tuple[Claim, ...]:
    """What `search` finds in the text, but for its working."""
    claims = search(text)
    if all(claim.topic in _MILD for claim in claims):
        return claims
    clauses = clauses_of(text)
    # `Hoist, 20 x 3 = 60 kNm, to be added` asks in one clause for what another works out.
    if any(asks(clause) and _topics(clause, search) <= _MILD for clause in clauses):
        return claims
    told = [_working(clause, search) for clause in clauses]
    # Beside the design force, the loads from which it was found need not be among the member's forces.
    if any(_find(_DESIGN_FORCE, clause) and not _find(_BASIC_LOAD, clause) for clause in clauses):
        told = [
            own or (_QUOTED,) * _is_basic(clause, search) for clause, own in zip(clauses, told, strict=True)
        ]
    if not any(told):
        return claims
    rest = ", ".join(clause for clause, own in zip(clauses, told, strict=True) if not own)
    return tuple(dict.fromkeys([*search(rest), *(claim for own in told for claim in own)]))


def measures_of(
    text: str, is_plain: Callable[[str, frozenset[str]], bool], *, is_general: bool = False
) -> Iterator[Claim]:
    """Each force in a remark, with what it must be shown to be. `is_general` is for a title or a note."""
    if stock_notes.is_of_site_work(text):
        return
    is_included = stock_notes.is_inclusion(text)
    for clause in clauses_of(text) if measures_in(text[:2000], masses=True) else ():
        if not (measures := measures_in(clause, masses=True)):
            continue
        rest = re.sub(f"{_ANSWER}|{_IDLE}|{_OF_CHECKS}", " ", clause, flags=re.IGNORECASE)
        role = _role(clause, is_plain(rest, _OF_WORKING | vocabulary.TELLING | vocabulary.TRADE))
        role = _general_role(role, clause, text) if is_general and role else role
        role = PART if is_included else role
        if role == _NO_LOAD:
            yield Claim(Topic.NO_LOAD, ("crane",) * bool(vocabulary.LIFTING.search(clause)))
        elif is_general and role in (PART, CARRIED):
            yield from (Claim(Topic.NO_LOAD, (kind,), (size,)) for kind, size in measures)
        elif role:
            for kind, size in measures:
                # Loads along a member are often listed one by one, under any names.
                is_listed = (role, kind) == (OWN, SPREAD) and not _find(_SET_DOWN, clause)
                yield Claim(Topic.MEASURE, (PART if is_listed else role, kind), (size,))


def _role(clause: str, is_plain: bool) -> str:
    """Nothing for the weight of the steel itself, or the base shear of the whole structure."""
    if _find(_OLD, clause) and not _find(r"\b(?:to|now) [0-9]", clause):
        return _NO_LOAD
    if _is_the_jobs_crane(clause):
        return _NO_LOAD
    if is_plain and _find("base shear", clause) and not asks(clause):
        return ""
    if _find(_PART, clause) and not asks(clause):
        return PART
    if vocabulary.LIFTING.search(clause):
        return OWN if asks(clause) else LIFTED
    if vocabulary.BURDENS.search(clause) or vocabulary.CARRIED.search(clause):
        return OWN
    if _find(_NEEDED, clause):
        return CARRIED
    if _find(_STRENGTH, clause) or vocabulary.OTHER_PARTS.search(clause):
        return _NO_LOAD if is_plain else CARRIED
    if not is_plain:
        return PART if _find(f"{_BASIC_LOAD}|{_TIMES} ?{_FACTOR}|{_FACTOR} ?{_TIMES}", clause) else OWN
    if _find(rf"{_WEIGHT}|\bsteel\b\W*[0-9.,]+ ?(?:M?T|ton|kg)", clause):
        return OWN if _find(_PLACED, clause) else "" if _find(_OF_STEEL, clause) else _NO_LOAD
    return CARRIED if _find(_ANSWER, clause) else PART


def _general_role(role: str, clause: str, text: str) -> str:
    """What is said of many members at once holds them back only if it puts something on them."""
    is_put = vocabulary.BEARING.search(clause) or asks(clause)
    if vocabulary.BURDENS.search(clause) and role != PART:
        return _NO_LOAD if role == LIFTED and _is_the_jobs_crane(text) else role
    if role != _NO_LOAD and not _LOADS.isdisjoint(_topics(clause, claims_in)):
        return ""  # it is set against the member's forces as it stands
    if _find(_JOB_SIZE, clause) and not is_put:
        return ""
    is_counted = _find(rf"{_WEIGHT}|\b(?:consumption|content|capacity)\b", clause) and not _find(
        _PLACED, clause
    )
    return _NO_LOAD if (role == LIFTED or (role == OWN and is_counted)) and not is_put else role


def _is_the_jobs_crane(text: str) -> bool:
    """As in `Shed with 10 t crane`."""
    is_named = vocabulary.LIFTING.search(text) and vocabulary.BUILDINGS.search(text)
    return bool(is_named) and not (vocabulary.BEARING.search(text) or asks(text))


def _working(clause: str, search: Search) -> tuple[Claim, ...]:
    """What is left of a clause that is working; nothing, for any other."""
    topics = _topics(clause, search)
    if _find(_FORMERLY, clause) and topics <= _NAMED_FORCES and not _find(_ASKS, clause):
        return (_QUOTED,)
    if Topic.MINOR_AXIS in topics and _find(_TURNED, clause):
        return tuple(claim for claim in search(clause) if claim.topic is Topic.MINOR_AXIS)
    if asks(clause) or vocabulary.AMISS.search(clause):
        return ()
    if topics <= _MILD:
        # A bare figure that numbers a source would weigh against the words of another clause.
        return (*search(clause), _QUOTED) if _find(_IDLE, clause) else ()
    if _find(_HELD, clause):
        return (Claim(Topic.HELD),)
    if topics <= {Topic.WEIGHTY, *_MILD} and _find(_BY_A_FLOOR, clause):
        return (Claim(Topic.HELD), _QUOTED)
    return _of_forces(clause, search) or _of_checks(clause, search)


def _of_forces(clause: str, search: Search) -> tuple[Claim, ...]:
    topics, is_unfactored = _topics(clause, search), _UNFACTORED in search(clause)
    has_force = topics <= _FORCES and _find(rf"[0-9] ?{FORCE_UNIT}", clause)
    if (has_force and _find(_ANSWER, clause)) or (
        topics <= _NAMED_FORCES and _find(r"\bans(?:wers?)?\b", clause)
    ):
        return (_QUOTED,)
    product = _find(_PRODUCT, f"{clause} ")
    if product and bool(product[1]) != bool(product[2]) and Topic.LINE_LOAD not in topics:
        factor = float(product[1] or product[2])
        # A working load that the member has without its factor is graver than a figure that differs.
        topic, role = (Topic.MEASURE, (OWN,)) if is_unfactored else (Topic.ACTION, ())
        return tuple(Claim(topic, (*role, kind), (size * factor,)) for kind, size in measures_in(clause))
    result = _find(_ARRIVES, clause) if topics <= {Topic.LOAD_KIND, *_NAMED_FORCES} else None
    if result and (not is_unfactored or _find(rf"{_TIMES} ?{_FACTOR}|{_FACTOR} ?{_TIMES}", clause)):
        return tuple(
            Claim(Topic.LINE_LOAD, (), (size,)) if kind == SPREAD else Claim(Topic.ACTION, (kind,), (size,))
            for kind, size in measures_in(clause[result.start(1) :])
        )
    is_of_kind = is_unfactored and topics <= {Topic.LOAD_KIND, Topic.WEIGHTY, *_MILD}
    is_told = is_of_kind and _find(f"{_FACTORED}|{_ELSEWHERE}", clause)
    return (_QUOTED,) if is_told or (has_force and _find(_INCLUDED, clause)) else ()


def _of_checks(clause: str, search: Search) -> tuple[Claim, ...]:
    rest = re.sub(f"{_ABSENT}|{_IDLE}|{_OF_CHECKS}", " ", clause, flags=re.IGNORECASE)
    if rest == clause or Topic.WEIGHTY in _topics(rest, search):
        return ()
    # Taking words out must not lose what was understood with them in.
    kept = (
        claim for claim in search(clause) if claim.topic not in {Topic.LENGTHS, Topic.ACTION, Topic.WEIGHTY}
    )
    return (*search(rest), *kept, _QUOTED)


def _is_basic(clause: str, search: Search) -> bool:
    is_of_loads = _topics(clause, search) <= {Topic.LOAD_KIND, *_NAMED_FORCES}
    return is_of_loads and bool(_find(_BASIC_LOAD, clause) and _find(FORCE_UNIT, clause)) and not asks(clause)


def _topics(text: str, search: Search) -> set[Topic]:
    return {claim.topic for claim in search(text)}


def _find(pattern: str, text: str) -> re.Match[str] | None:
    return re.search(pattern, text, re.IGNORECASE)
