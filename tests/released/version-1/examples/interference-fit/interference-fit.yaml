rule_set: interference-fit
title: Plain cylindrical interference fit
source: Elastic thick-walled cylinders

method:
  seat: none
  columns:
    friction: { type: number, maximum: 1, description: Coefficient of friction }
  fields:
    assembly.smoothing: { type: length, minimum: 0 mm, description: Interference lost as the peaks flatten }
  catalogues:
    - file: joints.csv

values:
  d: shaft.diameter
  Q: d / hub.outer_diameter
  q: shaft.bore / d
  smoothing: assembly.smoothing otherwise 0.8 * (shaft.roughness + hub.roughness)
  U_min: lower(shaft.tolerance, d) - upper(hub.tolerance, d) - smoothing
  U_max: upper(shaft.tolerance, d) - lower(hub.tolerance, d) - smoothing
  give: >-
    ((1 + Q^2) / (1 - Q^2) + hub.material.poisson) / hub.material.elastic_modulus
    + ((1 + q^2) / (1 - q^2) - shaft.material.poisson) / shaft.material.elastic_modulus
  p_min: max(U_min, 0) / (d * give)
  p_max: max(U_max, 0) / (d * give)
  M_allow: element.friction * p_min * pi * d^2 * hub.width / 2
  M_res: load.safety_factor * sqrt(load.torque^2 + (load.axial * d / 2)^2)
  utilisation: M_res / M_allow
  sigma_hub: p_max * sqrt(3 + Q^4) / (1 - Q^2)
  sigma_shaft: if shaft.bore > 0 then 2 * p_max / (1 - q^2) else p_max

results: [p_min, p_max, M_allow, M_res, utilisation, sigma_hub, sigma_shaft]
sheet: { least_pressure: p_min, greatest_pressure: p_max }

rules:
  slip:
    summary: The least interference carries the load.
    check: M_res <= M_allow
    at: [load.torque, load.axial]
    message: the load {M_res} is over the {M_allow} that the loosest pairing holds
    examples:
      passes: {}
      fails: { load.torque: 3 kNm }
  hub-yield:
    summary: The greatest interference leaves the hub elastic.
    check: sigma_hub <= hub.material.yield
    at: hub.material
    message: the tightest pairing stresses the hub to {sigma_hub}, over its {hub.material.yield}
    examples:
      passes: {}
      fails: { hub.material: C45+N }
  shaft-yield:
    summary: The greatest interference leaves the shaft elastic.
    check: sigma_shaft <= shaft.material.yield
    at: shaft.material
    message: the tightest pairing stresses the shaft to {sigma_shaft}, over its {shaft.material.yield}
    examples:
      passes: {}
      fails: { shaft.bore: 30 mm, shaft.material: S235JR }
  bending:
    summary: This method does not cover bending or radial force.
    when: load.bending > 0 or load.radial > 0
    check: unknown("the method does not cover bending or radial force")
    examples:
      passes: {}
      not_checked: { load.bending: 100 Nm }

example:
  element: pressed dry
  shaft: { diameter: 60 mm, tolerance: u6, roughness: Rz 4, material: 42CrMo4+QT }
  hub: { tolerance: H7, roughness: Rz 6.3, outer_diameter: 120 mm, width: 60 mm, material: 42CrMo4+QT }
  loads: { rated: { torque: 1.5 kNm } }
