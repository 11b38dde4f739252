rule_set: split-hub
title: Hub of two halves, screwed together on the shaft
source: Coulomb friction on two lines of contact

method:
  seat: none
  uses: [capacity, shaft]
  overrides: [M_allow, M_res]
  columns:
    preload: { type: force, description: Least force of each screw in service }
    friction: { type: number, maximum: 0.25, description: Least coefficient of friction }
    max_speed: { type: speed, description: Speed up to which the preload holds }
  catalogues:
    - file: split-hubs.csv

values:
  F_N: { formula: element.screws * element.preload, description: Force of each half on the shaft }
  M_allow: { formula: element.friction * F_N * d_w, description: Torque at which the hub slips }
  M_res: { formula: "hypot(M_T, F_A * d_w / 2)", description: Combined load }

topics:
  clamp-strength: The strength of the halves and of their screws is not checked.

recommend: { shaft.diameter: element.d }

rules:
  shaft-diameter:
    summary: The shaft has the hub's bore.
    check: d_w == element.d
    at: shaft.diameter
    message: the shaft is {d_w}, but the hub's bore is {element.d}
    fix: { shaft.diameter: element.d }
    examples:
      passes: {}
      fails: { shaft.diameter: 38 mm }
  speed:
    summary: The speed is one at which the preload holds.
    check: load.speed <= element.max_speed
    at: load.speed
    message: "{load.speed} is over the hub's {element.max_speed}"
    examples:
      passes: {}
      fails: { load.speed: 400 rpm }
      not_checked: { load.speed: ~ }
  beyond-the-method:
    summary: This method covers no load that pries the halves apart, and only dry faces.
    checks:
      - when: M_B > 0 or F_R > 0
        check: unknown("the method does not cover bending or radial force")
      - when: stated(assembly.lubrication)
        check: assembly.lubrication == "dry" or unknown("the friction holds for dry faces")
    examples:
      passes: { assembly.lubrication: dry }
      not_checked: [{ load.radial: 1 kN }, { assembly.lubrication: oil }]

example:
  element: WN split 40
  shaft: { diameter: 40 mm, material: C45+N }
  loads: { rated: { torque: 150 Nm, speed: 60 rpm } }
