"""What a line of free text says that could bear on a verdict: a title, a note, a remark, an unread cell."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from is800.model.force_names import FIGURE, FORCE_UNIT, forces_in
from is800.readers.prose.measures import MEASURE, in_figures, measures_in
from is800.readers.prose.patterns import lazy


class Topic(Enum):
    # With figures, in N and mm, it has the kind of each.
    ACTION = auto()
    # One force of a remark, whatever else is made of its words: what it must be shown to be, and its kind.
    MEASURE = auto()
    # A force that is said to be no load: an old figure, a strength, or the size of the job's crane.
    # With a kind and a size, it is harmless where the member's own forces could include it.
    NO_LOAD = auto()
    # A force's key with a figure, as in Mz = 220.
    NAMED_FORCE = auto()
    # A load in kN/m, from which the forces may have come.
    LINE_LOAD = auto()
    LOAD_KIND = auto()
    UNITS = auto()
    GRADE = auto()
    # One of several grades, and then the kinds of member that its clause names.
    PART_GRADE = auto()
    SUPPORTS = auto()
    RESTRAINT = auto()
    LENGTHS = auto()
    # Another section, or the loss of a part of it.
    SECTION = auto()
    WEAKENED = auto()
    # A section that may be another member's; and one that is given for all of its series.
    SOME_SECTION = auto()
    SERIES = auto()
    # Bending about the minor axis. It has a word if the text speaks of bending, and not only of the axis.
    MINOR_AXIS = auto()
    # A plain length, span or height, which in a title is that of the building.
    SIZE = auto()
    # A symbol of the standard with a figure, as in chi_LT = 0.4.
    VALUE = auto()
    # The year of an edition of the standard.
    EDITION = auto()
    # Supports or restraint that can only help.
    HELD = auto()
    # A column such as Fy, whose bare figures were not read as a force.
    MISTAKEN = auto()
    # The reader has already judged it, and gives the reason.
    UNSAFE = auto()
    UNKNOWN = auto()
    # A figure that is known for what it is, and that no check reads.
    UNCHECKED = auto()
    # A force that changes its sense.
    REVERSAL = auto()
    # Text that is neither understood nor harmless; the second has a measure, or speaks of one of the above.
    # With a word, it speaks of lifting gear, which a member that is checked for a crane bears out.
    UNREAD = auto()
    WEIGHTY = auto()

    @property
    def is_lasting(self) -> bool:
        """Whether what a heading says of it holds until another heading speaks of it."""
        return self in (Topic.LOAD_KIND, Topic.UNITS, Topic.GRADE, Topic.PART_GRADE)


@dataclass(frozen=True, slots=True)
class Claim:
    topic: Topic
    words: tuple[str, ...] = ()
    figures: tuple[float, ...] = ()


_LOADS = r"(?:loads?|loadings?|forces?|moments?|shears?|actions?|reactions?|values?|figures?|combinations?)"
_WORKING = r"(?:service(?:ability)?|working|characteristic|nominal|basic|primary)"
_PROGRAM = r"(?:program(?:me)?|is800)"
_UNFACTORED = lazy(
    rf"(?<!not )\b(?:un|non)[- ]?factored|\bSLS\b|\b(?:not|to be|yet to be)(?: been| yet)? factored"
    rf"|(?<!not )\b{_WORKING}(?: level| state)? {_LOADS}\b|^\W*(?:service(?:ability)?|working"
    rf"|characteristic)\W*$"
    rf"|\b{_LOADS}\b[^.;]{{0,30}}?(?:\b(?:are|is|at)|[:(=-]) ?{_WORKING}\b"
    rf"|\b{_LOADS}(?: \w+)? {_WORKING}\W*$"
    r"|\b(?:without|no|exclud\w+|excl\.?|before|apply|not include\w*)(?: \w+){0,2} (?:load|partial"
    r"|safety) factors?"
    r"|\b(?:load|partial|safety) factors?\b[^;]{0,20}\b(?:not|to be|excluded)\b"
    r"|\b(?:load|partial|safety) factors? ?(?:[:=]|of)? ?1(?:\.0+)?(?![0-9]|\.[0-9])"
    rf"|\b{_LOADS}\b[^.;]{{0,20}}\b(?:working|allowable) stress"
    r"|^\W*(?:dead|live|imposed|wind|seismic) loads?(?: only)?\W*(?:\(.*\))?$|\b(?:dead|live) loads? only"
    rf"|\b{_PROGRAM} (?:\w+ ){{0,3}}factors?\b|\bfactor\w* (?:\w+ ){{0,2}}by (?:the )?{_PROGRAM}"
    r"|\bun-?fact|\b[DL]L only\b|\bwithout (?:any )?factors?\b"
    r"|(?<!not )\b(?:WSM|WSD|working stress (?:method|design))\b"
    r"|\b(?:apply|use)\b[^;]{0,20}\bfactor\b[^;]{0,12}\b(?:on|to) (?:\w+ ){0,2}" + _LOADS
)
# Words on how the design forces were found from working ones.
_ALREADY_FACTORED = lazy(
    rf"\b(?:{_WORKING} )?{_LOADS} (?:(?:have|has) been|were|are already) (?:multiplied|factored) by 1\.[1-9]"
    rf"|\b{_WORKING} loads? ?[x×*] ?1\.[1-9] ?=(?= ?factored)"
    rf"|(?<=factored load) ?= ?1\.[1-9] ?[x×*] ?{_WORKING} load"
    rf"|(?<![a-z] )\b(?:(?:all|the|design|factored|tabulated|above) )*{_LOADS} (?:(?:given|shown|listed) )?"
    rf"(?:are|is|=) ?1\.[1-9] ?(?:times|[x×*]) ?(?:the )?(?:{_WORKING}|unfactored) {_LOADS}(?=\.? *$|[;.] )"
)
# A specification's ban on poor steel or on cutting it, which does not say that any member is so.
_POOR = r"(?:re-?rolled|corroded|rust(?:ed|y)|pitted|untested|scrap|second[- ]hand|damaged|defective)"
_CUTS = r"(?:(?:web )?(?:holes?|openings?|notch(?:es)?|cut-?outs?)(?:,| or| and)? )+"
_IN_PARTS = r"(?:in (?:the )?(?:beam |column )?(?:flange|web|member|beam|column)s?(?: or \w+)? ?)?"
_DONE = r"(?:used|permitted|allowed|accepted|made|cut|drilled)"
_BANNED = (
    rf"(?<![a-z] )\b(?:(?:(?:use of )?(?:{_POOR}(?:,| or| and)? )+(?:steel|section|material)s? "
    rf"|{_CUTS}{_IN_PARTS})(?:(?:shall|must) (?:not be {_DONE}|be rejected)"
    r"|(?:is|are) not (?:permitted|allowed))"
    rf"|no (?:{_POOR} (?:steel|section|material)s? |{_CUTS}{_IN_PARTS})(?:shall|must) be {_DONE}) ?"
    rf"{_IN_PARTS}(?:at site ?)?(?:without [a-z' ]*(?:approval|permission)(?: of the \w+)?)?(?=\.? *$|[;.] )"
)
# What a note says that is not about the members: other parts, limits, and the history of the sheet.
_OF_JOINTS = (
    r"\b(?:connections?|splices?|joints?) (?:(?:are|is|shall|to|be) )*designed for\b[^;]*"
    r"|\bconnection (?:design )?(?:force|shear|load)s?\b[^;,]*|\bbase shears?\b[^;,]*"
)
_OPEN_ASIDE = lazy(_OF_JOINTS)
_ASIDE = lazy(
    rf"{_OF_JOINTS}|\bbracing connections?"
    r"|\b(?:deflection|drift) limits?\b.*?/ ?[0-9]{3}\b(?:[;,] ?cantilevers?\b[^;,]*/ ?[0-9]{3})?"
    r"|\bULS\b(?:: ?[0-9.]+\S*?)?(?:,| and| &) SLS\b(?=:|\W*$)|\bSLS (?:checks?|is checked)"
    r"|\b(?:(?:section|size) )?(?:increased|upgraded|revised|changed) from IS[MHLWJ][BC] ?[0-9]{2,3}\W*$"
    r"|(?<=kN/m[2²] )(?:at|@) [0-9.]+ ?m (?:depth|below (?:N?GL|ground))\b"
    r"|\bnominal moments?|\bsway (?:is )?within"
    r"|\b(?:spectr\w+|RS\w?)(?: \w+)? (?:is|are|was|were) scaled by"
    r"|\bsway\b[^;,]{0,20}\bH ?/ ?[0-9]{3}|\b(?:temperature|thermal|snow) loads? (?:\w+ )?not considered"
    r"|\b(?:KL[yz]?|LLT) ?= ?[a-z][a-z ]+$|\bE ?=? ?2[01][05] ?(?:GPa|kN/mm)"
    r"|\bE ?[=,]? ?2(?:\.[01][05]?)? ?[x×*] ?10 ?(?:\^ ?5|⁵) ?(?:N/mm[2²]|MPa)"
    r"|\brev(?:ision)?\.? ?[0-9A-Z]{1,2} ?[:-] ?\w+ (?:increased|enhanced) by [0-9.]+ ?%"
    rf"|{_BANNED}"
)
# What the forces of a schedule commonly leave out.
_LEFT_OUT = r"(?:self[- ]?(?:weight|wt)|wind|seismic|earthquake|crane|impact|surge|torsion)(?: loads?)?"
_FACTORED = lazy(
    rf"(?<!not )(?<!un-)(?<!un )(?<!non-)(?<!non )(?<!to be )\bfactored\b|\bULS\b|\bultimate {_LOADS}"
)
_FOR_DEFLECTION = lazy(r"[^.;,]*\b(?:deflections?|drift|foundations?|footings?)\b[^.;,]*")
_SCALED = lazy(
    r"\b(?:multipl(?:y|ied)|increased?|enhanced?|scaled?)\b.{0,40}\bby [0-9]|[x×*] ?10(?:00\b|\^|[³⁶]|e[0-9])"
    r"|\bin (?:thousands|hundreds|lakhs)\b|'000\b|\beccentric\w*\D{0,20}[1-9]"
    r"|\b(?:extra|additional|axial|point) (?:load|force|moment"
    r"|shear)s?(?: \(\w+\))?(?: of|[:=,])? ?[1-9][0-9.]*$"
    rf"|\b{_LOADS}\b[^.;]{{0,40}}\b(?:not included|not considered|to be added|exclude[sd]?"
    rf"|do(?:es)? not include)"
    rf"|\b{_LEFT_OUT}(?: is| are)? (?:not incl(?:uded)?|not considered|to be added|excluded|extra)\b"
    rf"|\b(?:add|plus|excluding|excl\.?) {_LEFT_OUT}\b|\b(?:add|increase)\b[^;]{{0,25}}[0-9] ?%"
    r"|^(?!.*(?:includ|consider)).*\b(?:add|extra|future|plus)\b[^;]{0,40}[0-9] ?k(?:Pa|[Ng]/(?:m[2²]|sq))"
    r"|[0-9] ?% (?:extra|more|to be added)|\bfactor\b[^;]{0,15}\bto be applied"
    rf"|\b{_LOADS} (?:are |is |to be |shall be )?(?:doubled|reversible|awaited|±|\+/-|per met(?:re|er))"
)
# A force with no unit, which is all that a remark or a clause says.
_BARE_FORCE = lazy(
    r"(?:^|[,;:] ?)(?:(?:max\.?|revised|design) )?(compression|tension|uplift|moment|shear|torsion|BM|SF"
    rf"|(?-i:[MV][xyz]|[MVP]u)) ({FIGURE})(?: ?{FORCE_UNIT})?(?= ?(?:$|[,;]))"
)
_MINOR = lazy(r"\b(?:minor|weak)[- ]axis (?:moment|BM)\b")
_OUR_NAMES = {"torsion": "Mx", "uplift": "tension"}
_WEAKENED = lazy(
    r"(?<!no )(?<!without )\b(?:corroded|corrosion (?:allowance|loss)\D{0,8}[0-9.]*[1-9]"
    r"|mm for corrosion|web openings?"
    r"|castellated|(?:holes?|openings?|cut-?outs?) in (?:the )?(?:\w+ )?(?:flange|web))"
)
_SECTION = lazy(
    r"(?:\b(?:use|provided?|adopt|now|as[- ]built:?|(?:changed?|revised?|reduced?) to|replaced? (?:by|with)) "
    r"|(?:^|[:;] )(?=\w+ ?[0-9]* (?:is |was )?(?:used|provided|adopted|erected|supplied)\b(?! (?:as|for)\b))"
    r"|(?:^|[:;] )(?=\w+ ?[0-9]* (?:(?:is|was|found) )?(?:(?:at|on|as per) site|as[- ]built|instead)\b))"
    r"(IS[MHLWJ][BC] ?[0-9]{2,3})\b"
)
# A cantilever that is another member, or may be.
_BESIDE = lazy(
    r"\b(?:supports?|supporting|carr(?:ies|ying)|next to|adjacent to|near|beside|back ?span of) (?:a |the )?"
    r"cantilevers?\b|\bcantilever side\b"
)
OF_ALL = lazy(r"\W*(?:notes?\W+)?all\b")
ADDED = lazy(r"\b(?:add\w*|extra|plus|also|further)\b|(?:^| )\+ ?[0-9]")
FORCE_WORDS = lazy(
    r"\b(?:load(?:s|ing)?|forces?|moments?|shears?|axial|thrust|torsion|torque|reactions?|udl"
    r"|uplift|pull|surge"
    r"|carr(?:y|ies|ying)|comp(?:ression)?|tens(?:ion)?|bending|sagging|hogging|B\.?M|S\.?F"
    r"|(?-i:[MVF][uxyz]|[PN]u|[PMV]|[DLWE]L))\b(?!-)"
)
# A figure in kN or tonnes that is not an action on the member.
_NOT_ACTION = lazy(
    r"\b(?:capacity|strength|resistance|(?<!self[- ])(?:weights?|wt)(?![^;,]*kN)|tonnage|quantity|SBC"
    r"|consumption|total steel"
    r"|(?-i:[PTMV]d[a-z]?))\b[^;,]*|\bself[- ](?:weight|wt)\W*(?:is |of )?[0-9][^;,]*"
    rf"|{FIGURE} ?\w+ (?:capacity|EOT|HOT|cranes?|gantry|hoist|monorail)\b(?! load)"
    r"|\b(?:cranes?|hoist|EOT)[ :(-]{1,3}[0-9.]+ ?\w+"
)
_UNIT = (
    r"(?:[km]N|kgf?|tonf|tf|kips?|lbf?s?|(?:metric )?(?:tonnes?|tons?)|MT|T|N|newtons?|kilo ?newtons?)"
    r"(?:[-. ·]?(?:mm|cm|m|ft|met(?:re|er)s?))?|mm|cm|m|ft|feet|inch(?:es)?|(?:milli|centi)?met(?:re|er)s?"
)
_UNITS = lazy(rf"(?<![\w./'-])({_UNIT})(?![\w/²-])")
_SAYS_UNITS = lazy(
    rf"\bunits?\b(?! ?[-#]? ?(?:[0-9]|[IVX]+\b|no\b|w))|\b(?:{_LOADS}|lengths?|spans?|all|axial|BM|SF)\b"
    rf"[^.;]{{0,30}}(?:\bin |[(\[:] ?)(?:{_UNIT})(?![\w/²-])"
    rf"|^\W*(?:(?:in |[(\[](?=\w\w))(?:{_UNIT})|tonnes|kips)\W*$"
    rf"|\((?:in )?(?:(?:{_UNIT})(?:(?:,| and| &) ?(?:{_UNIT}))+|m?t[-. ]m|tonnes?)\)"
)
_NOT_UNITS = lazy(rf"\b(?:weights?|wt|quantit\w+|levels?|deflections?)\b[^;,]*|[0-9] ?(?:{_UNIT})\b")
_GRADE = lazy(
    r"\b(E ?-?[1-6][0-9][05]|Fe ?-?(?!415|500|550)[2-5][0-9]0|YSt ?-?[23][0-9]0|S(?:235|275|355)"
    r"|A ?(?:36|572|992))"
    r"(?![0-9]|[-/]\w+[-/])|\b(?:fy|yield(?: stress| strength)?) ?(?:[:=,]|of|is)? ?([1-6][0-9]{2})\b"
    r"|\b(mild steel|alumini?um|stainless|timber|cast iron|wrought iron"
    r"|M\.? ?S(?=\.? (?:beam|column|member|section|angle|channel|joist|purlin|truss(?:e)?)s?\b))\b"
)
_OTHER_PARTS = lazy(
    r"[^.;,]*\b(?:bolts?|electrodes?|rebars?|reinforcement|sheet(?:s|ing)|gussets?|base plates?|handrails?"
    r"|(?:end|cap|splice|chequered) plates?|stiffeners?|cladding|tanks?|drg|dwg|drawing)\b[^.;,]*"
)
_CLAUSE = lazy(r"[,;(](?! ?(?:which|that|these)\b)|\. |\b(?:except|but|while)\b")
_ROLES = {
    "column": lazy(r"\b(?:col(?:umn)?|stanchion)s?\b"),
    "beam": lazy(r"\b(?:beam|girder)s?\b"),
    "tube": lazy(r"\b(?:hollow|tub(?:es?|ular)|pipes?|[RSC]HS|cold[- ]formed)"),
}
_NOT = r"(?<!not )(?<!no )(?<!non-)(?<!non )"
_FREE = lazy(
    rf"{_NOT}\b(?:cant(?:i(?:l\w*)?)?|overhang\w*|sway(?! check| limit| defl)|free[- ](?:end"
    rf"|standing|at|top|to)|(?:fixed|top|end"
    rf"|tip)\W+(?:is )?free"
    r"|flag ?pole|unbraced (?:frame|column)s?|(?:frame|column)s? (?:is|are) unbraced)\b|^free$"
)
REVERSING = r"hog|uplift|suction|revers|wind|purlin|cantil|continuous (?:beam|over)|(?<![a-z])(?:WL|EQ|EL)"
_REVERSES = lazy(
    r"\brevers(?:als?|ible|es|ed|ing)\b|\b(?:may|can|will|could) reverse\b|\bacts? as (?:a )?strut"
    r"|^\W*(?:strut|tie ?/ ?strut|strut ?/ ?tie|T ?[/&] ?C|C ?[/&] ?T)\W*$|^\(?(?:±|\+ ?/ ?-)\)?$"
)
_NEVER_REVERSES = lazy(r"\b(?:no|not|non|never|without)\W(?:\w+ ){0,2}revers|reversal\W+(?:no|nil|none)\b")
_LOOSE = lazy(
    rf"{_NOT}\bun-?(?:restrained|supported|braced)\b|\b(?:not|no|without)(?: \w+){{0,2}} "
    r"(?:restrain\w*|lateral\w*|braced|bracing|held)\b|\b(?:restrain\w+|braced|held)\b.{0,20}\bonly\b"
    r"|^(?:only at (?:the )?(?:ends|supports|mid-? ?span)|at (?:the )?(?:ends|supports|mid-? ?span) only)\W*$"
    r"|\bdestabili[sz]ing\b|\bflange (?:is )?free\b"
    r"|\b(?:brac\w+|restraints?) (?:is |are )?(?:removed|omitted)"
)
# What would have held the top flange all along is not there.
_NO_FLOOR = lazy(
    r"\b(?:no|without)(?: (?:any|rcc|concrete|deck|floor))* (?:slab|deck(?:ing)?)\b"
    r"(?![ -](?:loads?|weight|wt|open|cut|pen|drop|sunk|joint|above|below|is to|shall))"
    r"|\b(?:slab|deck(?:ing)?) (?:is |to be )?(?:removed|omitted|deleted|demolished)"
    r"|\bloose(?:ly)?[ -](?:laid )?(?:grating|planks|panels)"
    r"|\b(?:grating|planks) (?:is |are )?(?:laid )?loose"
)
NO_FLOOR, OTHER_FLANGE = ("no floor",), ("other flange",)
# The flange that a sagging moment does not compress.
_OTHER_FLANGE = lazy(
    rf"^(?!.*(?:\b(?:top|both|compression)\b|{REVERSING})).*\b(?:bottom|tension|lower) flange"
)
_LENGTHS = lazy(
    r"(?:\b(?:eff(?:ective|\.)?|unbraced|unsupported|unrestrained|buckling|actual) (?:lengths?"
    r"|heights?|spans?)"
    r"|\b(?:restrain\w+|braced|laterally supported) (?:at|@|every)"
    r"|\btake K as|\b(?:KL[xyz]?|LLT|L[exyz]|Leff|K[xyz]?)(?= ?[:=]))"
    r"(?:(?!table|clause|cl\b|IS ?800)[^0-9;]){0,30}?([0-9]{1,9}(?:\.[0-9]{1,9})?)"
)
_SIZE = lazy(
    r"(?:\b(?:length|span|height) ?(?:[:=]|(?:revised|changed|increased) to)|^(?:length|span)(?= [0-9.]+ ?m))"
    r" ?([0-9]{1,9}(?:\.[0-9]{1,9})?)"
)
_HELD = lazy(
    r"\b(?:laterally (?:supported|restrained)|restrained|(?:fixed|pinned|hinged) (?:at|ends?|base)"
    r"|continuous (?:beams?|spans?|over)|fixed beams?)\b"
)
# Lines of a title block, whose words name the job and say nothing of its members.
ABOUT_THE_JOB = lazy(
    r"\W*(?:project|job|client|owner|architect|consultant|contractor|site|location|name of (?:work|project)"
    r"|drg|dwg|drawing|doc(?:ument)?|file)(?: \w+\.?)?\.? ?[:-]"
    r"|\W*(?:drg|dwg|drawing|job|doc(?:ument)?)\.? ?no\b"
)
# No text without one of these makes a claim, and most remarks have none.
_CUE = lazy(
    r"factor|ls\b|servic|work|charac|load|forc|moment|shear|action|value|figure|combin|unit|\bin\b"
    r"|steel|alumin|\bm\.? ?s\b"
    r"|stainless|timber|iron|cant|overhang|sway|free|pole|brace|braci|restrain|support|lateral|held|destab"
    r"|length|span|height|eccen|fixed|pinned|hinged|continuous"
    r"|000|[(\[:=]|[0-9] ?[kmtn]|[0-9]{2}[05]|a ?[359]|[0-9]\^|[³⁶]| [0-9.]+$|\bby [0-9]"
    r"|^\W*[a-z.·-]+\W*$|%|unfact|only|ws[md]|self|wind|seism|quake|crane|impact|surge|torsion|corro|web"
    r"|flange|slab|deck|loose|castel|is[mhlwj][bc]|take k"
)


def names_an_open_area(text: str) -> bool:
    """Whether it names a place, and then says that no floor holds the beams there."""
    found = _NO_FLOOR.search(text[:2000])
    return bool(found and re.search(r"(?i)\b(?!remark)[a-z]{3}", text[: found.start()]))


@lru_cache(maxsize=4096)
def claims_in(text: str) -> tuple[Claim, ...]:
    text = in_figures(text[:2000])
    if not text or not _CUE.search(text) or (ABOUT_THE_JOB.match(text) and not _UNFACTORED.search(text)):
        return ()
    text = _ASIDE.sub("", text)
    loads = _ALREADY_FACTORED.sub(" factored ", text)
    return (
        *_actions(loads),
        *_load_kinds(loads),
        *_units(text),
        *_grades(text),
        *_supports(text),
        *_sections(text),
    )


def reversal_in(text: str) -> list[Claim]:
    return [Claim(Topic.REVERSAL)] if _REVERSES.search(_NEVER_REVERSES.sub("", text)) else []


def without_asides(text: str) -> str:
    """Without what is understood to be about something else, or to leave the forces as they are."""
    text = _ALREADY_FACTORED.sub(" ", _ASIDE.sub(" ", text))
    return _NOT_ACTION.sub(lambda found: "" if MEASURE.search(found[0]) else found[0], text)


def in_asides(text: str) -> str:
    """The asides that run on to the end of their clause, and so may hold any words."""
    capacities = (found[0] for found in _NOT_ACTION.finditer(text) if MEASURE.search(found[0]))
    return " ".join([*_OPEN_ASIDE.findall(text), *capacities])


def _sections(text: str) -> Iterator[Claim]:
    if _WEAKENED.search(text):
        yield Claim(Topic.WEAKENED)
    if names := _SECTION.findall(text):
        yield Claim(Topic.SECTION, tuple(names))


def _actions(text: str) -> Iterator[Claim]:
    text = _NOT_ACTION.sub("", text)
    measures = MEASURE.findall(text)
    # Tonnes alone are more often the size of a crane, a silo or a godown.
    is_sure = any(unit.lower().startswith(("kn", "mn", "kip")) for _, unit in measures)
    is_sure |= bool(FORCE_WORDS.search(text) or MEASURE.fullmatch(text.strip("()±~ ")))
    text = _MINOR.sub("My", text)
    bare = [(key, abs(float(figure.replace(",", "")))) for key, figure in _BARE_FORCE.findall(text)]
    named = [
        (_OUR_NAMES.get(key.lower(), key), size) for key, size in dict.fromkeys([*forces_in(text), *bare])
    ]
    if _SCALED.search(text) or ((measures or named) and ADDED.search(text)):
        yield Claim(Topic.ACTION)
    elif named and len(named) >= len(measures):
        yield Claim(Topic.NAMED_FORCE, *zip(*named, strict=True))
    elif measures and all(unit.lower() == "kn/m" for _, unit in measures):
        yield Claim(
            Topic.LINE_LOAD, (), (sum(abs(float(figure.replace(",", ""))) for figure, _ in measures),)
        )
    elif measures and is_sure:
        yield Claim(Topic.ACTION, *zip(*measures_in(text), strict=True))


def _load_kinds(text: str) -> Iterator[Claim]:
    text = _FOR_DEFLECTION.sub("", text)
    if _UNFACTORED.search(text):
        yield Claim(Topic.LOAD_KIND, ("working",))
    elif _FACTORED.search(text):
        yield Claim(Topic.LOAD_KIND, ("factored",))


def _units(text: str) -> Iterator[Claim]:
    if _SAYS_UNITS.search(text) and (units := _UNITS.findall(_NOT_UNITS.sub("", text))):
        yield Claim(Topic.UNITS, tuple(units))


def _grades(text: str) -> Iterator[Claim]:
    text = _OTHER_PARTS.sub("", text)
    if grades := _GRADE.findall(text):
        yield Claim(Topic.GRADE, tuple("".join(parts) for parts in grades))
    for whole in _CLAUSE.split(text) if len(grades) > 1 else ():
        for clause in re.split(r" and | & ", whole) if len(_GRADE.findall(whole)) > 1 else [whole]:
            roles = [role for role, pattern in _ROLES.items() if pattern.search(clause)]
            yield from (Claim(Topic.PART_GRADE, ("".join(parts), *roles)) for parts in _GRADE.findall(clause))


def _supports(text: str) -> Iterator[Claim]:
    found = []
    text, beside = _BESIDE.subn("", text)
    if _FREE.search(text):
        found.append(Claim(Topic.SUPPORTS))
    if lengths := _LENGTHS.findall(text):
        found.append(Claim(Topic.LENGTHS, (), tuple(map(float, lengths))))
    elif sizes := _SIZE.findall(text):
        found.append(Claim(Topic.SIZE, (), tuple(map(float, sizes))))
    if not lengths and _LOOSE.search(text):
        found.append(Claim(Topic.RESTRAINT, OTHER_FLANGE if _OTHER_FLANGE.search(text) else ()))
    elif _NO_FLOOR.search(text):
        found.append(Claim(Topic.RESTRAINT, NO_FLOOR))
    yield from found or ([Claim(Topic.HELD)] if beside or _HELD.search(text) else [])
