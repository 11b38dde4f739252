# A gearbox hangs on the shaft by its hollow output shaft, and a torque arm holds it. The layout
# gives the radial force and both bending moments from the torque and the weight.
hublint: 1
title: Bucket elevator 3 drive
connections:
  gearbox-output:
    element: TAS 3071-200
    drive: electric_motor
    shaft:
      diameter: 155 mm
      tolerance: g6
      roughness: Rz 16
      material: 42CrMo4+QT
      shoulder_diameter: 175 mm
      shoulder_radius: 4 mm
    hub: { tolerance: H7, roughness: Rz 16, outer_tolerance: f7, material: 42CrMo4+QT }
    layout:
      kind: torque_arm
      torque_arm: 1100 mm
      arm: 160 mm
      weight: 1400 kg
      weight_offset: 450 mm
    requirements:
      fatigue_safety: 1.5
    loads:
      running: { power: 160 kW, speed: 48 rpm, cycle: pulsating, safety_factor: 1.25 }
      start: { torque: 57 kNm, cycle: pulsating, start: true }
      blocked: { torque: 70 kNm, rare: true }
