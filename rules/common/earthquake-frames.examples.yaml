frame_role:
  - {given: {joint: slab_base}, expect: column}
  - {given: {joint: gusseted_base}, expect: column}
  - {given: {joint: column_splice}, expect: column}
  - {given: {joint: moment_end_plate}, expect: beam}
  - {given: {joint: gusset}, expect: unknown}

resists_earthquake:
  - {given: {frame_system: OCBF}, expect: yes}
  - {given: {frame_system: SCBF}, expect: yes}
  - {given: {frame_system: EBF}, expect: yes}
  - {given: {frame_system: OMF}, expect: yes}
  - {given: {frame_system: SMF}, expect: yes}
  - {given: {frame_system: gravity}, expect: no}
  - {expect: no}

by_section_12:
  - {expect: no}

earthquake_rules:
  - {given: {frame_system: SMF, frame_role: beam, by_section_12: no}, expect: out_of_range}
  - {given: {frame_system: SMF, frame_role: beam, by_section_12: yes}, expect: not_applicable}
  - {given: {frame_system: gravity}, expect: not_applicable}

extra_earthquake_forces:
  - {given: {amplified_compression: 900 kN}, expect: unknown}
  - {given: {amplified_tension: 900 kN}, expect: unknown}
  - {given: {amplified_shear: 90 kN}, expect: unknown}
  - {given: {gravity_shear: 90 kN}, expect: unknown}
  - {given: {amplified_compression: 0 kN, amplified_tension: 0 kN, amplified_shear: 0 kN, gravity_shear: 0 kN}, expect: not_applicable}
  - {given: {amplified_compression: 900 kN, frame_system: SMF}, expect: not_applicable}
  - {expect: not_applicable}

system_is_named:
  - {expect: unknown}

edition_has_earthquake_rules:
  - {expect: out_of_range}

earthquake_storey_height:
  - {given: {length: 3 m, frame_role: column}, expect: 3 m}
  - {given: {length: 3 m, frame_role: beam}, expect: unknown}
  - {given: {length: 3 m, frame_role: brace}, expect: unknown}

hinge_can_form:
  - {expect: yes}

non_sway_out_of_plane:
  - {expect: yes}

fitted_bolts:
  - {expect: no}

semi_rigid:
  - {expect: no}
