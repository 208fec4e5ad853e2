"""What schedules carry that cannot change a verdict. Text found in these is still searched for what can."""

from __future__ import annotations

import re

from is800.readers.cells import squeezed
from is800.readers.headings import REMARKS, SERIALS

# A column of text is harmless if its heading is made of these words alone.
_HEADING_WORDS = """
    s sl sr serial no nos number item ref reference tag code label name mark id member element unique piece
    remark remarks note notes comment comments description details detail storey story floor level elevation
    grid gridline line bay zone block area location position drawing drg dwg sheet page rev revision date
    dated issue issued project job client phase lot package by drawn checked designed approved prepared
    verified reviewed engineer designer checker sign signature type category purpose function status result
    ok safe check pass fail design paint painting coating colour color supplier vendor fabricator make from
    source author title company exported generated created printed site to start of the and on
    truss frame governing unsafe finish nodes grids between shop
"""
_FREE_TEXT = "remark remarks note notes comment comments description details detail design member element"
# A row is a sub-heading, and not a member, if it has one of the first words and no others but the second.
_DIVISIONS = """
    floor floors roof level lvl storey story basement mezzanine plinth terrace block wing bay grid zone
    schedule beams columns rafters purlins girts bracings braces trusses girders struts ties members posts
    joists chords cantilevers stanchions runners frames loads forces chord bracing diagonals verticals axis
"""
_QUALIFIERS = """
    new old existing proposed
    ground first second third fourth fifth sixth seventh eighth ninth tenth typical upper lower top bottom
    main secondary primary tie gable end side internal external crane gantry portal platform canopy stair
    staircase steel cantilever north south east west line plan framing at of for and the el m factored
    unfactored service working dead live wind design vertical horizontal web wall major minor strong weak
    bending bent about yy zz xx simply supported simple continuous fixed propped cantilevered
"""
_SIGNATURE = re.compile(
    r"\W*(?:(?:prepared|checked|approved|designed|drawn|verified|reviewed|issued|made|chkd|appd"
    r"|prep)\.? ?(?:by\b|:|$)"
    r"|(?:signature|signed|sign|seal|stamp|dated?|rev(?:ision)?)\b\.? ?(?:[:(_-]|$)|page [0-9]+ of"
    r"|(?:issued|good|released) for (?:construction|approval|tender|fabrication|review)\W*$"
    r"|authori[sz]ed signatory|end of (?:report|schedule|table)\W*$"
    r"|for (?:m/s\.? )?(?:[a-z&.]+ ){1,4}(?:consultants?|associates|engineers|ltd|limited|llp)\W*$"
    r"|sd ?/-?\W*$|(?:proprietor|partner|director|draughtsman)\W*$"
    r"|(?<=\()(?!(?:B\W*M|S\W*F|[DLW]\W*L)\b)(?:(?:dr|er|mrs?|ms|shri|prof)\.? ?)?"
    r"(?-i:(?:[A-Z]\. ?){1,3}[A-Z][a-z]{2,})\)$"
    r"|(?:structural|design|chief|executive|site|project|assistant|asst\.?|junior|senior|superintending"
    r"|consulting|chartered) engineer\b)",
    re.IGNORECASE,
)
_SUM = re.compile(
    r"\W*(?:(?:grand|sub)[ -]?)?(?:totals?|sum)\b|.* totals?\W*$|\W*(?:average|avg|mean)\b", re.I
)
# What members are counted by.
_LOTS = r"(?:str|struct|structure|assy|assembly|assemblies|tower|table|truss|frame|portal|gantry|set|shed)"
# Headings, in letters and digits alone, of figures that count, weigh or place the members.
_TALLY = re.compile(
    r"(?:total)?(?:qty|quantity|nos|pcs|pieces|(?:no|nos|number)of"
    r"(?:member|piece|pc|purlin|girt|beam|column|brace|rafter|trusse)s)(?:nos?)?"
    rf"|(?:total)?(?:qty|quantity|nos?|pcs)(?:reqd?|required)?(?:per|each|for|in)?(?:one)?{_LOTS}"
    rf"|(?:no|nos|number)of{_LOTS}s?|(?:total)?(?:wt|weight)(?:per)?{_LOTS}(?:in)?kgs?"
    r"|(?:wt|weight)(?:per)?(?:pc|piece)|tier(?:no)?|(?:q|question|problem)no"
    r"|(?:[tb]os|splice|working|platform)(?:level|lvl|el|elev|elevation)(?:mm?)?"
    r"|(?:level|lvl|el|elev|elevation)[tb]os(?:mm?)?"
    r"|(?:nos?|qty)(?:off|reqd|req|required)|item|(?:total|steel)(?:wt|weight)(?:in)?(?:m?t|tonnes?)"
    r"|(?:unit|total|section|steel|approx)?(?:wt|weight)(?:each|(?:per)?(?:m|metre|piece|pc|member))?(?:in)?kgs?"
    r"|(?:unit|section)(?:wt|weight)(?:in)?kg(?:per)?m"
    r"|(?:paint(?:ing)?|surface)area(?:m2|m²|sqm)?"
    r"|(?:rev|revision)(?:no)?|(?:drg|dwg|drawing|sheet|page|job|item|grid|bay|panel|staad|etabs)(?:member)?(?:no|ref)"
    r"|(?:floor|from|to|top|bottom|base)?(?:level|lvl|elevation|tos)(?:from|to)?(?:mm?)?|(?:from|to|top|base)el(?:mm?)?"
    r"|(?:from|to|start|end|[ij])(?:node|joint|grid)(?:no)?|(?:node|joint|grid)(?:[ijab12]|from|to|start|end)"
)
# The heading of the notes, and the short lines that give the data of the site.
_STARTS_A_NOTE = re.compile(
    r"(?:general )?notes?$|(?:seismic zone|(?:basic )?wind speed|terrain category|soil type"
    r"|(?:(?:net|gross|assumed) )?(?:s\.?b\.?c\.?|(?:safe|soil|allowable) bearing (?:capacity|pressure))"
    r"|concrete(?: grade| mix)?(?= [=-]? ?M ?[0-9])|grade of concrete|depth of foundation)[ =]",
    re.IGNORECASE,
)
_EXTREME = re.compile(r"\W*(?:(?:overall|abs\w*\.?) )?(?:max|min)(?:imum|ima)?\b", re.IGNORECASE)


def _words(text: str) -> set[str]:
    """Without numbers, and the letters that name grids and blocks."""
    return set(re.findall(r"(?<![0-9a-z])[a-z]{2,}", text.lower()))


def is_serial(heading: str) -> bool:
    return heading == "#" or squeezed(heading) in map(squeezed, SERIALS.split(","))


def is_tally(heading: str) -> bool:
    return bool(_TALLY.fullmatch(squeezed(heading)))


def is_count(heading: str) -> bool:
    return is_tally(heading) and bool(re.match(r"qty|quant|no(?!de)|pcs|piece|total(?!w)", squeezed(heading)))


def is_remarks(heading: str) -> bool:
    return squeezed(heading) in map(squeezed, REMARKS.split(","))


def is_free_text(heading: str) -> bool:
    """Whether anything may be written under it, and not only a name."""
    return is_remarks(heading) or not _words(heading).isdisjoint(_FREE_TEXT.split())


def is_harmless_heading(text: str) -> bool:
    return bool(_words(text)) and _words(text) <= set(_HEADING_WORDS.split())


def is_sub_heading(text: str) -> bool:
    # What a heading adds in brackets is searched, as the rest of it is.
    own, divisions = _words(re.sub(r"(?<= )\([^()0-9]*\)$", "", text)), set(_DIVISIONS.split())
    return bool(own & divisions) and own <= divisions | set(_QUALIFIERS.split())


def is_signature(text: str) -> bool:
    return bool(_SIGNATURE.match(text))


def is_site_data(text: str) -> bool:
    return bool(_STARTS_A_NOTE.match(text))


def is_sentence(text: str) -> bool:
    """Longer than any member's name."""
    if is_site_data(text):
        return True
    return len(re.findall(r"[^\W\d_]{2,}(?=[\s.,:;)]|$)", text)) >= 5 or bool(
        re.search(
            r"\s(?:are|is|shall|in|by|as per|to be)\s|^\(?[0-9]{1,2}[.)] \w+ \w|^\*|:$|: ",
            text,
            re.IGNORECASE,
        )
    )


def names_a_sum(text: str) -> bool:
    return bool(_SUM.match(text))


def names_an_extreme(text: str) -> bool:
    return bool(_EXTREME.match(text))
