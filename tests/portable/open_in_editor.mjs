// usage: node open_in_editor.mjs PROGRAM DESIGN URI...
// Opens the design under each URI in `PROGRAM lsp`, and prints the codes of each one's diagnostics.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";

const [program, design, ...uris] = process.argv.slice(2);
const server = spawn(process.execPath, [program, "lsp"], { stdio: ["pipe", "pipe", "inherit"] });

function send(message) {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
}

send({ id: 1, method: "initialize", params: { capabilities: {} } });
for (const uri of uris) {
  const textDocument = { uri, languageId: "yaml", version: 1, text: readFileSync(design, "utf8") };
  send({ method: "textDocument/didOpen", params: { textDocument } });
  // Its answer waits for the check.
  const position = { line: 0, character: 0 };
  send({ id: uri, method: "textDocument/hover", params: { textDocument: { uri }, position } });
}

let output = "";
for await (const piece of server.stdout.setEncoding("utf8")) {
  output += piece;
  if (uris.every((uri) => output.includes(`"id":"${uri}"`))) server.stdin.end();
}
const published = output
  .split(/Content-Length: \d+\r\n\r\n/)
  .flatMap((body) => (body.includes("publishDiagnostics") ? JSON.parse(body).params : []));
const codes = published.map(({ uri, diagnostics }) => [uri, diagnostics.map(({ code }) => code)]);
console.log(JSON.stringify(Object.fromEntries(codes)));
