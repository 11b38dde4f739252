# The shaft's safety against fatigue and against yielding, in each load case.
# A "use" is the inverse of a safety: unlike that, it is finite where there is no load.
# The `swing` is the share of torque and axial force that is amplitude: 0 if steady, 0.5 if pulsating, 1 if reversing.
rule_set: fatigue-safety
title: Safety of the shaft
source: DIN 743
shared: true
uses: [fatigue-notches]

fields:
  load.cycle:
    type: choice
    choices: [steady, pulsating, reversing]
    description: How torque and axial force vary over the machine's life, changes between load cases included
  load.rare: {type: flag, default: false, description: This case has under 1000 cycles in the machine's life}

functions:
  u:
    parameters: {amplitude: stress, mean: stress, WK: stress, FK: stress}
    formula: if amplitude == 0 then 0 else max((amplitude + psi(WK) * mean) / WK, (amplitude + mean) / FK)
    description: Use of the fatigue strength by one kind of stress, if amplitude and mean rise together
    source: &standard {edition: 2012}
    examples:
      - {call: "u(100 MPa, 90 MPa, 200 MPa, 900 MPa)", gives: 0.55}  # ψ = 200 / 1800
      - {call: "u(10 MPa, 440 MPa, 200 MPa, 900 MPa)", gives: 0.5}  # The yield limit decides.
      - {call: "1 + u(0 MPa, 440 MPa, 200 MPa, 900 MPa)", gives: 1}
  notch_use:
    parameters: {swing: number, WK_axial: stress, WK_bending: stress, WK_torsion: stress, FK_axial: stress, FK_bending: stress}
    formula: >-
      hypot(u(swing * sigma_axial, (1 - swing) * sigma_steady, WK_axial, FK_axial)
      + u(sigma_bending, (1 - swing) * sigma_steady, WK_bending, FK_bending),
      u(swing * tau_torsion, (1 - swing) * sigma_steady / sqrt(3), WK_torsion, FK_t))
    description: Use of the fatigue strength at a notch with these limits. Bending rotates, so all of it is amplitude
    source: *standard
    examples: [{call: "notch_use(1, 160 MPa, 200 MPa, 120 MPa, 800 MPa, 960 MPa)", gives: 0.5}]
  seat_use:
    parameters: {swing: number}
    formula: notch_use(swing, WK_seat_a, WK_seat_b, WK_seat_t, FK_a, FK_b)
    description: Use of the fatigue strength at the seat
    source: *standard
    examples: [{call: seat_use(0), gives: 0.5}]
  shoulder_use:
    parameters: {swing: number}
    formula: notch_use(swing, WK_shoulder_a, WK_shoulder_b, WK_shoulder_t, FK_shoulder_a, FK_shoulder_b)
    description: Use of the fatigue strength at the shoulder
    source: *standard
    examples: [{call: shoulder_use(0), gives: 0.46087, within: 0.01 %}]  # From tests/reference/shaft_model.py.
  fatigue_use:
    parameters: {swing: number}
    formula: if shoulder_counts then max(seat_use(swing), shoulder_use(swing)) else seat_use(swing)
    description: Use of the fatigue strength at the weaker notch
    source: *standard
    examples: [{call: fatigue_use(1), gives: 0.5}]
  yield_use:
    parameters: {axial: number, bending: number, torsion: number}
    formula: hypot(axial + bending, torsion)
    description: Use of the yield limit, from each stress's share of its own
    source: *standard
    examples: [{call: "1 / yield_use(0, 550 / 838.7, 130 / 461.1)", gives: 1.40, within: 0.2 %}]  # Its first example.

values:
  sigma_axial: {formula: F_A / A_shaft, description: Peak axial stress, source: *standard}
  sigma_bending: {formula: M_shaft / W_shaft, description: Amplitude of the rotating bending stress, source: *standard}
  tau_torsion: {formula: M_T / (2 * W_shaft), description: Peak torsional stress, source: *standard}
  sigma_steady:
    formula: sqrt(sigma_axial^2 + 3 * tau_torsion^2)
    description: Equivalent mean stress, if torque and axial force are steady
    source: *standard

  shoulder_counts:
    formula: stated(shaft.shoulder_diameter) and shoulder_in_range and known(Rz_shaft)
    description: There is a shoulder, and its notch is known
  shoulder_is_open:
    formula: stated(shaft.shoulder_diameter) and not shoulder_counts
    description: There is a shoulder, but its notch is unknown
  shoulder_lack:
    formula: >-
      if shoulder_in_range then unknown(shaft.roughness, "`shaft.roughness` is not stated")
      else if Q_shoulder > 0.98
      then unknown(shaft.shoulder_diameter, "DIN 743 has no notch factor for a shoulder within 2 % of the shaft's diameter")
      else unknown(shaft.shoulder_radius, "DIN 743 has no notch factor for a fillet as sharp as this; make it larger")
    description: Why the shoulder's notch is unknown

  swing_stated:
    formula: if load.cycle == "steady" then 0 else if load.cycle == "pulsating" then 0.5 else 1
    description: Share of torque and axial force that is amplitude
    source: *standard
  is_cyclic:
    formula: not load.rare and (M_shaft > 0 or sigma_steady > 0 and not (stated(load.cycle) and swing_stated == 0))
    description: The case may tire the shaft
  use_stated: {formula: fatigue_use(swing_stated), description: Use of the fatigue strength, source: *standard}
  use_steady: {formula: fatigue_use(0), description: Use of the fatigue strength if the torque is steady, source: *standard}
  use_pulsating: {formula: fatigue_use(0.5), description: The same if it pulsates, source: *standard}
  use_reversing: {formula: fatigue_use(1), description: The same if it reverses, source: *standard}
  S_D:
    formula: >-
      if not is_cyclic then unknown("the case does not tire the shaft")
      else if shoulder_is_open then shoulder_lack
      else if stated(load.cycle) then 1 / use_stated
      else 1 / max(use_steady, use_pulsating, use_reversing)
    description: Safety against fatigue; without a stated cycle, in the worst of the three
    source: *standard
  S_D_best:
    formula: >-
      if not is_cyclic then unknown("the case does not tire the shaft")
      else if stated(load.cycle) then 1 / use_stated
      else 1 / min(use_steady, use_pulsating, use_reversing)
    description: Safety against fatigue at best, whatever is not stated or not known

  seat_yield_use:
    formula: yield_use(sigma_axial / FK_a, sigma_bending / FK_b, tau_torsion / FK_t)
    description: Use of the yield limit at the seat
    source: *standard
  shoulder_yield_use:
    formula: >-
      if shoulder_in_range then yield_use(sigma_axial / FK_shoulder_a, sigma_bending / FK_shoulder_b, tau_torsion / FK_t)
      else shoulder_lack
    description: Use of the yield limit at the shoulder
    source: *standard
  S_F:
    formula: if stated(shaft.shoulder_diameter) then 1 / max(seat_yield_use, shoulder_yield_use) else 1 / seat_yield_use
    description: Safety against yielding
    source: *standard

results: [S_D, S_F]

# Plain figures: K2 is 0.8 and K_F is 1, so the seat endures 500 MPa / (2 / 0.8) = 200 MPa in bending.
# The moment is 100 MPa × π × 160³ / 32.
example:
  element: 4205 160x210
  shaft:
    {diameter: 160 mm, roughness: Rz 1, notch_factor: 2, shoulder_diameter: 180 mm, shoulder_radius: 8 mm,
     material: {yield: 800 MPa, tensile: 1000 MPa}}
  loads: {rated: {shaft_bending: 40212.385965949 Nm}}
