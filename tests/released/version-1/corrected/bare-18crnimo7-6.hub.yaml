hublint: 1
connections:
  joint:
    element: TAS 3071-16
    shaft: {diameter: 13 mm, tolerance: h6, roughness: Rz 10, material: 18CrNiMo7-6}
    hub: {tolerance: H6, roughness: Rz 10, outer_tolerance: f7, material: 42CrMo4+QT}
    loads:
      rated: {torque: 20 Nm, speed: 95 rpm}
