steadying_factor:
  - {expect: 0.9}

stability_overturning:
  - {given: {overturning_moment: 150 kNm, steadying_moment: 200 kNm}, expect: 0.833333}
  - {given: {overturning_moment: 150 kNm, steadying_moment: 100 kNm, holding_down_moment: 30 kNm}, expect: 1.25}
  - {given: {overturning_moment: 150 kNm}, expect: unknown}
  - {given: {overturning_moment: 0 kNm}, expect: not_applicable}
  - {given: {overturning_moment: 0 kNm, steadying_moment: 200 kNm}, expect: 0}
  - {expect: not_applicable}

stability_uplift:
  - {given: {uplift_force: 120 kN, steadying_weight: 100 kN, holding_down_strength: 30 kN}, expect: 1}
  - {given: {uplift_force: 120 kN}, expect: unknown}
  - {given: {uplift_force: 0 kN}, expect: not_applicable}
  - {given: {uplift_force: 0 kN, steadying_weight: 100 kN}, expect: 0}
  - {expect: not_applicable}

uplift_peak:
  - {given: {uplift_force: 40 kN}, expect: 40 kN}

stability_sliding:
  - {given: {sliding_force: 30 kN, sliding_friction: 0.4, steadying_weight: 100 kN}, expect: 0.833333}
  - {given: {sliding_force: 30 kN, sliding_friction: 0.4, steadying_weight: 100 kN, uplift_force: 40 kN, sliding_resistance: 5 kN}, expect: 1.2}
  - {given: {sliding_force: 30 kN, sliding_friction: 0.4, steadying_weight: 100 kN, uplift_force: 120 kN, sliding_resistance: 60 kN}, expect: 0.5}
  - {given: {sliding_force: 30 kN}, expect: unknown}
  - {given: {sliding_force: 0 kN}, expect: not_applicable}
  - {given: {sliding_force: 0 kN, sliding_friction: 0.4, steadying_weight: 100 kN}, expect: 0}
  - {expect: not_applicable}
