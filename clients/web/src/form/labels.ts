import type { Field, FieldPath } from "../engine/protocol";
import { capitalised } from "../views/parts";

/** What an entry of each list is called, and the name that is proposed for a new one. */
const ENTRIES: Partial<Record<string, { noun: string; name: string }>> = {
  connections: { noun: "connection", name: "connection" },
  loads: { noun: "load case", name: "rated" },
  metadata: { noun: "note", name: "drawing" },
  waivers: { noun: "waiver", name: "" },
};

export function entryOf(list: string): { noun: string; name: string } {
  return ENTRIES[list] ?? { noun: "entry", name: "" };
}

/** A symbol, such as `d` or `l_K`, keeps its spelling. */
export function labelOf(key: string): string {
  return /^[a-z]{3}/.test(key) ? capitalised(key.replaceAll("_", " ")) : key;
}

/** It holds a sentence, and so needs room. */
export function isProse({ name, description, shorthand }: Field): boolean {
  return (
    description === undefined ||
    (shorthand && name === "reason") ||
    ["title", "description"].includes(name)
  );
}

export function idOf(path: FieldPath): string {
  return `field:${path.map((name) => encodeURIComponent(name.toWellFormed())).join("/")}`;
}
