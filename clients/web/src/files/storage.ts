// Keeps the work across a reload. Each tab has its own, and a new tab gets the latest of any.
import type { Design } from "./design";
import { brokenProject, configurationsOf, type Project } from "./project";

const KEY = "hublint.work.1";
const STORES = ["sessionStorage", "localStorage"] as const;
// All is written again at each keystroke.
const MOST_BYTES_KEPT_WHOLE = 1e6;

export interface Work {
  design: Design;
  text: string;
  project: Project;
}

interface Stored {
  design: Omit<Design, "savedBytes"> & { savedBytes: string };
  text: string;
  project: Omit<Project, "files"> & { files: [string, string][] };
}

const texts = new WeakMap<Uint8Array, string>();

function asText(bytes: Uint8Array): string {
  const text = texts.get(bytes) ?? Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  texts.set(bytes, text);
  return text;
}

function asBytes(text: string): Uint8Array {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** From the whole project down to what still fits. Rules never go missing in silence. */
function* versionsOf(project: Project, inUse: string[] | undefined): Generator<Project> {
  const size = [...project.files.values()].reduce((sum, bytes) => sum + bytes.length, 0);
  if (size <= MOST_BYTES_KEPT_WHOLE) yield project;
  if (inUse) {
    const needed = new Set([...inUse, ...configurationsOf(project.files)]);
    const files = new Map([...project.files].filter(([path]) => needed.has(path)));
    yield { ...project, files, designs: [] };
  }
  yield brokenProject("the project's files were too large for the browser to keep");
}

function store(where: (typeof STORES)[number], work: Work, inUse: string[] | undefined): boolean {
  const { design, text, project } = work;
  for (const version of versionsOf(project, inUse)) {
    const stored: Stored = {
      design: { ...design, savedBytes: asText(design.savedBytes) },
      text,
      project: {
        ...version,
        files: [...version.files].map(([path, bytes]) => [path, asText(bytes)]),
      },
    };
    try {
      window[where].setItem(KEY, JSON.stringify(stored));
      return true;
    } catch {
      // Storage is full or turned off.
    }
  }
  try {
    window[where].removeItem(KEY); // What it holds is outdated.
  } catch {
    // It is turned off, and holds nothing.
  }
  return false;
}

/**
 * Whether the text will survive a reload, and the closing of the tab. `inUse` are the files that
 * the rules were loaded from, if they did load.
 */
export function keep(work: Work, inUse: string[] | undefined): boolean {
  return STORES.map((where) => store(where, work, inUse)).every(Boolean);
}

export function kept(): Work | undefined {
  for (const where of STORES) {
    try {
      const { design, text, project } = JSON.parse(window[where].getItem(KEY) ?? "") as Stored;
      const files = new Map(project.files.map(([path, bytes]) => [path, asBytes(bytes)]));
      return {
        design: { ...design, savedBytes: asBytes(design.savedBytes) },
        text,
        project: { ...project, files },
      };
    } catch {
      // Nothing is kept there.
    }
  }
  return undefined;
}
