# What the other shared sets need to know of a connection. Each method replaces what it can tell.
rule_set: connection
title: The connection
shared: true

values:
  M_allow:
    formula: unknown("the method does not define `M_allow`")
    description: Transmissible torque
    replaceable: true
  M_res:
    formula: unknown("the method does not define `M_res`")
    description: Combined load
    replaceable: true
  M_rating:
    formula: unknown("the method names no rating")
    description: The maker's own rating, which the transmissible torque never exceeds
    replaceable: true
  grip:
    formula: 1
    description: Share of the pressure that is left in this load case
    replaceable: true
  l_contact:
    formula: unknown("the method does not say how long the contact is")
    description: Length of the contact along the shaft
    replaceable: true

results: []
