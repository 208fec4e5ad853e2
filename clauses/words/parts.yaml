# The names of a joint's parts, and of their sizes. A key may be a part, or a part and a size in either order: `seat angle`,
# `thickness of seat angle`, `t_seat`. This file is read only for a joint that has a key which is not the program's own.
#
# Names are compared word by word, in the singular, with short forms written out and `fillers` left out. "A of B" is "B A".
# `on` lists the kinds of joint, or their `families`; without it a group is for all. A later group overrules an earlier.

short: {no: number, nos: number, n: number, qty: number, quantity: number, dia: diameter, thk: thickness, thick: thickness, dist: distance,
  ht: height, len: length, col: column, cols: column, pl: plate, plt: plate, ecc: eccentricity, gr: grade, sec: section, conn: connection,
  flg: flange, stiff: stiffener, in: per, each: per, every: per, one: "1", first: "1", second: "2", center: centre, centers: centre,
  gage: gauge, horiz: horizontal, hor: horizontal, vert: vertical, conc: concrete, welding: weld, coeff: coefficient, deep: depth,
  wide: width, breadth: width, baseplate: base plate, endplate: end plate, finplate: fin plate, backmark: back mark, ult: ultimate,
  nrows: number row, ncols: number column, nbolts: number bolt, nb: number bolt, nr: number row, nc: number column, num: number,
  lg: length, spacings: spacing, spec: specification, hd: holding down, fact: factored, des: design, max: maximum, eff: effective}
fillers: the, a, an, and, on, for, at, c, provided, used, adopted, given, assumed, nominal, value, details, detail, ms

families:
  in line: lap, butt, gusset
  faces: bracket, group
  beam ends: fin_plate, cleat, header_plate, seat, stiffened_seat
  seats: seat, stiffened_seat
  end plates: end_plate, moment_end_plate
  splices: beam_splice, column_splice
  bases: slab_base, gusseted_base

# Where the description names no kind, the first of these parts that a key names tells it.
telling:
  gusseted_base: gusset angle
  slab_base: base plate, anchor bolt, concrete grade
  stiffened_seat: stiffener angle
  seat: seat angle
  fin_plate: fin plate, shear tab, shear plate
  cleat: cleat angle, web cleat
  header_plate: header plate
  moment_end_plate: above top, below top
  bracket: bracket, eccentric load

# Each name stands for a block, for one key of a block, or for a key of the entry. What is `unused` is listed as not used.
parts:
  - bolts: &bolts bolt, rivet, fastener, bolt group, rivet group
    welds: &welds weld, fillet, fillet weld, weld group
    plate: plate
    bolts.lines: column number, line number, vertical row, vertical row number, gauge line, gauge line number
    bolts.rows: horizontal row, horizontal row number
    pitch: pitch distance
    heel_gauge: back mark, heel distance, gauge from heel
    welds.size: leg size, s
    welds.total_length: total weld length, total effective weld length
    fabrication: weld fabrication, fabrication type, weld location, weld made, weld place, place, weld done, fabricated
    electrode_fu: electrode, electrode type, weld electrode
    edge_finish: edge, edge type, plate edge, edge condition, edge preparation
    hole_type: hole, bolt hole, bolt hole type
    faying_surface: surface, surface treatment, surface condition, contact surface
    slip_factor: mu f, muf, μ, μf, friction coefficient, friction factor
    no_slip_at: slip, slip condition, slip criterion, slip resistance
    shear_planes: &planes shear plane number, ne, interface, interface number, effective interface, effective interface number
    unused: >-
      drawing, drawing number, drg number, dwg number, location, grid, level, washer, nut,
      weld process, reference, source, designed by, checked by, date, project, title, find, required, to find
  - on: in line
    welds.welded_edge: overlap, overlap length, lap, lap length
    welds.length: lw, side weld length, each side weld length, longitudinal weld length
    welds.end_weld: end weld, transverse weld, end fillet, end weld length, transverse weld length
    welds.pattern: welded, welded side
  - on: lap, butt
    plate: plate 1, main plate, flat, tie, tie plate, tie bar, member plate, top plate, upper plate, flat 1, thicknesses, plate thicknesses
    other_plate: plate 2, other plate, flat 2, bottom plate, lower plate
    plate.thickness: thickness, t, t 1, thickness 1, tp
    other_plate.thickness: t 2, thickness 2
    plate.width: width, b, b 1, width 1, joint width
    other_plate.width: b 2, width 2
  - on: lap
    other_plate: gusset, gusset plate
    other_plate.thickness: tg
  - on: butt
    cover: cover, cover plate, strap, splice plate, butt strap
    cover.thickness: tc
    cover.count: cover type
    welds: butt weld, groove weld
    welds.throat: throat, effective throat, throat thickness, effective throat thickness
    welds.penetration: penetration, weld penetration
    packing: packing plate, packing thickness, packing plate thickness, filler, filler plate, pack
  - on: gusset
    section: brace, bracing, tie, strut, diagonal, tie member, bracing member, tension member, compression member, angle, channel, flat
    gusset: plate, gusset, gusset plate
    gusset.thickness: tg
    lug: lug, lug angle
    lug_bolts: lug bolt, bolt lug to gusset, lug to gusset bolt, lug gusset bolt, lug to gusset
    lug_member_bolts: bolt lug to member, lug to member bolt, bolt lug to angle, lug to angle bolt, lug to member
    angles: angle number
    welds.length: heel weld, heel weld length, heel length, weld heel, lw 1, l 1
    welds.other_length: toe weld, toe weld length, toe length, weld toe, lw 2, l 2
  - on: faces, beam ends, end plates
    support: >-
      support, column, stanchion, column flange, column web, supporting section, supporting member, supporting column, supporting beam,
      supporting girder, main beam, primary beam, girder, main girder, support beam, supporting plate, support plate, connected to,
      fixed to, supporting flange, supporting web, support flange, column face, girder web, main beam web
    bolts.pitch: vertical spacing, vertical pitch, row spacing
    bolts.gauge: horizontal spacing, horizontal pitch, cross centre, horizontal gauge
  - on: faces
    plate: bracket, bracket plate, tee flange, t flange, t stub flange, tee stub flange, gusset, gusset plate
    welds.length: vertical weld, vertical weld length, lw, weld depth
    welds.width: horizontal weld, horizontal weld length
    support.thickness: flange thickness, tf
    plate.thickness: thickness, t, tp
    group_standoff: >-
      out plane eccentricity, plane out eccentricity, plane eccentricity out, eccentricity from face, distance from face,
      distance from column face, distance from flange face, load from face, eccentricity from column face, eccentricity from flange face
    group_eccentricity: >-
      per plane eccentricity, distance from cg, distance from centroid, eccentricity from cg, eccentricity from centroid,
      load distance from cg, load distance from centroid, eccentricity from centroid of weld, eccentricity from cg of weld,
      eccentricity from centroid of weld group, eccentricity from cg of weld group, eccentricity from centroid of bolts,
      eccentricity from cg of bolts, eccentricity from centroid of bolt group, eccentricity from cg of bolt group
  - on: beam ends, end plates, splices
    section: beam, supported section, supported beam, supported member, secondary beam, rafter, connected beam
    connectivity: connectivity, framing, connection to, connected
  - on: beam ends
    welds.length: vertical weld length, weld depth
  - on: beam ends, splices
    beam_clearance: gap, clearance, end clearance, end gap, beam gap, setback, set back, erection clearance
  - on: fin_plate, cleat, header_plate
    notch: notch, cope, top notch, top cope
  - on: fin_plate, cleat
    bolts: web bolt, beam bolt, bolt to beam, bolt per web, bolt per beam web, bolt to web, beam web bolt, bolt to beam web
    bolts.eccentricity: weld to bolt line, weld to bolt, bolt line distance, bolt line, lever arm, support to bolt line, bolt line from support
  - on: fin_plate
    plate: fin, fin plate, shear tab, shear plate, tab
    support_welds: support weld, weld to support, weld to column, column weld, plate weld, fin plate weld
  - on: cleat
    cleat: cleat, cleat angle, web cleat, web angle, angle, clip angle, angle cleat, framing angle
    support_bolts: >-
      support bolt, column bolt, bolt to column, bolt to support, bolt per column, bolt per column flange, outstanding leg bolt,
      flange bolt, column flange bolt, bolt to column flange, main beam bolt, bolt to main beam, girder bolt, bolt to girder
    support_bolts.each_side: bolt per outstanding leg, bolt per outstanding leg number, bolt per leg, bolt per leg number, bolt per cleat
    support_welds: support weld, weld to support, weld to column, column weld
  - on: header_plate, end plates
    plate: end plate, header plate, header
  - on: header_plate, end_plate
    member_welds: member weld, beam weld, weld to beam
  - on: header_plate
    member_welds: web weld, weld to web, beam web weld
  - on: moment_end_plate
    column: column, stanchion, supporting column
    flange_welds: flange weld, beam flange weld, weld to flange, weld flange, flange fillet
    web_welds: web weld, beam web weld, weld to web, weld web, web fillet
    continuity_plates: continuity plate, column stiffener, continuity stiffener, column web stiffener
    ribs: rib, rib plate, rib stiffener, end plate stiffener
    doubler: doubler, doubler plate, web doubler, web doubler plate
    diagonal: diagonal stiffener
    rafter_slope: roof slope, slope, roof angle, roof pitch
  - on: seats
    seat: seat, seat angle, seating angle, seat plate, seat cleat, bottom cleat, angle
    unused: top cleat, top angle, cleat, cleat angle, clip angle, top cleat angle
  - on: stiffened_seat
    stiffener: stiffener, stiffener angle, stiffening angle, stiffener plate, stiffening plate
  - on: splices
    bottom_flange_cover: bottom flange plate, bottom flange cover plate, bottom plate, bottom cover
    flange_cover: >-
      top flange plate, top flange cover, top flange cover plate, top plate, top cover,
      flange cover, flange plate, flange cover plate, flange splice, flange splice plate, outer plate, outer flange plate, outer cover
    inner_cover: inner cover, inner plate, inner flange plate, inner cover plate
    web_cover: web cover, web plate, web cover plate, web splice, web splice plate
    flange_bolts: flange bolt, bolt per flange, flange rivet, flange splice bolt
    web_bolts: web bolt, bolt per web, web rivet, web splice bolt
    flange_welds: flange weld
    web_welds: web weld
  - on: beam_splice
    section: girder
  - on: column_splice
    section: column, stanchion, upper column, top column, column above, upper section
    other_section: lower column, bottom column, column below, lower section
    flange_cover: splice plate, cover plate, cover, plate
    division_plate: division plate, bearing plate
  - on: column_splice, bases
    machined: end, column end, end machined, column end machined, machined end, milled, end milled, milled end, faced, end faced, end condition
  - on: bases
    section: column, stanchion
    plate: base plate, slab, slab plate, slab base, base
    anchors: anchor, anchor bolt, anchor rod, holding down bolt, hold down bolt, foundation bolt
    anchors.length: embedment, embedment length, embedment depth, anchorage length
    shear_key: shear key, shear lug, key
    plate.thickness: thickness, t, ts, tp
    plate.length: l, lp
    plate.width: b, bp, width
    fck: pedestal, footing, foundation, concrete, concrete grade, pedestal concrete grade, concrete pedestal
    bearing_strength: >-
      bearing pressure permissible, permissible bearing pressure, allowable bearing pressure, permissible bearing stress,
      allowable bearing stress, concrete bearing strength, concrete permissible bearing pressure, concrete bearing stress,
      concrete permissible bearing stress, concrete allowable bearing pressure, concrete safe bearing pressure, concrete permissible stress
    unused: >-
      sbc, soil sbc, safe bearing capacity, soil safe bearing capacity, soil bearing capacity, soil, pedestal size, footing size,
      grout, grout thickness, pedestal height
  - on: welded_tube, slotted_tube, flange_plate, flange_splice
    section: pipe, tube
  - on: welded_tube
    support: plate, end plate, base plate
  - on: flange_plate, flange_splice
    plate: flange, flange plate, end plate
    bolts.circle: pcd, bolt pcd, bolt circle diameter, pitch circle diameter
  - on: slotted_tube
    gusset: gusset plate
  - on: slab_base
    anchors: *bolts
    welds: column weld, weld to column
    ribs: rib, stiffener, stiffener plate, rib plate
    unused: cleat, cleat angle, base angle, angle cleat
  - on: gusseted_base
    gusset: gusset, gusset plate
    bolts.each_side: bolt per flange, bolt per gusset
    gusset.angle: gusset angle, cleat angle, base angle, angle

# Short names that have these meanings where their value is a length.
symbols: {d: bolts.diameter, dia: bolts.diameter, diameter: bolts.diameter, p: pitch, g: gauge, end: end_distance, edge: edge_distance,
  hole: hole_diameter, be: prying_width, bm: heel_gauge, sv: pitch, sh: gauge}

# Keys that the program works out for itself. They are the user's word for a size if the joint has none of the words in `unless`.
layout:
  bolts_per_side: {is: bolts.each_side, unless: rows|bolts_in_line}
  bolt_count: {is: bolts.number, unless: rows|bolts_in_line|\bat\b}
  bolt_spacing: {is: pitch, unless: pitch|\bat\b}

# Where a joint has bolts, these are its only welds; and where it has no other bolts, these are its bolts.
only welds: {fin_plate: support_welds, header_plate: member_welds, end_plate: member_welds, flange_plate: member_welds,
  flange_splice: member_welds}
only bolts: {column_splice: flange_bolts}

# `bolts in web of main beam`: the block, by the fastener and the part that it reaches.
reaching:
  cleat: {bolt section: bolts, bolt support: support_bolts, weld section: welds, weld support: support_welds}
  fin_plate: {bolt section: bolts, weld support: support_welds}
  header_plate: {bolt support: bolts, weld section: member_welds}

# Names that bear on the force, and cannot be worked into it.
asked:
  - words: load inclination, load angle, force inclination, force angle, load inclination angle
    ask: could be measured from either axis, in the plane of the joint or out of it. Give the force's components, as Vy with Vz or with tension
  - words: design for, designed for, design basis
    ask: gives no figure for the force. Give that force, and leave this out. For a member's full strength, 'is800 eval' works it out

# The sizes of each sort of block. Their words may stand in any order. A `whole` is the block's description in one line.
sizes:
  bolts:
    whole: specification, description, designation
    grid: arrangement, layout, pattern
    diameter: diameter, size, shank diameter
    class: class, grade, property class
    type: type, kind, driven, driving
    number: number, total number, total, count
    each_side: per side, number per side, per leg, number per leg, either side, number either side, 1 side, number 1 side, number per side joint,
      per flange, number per flange, per outstanding leg, per angle, number per angle
    rows: row, row number, per line, number per line, per column, number per column, horizontal row, horizontal row number,
      per vertical row, number per vertical row, per vertical line, number per vertical line
    lines: line, line number, column, column number, per row, number per row, vertical row, vertical row number, vertical line, gauge line,
      vertical line number, per horizontal row, number per horizontal row, per horizontal line, number per horizontal line
    pitch: pitch, pitch distance, sv
    gauge: gauge, gauge distance, cross centre, transverse spacing, gauge spacing, sh
    end: end, end distance
    edge: edge distance, side distance
    heel_gauge: back mark, bm, heel gauge, back gauge
    hole_diameter: hole diameter, hole size, gross diameter
    holes: hole type
    at: coordinate, position, co ordinate
    prying_lever: lv
    circle: pcd, pitch circle diameter
    shank_planes: ns
    thread_planes: nn
    shear_planes: *planes
    surface: surface, surface treatment, faying surface
    fub: ultimate strength, ultimate stress, ultimate tensile strength
    fyb: yield strength, yield stress
    unused: length, washer, nut
  anchors:
    whole: specification, description
    spacing: spacing, centre
    diameter: diameter, size
    class: class, grade, property class
    count: number, total number, total
    per_row: per row, number per row, per side, number per side, tension side, number tension side
    edge_distance: edge, edge distance, end, end distance
    offset: offset, distance from centre, from centre
    length: length, embedment, embedment length, embedment depth, embedded length, anchorage length, anchorage
    circle: pcd, circle diameter, pitch circle diameter
    at: coordinate, position
    unused: projection, washer, nut, sleeve
  welds:
    whole: specification, description
    width: top bottom length, top length, top bottom weld length, top bottom
    throat: throat, throat thickness, effective throat, effective throat thickness
    size: size, leg, leg size, leg length, thickness
    type: type, kind
    penetration: penetration
    length: length, effective length, side length, longitudinal, longitudinal length, length per side, length per run, l 1, lw 1, length 1
    other_length: l 2, lw 2, length 2
    total_length: total length, total effective length
    end_weld: end weld, end, end length, transverse, transverse length
    pattern: pattern, shape, layout, arrangement, configuration, both side, all round
    fillet_stress: permissible stress, allowable stress, permissible shear stress, allowable shear stress
    return: end return
    electrode_fu: electrode
    unused: process
  plate:
    whole: size, section, dimension, designation
    thickness: thickness, t
    width: width
    depth: depth
    length: length, long
    count: number
    steel: grade, steel, material, steel grade
    outstand: outstand, outstanding leg, horizontal leg, projection
    root: root radius
    weld: weld, weld size
  notch: {depth: "depth, d, dc, height", length: "length, l"}
  section: {whole: "size, section, designation, profile"}

# What a plate's `length` and `height` are, where it has no key of that name.
lengths:
  - {on: "faces, beam ends, end plates", length: depth, height: depth}
  - {on: seats, length: width}
  - {on: gusseted_base, depth: height}
  - {on: "in line, splices", length: unused}

# Names of forces whose meaning the kind of joint settles. A figure that is not `signed` must be positive, and an axial one
# gives way to the file's own convention.
forces:
  - {on: "lap, butt", words: "P, N, F, W, load, total load, axial, axial force, axial load", is: tension}
  - {on: "bases, column_splice", words: "P, N, W, Pu, Nu, load, total load, axial, axial force, axial load, vertical load, vertical force", is: compression}
  - {on: bases, words: "H, Hu, horizontal force, horizontal load, horizontal shear, base shear, lateral load, lateral force", is: Vy, signed: yes}
  - {on: gusset, words: "P, N, F, Pu, Nu, load, force, member force, axial, axial force, axial load", is: either}
  - {on: bracket, words: "P, W, F, Pu, Wu, load, total load, vertical load, eccentric load, bracket load, point load, R, reaction, end reaction", is: Vy}
  - {on: group, words: "vertical load, vertical force, eccentric load", is: Vy}
  - {on: end plates, words: "end reaction, beam reaction", is: Vy}
  - {on: beam ends, words: "W, vertical load, beam end reaction", is: Vy}
  - {on: "beam ends, end plates, beam_splice", words: "FY", is: Vy, signed: yes}
  - {on: "beam ends, end plates, beam_splice", words: "FZ", is: Vz, signed: yes}
  - {on: "end plates, beam_splice", words: "hogging moment, hogging BM, support moment, end moment", is: Mz}
  - {on: "end plates, beam_splice", words: "sagging moment, sagging BM", is: -Mz}

# Names of unfactored loads by their type. Each acts as a plain `load` does.
types: {dead: "DL, dead", live: "LL, IL, live, imposed"}
# The force that such a name may go on to give, as in `dead load reaction` or `shear due to LL`.
typed forces:
  - {words: "shear, shear force, SF", is: Vy, on: "faces, beam ends, end plates, splices"}
  - {words: "reaction, end reaction, beam reaction", is: Vy, on: "bracket, beam ends, end plates"}
  - {words: "tension, tensile force, axial tension, pull", is: tension}
  - {words: "compression, compressive force, axial compression", is: compression}

# For `eval`: the symbols in the formulas for one bolt or weld. In each, the quantities that may be asked for come first.
one fastener:
  - for: Vdsb, Vdpb, Vdb, Vdsf, Tdb_bolt, fastener_value, fastener_shear_value, fastener_bearing_value, fastener_tension_value
    bolt_diameter: d, diameter, size, bolt
    bolt_class: class
    fastener: rivet, rivet type, type, bolt type
    ply_thickness: t, thickness, plate thickness, plate, tp
    end_distance: e, end, edge
    pitch: p
    slip_factor: mu, muf, mu f, μ, μf
    shank_planes: ns
    nn: nn
    shear_planes: ne, plane, interface, shear plane number
  - for: weld_strength, fwd, throat
    weld_size: s, size, leg, weld
    throat: tt, te, throat thickness
    weld_length: lw, length, l, effective length
# Other names for those quantities, of which the first that the edition has is meant.
questions:
  Vdb, fastener_value: bolt value, rivet value, bolt strength, bolt capacity, rivet strength
  Vdsb, fastener_shear_value: bolt shear strength, bolt shear capacity, rivet shear strength
  Vdpb, fastener_bearing_value: bolt bearing strength, bolt bearing capacity, rivet bearing strength
  Tdb_bolt, fastener_tension_value: bolt tension strength, bolt tension capacity, bolt tensile strength
  Vdsf: slip resistance, slip strength
  weld_strength: weld capacity, fillet weld strength, fillet strength
