# Other names for sections, tried only where the catalogue has none. A pattern takes up the whole name. `#` is a figure,
# and `@` the name of one part. Every name that the program prints is read too, from the shape's own title.

names:
  - like: 2 ISA 75x75x6 star
    match: '2 ?(?:nos?\.? ?)?[x-]? ?((?:ISA|L|∠)@),? \(?(?:in )?(?:a )?star(?:red)?\)?'
    gives: {shape: star_angles, of: "{1}"}
  - like: 2 ISA 90x60x8 LLBB
    match: '2 ?(?:nos?\.? ?)?[x-]? ?((?:ISA|L|∠)@),? \(?(?:LLBB|long legs? (?:b/b|back to back))\)?'
    gives: {shape: double_angle, of: "{1}", legs: long}
  - like: 2 ISA 90x60x8 SLBB
    match: '2 ?(?:nos?\.? ?)?[x-]? ?((?:ISA|L|∠)@),? \(?(?:SLBB|short legs? (?:b/b|back to back))\)?'
    gives: {shape: double_angle, of: "{1}", legs: short}
  - like: 2-ISA 75x75x6 b/b, gap 10
    match: '2 ?(?:nos?\.? ?)?[x-]? ?((?:ISA|L|∠)@)(?:,? \(?(?:b/b|back[ -]to[ -]back)\)?)?(?:,? (?:with )?(?:gap (#)(?: ?mm)?|(#) ?mm gap))?'
    gives: {shape: double_angle, of: "{1}", gap: "{2}{3} mm"}
  - like: ISA 75x75x6 b/b
    match: '((?:ISA|L|∠)@),? \(?(?:b/b|back[ -]to[ -]back)\)?'
    gives: {shape: double_angle, of: "{1}"}
  - like: 2 ISMC 300 b/b, gap 180
    match: '(?:2 ?(?:nos?\.? ?)?[x-]? ?)?((?:IS ?)?[JLM]C@),? \(?(?:b/b|back[ -]to[ -]back)\)?,? (?:with )?(?:gap (#)(?: ?mm)?|(#) ?mm (?:gap|clear))'
    gives: {shape: double_channel, of: "{1}", facing: backs, gap: "{2}{3} mm"}
  - like: 2-ISMC 200 b/b
    match: '(?:2 ?(?:nos?\.? ?)?[x-]? ?)?((?:IS ?)?[JLM]C@),? \(?(?:b/b|back[ -]to[ -]back)\)?'
    gives: {shape: double_channel, of: "{1}", facing: backs, gap: 0 mm}
  - like: 2 ISMC 250 f/f, gap 100
    match: '(?:2 ?(?:nos?\.? ?)?[x-]? ?)?((?:IS ?)?[JLM]C@),? \(?(?:f/f|t/t|face[ -]to[ -]face|toe[ -]to[ -]toe)\)?(?:,? (?:with )?(?:gap (#)(?: ?mm)?|(#) ?mm (?:gap|clear)))?'
    gives: {shape: double_channel, of: "{1}", facing: toes, gap: "{2}{3} mm"}
  - {like: 2 ISMC 200 box, match: '2 ?(?:nos?\.? ?)?[x-]? ?((?:IS ?)?[JLM]C@),? \(?box(?:ed)?\)?', gives: {shape: double_channel, of: "{1}", facing: toes, gap: 0 mm}}
  - {like: ISMC 200 box, match: '((?:IS ?)?[JLM]C@),? \(?box(?: section)?\)?', gives: {shape: double_channel, of: "{1}", facing: toes, gap: 0 mm}}
  - {like: 2 Ls 65x65x6, match: '2 ?-? ?(?:Ls|angles) ?(# ?x ?# ?x ?#)(?: ?mm)?(?:,? \(?(?:b/b|back[ -]to[ -]back)\)?)?', gives: {shape: double_angle, of: "ISA {1}"}}
  - {like: 250 x 125 ISMB, match: '(\d{3}) ?x ?(\d{2,3}) ?(IS[JLMWH][BC])', ask: "has a width that the name does not need. Write the series and the depth, as in ISMB 250"}
  # STAAD.Pro's pairs. Its SP has no unit, so the gap is given beside the name.
  - {like: LD ISA90X60X8, match: '(?:TA(?:BLE)? )?LD (ISA@)', gives: {shape: double_angle, of: "{1}", legs: long}}
  - {like: SD ISA90X60X8, match: '(?:TA(?:BLE)? )?SD (ISA@)', gives: {shape: double_angle, of: "{1}", legs: short}}
  - {like: SA ISA75X75X6, match: '(?:TA(?:BLE)? )?SA (ISA@)', gives: {shape: star_angles, of: "{1}"}}
  - {like: D ISMC200, match: '(?:TA(?:BLE)? )?(?:D|BA) (IS[JLM]C ?\d+)', gives: {shape: double_channel, of: "{1}", facing: backs, gap: 0 mm}}
  - {like: FR ISMC200, match: '(?:TA(?:BLE)? )?FR (IS[JLM]C ?\d+)', gives: {shape: double_channel, of: "{1}", facing: toes, gap: 0 mm}}
  - like: LD ISA75X75X6 SP 0.01
    match: '(?:TA(?:BLE)? )?(?:[LS]?D|SA|BA|FR) IS\w+ SP ?#'
    ask: "has a gap with no unit. Take it out of the name, and give it as in 'gap: 10 mm'"
  - {like: 2 ISMB 300, match: '2 ?(?:nos?\.? ?)?[x-]? ?((?:IS ?)?[JLMWH]B ?\d+|UK?[BC] ?\d[\d x]*)', gives: {shape: double_i, of: "{1}"}}
  - like: 2 ISMC 200
    match: '2 ?(?:nos?\.? ?)?[x-]? ?(?:IS ?)?[JLM]C.*'
    ask: "could be back to back or toe to toe, at any gap. Write it as '2 ISMC 200 b/b, gap 100', or use the shape double_channel"
  - like: 2 ISMB 300 at 250 c/c
    match: '2 ?(?:nos?\.? ?)?[x-]? ?((?:(?:IS ?)?[JLMWH]B|UK?[BC])@),? (?:at|\x40) (#)(?: ?mm)? (?:c/c|centres)'
    gives: {shape: double_i, of: "{1}", spacing: "{2} mm"}
  - {like: 4 ISA 90x90x8, match: '4 ?(?:nos?\.? ?)?[x-]? ?((?:ISA|L|∠)@)', gives: {shape: four_angles, of: "{1}"}}
  - like: ISMB 550 + ISMC 250
    match: '((?:(?:IS ?)?[LMWH]B|UK?[BC])@) ?(?:\+|with|and|&|capped with) ?((?:IS ?)?[JLM]C@)(?: cap| (?:on|at) (?:the )?top(?: flange)?)?'
    gives: {shape: capped_i, of: "{1}", cap: "{2}"}
  - like: ISMB 500 with 250x12 plates top and bottom
    match: '((?:(?:IS ?)?[LMWH]B|UK?[BC])@) ?(?:\+|with) ?(?:(?:cover )?plates? |PL ?)?(#)(?: ?mm)? ?x ?(\d\d?)(?: ?mm)?(?: (?:cover |flange )?plates?)?,? (?:on |at )?(?:top and bottom|each flange|both flanges)'
    gives: &plated {shape: plated_i, of: "{1}", plate_width: "{2} mm", plate_thickness: "{3} mm", plates: both}
  - like: ISHB 350 with 400 x 20 cover plates
    match: '((?:(?:IS ?)?[LMWH]B|UK?[BC])@) ?(?:\+|with) ?(#)(?: ?mm)? ?x ?(\d\d?)(?: ?mm)? (?:cover|flange) plates'
    gives: *plated
  - like: ISHB 400 + 2 plates 300x20
    match: '((?:(?:IS ?)?[LMWH]B|UK?[BC])@) ?(?:\+|with) ?2[ -]?(?:(?:cover|flange) )?(?:plates|PLS?) ?(#)(?: ?mm)? ?x ?(\d\d?)(?: ?mm)?'
    gives: *plated
  - {like: I 600x200x8x12, match: '(?:welded )?I[ -]?(#) ?x ?(#) ?x ?(#) ?x ?(#)', gives: {shape: welded_i, D: "{1} mm", B: "{2} mm", tw: "{3} mm", tf: "{4} mm"}}
  # The depth overall is that of the `web` and both flanges.
  - like: web 900x8, flanges 300x20
    match: '(?:(?:PG|plate girder),? )?web:? (#) ?x ?(#)(?: ?mm)? ?(?:[,+]|and) ?flanges?:? (#) ?x ?(#)(?: ?mm)?'
    gives: &girder {shape: welded_i, web: "{1} mm", tw: "{2} mm", B: "{3} mm", tf: "{4} mm"}
  - {like: PG 900x8 + 300x20, match: '(?:PG|plate girder) ?(#) ?x ?(#) ?\+ ?(?:2 ?[-/] ?)?(#) ?x ?(#)', gives: *girder}
  - {like: ISF 160x8, match: '(?:ISF|flat|FLT?|plate|PL)[ -]?(#)(?: ?mm)? ?x ?(#)(?: ?mm)?', gives: {shape: flat, D: "{1} mm", t: "{2} mm"}}
  - {like: 160 ISF 8, match: '(#) ?ISF ?(#)', gives: {shape: flat, D: "{1} mm", t: "{2} mm"}}
  - {like: 160 x 8 flat, match: '(#)(?: ?mm)? ?x ?(#)(?: ?mm)? (?:flat|plate|ISF)', gives: {shape: flat, D: "{1} mm", t: "{2} mm"}}
  - {like: ISRO 20, match: '(?:ISRO|rod|round bar)[ -]?(#)(?: ?mm)?(?: dia\.?)?', gives: {shape: rod, D: "{1} mm"}}
  - {like: 20 mm dia rod, match: '(#)(?: ?mm)?(?: ?(?:dia\.?|diameter|[φøϕ]))? (?:M\.?S\.? )?(?:rod|round bar)', gives: {shape: rod, D: "{1} mm"}}
  - {like: ISA 9060x8, match: 'ISA ?([2-9][05]|[12]\d[05])([2-9][05]|[12]\d[05]) ?[x,] ?(#)(?: ?mm)?', gives: {name: "ISA {1}x{2}x{3}"}}
  - {like: SHS 80x80x4, match: 'SHS[ -]?(#) ?x ?(?:\1 ?x ?)?(\d\d?(?:\.\d+)?)(?: ?mm)?(?: thk\.?| thick)?', gives: &square {shape: rhs, D: "{1} mm", B: "{1} mm", t: "{2} mm"}}
  - {like: 80x80x4 SHS, match: '(#) ?x ?\1 ?x ?(#)(?: ?mm)? ?SHS', gives: *square}
  - {like: RHS 120x60x5, match: '(?:RHS|box)[ -]?(#) ?x ?(#) ?x ?(#)(?: ?mm)?(?: thk\.?| thick)?', gives: &oblong {shape: rhs, D: "{1} mm", B: "{2} mm", t: "{3} mm"}}
  - {like: 120x60x5 RHS, match: '(#) ?x ?(#) ?x ?(#)(?: ?mm)? ?(?:RHS|box)', gives: *oblong}
  - {like: CHS 108x4, match: 'CHS[ -]?(#) ?x ?(#)(?: ?mm)?(?: thk\.?| thick)?', gives: &round {shape: chs, D: "{1} mm", t: "{2} mm"}}
  - {like: 108 OD x 4, match: '(?:(?:pipe|tube) )?(#)(?: ?mm)? ?OD ?x ?(#)(?: ?mm)?(?: thk\.?| thick)?(?: pipe| tube)?', gives: *round}
  # A whole number after "pipe" could be its nominal bore.
  - {like: Pipe 88.9x4, match: '(?:pipe|tube)[ -]?(\d+\.[1-9]) ?x ?(#)(?: ?mm)?', gives: *round}
  - like: W12x26
    match: '(?:IPE|HE ?[ABM]|W) ?\d.*'
    ask: is not an Indian section. Give it by its sizes, with the shape rolled_i and D, B, tw and tf

# Where a pair of angles stands unless it is said not to.
either side: '(.+?),? \(?(?:(?:one|placed|connected) )?(?:on|to) (?:each|either|both|opposite) sides? of (?:the |a )?gusset(?: plate)?\)?'

# STAAD.Pro gives an angle's moments about its principal axes.
principal axes:
  match: '(?:TA(?:BLE)? +)?(?:ST|RA) +ISA'
  without: Mz, My
  ask: has its principal axes for y and z in STAAD.Pro, and here they lie along the legs. Check it from the model, or name it as ISA and give the moments about the legs

# Tubes to IS 1161 by nominal bore: the outside diameter, and the light, medium and heavy walls, in mm. From recollection.
# The light 65 NB tube is left out, as lists give it both 2.9 and 3.2 mm.
bore:
  match: '(?:(?:pipe|tube) )?(?:(\d+) ?(?:mm )?N\.?B\.?|N\.?B\.? ?(\d+))(?: (?:pipe|tube))?[ ,-]*(?:\(?(light|medium|heavy|med|[LMH])\.?(?: class| duty)?\)?)?(?: (?:pipe|tube))?'
  classes: [light, medium, heavy]
  sizes:
    15: [21.3, 2, 2.6, 3.2]
    20: [26.9, 2.3, 2.6, 3.2]
    25: [33.7, 2.6, 3.2, 4]
    32: [42.4, 2.6, 3.2, 4]
    40: [48.3, 2.9, 3.2, 4]
    50: [60.3, 2.9, 3.6, 4.5]
    65: [76.1, "", 3.6, 4.5]
    80: [88.9, 3.2, 4, 4.8]
    90: [101.6, 3.6, 4, 4.8]
    100: [114.3, 3.6, 4.5, 5.4]
    110: [127, 4.5, 4.8, 5.4]
    125: [139.7, 4.5, 4.8, 5.4]
    135: [152.4, 4.5, 4.8, 5.4]
    150: [165.1, 4.5, 4.8, 5.4]
    175: [193.7, 4.8, 5.4, 5.9]
    200: [219.1, 4.8, 5.6, 5.9]
