import type { RunResult } from "../../../portable/engine/api";
import { Channel, ROOT } from "./channel";
import type { ReadFile } from "./protocol";

export type FileMap = ReadonlyMap<string, Uint8Array>;

/** All that the engine is to see. */
export interface Scene {
  files: FileMap;
  path: string;
  text: string;
}

function absolute(path: string): string {
  return path.startsWith("/") ? path : `${ROOT}/${path}`;
}

function uriOf(path: string): string {
  return `file://${absolute(path).toWellFormed().split("/").map(encodeURIComponent).join("/")}`;
}

/** A path in one of the engine's messages, as the user knows it. */
export function withoutRoot(message: string): string {
  return message.replaceAll(`${ROOT}/`, "");
}

/** The engine. Each call first brings it up to date, and starts it anew if it broke down. */
export class Checker {
  private channel: Channel | undefined;
  private files: FileMap = new Map();
  private open: { uri: string; text: string } | undefined;
  private version = 0;

  constructor(
    private readonly scene: () => Scene,
    private readonly onPublished: () => void,
  ) {}

  /** A request to the language server about the design. */
  async ask<Answer>(method: string, params: object = {}): Promise<Answer> {
    const { files, path, text } = this.scene();
    const channel = this.showing(files);
    // The command line takes a named file for a design whatever its name, and so does the page.
    const uri = uriOf(/\.hub\.ya?ml$/i.test(path) ? path : `${path}.hub.yaml`);
    const textDocument = { uri, version: ++this.version };
    if (this.open?.uri !== uri) {
      if (this.open)
        channel.notify("textDocument/didClose", { textDocument: { uri: this.open.uri } });
      channel.notify("textDocument/didOpen", {
        textDocument: { ...textDocument, languageId: "yaml", text },
      });
    } else if (this.open.text !== text) {
      channel.notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    }
    this.open = { uri, text };
    return (await channel.request(method, { textDocument: { uri }, ...params })) as Answer;
  }

  /** A command line, with further files that exist only for it. */
  async run(args: string[], more: FileMap = new Map()): Promise<RunResult> {
    return this.showing(new Map([...this.scene().files, ...more])).run(args);
  }

  /** What a command prints; it fails if the command could not do its job. */
  async output(args: string[], more?: FileMap): Promise<string> {
    const { status, stdout, stderr } = await this.run(args, more);
    if (status > 1) throw new Error(withoutRoot(stderr.trim().replace(/^hublint: /, "")));
    return stdout;
  }

  async json<Output>(args: string[], more?: FileMap): Promise<Output> {
    const end = args.includes("--") ? args.indexOf("--") : args.length;
    return JSON.parse(await this.output(args.toSpliced(end, 0, "--format=json"), more)) as Output;
  }

  async read(name: string, bytes: Uint8Array): Promise<ReadFile> {
    const path = `/read/${name}`;
    const channel = this.showing(new Map([...this.scene().files, [path, bytes]]));
    return (await channel.request("hublint/readFile", { uri: uriOf(path) })) as ReadFile;
  }

  private showing(files: FileMap): Channel {
    if (this.channel === undefined || this.channel.broken) {
      this.channel = new Channel(this.onPublished);
      this.files = new Map();
      this.open = undefined;
    }
    const changed = [...new Set([...this.files.keys(), ...files.keys()])].filter(
      (path) => this.files.get(path) !== files.get(path),
    );
    if (changed.length > 0) {
      this.channel.post({ files: changed.map((path) => [absolute(path), files.get(path)]) });
    }
    this.files = files;
    return this.channel;
  }
}
