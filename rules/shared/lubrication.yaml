rule_set: lubrication
title: Lubrication
shared: true

values:
  lubricant: {formula: '"any"', description: Prescribed state of the gripped faces, replaceable: true}

results: []

rules:
  lubrication:
    summary: The gripped faces are dry or oiled as prescribed, and never have molybdenum disulphide.
    reason: the ratings hold for one coefficient of friction
    remedy: prepare the faces as the maker prescribes
    maker: true
    when: stated(assembly.lubrication)
    at: assembly.lubrication
    checks:
      - when: lubricant == "any"
        check: assembly.lubrication != "mos2"
        message: molybdenum disulphide must never be on the gripped faces
      - when: lubricant != "any"
        check: assembly.lubrication == lubricant
        message: "the gripped faces need `{lubricant}`, not `{assembly.lubrication}`"
        fix: {assembly.lubrication: lubricant}
    examples:
      passes: {assembly.lubrication: dry}
      fails:
        - {assembly.lubrication: oil}
        - {element: 4205 140x190, shaft.diameter: 140 mm, assembly.lubrication: mos2}
