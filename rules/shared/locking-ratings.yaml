# Ratings that a user has typed can be wrong. Each figure is judged only where those that it needs are stated.
rule_set: locking-ratings
title: The ratings
shared: true
uses: [locking-seat]

values:
  friction_needed:
    formula: 2 * element.torque / (pi * element.shaft_pressure * d^2 * L)
    description: Coefficient of friction that the ratings imply

results: []

rules:
  element-ratings:
    summary: The element's own figures agree with each other.
    reason: a slip of a unit or a column in the ratings would pass every design
    remedy: compare the figures and their units with the maker's catalogue
    severity: warning
    for_rows: true
    at: element
    checks:
      - when: known(D - d)
        check: D > d
        message: the outer diameter D {D} is not larger than the bore d {d}
      - when: known(friction_needed)
        check: friction_needed <= 0.25
        message: >-
          the torque {element.torque} would need a coefficient of friction of {friction_needed}
          at the pressure {element.shaft_pressure}
    examples:
      passes: {}
      fails:
        element: {method: halder-taper, d: 50, D: 80, length: 20, torque: 1770 daNm, shaft_pressure: 190 MPa}

  impossible-rating:
    summary: >-
      The element's torque needs a coefficient of friction of at most 0.5, it pushes on the hub at least a fifth as hard as on
      the shaft, and bending does not lower its greatest pressures.
    reason: no steel face grips like that, so a unit or a column has slipped, and the rating would pass every design
    remedy: compare the figures and their units with the maker's catalogue
    at: element
    checks:
      - when: known(friction_needed)
        check: friction_needed <= 0.5
        message: >-
          the torque {element.torque} is impossible: it needs a coefficient of friction of {friction_needed}
          at the pressure {element.shaft_pressure}
      - when: known(element.hub_pressure * D / (element.shaft_pressure * d))
        check: element.hub_pressure >= element.shaft_pressure * d / D / 5
        message: >-
          a pressure of {element.hub_pressure} on the hub is impossible beside {element.shaft_pressure} on the shaft,
          which would give about {element.shaft_pressure * d / D}
      - when: known(element.shaft_pressure_bent - element.shaft_pressure)
        check: element.shaft_pressure_bent >= element.shaft_pressure
        message: the pressure on the shaft under bending, {element.shaft_pressure_bent}, is under the {element.shaft_pressure} without
      - when: known(element.hub_pressure_bent - element.hub_pressure)
        check: element.hub_pressure_bent >= element.hub_pressure
        message: the pressure on the hub under bending, {element.hub_pressure_bent}, is under the {element.hub_pressure} without
    examples:
      passes: {}
      on_limit: {element: {method: halder-taper, shaft_pressure: 190 MPa, shaft_pressure_bent: 190 MPa}}
      fails:
        - element: {method: halder-taper, d: 50, D: 80, length: 20, torque: 1770 daNm, shaft_pressure: 190 MPa}
        - element: {method: halder-taper, shaft_pressure: 190 MPa, shaft_pressure_bent: 30 MPa}
        - element: {method: halder-taper, hub_pressure: 115 MPa, hub_pressure_bent: 30 MPa}
        - element: {method: halder-taper, d: 70, D: 110, shaft_pressure: 190 MPa, hub_pressure: 120 bar}
