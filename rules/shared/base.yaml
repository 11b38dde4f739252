# Applies to every method, users' own too: the words that all designs and catalogues may use.
rule_set: base

fields:
  assembly.lubrication:
    type: choice
    choices: [dry, oil, grease, mos2]
    description: Of the faces where shaft and hub are gripped; as the maker prescribes if absent

columns:
  screw_class:
    type: choice
    choices: ["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "9.8", "10.9", "12.9", A2-70, A4-70, A4-80]
    description: Property class of the screws

topics:
  fatigue: Notches and fatigue are not checked. They need a proof of their own.
