title: Load cases, added up into combinations
tables: [load_events, earthquake_load_columns]
supplies:
  common:
    compression: kN
    tension: kN
    Mz: kNm
    My: kNm
    Vy: kN
    Vz: kN
    Mx: kNm
    reaction: kN
    station: mm
    dead_deflection: mm
    imposed_deflection: mm
    wind_acts: yes/no
  is800-2007-wsd:
    wind_share: number
asks_for:
  is800-2007:
    service_deflection: mm
  is800-1984:
    service_deflection: mm
