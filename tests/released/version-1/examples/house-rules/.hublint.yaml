rule_sets: [house.yaml]
catalogues: [elements.csv]
materials: [materials.csv]
severity:
  min-pressure: error
exclude: [archive/]
