// What the engine needs from its host's file system. Paths are absolute and have forward slashes;
// on Windows they start with `C:/` or `//host/share/`. A method that fails throws an Error, whose
// `code` (`ENOENT`, `EACCES`, …) or else whose message tells the user why.

/** Of what a link leads to. `other` is a pipe or a device, or what cannot be looked at. */
export type Kind = "missing" | "folder" | "file" | "other";

export interface Facts {
  readonly kind: Kind;
  readonly isLink: boolean;
  /** Differs once the file has been written, created or removed. */
  readonly stamp: string;
}

export interface Entry {
  readonly name: string;
  readonly kind: Kind;
  readonly isLink: boolean;
}

export interface Files {
  readonly windows: boolean;
  currentFolder(): string;
  /** `missing` only if it is certain that nothing is there. */
  inspect(path: string): Facts;
  /** All entries, never a part of them. */
  list(folder: string): Entry[];
  /** The first `most` bytes of a regular file. */
  read(path: string, most: number): Uint8Array;
  /** The one true name of a path that exists. */
  realPath(path: string): string;
  isSameFile(a: string, b: string): boolean;
  /** Creates or replaces a file in one step, and refuses a read-only one. */
  replace(path: string, bytes: Uint8Array): void;
  /** Fails if the file exists. */
  create(path: string, bytes: Uint8Array): void;
  /** Git's output for these arguments. */
  git(args: readonly string[]): Uint8Array;
}

export function fileError(code: string): Error {
  return Object.assign(new Error(code), { code });
}
