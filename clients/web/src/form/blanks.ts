// The fields that wait to be filled in. They are errors, but a new design should not read as a list of faults.
import type { Finding } from "../engine/protocol";
import { labelOf } from "./labels";

export function isBlank({ rule, message }: { rule: string; message: string }): boolean {
  return rule === "structure" && message.includes("` is empty; give it ");
}

/** The element comes last, since it is found from the rest. */
export function blanksAmong(findings: Finding[] = []): Finding[] {
  const blanks = findings.filter(isBlank);
  return [...blanks.filter((blank) => !isElement(blank)), ...blanks.filter(isElement)];
}

export function isElement({ field }: Finding): boolean {
  return field.at(-1) === "element";
}

/** As in "Shaft diameter", or "Torque (running)". */
export function nameOfBlank({ field }: Finding): string {
  const [, , , ...keys] = field;
  if (keys[0] === "loads" && keys.length === 3) {
    return `${labelOf(keys[2] ?? "")} (${keys[1] ?? ""})`;
  }
  return labelOf((keys.length > 0 ? keys : field.slice(-1)).join(" "));
}
