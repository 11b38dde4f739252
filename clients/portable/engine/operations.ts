// What the engine may ask of its host: the other side of wasm/host.h.
import type { Entry, Facts, Files, Kind } from "./files";
import { decodeName } from "./names";

export interface Terminal {
  readonly environment: Readonly<Record<string, string | undefined>>;
  isInteractive(descriptor: number): boolean;
  /** Standard input, to its end or to `most` bytes. */
  read(most: number): Uint8Array;
  write(descriptor: number, bytes: Uint8Array): void;
  /** The command was `lsp`. */
  serve(): void;
}

export interface Host {
  readonly files: Files;
  readonly terminal: Terminal;
  /** A message of the language server. */
  send(message: Uint8Array): void;
}

// In the order of the C++ enumeration PathKind.
const kinds: readonly Kind[] = ["missing", "folder", "file", "other"];

function describe({ kind, isLink }: Entry | Facts, rest: string): string {
  return `${String(kinds.indexOf(kind))}${isLink ? "1" : "0"}${rest}`;
}

export function answer(
  host: Host,
  operation: string,
  subject: string,
  bytes: Uint8Array,
): string | Uint8Array {
  const { files, terminal } = host;
  switch (operation) {
    case "isWindows":
      return files.windows ? "1" : "0";
    case "currentFolder":
      return files.currentFolder();
    case "inspect": {
      const facts = files.inspect(subject);
      return describe(facts, facts.stamp);
    }
    case "list":
      return files
        .list(subject)
        .map((entry) => describe(entry, entry.name))
        .join("\0");
    case "read":
      return files.read(subject, Number(decodeName(bytes)));
    case "realPath":
      return files.realPath(subject);
    case "isSameFile":
      return files.isSameFile(subject, decodeName(bytes)) ? "1" : "0";
    case "git":
      return files.git(subject.split("\0"));
    case "input":
      return terminal.read(Number(subject));
    case "replace":
    case "create":
      files[operation](subject, bytes);
      return "";
    case "output":
      terminal.write(Number(subject), bytes);
      return "";
    case "serve":
      terminal.serve();
      return "";
    case "send":
      host.send(bytes);
      return "";
    default:
      throw new Error(`the engine asked for ${operation}, which this host lacks`);
  }
}
