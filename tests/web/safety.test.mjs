// The page sends nothing anywhere, and a user's text stays text.
import assert from "node:assert/strict";
import { once } from "node:events";
import { statSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { folderWith, HOUSE, SOUND } from "./browser.mjs";
import { PAGE, pageTest } from "./page.mjs";

test("the page has at most 4 MB", () => {
  assert.ok(statSync(PAGE).size <= 4e6);
});

async function tryToSend(address) {
  const loaded = (element) => new Promise((done) => (element.onload = element.onerror = done));
  const added = (tag, attributes) =>
    document.body.appendChild(Object.assign(document.createElement(tag), attributes));
  const worker = new Worker(
    URL.createObjectURL(
      new Blob([`fetch("${address}/worker").catch(() => {}).then(() => postMessage(0))`]),
    ),
  );
  await Promise.allSettled([
    new Promise((done) => (worker.onmessage = done)),
    fetch(`${address}/fetch`),
    loaded(added("img", { src: `${address}/image` })),
    loaded(added("script", { src: `${address}/script` })),
    loaded(added("link", { rel: "stylesheet", href: `${address}/style` })),
    loaded(added("iframe", { src: `${address}/frame` })),
  ]);
}

for (const bypassCSP of [false, true]) {
  const name = bypassCSP
    ? "without the policy, the same attempts do arrive"
    : "the policy lets nothing out";
  pageTest(
    name,
    async (page) => {
      const arrived = new Set();
      const server = createServer((request, response) => {
        arrived.add(request.url);
        response.end();
      }).listen(0, "127.0.0.1");
      await once(server, "listening");
      try {
        await page.tab.evaluate(tryToSend, `http://127.0.0.1:${server.address().port}`);
      } finally {
        server.close();
        server.closeAllConnections();
      }
      assert.deepEqual(
        [...arrived].sort(),
        bypassCSP ? ["/fetch", "/frame", "/image", "/script", "/style", "/worker"] : [],
      );
    },
    { bypassCSP, requestsAllowed: true },
  );
}

// The policy would hide a fault in the escaping.
pageTest(
  "markup in a design, a rule or a file's name stays text",
  async (page) => {
    const markup = "<img id=planted src=planted>[a](planted) **b**";
    const quoted = JSON.stringify(markup);
    const noneIsPlanted = async () => {
      for (const frame of page.tab.frames())
        assert.equal(await frame.locator("#planted, a[href=planted]").count(), 0);
    };
    const design = `title: ${quoted}\nmetadata: { ${quoted}: ${quoted} }\n${SOUND}`
      .replace("drum", quoted)
      .replace("rated", quoted);
    await page.open(design, `${markup}.hub.yaml`);
    await page.drop([
      join(
        folderWith({ [`${markup}.yaml`]: HOUSE.replace("our shafts are nearly solid", quoted) }),
        `${markup}.yaml`,
      ),
    ]);
    for (const place of [page.findings, page.sheet, ".form"])
      await page.shows(place, /<img id=planted/);
    await noneIsPlanted();
    for (const button of [/Built-in rules/, "Find elements that fit…"]) {
      await page.button(button).click();
      await page.shows(page.dialog, /<img id=planted/);
      await noneIsPlanted();
      await page.tab.keyboard.press("Escape");
    }
    await page.view("Text");
    await page.tab.locator(".cm-line").nth(4).click({ position: { x: 80, y: 8 } });
    await page.tab.keyboard.press("F1");
    await page.shows(".explanation", /<img id=planted src=planted>\[a\]\(planted\) \*\*b\*\*/);
    await page.tab.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await page.shows("#printed", /<img id=planted/);
    await noneIsPlanted();
  },
  { bypassCSP: true },
);
