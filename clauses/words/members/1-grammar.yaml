# Further words for a member that is typed out as a problem. They are read only when a key is not the program's own, are
# tried before those of ../keys, and do not serve as the headings of a table. ../keys/1-grammar.yaml explains the layout.
#
# A name is known by its parts, in any order, singular or plural. `(lacing|batten) width` is two names.
# A name that is listed twice has the meanings of both. Beside those of ../keys, a meaning may have:
#   is       A key with @ in it, which is yet to be worked into the key that stands before the @.
#   given    `parts`, for a block whose keys are read after its name, or after what it `gives`; "-" is nothing.
#            If it is `known`, they may also be read alone.
#   gives    {1} and {2} are the brackets of `like`, here and in `also`. In `like`, `#` is a figure.
#   unused   The datum is accepted, and listed as not used for this reason. It is never an action.
#   says     The datum needs no key of its own, and is read as this.

grammar:
  joined:
    "(c ?/ ?c|cent(re|er) to cent(re|er))": cc
    "(b ?/ ?b|back[ -]to[ -]back)": bb
    out[ -]of[ -]plane: outofplane
    in[ -]plane: inplane
    "(self|dead) ?(weight|wt)": weight
    "(mid[ -]?span|mid[ -]?height)": mid
    l ?/ ?c: lc
    cover plates: coverplates
  same:
    "": of, the, at, for, to, between, about, is
    number: "no, nos, num, count"
    diameter: dia, diam
    weight: wt
    thickness: thick
    maximum: max
    minimum: min, least
    centre: center, central
    per: in, each
    crab: trolley
    width: breadth
    cc: centres, centers, crs
    stiffener: stiffner, stiffners
    stress: stresses
    truss: trusses
    bottom: bot, btm
    destabilising: destabilizing
  # Where a moment or a shear acts.
  places:
    top: top, top end, upper end, head
    bottom: bottom, bottom end, lower end, base, foot
    end 1: end 1, end A, end i, left, left end, start
    end 2: end 2, end B, end j, right, right end, end
    sagging: sagging, sag, positive
    hogging: hogging, hog, negative, support
    span: mid, span, centre, middle

# A key at the top of a file holds members if it could be their `kind`, and joints if it ends so and names a kind of joint.
joints: '.*(joint|connection|splice|base|plate|bracket|cleat|seat|group|butt weld)( with .*)?'

# Without spaces and stops.
editions:
  "(is(800)?)?1984(wsm|wsd)?": is800-1984
  "(is(800)?)?2007(lsm|lsd|limitstate(method)?)?": is800-2007
  "(is(800)?)?2007(wsm|wsd|workingstress(method)?)": is800-2007-wsd

# What is offered for an unknown key, by the kind of its value.
usual:
  length: length, KLz, KLy, LLT, restraint_spacing, stiffener_spacing, bolt_diameter, pitch, end_distance, weld_length
  stress: fy, fu, E, roofing_load, roof_live_load, wind_pressure
  measure: A, An, Iz, Iy, Zez, Zpz, roof_slope, lacing_angle, wind_speed
  line load: dead_load, live_load, factored_udl

# What `eval` may be asked for. The first quantity that the edition has is meant.
goals:
  - {words: "Md, (moment|bending|flexural) (capacity|strength|resistance), moment carrying capacity, safe moment", is: "Mdz, safe_moment_z"}
  - {words: "Vd, shear (capacity|strength|resistance)", is: Vdy, beside: "section, size, web, web plate"}
  - {words: "(compressive|compression|buckling) (capacity|strength|resistance|load), safe axial load", is: "Pd, safe_compression"}
  - {words: "(tensile|tension) (capacity|strength|resistance)", is: "Td, safe_tension"}
  - {words: "fcd, compressive stress", is: fcd_z, beside: "KL/r, slenderness, slenderness ratio", unless: section}
  - {words: "(elastic|) critical moment", is: Mcr}
  - {words: "block shear (strength|capacity)", is: Tdb}
  - {words: "rupture (strength|capacity)", is: Tdn}
  - {words: "Mp, plastic moment capacity", is: plastic_moment}
