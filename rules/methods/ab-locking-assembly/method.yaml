rule_set: ab-locking-assembly
title: AB locking assemblies
source: AB-Spannsatz catalogue

method:
  seat: inside_hub
  uses: [common, locking, full-tightening]
  columns:
    closing_force: {type: force, minimum: 0 N, description: "Type B: force that closes the clearance, P_o"}
    clamping_force: {type: force, description: "Type B: total clamping force, P_tot"}
    gap_1: {type: length, description: "Type B: gap W before tightening, one unit"}
    gap_2: {type: length, description: "Type B: gap W, two units"}
    gap_3: {type: length, description: "Type B: gap W, three units"}
    gap_4: {type: length, description: "Type B: gap W, four units"}
  catalogues:
    - {file: ab-a.csv, name: "AB A {d}x{D}", aliases: "AB-Spannsatz A {d}x{D}", set: {series: A}}
    - {file: ab-b.csv, name: "AB B {d}x{D}", aliases: "AB-Spannsatz B {d}x{D}", set: {series: B}}
    - {file: ab-c.csv, name: "AB C {d}x{D}", aliases: "AB-Spannsatz C {d}x{D}", set: {series: C}}
    - {file: ab-d.csv, name: "AB D {d}x{D}", aliases: "AB-Spannsatz D {d}x{D}", set: {series: D}}
    - {file: ab-e.csv, name: "AB E {d}x{D}", aliases: "AB-Spannsatz E {d}x{D}", set: {series: E}}
    - {file: ab-f.csv, name: "AB F {d}x{D}", aliases: "AB-Spannsatz F {d}x{D}", set: {series: F}}
    - {file: ab-g.csv, name: "AB G {d}x{D}", aliases: "AB-Spannsatz G {d}x{D}", set: {series: G}}

fields:
  assembly.mounting:
    type: integer
    minimum: 1
    maximum: 3
    default: 1
    description: Which of the three drawings of the AB-Spannsatz catalogue the hub follows

tables:
  fits: ab-fits.csv

values:
  type:
    formula: >-
      if known(element.series)
      and one_of(element.series, "A", "B", "C", "D", "E", "F", "G", "H", "I", "J", "K", "L", "M", "N")
      then element.series
      else if stated(element.tightening_torque) then "other"
      else unknown(element.series, "the element's `series` must be the letter of its type")
    description: The maker's type
    maker: true
  has_screws: {formula: type != "B", description: The element is tightened by its own screws, maker: true}
  P_o: {formula: element.closing_force otherwise 0 N, description: Force that closes the clearance, maker: true}
  k:
    formula: >-
      if has_screws
      then (if stated(assembly.tightening_torque) then assembly.tightening_torque / element.tightening_torque else 1)
      else if stated(assembly.clamping_force)
      then max((assembly.clamping_force - P_o) / (element.clamping_force - P_o), 0) else 1
    description: Degree of tightening
  M_rating:
    formula: if assembly.axial_stop and type == "E" then 0.6 * element.torque else element.torque
    description: "The maker's rating; our 0.6 for type E against a stop follows type F"
    maker: true
  M_B_allow:
    formula: >-
      if stated(element.bending_limit) then element.bending_limit * min(k, 1)
      else unknown("the maker prints no bending limit; ask the maker")
    description: Greatest bending moment
  X_mounting:
    formula: if assembly.mounting == 1 then 1 else if assembly.mounting == 2 then 0.8 else 0.6
    description: The maker's factor for the mounting case
    maker: true
  X:
    formula: if assembly.mounting == 1 then 1 else max(X_mounting, min(1, L / hub.width))
    description: "Share of the pressure that the hub's section takes; only a wide hub spreads it"
  shaft_class:
    formula: >-
      if not stated(element.shaft_tolerance) and known(lookup(fits.shaft, type, d))
      then lookup(fits.shaft, type, d) else element.shaft_tolerance
    description: Recommended tolerance of the shaft
    maker: true
  hub_class:
    formula: >-
      if not stated(element.hub_tolerance) and known(lookup(fits.hub, type, d))
      then lookup(fits.hub, type, d) else element.hub_tolerance
    description: Recommended tolerance of the hub's bore
    maker: true
  Rz_max:
    formula: if stated(element.roughness) then Rz_element else if type == "B" then 6 µm else 16 µm
    description: Greatest roughness allowed
    unit: µm
    maker: true
  count_max: {formula: if type == "B" then 4 else 1, description: Most elements in a row, maker: true}
  lubricant: {formula: '"oil"', description: Prescribed state of the gripped faces, maker: true}
  centres_hub: {formula: 'not one_of(type, "A", "B")', description: The element may centre the hub, maker: true}
  own_runout:
    formula: >-
      if one_of(type, "C", "D", "E", "F", "G") then 0.04 mm
      else unknown("the maker states no run-out for this element, and there is no pilot")
    description: Run-out without a pilot
    maker: true
  stop_is_rated:
    formula: >-
      if one_of(type, "C", "E", "F") then true
      else unknown("the maker does not say how an axial stop affects this type")
    description: The effect of an axial stop is known
  hub_stays:
    formula: >-
      if one_of(type, "C", "E", "F") then type != "E"
      else unknown("the maker does not say whether this type moves the hub on tightening")
    description: The hub stays in place on tightening
    maker: true

results: []

ignores:
  assembly.tightening_torque: not has_screws
  assembly.clamping_force: has_screws

advice:
  - Tighten crosswise, in steps.
  - Type B needs the gap W of its table before tightening.
  - The maker asks to be consulted on hollow shafts.
  - Types H to N are made to order, and have no ratings here.

rules:
  clamping-force:
    summary: The customer's flange presses type B with its full force.
    reason: type B has no screws, and its rating holds only under this force
    remedy: use more or stronger screws in the flange
    maker: true
    when: not has_screws
    check: assembly.clamping_force >= element.clamping_force
    at: assembly.clamping_force
    message: the flange presses with {assembly.clamping_force:kN}, under the {element.clamping_force:kN} needed
    fix: {assembly.clamping_force: element.clamping_force}
    examples:
      passes: {element: AB B 50x57, assembly.clamping_force: 140 kN}
      on_limit: {element: AB B 50x57, assembly.clamping_force: 132 kN}
      fails: {element: AB B 50x57, assembly.clamping_force: 100 kN}
      not_checked: {element: AB B 50x57}

  series-credit:
    summary: Says so where several units of type B are credited with the torque of one.
    reason: the maker prints no factor for units in series
    remedy: ask the maker for the rating of the set
    severity: info
    when: type == "B"
    check: assembly.count <= 1
    at: assembly.count
    message: of {assembly.count} units in series, only one is credited
    examples:
      passes: {}
      on_limit: {element: AB B 50x57}
      fails: {element: AB B 50x57, assembly.count: 2}

example:
  element: AB A 50x80
  shaft: {diameter: 50 mm, tolerance: h9, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H9, roughness: Rz 16, material: S355J2, outer_diameter: 132 mm, width: 50 mm}
  loads: {rated: {torque: 1.5 kNm}}
