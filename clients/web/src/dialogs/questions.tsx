import { saveDesign } from "../files/saving";
import type { Workbench } from "../workbench";
import { showDialog } from "./dialog";

export function askName(title: string, name: string, action: string): Promise<string | undefined> {
  return showDialog<string>(title, "small", (close) => (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        close(event.currentTarget.querySelector("input")?.value.trim());
      }}
    >
      <label class="stacked">
        Name
        <input type="text" defaultValue={name} required spellcheck={false} />
      </label>
      <div class="buttons">
        <button type="button" onClick={() => close()}>
          Cancel
        </button>
        <button class="primary">{action}</button>
      </div>
    </form>
  ));
}

export async function mayReplaceDesign(bench: Workbench): Promise<boolean> {
  await bench.settled();
  if (!bench.unsaved) return true;
  const answer = await showDialog<"save" | "discard">("Save your changes?", "small", (close) => (
    <>
      <p>
        <strong>{bench.design.name}</strong> has changes that are in no file yet.
      </p>
      <div class="buttons">
        <button onClick={() => close()}>Cancel</button>
        <button onClick={() => close("discard")}>Discard them</button>
        <button class="primary" autofocus onClick={() => close("save")}>
          Save
        </button>
      </div>
    </>
  ));
  return answer === "save" ? saveDesign(bench) : answer === "discard";
}
