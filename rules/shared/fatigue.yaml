# The proof of the shaft. `requirements.fatigue_safety` asks for it; unasked, it only warns, and never waits.
rule_set: fatigue
title: Fatigue proof
source: DIN 743
shared: true
uses: [fatigue-safety, fatigue-causes]

fields:
  requirements.fatigue_safety:
    type: number
    minimum: 1.2
    must_be_read: true
    description: Asks for the shaft's fatigue proof, with this safety. 1.2 covers only the method's own scatter

covers:
  fatigue:
    when: stated(requirements.fatigue_safety)
    by: [shaft-fatigue, shaft-yielding]
    limits:
      - >-
        The fatigue proof covers the shaft at the seat and at a stated shoulder. It does not cover bearing seats,
        turned-down ends, the hub, or a seat that slips or rusts.
      - >-
        It follows DIN 743:2012, whose text was not seen. Each formula is that on which three public implementations
        agree; they reproduce 61 printed figures, the standard's own examples among them, within 0.2 %. None of the
        standard's examples is a clamped seat.
      - >-
        Strengths are the material's at its size, in place of the standard's factor K1. A safety of 1.2 covers only the
        method's own scatter, and no doubt about the loads.

functions:
  clamp_use:
    parameters: {swing: number}
    formula: notch_use(swing, 0.4 * R_m / 3.2, 0.5 * R_m / K(3.2, K2, 1), WK_seat_t, FK_a, FK_b)
    description: Use of the fatigue strength at the seat, with a notch factor of 3.2 under axial stress and bending
    examples: [{call: clamp_use(0), gives: 0.8}]  # 100 MPa against 500 MPa / (3.2 / 0.8)

values:
  too_weak:
    formula: known(S_D_best) and S_D_best < requirements.fatigue_safety
    description: The fatigue safety is too low even at best
  cycle_decides:
    formula: not too_weak and known(S_D) and S_D < requirements.fatigue_safety
    description: Only some cycles would pass
  shaft_moment_is_given:
    formula: load.radial == 0 or stated(layout.kind) or stated(load.shaft_bending)
    description: The design says what moment its radial force puts into the shaft
  notches_are_known:
    formula: known(WK_seat_b) and known(FK_b) and not shoulder_is_open
    description: The strength of every notch is known
  S_D_clamp:
    formula: if stated(load.cycle) then 1 / clamp_use(swing_stated) else 1 / max(clamp_use(0), clamp_use(0.5), clamp_use(1))
    description: Safety against fatigue with a notch factor of 3.2
  torque_sense:
    formula: >-
      if load.rare then "none"
      else if load.torque > 0 then direction(load.torque)
      else if not stated(load.tight_tension) or load.tight_tension == load.slack_tension then "none"
      else if load.tight_tension > load.slack_tension then "+" else "-"
    description: Direction of a torque that is not rare
  may_reverse: {formula: not stated(load.cycle) or load.cycle == "reversing", description: The case is proved as reversing}
  torque_both_ways:
    formula: >-
      min(max_over_cases(if one_of(torque_sense, "+", "±") then M_T else 0 Nm),
      max_over_cases(if one_of(torque_sense, "-", "±") then M_T else 0 Nm))
    description: Torque that is reached in both directions
  axial_sense:
    formula: if load.rare or load.axial == 0 then "none" else direction(load.axial)
    description: Direction of an axial force that is not rare

results: []

rules:
  shaft-fatigue:
    summary: >-
      If the proof is asked for, the shaft's safety against fatigue is at least that. It waits where only some cycles
      would pass, where every case is rare, and where the moment of a radial force is not given.
    reason: shafts at these connections seldom slip; they break by rotating bending
    remedy: take a thicker shaft or a stronger steel, or lessen the bending
    source: &standard {edition: 2012}
    other_element: true
    when: stated(requirements.fatigue_safety)
    at: shaft.diameter
    checks:
      - when: too_weak
        check: S_D_best >= requirements.fatigue_safety
        message: >-
          the fatigue safety at the {if shoulder_is_weaker then "shoulder" else "seat"} is
          {S_D_best}{if known(S_D) and S_D == S_D_best then "" else " at best"}, under the {requirements.fatigue_safety}
          required; {cause} drives it, with {cause_stress} against a limit of {cause_limit}
      - when: is_cyclic and not too_weak and not cycle_decides
        check: S_D >= requirements.fatigue_safety
      - when: cycle_decides
        check: unknown(load.cycle, "it depends on how the torque varies; state `cycle` as steady, pulsating or reversing")
      - when: not too_weak and not shaft_moment_is_given
        check: unknown(load.shaft_bending, "a radial force bends the shaft; add the `layout`, or state `shaft_bending`")
      - when: not any_case(not load.rare)
        check: unknown(load.rare, "every load case is `rare`; add the one in which the machine runs")
    search: &ways_out
      - vary: shaft.shoulder_radius
        when: stated(shaft.shoulder_radius)
        over: [0.2, 0.4, 0.6, 0.8, 1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40]
        where: shaft.shoulder_radius <= d_w / 5 and notches_are_known
        message: a fillet of {shaft.shoulder_radius} would do
        fix: true
      - vary: shaft.material
        over: [S355J2, C45+N, C35+QT, C45+QT, 28Mn6+QT, C60+QT, 42CrMo4+QT, 50CrMo4+QT, 34CrNiMo6+QT, 30CrNiMo8+QT]
        where: notches_are_known
        least: R_m
        until: no_new_errors
        message: "{shaft.material.name}, with a tensile strength of {R_m} at this size, would do"
        fix: true
      - vary: shaft.diameter
        from: floor(d_w, 1 mm) + 1 mm
        to: min(4 * d_w, 500 mm)
        step: 1 mm
        moves: shaft.shoulder_diameter
        where: notches_are_known
        message: >-
          a shaft of {d_w}{if stated(shaft.shoulder_diameter) then " with as high a shoulder" else ""} would do,
          for which `hublint select` finds an element
    examples:
      passes:
        - {requirements.fatigue_safety: 1.5}
        - {requirements.fatigue_safety: 3, load.rare: true, loads.running: {torque: 50 kNm, cycle: steady}}
      on_limit: {requirements.fatigue_safety: 2}
      fails:
        - {requirements.fatigue_safety: 2.1}
        - {requirements.fatigue_safety: 1.5, shaft.shoulder_diameter: 180 mm, shaft.shoulder_radius: 1 mm}
        - {requirements.fatigue_safety: 2.1, shaft.shoulder_diameter: 180 mm, shaft.shoulder_radius: 0.1 mm}
      not_checked:
        - {requirements.fatigue_safety: 1.5, load.torque: 60 kNm}
        - {requirements.fatigue_safety: 1.5, load.rare: true}
        - {requirements.fatigue_safety: 1.5, load.shaft_bending: ~, load.bending: 1 kNm, load.radial: 10 kN}
        - {requirements.fatigue_safety: 1.5, shaft.shoulder_diameter: 180 mm, shaft.shoulder_radius: 0.1 mm}
        - {requirements.fatigue_safety: 1.5, shaft.keyway: true}
        - {requirements.fatigue_safety: 1.5, shaft.material: {yield: 800 MPa}}
        - {requirements.fatigue_safety: 1.5, shaft.material: {yield: 1100 MPa, tensile: 1300 MPa}}
        - {requirements.fatigue_safety: 1.5, shaft.material: {name: Certal, yield: 440 MPa, tensile: 500 MPa}}
        - {requirements.fatigue_safety: 1.5, shaft.material: EN-GJS-700-2}

  shaft-yielding:
    summary: If the proof is asked for, the shaft's safety against yielding is at least 1.2, in rare cases too.
    reason: one overload that bends or twists the shaft for good is enough to end its service
    remedy: take a thicker shaft or a stronger steel
    source: *standard
    when: stated(requirements.fatigue_safety) and sigma_shaft > 0
    at: shaft.diameter
    message: the safety against yielding is {1 / seat_yield_use}, under 1.2
    checks:
      - check: S_F >= 1.2
      # A seat that fails, fails even where the shoulder is unknown.
      - when: not known(S_F) and known(seat_yield_use)
        check: 1 / seat_yield_use >= 1.2
    examples:
      passes: {requirements.fatigue_safety: 1.2}
      on_limit: {requirements.fatigue_safety: 1.2, shaft.material.yield: 100 MPa}
      fails:
        - {requirements.fatigue_safety: 1.2, shaft.material.yield: 99 MPa, load.rare: true}
        - {requirements.fatigue_safety: 1.2, shaft.material.yield: 99 MPa,
           shaft.shoulder_diameter: 180 mm, shaft.shoulder_radius: 0.1 mm}

  fatigue-risk:
    summary: If the proof is not asked for, the shaft's safety against fatigue is at best 1.2 or more, or is unknown.
    reason: a shaft can meet every static rule and still break by rotating bending
    remedy: take a thicker shaft or a stronger steel, and ask for the proof with `requirements.fatigue_safety`
    severity: warning
    when: not stated(requirements.fatigue_safety) and known(S_D_best)
    check: S_D_best >= 1.2
    at: shaft.diameter
    message: >-
      the fatigue safety at the {if shoulder_is_weaker then "shoulder" else "seat"} is
      {S_D_best}{if known(S_D) and S_D == S_D_best then "" else " at best"}, under 1.2;
      {cause} drives it, with {cause_stress} against a limit of {cause_limit}
    search: *ways_out
    examples:
      passes: [{}, {shaft.notch_factor: 4, shaft.material.tensile: ~}]
      on_limit: {shaft.material: {yield: 400 MPa, tensile: 600 MPa}}
      fails:
        - {shaft.material: {yield: 400 MPa, tensile: 590 MPa}}
        - {shaft.shoulder_diameter: 180 mm, shaft.shoulder_radius: 0.5 mm}

  load-reversal:
    summary: >-
      If the proof is asked for and the torque runs both ways in cases that are not rare, one of them is `reversing`
      or states no `cycle`, with at least half of that torque. The same holds for an axial force.
    reason: each case is checked by itself, so a change of direction between cases counts only through `cycle`
    remedy: "state `cycle: reversing`, or `rare: true` where it happens under 1000 times in the machine's life"
    severity: warning
    when: stated(requirements.fatigue_safety)
    checks:
      - when: any_case(torque_sense == "±") or any_case(torque_sense == "+") and any_case(torque_sense == "-")
        check: any_case(torque_sense != "none" and may_reverse and ((M_T >= torque_both_ways / 2) otherwise true))
        at: [load.cycle, load.torque]
        message: the torque runs both ways, but no load case with such a torque is `reversing`
      - when: any_case(axial_sense == "±") or any_case(axial_sense == "+") and any_case(axial_sense == "-")
        check: any_case(axial_sense != "none" and may_reverse)
        at: [load.cycle, load.axial]
        message: the axial force acts both ways, but no load case with an axial force is `reversing`
    examples:
      passes:
        - {requirements.fatigue_safety: 1.2, load.torque: ±9 kNm, load.cycle: reversing}
        - {requirements.fatigue_safety: 1.2, load.torque: 9 kNm, load.cycle: steady,
           loads.back: {torque: -9 kNm, cycle: steady, rare: true}}
      fails:
        - {requirements.fatigue_safety: 1.2, load.torque: ±9 kNm, load.cycle: pulsating}
        - {requirements.fatigue_safety: 1.2, load.torque: 9 kNm, load.cycle: steady, loads.back: {torque: -9 kNm, cycle: steady}}
        - {requirements.fatigue_safety: 1.2, load.torque: 9 kNm, load.cycle: steady, loads.back: {torque: -9 kNm, cycle: steady},
           loads.idle: {torque: 50 Nm}}
        - {requirements.fatigue_safety: 1.2, load.axial: ±90 kN, load.cycle: steady}

  clamp-notch:
    summary: >-
      Where a locking assembly passes the proof without a stated notch factor, it would also pass with 3.2 under
      axial stress and bending.
    reason: the standard's factor is for a press fit; no tests of these seats were found, and a pulley maker's report takes 3.2
    remedy: take a thicker shaft, or state the `notch_factor` that the element's maker confirms
    severity: warning
    when: >-
      method.seat == "inside_hub" and stated(requirements.fatigue_safety) and not stated(shaft.notch_factor)
      and shaft_moment_is_given and known(S_D) and S_D >= requirements.fatigue_safety
    check: S_D_clamp >= requirements.fatigue_safety
    at: shaft.diameter
    message: >-
      with a notch factor of 3.2 in place of {beta_b}, the fatigue safety would be {S_D_clamp},
      under the {requirements.fatigue_safety} required
    examples:
      passes: {requirements.fatigue_safety: 1.3}
      on_limit: {requirements.fatigue_safety: 1.25, shaft.notch_factor: ~}
      fails: {requirements.fatigue_safety: 1.3, shaft.notch_factor: ~}

# As in `fatigue-safety`: 100 MPa of rotating bending, in a seat that endures 200 MPa.
example:
  element: 4205 160x210
  shaft: {diameter: 160 mm, roughness: Rz 1, notch_factor: 2, material: {yield: 800 MPa, tensile: 1000 MPa}}
  loads: {rated: {shaft_bending: 40212.385965949 Nm}}
