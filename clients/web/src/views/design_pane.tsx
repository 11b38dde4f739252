// The design, as a form or as text, above its findings.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { step } from "../commands";
import type { Finding } from "../engine/protocol";
import { blanksAmong } from "../form/blanks";
import { focusField } from "../form/focus";
import { DesignForm } from "../form/form";
import type { Workbench } from "../workbench";
import { Findings } from "./findings";
import { IconButton, Tabs } from "./parts";

type View = "Form" | "Text";

const KEYS = {
  "Ctrl+Space": "complete",
  "Ctrl+.": "quick fixes",
  F1: "explain",
  F8: "next finding",
};

function focusFieldOf({ field }: Finding): boolean {
  return focusField(field) || focusField([...field, "name"]);
}

function TextView({ bench, hidden }: { bench: Workbench; hidden: boolean }) {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current?.append(bench.editor.view.dom), [bench]);
  return (
    <div class="text" role="tabpanel" aria-label="Text" hidden={hidden}>
      <div class="editor" ref={holder} />
      <div class="keys">
        {Object.entries(KEYS).map(([key, does]) => (
          <span>
            <kbd>{key}</kbd> {does}
          </span>
        ))}
      </div>
    </div>
  );
}

export function DesignPane({ bench }: { bench: Workbench }) {
  const [view, setView] = useState<View>("Form");
  const awaited = useRef<Finding>(undefined);
  useLayoutEffect(() => {
    if (awaited.current) bench.editor.reveal(awaited.current.range);
    awaited.current = undefined;
  });
  const goTo = (finding: Finding): void => {
    if (view === "Form" && focusFieldOf(finding)) return;
    awaited.current = finding;
    setView("Text");
    bench.announce();
  };
  const form = bench.outcome?.form;
  // A design that was just started has the focus on its first blank.
  const focused = useRef(0);
  useLayoutEffect(() => {
    if (form === undefined || focused.current === bench.opened) return;
    focused.current = bench.opened;
    const [first] = blanksAmong(form.findings);
    if (first) focusFieldOf(first);
  });
  const { editor } = bench;
  return (
    <section class="pane design" aria-label="Design">
      <div class="bar">
        <Tabs<View>
          label="Views of the design"
          names={["Form", "Text"]}
          chosen={view}
          choose={setView}
        />
        <span class="grow" />
        <IconButton
          icon="undo"
          label="Undo"
          disabled={!editor.can("undo")}
          onClick={() => bench.attempt(step(bench, "undo"))}
        />
        <IconButton
          icon="redo"
          label="Redo"
          disabled={!editor.can("redo")}
          onClick={() => bench.attempt(step(bench, "redo"))}
        />
      </div>
      {view === "Form" && (
        <div class="form" role="tabpanel" aria-label="Form" key={bench.opened}>
          {form?.documents && (
            <DesignForm bench={bench} documents={form.documents} findings={form.findings} />
          )}
          {form?.problem !== undefined && (
            <div class="empty">
              <h2>There is no form for this text</h2>
              <p>The reason: {form.problem}.</p>
              <button onClick={() => setView("Text")}>Show the text</button>
            </div>
          )}
        </div>
      )}
      <TextView bench={bench} hidden={view !== "Text"} />
      <Findings bench={bench} goTo={goTo} />
    </section>
  );
}
