# The tying force acts alone, and not with the loads that the beam carries.

tying_force:
  title: Tension that a tie and its end connections must resist
  symbol: T_tie
  clause: "5.1.2"
  evidence: one transcription (ocr)
  differs: The clause asks the 1 % of the connection to an edge column. It is asked of the tie too.
  unit: kN
  cases:
    - {when: given(edge_column_load), value: "max(tied_floor_load, 75 kN, 1 % * edge_column_load)"}
    - otherwise: max(tied_floor_load, 75 kN)

collapse_tie:
  title: Tie against disproportionate collapse
  clause: "5.1.2"
  evidence: one transcription (ocr)
  applies: given(tied_floor_load) or (given(edge_column_load) and edge_column_load != 0)
  check: tying_force <= Td

collapse_tie_ends:
  title: End connections of the tie
  clause: "5.1.2"
  evidence: one transcription (ocr)
  applies: given(tied_floor_load)
  cases:
    - otherwise:
      not_checked: "a joint for each end, with a case of {tying_force} in tension"

# A joint is checked for the forces of its cases, so the tying force must be one of them.

tying_case:
  title: The joint is checked for the tying force
  clause: "5.1.2"
  evidence: one transcription (ocr)
  subject: connection
  nature: detailing
  applies: given(tied_floor_load) or (given(edge_column_load) and edge_column_load != 0)
  cases:
    - {when: tension >= tying_force, check: tension >= tying_force}
    - otherwise:
      out_of_range: The joint must resist a tying force of {tying_force}. Give tied_floor_load in a case of its own, with that tension.

splice_tying_case:
  title: The column splice is checked for the pull of one floor
  clause: "5.1.2"
  evidence: one transcription (ocr)
  subject: connection
  nature: detailing
  applies: given(floor_reaction)
  cases:
    - {when: tension >= floor_reaction, check: tension >= floor_reaction}
    - otherwise:
      out_of_range: The splice must resist a tension of {floor_reaction}. Give floor_reaction in a case of its own, with that tension.
