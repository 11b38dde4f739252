# Applies to every method: the grades, how their names are read, and the size at which they are.
rule_set: materials
title: Materials

fields:
  material.tensile: {type: stress, description: Tensile strength at this size}
  material.family:
    type: choice
    choices: [steel, cast_steel, austenitic, ductile_iron, grey_iron, malleable_iron, aluminium, bronze, brass]
    description: The kind of material, which gives the figures that neither the design nor the grade has
  # The bounds catch a slipped unit, which would hide what speed and heat take from the grip.
  material.density: {type: density, minimum: 500 kg/m³, maximum: 25000 kg/m³, description: Density}
  material.expansion:
    type: expansion
    minimum: 0.1 µm/(m·K)
    maximum: 300 µm/(m·K)
    description: Coefficient of thermal expansion
  shaft.blank_size:
    type: length
    description: Diameter of the bar as it was heat-treated, if that is more than the shaft's
  shaft.shoulder_diameter: {type: length, description: Diameter of a shoulder beside the seat}
  shaft.shoulder_radius: {type: length, description: Radius of that shoulder's fillet}
  hub.blank_size:
    type: length
    description: Thickness of the plate, or diameter of the bar, as it was heat-treated

materials:
  grades: materials.csv
  families: material-families.csv
  # Every other property holds only for the condition and the sizes of its row.
  of_whole_grade: [elastic_modulus, poisson, family, density, expansion]
  # A material that is stated weaker than its grade cannot claim the grade's tensile strength.
  void_below: {tensile: yield}
  usual_condition: +N
  conditions:
    +QT: [QT, Q&T, Q+T, Q/T, V, vergütet, quenched and tempered, hardened and tempered]
    +N: [N, normalised, normalized, normalisiert, normalgeglüht]
    +C: [C, CD, cold drawn, cold-drawn]
    +A: [A, annealed]
    +AR: [AR, HR, as rolled, hot rolled, hot-rolled]
    HT: [HT]
    T4: [T4]
    T6: [T6]
    T651: [T651]
    hardened: [hardened, case hardened, case-hardened]
  prefixes: [AA, AISI, Al, ASTM, ASTM A536, BS, BS 970, DIN, EN, GB, JIS, SAE, W.Nr., W.-Nr.]
  sizes:
    shaft: max(shaft.diameter, shaft.shoulder_diameter otherwise 0, shaft.blank_size otherwise 0)
    # No blank is thinner than the lesser of the hub's width and its wall.
    hub: >-
      if not stated(hub.blank_size) then hub_outside
      else if not known(hub.width) then unknown(hub.width, "`hub.blank_size` counts only with `hub.width`")
      else max(hub.blank_size, min(hub.width, hub_wall otherwise hub.width))

values:
  hub_outside:
    formula: >-
      if known(hub.outer_diameter) or method.seat == "none" then hub.outer_diameter
      else if method.seat == "around_hub" then element.d else element.D
    description: The hub's outer diameter, or the least that it can be
  hub_wall:
    formula: >-
      if method.seat == "inside_hub" then (hub.outer_diameter - element.D) / 2
      else (hub_outside - shaft.diameter) / 2
    description: Thickness of the hub's wall

rules:
  yield-over-tensile:
    summary: A yield strength is at most the tensile strength.
    reason: one of the two figures is wrong, and either may decide the verdict
    remedy: compare both with the certificate
    input_error: invalid-value
    checks:
      - when: stated(shaft.material.tensile)
        check: shaft.material.yield <= shaft.material.tensile
        at: [shaft.material.yield, shaft.material.tensile]
        message: the yield strength {shaft.material.yield} is over the tensile strength {shaft.material.tensile}
      # A certificate's yield may well be over the table's least tensile strength; only the proof needs the two to agree.
      - when: not stated(shaft.material.tensile) and stated(requirements.fatigue_safety)
        check: shaft.material.yield <= shaft.material.tensile
        at: [shaft.material.yield, shaft.material]
        message: >-
          the yield strength {shaft.material.yield} is over the tensile strength of {shaft.material.name} at this size,
          {shaft.material.tensile}; state `tensile` too
      - when: stated(hub.material.tensile)
        check: hub.material.yield <= hub.material.tensile
        at: [hub.material.yield, hub.material.tensile]
        message: the yield strength {hub.material.yield} is over the tensile strength {hub.material.tensile}
    examples:
      passes: [{shaft.material: {yield: 550 MPa, tensile: 800 MPa}}, {shaft.material: {name: 42CrMo4+QT, yield: 850 MPa}}]
      on_limit: {hub.material: {yield: 550 MPa, tensile: 550 MPa}}
      fails:
        - {shaft.material: {yield: 800 MPa, tensile: 550 MPa}}
        - {hub.material: {name: 42CrMo4+QT, tensile: 400 MPa}}
        - {shaft.material: {name: 42CrMo4+QT, yield: 850 MPa}, requirements.fatigue_safety: 1.5}

example:
  element: TAS 3071-200
  shaft: {diameter: 155 mm, tolerance: g6, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H7, roughness: Rz 16, material: 42CrMo4+QT, outer_tolerance: f7}
  loads: {rated: {torque: 52.5 kNm, speed: 95 rpm}}
