hublint: 1
connections:
  joint:
    element: {method: tas-locking-assembly, d: 70 mm, D: 110 mm, length: 50 mm, torque: 7 kNm, shaft_pressure: 190 MPa,
      hub_pressure: 120 MPa, shaft_tolerance: h8, hub_tolerance: H8, roughness: Ra 3.2}
    shaft: {diameter: 70 mm, tolerance: h8, roughness: Ra 3.2, material: 42CrMo4+QT}
    hub: {tolerance: H8, roughness: Ra 3.2, outer_diameter: 200 mm, width: 90 mm, material: 42CrMo4+QT}
    loads:
      rated: {torque: 6 kNm}
