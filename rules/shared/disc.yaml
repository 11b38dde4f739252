# What all shrink discs share, beside `common`: they squeeze a hollow hub onto the shaft from outside.
# A method that uses this set defines M_B_allow, R_e_shaft_min and R_e_hub_min, and checks the shaft's diameter
# and the tightening.
rule_set: disc
shared: true
uses: [disc-seat, disc-pressure, disc-grip, disc-strength]

values:
  lubricant: {formula: '"dry"', description: Prescribed state of the gripped faces, maker: [tas-shrink-disc]}
  stop_is_rated: {formula: true, description: The disc puts no axial force on the hub}
  hub_stays: {formula: true, description: The hub stays in place on tightening}
  moduli_matter: {formula: true, description: The method's pressure depends on the moduli}

results: []

recommend:
  shaft.diameter: d_cat
  shaft.tolerance: lookup(fits.shaft, d_w)
  shaft.roughness: Rz_max
  hub.tolerance: lookup(fits.hub, d_w)
  hub.roughness: Rz_max
  hub.outer_diameter: d
  hub.outer_tolerance: f7
  hub.width: hub_width_needed

sheet: {contact_length: l_K, element_length: l_e, element_mass: mass, least_pressure: p_W_min, greatest_pressure: p_W_max}

example:
  element: TAS 3071-200
  shaft: {diameter: 155 mm, tolerance: g6, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H7, roughness: Rz 16, material: 42CrMo4+QT, outer_tolerance: f7}
  loads: {rated: {torque: 52.5 kNm, speed: 95 rpm}}
