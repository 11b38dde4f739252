import { render } from "preact";
import { listenForDrops, listenForKeys } from "./commands";
import { designOf } from "./files/design";
import { NO_PROJECT } from "./files/project";
import { kept, type Work } from "./files/storage";
import { App } from "./views/app";
import { printOnlyTheSheet } from "./views/sheet";
import { Workbench } from "./workbench";

function greeting(): Work {
  const { name = "", text = "" } = EXAMPLES[0] ?? {};
  const design = { ...designOf(name, text), greeting: true };
  return { design, text: design.savedText, project: NO_PROJECT };
}

const bench = new Workbench(kept() ?? greeting());
listenForKeys(bench);
listenForDrops(bench);
printOnlyTheSheet(bench);
addEventListener("beforeunload", (event) => {
  if (bench.drafts.size > 0 || (bench.unsaved && !bench.kept)) event.preventDefault();
});

const root = document.getElementById("app");
root?.replaceChildren();
if (root) render(<App bench={bench} />, root);
