// usage: node bundle.mjs WASM FOLDER [NOTICE...]
// Fills FOLDER with the npm package. Each NOTICE is the licence of a library inside the engine.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";
import { build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const [wasm, folder, ...notices] = process.argv.slice(2);
const program = resolve(folder, "hublint.cjs");

fs.rmSync(folder, { recursive: true, force: true });
await build({
  entryPoints: [join(here, "node/main.ts")],
  absWorkingDir: here,
  outfile: program,
  banner: { js: "#!/usr/bin/env node" },
  bundle: true,
  platform: "node",
  target: "node18",
});
fs.chmodSync(program, 0o755);
fs.copyFileSync(wasm, join(folder, "hublint.wasm"));
fs.copyFileSync(join(here, "README.md"), join(folder, "README.md"));
fs.writeFileSync(
  join(folder, "notices.txt"),
  notices.map((path) => fs.readFileSync(path, "utf8")).join(`\n${"-".repeat(80)}\n\n`),
);

const manifest = {
  name: "hublint",
  version: execFileSync(process.execPath, [program, "--version"], { encoding: "utf8" }).split(/\s/)[1],
  description: "Design-rule checker for shaft-hub friction connections",
  private: true,
  bin: { hublint: "hublint.cjs" },
  engines: { node: ">=18" },
};
fs.writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
