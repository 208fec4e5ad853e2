"""The words and turns of phrase of an ordinary schedule. Text that strays outside them is not understood."""

from __future__ import annotations

import re

from is800.readers.prose.patterns import lazy


def _any_of(words: str) -> re.Pattern[str]:
    return lazy(rf"\b(?:{'|'.join(words.split())})\b".replace("_", " "))


# No word here denies, excepts, compares or changes anything, or names a thing that a member could carry.
# A plural is known by its singular.
PLAIN = frozenset(
    """
    a an the and or of for to in on at by from with as per is are be been has have was were shall all each
    this these it its under over above below near beside between along around next here same see refer
    ref note remark comment general typical typ similar do ditto etc nos no. ok okay safe pass passe passed
    adequate satisfactory fine good done yes nil na check checked approved verified reviewed issued final
    hence given shown listed tabulated taken used based obtained included including considered
    provide provided use adopt adopted designed conform conforming govern governing governed critical max
    maximum min minimum envelope worst schedule list table sheet summary data input output result calc
    calculation analysis model run report design detail drawing drg dwg rev revision date dated page
    annexure appendix clause cl code standard indian part method limit state lsm lsd uls ultimate staad pro
    etabs sap excel member element item mark id type group new structural structure steel steelwork rolled
    hot welded fabricated built up hollow tube pipe angle channel plate beam column col rafter purlin girt
    brace bracing truss girder strut tie post joist chord stanchion runner frame framing portal
    trimmer stringer lintel hanger diagonal vertical horizontal leg bracket stub rail rod sag eave ridge
    gable main secondary primary edge corner end side middle mid centre center central inner outer internal
    external interior exterior intermediate peripheral top bottom upper lower left right front rear north
    south east west longitudinal transverse cross long high tall ground first second third fourth fifth
    sixth floor roof level lvl storey story basement mezzanine mezz plinth terrace gf ff sf block wing bay
    grid line row zone area axis major minor phase plan elevation stair staircase landing platform
    walkway canopy deck slab toilet lobby corridor office entrance shop
    site painted galvanised galvanized load loading force moment shear axial compression tension bending
    reaction action bm value case combination combo factor factored dead live imposed wind seismic
    earthquake self weight wt dl ll wl el eq unit dimension length span height effective slenderness ratio
    utilisation utilization capacity strength deflection section size property grade material yield stress
    support supported simply simple pinned hinged fixed base both laterally lateral restrained restraint
    braced continuous positive negative kn knm mm cm mpa metre meter millimetre tonne mt kg fy fu fe yst pd
    td md vd mz my vy vz mu vu pu kl klz kly llt printed exported seen noted received vendor client approval
    ismb ismc ishb islb iswb isa shs rhs chs npb wpb ii iii iv
    about according accordance against any into that which their they through within wherever where
    connection connected joint bolt bolted weld fillet fin gusset cleat splice stiffener seat anchor hsfg
    rigid fabrication erected execution contractor fabricator engineer architect
    consultant authority approval verify read conjunction relevant applicable latest edition provision
    specification requirement basis criteria adequacy serviceability safety subject legend
    abbreviation denote indicate indicated file software version computer generated document doc ga
    layout arrangement architectural civil mechanical electrical reference location respective various
    rounded nearest local centreline satisfy satisfied satisfies found
    chequered grating handrail ladder sheeting cladding
    rcc room gutter louver door window shutter fascia
    available stock br sp confidential
    property properties calculated computed extracted derived correspond corresponding furnished supplied
    include finish stud compressive tensile lightly loaded resistance tonnage quantity sbc qty total job
    shed building godown warehouse workshop issue initial information construction bill
    sketch towards adjacent behind opposite expansion pantry canteen reception porch passage
    ready dispatch dispatched despatch despatched delivered inspection inspected completed
    powder coated primed blasted intumescent paint
    """.split()  # noqa: SIM905
)

# Plain only in a sentence that has been understood, and so is set against the member's own values.
TELLING = frozenset(
    """
    un non not unfactored service sls working characteristic nominal wsm cantilever canti sway free unbraced
    unsupported unrestrained eff mild ton tonf kgf kip feet newton udl uplift torsion wall brick
    program programme them
    """.split()  # noqa: SIM905
)

# Plain only in a clause about bolts, welds, paint and the other parts that are not checked.
TRADE = frozenset(
    """
    nut washer welding electrode cap grout grouted grouting paint painting primer coat galvanizing galvanising
    concrete pedestal footing foundation rebar erection workmanship tolerance class dia diameter thick thk
    black high friction grip bearing tightened torque snug full butt penetration field make quality one two
    three red oxide zinc chromate phosphate rich epoxy enamel synthetic polyurethane pu mio intermediate
    micron dft sand shot blast blasted blasting cleaned cleaning surface dip dipped grey gray shrink carried
    out applied made should will must ms aws thickness round nr set spring plain hex pl plt fl flat
    """.split()  # noqa: SIM905
)
# Even within a name, these say that a member may be more than a plain beam or column.
LIFTING = _any_of(
    "EOT cranes? (?<!switchyard_)(?<!substation_)gantr(?:y|ies) hoists? mono-?rails? runways? lifting"
)
CARRIED = _any_of("tanks? equipment machines? hoppers? silos? conveyors?")
# What stands on a member or hangs from it. A crane has girders of its own, and a pump house is a place.
BURDENS = lazy(
    r"\b(?:hoist|mono-?rail|pulley|tank|equipment|machine|hopper|silo|conveyor|chiller|pump|transformer|AHU"
    r"|generator|DG set|compressor|blower|vessel|forklift)s?\b(?! "
    r"(?:house|room|shed|shop|building|gallery|staging))"
)
BEARING = _any_of("carr(?:y|ies|ying) hang\\w* hung suspended support(?:s|ing) rest(?:s|ing) this these each")
BUILDINGS = _any_of("sheds? bays? buildings? workshops? godowns? warehouses? plant factory shop")

# What a job, a firm, a place or a document is called. With one of these, other words are taken for its name.
NAMES = _any_of("""
    reports? summary
    proposed project job schedules? calculations? design_of construction_of buildings? sheds? warehouses?
    godowns? factory plant mills? works workshop station tower bridge school college hospital hotel mall
    complex hall hangar terminal depot yard park rack conveyor gallery facility house residence apartments?
    auditorium stadium showroom canopy platform mezzanine structures? extension expansion PEB ltd limited
    pvt llp inc m/s co company corporation consult\\w+ engineers? engineering associates architects?
    industries infra\\w* builders enterprises department division railways? road street nagar plot sector
    ph phone tel fax e-?mail website GSTIN CIN ISO storage
    switch-?yard sub-?station trestle shelter staging hoarding take[-\\s]?off
    estate MIDC GIDC district dist phase
""")
FIRMS = _any_of("""
    textiles foods motors steels? cements? chemicals pharma\\w* polymers plastics forge auto agro exports
    logistics group sons brothers trust heights city village
""")
# Words that cast doubt on the sheet or on a member, even within a name.
DOUBTING = _any_of("""
    superseded? obsolete old void cancell?ed withdrawn draft prelim\\w* provisional tentative hold wrong
    invalid outdated deleted? omit\\w* removed? pending unsafe fail\\w* damaged bent ignore tbc tbd not
    never
""")
# With one of these a text states something, and is more than a name.
STATING = _any_of("""
    (?-i:is|Is) is(?!_?:?_?[0-9]) are was were be been has have shall will must should may can no without
    only except but if add take(?![-\\s]?off) reduce increase double twice half
    (?!proposed|limited|certified|chartered|registered|united|engineered|fabricated|elevated|covered|integrated|dated|speed)\\w{3,}ed
""")

# These take back some of what an understood sentence says: of anything, and of supports that would help.
SCALING = _any_of("half halved twice doubled? thrice times")
LIMITING = _any_of("only except but partly partial(?:ly)? one_(?:end|side)")

# Words that say where something came from or what it includes, and words that would say more than that.
SOURCING = _any_of("""
    as_per as_furnished according_to in_accordance_with conform\\w* refer includes? (?:designed|supplied)_by
    (?:taken|extracted|obtained|derived|procured|copied|imported|read)_from based_on
""")
CHANGING = _any_of("""
    no not without except but only if unless yet also add\\w* extra further future more less than twice half
    double\\w* times increas\\w+ reduc\\w+ revis\\w+ chang\\w+ exclud\\w+ to_be separate\\w* one two each
    per_(?:frame|met\\w+|bay|unit) actual\\w* assum\\w+ approx\\w* operating empty working
    allowable permissible un\\w+ed eccentric\\w* torsion notch\\w* holes? weak minor
""")
# In plain words, these tell how the listed forces were found, and those put a load somewhere.
ROUTINE = _any_of("govern\\w* critical includ\\w+ comb\\w+ cases? factor\\w* major_axis ok safe connections?")
PLACING = lazy(
    r"\b(?:load(?:s|ed|ing)?|force|moment|reaction|bracket|hanger)s? (?:is |are )?(?:at|on|over|above|near)\b"
    r"(?! (?:\w+ )?(?:member|beam|column|purlin|rafter)s)|\b(?:column|post|stub)s? (?:above|over|on)\b"
)
# Plain words that still say that a force is missing, or that something is not what its heading says.
AMISS = lazy(
    r"\balso (?:\w+ ){0,3}loads?\b|\b(?:load|force|moment)s? (?:\w+ ){1,2}separately"
    r"|^\W*(?:all )?(?:moments?|BM|bending|bent)(?: is| are| acts?)? (?:about|on) (?:the )?(?:minor|weak|y\b)"
    r"|^\W*(?:minor|weak|y-?y)[- ]axis bending\W*$"
    # The member is not as listed: turned, wasted, of doubtful steel, robbed of a tie, or to carry more.
    r"|\b(?:rotated|turned)\b(?: \w+)? [0-9]|\b(?:rusted|pitted|buckled|cracked|out of plumb|re-?rolled)\b"
    r"|\b(?:commercial|untested)(?: \w+)? steel|\bno (?:tie|strut|sag rod|stay)s?\b"
    r"|\.[0-9]+ times\b|[0-9] times (?:the|of|that|this|these|as|more|higher|greater)\b"
    r"|\b(?:tie|strut|sag rod|stay|brac(?:e|ing))s?(?: \w+){0,2} (?:deleted|omitted|removed|missing)"
    r"|\b(?:add|extra|additional)(?: \w+){0,2} (?:floor|storey)s?\W*$"
    r"|\b(?:floor|storey)s? not (?:consid|incl)"
)
# These forbid such a thing, or say that the design allows for it.
PROVIDED_FOR = _any_of("""
    (?:shall|must)_not not_(?:permitted|allowed) no_(?:\\w+_){1,3}(?:required|needed)
    ^designed_for temporary_(?:\\w+_){1,2}to_be_removed
""")

# What a check depends on. The second are also said of bolts, welds and other parts.
SUBJECTS = _any_of("""
    load(?:s|ed|ing)? forces? moments? shears? axial torsion torque thrust udl factors? eccentric\\w*
    compression tension lengths? spans? heights? slenderness buckl\\w+ (?-i:K|KL[yz]?|LLT) restrain\\w*
    laterally lateral_support\\w* braced fixity fixed pinned hinged released? end_conditions? unsupported
    supports?_(?:is|are|at|conditions?) propped flanges? webs? holes? notch\\w* cop(?:ed|es?) signs?
    bending surge impact (?:weak|minor)_(?:axis|direction) curved_in_plan laid_flat (?-i:BM|[MVP]u|[MV][yz])
""")
OF_ANY_PART = _any_of("grades? yield sections? thick(?:ness)? units_(?:are|is)")
OTHER_PARTS = _any_of("""
    bolts? nuts? washers? welds? welding electrodes? gussets? (?:base|end|cap|fin|splice|chequered)_?plates?
    cleats? anchors? grout\\w* paint\\w* primer coats? galvani[sz]\\w+ concrete pedestals? footings?
    foundations? rebars? handrails? fabrication erection workmanship tolerances? connections?
""")

_FIGURE = r"[0-9]+(?:\.[0-9]+)?"
_METRES = rf"{_FIGURE} ?(?:mm|m)\b"
_NO_MEASURE = r"(?![0-9.]+ ?(?:mm?|mtrs?|met(?:re|er)s?|ft|feet|inch\w*|kNm?|kgf?|M?T|ton\w*)\b)"
# The size of one of these is not that of any of its members.
_FRAMEWORK = r"(?:truss(?:es)?|trestle|tower|lattice girder|portal frame)"
_OVERALL = (
    rf"(?:(?:span|height|rise)[ :=]+{_METRES}(?:\W+spacing {_METRES}(?: c/c)?)?|{_METRES} (?:span|high))"
)
# Figures and denials that say nothing of a member: references, dates, levels, and the data of the job.
IDLE = lazy(
    rf"^\W*{_NO_MEASURE}[0-9]{{1,2}}[.)]? (?=[a-z]{{3}})"
    rf"|\b(?-i:IS) ?:? ?{_NO_MEASURE}[0-9]{{3,5}}(?: ?\(?part[ -]?\w+\)?)?(?: ?[:-] ?[0-9]{{4}})?"
    rf"|\b(?:case|comb\w*|LC|L/C)s? [0-9]+ to {_NO_MEASURE}[0-9]+\b"
    r"|\b(?:table|clause|cl|sheet|page|run|rev(?:ision)?|case|comb\w*|LC|L/C|grid|bay|unit|zone|part|no|node"
    rf"|floor|storey|annex\w*|note)s?\b[ .:#-]*{_NO_MEASURE}[0-9][\w./-]*"
    r"|\b(?:tel|ph|phone|fax|mob(?:ile)?|pin)\b\W*[0-9][0-9 ()-]{5,}|[<≤]=? ?1(?:\.0+)?(?![0-9.])"
    r"|\b[0-9]+ nos?\b|\b[0-9]+(?:st|nd|rd|th)\b"
    r"|\b[0-9]{1,4}([-/.])\w{1,3}\1[0-9]{2,4}\b|\b(?:[0-9]{1,2} )?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct"
    r"|nov|dec)[a-z]*[ ,.-]+(?:[0-9]{1,2}, )?[0-9]{4}\b|\S+\.(?:std|anl|edb|sdb|xlsx?|dwg|pdf|com|in)\b"
    r"|\b[0-3]?[0-9] (?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|june?|july?|aug(?:ust)?"
    r"|sep(?:t(?:ember)?)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\b|\b[0-9]+ microns?(?: DFT)?"
    rf"|\b(?:level|lvl|EL|RL|FFL|TOS|elevation)\b[ .:=(+-]*{_FIGURE}(?: ?mm?\b)?|(?<!\w)\+{_METRES}(?= ?$)"
    rf"|\+?{_METRES} (?:level|lvl)\b|{_FIGURE} ?(?:k(?:N|g)/(?:m[23²³]|sq\.? ?m)|kPa|m/s(?:ec)?)"
    rf"|\b(?:eaves?|ridge|building|shed|bay)(?: \w+)? (?:height|width|length|spacing|size)\b[ :=]*{_METRES}"
    rf"|\b(?:basic )?wind speed|\b(?:load|safety) factor (?:of |= ?)?1\.[1-9]\b"
    r"(?: (?:is |has been )?(?:already )?applied(?: already)?\W*$)?"
    rf"|{_FIGURE} ?[x×*]? ?(?=\(?[DLWE]L)"
    rf"|\b(?:ratio|utili[sz]ation|UR)\b[ :=]*0\.[0-9]+|\b(?:unless|except where)(?: \w+)? (?:noted|stated"
    r"|specified|shown|mentioned)(?: otherwise)?|\bU\.?N\.?O\b|\b(?:do not|not to(?: be)?) scaled?"
    r"|\bnon[- ]?sway|\bno sway|\b(?:are |is )?done separately"
    r"|\bsway check|\bweb (?=members|diagonals|verticals|bracing)|\bmaterial take[- ]?off"
    r"|\b(?:abstract|statement) (?:of|showing)\b"
    rf"|\b{_FRAMEWORK}(?: [a-z]{{0,3}}-?[0-9]{{1,2}})?(?:\W+(?:of )?{_OVERALL})+"
    rf"|{_METRES} (?:span|high) (?=(?:roof )?{_FRAMEWORK})"
    r"|\b(?:gable|side|end) walls?|\bwall (?=runner|girt|brac)|\blift lobby"
    r"|\bno (?:web )?(?:openings?|holes?|changes?|remarks?)"
    r"|\bSP ?:? ?(?:6|38)\b(?: ?\([1-7]\))?|\b(?:[0-9]{1,2} ?[-x] ?)?(?-i:M(?:1[26]|2[0247]|3[06]))\b"
    r"|\bpartial (?=safety|load)|\b(?:permissible|allowable) (?=limit)"
    r"|\bonly (?=the (?:governing|critical))"
    r"|(?<=forces )do not govern|\b(?:not )?cutting lengths?(?: (?:to|shall) be [a-z ]+)?"
    r"|\binclud\w+ impact(?: and surge)?|\bimpact (?=is included)"
    r"|\bweb (?=cleat)|(?<=to column )(?:web|flange)"
    r"|\bcomments incorporated|(?<=SBC )of (?:the )?soil|\bno camber(?: required)?|\bcamber not required"
    r"|\b(?:sub|grand)[ -]?total\b"
    r"|\brounded off|\b[0-9]{2,3} ?(?:mm )?(?:thk|thick)\.? (?=(?:RCC |deck )?slab)"
    r"|\b(?:bolt )?holes (?:for bolts )?(?:shall|are|to)(?: be)? "
    r"(?:drilled|punched|[0-9.]+ ?mm (?:larger|more))"
    r"(?: (?:and|or|not|gas|flame|cut|punched|reamed|than|the|bolt|nominal|dia|diameter|size))*"
    r"|\bdiscrepanc\w+(?: [a-z]+){0,5} notice|\b(?:before|prior to) (?:fabrication|execution|erection)"
    r"|\b(?:does not require|needs no) (?:a |any )?signature|\bnot (?:to )?be (?:copied|reproduced)[a-z ]*"
    r"|\b(?:issued|good|released) for (?:construction|approval|fabrication)"
    r"|\bRAL ?[0-9]{4}\b|\bSa ?(?:2\.5|[23])\b|\bshear (?=stud|connector)|\bno access\b"
    # A place or a person may have any name.
    r"|\b(?:near|towards|adjacent to|next to|behind|opposite|facing) (?:the )?(?![a-z]+ed )[a-z]+ "
    r"(?:room|side|block|wing|gate)\b|^(?:in|above|over) (?:the )?[a-z]+ room\W*$"
    r"|\b(?:discussed with|agreed with|(?:issued|sent) to) (?-i:[A-Z][a-z]+(?: [A-Z][a-z]+)?)\W*(?:$|on\b)"
    r"|\b(?:service|working) loads? (?:\w+ ){0,2}for deflection"
    r"|\b(?:Er|Mr|Mrs|Ms|Dr|Shri)\b\.? ?(?:[A-Z]\. ?)*\w+|(?-i:\b(?:[A-Z]\. ?)+[A-Z][a-z]+)"
)
# Lengths that no check of strength takes.
OTHER_LENGTHS = lazy(
    rf"\b(?:(?:pre)?camber|deflection|spacing|drift)\b\D{{0,15}}{_METRES}"
    rf"|{_METRES} ?(?:c/c|crs|centres|camber)"
)
