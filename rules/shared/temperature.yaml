# The state in which a load case runs: how warm shaft and hub are, and how fast they turn. Sizes hold at 20 °C.
rule_set: temperature
title: Temperature and speed
shared: true

fields:
  load.temperature: {type: temperature, must_be_read: true, description: Of shaft and hub; 20 °C if absent}
  load.shaft_temperature: {type: temperature, must_be_read: true, description: "Of the shaft, where the hub's differs"}
  load.hub_temperature: {type: temperature, must_be_read: true, description: "Of the hub, where the shaft's differs"}

tables:
  family_temperatures: family-temperatures.csv

values:
  T_shaft:
    formula: load.shaft_temperature otherwise load.temperature otherwise 20 °C
    description: Temperature of the shaft
  T_hub:
    formula: load.hub_temperature otherwise load.temperature otherwise 20 °C
    description: Temperature of the hub
  n_case:
    formula: load.speed otherwise max_over_cases(load.speed otherwise 0 rpm)
    description: Speed; where a case has none, the greatest that any case states
  T_shaft_max:
    formula: lookup(family_temperatures.strengths_up_to, shaft.material.family) otherwise 50 °C
    description: Temperature up to which the shaft's strengths hold
  T_hub_max:
    formula: lookup(family_temperatures.strengths_up_to, hub.material.family) otherwise 50 °C
    description: Temperature up to which the hub's strengths hold
  shaft_in_range: {formula: T_shaft >= -30 °C and T_shaft <= T_shaft_max, description: The shaft's strengths hold}
  hub_in_range: {formula: T_hub >= -30 °C and T_hub <= T_hub_max, description: The hub's strengths hold}

results: []

rules:
  temperature:
    summary: >-
      Shaft and hub are between −30 °C and the temperature up to which their strengths hold: 100 °C, but 50 °C for
      austenitic steel, aluminium and a material without a family. The rule passes or waits; it never fails.
    reason: strengths fall with heat, and toughness with cold; none of the makers names a range
    remedy: state the strengths for that temperature, and waive the rule with that reason
    checks:
      - when: T_shaft != 20 °C
        check: >-
          shaft_in_range or unknown("the tables' strengths hold from −30 to 100 °C, and to 50 °C for austenitic steel,
          aluminium or a material without a family; state those for this temperature")
        at: [load.shaft_temperature, load.temperature]
      - when: T_hub != 20 °C
        check: >-
          hub_in_range or unknown("the tables' strengths hold from −30 to 100 °C, and to 50 °C for austenitic steel,
          aluminium or a material without a family; state those for this temperature")
        at: [load.hub_temperature, load.temperature]
    examples:
      passes: [{load.temperature: 100 °C}, {load.temperature: -22 °F}, {load.temperature: 300 K}]
      not_checked:
        - {load.temperature: 101 °C}
        - {load.temperature: -31 °C}
        - {load.temperature: 60 °C, shaft.material: {yield: 550 MPa, expansion: 12 µm/(m·K)}}

  both-temperatures:
    summary: A load case that states the temperature of one part states the other's too.
    reason: the difference between the two decides the grip
    remedy: state both, or `temperature` for the two together
    input_error: structure
    when: not stated(load.temperature)
    checks:
      - when: stated(load.shaft_temperature)
        check: stated(load.hub_temperature)
        at: load.shaft_temperature
        message: "`shaft_temperature` needs `hub_temperature` beside it; for both parts together, state `temperature`"
      - when: stated(load.hub_temperature)
        check: stated(load.shaft_temperature)
        at: load.hub_temperature
        message: "`hub_temperature` needs `shaft_temperature` beside it; for both parts together, state `temperature`"
    examples:
      passes: [{load.shaft_temperature: 40 °C, load.hub_temperature: 30 °C}, {load.temperature: 40 °C, load.hub_temperature: 30 °C}]
      fails: [{load.shaft_temperature: 40 °C}, {load.hub_temperature: 40 °C}]

example:
  element: TAS 3071-200
  shaft: {diameter: 155 mm, tolerance: g6, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H7, roughness: Rz 16, material: 42CrMo4+QT, outer_tolerance: f7}
  loads: {rated: {torque: 52.5 kNm, speed: 95 rpm}}
