// The browsers' ways of handing over files and folders.
import type { FileMap } from "../engine/checker";

/** `files` of a folder are by their paths within it. */
export interface Picked {
  folder?: string;
  files: Map<string, File>;
}

const SKIPPED_FOLDERS = new Set([".git", ".hg", ".svn", "node_modules"]);
// If a configuration names any other file, the engine says that it is missing.
const TEXT_FILE = /\.(ya?ml|json|csv|tsv|txt)$/i;
// One byte over the engine's limit, so that it refuses the file itself.
const MOST_BYTES = 16 * 2 ** 20 + 1;

function isWanted(path: string): boolean {
  return TEXT_FILE.test(path) && !path.split("/").some((name) => SKIPPED_FOLDERS.has(name));
}

export function pickedFrom(list: FileList): Picked {
  const files = [...list];
  const folder = files[0]?.webkitRelativePath.split("/")[0];
  if (!folder) return { files: new Map(files.map((file) => [file.name, file])) };
  const within = files.map(
    (file) => [file.webkitRelativePath.slice(folder.length + 1), file] as const,
  );
  return { folder, files: new Map(within.filter(([path]) => isWanted(path))) };
}

export function pick(kind: "files" | "folder", take: (picked: Picked) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.webkitdirectory = kind === "folder";
  input.onchange = () => {
    if (input.files?.length) take(pickedFrom(input.files));
  };
  input.click();
}

async function addHandle(
  folder: FileSystemDirectoryHandle,
  start: string,
  to: Picked,
): Promise<void> {
  for await (const entry of folder.values()) {
    const path = start + entry.name;
    if (entry instanceof FileSystemFileHandle) {
      if (isWanted(path)) to.files.set(path, await entry.getFile());
    } else if (entry instanceof FileSystemDirectoryHandle && !SKIPPED_FOLDERS.has(entry.name)) {
      await addHandle(entry, `${path}/`, to);
    }
  }
}

async function addEntry(
  folder: FileSystemDirectoryEntry,
  start: string,
  to: Picked,
): Promise<void> {
  const reader = folder.createReader();
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((ok, failed) =>
      reader.readEntries(ok, failed),
    );
    if (entries.length === 0) return;
    for (const entry of entries) {
      const path = start + entry.name;
      if (entry.isFile && isWanted(path)) {
        const file = new Promise<File>((ok, failed) =>
          (entry as FileSystemFileEntry).file(ok, failed),
        );
        to.files.set(path, await file);
      } else if (entry.isDirectory && !SKIPPED_FOLDERS.has(entry.name)) {
        await addEntry(entry as FileSystemDirectoryEntry, `${path}/`, to);
      }
    }
  }
}

/** Must be called while the drop is being handled. */
export async function dropped(transfer: DataTransfer): Promise<Picked> {
  const items: (DataTransferItem & {
    getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
  })[] = [...transfer.items].filter((item) => item.kind === "file");
  const item = items.find((each) => each.webkitGetAsEntry()?.isDirectory);
  const entry = item?.webkitGetAsEntry();
  if (!item || !entry) return pickedFrom(transfer.files);
  if (items.length > 1)
    throw new Error("drop a folder by itself: the one that holds all the files");
  const picked: Picked = { folder: entry.name, files: new Map() };
  // On a page from `file://`, Chromium lists a folder only through its handle.
  const handle = await item.getAsFileSystemHandle?.();
  if (handle) await addHandle(handle as FileSystemDirectoryHandle, "", picked);
  else await addEntry(entry as FileSystemDirectoryEntry, "", picked);
  return picked;
}

export async function contentsOf(picked: Picked): Promise<FileMap> {
  const contents = new Map<string, Uint8Array>();
  for (const [path, file] of picked.files) {
    const bytes = await file
      .slice(0, MOST_BYTES)
      .arrayBuffer()
      .catch(() => undefined);
    if (bytes === undefined) throw new Error(`\`${path}\` cannot be read`);
    contents.set(path, new Uint8Array(bytes));
  }
  return contents;
}
