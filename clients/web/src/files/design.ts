/** The design's file. Its present text is the editor's. */
export interface Design {
  name: string;
  /** Among the project's files, with a closing slash; absent until it is known or chosen. */
  folder?: string;
  lineEnd: string;
  /** As it was opened or last saved, with LF for each line end. */
  savedText: string;
  savedBytes: Uint8Array;
  /** It is the example that greets a new user. */
  greeting?: boolean;
}

export function designOf(name: string, text: string, bytes?: Uint8Array): Design {
  return {
    name,
    lineEnd: text.includes("\r\n") ? "\r\n" : "\n",
    savedText: text.replace(/\r\n?/g, "\n"),
    savedBytes: bytes ?? new TextEncoder().encode(text),
  };
}

/** What Save writes, and so what the sheet's digest must be of. */
export function bytesOf(design: Design, text: string): Uint8Array {
  if (text === design.savedText) return design.savedBytes;
  return new TextEncoder().encode(text.replaceAll("\n", design.lineEnd));
}

export function stemOf(name: string): string {
  return name.replace(/(\.hub)?\.ya?ml$/i, "");
}

/** A name that every system takes, and that marks the file as a design. */
export function designName(typed: string): string {
  return `${stemOf(typed.trim()).replace(/[\\/:*?"<>|\p{Cc}]/gu, "-") || "design"}.hub.yaml`;
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}
