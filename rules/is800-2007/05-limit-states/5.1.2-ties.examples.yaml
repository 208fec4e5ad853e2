tying_force:
  - {given: {tied_floor_load: 162 kN}, expect: 162 kN}
  - {given: {tied_floor_load: 40 kN}, expect: 75 kN}
  - {given: {tied_floor_load: 162 kN, edge_column_load: 20000 kN}, expect: 200 kN}
  - {given: {tied_floor_load: 162 kN, edge_column_load: 2000 kN}, expect: 162 kN}
  - {given: {tied_floor_load: 40 kN, edge_column_load: 2000 kN}, expect: 75 kN}

collapse_tie:
  - {given: {tied_floor_load: 162 kN, Td: 324 kN}, expect: 0.5}
  - {given: {edge_column_load: 2000 kN, Td: 324 kN}, expect: unknown}
  - {given: {edge_column_load: 0 kN}, expect: not_applicable}
  - {expect: not_applicable}

collapse_tie_ends:
  - {given: {tied_floor_load: 162 kN}, expect: not_checked}
  - {expect: not_applicable}

tying_case:
  - {given: {tied_floor_load: 162 kN, tension: 162 kN}, expect: 1}
  - {given: {tied_floor_load: 162 kN, tension: 324 kN}, expect: 0.5}
  - {given: {tied_floor_load: 162 kN, tension: 161 kN}, expect: out_of_range}
  - {given: {edge_column_load: 2000 kN}, expect: unknown}
  - {given: {edge_column_load: 0 kN}, expect: not_applicable}
  - {expect: not_applicable}

splice_tying_case:
  - {given: {floor_reaction: 300 kN, tension: 300 kN}, expect: 1}
  - {given: {floor_reaction: 300 kN, tension: 400 kN}, expect: 0.75}
  - {given: {floor_reaction: 300 kN, tension: 299 kN}, expect: out_of_range}
  - {expect: not_applicable}
