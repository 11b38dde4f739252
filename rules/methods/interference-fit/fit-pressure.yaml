# The least pressure of a fit: that of the loosest pairing, less what smoothing, heat and speed take.
rule_set: fit-pressure
title: Interference and pressure
shared: true
uses: [connection, faces, rings]

values:
  l_contact:
    formula: if stated(assembly.contact_length) then assembly.contact_length else hub.width
    description: Length of the contact along the shaft
  U_min:
    formula: lower(shaft.tolerance, d_w) - upper(hub.tolerance, d_w)
    description: Interference of the loosest pairing
    unit: µm
  U_max:
    formula: upper(shaft.tolerance, d_w) - lower(hub.tolerance, d_w)
    description: Interference of the tightest pairing
    unit: µm
  G:
    formula: 0.4 * (Rz_shaft + Rz_hub)
    description: Interference lost as the peaks flatten. It never comes off the tightest pairing, since Rz is only an upper limit
    unit: µm
    source: After DIN 7190-1:2017, whose text was not seen
  C_joint: {formula: "compliance(d_w, hub.outer_diameter)", description: Interference for each unit of pressure}
  p_W:
    formula: if U_min <= G then 0 MPa else (U_min - G) / C_joint
    description: Pressure of the loosest pairing, as joined
    source: After DIN 7190-1:2017, whose text was not seen
  U_T: {formula: d_w * (growth_hub - growth_shaft), description: Interference lost by temperature, unit: µm}
  U_n: {formula: "spin_loss(d_w, hub.outer_diameter, n_case)", description: Interference lost by spinning, unit: µm}
  modulus_left:
    formula: 1 - 0.00035 / 1 K * max(T_hub - 20 °C, T_shaft - 20 °C, 0 K)
    description: Share of the moduli that is left at this temperature
  grip:
    formula: >-
      if U_min <= G then 0
      else max(U_min - G - max(U_T, 0 mm) - max(U_n, 0 mm), 0 mm) / (U_min - G) * max(modulus_left, 0)
    description: Share of the pressure that is left; a gain is not credited
  l_b: {formula: "min(l_contact, d_w)", description: Length that is credited with carrying radial force and bending}
  delta_p:
    formula: F_R / (d_w * l_b) + 4.5 * M_B / (d_w * l_b^2)
    description: Change of pressure under radial force and bending
  p_W_min: {formula: grip * p_W - delta_p, description: Least pressure on the shaft}

results: [U_min, U_max, G, p_W, grip, p_W_min]

rules:
  interference:
    summary: The loosest pairing of the tolerances has more interference than smoothing takes.
    reason: a transition fit carries nothing
    remedy: take a tighter class; if none is offered, the hub must be longer, thicker or stronger
    check: U_min > G
    at: [shaft.tolerance, hub.tolerance]
    message: >-
      {hub.tolerance}/{shaft.tolerance} can have as little as {U_min} of interference, which is not over the {G} that
      smoothing takes
    search:
      - vary: shaft.tolerance
        over: [n6, p6, r6, s6, t6, u6, v6, x6, y6, z6, za6, zb6, zc6]
        until: [no_warnings, no_errors]
        message: "{hub.tolerance}/{shaft.tolerance} is the loosest standard fit that would do"
        fix: true
    examples:
      passes: {}
      fails: [{shaft.tolerance: m6}, {shaft.tolerance: p6}, {shaft.tolerance: +0.05/+0.03412}]
      not_checked: {shaft.roughness: ~}

  lift-off:
    summary: Some pressure remains all around the shaft.
    reason: where the hub lifts off, it creeps along the shaft and frets
    remedy: take a tighter fit, or lessen the speed, the hub's warmth, the radial force and the bending
    check: p_W_min > 0 MPa
    at: [load.radial, load.bending, shaft.tolerance]
    message: >-
      the hub lifts off: of a pressure of {p_W} as joined, speed and temperature leave {grip * p_W},
      and the load takes {delta_p}
    examples:
      passes: {load.radial: 100 kN}
      fails: [{load.radial: 250 kN}, {load.speed: 30000 rpm}, {load.hub_temperature: 100 °C, load.shaft_temperature: 20 °C}]

example:
  element: shrink fit
  shaft: {diameter: 60 mm, tolerance: u6, roughness: Rz 4, material: 42CrMo4+QT}
  hub: {tolerance: H7, roughness: Rz 6.3, material: 42CrMo4+QT, outer_diameter: 120 mm, width: 60 mm}
  loads: {rated: {torque: 1.5 kNm, speed: 1500 rpm}}
