restraint_share:
  title: Share of the flange force that each restraint resists
  symbol: k_r
  clause: "8.3.4"
  evidence: one transcription (ocr)
  where: {n: restraint_points}
  value: max(system_share / n, 1 %)

system_share:
  title: Share of one flange's force that all the restraints resist together
  symbol: Σk_r
  clause: "8.3.4.1"
  evidence: one transcription (ocr)
  where: {m: held_trusses}
  cases:
    - when: m > 1
      title: a series of trusses
      clause: "8.3.4.2"
      value: min(2.5 % + 1.25 % * (m - 1), 7.5 %)
    - otherwise:
      title: one truss, or any number of beams with solid webs
      value: 2.5 %

# On the member that is restrained.

restraints_of_flange:
  title: Strength of the lateral restraints
  clause: "8.3.4"
  evidence: one transcription (ocr)
  applies: given(restraint_strength)
  check: restraint_share * restrained_flange_force <= restraint_strength

restrained_flange_force:
  title: Force in the compression flange
  symbol: F_f
  basis: statics
  note: The flanges take the whole moment, and the restrained one all the compression.
  unit: kN
  first_match: yes
  cases:
    - {when: Mz == 0, title: a chord or a strut, value: compression}
    - {when: shape == welded_i and unequal_i, value: "compression + abs(Mz) / (D - (tf + tf_bottom) / 2)"}
    - {when: "shape in (rolled_i, welded_i, channel)", value: compression + abs(Mz) / (D - tf)}
    - otherwise:
      title: half the area, at the greatest bending stress
      value: compression + abs(Mz) * A / (2 * Zez)

# On the member that restrains. The force is added to those of each case, in either sense.

held_flange_peak: {title: Largest force in the held flange in this case, symbol: "F_f,max", basis: statics, unit: kN, peak_of: held_flange_force}

holds_a_flange:
  title: The member restrains a flange in this case
  symbol: restrains
  basis: statics
  note: A force that one row gives acts in every row of its case.
  type: yes/no
  value: (given(held_flange_force) and held_flange_force != 0) or (given(held_flange_peak) and held_flange_peak > 0)

restraint_force:
  title: Force in the restraint
  symbol: F_r
  clause: "8.3.4"
  evidence: one transcription (ocr)
  unit: kN
  cases:
    - {when: given(held_flange_force), value: "restraint_share * max(held_flange_force, held_flange_peak)"}
    - otherwise: restraint_share * held_flange_peak

restraint_pushes:
  title: The member restrains a flange by pushing on it
  symbol: pushes
  basis: statics
  type: yes/no
  value: holds_a_flange and restraint_acts == both_ways

restraint_in_compression:
  title: Restraint force in compression
  clause: "8.3.4"
  evidence: one transcription (ocr)
  differs: Any moment takes the greatest amplification of 9.3.2.2, and no moment factor.
  applies: restraint_pushes
  where: {n: (compression + restraint_force) / Pd}
  first_match: yes
  cases:
    - when: compression == 0 and built_up
      out_of_range: The ties of a built-up member are checked only under its own forces. Give {restraint_force} as compression.
    - {when: Mz_peak == 0 and My_peak == 0, check: compression + restraint_force <= Pd}
    - otherwise: n + (1 + 0.8 * n) * (bending_share_z + bending_share_y) <= 1

restraint_in_tension:
  title: Restraint force in tension
  clause: "8.3.4"
  evidence: one transcription (ocr)
  differs: Any moment is added in a straight line, with no relief from the tension.
  applies: holds_a_flange
  cases:
    - {when: Mz_peak == 0 and My_peak == 0, check: tension + restraint_force <= Td}
    - otherwise: (tension + restraint_force) / Td + bending_share_z + bending_share_y <= 1

restraint_slenderness:
  title: Slenderness limit of the restraint
  clause: "3.8"
  evidence: one transcription (ocr)
  differs: The restraint force comes from the load on the beam, so the limit is that of a strut.
  nature: limit
  applies: restraint_pushes
  check: slenderness <= compression_slenderness_limit

restraint_ends:
  title: End connections and anchorage of the restraint
  clause: "8.3.4"
  evidence: one transcription (ocr)
  applies: holds_a_flange
  cases:
    - otherwise:
      not_checked: "a joint for each end, and bracing that takes {restraint_force} to the supports"
