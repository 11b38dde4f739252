rule_set: tas-shrink-disc
title: TAS shrink discs
source: TAS Schäfer catalogue, Schrumpfscheibe 3-teilig

method:
  seat: around_hub
  uses: [common, disc, tas-screws]
  columns:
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
  deviations: tas-shaft-deviation.csv
  series: tas-series.csv
  screw_lengths: screw-lengths.csv

values:
  halves: {formula: if element.form == "split" then 2 else 1, description: Parts that clamp, maker: true}
  l_e:
    formula: if element.form == "whole" then element.length else halves * (element.length - element.length_a)
    description: Clamping length
    maker: true
  y:
    formula: if element.form != "whole" and stated(element.gap) then element.gap else 0 mm
    description: "The hub's own web, beside or between the rings"
  hub_width_min: {formula: halves * element.length + y, description: Width that carries the rings}
  width_in_contact:
    formula: if element.form == "whole" then hub.width else hub.width - y - halves * element.length_a
    description: Width of the hub that may touch the shaft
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

results: [screw_length]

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
      - when: stated(element.reducible) and not element.reducible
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

  bending-share:
    summary: The bending moment is at most 0.3 of the applied torque; 0.2 for series 3073.
    reason: the catalogue's limit can be read this way too, although it allows pure bending
    remedy: ask the maker if bending dominates for long
    maker: true
    severity: info
    when: M_B > 0 and M_B <= M_B_allow
    check: M_B <= bending_share * M_T
    at: [load.bending, layout.arm, layout.hub_centres]
    message: the bending moment {M_B} is over {bending_share * M_T}, which is {bending_share} × the applied torque
    examples:
      passes: {load.bending: 6 kNm}
      on_limit: {load.bending: 15750 Nm}
      fails: {load.bending: 20 kNm}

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

example:
  element: TAS 3071-200
  shaft: {diameter: 155 mm, tolerance: g6, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H7, roughness: Rz 16, material: 42CrMo4+QT, outer_tolerance: f7}
  loads: {rated: {torque: 52.5 kNm, speed: 95 rpm}}
