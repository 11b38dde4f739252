# For makers who rate their elements at the table's tightening torque alone.
rule_set: full-tightening
title: Tightening
shared: true

values:
  has_screws: {formula: true, description: The element is tightened by its own screws, replaceable: true}

results: []

rules:
  tightening-torque:
    summary: The screws get the table's torque, or up to a tenth more.
    reason: the maker rates no other tightening
    remedy: tighten to the table's torque
    when: has_screws and stated(assembly.tightening_torque)
    at: assembly.tightening_torque
    fix: {assembly.tightening_torque: element.tightening_torque}
    checks:
      - check: assembly.tightening_torque >= element.tightening_torque
        message: "{assembly.tightening_torque} is under the table's tightening torque {element.tightening_torque}"
      - check: assembly.tightening_torque <= 1.1 * element.tightening_torque
        message: >-
          {assembly.tightening_torque} is over {1.1 * element.tightening_torque},
          a tenth more than the table's tightening torque
    examples:
      passes: {assembly.tightening_torque: 39 Nm}
      on_limit: [{assembly.tightening_torque: 37 Nm}, {assembly.tightening_torque: 40.7 Nm}]
      fails: [{assembly.tightening_torque: 30 Nm}, {assembly.tightening_torque: 45 Nm}]
