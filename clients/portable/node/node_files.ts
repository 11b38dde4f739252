import fs from "node:fs";
import { fileError, type Entry, type Facts, type Files, type Kind } from "../engine/files";
import { decodeName, encodeName } from "../engine/names";
import { codeOf, readUpTo } from "./descriptors";
import { replaceFile, writeAndClose } from "./writing";

const windows = process.platform === "win32";

function native(path: string): Buffer {
  return Buffer.from(encodeName(windows ? path.replaceAll("/", "\\") : path));
}

function kindOf(entry: { isFile(): boolean; isDirectory(): boolean }): Kind {
  if (entry.isFile()) return "file";
  return entry.isDirectory() ? "folder" : "other";
}

// Undefined if nothing is there.
function look(path: string, how: "statSync" | "lstatSync"): fs.BigIntStats | undefined {
  try {
    const found = fs[how](native(path), { bigint: true, throwIfNoEntry: false });
    if (found) return found;
  } catch (failure) {
    if (codeOf(failure) !== "ENOTDIR") throw failure;
  }
  // Windows gives the same answer for a file on a drive or a share that it cannot reach.
  const root = windows ? /^(\/\/[^/]+\/[^/]+|[A-Z]:)/.exec(path)?.[0] : undefined;
  if (root !== undefined && !fs.existsSync(native(`${root}/`))) {
    throw new Error(`${root} cannot be reached`);
  }
  return undefined;
}

/** The computer's own files. */
export class NodeFiles implements Files {
  readonly windows = windows;
  private folder: string | undefined;

  currentFolder(): string {
    // Windows' real path would turn a mapped drive into its share.
    return (this.folder ??= windows ? process.cwd() : this.realPath("."));
  }

  inspect(path: string): Facts {
    const entry = look(path, "lstatSync");
    const isLink = entry?.isSymbolicLink() ?? false;
    const target = isLink ? look(path, "statSync") : entry;
    if (!target) return { kind: "missing", isLink, stamp: "" };
    const stamp = target.isFile() ? [target.mtimeNs, target.size].join(" ") : "";
    return { kind: kindOf(target), isLink, stamp };
  }

  list(folder: string): Entry[] {
    const inside = folder.endsWith("/") ? folder : `${folder}/`;
    const entries = fs.readdirSync(native(inside), { encoding: "buffer", withFileTypes: true });
    return entries.map((entry) => {
      const name = decodeName(entry.name);
      if (kindOf(entry) !== "other") return { name, kind: kindOf(entry), isLink: false };
      // Windows also lists a cloud drive's files as links.
      try {
        return { name, ...this.inspect(inside + name) };
      } catch {
        return { name, kind: "other", isLink: entry.isSymbolicLink() };
      }
    });
  }

  read(path: string, most: number): Uint8Array {
    const file = look(path, "statSync");
    if (!file) throw fileError("ENOENT");
    if (file.isDirectory()) throw fileError("EISDIR");
    // Opening a pipe or a device could wait for ever.
    if (!file.isFile()) throw new Error("it is not a regular file");
    const descriptor = fs.openSync(native(path), "r");
    try {
      return readUpTo(descriptor, most, Number(file.size));
    } finally {
      fs.closeSync(descriptor);
    }
  }

  realPath(path: string): string {
    return decodeName(fs.realpathSync.native(native(path), "buffer"));
  }

  isSameFile(a: string, b: string): boolean {
    const [first, second] = [look(a, "statSync"), look(b, "statSync")];
    if (!first || !second) return false;
    // Some shares give no file a number.
    if (first.ino === 0n) return this.realPath(a) === this.realPath(b);
    return first.dev === second.dev && first.ino === second.ino;
  }

  replace(path: string, bytes: Uint8Array): void {
    const old = look(path, "statSync");
    if (old && !old.isFile()) writeAndClose(fs.openSync(native(path), "w"), bytes);
    else replaceFile(native(old ? this.realPath(path) : path), bytes, old);
  }

  create(path: string, bytes: Uint8Array): void {
    writeAndClose(fs.openSync(native(path), "wx"), bytes);
  }

  git(args: readonly string[]): Uint8Array {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- loading it slows each start
    const { spawnSync } = require("node:child_process") as typeof import("node:child_process");
    // Else Windows would prefer a git.exe in the folder that is being checked.
    process.env.NoDefaultCurrentDirectoryInExePath = "1";
    const run = spawnSync("git", args, { maxBuffer: Infinity, windowsHide: true });
    if (run.status !== 0) throw new Error("this is no repository");
    return run.stdout;
  }
}
