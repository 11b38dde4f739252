import type { RunResult } from "../../../portable/engine/api";
import type { FromWorker, ToWorker } from "./worker";

/** Where the engine sees the page's files, whose own paths are relative. */
export const ROOT = "/files";

interface Rpc {
  id?: number;
  method?: string;
  result?: unknown;
  error?: { message: string };
}

const markdown = ["markdown"];
const capabilities = {
  textDocument: {
    hover: { contentFormat: markdown },
    completion: { completionItem: { documentationFormat: markdown } },
  },
};

/** One run of the engine's worker. Once it is `broken`, every request fails. */
export class Channel {
  broken: Error | undefined;
  private readonly worker = new Worker(
    URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" })),
  );
  private readonly waiting = new Map<number, [(result: unknown) => void, (fault: Error) => void]>();
  private lastId = 0;

  constructor(private readonly onPublished: () => void) {
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    this.worker.onerror = (event) =>
      this.breakDown(event.message || "the browser did not start it");
    this.post({ packed: document.getElementById("engine")?.textContent ?? "", folder: ROOT });
    this.request("initialize", { capabilities }).catch(() => undefined); // The next fails too.
    this.notify("initialized", {});
  }

  post(message: ToWorker): void {
    this.worker.postMessage(message);
  }

  notify(method: string, params: object): void {
    this.post({ lsp: JSON.stringify({ jsonrpc: "2.0", method, params }) });
  }

  request(method: string, params: object): Promise<unknown> {
    return this.answerTo((id) => ({ lsp: JSON.stringify({ jsonrpc: "2.0", id, method, params }) }));
  }

  run(args: string[]): Promise<RunResult> {
    return this.answerTo((id) => ({ id, args })) as Promise<RunResult>;
  }

  private answerTo(message: (id: number) => ToWorker): Promise<unknown> {
    if (this.broken) return Promise.reject(this.broken);
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.lastId, [resolve, reject]);
      this.post(message(this.lastId));
    });
  }

  private receive(message: FromWorker): void {
    if ("broken" in message) {
      this.breakDown(message.broken);
      return;
    }
    const rpc: Rpc = "lsp" in message ? (JSON.parse(message.lsp) as Rpc) : message;
    if (rpc.method === "textDocument/publishDiagnostics") this.onPublished();
    if (rpc.method !== undefined || rpc.id === undefined) return;
    const [resolve, reject] = this.waiting.get(rpc.id) ?? [];
    this.waiting.delete(rpc.id);
    if (rpc.error) reject?.(new Error(rpc.error.message));
    else resolve?.(rpc.result);
  }

  private breakDown(why: string): void {
    this.broken ??= new Error(`the checker broke down: ${why}`);
    this.worker.terminate();
    for (const [, reject] of this.waiting.values()) reject(this.broken);
    this.waiting.clear();
  }
}
