rule_sets: [interference-fit.yaml]
