rule_set: locking-seat
title: The seat
shared: true
uses: [connection]

values:
  d: {formula: element.d, description: Bore of the element, maker: true}
  D: {formula: element.D, description: "Outer diameter of the element, and bore of the hub", maker: true}
  L: {formula: element.length, description: Bearing length of one element, maker: true}
  L_all: {formula: assembly.count * L, description: Bearing length of all elements, maker: true}
  l_contact: {formula: L_all, description: Length of the contact along the shaft}
  shaft_class:
    formula: element.shaft_tolerance
    description: Recommended tolerance of the shaft
    maker: true
    replaceable: true
  hub_class:
    formula: element.hub_tolerance
    description: Recommended tolerance of the hub's bore
    maker: true
    replaceable: true
  hub_width_needed: {formula: L_all, description: Width to recommend, replaceable: true}

results: []

rules:
  shaft-diameter:
    summary: The shaft's diameter equals the element's bore.
    reason: the rings have too little travel for any other shaft
    remedy: take the size that is made for this shaft
    maker: true
    check: d_w == d
    at: shaft.diameter
    message: the shaft is {d_w}, but the element's bore is {d}
    fix: {shaft.diameter: d}
    examples:
      passes: {}
      on_limit: {shaft.diameter: 50 mm}
      fails: {shaft.diameter: 48 mm}

  fit:
    summary: The tolerances of the shaft and of the hub's bore lie within the recommended ones.
    reason: force that goes into closing the clearance does not grip, and a tight element cannot be fitted
    remedy: use the recommended tolerances
    maker: true
    checks:
      - check: >-
          upper(shaft.tolerance, d) <= upper(shaft_class, d) and lower(shaft.tolerance, d) >= lower(shaft_class, d)
        at: shaft.tolerance
        message: >-
          the shaft's {shaft.tolerance} ({upper(shaft.tolerance, d):µm} to {lower(shaft.tolerance, d):µm})
          is not within {shaft_class} ({upper(shaft_class, d):µm} to {lower(shaft_class, d):µm})
        fix: {shaft.tolerance: shaft_class}
      - check: >-
          upper(hub.tolerance, D) <= upper(hub_class, D) and lower(hub.tolerance, D) >= lower(hub_class, D)
        at: hub.tolerance
        message: >-
          the hub's {hub.tolerance} ({upper(hub.tolerance, D):µm} to {lower(hub.tolerance, D):µm})
          is not within {hub_class} ({upper(hub_class, D):µm} to {lower(hub_class, D):µm})
        fix: {hub.tolerance: hub_class}
    examples:
      passes: {shaft.tolerance: g6, hub.tolerance: H7}
      on_limit: {shaft.tolerance: h9}
      fails: [{shaft.tolerance: h11}, {shaft.tolerance: k6}, {hub.tolerance: H11}]

  hub-width:
    summary: The hub is at least as wide as the elements bear.
    reason: a ring that overhangs the hub tilts, and its pressure is lost
    remedy: widen the hub
    maker: true
    check: hub.width >= L_all
    at: hub.width
    message: the hub is {hub.width} wide, under the bearing length {L_all}
    fix: {hub.width: hub_width_needed}
    examples:
      passes: {}
      on_limit: {hub.width: 20 mm}
      fails: {hub.width: 18 mm}
      not_checked: {hub.width: ~}

  contact-length:
    summary: A stated contact is at least as long as the elements bear.
    reason: the rings must bear on their whole face
    remedy: lengthen the seat
    maker: true
    when: stated(assembly.contact_length)
    check: assembly.contact_length >= L_all
    at: assembly.contact_length
    message: the contact is {assembly.contact_length} long, under the bearing length {L_all}
    fix: {assembly.contact_length: L_all}
    examples:
      passes: {assembly.contact_length: 30 mm}
      on_limit: {assembly.contact_length: 20 mm}
      fails: {assembly.contact_length: 15 mm}
