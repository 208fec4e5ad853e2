notional_load:
  title: Notional horizontal load at one level
  symbol: H_n
  clause: "4.3.6"
  evidence: one transcription (ocr)
  note: It acts with the factored gravity loads, along each main direction in turn, and with no other lateral load.
  unit: kN
  value: 0.5 % * level_gravity_load

notional_load_applied:
  title: The analysis has the whole notional load
  clause: "4.3.6"
  evidence: one transcription (ocr)
  nature: detailing
  applies: given(level_gravity_load) and (level_gravity_load != 0 or given(applied_notional_load))
  check: applied_notional_load >= notional_load
