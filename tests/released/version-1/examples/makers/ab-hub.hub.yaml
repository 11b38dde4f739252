# The AB-Spannsatz catalogue's example: 150 daNm on a 50 mm shaft, mounting case 3, and a hub with
# a yield strength of 15 daN/mm², needs a hub of 132 mm. The widths and the shaft's grade are ours.
hublint: 1
connections:
  example:
    element: AB-Spannsatz A 50 × 80
    shaft: { diameter: 50 mm, tolerance: h9, roughness: Rt 16, material: C45+N }
    hub: { tolerance: H9, roughness: Rt 16, outer_diameter: 132 mm, width: 50 mm, material: { yield: 15 daN/mm² } }
    assembly: { mounting: 3, pilot: true }
    loads:
      rated: { torque: 150 daNm }
