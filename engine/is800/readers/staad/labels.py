"""Tells a comment that only labels a model's commands from one that says more. Text is in capitals."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from is800.readers.prose import vocabulary
from is800.readers.prose.measures import has_measure
from is800.readers.staad.commands import Command, is_number
from is800.readers.staad.load_kinds import kind_of, kinds_named
from is800.readers.staad.loading import HEADING
from is800.readers.staad.stated_loads import Found
from is800.readers.staad.structure import Structure


def _any_of(words: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{'|'.join(words.split())})\b".replace("_", " "))


# Things that load a frame.
_SOURCES = """
    EQUIPMENT EQPT HOIST MONORAIL CRANE TANK AHU HVAC SOLAR PIPING CONVEYOR MACHINE MACHINERY CEILING
    SPRINKLER DUCT TRAY VESSEL HOPPER SILO BUNKER CHILLER TRANSFORMER SNOW DUST TEMPERATURE THERMAL PARTITION
    MEZZANINE LIFT WATER ANTENNA
"""
# With the plain words of a schedule, these are all that a label may have.
_OF_MODELS = f"""
    {_SOURCES} NODE COORDINATE COORD INCIDENCE CONNECTIVITY GEOMETRY DEFINE DEFINITION CONSTANT RELEASE OFFSET
    START BEGIN PARAMETER PARAM PERFORM PRINT POST PROCESSING COMMAND SPACE PLANE BETA ORIENTATION USER UPT
    PRISMATIC TAPERED ISOTROPIC MODULUS DENSITY BOUNDARY CONDITION SPRING DIAPHRAGM MASTER SLAVE PHYSICAL
    SELFWEIGHT SIDL SDL RLL RL CL LC COMB SUPERIMPOSED SUPER COLLATERAL SERVICE SLS WSM WSD LSD ASD UNFACTORED
    WORKING STRESS STATIC DYNAMIC EQUIVALENT RESPONSE SPECTRUM MASS MODAL NOTIONAL REPEAT GENERATION GRAVITY
    UDL POINT NODAL UNIFORM DISTRIBUTED CONCENTRATED PRESSURE SUCTION UPLIFT WINDWARD LEEWARD PARALLEL
    PERPENDICULAR NORMAL ACROSS DIRECTION DIR DEG DEGREE INT EXT CPE CPI COEFFICIENT SPEED BASIC TERRAIN
    CATEGORY IMPORTANCE SOIL DAMPING VE PLUS MINUS WLX WLZ ELX ELZ EQX EQZ SURGE IMPACT WHEEL EOT OPERATING
    EMPTY TEST FRICTION ERECTION MAINTENANCE ACCESS INSULATION LIGHTING FALSE PANEL SCREED FINISHE GLAZING
    SPACING WIDTH SLOPE TRIBUTARY INTENSITY TOTAL SQM SQ SEC KPA TON NEWTON MMS HAUNCH WEB KNEE APEX RACK TIER
    CANTILEVER UNBRACED UNSUPPORTED BUCKLING SWAY DRIFT DISPLACEMENT STATIC TAKE OFF TAKEOFF QUANTITY SELECT
    SELECTION OPTIMIZATION CHECKING CONCRETE FOUNDATION FOOTING PEDESTAL PEB COLD FORMED ASSIGNMENT LX LY LZ
    KX KY KZ FYLD TWO THREE FOUR THK THICK HAND PROOFING WATERPROOFING VENTILATOR COLLAPSE ASSIGN VB VZ PZ
    KD KA KC SOURCE TARGET CONNECT CLEAR CONSIDERING CONTRIBUTORY SAY
"""
_KNOWN = frozenset({*map(str.upper, vocabulary.PLAIN), *_OF_MODELS.split()})
# A text with one of these asks, promises, denies or doubts something.
_UNSETTLED = _any_of(r"""
    TO_BE TO_DO TODO FIXME TB[ACD] LATER YET FUTURE PENDING AWAIT\w* HOLD MISSING NOT NO(?!\W*[0-9]) WITHOUT
    ONLY EXCEPT BUT IF SHALL WILL MUST SHOULD MAY NEED\w* ADD\w* EXTRA OMIT\w* EXCLUD\w+ IGNOR\w+ NIL
    NEGLECT\w* REMOV\w+ DELET\w+ REDUCED? INCREAS\w+ CHANG\w+ REVISED? ASSUM\w+ APPROX\w* GUESS\w*
    DUMMY TRIAL TEMPORAR\w+ PRELIM\w* PROVISIONAL TENTATIVE DRAFT OLD OBSOLETE SUPERSEDED? VOID WRONG
    ERROR FAIL\w* UNSAFE VERIFY CONFIRM RECHECK TO_CHECK SEPARATELY ELSEWHERE BY_(?:VENDOR|CLIENT|OTHERS)
    ^CHECK(?!_(?:FOR_)?(?:CODE|DEFL|STRENGTH|SERVICE))
""")
_STATING = _any_of("IS ARE WAS WERE BE BEEN HAS HAVE ALSO PROVIDE USE ADOPT SUBJECT EXISTING VENDOR NEXT SEE")
_REFERENCE = re.compile(
    r"\bIS ?:? ?[0-9]{3,5}(?: ?[-(]? ?PART[ -]?\w+\)?)?(?: ?[:-] ?[0-9]{4})?|\bTENSION[ -]ONLY|\S+\.STD\b"
    r"|\bCOMPRESSION[ -]ONLY|\bDO NOT (?:EDIT|MODIFY)|\bNON[ -]?SWAY"
    r"|\bACCESS (?:IS )?(?:NOT )?PROVIDED|\b(?:NOT |NON[ -]?|IN)?ACCESSIBLE|\bNO ACCESS"
)
# A word with a figure in it is a mark, such as EL1 or B12.
_WORD = re.compile(r"(?<![A-Z0-9])[A-Z]{2,}(?![A-Z0-9])|[^\W\dA-Z_²³º]+")
_FIGURE = re.compile(r"[0-9]*\.?[0-9]+")
_OWN_LENGTH = re.compile(r"\b(?:(?:UNBRACED|UNSUPPORTED|EFFECTIVE|BUCKLING)\b.*|[KL][XYZ]? ?=? ?)[0-9]")
_GRADE = re.compile(r"\b(?:E|YST|FY|FYLD|YIELD(?: \w+)?|GRADE)[ :=-]*([1-6][0-9]{2})\b")
_SECTION = re.compile(r"\b(?:IS[A-Z]{1,2}|[NW]PB) ?[0-9]{2,3}\b")
_LOAD = _any_of("LOADS? LOADING WEIGHT WT SPEED")
_SOURCE = re.compile("|".join(rf"\b{word}" for word in _SOURCES.split()))
_OF_THE_JOB = _any_of("""
    JOB CLIENT TITLE DATED? REV\\w* BY AUTHOR FILES? MODEL INPUT OUTPUT EXAMPLE GENERATED CREATED EXPORTED
    VERSION COPYRIGHT LOCATION SITE STAAD
""")
_JOB_NAME = re.compile(r"(?:PROJECT|JOB|CLIENT|TITLE)(?: NAME)? ?[:=-]")
_PART = _any_of("MEMBERS? BEAMS? COLUMNS? BRACKETS? GIRDERS? JOINTS? NODES? LEVEL FLOOR FRAMES? SUPPORTS?")
_UNHELD = re.compile(r"\b(?:CANTILEVER|UNSUPPORTED|UNBRACED)S?\b(?! LENGTH)")
_OF_THE_CHECK = _any_of("MEMBERS? BEAMS? COLUMNS? RAFTERS? BRAC\\w+ SUPPORTS? SECTIONS? COMBINATIONS?")
_LONGEST_NAME = 2
_SAYING_MORE = (
    vocabulary.DOUBTING,
    vocabulary.STATING,
    _any_of(
        r"HOLES? NOTCH\w* CORRO\w+ RUST\w* OPENINGS? CUT\w* ECCENTRIC\w* TORSION TWIST\w* FATIGUE HALF DOUBLE"
    ),
)


def is_unsettled(text: str) -> bool:
    return "?" in text or _UNSETTLED.search(_REFERENCE.sub(" ", text).strip()) is not None


class Labels:
    def __init__(self, structure: Structure, commands: Sequence[Command]) -> None:
        loads = structure.loads.values()
        self.titles = " ".join(f"{load.title} {load.tag}" for load in loads)
        names = " ".join((structure.title, self.titles, *structure.groups)).replace("_", " ")
        self.known = (
            _KNOWN | set(_WORD.findall(names)) | ({"PDELTA", "DELTA"} if structure.second_order else set())
        )
        self.kinds = {*map(kind_of, loads), *kinds_named(self.titles)}
        self.sections = " ".join(each.text.replace(" ", "") for each in structure.profiles.values())
        stresses = (each.words for each in commands if each.words[0].startswith(("FYLD", "STRENGTH")))
        self.yields = {word[:3] for words in stresses for word in words} or {"250"}

    def is_label(self, text: str, under: Sequence[Command], heads_loads: bool, found: Found) -> bool:
        """`under` are the commands after it. `found` is how the model bears out its figures of load."""
        plain = _REFERENCE.sub(" ", text)
        if is_unsettled(text) or _STATING.search(plain):
            return False
        words = _WORD.findall(plain.replace("_", " "))
        strange = [
            word for word in words if word not in self.known and word.removesuffix("S") not in self.known
        ]
        # What a load comes from may have any name.
        is_name = heads_loads and (found is Found.APPLIED or len(strange) <= _LONGEST_NAME)
        if strange and not (is_name and not any(each.search(" ".join(strange)) for each in _SAYING_MORE)):
            return False
        return self._is_borne_out(plain, under, heads_loads)

    def names_the_job(self, text: str) -> bool:
        """Above the joints, a firm, a place or an author may have any name."""
        says_more = (
            _OF_THE_CHECK,
            _SOURCE,
            _GRADE,
            _SECTION,
            vocabulary.SUBJECTS,
            vocabulary.DOUBTING,
        )
        if _JOB_NAME.match(text) and not (is_unsettled(text) or _LOAD.search(text)):
            return True
        if (
            has_measure(text)
            or is_unsettled(text)
            or kinds_named(text)
            or any(each.search(text) for each in says_more)
        ):
            return False
        return bool(_OF_THE_JOB.search(text) or vocabulary.NAMES.search(text))

    def _is_borne_out(self, text: str, under: Sequence[Command], heads_loads: bool) -> bool:
        """Whether the model has the load, the length, the steel and the section that a label names."""
        if any(grade not in self.yields for grade in _GRADE.findall(text)):
            return False
        if any(name.replace(" ", "") not in self.sections for name in _SECTION.findall(text)):
            return False
        if _OWN_LENGTH.search(text) and not _is_typed(text, under):
            return False
        # Such a word may head a list of members or their lengths. Anywhere else it is a statement.
        if _UNHELD.search(text) and not (
            under and re.match(r"[0-9_]|[KL][XYZ] |UN[LF] |CAN ", under[0].text)
        ):
            return False
        if heads_loads or not (_LOAD.search(text) or (_SOURCE.search(text) and not _PART.search(text))):
            return True
        kinds = set(kinds_named(text))
        # Above a case whose title is only DL2, say, the label is all that tells what is in it.
        case = HEADING.fullmatch(under[0].text) if under else None
        if case and not case[1] and kinds <= {"dead", "live", *kinds_named(case[4])}:
            return True
        return self.kinds >= kinds and all(word in self.titles for word in _SOURCE.findall(text))


def _is_typed(text: str, under: Sequence[Command]) -> bool:
    """Whether a figure of the text is in these commands, in its own unit or a usual other one."""
    typed = {
        abs(float(word))
        for command in under
        for before, word in zip(command.words, command.words[1:], strict=False)
        if is_number(word) and not is_number(before) and before not in ("TO", "MEMB", "LOAD")
    }
    sizes = [float(each) * scale for each in _FIGURE.findall(text) for scale in (1, 10, 0.01, 1e3, 1e-3)]
    return any(math.isclose(size, each, rel_tol=0.025) for size in sizes for each in typed)
