# What a member is, what it is made of, and how it is held.

topics:
  A member's kind and other data:
    - words: member, type, kind, (member|element|structural) (type|kind), role, function, use
      in: entry
      means:
        - {is: lateral_support, like: 'laterally (supported|restrained) (beam|girder)', such as: laterally supported beam, gives: continuous}
        - {is: lateral_support, like: 'laterally un(supported|restrained) (beam|girder)', such as: laterally unsupported beam, gives: none}
        - {is: cantilever, like: 'cantilever(ed)?( beam| girder| joist)?', such as: cantilever, gives: "yes"}
        - {is: span, like: '(simply supported|fixed|propped cantilever)( beam)?', such as: simply supported, beside: span, unless: axial}
        - is: note
          like: >-
            ((main|secondary|floor|roof|simply supported|tie|plinth|gantry|crane|plate|welded|built.up|laced|battened|single|double|angle|channel|tubular|truss|principal|axial|rolled|sag|wind|vertical|diagonal|steel|compound|plated|axially loaded|eccentrically loaded|flat|pipe|tube|I|discontinuous|continuous|top|bottom|round|threaded)[ _-])*(beam|girder|joist|gantry|rafter|purlin|girt|lintel|column|post|stanchion|strut|tie|rod|hanger|brace|bracing|diagonal|beam[ _-]column|(tension|compression|truss|flexural)[ _]member|(top|bottom)[ _]chord)([ _]member)?
          such as: tie
    - words: beam type, beam condition
      in: entry
      means:
        - {is: lateral_support, like: 'laterally (supported|restrained)( beam)?', such as: laterally supported, gives: continuous}
        - {is: lateral_support, like: 'laterally un(supported|restrained)( beam)?', such as: laterally unsupported, gives: none}
    - {words: frame, in: entry, means: [{is: id, like: '[A-Z]{0,2}-?\d+', such as: B14, unless: marked}]}
    - {words: member, in: entry, means: [{is: section, like: '(2 ?[x-]? ?)?(IS[A-Z]{1,3}|NPB|WPB|UK?[BC](?= ?\d+ ?x)|[SRC]HS) ?\d.*', such as: ISMB 300}, {is: id, unless: marked}, {is: note, like: '[A-Z]{1,3}-?\d+', such as: B7}]}
    - {words: "(member|beam|column) (number|id|name|ref), (piece|part|erection|beam|column) (mark|id), tag, problem, problem number", in: entry, means: [{is: id, unless: marked}, {is: note}]}
    - {words: "grid, level, floor, storey, drawing, (drawing|drg|dwg) (number|ref), drg", in: entry, means: [{like: '[-+]?\d+(\.\d+)?( ?m)?|[A-Z]{1,3}[-/]?\d[\d/-]*', such as: S-102, unused: it only says where the member is}]}
    - {words: "(designed|checked|approved|prepared|drawn) by", in: entry, means: [{like: '[A-Za-z][A-Za-z. ]{0,24}', such as: RKS, unused: it does not bear on the strength}]}
    - {words: "title, location, grid, level, floor, storey, drawing, (drawing|drg|dwg) (number|ref), drg, reference, ref, source", in: entry, means: [{is: note, given: "words, figure, measure"}]}
    - {words: "qty, quantity, nos, number off, number required", in: entry, means: [{like: '\d+( ?(nos?\.?|off|pcs\.?))?', such as: "4", unless: placed load, unused: it does not bear on the strength}], ask: "cannot be read as a number of members. Take it out, and give each point load its own place"}
    - {words: "paint, painting, surface finish", in: entry, means: [{like: '(?!.*\d ?(k?N|kg|t\b|ton|k?Pa)).*', such as: two coats, unused: it does not bear on the strength}]}
    - {words: "(Zp|Zpz|Ze|Z|area|Ag|An|I|section modulus|plastic modulus) (required|reqd|req)", in: entry, means: [{unused: the section is checked against the forces themselves}]}
    - {words: "weight, unit weight, section weight, weight per (m|metre|meter)", in: entry, means: [{like: '\d{1,3}(\.\d+)? ?kg/m|\d{1,4}(\.\d+)? ?N/m', such as: 58.8 kg/m, beside: axial, unless: bending, unused: "a section is chosen by its name, as in ISHB 300 @ 63 kg/m"}]}
    - {words: "(poisson|poissons|poisson s) ratio", in: entry, means: [{given: figure, unused: the edition has its own E and G}]}
    - {words: "μ, ν", in: entry, means: [{like: '0?\.(25|3|30|33)', such as: "0.3", unless: fastened, unused: the edition has its own E and G}]}
    - {words: "(design|analysis|) method, analysis type", in: entry, means: [{is: analysis, like: 'plastic( analysis| design| method| theory)?', such as: plastic analysis, gives: plastic}, {is: analysis, like: elastic analysis, such as: elastic analysis, gives: elastic}]}
    - {words: "(design|) (method|philosophy)", in: entry, means: [{like: 'LSM|LSD|limit state( method| design)?', such as: limit state, unused: the edition sets the method}], ask: "is neither limit state nor a method for shear buckling. For working stress, put 'edition: is800-1984' or 'edition: is800-2007-wsd' at the top of the file in its place"}
    - words: (section|material|member|geometric|steel) (properties|data|details), properties, geometry, dimensions, data, given, design data, parameters
      in: entry
      means: [{given: parts, gives: "-"}]
    - {words: "material, steel data", in: entry, means: [{given: parts, gives: "-"}]}
    - {words: "design (forces|loads|actions), actions", in: entry, means: [{given: parts, gives: "-"}]}
    - {words: "(factored|ultimate) (forces|loads|actions)", in: entry, means: [{given: parts, gives: factored}]}
    - {words: "(service|working|unfactored) (forces|loads|actions)", in: entry, means: [{given: parts, gives: service}]}

  Sections by their parts:
    - {words: "size, member size, (rolled|steel|try|trial|selected|adopted|assumed) section, try", in: entry, means: [{is: section, given: "words, measure"}]}
    - {words: "RSJ, joist, stanchion, column, purlin, girt, rafter, strut, tie, girder, lintel, brace, (joist|stanchion|strut|tie|purlin|rafter) (section|size)", in: entry, means: [{is: section, like: '.*(IS ?[A-Z]{1,3}|[JLMWH][BC] ?\d|NPB|WPB|UK?[BC] ?\d+ ?x|[SRC]HS).*', such as: ISMB 300}]}
    - {words: "angle, angle (size|section)", in: entry, means: [{is: section, like: '(\d{2,3} ?x ?\d{2,3} ?x ?\d\d?)(?: ?mm)?', such as: 100 x 100 x 8, gives: "ISA {1}"}]}
    - {words: "(rod|bar|round bar) (diameter|size)", in: entry, means: [{is: section, like: '(\d\d?) ?mm', such as: 16 mm, beside: pulled, unless: "made, bending", gives: "{1} mm rod"}]}
    - {words: diameter, in: entry, means: [{is: section, like: '(\d\d?) ?mm', such as: 16 mm, beside: named rod, unless: made, gives: "{1} mm rod"}, {is: D, given: length, beside: round, unless: overall depth}], ask: "could be that of a rod, of a pipe or of the bolts. Write 'section: 16 mm rod', or outer_diameter with thickness, or bolt_diameter"}
    - {words: "(overall|outer|outside) width, width (over|across) (flanges|channels)", in: entry, means: [{is: gap@overall, given: length, beside: channels}]}
    - {words: "(outer|outside|external) diameter, OD", in: entry, means: [{is: D, given: length, unless: made, also: {shape: chs}}]}
    - {words: "thickness, (wall|tube|pipe) thickness", in: entry, means: [{is: t, given: length, beside: outside diameter, unless: named section}]}
    - {words: "cc (spacing|distance), spacing cc", in: &sized "entry, section", means: [{is: spacing, given: length, beside: two beams}]}
    - words: flangeplates
      in: entry
      means:
        - {is: plate_width@added, like: &flat '(?:(?:2 ?(?:nos\.?|-) ?)?(?:PL|ISF|flat|plate)s? ?)?(#)(?: ?mm)? ?(?:x|ISF) ?(\d\d?(?:\.\d)?)(?: ?mm)?(?: thick| thk\.?)?(?: flats?| plates?)?', such as: 300 x 20, beside: rolled, gives: "{1} mm", also: &both {plate_thickness@added: "{2} mm", plates@added: both}}
        - {is: B, like: *flat, such as: 400 x 25, unless: rolled, gives: "{1} mm", also: {tf: "{2} mm"}}
        - {given: parts, unless: rolled}
    - {words: "plate, flat, (plate|flat) size", in: entry, means: [{is: section, like: *flat, such as: 150 x 10, beside: pulled, unless: "made, bending", gives: "ISF {1}x{2}"}]}
    - {words: "web, web plate, flange, flange plate", in: "entry, section", means: [{given: parts, unless: rolled}]}
    - words: web, web plate, web size, web plate size
      in: *sized
      means: [{is: web@depth, like: *flat, such as: 1200 x 8, gives: "{1} mm", also: {tw: "{2} mm"}}]
    - words: flange, flange plate, flange size, flange plate size
      in: *sized
      means: [{is: B, like: *flat, such as: 400 x 25, unless: rolled, gives: "{1} mm", also: {tf: "{2} mm"}}]
    - {words: "top flange, top flange (plate|size)", in: *sized, means: [{is: B, like: *flat, such as: 400 x 25, beside: lower flange, unless: rolled, gives: "{1} mm", also: {tf: "{2} mm"}}]}
    - {words: "bottom flange, bottom flange (plate|size)", in: *sized, means: [{is: B_bottom, like: *flat, such as: 300 x 20, unless: rolled, gives: "{1} mm", also: {tf_bottom: "{2} mm"}}]}
    - {words: "web (plate|) (depth|height), clear web depth, dw, hw", in: entry, means: [{is: web@depth, unless: "named section, overall depth"}]}
    - {words: "web (plate|) (depth|height), clear web depth, dw, hw", in: section, means: [{is: web@depth, unless: rolled}]}
    - {words: "flange (plate|) width", in: section, means: [{is: B, unless: "rolled, B"}]}
    - {words: "flange plate thickness", in: section, means: tf}
    - {words: "web plate thickness", in: section, means: tw}
    - words: size, side
      in: section
      means:
        - {is: D, like: '(# ?mm)', such as: 100 mm, beside: square, gives: "{1}", also: {B: "{1}"}}
        - {is: D, like: '(#) ?x ?(\1) ?x ?(#)(?: ?mm)?', such as: 100 x 100 x 5, beside: tube, gives: "{1} mm", also: {B: "{2} mm", t: "{3} mm"}}
    - {words: "(outer|outside|external) diameter", in: section, means: D}
    - {words: "web (plate|) thickness", in: entry, means: [{is: tw, unless: named section}]}
    - {words: "flange (plate|) thickness", in: entry, means: [{is: tf, unless: named section}]}
    - {words: "flange (plate|) width, bf", in: entry, means: [{is: B, unless: "named section, B"}]}
    - {words: "(overall|outer|outside) (size|dimensions)", in: *sized, means: [{is: D, like: '(\d{3,4})(?: ?mm)? ?x ?(\d{3,4})(?: ?mm)?', such as: 400 x 400 mm, gives: "{1} mm", also: {B: "{2} mm"}}]}
    - {words: "(flange|) cover plates", in: entry, means: [{given: parts, gives: cover plates}]}
    - words: (flange|) cover plates (size|), (cover|) plate (on each|on both|per) flange
      in: entry
      means:
        - {is: plate_width@added, like: '(#)(?: ?mm)? ?x ?(\d\d?)(?: ?mm)?,? (?:on )?(?:each flange|both flanges|top and bottom)', such as: 300 x 20 on each flange, beside: rolled, gives: "{1} mm", also: *both}
        - {is: plate_width@added, like: *flat, such as: 300 x 20, beside: rolled, gives: "{1} mm", also: *both}
    - {words: cover plates width, in: entry, means: [{is: plate_width@added, beside: rolled}]}
    - {words: cover plates thickness, in: entry, means: [{is: plate_thickness@added, beside: rolled}]}
    - {words: "(cap|capping|top|top flange) channel", in: entry, means: [{is: cap@added, beside: rolled}]}
    - {words: "clear (spacing|distance|gap), (gap|clear spacing|clear distance) (channels|angles)", in: *sized, means: [{is: gap, beside: pair}]}
    - words: bb (spacing|distance), (spacing|distance) backs, bb (spacing|distance) channels
      in: *sized
      means: [{is: gap, beside: pair, unless: toes}]
      ask: could be the clear gap or the width overall. Give the clear distance between what faces, as gap
    - words: spacing, channel spacing
      in: entry
      means: [{beside: channels, unless: span}]
      ask: could be clear or between centres. Give the clear distance between the channels, as gap
    - words: facing, arrangement, orientation
      in: section
      means:
        - {is: facing, like: 'back[ _-]to[ _-]back|b/b', such as: back to back, beside: channels, gives: backs}
        - {is: facing, like: '(toe|face)[ _-]to[ _-]\1|t/t|f/f', such as: toe to toe, beside: channels, gives: toes}
    - words: process, (manufacturing|forming) process, manufacture, finish, tube type
      in: entry
      means:
        - {is: tube_finish, like: 'ERW|HFW|HFIW|cold[ _-](formed|rolled)', such as: ERW, beside: tube, gives: cold_formed}
        - {is: tube_finish, like: 'HFS|hot[ _-](finished|rolled)( seamless)?', such as: hot finished, beside: tube, gives: hot_finished}
    - {words: hot (finished|rolled), in: entry, means: [{is: tube_finish, like: &yes 'y|yes|true', such as: "yes", beside: tube, gives: hot_finished}, {is: tube_finish, like: &no 'n|no|false', such as: "no", beside: tube, gives: cold_formed}]}
    - {words: cold formed, in: entry, means: [{is: tube_finish, like: *yes, such as: "yes", beside: tube, gives: cold_formed}]}
    - {words: "buckling (class|curve)", in: entry, means: [{is: "buckling_class_z, buckling_class_y"}]}
    - {words: "KL/r, slenderness ratio", in: entry, means: [{is: "slenderness_z, slenderness_y", given: figure, unless: made}], ask: "is worked out from the section. Give KLz and KLy, or a limit as max_slenderness"}

  The end of a tie or a strut:
    - {words: "bolt, rivet, fastener, weld, gusset, gusset plate", in: entry, means: [{given: parts, known: yes}]}
    - {words: "(end|) connection, end details", in: entry, means: [{given: parts, gives: connection, known: yes}]}
    - words: bolt, rivet, fastener, (bolt|rivet) per end
      in: entry
      means: [{is: bolts_in_line@number, given: figure, like: '\d', such as: "4"}, {is: bolt_diameter@words, like: '.*(\bM ?\d|\d ?mm).*', such as: 4-M20, unless: ties}]
    - {words: "end (bolts|rivets)", in: entry, means: [{is: bolt_diameter@words, like: '\d+[ -]*(nos?\.? ?)?M ?\d.*', such as: 4-M20}]}
    - {words: "connected (through|with|via) (leg|), connected part, leg connected gusset", in: entry, means: [{is: connected_by, like: '.*(leg|web|flanges|whole)', such as: long leg}]}
    - {words: "connected leg (size|width|length|)", in: entry, means: [{is: connected_by@leg, given: length, beside: angles}]}
    - words: position, placement, arrangement, placed, angle (position|placement|arrangement)
      in: entry
      means:
        - {is: gusset_sides, like: '((placed |connected )?(back[ -]to[ -]back|b/b),? )?((placed |connected )?(on|to) )?(both|opposite|either|each) sides?( of (the |a )?gusset( plate)?)?', such as: both sides of gusset, beside: angles, gives: opposite_sides}
        - {is: legs@pair, like: '(long|short)(?:er)? legs? (?:placed |connected )?(?:(?:back[ -]to[ -]back|b/b),? )?(?:(?:placed |connected )?(?:on|to) )?(?:both|opposite|either|each) sides?(?: of (?:the |a )?gusset(?: plate)?)?', such as: long legs back to back on both sides of gusset, beside: two angles, gives: "{1}", also: {gusset_sides: opposite_sides}}
        - {is: legs@pair, like: '(long|short)(?:er)? legs? (?:placed )?(?:back[ -]to[ -]back|b/b)', such as: long legs back to back, beside: two angles, gives: "{1}"}
        - {is: gusset_sides, like: '((placed |connected )?(back[ -]to[ -]back|b/b),? )?((placed |connected )?(on|to) )?(the )?(same|one) side( of (the |a )?gusset( plate)?)?', such as: same side of gusset, beside: angles, gives: same_side}
    - {words: "welded, welded ends", in: entry, means: [{is: strut_end, like: *yes, such as: "yes", beside: "angles, pushed", unless: "pulled, ties", gives: two_fasteners}, {is: end_connection, like: *yes, such as: "yes", beside: pulled, unless: "bending, ties", gives: welded}]}
    - {words: "(permissible|allowable) (axial|) tensile stress", in: entry, means: sigma_at}
    - {words: "number (bolt|rivet|fastener) (per end|end|)", in: entry, means: bolts_in_line@number}
    - {words: "(number|) (bolt|rivet) per line, (number|) (bolt|rivet) in each line", in: entry, means: bolts_in_line}
    - {words: "(bolt|rivet) row", in: entry, means: [{is: bolts_in_line, beside: lines}]}
    - {words: "(number|) (bolt|rivet) per row", in: entry, ask: could be along the load (bolts_in_line) or across it (bolt_lines). Write one of those}
    - {words: "(number|) (bolt|rivet|gauge) line, number line", in: entry, means: bolt_lines}
    - {words: "(bolt|rivet|fastener) (nominal|) (diameter|size), bolt d", in: entry, means: [{is: tie_bolt_diameter, given: length, beside: ties, unless: "pulled, angles"}, {is: bolt_diameter}]}
    - {words: "(bolt|rivet) hole (diameter|size), gross rivet diameter", in: entry, means: hole_diameter}
    - {words: "(number|) hole per (critical|cross|) section, (number|) hole (critical|cross) section, (number|) hole (across|deducted), number (bolt|rivet|) hole", in: entry, means: [{is: path_holes, beside: plain flat, also: {path_stagger: 0 mm}}], ask: may not lie in one connected part. Give those across each part as bolt_lines}
    - words: (bolt|rivet) holes
      in: entry
      means:
        - {is: path_holes, like: '(\d\d?)(?: ?nos?\.?(?: of)?| ?[x-]| holes(?: of)?| of) ?(# ?mm)(?: dia\.?| diameter)?(?: holes)?', such as: 2 nos 18 mm, beside: plain flat, gives: "{1}", also: {hole_diameter: "{2}", path_stagger: 0 mm}}
        - {is: path_holes, like: '(\d\d?)(?: ?nos?\.?| holes)? for (?:M ?(\d\d)(?: bolts)?|(\d\d) ?mm (?:dia\.? )?bolts)', such as: 2 for M20, beside: plain flat, gives: "{1}", also: {bolt_diameter: "{2}{3} mm", path_stagger: 0 mm}}
        - {is: hole_diameter, given: length, only: bolt hole}
      ask: "must say how many lie across the section. For a flat write '2 nos 18 mm'; otherwise give hole_diameter, and those across each part as bolt_lines"
    - {words: "(bolt|rivet) pitch, p", in: entry, means: [{is: pitch, given: length, beside: fastened}]}
    - {words: "(bolt|rivet) gauge, g", in: entry, means: [{is: gauge, given: length, beside: fastened}]}
    - {words: "end, e", in: entry, means: [{is: end_distance, like: '[1-6]\d ?mm', such as: 40 mm, beside: "fastened, pitched", unless: "strut, pushed"}]}
    - {words: "(bolt|rivet) end, bolt end distance", in: entry, means: [{is: end_distance, given: length}]}
    - {words: "(bolt|rivet) edge, bolt edge distance, edge", in: entry, means: [{is: edge_distance, given: length}]}
    - {words: "bolt (grade|class|type), bolt property class, (weld|fillet|fillet weld) size, weld type", in: entry, means: [{like: '(?!.*\bM ?\d).*', such as: "4.6", unused: bolts and welds are checked only in a connection that names this member}]}
    - {words: weld, in: entry, means: [{like: '# ?mm( fillet)?( weld)?', such as: 6 mm fillet, beside: axial, unless: bending, unused: bolts and welds are checked only in a connection that names this member}]}
    - {words: "heel weld length", in: entry, means: weld_length@heel}
    - {words: "toe weld length", in: entry, means: weld_length@toe}
    - {words: "overlap, (overlap|lap) length", in: entry, ask: "may be longer than the welds. Give the length of each side weld, as weld_length"}
    - {words: "weld length (on|) per side", in: entry, means: weld_length}
    - {words: "(total|overall|) weld length, Lw", in: entry, ask: "could be that of each side weld, or their total. Give that of each, as weld_length"}
    - {words: "gusset, gusset (plate|) thickness, gusset plate", in: entry, means: [{is: gusset_thickness, like: '(# ?[cm]m)(?: thick| thk\.?)?', such as: 10 mm, gives: "{1}"}, {is: gusset_thickness, like: '(\d\d?) ?(?:thick|thk\.?)', such as: 8 thk, gives: "{1} mm"}]}
    - {words: tg, in: entry, means: [{is: gusset_thickness, given: length}]}
    - words: connection, connection type, end connection (type|), ends, end condition, connected with
      in: entry
      means:
        - {is: strut_end, like: '(single|one|1) (bolt|rivet)( at each end)?', such as: single bolt, beside: "angles, pushed", unless: pulled, gives: one_fastener}
        - {is: strut_end, like: 'weld(ed|s|ing)|(two|2|two or more) (bolts|rivets)( at each end)?', such as: welded, beside: "angles, pushed", unless: pulled, gives: two_fasteners}
        - {is: end_connection, like: '(bolted|welded|threaded)', such as: welded, beside: pulled, unless: bending, gives: "{1}"}
        - {is: end_connection, like: riveted, such as: riveted, beside: pulled, unless: bending, gives: bolted}
    - words: end (condition|fixity), gusset, gusset (condition|restraint), fixity
      in: entry
      means: [{is: gusset_fixity, like: fixed|hinged, such as: fixed, beside: "single angle, fastened", unless: pulled}]
    - {words: "threaded, threaded ends", in: entry, means: [{is: end_connection, like: *yes, such as: "yes", gives: threaded}]}
    - {words: "tack (riveted|bolted|welded|rivets|bolts|welds), tacking, tacking (rivets|bolts)", in: entry, means: [{is: tie_spacing, like: '(?:at |@ )?(# ?m?m) c/c', such as: 450 mm c/c, gives: "{1}", also: {tied_by: tacks}}, {is: tacked, like: 'yes|no|true|false', such as: "yes"}, {like: *yes, such as: "yes", unused: "tacks are checked once their spacing is given, as tack_spacing"}]}
    - {words: "(tack|tacking|stitch) (bolt|rivet|weld|) (spacing|pitch)", in: entry, means: [{is: tie_spacing, also: {tied_by: tacks}}]}
    - words: (maximum|limiting|allowable|permissible) slenderness (ratio|), slenderness limit
      in: entry
      means: [{is: tension_slenderness_limit, beside: pulled, unless: pushed}, {is: compression_slenderness_limit, beside: pushed, unless: pulled}]
      ask: could be the limit in compression or in tension. Write compression_slenderness_limit or tension_slenderness_limit
    - words: reversal, (stress|load) reversal
      in: entry
      means:
        - {is: tension_role, like: '(due to |under |by )?(wind|earthquake|seismic)', such as: wind, gives: bracing_tie}
        - {is: tension_role, like: 'no|none|false', such as: "no", unless: pushed, gives: always_in_tension}
      ask: could be under wind or earthquake (bracing_tie), or under other loads (tie_with_reversal). Write one of those as tension_role

  Lacing and battens:
    - {words: lacing, in: entry, means: [{given: parts}]}
    - {words: batten, in: entry, means: [{given: parts, also: {tied_by: battens}}]}
    - {words: end batten, in: entry, means: [{given: parts}]}
    - words: lacing, lacing (type|system), laced
      in: entry
      means: [{is: tied_by, like: '(single|double)(?:[ _]lacing)?', such as: single, gives: "{1}_lacing"}]
    - {words: "lacing (bar|flat|size), lacing (bar|flat) (size|section), lacing section", in: entry, means: [{is: tie_width, like: *flat, such as: 60 x 10, gives: "{1} mm", also: {tie_thickness: "{2} mm"}}]}
    - {words: "lacing (bar|flat|) width", in: entry, means: tie_width}
    - {words: "lacing (bar|flat|) thickness", in: entry, means: tie_thickness}
    - {words: "lacing (point|) (spacing|pitch)", in: entry, means: tie_spacing}
    - {words: "lacing (bar|) (inclination|angle)", in: entry, means: lacing_angle}
    - {words: "(lacing|batten) span, (distance|spacing) (bolt|rivet|gauge|weld) lines", in: entry, means: [{is: tie_span, beside: ties}]}
    - {words: "(lacing|batten) (bolt|rivet) (diameter|size|)", in: entry, means: [{is: tie_bolt_diameter, like: '(?:M ?(?=\d+$))?(\d+)(?: ?mm)?', such as: 16 mm, gives: "{1} mm"}]}
    - {words: "(lacing|batten) connection", in: entry, means: [{is: ties_welded, like: 'weld(ed|s)?', such as: welded, gives: "yes"}, {is: ties_welded, like: bolted|riveted, such as: bolted, gives: "no"}]}
    - {words: "end batten (size|), tie plate size", in: entry, means: [{is: end_batten_depth, like: *flat, such as: 300 x 8, unless: bolted ties, gives: "{1} mm", also: {end_batten_thickness: "{2} mm"}}], ask: "could be overall, or between the outer bolts. Write end_batten_depth for the second"}
    - {words: "(lacing|batten) welded", in: entry, means: ties_welded}
    - {words: "(intermediate|) batten (spacing|pitch|cc)", in: entry, means: [{is: tie_spacing, also: &battens {tied_by: battens}}]}
    - {words: "(intermediate|) batten effective depth", in: entry, means: [{is: tie_width, also: *battens}]}
    - {words: "(intermediate|) batten (depth|width)", in: entry, means: [{is: tie_width, unless: bolted ties, also: *battens}], ask: &overall "could be overall, or between the outer bolts. Write batten_effective_depth for the second"}
    - {words: "(intermediate|) batten (plate|) thickness", in: entry, means: [{is: tie_thickness, also: *battens}]}
    - {words: "(intermediate|) batten (plate|) size, batten plate", in: entry, means: [{is: tie_width, like: *flat, such as: 240 x 8, unless: bolted ties, gives: "{1} mm", also: {tie_thickness: "{2} mm", tied_by: battens}}], ask: *overall}
    - {words: batten, in: entry, means: [{is: tie_width, like: '(#) ?x ?(\d\d?)(?: ?mm)? (?:@|at) (\d{3,4})(?: ?mm)?(?: c/c)?', such as: 240 x 8 @ 1000 c/c, unless: bolted ties, gives: "{1} mm", also: {tie_thickness: "{2} mm", tie_spacing: "{3} mm", tied_by: battens}}]}
    - {words: "end batten effective depth, tie plate (effective|) depth", in: entry, means: end_batten_depth}
    - {words: "tie plate thickness", in: entry, means: end_batten_thickness}

  Lengths and restraints:
    - {words: "(cut|cutting|strut|purlin|girder|rafter|member|unsupported column) length, (gantry|gantry girder|purlin|member) span", in: entry, means: length}
    - {words: simply supported span, in: entry, means: [{is: length, given: length, beside: span, also: {span: simple}}, {is: length, given: length, also: {cantilever: "no"}}]}
    - {words: "(wall|support) (thickness|width)", in: entry, means: [{is: length@wall, given: length, beside: clear span}]}
    - {words: girder span, in: entry, means: [{is: length, unless: crane}], ask: could be that of the gantry or of the crane. Write gantry_span or crane_span}
    - {words: "clear (span|opening)", in: entry, means: [{is: length@clear, beside: bending}]}
    - words: (height|storey height|story height|floor height|column height)
      in: entry
      means: [{is: length, given: length, beside: "axial, named section"}]
    - {words: "(unsupported|unbraced) length", in: entry, means: [{is: length, beside: "axial, bending", unless: own length}]}
    - {words: "bay (length|width|spacing), column spacing", in: entry, means: [{is: length, beside: crane, unless: stated length}]}
    - words: simply supported
      in: entry
      means: [{is: span, like: *yes, such as: "yes", beside: span, gives: simple}, {is: cantilever, like: *yes, such as: "yes", beside: bending, gives: "no"}]
    - words: overhang, overhang (length|span), cantilever (overhang|portion)
      in: entry
      means:
        - {is: overhang_start, like: '(# ?[cm]?m) (?:on|at) (?:both|each|either) (?:side|end)s?', such as: 1.5 m on both sides, beside: span, unless: box, gives: "{1}", also: {overhang_end: "{1}"}}
        - {is: overhang_end, given: length, beside: span, unless: "box, placed load"}
        - {unless: box}
      ask: could be at either end of a loaded span. Write overhang_start or overhang_end with its loads; with typed forces, check it as a cantilever of its own
    - {words: "left overhang", in: entry, means: overhang_start}
    - {words: "right overhang", in: entry, means: overhang_end}
    - words: (inplane|truss plane) (effective length|KL|Le|Leff)
      in: entry
      means: [{is: KLz, beside: upright stem}]
      ask: &plane does not say which axis is meant. Write KLz for the major axis and KLy for the minor
    - {words: "outofplane (effective length|KL|Le|Leff)", in: entry, means: [{is: KLy, beside: upright stem}], ask: *plane}
    - {words: "K, K factor, effective length factor", in: entry, means: [{is: "Kz_length, Ky_length", like: '0?\.\d+|1(\.0*)?', such as: "0.8", beside: "axial, bending"}]}
    - {words: "K, K factor, effective length factor", in: entry, means: [{is: "Kz_length, Ky_length", like: '0?\.\d+|1(\.0*)?', such as: "0.8", beside: "axial, off centre"}]}
    - {words: KL, in: entry, means: [{is: KLz@bent, given: length, beside: "axial, bending", unless: &a_beam "beam, named beam, span, held sideways"}]}
    - words: KL, effective (length|height), Leff, Le, Lcr, buckling length
      in: entry
      means:
        - {is: KLz@bent, given: length, beside: "axial, bending, column", unless: *a_beam}
        - {is: KLz@bent, given: length, beside: "axial, bending", unless: "beam, named beam, span, held sideways, own length"}
        - {is: KLz@bent, given: length, beside: "axial, off centre", unless: *a_beam}
    - words: KL, effective (length|height), Leff, Le, Lcr, buckling length
      in: entry
      means:
        - {is: KLz@bent, like: &share_of_L '(# ?(x|times)? ?)?(the )?(L|length|height)( ?/ ?\d)?', such as: 0.8 L, beside: "axial, bending, column", unless: *a_beam}
        - {is: KLz@bent, like: *share_of_L, such as: 0.8 L, beside: "axial, off centre", unless: *a_beam}
    - words: (lateral|intermediate|) (bracing|brace|braced|restraint|restrained) (minor|weak) axis, laterally (braced|restrained|supported) (minor|weak) axis, lateral support (minor|weak) axis
      in: entry
      means:
        - {is: KLy@parts, like: '(at )?(the )?(mid[ -]?(height|length|point)|cent(re|er)|middle)', such as: at mid-height, beside: axial, unless: "span, single angle", gives: "2"}
        - {is: KLy@parts, like: '(at )?(the )?(one[ -])?third points', such as: at third points, beside: axial, unless: "span, single angle", gives: "3"}
        - {is: KLy@parts, like: '(at )?(the )?quarter points', such as: at quarter points, beside: axial, unless: "span, single angle", gives: "4"}
      ask: does not give the longest length between the braces. Give KLy for a column, or restraint_spacing for a beam
    - {words: "left (end|support|end support|end condition)", in: entry, means: [{is: span@left, like: &end 'fixed|free|pinned|hinged|roller|simply supported', such as: fixed, beside: bending, unless: axial}]}
    - {words: "right (end|support|end support|end condition)", in: entry, means: [{is: span@right, like: *end, such as: free, beside: bending, unless: axial}]}
    - {words: "(cross|secondary) beam (spacing|)", in: entry, ask: "may load the beam, hold it sideways, or both. Give restraint_spacing if they hold its compression flange, and give their loads"}
    - {words: "effective length (compression flange|lateral buckling|lateral torsional buckling), effective laterally unsupported length", in: entry, means: LLT}
    - words: lateral (restraint|support|bracing|brace) (spacing|interval|cc|every), (bracing|brace|restraint) interval, laterally (restrained|supported|braced) every
      in: entry
      means: restraint_spacing
    - words: lateral (restraint|bracing|brace), laterally (restrained|supported|braced)
      in: entry
      means:
        - {is: restraint_spacing, like: '(?:at )?(?:every (# ?m?m)|(# ?m?m) (?:c/c|centres|intervals?|spacing))', such as: 3 m c/c, gives: "{1}{2}"}
        - {is: restraint_spacing@parts, like: '((one|1)( no\.?)? )?at (the )?(ends and (at )?)?(mid[ -]?span|cent(re|er))', such as: at midspan, unless: "axial, cantilever", gives: "2"}
        - {is: restraint_spacing@parts, like: '((two|2)( nos\.?)? )?at (the )?(one[ -])?third points', such as: at third points, unless: "axial, cantilever", gives: "3"}
        - {is: restraint_spacing@parts, like: 'at (the )?quarter points', such as: at quarter points, unless: "axial, cantilever", gives: "4"}
    - words: ends, end (restraint|condition), support (restraint|condition), restraint condition
      in: entry
      means: [{is: beam_supports, like: '(torsion(ally)? (fully )?restrained|(fully )?restrained against (torsion|twist(ing)?)),? (and |but )?(warping (not |un)restrained|free to warp)', such as: "torsionally restrained, warping not restrained", gives: free_to_warp}]
    - words: top flange (laterally|) (restrained|supported)
      in: entry
      means:
        - {is: lateral_support, like: *yes, such as: "yes", gives: continuous, without: "Mz<0"}
        - {is: lateral_support, like: *no, such as: "no", gives: none}
      ask: "may not be the flange that is compressed. Write lateral_support for that flange, or give bottom_flange_support with sagging_positive: yes"
    - {words: "fly (brace|bracing) spacing", in: entry, means: bottom_restraint_spacing}
    - {words: "(braced|bracing|restrained) mid, intermediate (restraint|bracing), (bracing|braced|restraint) (major|strong) axis", in: entry, ask: "does not say which lengths it shortens. Give KLz and KLy for a column, or restraint_spacing for a beam"}
    - words: (torsional|torsion) (restraint|condition)
      in: entry
      means: [{like: &held '(full|fully restrained|restrained|yes)', such as: full, says: "ends that are held against twist, as is assumed"}]
      ask: &supports could be one of several rows of Table 15. Choose it with beam_supports
    - words: warping, warping (restraint|condition)
      in: entry
      means:
        - {is: beam_supports, like: 'none|no|free|unrestrained|not restrained( in both flanges)?', such as: none, beside: twist held, gives: free_to_warp}
        - {is: beam_supports, like: 'full|(both flanges )?fully restrained', such as: both flanges fully restrained, beside: twist held, gives: both_flanges_fixed}
      ask: *supports
    - {words: "(loading|load) condition, loading", in: entry, means: [{is: destabilising, like: normal, such as: normal, gives: "no"}, {is: destabilising, like: 'destabili[sz]ing', such as: destabilising, gives: "yes"}]}
    - {words: "destabilising (load|)", in: entry, means: destabilising}
    - words: frame, frame type, sway, sway condition, side sway, sidesway
      in: entry
      means:
        - {like: '((non|no)[ _-]?sway|braced)( frame)?|prevented', such as: non-sway, unused: a member sways only where its ends or its effective length say so}
        - {like: *no, such as: "no", unused: a member sways only where its ends or its effective length say so}
        - {is: "sway_z, sway_y", like: '(sway|unbraced)( frame)?|yes|true', such as: sway, beside: strut, gives: "yes"}
      ask: needs the effective lengths that go with it. Give KLz and KLy, with sway_z and sway_y as yes or no
    - {words: "beta1, beta2", in: entry, ask: "holds for one plane of the frame. Write beta1_z, beta2_z and sway_z, and give the other axis its own or its KLy"}
    - {words: Cm, in: entry, means: [{is: Cmz, unless: minor bending}], ask: could be about either axis. Write Cmz and Cmy}
    - {words: "bearing, bearing width, bearing (length|width|) per (end|side|support), (support|end) bearing (length|), (support|wall) bearing width", in: entry, means: [{is: bearing_length, given: length}]}
    - {words: "(maximum|) (allowable|permissible|limiting) deflection, deflection (criterion|criteria)", in: entry, means: deflection_limit}

  Plate girders:
    - {words: "(intermediate|transverse|vertical|web|) stiffener", in: entry, means: [{given: parts, gives: stiffener}]}
    - {words: "(bearing|end|end bearing|load bearing) stiffener", in: entry, means: [{given: parts, gives: bearing stiffener}]}
    - words: (intermediate|transverse|vertical|web|) stiffener (size|)
      in: entry
      means:
        - {is: stiffener_width, like: *flat, such as: 120 x 10, gives: "{1} mm", also: {stiffener_thickness: "{2} mm"}}
        - {is: stiffener_width, like: '(#) ?x ?(\d\d?)(?: ?mm)? (?:@|at) (\d{3,4})(?: ?mm)?(?: c/c)?', such as: 120 x 10 @ 1500 c/c, gives: "{1} mm", also: {stiffener_thickness: "{2} mm", stiffener_spacing: "{3} mm"}}
        - {is: stiffener_width, like: '(?:2|two|(?:a )?pair of)(?: nos\.?)? (?:flats|plates)?(?: of)? ?(\d{2,3}) ?x ?(\d\d?)(?: ?mm)?', such as: 2 flats 90 x 8, gives: "{1} mm", also: {stiffener_thickness: "{2} mm"}}
        - {is: stiffener_spacing, like: '(?:@ |at )?(# ?m?m) c/c', such as: 1.5 m c/c, gives: "{1}"}
    - words: (bearing|end|end bearing|load bearing) stiffener (size|)
      in: entry
      means: [{is: bearing_stiffener_width, like: *flat, such as: 200 x 20, gives: "{1} mm", also: {bearing_stiffener_thickness: "{2} mm"}}]
    - {words: "(intermediate|transverse|vertical|web|) stiffener (spacing|cc|pitch)", in: entry, means: stiffener_spacing}
    - {words: "(intermediate|transverse|vertical) stiffener (width|outstand), stiffener outstand", in: entry, means: stiffener_width}
    - {words: "(intermediate|transverse|vertical) stiffener thickness", in: entry, means: stiffener_thickness}
    - {words: "(intermediate|transverse|vertical) stiffener", in: entry, means: [{like: 'no|none|nil|false', such as: none, unless: stiffened, says: a web with no intermediate stiffeners}]}
    - {words: c, in: entry, means: [{is: stiffener_spacing, given: length, beside: girder, only: c}]}
    - words: method, shear (buckling|design) method, design method
      in: entry
      means:
        - {is: shear_method, like: 'simple post[ _-]?critical( method)?', such as: simple post-critical, gives: simple}
        - {is: shear_method, like: 'tension[ _-]field( method| action)?', such as: tension field, gives: tension_field}
    - {words: "tension field (action|)", in: entry, means: [{is: shear_method, like: *yes, such as: "yes", gives: tension_field}, {is: shear_method, like: *no, such as: "no", gives: simple}]}
    - {words: "(web flange|flange) weld (size|)", in: entry, means: [{is: flange_weld_size, given: length}]}
    - {words: stiffener weld, in: entry, means: [{is: stiffener_weld_size, given: length}]}

  STAAD.Pro's parameters:
    - {words: MAIN, in: entry, means: [{is: compression_slenderness_limit, like: '[1-9]\d\d', such as: "180"}], ask: &limit is not a limit on slenderness. Take it out}
    - {words: TMAIN, in: entry, means: [{is: tension_slenderness_limit, like: '[1-9]\d\d', such as: "400"}], ask: *limit}
    - {words: RATIO, in: entry, means: [{like: '1(\.0*)?', such as: "1", says: the usual limit of 1}], ask: "would change the limit on every ratio, which is always 1. Divide the forces by it instead"}
    - {words: SP, in: entry, means: [{is: gap, given: length, beside: pair, unless: two beams}]}
    - {words: DFF, in: entry, means: span_ratio}
    - {words: NSF, in: entry, means: net_area_factor}
    - {words: LAT, in: entry, means: [{is: lateral_support, like: '[01]', such as: "1", values: {"1": continuous, "0": none}}]}
    - {words: BEAM, in: entry, means: [{like: '[01]', such as: "1", unused: every row of forces is checked}]}
    - {words: TRACK, in: entry, means: [{unused: it only sets how much STAAD.Pro prints}]}
    - {words: "UNT, UNB", in: entry, ask: "is for one flange, and the moment's sign does not say which is compressed. Give the longer of the two as LLT, or give restraint_spacing and bottom_restraint_spacing with sagging_positive"}
