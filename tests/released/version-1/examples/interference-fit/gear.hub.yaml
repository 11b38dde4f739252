hublint: 1
connections:
  gear:
    element: pressed dry
    shaft: { diameter: 60 H7/u6, roughness: Rz 4, material: 42CrMo4+QT }
    hub: { roughness: Rz 6.3, outer_diameter: 120 mm, width: 60 mm, material: 42CrMo4+QT }
    loads:
      rated: { torque: 1.2 kNm, axial: 6 kN, safety_factor: 1.5 }
