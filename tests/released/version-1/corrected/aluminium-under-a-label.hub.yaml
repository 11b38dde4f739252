hublint: 1
connections:
  joint:
    element: TAS 3071-200
    shaft: {diameter: 155 mm, tolerance: g6, roughness: Rz 16, material: {name: 6061-T6, yield: 400 MPa}}
    hub: {tolerance: H7, roughness: Rz 16, outer_tolerance: f7, material: 42CrMo4+QT}
    loads:
      rated: {torque: 70 kNm, speed: 95 rpm}
