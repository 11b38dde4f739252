rule_set: shaft
values:
  S_F: 1.5
  hypot: 2 * shaft.diameter
  sigma_seat: load.torque / shaft.diameter^3
rules:
  fatigue-risk: { check: S_F * sigma_seat <= 25 MPa }
  shaft-moment: { severity: warning, check: load.radial <= 10 kN }
