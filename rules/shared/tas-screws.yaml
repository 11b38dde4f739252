# How far the screws of TAS elements may be tightened below their table.
rule_set: tas-screws
title: Tightening
shared: true

tables:
  tightening: tas-tightening.csv

values:
  k_min:
    formula: lookup(tightening.k_min, element.screw_class)
    description: Least degree of tightening for the screws' class
    maker: true
  M_A_min:
    formula: k_min * element.tightening_torque
    description: Least tightening torque
    maker: true

results: []
