hublint: 1
connections:
  joint:
    element: AB A 100x145
    shaft: {diameter: 100 mm, tolerance: h8, roughness: Rz 16, material: 42CrMo4+QT}
    hub: {tolerance: H8, roughness: Rz 16, outer_diameter: 480 mm, width: 100 mm, material: GG 25}
    loads:
      rated: {torque: 1 kNm, speed: 6000 rpm}
