# What temperature takes from a shrink disc. Its speed limit covers what spinning takes.
rule_set: disc-grip
title: Grip at temperature
shared: true
uses: [connection, rings, disc-pressure]

values:
  U_T: {formula: d_w * (growth_hub - growth_shaft), description: Interference lost by temperature, unit: µm}
  C_joint:
    formula: compliance(d_w, element.D)
    description: Interference for each unit of pressure, with hub and disc as one ring
  hub_grows_as_disc:
    formula: one_of(hub.material.family, "steel", "cast_steel", "ductile_iron")
    description: The hub expands about as the disc's steel does
  grip:
    formula: >-
      if T_shaft == 20 °C and T_hub == 20 °C then 1
      else if not hub_grows_as_disc
      then unknown("away from 20 °C the grip of a disc is known only on a hub of steel, cast steel or ductile iron")
      else if U_T <= 0 then 1
      else if p == 0 then 0 else max(1 - U_T / (C_joint * p), 0)
    description: Share of the pressure that is left

results: [grip]
