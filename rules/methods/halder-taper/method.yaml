# The maker's document prints no table, so each element's ratings are the user's to state.
rule_set: halder-taper
title: Halder taper clamping sets, EH 25050
source: Halder catalogue, EH 25050

method:
  seat: inside_hub
  uses: [common, locking, full-tightening]

values:
  units_credited:
    formula: (if assembly.axial_stop then 0.6 else 1) + (if assembly.count >= 2 then 0.6 else 0)
    description: "Units credited: 0.6 against a stop, and 0.6 for a second"
    maker: true
  M_rating: {formula: units_credited * element.torque, description: The maker's rating for these units, maker: true}
  M_B_allow:
    formula: >-
      if stated(element.bending_limit) then element.bending_limit * min(k, 1)
      else unknown(element.bending_limit, "the maker prints no bending limit; ask the maker")
    description: Greatest bending moment
  count_max: {formula: 2, description: Most elements in a row, maker: true}
  lubricant: {formula: '"dry"', description: Prescribed state of the gripped faces, maker: true}
  stop_is_rated: {formula: true, description: The effect of an axial stop is known, maker: true}
  hub_stays: {formula: assembly.axial_stop, description: The hub stays in place on tightening, maker: true}

results: []

advice:
  - Pilot a long hub.

# Torque and pressures are those of the maker's worked examples. The length, tolerances and
# roughness are made up: do not design with them.
example:
  element:
    {method: halder-taper, name: example, d: 25 mm, D: 42 mm, length: 30 mm, torque: 397 Nm,
     shaft_pressure: 174 MPa, hub_pressure: 103 MPa, shaft_tolerance: h8, hub_tolerance: H8, roughness: Rz 16}
  shaft: {diameter: 25 mm, tolerance: h8, roughness: Rz 16, material: Ck 45}
  hub: {tolerance: H8, roughness: Rz 16, material: GG 25, outer_diameter: 90 mm, width: 60 mm}
  loads: {rated: {torque: 150 Nm}}
