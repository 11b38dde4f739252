rule_set: elasticity
title: Elastic constants
shared: true

values:
  E_shaft: {formula: shaft.material.elastic_modulus otherwise 210 GPa, description: Modulus of the shaft; steel's if unknown}
  E_hub: {formula: hub.material.elastic_modulus otherwise 210 GPa, description: Modulus of the hub; steel's if unknown}
  nu_shaft: {formula: shaft.material.poisson otherwise 0.3, description: Poisson's ratio of the shaft}
  nu_hub: {formula: hub.material.poisson otherwise 0.3, description: Poisson's ratio of the hub}
  moduli_matter: {formula: false, description: The method's pressure depends on the moduli, replaceable: true}

results: []

rules:
  steel-assumed:
    summary: >-
      Where a result depends on a modulus that is not known, steel's is taken. That is a note for a material that is
      given by its yield strength alone, and a warning for one with an unknown name.
    reason: the modulus decides how far a part gives way, and so how much pressure reaches the shaft
    remedy: state `elastic_modulus`, or the grade's `name`
    severity: info
    checks:
      - when: moduli_matter and stated(shaft.material.yield) and not stated(shaft.material.name)
        check: known(shaft.material.elastic_modulus)
        at: shaft.material
        message: the shaft is taken for steel, with a modulus of {E_shaft:GPa}
      - when: moduli_matter and stated(shaft.material.name)
        check: known(shaft.material.elastic_modulus)
        severity: warning
        at: shaft.material
        message: "the shaft's `{shaft.material.name}` has no known modulus, so it is taken for steel, with {E_shaft:GPa}"
      - when: moduli_matter and stated(hub.material.yield) and not stated(hub.material.name)
        check: known(hub.material.elastic_modulus)
        at: hub.material
        message: the hub is taken for steel, with a modulus of {E_hub:GPa}
      - when: moduli_matter and stated(hub.material.name)
        check: known(hub.material.elastic_modulus)
        severity: warning
        at: hub.material
        message: "the hub's `{hub.material.name}` has no known modulus, so it is taken for steel, with {E_hub:GPa}"
    examples:
      passes: {hub.material: {yield: 420 MPa, elastic_modulus: 170 GPa}}
      fails: [{hub.material: {yield: 420 MPa}}, {shaft.material: {name: Certal, yield: 440 MPa}}]
