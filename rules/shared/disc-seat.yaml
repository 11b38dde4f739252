rule_set: disc-seat
title: The seat
shared: true
uses: [connection, element]

columns:
  shaft_diameter: {type: length, description: Shaft diameter that the torque is rated for}

tables:
  fits: tas-fits.csv

values:
  d: {formula: element.d, description: "Bore of the disc, and outer diameter of the hub", maker: [tas-shrink-disc]}
  d_cat: {formula: element.shaft_diameter, description: The catalogue's shaft diameter, maker: [tas-shrink-disc]}
  l_e: {formula: element.length, description: Clamping length, replaceable: true}
  mass: {formula: element.mass, description: Mass of the disc, replaceable: true}
  clearance_max:
    formula: upper(hub.tolerance, d_w) - lower(shaft.tolerance, d_w)
    description: Loosest pairing of the tolerances
    maker: [tas-shrink-disc]
  clearance_min:
    formula: lower(hub.tolerance, d_w) - upper(shaft.tolerance, d_w)
    description: Tightest pairing of the tolerances
  clearance_allow:
    formula: "lookup(fits.clearance, d_w)"
    description: Greatest clearance allowed
    maker: [tas-shrink-disc]
    replaceable: true
  Rz_max:
    formula: if stated(element.roughness) then min(lookup(fits.Rz, d_w), Rz_element) else lookup(fits.Rz, d_w)
    description: Greatest roughness allowed
    unit: µm
    maker: [tas-shrink-disc]
  limit_is_Ra:
    formula: known(Ra(element.roughness)) and 7 * Ra(element.roughness) <= lookup(fits.Rz, d_w)
    description: The element states an Ra limit that is stricter than the maker's table

  y: {formula: 0 mm, description: "The hub's own web, beside or between the rings", replaceable: true}
  hub_width_min: {formula: l_e, description: Width that carries the rings, replaceable: true}
  hub_width_needed:
    formula: max(floor(l_K_recommended, 0.1 mm) + y, hub_width_min)
    description: Width to recommend
  width_in_contact: {formula: hub.width, description: Width of the hub that may touch the shaft, replaceable: true}
  l_K_recommended: {formula: 0.316 * (d - d_w) + l_e, description: Recommended contact length, maker: [tas-shrink-disc]}
  l_K_max: {formula: l_e + tan(20 deg) * (d - d_w), description: Length that the pressure spreads over, maker: [tas-shrink-disc]}
  l_K:
    formula: >-
      if stated(assembly.contact_length) then assembly.contact_length
      else if stated(hub.width) then min(l_K_recommended, max(hub.width - y, 0 mm))
      else l_K_recommended
    description: Contact length
    maker: [tas-shrink-disc]
  l_contact: {formula: l_K, description: Length of the contact along the shaft}

results: [l_e, l_K, clearance_max, clearance_min]

rules:
  fit:
    summary: The loosest pairing of the tolerances has no more clearance than the maker's table.
    reason: pressure that goes into closing the clearance does not reach the shaft
    remedy: tighten the tolerances
    maker: [tas-shrink-disc]
    check: clearance_max <= clearance_allow
    at: [shaft.tolerance, hub.tolerance]
    message: "{hub.tolerance}/{shaft.tolerance} leaves up to {clearance_max} of clearance, over the {clearance_allow} allowed"
    fix:
      shaft.tolerance: lookup(fits.shaft, d_w)
      hub.tolerance: lookup(fits.hub, d_w)
    examples:
      passes: {shaft.tolerance: h6}
      on_limit: {shaft.tolerance: g6}
      fails: {shaft.tolerance: f7, hub.tolerance: H8}
      not_checked: {shaft.tolerance: ~}

  fit-interference:
    summary: The tightest pairing of the tolerances has no interference.
    reason: a hub with interference cannot be slid on
    remedy: choose a clearance fit
    severity: warning
    check: clearance_min >= 0 mm
    at: [shaft.tolerance, hub.tolerance]
    message: "{hub.tolerance}/{shaft.tolerance} can have {-clearance_min} of interference"
    fix:
      shaft.tolerance: lookup(fits.shaft, d_w)
      hub.tolerance: lookup(fits.hub, d_w)
    examples:
      passes: {}
      on_limit: {shaft.tolerance: h6}
      fails: {shaft.tolerance: k6}

  hub-diameter:
    summary: A stated outer diameter of the hub equals the disc's bore.
    reason: the disc has too little travel to close a gap, and does not fit a larger hub
    remedy: turn the hub to the disc's bore
    maker: [tas-shrink-disc]
    when: stated(hub.outer_diameter)
    check: hub.outer_diameter == d
    at: hub.outer_diameter
    message: the hub is {hub.outer_diameter} across, but the disc's bore is {d}
    fix: {hub.outer_diameter: d}
    examples:
      on_limit: {hub.outer_diameter: 200 mm}
      passes: {}
      fails: {hub.outer_diameter: 195 mm}

  hub-outer-tolerance:
    summary: The tolerance of the hub's outer diameter lies within f7.
    reason: a larger hub does not enter the disc, and a smaller one uses up its travel
    remedy: give the hub's outer diameter f7
    maker: [tas-shrink-disc]
    check: >-
      upper(hub.outer_tolerance, d) <= upper("f7", d) and lower(hub.outer_tolerance, d) >= lower("f7", d)
    at: hub.outer_tolerance
    message: >-
      {hub.outer_tolerance} ({upper(hub.outer_tolerance, d):µm} to {lower(hub.outer_tolerance, d):µm})
      is not within f7 ({upper("f7", d):µm} to {lower("f7", d):µm})
    fix: {hub.outer_tolerance: f7}
    examples:
      passes: {hub.outer_tolerance: -0.06/-0.09}
      on_limit: {hub.outer_tolerance: f7}
      fails: [{hub.outer_tolerance: h7}, {hub.outer_tolerance: f8}]

  hub-width:
    summary: A stated hub is wide enough for the disc's rings and, with a half or split disc, for its own web y.
    reason: a ring that overhangs the hub tilts, and its pressure is lost
    remedy: widen the hub
    when: stated(hub.width)
    check: hub.width >= hub_width_min
    at: hub.width
    message: >-
      the hub is {hub.width} wide, under the {hub_width_min} that
      {if y > 0 mm then "the rings and its own web take" else "the disc takes"}
    fix: {hub.width: hub_width_needed}
    examples:
      passes: {hub.width: 85 mm}
      on_limit: [{hub.width: 71 mm}, {element: TAS 3071GET-200-Y60, hub.width: 141 mm}]
      fails:
        - {hub.width: 60 mm}
        - {element: TAS 3071GET-200-Y60, hub.width: 140 mm}
        - {element: TAS 3071HALB-G-200-Y30, hub.width: 70 mm}
        - {element: TAS 3071HALB-D-200, hub.width: 40 mm}

  contact-length:
    summary: The hub bears on the shaft over at least the clamping length.
    reason: where the hub is unsupported under the disc, it bends instead of gripping
    remedy: lengthen the contact
    maker: [tas-shrink-disc]
    check: l_K >= l_e
    at: [assembly.contact_length, hub.width]
    message: the contact is {l_K} long, under the disc's clamping length {l_e}
    fix:
      - {assembly.contact_length: "floor(l_K_recommended, 0.1 mm)"}
      - {hub.width: hub_width_needed}
    examples:
      passes: {}
      on_limit: {assembly.contact_length: 71 mm}
      fails: [{assembly.contact_length: 60 mm}, {hub.width: 60 mm}]

  contact-too-long:
    summary: The contact ends where the disc's pressure does.
    reason: beyond the pressure's spread the faces rub, and fretting starts
    remedy: relieve the shaft or the hub beyond the recommended length
    maker: [tas-shrink-disc]
    severity: warning
    check: >-
      if stated(hub.width) and not stated(assembly.contact_length) and width_in_contact > l_K_max
      then unknown(assembly.contact_length, "the hub is wider than the pressure spreads; state `assembly.contact_length`")
      else l_K <= l_K_max
    at: assembly.contact_length
    message: the contact is {l_K} long, over the {l_K_max} that the pressure spreads to
    fix: {assembly.contact_length: "floor(l_K_recommended, 0.1 mm)"}
    examples:
      passes: [{hub.width: 120 mm, assembly.contact_length: 85 mm}, {element: TAS 3071GET-200-Y60, hub.width: 157 mm}]
      # 71 mm + tan 20° × (200 − 155) mm
      on_limit: {assembly.contact_length: 87.378660541979 mm}
      fails: {assembly.contact_length: 120 mm}
      not_checked: [{hub.width: 120 mm}, {element: TAS 3071GET-200-Y60, hub.width: 158 mm}]
