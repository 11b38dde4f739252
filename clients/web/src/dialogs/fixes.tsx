import type { CodeAction, Range } from "vscode-languageserver-types";
import type { Finding } from "../engine/protocol";
import type { Workbench } from "../workbench";
import { showDialog } from "./dialog";

/** Every quick fix for the lines of `range`, waivers too; only those of `finding` if it is given. */
export async function offerFixes(bench: Workbench, range: Range, finding?: Finding): Promise<void> {
  const { text } = bench;
  const all = await bench.checker.ask<CodeAction[]>("textDocument/codeAction", {
    range,
    context: { diagnostics: [] },
  });
  const actions = all.filter(
    ({ diagnostics }) => !finding || diagnostics?.[0]?.code === finding.rule,
  );
  const chosen = await showDialog<CodeAction>("Quick fixes", "small", (close) =>
    actions.length === 0 ? (
      <p>There is no ready fix here. Change the value that the finding points at.</p>
    ) : (
      <div class="choices">
        {actions.map((action) => (
          <button onClick={() => close(action)}>{action.title}</button>
        ))}
      </div>
    ),
  );
  if (chosen) bench.apply(Object.values(chosen.edit?.changes ?? {}).flat(), text);
}
