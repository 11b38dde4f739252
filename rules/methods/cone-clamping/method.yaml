rule_set: cone-clamping
title: Cone clamping elements, series 4205
source: Catalogue of cone clamping elements, series 4205

method:
  seat: inside_hub
  uses: [common, locking]
  catalogues:
    - {file: cone-4205.csv, aliases: "4205 {d}x{D}", set: {series: 4205}}

functions:
  strength_ratio:
    parameters: {p: stress}
    formula: (R_e_hub / (1.27 * p) * N_A / L)^2
    description: Strength ratio of the hub at a pressure
    maker: true
    examples:
      - {call: strength_ratio(335 MPa / 1.27), gives: (180 / 108)^2}
  least_hub:
    parameters: {p: stress}
    formula: >-
      if strength_ratio(p) > 3 then 1.2 * D * (strength_ratio(p) - 1.25) / (strength_ratio(p) - 3)
      else unknown("no hub diameter will do")
    description: Least outer diameter of the hub at a pressure
    maker: true
    examples:
      - {call: least_hub(335 MPa / 1.27 * 180 / 108 / 2), gives: 627 mm}  # H is 4: 1.2 × 190 × 2.75

values:
  shaft_class: {formula: element.shaft_tolerance otherwise "h8", description: Recommended tolerance of the shaft, maker: true}
  hub_class: {formula: element.hub_tolerance otherwise "H8", description: Recommended tolerance of the hub's bore, maker: true}
  Rz_max:
    formula: if stated(element.roughness) then Rz_element else 25 µm
    description: Greatest roughness allowed
    unit: µm
    maker: true
  N_A: {formula: "min(hub.width, 2 * L)", description: Hub width that is credited}
  H: {formula: strength_ratio(P), description: Strength ratio of the hub, maker: true}
  R_e_hub_min:
    formula: sqrt(3) * 1.27 * P * L / N_A
    description: "Yield strength at which H is 3, and no hub diameter will do"
    maker: true
  hub_diameter_min:
    formula: least_hub(P)
    description: Least outer diameter of the hub
    maker: true
  C: {formula: D / hub.outer_diameter, description: Diameter ratio of the hub, maker: true}
  sigma_v:
    formula: 1.27 * P * L / N_A * sqrt(3 + C^4) / (1 - C^2)
    description: Equivalent stress in the hub
    maker: true
  hub_diameter_needed:
    formula: max(hub_diameter_min, D / sqrt((H - sqrt(4 * H - 3)) / (H - 1)))
    description: "Outer diameter that meets both hub rules: sigma_v solved for it"
  hub_width_needed: {formula: 2 * L, description: Width to recommend}
  M_red:
    formula: sqrt(max(M_allow^2 - (F_A * d_w / 2)^2, 0))
    description: Torque that is left beside the axial force
    maker: true
  F_red:
    formula: 2 / d_w * sqrt(max(M_allow^2 - M_T^2, 0))
    description: Axial force that is left beside the torque
    maker: true

results: [sigma_v, M_red, F_red]

advice:
  - The hub's position on the element follows the maker's drawings.

rules:
  roughness-too-smooth:
    summary: The shaft and the hub's bore each have at least Rz 10. Ra counts as 7 times as much Rz.
    reason: polished faces have less friction than the ratings assume
    remedy: turn the face instead of grinding or polishing it
    maker: true
    severity: warning
    checks:
      - check: Rz_shaft >= 10 µm
        at: shaft.roughness
        message: the shaft's roughness, Rz {Rz_shaft}, is under 10 µm
        fix: {shaft.roughness: 16 µm}
      - check: Rz_hub >= 10 µm
        at: hub.roughness
        message: the hub's roughness, Rz {Rz_hub}, is under 10 µm
        fix: {hub.roughness: 16 µm}
    examples:
      passes: {shaft.roughness: Ra 1.6}
      on_limit: {shaft.roughness: Rz 10}
      fails: [{shaft.roughness: Rz 4}, {hub.roughness: Ra 0.8}]

  elastic-modulus:
    summary: The shaft and the hub each have a modulus of at least 170 GPa.
    reason: softer parts give way further than the cones can follow
    remedy: use steel, or ask the maker
    maker: true
    checks:
      - check: shaft.material.elastic_modulus >= 170 GPa
        message: the shaft's modulus {shaft.material.elastic_modulus:GPa} is under 170 GPa
      - check: hub.material.elastic_modulus >= 170 GPa
        message: the hub's modulus {hub.material.elastic_modulus:GPa} is under 170 GPa
    examples:
      passes: {}
      on_limit: {hub.material: {yield: 335 MPa, elastic_modulus: 170 GPa}}
      fails: {hub.material: GG 25}
      not_checked: {hub.material: {yield: 335 MPa}}

  hub-stress:
    summary: The equivalent stress in the hub is within its yield strength.
    reason: a hub that yields gives way, and the grip is lost
    remedy: make the hub thicker or wider, or of a stronger material
    maker: true
    check: sigma_v <= R_e_hub
    at: hub.outer_diameter
    message: the stress in the hub, {sigma_v}, is over its yield strength {R_e_hub}
    fix: {hub.outer_diameter: hub_diameter_offered}
    examples:
      passes: {}
      # 1.27 × 136 MPa × 0.5 × √(3 + 0.5⁴) / (1 − 0.5²)
      on_limit: {hub.outer_diameter: 380 mm, hub.width: 216 mm, hub.material: {yield: 201.50666666667 MPa}}
      fails: {hub.outer_diameter: 230 mm}

  tightening-torque:
    summary: The screws get between 0.7 and 1.1 of the table's torque.
    reason: more overloads the screws, and with much less they work loose
    remedy: tighten to the table's torque
    maker: true
    when: stated(assembly.tightening_torque)
    at: assembly.tightening_torque
    fix: {assembly.tightening_torque: element.tightening_torque}
    checks:
      - check: assembly.tightening_torque >= 0.7 * element.tightening_torque
        message: "{assembly.tightening_torque} is under {0.7 * element.tightening_torque}, 0.7 of the table's tightening torque"
      - check: assembly.tightening_torque <= 1.1 * element.tightening_torque
        message: "{assembly.tightening_torque} is over {1.1 * element.tightening_torque}, 1.1 of the table's tightening torque"
    examples:
      passes: {assembly.tightening_torque: 229 Nm}
      on_limit: [{assembly.tightening_torque: 160.3 Nm}, {assembly.tightening_torque: 251.9 Nm}]
      fails: [{assembly.tightening_torque: 150 Nm}, {assembly.tightening_torque: 260 Nm}]

example:
  element: 4205 140x190
  shaft: {diameter: 140 mm, tolerance: h8, roughness: Rz 16, material: 42CrMo4+QT}
  hub:
    {tolerance: H8, roughness: Rz 16, outer_diameter: 340 mm, width: 180 mm,
     material: {yield: 335 MPa, elastic_modulus: 210 GPa}}
  loads: {rated: {torque: 45 kNm}}
