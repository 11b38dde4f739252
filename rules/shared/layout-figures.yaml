# The layout on the calculation sheet. x is the true length along the shaft, and y only spaces the parts:
# the shaft lies at 0, and the bending moment rises from −5.
rule_set: layout-figures
shared: true
uses: [shaft]

values:
  span: layout.bearing_centres
  first_hub: (span - layout.hub_centres) / 2
  second_hub: span - first_hub
  peak: if M_shaft > 0 then -3.3 else -5
  near_edge: layout.arm - l_contact / 2
  far_edge: layout.arm + l_contact / 2
  shaft_end: 1.5 * far_edge

results: []

figures:
  pulley:
    title: Layout and bending moment
    when: is_pulley
    worst: M_shaft
    caption: With the safety factor. The hub passes {M_B} of the moment on to the end disc.
    marks:
      - {area: [[0, -5], [first_hub, peak], [second_hub, peak], [span, -5]], label: "M_shaft {M_shaft}"}
      - {line: [[first_hub, 0.9], [second_hub, 0.9], [second_hub, -0.9], [first_hub, -0.9], [first_hub, 0.9]]}
      - {line: [[0, 0], [span, 0]], style: thick}
      - {arrow: [[first_hub, 2.4], [first_hub, 0.9]], label: "F_R {F_R}"}
      - {arrow: [[second_hub, 2.4], [second_hub, 0.9]], label: "{F_R}"}
      - {support: [0, -0.1]}
      - {support: [span, -0.1]}
      - {dimension: [[first_hub, -1.8], [second_hub, -1.8]], label: "{layout.hub_centres}"}
      - {dimension: [[0, -5.9], [span, -5.9]], label: "{span}", side: below}

  between-bearings:
    title: Layout and bending moment
    when: stated(layout.kind) and layout.kind == "between_bearings"
    worst: M_shaft
    caption: With the safety factor. {M_B} of the moment passes through the connection.
    marks:
      - {area: [[0, -5], [layout.arm, peak], [span, -5]], label: "M_shaft {M_shaft}"}
      - {line: [[layout.arm, 0.9], [layout.arm, -0.9]], style: thick}
      - {line: [[0, 0], [span, 0]], style: thick}
      - {arrow: [[layout.arm, 2.4], [layout.arm, 0.9]], label: "F_R {F_R}"}
      - {support: [0, -0.1], label: "{F_R * (span - layout.arm) / span}", side: below}
      - {support: [span, -0.1], label: "{F_R * layout.arm / span}", side: below}
      - {dimension: [[0, -2.3], [layout.arm, -2.3]], label: "{layout.arm}"}
      - {dimension: [[0, -5.9], [span, -5.9]], label: "{span}", side: below}

  torque-arm:
    title: Forces on the drive, seen along the shaft
    when: stated(layout.kind) and layout.kind == "torque_arm"
    worst: M_shaft
    caption: With the safety factor. Torque and weight are taken to act in the same sense, which is the worse.
    marks:
      - {line: [[-layout.weight_offset, 0], [layout.torque_arm, 0]], style: thick}
      - {point: [0, 0], label: "shaft, M_T {M_T}"}
      - {arrow: [[layout.torque_arm, 2], [layout.torque_arm, 0.1]], label: "torque arm {load.safety_factor * arm_force}"}
      - arrow: [[-layout.weight_offset, 2], [-layout.weight_offset, 0.1]]
        when: layout.weight > 0
        label: weight {load.safety_factor * layout.weight}
      - {arrow: [[0, -1.6], [0, -0.1]], label: "F_R {F_R}", side: right}
      - {dimension: [[0, -2.6], [layout.torque_arm, -2.6]], label: "{layout.torque_arm}", side: below}
      - dimension: [[-layout.weight_offset, -2.6], [0, -2.6]]
        when: layout.weight_offset > 0
        label: "{layout.weight_offset}"
        side: below

  overhung:
    title: Layout and bending moment
    when: stated(layout.kind) and one_of(layout.kind, "overhung", "torque_arm")
    worst: M_shaft
    caption: >-
      With the safety factor. The moment goes on rising to the bearing, whose place the design does not give and
      whose seat is not checked.
    marks:
      - {area: [[0, -5], [far_edge, peak], [far_edge, -5]]}
      - {line: [[far_edge, peak], [shaft_end, -5 + 1.5 * (peak + 5)]], style: dashed}
      - {line: [[far_edge, -5], [shaft_end, -5]], style: thin}
      - {point: [far_edge, peak], label: "M_shaft {M_shaft}"}
      - {point: [layout.arm, -5 + (peak + 5) * layout.arm / far_edge], label: "M_B {M_B}", side: left}
      - {line: [[near_edge, 0.7], [far_edge, 0.7], [far_edge, -0.7], [near_edge, -0.7], [near_edge, 0.7]]}
      - {line: [[0, 0.7], [near_edge, 0.7]]}
      - {line: [[near_edge, 0], [shaft_end, 0]], style: thick}
      - {arrow: [[0, 2.4], [0, 0.7]], label: "F_R {F_R}"}
      - {support: [shaft_end, -0.1]}
      - {dimension: [[near_edge, 1.4], [far_edge, 1.4]], label: "contact {l_contact}"}
      - {dimension: [[0, -5.9], [layout.arm, -5.9]], label: "{layout.arm}", side: below}
