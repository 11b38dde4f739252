import type { Checker, FileMap } from "../engine/checker";
import { folderOf, nameOf } from "./design";

export const CONFIGURATION = ".hublint.yaml";

/** Copies of the user's configuration, rule sets and catalogues, and of the designs beside them. */
export interface Project {
  files: FileMap;
  designs: string[];
  /** The name of the folder that was loaded; absent for single files. */
  title?: string;
  /** Where a design from elsewhere counts as lying, with a closing slash. */
  home: string;
  /** The files that were loaded one by one, which the user therefore expects to count. */
  single?: string[];
  /** The page wrote the configuration, since the files came without one. */
  improvised?: boolean;
  loadedAt?: number;
  /** Why nothing may be checked until the files are loaded again or given up. */
  fault?: string;
}

export const NO_PROJECT: Project = { files: new Map(), designs: [], home: "" };

export function brokenProject(fault: string): Project {
  return { ...NO_PROJECT, fault };
}

/** The topmost first. */
export function configurationsOf(files: FileMap): string[] {
  const depth = (path: string): number => path.split("/").length;
  return [...files.keys()]
    .filter((path) => nameOf(path) === CONFIGURATION)
    .sort((a, b) => depth(a) - depth(b) || a.localeCompare(b));
}

export async function projectOfFolder(
  checker: Checker,
  title: string,
  files: FileMap,
): Promise<Project> {
  const designs: string[] = [];
  for (const [path, bytes] of files) {
    const read = /\.ya?ml$/i.test(path) ? await checker.read(nameOf(path), bytes) : undefined;
    if (read && "kind" in read && read.kind === "design") designs.push(path);
  }
  const home = folderOf(configurationsOf(files)[0] ?? "");
  return { files, designs: designs.sort(), title, home, loadedAt: Date.now() };
}

function configurationNaming(lists: Record<string, string[]>): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(lists));
}

/** Names every file. A table is what the engine loads it as; if as nothing, its faults show. */
async function improvise(checker: Checker, files: FileMap): Promise<Uint8Array> {
  const names = [...files.keys()];
  const rule_sets = names.filter((name) => /\.(ya?ml|json)$/i.test(name));
  const loads = async (lists: Record<string, string[]>, without?: string): Promise<boolean> => {
    const trial = new Map([...files].map(([name, bytes]) => [`/trial/${name}`, bytes]));
    trial.set(`/trial/${CONFIGURATION}`, configurationNaming({ rule_sets, ...lists }));
    if (without !== undefined) trial.delete(`/trial/${without}`);
    const args = ["catalogue", "--materials", `--config=/trial/${CONFIGURATION}`];
    return (await checker.run(args, trial)).status === 0;
  };
  const catalogues: string[] = [];
  const materials: string[] = [];
  for (const table of names.filter((name) => !rule_sets.includes(name))) {
    if (!(await loads({}, table))) continue; // A rule set reads it.
    ((await loads({ materials: [table] })) ? materials : catalogues).push(table);
  }
  return configurationNaming({ rule_sets, catalogues, materials });
}

/** The file that a newly loaded one replaces. Of several with its name, it is the one in use. */
function pathFor(name: string, files: FileMap, inUse: string[]): string | undefined {
  const namesakes = [...files.keys()].filter((path) => nameOf(path) === name);
  const [only, another] =
    namesakes.length > 1 ? namesakes.filter((path) => inUse.includes(path)) : namesakes;
  if (only !== undefined && another === undefined) return only;
  if (namesakes.length === 0) return undefined;
  throw new Error(`the folder holds several files named \`${name}\`. Load the whole folder again.`);
}

/** Single files join those that are loaded, and replace the file that has their name. */
export async function withSingleFiles(
  checker: Checker,
  project: Project,
  added: FileMap,
  inUse: string[],
): Promise<Project> {
  const files = new Map(project.files);
  if (project.improvised) files.delete(project.home + CONFIGURATION);
  const single = new Set(project.single);
  for (const [name, bytes] of added) {
    const path = pathFor(name, files, inUse) ?? project.home + name;
    files.set(path, bytes);
    single.add(path);
  }
  if (configurationsOf(files).length > 0) {
    const loadedAt = project.loadedAt ?? Date.now();
    return {
      ...project,
      files,
      single: [...single],
      loadedAt,
      improvised: false,
      fault: undefined,
    };
  }
  // Of a folder without a configuration, nothing was in use.
  const named = project.title === undefined ? files : new Map(added);
  const names = [...named.keys()];
  named.set(CONFIGURATION, await improvise(checker, named));
  return { ...NO_PROJECT, files: named, single: names, improvised: true, loadedAt: Date.now() };
}

/** The folder of the project's copy of a file, which decides the configuration that applies. */
export function folderHolding(
  project: Project,
  name: string,
  bytes: Uint8Array,
): string | undefined {
  const namesakes = project.designs.filter((path) => nameOf(path) === name);
  const same = namesakes.filter((path) => {
    const copy = project.files.get(path);
    return copy?.length === bytes.length && copy.every((byte, i) => byte === bytes[i]);
  });
  // A name alone must not choose between configurations: another project may use it too.
  const nameWillDo = same.length === 0 && configurationsOf(project.files).length <= 1;
  const [only, another] = nameWillDo ? namesakes : same;
  return only !== undefined && another === undefined ? folderOf(only) : undefined;
}
