# Other names for forces, loads, lengths and sections. 1-grammar.yaml explains the layout.

neighbours:
  bending:
    title: a moment or a load on a span
    meant: Mz, udl, point, roof, crane, purlin_spacing, wheel_base, loads.dead, loads.live, loads.superimposed, loads.stated, loads.minor, loads.point, loads.midspan, loads.tip
    typed: Mdz, Mcr, fbd, sigma_bc
  axial: {title: an axial force, meant: "compression, tension, axial force", typed: "Pd, Pdz, Pdy, fcd, sigma_ac"}
  span: {title: a load on a span, meant: "udl, point, roof, crane, loads.dead, loads.live, loads.superimposed, loads.stated, loads.minor, loads.point, loads.midspan, loads.tip"}
  other force:
    title: another force or a load
    meant: Mz, My, Vy, Vz, Mx, compression, tension, axial force, reaction, udl, point, roof, crane, loads.dead, loads.live,
      loads.superimposed, loads.stated, loads.minor, loads.point, loads.midspan, loads.tip
    typed: Pd, Td, Nd
    but: Md, Vd
  other axial: {title: another axial force, meant: "compression, tension, axial force", but: "Pc, Pt"}
  Eurocode: {title: "a name of the Eurocode, whose major axis is y", typed: "MEd, VEd, NEd, MSd, VSd, NSd"}
  held sideways:
    title: LLT or continuous lateral support
    meant: LLT, restraint_spacing
    values: {lateral_support: "continuous, full"}
  strut:
    title: its own end conditions or effective length, or a column base
    own: yes
    meant: KLz, KLy, ends_z, ends_y, Kz_length, Ky_length, strut_end, strut_length, ends.top, ends.bottom
    values: {member_use: column, type: &pushed "column, strut, post, stanchion, compression member, laced column, battened column, built-up column, angle strut", member_type: *pushed, member: *pushed, member_kind: *pushed, nature: &c "compression, compressive", joint: "slab_base, gusseted_base, base"}
  column:
    title: its own KLz, KLy, ends_z, ends_y or height, or a column base
    own: yes
    typed: KLz, KLy, KLx, ends_z, ends_y, strut_end, height, column height, column length, column section,
      storey height, floor height, clear height, unbraced height, length of column, height of column, buckling class
    values: {member_use: column, type: *pushed, member_type: *pushed, member: *pushed, member_kind: *pushed, nature: *c, joint: "slab_base, gusseted_base, base"}
  beam:
    title: a span or its supports
    typed: >-
      span, effective span, span length, beam span, beam length, beam, beam section, beam type, support, supports,
      support condition, support conditions, support type
  spanning: {title: a span, typed: "span, effective span, span length, beam span, beam length, beam, beam section, beam type"}
  tie:
    title: a net section, or a lap or butt joint
    meant: An, holes, path_holes, tension_role, net_area_factor
    values: {joint: "lap, butt", type: &pulled "tie, tension member, hanger", member_type: *pulled, member: *pulled, member_kind: *pulled, nature: &t "tension, tensile"}
  only compression: {title: a nature of compression, values: {nature: *c}}
  only tension: {title: a nature of tension, values: {nature: *t}}
  section: {title: a section or a member, meant: "section, member"}
  tension: {title: a tension, typed: "tension, Tu, connected_by, bolts_in_line"}
  z axis:
    title: a name with z in it, or Mx
    typed: Mz, Muz, Mzz, Mx, Lz, KLz, Lez, Kz, Iz, Izz, rz, rzz, Zez, Zpz, Zzz
  z length: {title: "a length or factor with z in it, or Mx", typed: "Mx, Lz, Lzz, KLz, KzLz, Lez, Kz, Kzz"}
  cantilever: {title: a cantilever, values: {cantilever: "yes, true"}}
  y length: {title: Ly, typed: "Ly, Lyy"}
  y factor: {title: Ky, typed: "Ky, Kyy"}
  STAAD forces: {title: Fx or Mz, typed: "Fx, Mz, max Fx, max Mz"}
  M1: {title: M1, typed: M1}
  M3: {title: M3, typed: "M3, M33"}
  flat: {title: a flat, values: {shape: flat}}
  B: {title: B, typed: B}
  Mx: {title: Mx, typed: Mx}
  Mz: {title: Mz, meant: Mz}
  two sides:
    title: a butt joint or a splice
    values: {joint: "butt, column_splice, beam_splice, girder_splice"}
  shape: {title: a shape, meant: shape}
  stiff bearing: {title: a bearing length, own: yes, meant: bearing_length}
  shear or reaction:
    title: a shear or another reaction
    meant: Vy, reaction
    but: end reaction, beam reaction, support reaction, R, Ru
  # These serve the words of ../members. `made of` is the shape of the member's section.
  made: {title: a section, meant: "section, shape"}
  rolled: {title: a rolled I, values: {made of: rolled_i}}
  named girder: {title: a type such as girder, own: yes, values: {type: &girders "girder, plate girder, welded plate girder", member: *girders, member_kind: *girders}}
  named beam: {title: a type such as beam, own: yes, values: {type: &beams "beam, girder, joist, rafter, purlin, girt, lintel, main beam, floor beam, roof beam, secondary beam", member_type: *beams, member: *beams, member_kind: *beams}}
  round: {title: a shape of rod or chs, own: yes, values: {shape: "rod, chs"}}
  named rod: {title: a type such as rod, own: yes, values: {type: rod, member_type: rod, member: rod, member_kind: rod}}
  named purlin: {title: a type such as purlin, own: yes, values: {type: purlin, member_type: purlin, member: purlin, member_kind: purlin}}
  outside diameter: {title: an outside diameter, typed: "outer diameter, outside diameter, external diameter, outer dia, outside dia, OD"}
  clear span: {title: a clear span, typed: "clear span, clear opening"}
  two beams: {title: two I sections, values: {made of: double_i}}
  lines: {title: lines of bolts, typed: "bolts lines, bolt lines, lines"}
  girder: {title: a plate girder, meant: web, typed: "web plate, web depth, bf", values: {made of: welded_i, shape: "welded_i, plate girder"}}
  box: {title: a welded box, values: {made of: welded_box, shape: welded_box}}
  tube: {title: a tube, values: {made of: "chs, rhs, pipe, tube, shs, square tube, rectangular tube, round tube, circular tube"}}
  square: {title: a square tube, values: {made of: "SHS, square tube, square hollow section"}}
  plain flat: {title: a flat, typed: "flat, flat size, plate, plate size", values: {made of: flat}}
  single angle: {title: a single angle, values: {made of: angle}}
  angles: {title: one or two angles, values: {made of: "angle, double_angle"}}
  two angles: {title: a pair of angles, values: {made of: double_angle}}
  upright stem: {title: a tee or a pair of angles, values: {made of: "tee, cut_tee, double_angle"}}
  channels: {title: two channels, values: {made of: double_channel}}
  toes: {title: channels toe to toe, values: {made of: "toes, toe to toe, face to face, t/t, f/f"}}
  pair: {title: a pair of sections, values: {made of: "double_channel, double_angle, star_angles, double_i"}}
  several parts: {title: parts that have their own bolts, values: {made of: "star_angles, cross_angles, four_angles, double_i"}}
  overall depth: {title: the section's own depth, typed: "D, depth, overall depth"}
  lower flange: {title: a bottom flange, meant: B_bottom}
  stiffened: {title: stiffeners, meant: "stiffener_spacing, stiffener_width"}
  ties: {title: lacing or battens, own: yes, meant: "tied_by, tie_spacing, tie_width", typed: "lacing, battens"}
  bolted ties: {title: bolts, meant: "tie_bolt_diameter, bolt_diameter", values: {ties_welded: "no, false, bolted, riveted"}}
  fastened: {title: bolts, meant: "bolt_diameter, bolts_in_line, hole_diameter, bolts, strut_end"}
  pitched: {title: a pitch, meant: pitch}
  named strut: {title: "a type such as column or strut", own: yes, values: {type: *pushed, member_type: *pushed, member: *pushed, member_kind: *pushed}}
  named tie: {title: a type such as tie, own: yes, values: {type: *pulled, member_type: *pulled, member: *pulled, member_kind: *pulled}}
  pulled: {title: a tension, meant: tension, not also: "compression, axial force", typed: "Td, Tdn, Tdb", values: {type: *pulled, member_type: *pulled, member: *pulled, member_kind: *pulled, stated sense: tension}}
  pushed: {title: a compression, meant: "compression, KLz, KLy, Kz_length", not also: "tension, axial force", typed: Pd, values: {type: *pushed, member_type: *pushed, member: *pushed, member_kind: *pushed, stated sense: compression}}
  named section: {title: a section, meant: section}
  signed: {title: a sign convention, typed: sign convention}
  marked: {title: an id, typed: "id, mark, name, member mark, label"}
  off centre: {title: an eccentricity, meant: lever}
  minor bending: {title: My, meant: My}
  flanges told: {title: sagging_positive, meant: sagging_positive}
  twist held: {title: a torsional restraint, typed: "torsional restraint, torsion restraint, torsional condition"}
  M1 and M2: {title: M2, typed: M2}
  Fx: {title: Fx, typed: Fx}
  Fz: {title: Fz, typed: Fz}
  position: {title: a position, meant: at}
  placed load: {title: a load at a place, meant: "point, at, from, to, loads.point, loads.midspan, loads.tip"}
  uniform: {title: a load type of UDL, values: {load_type: &even "udl, uniform, uniformly distributed", loading: *even, load_distribution: *even}}
  area load: {title: a load on an area, meant: udl}
  roof: {title: a roof, meant: "roof, purlin_spacing, roofing_load, wind_speed", typed: "roof slope, slope of roof, roof angle, roof pitch"}
  purlin spacing: {title: purlin_spacing, typed: "purlin spacing, spacing of purlins"}
  crane: {title: a crane, meant: "crane, wheel_base"}
  coefficients: {title: pressure coefficients, meant: "Cpe, Cpi, Cpe_max"}
  stated length: {title: the member's length, meant: "length, spans, truss_spacing"}
  own length: {title: the member's length, meant: "length, spans, truss_spacing", typed: span}

Forces:
  - words: axial, axial force, axial load, P, Pu, N, Nu, Fx
    plain: yes
    in: headings
    means: axial force
  - words: axial force, P, N, Fx
    in: &forces entry, row, load
    action: yes
    means:
      - {is: Vy, given: force, beside: "face, eccentric", only: P}
      - {is: axial force, unless: face}
      - {is: axial force, given: sensed}
    ask: &sign >-
      could be a compression or a tension. Write compression or tension, or put (C) or (T) after the figure, or
      put 'axial: compression positive' at the top of the file
  - {words: axial, in: *forces, action: yes, means: [{is: axial force, unless: face, known: yes}], ask: *sign}
  - words: Pu, Nu, NEd, NSd, Pf, Pult
    in: *forces
    action: yes
    level: factored
    means:
      - {is: Vy, given: force, beside: "face, eccentric", only: Pu}
      - {is: axial force, unless: face}
      - {is: axial force, given: sensed}
      - {is: compression, beside: strut, unless: "tie, tension, beam"}
      - {is: compression, beside: column, unless: "tie, tension, beam"}
      - {is: tension, beside: tie, unless: strut}
    ask: *sign
  - words: axial load
    in: *forces
    action: yes
    means:
      - {is: axial force}
      - {is: compression, beside: strut, unless: "tie, tension"}
      - {is: tension, beside: tie, unless: strut}
    ask: *sign
  - words: load, force, member force
    in: entry, row
    action: yes
    means:
      - {is: axial force, given: sensed}
      - {is: loads.stated, given: line load}
      - {is: Vy, given: force, beside: "face, eccentric"}
      - {is: Vy, given: force, beside: beam end}
      - {is: compression, given: force, beside: column, unless: "tie, tension, bending, beam"}
      - {is: tension, given: force, beside: tie, unless: "strut, bending"}
    ask: >-
      could be a compression, a tension, a shear or a load on a span. Write compression, tension or Vy, or give it
      under 'loads:' with its type
  - words: comp, compr, compressive force, compressive load, compression force, compression load, axial compression, thrust,
      axial compressive load, axial compressive force, compressive axial load, column load
    in: *forces
    action: yes
    means: compression
  - words: tens, tensile force, tensile load, tension force, tension load, axial tension, pull, axial pull,
      axial tensile load, axial tensile force, tensile axial load
    in: *forces
    action: yes
    means: tension
  - words: strut force, force in strut, load on strut, load on column, stanchion load, load on stanchion
    in: *forces
    action: yes
    means: [{is: compression, given: "force, sensed, figure", unless: "ties, beam, named beam, named tie"}]
    ask: could act along this member or on it from another. Write compression, or give it under 'loads:'
  - words: tie force, force in tie
    in: *forces
    action: yes
    means: [{is: tension, given: "force, sensed, figure", unless: "ties, beam, named beam, bending, column, named strut, face, beam end, base"}]
    ask: could act along this member or on it from another. Write tension, or give it under 'loads:'
  - {words: "hanger load, hanger force, tie load", in: *forces, action: yes, means: [{is: tension, beside: named tie, unless: "bending, beam"}], ask: "could act along this member or hang from it. Write tension, or give it under 'loads:'"}
  - {words: "Pc, Nc, Fc", in: *forces, action: yes, means: [{is: compression, given: force, unless: other axial}], ask: could be the force that acts or the strength. Write compression for the force that acts}
  - {words: "Pt, Nt, Ft", in: *forces, action: yes, means: [{is: tension, given: force, unless: other axial}], ask: could be the force that acts or the strength. Write tension for the force that acts}
  - {words: "max C, C max", in: entry, means: [{is: compression, given: force}]}
  - {words: "Puc, Cu, NcEd", in: *forces, level: factored, means: [{is: compression, given: force}]}
  - {words: "Put, NtEd, TEd", in: *forces, level: factored, means: [{is: tension, given: force}]}
  - {words: nature, in: entry, means: [{is: note, like: 'compression|compressive|tension|tensile', such as: compression, beside: axial}]}
  - {words: uplift, in: *forces, action: yes, means: [{is: tension, beside: base}], ask: could be a tension or an upward load on a span. Write tension or give it under 'loads:'}
  - words: Tu
    in: *forces
    action: yes
    level: factored
    means: [{is: tension, given: force}, {is: Mx, given: moment}]
    ask: &twist could be a tension or a torsion (Mx). Give its unit, or write tension or torsion
  - words: T
    in: *forces
    action: yes
    means: [{is: tension, given: force, known: yes}, {is: Mx, given: moment, known: yes}]
    ask: *twist
  - {words: "torsion, torque", in: *forces, action: yes, plain: yes, means: Mx}
  - {words: "torsional moment, twisting moment, Mt", in: *forces, action: yes, means: Mx}
  - {words: in plane moment, in: *forces, action: yes, means: [{is: Mx, beside: face}], ask: &plane "could bend about the major axis (Mz), or twist a group in its own plane (Mx). Write Mz or Mx"}
  - {words: "M, BM, moment, bending moment", in: *forces, action: yes, means: &bends [{is: Mz, unless: face}], ask: *plane}
  - {words: "Mu, MEd, MSd, Mult", in: *forces, action: yes, level: factored, means: *bends, ask: *plane}
  - {words: "sagging moment, sagging BM, midspan moment, span moment", in: *forces, action: yes, means: [{is: Mz, unless: joint}], ask: &flange "does not say how the other moments act. Write Mz, with sagging_positive: yes and any hogging moment negative"}
  - {words: "hogging moment, hogging BM, support moment", in: row, action: yes, ask: *flange}
  - {words: "MyEd, MzEd, VyEd, VzEd", in: *forces, ask: "has the Eurocode's axes, where y is the major. Here z is: write Mz and Vy for the major axis, My and Vz for the minor"}
  - {words: "moment z, mom z", in: *forces, action: yes, plain: yes, means: Mz}
  - {words: "Mzz, BMz, major moment, major axis moment, moment major, M major, major BM, M33, bending moment z, strong axis moment", in: *forces, action: yes, means: Mz}
  - {words: Muz, in: *forces, action: yes, level: factored, means: Mz}
  - words: Mxx, BMx
    in: *forces
    action: yes
    means: &about_x [{is: Mz, unless: "z axis, face"}]
    ask: &which_x could be the moment about the major axis (Mz here) or a torsion (Mx here). Write Mz or torsion
  - {words: Mux, in: *forces, action: yes, level: factored, means: *about_x, ask: *which_x}
  - {words: "moment y, mom y", in: *forces, action: yes, plain: yes, means: My}
  - {words: "Myy, BMy, minor moment, minor axis moment, moment minor, M minor, minor BM, M22, bending moment y, weak axis moment", in: *forces, action: yes, means: My}
  - {words: Muy, in: *forces, action: yes, level: factored, means: My}
  - words: M3
    in: *forces
    action: yes
    means: [{is: Mz, unless: "M1, joint"}]
    ask: could be ETABS's moment about the major axis (Mz), or the third of several moments. Write Mz
  - words: M2
    in: *forces
    action: yes
    means: [{is: My, beside: M3, unless: "M1, joint"}]
    ask: could be ETABS's moment about the minor axis (My), or the moment at one end (M2_z). Write My, or Mz with M1_z and M2_z
  - {words: shear y, in: *forces, action: yes, plain: yes, means: Vy}
  - {words: "V, SF, shear, shear force, major shear, vertical shear, V2, end shear", in: *forces, action: yes, means: Vy}
  - {words: "Vu, Vuy, VEd, VSd, Vult", in: *forces, action: yes, level: factored, means: Vy}
  - {words: shear z, in: *forces, action: yes, plain: yes, means: Vz}
  - {words: "minor shear, V3", in: *forces, action: yes, means: Vz}
  - {words: Vuz, in: *forces, action: yes, level: factored, means: Vz}
  - {words: "Vx, Vux", ask: could be the shear with bending about the major axis (Vy) or the minor (Vz). Write Vy or Vz, in: *forces, action: yes}
  - words: Fy
    in: *forces
    action: yes
    means: [{is: Vy, given: force, beside: STAAD forces, unless: joint, known: yes}, {is: fy, given: stress}]
    ask: could be STAAD.Pro's shear (Vy), a vertical reaction, or the yield stress (fy). Write Vy, compression, or fy in MPa
  - words: Fz
    in: *forces
    action: yes
    means: [{is: Vz, beside: STAAD forces, unless: joint}]
    ask: could be STAAD.Pro's shear (Vz) or a vertical reaction. Write Vz or compression
  - words: end reaction, beam reaction, support reaction, R
    in: *forces
    action: yes
    means: &reacts
      - {is: Vy, given: force, beside: beam end}
      - {is: "Vy, reaction", given: force, beside: "stiff bearing, Mz", unless: "joint, span, shear or reaction"}
    ask: &bears could be a shear (Vy), or a force that bears on a flange (reaction). Write Vy, reaction or both
  - {words: Ru, in: *forces, action: yes, level: factored, means: *reacts, ask: *bears}
  - {words: Md, in: *forces, level: factored, means: [{is: Mz, unless: "other force, face"}], ask: could be the moment that acts (Mz) or the strength (Mdz). Write Mz for the moment that acts}
  - {words: Vd, in: *forces, level: factored, means: [{is: Vy, unless: other force}], ask: could be the shear that acts (Vy) or the strength (Vdy). Write Vy for the shear that acts}
  - words: load factor, LF, gamma f, factor of safety, FOS, safety factor
    in: *forces
    ask: would multiply nothing. Give the factored forces, or give each load by its type under 'loads:'
  - {words: "dist, distance", in: row, plain: yes, means: station}
  - {words: "load case, combination, load combination, combo", in: "row, load", means: case}
  - {words: LC, in: "row, load", means: [{is: case, given: "figure, words, measure", only: LC, known: yes}], ask: could be the load case (case) or the length of a connection (Lc). Write case or give Lc its unit}

Loads on a span:
  - words: dead load, dead, DL, dead udl, udl dead, udl DL, DL udl, dead load udl, udl dead load, wDL, w dead, gk, permanent load
    in: entry
    means: [{is: loads.dead, given: line load}]
    ask: &spread could be along the member or across it. Give it in kN/m, or under 'loads:' as a compression or a point load
  - {words: "live load, live, imposed, LL, imposed load, live udl, udl live, udl LL, LL udl, live load udl, udl live load, imposed udl, udl imposed, IL, wLL, w live, qk, variable load", in: entry, means: [{is: loads.live, given: line load}], ask: *spread}
  - {words: "superimposed dead load, SDL, SIDL", in: entry, means: [{is: loads.superimposed, given: line load}], ask: *spread}
  - {words: "udl, w, uniform load, distributed load, uniformly distributed load, line load, total udl, load per metre", in: entry, action: yes, means: [{is: loads.stated, given: line load}], ask: *spread}
  - {words: "wu, total factored udl, qu, wEd, qEd, total factored load", in: entry, level: factored, means: [{is: loads.stated, given: line load}], ask: *spread}
  - words: point load, concentrated load
    in: entry
    action: yes
    means: [{is: loads.point, like: '.+ (at|@) .+', such as: 30 kN at midspan, unless: joint}]
    ask: &where could stand anywhere on the span. Write it as '30 kN at midspan', or give it under 'loads:'
  - words: central point load, central load, central concentrated load, midspan load, midspan point load, point load at midspan, point load at centre
    in: entry
    action: yes
    means: [{is: loads.midspan, given: force, unless: joint}]
    ask: *where
  - {words: "tip load, tip point load, point load at tip, point load at free end, load at free end", in: entry, action: yes, means: [{is: loads.tip, given: force, unless: joint}], ask: *where}
  - words: load type, udl type, load is, loads are, load basis
    in: entry
    means: [{is: loads.level, like: '(un)?factored|ultimate|service|working', such as: factored, beside: span}]
  - words: w, load, intensity
    in: load
    action: yes
    means: [{is: udl, given: line load}, {is: point, given: force, only: W}]
    ask: could be spread (udl), at a point (point) or axial (compression). Write one of those
  - {words: "udl, uniform load, distributed load, uniformly distributed load", in: load, action: yes, means: udl}
  - {words: wu, in: load, level: factored, means: udl}
  - {words: "point, point load, concentrated load", in: load, action: yes, means: point}
  - {words: "load type, kind", in: load, means: type}
  - {words: "position, location", in: load, means: at}
  - {words: "roof slope, roof angle, roof inclination", in: values, means: roof_slope}
  - {words: "roof sheeting, roof sheeting load, roof sheeting weight, roof dead, roof dead load, roof DL", in: values, means: roofing_load}
  - {words: "roof live, roof live load, roof LL, roof imposed load", in: values, means: roof_live_load}
  - {words: roof spacing, in: values, ask: could be that of the purlins or of the trusses. Write purlin_spacing or truss_spacing}
  - words: roof wind, roof wind load
    in: values
    ask: could be the net load (wind_suction or wind_push), or a pressure that is yet to take its coefficients (wind_pressure). Write one of those

Lengths and ends:
  - {words: "L, member length", in: entry, plain: yes, means: length}
  - {words: span, in: entry, plain: yes, means: [{is: length, given: "length, figure", known: yes}]}
  - {words: "span length, effective span, beam span, beam length, column length, tie length, actual length, brace length,
      bracing length, c/c length, length c/c, centre to centre length, c/c span, span c/c, length between nodes, node to node length,
      length between intersections, overall length, inclined length, slope length, sloping length, slant length, true length, LG", in: entry, means: length}
  - {words: "projection, projection length, outreach", in: entry, means: [{is: length, given: length, beside: cantilever, unless: joint}], ask: "could be the length of a cantilever, or an overhang of a span. Write cantilever_length or overhang_end"}
  - {words: "cut length, cutting length", in: entry, ask: "is that of the piece, which stops short of its joints. Give the length between their centres, as length"}
  - {words: "clear span, clear length", in: entry, ask: "leaves out the bearings. Give the span between their centres, as span"}
  - {words: "cantilever length, cantilever span", in: entry, means: [{is: length, given: length, unless: joint, also: {cantilever: "yes"}}]}
  - words: height, column height, storey height, story height, floor height, floor to floor height, clear height, unsupported height, unbraced height
    in: entry
    means: [{is: length, beside: axial, unless: "shape, joint"}]
    ask: could be the member's length or its section's depth. Write length or D
  - words: effective length, eff length, Leff, Le, KL, Lcr, buckling length, effective height
    in: entry
    means:
      - {is: "KLz, KLy", beside: axial, unless: bending, without: Mz}
      - {is: "KLz, KLy", beside: "axial, held sideways"}
      - {is: LLT, beside: bending, unless: axial, without: compression}
    ask: could be for buckling as a strut (KLz and KLy) or for lateral buckling as a beam (LLT). Give each that applies
  - words: unsupported length, unbraced length, unrestrained length, Lu, unbraced L, unsupported L
    in: entry
    means:
      - {is: LLT, beside: bending, unless: axial, without: "compression, beam_supports, destabilising, partial_restraints, cantilever, cantilever_root, span=cantilever"}
      - {is: length, beside: axial, unless: bending}
    ask: could be a beam's length between lateral restraints (LLT) or a strut's (KLz and KLy). Give each that applies, with its factor
  - words: laterally unsupported length, laterally unbraced length, Lb, UNL, unsupported length of compression flange,
      unrestrained length of compression flange
    in: entry
    means: [{is: LLT, without: "beam_supports, destabilising, partial_restraints, cantilever, cantilever_root, span=cantilever"}]
    ask: could be the effective length (LLT) or the distance between restraints (restraint_spacing). Write one of those
  - {words: "lateral restraint spacing, lateral support spacing, spacing of lateral restraints, spacing of lateral supports", in: entry, means: restraint_spacing}
  - {words: "L LT, effective length LTB, Leff LT, Leff LTB, Le LTB, LTB length, effective length for LTB, L LTB", in: entry, means: LLT}
  - {words: "Lez, KzLz, KzL, Leff z, KLzz, effective length z, effective length zz, effective length major, KL major", in: entry, means: KLz}
  - {words: "Ley, KyLy, KyL, Leff y, KLyy, effective length y, effective length yy, effective length minor, KL minor", in: entry, means: KLy}
  - {words: "Lcr y, Lcr z", in: entry, ask: "may have the Eurocode's axes, where y is the major. Here z is: write KLz for the major axis and KLy for the minor"}
  - words: KLx, KxLx, KxL, Lex, Leff x, KLxx, effective length x, effective length xx
    in: entry
    means: [{is: KLz, unless: z length}]
    ask: &along_x >-
      could be about the major axis (KLz here), or for twisting as in STAAD.Pro, where x lies along the member and Mx
      is torsion. Write KLz with its factor, and Mz for the major moment
  - words: Lx, Lxx
    in: entry
    means:
      - {is: KLz, beside: y length, unless: "z axis, Eurocode", without: &factor_z "Kz_length, ends_z, beta1_z, sway_z, cantilever, span=cantilever"}
      - {is: KLz, beside: y length, unless: "z length, Eurocode", without: "Kz_length, ends_z, beta1_z, sway_z, cantilever, span=cantilever, KLy>=KLz"}
    ask: *along_x
  - words: Lz, Lzz
    in: entry
    means: [{is: KLz, unless: Eurocode, without: *factor_z}]
    ask: could be the effective length (KLz), or a length that is yet to take its factor. Write KLz with its factor
  - words: Ly, Lyy
    in: entry
    means: [{is: KLy, unless: Eurocode, without: "Ky_length, ends_y, beta1_y, sway_y, cantilever, span=cantilever"}]
    ask: could be the effective length (KLy), or a length that is yet to take its factor. Write KLy with its factor
  - words: K, K factor, effective length factor
    in: entry
    means: [{is: "Kz_length, Ky_length", beside: axial, unless: bending, without: Mz}, {is: "Kz_length, Ky_length", beside: "axial, held sideways"}]
    ask: could be for buckling as a strut (Kz_length and Ky_length) or as a beam (LLT, with its factor). Give each that applies
  - {words: "Kz, Kzz, K major", in: entry, means: Kz_length}
  - {words: "Ky, Kyy, K minor", in: entry, means: Ky_length}
  - {words: "Kx, Kxx", in: entry, means: [{is: Kz_length, beside: y factor, unless: z length}], ask: *along_x}
  - words: top, top end, head, upper end, top support, top condition, top end condition, end at top, end 2, end B, far end
    in: entry
    means: [{is: ends.top, like: &end 'fixed|pinned|hinged|free', such as: pinned, beside: axial, unless: "span, joint"}]
  - words: bottom, bottom end, base, foot, lower end, bottom support, base support, base condition, bottom condition, bottom end condition, end at bottom, end 1, end A, near end
    in: entry
    means: [{is: ends.bottom, like: *end, such as: fixed, beside: axial, unless: "span, joint"}]
  - {words: ends major, in: entry, means: [{is: ends_z, beside: axial, unless: span}], ask: &held "could be for buckling as a strut (ends_z and ends_y) or for a loaded span (span). Give each that applies"}
  - {words: ends minor, in: entry, means: [{is: ends_y, beside: axial, unless: span}], ask: *held}
  - {words: ends xx, in: entry, means: [{is: ends_z, beside: axial, unless: "span, z length"}], ask: *along_x}
  - words: ends, both ends
    in: entry
    means: [{is: span, beside: span, unless: axial}, {is: "ends_z, ends_y", beside: axial, unless: span}]
    ask: could be for buckling as a strut (ends_z and ends_y) or for a loaded span (span). Give each that applies
  - words: end condition, end conditions, end restraint, end fixity, end restraints, support type, beam type,
      support, supports, support condition, support conditions, boundary conditions
    in: entry
    means:
      - {is: span, beside: span, unless: "axial, joint", known: yes}
      - {is: "ends_z, ends_y", beside: axial, unless: "span, joint", known: yes, values: {fixed: ""}}
      - {is: cantilever, beside: bending, unless: "axial, span, joint", known: yes}
    ask: >-
      could be for buckling as a strut (ends_z and ends_y) or for a loaded span (span). Give each that applies, and name
      both ends, as in fixed_free
  - {words: "lateral restraint, lat support, compression flange, compression flange restraint, compression flange support, lateral bracing, lateral support condition", in: entry, means: lateral_support}
  - words: top flange, top flange restraint, top flange support
    in: entry
    means:
      - is: lateral_support
        like: '((laterally|fully|continuously) )?(un)?(restrained|supported)( by .+)?|continuous|embedded in .*slab'
        such as: restrained
        unless: joint
        without: Mz<0
      - {is: lateral_support, like: 'free|not (laterally )?(restrained|supported)', such as: free, unless: joint}
    ask: "may not be the flange that is compressed. Write lateral_support for that flange, or give bottom_flange_support with sagging_positive: yes"
  - {words: "slab on top, slab over, slab above, deck, decking", in: entry, ask: "does not say that the flange is gripped. If it is, write top_flange_restrained: yes. Otherwise give LLT"}
  - {words: restraint, in: entry, means: [{is: lateral_support, like: '.*lateral.*', such as: full lateral restraint}], ask: "could be that of the compression flange (lateral_support) or of the ends (supports). Write one of those"}
  - words: laterally supported, laterally restrained, laterally braced, compression flange restrained, compression flange supported, continuous lateral support, full lateral restraint
    in: entry
    means: [{is: lateral_support, values: {"yes": continuous, "y": continuous, "true": continuous, "n": none}}]
  - words: laterally unsupported, laterally unrestrained
    in: entry
    means:
      - is: lateral_support
        like: y|yes|true|n|no|false
        such as: "yes"
        values: {"yes": none, "y": none, "true": none, "no": continuous, "n": continuous, "false": continuous}
    ask: does not say how the flange is held. Write lateral_support as continuous, or give LLT
  - {words: "Cb", in: entry, ask: "is AISC's factor. IS 800 has c1 for the shape of the moment diagram, and Cmz for 9.3.2.2"}
  - {words: "deflection, actual deflection, computed deflection, max deflection, maximum deflection", in: entry, means: service_deflection}
  - {words: "allowable deflection, permissible deflection, limiting deflection", in: entry, means: deflection_limit}
  - {words: "stiff bearing length, stiff bearing, b1", in: entry, means: bearing_length}

Steel and sections:
  - {words: "grade, steel grade", in: entry, plain: yes, means: steel}
  - {words: "material, material grade, grade of steel, quality of steel, steel quality, steel type, material spec, material specification, steel spec, steel specification", in: entry, means: steel}
  - {words: "yield stress, yield strength, FYLD", in: "entry, plate", means: fy}
  - {words: "ultimate stress, ultimate tensile strength, ultimate tensile stress, UTS", in: "entry, plate", means: fu}
  - {words: "modulus of elasticity, elastic modulus of steel, youngs modulus", in: entry, means: E}
  - {words: "name, mark, member mark, label", in: entry, means: id}
  - {words: "section name, profile, designation, section size, section provided, trial section, beam section, member section, beam, beam size, angle, angle section", in: entry, means: section}
  - words: column section, column size, column
    in: entry
    means:
      - {is: section, given: "words, measure", beside: base, known: yes}
      - {is: support, given: words, beside: bracket, known: yes}
      - {is: support, given: words, beside: beam end, known: yes}
      - {is: section, unless: joint}
    ask: could be the section that is joined (section) or the one that supports it (support). Write one of those
  - {words: "type, section type", in: section, means: shape}
  - {words: "remark, remarks, notes, comment, description", in: entry, means: note}
  - {words: "Ag, gross area", in: &sizes "entry, section", means: A}
  - {words: area, in: *sizes, means: [{is: A, beside: shape}], ask: "could be the gross area (A) or the net (An). Write A or An"}
  - {words: "net area, Anet", in: entry, means: An}
  - {words: Izz, in: *sizes, means: Iz}
  - {words: Iyy, in: *sizes, means: Iy}
  - {words: rzz, in: *sizes, means: rz}
  - {words: ryy, in: *sizes, means: ry}
  - {words: "Zzz, Ze", in: *sizes, means: Zez}
  - {words: Zyy, in: *sizes, means: Zey}
  - {words: Zp, in: *sizes, means: Zpz}
  - {words: rmin, in: *sizes, means: r_min}
  - {words: Ixx, in: *sizes, means: [{is: Iz, unless: Mx}], ask: &torsion "takes x as the major axis, but Mx is torsion here. Use z for the major axis throughout"}
  - {words: "rxx, rx", in: *sizes, means: [{is: rz, unless: Mx}], ask: *torsion}
  - {words: "Zxx, Zex", in: *sizes, means: [{is: Zez, unless: Mx}], ask: *torsion}
  - {words: Zpx, in: *sizes, means: [{is: Zpz, unless: Mx}], ask: *torsion}
  - {words: "plastic modulus, plastic section modulus", in: *sizes, means: Zpz}
  - {words: Ix, in: *sizes, ask: "could be about the major axis (Iz), or STAAD.Pro's torsion constant (It). Write Iz or It"}
  - {words: "Z, Zx, Zz, section modulus", in: *sizes, ask: could be the elastic modulus (Zez) or the plastic (Zpz). Write Zez or Zpz}
  - {words: "B, width", in: section, means: [{is: D, beside: flat, known: yes}, {is: B}]}
  - {words: "depth, overall depth, diameter, dia, OD, outer diameter, outside diameter", in: section, means: D}
  - {words: bf, in: section, means: B}
  - {words: bf, in: entry, means: [{is: B, unless: "named section, B, joint"}]}
  - {words: flange width, in: section, means: [{is: B, beside: shape, unless: B, known: yes}]}
  - {words: web thickness, in: section, means: tw}
  - {words: flange thickness, in: section, means: tf}
  - {words: "thickness, thk, wall thickness", in: section, means: t}
  - {words: root radius, in: section, means: r1}
  - {words: "h, dw", in: section, ask: could be the depth overall or between the flanges. Write D for the overall depth}
