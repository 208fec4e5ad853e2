# Continuity plates behind a moment end plate have rules of their own, among the connections.

web_under_hanger:
  title: Web under a hanging load
  clause: "8.7.8"
  evidence: one transcription (ocr)
  differs: The web's capacity is added to the stiffener's, where the clause takes it from the load.
  applies: given(hanging_load) and hanging_load != 0
  where: {Aw: hanger_web_area, Aq: tension_stiffener_area, fyq: tension_stiffener_fy}
  first_match: yes
  cases:
    - when: shape not in (rolled_i, welded_i)
      out_of_range: A hanging load is checked on a plain I, and not on this shape ({shape}).
    - when: given(tension_stiffener_width) or given(tension_stiffener_thickness)
      title: with its tension stiffeners
      check: hanging_load <= (Aw + Aq) * min(fyq, fyw) / gamma_m0
    - otherwise: hanging_load <= Aw * fyw / gamma_m0

hanger_web_area:
  title: Area of web that the hanging load spreads to
  symbol: A_w
  clause: "8.7.4"
  evidence: one transcription (ocr)
  differs: At the end of a member the load spreads one way only. Of unequal flanges, the thinner is taken.
  unit: mm2
  where: {b1: hanger_length, n2: 2.5 * (hanger_flange + r1)}
  match: hanger_at
  cases:
    - {is: interior, value: (b1 + 2 * n2) * tw}
    - {is: end, value: (b1 + n2) * tw}

hanger_flange:
  title: Thickness of the flange that is pulled
  symbol: t_f
  basis: geometry
  unit: mm
  cases:
    - {when: unequal_i, value: "min(tf, tf_bottom)"}
    - otherwise: tf

tension_stiffener_area:
  title: Area of the pair of tension stiffeners at the flange
  symbol: A_q
  basis: geometry
  note: No width is counted beside the root fillet, or beyond the flange.
  unit: mm2
  value: 2 * min(tension_stiffener_width, least_flange_outstand - r1) * tension_stiffener_thickness

tension_stiffener_fy:
  title: Yield stress of the tension stiffener
  symbol: f_yq
  clause: "8.7.8"
  evidence: one transcription (ocr)
  input: member
  unit: MPa
  range: 100 to 1200
  cases:
    - {when: given(steel) and not given(fy), value: "table_1.fy(steel, tension_stiffener_thickness)"}
    - otherwise:
      default: fy

hanger_details:
  title: Flange and welds at the hanging load
  clause: "8.7.8"
  evidence: one transcription (ocr)
  applies: given(hanging_load) and hanging_load != 0
  cases:
    - otherwise:
      not_checked: "nothing: the flange's local bending, and the welds that carry {hanging_load} into the web, are left to you"
