rule_set: capacity
title: Capacity
shared: true
uses: [connection, loads]

values:
  M_held: {formula: grip * M_allow, description: Torque that is transmitted in this load case}
  utilisation: {formula: M_res / M_held, description: Share of the capacity that is used}
  F_allow: {formula: 2 * M_allow / d_w, description: Transmissible axial force, maker: true}
  M_start:
    formula: 4 * max_over_cases(if stated(layout.kind) then layout_torque else load.torque)
    description: Starting torque of an electric motor
    source: AB-Spannsatz catalogue
    maker: [ab-locking-assembly]
  M_ceiling:
    formula: if known(M_allow) then M_allow else M_rating
    description: The most that could be transmitted
  overloaded_anyway:
    formula: not known(M_held) and known(M_ceiling) and known(M_res) and M_res > M_ceiling
    description: The capacity is unknown, but the load is over the most that it could be

results: [F_allow, M_res, utilisation]

rules:
  torque-capacity:
    summary: The combined load is within what the connection transmits.
    reason: beyond its capacity the connection slips, and the faces gall
    other_element: true
    remedy: take a stronger element; `hublint select` lists those that carry the load
    maker: true
    at: [load.torque, load.tight_tension, load.bending, load.axial, load.radial]
    checks:
      - when: not overloaded_anyway
        check: M_res <= M_held
        message: the combined load {M_res} is over the {M_held} that the connection transmits{if grip < 1 and M_allow > 0 then " at this speed and temperature" else ""}
      - when: overloaded_anyway
        check: M_res <= M_ceiling
        message: the combined load {M_res} is over the {M_ceiling} that the connection transmits at best, whatever the missing figures are
    examples:
      passes: {}
      on_limit: {load.torque: 81700 Nm}
      fails:
        - {load.torque: 90 kNm}
        - {load.torque: 81 kNm, load.axial: 200 kN}
        - element: {method: tas-shrink-disc, series: 3071, d: 200, shaft_diameter: 155, length: 71, torque: 30 kNm}
        - element: {method: halder-taper, d: 155, D: 200, length: 71, torque: 30 kNm}
          assembly.tightening_torque: 100 Nm
      not_checked:
        element: {method: tas-shrink-disc, series: 3071, d: 200, shaft_diameter: 155, length: 71, torque: 60 kNm}

  motor-start:
    summary: With an electric motor and no load case for its start, four times the largest torque is within the capacity.
    reason: a motor started on the line gives up to four times its running torque
    remedy: "add a load case with the real starting torque and `start: true`"
    source: AB-Spannsatz catalogue
    maker: [ab-locking-assembly]
    severity: warning
    when: drive == "electric_motor" and not any_case(load.start)
    check: M_start <= M_allow
    at: drive
    message: the motor may start with {M_start}, over the {M_allow} that the connection transmits
    examples:
      passes: {drive: electric_motor, load.start: true}
      on_limit: {drive: electric_motor, load.torque: 20425 Nm}
      fails:
        - {drive: electric_motor}
        - {drive: electric_motor, layout: {kind: pulley, diameter: 800 mm}, load.torque: ~,
           load.tight_tension: 150 kN, load.slack_tension: 60 kN}
