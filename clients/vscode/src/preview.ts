// The calculation sheet beside the design.
import { randomBytes } from "node:crypto";
import { basename } from "node:path";
import * as vscode from "vscode";

const TYPING_PAUSE_MS = 150;

/** Fails with the reason if the design has no sheet. */
export type SheetOf = (document: vscode.TextDocument) => Promise<string>;

/** To the preview's script. `outdated` means that a new sheet is on its way. */
export type PreviewMessage = { html: string } | { problem: string } | { outdated: true };

export function messageOf(fault: unknown): string {
  return fault instanceof Error ? fault.message : String(fault);
}

function pageWith(script: vscode.Uri): string {
  const nonce = randomBytes(16).toString("hex");
  return `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'nonce-${nonce}'">
</head><body><script nonce="${nonce}" src="${script.toString()}"></script></body></html>`;
}

class Preview {
  private timer: NodeJS.Timeout | undefined;
  private revision = 0;

  constructor(
    readonly panel: vscode.WebviewPanel,
    private readonly uri: vscode.Uri,
    private readonly sheetOf: SheetOf,
  ) {
    // The script reports each time that it starts, as it does when the panel comes into view.
    panel.webview.onDidReceiveMessage(() => {
      this.renew();
    });
    panel.onDidDispose(() => {
      clearTimeout(this.timer);
      this.revision += 1;
    });
  }

  renew(): void {
    const revision = ++this.revision;
    const post = (message: PreviewMessage): void => {
      if (revision === this.revision) void this.panel.webview.postMessage(message);
    };
    post({ outdated: true });
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.load().then(post), TYPING_PAUSE_MS);
  }

  private async load(): Promise<PreviewMessage> {
    try {
      return { html: await this.sheetOf(await vscode.workspace.openTextDocument(this.uri)) };
    } catch (fault) {
      return { problem: messageOf(fault) };
    }
  }
}

/** One preview for each design that the user asks for. */
export class Previews {
  private readonly open = new Map<string, Preview>();

  constructor(
    private readonly buildFolder: vscode.Uri,
    private readonly sheetOf: SheetOf,
  ) {}

  /** The design whose preview has the focus. */
  get focused(): vscode.Uri | undefined {
    const [uri] = [...this.open].find(([, preview]) => preview.panel.active) ?? [];
    return uri === undefined ? undefined : vscode.Uri.parse(uri);
  }

  show(uri: vscode.Uri): void {
    const known = this.open.get(uri.toString());
    if (known) {
      known.panel.reveal(undefined, true);
      return;
    }
    const panel = vscode.window.createWebviewPanel(
      "hublint.sheet",
      `Sheet: ${basename(uri.path)}`,
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableFindWidget: true, localResourceRoots: [this.buildFolder] },
    );
    this.open.set(uri.toString(), new Preview(panel, uri, this.sheetOf));
    panel.onDidDispose(() => this.open.delete(uri.toString()));
    const script = vscode.Uri.joinPath(this.buildFolder, "preview.js");
    panel.webview.html = pageWith(panel.webview.asWebviewUri(script));
  }

  renew(uri: vscode.Uri): void {
    this.open.get(uri.toString())?.renew();
  }

  renewAll(): void {
    for (const preview of this.open.values()) preview.renew();
  }
}
