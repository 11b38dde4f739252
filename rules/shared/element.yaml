# What the maker of any clamping element prescribes.
rule_set: element
title: The element
shared: true
uses: [faces]

values:
  k:
    formula: >-
      if stated(assembly.tightening_torque)
      then assembly.tightening_torque / element.tightening_torque else 1
    description: Degree of tightening
    maker: true
    replaceable: true
  count_max: {formula: 1, description: Most elements in a row, maker: true, replaceable: true}
  Rz_element:
    formula: if known(Ra(element.roughness)) then 4 * Ra(element.roughness) else element.roughness
    description: The element's own limit of roughness, at its strictest
    unit: µm
  Rz_max:
    formula: Rz_element
    description: Greatest roughness allowed
    unit: µm
    replaceable: true
  limit_is_Ra:
    formula: known(Ra(element.roughness)) and Rz_max == 4 * Ra(element.roughness)
    description: The limit of roughness is an Ra figure
    replaceable: true
  Rz_max_most:
    formula: if limit_is_Ra then 7 * Ra(element.roughness) else Rz_max
    description: The most that the limit of roughness may mean
    unit: µm

results: [k]

rules:
  roughness:
    summary: The shaft and the hub's bore are no rougher than recommended. Ra stands for 4 to 7 times as much Rz, which is our reading; an Ra is compared with an Ra limit directly.
    reason: peaks flatten under pressure, and the grip slackens
    remedy: machine the face more finely
    maker: true
    # Where a figure is a range, the end that settles the matter is compared, so that a finding or the sheet can show it.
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
