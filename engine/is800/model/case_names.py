"""What the name of one load case tells: the loads that it holds, and their factors."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import lru_cache

from is800.errors import BadValue
from is800.model.load_factors import load_type

_PLAIN = re.compile(
    r"(?:[0-9]+:? )?(?:dead|live|imposed|wind|seismic|earthquake|self ?weight|crane|si?dl|[dlwe]l|eq|"
    r"load case)(?: load)?[ _]?[+-]?[xyz]?[+-]?[0-9 ]*",
    re.IGNORECASE,
)
# The words for each kind of load, as whole runs of letters.
_KINDS = {
    "dead": r"dead(?:load|wt|weight)?|dl|d|si?dl?|self(?:weight|wt)?|sw|swt|collateral|coll?|finish(?:es)?|"
    r"ff|ffl|superdead|superimposed|gk|permanent",
    "live": r"live(?:load)?|imposed|[rf]?ll[rf]?|l|lr|il|rl|qk",
    "wind": r"wind(?:load|[xyz]|left|right)?|w[pnxyz]{0,2}|wl[lrpsnxyz]{0,2}|w[lr][lrps]|wr|cp[ie]",
    "earthquake": r"seismic[xyz]?|siesmic|earthquake|quake|e[ql]l?[pnxyz]{0,2}|e[xyz][pn]?|e|sl[xyz]|"
    r"rs[xyz]?|spec[xyz]?|spectrum",
}
# These also describe the kinds above, as in `crane dead load`. Words that are joined by a bar are one load.
_OTHERS = """
    crane|cl|crl|eot|surge|impact monorail|hoist snow|sl temp|temperature|thermal|tl erection|er
    equipment|equip|equipt|eqpt pipe|piping friction dust notional mezzanine|mezz wall|brickwork|masonry
    parapet cladding|sheeting solar water soil|earth floor roof partition cable maintenance slab screed
    ceiling
""".split()  # noqa: SIM905
_KINDS["other"] = "|".join(_OTHERS)
_COMBINED = re.compile(
    r"comb|(?<![a-z])(?:uls|lsd|lsm|factored|fact|ultimate|ult|strength|collapse|generated|env|envelope|"
    r"design|repeat|u?dstl[sd]?|u?dcon)(?![a-z])"
)
_SERVICE = re.compile(r"(?<![a-z])(?:sls|service|serviceability|working|deflection)(?![a-z])")
_NO_FACTOR = re.compile(
    r"(?<![a-z])(?:(?:not|non|un)[ -]factored"
    r"|(?:w/o|w\.o\.?|without|no|before|excl(?:\.|uding)?) "
    r"(?:any )?(?:load |partial |safety )*factors?)(?![a-z])"
)
_UNFACTORED = re.compile(
    r"(?<![a-z])(?:sls|serviceability|characteristic|un-?factored|unfact|char(?:act?)?(?=[.)]|$))(?![a-z])"
    r"|(?:^|\()(?:service|working)(?: loads?)?(?:$|\))",
    re.IGNORECASE,
)
# Dead and live loads alone, with a word or factors that say they are taken as they are.
_AT_UNITY = re.compile(
    r"(?:service|working)(?:loads?)?[:(-]?dl\+[li]l\)?|dl\+[li]l-?(?:service|working)"
    r"|1\.0+[x*]?(?:dl\+1\.0+[x*]?[li]l|\(dl\+[li]l\))"
)
# These name the live load only where they stand for a load, and not in `variable wind`.
_LIVE_IN_WORDS = re.compile(
    r"(?<![a-z])(?:variable|occupancy|occupants?)(?: (?:load|action)s?)?"
    r" ?(?:$|[+&(),*0-9]|(?:and|with|x|q)\b)"
)
_BARE_FIGURE = re.compile(
    r"(?<![\w.,/])[1-9][0-9]+(?:\.[0-9]+)?(?![\w%°/]|[.,-][0-9]"
    r"| ?(?:%|(?:k[a-z]+|[cm]?m|m?t|deg\w*|to)\b))"
)
_BEFORE_A_FORCE = re.compile(
    r"(?:\b(?:hog\w*|sag\w*|moment|shear|axial|comp(?:ression)?|tension|uplift|reaction|thrust|force|bm|sf"
    r"|[mpv][uyz]|max\w*|peak|was|now|say|about|actual|revised"
    r"|(?:revised|actual|new|total) load|up ?to)"
    r"(?: of| is| to)?|[a-z)][,;])[ .:=(+-]*$"
)
_AFTER_A_FORCE = re.compile(
    r" (?:with(?:out)?|when|if|at|under|during|after|hogging|sagging|compression|tension|uplift)\b"
)
_BEFORE_A_NUMBER = re.compile(
    r"\b(?:l/?c|c|case|comb\w*|load|no|[us]ls|is|grid|level|node|member|wind|wl|eq|to)[ .:#(-]*$"
)
_STRENGTH = re.compile(r"(?<![a-z-])(?:uls|factored|ultimate|strength)(?![a-z])")
_OWN_FACTOR = re.compile(
    r"^[01]\.[0-9]+ ?[x*×]?|\(?\bfactored\b\)?|\(?[x*×(] ?(?:1\.[0-9]+|0\.90?)\)?$", re.IGNORECASE
)
# Figures that are not load factors: an intensity, a level or a pressure coefficient.
_MEASURES = re.compile(
    r"[0-9.]+ ?(?:kn|kg|kpa|t|mm?|deg|cp[ie])(?![a-z])|(?<![a-z])(?:cp[ie]|lvl|level|at)[ =(+-]*[0-9.]+"
)
_FACTOR = re.compile(r"[0-9]*\.[0-9]+")
# Offices number their combinations from 101, or as LC1, C1 and so on.
_NUMBERED = re.compile(r"[0-9]{3,}|(?:[0-9]+:? )?(?:lc|c|cb|u)[ _-]?[0-9]+")
_TERM = re.compile(r"([+-]?)\s*(\d*\.?\d+)\s*[*x×]?\s*([A-Za-z][A-Za-z_]*\d*(?![.\d]))\s*")
_BRACKET = re.compile(r"\s*(\d*\.?\d+)\s*[*x×]?\s*\(([A-Za-z][\w\s+-]*)\)\s*")
_DIRECTION = re.compile(r"_?[xyz]?\d*$", re.IGNORECASE)
_PLAINLY_EARTHQUAKE = re.compile(r"e[lq]|s[ei]+smic|(?:earth)?quake")


def is_plain_primary(case: str) -> bool:
    """Whether a name, such as `Dead` or `2 WL+X`, can be nothing but that of one load."""
    return bool(_PLAIN.fullmatch(case))


def looks_primary(case: str) -> bool:
    """Whether a name, such as `1 D.L.` or `WIND LEFT (CPI +0.2)`, reads as one load without a factor."""
    title, kinds, factors = _parts(case)
    is_one = len(kinds) == 1 and not factors and not _COMBINED.search(title) and not _SERVICE.search(title)
    return is_one or is_plain_primary(case)


def looks_combined(case: str, *, factored: bool) -> bool:
    """Whether a name reads as a combination; with `factored`, as one for strength."""
    title, kinds, factors = _parts(case)
    if _SERVICE.search(title) or (factors and set(factors) == {1}):
        return not factored
    return bool(len(kinds) > 1 or factors or _COMBINED.search(title) or _NUMBERED.fullmatch(case.lower()))


def is_one_load(case: str) -> bool:
    """With its factor or without, as `1.5 LL`, `LL x 1.5` or `DL (factored)`."""
    return looks_primary(without_factor(case)) or looks_primary(case)


def says_unfactored(case: str) -> bool:
    """Whether a name, such as `SLS 2` or `Unfactored DL+LL`, says outright that it is not for strength."""
    title, _, factors = _parts(case)
    title, denials = _NO_FACTOR.subn("", title)
    says = denials or _UNFACTORED.search(case) or _AT_UNITY.fullmatch(title.replace(" ", ""))
    return bool(says) and max(factors, default=1) <= 1 and not _STRENGTH.search(title)


def bare_forces_in(case: str) -> tuple[float, ...]:
    """Figures with no unit that read as forces, as in `hogging 200`, and not as the number of a case."""
    name = case[:200].lower()
    return tuple(
        float(each[0])
        for each in _BARE_FIGURE.finditer(name)
        if _BEFORE_A_FORCE.search(name, 0, each.start())
        or (_AFTER_A_FORCE.match(name, each.end()) and not _BEFORE_A_NUMBER.search(name, 0, each.start()))
    )


@lru_cache(maxsize=256)
def first_spellings(cases: tuple[str, ...]) -> tuple[int, ...] | None:
    """For each case the first that is the same, as `DL+LL` and `ll + dl` are. None if all differ."""
    firsts: dict[str, int] = {}
    found = []
    for number, case in enumerate(cases):
        name = "".join(case.lower().split())
        name = "+".join(sorted(name.split("+"))) if re.fullmatch(r"[a-z]+(?:\+[a-z]+)+", name) else name
        found.append(firsts.setdefault(name, number))
    return tuple(found) if len(firsts) < len(cases) else None


def kinds_in(case: str) -> set[str]:
    return set(_parts(case)[1])


def factors_in(case: str) -> list[float]:
    return list(_parts(case)[2])


def without_factor(case: str) -> str:
    return _OWN_FACTOR.sub("", case).strip()


def loads_named(case: str) -> set[str]:
    """As `kinds_in`, with each of the other loads under its own name, such as crane or snow."""
    title, kinds, _ = _parts(case)
    runs = re.findall("[a-z]+", title.replace("parapet wall", "parapet")) if "other" in kinds else []
    others = {words.partition("|")[0] for words in _OTHERS if any(run in words.split("|") for run in runs)}
    return others | kinds - {"other"}


def earthquakes_in(case: str) -> list[str]:
    """Its words for earthquake. One such as `E` or `EX` counts only beside another load."""
    title, kinds, _ = _parts(case)
    found = [run for run in re.findall("[a-z]+", title) if re.fullmatch(_KINDS["earthquake"], run)]
    is_sum = "earthquake" in kinds and len(kinds) > 1
    return [run for run in found if is_sum or _PLAINLY_EARTHQUAKE.match(run)]


def terms_in(case: str) -> dict[str, float]:
    """Each load and its factor, of a name that is nothing but a sum: 0.9DL - 2.5EQX, or 1.5(DL + EQX)."""
    if shared := _BRACKET.fullmatch(case):
        case = re.sub(r"(?<!\w)(?=[A-Za-z])", shared[1], shared[2])
    if _TERM.sub("", case).strip():
        return {}
    return {load: float(sign + size) for sign, size, load in _TERM.findall(case)}


def type_named(load: str, *, is_term: bool = False) -> str:
    """The type of load that a name such as EQX stands for; empty if it is none.

    As a term of a sum, a letter such as `D` is enough.
    """
    for word in (load, _DIRECTION.sub("", load)):
        with suppress(BadValue):
            return load_type(word)
    kinds = _parts(load)[1] - {"other"}
    return min(kinds) if is_term and len(kinds) == 1 else ""


@lru_cache(maxsize=4096)
def _parts(case: str) -> tuple[str, frozenset[str], tuple[float, ...]]:
    """The title without its number, the kinds of load that it names, and its load factors."""
    title = re.sub(r"^[0-9]+(?:[:.]? |:)", "", case[:200].lower().strip())
    title = re.sub(r"(?<![a-z])([a-z])\. ?(?=[a-z](?![a-z]))", r"\1", title)  # D.L. is DL
    title = re.sub(r"\b(self|earth|super)[ _-](?=weight|wt|quake|dead|imposed)", r"\1", title)
    title = re.sub(r"\b([dw]) l\b|\b(l) l\b", r"\1\2l", title).replace("unfactored", "")
    runs = re.findall("[a-z]+", title)
    is_sum = bool(re.search(r"[+&]|\b(?:and|with)\b", title))
    if not is_sum and len(runs) > 1:
        # In `WL L` or `wind E to W` a lone letter is a direction.
        runs = [run for n, run in enumerate(runs) if len(run) > 1 or (n == 0 and run in "dlwe")]
    kinds = {kind for kind, words in _KINDS.items() for run in runs if re.fullmatch(words, run)}
    if (not kinds or (is_sum and "dead" in kinds)) and _LIVE_IN_WORDS.search(title):
        kinds.add("live")
    if len(kinds) > 1 and not is_sum:
        kinds.discard("other")
    figures = _MEASURES.sub(" ", title)
    if kinds == {"wind"}:
        figures = re.sub(r"[+-] ?0?\.[0-9]+(?![0-9]| ?[(w])", " ", figures)
    return title, frozenset(kinds), tuple(map(float, _FACTOR.findall(figures)))
