// The ways to begin a design.
import { useState } from "preact/hooks";
import type { CheckedFile, Element, Rule } from "../engine/outputs";
import { designName, designOf, stemOf } from "../files/design";
import { openFromProject } from "../files/intake";
import { labelOf } from "../form/labels";
import { measureText } from "../views/measures";
import { counted, Loaded, Tabs } from "../views/parts";
import type { Workbench } from "../workbench";
import { showDialog } from "./dialog";
import { LAYOUTS } from "./layouts";
import { mayReplaceDesign } from "./questions";

const MOST_ROWS = 100;

type Start = { name: string; init: string[] } | { name: string; text: string } | { path: string };

interface Props {
  bench: Workbench;
  start: (start: Start) => void;
}

function FromLayout({ start }: Props) {
  return (
    <>
      <p>
        How is the shaft loaded? Next you fill in its size and the loads, and hublint finds the
        elements that fit.
      </p>
      <div class="cards">
        {LAYOUTS.map(({ kind, title, text, sketch }) => (
          <button
            onClick={() =>
              start({ name: kind === "none" ? "design" : title, init: [`--layout=${kind}`] })
            }
          >
            <svg class="sketch" viewBox="0 0 160 78" aria-hidden="true">
              {sketch}
            </svg>
            <strong>{title}</strong>
            <span>{text}</span>
          </button>
        ))}
      </div>
    </>
  );
}

function Elements({ elements, start }: Pick<Props, "start"> & { elements: Element[] }) {
  if (elements.length === 0) return <p>No element matches.</p>;
  return (
    <table class="listing">
      <caption>
        {counted(elements.length, "element")}
        {elements.length > MOST_ROWS && `, of which these are the first ${MOST_ROWS}`}
      </caption>
      <thead>
        <tr>
          <th>Element</th>
          {["Bore", "Outer Ø", "Rated torque"].map((name) => (
            <th class="figure">{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {elements.slice(0, MOST_ROWS).map(({ name, columns }) => (
          <tr key={name}>
            <th scope="row">
              <button
                class="link"
                onClick={() => start({ name, init: ["--layout=none", "--", name] })}
              >
                {name}
              </button>
            </th>
            {[columns.d, columns.D, columns.torque].map((cell) => (
              <td class="figure">{measureText(cell)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function FromElement({ bench, start }: Props) {
  const [name, setName] = useState("");
  const [shaft, setShaft] = useState("");
  const options = bench.configurationOption();
  const elements = () =>
    bench.checker.json<{ elements: Element[] }>([
      "catalogue",
      ...options,
      ...(shaft ? [`--shaft=${shaft}`] : []),
    ]);
  const rules = () => bench.checker.json<{ rules: Rule[] }>(["rules", "list", ...options]);
  const squeezed = (text: string): string => text.toLowerCase().replaceAll(" ", "");
  const matches = (element: Element): boolean => squeezed(element.name).includes(squeezed(name));
  return (
    <>
      <div class="filters">
        <label class="stacked">
          Designation
          <input
            type="search"
            placeholder="such as 3071"
            onInput={(event) => setName(event.currentTarget.value)}
          />
        </label>
        <label class="stacked">
          Shaft diameter
          <input
            type="search"
            placeholder="such as 80 mm"
            onInput={(event) => setShaft(event.currentTarget.value.trim())}
          />
        </label>
      </div>
      <details>
        <summary>The element is in no catalogue: state its ratings yourself</summary>
        <Loaded load={rules}>
          {(list) => (
            <div class="chips">
              {[...new Set(list.rules.flatMap(({ methods }) => methods))].sort().map((method) => (
                <button
                  onClick={() => start({ name: method, init: ["--layout=none", "--", method] })}
                >
                  {method}
                </button>
              ))}
            </div>
          )}
        </Loaded>
      </details>
      <Loaded load={elements} inputs={[shaft]}>
        {(list) => <Elements elements={list.elements.filter(matches)} start={start} />}
      </Loaded>
    </>
  );
}

function FromExample({ bench, start }: Props) {
  const files = new Map(
    EXAMPLES.map(({ name, text }) => [`/examples/${name}`, new TextEncoder().encode(text)]),
  );
  const load = () =>
    bench.checker.json<{ files: CheckedFile[] }>(["check", "--", ...files.keys()], files);
  const headings = { sound: "Sound designs", faulty: "Designs with a fault to mend" };
  return (
    <Loaded load={load}>
      {(checked) =>
        Object.entries(headings).map(([wanted, heading]) => (
          <>
            <h3>{heading}</h3>
            <div class="cards">
              {EXAMPLES.filter(({ group }) => group === wanted).map(({ name, text }) => {
                const file = checked.files.find(({ path }) => path === `/examples/${name}`);
                return (
                  <button onClick={() => start({ name, text })}>
                    <strong>{file?.title || labelOf(stemOf(name).replaceAll("-", " "))}</strong>
                    <span>{file?.connections.map(({ element }) => element).join(", ")}</span>
                  </button>
                );
              })}
            </div>
          </>
        ))
      }
    </Loaded>
  );
}

function FromProject({ bench, start }: Props) {
  return (
    <div class="choices">
      {bench.project.designs.map((path) => (
        <button onClick={() => start({ path })}>{path}</button>
      ))}
    </div>
  );
}

const WAYS = {
  "From a layout": FromLayout,
  "From an element": FromElement,
  "From an example": FromExample,
  "From the project": FromProject,
};
export type Way = keyof typeof WAYS;

function Ways({ first, ...props }: Props & { first: Way }) {
  const [way, setWay] = useState(first);
  const names = (Object.keys(WAYS) as Way[]).slice(
    0,
    props.bench.project.designs.length > 0 ? 4 : 3,
  );
  const Chosen = WAYS[way];
  return (
    <>
      <Tabs label="Ways to start" names={names} chosen={way} choose={setWay} />
      <div role="tabpanel" aria-label={way}>
        <Chosen {...props} />
      </div>
    </>
  );
}

export async function startDesign(bench: Workbench, first: Way = "From a layout"): Promise<void> {
  const start = await showDialog<Start>("Start a design", "large", (close) => (
    <Ways bench={bench} start={close} first={first} />
  ));
  if (start === undefined) return;
  if ("path" in start) {
    await openFromProject(bench, start.path);
    return;
  }
  const text =
    "text" in start
      ? start.text
      : await bench.checker.output(["init", ...bench.configurationOption(), ...start.init]);
  if (!(await mayReplaceDesign(bench))) return;
  bench.open(designOf(designName(start.name.toLowerCase().replaceAll(" ", "-")), text));
}
