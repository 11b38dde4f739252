rule_set: locking-hub
title: The hub
shared: true
uses: [locking-seat, locking-pressure, hub-size]

functions:
  least_hub:
    parameters: {p: stress}
    formula: D * sqrt((R_e_hub + X * p) / (R_e_hub - X * p))
    description: Least outer diameter of the hub at a pressure
    maker: [ab-locking-assembly, halder-taper]
    replaceable: true
    examples:
      - {call: least_hub(177 MPa), gives: 160 mm}  # 80 × √((295 + 177) / (295 − 177))

values:
  M_B_max: {formula: max_over_cases(M_B), description: Largest bending moment of all cases}
  P:
    formula: >-
      if M_B_max == 0 then p_N
      else if stated(element.hub_pressure_bent)
      then p_N + (element.hub_pressure_bent - element.hub_pressure) * M_B_max / element.bending_limit
      else p_N + shaft_rise(M_B_max) * d / D
    description: Pressure on the hub under that bending
  X:
    formula: 1
    description: Share of the pressure that the hub's section takes
    maker: [halder-taper]
    replaceable: true
  R_e_hub_min:
    formula: X * P
    description: Yield strength at which no hub diameter will do
    maker: [ab-locking-assembly, halder-taper]
    replaceable: true
  no_hub_will_do:
    formula: known(R_e_hub) and known(R_e_hub_min) and R_e_hub <= R_e_hub_min
    description: The hub's material is known to be too weak at any diameter
  hub_diameter_min:
    formula: least_hub(P)
    description: Least outer diameter of the hub
    maker: [ab-locking-assembly, halder-taper]
    replaceable: true
  hub_diameter_needed: {formula: hub_diameter_min, description: Outer diameter that meets every rule, replaceable: true}
  hub_diameter_offered:
    formula: if hub_diameter_needed <= 4 * D then ceil(hub_diameter_needed, 1 mm) else unknown("the hub is too weak")
    description: "For fixes: beyond four times the bore, a stronger material is the way out"

results: [hub_diameter_min]

rules:
  hub-diameter:
    summary: The hub is thick enough to take the element's pressure without yielding.
    reason: a hub that yields gives way, and the grip is lost
    remedy: make the hub thicker, or of a stronger material
    maker: [ab-locking-assembly, cone-clamping, halder-taper]
    checks:
      - check: R_e_hub > R_e_hub_min
        at: [hub.material.yield, hub.material]
        message: "no hub diameter will do: the yield strength {R_e_hub} must be over {R_e_hub_min}"
        fix:
          hub.width: max(hub.width, hub_width_needed)
          hub.outer_diameter: max(hub.outer_diameter, hub_diameter_offered)
      - when: not no_hub_will_do
        check: hub.outer_diameter >= hub_diameter_min
        at: hub.outer_diameter
        message: the hub is {hub.outer_diameter} across, under the {hub_diameter_min} that it needs
        fix: {hub.outer_diameter: hub_diameter_offered}
    examples:
      passes: {}
      # The hub is twice its bore where the yield strength is 5/3 of the pressure, 115 MPa.
      on_limit: {hub.material: {yield: 191.66666666667 MPa}, hub.outer_diameter: 160 mm}
      fails: [{hub.outer_diameter: 100 mm}, {hub.material: {yield: 110 MPa}}]
      not_checked: {hub.outer_diameter: ~}
