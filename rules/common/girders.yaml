# What an engineer says about the loads that bear on a web.

reaction:
  title: Reaction or concentrated load that bears on a flange
  symbol: F_x
  input: force
  unit: kN
  range: any
  default: 0

reaction_at:
  title: Where the reaction or load bears
  symbol: bears at
  input: load
  choices: [end, interior]
  default: end

bearing_length:
  title: Stiff bearing length
  symbol: b_1
  input: member
  unit: mm
  range: from 0

bearing_described:
  title: The bearing or its stiffener is described
  symbol: bearing described
  basis: practice
  type: yes/no
  value: given(bearing_length) or has_bearing_stiffener

bearing_force:
  title: Force on the bearing
  symbol: F_x
  basis: statics
  unit: kN
  applies: bearing_described
  cases:
    - when: given(reaction)
      value: abs(reaction)
    - otherwise:
      title: no reaction is given, so the shear is taken
      default: abs(Vy)

shear_beside_reaction:
  title: Shear beside the reaction
  basis: statics
  applies: reaction != 0 and reaction_at == end and Vy == 0 and not given(own_reactions)
  cases:
    - otherwise:
      not_checked: Vy, which at an end is usually the whole reaction

single_web:
  title: The section has one upright web between two flanges
  symbol: single web
  basis: geometry
  type: yes/no
  value: shape in (rolled_i, welded_i, channel, plated_i, capped_i)

bearing_flange:
  title: Flange through which the reaction or load bears
  symbol: bearing flange
  note: It matters only for a welded I with unequal flanges.
  input: load
  choices: [top, bottom, either]
  cases:
    - when: given(own_reactions) and reaction_at == end and reaction > 0 and not cantilever
      title: a span rests on its ends
      default: bottom
    - otherwise:
      title: the thinner and the narrower are taken
      default: either

tf_bearing:
  title: Thickness of the flange that bears
  symbol: t_f
  basis: geometry
  unit: mm
  first_match: yes
  cases:
    - {when: "shape is (plated_i, capped_i)", title: that of the rolled I, value: tf}
    - {when: not unequal_i or bearing_flange == top, value: tf}
    - {when: bearing_flange == bottom, value: tf_bottom}
    - otherwise: min(tf, tf_bottom)

B_bearing:
  title: Width of the flange that bears
  symbol: b_f
  basis: geometry
  unit: mm
  first_match: yes
  cases:
    - {when: "shape is (plated_i, capped_i)", title: that of the rolled I, value: part_B}
    - {when: not unequal_i or bearing_flange == top, value: B}
    - {when: bearing_flange == bottom, value: B_bottom}
    - otherwise: min(B, B_bottom)
