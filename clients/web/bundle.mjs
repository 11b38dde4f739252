// usage: node bundle.mjs ENGINE_FOLDER hublint.html
// Puts the page, the engine and the examples into one file.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { argv } from "node:process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { noticesOf } from "../../tools/npm_notices.mjs";

const here = dirname(fileURLToPath(import.meta.url));
const [engineFolder, output] = argv.slice(2);
if (!output) throw new Error("usage: node bundle.mjs ENGINE_FOLDER OUTPUT_FILE");

async function bundled(entry, define = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: here,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    target: ["chrome117", "firefox119"],
    define,
  });
  return { text: outputFiles[0].text, metafile };
}

// The other folders need a configuration, or restate a maker's figures and are no design to copy.
const GROUPS = { sound: "sound", "interference-fit": "sound", faulty: "faulty" };
const examples = Object.entries(GROUPS).flatMap(([source, group]) => {
  const folder = join(here, "../../examples", source);
  return readdirSync(folder)
    .filter((name) => name.endsWith(".hub.yaml"))
    .sort()
    .map((name) => ({ group, name, text: readFileSync(join(folder, name), "utf8") }));
});

const worker = await bundled("src/engine/worker.ts");
const page = await bundled("src/main.tsx", {
  WORKER_SOURCE: JSON.stringify(worker.text),
  EXAMPLES: JSON.stringify(examples),
});
// With this sequence in it, a browser would not end the script at its closing tag.
const script = page.text.replaceAll("<!--", "\\x3C!--");
const engineNotices = join(engineFolder, "notices.txt");
const notices = [
  noticesOf(page.metafile, here),
  existsSync(engineNotices) ? readFileSync(engineNotices, "utf8") : "",
];

const parts = {
  script,
  scriptDigest: createHash("sha256").update(script).digest("base64"),
  style: (await bundled("src/style/page.css")).text,
  engine: gzipSync(readFileSync(join(engineFolder, "hublint.wasm")), { level: 9 }).toString(
    "base64",
  ),
  notices: notices.join("\n\n").replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
};
const template = readFileSync(join(here, "src/page.html"), "utf8");
writeFileSync(
  output,
  template.replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]),
);
