rule_set: interference-fit
method: { seat: none }
values: { U_min: 2 * shaft.diameter, T_join: 300 }
rules:
  interference: { check: load.torque <= element.torque }
