rule_set: shrink-disc
method: { seat: around_hub, uses: [common] }
values:
  M_allow: element.torque
  M_res: M_T + M_B
  L: 3 N
  D: 2
  p_W: 5 mm
  q: 1 kg
  C: 9
  E_hub: 1
  slope: C / D
  F_R: M_B / d_w
  Rz_max: 25 µm
