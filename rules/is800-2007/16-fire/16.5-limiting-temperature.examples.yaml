force_in_use:
  - {only: P, given: {compression: 60 kN, Pd: 80 kN}, expect: 0.75}
  - {only: T, given: {tension: 60 kN, Td: 80 kN}, expect: 0.75}
  - {only: Mz, given: {Mz: -60 kNm, Mdz: 80 kNm}, expect: 0.75}
  - {only: My, given: {My: -60 kNm, Mdy: 80 kNm}, expect: 0.75}
  - {only: Vy, given: {Vy: -60 kN, Vdy: 80 kN}, expect: 0.75}
  - {only: Vz, given: {Vz: -60 kN, Vdz: 80 kN}, expect: 0.75}
  - {expect: 0}

fire_load_ratio:
  - {given: {fire_share: 0.6, compression_in_use: 0.75, forces_combine: no}, expect: 0.45}
  - {given: {fire_share: 0.6, tension_in_use: 0.75, forces_combine: no}, expect: 0.45}
  - {given: {fire_share: 0.6, Mz_in_use: 0.75, forces_combine: no}, expect: 0.45}
  - {given: {fire_share: 0.6, My_in_use: 0.75, forces_combine: no}, expect: 0.45}
  - {given: {fire_share: 0.6, Vy_in_use: 0.75, forces_combine: no}, expect: 0.45}
  - {given: {fire_share: 0.6, Vz_in_use: 0.75, forces_combine: no}, expect: 0.45}
  - {given: {fire_share: 0.6, forces_combine: yes}, expect: unknown}
  - {given: {fire_share: 0.6, forces_combine: no, held_flange_force: 90 kN}, expect: unknown}
  - {given: {fire_share: 0.6, forces_combine: no, hanging_load: 90 kN}, expect: unknown}
  - {given: {fire_share: 0.6, Mz_in_use: 0.75, forces_combine: no, held_flange_force: 0 kN, hanging_load: 0 kN}, expect: 0.45}
  - {given: {fire_share: 0.6, forces_combine: no, reaction: 90 kN}, expect: unknown}
  - {given: {fire_share: 0.6, forces_combine: no, bearing_length: 75 mm}, expect: unknown}
  - {given: {fire_share: 0.6, Mz_in_use: 0.75, forces_combine: no, reaction: 90 kN, own_reactions: yes}, expect: 0.45}
  - {given: {forces_combine: no}, expect: unknown}

forces_combine:
  - {given: {Mz_peak: 0 kNm, My_peak: 0 kNm, compression_peak: 0 kN}, expect: no}
  - {given: {Mz_peak: 9 kNm, My_peak: 0 kNm, compression_peak: 0 kN, Vy: 9 kN}, expect: no}
  - {given: {Mz_peak: 0 kNm, My_peak: 9 kNm, compression_peak: 0 kN, Vz: 9 kN}, expect: no}
  - {given: {Mz_peak: 0 kNm, My_peak: 0 kNm, compression_peak: 9 kN}, expect: no}
  - {given: {Mz_peak: 9 kNm, My_peak: 9 kNm, compression_peak: 0 kN}, expect: yes}
  - {given: {Mz_peak: 9 kNm, My_peak: 0 kNm, compression_peak: 9 kN}, expect: yes}
  - {given: {Mz_peak: 0 kNm, My_peak: 9 kNm, compression_peak: 0 kN, tension: 9 kN}, expect: yes}
  - {given: {Mz_peak: 0 kNm, My_peak: 0 kNm, compression_peak: 0 kN, Mx: 1 kNm}, expect: yes}
  - {given: {Mz_peak: 0 kNm, My_peak: 0 kNm, compression_peak: 0 kN, Vy: 9 kN, Vz: 9 kN}, expect: yes}

limiting_temperature:
  - {given: {fire_load_ratio: 0.5}, expect: 560}
