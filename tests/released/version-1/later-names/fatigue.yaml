rule_set: fatigue
shared: true
tables: { families: families.csv }
values:
  beta_b: lookup(families.notch, shaft.diameter)
  M_shaft: 2 * M_T
  S_D: R_e_shaft / (beta_b * M_shaft / W_shaft)
rules:
  shaft-fatigue: { check: S_D >= (requirements.fatigue_safety otherwise 1) }
  shaft-yielding: { check: S_D >= 100 }
