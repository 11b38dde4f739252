# What holds for every friction connection. A method that uses this set defines M_allow and M_res,
# and replaces those of the values below that its maker states otherwise.
rule_set: common
shared: true

values:
  d_w: {formula: shaft.diameter, description: Shaft diameter, maker: true}
  k:
    formula: >-
      if stated(assembly.tightening_torque)
      then assembly.tightening_torque / element.tightening_torque else 1
    description: Degree of tightening
    maker: true
  M_T: {formula: load.safety_factor * load.torque, description: Design torque, maker: true}
  M_B: {formula: load.safety_factor * load.bending, description: Design bending moment, maker: true}
  F_A: {formula: load.safety_factor * load.axial, description: Design axial force, maker: true}
  F_R: {formula: load.safety_factor * load.radial, description: Design radial force, maker: true}
  M_rating:
    formula: unknown("the method names no rating")
    description: The maker's own rating, which the transmissible torque never exceeds
  over_rating:
    formula: not known(M_allow) and known(M_res - M_rating) and M_res > M_rating
    description: The capacity is unknown, but the load is over the rating itself
  utilisation: {formula: M_res / M_allow, description: Share of the capacity that is used}
  F_allow: {formula: 2 * M_allow / d_w, description: Transmissible axial force, maker: true}
  M_start:
    formula: 4 * max_over_cases(load.torque)
    description: Starting torque of an electric motor
    source: AB-Spannsatz catalogue
    maker: [ab-locking-assembly]
  R_e_shaft: {formula: shaft.material.yield, description: Yield strength of the shaft, maker: true}
  R_e_hub: {formula: hub.material.yield, description: Yield strength of the hub, maker: true}
  W_shaft:
    formula: pi * (d_w^4 - shaft.bore^4) / (32 * d_w)
    description: Section modulus of the shaft
  A_shaft: {formula: pi * (d_w^2 - shaft.bore^2) / 4, description: Cross-section of the shaft}
  sigma_shaft:
    formula: sqrt((M_B / W_shaft + F_A / A_shaft)^2 + 3 * (M_T / (2 * W_shaft))^2)
    description: Nominal static stress in the shaft

  # Ra has no exact conversion, so it stands for a range of Rz.
  Rz_shaft:
    formula: shaft.roughness otherwise 7 * Ra(shaft.roughness)
    description: Roughness of the shaft, at most
    unit: µm
  Rz_hub:
    formula: hub.roughness otherwise 7 * Ra(hub.roughness)
    description: Roughness of the hub's bore, at most
    unit: µm
  Rz_shaft_least:
    formula: shaft.roughness otherwise 4 * Ra(shaft.roughness)
    description: Roughness of the shaft, at least
    unit: µm
  Rz_hub_least:
    formula: hub.roughness otherwise 4 * Ra(hub.roughness)
    description: Roughness of the hub's bore, at least
    unit: µm
  Rz_max:
    formula: element.roughness otherwise 4 * Ra(element.roughness)
    description: Greatest roughness allowed
    unit: µm
  limit_is_Ra:
    formula: known(Ra(element.roughness)) and Rz_max == 4 * Ra(element.roughness)
    description: The limit of roughness is an Ra figure
  Rz_max_most:
    formula: if limit_is_Ra then 7 * Ra(element.roughness) else Rz_max
    description: The most that the limit of roughness may mean
    unit: µm

  count_max: {formula: 1, description: Most elements in a row, maker: true}
  lubricant: {formula: '"any"', description: Prescribed state of the gripped faces}
  own_runout:
    formula: unknown("the maker states no run-out for this element, and there is no pilot")
    description: Run-out without a pilot
  centres_hub: {formula: true, description: The element may centre the hub}
  stop_is_rated:
    formula: unknown("the maker does not say how an axial stop affects this element")
    description: The effect of an axial stop is known
  hub_stays:
    formula: unknown("the maker does not say whether the hub moves on tightening")
    description: The hub stays in place on tightening

results: [k, F_allow, M_T, M_B, F_A, F_R, M_res, utilisation, sigma_shaft]

rules:
  torque-capacity:
    summary: The combined load is within what the connection transmits.
    reason: beyond its capacity the connection slips, and the faces gall
    other_element: true
    remedy: take a stronger element; `hublint select` lists those that carry the load
    maker: true
    at: [load.torque, load.bending, load.axial]
    checks:
      - when: not over_rating
        check: M_res <= M_allow
        message: the combined load {M_res} is over the {M_allow} that the connection transmits
      - when: over_rating
        check: M_res <= M_rating
        message: the combined load {M_res} is over the element's rating of {M_rating}, whatever the missing figures are
    examples:
      passes: {}
      on_limit: {load.torque: 81700 Nm}
      fails:
        - {load.torque: 90 kNm}
        - {load.torque: 81 kNm, load.axial: 200 kN}
        - element: {method: tas-shrink-disc, series: 3071, d: 200, shaft_diameter: 155, length: 71, torque: 30 kNm}
        - element: {method: halder-taper, d: 155, D: 200, length: 71, torque: 30 kNm}
          assembly.tightening_torque: 100 Nm
      not_checked:
        element: {method: tas-shrink-disc, series: 3071, d: 200, shaft_diameter: 155, length: 71, torque: 60 kNm}

  shaft-stress:
    summary: The shaft's nominal static stress is within its yield strength. Notches and fatigue are not checked.
    reason: an element can transmit more than its shaft
    remedy: take a thicker shaft, a smaller bore or a stronger material
    check: sigma_shaft <= R_e_shaft
    at: [shaft.material.yield, shaft.material]
    message: the shaft's nominal stress {sigma_shaft} is over its yield strength {R_e_shaft}
    examples:
      passes: {}
      on_limit: {load.torque: 50 kNm, shaft.material: {yield: 118.44197679499 MPa}}
      fails: {load.torque: 50 kNm, shaft.material: {yield: 118 MPa}}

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

  roughness:
    summary: The shaft and the hub's bore are no rougher than recommended. Ra stands for 4 to 7 times as much Rz, which is our reading; an Ra is compared with an Ra limit directly.
    reason: peaks flatten under pressure, and the grip slackens
    remedy: machine the face more finely
    maker: true
    checks:
      - when: limit_is_Ra and known(Ra(shaft.roughness))
        check: Ra(shaft.roughness) <= Ra(element.roughness)
        at: shaft.roughness
        message: the shaft's roughness, Ra {Ra(shaft.roughness):µm}, is over the Ra {Ra(element.roughness):µm} allowed
        fix: {shaft.roughness: Rz_max}
      - when: not (limit_is_Ra and known(Ra(shaft.roughness)))
        check: >-
          if Rz_shaft <= Rz_max then Rz_shaft <= Rz_max
          else if Rz_shaft_least > Rz_max_most then Rz_shaft_least <= Rz_max_most
          else if limit_is_Ra then unknown(shaft.roughness, "the shaft's Rz may lie on either side of the limit in Ra; state Ra")
          else unknown(shaft.roughness, "the shaft's Ra may lie on either side of the limit; state Rz")
        at: shaft.roughness
        message: >-
          the shaft's roughness, Rz {Rz_shaft_least}{if known(shaft.roughness) then "" else " or more"},
          is over the {Rz_max_most} allowed
        fix: {shaft.roughness: Rz_max}
      - when: limit_is_Ra and known(Ra(hub.roughness))
        check: Ra(hub.roughness) <= Ra(element.roughness)
        at: hub.roughness
        message: the hub's roughness, Ra {Ra(hub.roughness):µm}, is over the Ra {Ra(element.roughness):µm} allowed
        fix: {hub.roughness: Rz_max}
      - when: not (limit_is_Ra and known(Ra(hub.roughness)))
        check: >-
          if Rz_hub <= Rz_max then Rz_hub <= Rz_max
          else if Rz_hub_least > Rz_max_most then Rz_hub_least <= Rz_max_most
          else if limit_is_Ra then unknown(hub.roughness, "the hub's Rz may lie on either side of the limit in Ra; state Ra")
          else unknown(hub.roughness, "the hub's Ra may lie on either side of the limit; state Rz")
        at: hub.roughness
        message: >-
          the hub's roughness, Rz {Rz_hub_least}{if known(hub.roughness) then "" else " or more"},
          is over the {Rz_max_most} allowed
        fix: {hub.roughness: Rz_max}
    examples:
      passes: {shaft.roughness: Ra 1.6}
      on_limit:
        - {shaft.roughness: Rz 16}
        - {element: {method: halder-taper, roughness: Ra 3.2}, shaft.roughness: Ra 3.2, hub.roughness: Ra 3.2}
      fails:
        - {shaft.roughness: Rz 25}
        - {hub.roughness: Ra 6.3}
        - {element: {method: halder-taper, roughness: Ra 3.2}, shaft.roughness: Ra 3.3}
        - {element: {method: halder-taper, roughness: Ra 1.6}}
      not_checked:
        - {shaft.roughness: Ra 3.2}
        - {element: {method: halder-taper, roughness: Ra 3.2}}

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

  motor-start:
    summary: With an electric motor and no load case for its start, four times the largest torque is within the capacity.
    reason: a motor started on the line gives up to four times its running torque
    remedy: "add a load case with the real starting torque and `start: true`"
    source: AB-Spannsatz catalogue
    maker: [ab-locking-assembly]
    severity: warning
    when: drive == "electric_motor" and not any_case(load.start)
    check: M_start <= M_allow
    at: drive
    message: the motor may start with {M_start}, over the {M_allow} that the connection transmits
    examples:
      passes: {drive: electric_motor, load.start: true}
      on_limit: {drive: electric_motor, load.torque: 20425 Nm}
      fails: {drive: electric_motor}

  element-count:
    summary: No more elements stand in a row than the maker rates.
    reason: further elements do not share the load evenly, and have no rating
    remedy: take one larger element
    maker: true
    check: assembly.count <= count_max
    at: assembly.count
    message: "{assembly.count} elements in a row; the maker rates at most {count_max}"
    fix: {assembly.count: count_max}
    examples:
      passes: {}
      on_limit: {element: AB B 50x57, shaft.diameter: 50 mm, assembly.count: 4}
      fails: {assembly.count: 2}

  runout:
    summary: A required run-out is met by a pilot, or by an element that centres well enough.
    reason: a friction element centres the hub only as far as its design allows
    remedy: centre the hub on a pilot
    maker: [ab-locking-assembly]
    severity: warning
    when: stated(requirements.runout)
    at: requirements.runout
    fix: {assembly.pilot: true}
    checks:
      - when: not centres_hub
        check: assembly.pilot
        message: this element does not centre the hub, so a run-out of {requirements.runout} needs a pilot
      - when: centres_hub
        check: assembly.pilot or requirements.runout >= own_runout
        message: a run-out of {requirements.runout} is finer than the element's own {own_runout}
    examples:
      passes: {requirements.runout: 0.02 mm, assembly.pilot: true}
      on_limit: {element: AB C 50x65, shaft.diameter: 50 mm, requirements.runout: 0.04 mm}
      fails:
        - {element: AB A 50x80, shaft.diameter: 50 mm, requirements.runout: 0.1 mm}
        - {element: AB C 50x65, shaft.diameter: 50 mm, requirements.runout: 0.03 mm}
      not_checked: {requirements.runout: 0.05 mm}

  axial-stop:
    summary: With an axial stop, its effect on the element is known. The rule passes or waits; it never fails.
    reason: a hub that cannot follow the cones takes some of the screws' force, which lowers the grip
    remedy: ask the maker, or leave the hub free to move
    when: assembly.axial_stop
    check: stop_is_rated
    at: assembly.axial_stop
    examples:
      passes: {assembly.axial_stop: true}
      not_checked: {element: AB A 50x80, shaft.diameter: 50 mm, assembly.axial_stop: true}

  axial-shift:
    summary: Where the hub's position is fixed, it does not move on tightening.
    reason: some elements draw the hub along the shaft as their cones close
    remedy: take an element that leaves the hub in place, or tighten against an axial stop where the maker rates that
    maker: [ab-locking-assembly, halder-taper]
    when: requirements.fixed_axial_position
    check: hub_stays
    at: requirements.fixed_axial_position
    message: this element moves the hub along the shaft as it is tightened
    examples:
      passes: {requirements.fixed_axial_position: true}
      fails: {element: AB E 50x80, shaft.diameter: 50 mm, requirements.fixed_axial_position: true}
      not_checked: {element: AB A 50x80, shaft.diameter: 50 mm, requirements.fixed_axial_position: true}

example:
  element: TAS 3071-200
  shaft: {diameter: 155 mm, tolerance: g6, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H7, roughness: Rz 16, material: 42CrMo4+QT, outer_tolerance: f7}
  loads: {rated: {torque: 52.5 kNm, speed: 95 rpm}}
