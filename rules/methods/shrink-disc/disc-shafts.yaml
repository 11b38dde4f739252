# A disc may be rated on up to three shafts, the thinnest first. This set picks the rating that counts.
rule_set: disc-shafts
title: The rating that counts
shared: true
uses: [disc]
overrides: [d_cat]

columns:
  shaft_diameter_2: {type: length, description: "A second, thicker shaft that the disc is rated for"}
  torque_2: {type: torque, description: Rated torque on the second shaft}
  shaft_diameter_3: {type: length, description: "A third, still thicker shaft"}
  torque_3: {type: torque, description: Rated torque on the third shaft}

functions:
  weaker_is_first:
    parameters: {d_1: length, M_1: torque, d_2: length, M_2: torque}
    formula: shaft.diameter <= d_1 or (shaft.diameter < d_2 and M_1 / d_1^2 <= M_2 / d_2^2)
    description: Of two rated shafts the first counts, since it is the nearer end, or gives less torque in between
    examples:  # On a shaft of 155 mm.
      - {call: "weaker_is_first(150 mm, 80 kNm, 160 mm, 95 kNm)", gives: true}
      - {call: "weaker_is_first(150 mm, 80 kNm, 160 mm, 90 kNm)", gives: false}
      - {call: "weaker_is_first(155 mm, 87 kNm, 160 mm, 90 kNm)", gives: true}

values:
  d_w_min: {formula: element.shaft_diameter, description: Thinnest shaft allowed}
  d_w_max:
    formula: element.shaft_diameter_3 otherwise element.shaft_diameter_2 otherwise element.shaft_diameter
    description: Thickest shaft allowed
  rating:
    formula: >-
      if not stated(element.shaft_diameter_2) or not known(shaft.diameter) then 1
      else if not stated(element.shaft_diameter_3) or shaft.diameter <= element.shaft_diameter_2
      then (if weaker_is_first(element.shaft_diameter, element.torque, element.shaft_diameter_2, element.torque_2) then 1 else 2)
      else if weaker_is_first(element.shaft_diameter_2, element.torque_2, element.shaft_diameter_3, element.torque_3) then 2 else 3
    description: Which of the rated shafts counts
  d_cat:
    formula: if rating == 1 then element.shaft_diameter else if rating == 2 then element.shaft_diameter_2 else element.shaft_diameter_3
    description: The catalogue's shaft diameter
  M_max:
    formula: if rating == 1 then element.torque else if rating == 2 then element.torque_2 else element.torque_3
    description: The catalogue's torque

results: []

recommend:
  shaft.diameter: element.shaft_diameter_2 otherwise element.shaft_diameter

rules:
  shaft-diameter:
    summary: The shaft is one that the disc is rated for, or lies between two that it is.
    reason: the ratings hold for no other shaft
    remedy: take the size that is made for this shaft
    at: shaft.diameter
    checks:
      - check: d_w >= d_w_min
        message: a {d_w} shaft is under the {d_w_min} that this disc is rated for
        fix: {shaft.diameter: d_w_min}
      - check: d_w <= d_w_max
        message: a {d_w} shaft is over the {d_w_max} that this disc is rated for
        fix: {shaft.diameter: d_w_max}
    examples:
      passes: {shaft.diameter: 153 mm}
      on_limit: [{shaft.diameter: 150 mm}, {shaft.diameter: 165 mm}]
      fails: [{shaft.diameter: 149 mm}, {shaft.diameter: 166 mm}]

  rated-shafts:
    summary: Each further shaft of a disc comes with its torque, and is thicker and carries more than the one before.
    reason: otherwise a column has slipped, and the rating that counts may be the wrong one
    remedy: compare the figures and their order with the maker's catalogue
    for_rows: true
    at: element
    checks:
      - check: >-
          stated(element.shaft_diameter_2) == stated(element.torque_2) and stated(element.shaft_diameter_3) == stated(element.torque_3)
          and (stated(element.torque_2) or not stated(element.torque_3))
        when: stated(element.shaft_diameter_2) or stated(element.torque_2) or stated(element.shaft_diameter_3) or stated(element.torque_3)
        message: "`shaft_diameter_2` and `torque_2` go together, as do `shaft_diameter_3` and `torque_3`, which need the second pair"
      - when: stated(element.shaft_diameter_2) and stated(element.torque_2)
        check: element.shaft_diameter_2 > element.shaft_diameter and element.torque_2 > element.torque
        message: >-
          the second rating, {element.torque_2} on {element.shaft_diameter_2}, does not follow on the first,
          {element.torque} on {element.shaft_diameter}
      - when: stated(element.shaft_diameter_3) and stated(element.torque_3) and stated(element.torque_2)
        check: element.shaft_diameter_3 > element.shaft_diameter_2 and element.torque_3 > element.torque_2
        message: >-
          the third rating, {element.torque_3} on {element.shaft_diameter_3}, does not follow on the second,
          {element.torque_2} on {element.shaft_diameter_2}
    examples:
      passes: {}
      fails:
        - element: {method: shrink-disc, d: 200, shaft_diameter: 155, torque: 87 kNm, shaft_diameter_2: 160}
        - element: {method: shrink-disc, d: 200, shaft_diameter: 155, torque: 87 kNm, shaft_diameter_2: 150, torque_2: 80 kNm}
        - element: {method: shrink-disc, d: 200, shaft_diameter: 155, torque: 87 kNm, shaft_diameter_2: 160, torque_2: 9.5 kNm}

example:
  element: TAS 3371-200
  shaft: {diameter: 155 mm, tolerance: g6, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H7, roughness: Rz 16, material: 42CrMo4+QT, outer_tolerance: f7}
  loads: {rated: {torque: 52.5 kNm, speed: 95 rpm}}
