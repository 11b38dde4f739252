import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { type Launch, type Machine, planLaunch, type Settings } from "../src/launch";

const home = mkdtempSync(join(tmpdir(), "hublint-"));
const program = join(home, "bin", "hublint");
for (const folder of ["bin", "text", "folder/hublint"]) {
  mkdirSync(join(home, folder), { recursive: true });
}
writeFileSync(program, "", { mode: 0o755 });
writeFileSync(join(home, "text", "hublint"), "", { mode: 0o644 });
process.chdir(home);
process.on("exit", () => {
  rmSync(home, { recursive: true });
});

const PATH = `${home}/text:${home}/folder:${home}/bin`;
const noPath = { environment: {} };

function plan(settings: Partial<Settings>, machine: Partial<Machine> = {}): Launch {
  return planLaunch(
    { path: "hublint", server: "", arguments: [], ...settings },
    { platform: "linux", home, environment: { PATH }, node: "code", engine: "engine", ...machine },
  );
}

function problemOf(launch: Launch): string {
  assert.ok("problem" in launch);
  return launch.problem;
}

void test("takes the first real program on PATH", () => {
  assert.deepEqual(plan({}), { command: program, args: ["lsp"] });
});

void test("runs the built-in engine unless the settings name a program, though one is installed", () => {
  for (const platform of ["linux", "win32", "darwin"] as const) {
    assert.deepEqual(plan({ path: " " }, { platform }), {
      command: "code",
      args: ["engine", "lsp"],
      options: { env: { PATH, ELECTRON_RUN_AS_NODE: "1" } },
    });
  }
});

void test("never lets the built-in engine stand in for a server", () => {
  const installed = { command: program, args: ["lsp", "--server=plm:50051"] };
  assert.deepEqual(plan({ path: "", server: "plm:50051" }), installed);
  assert.deepEqual(plan({ path: "", arguments: ["--server=plm:50051"] }), installed);
  assert.match(problemOf(plan({ path: "", server: "plm:50051" }, noPath)), /server.*installed/);
  const environment = { HUBLINT_SERVER: "plm:50051" };
  assert.match(problemOf(plan({ path: "" }, { environment, platform: "win32" })), /server.*WSL/);
});

void test("takes an absolute path, or one from home", () => {
  for (const path of [program, "~/bin/hublint"]) {
    assert.deepEqual(plan({ path }, noPath), { command: program, args: ["lsp"] });
  }
});

void test("passes the server and further arguments", () => {
  assert.deepEqual(plan({ server: " localhost:50051 ", arguments: ["--tls"] }), {
    command: program,
    args: ["lsp", "--server=localhost:50051", "--tls"],
  });
});

void test("runs nothing relative to the opened folder", () => {
  assert.match(problemOf(plan({ path: "bin/hublint" })), /not the absolute path/);
  assert.match(problemOf(plan({}, { environment: { PATH: "bin::." } })), /not on PATH/);
});

void test("says what to do when the program is missing", () => {
  assert.match(problemOf(plan({}, noPath)), /not checked.*Clear it/);
  assert.match(problemOf(plan({ path: `${home}/text/hublint` })), /text\/hublint/);
});
