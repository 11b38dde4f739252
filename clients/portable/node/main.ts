// The program `hublint` of the npm package.
import fs from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Instance, troubleStatus } from "../engine/instance";
import { decodeName, encodeName } from "../engine/names";
import { Session } from "../engine/session";
import { NodeFiles } from "./node_files";
import { NodeTerminal } from "./terminal";

const terminal = new NodeTerminal();

function complain(message: string): void {
  terminal.write(2, encodeName(`${message}\n`));
}

// Node spoils a name that is not UTF-8, and a commit hook would then take its file for deleted.
function commandLine(): string[] {
  const words = process.argv.slice(2);
  if (process.platform !== "linux" || !words.some((word) => word.includes("\ufffd"))) return words;
  const exact = fs.readFileSync("/proc/self/cmdline", "latin1").split("\0");
  return exact.slice(-1 - words.length, -1).map((word) => decodeName(Buffer.from(word, "latin1")));
}

function send(message: Uint8Array): void {
  const header = Buffer.from(`Content-Length: ${String(message.length)}\r\n\r\n`);
  terminal.write(1, Buffer.concat([header, message]));
}

function serve(instance: Instance): void {
  const session = new Session(instance, (status, message) => {
    if (message !== undefined) complain(message);
    process.exit(status);
  });
  process.stdin.on("data", session.receive.bind(session, "receiveStream"));
  process.stdin.on("end", () => process.exit(1));
}

// Node's own status for a failure is 1, which would mean findings.
process.on("uncaughtException", (failure) => {
  process.exitCode = troubleStatus;
  try {
    complain(`hublint: ${failure.message}`);
  } finally {
    process.exit();
  }
});

// By default V8 optimises so eagerly that this doubles the processor time of a short run.
setFlagsFromString("--wasm-tiering-budget=100000000");
const engine = new WebAssembly.Module(fs.readFileSync(join(__dirname, "hublint.wasm")));
const instance = new Instance(engine, { files: new NodeFiles(), terminal, send });
const status = instance.run(commandLine());
if (terminal.serving) serve(instance);
else process.exit(status);
