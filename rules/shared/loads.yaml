rule_set: loads
title: Design loads
shared: true
uses: [layout]

values:
  M_T:
    formula: if stated(layout.kind) then load.safety_factor * layout_torque else load.safety_factor * load.torque
    description: Design torque
    maker: true
  M_B:
    formula: if stated(layout.kind) then load.safety_factor * layout_bending else load.safety_factor * load.bending
    description: Design bending moment through the connection
    maker: true
  F_A: {formula: load.safety_factor * load.axial, description: Design axial force, maker: true}
  F_R:
    formula: if stated(layout.kind) then load.safety_factor * layout_radial else load.safety_factor * load.radial
    description: Design radial force
    maker: true

results: [M_T, M_B, F_A, F_R]
