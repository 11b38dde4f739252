# Where the hub ends up: its run-out, and its place along the shaft.
rule_set: position
title: The hub's position
shared: true

values:
  own_runout:
    formula: unknown("the maker states no run-out for this element, and there is no pilot")
    description: Run-out without a pilot
    replaceable: true
  centres_hub: {formula: true, description: The element may centre the hub, replaceable: true}
  stop_is_rated:
    formula: unknown("the maker does not say how an axial stop affects this element")
    description: The effect of an axial stop is known
    replaceable: true
  hub_stays:
    formula: unknown("the maker does not say whether the hub moves on tightening")
    description: The hub stays in place on tightening
    replaceable: true

results: []

rules:
  runout:
    summary: A required run-out is met by a pilot, or by an element that centres well enough.
    reason: a friction element centres the hub only as far as its design allows
    remedy: centre the hub on a pilot
    maker: [ab-locking-assembly]
    severity: warning
    when: stated(requirements.runout)
    at: requirements.runout
    fix: {assembly.pilot: true}
    checks:
      - when: not centres_hub
        check: assembly.pilot
        message: this element does not centre the hub, so a run-out of {requirements.runout} needs a pilot
      - when: centres_hub
        check: assembly.pilot or requirements.runout >= own_runout
        message: a run-out of {requirements.runout} is finer than the element's own {own_runout}
    examples:
      passes: {requirements.runout: 0.02 mm, assembly.pilot: true}
      on_limit: {element: AB C 50x65, shaft.diameter: 50 mm, requirements.runout: 0.04 mm}
      fails:
        - {element: AB A 50x80, shaft.diameter: 50 mm, requirements.runout: 0.1 mm}
        - {element: AB C 50x65, shaft.diameter: 50 mm, requirements.runout: 0.03 mm}
      not_checked: {requirements.runout: 0.05 mm}

  axial-stop:
    summary: With an axial stop, its effect on the element is known. The rule passes or waits; it never fails.
    reason: a hub that cannot follow the cones takes some of the screws' force, which lowers the grip
    remedy: ask the maker, or leave the hub free to move
    when: assembly.axial_stop
    check: stop_is_rated
    at: assembly.axial_stop
    examples:
      passes: {assembly.axial_stop: true}
      not_checked: {element: AB A 50x80, shaft.diameter: 50 mm, assembly.axial_stop: true}

  axial-shift:
    summary: Where the hub's position is fixed, it does not move on tightening.
    reason: some elements draw the hub along the shaft as their cones close
    remedy: take an element that leaves the hub in place, or tighten against an axial stop where the maker rates that
    maker: [ab-locking-assembly, halder-taper]
    when: requirements.fixed_axial_position
    check: hub_stays
    at: requirements.fixed_axial_position
    message: this element moves the hub along the shaft as it is tightened
    examples:
      passes: {requirements.fixed_axial_position: true}
      fails: {element: AB E 50x80, shaft.diameter: 50 mm, requirements.fixed_axial_position: true}
      not_checked: {element: AB A 50x80, shaft.diameter: 50 mm, requirements.fixed_axial_position: true}
