// The engine for a page or a worker. It touches nothing but the files that it is given.
import type { Engine, LanguageServer, LanguageServerListener, RunOptions, RunResult } from "./api";
import type { Files } from "./files";
import { Instance } from "./instance";
import type { Host, Terminal } from "./operations";
import { Session } from "./session";

export type * from "./api";

const errorMessage = 1;

/** `wasm` is the content of hublint.wasm. */
export async function createEngine(wasm: BufferSource, files: Files): Promise<Engine> {
  return new EmbeddedEngine(await WebAssembly.compile(wasm), files);
}

function bytesOf(text: string | Uint8Array): Uint8Array {
  return typeof text === "string" ? new TextEncoder().encode(text) : text;
}

function textOf(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

class CapturedTerminal implements Terminal {
  readonly environment = {};
  input: Uint8Array = new Uint8Array();
  stdout = "";
  stderr = "";

  isInteractive(): boolean {
    return false;
  }

  read(most: number): Uint8Array {
    return this.input.subarray(0, most);
  }

  write(descriptor: number, bytes: Uint8Array): void {
    this[descriptor === 1 ? "stdout" : "stderr"] += textOf(bytes);
  }

  serve(): void {
    throw new Error("here the language server starts with openLanguageServer");
  }
}

class EmbeddedEngine implements Engine, Host {
  readonly terminal = new CapturedTerminal();
  private instance: Instance | undefined;
  private editor: { session: Session; listener: LanguageServerListener } | undefined;

  constructor(
    private readonly module: WebAssembly.Module,
    readonly files: Files,
  ) {}

  run(args: readonly string[], { stdin = "" }: RunOptions = {}): RunResult {
    Object.assign(this.terminal, { input: bytesOf(stdin), stdout: "", stderr: "" });
    const status = this.working().run(args);
    return { status, stdout: this.terminal.stdout, stderr: this.terminal.stderr };
  }

  openLanguageServer(listener: LanguageServerListener): LanguageServer {
    this.editor?.session.close();
    const session = new Session(this.working(), (status, message) => {
      queueMicrotask(() => {
        const params = { type: errorMessage, message };
        const notice = { jsonrpc: "2.0", method: "window/showMessage", params };
        if (message !== undefined) listener.send(JSON.stringify(notice));
        listener.exit?.(status);
      });
    });
    this.editor = { session, listener };
    return {
      receive: (message) => {
        session.receive("receive", bytesOf(message));
      },
      lookAtFiles: session.lookAtFiles.bind(session),
      close: session.close.bind(session),
    };
  }

  // Later, since the listener may call the engine, which is still running.
  send(message: Uint8Array): void {
    const listener = this.editor?.listener;
    queueMicrotask(() => listener?.send(textOf(message)));
  }

  private working(): Instance {
    if (!this.instance || this.instance.broken) this.instance = new Instance(this.module, this);
    return this.instance;
  }
}
