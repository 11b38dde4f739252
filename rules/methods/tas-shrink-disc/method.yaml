rule_set: tas-shrink-disc
title: TAS shrink discs
source: TAS Schäfer catalogue, Schrumpfscheibe 3-teilig

method:
  seat: around_hub
  uses: [common, tas-screws]
  columns:
    shaft_diameter: {type: length, description: Shaft diameter that the torque is rated for}
    max_speed: {type: speed, description: Greatest speed}
    form:
      type: choice
      choices: [whole, half_d, half_g, split]
      default: whole
      description: "Whole disc, half disc (HALB-D, HALB-G) or split disc (GET), which is two of this row"
    length_a: {type: length, description: Dimension a of a half disc}
    length_l1: {type: length, description: Dimension l1 of a half disc}
    whole_screw_length: {type: length, description: Screw length of the same size's whole disc}
    gap: {type: length, minimum: 0 mm, description: Dimension y of the designation}
  catalogues:
    - {file: tas-3051.csv, name: "TAS 3051-{d}", aliases: "3051-{d}", suffixes: Inbus, set: {series: 3051}}
    - {file: tas-3071.csv, name: "TAS 3071-{d}", aliases: "3071-{d}", suffixes: Inbus, set: {series: 3071}}
    - {file: tas-3073.csv, name: "TAS 3073-{d}", aliases: "3073-{d}", suffixes: Inbus, set: {series: 3073}}
    - {file: tas-3081.csv, name: "TAS 3081-{d}", aliases: "3081-{d}", suffixes: Inbus, set: {series: 3081}}
    - {file: tas-3091.csv, name: "TAS 3091-{d}", aliases: "3091-{d}", suffixes: Inbus, set: {series: 3091}}
    - {file: tas-3093.csv, name: "TAS 3093-{d}", aliases: "3093-{d}", suffixes: Inbus, set: {series: 3093}}
    - {file: tas-52.csv, suffixes: Inbus, set: {series: 52}}
    - {file: tas-3051-half.csv, name: "TAS 3051HALB-D-{d}", aliases: "3051HALB-D-{d}",
       suffixes: Inbus, set: {series: 3051, form: half_d}}
    - {file: tas-3051-half.csv, name: "TAS 3051HALB-G-{d}", aliases: "3051HALB-G-{d}",
       suffixes: ["Y{gap}", Inbus], set: {series: 3051, form: half_g}}
    - {file: tas-3051-half.csv, name: "TAS 3051GET-{d}", aliases: "3051GET-{d}",
       suffixes: ["Y{gap}", Inbus], set: {series: 3051, form: split}}
    - {file: tas-3071-half.csv, name: "TAS 3071HALB-D-{d}", aliases: "3071HALB-D-{d}",
       suffixes: Inbus, set: {series: 3071, form: half_d}}
    - {file: tas-3071-half.csv, name: "TAS 3071HALB-G-{d}", aliases: "3071HALB-G-{d}",
       suffixes: ["Y{gap}", Inbus], set: {series: 3071, form: half_g}}
    - {file: tas-3071-half.csv, name: "TAS 3071GET-{d}", aliases: "3071GET-{d}",
       suffixes: ["Y{gap}", Inbus], set: {series: 3071, form: split}}
    - {file: tas-3091-half.csv, name: "TAS 3091HALB-D-{d}", aliases: "3091HALB-D-{d}",
       suffixes: Inbus, set: {series: 3091, form: half_d}}
    - {file: tas-3091-half.csv, name: "TAS 3091HALB-G-{d}", aliases: "3091HALB-G-{d}",
       suffixes: ["Y{gap}", Inbus], set: {series: 3091, form: half_g}}
    - {file: tas-3091-half.csv, name: "TAS 3091GET-{d}", aliases: "3091GET-{d}",
       suffixes: ["Y{gap}", Inbus], set: {series: 3091, form: split}}

tables:
  fits: tas-fits.csv
  deviations: tas-shaft-deviation.csv
  series: tas-series.csv
  screw_lengths: screw-lengths.csv

overrides: [limit_is_Ra, M_rating]

values:
  d: {formula: element.d, description: "Bore of the disc, and outer diameter of the hub", maker: true}
  d_cat: {formula: element.shaft_diameter, description: The catalogue's shaft diameter, maker: true}
  halves: {formula: if element.form == "split" then 2 else 1, description: Parts that clamp, maker: true}
  l_e:
    formula: if element.form == "whole" then element.length else halves * (element.length - element.length_a)
    description: Clamping length
    maker: true
  y:
    formula: if element.form != "whole" and stated(element.gap) then element.gap else 0 mm
    description: "The hub's own web, beside or between the rings"
  hub_width_min: {formula: halves * element.length + y, description: Width that carries the rings}
  hub_width_needed:
    formula: max(floor(l_K_recommended, 0.1 mm) + y, hub_width_min)
    description: Width to recommend
  width_in_contact:
    formula: if element.form == "whole" then hub.width else hub.width - y - halves * element.length_a
    description: Width of the hub that the rings' pressure may be expected to reach
  M_max: {formula: halves * element.torque, description: The catalogue's torque, maker: true}
  mass: {formula: halves * element.mass, description: Mass of the disc, maker: true}
  d_w_min:
    formula: d_cat + (lookup(deviations.minus, element.series, d_cat) otherwise 0 mm)
    description: Thinnest shaft allowed
    maker: true
  d_w_max:
    formula: d_cat + (lookup(deviations.plus, element.series, d_cat) otherwise 0 mm)
    description: Thickest shaft allowed
    maker: true

  clearance_max:
    formula: upper(hub.tolerance, d_w) - lower(shaft.tolerance, d_w)
    description: Loosest pairing of the tolerances
    maker: true
  clearance_min:
    formula: lower(hub.tolerance, d_w) - upper(shaft.tolerance, d_w)
    description: Tightest pairing of the tolerances
  clearance_allow: {formula: "lookup(fits.clearance, d_w)", description: Greatest clearance allowed, maker: true}
  Rz_max:
    formula: >-
      if stated(element.roughness) then min(lookup(fits.Rz, d_w), element.roughness otherwise 4 * Ra(element.roughness))
      else lookup(fits.Rz, d_w)
    description: Greatest roughness allowed
    unit: µm
    maker: true
  limit_is_Ra:
    formula: known(Ra(element.roughness)) and 7 * Ra(element.roughness) <= lookup(fits.Rz, d_w)
    description: The element states an Ra limit that is stricter than the maker's table

  # The maker prints no shaft pressure. It follows from the thick-walled cylinder.
  E_hub: {formula: hub.material.elastic_modulus otherwise 210 GPa, description: Modulus of the hub}
  E_shaft: {formula: shaft.material.elastic_modulus otherwise 210 GPa, description: Modulus of the shaft}
  nu_hub: {formula: hub.material.poisson otherwise 0.3, description: Poisson's ratio of the hub}
  nu_shaft: {formula: shaft.material.poisson otherwise 0.3, description: Poisson's ratio of the shaft}
  Q: {formula: d_w / d, description: Diameter ratio of the hub}
  q: {formula: shaft.bore / d_w, description: Diameter ratio of the shaft}
  p_N: {formula: k * element.hub_pressure, description: Pressure on the hub, maker: true}
  s:
    formula: >-
      max(clearance_max otherwise clearance_allow, 0 mm)
      + 0.8 * ((Rz_shaft otherwise Rz_max) + (Rz_hub otherwise Rz_max))
    description: Clearance and smoothing that the hub must close
  p:
    formula: >-
      max((2 * p_N / (E_hub * (1 - Q^2)) - s / d_w)
      / (((1 + Q^2) / (1 - Q^2) + nu_hub) / E_hub + ((1 + q^2) / (1 - q^2) - nu_shaft) / E_shaft), 0 MPa)
    description: Pressure on the shaft under the disc
  Q_ref: {formula: d_cat / d, description: Q at the catalogue's conditions}
  s_ref:
    formula: lookup(fits.clearance, d_cat) + 1.6 * lookup(fits.Rz, d_cat)
    description: s at the catalogue's conditions
  p_ref:
    formula: max(element.hub_pressure - 210 GPa * (1 - Q_ref^2) * s_ref / (2 * d_cat), 0 MPa)
    description: "p at the catalogue's conditions, where a solid steel shaft in a steel hub simplifies it"
  sigma_t_hub:
    formula: (p * (1 + Q^2) - 2 * p_N) / (1 - Q^2)
    description: Hoop stress at the hub's bore
  sigma_hub:
    formula: sqrt(sigma_t_hub^2 + sigma_t_hub * p + p^2)
    description: "Von Mises stress at the hub's bore; a figure without a verdict"
  sigma_bore: {formula: 2 * p_W / (1 - q^2), description: Stress at the bore of a hollow shaft}

  l_K_recommended: {formula: 0.316 * (d - d_w) + l_e, description: Recommended contact length, maker: true}
  l_K_max: {formula: l_e + tan(20 deg) * (d - d_w), description: Length that the pressure spreads over, maker: true}
  l_K:
    formula: >-
      assembly.contact_length otherwise
      (if stated(hub.width) then min(l_K_recommended, max(hub.width - y, 0 mm)) else l_K_recommended)
    description: Contact length
    maker: true
  p_W: {formula: p * l_e / l_K, description: Mean pressure on the shaft}
  delta_p:
    formula: 0.75 * F_R / (d_w * l_K) + 4.5 * M_B / (d_w * l_K^2)
    description: Change of pressure under radial force and bending
    maker: true
  p_W_min: {formula: p_W - delta_p, description: Least pressure on the shaft, maker: true}
  p_W_max: {formula: p_W + delta_p, description: Greatest pressure on the shaft, maker: true}

  M_rating:
    formula: if known(M_maker) then M_maker else M_max * (d_w / d_cat)^2
    description: The maker's own rating on this shaft
    maker: true
  friction_needed:
    formula: 2 * M_max / (pi * p_ref * d_cat^2 * l_e)
    description: Coefficient of friction that the ratings imply
  M_maker:
    formula: M_max * (d_w / d_cat)^2 * min(1, k)
    description: Transmissible torque by the maker's proportions
    maker: true
  M_allow:
    formula: M_max * (d_w / d_cat)^2 * min(1, k, p / p_ref)
    description: Transmissible torque
  M_res:
    formula: sqrt(M_T^2 + 2 * M_B^2 + (F_A * d_w / 2)^2)
    description: Combined load
    maker: true
  bending_share:
    formula: lookup(series.bending_share, element.series)
    description: Share of the torque allowed as bending
    maker: true
  M_B_allow:
    formula: >-
      if stated(element.bending_limit) then min(bending_share * M_allow, element.bending_limit * M_allow / M_max)
      else bending_share * M_allow
    description: Greatest bending moment
    maker: true
  bore_max: {formula: 0.3 * d_w, description: Largest bore of the shaft, maker: true}
  R_e_shaft_min: {formula: "lookup(series.shaft_yield, element.series)", description: Least yield strength of the shaft, maker: true}
  R_e_hub_min: {formula: "lookup(series.hub_yield, element.series)", description: Least yield strength of the hub, maker: true}

  needs_gap: {formula: 'one_of(element.form, "split", "half_g")', description: The screws pass through a customer's part, maker: true}
  screw_reach:
    formula: >-
      if element.form == "split" then element.whole_screw_length + 2 * element.length_a + element.gap
      else element.whole_screw_length - element.length_l1 + 2 * element.length_a + element.gap
    description: Length that the screws must reach
    maker: true
  screw_length:
    formula: >-
      if needs_gap then ceil(screw_reach, lookup(screw_lengths.step, screw_reach))
      else unknown("the disc has its own screws")
    description: Standard length of the screws
    maker: true

  lubricant: {formula: '"dry"', description: Prescribed state of the gripped faces, maker: true}
  stop_is_rated: {formula: true, description: The disc puts no axial force on the hub}
  hub_stays: {formula: true, description: The hub stays in place on tightening}

results: [M_allow, M_maker, M_B_allow, p, p_ref, p_W, p_N, l_e, l_K, clearance_max, clearance_min,
          bore_max, sigma_hub, screw_length, p_W_min, p_W_max]

recommend:
  shaft.diameter: d_cat
  shaft.tolerance: lookup(fits.shaft, d_w)
  shaft.roughness: Rz_max
  hub.tolerance: lookup(fits.hub, d_w)
  hub.roughness: Rz_max
  hub.outer_diameter: d
  hub.outer_tolerance: f7
  hub.width: hub_width_needed

sheet: {contact_length: l_K, element_length: l_e, element_mass: mass, least_pressure: p_W_min, greatest_pressure: p_W_max}

advice:
  - Centre the contact under the disc.
  - Between two sizes, take the larger.
  - The least yield strengths are the maker's guide values for solid shafts.
  - Oil the face under the inner ring, and keep the shaft and the hub's bore dry.
  - Three-part discs are not self-locking.
  - For a fatigue proof, the maker gives notch factors of 2.5 to 3.5 for the hub and 1.5 to 2 for the shaft.

rules:
  shaft-diameter:
    summary: The shaft is within the range that the maker allows around the catalogue's diameter.
    reason: the rating can be scaled only so far from the catalogue's shaft
    remedy: take the size that is made for this shaft
    maker: true
    at: shaft.diameter
    checks:
      - check: d_w >= d_w_min
        message: a {d_w} shaft is under the {d_w_min} that this disc allows
        fix: {shaft.diameter: d_w_min}
      - check: d_w <= d_w_max
        message: a {d_w} shaft is over the {d_w_max} that this disc allows
        fix: {shaft.diameter: d_w_max}
    examples:
      passes: {shaft.diameter: 150 mm}
      on_limit: [{shaft.diameter: 145 mm}, {shaft.diameter: 160 mm}]
      fails: [{shaft.diameter: 144 mm}, {shaft.diameter: 161 mm}]

  fit:
    summary: The loosest pairing of the tolerances has no more clearance than the maker's table.
    reason: pressure that goes into closing the clearance does not reach the shaft
    remedy: tighten the tolerances
    maker: true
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
    maker: true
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
    maker: true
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

  shaft-bore:
    summary: The bore of a hollow shaft is at most 0.3 of its diameter.
    reason: a large bore lets the shaft give way, which lowers the pressure and the torque that holds
    remedy: make the bore smaller, or have the maker rate this shaft
    maker: true
    check: shaft.bore <= bore_max
    at: shaft.bore
    message: bore {shaft.bore} is over the {bore_max} allowed (0.3 × shaft diameter {d_w})
    fix: {shaft.bore: "floor(bore_max, 0.1 mm)"}
    examples:
      passes: {shaft.bore: 40 mm}
      on_limit: {shaft.bore: 46.5 mm}
      fails: {shaft.bore: 60 mm}

  hollow-shaft-stress:
    summary: The stress at the bore of a hollow shaft is within its yield strength.
    reason: a bore doubles the stress of a solid shaft, and a shaft that yields loses pressure
    remedy: take a stronger shaft, or a solid one
    severity: warning
    when: shaft.bore > 0 mm
    check: sigma_bore <= R_e_shaft
    at: shaft.bore
    message: the stress at the bore, {sigma_bore}, is over the shaft's yield strength {R_e_shaft}
    examples:
      passes: {shaft.bore: 40 mm}
      on_limit: {shaft.bore: 40 mm, shaft.material: {yield: 388.27875142657 MPa}}
      fails: {shaft.bore: 40 mm, shaft.material: {yield: 350 MPa}}

  shaft-yield:
    summary: The shaft's yield strength is at least 290 N/mm²; 350 for series 3081 and 3093.
    reason: a softer shaft yields under the disc
    remedy: take a stronger material or heat treatment
    maker: true
    check: R_e_shaft >= R_e_shaft_min
    at: [shaft.material.yield, shaft.material]
    message: the shaft's yield strength {R_e_shaft} is under the {R_e_shaft_min} that this series needs
    examples:
      passes: {}
      on_limit: {shaft.material: {yield: 290 MPa}}
      fails: [{shaft.material: S235JR}, {element: TAS 3081-200, shaft.material: {yield: 340 MPa}}]
      not_checked: {shaft.material: 42CrMo4}

  hub-yield:
    summary: The hub's yield strength is at least 350 N/mm²; 450 for series 3081 and 3093.
    reason: a softer hub yields under the disc, and stays on the shaft when it is released
    remedy: take a stronger material or heat treatment
    maker: true
    check: R_e_hub >= R_e_hub_min
    at: [hub.material.yield, hub.material]
    message: the hub's yield strength {R_e_hub} is under the {R_e_hub_min} that this series needs
    examples:
      passes: {}
      on_limit: {hub.material: {yield: 350 MPa}}
      fails: [{hub.material: S355J2}, {element: TAS 3081-200, hub.material: {yield: 420 MPa}}]

  steel-assumed:
    summary: A material that is given by its yield strength alone is taken for steel.
    reason: the modulus decides how much of the disc's pressure reaches the shaft
    remedy: state `elastic_modulus`, or the grade's `name`
    severity: info
    checks:
      - when: stated(shaft.material.yield) or stated(shaft.material.name)
        check: known(shaft.material.elastic_modulus)
        at: shaft.material
        message: the shaft is taken for steel, with a modulus of {E_shaft:GPa}
      - when: stated(hub.material.yield) or stated(hub.material.name)
        check: known(hub.material.elastic_modulus)
        at: hub.material
        message: the hub is taken for steel, with a modulus of {E_hub:GPa}
    examples:
      passes: {hub.material: {yield: 420 MPa, elastic_modulus: 170 GPa}}
      fails: {hub.material: {yield: 420 MPa}}

  tightening-torque:
    summary: The screws get no more than the table's torque, and without screw locking no less than their class allows.
    reason: more overloads the screws and the hub, and with much less they work loose
    remedy: tighten to the table's torque, or secure the screws
    maker: true
    when: stated(assembly.tightening_torque)
    at: assembly.tightening_torque
    fix: {assembly.tightening_torque: element.tightening_torque}
    checks:
      - check: assembly.tightening_torque <= element.tightening_torque
        message: "{assembly.tightening_torque} is over the table's tightening torque {element.tightening_torque}"
      - when: not (element.reducible otherwise true)
        check: assembly.tightening_torque >= element.tightening_torque
        message: "{assembly.tightening_torque} is under the table's {element.tightening_torque}, and this disc may not be tightened less"
      - when: k < 1 and not assembly.screw_locking
        check: assembly.tightening_torque >= M_A_min
        message: >-
          {assembly.tightening_torque} is under the {M_A_min} that unsecured screws of class
          {element.screw_class} need
    examples:
      passes: {assembly.tightening_torque: 150 Nm, assembly.screw_locking: true}
      on_limit: [{assembly.tightening_torque: 250 Nm}, {assembly.tightening_torque: 175 Nm}]
      fails: [{assembly.tightening_torque: 150 Nm}, {assembly.tightening_torque: 260 Nm}]

  contact-length:
    summary: The hub bears on the shaft over at least the clamping length.
    reason: where the hub is unsupported under the disc, it bends instead of gripping
    remedy: lengthen the contact
    maker: true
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
    maker: true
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
      on_limit: {assembly.contact_length: 87.378660541979 mm}
      fails: {assembly.contact_length: 120 mm}
      not_checked: [{hub.width: 120 mm}, {element: TAS 3071GET-200-Y60, hub.width: 158 mm}]

  speed:
    summary: The speed is within the disc's limit in each load case that states one.
    reason: centrifugal force widens the outer rings, which lowers the pressure
    remedy: take a smaller disc, or ask the maker
    maker: true
    at: load.speed
    checks:
      - when: stated(load.speed)
        check: load.speed <= element.max_speed
        message: "{load.speed} is over the disc's {element.max_speed}"
      - when: not any_case(stated(load.speed))
        check: unknown(load.speed, "no load case states a `speed`")
    examples:
      passes: {}
      on_limit: {load.speed: 1600 rpm}
      fails: {load.speed: 1800 rpm}
      not_checked: {load.speed: ~}

  bending-limit:
    summary: The bending moment is at most 0.3 of the transmissible torque; 0.2 for series 3073.
    reason: more bending works the ends of the contact, and fretting starts
    remedy: take a stronger disc, or support the hub
    maker: true
    when: M_B > 0
    check: M_B <= M_B_allow
    at: load.bending
    message: the bending moment {M_B} is over the {M_B_allow} allowed ({M_B_allow / M_allow otherwise bending_share} × capacity {M_allow})
    examples:
      passes: {load.bending: 6 kNm}
      on_limit: {load.bending: 24510 Nm}
      fails: {load.bending: 25 kNm}

  bending-share:
    summary: The bending moment is at most 0.3 of the applied torque; 0.2 for series 3073.
    reason: the catalogue's limit can be read this way too, although it allows pure bending
    remedy: ask the maker if bending dominates for long
    maker: true
    severity: info
    when: M_B > 0 and M_B <= M_B_allow
    check: M_B <= bending_share * M_T
    at: load.bending
    message: the bending moment {M_B} is over {bending_share * M_T}, which is {bending_share} × the applied torque
    examples:
      passes: {load.bending: 6 kNm}
      on_limit: {load.bending: 15750 Nm}
      fails: {load.bending: 20 kNm}

  min-pressure:
    summary: The least pressure on the shaft is 50 N/mm² or more.
    reason: under less, the joint breathes and corrodes in the gap
    remedy: a tighter fit, smoother faces or a stronger series raise the pressure; less bending and radial force keep it even
    maker: true
    check: p_W_min >= 50 MPa
    at: [load.bending, load.radial, element]
    message: >-
      the least pressure on the shaft, {p_W_min}, is under 50 MPa
      ({if p_W < 50 MPa then "even unloaded it is only" else "unloaded it is"} {p_W})
    fix: {assembly.contact_length: l_e}
    examples:
      passes: {load.bending: 6 kNm, load.radial: 30 kN}
      on_limit: {load.radial: 2401833.5608333 N}
      fails:
        - {load.bending: 36 kNm}
        - {element: TAS 3073-252, shaft.diameter: 240 mm, load.torque: 5 kNm}

  max-pressure:
    summary: The greatest pressure on the shaft is within the yield strengths of shaft and hub.
    reason: a face that yields at the edge of the contact loses its pressure
    remedy: take a stronger material, or lessen the bending
    maker: true
    checks:
      - check: p_W_max <= R_e_shaft
        at: [shaft.material.yield, shaft.material]
        message: the greatest pressure {p_W_max} is over the shaft's yield strength {R_e_shaft}
      - check: p_W_max <= R_e_hub
        at: [hub.material.yield, hub.material]
        message: the greatest pressure {p_W_max} is over the hub's yield strength {R_e_hub}
    examples:
      passes: {}
      on_limit: {shaft.material: {yield: 186.37380068476 MPa}}
      fails: [{shaft.material: {yield: 180 MPa}}, {hub.material: {yield: 180 MPa}}]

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

  screw-length:
    summary: The designation of a split or HALB-G disc carries its dimension y.
    reason: the screws pass through the customer's part, so their length follows from it
    remedy: add the thickness of that part in mm to the designation, as in -Y60
    maker: true
    severity: warning
    when: needs_gap
    check: stated(element.gap)
    at: element
    message: the designation lacks its -Y…, so the length of the screws is open
    examples:
      passes: {element: TAS 3071GET-200-Y60}
      fails: {element: TAS 3071GET-200}

  element-ratings:
    summary: The element's own figures agree with each other.
    reason: a slip of a unit or a column in the ratings would pass every design
    remedy: compare the figures and their units with the maker's catalogue
    severity: warning
    for_rows: true
    at: element
    checks:
      - when: known(element.D - d)
        check: element.D > d
        message: the outer diameter D {element.D} is not larger than the bore d {d}
      - when: known(d - d_cat)
        check: d > d_cat
        message: the bore d {d} is not larger than the shaft {d_cat}
      - when: known(friction_needed)
        check: friction_needed <= 0.16 and friction_needed >= 0.11
        message: >-
          the torque {M_max} implies a coefficient of friction of {friction_needed} at the shaft's pressure {p_ref},
          where TAS's discs have 0.11 to 0.16; for another maker's disc, use `method: shrink-disc`
      - when: known(p_ref)
        check: p_ref > 0 MPa
        message: the pressure {element.hub_pressure} does not even close the recommended clearance
    examples:
      passes: {}
      fails:
        - element: {method: tas-shrink-disc, d: 200, shaft_diameter: 155, length: 71, torque: 817 kNm, hub_pressure: 252 MPa}
        - element: {method: tas-shrink-disc, d: 200, shaft_diameter: 155, length: 71, torque: 100 kNm, hub_pressure: 252 MPa}
        - element: {method: tas-shrink-disc, d: 200, shaft_diameter: 155, length: 71, torque: 60 kNm, hub_pressure: 252 MPa}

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

example:
  element: TAS 3071-200
  shaft: {diameter: 155 mm, tolerance: g6, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H7, roughness: Rz 16, material: 42CrMo4+QT, outer_tolerance: f7}
  loads: {rated: {torque: 52.5 kNm, speed: 95 rpm}}
