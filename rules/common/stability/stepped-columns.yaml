# A column with a fixed foot and one or two steps, which buckles in the plane of the steps, about z.

part_of_column:
  title: Part of a stepped column
  family: {lower: lower part, middle: middle part, upper: upper part}

step_part:
  title: Which part of a stepped column this member is
  symbol: part
  input: member
  choices: [lower, middle, upper]
  displaces: [KLz]

step_top:
  title: How the top of the stepped column is held; a guided top sways but cannot turn
  symbol: top
  input: member
  choices: [free, guided, pinned, fixed]

length_of_part:
  title: Length in a stepped column
  symbol: {lower: L_l, middle: L_m, upper: L_u}
  per: part_of_column
  names: [lower_length, middle_length, upper_length]
  input: member
  unit: mm

inertia_of_part:
  title: Second moment of area in a stepped column
  symbol: {lower: I_l, middle: I_m, upper: I_u}
  per: part_of_column
  names: [lower_Iz, middle_Iz, upper_Iz]
  input: member
  unit: mm4

thrust_in_part:
  title: Greatest compression in a stepped column
  symbol: {lower: N_l, middle: N_m, upper: N_u}
  per: part_of_column
  names: [lower_thrust, middle_thrust, upper_thrust]
  input: member
  unit: kN
  within: greatest(1.01 * compression, thrust_of_another)

thrust_of_another:
  title: Compression in a part that is checked as another member
  symbol: {lower: N_l, middle: N_m, upper: N_u}
  basis: statics
  per: part_of_column
  names: [lower_thrust_apart, middle_thrust_apart, upper_thrust_apart]
  unit: kN
  where: {is_this_member: {lower: step_part is lower, middle: step_part is middle, upper: step_part is upper}}
  applies: given(step_part) and not is_this_member and compression > 0
  value: thrust_in_part

is_stepped:
  title: The member is part of a stepped column
  symbol: stepped
  basis: geometry
  type: yes/no
  value: >-
    given(step_part) or given(step_top) or given(lower_length) or given(upper_length) or given(lower_K)
    or given(lower_Iz) or given(upper_Iz) or given(lower_thrust) or given(upper_thrust)

has_two_steps:
  title: The column has a middle part
  symbol: two steps
  basis: geometry
  type: yes/no
  value: step_part is middle or given(middle_length) or given(middle_Iz) or given(middle_thrust)

stiffness_of_part:
  title: Second moment of area that is used
  symbol: {lower: I_l, middle: I_m, upper: I_u}
  basis: geometry
  per: part_of_column
  names: [lower_inertia, middle_inertia, upper_inertia]
  unit: mm4
  where: {is_this_member: {lower: step_part == lower, middle: step_part == middle, upper: step_part == upper}}
  first_match: yes
  cases:
    - {when: tapered, out_of_range: Each part of a stepped column must be prismatic. Give KLz.}
    - {when: is_this_member, title: that of this member, value: Iz}
    - otherwise: inertia_of_part

step_ratio:
  title: Buckling parameter over that of the lower part
  symbol: {middle: C_m, upper: C_u}
  basis: statics
  per: part_of_column
  names: {middle: middle_ratio, upper: upper_ratio}
  where: {L: length_of_part, I: stiffness_of_part, N: thrust_in_part}
  value: L / lower_length * sqrt(lower_inertia * N / (I * lower_thrust))

step_stiffness:
  title: Root of stiffness times thrust, over that of the lower part
  symbol: {middle: k_m, upper: k_u}
  basis: statics
  per: part_of_column
  names: {middle: middle_stiffness, upper: upper_stiffness}
  where: {I: stiffness_of_part, N: thrust_in_part}
  value: sqrt(I * N / (lower_inertia * lower_thrust))

# With u = π / K1, a column of one step buckles when k tan(u) tan(C u) = 1 if its top is free, and when
# k tan(u) + tan(C u) = 0 if it is guided. Either condition, and its like for two steps, is a series
# 1 - a1 u² + a2 u⁴ - ... = 0, whose first four terms give the sum of 1 / u⁸ over all the roots.

step_sum(m, k, C):
  title: Sum over the waves in a column of one step
  basis: statics
  takes: {m: number, k: number, C: number}
  value: (1 + k) * (1 + C)^m + (1 - k) * (1 - C)^m

two_step_sum(m, p, q):
  title: Sum over the waves in a column of two steps
  basis: statics
  takes: {m: number, p: number, q: number}
  where: {B: middle_ratio, C: upper_ratio}
  value: >-
    (1 + p) * ((1 + q) * (1 + B + C)^m + (1 - q) * (1 + B - C)^m)
    + (1 - p) * ((1 - q) * (1 - B + C)^m + (1 + q) * (1 - B - C)^m)

term_of_series:
  title: Term of the series for a stepped column
  family: {first: first term, second: second term, third: third term, fourth: fourth term}

step_term:
  title: Series for the buckling load
  symbol: {first: a_1, second: a_2, third: a_3, fourth: a_4}
  basis: statics
  per: term_of_series
  names: [step_a1, step_a2, step_a3, step_a4]
  where:
    m: {first: 2, second: 4, third: 6, fourth: 8}
    factorial: {first: 2, second: 24, third: 720, fourth: 40320}
    km: middle_stiffness
    ku: upper_stiffness
  first_match: yes
  cases:
    - when: step_top == free and has_two_steps
      value: two_step_sum(m, km, ku / km) / (4 * factorial)
    - when: step_top == free
      value: step_sum(m, ku, upper_ratio) / (2 * factorial)
    - when: has_two_steps
      value: two_step_sum(m + 1, 1 / km, km / ku) / (two_step_sum(1, 1 / km, km / ku) * (m + 1) * factorial)
    - otherwise: step_sum(m + 1, 1 / ku, upper_ratio) / (step_sum(1, 1 / ku, upper_ratio) * (m + 1) * factorial)

lower_K:
  title: Effective length factor of the lower part of a stepped column
  symbol: K_1
  basis: statics
  note: It is calculated from the elastic buckling load, to which it errs on the safe side, and is not read from the standard's tables.
  input: member
  range: from 0.5
  where: {a1: step_a1, a2: step_a2, a3: step_a3, a4: step_a4}
  cases:
    - when: step_top in (free, guided)
      value: pi * (a1^4 - 4 * a1^2 * a2 + 4 * a1 * a3 + 2 * a2^2 - 4 * a4)^(1 / 8)
    - otherwise:
      title: the top is held in position, so the factor must be read from the standard
      unknown: lower_K
