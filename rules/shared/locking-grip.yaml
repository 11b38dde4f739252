# What temperature and speed take from a locking assembly. The element is taken as rigid, which overstates the loss.
rule_set: locking-grip
title: Grip at speed and temperature
shared: true
uses: [connection, rings, locking-hub]

values:
  U_T:
    formula: >-
      if T_shaft == 20 °C and T_hub == 20 °C then 0 mm
      else D * growth_hub - d * growth_shaft - (D - d) * 12e-6 / 1 K * (T_shaft - 20 °C)
    description: Interference lost by temperature; the element is of steel, and as warm as the shaft
    unit: µm
  U_n: {formula: "spin_loss(D, hub.outer_diameter, n_case)", description: Interference lost by spinning, unit: µm}
  U_lost: {formula: "max(U_T, 0 mm) + max(U_n, 0 mm)", description: Both losses; a gain is not credited, unit: µm}
  C_joint: {formula: "compliance(D, hub.outer_diameter)", description: Interference for each unit of pressure on the hub}
  share_lost:
    formula: if U_lost == 0 then 0 else if p_N == 0 then 1 else U_lost / (C_joint * p_N)
    description: Share of the pressure that is lost
  grip:
    formula: if share_lost < 0.03 then 1 else max(1 - share_lost, 0)
    description: Share of the pressure that is left. A loss under 3 % counts as none, as TAS's own speed limits allow as much
  moduli_matter: {formula: any_case(known(grip) and grip < 1), description: The pressure depends on the moduli}
  P_rise:
    formula: >-
      max_over_cases((if F_R == 0 then 0 MPa else 0.75 * F_R / (D * L)) + (if U_T < 0 then -U_T / C_joint else 0 MPa))
    description: Largest rise of the pressure on the hub, by a radial force and by a joint that tightens with temperature
  P_loaded: {formula: P + P_rise, description: Pressure on the hub under load}
  hub_holds_unloaded:
    formula: >-
      known(hub.outer_diameter - hub_diameter_min) and hub.outer_diameter >= hub_diameter_min
      and known(least_hub(P)) and hub_diameter_min == least_hub(P)
    description: The hub is thick enough by a formula that can be repeated for another pressure
  hub_diameter_loaded: {formula: least_hub(P_loaded), description: Least outer diameter of the hub under load}
  R_e_hub_min_loaded:
    formula: if P == 0 then P_loaded else R_e_hub_min * P_loaded / P
    description: Yield strength at which no hub diameter will do under load
  sigma_spin:
    formula: spin_stress(rho_hub, nu_hub, D, hub.outer_diameter, n_case)
    description: Hoop stress at the hub's bore from spinning alone
  sigma_t_spinning:
    formula: >-
      R_e_hub_min * hoop_factor(D, hub.outer_diameter) * (max(1 - max(U_n, 0 mm) / (C_joint * P), 0) otherwise 1) + sigma_spin
    description: Hoop stress at the hub's bore from spinning, and from the pressure that this leaves

results: [grip]

rules:
  hub-under-load:
    summary: >-
      A hub that takes the element's pressure also takes what a radial force adds to it, and what a joint adds that
      tightens with temperature.
    reason: the makers size the hub for the pressure of assembly alone; one that yields in service loses its grip
    remedy: make the hub thicker, or of a stronger material
    severity: warning
    when: hub_holds_unloaded and P_rise > 0 MPa
    checks:
      - check: R_e_hub > R_e_hub_min_loaded
        at: [hub.material.yield, hub.material]
        message: >-
          under load the pressure on the hub rises to {P_loaded}, at which no diameter will do: the yield strength
          {R_e_hub} must be over {R_e_hub_min_loaded}
      - when: R_e_hub > R_e_hub_min_loaded
        check: hub.outer_diameter >= hub_diameter_loaded
        at: hub.outer_diameter
        message: >-
          under load the pressure on the hub rises to {P_loaded}, which needs a hub {hub_diameter_loaded} across,
          not {hub.outer_diameter}
        fix: {hub.outer_diameter: 'if hub_diameter_loaded <= 4 * D then ceil(hub_diameter_loaded, 1 mm) else unknown("the hub is too weak")'}
    examples:
      passes: {load.radial: 20 kN}
      # 0.75 × 32 000 / (80 × 20) = 15, and 80 × √((216.67 + 130) / (216.67 − 130)) = 160.
      on_limit: {load.radial: 32 kN, hub.material: {yield: 216.66666666667 MPa}, hub.outer_diameter: 160 mm}
      fails:
        - {load.radial: 32 kN, hub.material: {yield: 200 MPa}, hub.outer_diameter: 160 mm}
        - {load.radial: 32 kN, hub.material: {yield: 125 MPa}, hub.outer_diameter: 400 mm}
        - {load.shaft_temperature: 90 °C, load.hub_temperature: 20 °C}

  hub-spin:
    summary: >-
      Where spinning takes more than a tenth of the hub's yield strength, the hub bears that together with the pressure
      that is left.
    reason: the makers size the hub at rest; a flywheel that yields loses its grip, and a brittle one bursts
    remedy: lessen the speed or the hub's diameter, or take a stronger material
    when: known(sigma_t_spinning - R_e_hub) and sigma_spin > R_e_hub / 10
    check: sigma_t_spinning <= R_e_hub
    at: [load.speed, hub.outer_diameter]
    message: >-
      at {n_case} the hub's hoop stress is {sigma_t_spinning}, over its yield strength {R_e_hub};
      spinning alone gives {sigma_spin}
    examples:
      passes: {hub.outer_diameter: 250 mm, load.speed: 9000 rpm}
      # No pressure is left, and 8000 kg/m³ × (1000 /s)² × (3.25 × 0.8² + 0.75 × 0.08²) m² / 16 = 1042.4 MPa.
      on_limit:
        {hub.outer_diameter: 800 mm, load.speed: 1000 rad/s, hub.material: {yield: 1042.4 MPa, density: 8000 kg/m³, poisson: 0.25}}
      fails: {hub.outer_diameter: 480 mm, load.speed: 7000 rpm, hub.material: GG 25}
