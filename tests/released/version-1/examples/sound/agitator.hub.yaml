hublint: 1
title: Agitator with a hanging shaft
connections:
  gearbox-output:
    description: Carries the impeller's weight as well as its torque
    element: TAS 3071-100
    shaft:
      diameter: Ø70 h6
      roughness: Ra 0.8
      material: 42CrMo4+QT
    hub:
      tolerance: H7
      roughness: Ra 0.8
      outer_tolerance: f7
      material: EN-GJS-700-2
    safety_factor: 1.6
    loads:
      mixing: { power: 15 kW, speed: 56 rpm, bending: 600 Nm, axial: 9 kN }
