rule_set: house
source: Design standard WN 114
values:
  reserve: M_allow - M_res
rules:
  house-reserve:
    summary: Large connections keep a fifth of their capacity in reserve.
    reason: our drives are often uprated later
    severity: warning
    when: shaft.diameter > 100 mm
    check: M_res <= 0.8 * M_allow
    at: load.torque
    message: "only {reserve} of reserve; we keep 20 %"
    examples:
      passes: { load.torque: 60 kNm }
      on_limit: { load.torque: 65360 Nm }
      fails: { load.torque: 70 kNm }
example:
  element: TAS 3071-200
  shaft: { diameter: 155 mm, tolerance: g6, roughness: Rz 16 }
  hub: { tolerance: H7, roughness: Rz 16 }
  loads: { rated: { torque: 50 kNm } }
