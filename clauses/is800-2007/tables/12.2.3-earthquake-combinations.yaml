earthquake_combinations:
  table: "12.2.3"
  title: Extra combinations with earthquake
  clause: "12.2.3"
  evidence: two transcriptions (ocr; steltic)
  note: The earthquake acts in both senses. They serve only 12.5.1.1, 12.7.3.1, 12.11.2.2 and 12.11.3.4.
  standalone: yes
  keys: {combination: word}
  columns: {dead: number, live: number, earthquake: number}
  rows:
    - [a, 1.2, 0.5, 2.5]
    - [b, 0.9, 0,   2.5]

earthquake_load_columns:
  table: Loads in the extra combinations
  title: Loads that have no column of their own in 12.2.3
  basis: practice
  note: factor names the column of earthquake_combinations that multiplies the load.
  standalone: yes
  keys: {load_type: word}
  columns: {factor: word}
  rows:
    - [crane, live]
