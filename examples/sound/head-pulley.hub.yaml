# The belt's tensions and the layout give every load. docs/conveyor.md follows this design from its draft.
hublint: 1
title: Conveyor 12 head pulley
metadata:
  drawing: C12-110-002
  revision: A
connections:
  drive-side:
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
