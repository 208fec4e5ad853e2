# Words that give no value, but rule some out. Each is held against the value that is used, unless the entry itself states one.
#
# says     A pattern that is looked for in what was typed, and `unless` one that must not be there.
# under    A pattern for the key under which the word stands.
# holds    Each quantity, with the choices that agree with the word, or the most that does. If there are none, no value does.
# needs    Keys of which the entry must have one.
# when     Choices that the entry must have, for the word to matter.
# always   It is held against the entry's own value too.
# means    What the word tells, and `cure` what to do about it.

# The keys that give a quantity inside a block, and how the name of that block ends.
blocks:
  bolt_class: {in: "bolts, anchors", as: "class, grade"}
  fub: {in: "bolts, anchors"}
  fastener: {in: bolts, as: type}
  staggered: {in: bolts}
  countersink: {in: bolts}
  faying_surface: {in: bolts, as: surface}
  slip_factor: {in: bolts}
  weld_type: {in: welds, as: type}
  throat: {in: welds}
  group_eccentricity: {in: "bolts, welds", as: eccentricity}
  group_standoff: {in: "bolts, welds", as: standoff}

# A member's kind is quoted beside its verdict only if it has one of these words, and a section of none of these shapes.
kinds:
  double.angle: double_angle, star_angles
  '(?<!double.)angle': angle, double_angle, star_angles, cross_angles, four_angles
  single.angle: angle
  channel: channel, double_channel
  laced|battened: double_channel, double_i, double_angle, star_angles, four_angles
  plate.girder: welded_i, welded_box
  tub(e|ular)|pipe: chs, rhs
  'eccentric|\bcontinuous': ""

words:
  black:
    says: 'black|unfinished|ordinary(?! moment)|M\.?S|mild steel'
    under: &bolts '.*bolts|anchors|fastener|bolt_diameter|joint'
    holds: {bolt_class: "3.6, 4.6, 4.8", fub: 420 MPa}
    means: tells of bolts of a low class, such as 4.6
    cure: &class Give the class of these bolts with them
  high strength:
    says: 'high[ -](?:strength|tensile)|H\.?T'
    under: *bolts
    holds: {bolt_class: "8.8, 9.8, 10.9, 12.9"}
    means: tells of bolts of class 8.8 or above
    cure: *class
  bearing:
    says: 'black|unfinished|ordinary(?= bolt)|bearing(?=[ -](?:type|bolt))'
    under: joint
    holds: {fastener: bearing}
    means: tells of bolts in bearing
    cure: &type Give the type of these bolts with them
  friction:
    says: 'HSFG|friction[ -]grip'
    under: joint
    holds: {fastener: friction}
    always: yes
    means: tells of bolts that must not slip
    cure: &one Correct one of them
  riveted: {says: 'rivett?ed', under: joint, holds: {fastener: rivet}, always: yes, means: tells of rivets, cure: *one}
  chain:
    says: chain
    under: joint
    holds: {staggered: "no"}
    means: tells of bolts that are not staggered
    cure: "Give 'staggered' with the bolts"
  countersunk:
    says: 'counter[ -]?sunk|CSK'
    under: *bolts
    needs: countersink
    means: tells of heads that take from the plate in bearing
    cure: "Give their depth, as 'countersink'"
  galvanised:
    says: 'galvani[sz]ed|HDG'
    under: *bolts
    when: {fastener: friction}
    holds: {faying_surface: blasted_galvanized, slip_factor: ""}
    needs: faying_surface, slip_factor
    means: may tell of faying surfaces that slip easily
    cure: "Give their 'surface' or 'slip_factor' with the bolts"
  mild steel:
    says: 'M\.?S|mild steel'
    under: '(?!.*bolts|anchors|fastener|bolt_|.*weld|note$|M._).{4,}'
    holds: {steel: "E165, E250", fy: 250 MPa}
    always: yes
    means: tells of mild steel
    cure: Take out that word, or give the grade of that part
  quality A:
    says: '(?:E[ -]?\d{3}|Fe[ -]?\d{3}(?:[ -]?W)?)[ -]?A'
    under: quality
    holds: {notch_tough: "no"}
    means: is of quality A, which has no test of toughness
    cure: *one
  site: {says: '(?:site|field)(?=[ -]weld)', under: joint, holds: {fabrication: site}, always: yes, means: tells of site welds, cure: *one}
  fillet:
    says: fillet
    under: joint
    holds: {weld_type: fillet}
    means: tells of fillet welds
    cure: Give the type of these welds with them
  grooved:
    says: '(?:single|double)[ -](?:[VUJ]|bevel)'
    under: joint
    needs: weld_type, throat
    means: could be of full penetration or of partial
    cure: Give the weld's type as full_butt, or give its throat
  welded:
    says: 'weld(?:ed|s)?'
    unless: bolt|rivet
    under: joint
    when: &simple {joint: "lap, butt, gusset, bracket, group"}
    needs: welds
    means: tells of welds
    cure: "Give them, as 'welds'"
  bolted:
    says: 'bolt(?:ed|s)?|rivett?ed'
    unless: weld
    under: joint
    when: *simple
    needs: bolts
    means: tells of bolts or rivets
    cure: "Give them, as 'bolts'"
  eccentric:
    says: 'eccentric(?:ally)?|torsion|twist'
    under: joint
    when: {joint: "bracket, group"}
    needs: group_eccentricity, group_standoff, Mx, My, Mz
    means: tells of a load off the centre of the group
    cure: "Give its 'eccentricity' or its 'standoff'"
  fixed base:
    says: '(?:fixed|moment)(?=.* base)'
    under: joint
    holds: {fixed_base: "yes"}
    means: tells of a fixed base
    cure: "Give 'fixed_base' with it"
  ends only:
    says: 'at (?:the )?(?:ends|supports)\b(?! and)'
    under: lateral_support
    holds: {LLT: "", restraint_spacing: ""}
    means: leaves no restraint between the supports
    cure: Give this beam its own LLT
  load points:
    says: '(?:load points|point loads)'
    under: lateral_support
    needs: LLT, restraint_spacing
    means: tells of restraints between the supports
    cure: "Give the longest gap between them, as 'restraint_spacing'"
  unstiffened:
    says: no intermediate stiffeners
    under: ""
    holds: {stiffener_spacing: ""}
    means: is said of this web
    cure: *one
  battened: {says: battened, under: note, holds: {tied_by: battens}, always: yes, means: tells of battens, cure: *one}
  laced: {says: laced, under: note, holds: {tied_by: "single_lacing, double_lacing"}, always: yes, means: tells of lacing, cure: *one}
  gantry:
    says: '(?:gantry|crane(?= girder| beam))(?! column)'
    under: note
    when: {service_deflection: ""}
    needs: deflection_limit, span_ratio, crane, crane_type
    means: tells of a crane, under which less deflection is allowed
    cure: "Give the 'deflection_limit'"
