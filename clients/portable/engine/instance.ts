import { decodeName, encodeName } from "./names";
import { answer, type Host } from "./operations";
import { wasiCalls } from "./wasi";

/** The functions of wasm/exports.cc. */
type Export = "run" | "open" | "close" | "watch" | "step" | "receive" | "receiveStream";

export const troubleStatus = 2;

/** One running copy of hublint.wasm. Once a call has thrown, it refuses every further call. */
export class Instance {
  private readonly exports: WebAssembly.Exports;
  private ready: Uint8Array = new Uint8Array();
  private failure: Error | undefined;

  constructor(
    module: WebAssembly.Module,
    private readonly host: Host,
  ) {
    const imports: Record<string, WebAssembly.ModuleImports> = {
      wasi_snapshot_preview1: wasiCalls(host.terminal, () => this.memory),
      env: {
        emscripten_notify_memory_growth: () => undefined,
        emscripten_asm_const_int: () => 0, // Abseil asks whether it can trace the stack.
      },
      host: {
        ask: this.ask.bind(this),
        take: (into: number) => {
          new Uint8Array(this.memory).set(this.ready, into);
          this.ready = new Uint8Array();
        },
      },
    };
    // The libraries name more calls than hublint ever makes. None may seem to have worked.
    for (const { module: group, name } of WebAssembly.Module.imports(module)) {
      (imports[group] ??= {})[name] ??= () => {
        throw new Error(`it called ${name}`);
      };
    }
    this.exports = new WebAssembly.Instance(module, imports).exports;
    (this.exports._initialize as () => void)();
  }

  get broken(): boolean {
    return this.failure !== undefined;
  }

  call(name: Export, bytes: Uint8Array = new Uint8Array()): number {
    if (this.failure) throw this.failure;
    this.ready = bytes;
    try {
      return (this.exports[name] as (size: number) => number)(bytes.length);
    } catch (cause) {
      const why = cause instanceof Error ? cause.message : "it may have run out of memory";
      this.failure = new Error(`hublint: the engine stopped, so the check is not complete: ${why}`);
      throw this.failure;
    }
  }

  /** Runs a command line, and returns its exit status. */
  run(args: readonly string[]): number {
    try {
      if (args.some((word) => word.includes("\0"))) throw new Error("hublint: an argument has a NUL");
      return this.call("run", encodeName(args.map((word) => `${word}\0`).join("")));
    } catch (failure) {
      this.host.terminal.write(2, encodeName(`${(failure as Error).message}\n`));
      return troubleStatus;
    }
  }

  private get memory(): ArrayBuffer {
    return (this.exports.memory as WebAssembly.Memory).buffer;
  }

  private ask(...spans: number[]): number {
    const part = (at: number): Uint8Array => new Uint8Array(this.memory, spans[at], spans[at + 1]);
    try {
      const reply = answer(this.host, decodeName(part(0)), decodeName(part(2)), part(4).slice());
      this.ready = typeof reply === "string" ? encodeName(reply) : reply;
      return this.ready.length;
    } catch (failure) {
      const { code, message } = failure as { code?: unknown; message?: unknown };
      this.ready = encodeName(typeof code === "string" ? code : String(message));
      return -1 - this.ready.length;
    }
  }
}
