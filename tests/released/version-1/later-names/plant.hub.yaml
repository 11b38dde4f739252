x-drum: &drum
  element: shrink fit
  shaft: { diameter: 50 h9, roughness: Rz 16, material: EN24T, keyway: 14 mm, blank_size: bar, shoulder_diameter: 40 mm }
  hub: { tolerance: H9, roughness: Rz 16, material: S45C, outer_diameter: 132 mm, width: 50 mm }
  requirements: { fatigue_safety: 1.1 }
  loads: { rated: { torque: 1 kNm, temperature: 110, cycle: 5000, rare: seldom } }
connections:
  warm-drum: *drum
  hot-drum:
    <<: *drum
    loads: { rated: { torque: 1.4 kNm, temperature: -150 }, soak: { temperature: 20 } }
  waived-drum:
    <<: *drum
    shaft: { diameter: 50 h9, roughness: Rz 16, material: 4140 QT, keyway: 20 mm }
    waivers: { keyway: Agreed with the workshop }
  own-disc:
    element: TAS 3371-390
    shaft: { diameter: 60 mm, roughness: Rz 16, material: AISI 4340 }
    hub: { roughness: Rz 16 }
    loads: { rated: { torque: 2 kNm, bending: 400 Nm } }
  own-fit:
    element: { method: interference-fit, torque: 500 Nm }
    shaft: { diameter: 40 mm }
    loads: { rated: { torque: 600 Nm } }
  pressed:
    element: press fit
    shaft: { diameter: 40 mm }
    loads: { rated: { torque: 600 Nm } }
  catalogue-disc:
    element: TAS 3071-200
    shaft: { diameter: 155 g6, roughness: Rz 16, material: EN24T }
    hub: { tolerance: H7, roughness: Rz 16, outer_tolerance: f7, material: 42CrMo4+QT }
    loads: { rated: { torque: 60 kNm, speed: 95 rpm, radial: 20 kN, temperature: 200 } }
