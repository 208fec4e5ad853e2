# Other names for the keys of a joint. 1-grammar.yaml explains the layout.

neighbours:
  end: {title: an end distance, typed: "end, end distance, end dist, e1"}
  edge: {title: an end or edge distance, typed: "end, end distance, end dist, e1, edge, edge distance, edge dist, e2"}
  bolts: {title: bolts, meant: "bolts, bolt_diameter"}
  axial joint: {title: "a lap, butt or gusset joint", values: {joint: "lap, butt, gusset"}}
  one line: {title: one line of bolts, values: {arrangement: &one "single line, one line", layout: *one}}
  joint: {title: a joint, values: {subject: connection}}
  face: {title: a bracket or a group, values: {joint: "bracket, group"}}
  eccentric: {title: an eccentricity or a standoff, meant: "eccentricity, standoff, group_eccentricity, group_standoff", typed: e}
  beam end:
    title: a fin plate, cleat, header plate or seat
    values: {joint: "fin_plate, cleat, header_plate, seat, stiffened_seat, framed, unstiffened_seat, shear_tab"}
  beam joint:
    title: a beam's joint
    values: {joint: "fin_plate, cleat, header_plate, seat, stiffened_seat, framed, unstiffened_seat, shear_tab, end_plate, moment_end_plate"}
  bracket: {title: a bracket, values: {joint: bracket}}
  in line: {title: a lap or gusset joint, values: {joint: "lap, gusset"}}
  welds: {title: welds, meant: "welds, support_welds, weld_size"}
  fin plate: {title: a fin plate, values: {joint: "fin_plate, shear_tab"}}
  header plate: {title: a header plate, values: {joint: header_plate}}
  gusset: {title: a gusset joint, values: {joint: gusset}}
  base: {title: a column base, values: {joint: "slab_base, gusseted_base, base"}}
  plate: {title: a plate, meant: plate}
  simple joint:
    title: a lap, butt, gusset, bracket or group
    values: {joint: "lap, butt, gusset, bracket, group"}
  plated joint:
    title: a lap, butt, bracket, group or base
    values: {joint: "lap, butt, bracket, group, slab_base, gusseted_base, base"}
  single shear: {title: a joint in single shear, values: {joint: "lap, bracket, group, fin_plate, header_plate, seat, end_plate, moment_end_plate"}}
  gauge: {title: a gauge, meant: gauge}
  pitch: {title: a pitch, typed: "pitch, p"}
  two lines: {title: a plate across a web, values: {joint: "header_plate, end_plate"}}
  in a web: {title: a fin plate or a cleat, values: {joint: "fin_plate, cleat"}}
  by sizes alone: {title: a seat or a slab base, values: {joint: "slab_base, seat, stiffened_seat"}}
  tube flange: {title: a flange on a tube, values: {joint: "flange_plate, flange_splice"}}

Joints:
  - {words: "joints, connection", in: file, means: connections}
  - {words: "joint type, connection type, connection", in: entry, means: [{is: joint, beside: joint}], ask: &use "could be the member's use (member_use), or only a remark (note). Write one of those"}
  - words: type, member type, element type, kind, member kind
    in: entry
    means:
      - {is: joint, beside: joint}
      - {is: cantilever, like: 'cantilever( beam)?', such as: cantilever}
      - {is: span, like: '(simply supported|simple|s\.? ?s\.?|fixed|propped cantilever|cantilever)( beam)?', such as: simply supported, beside: span, unless: axial}
      - is: note
        like: '((main|secondary|floor|roof|simply supported|tie|plinth) )?(beam|girder|joist)|simply supported|rafter|purlin|girt|lintel|column|post|stanchion|strut|tie|hanger|brace|bracing|beam[ _-]column|(tension|compression|truss|flexural) member|(top|bottom) chord'
        such as: column
    ask: *use
  - words: bolt, fasteners
    in: entry
    means: [{is: bolts, beside: joint}, {is: bolt_diameter}]
  - {words: "rivets", in: entry, means: [{is: bolts, beside: joint, adds: {type: rivet}}], ask: "describes a joint. On a member, write bolt_diameter for the rivets' nominal diameter"}
  - {words: "weld, fillet weld, fillet welds", in: entry, means: welds}
  - {words: "flat, flats, tie plate, member plate", in: entry, means: [{is: plate, beside: plated joint}]}
  - {words: "support weld, weld to support, welds to support, weld to column, column weld", in: entry, means: support_welds}
  - {words: "member weld, beam weld, weld to beam, welds to beam", in: entry, means: member_welds}
  - {words: "column bolts, bolts to column, bolts to support, outstanding leg bolts", in: entry, means: [{is: support_bolts, beside: beam end}]}
  - {words: "shop weld, shop welded, shop welding", in: entry, means: [{is: fabrication, values: {"yes": shop, "true": shop, "no": site, "false": site}}]}
  - {words: "site weld, site welded, site welding, field weld, field welded", in: "entry, welds", means: [{is: fabrication, values: {"yes": site, "true": site, "no": shop, "false": shop}}]}
  - {words: "hole dia, hole size, bolt hole dia, bolt hole diameter, d0, dh", in: "entry, bolts", means: hole_diameter}
  - {words: "pitch distance, pitch of bolts, p1", in: bolts, means: pitch}
  - {words: p2, in: bolts, means: gauge}
  - {words: n1, in: bolts, means: rows}
  - {words: n2, in: bolts, means: lines}
  - {words: e1, in: bolts, means: end}
  - {words: e2, in: bolts, means: edge}
  - {words: "arrangement, layout", in: bolts, means: [{is: lines, like: (single|one) line, such as: single line, beside: axial joint, values: {singleline: "1", oneline: "1"}}], ask: "could be along the load or across it. Give 'rows' along it and 'lines' across it"}
  - words: threads, threads in shear plane, threads in shear planes
    in: bolts
    means: [{is: shank_planes, like: 'yes|true|included|in (the )?shear planes?', such as: in shear plane, gives: "0"}, {is: shank_planes, like: 'excluded|not in (the )?shear planes?', such as: excluded, beside: single shear, gives: "1"}]
    ask: does not say how many planes cut the shank. Write shank_planes
  - {words: overall length, in: welds, ask: "could be shared among the runs in several ways, and may include their ends. Give the effective length of one run, as length_each_run"}
  - {words: "main plate, main plates, base plate, bracket plate, fin plate, end plate, header plate, shear tab, shear plate, slab plate", in: entry, means: plate}
  - {words: plates, in: entry, means: [{is: plate, given: "length, measure, block", beside: joint, known: yes}], ask: describes a joint. List it under 'connections:'}
  - {words: "cover plate, cover plates, covers, splice plate, splice plates, strap, straps", in: entry, means: [{is: cover, beside: joint}], ask: "describes a joint. For a plated beam, use the shape plated_i"}
  - {words: gusset plate, in: entry, means: [{is: gusset, beside: joint}, {is: gusset_thickness}]}
  - {words: "cleats, cleat angle, cleat angles, web cleats", in: entry, means: cleat}
  - {words: "web bolts, beam bolts, bolts to beam, bolts in web", in: entry, means: [{is: bolts, beside: beam end, known: yes}, {is: web_bolts}]}
  - {words: "seat angle", in: entry, means: seat}
  - {words: "column flange, column web, supporting member, supporting column, supporting beam, supporting girder, main beam, primary beam, supporting plate, support plate", in: entry, means: support}
  - {words: "anchor bolts, holding down bolts", in: entry, means: anchors}
  - {words: "concrete, concrete grade, grade of concrete, pedestal concrete, pedestal grade, footing concrete, foundation concrete, concrete strength, concrete mix", in: entry, means: fck}
  - {words: "bolt dia, bolt size, rivet diameter, rivet dia", in: entry, means: bolt_diameter}
  - {words: "bolt grade, property class", in: entry, means: bolt_class}
  - words: &slip slip critical, slip critical joint, slip critical connection, slip resistant, friction grip, HSFG
    in: entry
    means:
      - {is: fastener, like: &yes 'y|yes|true', such as: "yes", beside: joint, gives: friction}
      - {is: fastener, like: &no 'n|no|false', such as: "no", beside: joint, gives: bearing}
      - {is: no_slip_at, like: &up_to '(?:at )?(service|ultimate)(?: load)?', such as: at service load, beside: joint, values: &loads {service: service, atservice: service, serviceload: service, atserviceload: service, ultimate: ultimate, atultimate: ultimate, ultimateload: ultimate, atultimateload: ultimate}, also: {fastener: friction}}
    ask: &slips says of a joint whether its bolts may slip. Write yes or no, under 'connections:'
  - words: *slip
    in: bolts
    means:
      - {is: type, like: *yes, such as: "yes", gives: friction}
      - {is: type, like: *no, such as: "no", gives: bearing}
      - {is: no_slip_at, like: *up_to, such as: at service load, values: *loads, also: {type: friction}}
    ask: *slips
  - {words: bolt type, in: entry, means: fastener}
  - {words: "eccentricity, load eccentricity, ecc", in: entry, means: [{is: group_eccentricity, beside: joint}], ask: "makes a moment that nothing works out. Give that moment, as Mz or My"}
  - {words: "connected leg, leg connected", in: entry, means: [{is: connected_by, given: words, known: yes, values: {long: long_leg, longer: long_leg, short: short_leg, shorter: short_leg}}]}
  - {words: "plate 1, first plate", in: entry, means: plate}
  - {words: "plate 2, second plate", in: entry, means: other_plate}
  - {words: end dist, in: "entry, bolts", means: end_distance}
  - {words: edge dist, in: "entry, bolts", means: edge_distance}
  - {words: "vertical spacing, vertical pitch", in: bolts, means: [{is: pitch, beside: face}, {is: pitch, beside: beam end}], ask: &along could be along the load (pitch) or across it (gauge). Write pitch or gauge}
  - {words: "horizontal spacing, horizontal pitch", in: bolts, means: [{is: gauge, beside: face}, {is: gauge, beside: beam end}], ask: *along}
  - {words: size, in: plate, means: [{is: size, given: "measure, words"}], ask: could be the plate's thickness or its width. Write one of those}
  - {words: standoff, in: entry, means: group_standoff}
  - {words: "gauge distance", in: entry, means: gauge}
  - {words: "bolt pitch", in: entry, means: pitch}
  - {words: "friction coefficient, slip coefficient", in: entry, means: slip_factor}
  - {words: fillet weld size, in: entry, means: weld_size}
  - {words: "welding, welded at, welded in, made in, made at, place of welding", in: entry, means: fabrication}
  - words: bolt number, bolt no
    in: entry
    means: [{is: bolts.number, beside: joint}]
    ask: could stand in one line or in several. Write bolts_in_line and bolt_lines
  - {words: "per side, each side, on each side, per leg, number per side, bolts each side", in: bolts, means: [{is: each_side, unless: tube flange}, {is: per_side}]}
  - {words: "row number, row no, rows, bolt rows", in: entry, means: [{is: bolts.rows, beside: joint}], ask: "could be along the load (bolts_in_line) or across it (bolt_lines). Write one of those"}
  - {words: "lines, line number, line no", in: entry, means: [{is: bolts.lines, given: figure, beside: joint}], ask: "could be along the load (bolts_in_line) or across it (bolt_lines). Write one of those"}
  - {words: plate thickness, in: entry, means: [{is: plate.thickness, beside: plated joint, unless: "shape, plate", known: yes}]}
  - {words: plate width, in: entry, means: [{is: plate.width, beside: plated joint, unless: "shape, plate", known: yes}]}
  - {words: "bracket thickness, bracket thk, flat thickness", in: entry, means: [{is: plate.thickness, beside: plated joint}]}
  - {words: plate length, in: entry, means: [{is: plate.length, beside: base}]}
  - {words: "cover thickness, cover plate thickness", in: entry, means: [{is: cover.thickness, beside: joint}]}
  - {words: "gusset plate thickness", in: entry, means: [{is: gusset.thickness, beside: joint}, {is: gusset_thickness}]}
  - {words: "dia, size, bolt, bolts, bolt size, bolt dia, nominal diameter", in: "bolts, anchors", means: diameter}
  - {words: "property class, bolt grade", in: "bolts, anchors", means: class}
  - {words: "number, no, nos, n, count, bolt number, bolt no, quantity, qty, total, total number, total bolts", in: bolts, means: [{is: number, unless: tube flange}, {is: count}]}
  - {words: "no of rows, number of rows, bolts per line, per line, bolts in each line", in: bolts, means: rows}
  - {words: "columns, cols, no of lines, number of lines, bolts per row, per row, bolts in each row, no of columns, number of columns", in: bolts, means: lines}
  - {words: d, in: bolts, means: [{is: diameter, given: length, known: yes}]}
  - {words: p, in: bolts, means: pitch}
  - {words: g, in: bolts, means: [{is: gauge, given: length, known: yes}]}
  - {words: "gauge distance, cross centres, cross centers", in: bolts, means: gauge}
  - {words: "back mark, back gauge, heel distance, gauge from heel", in: "entry, bolts", means: heel_gauge}
  - words: e
    in: bolts
    means:
      - {is: end, given: length, beside: axial joint, unless: end, only: e, known: yes}
      - {is: end, given: length, beside: eccentric, unless: end, only: e, known: yes}
      - {is: eccentricity, given: length, beside: "face, edge", unless: eccentric, only: e, known: yes}
      - {is: eccentricity, given: length, beside: "beam end, edge", unless: eccentric, only: e, known: yes}
      - &which_e {is: "", given: length, known: yes}
    ask: &e could be the end distance, the edge distance or the eccentricity. Write end, edge or eccentricity
  - {words: e, in: welds, means: [{is: eccentricity, given: length, beside: face, unless: eccentric, only: e, known: yes}, *which_e], ask: *e}
  - words: e
    in: entry
    means:
      - {is: end_distance, given: length, beside: "axial joint, bolts", unless: end, only: e, known: yes}
      - {is: group_eccentricity, given: length, beside: "face, edge", unless: eccentric, only: e, known: yes}
      - {is: group_eccentricity, given: length, beside: "face, welds", unless: "eccentric, bolts", only: e, known: yes}
      - *which_e
    ask: could be the end distance, the edge distance or the eccentricity. On a joint write end, edge or eccentricity; on a member give its moment, as Mz or My
  - {words: spacing, in: bolts, means: [{is: pitch, beside: one line}, {is: pitch, beside: gauge, unless: pitch}, {is: pitch, beside: in a web, unless: pitch}, {is: pitch, beside: gusset, unless: pitch}], ask: *along}
  - {words: "ecc, load eccentricity", in: "bolts, welds", means: eccentricity}
  - {words: "lever arm, distance from support, distance to support", in: bolts, means: [{is: eccentricity, beside: beam end}], ask: could be in the plane of the bolts (eccentricity) or out from their face (standoff). Write one of those}
  - {words: "supported beam, secondary beam, connected beam, incoming beam, connected member, member size, channel, tie section", in: entry, means: section}
  - {words: "cover number, cover no, cover plate number, cover plate no", in: entry, means: [{is: cover.count, given: figure, beside: joint}]}
  - {words: "slip coefficient, friction factor, mu, muf, μ, μf, friction coefficient, coefficient of friction", in: bolts, means: slip_factor}
  - {words: "made, location, welding", in: welds, means: fabrication}
  - {words: "s, leg, leg size, weld", in: welds, means: size}
  - {words: "Lw, effective length", in: welds, means: length}
  - {words: "length each side, length per side, length on each side", in: welds, means: [{is: length, beside: in line}], ask: &run "could be along the load (length) or across it (width). Write one of those"}
  - {words: "depth, height, vertical length", in: welds, means: [{is: length, beside: face}, {is: length, beside: beam end}], ask: *run}
  - {words: horizontal length, in: welds, means: [{is: width, beside: face}], ask: *run}
  - {words: "heel length, length at heel", in: welds, means: [{is: length, beside: gusset}], ask: *run}
  - {words: "toe length, length at toe", in: welds, means: [{is: other_length, beside: gusset}], ask: *run}
  - words: sides, no of sides, number of sides
    in: welds
    means: [{is: pattern, beside: in line, values: {"2": sides, two: sides, both: sides, "1": "", "3": "", "4": ""}}]
    ask: could be laid in several ways. Give the welds' pattern, such as sides, sides_and_end or three_sides
  - {words: "shop, shop weld, shop welded", in: welds, means: [{is: fabrication, values: {"yes": shop, "true": shop, "no": site, "false": site}}]}
  - {words: "throat thickness, effective throat", in: welds, means: throat}
  - {words: "cleat section, cleat angle", in: plate, means: size}
  - {words: "cleat length, cleat height", in: plate, means: [{is: depth, known: yes}]}
  - {words: "d, dp, h, hp", in: plate, means: [{is: depth, given: length, beside: beam end, known: yes}, {is: depth, given: length, beside: face, known: yes}], ask: could be the plate's depth or its thickness. Write one of those}
  - {words: height, in: plate, means: [{is: depth, beside: beam end}, {is: depth, beside: face}]}
  - {words: "thk, tp", in: plate, means: thickness}
  - {words: plate thickness, in: plate, means: [{is: thickness, known: yes}]}
  - {words: t, in: plate, means: [{is: thickness, known: yes}]}
  - {words: "B, breadth, plate width", in: plate, means: [{is: width, known: yes}]}
  - {words: L, in: plate, means: [{is: length, beside: base}], ask: could be the plate's depth or its width. Write one of those}
  - {words: "number, no, nos", in: plate, means: count}
  - {words: "grade, material, steel grade", in: plate, means: steel}
