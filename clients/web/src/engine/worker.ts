// The engine on a thread of its own, so that a long check never holds up typing.
import type { Engine, LanguageServer, RunResult } from "../../../portable/engine/api";
import { createEngine } from "../../../portable/engine/engine";
import { MemoryFiles } from "../../../portable/engine/memory_files";

export type ToWorker =
  | { packed: string; folder: string }
  | { files: [path: string, bytes: Uint8Array | undefined][] }
  | { id: number; args: string[] }
  | { lsp: string };

export type FromWorker = { id: number; result: RunResult } | { lsp: string } | { broken: string };

let running: { engine: Engine; server: LanguageServer; files: MemoryFiles } | undefined;
let handled = Promise.resolve();

function answer(message: FromWorker): void {
  postMessage(message);
}

async function unpack(packed: string): Promise<ArrayBuffer> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; ++i) bytes[i] = text.charCodeAt(i);
  const compressed = new ReadableStream<BufferSource>({
    start(stream) {
      stream.enqueue(bytes);
      stream.close();
    },
  });
  return new Response(compressed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

async function handle(message: ToWorker): Promise<void> {
  if ("packed" in message) {
    const files = new MemoryFiles(message.folder);
    const engine = await createEngine(await unpack(message.packed), files);
    const server = engine.openLanguageServer({
      send: (lsp) => answer({ lsp }),
      exit: () => answer({ broken: "its language server has ended" }),
    });
    running = { engine, server, files };
  } else if (running === undefined) {
    throw new Error("it did not start");
  } else if ("files" in message) {
    for (const [path, bytes] of message.files) {
      if (bytes) running.files.set(path, bytes);
      else running.files.delete(path);
    }
    running.server.lookAtFiles();
  } else if ("args" in message) {
    answer({ id: message.id, result: running.engine.run(message.args) });
  } else {
    running.server.receive(message.lsp);
  }
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  handled = handled
    .then(() => handle(data))
    .catch((fault: unknown) => answer({ broken: String(fault) }));
});
