# The keys that describe the machine around the connection, and which of them go together.
rule_set: layout-keys
title: Loads from the layout
shared: true
uses: [connection]

fields:
  layout: {type: section, description: "The machine around the connection, from which its loads follow"}
  layout.kind:
    type: choice
    choices: [pulley, overhung, between_bearings, torque_arm]
    required: true
    must_be_read: true
    description: A conveyor pulley, an overhung wheel, a wheel between bearings, or a drive that hangs on the shaft
  layout.bearing_centres: {type: length, description: Distance between the two bearings}
  layout.hub_centres: {type: length, description: Distance between a pulley's two hubs}
  layout.diameter: {type: length, description: "The pulley's diameter, over its lagging"}
  layout.wrap: {type: angle, default: 180 deg, maximum: 360 deg, description: Angle over which the belt lies on the pulley}
  layout.weight: {type: weight, default: 0 N, minimum: 0 N, description: Weight or mass of the pulley or of the drive}
  layout.disc_share:
    type: number
    default: 1
    maximum: 1
    description: Share of the shaft's bending moment that the pulley's end disc takes
  layout.arm:
    type: length
    minimum: 0 mm
    description: >-
      Along the shaft, from the contact's middle to an overhung force, to either bearing,
      or to the further of a drive's weight and torque arm
  layout.torque_arm: {type: length, description: From the shaft's axis to the torque arm's line of action}
  layout.weight_offset:
    type: length
    default: 0 mm
    minimum: 0 mm
    description: Sideways from the shaft's axis to the drive's centre of gravity
  load.shaft_bending:
    type: torque
    default: 0 Nm
    must_be_read: true
    description: Bending moment in the shaft at the seat's worse edge
  load.tight_tension: {type: force, must_be_read: true, description: "Belt tension T1 on a pulley's tight side"}
  load.slack_tension: {type: force, must_be_read: true, description: "Belt tension T2 on a pulley's slack side"}

values:
  is_pulley: {formula: stated(layout.kind) and layout.kind == "pulley", description: The layout is a conveyor pulley}

results: []

rules:
  layout-key:
    summary: A layout has only the keys of its kind.
    reason: a figure that is ignored would look as if it had been checked
    remedy: remove the key, or change the `kind`
    input_error: structure
    when: stated(layout.kind)
    checks:
      - when: stated(layout.bearing_centres)
        check: one_of(layout.kind, "pulley", "between_bearings")
        at: layout.bearing_centres
        message: "`bearing_centres` would be ignored in a layout of the kind `{layout.kind}`; it is for `pulley` or `between_bearings`"
      - when: stated(layout.hub_centres)
        check: layout.kind == "pulley"
        at: layout.hub_centres
        message: "`hub_centres` would be ignored in a layout of the kind `{layout.kind}`; it is for `pulley`"
      - when: stated(layout.diameter)
        check: layout.kind == "pulley"
        at: layout.diameter
        message: "`diameter` would be ignored in a layout of the kind `{layout.kind}`; it is for `pulley`"
      - when: stated(layout.wrap)
        check: layout.kind == "pulley"
        at: layout.wrap
        message: "`wrap` would be ignored in a layout of the kind `{layout.kind}`; it is for `pulley`"
      - when: stated(layout.disc_share)
        check: layout.kind == "pulley"
        at: layout.disc_share
        message: "`disc_share` would be ignored in a layout of the kind `{layout.kind}`; it is for `pulley`"
      - when: stated(layout.weight)
        check: one_of(layout.kind, "pulley", "torque_arm")
        at: layout.weight
        message: "`weight` would be ignored in a layout of the kind `{layout.kind}`; it is for `pulley` or `torque_arm`"
      - when: stated(layout.arm)
        check: one_of(layout.kind, "overhung", "between_bearings", "torque_arm")
        at: layout.arm
        message: "`arm` would be ignored in a layout of the kind `{layout.kind}`; it is for `overhung`, `between_bearings` or `torque_arm`"
      - when: stated(layout.torque_arm)
        check: layout.kind == "torque_arm"
        at: layout.torque_arm
        message: "`torque_arm` would be ignored in a layout of the kind `{layout.kind}`; it is for `torque_arm`"
      - when: stated(layout.weight_offset)
        check: layout.kind == "torque_arm"
        at: layout.weight_offset
        message: "`weight_offset` would be ignored in a layout of the kind `{layout.kind}`; it is for `torque_arm`"
    examples:
      passes: {layout: {kind: torque_arm, torque_arm: 900 mm, arm: 250 mm, weight: 2 t, weight_offset: 600 mm}}
      fails:
        - {layout: {kind: overhung, arm: 120 mm, weight: 5 kN}}
        - {layout: {kind: overhung, arm: 120 mm, bearing_centres: 1 m}}
        - {layout: {kind: pulley, arm: 120 mm}}

  layout-geometry:
    summary: The hubs of a pulley, and a wheel between bearings, fit between the bearings, and a pulley is larger than its shaft.
    reason: the formulas hold only there, and metres that are taken for millimetres would make the loads vanish
    remedy: "compare the distances with the drawing; a wheel outside the bearings has `kind: overhung`"
    input_error: geometry
    when: stated(layout.kind)
    checks:
      - when: is_pulley
        check: layout.hub_centres < layout.bearing_centres
        at: layout.hub_centres
        message: the hubs ({layout.hub_centres} apart) must lie between the bearings ({layout.bearing_centres} apart)
      - when: layout.kind == "between_bearings"
        check: layout.arm <= layout.bearing_centres
        at: layout.arm
        message: an `arm` of {layout.arm} lies beyond the other bearing, at {layout.bearing_centres}
      - when: is_pulley
        check: layout.hub_centres >= l_contact
        at: layout.hub_centres
        message: hubs that are {layout.hub_centres} apart would overlap, since each bears over {l_contact}
      - when: layout.kind == "between_bearings"
        check: layout.bearing_centres >= l_contact
        at: layout.bearing_centres
        message: a hub that bears over {l_contact} does not fit between bearings that are {layout.bearing_centres} apart
      # Only half of what a contact needs is asked for, since a hub may overhang its element unevenly.
      - when: layout.kind == "between_bearings" and layout.arm <= layout.bearing_centres
        check: min(layout.arm, layout.bearing_centres - layout.arm) >= l_contact / 4
        at: layout.arm
        message: with an `arm` of {layout.arm}, a hub that bears over {l_contact} would lie inside a bearing
      - when: is_pulley and layout.hub_centres < layout.bearing_centres
        check: (layout.bearing_centres - layout.hub_centres) / 2 >= l_contact / 4
        at: layout.hub_centres
        message: >-
          hubs that bear over {l_contact} would lie inside bearings that are only
          {(layout.bearing_centres - layout.hub_centres) / 2} from their middles
      - when: one_of(layout.kind, "overhung", "torque_arm") and layout.arm > 0 mm
        check: layout.arm >= 2 mm
        at: layout.arm
        message: an `arm` of {layout.arm} looks like metres; write its unit, or 0
      - when: layout.weight_offset > 0 mm
        check: layout.weight_offset >= 2 mm
        at: layout.weight_offset
        message: a `weight_offset` of {layout.weight_offset} looks like metres; write its unit, or 0
      - when: is_pulley
        check: layout.diameter > shaft.diameter
        at: layout.diameter
        message: the pulley ({layout.diameter}) must be larger than its shaft ({shaft.diameter})
    examples:
      passes: {layout: {kind: pulley, bearing_centres: 1300 mm, hub_centres: 1000 mm}}
      on_limit: {layout: {kind: overhung, arm: 2 mm}}
      fails:
        - {layout: {kind: pulley, bearing_centres: 1300 mm, hub_centres: 1300 mm}}
        - {layout: {kind: between_bearings, bearing_centres: 1300 mm, arm: 1400 mm}}
        - {layout: {kind: pulley, bearing_centres: 1.3, hub_centres: 1}}
        - {layout: {kind: between_bearings, bearing_centres: 1.3, arm: 0.4}}
        - {layout: {kind: pulley, diameter: 0.8}}
        - {layout: {kind: between_bearings, bearing_centres: 2000 mm, arm: 0.8}}
        - {layout: {kind: between_bearings, bearing_centres: 2000 mm, arm: 2000 mm}}
        - {layout: {kind: pulley, bearing_centres: 2000 mm, hub_centres: 1998 mm}}
        - {layout: {kind: overhung, arm: 0.3}}
        - {layout: {kind: torque_arm, weight_offset: 0.6}}

  belt-wrap:
    summary: A belt lies on its pulley over 7 to 270 degrees.
    reason: near 0° and 360° the two tensions cancel, so radians or a slip of the pen would make the pull vanish
    remedy: compare the angle and its unit with the drawing
    severity: warning
    when: is_pulley and stated(layout.wrap)
    check: layout.wrap >= 7 deg and layout.wrap <= 270 deg
    at: layout.wrap
    message: a wrap of {layout.wrap} is unusual, and leaves little of the belt's pull
    examples:
      passes: {layout: {kind: pulley, wrap: 20 deg}}
      on_limit: {layout: {kind: pulley, wrap: 270 deg}}
      fails: [{layout: {kind: pulley, wrap: 360 deg}}, {layout: {kind: pulley, wrap: 3.14 deg}}]

  belt-tensions:
    summary: Belt tensions come as a pair, and on a pulley.
    reason: the torque and the pull follow from both tensions and the pulley's layout
    remedy: "state both tensions, and a `layout` with `kind: pulley`"
    input_error: structure
    when: stated(load.tight_tension) or stated(load.slack_tension)
    at: [load.tight_tension, load.slack_tension]
    checks:
      - check: is_pulley
        message: "belt tensions need a `layout` with `kind: pulley`"
      - check: stated(load.slack_tension)
        message: "`tight_tension` needs `slack_tension` beside it"
      - check: stated(load.tight_tension)
        message: "`slack_tension` needs `tight_tension` beside it"
    examples:
      passes: {layout.kind: pulley, load.tight_tension: 150 kN, load.slack_tension: 60 kN}
      fails:
        - {load.tight_tension: 150 kN, load.slack_tension: 60 kN}
        - {layout.kind: pulley, load.tight_tension: 150 kN}
        - {layout.kind: pulley, load.slack_tension: 60 kN}
