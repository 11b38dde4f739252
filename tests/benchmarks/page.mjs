// usage: node tests/benchmarks/page.mjs
// Times hublint.html in Chromium from file://, each time in a new profile. Prints lines of name,
// value and unit, separated by tabs.
import { statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium, PATIENCE, PORTABLE } from "../web/browser.mjs";

const STARTS = 7;
const file = join(PORTABLE, "hublint.html");

// In the page: the time of each frame that first shows a verdict.
function recordVerdicts() {
  window.verdicts = [];
  let waiting = true;
  new MutationObserver(() => {
    const isShown = /^(Pass|Fail|Incomplete)$/.test(
      document.getElementById("verdict")?.textContent,
    );
    if (isShown && waiting) requestAnimationFrame(() => window.verdicts.push(performance.now()));
    waiting = !isShown;
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

const browser = await launchChromium();
const times = { page_first_findings: [], page_edit_to_sheet: [] };
for (let start = 0; start < STARTS; ++start) {
  const tab = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  tab.setDefaultTimeout(PATIENCE);
  const verdict = async (index) =>
    (await tab.waitForFunction((i) => window.verdicts[i], index, { polling: 250 })).jsonValue();
  await tab.addInitScript(recordVerdicts);
  await tab.goto(pathToFileURL(file).href);
  times.page_first_findings.push(await verdict(0));
  const edited = await tab.getByLabel("Title", { exact: true }).evaluate((input) => {
    input.value += "!";
    for (const type of ["input", "change"]) input.dispatchEvent(new Event(type));
    return performance.now();
  });
  times.page_edit_to_sheet.push((await verdict(1)) - edited);
  await tab.context().close();
}
await browser.close();

console.log(`page_size\t${(statSync(file).size / 1e6).toFixed(2)}\tMB`);
for (const [name, each] of Object.entries(times)) {
  each.sort((a, b) => a - b);
  console.log(`${name}_median\t${each[STARTS >> 1].toFixed(0)}\tms`);
  console.log(`${name}_slowest\t${each.at(-1).toFixed(0)}\tms`);
}
