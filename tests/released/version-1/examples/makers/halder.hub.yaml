# The three examples of Halder's EH 25050: 150 Nm and 5 kN with a factor of 2 make 325 Nm, a hub
# of GG 25 needs 87.4 mm, and the shaft may have a bore of 7.2 mm.
# The length, tolerances and roughness are made up: do not design with them.
hublint: 1
connections:
  example:
    element:
      method: halder-taper
      name: taper 25
      d: 25 mm
      D: 42 mm
      length: 30 mm
      torque: 397 Nm
      shaft_pressure: 174 N/mm²
      hub_pressure: 103 N/mm²
      shaft_tolerance: h8
      hub_tolerance: H8
      roughness: Rz 16
    shaft: { diameter: 25 mm, bore: 7.2 mm, tolerance: h8, roughness: Rz 16, material: Ck 45 }
    hub: { tolerance: H8, roughness: Rz 16, outer_diameter: 87.4 mm, width: 60 mm, material: GG 25 }
    loads:
      rated: { torque: 150 Nm, axial: 5 kN, safety_factor: 2 }
