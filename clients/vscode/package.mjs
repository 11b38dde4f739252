// usage: node package.mjs ENGINE_FOLDER hublint.vsix
// Packs the extension with the engine, and the licences of the packages that go into it.
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { argv } from "node:process";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { noticesOf } from "../../tools/npm_notices.mjs";

const here = dirname(fileURLToPath(import.meta.url));
const [engineFolder, output] = argv.slice(2);
if (!output) throw new Error("usage: node package.mjs ENGINE_FOLDER OUTPUT_FILE");

const common = { absWorkingDir: here, bundle: true, minify: true, metafile: true };
await build({ ...common, entryPoints: ["src/preview_script.ts"], outfile: "build/preview.js" });
const { metafile } = await build({
  ...common,
  entryPoints: ["src/extension.ts"],
  outfile: "build/extension.js",
  platform: "node",
  target: "node20",
  external: ["vscode"],
});
for (const name of ["hublint.cjs", "hublint.wasm"]) {
  copyFileSync(join(engineFolder, name), join(here, "build", name));
}
const engineNotices = join(engineFolder, "notices.txt");
const notices = [
  noticesOf(metafile, here),
  existsSync(engineNotices) ? readFileSync(engineNotices) : "",
];
writeFileSync(join(here, "build/notices.txt"), notices.join("\n\n"));

await createVSIX({
  cwd: here,
  packagePath: resolve(output),
  dependencies: false,
  skipLicense: true,
  allowMissingRepository: true,
});
