import { fileError, type Entry, type Facts, type Files } from "./files";

/** Files that exist only in memory, for a page. A folder exists while it holds a file. */
export class MemoryFiles implements Files {
  readonly windows = false;
  private readonly files = new Map<string, { bytes: Uint8Array; stamp: string }>();
  private writes = 0;

  constructor(private readonly folder = "/") {}

  /** `path` is absolute. Text is stored as UTF-8. */
  set(path: string, content: string | Uint8Array): void {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    this.files.set(path, { bytes, stamp: String(++this.writes) });
  }

  get(path: string): Uint8Array | undefined {
    return this.files.get(path)?.bytes;
  }

  delete(path: string): void {
    this.files.delete(path);
  }

  paths(): string[] {
    return [...this.files.keys()];
  }

  currentFolder(): string {
    return this.folder;
  }

  inspect(path: string): Facts {
    const file = this.files.get(path);
    if (file) return { kind: "file", isLink: false, stamp: file.stamp };
    const inside = [...this.paths(), `${this.folder}/`].some((each) => each.startsWith(start(path)));
    return { kind: inside ? "folder" : "missing", isLink: false, stamp: "" };
  }

  list(folder: string): Entry[] {
    if (this.inspect(folder).kind !== "folder") throw fileError("ENOENT");
    const entries = new Map<string, Entry>();
    for (const path of this.paths().filter((each) => each.startsWith(start(folder)))) {
      const [name = "", ...below] = path.slice(start(folder).length).split("/");
      entries.set(name, { name, kind: below.length > 0 ? "folder" : "file", isLink: false });
    }
    return [...entries.values()];
  }

  read(path: string, most: number): Uint8Array {
    const bytes = this.get(path);
    if (bytes) return bytes.subarray(0, most);
    throw fileError(this.inspect(path).kind === "folder" ? "EISDIR" : "ENOENT");
  }

  realPath(path: string): string {
    if (this.inspect(path).kind === "missing") throw fileError("ENOENT");
    return path;
  }

  isSameFile(a: string, b: string): boolean {
    return a === b;
  }

  replace(path: string, bytes: Uint8Array): void {
    if (this.inspect(path).kind === "folder") throw fileError("EISDIR");
    this.set(path, bytes);
  }

  create(path: string, bytes: Uint8Array): void {
    if (this.inspect(path).kind !== "missing") throw fileError("EEXIST");
    this.set(path, bytes);
  }

  git(): Uint8Array {
    throw new Error("this is no repository");
  }
}

function start(folder: string): string {
  return folder.endsWith("/") ? folder : `${folder}/`;
}
