rule_set: loads
title: Design loads
shared: true

values:
  M_T: {formula: load.safety_factor * load.torque, description: Design torque, maker: true}
  M_B: {formula: load.safety_factor * load.bending, description: Design bending moment, maker: true}
  F_A: {formula: load.safety_factor * load.axial, description: Design axial force, maker: true}
  F_R: {formula: load.safety_factor * load.radial, description: Design radial force, maker: true}

results: [M_T, M_B, F_A, F_R]
