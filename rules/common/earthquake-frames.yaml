# What an engineer says about a frame that resists earthquake. Every edition reads these, so that one file serves under each.

frame_system:
  title: System that resists earthquake, to which it belongs
  symbol: system
  input: member
  harmless: yes
  choices: [OCBF, SCBF, EBF, OMF, SMF, gravity]
  spellings: {OBF: OCBF, SBF: SCBF, OMRF: OMF, SMRF: SMF, gravity_only: gravity}

frame_role:
  title: What the member is in that system
  symbol: role
  basis: geometry
  input: member
  harmless: yes
  choices: [column, beam, brace]
  spellings: {bracing: brace, rafter: beam}
  first_match: yes
  cases:
    - {when: "joint is (slab_base, gusseted_base, column_splice)", default: column}
    - {when: joint is moment_end_plate, default: beam}
    - otherwise:
      unknown: frame_role

earthquake_zone:
  title: Seismic zone of IS 1893
  symbol: zone
  input: member
  harmless: yes
  choices: [II, III, IV, V]
  spellings: {"2": II, "3": III, "4": IV, "5": V}

building_importance: {title: Importance factor of IS 1893, symbol: I, input: member, harmless: yes, range: from 1}
notch_tough: {title: The steel is E250B or has a certificate of its toughness, symbol: tough steel, input: member, type: yes/no}

# The greatest forces under the extra combinations. The program forms them where it knows the load cases.
amplified_compression: {title: Greatest compression under the extra earthquake combinations, symbol: P_E, input: member, unit: kN, range: from 0, action: no}
amplified_tension: {title: Greatest tension under the extra earthquake combinations, symbol: T_E, input: member, unit: kN, range: from 0, action: no}
amplified_shear: {title: Greatest shear under the extra earthquake combinations, symbol: V_E, input: member, unit: kN, range: from 0, action: no}
gravity_shear: {title: Greatest shear under the dead and live load of the extra earthquake combinations, symbol: V_g, input: member, unit: kN, range: from 0, action: no}

delivered_force: {title: Greatest axial force that the system can deliver, symbol: P_sys, input: member, unit: kN, action: no}
foundation_uplift: {title: Resistance of the foundation to uplift, symbol: T_fdn, input: member, unit: kN, action: no}
earthquake_drift: {title: Storey drift under the unfactored design earthquake, symbol: Δ_E, input: member, unit: mm, range: from 0, action: yes}

earthquake_storey_height:
  title: Height of the storey that drifts
  symbol: h
  basis: geometry
  input: member
  unit: mm
  cases:
    - {when: "frame_role is (beam, brace)", title: its length is not the storey's height, unknown: earthquake_storey_height}
    - otherwise:
      default: length

bracing_pattern: {title: Pattern of the bracing, symbol: bracing, input: member, choices: [diagonal, X, V, inverted_V, K], spellings: {cross: X, chevron: inverted_V}}
tension_brace_share: {title: Share of a line's lateral load that its braces in tension resist, symbol: share in tension, input: member, range: 0 to 1}

hinge_can_form: {title: A plastic hinge can form in the member, symbol: hinge, input: member, type: yes/no, default: yes}
reduced_Zp: {title: Plastic modulus at a reduced beam section, symbol: "Z_p,r", input: member, unit: mm3}
beams_Mp: {title: Sum of the plastic moments of the beams at the column's joint, symbol: ΣM_pb, input: member, unit: kNm, action: no}
next_column_Mp: {title: Plastic moment of the column beyond that joint; 0 if there is none, symbol: "M_pc,2", input: member, unit: kNm, range: from 0, action: no}
beam_joint: {title: How the beams are joined to the column, symbol: beam joint, input: member, choices: [welded, end_plate, weak_axis]}
joint_beam_depth: {title: Depth of the beam at the column's joint, symbol: D_b, input: member, unit: mm}
joint_beam_tf: {title: Flange thickness of the beam at the column's joint, symbol: t_fb, input: member, unit: mm}
continuity_plate: {title: Thickness of the column's continuity plates; 0 if there are none, symbol: t_q, input: member, unit: mm, range: from 0}
web_doubler: {title: Thickness of a doubler on the column's web, symbol: t_d, input: member, unit: mm}
non_sway_out_of_plane: {title: The frame is designed as non-sway out of its plane, symbol: non-sway, input: member, type: yes/no, default: yes}
beam_flange_strength: {title: Yield load of a flange of the beam at the column's joint, symbol: F_fb, input: member, unit: kN, action: no}
joint_restraint: {title: Strength of the column's lateral support at each beam flange, symbol: F_r, input: member, unit: kN, action: no}

resists_earthquake:
  title: It belongs to a system that resists earthquake
  symbol: resists earthquake
  basis: practice
  type: yes/no
  value: frame_system is (OCBF, SCBF, EBF, OMF, SMF)

by_section_12:
  title: Section 12 of IS 800:2007 is applied to it
  symbol: section 12
  basis: practice
  type: yes/no
  value: no

earthquake_rules:
  title: Design and detailing for earthquake
  basis: practice
  nature: limit
  subject: [member, connection]
  applies: resists_earthquake and not by_section_12
  check: edition_has_earthquake_rules

edition_has_earthquake_rules:
  title: This edition's rules for frames that resist earthquake are encoded
  symbol: encoded
  basis: practice
  type: yes/no
  cases:
    - otherwise:
      out_of_range: Frames that resist earthquake are checked only under is800-2007, by its section 12. Check it there, or leave out frame_system.

extra_earthquake_forces:
  title: Forces under the extra earthquake combinations
  basis: practice
  nature: limit
  subject: [member, connection]
  applies: >-
    not given(frame_system) and (
    (given(amplified_compression) and amplified_compression != 0) or (given(amplified_tension) and amplified_tension != 0)
    or (given(amplified_shear) and amplified_shear != 0) or (given(gravity_shear) and gravity_shear != 0))
  check: system_is_named

system_is_named:
  title: The system that must resist those forces is named
  symbol: named
  basis: practice
  type: yes/no
  cases:
    - otherwise:
      unknown: frame_system

# Of a joint in such a frame.

fitted_bolts: {title: The bolts are turned and fitted, symbol: fitted, input: connection, type: yes/no, default: no}
semi_rigid: {title: The joint is designed as semi-rigid, symbol: semi-rigid, input: connection, type: yes/no, default: no}
fixed_base: {title: The base is fixed in the frame's plane, symbol: fixed base, input: connection, type: yes/no}
hinge_span: {title: Clear distance between the hinges at the beam's two ends, symbol: L_h, input: connection, unit: mm}
delivered_moment: {title: Greatest moment that a weakened beam can deliver; or the system to a semi-rigid joint, symbol: M_sys, input: connection, unit: kNm, action: no}
brace_joint_moment: {title: Design moment of a brace's joint about the buckling axis by your own calculation, symbol: "M_d,j", input: connection, unit: kNm, action: no}
splice_height: {title: From the foot of the column's clear height to the splice, symbol: h_s, input: connection, unit: mm}
clear_height: {title: Clear height of the column, symbol: h_c, input: connection, unit: mm}
brace_buckles_about: {title: Axis about which the brace buckles, symbol: buckling axis, input: connection, choices: [z, y]}
frame_plane: {title: Axis of the column with which the frame resists earthquake, symbol: frame's axis, input: connection, choices: [strong, weak, both]}
