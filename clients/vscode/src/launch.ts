// What to start for the user's settings. Free of the `vscode` module, so that it can be tested.
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

export interface Settings {
  path: string;
  server: string;
  arguments: string[];
}

export interface Machine {
  platform: NodeJS.Platform;
  home: string;
  environment: NodeJS.ProcessEnv;
  /** The editor's own Node.js, and the script of the engine that the extension holds. */
  node: string;
  engine: string;
}

export type Launch =
  { command: string; args: string[]; options?: { env: NodeJS.ProcessEnv } } | { problem: string };

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

// Never a relative path: that would run whatever the opened folder holds.
function candidates(program: string, machine: Machine): string[] {
  if (program.startsWith("~/")) return [join(machine.home, program.slice(2))];
  if (isAbsolute(program)) return [program];
  if (/[/\\]/.test(program)) return [];
  return (machine.environment.PATH ?? "")
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, program));
}

function whyMissing(named: string, machine: Machine): string {
  if (named === "") {
    return machine.platform === "linux"
      ? "a server is named, which only an installed hublint can reach. Install it, or set hublint.path to where it is."
      : "a server is named, which only hublint for Linux can reach. Open this folder through WSL or Remote SSH, and install it there.";
  }
  const fault = /[/\\]/.test(named) ? "is not the absolute path of a program" : "is not on PATH";
  return `hublint.path is "${named}", which ${fault}. Clear it to use the built-in engine.`;
}

export function planLaunch(settings: Settings, machine: Machine): Launch {
  const named = settings.path.trim();
  const server = settings.server.trim();
  const args = ["lsp", ...(server ? [`--server=${server}`] : []), ...settings.arguments];
  // A server has rules of its own, so the built-in engine never stands in for one.
  const needsServer =
    args.some((argument) => /^--server(=|$)/.test(argument)) ||
    !!machine.environment.HUBLINT_SERVER;
  if (named === "" && !needsServer) {
    const env = { ...machine.environment, ELECTRON_RUN_AS_NODE: "1" };
    return { command: machine.node, args: [machine.engine, "lsp"], options: { env } };
  }
  const command = candidates(named || "hublint", machine).find(isProgram);
  // npm's launchers on Windows are scripts for a shell.
  if (command === undefined || (machine.platform === "win32" && !/\.exe$/i.test(command))) {
    return { problem: `Designs are not checked: ${whyMissing(named, machine)}` };
  }
  return { command, args };
}
