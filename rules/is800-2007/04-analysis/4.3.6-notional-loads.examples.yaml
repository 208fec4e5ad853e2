notional_load:
  - {given: {level_gravity_load: 4000 kN}, expect: 20 kN}

notional_load_applied:
  - {given: {level_gravity_load: 4000 kN, applied_notional_load: 16 kN}, expect: 1.25}
  - {given: {level_gravity_load: 4000 kN}, expect: unknown}
  - {given: {level_gravity_load: 0 kN}, expect: not_applicable}
  - {given: {level_gravity_load: 0 kN, applied_notional_load: 16 kN}, expect: 0}
  - {expect: not_applicable}
