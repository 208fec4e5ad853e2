# Other ways to write the values of a joint. 1-members.yaml explains the layout.

fck:
  - {like: M25 concrete, match: '(?:grade )?M[ -]?(\d\d)(?: grade)?(?: concrete)?', gives: {=: "M{1}"}}

bolt_diameter:
  - {like: M20, match: 'M[ -]?(\d\d?)\b(?: bolts?)?', gives: {=: "{1} mm"}}
  - {like: 20 mm dia, match: '(\d\d?) ?mm ?(?:dia(?:meter)?\b\.?|[φøϕ])(?: bolts?)?', gives: {=: "{1} mm"}}
  - {like: M20 grade 4.6, match: &class '(?:of )?(?:(?:grade|gr\.?|(?:property )?class) ?)?(\d\d?\.[689])(?: grade)?(?! ?mm)', gives: {bolt_class: "{1}"}}

tie_bolt_diameter:
  - {like: M16, match: 'M[ -]?(\d\d?)\b', gives: {=: "{1} mm"}}

bolt_class:
  - {like: grade 8.8, match: '(?:grade|gr\.?|(?:property )?class) ?(\d\d?\.\d)', gives: {=: "{1}"}}

fastener:
  - {like: HSFG bolts, match: '(?:HSFG|high strength friction grip|friction[ -]grip|friction[ -]type|slip[ -]critical)(?: bolts?)?', gives: {=: friction}}
  - {like: bearing type, match: '(?:bearing[ -]type|black|ordinary|unfinished|M\.?S\b\.?|mild steel)(?: bolts?)?', gives: {=: bearing}}

fabrication:
  - {like: shop welded, match: '(shop|site|field) weld(?:ed|s|ing)?', gives: {=: "{1}"}}
  - {like: in the workshop, match: '(?:(?:in|at) (?:the )?)?(?:(?:work ?|fabrication )?shop|factory)$', gives: {=: shop}}
  - {like: at site, match: '(?:in|at|on)[ -](?:the )?(?:site|field)$', gives: {=: site}}

no_slip_at:
  - {like: not permitted at ultimate load, match: '(?:not (?:permitted|allowed)|none|no slip) (?:at|under) (?:the )?(?:ultimate|factored)(?: loads?)?$', gives: {=: ultimate}}
  - {like: not permitted at service load, match: '(?:not (?:permitted|allowed)|none|no slip) (?:at|under) (?:the )?(?:service|working)(?: loads?)?$', gives: {=: service}}

weld_type:
  - {like: site fillet, match: '(shop|site|field) fillet(?: welds?)?$|fillet(?: welds?)?,? \(?(shop|site|field)\)?$', gives: {=: fillet, fabrication: "{1}{2}"}}
  - {like: site weld, match: '(shop|site|field)(?: weld(?:ed|s)?)?$', gives: {fabrication: "{1}"}}
  - {like: "single V, incomplete penetration", match: &partial '(?:(?:single|double)[ -](?:[VUJ]|bevel)(?: butt| groove)?(?: weld)?,? (?:with )?)?(?:incomplete|partial) penetration(?: butt| groove)?(?: weld)?', gives: {=: partial_butt}}
  - {like: "double V, complete penetration", match: &full '(?:single|double)[ -](?:[VUJ]|bevel)(?: butt| groove)?(?: weld)?,? (?:with )?(?:full|complete) penetration', gives: {=: full_butt}}
  - {like: double V butt, match: '(?:single|double)[ -](?:[VUJ]|bevel)\b.*', ask: &penetration "could be of full penetration or of partial. Write full_butt, or partial_butt with its throat"}

# A kind of joint, among words that only describe it. `out_of_plane` says that a bracket's eccentricity is a standoff.
joint:
  - {like: single cover butt joint, match: '(?:single|one|1)[ -](?:cover(?:ed)?(?: plate)?|strap)', gives: {=: butt, cover.count: "1"}}
  - {like: double cover butt joint, match: '(?:double|two|2)[ -](?:cover(?:ed|s)?(?: plates?)?|straps?)', gives: {=: butt}}
  - {like: single bolted lap joint, match: '(?:single|double|triple|chain)[ -](?=bolted|riveted)', gives: {}}
  - {like: lap joint, match: 'lap(?:ped)?\b(?: splice)?', gives: {=: lap}}
  - {like: single V butt weld, match: '(?:single|double)[ -](?:[VUJ]|bevel)(?= (?:butt|groove))', gives: {}}
  - {like: tube welded to plate, match: '(?:tube|pipe|hollow section) welded (?:all round )?to (?:an? )?(?:end |base )?plate$', gives: {=: welded_tube}}
  - {like: butt weld, match: '(?:butt|groove)\b', gives: {=: butt}}
  - {like: gusseted base, match: 'gusset(?:t?ed)? (?:column )?base', gives: {=: gusseted_base}}
  - {like: column base, match: '(?:(?:pinned|hinged|fixed|moment|column|slab|stanchion) )*base(?: ?plate)?', gives: {=: slab_base}}
  - {like: column splice joint, match: 'column splice', gives: {=: column_splice}}
  - {like: beam splice joint, match: '(?:beam|girder) splice', gives: {=: beam_splice}}
  - {like: stiffened seat angle, match: 'stiffened seat(?:ed|ing)?(?: angle)?', gives: {=: stiffened_seat}}
  - {like: seat angle connection, match: '(?:un-?stiffened )?seat(?:ed|ing)?(?: angle)?', gives: {=: seat}}
  - {like: flexible end plate, match: '(?:flexible|partial depth|shear|simple) end ?plate|header', gives: {=: header_plate}}
  - like: extended end plate
    match: '(?:extended|flush|moment) end ?plate|end ?plate moment|moment(?: resisting| resistant)?|rigid|knee|apex|ridge|eaves?'
    gives: {=: moment_end_plate}
  - {like: shear tab connection, match: 'fin ?plate|shear tab|shear plate|web side plate|single plate', gives: {=: fin_plate}}
  - like: web cleat connection
    match: '(?:double )?(?:(?:web|angle) )+cleats?|(?:double )?(?:web|cleat|clip|framing) angles?|double angle(?= (?:shear|framed))|(?:double )?cleat(?:s|ed)?|framed'
    gives: {=: cleat}
  - {like: single angle cleat, match: 'single (?:(?:web|angle) )*cleat(?: angle)?', gives: {=: cleat, cleat.count: "1"}}
  - {like: truss joint, match: '(?:(?:angle|tie|member|channel) to )?gusset(?:ed)?|truss|bracing|brace|tie\b|strut|(?:tension|compression) member', gives: {=: gusset}}
  - {like: eccentric bracket, match: 'bracket', gives: {=: bracket}}
  - {like: bracket type II, match: 'type[ -]?(?:2|II)\b|out[ -]of[ -]plane|(?:shear (?:and|&|\+) tension|tension (?:and|&|\+) shear)|perpendicular to (?:the )?plane', gives: {=: bracket, out_of_plane: "yes"}}
  - {like: bracket type I, match: 'type[ -]?(?:1|I)\b|in[ -](?:the )?plane|shear (?:and|&|\+) (?:torsion|twist)|eccentric(?:ally loaded)?(?! (?:bolt|weld|rivet) group)', gives: {=: bracket}}
  - {like: pipe flange joint, match: '(?:pipe|tube|tubular) (?:flange|splice)(?: splice)?|flanged? splice', gives: {=: flange_splice}}
  - {like: bolt group, match: '(?:bolt|weld|rivet) group|hanger|t[ -]stub', gives: {=: group}}
  - {like: riveted lap joint, match: 'rivett?ed', gives: {fastener: rivet}}
  - {like: HSFG lap joint, match: 'HSFG|friction[ -]grip', gives: {fastener: friction}}
  - {like: shop welded lap joint, match: '(shop|site|field)(?=[ -]weld)-?', gives: {fabrication: "{1}"}}
  - like: bolted beam to column fin plate connection
    match: >-
      beam[ -](?:to[ -])?(?:column|beam)|cover plate|eccentric(?:ally loaded)?|-|(?:bolt(?:ed|s)?|fillet|weld(?:ed|s)?|joint|connection|plates?|simple|shear|end|with|using|for|of|to|in|a|an|the|type|beam|column|rafter|portal|frame|angle|flat|bearing|ordinary|black|unfinished|roof)\b
    gives: {}

pattern:
  - {like: both sides, match: '(?:both|two|2)[ _]sides$|longitudinal$|side[ _]welds$|parallel$', gives: {=: sides}}
  - {like: 3 sides, match: '3[ _]sides$|three[ _]sided$|[CU](?:[ _-]shaped?)?$|channel(?:[ _-]shaped?)?$', gives: {=: three_sides}}
  - {like: four sides, match: '(?:four|4)[ _]sides$|rectangle$', gives: {=: box}}
  - {like: transverse, match: 'transverse$', gives: {=: across}}
  - {like: sides and end, match: '(?:(?:both|two|2) )?sides (?:and|\+|&) (?:one |the )?end$', gives: {=: sides_and_end}}

# A block of a joint in one line, or its first key.
bolts, anchors:
  - {like: 4-M20, match: '(\d{1,3}) ?(?:nos?\b\.?(?: of)?[ -]*|[x-]|(?<= )) ?(?=M ?\d|\d\d ?(?:mm|dia|[φøϕ]))', gives: {number: "{1}"}}
  - {like: 8 each side, match: '(\d{1,3})(?: nos?\b\.?)?(?: bolts)?(?= (?:on |in )?(?:each|per|either) )', gives: {number: "{1}"}}
  - {like: M20, match: 'M[ -]?(\d\d?)\b', gives: {diameter: "{1} mm"}}
  - {like: 20 mm dia, match: '(\d\d?) ?(?:mm(?: ?(?:dia(?:meter)?\b\.?|[φøϕ]))?|dia\b\.?|[φøϕ])', gives: {diameter: "{1} mm"}}
  - {like: M20 grade 4.6, match: *class, gives: {class: "{1}"}}
  - {like: M20 HSFG, match: 'HSFG|(?:high[ -]strength )?friction(?:[ -](?:grip|type))?|slip[ -](?:critical|resistant)', gives: {type: friction}}
  - {like: M20 black bolts, match: 'black|ordinary|unfinished|bearing(?:[ -]type)?', gives: {type: bearing}}
  # ../implied.yaml holds these against the class, the countersinking and the surface that are used.
  - {like: M20 MS bolts, match: 'M\.?S\b\.?|mild steel|high[ -](?:strength|tensile)|H\.?T\b\.?|counter[ -]?sunk|CSK|galvani[sz]ed|HDG', gives: {}}
  - {like: M20 staggered, match: 'staggered|zig-?zag', gives: {staggered: "yes"}}
  - {like: 6-M20 total, match: '(?:in )?total(?: of)?|in all|altogether', gives: {}}
  - {like: M20 bolts, match: '(?:anchor )?bolts?|anchors?|dia\b\.?|of\b|with\b|-', gives: {}}
  - {like: M20 x 60 long, match: 'x ?\d+(?: ?mm)?(?: (?:long|lg\b\.?))?', ask: "has a length, which could be a bolt's own or an anchor's in the concrete. Leave it out, or give it as length"}
  - {like: M20 at 60 mm pitch, match: '(?:at|\x40) ?(#)(?: ?mm)? ?(?:pitch|c/c|crs\b\.?|centres)', gives: {pitch: "{1} mm"}}
  - {like: M20 @ 60, match: '\x40 ?(\d{2,3})(?: ?mm)?(?=$|,? (?:on |in )?(?:each|per|either) (?:side|leg|angle|cleat)$)', gives: {pitch: "{1} mm"}}
  - {like: M20 in 3 rows of 2, match: '(?:in )?(\d\d?) rows (?:of|x) (\d)(?: (?:columns|lines))?', gives: {rows: "{1}", lines: "{2}"}}
  - {like: 6 M20 in 3 rows, match: 'in (\d\d?) (?:horizontal )?rows', gives: {rows: "{1}"}}
  - {like: 6 M20 each side, match: '(?:on |in )?(?:each|per|either) (?:side(?: of (?:the )?(?:splice|joint))?|leg|flange|angle|cleat)', gives: {counted: on each side}}
  - {like: M20 in one line, match: 'in (?:a |one |1 |a single |single )line', gives: {lines: "1"}}
  - {like: M20 in 2 vertical rows of 4, match: 'in (\d) (?:lines|columns|vertical (?:rows|lines)) of (\d\d?)(?: bolts| rivets)?(?: each(?! (?:side|leg|flange|angle|cleat)))?(?! ?(?:mm|[.\d]))', gives: {lines: "{1}", rows: "{2}"}}
  - {like: M20 in 2 lines, match: 'in (\d) (?:lines|columns|vertical (?:rows|lines))', gives: {lines: "{1}"}}
  - {like: 20 mm rivets, match: 'rivets?', gives: {type: rivet}}
  - {like: 20 mm power driven, match: '(power|hand)(?:[ -]driven)?', gives: {type: rivet, rivet_driving: "{1}"}}
  - {like: 20 mm PDS, match: 'PDS\b', gives: {type: rivet, rivet_driving: power, fabrication: shop}}
  - {like: 20 mm PDF, match: 'PDF\b', gives: {type: rivet, rivet_driving: power, fabrication: site}}
  - {like: 20 mm shop rivets, match: '(shop|site|field)', gives: {fabrication: "{1}"}}

welds:
  - {like: 6 mm fillet, match: '(#) ?mm(?=,? (?:x|shop|site|field|fillet|size|weld|single|all|both|on|CFW|FW)|$)(?: size)?', gives: {size: "{1} mm"}}
  - {like: 6 mm fillet weld, match: 'fillet|C?FW\b|continuous', gives: {type: fillet}}
  - {like: full penetration butt weld, match: '(?:(?:full|complete) (?:penetration|strength)|CJP|FPBW|FSBW)(?: butt| groove)?', gives: {type: full_butt}}
  - {like: partial penetration butt weld, match: *partial, gives: {type: partial_butt}}
  - {like: double V groove with full penetration, match: *full, gives: {type: full_butt}}
  - {like: double V groove, match: '(?:single|double)[ -](?:[VUJ]|bevel)\b.*', ask: *penetration}
  - {like: full butt, match: 'full[ _]butt', gives: {type: full_butt}}
  - {like: 6 mm shop fillet, match: '(shop|site|field)', gives: {fabrication: "{1}"}}
  - {like: 6 mm fillet welds, match: 'weld(?:s|ed)?', gives: {}}
  - {like: 6 mm fillet x 120 long, match: 'x? ?(\d{2,4})(?: ?mm)? ?(?:long|lg\b\.?)', gives: {length: "{1} mm"}}
  - {like: 6 fillet, match: '(\d\d?)(?= (?:fillet|C?FW))', gives: {size: "{1} mm"}}
  - {like: 6 mm all round, match: 'all[ -]?a?round', gives: {pattern: all round}}
  - {like: 6 mm both sides, match: '(?:on )?(?:both|two|2|each) sides?\b(?! (?:and|&|\+))(?: of (?:the )?(?:bracket |fin )?plate)?', gives: {pattern: sides}}
  - {like: 6 mm single fillet across the end, match: 'single fillet,? (?:weld )?across (?:the )?end|single transverse', gives: {pattern: across}}
  - {like: 6 mm on three sides, match: '(?:on )?(?:three|3) sides', gives: {pattern: 3 sides}}

# What may follow the name of an angle, or of a pair, on a gusset.
angle on a gusset:
  - {like: long leg connected, match: '(?:with )?(?:the |its |their )?(long|short)(?:er)? legs? (?:connected|bolted|welded|riveted|attached)(?: to (?:the |a )?gusset(?: plate)?)?', gives: {connected_by: "{1}_leg"}}
  - {like: connected by its longer leg, match: '(?:connected|bolted|welded|riveted|attached) (?:by|through) (?:the |its |their )?(long|short)(?:er)? legs?(?: to (?:the |a )?gusset(?: plate)?)?', gives: {connected_by: "{1}_leg"}}
  - {like: on the same side of the gusset, match: '(?:(?:placed|connected|both) )?(?:(?:on|to) )?(?:the )?(?:same|one) side(?: of (?:the |a )?gusset(?: plate)?)?', gives: {gusset_sides: same_side}}

# The length of each of two side welds.
two runs:
  - {like: 2 x 150 mm, match: '2 ?(?:x|nos?\b\.?(?: of)?) ?(#) ?mm$|(#) ?mm (?:on )?(?:each|per) side$', gives: {length: "{1}{2} mm"}}

penetration:
  - {like: full, match: '(?:full|complete)$', gives: {type: full_butt}}
  - {like: partial, match: '(?:partial|incomplete)$', gives: {type: partial_butt}}

plate:
  - {like: 12 mm thick, match: '(# ?[cm]m)(?: (?:thick|thk\b\.?))?(?: plates?)?(?: each)?$', gives: {thickness: "{1}"}}
  - {like: "16 mm thick, 350 mm high", match: '(?:x ?)?(\d\d?)(?: ?mm)? ?(?:thick|thk\b\.?)(?=,? (?:x ?|and )?\d+(?: ?mm)? (?:high|deep|wide))|(?:x ?|and )(\d\d?)(?: ?mm)? ?(?:thick|thk\b\.?)$', gives: {thickness: "{1}{2} mm"}}
  - {like: 350 mm high, match: '(?:x ?|and )?(\d{2,4})(?: ?mm)? high', gives: {height: "{1} mm"}}
  - {like: 290 mm deep, match: '(?:x ?|and )?(\d{2,4})(?: ?mm)? deep', gives: {depth: "{1} mm"}}
  - {like: 200 mm wide, match: '(?:x ?|and )?(\d{2,4})(?: ?mm)? wide', gives: {width: "{1} mm"}}
  - {like: 12 thk, match: '(?:PL\.? ?)?(\d\d?) ?(?:thick|thk\b\.?)(?: plates?)?$|PL\.? ?(\d\d?)$', gives: {thickness: "{1}{2} mm"}}
  - {like: 2 x 8, match: '([12]) ?x ?(\d\d?)$', gives: {count: "{1}", thickness: "{2} mm"}}
  - {like: 2 x 8 mm, match: '([12]) ?(?:nos?\b\.?(?: of)?[ -]*|[x-]|plates? (?:of )?|(?=PL)) ?(?=\d|PL)', gives: {count: "{1}"}}
  - {like: 8 x 75, match: '(?:(?:PL|FL|ISF|flat|plate)\.? ?)?([3-9]|[12]\d)(?: ?mm)? ?x ?([3-9]\d)(?: ?mm)?$', gives: {width: "{2} mm", thickness: "{1} mm"}}
  - {like: 200 x 12, match: '(?:(?:PL|FL|ISF|flat|plate)\.? ?)?(#)(?: ?mm)? ?x ?(\d\d?(?:\.\d)?)(?: ?mm)?(?: thick| thk\.?)?$', gives: {width: "{1} mm", thickness: "{2} mm"}}
  - {like: 12 x 200, match: '(?:(?:PL|FL|ISF|flat|plate)\.? ?)?(\d\d?)(?: ?mm)? ?x ?(\d{3,4})(?: ?mm)?$', gives: {width: "{2} mm", thickness: "{1} mm"}}
  - {like: 200 ISF 12, match: '(#) ?ISF ?(\d\d?)$', gives: {width: "{1} mm", thickness: "{2} mm"}}

# The joint tells which of the two greater sizes is which.
plate by three sizes:
  - {like: 290 x 100 x 10, match: '(?:([12]) ?(?:nos?\b\.?[ -]*|-|(?=PL)) ?)?(?:(?:PL|plate)\.? ?)?(#)(?: ?mm)? ?x ?(#)(?: ?mm)? ?x ?(#)(?: ?mm)?(?: thick| thk\.?)?$', gives: {count: "{1}", a: "{2}", b: "{3}", c: "{4}"}}

base plate:
  - {like: PL 20 x 350 x 350, match: '(?:PL\.? ?)?(\d\d)(?: ?mm)? ?x ?(\d{3,4})(?: ?mm)? ?x ?\2(?: ?mm)?$', gives: {thickness: "{1} mm", length: "{2} mm", width: "{2} mm"}}
  - {like: PL 20 x 350 x 250, match: '(?:PL\.? ?)?(\d\d)(?: ?mm)? ?x ?(\d{3,4})(?: ?mm)? ?x ?(\d{3,4})(?: ?mm)?$', ask: "does not say which side lies along the column's depth. Give its length, width and thickness"}
  - {like: 400 sq x 25 thk, match: '(\d{3,4})(?: ?mm)? ?(?:square|sq\b\.?) ?x ?(\d\d)(?: ?mm)?(?: thick| thk\.?)?$', gives: {length: "{1} mm", width: "{1} mm", thickness: "{2} mm"}}
  - {like: 500 x 400 x 25, match: '(?:PL\.? ?)?(#)(?: ?mm)? ?x ?(#)(?: ?mm)? ?x ?(\d\d?\d?)(?: ?mm)?(?: thick| thk\.?)?$', gives: {length: "{1} mm", width: "{2} mm", thickness: "{3} mm"}}
  - {like: 450 square, match: '(\d{3,4})(?: ?mm)? ?(?:square|sq\b\.?)$', gives: {length: "{1} mm", width: "{1} mm"}}
  - {like: 500 x 400, match: '(\d{3,4})(?: ?mm)? ?x ?(\d{3,4})(?: ?mm)?$', gives: {length: "{1} mm", width: "{2} mm"}}

cleat:
  - {like: 2 ISA 90x90x8, match: &pair '([12]) ?(?:nos?\b\.?(?: of)?|x)?[ -]*(?=ISA|L)', gives: {count: "{1}"}}
  - {like: ISA 90x90x12, match: '(?:ISA|L) ?# ?x ?# ?x ?(#)(?: ?mm)?', gives: {thickness: "{1} mm"}}

# A cleat, a seat or a stiffener that is an angle.
angle as a part:
  - {like: 2 ISA 90x90x8, match: *pair, gives: {count: "{1}"}}
  - {like: ISA 150x75x12, match: '(?:ISA|L)? ?(\d{2,3}) ?[x ] ?(\d{2,3}) ?[x ] ?(\d\d?)\b(?: ?mm)?', gives: {a: "{1}", b: "{2}", c: "{3}"}}
  - {like: ISA 75x75x8 x 200 long, match: '[x-]? ?(\d{2,4})(?: ?mm)? ?(?:long|lg\b\.?)', gives: {length: "{1} mm"}}

notch:
  - {like: 40 deep x 80 long, match: '(#)(?: ?mm)? deep ?x?', gives: {depth: "{1} mm"}}
  - {like: 80 long, match: '(#)(?: ?mm)? long ?x?', gives: {length: "{1} mm"}}

rafter_slope:
  - {like: 1 in 10, match: '(#) ?(?:in|:) ?(#)$', gradient: yes, gives: {=: "{1} deg"}}

# The least ultimate stress of the weld metal is in the electrode's name: IS 814 gives it in tens of MPa, and AWS in ksi.
electrode_fu:
  - {like: E41, match: 'E[A-Z]{0,2} ?(41|43|51)(?:\d\d\w?|xx)?$', gives: {=: "{1}0 MPa"}}
  - {like: E6013, match: 'E ?60(?:\d\d|xx)?$', gives: {=: 410 MPa}}
  - {like: E7018, match: 'E ?70(?:\d\d|xx)?$', gives: {=: 480 MPa}}

faying_surface:
  - {like: blast cleaned, match: '(?:(?:shot|grit)[ -]blast(?:ed)?|blast[ -]cleaned)$', gives: {=: blasted}}
  - {like: not treated, match: 'not treated$|as rolled$', gives: {=: untreated}}

edge_finish:
  - {like: hand flame cut, match: '(?:sheared or )?hand[ -](?:flame|gas)[ -]cut$', gives: {=: sheared}}
  - {like: machine cut, match: '(?:machine[ -](?:(?:flame|gas)[ -])?cut|machined|sawn|planed)$', gives: {=: machined_edge}}

hole_type:
  - {like: clearance holes, match: '(?:(?:standard|normal|clearance|STD) ?)+(?:holes?)?$', gives: {=: standard}}
  - {like: oversized, match: 'over[ -]?sized?(?: holes?)?$', gives: {=: oversize}}

machined:
  - {like: milled, match: '(?:milled|machined|faced)(?: for (?:full |complete )?(?:bearing|contact))?$', gives: {=: "yes"}}
  - {like: not milled, match: '(?:not |un)(?:milled|machined|faced)$', gives: {=: "no"}}
