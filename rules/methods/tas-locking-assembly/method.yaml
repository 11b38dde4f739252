# The maker's document prints no table, so each element's ratings are the user's to state.
rule_set: tas-locking-assembly
title: TAS locking assemblies
source: TAS Schäfer catalogue, Spannsätze

method:
  seat: inside_hub
  uses: [common, locking, tas-screws]

advice:
  - Types RB, 3015.1 and 3015.1 DK may not be tightened below their table.

rules:
  tightening-torque:
    summary: The screws get no more than the table's torque, and less only where the element and their class allow.
    reason: more overloads the screws, and with much less they work loose
    remedy: tighten to the table's torque
    maker: true
    when: stated(assembly.tightening_torque)
    at: assembly.tightening_torque
    fix: {assembly.tightening_torque: element.tightening_torque}
    checks:
      - check: assembly.tightening_torque <= element.tightening_torque
        message: "{assembly.tightening_torque} is over the table's tightening torque {element.tightening_torque}"
      - when: k < 1
        check: element.reducible or assembly.tightening_torque >= element.tightening_torque
        message: >-
          {assembly.tightening_torque} is under the table's tightening torque {element.tightening_torque},
          and this element may not be tightened less
      - when: k < 1 and (element.reducible or not stated(element.reducible))
        check: assembly.tightening_torque >= M_A_min
        message: "{assembly.tightening_torque} is under the {M_A_min} that screws of class {element.screw_class} need"
    examples:
      passes: {assembly.tightening_torque: 30 Nm}
      on_limit: [{assembly.tightening_torque: 41 Nm}, {assembly.tightening_torque: 24.6 Nm}]
      fails:
        - {assembly.tightening_torque: 20 Nm}
        - {assembly.tightening_torque: 45 Nm}
        - {assembly.tightening_torque: 30 Nm, element.reducible: false}
      not_checked: {assembly.tightening_torque: 30 Nm, element.reducible: ~}

# These ratings are made up: do not design with them.
example:
  element:
    {method: tas-locking-assembly, name: made-up, d: 60 mm, D: 90 mm, length: 40 mm, torque: 4 kNm,
     shaft_pressure: 160 MPa, hub_pressure: 105 MPa, tightening_torque: 41 Nm, screw_class: 12.9,
     reducible: true, shaft_tolerance: h8, hub_tolerance: H8, roughness: Rz 16}
  shaft: {diameter: 60 mm, tolerance: h8, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H8, roughness: Rz 16, material: S355J2, outer_diameter: 140 mm, width: 45 mm}
  loads: {rated: {torque: 2.2 kNm}}
