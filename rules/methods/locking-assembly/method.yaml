# For a locking assembly of any maker, by the formulas that the listed makers share.
rule_set: locking-assembly
title: Locking assemblies of any maker
source: The ratings of the element's maker, in hublint's own method

method:
  seat: inside_hub
  maker: false
  uses: [common, locking]
  columns:
    least_tightening:
      type: number
      maximum: 1
      description: The least share of the tightening torque that the maker allows; 1 if absent
    lubrication: {type: choice, choices: [dry, oil, grease], description: State of the gripped faces that the ratings hold for}

overrides: [element-count]

values:
  k_min:
    formula: if stated(element.reducible) and not element.reducible then 1 else element.least_tightening otherwise 1
    description: Least degree of tightening
  M_A_min: {formula: k_min * element.tightening_torque, description: Least tightening torque}
  lubricant:
    formula: >-
      if not stated(element.lubrication) and stated(assembly.lubrication) and assembly.lubrication == "mos2"
      then "any" else element.lubrication
    description: Prescribed state of the gripped faces
  force_ratio:
    formula: element.hub_pressure * D / (element.shaft_pressure * d)
    description: Radial force on the hub over that on the shaft, were both faces equally long

results: []

advice:
  - The formulas are not the maker's. Where the maker's catalogue asks for more, that holds.

rules:
  tightening-torque:
    summary: The screws get no more than the table's torque, and less only as far as the element's `least_tightening` allows.
    reason: more overloads the screws, and with much less they work loose
    remedy: tighten to the table's torque
    when: stated(assembly.tightening_torque)
    at: assembly.tightening_torque
    fix: {assembly.tightening_torque: element.tightening_torque}
    checks:
      - check: assembly.tightening_torque <= element.tightening_torque
        message: "{assembly.tightening_torque} is over the table's tightening torque {element.tightening_torque}"
      - check: assembly.tightening_torque >= M_A_min
        message: >-
          {assembly.tightening_torque} is under the {M_A_min} that this element
          needs{if stated(element.least_tightening) then "" else "; it states no `least_tightening`"}
    examples:
      passes: {assembly.tightening_torque: 35 Nm, element.least_tightening: 0.7}
      on_limit: [{assembly.tightening_torque: 41 Nm}, {assembly.tightening_torque: 28.7 Nm, element.least_tightening: 70 %}]
      fails:
        - {assembly.tightening_torque: 40 Nm}
        - {assembly.tightening_torque: 42 Nm}
        - {assembly.tightening_torque: 28 Nm, element.least_tightening: 0.7}
        - {assembly.tightening_torque: 35 Nm, element.least_tightening: 0.7, element.reducible: false}
      not_checked: {assembly.tightening_torque: 41 Nm, element.tightening_torque: ~}

  element-count:
    summary: One element stands alone. Of several in a row, one is credited.
    reason: further elements do not share the load evenly, and each maker has its own factors
    remedy: take one larger element, or state the maker's torque for the whole row
    severity: warning
    check: assembly.count <= count_max
    at: assembly.count
    message: "{assembly.count} elements in a row, of which one is credited"
    examples:
      passes: {}
      on_limit: {assembly.count: 1}
      fails: {assembly.count: 2}

  ratings-agree:
    summary: The element's two pressures balance, and its statements on tightening agree.
    reason: >-
      the rings push as hard on the hub as on the shaft, so a large difference means that a unit or a column has slipped
    remedy: compare the figures and their units with the maker's catalogue
    severity: warning
    for_rows: true
    at: element
    checks:
      # The listed elements have ratios from 0.89 to 1.07; the two faces of others may differ in length.
      - when: known(force_ratio)
        check: force_ratio >= 0.4 and force_ratio <= 2.5
        message: >-
          the pressures {element.shaft_pressure} on the shaft and {element.hub_pressure} on the hub do not balance;
          on faces of equal length the hub would have {element.shaft_pressure * d / D}
      - when: stated(element.reducible) and stated(element.least_tightening)
        check: element.reducible or element.least_tightening == 1
        message: the element is not `reducible`, but has a `least_tightening` of {element.least_tightening}
    examples:
      passes: {}
      fails:
        - {element.hub_pressure: 10.5 MPa}
        - {element.shaft_pressure: 1600 MPa}
        - {element.reducible: false, element.least_tightening: 0.7}

# These ratings are made up: do not design with them.
example:
  element:
    {method: locking-assembly, name: made-up, d: 60 mm, D: 90 mm, length: 40 mm, torque: 4 kNm,
     shaft_pressure: 160 MPa, hub_pressure: 105 MPa, tightening_torque: 41 Nm, lubrication: oil,
     shaft_tolerance: h8, hub_tolerance: H8, roughness: Rz 16}
  shaft: {diameter: 60 mm, tolerance: h8, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H8, roughness: Rz 16, material: S355J2, outer_diameter: 140 mm, width: 45 mm}
  loads: {rated: {torque: 2.2 kNm}}
