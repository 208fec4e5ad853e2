title: Frames that resist earthquake
supplies:
  is800-2007:
    amplified_compression: kN
    amplified_tension: kN
    amplified_shear: kN
    gravity_shear: kN
    class_as_strut: [plastic, compact, semi_compact, slender]
    earthquake_drift: mm
    smaller_flange_area: mm2
    earthquake_storey_height: mm
    brace_buckles_about: [z, y]
    capacity_case: [pull, push, hinge]
asks_for:
  is800-2007:
    joined_fy: MPa
    joined_A: mm2
    joined_Af: mm2
    joined_Zpz: mm3
    joined_Zpy: mm3
    joined_Vpy: kN
    joined_Vdy: kN
    joined_Vdz: kN
    critical_axis: [z, y]
    earthquake_pull: kN
    earthquake_push: kN
    earthquake_Mz: kNm
    earthquake_Vy: kN
    fixed_base_moment_y: kNm
    least_base_shear_z: kN
    by_section_12: yes/no
    concentric_brace: yes/no
    section_class: [plastic, compact, semi_compact, slender]
    frame_system: [OCBF, SCBF, EBF, OMF, SMF, gravity]
    frame_role: [column, beam, brace]
    earthquake_zone: [II, III, IV, V]
    building_importance: number
    notch_tough: yes/no
    delivered_force: kN
    Vpy: kN
    Vdy: kN
    Vdz: kN
