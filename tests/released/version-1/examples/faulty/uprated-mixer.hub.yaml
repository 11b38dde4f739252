# A larger motor went onto the old connection, and the workshop oiled the shaft.
# `hublint select` lists the elements that would carry it.
hublint: 1
title: Mixer 2, uprated to 45 kW
connections:
  gearbox-output:
    element: TAS 3071-110
    drive: electric_motor
    shaft: { diameter: 75 mm, tolerance: h6, roughness: Rz 10, material: 42CrMo4+QT }
    hub: { tolerance: H7, roughness: Rz 10, outer_tolerance: f7, material: 42CrMo4+QT }
    assembly:
      lubrication: oil
    loads:
      mixing: { power: 45 kW, speed: 60 rpm, bending: 900 Nm, safety_factor: 1.25 }
