import type { Workbench } from "../workbench";
import { bytesOf } from "./design";

declare global {
  interface Window {
    showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
  }
}

/** Where the design was last saved, in a browser that can write there again. */
let last: { bytes: Uint8Array; handle: FileSystemFileHandle; written: number } | undefined;

export function download(name: string, content: Uint8Array | string): void {
  // With the type of a text, browsers append `.txt`.
  const blob = new Blob([content as BlobPart], { type: "application/octet-stream" });
  const link = Object.assign(document.createElement("a"), { download: name });
  link.href = URL.createObjectURL(blob);
  link.click();
}

/** Asks again where to save if the file has changed since, so as to overwrite nobody's work. */
async function targetOf(
  bench: Workbench,
): Promise<FileSystemFileHandle | "download" | "cancelled"> {
  const { name, savedBytes } = bench.design;
  if (last?.bytes === savedBytes && last.handle.name === name) {
    const file = await last.handle.getFile().catch(() => undefined);
    if (file?.lastModified === last.written) return last.handle;
  }
  try {
    return (await window.showSaveFilePicker?.({ suggestedName: name })) ?? "download";
  } catch (fault) {
    return fault instanceof DOMException && fault.name === "AbortError" ? "cancelled" : "download";
  }
}

/** False if the user thought better of it. */
export async function saveDesign(bench: Workbench): Promise<boolean> {
  await bench.settled();
  const target = await targetOf(bench);
  if (target === "cancelled") return false;
  const { design, text } = bench;
  const bytes = bytesOf(design, text);
  if (target === "download") {
    download(design.name, bytes);
  } else {
    const stream = await target.createWritable();
    await stream.write(bytes as BufferSource);
    await stream.close();
    last = { bytes, handle: target, written: (await target.getFile()).lastModified };
  }
  const name = target === "download" ? design.name : target.name;
  bench.amend({ name, savedText: text, savedBytes: bytes, greeting: false });
  return true;
}
