# What all locking assemblies share, beside `common`: they sit between shaft and hub.
rule_set: locking
shared: true
uses: [locking-seat, locking-pressure, locking-hub, locking-grip, locking-ratings]

recommend:
  shaft.diameter: d
  shaft.tolerance: shaft_class
  shaft.roughness: Rz_max
  hub.tolerance: hub_class
  hub.roughness: Rz_max
  hub.width: hub_width_needed
  hub.outer_diameter: ceil(hub_diameter_needed, 1 mm)

sheet: {contact_length: L_all, least_pressure: p_W_min, greatest_pressure: p_W_max}

example:
  element: AB A 50x80
  shaft: {diameter: 50 mm, tolerance: h9, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H9, roughness: Rz 16, material: S355J2, outer_diameter: 132 mm, width: 50 mm}
  loads: {rated: {torque: 1.5 kNm}}
