rule_set: locking-assembly
method:
  seat: inside_hub
  uses: [common, locking, fatigue]
  columns:
    shaft_pressure_bent: number
    least_tightening: torque
    lubrication: text
    friction: length
  fields:
    load.temperature: { type: number, description: In degrees Celsius }
    load.cycle: integer
    load.rare: { type: choice, choices: [seldom, often], default: often }
    load.shaft_bending: number
    shaft.keyway: length
    shaft.blank_size: text
    shaft.shoulder_diameter: length
    requirements.fatigue_safety: { type: number, minimum: 0 }
values:
  grip: 1 - (load.temperature otherwise 0) / 1000
  P: 3 kW
  l: 7 mm
  K: 2
  t: 4
  layout: 40 MPa/K + 40 MPa/t
  M_rating: 1 Nm
  l_contact: 5 N
  M_allow: 0.9 * element.torque * (element.shaft_pressure_bent otherwise 1)
rules:
  temperature: { when: stated(load.temperature), check: load.temperature <= 120 }
  keyway: { when: stated(shaft.keyway), check: shaft.keyway <= 14 mm }
  impossible-rating: { severity: warning, check: M_res <= grip * M_allow }
  load-reversal: { when: stated(load.cycle), check: load.cycle < 1000 or load.rare == "seldom" }
  notch-factor: { when: stated(shaft.blank_size), check: shaft.blank_size == "bar" }
