// Chromium, for the tests of the page and of the extension.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = resolve(dirname(fileURLToPath(import.meta.url)), "../..");
export const PORTABLE = resolve(process.env.HUBLINT_PORTABLE ?? join(ROOT, "build/portable"));
export const PATIENCE = Number(process.env.HUBLINT_PATIENCE ?? 120) * 1000; // Only a failing test waits so long.

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

function onPath(program) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);
}

export function launchChromium() {
  const { chromium } = createRequire(join(ROOT, "clients/web/"))("playwright-core");
  const executablePath = process.env.CHROMIUM ?? onPath("chromium");
  assert.ok(executablePath, "chromium is not on PATH, and CHROMIUM does not name it");
  return chromium.launch({ executablePath, args: FLAGS, timeout: PATIENCE });
}

const scratch = mkdtempSync(join(tmpdir(), "hublint-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

/** A new folder with these files, by their paths within it. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "Büro "));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Repeats an assertion until it holds. */
export async function eventually(assertion) {
  for (const end = Date.now() + PATIENCE; ; await new Promise((wake) => setTimeout(wake, 150))) {
    try {
      return await assertion();
    } catch (fault) {
      if (Date.now() > end) throw fault;
    }
  }
}

// The maker allows a bore of 0.3 × 155 mm = 46.5 mm.
export const SOUND = `\
hublint: 1
connections:
  drum:
    element: TAS 3071-200
    shaft:
      diameter: 155 mm  # as ground
      tolerance: g6
      bore: 40 mm
      roughness: Rz 16
      material: 42CrMo4+QT
    hub:
      tolerance: H7
      roughness: Rz 16
      outer_tolerance: f7
      material: 42CrMo4+QT
    loads:
      rated:
        torque: 50 kNm
        speed: 95 rpm
`;
export const BORED = SOUND.replace("40 mm", "60 mm");

// SOUND breaks this rule.
export const HOUSE = `\
rule_set: house
rules:
  house-solid:
    severity: error
    check: shaft.bore <= 20 mm
    at: shaft.bore
    message: our shafts are nearly solid
`;
export const CONFIGURATION = "rule_sets: [rules/house.yaml]\n";
