rule_set: shaft
title: The shaft
shared: true
uses: [loads, material-figures]

values:
  d_w: {formula: shaft.diameter, description: Shaft diameter, maker: true}
  W_shaft:
    formula: pi * (d_w^4 - shaft.bore^4) / (32 * d_w)
    description: Section modulus of the shaft
  A_shaft: {formula: pi * (d_w^2 - shaft.bore^2) / 4, description: Cross-section of the shaft}
  sigma_shaft:
    formula: sqrt((M_B / W_shaft + F_A / A_shaft)^2 + 3 * (M_T / (2 * W_shaft))^2)
    description: Nominal static stress in the shaft

results: [sigma_shaft]

rules:
  shaft-stress:
    summary: The shaft's nominal static stress is within its yield strength. Notches and fatigue are not checked.
    reason: an element can transmit more than its shaft
    remedy: take a thicker shaft, a smaller bore or a stronger material
    check: sigma_shaft <= R_e_shaft
    at: [shaft.material.yield, shaft.material]
    message: the shaft's nominal stress {sigma_shaft} is over its yield strength {R_e_shaft}
    examples:
      passes: {}
      on_limit: {load.torque: 50 kNm, shaft.material: {yield: 118.44197679499 MPa}}
      fails: {load.torque: 50 kNm, shaft.material: {yield: 118 MPa}}
