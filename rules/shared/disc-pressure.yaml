# Makers print no pressure on the shaft. It follows from the thick-walled cylinder.
rule_set: disc-pressure
title: Capacity and pressures
shared: true
uses: [connection, elasticity, disc-seat]

columns:
  max_speed: {type: speed, description: Greatest speed}

values:
  M_max: {formula: element.torque, description: The catalogue's torque, replaceable: true}
  Q: {formula: d_w / d, description: Diameter ratio of the hub}
  q: {formula: shaft.bore / d_w, description: Diameter ratio of the shaft}
  p_N_rated:
    formula: element.hub_pressure
    description: Pressure on the hub at full tightening
    maker: [tas-shrink-disc]
    replaceable: true
  p_N:
    formula: k * p_N_rated
    description: Pressure on the hub
    maker: [tas-shrink-disc]
    replaceable: true
  s:
    formula: >-
      max(clearance_max otherwise clearance_allow, 0 mm)
      + 0.8 * ((Rz_shaft otherwise Rz_max) + (Rz_hub otherwise Rz_max))
    description: Clearance and smoothing that the hub must close
  p_cylinder:
    formula: >-
      max((2 * p_N / (E_hub * (1 - Q^2)) - s / d_w)
      / (((1 + Q^2) / (1 - Q^2) + nu_hub) / E_hub + ((1 + q^2) / (1 - q^2) - nu_shaft) / E_shaft), 0 MPa)
    description: Pressure inside the hub as a thick-walled cylinder
  p: {formula: p_cylinder, description: Pressure on the shaft under the disc, replaceable: true}
  Q_ref: {formula: d_cat / d, description: Q at the catalogue's conditions}
  s_ref:
    formula: lookup(fits.clearance, d_cat) + 1.6 * lookup(fits.Rz, d_cat)
    description: s at the catalogue's conditions
    replaceable: true
  p_closing:
    formula: 210 GPa * (1 - Q_ref^2) * s_ref / (2 * d_cat)
    description: Pressure on the hub that closes s_ref
  p_ref:
    formula: max(p_N_rated - p_closing, 0 MPa)
    description: "p at the catalogue's conditions, where a solid steel shaft in a steel hub simplifies it"
    replaceable: true
  friction_needed:
    formula: 2 * M_max / (pi * p_ref * d_cat^2 * l_e)
    description: Coefficient of friction that the ratings imply
  p_W: {formula: p * l_e / l_K, description: Mean pressure on the shaft}
  delta_p:
    formula: 0.75 * F_R / (d_w * l_K) + 4.5 * M_B / (d_w * l_K^2)
    description: Change of pressure under radial force and bending
    maker: [tas-shrink-disc]
  p_W_min: {formula: grip * p_W - delta_p, description: Least pressure on the shaft, maker: [tas-shrink-disc]}
  p_W_max:
    formula: p_W + delta_p
    description: Greatest pressure on the shaft
    maker: [tas-shrink-disc]
    replaceable: true

  M_maker:
    formula: M_max * (d_w / d_cat)^2 * min(1, k)
    description: Transmissible torque by the maker's proportions
    maker: [tas-shrink-disc]
  M_rating:
    formula: if known(M_maker) then M_maker else M_max * (d_w / d_cat)^2
    description: The maker's own rating on this shaft
    maker: [tas-shrink-disc]
  M_allow:
    formula: M_max * (d_w / d_cat)^2 * min(1, k, p / p_ref)
    description: Transmissible torque
  M_res:
    formula: sqrt(M_T^2 + 2 * M_B^2 + (F_A * d_w / 2)^2)
    description: Combined load
    maker: [tas-shrink-disc]
  n_max: {formula: element.max_speed, description: Greatest speed, maker: [tas-shrink-disc], replaceable: true}

results: [M_allow, M_maker, M_B_allow, p, p_ref, p_W, p_N, p_W_min, p_W_max]

rules:
  speed:
    summary: The speed is within the disc's limit in each load case that states one.
    reason: centrifugal force widens the outer rings, which lowers the pressure
    remedy: take a smaller disc, or ask the maker
    maker: [tas-shrink-disc]
    at: load.speed
    checks:
      - when: stated(load.speed)
        check: load.speed <= n_max
        message: "{load.speed} is over the disc's {n_max}"
      - when: not any_case(stated(load.speed))
        check: unknown(load.speed, "no load case states a `speed`")
    examples:
      passes: {}
      on_limit: {load.speed: 1600 rpm}
      fails: {load.speed: 1800 rpm}
      not_checked: {load.speed: ~}

  bending-limit:
    summary: The bending moment is within the disc's limit. For TAS that is 0.3 of the transmissible torque, and 0.2 for series 3073.
    reason: more bending works the ends of the contact, and fretting starts
    remedy: take a stronger disc, or support the hub
    maker: [tas-shrink-disc]
    when: M_B > 0
    check: M_B <= M_B_allow
    at: [load.bending, layout.arm, layout.hub_centres]
    message: the bending moment {M_B} is over the {M_B_allow} allowed beside a capacity of {M_allow}
    examples:
      passes: {load.bending: 6 kNm}
      on_limit: {load.bending: 24510 Nm}
      fails: {load.bending: 25 kNm}

  min-pressure:
    summary: The least pressure on the shaft is 50 N/mm² or more.
    reason: under less, the joint breathes and corrodes in the gap
    remedy: a tighter fit, smoother faces or a stronger series raise the pressure; less bending and radial force keep it even
    maker: [tas-shrink-disc]
    check: p_W_min >= 50 MPa
    at: [load.bending, load.radial, load.tight_tension, layout.arm, element]
    message: >-
      the least pressure on the shaft, {p_W_min}, is under 50 MPa
      ({if grip * p_W < 50 MPa then "even unloaded it is only" else "unloaded it is"} {grip * p_W})
    fix: {assembly.contact_length: l_e}
    examples:
      passes: {load.bending: 6 kNm, load.radial: 30 kN}
      # p_W is (252 − 210 000 × (1 − 0.775²) × 0.1046 / 310) MPa × 71 / 85.22.
      # The force is (p_W − 50 MPa) × 155 mm × 85.22 mm / 0.75.
      on_limit: {load.radial: 2401833.5608333 N}
      fails:
        - {load.bending: 36 kNm}
        - {element: TAS 3073-252, shaft.diameter: 240 mm, load.torque: 5 kNm}

  reduced-capacity:
    summary: Says so where the pressure model credits less torque than the maker's proportions.
    reason: clearance, roughness, a bore, a thinner shaft and less tightening each lower the pressure more than the maker quantifies
    remedy: come closer to the catalogue's conditions; `--verbose` shows each term
    severity: info
    when: known(M_allow)
    check: M_allow >= M_maker
    at: element
    message: >-
      the capacity is taken as {M_allow}, not the maker's {M_maker}: the shaft gets {p} of pressure,
      against {p_ref} at the catalogue's conditions
    examples:
      passes: {shaft.tolerance: h6}
      on_limit: {}
      fails: {shaft.bore: 40 mm}

  impossible-rating:
    summary: The element's torque needs a coefficient of friction of at most 0.5.
    reason: no steel face grips like that, so a unit or a column has slipped, and the rating would pass every design
    remedy: compare the figures and their units with the maker's catalogue
    at: element
    checks:
      - when: known(friction_needed)
        check: friction_needed <= 0.5
        message: >-
          the torque {M_max} is impossible: it needs a coefficient of friction of {friction_needed}
          at the shaft's pressure {p_ref}
      - when: known(p_ref)
        check: p_ref > 0 MPa
        message: "the torque {M_max} is impossible: the pressure {element.hub_pressure} does not even close the recommended clearance"
    examples:
      passes: {}
      fails:
        - element: {method: tas-shrink-disc, d: 200, shaft_diameter: 155, length: 71, torque: 817 kNm, hub_pressure: 252 MPa}
        - element: {method: tas-shrink-disc, d: 200, shaft_diameter: 155, length: 71, torque: 81.7 kNm, hub_pressure: 25.2 MPa}
