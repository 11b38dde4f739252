import { homedir } from "node:os";
import * as vscode from "vscode";
import { ExecuteCommandRequest, LanguageClient } from "vscode-languageclient/node";
import { planLaunch } from "./launch";
import { messageOf, Previews } from "./preview";

// The server tells designs, rule sets and catalogues from other files of these kinds.
const documentSelector = [
  { scheme: "file", language: "yaml" },
  { scheme: "untitled", language: "yaml" },
  { scheme: "file", pattern: "**/*.csv" },
];

let client: LanguageClient | undefined;
let lastRestart = Promise.resolve();

async function offerSettings(problem: string): Promise<void> {
  if (await vscode.window.showErrorMessage(problem, "Open settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "hublint.");
  }
}

async function sheetOf(document: vscode.TextDocument): Promise<string> {
  if (!client?.isRunning()) throw new Error("hublint is not running");
  const sheet = (await client.sendRequest(ExecuteCommandRequest.type, {
    command: "hublint.sheet",
    arguments: [client.code2ProtocolConverter.asUri(document.uri)],
  })) as { html: string };
  return sheet.html;
}

async function saveSheet(design: vscode.Uri): Promise<void> {
  const beside = design.with({ path: design.path.replace(/((\.hub)?\.ya?ml)?$/i, ".sheet.html") });
  const target = await vscode.window.showSaveDialog({
    defaultUri: design.scheme === "file" ? beside : undefined,
    filters: { "Calculation sheet": ["html"] },
  });
  if (target === undefined) return;
  try {
    const html = await sheetOf(await vscode.workspace.openTextDocument(design));
    await vscode.workspace.fs.writeFile(target, Buffer.from(html));
  } catch (fault) {
    void vscode.window.showErrorMessage(`No sheet was saved: ${messageOf(fault)}`);
  }
}

async function start(
  engine: string,
  outputChannel: vscode.LogOutputChannel,
  previews: Previews,
): Promise<void> {
  const settings = vscode.workspace.getConfiguration("hublint");
  const launch = planLaunch(
    {
      path: settings.get("path", ""),
      server: settings.get("server", ""),
      arguments: settings.get("arguments", []),
    },
    {
      platform: process.platform,
      home: homedir(),
      environment: process.env,
      node: process.execPath,
      engine,
    },
  );
  if ("problem" in launch) {
    void offerSettings(launch.problem);
    return;
  }
  client = new LanguageClient("hublint", "hublint", launch, {
    documentSelector,
    outputChannel,
    middleware: {
      // Findings come anew whenever the text, the rules or the server has changed.
      handleDiagnostics: (uri, diagnostics, next) => {
        next(uri, diagnostics);
        previews.renew(uri);
      },
    },
  });
  client.onDidChangeState(() => {
    previews.renewAll();
  });
  await client.start();
}

export async function deactivate(): Promise<void> {
  const stopping = client;
  client = undefined;
  if (stopping?.isRunning()) await stopping.dispose();
}

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const output = vscode.window.createOutputChannel("hublint", { log: true });
  const log = (fault: unknown): void => {
    output.error(String(fault));
  };
  const engine = context.asAbsolutePath("build/hublint.cjs");
  const previews = new Previews(vscode.Uri.joinPath(context.extensionUri, "build"), sheetOf);
  const onDesign = (id: string, run: (design: vscode.Uri) => unknown): vscode.Disposable =>
    vscode.commands.registerCommand(id, (clicked: unknown) => {
      const design =
        clicked instanceof vscode.Uri && clicked.scheme !== "webview-panel"
          ? clicked
          : (previews.focused ?? vscode.window.activeTextEditor?.document.uri);
      return design ? run(design) : vscode.window.showErrorMessage("Open a design first.");
    });
  // One after another, or quick changes of a setting would leave two servers running.
  const restart = (): Promise<void> =>
    (lastRestart = lastRestart
      .then(deactivate)
      .catch(log)
      .then(() => start(engine, output, previews))
      .catch(log));
  context.subscriptions.push(
    output,
    vscode.commands.registerCommand("hublint.restart", restart),
    onDesign("hublint.showSheet", (design) => {
      previews.show(design);
    }),
    onDesign("hublint.saveSheet", saveSheet),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      previews.renew(document.uri);
    }),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("hublint")) await restart();
    }),
  );
  return restart();
}
