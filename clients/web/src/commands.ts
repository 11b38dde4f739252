// What the toolbar's buttons and the shortcuts do.
import { offerFixes } from "./dialogs/fixes";
import { askName } from "./dialogs/questions";
import { designName, stemOf } from "./files/design";
import { takeIn } from "./files/intake";
import { dropped, pick } from "./files/picking";
import { download, saveDesign } from "./files/saving";
import type { Workbench } from "./workbench";

export function open(bench: Workbench): void {
  pick("files", (picked) => bench.attempt(takeIn(bench, Promise.resolve(picked))));
}

export async function rename(bench: Workbench): Promise<void> {
  const name = await askName("Rename the file", stemOf(bench.design.name), "Rename");
  if (name) bench.amend({ name: designName(name) });
}

async function presentSheet(bench: Workbench): Promise<string> {
  const outcome = await bench.settled();
  if (outcome?.verdict === undefined)
    throw new Error("There is no sheet, since the design is not checked.");
  return outcome.sheet;
}

export async function printSheet(bench: Workbench): Promise<void> {
  await presentSheet(bench);
  print();
}

export async function saveSheet(bench: Workbench): Promise<void> {
  download(`${stemOf(bench.design.name)}.sheet.html`, await presentSheet(bench));
}

export async function step(bench: Workbench, which: "undo" | "redo"): Promise<void> {
  await bench.settled();
  bench.editor.step(which);
}

export function listenForKeys(bench: Workbench): void {
  const everywhere: Partial<Record<string, () => void>> = {
    o: () => open(bench),
    s: () => bench.attempt(saveDesign(bench)),
    p: () => bench.attempt(printSheet(bench)),
    z: () => bench.attempt(step(bench, "undo")),
    y: () => bench.attempt(step(bench, "redo")),
    Z: () => bench.attempt(step(bench, "redo")),
  };
  const fix = (): void => bench.attempt(offerFixes(bench, bench.editor.selection));
  document.addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
    if (document.querySelector("dialog")) return;
    const key = event.shiftKey ? event.key.toUpperCase() : event.key.toLowerCase();
    const run = key === "." && bench.editor.view.hasFocus ? fix : everywhere[key];
    if (run === undefined) return;
    event.preventDefault();
    run();
  });
}

export function listenForDrops(bench: Workbench): void {
  const listen = (
    type: "dragenter" | "dragover" | "drop",
    handle: (transfer: DataTransfer) => void,
  ): void => {
    // Before the editor, which would paste the file's text.
    document.addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        handle(event.dataTransfer);
      },
      { capture: true },
    );
  };
  let timer = 0;
  // A drag that is given up may end without an event, but one that goes on repeats `dragover`.
  const invite = (): void => {
    document.body.classList.add("dropping");
    clearTimeout(timer);
    timer = setTimeout(() => document.body.classList.remove("dropping"), 600);
  };
  listen("dragenter", invite);
  listen("dragover", invite);
  listen("drop", (transfer) => {
    document.body.classList.remove("dropping");
    bench.attempt(takeIn(bench, dropped(transfer)));
  });
}
