hublint: 1
title: Conveyor 7 head drive
metadata:
  drawing: C7-210-004
  revision: B
connections:
  gearbox-output:
    description: Hollow output shaft of the gearbox on the drum shaft
    element: TAS 3071-200
    drive: electric_motor
    shaft:
      diameter: 155 mm
      tolerance: g6
      roughness: Rz 16
      material: 42CrMo4+QT
    hub:
      tolerance: H7
      roughness: Rz 16
      outer_tolerance: f7
      material: 42CrMo4+QT
    assembly:
      lubrication: dry
    loads:
      rated: { power: 400 kW, speed: 95 rpm, bending: 4 kNm, radial: 30 kN, safety_factor: 1.5 }
      start: { torque: 64 kNm, bending: 4 kNm, radial: 30 kN, start: true }

  drum:
    description: End disc of the drum, bent by the belt's pull
    element: 4205 160x210
    shaft:
      diameter: 160 mm
      tolerance: h8
      roughness: Rz 16
      material: 42CrMo4+QT
    hub:
      tolerance: H8
      roughness: Rz 16
      outer_diameter: 400 mm
      width: 200 mm
      material: { name: cast steel to certificate, yield: 340 MPa, elastic_modulus: 210 GPa }
    loads:
      rated: { torque: 40.2 kNm, bending: 12 kNm, radial: 110 kN, safety_factor: 1.5 }
      start: { torque: 64 kNm, bending: 15 kNm, radial: 140 kN, start: true }
