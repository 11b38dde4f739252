rule_set: locking-pressure
title: Capacity and pressures
shared: true
uses: [connection, locking-seat]

columns:
  shaft_pressure_bent: {type: stress, description: Greatest pressure on the shaft at the rated bending moment}
  hub_pressure_bent: {type: stress, description: Greatest pressure on the hub at the rated bending moment}

functions:
  shaft_rise:
    parameters: {M: torque}
    formula: >-
      if stated(element.shaft_pressure_bent)
      then (element.shaft_pressure_bent - element.shaft_pressure) * M / element.bending_limit
      else 1.7 * M / (d_w * L^2)
    description: >-
      Rise of the pressure on the shaft under a bending moment. Where the maker prints none, the factor 1.7 is
      the largest that series 4205 shows
    examples:
      - {call: shaft_rise(300 Nm), gives: 25.5 MPa}  # 1.7 × 300 000 / (50 × 20²)

values:
  M_rating: {formula: element.torque, description: The maker's own rating, maker: true}
  M_allow: {formula: "M_rating * min(k, 1)", description: Transmissible torque, maker: true}
  M_res: {formula: sqrt(M_T^2 + M_B^2 + (F_A * d_w / 2)^2), description: Combined load, maker: true}
  M_B_allow:
    formula: "element.bending_limit * min(k, 1)"
    description: Greatest bending moment
    maker: true
    replaceable: true
  p_W: {formula: k * element.shaft_pressure, description: Pressure on the shaft, maker: true, replaceable: true}
  p_N: {formula: k * element.hub_pressure, description: Pressure on the hub, maker: true, replaceable: true}
  p_W_rise:
    formula: if M_B > 0 then shaft_rise(M_B) else 0 MPa
    description: Rise of the pressure on the shaft under bending
  delta_p: {formula: 0.75 * F_R / (d_w * L) + p_W_rise, description: Change of pressure under load, replaceable: true}
  p_W_min: {formula: grip * p_W - delta_p, description: Least pressure on the shaft}
  p_W_max: {formula: p_W + delta_p, description: Greatest pressure on the shaft}
  bore_max:
    formula: d_w * sqrt(max(R_e_shaft - 2 * p_W, 0 MPa) / R_e_shaft)
    description: Largest bore of the shaft
    source: Halder catalogue, EH 25050
    maker: [halder-taper]

results: [M_allow, M_B_allow, p_W, p_N, bore_max, p_W_min, p_W_max]

rules:
  hollow-shaft-stress:
    summary: The wall of a hollow shaft takes the element's pressure without yielding.
    reason: a shaft that yields gives way, and the grip is lost
    remedy: make the bore smaller, or the shaft of a stronger material
    source: Halder catalogue, EH 25050
    maker: [halder-taper]
    when: shaft.bore > 0 mm
    check: shaft.bore <= bore_max
    at: shaft.bore
    message: bore {shaft.bore} is over the {bore_max} that {p_W} of pressure allows in this shaft
    fix: {shaft.bore: "floor(bore_max, 0.1 mm)"}
    examples:
      passes: {shaft.bore: 20 mm}
      on_limit: {shaft.bore: 30 mm, shaft.material: {yield: 593.75 MPa}}
      fails: [{shaft.bore: 35 mm}, {shaft.bore: 5 mm, shaft.material: S355J2}]

  bending-limit:
    summary: The bending moment is within the element's rating. Where the maker prints none, it is not checked.
    reason: more bending lifts the rings at one edge, and fretting starts
    remedy: take an element that is rated for bending, or support the hub
    maker: [cone-clamping, tas-locking-assembly]
    when: M_B > 0
    check: M_B <= M_B_allow
    at: [load.bending, layout.arm, layout.hub_centres]
    message: the bending moment {M_B} is over the {M_B_allow} allowed
    examples:
      passes: {}
      on_limit: {element: 4205 70x110, shaft.diameter: 70 mm, load.bending: 5150 Nm}
      fails: {element: 4205 70x110, shaft.diameter: 70 mm, load.bending: 6 kNm}
      not_checked: {load.bending: 100 Nm}

  min-pressure:
    summary: The least pressure on the shaft is 50 N/mm² or more.
    reason: under less, the joint may breathe and corrode in the gap
    remedy: take a longer or stronger element, or lessen what takes the pressure away
    severity: warning
    check: p_W_min >= 50 MPa
    at: [load.radial, load.bending, load.tight_tension, layout.arm, element]
    message: >-
      the least pressure on the shaft, {p_W_min}, is under 50 MPa
      ({if grip < 1 then "speed and temperature leave" else "without radial force and bending it is"} {grip * p_W})
    examples:
      passes: {load.radial: 20 kN}
      # (190 − 50) MPa × 50 mm × 20 mm / 0.75
      on_limit: {load.radial: 186666.66666667 N}
      fails: {load.radial: 200 kN}

  lift-off:
    summary: Some pressure remains all around the shaft.
    reason: where the rings lift off, the ratings no longer hold
    remedy: take a longer or stronger element, or lessen what takes the pressure away
    check: p_W_min > 0 MPa
    at: [load.radial, load.bending, load.tight_tension, layout.arm, element]
    message: >-
      the element lifts off: radial force and bending take {delta_p} from the {grip * p_W}
      {if grip < 1 then "that speed and temperature leave" else "of pressure"}
    examples:
      passes: {load.radial: 250 kN}
      fails: [{load.radial: 260 kN}, {element: AB C 50x65, load.radial: 300 kN}]

  max-pressure:
    summary: The greatest pressure on the shaft is within its yield strength.
    reason: a shaft that yields under the rings loses its pressure
    remedy: take a stronger shaft, or an element with less pressure
    check: p_W_max <= R_e_shaft
    at: [shaft.material.yield, shaft.material]
    message: the greatest pressure {p_W_max} is over the shaft's yield strength {R_e_shaft}
    examples:
      passes: {}
      on_limit: {shaft.material: {yield: 190 MPa}}
      fails: {shaft.material: {yield: 180 MPa}}
