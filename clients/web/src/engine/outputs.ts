// As much of the command line's JSON as the page reads (docs/command-line.md).

export interface Measure {
  value: number;
  unit: string;
}

/** From 1, and in code points. */
export interface Place {
  line: number;
  column: number;
}

export interface Candidate {
  element: string;
  fit: string;
  outer_diameter: Measure | null;
  length: Measure | null;
  mass: Measure | null;
  utilisation: Measure | null;
  requirements: { field: string; text: string; changed: boolean }[];
  warnings: string[];
  not_checked: string[];
  waived: string[];
  lacking: string[];
  obstacles: string[];
  fix: { edits: { range: { start: Place; end: Place }; text: string }[] } | null;
}

export interface Choice {
  candidates: Candidate[];
  near_misses: Candidate[];
  not_judged: Candidate[];
  larger_shaft: Measure | null;
  for_larger_shaft: Candidate[];
}

export interface Selection {
  diagnostics: { rule: string; message: string }[];
  connections: Choice[];
}

export interface CheckedFile {
  path: string;
  title: string;
  connections: { element: string; description: string }[];
}

export interface Element {
  name: string;
  columns: Partial<Record<string, Measure | string | number | boolean | null>>;
}

export interface Rule {
  id: string;
  rule_set: string;
  severity: string;
  origin: string;
  methods: string[];
  summary: string;
}
