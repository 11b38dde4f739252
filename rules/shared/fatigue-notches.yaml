# What the shaft endures at each notch: at the seat, and at a shoulder if one is stated.
# Names end in _a, _b and _t for axial stress, bending and torsion.
rule_set: fatigue-notches
title: Fatigue strength at the notches
source: DIN 743
shared: true
uses: [shaft, faces]

fields:
  shaft.notch_factor:
    type: number
    minimum: 1
    description: The seat's fatigue notch factor for all kinds of stress, in place of the standard's

functions:
  z:
    parameters: {size: length}
    formula: log10(min(size, 150 mm) / 7.5 mm) / log10(20)
    description: Where a size lies between 7.5 and 150 mm, on a logarithmic scale
    source: &standard {edition: 2012}
    examples: [{call: z(150 mm), gives: 1}, {call: z(400 mm), gives: 1}, {call: z(sqrt(20) * 7.5 mm), gives: 0.5}]
  at_this_size:
    parameters: {beta: number}
    formula: beta * (1 - 0.2 * log10(beta) * z_40) / (1 - 0.2 * log10(beta) * z_w)
    description: A notch factor that was measured at 40 mm, at the shaft's size; β K3(40 mm) / K3(d)
    source: *standard
    examples:
      - {call: at_this_size(1), gives: 1}
      - {call: at_this_size(10), gives: 10.0368, within: 0.001 %}  # 10 × (1 − 0.2 × 0.55879) / (1 − 0.2 × 0.57507)
  fillet_notch:
    parameters: {alpha: number, gradient: number}
    formula: max(1, alpha / (1 + sqrt(gradient * 1 mm / shaft.shoulder_radius) * 10^(-0.33 - R_e_shaft / 712 MPa)))
    description: Notch factor of the fillet, α / n, where the stress gradient is `gradient` over the radius
    source: *standard
    examples:
      - {call: "fillet_notch(alpha_b, gradient)", gives: 1.497, within: 0.2 %}
      - {call: "fillet_notch(alpha_t, 1.15)", gives: 1.25, within: 0.2 %}
  K:
    parameters: {beta: number, size_factor: number, surface_factor: number}
    formula: beta / size_factor + 1 / surface_factor - 1
    description: Joint effect of notch, size and surface
    source: *standard
    examples:
      - {call: "K(beta_shoulder_b, K2, K_F)", gives: 1.80, within: 0.2 %}
      - {call: "K(beta_shoulder_t, K2, K_F_t)", gives: 1.472, within: 0.2 %}
  gamma_F:
    parameters: {alpha: number}
    formula: if alpha <= 1.5 then 1 else if alpha <= 2 then 1.05 else if alpha <= 3 then 1.1 else 1.15
    description: Rise of the yield strength in a notch
    source: *standard
    examples:
      - {call: gamma_F(1.5), gives: 1}
      - {call: gamma_F(3.1), gives: 1.15}
      - {call: gamma_F(alpha_b) * FK_b, gives: 838.7 MPa, within: 0.2 %}
  psi:
    parameters: {WK: stress}
    formula: WK / (2 * R_m - WK)
    description: Sensitivity to mean stress
    source: *standard
    examples: [{call: psi(WK_shoulder_b), gives: 0.1613, within: 0.2 %}]

values:
  shaft_is_steel:
    formula: >-
      if known(shaft.material.family) then shaft.material.family == "steel"
      else if known(shaft.material.elastic_modulus) then shaft.material.elastic_modulus >= 200 GPa
      else not stated(shaft.material.name) or shaft.material.listed
    description: The shaft is of steel, or is taken to be
  proof_applies:
    formula: not shaft.keyway and shaft_is_steel and d_w >= 7.5 mm and d_w <= 500 mm and shaft.material.tensile <= 1200 MPa
    description: The shaft is within the scope of the proof
  beyond_scope:
    formula: >-
      if shaft.keyway then unknown(shaft.keyway, "the fatigue proof does not cover a keyway under the seat")
      else if known(shaft.material.family) and not shaft_is_steel
      then unknown("the fatigue proof is only for shafts of wrought steel that is not austenitic")
      else if not shaft_is_steel
      then unknown(shaft.material.family, "the fatigue proof is only for steel; if the shaft is, state `family: steel`")
      else if d_w < 7.5 mm or d_w > 500 mm then unknown("the fatigue proof is only for shafts of 7.5 to 500 mm")
      else unknown("the fatigue proof is only for a tensile strength of up to 1200 MPa")
    description: Why the proof does not apply
  R_m:
    formula: if proof_applies then shaft.material.tensile else beyond_scope
    description: Tensile strength of the shaft at its size, in place of the standard's factor K1

  z_40: {formula: z(40 mm), description: Size of the standard's specimens, source: *standard}
  z_w: {formula: z(d_w), description: Size of the shaft, source: *standard}
  K2: {formula: 1 - 0.2 * z_w, description: Size factor in bending and torsion, source: *standard}
  K_F:
    formula: min(1, 1 - 0.22 * log10(max(Rz_shaft, 1 µm) / 1 µm) * (log10(R_m / 20 MPa) - 1))
    description: Surface factor for normal stress
    source: *standard
  K_F_t: {formula: 0.575 * K_F + 0.425, description: Surface factor in torsion, source: *standard}
  FK_a:
    formula: if proof_applies then R_e_shaft else beyond_scope
    description: Yield limit under axial stress
    source: *standard
  FK_b: {formula: if shaft.bore > 0 then 1.1 * FK_a else 1.2 * FK_a, description: Yield limit in bending, source: *standard}
  FK_t:
    formula: if shaft.bore > 0 then FK_a / sqrt(3) else 1.2 * FK_a / sqrt(3)
    description: Yield limit in torsion
    source: *standard

  # The standard's factors for a press fit include its surface. A stated factor does not.
  beta_40:
    formula: 2.7 * (max(R_m, 400 MPa) / 1000 MPa)^0.43
    description: Notch factor of a press fit of 40 mm in bending
    source: *standard
  beta_b: {formula: at_this_size(beta_40), description: Notch factor of the seat in bending, source: *standard}
  beta_t: {formula: at_this_size(0.65 * beta_40), description: Notch factor of the seat in torsion, source: *standard}
  WK_seat_a:
    formula: if stated(shaft.notch_factor) then 0.4 * R_m / K(shaft.notch_factor, 1, K_F) else 0.4 * R_m / beta_b
    description: Endurance limit of the seat under axial stress
    source: *standard
  WK_seat_b:
    formula: if stated(shaft.notch_factor) then 0.5 * R_m / K(shaft.notch_factor, K2, K_F) else 0.5 * R_m / K(beta_b, K2, 1)
    description: Endurance limit of the seat in bending
    source: *standard
  WK_seat_t:
    formula: if stated(shaft.notch_factor) then 0.3 * R_m / K(shaft.notch_factor, K2, K_F_t) else 0.3 * R_m / K(beta_t, K2, 1)
    description: Endurance limit of the seat in torsion
    source: *standard

  t_shoulder: {formula: (shaft.shoulder_diameter - d_w) / 2, description: Height of the shoulder, source: *standard}
  Q_shoulder: {formula: d_w / shaft.shoulder_diameter, description: Diameter ratio of the shoulder, source: *standard}
  x_fillet: {formula: shaft.shoulder_radius / t_shoulder, description: The fillet against the height, source: *standard}
  y_fillet:
    formula: shaft.shoulder_radius / d_w * (1 + 2 * shaft.shoulder_radius / d_w)^2
    description: The fillet against the shaft
    source: *standard
  alpha_a:
    formula: 1 + 1 / sqrt(0.62 * x_fillet + 7 * y_fillet)
    description: Stress concentration of the shoulder under axial stress
    source: *standard
  alpha_b:
    formula: 1 + 1 / sqrt(0.62 * x_fillet + 11.6 * y_fillet + 0.2 * x_fillet^3 * Q_shoulder)
    description: Stress concentration of the shoulder in bending
    source: *standard
  alpha_t:
    formula: 1 + 1 / sqrt(3.4 * x_fillet + 38 * y_fillet + x_fillet^2 * Q_shoulder)
    description: Stress concentration of the shoulder in torsion
    source: *standard
  shoulder_in_range:
    formula: x_fillet >= 0.03 and Q_shoulder <= 0.98 and max(alpha_a, alpha_b, alpha_t) <= 6
    description: The standard's formulas hold for this shoulder
    source: *standard
  gradient:
    formula: if Q_shoulder > 0.67 then 2.3 * (1 + 1 / (4 * sqrt(1 / x_fillet) + 2)) else 2.3
    description: Gradient of normal stress in the fillet, times its radius
    source: *standard
  beta_shoulder_a:
    formula: fillet_notch(alpha_a, gradient)
    description: Notch factor of the shoulder under axial stress
    source: *standard
  beta_shoulder_b:
    formula: fillet_notch(alpha_b, gradient)
    description: Notch factor of the shoulder in bending
    source: *standard
  beta_shoulder_t:
    formula: fillet_notch(alpha_t, 1.15)
    description: Notch factor of the shoulder in torsion
    source: *standard
  WK_shoulder_a:
    formula: 0.4 * R_m / K(beta_shoulder_a, 1, K_F)
    description: Endurance limit of the shoulder under axial stress
    source: *standard
  WK_shoulder_b:
    formula: 0.5 * R_m / K(beta_shoulder_b, K2, K_F)
    description: Endurance limit of the shoulder in bending
    source: *standard
  WK_shoulder_t:
    formula: 0.3 * R_m / K(beta_shoulder_t, K2, K_F_t)
    description: Endurance limit of the shoulder in torsion
    source: *standard
  FK_shoulder_a:
    formula: gamma_F(alpha_a) * FK_a
    description: Yield limit of the shoulder under axial stress
    source: *standard
  FK_shoulder_b: {formula: gamma_F(alpha_b) * FK_b, description: Yield limit of the shoulder in bending, source: *standard}

results: [beta_b]

rules:
  shoulder-keys:
    summary: A shoulder has both its diameter and its fillet's radius.
    reason: its notch factor follows from both
    remedy: state both, or neither
    input_error: structure
    check: stated(shaft.shoulder_diameter) == stated(shaft.shoulder_radius)
    at: [shaft.shoulder_diameter, shaft.shoulder_radius]
    message: a shoulder needs both `shoulder_diameter` and `shoulder_radius`
    examples:
      passes: {}
      fails: [{shaft.shoulder_diameter: ~}, {shaft.shoulder_radius: ~}]

  shoulder-geometry:
    summary: A shoulder is larger than the seat.
    reason: the proof covers a step up from the seat; a turned-down end is weaker, and needs a proof of its own
    remedy: compare the diameters with the drawing
    input_error: geometry
    when: stated(shaft.shoulder_diameter)
    check: shaft.shoulder_diameter > d_w
    at: shaft.shoulder_diameter
    message: the shoulder ({shaft.shoulder_diameter}) must be larger than the shaft at the seat ({d_w})
    examples:
      passes: {}
      fails: {shaft.shoulder_diameter: 42 mm}

  notch-factor:
    summary: A stated notch factor is at least the standard's for the seat in bending.
    reason: TAS prints 1.5 to 2 where DIN 743 gives 1.8 to 2.8, and the lower figure flatters the proof
    remedy: remove `notch_factor`, unless tests of this seat support it
    severity: warning
    when: stated(shaft.notch_factor) and known(beta_b)
    check: shaft.notch_factor >= beta_b
    at: shaft.notch_factor
    message: the notch factor {shaft.notch_factor} is under the {beta_b} that DIN 743 gives for this seat
    fix: {shaft.notch_factor: "ceil(beta_b, 0.01)"}
    examples:
      passes: {shaft.notch_factor: 3}
      on_limit: {shaft.notch_factor: 2.7, shaft.diameter: 40 mm, shaft.material: {yield: 800 MPa, tensile: 1000 MPa}}
      fails: {shaft.notch_factor: 1.5}

# The shoulder of the standard's first example, whose printed steps are the functions' examples.
example:
  element: AB A 42x75
  shaft:
    {diameter: 42 mm, shoulder_diameter: 50 mm, shoulder_radius: 5 mm, roughness: Rz 5,
     material: {yield: 665.4 MPa, tensile: 871.3 MPa}}
  loads: {rated: {torque: 1 kNm}}
