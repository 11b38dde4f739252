hublint: 1
connections:
  paddle:
    element: WN split 40
    shaft: { diameter: 40 mm, material: C45+N }
    loads:
      stirring: { torque: 120 Nm, axial: 2 kN, speed: 60 rpm, safety_factor: 2 }
