# What a fatigue finding says about its cause. Nothing here bears on a verdict.
rule_set: fatigue-causes
title: What limits the fatigue safety
shared: true
uses: [fatigue-safety]

values:
  swing_best:
    formula: >-
      if stated(load.cycle) then swing_stated
      else if use_steady <= min(use_pulsating, use_reversing) then 0
      else if use_pulsating <= use_reversing then 0.5 else 1
    description: Share of torque and axial force that is amplitude, in the mildest cycle
  shoulder_is_weaker:
    formula: shoulder_counts and shoulder_use(swing_best) > seat_use(swing_best)
    description: The shoulder is weaker than the seat
  WK_weak_a: {formula: if shoulder_is_weaker then WK_shoulder_a else WK_seat_a, description: Its axial endurance limit}
  WK_weak_b: {formula: if shoulder_is_weaker then WK_shoulder_b else WK_seat_b, description: Its endurance limit in bending}
  WK_weak_t: {formula: if shoulder_is_weaker then WK_shoulder_t else WK_seat_t, description: Its endurance limit in torsion}
  greatest_share:
    formula: max(sigma_bending / WK_weak_b, swing_best * tau_torsion / WK_weak_t, swing_best * sigma_axial / WK_weak_a)
    description: The largest amplitude, as a share of its endurance limit
  cause:
    formula: >-
      if greatest_share < (1 - swing_best) * sigma_steady / FK_b then "the mean stress"
      else if greatest_share == sigma_bending / WK_weak_b then "rotating bending"
      else if greatest_share == swing_best * tau_torsion / WK_weak_t then "the changing torque"
      else "the changing axial force"
    description: What drives the fatigue
  cause_limit:
    formula: >-
      if cause == "the mean stress" then FK_b
      else if cause == "rotating bending" then WK_weak_b
      else if cause == "the changing torque" then WK_weak_t else WK_weak_a
    description: The limit of that stress alone
  cause_stress:
    formula: if cause == "the mean stress" then (1 - swing_best) * sigma_steady else greatest_share * cause_limit
    description: That stress

results: []
