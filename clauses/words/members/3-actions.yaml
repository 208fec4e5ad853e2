# What a member carries.

topics:
  A member's forces:
    - {words: "case, load case, (load|) (combination|combo), LC", in: entry, means: [{is: case@, given: "words, figure, measure"}]}
    - {words: LC, in: row, means: [{is: case, given: "words, measure"}, {is: case, given: figure, only: L/C}]}
    - {words: "node, joint, location, position", in: row, means: [{is: at, given: "words, figure"}]}
    - {words: C, in: "entry, row", action: yes, means: [{is: compression, given: force, only: C}]}
    - words: P, N, axial force, load, force
      in: entry, row
      action: yes
      means:
        - {is: compression, given: force, like: &positive '\d[\d.,]* ?[a-z]+', such as: 500 kN, beside: named strut, unless: "tie, tension, bending, spanning, signed"}
        - {is: tension, given: force, like: *positive, such as: 500 kN, beside: named tie, unless: "column, bending, spanning, signed"}
    - words: Pu, Nu
      in: entry
      level: factored
      means: [{is: compression, given: force, like: *positive, such as: 500 kN, beside: named strut, unless: "tie, tension, span, spanning, signed"}]
    - words: P, N, axial (force|load), load, force, member force
      in: entry
      action: yes
      means:
        - {is: tension@turn, given: measure, like: '(# ?k?[a-z]+) ?\(T\) ?(?:[/,;]|and|or) ?(# ?k?[a-z]+) ?\(C\)', such as: 90 kN (T) / 60 kN (C), gives: "{1}", also: {compression@turn: "{2}"}}
        - {is: tension@turn, given: measure, like: '(# ?k?[a-z]+) ?\(C\) ?(?:[/,;]|and|or) ?(# ?k?[a-z]+) ?\(T\)', such as: 60 kN (C) / 90 kN (T), gives: "{2}", also: {compression@turn: "{1}"}}
    - {words: "P, N, axial force", in: entry, action: yes, means: [{is: compression, given: force, like: *positive, such as: 500 kN, beside: named strut, unless: "tie, tension, span, spanning, signed"}]}
    - {words: "P, W, load", in: entry, action: yes, means: [{is: loads.point, given: measure, like: &on_span '\d[\d.]* ?(k?N|t|kg) (at|@) .+', such as: 60 kN at midspan, beside: beam, unless: "column, strut"}]}
    - {words: "Pu, Wu", in: entry, level: factored, means: [{is: loads.point, given: measure, like: *on_span, such as: 60 kN at midspan, beside: beam, unless: "column, strut"}]}
    - words: (bending|loading|moment) axis
      in: entry
      means: [{is: axis@bending, given: words}]
    - {words: "bending, bent, orientation", in: entry, means: [{is: axis@bending, like: '(about (the )?)?(major|minor|strong|weak)([ -]axis)?|web (horizontal|vertical)', such as: web horizontal, beside: bending}]}
    - {words: "(load|) (eccentricity|ecc)", in: entry, means: [{is: lever@, beside: axial}]}
    - {words: "(load|) (eccentricity|ecc) (from|) (major|strong|z|zz|z z) (axis|)", in: entry, means: [{is: lever@z, beside: axial}]}
    - {words: "(load|) (eccentricity|ecc) (from|) (minor|weak|y|yy|y y) (axis|)", in: entry, means: [{is: lever@y, beside: axial}]}
    - {words: e, in: entry, means: [{is: lever@, like: '# ?[cm]?m\b.*', such as: 50 mm about the major axis, only: e, beside: pushed, unless: "fastened, pitched, angles, ties"}]}
    - {words: "ex, ey, ez, exx, eyy, ezz", in: entry, ask: "could lie along that axis, or bend the member about it. Write it as in 'eccentricity: 50 mm about the major axis', or give the moment itself as Mz or My"}
    - {words: "P, N, Fx, axial, axial (force|load), load, force, member force", in: entry, action: yes, means: [{is: compression@either, like: '(?:±|\+ ?/ ?-) ?(\d[\d.]* ?(?:k?N|t|kg))', such as: ±35 kN, unless: "bending, beam", gives: "{1}"}]}
    - {words: "direct (load|force)", in: entry, action: yes, means: [{is: axial force, given: sensed}], ask: could be a compression or a tension. Write one of those}
    - {words: d, in: entry, means: [{is: bolt_diameter, like: '[123]\d ?mm', such as: 20 mm, only: d, beside: "pitched, named section", unless: "shape, ties"}]}
    - {words: n, in: entry, means: [{is: bolts_in_line@number, given: figure, like: '[1-9]', such as: "4", only: n, beside: pitched}]}
    - {words: Fy, in: row, action: yes, means: [{is: Vy, given: figure, beside: "Fx, Fz"}]}
    - {words: M1, in: entry, action: yes, means: [{is: Mz@end 1, beside: "M1 and M2, axial", unless: M3}]}
    - {words: M2, in: entry, action: yes, means: [{is: Mz@end 2, beside: "M1, axial", unless: M3}]}
    - words: curvature, bending, bent, bent per, curvature type
      in: entry
      means: [{is: curvature@, like: '(single|double|reverse)( curvature)?', such as: double, values: {singlecurvature: single, doublecurvature: double, reverse: double, reversecurvature: double, single: single, double: double}}]

  Loads by type:
    - words: (service|working|unfactored|characteristic|) (dead load|dead|DL|permanent load)
      in: entry
      means:
        - {is: loads.dead, given: line load}
        - {is: roofing_load, given: stress, beside: roof}
        - {is: udl@dead@area, given: stress}
        - {is: point@dead, given: measure, like: &placed '.+ (at|@) .+', such as: 20 kN at midspan}
        - {is: compression@dead, given: force, beside: column, unless: &not_pushed "tie, tension, bending, beam"}
        - {is: tension@dead, given: force, beside: named tie, unless: &not_pulled "strut, bending, beam"}
        - {is: compression@dead, given: sensed}
    - words: (service|working|unfactored|characteristic|) (live load|imposed load|superimposed load|superimposed live load|live|imposed|LL|IL)
      in: entry
      means:
        - {is: loads.live, given: line load}
        - {is: roof_live_load, given: stress, beside: roof}
        - {is: udl@live@area, given: stress}
        - {is: point@live, given: measure, like: *placed, such as: 20 kN at midspan}
        - {is: compression@live, given: force, beside: column, unless: *not_pushed}
        - {is: tension@live, given: force, beside: named tie, unless: *not_pulled}
        - {is: compression@live, given: sensed}
    - {words: "(factored|ultimate|design) (dead load|live load|imposed load|DL|LL)", in: entry, ask: "would be factored again under its type. Give it unfactored, or give the factored total as wu or compression"}
    - {words: "wind load, WL, wind", in: entry, means: [{is: compression@wind, given: sensed}]}
    - {words: "(dead|dead load|DL) (compression|compressive load)", in: entry, means: compression@dead}
    - {words: "(live|imposed|live load|LL) (compression|compressive load)", in: entry, means: compression@live}
    - {words: "(dead|dead load|DL) (tension|tensile load)", in: entry, means: tension@dead}
    - {words: "(live|imposed|live load|LL) (tension|tensile load)", in: entry, means: tension@live}
    - {words: "(dead|DL) (point|concentrated) load", in: entry, means: [{is: point@dead, like: *placed, such as: 20 kN at midspan}], ask: &where "could stand anywhere on the span. Write it as '30 kN at midspan'"}
    - {words: "(live|imposed|LL) (point|concentrated) load", in: entry, means: [{is: point@live, given: measure, like: *placed, such as: 20 kN at midspan}], ask: *where}
    - {words: "(centre|mid) (dead|DL) (point|concentrated) load", in: entry, means: [{is: point@dead midspan, given: force}]}
    - {words: "(centre|mid) (live|imposed|LL) (point|concentrated) load", in: entry, means: [{is: point@live midspan, given: force}]}
    - {words: "slab (load|weight|dead load)", in: entry, means: [{is: udl@dead slab@area, given: stress, unless: roof}]}
    - {words: "slab (thickness|depth)", in: entry, ask: "gives no load without the concrete's weight. Give the slab's weight in kN/m2, as slab_load"}
    - {words: "floor finish (load|), FF, finishes load", in: entry, means: [{is: udl@superimposed finish@area, given: stress, unless: roof}]}
    - {words: "(wall|brick wall) (load|weight)", in: entry, means: [{is: udl@superimposed wall, given: line load}]}
    - {words: "superimposed dead load, SDL, SIDL", in: entry, means: [{is: udl@superimposed@area, given: stress, unless: roof}]}
    - {words: "floor load, udl", in: entry, action: yes, means: [{is: udl@stated@area, given: stress, unless: roof}]}
    - {words: "(beam|joist|) spacing (cc|), (tributary|loaded|load) width", in: entry, means: [{is: width@loaded, beside: area load, unless: "roof, pair"}, {is: width@loaded, beside: bending, unless: "roof, pair, girder, fastened, ties", given: length}]}
    - {words: "total (udl|distributed load|uniformly distributed load)", in: entry, action: yes, means: [{is: udl@total, given: force}]}
    - {words: total load, in: entry, action: yes, means: [{is: udl@total, like: '(# ?(?:k?N|t|kg)),? \(?(?:uniformly distributed|udl)\)?', such as: 70 kN uniformly distributed, gives: "{1}"}, {is: udl@total, given: force, beside: uniform}, {is: loads.stated, given: line load}], ask: "could be spread along the span or act at a point. Write total_udl, or central_point_load"}
    - {words: "(safe|allowable|permissible) load", in: entry, ask: "could be the load that acts or the strength. Write compression or tension for the load that acts, or leave it out to have the strength"}
    - {words: "udl, w, uniform load, uniformly distributed load", in: entry, action: yes, means: [{is: loads.stated, like: &inclusive '(# ?k?[a-z]+/m),? \(?incl(?:uding|usive of|\.)? (?:its )?(?:self|own)[ -]?(?:weight|wt\.?)\)?', such as: 30 kN/m including self weight, gives: "{1}", also: {self_weight: "no"}}]}
    - {words: wu, in: entry, level: factored, means: [{is: loads.stated, like: *inclusive, such as: 30 kN/m including self weight, gives: "{1}", also: {self_weight: "no"}}]}
    - words: (load|udl|load component) (normal|perpendicular) (roof|slope|sheeting|rafter), normal (load|udl|component)
      in: entry
      action: yes
      means: [{is: loads.stated, given: line load, beside: named purlin, unless: roof}]
      ask: &by_axis "is read only as a load on each metre of a member of 'type: purlin' that has no other roof data. Give it under 'loads:', with 'axis: minor' if it bends that axis"
    - words: (load|udl|load component) (parallel|along|tangential) (roof|slope|sheeting|rafter), (parallel|tangential) (load|udl|component)
      in: entry
      action: yes
      means: [{is: loads.minor, given: line load, beside: named purlin, unless: roof}]
      ask: *by_axis
    - {words: "collapse (load|udl)", in: entry, level: factored, means: [{is: loads.stated, given: line load}]}
    - {words: "(total|) (triangular|trapezoidal) load, uniformly varying load, UVL", in: entry, action: yes, ask: "varies along the span, which no type of load does. Give its greatest moment and shear, with those of the other loads, as Mz and Vy"}
    - {words: "load type, loading, load distribution", in: entry, means: [{like: 'udl|uniform(ly distributed)?', such as: UDL, beside: span, unless: placed load, says: a uniform load}]}
    - {words: "load factor, LF, gamma f, partial (safety|) factor load", in: entry, means: [{is: factor@loads, like: '[12](\.\d+)?', such as: "1.5", beside: other force}]}
    - {words: partial safety factor, in: entry, ask: could be on the loads or on the steel. Write load_factor or gamma_m0}
    - {words: "(include|add|consider) weight", in: entry, means: [{is: self_weight, like: 'yes|no|true|false', such as: "yes"}]}
    - {words: "(neglect|ignore) weight", in: entry, means: [{is: self_weight, like: 'yes|no|true|false', such as: "yes", values: {"yes": "no", "true": "no", "no": "yes", "false": "yes"}}]}
    - {words: "name, description, label, source, note, remark", in: load, means: [{like: '(?!.*\d ?(k?N|kg|t\b|ton)).*', such as: wall, says: the name of a load}]}
    - {words: "distance, x, a, distance from (left|left support|left end|start), positions", in: load, means: at}
    - {words: "start, from x", in: load, means: from}
    - {words: end, in: load, means: [{is: to, given: length}]}
    - {words: "value, magnitude", in: load, action: yes, means: [{is: udl, given: line load}, {is: point, given: force, beside: position}]}
    - {words: P, in: load, action: yes, means: [{is: point, like: '\d[\d.]* ?[a-z]+', given: force, such as: 50 kN, beside: position, unless: "strut, signed"}]}

  Roofs:
    - {words: "(roof|) (slope|inclination), roof angle, (truss|rafter) (slope|inclination)", in: "entry, roof", means: [{is: roof_slope, beside: roof}]}
    - {words: "pitch, angle, theta", in: roof, means: &degrees [{is: roof_slope, like: '.*(deg.*|°)', such as: 20 deg}], ask: &pitch could be the rise over the span or over half of it. Give roof_slope in degrees}
    - {words: "(roof|truss) pitch", in: "entry, roof", means: *degrees, ask: *pitch}
    - {words: "(roof|truss|) rise", in: "entry, roof", ask: could be over the whole span or over half of it. Give roof_slope in degrees}
    - {words: "(purlin|girt|side rail) (spacing|cc|distance), purlin spacing cc", in: "entry, roof", means: purlin_spacing}
    - {words: spacing, in: "entry, roof", means: [{is: purlin_spacing, given: length, beside: "roof, own length", unless: "pair, purlin spacing"}]}
    - {words: "(truss|bay|frame|rafter) (spacing|cc|distance), bay (width|length)", in: entry, means: [{is: truss_spacing, beside: roof}]}
    - words: (roof|AC|GI|CGI|) (sheet|sheeting|cladding|covering) (weight|load|), roofing (weight|), roof dead load
      in: entry, roof
      means: [{is: roofing_load, given: stress}]
    - {words: "roof (live|imposed) load, roof LL", in: entry, means: [{is: roof_live_load, given: stress}]}
    - {words: "(live|imposed) load, imposed", in: roof, means: roof_live_load}
    - {words: "basic wind (speed|velocity), Vb, wind velocity", in: "entry, roof", means: wind_speed}
    - {words: "k1, risk (factor|coefficient)", in: "entry, roof", means: [{is: wind_k1, beside: roof}]}
    - {words: "k2, terrain (factor|height factor)", in: "entry, roof", means: [{is: wind_k2, beside: roof}]}
    - {words: "k3, topography factor", in: "entry, roof", means: [{is: wind_k3, beside: roof}]}
    - {words: k4, in: "entry, roof", means: [{is: wind_k4, beside: roof}]}
    - {words: Kd, in: "entry, roof", means: [{is: wind_Kd, beside: roof}]}
    - {words: Ka, in: "entry, roof", means: [{is: wind_Ka, beside: roof}]}
    - {words: Kc, in: "entry, roof", means: [{is: wind_Kc, beside: roof}]}
    - {words: "design wind pressure, pz", in: "entry, roof", means: wind_pressure}
    - {words: external pressure coefficient, in: "entry, roof", means: Cpe}
    - {words: internal pressure coefficient, in: "entry, roof", means: Cpi}
    - words: (net|) (wind|) (uplift|suction), wind (load|pressure) (uplift|suction|upward|outward)
      in: entry, roof
      means: [{is: wind_suction, given: stress, like: '-?(\d.*)', such as: 1.2 kN/m2, gives: "{1}"}, {is: wind_suction, like: '0|nil|none', such as: nil, gives: "0"}]
    - {words: "wind (load|pressure|) (inward|downward)", in: "entry, roof", means: [{is: wind_push, given: stress}]}
    - words: (net|) wind load, net wind pressure, wind, WL
      in: entry, roof
      means:
        - {is: wind_suction, like: '-(\d.*/(?:m2|sq\.? ?m)|\d.* ?k?Pa)', such as: -1.2 kN/m2, beside: roof, gives: "{1}"}
        - {is: wind_suction, like: '-?(\d.*?),? \(?(?:suction|uplift|upwards?|outwards?)\)?', such as: 1.2 kN/m2 (suction), beside: roof, gives: "{1}"}
        - {is: wind_push, like: '(\d.*?),? \(?(?:downwards?|inwards?)\)?', such as: 0.4 kN/m2 (downward), beside: roof, gives: "{1}"}
      ask: could act either way. On a roof write wind_suction or wind_push; otherwise give it under 'loads:' with its type
    - words: wind pressure
      in: entry, roof
      means: [{is: wind_suction, like: '-?(\d.*?),? \(?(?:suction|uplift|upwards?|outwards?)\)?', such as: 1.2 kN/m2 (suction), beside: roof, unless: coefficients, gives: "{1}"}]
    - {words: "(number|) sag rod (per span|)", in: "entry, roof", means: [{is: sag_rods@spacing, like: '(?:at |@ )?(# ?m?m) (?:c/c|centres|intervals?)', such as: 2 m c/c, gives: "{1}"}, {is: sag_rods}]}
    - {words: "sag rod (spacing|cc|distance|interval)", in: "entry, roof", means: sag_rods@spacing}
    - {words: "sag rod (diameter|size), truss span", in: "entry, roof", means: [{beside: roof, unused: it does not bear on the purlin}]}

  Cranes:
    - {words: "crane (data|details), EOT crane", in: entry, means: [{given: parts, gives: crane}]}
    - {words: "(crane|) (lifting|hook|rated|) capacity, (crane|) SWL, safe working load, (hook|lifted|crane lifted) load", in: &crane "entry, crane", means: [{is: crane_capacity, beside: crane}]}
    - {words: "(crane|) (bridge|bridge girder) weight, crane girder weight, crane weight (excluding|without) crab, crane girder weight (excluding|without) crab, bridge", in: *crane, means: [{is: crane_weight, given: force}]}
    - {words: "crane weight", in: *crane, means: crane_weight}
    - {words: "(crane|) crab (weight|), crab (motor|hook|motor hook|and hook) weight", in: *crane, means: crab_weight}
    - {words: "(crane|) bridge span, crane span, (distance|cc|spacing) (gantry|crane|) rails", in: *crane, means: crane_span}
    - {words: weight, in: crane, means: [{is: crane_weight, given: force}]}
    - {words: span, in: crane, means: crane_span}
    - {words: crane girder span, in: *crane, means: [{is: crane_span, beside: own length}], ask: could be that of the gantry or of the crane. Write gantry_span or crane_span}
    - {words: "(crane|) (minimum|) (hook|) approach", in: *crane, means: hook_approach}
    - {words: "(crane|) wheel (base|spacing|distance|cc), wheel spacing cc", in: *crane, means: wheel_base}
    - {words: "(crane|) (maximum|) (static|) wheel load", in: *crane, means: wheel_load}
    - {words: "(crane|) rail (section|) weight, rail", in: *crane, means: [{is: rail_weight, given: line load}]}
    - {words: "rail (height|depth)", in: *crane, means: rail_height}
    - {words: "(crane|vertical|) impact (factor|allowance|)", in: *crane, means: [{is: crane_impact, like: &share '# ?%|0?\.\d+', such as: 25 %, beside: crane}], ask: "could be the share that is added, or a factor. Write it as 25 %"}
    - {words: "(crane|lateral|) surge (factor|)", in: *crane, means: [{is: crane_surge, like: *share, such as: 10 %, beside: crane}], ask: is a share of the crab and its load. Write it as 10 %}
    - {words: "type, operation, crane (type|operation)", in: crane, means: crane_type}
    - {words: "crane (type|operation), operation", in: entry, means: [{is: crane_type, beside: crane}]}
    - {words: "(crane|) (class|duty)", in: *crane, means: [{beside: crane, unused: "impact goes by crane_type, and fatigue by fatigue_cycles"}]}
    - {words: "number wheel", in: *crane, means: [{like: '4', such as: "4", beside: crane, says: two wheels on each rail}], ask: could be on one rail or on both. Only two wheels on each rail are provided for}
    - {words: "(number|) wheel per (rail|side|end carriage)", in: *crane, means: [{like: '2', such as: "2", beside: crane, says: two wheels on each rail}], ask: "is not provided for. With other than two wheels on each rail, give the girder's forces"}
    - {words: number crane, in: *crane, means: [{like: '1', such as: "1", beside: crane, says: one crane}], ask: needs the distance between their wheels. Give it as crane_gap in place of this}
