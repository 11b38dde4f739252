hublint: 1
title: Carton sealer, main shaft

x-shaft: &shaft
  diameter: 40 mm
  tolerance: h8
  roughness: Rz 10
  material: C45+QT

connections:
  timing-pulley:
    element: AB C 40x53
    shaft: *shaft
    hub: { tolerance: H8, roughness: Rz 10, outer_diameter: 95 mm, width: 50 mm, material: EN-GJS-400-15 }
    requirements: { runout: 0.05 mm, fixed_axial_position: true }
    layout: { kind: between_bearings, bearing_centres: 300 mm, arm: 40 mm }
    loads:
      running: { torque: 380 Nm, radial: 5 kN, safety_factor: 2 }

  cam:
    element: AB A 40x65
    shaft: *shaft
    hub: { tolerance: H8, roughness: Rz 10, outer_diameter: 110 mm, width: 30 mm, material: C45+N }
    assembly: { pilot: true, lubrication: oil }
    requirements: { runout: 0.03 mm }
    layout: { kind: between_bearings, bearing_centres: 300 mm, arm: 30 mm }
    loads:
      stroke: { torque: 290 Nm, radial: 8 kN, safety_factor: 2 }
