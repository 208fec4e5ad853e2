# What upsets is factored. What steadies is permanent load alone, with any design resistance.

steadying_factor:
  title: Partial safety factor on permanent load that steadies
  symbol: γ_G
  clause: "5.5.1.1"
  evidence: one transcription (ocr)
  value: 0.9

stability_overturning:
  title: Stability against overturning
  clause: "5.5.1.1"
  evidence: one transcription (ocr)
  subject: [member, connection]
  applies: given(overturning_moment) and (overturning_moment != 0 or given(steadying_moment))
  check: overturning_moment <= steadying_factor * steadying_moment + holding_down_moment

stability_uplift:
  title: Stability against uplift
  clause: "5.5.1.1"
  evidence: one transcription (ocr)
  subject: [member, connection]
  applies: given(uplift_force) and (uplift_force != 0 or given(steadying_weight))
  check: uplift_force <= steadying_factor * steadying_weight + holding_down_strength

uplift_peak: {title: Largest uplift in this case, symbol: U_max, basis: statics, unit: kN, peak_of: uplift_force}

stability_sliding:
  title: Stability against sliding
  clause: "5.5.1.1"
  evidence: one transcription (ocr)
  differs: Friction acts on the weight that the uplift leaves.
  subject: [member, connection]
  applies: given(sliding_force) and (sliding_force != 0 or given(sliding_friction))
  check: sliding_force <= sliding_friction * max(steadying_factor * steadying_weight - uplift_peak, 0) + sliding_resistance
