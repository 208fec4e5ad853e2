restraint_share:
  - {expect: 0.025}
  - {given: {restraint_points: 2}, expect: 0.0125}
  - {given: {restraint_points: 3}, expect: 0.01}

system_share:
  - {expect: 0.025}
  - {given: {held_trusses: 2}, expect: 0.0375}
  - {given: {held_trusses: 4}, expect: 0.0625}
  - {given: {held_trusses: 6}, expect: 0.075}

restraints_of_flange:
  - {given: {restraint_strength: 25 kN, restrained_flange_force: 800 kN}, expect: 0.8}
  - {expect: not_applicable}

restrained_flange_force:
  - {given: {compression: 300 kN}, expect: 300 kN}
  - {given: {shape: rolled_i, D: 420 mm, tf: 20 mm, Mz: -200 kNm, compression: 30 kN}, expect: 530 kN}
  - {given: {shape: channel, D: 420 mm, tf: 20 mm, Mz: -200 kNm, compression: 30 kN}, expect: 530 kN}
  - {given: {shape: welded_i, D: 420 mm, tf: 20 mm, Mz: -200 kNm, compression: 30 kN}, expect: 530 kN}
  - {given: {shape: rolled_i, D: 420 mm, tf: 20 mm, Mz: -200 kNm, compression: 30 kN, unequal_i: yes}, expect: 530 kN}
  - {given: {shape: welded_i, D: 420 mm, tf: 20 mm, Mz: -200 kNm, compression: 30 kN, unequal_i: yes, tf_bottom: 60 mm}, expect: 556.316 kN}
  - {given: {shape: rhs, D: 420 mm, tf: 20 mm, Mz: -200 kNm, compression: 30 kN, A: 6000 mm2, Zez: 1000 cm3}, expect: 630 kN}

held_flange_peak:
  - {given: {held_flange_force: 800 kN}, expect: 800 kN}

holds_a_flange:
  - {given: {held_flange_force: 800 kN}, expect: yes}
  - {given: {held_flange_force: 0 kN}, expect: no}
  - {given: {held_flange_peak: 0.5 N}, expect: yes}
  - {given: {held_flange_peak: 0 kN}, expect: no}
  - {expect: no}

restraint_force:
  - {given: {held_flange_peak: 800 kN}, expect: 20 kN}
  - {given: {held_flange_force: 400 kN, held_flange_peak: 800 kN}, expect: 20 kN}
  - {given: {held_flange_force: 2000 kN}, expect: 50 kN}

restraint_pushes:
  - {given: {held_flange_force: 2000 kN}, expect: yes}
  - {given: {held_flange_force: 2000 kN, restraint_acts: tension_only}, expect: no}
  - {expect: no}

restraint_in_compression:
  - {given: {held_flange_force: 2000 kN, Pd: 200 kN, shape: rolled_i}, expect: 0.25}
  - {given: {held_flange_force: 2000 kN, Pd: 200 kN, shape: rolled_i, compression: 30 kN}, expect: 0.4}
  - {given: {held_flange_force: 2000 kN, Pd: 200 kN, shape: double_angle}, expect: out_of_range}
  - {given: {held_flange_force: 2000 kN, Pd: 200 kN, shape: double_angle, compression: 1 kN}, expect: 0.255}
  - {given: {held_flange_force: 2000 kN, Pd: 200 kN, shape: rolled_i, compression: 30 kN, Mz_peak: 1 kNm, bending_share_z: 0.3, bending_share_y: 0.1}, expect: 0.928}
  - {given: {held_flange_force: 2000 kN, Pd: 200 kN, shape: rolled_i, My_peak: 1 kNm, bending_share_z: 0.3, bending_share_y: 0.1}, expect: 0.73}
  - {expect: not_applicable}

restraint_in_tension:
  - {given: {held_flange_force: 2000 kN, Td: 200 kN, tension: 30 kN}, expect: 0.4}
  - {given: {held_flange_force: 2000 kN, Td: 200 kN, tension: 30 kN, Mz_peak: 1 kNm, bending_share_z: 0.3, bending_share_y: 0.1}, expect: 0.8}
  - {given: {held_flange_force: 2000 kN, Td: 200 kN, My_peak: 1 kNm, bending_share_z: 0.3, bending_share_y: 0.1}, expect: 0.65}
  - {expect: not_applicable}

restraint_slenderness:
  - {given: {held_flange_force: 2000 kN, slenderness: 90}, expect: 0.5}
  - {expect: not_applicable}

restraint_ends:
  - {given: {held_flange_force: 2000 kN}, expect: not_checked}
  - {expect: not_applicable}
