# A roughness field reads as its Rz, and Ra(field) as its Ra: only the one that is stated is known.
# Ra has no exact conversion, so it stands for the range from 4 Ra to 7 Ra.
rule_set: faces
title: Roughness
shared: true

values:
  Rz_shaft:
    formula: if known(Ra(shaft.roughness)) then 7 * Ra(shaft.roughness) else shaft.roughness
    description: Roughness of the shaft, at most
    unit: µm
  Rz_hub:
    formula: if known(Ra(hub.roughness)) then 7 * Ra(hub.roughness) else hub.roughness
    description: Roughness of the hub's bore, at most
    unit: µm
  Rz_shaft_least:
    formula: if known(Ra(shaft.roughness)) then 4 * Ra(shaft.roughness) else shaft.roughness
    description: Roughness of the shaft, at least
    unit: µm
  Rz_hub_least:
    formula: if known(Ra(hub.roughness)) then 4 * Ra(hub.roughness) else hub.roughness
    description: Roughness of the hub's bore, at least
    unit: µm

results: []
