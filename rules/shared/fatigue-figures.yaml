# The Haigh diagrams on the calculation sheet. A limit falls from WK with the slope ψ until it meets the yield limit.
rule_set: fatigue-figures
shared: true
uses: [fatigue]

functions:
  knee:
    parameters: {WK: stress, FK: stress}
    formula: max(0 MPa, (FK - WK) / (1 - psi(WK)))
    description: Mean stress from which the yield limit decides
    examples:
      - {call: "knee(200 MPa, 1000 MPa)", gives: 900 MPa}  # ψ = 1/9, and 200 − 900/9 = 1000 − 900.

values:
  is_shown:
    formula: >-
      known(S_D) and shaft_moment_is_given
      and (stated(requirements.fatigue_safety) or any_case(known(S_D_best) and S_D_best < 1.2))
    description: The proof is asked for, or the shaft is at risk
  swing_worst:
    formula: >-
      if stated(load.cycle) then swing_stated
      else if use_reversing >= max(use_steady, use_pulsating) then 1
      else if use_pulsating >= use_steady then 0.5 else 0
    description: Share of torque and axial force that is amplitude, in the cycle that gives S_D
  mean_worst: (1 - swing_worst) * sigma_steady
  S_needed: requirements.fatigue_safety otherwise 1.2
  WK_least_b: if shoulder_counts then min(WK_seat_b, WK_shoulder_b) else WK_seat_b
  WK_least_t: if shoulder_counts then min(WK_seat_t, WK_shoulder_t) else WK_seat_t

results: []

figures:
  haigh-bending:
    title: Haigh diagram, bending
    when: is_shown
    worst: 1 / S_D
    x: {title: Equivalent mean stress, unit: MPa}
    y: {title: Amplitude, unit: MPa}
    caption: >-
      S_D also counts the amplitudes of torsion and axial stress, so a point under the line does not pass by that alone.
      Cases that are rare or do not tire the shaft are left out.
    marks:
      - line: [[0, "min(WK_seat_b, FK_b)"], ["knee(WK_seat_b, FK_b)", "FK_b - knee(WK_seat_b, FK_b)"], [FK_b, 0]]
        label: seat
      - line:
          - [0, "min(WK_shoulder_b, FK_shoulder_b)"]
          - ["knee(WK_shoulder_b, FK_shoulder_b)", "FK_shoulder_b - knee(WK_shoulder_b, FK_shoulder_b)"]
          - [FK_shoulder_b, 0]
        when: shoulder_counts
        label: shoulder
        style: dotted
      - line:
          - [0, "min(WK_least_b, FK_b) / S_needed"]
          - ["knee(WK_least_b, FK_b) / S_needed", "(FK_b - knee(WK_least_b, FK_b)) / S_needed"]
          - [FK_b / S_needed, 0]
        label: with a safety of {S_needed}
        style: dashed
      - {point: [mean_worst, sigma_bending], when: S_D >= S_needed, each_case: true, label: "S_D {S_D}", side: right}
      - {point: [mean_worst, sigma_bending], when: S_D < S_needed, style: thick, each_case: true,
         label: "S_D {S_D}, under {S_needed}", side: right}

  haigh-torsion:
    title: Haigh diagram, torsion
    when: is_shown and swing_worst * tau_torsion > 0
    worst: 1 / S_D
    x: {title: Equivalent mean stress, unit: MPa}
    y: {title: Amplitude, unit: MPa}
    caption: The cases whose torque changes. One without a stated `cycle` is drawn in the worst of the three.
    marks:
      - line: [[0, "min(WK_seat_t, FK_t)"], ["knee(WK_seat_t, FK_t)", "FK_t - knee(WK_seat_t, FK_t)"], [FK_t, 0]]
        label: seat
      - line:
          - [0, "min(WK_shoulder_t, FK_t)"]
          - ["knee(WK_shoulder_t, FK_t)", "FK_t - knee(WK_shoulder_t, FK_t)"]
          - [FK_t, 0]
        when: shoulder_counts
        label: shoulder
        style: dotted
      - line:
          - [0, "min(WK_least_t, FK_t) / S_needed"]
          - ["knee(WK_least_t, FK_t) / S_needed", "(FK_t - knee(WK_least_t, FK_t)) / S_needed"]
          - [FK_t / S_needed, 0]
        label: with a safety of {S_needed}
        style: dashed
      - {point: [mean_worst / sqrt(3), swing_worst * tau_torsion], when: S_D >= S_needed, each_case: true, label: "S_D {S_D}", side: right}
      - {point: [mean_worst / sqrt(3), swing_worst * tau_torsion], when: S_D < S_needed, style: thick, each_case: true,
         label: "S_D {S_D}, under {S_needed}", side: right}

example:
  element: 4205 160x210
  shaft: {diameter: 160 mm, material: {yield: 800 MPa, tensile: 1000 MPa}}
  loads: {rated: {torque: 1 kNm}}
