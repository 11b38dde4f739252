// `hublint select` for one connection, and the choice of one of its candidates.
import type { Position } from "vscode-languageserver-types";
import type { Candidate, Place, Selection } from "../engine/outputs";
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
  return (
    <tr>
      <th scope="row">{candidate.element}</th>
      <td class="figure">{measureText(candidate.outer_diameter)}</td>
      <td class="figure">{measureText(candidate.length)}</td>
      <td class="figure">{measureText(candidate.mass)}</td>
      <td class="figure">{percentText(candidate.utilisation)}</td>
      <td class="remarks">
        <Remark kind="" label="Sets " items={changes} />
        <Remark kind="fail" label="" items={candidate.obstacles} />
        <Remark kind="incomplete" label="Warns: " items={candidate.warnings} />
        <Remark kind="incomplete" label="Still to be checked: " items={candidate.not_checked} />
        <Remark kind="incomplete" label="Holds only by your waiver: " items={candidate.waived} />
      </td>
      <td>
        {choose && candidate.fix && (
          <button aria-label={`Use ${candidate.element}`} onClick={() => choose(candidate)}>
            Use
          </button>
        )}
      </td>
    </tr>
  );
}

function Candidates({ selection, choose }: { selection: Selection | undefined; choose: Choose }) {
  const found = selection?.connections[0];
  if (found === undefined) {
    return (
      <>
        <p>
          To find an element, hublint needs the shaft's diameter and the loads. Mend this first:
        </p>
        <ul>
          {selection?.diagnostics.map(({ message }) => (
            <li>
              <Prose text={message} />
            </li>
          ))}
        </ul>
      </>
    );
  }
  const fits = found.candidates.length > 0;
  if (!fits && found.near_misses.length === 0) {
    return <p>No catalogue has an element for a shaft of this diameter.</p>;
  }
  return (
    <>
      <p>
        {fits
          ? `${counted(found.candidates.length, "element")} can carry these loads on this shaft, the smallest first.`
          : "No element carries these loads on this shaft. These come nearest."}
      </p>
      <table class="listing">
        <thead>
          <tr>
            <th>Element</th>
            {["Outer Ø", "Length", "Mass", "Utilisation"].map((name) => (
              <th class="figure">{name}</th>
            ))}
            <th>{fits ? "What it means for the design" : "Why it fails"}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {found.candidates.map((candidate) => (
            <Row candidate={candidate} choose={choose} />
          ))}
          {found.near_misses.map((candidate) => (
            <Row candidate={candidate} />
          ))}
        </tbody>
      </table>
    </>
  );
}

export async function selectElement(bench: Workbench, connection: string): Promise<void> {
  await bench.settled();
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
    <Loaded load={load}>{({ files }) => <Candidates selection={files[0]} choose={close} />}</Loaded>
  ));
  if (!chosen?.fix) return;
  const lines = text.split("\n");
  const edits = chosen.fix.edits.map(({ range, text: written }) => ({
    range: { start: positionIn(lines, range.start), end: positionIn(lines, range.end) },
    newText: written,
  }));
  bench.apply(edits, text);
}
