hublint: 1
title: Gear shrunk onto a gearbox shaft
connections:
  gear:
    element: shrink fit
    shaft: { diameter: 60 H7/u6, roughness: Rz 4, material: 42CrMo4+QT }
    hub: { roughness: Rz 6.3, outer_diameter: 120 mm, width: 60 mm, material: 42CrMo4+QT }
    safety_factor: 1.5
    loads:
      rated: { torque: 1.2 kNm, axial: 6 kN, speed: 1500 rpm, temperature: 70 °C }
      warming up: { torque: 1.2 kNm, axial: 6 kN, shaft_temperature: 30 °C, hub_temperature: 45 °C }
