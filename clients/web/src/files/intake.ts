// What becomes of the files that the user opens or drops.
import { mayReplaceDesign } from "../dialogs/questions";
import type { FileMap } from "../engine/checker";
import { messageOf, type Workbench } from "../workbench";
import { designOf, folderOf, nameOf } from "./design";
import { contentsOf, type Picked } from "./picking";
import {
  brokenProject,
  CONFIGURATION,
  folderHolding,
  projectOfFolder,
  withSingleFiles,
} from "./project";

const TABLE = /\.(csv|tsv|txt)$/i;
// Browsers and mail programs drop or replace a name's leading dot.
const RENAMED_CONFIGURATION = /^[._]?hublint\.ya?ml$/i;

export async function openDesign(
  bench: Workbench,
  name: string,
  bytes: Uint8Array,
  folder?: string,
): Promise<boolean> {
  const read = await bench.checker.read(name, bytes);
  if ("problem" in read) throw new Error(`\`${name}\` was not opened: ${read.problem}`);
  if (!(await mayReplaceDesign(bench))) return false;
  bench.open({
    ...designOf(name, read.text, bytes),
    folder: folder ?? folderHolding(bench.project, name, bytes),
  });
  return true;
}

export async function openFromProject(bench: Workbench, path: string): Promise<boolean> {
  const bytes = bench.project.files.get(path);
  return bytes !== undefined && openDesign(bench, nameOf(path), bytes, folderOf(path));
}

async function sortOut(bench: Workbench, files: FileMap, asRules: boolean) {
  const designs = new Map<string, Uint8Array>();
  const rules = new Map<string, Uint8Array>();
  for (const [name, bytes] of files) {
    const read = await bench.checker.read(name, bytes);
    const kind = "kind" in read ? read.kind : "other";
    const isOnlyFile = files.size === 1 && !asRules && !TABLE.test(name);
    if (kind === "design") designs.set(name, bytes);
    else if (RENAMED_CONFIGURATION.test(name)) rules.set(CONFIGURATION, bytes);
    else (kind === "other" && isOnlyFile ? designs : rules).set(name, bytes);
  }
  return { designs, rules };
}

/** Loads the rules among the files, and gives the designs. */
async function loadRules(
  bench: Workbench,
  picking: Promise<Picked>,
  asRules: boolean,
): Promise<FileMap> {
  let onlyADesign = false;
  try {
    const picked = await picking;
    const [first = ""] = picked.files.keys();
    onlyADesign = !picked.folder && picked.files.size === 1 && /\.hub\.ya?ml$/i.test(first);
    const files = await contentsOf(picked);
    if (picked.folder !== undefined) {
      bench.use(await projectOfFolder(bench.checker, picked.folder, files));
      return new Map();
    }
    const { designs, rules } = await sortOut(bench, files, asRules);
    if (rules.size > 0) {
      const inUse = bench.awaitsConfiguration ? [] : (bench.filesInUse ?? []);
      bench.use(await withSingleFiles(bench.checker, bench.project, rules, inUse));
    }
    return designs;
  } catch (fault) {
    if (onlyADesign) throw fault;
    // Going on with the earlier rules would pass for a check with these.
    bench.use(brokenProject(messageOf(fault)));
    return new Map();
  }
}

export async function takeIn(
  bench: Workbench,
  picking: Promise<Picked>,
  asRules = false,
): Promise<void> {
  const [design, ...others] = await bench.whileBusy(() => loadRules(bench, picking, asRules));
  if (design === undefined || !(await openDesign(bench, ...design)) || others.length === 0) return;
  bench.tell(`The page shows one design at a time: only \`${design[0]}\` was opened and checked.`);
}
