# The shaft was bored out for a hydraulic line.
hublint: 1
connections:
  winch-drum:
    element: TAS 3071-200
    shaft:
      diameter: 155 mm
      tolerance: g6
      bore: 60 mm
      roughness: Rz 16
      material: 42CrMo4+QT
    hub:
      tolerance: H7
      roughness: Rz 16
      outer_tolerance: f7
      material: 42CrMo4+QT
    loads:
      hoisting: { torque: 48 kNm, speed: 30 rpm, bending: 5 kNm }
