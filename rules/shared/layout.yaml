# Loads that follow from the machine's layout. All are as stated, before the safety factor.
# Where a load case states the same load too, the greater counts.
rule_set: layout
title: Loads from the layout
shared: true
uses: [layout-keys]

functions:
  resultant:
    parameters: {T1: force, T2: force, theta: angle}
    formula: sqrt(T1^2 + T2^2 - 2 * T1 * T2 * cos(theta))
    description: Pull of a belt with these tensions and this angle of wrap
    examples:
      - {call: "resultant(30 kN, 40 kN, 90 deg)", gives: 50 kN}
      - {call: "resultant(171.76 kN, 167.76 kN, 180 deg) / 2", gives: 169.76 kN}  # A Helix report to AS 1403.

values:
  belt_pull:
    formula: resultant(load.tight_tension, load.slack_tension, layout.wrap)
    description: Pull of the belt on the pulley
  belt_torque:
    formula: >-
      if load.tight_tension == load.slack_tension then 0 Nm
      else abs(load.tight_tension - load.slack_tension) * layout.diameter / 2
    description: Torque from the belt, all of it in this hub
  layout_torque:
    formula: if stated(load.tight_tension) then max(belt_torque, load.torque) else load.torque
    description: Torque

  arm_force:
    formula: (load.torque + layout.weight * layout.weight_offset) / layout.torque_arm
    description: Force in the torque arm
  layout_radial:
    formula: >-
      if layout.kind == "torque_arm" then max(arm_force + layout.weight, load.radial)
      else if stated(load.tight_tension) then max((belt_pull + layout.weight) / 2, load.radial)
      else if is_pulley and stated(load.radial) then max(layout.weight / 2, load.radial)
      else if stated(load.radial) then load.radial
      else if is_pulley then unknown(load.radial, "each load case of a pulley needs both tensions, or `radial`")
      else unknown(load.radial, "each load case of this layout needs `radial`")
    description: Radial force on this hub

  pulley_moment:
    formula: max(layout_radial * (layout.bearing_centres - layout.hub_centres) / 2, load.shaft_bending)
    description: Bending moment in the pulley's shaft at the hub
  layout_bending:
    formula: >-
      if is_pulley then max(layout.disc_share * pulley_moment, load.bending)
      else if layout.kind == "between_bearings" then load.bending
      else max(layout_radial * layout.arm, load.bending)
    description: Bending moment through the connection

results: []
