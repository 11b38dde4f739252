import { useEffect } from "preact/hooks";
import { open, printSheet, rename, saveSheet } from "../commands";
import { showRules, summaryOfRules } from "../dialogs/rules";
import { startDesign } from "../dialogs/start";
import { saveDesign } from "../files/saving";
import { isBlank } from "../form/blanks";
import type { Workbench } from "../workbench";
import { DesignPane } from "./design_pane";
import { Icon, IconButton, Prose, useWorkbench } from "./parts";
import { SheetFrame } from "./sheet";

interface Props {
  bench: Workbench;
}

function Toolbar({ bench }: Props) {
  const rules = summaryOfRules(bench);
  return (
    <header class="toolbar">
      <h1>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <circle cx="12" cy="12" r="9.5" />
          <circle cx="12" cy="12" r="4.5" />
        </svg>
        hublint
      </h1>
      <button onClick={() => bench.attempt(startDesign(bench))}>
        <Icon name="new" />
        New…
      </button>
      <button title="Ctrl+O. You can also drop files on the page." onClick={() => open(bench)}>
        <Icon name="open" />
        Open…
      </button>
      <button title="Ctrl+S" onClick={() => bench.attempt(saveDesign(bench))}>
        <Icon name="save" />
        Save
      </button>
      <button class="file" title="Rename the file" onClick={() => bench.attempt(rename(bench))}>
        <span>{bench.design.name}</span>
        {bench.unsaved && <small>not saved</small>}
      </button>
      <button id="rules" title="Show or change the rules in force" onClick={() => showRules(bench)}>
        <Icon name="rules" />
        {rules.text}
      </button>
    </header>
  );
}

function Banners({ bench }: Props) {
  const { warning } = summaryOfRules(bench);
  const { designs, title } = bench.project;
  return (
    <div class="banners" aria-live="polite">
      {bench.design.greeting && designs.length === 0 && (
        <div class="banner">
          <span>
            <strong>hublint checks shaft-hub connections.</strong> This is an example: change a
            figure, and the sheet follows. Nothing that you enter leaves this computer.
          </span>
          <button class="primary" onClick={() => bench.attempt(startDesign(bench))}>
            Start your own design
          </button>
          <IconButton
            icon="close"
            label="Dismiss"
            onClick={() => bench.amend({ greeting: false })}
          />
        </div>
      )}
      {bench.design.greeting && designs.length > 0 && (
        <div class="banner">
          <span>
            The folder <strong>{title}</strong> is loaded. This design is still the example.
          </span>
          <button
            class="primary"
            onClick={() => bench.attempt(startDesign(bench, "From the project"))}
          >
            Open one of its designs
          </button>
        </div>
      )}
      {warning && (
        <div class="banner warning">
          <span>
            <Prose text={warning} />
          </span>
        </div>
      )}
      {!bench.kept && bench.unsaved && (
        <div class="banner warning">
          <span>
            This browser does not keep your work. Save it before you close or reload the page.
          </span>
        </div>
      )}
      {bench.notice !== undefined && (
        <div class="banner warning">
          <span>
            <Prose text={bench.notice} />
          </span>
          <IconButton icon="close" label="Dismiss" onClick={() => bench.tell(undefined)} />
        </div>
      )}
    </div>
  );
}

// In characters. Laying out more at each change would hold up typing.
const LONGEST_LIVE_SHEET = 2e6;

const VERDICTS = {
  checking: ["Checking…", ""],
  unchecked: ["Not checked", ""],
  pass: ["Pass", ""],
  incomplete: ["Incomplete", "Something could not be checked."],
  fail: ["Fail", "See the findings."],
} as const;

function SheetPane({ bench }: Props) {
  const { outcome } = bench;
  const state = bench.current ? (outcome?.verdict ?? "unchecked") : "checking";
  const [word, usual] = VERDICTS[state];
  const waits = state === "fail" && outcome?.form?.findings.some(isBlank);
  const meaning = waits ? "Fill in the marked fields." : usual;
  return (
    <section class={`pane sheet ${state}`} aria-label="Result">
      <div class="bar">
        <strong id="verdict" role="status">
          {word}
        </strong>
        <span class="soft grow">{state === "pass" ? summaryOfRules(bench).text : meaning}</span>
        <button disabled={state === "unchecked"} onClick={() => bench.attempt(saveSheet(bench))}>
          Save the sheet
        </button>
        <button
          class="primary"
          title="Ctrl+P"
          disabled={state === "unchecked"}
          onClick={() => bench.attempt(printSheet(bench))}
        >
          <Icon name="print" />
          Print the sheet
        </button>
      </div>
      {outcome?.verdict && (outcome.sheet.length <= LONGEST_LIVE_SHEET ? <SheetFrame sheet={outcome.sheet} /> : (
        <p class="empty">The sheet is too long to show while you work. You can save or print it.</p>
      ))}
      {outcome && outcome.verdict === undefined && (
        <div class="empty" role="alert">
          <h2>This design is not checked</h2>
          <p>
            <Prose text={outcome.unchecked} />
          </p>
          <button onClick={() => showRules(bench)}>
            <Icon name="rules" />
            Show the rules
          </button>
        </div>
      )}
    </section>
  );
}

export function App({ bench }: Props) {
  useWorkbench(bench);
  useEffect(() => {
    document.title = `${bench.design.name} – hublint`;
  }, [bench.design.name]);
  return (
    <>
      <Toolbar bench={bench} />
      <Banners bench={bench} />
      <main>
        <DesignPane bench={bench} />
        <SheetPane bench={bench} />
      </main>
    </>
  );
}
