// The steps share one window and one design, since VS Code is slow to start.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import {
  BORED,
  CONFIGURATION,
  eventually,
  folderWith,
  HOUSE,
  launchChromium,
  PATIENCE,
  PORTABLE,
} from "../web/browser.mjs";
import { PREFIX, startCodeServer } from "./code_server.mjs";

const skip = !PREFIX && "code-server comes through micromamba";

test("hublint.vsix in VS Code", { skip }, async (t) => {
  const folder = folderWith({ "drive.hub.yaml": BORED, "rules/house.yaml": HOUSE });
  const design = join(folder, "drive.hub.yaml");
  const server = await startCodeServer();
  t.after(server.stop);
  const browser = await launchChromium();
  t.after(() => browser.close());
  const tab = await browser.newPage({ viewport: { width: 1440, height: 860 } });
  tab.setDefaultTimeout(PATIENCE);
  const { keyboard } = tab;
  await tab.goto(`${server.address}?folder=${encodeURIComponent(folder)}`);
  await tab.getByRole("treeitem", { name: "drive.hub.yaml" }).dblclick();

  const editor = tab.locator(".editor-instance .view-lines").first();
  const problems = tab.locator(".markers-panel");
  const sheet = tab.frameLocator("iframe.webview").frameLocator("#active-frame").locator("body");
  const shows = (place, pattern) =>
    eventually(async () =>
      assert.match((await place.innerText({ timeout: 2000 })).replaceAll("\u00a0", " "), pattern),
    );
  // A menu closes if findings arrive while it opens, so it is opened until it offers the entry.
  const choose = (open, entry) =>
    eventually(async () => {
      await keyboard.press("Escape");
      await open();
      await entry.waitFor({ timeout: 10_000 });
      await keyboard.press("Enter");
    });
  const command = (title) =>
    choose(
      async () => {
        await keyboard.press("F1");
        await keyboard.insertText(title);
      },
      tab.locator(".quick-input-list .focused", { hasText: title }),
    );
  const setSettings = (settings) => {
    mkdirSync(dirname(server.machineSettings), { recursive: true });
    writeFileSync(server.machineSettings, JSON.stringify(settings));
  };
  let failed = false;
  const step = (name, run) =>
    t.test(name, { skip: failed && "an earlier step failed" }, async () => {
      failed = true;
      try {
        await run();
        failed = false;
      } finally {
        const shots = process.env.HUBLINT_SCREENSHOTS;
        if (shots) await tab.screenshot({ path: join(shots, `${name.replace(/\W+/g, "-")}.png`) });
      }
    });

  await step("a finding, with no hublint installed", async () => {
    await shows(editor, /drum:\W*fail/);
    await command("Problems: Focus on Problems View");
    await shows(problems, /60 mm is over the 46\.5 mm/);
  });

  await step("the sheet beside the design", async () => {
    await editor.click();
    await command("hublint: Show the Calculation Sheet");
    await shows(sheet, /FAIL[^]*60 mm is over the 46\.5 mm/);
  });

  await step("a quick fix, which the sheet follows before it is saved", async () => {
    await choose(
      async () => {
        await editor.getByText(/60\smm/).click();
        await keyboard.press("Control+.");
      },
      tab.locator(".action-widget .focused", { hasText: "bore: 46.5 mm" }),
    );
    await shows(editor, /bore: 46\.5 mm/);
    await shows(sheet, /PASS/);
    assert.equal(readFileSync(design, "utf8"), BORED);
  });

  await step("completion, and the sheet as one types", async () => {
    await keyboard.press("Control+End");
    await keyboard.insertText("        axi");
    await choose(
      () => keyboard.press("Control+Space"),
      tab.locator(".suggest-widget.visible .focused", { hasText: "axial" }),
    );
    await shows(editor, /axial:/);
    await keyboard.insertText("9000 kN");
    await shows(sheet, /FAIL/);
    for (let i = 0; i < "000 kN".length; ++i) await keyboard.press("Backspace");
    await keyboard.insertText(" kN");
    await shows(sheet, /PASS/);
  });

  await step("house rules, and no sheet while they are broken", async () => {
    writeFileSync(join(folder, ".hublint.yaml"), CONFIGURATION);
    await shows(problems, /nearly solid/);
    await shows(sheet, /FAIL[^]*nearly solid/);
    writeFileSync(join(folder, "rules/house.yaml"), HOUSE.replace("20 mm", "20 kN"));
    await shows(sheet, /^There is no sheet[^]*house\.yaml:5/);
    writeFileSync(join(folder, ".hublint.yaml"), "version: 1\n");
    await shows(sheet, /PASS/);
  });

  await step("a server is never replaced by the built-in engine", async () => {
    setSettings({ "hublint.server": new URL(server.address).host });
    await shows(tab.locator(".notifications-toasts"), /Designs are not checked: a server is named/);
    await shows(sheet, /^There is no sheet/);
  });

  await step("a program that the settings name is used", async () => {
    const program = join(folder, "installed");
    const script = `#!/bin/sh\necho "$@" >"$0.ran"\nexec "${process.execPath}" "${PORTABLE}/engine/hublint.cjs" "$@"\n`;
    writeFileSync(program, script, { mode: 0o755 });
    setSettings({ "hublint.path": program });
    await shows(sheet, /PASS/);
    assert.equal(readFileSync(`${program}.ran`, "utf8"), "lsp\n");
  });
});
