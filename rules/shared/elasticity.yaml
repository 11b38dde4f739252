rule_set: elasticity
title: Elastic constants
shared: true
uses: [layout-keys]

values:
  E_shaft:
    formula: if known(shaft.material.elastic_modulus) or known(shaft.material.family) then shaft.material.elastic_modulus else 210 GPa
    description: Modulus of the shaft; steel's if neither it nor the family is known
  E_hub:
    formula: if known(hub.material.elastic_modulus) or known(hub.material.family) then hub.material.elastic_modulus else 210 GPa
    description: Modulus of the hub; steel's if neither it nor the family is known
  nu_shaft: {formula: shaft.material.poisson otherwise 0.3, description: Poisson's ratio of the shaft}
  nu_hub: {formula: hub.material.poisson otherwise 0.3, description: Poisson's ratio of the hub}
  moduli_matter: {formula: false, description: The method's pressure depends on the moduli, replaceable: true}

results: []

rules:
  steel-assumed:
    summary: >-
      Where a result depends on a modulus, and neither it nor the family is known, steel's is taken. That is a note for a material that is
      given by its yield strength alone, and a warning for one with an unknown name.
    reason: the modulus decides how far a part gives way, and so how much pressure reaches the shaft
    remedy: state the material's `family`, and its `elastic_modulus` if that differs from the family's
    severity: info
    checks:
      - when: (moduli_matter or is_pulley) and (shaft.material.listed or (stated(shaft.material.yield) and not stated(shaft.material.name)))
        check: known(shaft.material.elastic_modulus) or known(shaft.material.family)
        at: shaft.material
        message: the shaft is taken for steel, with a modulus of {E_shaft:GPa}
      - when: (moduli_matter or is_pulley) and stated(shaft.material.name) and not shaft.material.listed
        check: known(shaft.material.elastic_modulus) or known(shaft.material.family)
        severity: warning
        at: shaft.material
        message: "the shaft's `{shaft.material.name}` has no known modulus, so it is taken for steel, with {E_shaft:GPa}"
      - when: moduli_matter and (hub.material.listed or (stated(hub.material.yield) and not stated(hub.material.name)))
        check: known(hub.material.elastic_modulus) or known(hub.material.family)
        at: hub.material
        message: the hub is taken for steel, with a modulus of {E_hub:GPa}
      - when: moduli_matter and stated(hub.material.name) and not hub.material.listed
        check: known(hub.material.elastic_modulus) or known(hub.material.family)
        severity: warning
        at: hub.material
        message: "the hub's `{hub.material.name}` has no known modulus, so it is taken for steel, with {E_hub:GPa}"
      - when: moduli_matter and stated(hub.material.density) and hub.material.density < 7500 kg/m³
        check: known(hub.material.elastic_modulus) or known(hub.material.family)
        severity: warning
        at: hub.material
        message: a hub of {hub.material.density} is not of steel, but has no modulus other than steel's
    examples:
      passes: {hub.material: {yield: 420 MPa, elastic_modulus: 170 GPa}}
      fails: [{hub.material: {yield: 420 MPa}}, {shaft.material: {name: Certal, yield: 440 MPa}}]
