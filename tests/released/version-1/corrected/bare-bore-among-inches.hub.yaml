hublint: 1
connections:
  joint:
    element: TAS 3071-200
    shaft: {diameter: 6.1023622 in, tolerance: g6, roughness: Rz 16, material: 42CrMo4+QT, bore: 2.5}
    hub: {tolerance: H7, roughness: Rz 16, outer_tolerance: f7, material: 42CrMo4+QT}
    loads:
      rated: {torque: 50 kNm, speed: 95 rpm}
