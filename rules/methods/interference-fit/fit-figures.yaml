rule_set: fit-figures
title: Charts of a fit
shared: true
uses: [fit-strength]

values:
  p_needed: {formula: p_W * M_res / M_allow, description: Pressure at which the fit just holds the load}
  n_chart:
    formula: >-
      max(1.2 * n_case, 1000 rpm * sqrt(max(U_min - G, 0 mm) / spin_loss(d_w, hub.outer_diameter, 1000 rpm)) otherwise 0 rpm)
    description: End of the chart, about where the loosest pairing comes free
  T_chart_from: {formula: "min(-30 °C, T_hub, T_shaft)", description: Start of the chart}
  T_chart_to: {formula: "max(120 °C, T_hub, T_shaft)", description: End of the chart}

results: []

figures:
  pressure-against-speed:
    title: Pressure against speed
    when: U_min > G
    worst: utilisation otherwise 1e9
    x: {title: Speed, unit: rpm}
    y: {title: Pressure, unit: MPa}
    marks:
      - {curve: [n_case, p_2], sweep: load.speed, from: 0, to: n_chart, style: thin, label: tightest pairing}
      - {curve: [n_case, grip * p_W], sweep: load.speed, from: 0, to: n_chart, style: thick, label: loosest pairing}
      - {line: [[0, p_needed], [n_chart, p_needed]], when: known(p_needed), style: dashed, label: "needed against slip, {p_needed}"}
      - {point: [n_case, grip * p_W], each_case: true}
    caption: The curves hold for the shaft at {T_shaft} and the hub at {T_hub}.
  pressure-against-temperature:
    title: Pressure against the hub's temperature
    when: U_min > G and known(hub.material.expansion)
    worst: utilisation otherwise 1e9
    x: {title: Temperature of the hub, unit: °C}
    y: {title: Pressure, unit: MPa}
    marks:
      - {curve: [T_hub, p_2], sweep: load.hub_temperature, from: T_chart_from, to: T_chart_to, style: thin,
         label: "tightest pairing, shaft at {T_shaft}"}
      - {curve: [T_hub, grip * p_W], sweep: load.hub_temperature, from: T_chart_from, to: T_chart_to, style: thick,
         label: "loosest pairing, shaft at {T_shaft}"}
      - {curve: [T_hub, grip * p_W], sweep: [load.shaft_temperature, load.hub_temperature], from: T_chart_from, to: T_chart_to,
         style: dotted, label: "loosest pairing, shaft as warm as the hub"}
      - {line: [[T_chart_from, p_needed], [T_chart_to, p_needed]], when: known(p_needed), style: dashed,
         label: "needed against slip, {p_needed}"}
      - {point: [T_hub, grip * p_W], each_case: true}
    caption: The curves hold at {n_case}. The loosest pairing is not credited with a gain of pressure.
