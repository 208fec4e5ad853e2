# Headings of the columns that are not quantities. Where a table has two spellings of one, the earlier is used.
columns:
  id: >-
    id, member id, unique name, member, member no, member name, member mark, mark, name, frame, beam, beam no, column,
    brace, element, label, beam mark, column mark, col mark, beam id, column id, column no, col no, mark no, marks, mark nos,
    member marks, beam marks, column marks, part mark, piece mark, erection mark, assembly mark, brace mark, bracing mark,
    brace no, bracing no, brace id, purlin mark, purlin no, girt mark, rafter mark, rafter no, truss member, tie mark,
    strut mark, girder mark, girder no, member ref, beam ref, column ref, beam name, column name, member designation
  case: case, load case, combination, load combination, load combo, combo, lc, output case, load case combo, case name
  section: >-
    section, section name, profile, designation, section size, size, section provided, section adopted, section used,
    member size, adopted section, provided section, proposed section, member section, steel section, beam section,
    beam size, column section, column size, pipe size, tube size, angle size, section designation, purlin size, purlin section,
    bracing size, bracing section, brace section, selected section, section selected, final section, provided size, size provided, property,
    rsj, rsj size, ismb, angle section, channel section, channel size, rolled section, serial size, size of beam, size of column,
    size of member, size of section, size of angle, size of purlin, section of member, girder section, rafter section,
    section proposed, size proposed, size adopted, section recommended, recommended section, section chosen, design section, section assigned
  catalogue: catalogue, catalog
  shape: shape
  group: group, groups
  load_type: load type
  at: at, node, joint, end, location

# Further headings of the id, without their spaces: a kind of member, and a word for its name.
mark: '(?:member|element|beam|column|brace|bracing|purlin|girt|girder|rafter|tie|strut|post|stanchion|joist|chord)(?:mark|tag|label|id|no|number|ref|reference|name)(?:no)?|tag(?:no)?'

# Where no column is headed as above, the first of these that the table has names the members. Patterns, without spaces.
marks at need:
  - '(?:member|element|beam|column|brace|bracing|purlin|girt|girder|rafter|tie|strut|post|stanchion|joist|chord|bar|runner|gantry|lintel|stringer|hanger|leg|col|tiebeam|(?:main|floor|roof|secondary|plate|gantry)(?:beam|girder))s?(?:nos?|numbers?|marks?|mkd|type)?|mkd|mk|mkno'
  - '(?:item|part|piece|component|pos|position)(?:no|mark|name|code|id|ref)?|ref(?:no|erence)?|identification'
  - '(?:critical|governing)(?:member|beam|element)(?:no)?'
  - '(?:member|item)?description(?:of(?:member|item)s?)?|particulars|nameofmember|typeofmember'
  - 's[lr]?(?:no|n)?|serial(?:no)?|no'
  - '(?:eaves?|ridge|roof|wall|wind|plan|vertical|horizontal|knee|tie|side|gable|sag|crane|edge|cross)(?:strut|brace|bracing|runner|girt|purlin|column|post|rod|tie|beam|girder)s?(?:no|mark)?'
  - '(?:member|design)group|type'

# Columns that are not read, though their text is searched.
passed over:
  serials: s no, sl no, sr no, sl, sr, serial, serial no, no, s n, serial number
  remarks: remark, remarks, note, notes, comment, comments, description
  storeys: storey, story, floor

# Words that make a column one of several for its force, as in an envelope.
bounds:
  max: max, maximum, actual, applied, demand
  min: min, minimum
  sagging: sagging, sag
  hogging: hogging, hog
  positive: +ve, positive
  negative: -ve, negative
  span: span, mid span, mid, centre
  support: support, supports, ends, both ends, fixed end, fixed ends
  eave: eave, eaves, knee, haunch
  ridge: ridge, apex
  top: top
  bottom: bottom, bot, base
  left: left, left end, left support, start, end a, end i
  right: right, right end, right support, end, end b, end j

# The words of a case that stands over its forces or in their headings. The idle ones say nothing.
cases:
  dead: dead, dl, selfweight, selfwt
  superimposed: sidl, sdl
  live: live, imposed, ll, il
  crane: crane
  wind: wind, wl
  earthquake: seismic, earthquake, eq, el, eql
  gravity: gravity
  total: total, combined
  idle: load, loads, case, and, with, only

# The two ends of a member, where each has a column, and what may be written in those columns.
ends:
  upright: ["top, upper, head", "bottom, bot, base, foot, lower"]
  level: ["left, a, i, 1, start, near", "right, b, j, 2, far"]
fixities:
  fixed: fixed, fix, built in
  pinned: pinned, pin, hinged, hinge, simple, simply supported
  free: free

# The titles and headings of a schedule of columns, and the heading of the length over which a bottom flange is free.
of columns: &columns '^(?!.*\b(?:span|beam|gir[dt]|joist|lintel|rafter|purlin|truss|ties?\b|hanger|brac|(?:wind|gable|sign|fence|\w*rail\w*) (?:post|col))).*\b(?:col(?:umn)?|stanchion|post)s?\b'
bottom flange: &bottom 'bottomflange(?:un(?:braced|supported|restrained)length|(?:restraint|brace|bracing)spacing)|un(?:braced|supported|restrained)length(?:of)?bottomflange'

# Headings that are settled by a schedule's other columns. `heading` is a pattern, without spaces, and `said` must be in a title or a heading.
implied:
  - {heading: "(?:end|support|beam)reactions?", given: force, is: Vy, beside: Mz, unless: "Vy, reaction, bearing_length, compression"}
  - {heading: uplift, given: force, is: tension, beside: compression, unless: tension, said: *columns}
  - {heading: "(?:vertical|direct)load", given: force, is: compression, beside: section, unless: "compression, axial force", said: *columns}
  - {heading: load, given: force, is: compression, beside: section, unless: "compression, tension, axial force, Mz", said: *columns}
  - {heading: "vertical(?:bm|moment|bendingmoment)", given: moment, is: Mz, beside: section, unless: Mz, said: &gantries '^(?!.*\b(?:col(?:umn)?|stanchion|leg)s?\b).*(?:gantry|crane (?:girder|beam))'}
  - {heading: "(?:horizontal|lateral|surge)(?:bm|moment|bendingmoment)", given: moment, is: My, beside: section, unless: My, said: *gantries}
  - {heading: "vertical(?:bm|moment|bendingmoment)", given: moment, is: Mz, beside: section, unless: Mz, said: &beams '^(?!.*\b(?:col(?:umn)?s?\b|stanchion|leg|post|purlin|girts?\b|runner|rail|wind|wall|ties?\b|eave|flat)).*\bbeams?\b'}
  - {heading: "horizontal(?:bm|moment|bendingmoment)", given: moment, is: My, beside: "section, Mz", unless: My, said: *beams}
  - {heading: "horizontal(?:sf|shear|shearforce)", given: force, is: Vz, beside: "section, My, Vy", unless: Vz, said: *beams}
  - {heading: c, given: force, is: compression, beside: section, unless: "compression, axial force, Mz", said: '(?<!\S)T \('}
  - {heading: t, given: force, is: tension, beside: "section, compression", unless: "tension, Mz", said: '(?<!\S)C \('}
  - {heading: "(?:max|maximum|longest)(?:member)?length", given: length, is: length, beside: section, unless: length}
  - {heading: *bottom, given: length, is: bottom_restraint_spacing, beside: section, unless: "bottom_restraint_spacing, bottom_flange_support"}
  - {heading: "local(?:bm|moment|bendingmoment)", given: moment, is: Mz, beside: section, unless: "Mz, My"}
  - {heading: strutload, given: force, is: compression, beside: section, unless: "compression, axial force", said: '^(?!.*\b(?:span|beam|girder|waler|waling)).*\bstrut'}
  - {heading: "(?:cc)?spacing(?:cc)?", given: length, is: purlin_spacing, beside: roof_slope, unless: "Mz, purlin_spacing", said: &purlins '^(?!.*\b(?:rafter|beam|truss(?! spacing))).*(?:purlin|sag rod)'}
  - {heading: "(?:sheet|sheeting|roofing)(?:load|weight|wt)|deadload|dl", given: stress, is: roofing_load, beside: roof_slope, unless: "Mz, roofing_load", said: *purlins}
  - {heading: "(?:live|imposed)load|ll", given: stress, is: roof_live_load, beside: roof_slope, unless: "Mz, roof_live_load", said: *purlins}
  - {heading: "(?:net)?(?:wind)?uplift|netwindsuction", given: stress, is: wind_suction, beside: roof_slope, unless: "Mz, wind_suction, Cpe, Cpi", said: *purlins}
  - {heading: "(?:no|nos|number)(?:of)?sagrods?(?:per(?:span|bay))?", given: figure, cells: "[0-3]", is: sag_rods, beside: "roof_slope, purlin_spacing", unless: "Mz, sag_rods", said: *purlins}
  - {heading: "bay(?:length|span|spacing|width)", given: length, is: length, beside: "roof_slope, purlin_spacing", unless: "Mz, length, truss_spacing", said: *purlins}
  - {heading: "existing(?:section|size)", given: figure, is: section, beside: length, unless: "section, shape"}
  - {heading: "bay(?:length|span|spacing|width)?|(?:truss|frame)spacing", given: length, is: length, beside: Mz, unless: length, said: '^(?!.*\b(?:rafter|beam|column|chord)).*\b(?:purlin|girt)s?\b(?! spacing)'}
  - {heading: "un(?:supported|braced)length", given: length, is: length, beside: section, unless: "length, KLz, KLy, LLT", said: *columns}
  - {heading: "(?:section|size)(?:required|reqd?)|(?:required|reqd?)(?:section|size)", given: figure, is: "-", beside: section}
  - {heading: "(?:existing|old|previous|original)(?:section|size)", given: figure, is: "-", beside: section, said: proposed (?:section|size)}

# Columns of figures that no check reads. Each cell is quoted beside its member's verdict. Patterns, without spaces.
quoted:
  - 'fire(?:rating|resistance|protection)(?:hrs?|hours|min|minutes)?'
  - '(?:(?:girt|runner|flybrac(?:e|ing)|flange(?:brace|stay))s?spacing|spacingof(?:girt|runner|flybrace)s)(?:mm?)'
  - '(?:end|wall)?bearing(?:on(?:each)?wall|eachside|eachend)?mm'
  - 'lap(?:length)?mm|(?:bay|panel)(?:width|height)mm?'
  - 'bucklingclass|bucklingcurve|cb'
  - 'bolt(?:grade|class)|(?:grade|class)ofbolts?|(?:no|nos|number)(?:of)?(?:shear)?studs|(?:shear)?studs(?:nos?)?'
  - '(?:(?:cross|secondary)beams?spacing|spacingof(?:cross|secondary)beams)mm?'

# Columns about other parts and other trades. One is not read if its heading, without spaces, and every cell match. It must be
# in a table that has `said` in a title or a heading, and no column for any of `unless`.
fittings:
  - heading: '(?:paint(?:ing)?|coating|primer|finish|surface(?:prep(?:aration)?|treatment|finish)|blast(?:ing)?|galvani[sz]ing|colou?r|shade)(?:system|spec(?:ification)?|code|type|scheme)?'
    cells: '(?:(?:(?:PS?|S|C|SA|St|RAL|system|type)[ -]?(?:[0-9][0-9.]{0,3}|[A-D])|[0-9]{2,3} ?(?:microns?|µm)|[1-4] coats?|epoxy|enamel|synthetic|PU|polyurethane|zinc|rich|red|oxide|primer|paint(?:ed)?|HDG|hot|dip|galvani[sz]ed|(?:sand|shot|grit) ?blast(?:ed|ing)|grey|blue|yes|no|of)[ +,&-]*){1,8}'
  - {heading: '(?:total|paint)?dft(?:in)?(?:microns?|μm|µm|um)?', cells: '[0-9]{2,3}'}
  - {heading: '(?:pedestal|footing|foundation|pilecap|baseplate|capplate|gusset(?:plate)?|stiffenerplate)(?:size|type|mark|no|ref)?(?:mm)?', cells: '[0-9]{3,4} ?[x×] ?[0-9]{3,4}(?: ?[x×] ?[0-9]{1,4})?(?: ?(?:mm|thk))?|(?:P|PD|F|PC|BP|CP|GP?)-?[0-9]{1,2}[A-Z]?|isolated|combined|raft|piles?', unless: joint}
  - {heading: 'grout(?:thk|thickness)?(?:mm)?', cells: '[0-9]{2}', unless: joint}
  - {heading: '(?:pedestal)?(?:concretegrade|gradeofconcrete)', cells: 'M ?[1-6][05]', said: 'base ?plate|pedestal|footing|foundation|grout|anchor', unless: "joint, casing_width, casing_depth"}
  - {heading: '(?:roof|wall)?(?:sheeting|cladding|sheet)(?:type)?', cells: '(?:(?:0\.[0-9]{1,2} ?mm|thk|TCT|BMT|galvalume|PPG[IL]|GI|colou?r coated|bare|metal|sheets?)[ .]*){1,6}', said: 'purlin|girt|M[zy]\b', unless: roof_slope}
  - {heading: 'sagrods?(?:dia(?:meter)?|size)(?:mm)?', cells: '[12][02-6]', said: 'purlin|girt'}
  - {heading: '(?:wall(?:thk|thickness)|thicknessofwall)mm', cells: '[1-6][0-9]{2}', said: lintel}
  - {heading: '(?:erection|fabrication|dispatch)?(?:phase|sequence|seq|lot|batch|priority)(?:no)?', cells: '[0-9]{1,2}|[A-D]|I{1,3}'}
  - {heading: '(?:staad|etabs|model)(?:member|beam|element|frame)(?:nos?|numbers?|list)', cells: '[0-9]+(?:(?: to |[ ,&-]+)[0-9]+)*'}
  - {heading: '(?:bracing)?plane', cells: 'roof|wall|plan|vertical|horizontal|side|gable|rafter|(?:top|bottom) chord', unless: "Mz, My"}
  - {heading: '(?:web|column)?orientation', cells: 'web (?:along|parallel to) (?:[XYZ](?:[ -]axis)?|N-S|E-W)', said: *columns, unless: "Mz, My, Vy, Vz, KLz, KLy, Kz_length, Ky_length"}
# A column that names the kind of a member's end joints.
connections:
  heading: '(?:left|right|start)?(?:end)?(?:connection|conn)(?:type)?(?:(?:at)?(?:left|right|start|end)(?:end|[ab12])?)?|typeof(?:end)?connection'
  simple: '(?:shear|simple|pin(?:ned)?|hinged?|fin ?plate|(?:web |double )?cleat)(?: connection)?'
  fastened: '(?:(?:site|shop|field) )?(?:bolted|welded)'
# A count of the bolts at a member's end, with no layout.
bolts: '(?:nos?|number|qty)(?:of)?(?:m?[0-9]{2}(?:mm)?(?:dia)?)?bolts?(?:reqd|required|provided)?(?:(?:per|ateach|each)end)?|bolts?(?:nos?|qty|count|(?:per|ateach|each)end)'

load types:
  dead: dead_load
  superimposed: super_dead, superimposed_dead, superimposed_dead_load, sidl
  live: imposed, roof_live, live_load, imposed_load, il
  crane: crane_load
  wind: wind_load
  earthquake: seismic, quake, eq, earthquake_load, seismic_load

# Patterns by which a force is known in a name or a note, where it would be lost.
in prose:
  forces: 'compression|tension|axial|moment|shear|torsion|reaction|BM|SF|[MVF][xyzu]|[PN]u|(?-i:[PMVN])'
  units: '[km]N|kgf|tonf|tf|kips?|tonnes?|tons?|MT|T|N'
  symbols: '[FRHNPQVM][xyzu]|[HNPQRTV]'
