// Which rules the design is checked with, and the way to load others.
import { withoutRoot } from "../engine/checker";
import type { Rule } from "../engine/outputs";
import type { Rules } from "../engine/protocol";
import { takeIn } from "../files/intake";
import { pick } from "../files/picking";
import { CONFIGURATION, configurationsOf, NO_PROJECT, type Project } from "../files/project";
import { counted, Icon, Loaded, Prose, useWorkbench } from "../views/parts";
import type { Workbench } from "../workbench";
import { showDialog } from "./dialog";

function filesInUse(project: Project, rules: Rules): string[] {
  const paths = [...new Set(rules.files.map(withoutRoot))];
  return paths.filter((path) => !project.improvised || path !== CONFIGURATION);
}

/** In a few words, and with what the user may not expect. */
export function summaryOfRules(bench: Workbench): { text: string; warning?: string } {
  const { project, outcome, configuration } = bench;
  if (bench.awaitsConfiguration) return { text: "Choose a configuration" };
  const rules = outcome?.form?.rules;
  if (project.fault !== undefined || rules?.loaded === false) return { text: "Rules not loaded" };
  if (rules === undefined) return { text: "Rules" };
  const used = filesInUse(project, rules);
  const off = rules.off.length > 0 ? `, ${rules.off.length} turned off` : "";
  const isOneOfSeveral = configuration !== undefined && configurationsOf(project.files).length > 1;
  const which = isOneOfSeveral ? ` (${configuration})` : "";
  const text =
    used.length === 0
      ? "Built-in rules only"
      : `Built-in rules + ${counted(used.length, "file")}${off}${which}`;
  if (project.title !== undefined && used.length === 0) {
    const why = `No \`${CONFIGURATION}\` in the folder \`${project.title}\` applies to this design`;
    return {
      text,
      warning: `${why}, so no house rule is checked. The page cannot look above that folder.`,
    };
  }
  const unused = (project.single ?? []).filter((path) => !used.includes(path));
  if (unused.length === 0) return { text };
  return {
    text,
    warning: `Loaded but not used, since the configuration does not name it: \`${unused.join("`, `")}\`.`,
  };
}

function RuleList({ bench }: { bench: Workbench }) {
  const load = () =>
    bench.checker.json<{ rules: Rule[] }>(["rules", "list", ...bench.configurationOption()]);
  const houseFirst = (a: Rule, b: Rule): number =>
    Number(b.origin === "house") - Number(a.origin === "house");
  return (
    <Loaded load={load} inputs={[bench.project, bench.configuration]}>
      {({ rules }) => (
        <table class="listing">
          <thead>
            <tr>
              <th>Rule</th>
              <th>Rule set</th>
              <th>Severity</th>
              <th>What it checks</th>
            </tr>
          </thead>
          <tbody>
            {rules.toSorted(houseFirst).map((rule) => (
              <tr>
                <th scope="row">{rule.id}</th>
                <td>{rule.rule_set}</td>
                <td>{rule.severity}</td>
                <td>
                  <Prose text={rule.summary} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Loaded>
  );
}

function ConfigurationChoice({ bench }: { bench: Workbench }) {
  const configurations = configurationsOf(bench.project.files);
  if (configurations.length <= 1) return null;
  return (
    <label class="stacked">
      This design's configuration
      <select
        value={bench.awaitsConfiguration ? "" : (bench.configuration ?? "")}
        onChange={(event) => bench.chooseConfiguration(event.currentTarget.value)}
      >
        <option value="" disabled>
          Choose the one nearest to the design
        </option>
        {configurations.map((path) => (
          <option value={path}>{path}</option>
        ))}
      </select>
    </label>
  );
}

function InForce({ bench, rules }: { bench: Workbench; rules: Rules }) {
  const { project } = bench;
  const files = filesInUse(project, rules);
  return (
    <dl>
      <dt>Built in</dt>
      <dd>The methods, catalogues and materials of hublint {rules.version}</dd>
      <dt>Your files</dt>
      <dd>
        {files.length === 0
          ? "None"
          : files.map((path) => (
              <div>
                <code>{path}</code>
              </div>
            ))}
        {project.loadedAt !== undefined && (
          <div class="soft">
            Copied into this page on {new Date(project.loadedAt).toLocaleString()}. Load them again
            when they change.
          </div>
        )}
      </dd>
      {rules.off.length > 0 && (
        <>
          <dt>Turned off</dt>
          <dd>{rules.off.join(", ")}</dd>
        </>
      )}
      {rules.sha256 && (
        <>
          <dt>SHA-256</dt>
          <dd>
            <code>{rules.sha256}</code>
          </dd>
        </>
      )}
    </dl>
  );
}

function RulesInForce({ bench }: { bench: Workbench }) {
  useWorkbench(bench);
  const { project } = bench;
  const areKnown = project.fault === undefined && !bench.awaitsConfiguration;
  const rules = areKnown ? bench.outcome?.form?.rules : undefined;
  const { warning } = summaryOfRules(bench);
  const load = (kind: "files" | "folder") => () => {
    pick(kind, (picked) => bench.attempt(takeIn(bench, Promise.resolve(picked), true)));
  };
  return (
    <>
      <p>
        To check with your company's rules and catalogues, load the folder that holds its{" "}
        <code>{CONFIGURATION}</code>. The browser may call that an upload, but nothing leaves this
        computer.
      </p>
      <div class="buttons start">
        <button class="primary" onClick={load("folder")}>
          <Icon name="open" />
          Load a folder…
        </button>
        <button onClick={load("files")}>Load single files…</button>
        <button
          disabled={project.loadedAt === undefined && project.fault === undefined}
          onClick={() => bench.use(NO_PROJECT)}
        >
          Use the built-in rules only
        </button>
      </div>
      <ConfigurationChoice bench={bench} />
      {(project.fault === undefined ? rules?.faults : [project.fault])?.map((fault) => (
        <p class={`callout ${rules?.loaded ? "warning" : "error"}`}>
          <Prose text={withoutRoot(fault)} />
        </p>
      ))}
      {warning && (
        <p class="callout warning">
          <Prose text={warning} />
        </p>
      )}
      {rules && <InForce bench={bench} rules={rules} />}
      {rules?.loaded && (
        <details>
          <summary>Every rule</summary>
          <RuleList bench={bench} />
        </details>
      )}
      <details>
        <summary>Licences of the libraries in this page</summary>
        <pre>{document.getElementById("licences")?.textContent}</pre>
      </details>
    </>
  );
}

export function showRules(bench: Workbench): void {
  void showDialog("Rules in force", "large", () => <RulesInForce bench={bench} />);
}
