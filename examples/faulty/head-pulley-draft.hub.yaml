# The connection grips and the shaft does not yield, but it has too little safety against fatigue.
hublint: 1
title: Conveyor 12 head pulley
connections:
  drive-side:
    element: 4205 150x200
    shaft:
      diameter: 150 mm
      tolerance: h8
      roughness: Rz 16
      material: C45+N
    hub:
      tolerance: H8
      roughness: Rz 16
      outer_diameter: 400 mm
      width: 200 mm
      material: { name: cast steel to certificate, yield: 300 MPa, family: cast_steel }
    layout:
      kind: pulley
      bearing_centres: 1400 mm
      hub_centres: 1050 mm
      diameter: 800 mm
      wrap: 200 deg
      weight: 1500 kg
    requirements:
      fatigue_safety: 1.5
    loads:
      running: { tight_tension: 150 kN, slack_tension: 60 kN, speed: 75 rpm, cycle: steady }
      start: { tight_tension: 180 kN, slack_tension: 60 kN, cycle: pulsating, start: true }
