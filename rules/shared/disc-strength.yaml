rule_set: disc-strength
title: Shaft and hub under the disc
shared: true
uses: [disc-pressure]

values:
  bore_max: {formula: 0.3 * d_w, description: Largest bore of the shaft, maker: [tas-shrink-disc]}
  sigma_bore: {formula: 2 * p_W / (1 - q^2), description: Stress at the bore of a hollow shaft}
  sigma_t_hub:
    formula: (p * (1 + Q^2) - 2 * p_N) / (1 - Q^2)
    description: Hoop stress at the hub's bore
  sigma_hub:
    formula: sqrt(sigma_t_hub^2 + sigma_t_hub * p + p^2)
    description: "Von Mises stress at the hub's bore; a figure without a verdict"

results: [bore_max, sigma_hub]

rules:
  shaft-bore:
    summary: The bore of a hollow shaft is at most 0.3 of its diameter.
    reason: a large bore lets the shaft give way, which lowers the pressure and the torque that holds
    remedy: make the bore smaller, or have the maker rate this shaft
    maker: [tas-shrink-disc]
    check: shaft.bore <= bore_max
    at: shaft.bore
    message: bore {shaft.bore} is over the {bore_max} allowed (0.3 × shaft diameter {d_w})
    fix: {shaft.bore: "floor(bore_max, 0.1 mm)"}
    examples:
      passes: {shaft.bore: 40 mm}
      on_limit: {shaft.bore: 46.5 mm}
      fails: {shaft.bore: 60 mm}

  hollow-shaft-stress:
    summary: The stress at the bore of a hollow shaft is within its yield strength.
    reason: a bore doubles the stress of a solid shaft, and a shaft that yields loses pressure
    remedy: take a stronger shaft, or a solid one
    severity: warning
    when: shaft.bore > 0 mm
    check: sigma_bore <= R_e_shaft
    at: shaft.bore
    message: the stress at the bore, {sigma_bore}, is over the shaft's yield strength {R_e_shaft}
    examples:
      passes: {shaft.bore: 40 mm}
      # With Q = 155 / 200, q = 40 / 155, s = 0.1046 mm and p_N = 252 MPa, the thick-walled cylinder gives p = 217.5033 MPa.
      # The limit is 2 p × 71 / 85.22 / (1 − q²).
      on_limit: {shaft.bore: 40 mm, shaft.material: {yield: 388.27875142657 MPa}}
      fails: {shaft.bore: 40 mm, shaft.material: {yield: 350 MPa}}

  shaft-yield:
    summary: "The shaft's yield strength is what the disc asks for: usually 290 N/mm², and 350 for TAS 3081, 3093, 3381 and 3393."
    reason: a softer shaft yields under the disc
    remedy: take a stronger material or heat treatment
    maker: [tas-shrink-disc]
    check: R_e_shaft >= R_e_shaft_min
    at: [shaft.material.yield, shaft.material]
    message: the shaft's yield strength {R_e_shaft} is under the {R_e_shaft_min} that this series needs
    examples:
      passes: {}
      on_limit: {shaft.material: {yield: 290 MPa}}
      fails: [{shaft.material: S235JR}, {element: TAS 3081-200, shaft.material: {yield: 340 MPa}}]
      not_checked: {shaft.material: 42CrMo4}

  hub-yield:
    summary: "The hub's yield strength is what the disc asks for: usually 350 N/mm², and 450 for TAS 3081, 3093, 3381 and 3393."
    reason: a softer hub yields under the disc, and stays on the shaft when it is released
    remedy: take a stronger material or heat treatment
    maker: [tas-shrink-disc]
    check: R_e_hub >= R_e_hub_min
    at: [hub.material.yield, hub.material]
    message: the hub's yield strength {R_e_hub} is under the {R_e_hub_min} that this series needs
    examples:
      passes: {}
      on_limit: {hub.material: {yield: 350 MPa}}
      fails: [{hub.material: S355J2}, {element: TAS 3081-200, hub.material: {yield: 420 MPa}}]

  max-pressure:
    summary: The greatest pressure on the shaft is within the yield strengths of shaft and hub.
    reason: a face that yields at the edge of the contact loses its pressure
    remedy: take a stronger material, or lessen the bending
    maker: [tas-shrink-disc]
    checks:
      - check: p_W_max <= R_e_shaft
        at: [shaft.material.yield, shaft.material]
        message: the greatest pressure {p_W_max} is over the shaft's yield strength {R_e_shaft}
      - check: p_W_max <= R_e_hub
        at: [hub.material.yield, hub.material]
        message: the greatest pressure {p_W_max} is over the hub's yield strength {R_e_hub}
    examples:
      passes: {}
      # (252 − 210 000 × (1 − 0.775²) × 0.1046 / 310) MPa × 71 / 85.22
      on_limit: {shaft.material: {yield: 186.37380068476 MPa}}
      fails: [{shaft.material: {yield: 180 MPa}}, {hub.material: {yield: 180 MPa}}]
