fire_share:
  title: Forces in the fire, over the design forces
  symbol: η_f
  note: They include the effect of any restraint to expansion.
  input: member
  action: yes

force_in_use:
  per: force_in_fire
  names: [compression_in_use, tension_in_use, Mz_in_use, My_in_use, Vy_in_use, Vz_in_use]
  title: Design force over the design strength when cold
  symbol: r
  basis: statics
  where:
    S: {P: compression, T: tension, Mz: abs(Mz), My: abs(My), Vy: abs(Vy), Vz: abs(Vz)}
    Rd: {P: Pd, T: Td, Mz: Mdz, My: Mdy, Vy: Vdy, Vz: Vdz}
  cases:
    - {when: S == 0, value: 0}
    - otherwise: S / Rd

force_in_fire:
  title: Force on a member in a fire
  family: {P: compression, T: tension, Mz: major-axis moment, My: minor-axis moment, Vy: shear along the web, Vz: shear along the flanges}

forces_combine:
  title: The member's strength rests on forces that act together
  symbol: combined forces
  basis: statics
  type: yes/no
  value: >-
    Mx != 0 or (Mz_peak > 0 and My_peak > 0) or (Vy != 0 and Vz != 0)
    or (compression_peak + tension > 0 and Mz_peak + My_peak > 0)

fire_load_ratio:
  title: Action in the fire over the design capacity when cold
  symbol: r_f
  clause: "16.5"
  evidence: one transcription (ocr)
  input: member
  action: yes
  cases:
    - when: >-
        forces_combine or (given(held_flange_force) and held_flange_force != 0) or (given(hanging_load) and hanging_load != 0)
        or bearing_described or (reaction != 0 and not given(own_reactions))
      unknown: fire_load_ratio
    - otherwise: fire_share * max(compression_in_use, tension_in_use, Mz_in_use, My_in_use, Vy_in_use, Vz_in_use)

limiting_temperature:
  title: Limiting temperature of the steel, in °C
  symbol: T_l
  clause: "16.5"
  evidence: one transcription (ocr)
  where: {rf: fire_load_ratio}
  value: 905 - 690 * rf
