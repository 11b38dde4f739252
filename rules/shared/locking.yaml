# What all locking assemblies share, beside `common`: they sit between shaft and hub.
rule_set: locking
shared: true

values:
  d: {formula: element.d, description: Bore of the element, maker: true}
  D: {formula: element.D, description: "Outer diameter of the element, and bore of the hub", maker: true}
  L: {formula: element.length, description: Bearing length of one element, maker: true}
  L_all: {formula: assembly.count * L, description: Bearing length of all elements, maker: true}
  shaft_class: {formula: element.shaft_tolerance, description: Recommended tolerance of the shaft, maker: true}
  hub_class: {formula: element.hub_tolerance, description: Recommended tolerance of the hub's bore, maker: true}

  M_allow: {formula: "element.torque * min(k, 1)", description: Transmissible torque, maker: true}
  M_res: {formula: sqrt(M_T^2 + M_B^2 + (F_A * d_w / 2)^2), description: Combined load, maker: true}
  M_B_allow: {formula: "element.bending_limit * min(k, 1)", description: Greatest bending moment, maker: true}
  p_W: {formula: k * element.shaft_pressure, description: Pressure on the shaft, maker: true}
  p_N: {formula: k * element.hub_pressure, description: Pressure on the hub, maker: true}
  shaft_rise:
    formula: >-
      if known(p_W_bent) then (p_W_bent - element.shaft_pressure) / element.bending_limit
      else 1.7 / (d_w * L^2)
    description: Rise of the pressure on the shaft for each unit of bending moment
  p_W_bent: unknown("the element states no pressure under bending")
  p_N_bent: unknown("the element states no pressure under bending")
  p_W_rise: {formula: if M_B > 0 then shaft_rise * M_B else 0 MPa, description: Rise of the pressure on the shaft under bending}
  delta_p: {formula: 0.75 * F_R / (d_w * L) + p_W_rise, description: Change of pressure under load}
  M_B_max: {formula: max_over_cases(M_B), description: Largest bending moment of all cases}
  P:
    formula: >-
      if M_B_max == 0 then p_N
      else if known(p_N_bent) then p_N + (p_N_bent - element.hub_pressure) * M_B_max / element.bending_limit
      else p_N + shaft_rise * M_B_max * d / D
    description: Pressure on the hub under that bending
  p_W_min: {formula: p_W - delta_p, description: Least pressure on the shaft}
  p_W_max: {formula: p_W + delta_p, description: Greatest pressure on the shaft}
  bore_max:
    formula: d_w * sqrt(max(R_e_shaft - 2 * p_W, 0 MPa) / R_e_shaft)
    description: Largest bore of the shaft
    source: Halder catalogue, EH 25050
    maker: [halder-taper]

  X: {formula: 1, description: Share of the pressure that the hub's section takes, maker: [halder-taper]}
  R_e_hub_min:
    formula: X * P
    description: Yield strength at which no hub diameter will do
    maker: [ab-locking-assembly, halder-taper]
  hub_diameter_min:
    formula: D * sqrt((R_e_hub + X * P) / (R_e_hub - X * P))
    description: Least outer diameter of the hub
    maker: [ab-locking-assembly, halder-taper]
  hub_diameter_needed: {formula: hub_diameter_min, description: Outer diameter that meets every rule}
  hub_diameter_offered:
    formula: if hub_diameter_needed <= 4 * D then ceil(hub_diameter_needed, 1 mm) else unknown("the hub is too weak")
    description: "For fixes: beyond four times the bore, a stronger material is the way out"
  hub_width_needed: {formula: L_all, description: Width to recommend}
  friction_needed:
    formula: 2 * element.torque / (pi * element.shaft_pressure * d^2 * L)
    description: Coefficient of friction that the ratings imply

results: [M_allow, M_B_allow, p_W, p_N, bore_max, hub_diameter_min, p_W_min, p_W_max]

recommend:
  shaft.diameter: d
  shaft.tolerance: shaft_class
  shaft.roughness: Rz_max
  hub.tolerance: hub_class
  hub.roughness: Rz_max
  hub.width: hub_width_needed
  hub.outer_diameter: ceil(hub_diameter_needed, 1 mm)

sheet: {contact_length: L_all, least_pressure: p_W_min, greatest_pressure: p_W_max}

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
      - when: (R_e_hub > R_e_hub_min) otherwise true
        check: hub.outer_diameter >= hub_diameter_min
        at: hub.outer_diameter
        message: the hub is {hub.outer_diameter} across, under the {hub_diameter_min} that it needs
        fix: {hub.outer_diameter: hub_diameter_offered}
    examples:
      passes: {}
      on_limit: {hub.material: {yield: 191.66666666667 MPa}, hub.outer_diameter: 160 mm}
      fails: [{hub.outer_diameter: 100 mm}, {hub.material: {yield: 110 MPa}}]
      not_checked: {hub.outer_diameter: ~}

  hollow-shaft-stress:
    summary: The wall of a hollow shaft takes the element's pressure without yielding.
    reason: a shaft that yields gives way, and the grip is lost
    remedy: make the bore smaller, or the shaft of a stronger material
    source: Halder catalogue, EH 25050
    maker: [halder-taper]
    when: shaft.bore > 0 mm
    check: shaft.bore <= bore_max
    at: shaft.bore
    message: bore {shaft.bore} is over the {bore_max} that {p_W} of pressure allows in this shaft
    fix: {shaft.bore: "floor(bore_max, 0.1 mm)"}
    examples:
      passes: {shaft.bore: 20 mm}
      on_limit: {shaft.bore: 30 mm, shaft.material: {yield: 593.75 MPa}}
      fails: [{shaft.bore: 35 mm}, {shaft.bore: 5 mm, shaft.material: S355J2}]

  bending-limit:
    summary: The bending moment is within the element's rating. Where the maker prints none, it is not checked.
    reason: more bending lifts the rings at one edge, and fretting starts
    remedy: take an element that is rated for bending, or support the hub
    maker: [cone-clamping, tas-locking-assembly]
    when: M_B > 0
    check: M_B <= M_B_allow
    at: load.bending
    message: the bending moment {M_B} is over the {M_B_allow} allowed
    examples:
      passes: {}
      on_limit: {element: 4205 70x110, shaft.diameter: 70 mm, load.bending: 5150 Nm}
      fails: {element: 4205 70x110, shaft.diameter: 70 mm, load.bending: 6 kNm}
      not_checked: {load.bending: 100 Nm}

  min-pressure:
    summary: The least pressure on the shaft is 50 N/mm² or more.
    reason: under less, the joint may breathe and corrode in the gap
    remedy: take a longer or stronger element, or lessen the radial force
    severity: warning
    check: p_W_min >= 50 MPa
    at: [load.radial, load.bending, element]
    message: the least pressure on the shaft, {p_W_min}, is under 50 MPa (unloaded it is {p_W})
    examples:
      passes: {load.radial: 20 kN}
      on_limit: {load.radial: 186666.66666667 N}
      fails: {load.radial: 200 kN}

  lift-off:
    summary: Some pressure remains all around the shaft.
    reason: where the rings lift off, the ratings no longer hold
    remedy: take a longer or stronger element, or lessen the radial force
    check: p_W_min > 0 MPa
    at: [load.radial, load.bending, element]
    message: "the element lifts off: the load takes {delta_p} from a pressure of {p_W}"
    examples:
      passes: {load.radial: 250 kN}
      fails: [{load.radial: 260 kN}, {element: AB C 50x65, load.radial: 300 kN}]

  max-pressure:
    summary: The greatest pressure on the shaft is within its yield strength.
    reason: a shaft that yields under the rings loses its pressure
    remedy: take a stronger shaft, or an element with less pressure
    check: p_W_max <= R_e_shaft
    at: [shaft.material.yield, shaft.material]
    message: the greatest pressure {p_W_max} is over the shaft's yield strength {R_e_shaft}
    examples:
      passes: {}
      on_limit: {shaft.material: {yield: 190 MPa}}
      fails: {shaft.material: {yield: 180 MPa}}

  element-ratings:
    summary: The element's own figures agree with each other.
    reason: a slip of a unit or a column in the ratings would pass every design
    remedy: compare the figures and their units with the maker's catalogue
    severity: warning
    for_rows: true
    at: element
    checks:
      - when: known(D - d)
        check: D > d
        message: the outer diameter D {D} is not larger than the bore d {d}
      - when: known(friction_needed)
        check: friction_needed <= 0.25
        message: >-
          the torque {element.torque} would need a coefficient of friction of {friction_needed}
          at the pressure {element.shaft_pressure}
    examples:
      passes: {}
      fails:
        element: {method: halder-taper, d: 50, D: 80, length: 20, torque: 1770 daNm, shaft_pressure: 190 MPa}

  impossible-rating:
    summary: The element's torque needs a coefficient of friction of at most 0.5, and bending does not lower its greatest pressures.
    reason: no steel face grips like that, so a unit or a column has slipped, and the rating would pass every design
    remedy: compare the figures and their units with the maker's catalogue
    at: element
    checks:
      - when: known(friction_needed)
        check: friction_needed <= 0.5
        message: >-
          the torque {element.torque} is impossible: it needs a coefficient of friction of {friction_needed}
          at the pressure {element.shaft_pressure}
      - when: known(p_W_bent - element.shaft_pressure)
        check: p_W_bent >= element.shaft_pressure
        message: the pressure on the shaft under bending, {p_W_bent}, is under the {element.shaft_pressure} without
      - when: known(p_N_bent - element.hub_pressure)
        check: p_N_bent >= element.hub_pressure
        message: the pressure on the hub under bending, {p_N_bent}, is under the {element.hub_pressure} without
    examples:
      passes: {}
      on_limit: {element: {method: halder-taper, shaft_pressure: 190 MPa, shaft_pressure_bent: 190 MPa}}
      fails:
        - element: {method: halder-taper, d: 50, D: 80, length: 20, torque: 1770 daNm, shaft_pressure: 190 MPa}
        - element: {method: halder-taper, shaft_pressure: 190 MPa, shaft_pressure_bent: 30 MPa}
        - element: {method: halder-taper, hub_pressure: 115 MPa, hub_pressure_bent: 30 MPa}

example:
  element: AB A 50x80
  shaft: {diameter: 50 mm, tolerance: h9, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H9, roughness: Rz 16, material: S355J2, outer_diameter: 132 mm, width: 50 mm}
  loads: {rated: {torque: 1.5 kNm}}
