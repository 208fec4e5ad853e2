title: A joint, from its bolts, welds and plates
supplies:
  common:
    fillet_ledge: mm
    welded_edge: mm
    prying_lever: mm
    Lc: mm
    Mx: kNm
    My: kNm
    Mz: kNm
    Vy: kN
    Vz: kN
    anchor_offset: mm
    anchor_row_width: mm
    anchors_in_row: number
    beam_clearance: mm
    bearing_plies: mm
    bending_arm_y: mm
    bending_arm_z: mm
    bolt_class: word
    bolt_count: number
    bolt_diameter: mm
    bolt_lines: number
    bolt_spacing: mm
    bolts_in_line: number
    column_is_joined: yes/no
    compression: kN
    connected_by: word
    connected_width: mm
    edge_distance: mm
    edge_finish: word
    end_connection: [bolted, welded, threaded]
    end_distance: mm
    end_return: mm
    fastener: word
    flange_lever: mm
    fusion_angle: deg
    gauge: mm
    group_count: number
    group_eccentricity: mm
    group_length: mm
    group_role: [in_line, in_flange, lug_to_gusset, lug_to_member, in_web, on_face, anchor]
    group_share: number
    group_standoff: mm
    group_width: mm
    gusset_thickness: mm
    has_end_joint: yes/no
    heel_gauge: mm
    hole_diameter: mm
    hole_type: word
    joint_part: [bolt, weld, ply, seating, footing, web_strip, division_plate, meeting_ends, rib, shear_key]
    layout_symmetric: yes/no
    lug_on_channel: yes/no
    neutral_axis: mm
    outer_ply: mm
    outstand: mm
    outstand_share: number
    path_holes: number
    path_stagger: mm
    pitch: mm
    plies_described: yes/no
    plies_total: mm
    plug_area: mm2
    ply_count: number
    ply_is_member: yes/no
    ply_length: mm
    ply_thickness: mm
    ply_width: mm
    point_y: mm
    point_z: mm
    reaction: kN
    reaction_at: [end, interior]
    rib_angle: mm
    rib_count: number
    rib_height: mm
    rib_outstand: mm
    rib_thickness: mm
    seat_root: mm
    shear_planes: number
    side_distance: mm
    side_weld_gap: mm
    solid_area: mm2
    spread_width: mm
    staggered: yes/no
    station: mm
    sum_arms2_down: mm2
    sum_arms2_up: mm2
    sum_arms_down: mm
    sum_arms_up: mm
    sum_r2: mm2
    sum_z2: mm2
    tension: kN
    tension_arm_down: mm
    tension_arm_up: mm
    thicker_ply: mm
    thinner_ply: mm
    top_bolt_height: mm
    web_area_ratio: number
    web_group_offset: mm
    web_inertia_ratio: number
    web_spliced: yes/no
    weld_Iy: mm3
    weld_Iz: mm3
    weld_edge: [no_edge, square, rounded]
    weld_length: mm
    weld_shortest: mm
    weld_size: mm
    weld_total: mm
    weld_type: word
    widest_edge: mm
    widest_gauge: mm
    widest_pitch: mm
    wind_acts: yes/no
    path_of_tension: [both, positive, negative, none]
    path_of_compression: [both, positive, negative, none]
    path_of_Vy: [both, positive, negative, none]
    path_of_Vz: [both, positive, negative, none]
    path_of_Mz: [both, positive, negative, none]
    path_of_My: [both, positive, negative, none]
    path_of_Mx: [both, positive, negative, none]
    section_is_checked: yes/no
    trace_plane: [web, flange, face]
    trace_arm: mm
    trace_area: mm2
    trace_modulus: mm3
    trace_flat_modulus: mm3
    bolts_from_support: mm
    rolled_edge_distance: mm
    cut_edge_distance: mm
    plate_hinge: [upright, level, either]
    strip_along: mm
    strip_across: mm
    widest_strip: mm
    ply_offset: mm
    ply_stands_out: yes/no
    weld_shear_factor_y: number
    weld_shear_factor_z: number
  is800-2007:
    joint_web_holes: mm2
    Atg: mm2
    faying_surface: word
    member_compression_strength: kN
    member_moment_strength: kNm
    member_shear_strength: kN
    member_tension_strength: kN
    ply_fu: MPa
    ply_fy: MPa
    tie_block: [along_one_line, between_outer_lines, at_both_edges, round_the_welds]
  is800-1984:
    Atg: mm2
    ply_fy: MPa
asks_for:
  common:
    only_traces: yes/no
    A: mm2
    Ago: mm2
    B: mm
    D: mm
    Iy: mm4
    Iz: mm4
    plain_i: yes/no
    r1: mm
    t: mm
    tf: mm
    tw: mm
    t_max: mm
    shape: [rolled_i, welded_i, channel, angle, tee, chs, rhs, welded_box, flat, rod, plated_i, capped_i, double_angle, double_channel, double_i, four_angles, star_angles]
    length: mm
    joint: [lap, butt, gusset, welded_tube, slotted_tube, flange_plate, flange_splice, bracket, end_plate, moment_end_plate, group, fin_plate, cleat, header_plate, seat, stiffened_seat, column_splice, beam_splice, slab_base, gusseted_base]
    connected_area: mm2
    connected_parts: number
    connected_thickness: mm
    cantilever: yes/no
    sagging_positive: yes/no
    axial: kN
    ply_block: [along_one_line, between_outer_lines, at_both_edges]
    ply_block_area: mm2
    web_end_distance: mm
    web_takes_its_share: yes/no
  is800-2007:
    web_share_at_joint: number
    gusset_sides: [opposite_sides, same_side]
    An: mm2
    Avy: mm2
    Avz: mm2
    steel: word
    fy: MPa
    fu: MPa
    fyf: MPa
    fyw: MPa
    least_edge: mm
    throat: mm
    fillet_along_edge: mm
    width_lost: mm
    hole_deducted: mm
    end_hole_area: mm2
    punched_holes: yes/no
    M1_z: kNm
    M2_z: kNm
    M1_y: kNm
    M2_y: kNm
  is800-1984:
    An: mm2
    gusset_sides: [opposite_sides, same_side]
    Avy: mm2
    Avz: mm2
    steel: word
    fy: MPa
    fu: MPa
    fyf: MPa
    fyw: MPa
    least_edge: mm
    throat: mm
    fillet_along_edge: mm
    width_lost: mm
    end_hole_area: mm2
    punched_holes: yes/no
    M1_z: kNm
    M2_z: kNm
    M1_y: kNm
    M2_y: kNm
