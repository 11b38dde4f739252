# The first row of series 4205: beside its greatest bending moment, 10 220 Nm of torque are left.
# These are static ratings: as a running load, that moment would break this shaft by fatigue.
hublint: 1
connections:
  example:
    element: 4205-070201-000000
    shaft: { diameter: 70 mm, tolerance: h8, roughness: Rz 16, material: 42CrMo4+QT }
    hub: { tolerance: H8, roughness: Rz 16, outer_diameter: 200 mm, width: 100 mm, material: 42CrMo4+QT }
    loads:
      limit: { torque: 10220 Nm, bending: 5150 Nm, rare: true }
