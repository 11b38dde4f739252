# The hub is too thin, the shaft is drawn bar, and the maker rates this element for no bending.
hublint: 1
connections:
  sprocket:
    element: AB A 50x80
    shaft:
      diameter: 50 mm
      tolerance: h11
      roughness: Ra 3.2
      material: C45+N
    hub:
      tolerance: H9
      roughness: Rz 16
      outer_diameter: 110 mm
      width: 40 mm
      material: EN-GJS-400-15
    loads:
      rated: { torque: 1.2 kNm, bending: 150 Nm, radial: 9 kN }
