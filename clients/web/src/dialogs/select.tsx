// `hublint select` for one connection, and the choice of one of its candidates.
import type { Position } from "vscode-languageserver-types";
import type { Candidate, Choice, Place, Selection } from "../engine/outputs";
import type { Finding } from "../engine/protocol";
import { blanksAmong, isBlank, isElement, nameOfBlank } from "../form/blanks";
import { labelOf } from "../form/labels";
import { measureText, percentText } from "../views/measures";
import { counted, Loaded, Prose } from "../views/parts";
import type { Workbench } from "../workbench";
import { showDialog } from "./dialog";

type Choose = (candidate: Candidate) => void;

function positionIn(lines: string[], { line, column }: Place): Position {
  const before = Array.from(lines[line - 1] ?? "").slice(0, column - 1);
  return { line: line - 1, character: before.join("").length };
}

function Remark({ kind, label, items }: { kind: string; label: string; items: string[] }) {
  return items.length === 0 ? null : (
    <div class={kind}>
      {label}
      <Prose text={items.join("; ")} />
    </div>
  );
}

function Row({ candidate, choose }: { candidate: Candidate; choose?: Choose }) {
  const changes = candidate.requirements
    .filter(({ changed }) => changed)
    .map(({ field, text }) => `${labelOf(field.replaceAll(".", " ")).toLowerCase()} ${text}`);
  const name = `${candidate.element} ${candidate.fit}`.trim();
  return (
    <tr>
      <th scope="row">{name}</th>
      <td class="figure">{measureText(candidate.outer_diameter)}</td>
      <td class="figure">{measureText(candidate.length)}</td>
      <td class="figure">{measureText(candidate.mass)}</td>
      <td class="figure">{percentText(candidate.utilisation)}</td>
      <td class="remarks">
        <Remark kind="" label="Sets " items={changes} />
        <Remark kind="fail" label="" items={candidate.obstacles} />
        <Remark kind="incomplete" label="" items={candidate.lacking} />
        <Remark kind="incomplete" label="Warns: " items={candidate.warnings} />
        <Remark kind="incomplete" label="Still to be checked: " items={candidate.not_checked} />
        <Remark kind="incomplete" label="Holds only by your waiver: " items={candidate.waived} />
      </td>
      <td>
        {choose && candidate.fix && (
          <button aria-label={`Use ${name}`} onClick={() => choose(candidate)}>
            Use
          </button>
        )}
      </td>
    </tr>
  );
}

function Table(props: { rows: Candidate[]; remarks: string; choose?: Choose }) {
  return (
    <table class="listing">
      <thead>
        <tr>
          <th>Element</th>
          {["Outer Ø", "Length", "Mass", "Utilisation"].map((name) => (
            <th class="figure">{name}</th>
          ))}
          <th>{props.remarks}</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {props.rows.map((candidate) => (
          <Row candidate={candidate} choose={props.choose} />
        ))}
      </tbody>
    </table>
  );
}

function Unready({ selection, blanks }: { selection: Selection | undefined; blanks: Finding[] }) {
  const faults = selection?.diagnostics.filter((each) => !isBlank(each)) ?? [];
  return (
    <>
      <p>hublint finds the elements from the rest of the design. See to this first:</p>
      <ul>
        {blanks.length > 0 && <li>Fill in: {blanks.map(nameOfBlank).join(", ")}.</li>}
        {faults.map(({ message }) => (
          <li>
            <Prose text={message} />
          </li>
        ))}
      </ul>
    </>
  );
}

function NoCandidate({ found }: { found: Choice }) {
  const { near_misses, not_judged, larger_shaft, for_larger_shaft } = found;
  return (
    <>
      <p>
        {not_judged.length > 0
          ? "No element is known to carry these loads on this shaft."
          : "No element carries these loads on this shaft."}
        {larger_shaft && (
          <strong>
            {` The next shaft size that passes is ${measureText(larger_shaft)}, with ${counted(for_larger_shaft.length, "element")}.`}
          </strong>
        )}
      </p>
      {near_misses.length > 0 && <Table rows={near_misses} remarks="Why it fails" />}
    </>
  );
}

function Candidates({ found, choose }: { found: Choice; choose: Choose }) {
  const { candidates, not_judged } = found;
  return (
    <>
      {not_judged.length > 0 && (
        <details open={candidates.length === 0}>
          <summary>{counted(not_judged.length, "element")} could not be judged</summary>
          <Table rows={not_judged} remarks="What is missing" />
        </details>
      )}
      {candidates.length === 0 ? (
        <NoCandidate found={found} />
      ) : (
        <>
          <p>
            {counted(candidates.length, "element")} can carry these loads on this shaft, the
            smallest first.
          </p>
          <Table rows={candidates} remarks="What it means for the design" choose={choose} />
        </>
      )}
    </>
  );
}

export async function selectElement(bench: Workbench, connection: string): Promise<void> {
  const blanks = blanksAmong((await bench.settled())?.form?.findings).filter(
    (blank) => blank.connection === connection && !isElement(blank),
  );
  const { text, path } = bench;
  const load = async () => {
    if (bench.project.fault !== undefined) throw new Error(bench.project.fault);
    return bench.checker.json<{ files: Selection[] }>([
      "select",
      `--connection=${connection}`,
      "--",
      path,
    ]);
  };
  const chosen = await showDialog<Candidate>(`Elements for ${connection}`, "large", (close) => (
    <Loaded load={load}>
      {({ files: [selection] }) =>
        selection?.connections[0] ? (
          <Candidates found={selection.connections[0]} choose={close} />
        ) : (
          <Unready selection={selection} blanks={blanks} />
        )
      }
    </Loaded>
  ));
  if (!chosen?.fix) return;
  const lines = text.split("\n");
  const edits = chosen.fix.edits.map(({ range, text: written }) => ({
    range: { start: positionIn(lines, range.start), end: positionIn(lines, range.end) },
    newText: written,
  }));
  bench.apply(edits, text);
}
