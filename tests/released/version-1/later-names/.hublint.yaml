# A project for version 1 that happens to use names which later releases took.
rule_sets: [fatigue.yaml, locking-assembly.yaml, shrink-disc.yaml, shaft.yaml, bare.yaml]
catalogues: [elements.csv]
materials: [materials.csv]
severity: { shaft-yielding: "off" }
