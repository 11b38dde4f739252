// Making and mending a design.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BORED, eventually, ROOT, SOUND } from "./browser.mjs";
import { pageTest } from "./page.mjs";

pageTest(
  "a newcomer gets from a layout to a printed sheet without seeing the text",
  async (page) => {
    await page.button("Start your own design").click();
    await page.button(/Known loads/).click();
    await page.verdict("Fail");
    await page.shows(page.findings, /to fill inShaft diameterShaft material.*Torque \(running\)Element$/);
    await page.tab.keyboard.type("155 mm"); // The first blank has the focus.
    await page.button("Find elements that fit…").click();
    await page.shows(page.dialog, /Fill in: Shaft material, Hub material, Torque \(running\)\./);
    await page.tab.keyboard.press("Escape");
    await page.fill("Shaft", "Material", "42CrMo4+QT");
    await page.fill("Hub", "Material", "42CrMo4+QT");
    await page.fill("Loads", "Torque", "50");
    await page.button(/50 kNm/).click();
    await page.settled();
    await page.button("Find elements that fit…").click();
    await page.button("Use TAS 3071-200").click();
    await page.verdict("Incomplete");
    await page.fill("Loads", "Speed", "95 rpm");
    await page.verdict("Pass");
    await page.tab.evaluate(() => (window.print = () => (window.printed = true)));
    await page.button("Print the sheet").click();
    await page.tab.waitForFunction(() => window.printed);
    const printed = await page.printedText();
    assert.match(printed, /PASS[^]*TAS 3071-200[^]*page 1 of/);
    assert.doesNotMatch(printed, /Print the sheet|Find elements/);
  },
);

pageTest(
  "each layout and an element start a design that does not pass before it has loads",
  async (page) => {
    const kinds = {
      pulley: /Conveyor pulley/,
      overhung: /Overhung/,
      between_bearings: /between bearings/,
      torque_arm: /Shaft-mounted/,
    };
    for (const [kind, card] of Object.entries(kinds)) {
      await page.button("New…").click();
      await page.dialog.getByRole("button", { name: card }).click();
      await eventually(async () =>
        assert.equal(await page.field("Layout", "Kind").inputValue(), kind),
      );
      await page.verdict("Fail");
    }
    await page.button("New…").click();
    await page.view("From an element");
    await page.dialog.getByLabel("Shaft diameter").fill("155");
    await page.dialog.getByLabel("Designation").fill("3071");
    await page.button("TAS 3071-200").click();
    await page.shows(".file", /tas-3071-200/);
    await page.fill("Shaft", "Material", "42CrMo4+QT");
    await page.fill("Hub", "Material", "42CrMo4+QT");
    assert.equal(await page.field("Shaft", "Tolerance").inputValue(), "g6");
    await page.verdict("Fail");
  },
);

pageTest("select offers a fit, and a larger shaft where nothing holds", async (page) => {
  const gear = readFileSync(join(ROOT, "examples/interference-fit/gear.hub.yaml"), "utf8");
  await page.open(gear.replace("60 H7/u6", "60 H7/g6"));
  await page.verdict("Fail");
  await page.button("Find elements that fit…").click();
  await page.button("Use shrink fit H7/u6").click();
  await page.verdict("Pass");
  assert.match(await page.savedText(), /element: shrink fit\n.*u6/);
  await page.open(SOUND.replace("50 kNm", "500 kNm"));
  await page.button("Find elements that fit…").click();
  await page.shows(page.dialog, /No element.*The next shaft size that passes is \d+\smm/);
  assert.equal(await page.dialog.getByRole("button", { name: /^Use/ }).count(), 0);
});

pageTest("every example opens, and the sound ones pass", async (page) => {
  const names = (group) =>
    readdirSync(join(ROOT, "examples", group))
      .filter((name) => name.endsWith(".hub.yaml"))
      .sort();
  const sound = [...names("sound"), ...names("interference-fit")];
  for (const [index, name] of [...sound, ...names("faulty")].entries()) {
    await page.button("New…").click();
    await page.view("From an example");
    await page.dialog.locator(".cards button").nth(index).click();
    await page.shows(page.sheet, new RegExp(name));
    await page.verdict(sound.includes(name) ? "Pass" : "(Fail|Incomplete)");
  }
});

pageTest(
  "the form shows a finding at its field, mends it, and keeps the rest of the text",
  async (page) => {
    await page.open(SOUND);
    await page.fill("Shaft", "Bore", "60 mm");
    await page.verdict("Fail");
    await page.shows(page.sheet, /60 mm is over the 46\.5 mm/);
    assert.equal(await page.field("Shaft", "Bore").getAttribute("aria-invalid"), "true");
    await page.button("bore: 46.5 mm").click();
    await page.verdict("Pass");
    assert.equal(await page.savedText(), SOUND.replace("40 mm", "46.5 mm"));
    await page.button("Undo").click();
    await page.verdict("Fail");
    assert.equal(await page.field("Shaft", "Bore").inputValue(), "60 mm");
  },
);

pageTest("load cases and fields are added and removed, and a finding is waived", async (page) => {
  await page.open(BORED);
  await page.button("+ Load case").click();
  await page.dialog.getByLabel("Name").fill("jam");
  await page.tab.keyboard.press("Enter");
  await page.fill("jam", "Torque", "500 kNm");
  await page.shows(page.findings, /jam · torque-capacity/);
  await page.button("Remove the load case jam").click();
  await page.settled();
  await page.findings
    .locator("li", { hasText: "shaft-bore" })
    .getByRole("button", { name: "All fixes…" })
    .click();
  await page.button(/^Waive shaft-bore/).click();
  await page.fill("shaft-bore", "Reason", "The maker agreed");
  await page.verdict("Pass");
  await page.shows(page.sheet, /The maker agreed/);
  assert.ok((await page.savedText()).startsWith(BORED));
});

pageTest("a value that cannot be written does not stay in its field", async (page) => {
  await page.open(
    `${SOUND.replace("loads:", "loads: &loads")}  tail: { element: TAS 3071-200, shaft: { diameter: 155 }, loads: *loads }\n`,
  );
  await page.field("drum", "Torque").fill("900 kNm");
  await page.shows(".banners", /Nothing was changed/);
  await eventually(async () =>
    assert.equal(await page.field("drum", "Torque").inputValue(), "50 kNm"),
  );
});

pageTest("the text has findings, hover, completion and quick fixes", async (page) => {
  const { keyboard } = page.tab;
  await page.open(BORED);
  await page.view("Text");
  await page.shows(".cm-lintRange-error", /^60 mm$/);
  await page.shows(page.tab.locator(".hint").first(), /^fail/);
  await page.findings.getByRole("button", { name: /60 mm is over/ }).click();
  await keyboard.press("Control+.");
  await page.dialog.getByRole("button", { name: "bore: 46.5 mm" }).press("Enter");
  await page.verdict("Pass");
  await page.editor.press("Control+End");
  await keyboard.type("        axi");
  await page.shows(".cm-tooltip-autocomplete", /axial/);
  await page.tab.getByRole("option", { name: "axial" }).click();
  await keyboard.insertText("5 kN");
  await keyboard.press("Escape");
  await page.verdict("Pass");
  await page.editor.press("Control+Home");
  for (const key of [...Array(6).fill("ArrowDown"), "End", "ArrowLeft", "F1"])
    await keyboard.press(key);
  await page.shows(".cm-tooltip-hover", /-14 \/ -39 µm/); // ISO 286: g6 at 155 mm.
  assert.equal(await page.savedText(), `${SOUND.replace("40 mm", "46.5 mm")}        axial: 5 kN`);
});

pageTest("a text that cannot be read has no form, and fails", async (page) => {
  await page.open(`${SOUND}title: "open\n`);
  await page.verdict("Fail");
  await page.shows(".form", /line 20 cannot be read/);
});

pageTest("all of it works by keyboard", async (page) => {
  const { keyboard } = page.tab;
  const tabTo = async (target) => {
    await target.waitFor();
    for (
      let presses = 0;
      !(await target.evaluate((element) => element === document.activeElement));
      ++presses
    ) {
      assert.ok(presses < 200, "Tab never gets there");
      await keyboard.press("Tab");
    }
  };
  await tabTo(page.button("New…"));
  await keyboard.press("Enter");
  await keyboard.press("ArrowLeft");
  await tabTo(page.button(/Hollow shaft/));
  await keyboard.press("Enter");
  await page.verdict("Fail");
  await tabTo(page.field("Shaft", "Bore"));
  await keyboard.type("30 mm");
  const { name, bytes } = await page.downloaded(() => keyboard.press("Control+s"));
  assert.equal(name, "hollow-shaft.hub.yaml");
  assert.match(bytes.toString(), /bore: 30 mm\n/);
  await page.verdict("Pass");
  await tabTo(page.button("Find elements that fit…"));
  await keyboard.press("Enter");
  await page.button(/^Use /).waitFor();
  await keyboard.press("Tab");
  assert.equal(await page.dialog.locator(".content :focus").count(), 1);
  await keyboard.press("Escape");
  await tabTo(page.tab.getByRole("tab", { name: "Form" }));
  await keyboard.press("ArrowRight");
  await tabTo(page.editor);
  await tabTo(page.button("Print the sheet"));
});
