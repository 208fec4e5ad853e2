web_under_hanger:
  - {given: {hanging_load: 0 kN}, expect: not_applicable}
  - {given: {shape: rolled_i, hanging_load: 200 kN, hanger_web_area: 1100 mm2, fyw: 250 MPa}, expect: 0.8}
  - {given: {shape: welded_i, hanging_load: 200 kN, hanger_web_area: 1100 mm2, fyw: 250 MPa}, expect: 0.8}
  - {given: {shape: channel, hanging_load: 200 kN, hanger_web_area: 1100 mm2, fyw: 250 MPa}, expect: out_of_range}
  - {given: {shape: rolled_i, hanging_load: 200 kN, hanger_web_area: 1100 mm2, fyw: 250 MPa, tension_stiffener_area: 1650 mm2, tension_stiffener_width: 50 mm, tension_stiffener_fy: 200 MPa}, expect: 0.4}
  - {given: {shape: rolled_i, hanging_load: 200 kN, hanger_web_area: 1100 mm2, fyw: 250 MPa, tension_stiffener_area: 1650 mm2, tension_stiffener_thickness: 10 mm, tension_stiffener_fy: 350 MPa}, expect: 0.32}
  - {expect: not_applicable}

hanger_web_area:
  - {given: {hanger_length: 50 mm, hanger_flange: 16 mm, r1: 14 mm, tw: 8 mm}, expect: 1000 mm2}
  - {given: {hanger_length: 50 mm, hanger_flange: 16 mm, r1: 14 mm, tw: 8 mm, hanger_at: interior}, expect: 1600 mm2}

hanger_flange:
  - {given: {unequal_i: no, tf: 16 mm}, expect: 16 mm}
  - {given: {unequal_i: yes, tf: 16 mm, tf_bottom: 12 mm}, expect: 12 mm}
  - {given: {unequal_i: yes, tf: 16 mm, tf_bottom: 20 mm}, expect: 16 mm}

tension_stiffener_area:
  - {given: {tension_stiffener_width: 50 mm, tension_stiffener_thickness: 10 mm, least_flange_outstand: 70 mm, r1: 14 mm}, expect: 1000 mm2}
  - {given: {tension_stiffener_width: 70 mm, tension_stiffener_thickness: 10 mm, least_flange_outstand: 70 mm, r1: 14 mm}, expect: 1120 mm2}

tension_stiffener_fy:
  - {given: {steel: E250, tension_stiffener_thickness: 25 mm}, expect: 240 MPa}
  - {given: {steel: E250, fy: 300 MPa}, expect: 300 MPa}
  - {given: {fy: 300 MPa}, expect: 300 MPa}

hanger_details:
  - {given: {hanging_load: 0 kN}, expect: not_applicable}
  - {given: {hanging_load: 200 kN}, expect: not_checked}
  - {expect: not_applicable}
