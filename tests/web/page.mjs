// hublint.html from file://, worked as a user works it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { eventually, folderWith, launchChromium, PATIENCE, PORTABLE } from "./browser.mjs";

export const PAGE = join(PORTABLE, "hublint.html");

let browser;
after(async () => (await browser)?.close());

class Page {
  constructor(tab) {
    this.tab = tab;
    this.sheet = tab.frameLocator("iframe").locator("body");
    this.findings = tab.locator("#findings");
    this.dialog = tab.getByRole("dialog");
    this.editor = tab.getByRole("textbox", { name: "The design's text" });
  }

  button(name) {
    return this.tab.getByRole("button", { name, exact: typeof name === "string" }).first();
  }

  view(name) {
    return this.tab.getByRole("tab", { name }).click();
  }

  field(group, label) {
    return this.tab
      .getByRole("group", { name: group, exact: true })
      .getByLabel(label, { exact: true });
  }

  async fill(group, label, text) {
    await this.field(group, label).fill(text);
    await this.tab.keyboard.press("Tab");
    await this.settled();
  }

  settled() {
    return eventually(async () =>
      assert.notEqual(await this.tab.textContent("#verdict"), "Checking…"),
    );
  }

  shows(where, pattern) {
    const place = typeof where === "string" ? this.tab.locator(where) : where;
    return eventually(async () => assert.match(await place.textContent(), pattern));
  }

  verdict(word) {
    return this.shows("#verdict", new RegExp(`^${word}$`));
  }

  async choose(button, paths) {
    const [chooser] = await Promise.all([
      this.tab.waitForEvent("filechooser"),
      this.button(button).click(),
    ]);
    await chooser.setFiles(paths);
  }

  async open(content, name = "drive.hub.yaml") {
    await this.choose("Open…", join(folderWith({ [name]: content }), name));
    await this.shows(".file span", new RegExp(`^${name.replace(/\W/g, "\\$&")}$`));
    await this.settled();
  }

  /** As from the file manager. */
  async drop(files, selector = ".form") {
    const { x, y, width, height } = await this.tab.locator(selector).boundingBox();
    const session = await this.tab.context().newCDPSession(this.tab);
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      const data = { items: [], files, dragOperationsMask: 1 };
      await session.send("Input.dispatchDragEvent", {
        type,
        x: x + width / 2,
        y: y + height / 2,
        data,
      });
    }
  }

  async downloaded(action) {
    const [download] = await Promise.all([this.tab.waitForEvent("download"), action()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  async savedText() {
    return (await this.downloaded(() => this.button("Save").click())).bytes.toString();
  }

  /** What the browser's own Print gives. */
  async printedText() {
    const input = await this.tab.pdf({ preferCSSPageSize: true });
    return execFileSync("pdftotext", ["-layout", "-", "-"], { input, encoding: "utf8" });
  }
}

/** A test with a browser profile of its own. Any request or uncaught error fails it. */
export function pageTest(name, run, { prepare, requestsAllowed, ...options } = {}) {
  test(name, async () => {
    const context = await (
      await (browser ??= launchChromium())
    ).newContext({
      viewport: { width: 1440, height: 900 },
      ...options,
    });
    try {
      context.setDefaultTimeout(PATIENCE);
      const faults = [];
      context.on("weberror", (fault) => faults.push(fault.error()));
      context.on("request", (request) => {
        const isOwn =
          request.url() === pathToFileURL(PAGE).href || /^(blob|data):/.test(request.url());
        if (!isOwn && !requestsAllowed) faults.push(request.url());
      });
      // No test can work the system's dialog, and without it Save downloads the file.
      await context.addInitScript(() => (window.showSaveFilePicker = undefined));
      if (prepare) await context.addInitScript(prepare);
      const newPage = async () => {
        const page = new Page(await context.newPage());
        await page.tab.goto(pathToFileURL(PAGE).href);
        await page.settled();
        return page;
      };
      await run(await newPage(), newPage);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}
