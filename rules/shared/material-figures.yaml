rule_set: material-figures
title: Strengths
shared: true

values:
  R_e_shaft: {formula: shaft.material.yield, description: Yield strength of the shaft, maker: true}
  R_e_hub: {formula: hub.material.yield, description: Yield strength of the hub, maker: true}

results: []

rules:
  material-figures:
    summary: A yield strength is at most a tenth of the material's modulus, or of steel's.
    reason: no material for shafts and hubs comes near that, so a unit has slipped
    remedy: compare the figures and their units with the data sheet
    checks:
      - when: known(R_e_shaft)
        check: R_e_shaft <= (shaft.material.elastic_modulus otherwise 210 GPa) / 10
        at: [shaft.material.yield, shaft.material]
        message: the shaft's yield strength {R_e_shaft} is impossible beside a modulus of {shaft.material.elastic_modulus otherwise 210 GPa}
      - when: known(R_e_hub)
        check: R_e_hub <= (hub.material.elastic_modulus otherwise 210 GPa) / 10
        at: [hub.material.yield, hub.material]
        message: the hub's yield strength {R_e_hub} is impossible beside a modulus of {hub.material.elastic_modulus otherwise 210 GPa}
    examples:
      passes: {}
      on_limit: {hub.material: {yield: 21 GPa}}
      fails: [{hub.material: {yield: 420 GPa}}, {shaft.material: {yield: 420 MPa, elastic_modulus: 210 MPa}}]
