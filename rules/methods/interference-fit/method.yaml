# A plain cylindrical press or shrink fit that stays elastic. Its elements are the ways of joining.
rule_set: interference-fit
title: Press and shrink fits
source: After DIN 7190-1:2017, whose text was not seen

method:
  seat: none
  maker: false
  uses: [loads, capacity, shaft, fatigue, lubrication, position, hub-size, fit-pressure, fit-strength, fit-figures]
  columns:
    friction: {type: number, description: Coefficient of friction against slip}
    shrunk: {type: flag, description: The hub is heated to join it}
    steel_on_steel: {type: flag, default: false, description: The coefficient of friction holds for steel on steel alone}
    dry: {type: flag, default: false, description: The coefficient of friction holds for dry faces alone}
  catalogues:
    - {file: fits.csv}

values:
  # Without a family a part is taken for steel, unless its modulus says otherwise.
  shaft_is_steel:
    formula: if known(shaft.material.family) then shaft.material.family == "steel" else E_shaft >= 200 GPa
    description: The shaft is of steel
  hub_is_steel:
    formula: if known(hub.material.family) then hub.material.family == "steel" else E_hub >= 200 GPa
    description: The hub is of steel
  mu:
    formula: >-
      if not element.steel_on_steel or (shaft_is_steel and hub_is_steel) then element.friction
      else unknown("this fit's coefficient of friction holds for steel on steel; for another pairing, state your own
      with `method`, `friction` and `shrunk` under `element`")
    description: Coefficient of friction
  M_allow:
    formula: if p_W == 0 then 0 Nm else mu * p_W * pi * d_w^2 * l_contact / 2
    description: Torque at which the loosest pairing slips
    source: After DIN 7190-1:2017, whose text was not seen
  M_res:
    formula: sqrt(M_T^2 + 2 * M_B^2 + (F_A * d_w / 2)^2)
    description: Combined load; the term for bending is that of TAS's shrink discs
  S_slip: {formula: load.safety_factor * M_held / M_res, description: Safety against slip under the loads as stated}
  M_B_held: {formula: 0.3 * M_held, description: Greatest bending moment}
  joining_expansion:
    formula: >-
      if known(hub.material.family) then lookup(family_temperatures.joining_expansion, hub.material.family)
      else hub.material.expansion
    description: The hub's coefficient of expansion on heating
    unit: µm/(m·K)
  T_join:
    formula: >-
      if element.shrunk then 20 °C + (U_max / d_w + 0.001) / joining_expansion else unknown("the hub is not heated")
    description: Temperature at which the hub slides on, with a thousandth of its bore to spare
    source: After DIN 7190-1:2017, whose text was not seen
  T_join_max:
    formula: if known(hub.material.family) and hub.material.family == "aluminium" then 150 °C else 300 °C
    description: Temperature that the hub bears
  lubricant:
    formula: >-
      if element.dry then "dry"
      else if element.steel_on_steel and stated(assembly.lubrication) and assembly.lubrication == "grease" then "oil"
      else "any"
    description: State of the gripped faces that the coefficient of friction holds for
  too_loose:
    formula: any_case(known(M_held - M_res) and M_res > M_held)
    description: The loosest pairing slips
  too_tight:
    formula: >-
      any_case(if hub_is_brittle then known(sigma_t_allow - sigma_t_hub) and sigma_t_hub > sigma_t_allow
      else known(R_e_hub - sigma_hub) and sigma_hub > R_e_hub)
      or any_case(known(R_e_shaft - sigma_seat) and sigma_seat > R_e_shaft)
    description: The tightest pairing overstresses a part
  moduli_matter: {formula: true, description: The pressure depends on the moduli}
  own_runout: {formula: 0 mm, description: A fit centres its hub}
  stop_is_rated: {formula: true, description: A fit puts no axial force on the hub}
  hub_stays: {formula: true, description: A fit leaves the hub in place}

results: [M_allow, S_slip, T_join]

recommend:
  shaft.tolerance: s6
  shaft.roughness: 4 µm
  hub.tolerance: H7
  hub.roughness: 6.3 µm
  hub.outer_diameter: ceil(2 * d_w, 1 mm)
  hub.width: ceil(d_w, 1 mm)

sheet: {contact_length: l_contact, least_pressure: p_W_min, greatest_pressure: p_W_max}

advice:
  - Of a stepped or toothed hub, state the smallest outer diameter.
  - A hardened hub bears less heat than the joining temperature allows for.
  - Both parts stay elastic. A fit that yields by design is not covered.

rules:
  slip-safety:
    summary: The safety against slip is 1.5 or more, the safety factor included.
    reason: a fit's capacity is the limit of slip itself, not a maker's rating with a margin in it
    remedy: take a tighter fit or a longer hub
    severity: warning
    when: M_res > 0 and M_res <= M_held
    check: S_slip >= 1.5
    at: [load.torque, load.bending, load.axial]
    message: the safety against slip is {S_slip}, under 1.5
    examples:
      passes: {load.torque: 2 kNm, load.safety_factor: 1.5}
      # U_min is 57 µm and G 4.12 µm, so p_W = 52.88 / 60 000 × 78 750 = 69.405 MPa.
      # The fit holds 0.14 × 69.405 × π × 60² × 60 / 2 = 3296.8 Nm, which is 1.5 times this.
      on_limit: {load.torque: 2197.8657602738 Nm, load.speed: 0 rpm}
      fails: {load.torque: 2.5 kNm}

  fit-class:
    summary: Where a fit slips or overstresses a part, this note looks for the standard class that would do.
    reason: the loosest pairing must carry the loads, and the tightest must leave both parts elastic
    remedy: no standard class passes every rule; the hub must be longer, thicker or stronger, or its tolerance finer
    severity: info
    when: known(U_min - G) and U_min > G and (too_loose or too_tight)
    check: not (too_loose or too_tight)
    at: [shaft.tolerance, hub.tolerance]
    message: >-
      {hub.tolerance}/{shaft.tolerance} is
      {if not too_tight then "too loose" else if too_loose then "both too loose and too tight" else "too tight"}
    search:
      - vary: shaft.tolerance
        over: [n6, p6, r6, s6, t6, u6, v6, x6, y6, z6, za6, zb6, zc6]
        until: [no_warnings, no_errors]
        message: "{hub.tolerance}/{shaft.tolerance} is the loosest standard fit that would do"
        fix: true
    examples:
      passes: {}
      fails: [{shaft.tolerance: s6}, {hub.material: C45+N, load.torque: 500 Nm}]

  bending-limit:
    summary: The bending moment is at most 0.3 of the torque that the fit holds.
    reason: more bending works the ends of the contact, and fretting starts
    remedy: take a tighter fit or a longer hub, or support the hub
    when: M_B > 0
    check: M_B <= M_B_held
    at: load.bending
    message: the bending moment {M_B} is over the {M_B_held} allowed beside a capacity of {M_held}
    examples:
      passes: {load.bending: 300 Nm}
      # 0.3 × the 3296.8 Nm that the fit holds.
      on_limit: {load.bending: 989.0395921232 Nm, load.speed: 0 rpm}
      fails: {load.bending: 1 kNm}

  joining-temperature:
    summary: A hub that is shrunk on needs no more than 300 °C, or 150 °C if it is of aluminium. A hardened hub bears less.
    reason: more heat anneals the hub, and lowers its strength
    remedy: take a looser fit, or cool the shaft as well
    severity: warning
    when: element.shrunk
    check: T_join <= T_join_max
    at: [shaft.tolerance, hub.tolerance]
    message: the hub must be heated to {T_join}, over the {T_join_max} that it bears
    examples:
      passes: {}
      on_limit: {shaft.tolerance: +0.1248/+0.1}  # (0.1248 / 60 + 0.001) / 11e-6 = 280 K
      fails: [{shaft.tolerance: x6}, {hub.material: EN AW-7075 T6, shaft.tolerance: x6}]

  speed:
    summary: Some load case states the speed; 0 is an answer. The rule passes or waits; it never fails.
    reason: a spinning hub widens, and loses its interference
    remedy: state the `speed`
    check: any_case(stated(load.speed)) or unknown(load.speed, "no load case states a `speed`; 0 is an answer")
    at: load.speed
    examples:
      passes: {load.speed: 0 rpm}
      not_checked: {load.speed: ~}

  element-ratings:
    summary: The coefficient of friction is at most 0.25.
    reason: few pairings grip better, and the capacity is in proportion to it
    remedy: compare the figure with its source
    severity: warning
    for_rows: true
    when: known(element.friction)
    check: element.friction <= 0.25
    at: element
    message: a coefficient of friction of {element.friction} is over the 0.25 that fits usually reach at best
    examples:
      passes: {}
      on_limit: {element: {method: interference-fit, friction: 0.25, shrunk: true}}
      fails: {element: {method: interference-fit, friction: 0.3, shrunk: true}}

  impossible-rating:
    summary: The coefficient of friction is at most 0.5.
    reason: no metal face grips like that, so a digit has slipped, and the figure would pass every design
    remedy: compare the figure with its source
    when: known(element.friction)
    check: element.friction <= 0.5
    at: element
    message: a coefficient of friction of {element.friction} is impossible
    examples:
      passes: {}
      on_limit: {element: {method: interference-fit, friction: 0.5, shrunk: true}}
      fails: {element: {method: interference-fit, friction: 1.4, shrunk: true}}

example:
  element: shrink fit
  shaft: {diameter: 60 mm, tolerance: u6, roughness: Rz 4, material: 42CrMo4+QT}
  hub: {tolerance: H7, roughness: Rz 6.3, material: 42CrMo4+QT, outer_diameter: 120 mm, width: 60 mm}
  loads: {rated: {torque: 1.5 kNm, speed: 1500 rpm}}
