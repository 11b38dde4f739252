// The language server's requests beyond LSP (services/language_server/form_requests.cc).
import type { Range, TextEdit } from "vscode-languageserver-types";

/** The number of a YAML document from 0, then keys. */
export type FieldPath = readonly string[];

export interface Field {
  name: string;
  /** A group holds the format's keys, and a list holds entries that the user names. */
  kind: "value" | "group" | "list";
  required: boolean;
  /** It may be written in place of its group, as a material's name may. */
  shorthand: boolean;
  stated: boolean;
  value: string;
  children: Field[];
  /** Absent from an entry of a list, and from a key that the format lacks. */
  description?: string;
  default?: string;
  element?: boolean;
  choices?: string[];
  units?: string[];
}

export interface Fix {
  title: string;
  edits: TextEdit[];
}

export interface Finding {
  rule: string;
  severity: "error" | "warning" | "info";
  message: string;
  reason: string;
  remedy: string;
  connection: string | null;
  loadCase: string | null;
  waived: string | null;
  range: Range;
  field: FieldPath;
  fixes: Fix[];
}

export interface Rules {
  version: string;
  loaded: boolean;
  /** The configuration and all that it names. */
  files: string[];
  faults: string[];
  sha256: string;
  off: string[];
}

export type Verdict = "pass" | "incomplete" | "fail";

/** Of `hublint/form`. */
export interface Form {
  /** Absent where `problem` says why the text has no form. */
  documents?: Field[];
  problem?: string;
  /** Null if the design was not checked; a finding then says why. */
  verdict: Verdict | null;
  findings: Finding[];
  rules: Rules;
}

/** The parameters of `hublint/formEdit`, beside `textDocument`. */
export interface FormChange {
  action: "set" | "remove" | "add" | "rename";
  path: FieldPath;
  text?: string;
}

export type FormEdit = { edits: TextEdit[] } | { problem: string };

/** `hublint/formValues` gives these for a field's `path` and the `text` typed so far. */
export interface OfferedValue {
  text: string;
  detail: string;
}

/** Of `hublint/readFile`, for a `uri`. */
export type ReadFile =
  { text: string; kind: "design" | "configuration" | "rules" | "other" } | { problem: string };
