// A real VS Code with hublint.vsix in it: conda-forge's code-server, on loopback.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { eventually, folderWith, PORTABLE } from "../web/browser.mjs";

/** Empty unless `./dev test-portable` could install it. */
export const PREFIX = process.env.HUBLINT_CODE_SERVER ?? "";
const NODE = join(PREFIX, "bin/node");
const ENTRY = join(PREFIX, "share/code-server/out/node/entry.js");

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "editor.wordBasedSuggestions": "off",
  "extensions.autoCheckUpdates": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "telemetry.telemetryLevel": "off",
};

export async function startCodeServer() {
  const home = folderWith({ "data/User/settings.json": JSON.stringify(SETTINGS) });
  // No hublint is on this PATH, and there is no marketplace to ask.
  const env = {
    PATH: join(PREFIX, "bin"),
    HOME: home,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    EXTENSIONS_GALLERY: "{}",
  };
  const options = [ENTRY, `--user-data-dir=${home}/data`, `--extensions-dir=${home}/extensions`];
  execFileSync(NODE, [...options, "--install-extension", join(PORTABLE, "hublint.vsix")], { env });
  const quiet = [
    "telemetry",
    "update-check",
    "workspace-trust",
    "getting-started-override",
    "proxy",
  ];
  const server = spawn(
    NODE,
    [
      ...options,
      "--auth=none",
      "--bind-addr=127.0.0.1:0",
      ...quiet.map((what) => `--disable-${what}`),
    ],
    { env, detached: true, stdio: ["ignore", "pipe", "pipe"] },
  );
  const ended = once(server, "exit");
  let log = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (log += chunk));
  const stop = async () => {
    if (server.exitCode === null) process.kill(-server.pid, "SIGKILL"); // With its extension host.
    await ended;
  };
  try {
    const address = await eventually(() => {
      const found = /listening on (http:\S+)/.exec(log);
      if (!found) throw new Error(`code-server did not start:\n${log}`);
      return found[1];
    });
    return { address, stop, machineSettings: join(home, "data/Machine/settings.json") };
  } catch (fault) {
    await stop();
    throw fault;
  }
}
