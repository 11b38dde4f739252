rule_set: hub-size
title: The hub's size
shared: true

rules:
  hub-size:
    summary: A hub is at most a hundred times as wide, and as large across, as its shaft is thick.
    reason: a slipped unit makes a thin or narrow hub look ample
    remedy: compare the size and its unit with the drawing
    severity: warning
    checks:
      - when: stated(hub.width)
        check: hub.width <= 100 * shaft.diameter
        at: hub.width
        message: a hub that is {hub.width} wide is unlikely on a shaft of {shaft.diameter}
      - when: stated(hub.outer_diameter)
        check: hub.outer_diameter <= 100 * shaft.diameter
        at: hub.outer_diameter
        message: a hub that is {hub.outer_diameter} across is unlikely on a shaft of {shaft.diameter}
    examples:
      passes: {}
      on_limit: {hub.width: 5 m}
      fails: [{hub.width: 60 m}, {hub.outer_diameter: 4921 in}]

example:
  element: AB A 50x80
  shaft: {diameter: 50 mm}
  hub: {outer_diameter: 140 mm, width: 60 mm}
  loads: {rated: {torque: 1 kNm}}
