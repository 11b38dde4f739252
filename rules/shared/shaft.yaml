# The shaft at the seat. Two moments differ: M_B passes through the connection, and M_shaft is in the shaft.
# Under a wheel between two bearings, the first is 0 where the second is greatest.
rule_set: shaft
title: The shaft
shared: true
uses: [connection, loads, material-figures, elasticity]

fields:
  shaft.keyway: {type: flag, default: false, must_be_read: true, description: There is a keyway under the seat}

topics:
  bending: A radial force bends the shaft, and the design does not say how much. That bending is not checked.

covers:
  bending: {when: moment_is_given and known(M_shaft)}

values:
  d_w: {formula: shaft.diameter, description: Shaft diameter, maker: true}
  W_shaft:
    formula: pi * (d_w^4 - shaft.bore^4) / (32 * d_w)
    description: Section modulus of the shaft
  A_shaft: {formula: pi * (d_w^2 - shaft.bore^2) / 4, description: Cross-section of the shaft}
  M_layout:
    formula: >-
      if is_pulley then max(load.safety_factor * pulley_moment, M_B)
      else if layout.kind == "between_bearings"
      then M_B + F_R * layout.arm * (layout.bearing_centres - layout.arm) / layout.bearing_centres
      else M_B + F_R * l_contact / 2
    description: Bending moment that the layout puts into the shaft
  M_shaft:
    formula: >-
      if not stated(load.shaft_bending) then (if stated(layout.kind) then M_layout else M_B)
      else max(load.safety_factor * load.shaft_bending, if stated(layout.kind) then M_layout else M_B)
    description: Design bending moment in the shaft, at the seat's worse edge
  moment_is_given:
    formula: load.radial == 0 or stated(layout.kind) or stated(load.bending) or stated(load.shaft_bending)
    description: The design says how its radial force bends the shaft
  sigma_shaft:
    formula: sqrt((M_shaft / W_shaft + F_A / A_shaft)^2 + 3 * (M_T / (2 * W_shaft))^2)
    description: Nominal static stress in the shaft
  slope:
    formula: >-
      if is_pulley then M_shaft / load.safety_factor * layout.hub_centres / (E_shaft * W_shaft * d_w)
      else unknown("only a pulley's slope is computed")
    description: "Slope of the shaft at the pulley's hub, M B / (2 E I), in radians and without the safety factor"

results: [M_shaft, sigma_shaft, slope]

rules:
  shaft-stress:
    summary: The shaft's nominal static stress is within its yield strength. Notches and fatigue are for `shaft-fatigue`.
    reason: an element can transmit more than its shaft
    remedy: take a thicker shaft, a smaller bore or a stronger material
    check: sigma_shaft <= R_e_shaft
    at: [shaft.material.yield, shaft.material]
    message: the shaft's nominal stress {sigma_shaft} is over its yield strength {R_e_shaft}
    examples:
      passes: {}
      # √3 × 50 kNm / (π × 155³ / 16)
      on_limit: {load.torque: 50 kNm, shaft.material: {yield: 118.44197679499 MPa}}
      fails: [{load.torque: 50 kNm, shaft.material: {yield: 118 MPa}}, {load.shaft_bending: 200 kNm}]
      not_checked: {layout.kind: overhung, load.radial: 10 kN}

  keyway:
    summary: There is no keyway under the seat. The rule passes or waits; it never fails.
    reason: a keyway lets the shaft give way, and notches it; no rating or notch factor here allows for that
    remedy: ask the maker, or take a plain shaft
    when: shaft.keyway
    check: unknown(shaft.keyway, "the ratings are for a plain shaft; ask the maker about a keyway under the seat")
    at: shaft.keyway
    examples:
      passes: {shaft.keyway: false}
      not_checked: {shaft.keyway: true}

  shaft-moment:
    summary: A load case with a radial force says how that bends the shaft, by a `layout`, `bending` or `shaft_bending`.
    reason: a radial force bends the shaft, and that is how most shafts break
    remedy: add the `layout`, or state `shaft_bending`
    severity: info
    when: load.radial > 0
    check: moment_is_given
    at: load.radial
    message: a radial force of {load.radial} bends the shaft, but no moment is stated, so that is not checked
    examples:
      passes: [{load.radial: 30 kN, load.shaft_bending: 9 kNm}, {load.radial: 30 kN, layout: {kind: overhung, arm: 0.1 m}}]
      fails: {load.radial: 30 kN}

  shaft-slope:
    summary: The slope of a pulley's shaft at the hub is at most 0.0023, without the safety factor.
    reason: a shaft that sags works the end discs and the clamping elements at every turn
    remedy: take a thicker shaft, or bring the bearings closer to the hubs
    source: CEMA B105.1
    severity: warning
    when: is_pulley
    check: slope <= 0.0023
    at: shaft.diameter
    message: the shaft's slope at the hub, {slope}, is over 0.0023
    examples:
      passes: {layout: {kind: pulley, bearing_centres: 1300 mm, hub_centres: 1000 mm}, load.radial: 100 kN}
      # The slope is σ B / (E d). A moment of 100 MPa × π × 160³ / 32 gives 100 × 736 / (200 000 × 160).
      on_limit:
        {layout: {kind: pulley, bearing_centres: 800 mm, hub_centres: 736 mm}, load.radial: 1 kN,
         load.shaft_bending: 40212.385965949 Nm, shaft.diameter: 160 mm,
         shaft.material: {yield: 500 MPa, elastic_modulus: 200 GPa}}
      fails: {layout: {kind: pulley, bearing_centres: 2200 mm, hub_centres: 1800 mm}, load.radial: 100 kN}
