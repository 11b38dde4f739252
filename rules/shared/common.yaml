# What holds for every connection with a clamping element. A method that uses this set replaces M_allow and M_res,
# and whichever other `replaceable` values its maker states otherwise.
rule_set: common
shared: true
uses: [loads, capacity, shaft, fatigue, layout-figures, fatigue-figures, material-figures, elasticity, element, lubrication, position]

example:
  element: TAS 3071-200
  shaft: {diameter: 155 mm, tolerance: g6, roughness: Rz 16, material: 42CrMo4+QT}
  hub: {tolerance: H7, roughness: Rz 16, material: 42CrMo4+QT, outer_tolerance: f7}
  loads: {rated: {torque: 52.5 kNm, speed: 95 rpm}}
