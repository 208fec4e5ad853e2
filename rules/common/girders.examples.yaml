reaction:
  - {expect: 0 kN}

reaction_at:
  - {expect: end}

shear_beside_reaction:
  - {given: {reaction: 600 kN}, expect: not_checked}
  - {given: {reaction: 600 kN, Vy: 600 kN}, expect: not_applicable}
  - {given: {reaction: 600 kN, reaction_at: interior}, expect: not_applicable}
  - {given: {reaction: 600 kN, own_reactions: yes}, expect: not_applicable}
  - {expect: not_applicable}

bearing_described:
  - {expect: no}
  - {given: {bearing_length: 75 mm}, expect: yes}
  - {given: {bearing_stiffener_width: 75 mm}, expect: yes}

bearing_force:
  - {given: {bearing_length: 75 mm, reaction: -90 kN, Vy: 50 kN}, expect: 90 kN}
  - {given: {bearing_length: 75 mm, Vy: -50 kN}, expect: 50 kN}

single_web:
  - {given: {shape: channel}, expect: yes}
  - {given: {shape: rhs}, expect: no}

bearing_flange:
  - {given: {own_reactions: yes, reaction: 1 kN}, expect: bottom}
  - {given: {own_reactions: yes, reaction: 1 kN, reaction_at: interior}, expect: either}
  - {given: {own_reactions: yes, reaction: 1 kN, cantilever: yes}, expect: either}
  - {given: {own_reactions: yes}, expect: either}
  - {given: {reaction: 1 kN}, expect: either}

tf_bearing:
  - {given: {tf: 30 mm}, expect: 30 mm}
  - {given: {shape: plated_i, tf: 25 mm}, expect: 25 mm}
  - {given: {<<: &unequal {shape: welded_i, doubly_symmetric: no}, tf: 30 mm, tf_bottom: 20 mm}, expect: 20 mm}
  - {given: {<<: *unequal, tf: 30 mm, tf_bottom: 20 mm, bearing_flange: top}, expect: 30 mm}
  - {given: {<<: *unequal, tf: 20 mm, tf_bottom: 30 mm, bearing_flange: bottom}, expect: 30 mm}

B_bearing:
  - {given: {B: 30 mm}, expect: 30 mm}
  - {given: {shape: plated_i, part_B: 25 mm}, expect: 25 mm}
  - {given: {<<: *unequal, B: 30 mm, B_bottom: 20 mm}, expect: 20 mm}
  - {given: {<<: *unequal, B: 30 mm, B_bottom: 20 mm, bearing_flange: top}, expect: 30 mm}
  - {given: {<<: *unequal, B: 20 mm, B_bottom: 30 mm, bearing_flange: bottom}, expect: 30 mm}
