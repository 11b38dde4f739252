# One cell of the AB-Spannsatz catalogue's table of K, the hub's outer diameter over its bore:
# 11.5 daN/mm² on a hub of 25 daN/mm² in mounting case 1 has K = 1.65, so 80 mm become 132 mm.
hublint: 1
connections:
  example:
    element: AB A 50x80
    shaft: { diameter: 50 mm, tolerance: h9, roughness: Rt 16, material: C45+N }
    hub: { tolerance: H9, roughness: Rt 16, outer_diameter: 132 mm, width: 20 mm, material: { yield: 25 daN/mm² } }
    assembly: { mounting: 1 }
    loads:
      rated: { torque: 150 daNm }
