# The greatest stresses of a fit: those of the tightest pairing as joined, at rest at temperature, and running.
rule_set: fit-strength
title: Stresses in hub and seat
shared: true
uses: [fit-pressure]

functions:
  von_mises:
    parameters: {hoop: stress, radial: stress, axial: stress, shear: stress}
    formula: sqrt(((hoop - radial)^2 + (radial - axial)^2 + (axial - hoop)^2) / 2 + 3 * shear^2)
    description: Equivalent stress
    examples:
      - {call: "von_mises(50 MPa, -30 MPa, 0 MPa, 0 MPa)", gives: 70 MPa}
      - {call: "von_mises(0 MPa, 0 MPa, 10 MPa, 40 MPa)", gives: 70 MPa}

values:
  p_0: {formula: "max(U_max, 0 mm) / C_joint", description: Pressure of the tightest pairing as joined}
  p_1: {formula: "max(U_max - U_T, 0 mm) / C_joint", description: The same at rest at this temperature}
  p_2: {formula: "max(U_max - U_T - U_n, 0 mm) / C_joint", description: The same when running}
  p_W_max: {formula: "max(p_0, p_1, p_2)", description: Greatest pressure on the shaft}
  p_rest: {formula: "max(p_0, p_1)", description: Greatest pressure at rest}
  sigma_t_rest: {formula: "p_rest * hoop_factor(d_w, hub.outer_diameter)", description: Hoop stress at the hub's bore at rest}
  sigma_t_running:
    formula: p_2 * hoop_factor(d_w, hub.outer_diameter) + spin_stress(rho_hub, nu_hub, d_w, hub.outer_diameter, n_case)
    description: Hoop stress at the hub's bore when running
  sigma_t_hub: {formula: "max(sigma_t_rest, sigma_t_running)", description: Greatest hoop stress at the hub's bore}
  sigma_hub:
    formula: >-
      max(sqrt(sigma_t_rest^2 + sigma_t_rest * p_rest + p_rest^2), sqrt(sigma_t_running^2 + sigma_t_running * p_2 + p_2^2))
    description: Greatest von Mises stress at the hub's bore
  hub_is_brittle:
    formula: known(hub.material.family) and hub.material.family == "grey_iron"
    description: The hub cracks before it yields
  hub_may_be_brittle:
    formula: not known(hub.material.family) and E_hub > 75 GPa and E_hub < 150 GPa
    description: The hub has no family, and the modulus of a grey iron
  sigma_t_allow: {formula: hub.material.tensile / 2.5, description: Hoop stress that a brittle hub bears}
  q: {formula: shaft.bore / d_w, description: Diameter ratio of the shaft}
  sigma_surface:
    formula: >-
      von_mises(-p_W_max * hoop_factor(shaft.bore, d_w), -p_W_max, F_A / A_shaft + M_shaft / W_shaft, M_T / (2 * W_shaft))
    description: Stress at the shaft's surface
  sigma_bore:
    formula: von_mises(-2 * p_W_max / (1 - q^2), 0 MPa, F_A / A_shaft + q * M_shaft / W_shaft, q * M_T / (2 * W_shaft))
    description: Stress at the bore of a hollow shaft
  sigma_seat:
    formula: if shaft.bore > 0 mm then max(sigma_surface, sigma_bore) else sigma_surface
    description: Greatest stress in the seat

results: [p_0, p_1, p_2, p_W_max, sigma_t_hub, sigma_hub, sigma_seat]

rules:
  hub-stress:
    summary: >-
      The tightest pairing leaves the hub elastic; in grey iron, its hoop stress is within the tensile strength over 2.5.
      The standard allows up to 15 % more, and yielding by design, which this method does not cover.
    reason: a hub that yields holds less than is calculated, and a brittle one bursts
    remedy: take a looser fit, a thicker hub or a stronger material
    at: [shaft.tolerance, hub.tolerance]
    checks:
      - when: not hub_is_brittle
        check: sigma_hub <= R_e_hub
        message: the tightest pairing stresses the hub to {sigma_hub}, over its yield strength {R_e_hub}
      - when: hub_is_brittle
        check: sigma_t_hub <= sigma_t_allow
        message: the tightest pairing gives the hub a hoop stress of {sigma_t_hub}, over the {sigma_t_allow} that this grey iron bears
      - when: hub_may_be_brittle and not ((sigma_t_hub <= sigma_t_allow) otherwise false)
        check: unknown(hub.material.family, "a hub of this modulus may be of grey iron, which bears less; state its `family`")
    examples:
      passes: {}
      on_limit: {hub.material: {yield: 324.6250 MPa}, load.speed: 0 rpm}  # 7/3 × 139.125
      fails: [{hub.material: C45+N}, {hub.material: GG 25}]
      not_checked:
        - {hub.material: {yield: 165 MPa, family: grey_iron, elastic_modulus: 115 GPa}}
        - {hub.material: {yield: 280 MPa, tensile: 300 MPa, elastic_modulus: 125 GPa}}

  seat-stress:
    summary: The pressure of the tightest pairing, together with the loads, leaves the shaft elastic.
    reason: a seat that yields loses its pressure
    remedy: take a looser fit, a smaller bore or a stronger material
    check: sigma_seat <= R_e_shaft
    at: [shaft.material.yield, shaft.material]
    message: the stress in the seat, {sigma_seat}, is over the shaft's yield strength {R_e_shaft}
    examples:
      passes: {}
      on_limit: {shaft.material: {yield: 139.1250 MPa}, load.torque: 0 Nm}
      fails: {shaft.bore: 40 mm, shaft.material: S235JR}

example:
  element: shrink fit
  shaft: {diameter: 60 mm, tolerance: u6, roughness: Rz 4, material: 42CrMo4+QT}
  hub: {tolerance: H7, roughness: Rz 6.3, material: 42CrMo4+QT, outer_diameter: 120 mm, width: 60 mm}
  loads: {rated: {torque: 1.5 kNm, speed: 1500 rpm}}
