import { offerFixes } from "../dialogs/fixes";
import type { Finding } from "../engine/protocol";
import { blanksAmong, isBlank, nameOfBlank } from "../form/blanks";
import type { Workbench } from "../workbench";
import { capitalised, counted, Prose } from "./parts";

const MOST_SHOWN = 200;

// In the order in which they are listed.
const KINDS = {
  error: "error",
  unchecked: "not checked",
  warning: "warning",
  info: "note",
  waived: "waived",
};
type Kind = keyof typeof KINDS;

export function kindOf(finding: Finding): Kind {
  if (finding.waived !== null) return "waived";
  return finding.rule === "not-checked" ? "unchecked" : finding.severity;
}

export function FixButtons({ bench, finding }: { bench: Workbench; finding: Finding }) {
  const text = bench.outcome?.text ?? "";
  return (
    <>
      {finding.waived === null &&
        finding.fixes.map(({ title, edits }) => (
          <button type="button" class="fix" onClick={() => bench.apply(edits, text)}>
            {title}
          </button>
        ))}
    </>
  );
}

interface Props {
  bench: Workbench;
  goTo: (finding: Finding) => void;
}

function Item({ bench, finding, goTo }: Props & { finding: Finding }) {
  const kind = kindOf(finding);
  const place = [
    finding.connection,
    finding.loadCase,
    finding.rule,
    `line ${finding.range.start.line + 1}`,
  ];
  const explanation = [finding.waived, finding.reason, finding.remedy].filter(
    (text) => !!text,
  ) as string[];
  return (
    <li class={kind}>
      <span class="tag">{KINDS[kind]}</span>
      <div>
        <button class="link message" onClick={() => goTo(finding)}>
          <Prose text={capitalised(finding.message)} />
        </button>
        {explanation.length > 0 && (
          <p>
            <Prose
              text={explanation.map((text) => capitalised(text).replace(/\.?$/, ".")).join(" ")}
            />
          </p>
        )}
        <div class="actions">
          <FixButtons bench={bench} finding={finding} />
          {kind !== "info" && kind !== "waived" && finding.connection !== null && (
            <button
              class="fix plain"
              onClick={() => bench.attempt(offerFixes(bench, finding.range, finding))}
            >
              All fixes…
            </button>
          )}
          <small>{place.filter(Boolean).join(" · ")}</small>
        </div>
      </div>
    </li>
  );
}

function Blanks({ blanks, goTo }: Pick<Props, "goTo"> & { blanks: Finding[] }) {
  return (
    <li class="unchecked">
      <span class="tag">to fill in</span>
      <div class="blanks">
        {blanks.slice(0, MOST_SHOWN).map((blank) => (
          <button class="fix" onClick={() => goTo(blank)}>
            {nameOfBlank(blank)}
          </button>
        ))}
      </div>
    </li>
  );
}

export function Findings({ bench, goTo }: Props) {
  const findings = bench.outcome?.form?.findings ?? [];
  const blanks = blanksAmong(findings);
  const byKind = Map.groupBy(
    findings.filter((finding) => !isBlank(finding)),
    kindOf,
  );
  const kinds = (Object.keys(KINDS) as Kind[]).filter((kind) => byKind.has(kind));
  const all = kinds.flatMap((kind) => byKind.get(kind) ?? []);
  const tally = kinds.map((kind) => {
    const count = byKind.get(kind)?.length ?? 0;
    return (
      <span class={`tag ${kind}`}>
        {KINDS[kind].endsWith("ed") ? `${count} ${KINDS[kind]}` : counted(count, KINDS[kind])}
      </span>
    );
  });
  return (
    <details id="findings" open>
      <summary>
        Findings{tally}
        {blanks.length > 0 && <span class="tag unchecked">{blanks.length} to fill in</span>}
        {findings.length === 0 && bench.outcome?.verdict && <span class="soft">none</span>}
      </summary>
      <ul>
        {blanks.length > 0 && <Blanks blanks={blanks} goTo={goTo} />}
        {all.slice(0, MOST_SHOWN).map((finding) => (
          <Item bench={bench} finding={finding} goTo={goTo} />
        ))}
        {all.length > MOST_SHOWN && <li>The sheet has {all.length - MOST_SHOWN} more.</li>}
      </ul>
    </details>
  );
}
