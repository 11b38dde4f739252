# Shaft and hub as two elastic rings, which meet at the diameter j. The hub's outer diameter is o.
# Interferences are on the diameter.
rule_set: rings
title: Two rings
shared: true
uses: [elasticity, temperature]

values:
  rho_shaft: {formula: shaft.material.density otherwise 7850 kg/m³, description: Density of the shaft; steel's if unknown, unit: kg/m³}
  rho_hub: {formula: hub.material.density otherwise 7850 kg/m³, description: Density of the hub; steel's if unknown, unit: kg/m³}
  growth_shaft:
    formula: if T_shaft == 20 °C then 0 else shaft.material.expansion * (T_shaft - 20 °C)
    description: Thermal strain of the shaft
  growth_hub:
    formula: if T_hub == 20 °C then 0 else hub.material.expansion * (T_hub - 20 °C)
    description: Thermal strain of the hub

functions:
  hoop_factor:
    parameters: {inner: length, outer: length}
    formula: (outer^2 + inner^2) / (outer^2 - inner^2)
    description: Hoop stress at a ring's loaded face, for each unit of pressure on it
    examples:
      - {call: "hoop_factor(50 mm, 100 mm)", gives: 5 / 3}
  compliance:
    parameters: {j: length, o: length}
    formula: j * ((hoop_factor(j, o) + nu_hub) / E_hub + (hoop_factor(shaft.bore, shaft.diameter) - nu_shaft) / E_shaft)
    description: Interference for each unit of pressure
    examples:
      - {call: "compliance(60 mm, 120 mm) * 78.75 MPa", gives: 0.06 mm}  # 60 × (5/3 + 1) / 210 000 × 78.75
  spin_stress:
    parameters: {rho: density, nu: number, at: length, other: length, n: speed}
    formula: rho * (2 * pi * n)^2 * ((3 + nu) * other^2 + (1 - nu) * at^2) / 16
    description: Hoop stress of a spinning ring at one of its two diameters
    examples:
      # The published disc of 100 by 500 mm.
      - {call: "spin_stress(7800 kg/m³, 0.3, 100 mm, 500 mm, 6900 rpm)", gives: 212 MPa, within: 0.2 %}
  spin_loss:
    parameters: {j: length, o: length, n: speed}
    formula: >-
      if n == 0 then 0 mm
      else j * (spin_stress(rho_hub, nu_hub, j, o, n) / E_hub - spin_stress(rho_shaft, nu_shaft, j, shaft.bore, n) / E_shaft)
    description: Interference lost by spinning
    examples:
      # Between like materials, (3 + ν) ρ ω² j o² / (16 E).
      - {call: "spin_loss(60 mm, 120 mm, 6000 rpm)", gives: 2.63 µm, within: 0.1 %}

results: []

example:
  element: TAS 3071-200
  shaft: {diameter: 155 mm, tolerance: g6, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H7, roughness: Rz 16, material: 42CrMo4+QT, outer_tolerance: f7}
  loads: {rated: {torque: 52.5 kNm, speed: 95 rpm}}
