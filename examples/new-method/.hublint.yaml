rule_sets: [split-hub.yaml]
