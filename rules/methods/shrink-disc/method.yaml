# For a shrink disc of any maker, by the formulas of TAS's three-part discs with more caution.
rule_set: shrink-disc
title: Shrink discs of any maker, and TAS's two-part discs
source: >-
  The ratings of the element's maker, in hublint's own method. Built in: TAS Schäfer catalogue, Shrink Discs 2-part,
  Displacement controlled (2023)

method:
  seat: around_hub
  maker: false
  uses: [common, disc, disc-shafts]
  columns:
    clearance: {type: length, minimum: 0 mm, description: Greatest clearance between shaft and hub; TAS's if absent}
    shaft_yield: {type: stress, default: 290 MPa, description: Least yield strength of the shaft}
    hub_yield: {type: stress, default: 350 MPa, description: Least yield strength of the hub}
    bending_share: {type: number, maximum: 1, description: "Rated bending moment, as a share of the rated torque"}
  catalogues:
    - {file: tas-3371.csv, name: "TAS 3371-{d}", aliases: "3371-{d}", set: {series: 3371, bending_share: 0.3}}
    - {file: tas-3381.csv, name: "TAS 3381-{d}", aliases: "3381-{d}",
       set: {series: 3381, bending_share: 0.3, shaft_yield: 350 MPa, hub_yield: 450 MPa}}
    - {file: tas-3391.csv, name: "TAS 3391-{d}", aliases: "3391-{d}", set: {series: 3391, bending_share: 0.3}}
    - {file: tas-3393.csv, name: "TAS 3393-{d}", aliases: "3393-{d}",
       set: {series: 3393, bending_share: 0.3, shaft_yield: 350 MPa, hub_yield: 450 MPa}}

values:
  clearance_allow:
    formula: if stated(element.clearance) then element.clearance else lookup(fits.clearance, d_w)
    description: Greatest clearance allowed
  Rz_max:
    formula: if stated(element.roughness) then Rz_element else lookup(fits.Rz, d_w)
    description: Greatest roughness allowed
    unit: µm
  limit_is_Ra: {formula: known(Ra(element.roughness)), description: The limit of roughness is an Ra figure}
  s_ref:
    formula: >-
      (if stated(element.clearance) then element.clearance else lookup(fits.clearance, d_cat))
      + 1.6 * (if stated(element.roughness) then Rz_max_most else lookup(fits.Rz, d_cat))
    description: s at the catalogue's conditions
  # Makers mean different things by the pressure on the hub, so a stated one counts only where it is on the safe side.
  p_N_carrying:
    formula: 2 * M_max / (0.15 * pi * d_cat^2 * l_e) + p_closing
    description: Pressure on the hub that carries the rated torque at a coefficient of friction of 0.15
  p_N_rated:
    formula: if stated(element.hub_pressure) then min(element.hub_pressure, p_N_carrying) else p_N_carrying
    description: Pressure on the hub at full tightening
  p_N_excess:
    formula: if stated(element.hub_pressure) then element.hub_pressure - p_N_rated else 0 MPa
    description: What the maker's pressure on the hub has over that
  p:
    formula: max(2 * p_cylinder - p_ref, 0 MPa)
    description: Pressure on the shaft. A disc that is tightened to a stop loses about twice as much to a loose fit
  p_W_max: {formula: p_W + delta_p + p_N_excess * l_e / l_K, description: Greatest pressure on the shaft}
  M_B_rated:
    formula: >-
      if not stated(element.bending_share) then element.bending_limit
      else if stated(element.bending_limit) then min(element.bending_limit, element.bending_share * M_max)
      else element.bending_share * M_max
    description: Rated bending moment
  M_B_allow: {formula: M_B_rated * M_allow / M_max, description: Greatest bending moment}
  n_max:
    formula: if stated(element.max_speed) then element.max_speed else 60 rpm * 30000 mm / (pi * element.D)
    description: Greatest speed; unless stated, 30 m/s at the disc's rim
  R_e_shaft_min: {formula: element.shaft_yield, description: Least yield strength of the shaft}
  R_e_hub_min: {formula: element.hub_yield, description: Least yield strength of the hub}

results: []

advice:
  - The formulas are not the maker's. Where the maker's catalogue asks for more, that holds.
  - Centre the contact under the disc.
  - Between two sizes, take the larger.
  - The least yield strengths are guide values for solid shafts.
  - Oil the face under the inner ring, and keep the shaft and the hub's bore dry.
  - Two-part discs are tightened until their faces are flush. Three-part discs are not self-locking.

rules:
  tightening-torque:
    summary: The screws get the table's torque.
    reason: the ratings hold for no other tightening
    remedy: tighten to the table's torque
    when: stated(assembly.tightening_torque)
    check: assembly.tightening_torque == element.tightening_torque
    at: assembly.tightening_torque
    message: "{assembly.tightening_torque} is not the table's tightening torque {element.tightening_torque}"
    fix: {assembly.tightening_torque: element.tightening_torque}
    examples:
      passes: {}
      on_limit: {assembly.tightening_torque: 250 Nm}
      fails: [{assembly.tightening_torque: 240 Nm}, {assembly.tightening_torque: 260 Nm}]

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
      - when: known(d - d_w_max)
        check: d > d_w_max
        message: the bore d {d} is not larger than the shaft {d_w_max}
      - when: known(friction_needed)
        check: friction_needed <= 0.25
        message: >-
          the torque {M_max} would need a coefficient of friction of {friction_needed} at the shaft's pressure {p_ref}
      - when: known(p_ref)
        check: p_ref > 0 MPa
        message: the pressure {element.hub_pressure} does not even close the recommended clearance
    examples:
      passes: {element: {method: shrink-disc, d: 200, D: 350, shaft_diameter: 155, length: 71, torque: 87 kNm}}
      fails:
        - element: {method: shrink-disc, d: 200, D: 350, shaft_diameter: 155, length: 71, torque: 87 kNm, hub_pressure: 140 MPa}
        - element: {method: shrink-disc, d: 200, D: 350, shaft_diameter: 155, length: 71, torque: 87 kNm, hub_pressure: 24 MPa}
        - element: {method: shrink-disc, d: 200, D: 350, shaft_diameter: 255, length: 71, torque: 87 kNm}

example:
  element: TAS 3371-200
  shaft: {diameter: 155 mm, tolerance: g6, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H7, roughness: Rz 16, material: 42CrMo4+QT, outer_tolerance: f7}
  loads: {rated: {torque: 52.5 kNm, speed: 95 rpm}}
