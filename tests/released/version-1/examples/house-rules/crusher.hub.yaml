hublint: 1
connections:
  flywheel:
    element: WN 120
    shaft: { diameter: 120 mm, tolerance: h8, roughness: Rz 16, material: WN-Forging+QT }
    hub: { tolerance: H8, roughness: Rz 16, outer_diameter: 280 mm, width: 90 mm, material: WN-Forging+QT }
    loads:
      crushing: { torque: 18 kNm }
