hublint: 1
connections:
  joint:
    element: TAS 3071GET-200-Y60
    shaft: {diameter: 155 mm, tolerance: g6, roughness: Rz 16, material: 42CrMo4+QT}
    hub: {tolerance: H7, roughness: Rz 16, outer_tolerance: f7, material: 42CrMo4+QT, width: 100 mm}
    loads:
      rated: {torque: 50 kNm, speed: 95 rpm}
