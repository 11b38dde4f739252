// Opening, saving and keeping designs, and loading a project's rules.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BORED, CONFIGURATION, folderWith, HOUSE, ROOT, SOUND } from "./browser.mjs";
import { pageTest } from "./page.mjs";

const PROJECT = {
  ".hublint.yaml": CONFIGURATION,
  "rules/house.yaml": HOUSE,
  "line 1/drive.hub.yaml": SOUND,
};

function digestOf(bytes) {
  return new RegExp(createHash("sha256").update(bytes).digest("hex"));
}

async function load(page, button, paths) {
  await page.tab.click("#rules");
  await page.choose(button, paths);
  await page.dialog.getByRole("button", { name: "Close" }).click();
}

async function isUnchecked(page, reason) {
  await page.shows(".sheet .empty", reason);
  await page.verdict("Not checked");
  assert.equal(await page.tab.locator("iframe, .hint").count(), 0);
  assert.match(await page.printedText(), /^\s*Not checked/);
}

pageTest("files from Windows open, and the sheet's digest is that of the file", async (page) => {
  const text = `title: Größe Ø155\n${SOUND}`.replaceAll("\n", "\r\n");
  const files = {
    utf16: Buffer.from(`\ufeff${text}`, "utf16le"),
    ansi: Buffer.from(text, "latin1"),
    bom: Buffer.from(`\ufeff${text}`),
  };
  for (const [name, bytes] of Object.entries(files)) {
    await page.open(bytes, `${name} 100%.hub.yaml`);
    await page.shows(page.sheet, /Größe Ø155/);
    await page.shows(page.sheet, digestOf(bytes));
    assert.deepEqual((await page.downloaded(() => page.button("Save").click())).bytes, bytes);
  }
  await page.fill("Shaft", "Bore", "30 mm");
  const saved = await page.savedText();
  assert.equal(saved, text.replace("40 mm", "30 mm"));
  const sheet = await page.downloaded(() => page.button("Save the sheet").click());
  assert.match(sheet.bytes.toString(), digestOf(saved));
});

pageTest("a dropped design opens, but not over unsaved work unasked", async (page) => {
  const folder = folderWith({
    "a.hub.yaml": SOUND,
    "b.hub.yaml": BORED,
    "c.hub.yaml": Buffer.from("PK\x03\x04\0\0\0"),
  });
  await page.drop([join(folder, "a.hub.yaml")], "iframe");
  await page.shows(".file", /a\.hub\.yaml/);
  await page.fill("Shaft", "Bore", "30 mm");
  await page.drop([join(folder, "c.hub.yaml")]);
  await page.shows(".banners", /c\.hub\.yaml was not opened/);
  await page.drop([join(folder, "b.hub.yaml")]);
  await page.button("Cancel").click();
  assert.equal(await page.field("Shaft", "Bore").inputValue(), "30 mm");
  await page.drop([join(folder, "b.hub.yaml")]);
  await page.button("Discard them").click();
  await page.verdict("Fail");
});

pageTest(
  "Save writes to the chosen file again, unless that has changed meanwhile",
  async (page) => {
    await page.open(SOUND);
    await page.tab.evaluate(() => {
      const disk = (window.disk = { asked: 0, lastModified: 0 });
      const write = (bytes) =>
        Object.assign(disk, {
          text: new TextDecoder().decode(bytes),
          lastModified: disk.lastModified + 1,
        });
      window.showSaveFilePicker = async ({ suggestedName }) => {
        disk.asked += 1;
        return {
          name: suggestedName,
          getFile: async () => ({ ...disk }),
          createWritable: async () => ({ write, close() {} }),
        };
      };
    });
    for (const [bore, asked] of [
      ["30 mm", 1],
      ["31 mm", 1],
      ["32 mm", 2],
    ]) {
      if (asked === 2) await page.tab.evaluate(() => (disk.lastModified += 1));
      await page.fill("Shaft", "Bore", bore);
      await page.button("Save").click();
      await page.shows(".file", /yaml$/);
      assert.deepEqual(await page.tab.evaluate(() => [disk.text, disk.asked]), [
        SOUND.replace("40 mm", bore),
        asked,
      ]);
    }
  },
);

pageTest(
  "unsaved work and the project's rules survive a reload, in each tab",
  async (page, newPage) => {
    await page.open(SOUND);
    await load(page, "Load a folder…", folderWith(PROJECT));
    await page.shows(page.findings, /nearly solid/);
    await page.fill("Shaft", "Bore", "33 mm");
    const other = await newPage();
    assert.equal(await other.field("Shaft", "Bore").inputValue(), "33 mm");
    await other.fill("Shaft", "Bore", "10 mm");
    await other.tab.close();
    await page.tab.reload();
    await page.shows(page.findings, /nearly solid/);
    assert.equal(await page.field("Shaft", "Bore").inputValue(), "33 mm");
    await page.shows(".file", /not saved/);
  },
);

pageTest(
  "it says so where the browser keeps nothing",
  async (page) => {
    await page.fill("Shaft", "Material", "C45+QT");
    await page.shows(".banners", /does not keep your work/);
  },
  {
    prepare: () => {
      Storage.prototype.setItem = () => {
        throw new DOMException("", "SecurityError");
      };
    },
  },
);

pageTest("of a large folder the rules are kept, or else nothing is checked after a reload", async (page) => {
  const ballast = `#${"x".repeat(6e6)}\n`;
  await page.open(SOUND);
  await load(page, "Load a folder…", folderWith({ ...PROJECT, "log.txt": ballast }));
  await page.shows(page.findings, /nearly solid/);
  await page.tab.reload();
  await page.shows(page.findings, /nearly solid/);
  await load(page, "Load a folder…", folderWith({ ...PROJECT, "rules/house.yaml": HOUSE.replace("solid\n", "massive\n") + ballast }));
  await page.shows(page.findings, /nearly massive/);
  await page.tab.reload();
  await isUnchecked(page, /too large/);
});

pageTest(
  "a dropped folder brings its rules and designs, and the page says which rules apply",
  async (page) => {
    await page.shows("#rules", /Built-in rules only/);
    await page.drop([
      folderWith({
        ...PROJECT,
        ".hublint.yaml": `${CONFIGURATION}severity: { roughness: "off" }\n`,
      }),
    ]);
    await page.button("Open one of its designs").click();
    await page.button("line 1/drive.hub.yaml").click();
    await page.shows(page.sheet, /nearly solid/);
    await page.shows("#rules", /Built-in rules \+ 2 files, 1 turned off/);
    await page.tab.click("#rules");
    await page.shows(page.dialog, /rules\/house\.yaml[^]*Turned offroughness[^]*house-solid/);
    await page.button("Use the built-in rules only").click();
    await page.verdict("Pass");
  },
);

// Only the second line has the house rule, and only the first has a design of the usual name.
const TWO_LINES = {
  ".hublint.yaml": "decimal_mark: point\n",
  "line 1/drive.hub.yaml": `title: Another\n${SOUND}`,
  "line 1/rules/house.yaml": HOUSE,
  "line 2/.hublint.yaml": CONFIGURATION,
  "line 2/rules/house.yaml": HOUSE,
};

async function chooseSecondLine(page) {
  await page.tab.click("#rules");
  await page.dialog.getByLabel("This design's configuration").selectOption("line 2/.hublint.yaml");
  await page.dialog.getByRole("button", { name: "Close" }).click();
}

pageTest("among several configurations, a design of unknown place waits for its own", async (page) => {
  await page.open(SOUND);
  await load(page, "Load a folder…", folderWith(TWO_LINES));
  await isUnchecked(page, /several configurations/);
  await chooseSecondLine(page);
  await page.shows(page.findings, /nearly solid/);
  await page.tab.reload();
  await page.shows("#rules", /2 files \(line 2\/\.hublint\.yaml\)/);
  await page.open(SOUND, "next.hub.yaml");
  await isUnchecked(page, /several configurations/);
});

pageTest("a large folder's designs get no other configuration after a reload", async (page) => {
  const files = { ...TWO_LINES, "line 2/own.hub.yaml": SOUND, "log.txt": "x".repeat(2e6) };
  await load(page, "Load a folder…", folderWith(files));
  await page.open(SOUND, "own.hub.yaml");
  await page.shows(page.findings, /nearly solid/);
  await page.open(TWO_LINES["line 1/drive.hub.yaml"]);
  await page.verdict("Pass");
  await page.tab.reload();
  await page.settled();
  await page.open(SOUND, "own.hub.yaml");
  await isUnchecked(page, /several configurations/);
});

pageTest("a single file replaces the namesake that is in use, or nothing is checked", async (page) => {
  const folder = folderWith({ "house.yaml": HOUSE.replace("solid\n", "massive\n") });
  await page.open(SOUND);
  await load(page, "Load a folder…", folderWith(TWO_LINES));
  await chooseSecondLine(page);
  await page.shows(page.findings, /nearly solid/);
  await load(page, "Load single files…", [join(folder, "house.yaml")]);
  await page.shows(page.findings, /nearly massive/);
  await page.open(TWO_LINES["line 1/drive.hub.yaml"]);
  await load(page, "Load single files…", [join(folder, "house.yaml")]);
  await isUnchecked(page, /several files named/);
});

pageTest("rule sets, catalogues and materials load without a configuration", async (page) => {
  const example = (name) => join(ROOT, "examples/house-rules", name);
  await page.open(readFileSync(example("crusher.hub.yaml")));
  await page.shows(page.findings, /WN 120/);
  await page.drop(["house.yaml", "elements.csv", "materials.csv"].map(example));
  await page.shows("#rules", /\+ 3 files/);
  await page.shows(page.findings, /house-reserve/);
  assert.doesNotMatch(await page.findings.textContent(), /unknown-name/);
});

const FAULTS = {
  "a broken rule set": [{ "rules/house.yaml": HOUSE.replace("20 mm", "20 kN") }, /house\.yaml:5/],
  "a missing rule set": [{ ".hublint.yaml": "rule_sets: [../above.yaml]\n" }, /above\.yaml/],
  "a broken configuration": [
    { ".hublint.yaml": "rule_set: [rules/house.yaml]\n" },
    /\.hublint\.yaml:1/,
  ],
  "a misnamed configuration": [
    { "line 1/hublint.yaml": "rule_sets: [more.yaml]\n" },
    /hublint\.yaml/,
  ],
  "an exclusion": [{ ".hublint.yaml": "exclude: [drive.hub.yaml]\n" }, /exclude/],
};
for (const [name, [files, reason]] of Object.entries(FAULTS)) {
  pageTest(`${name} leaves no pass on show, on paper or after a reload`, async (page) => {
    await page.open(SOUND);
    await page.verdict("Pass");
    await load(page, "Load a folder…", folderWith({ ...PROJECT, ...files }));
    await isUnchecked(page, reason);
    await page.tab.reload();
    await page.verdict("Not checked");
  });
}

pageTest("a rule file that cannot be read leaves no pass on show", async (page) => {
  await page.open(SOUND);
  await page.tab.evaluate(
    () =>
      (Blob.prototype.arrayBuffer = () => Promise.reject(new DOMException("", "NotReadableError"))),
  );
  await load(page, "Load a folder…", folderWith(PROJECT));
  await isUnchecked(page, /cannot be read/);
});

pageTest("files that were loaded but do not count are named", async (page) => {
  await page.open(SOUND);
  await load(page, "Load a folder…", folderWith({ "house.yaml": HOUSE }));
  await page.shows(".banners", /no house rule is checked/);
  const folder = folderWith({ "hublint.yaml": "decimal_mark: point\n", "more.yaml": HOUSE });
  await load(page, "Load single files…", [join(folder, "hublint.yaml"), join(folder, "more.yaml")]);
  await page.shows(".banners", /not used.*more\.yaml/);
});

pageTest("a checker that breaks down leaves no pass on show, and starts again", async (page) => {
  await page.open(SOUND);
  await page.tab.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      if (!message.args) return postMessage.call(this, message);
      Worker.prototype.postMessage = postMessage;
      this.dispatchEvent(new ErrorEvent("error", { message: "out of memory" }));
    };
  });
  await page.fill("Shaft", "Bore", "30 mm");
  await isUnchecked(page, /out of memory/);
  await page.fill("Shaft", "Bore", "31 mm");
  await page.verdict("Pass");
});
