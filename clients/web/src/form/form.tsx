// A design as a form. The engine says which fields there are, and writes the text.
import { type ComponentChildren, createContext } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import { askName } from "../dialogs/questions";
import { selectElement } from "../dialogs/select";
import type { Field, FieldPath, Finding } from "../engine/protocol";
import { capitalised, Icon, IconButton } from "../views/parts";
import type { Workbench } from "../workbench";
import { focusField, moveAmongChips } from "./focus";
import { entryOf, idOf } from "./labels";
import { type Member, membersOf, type Placed } from "./members";
import { Notes, Row } from "./row";

interface Shared {
  bench: Workbench;
  findingsAt: (path: FieldPath) => Finding[];
  /** The fields on show. One stays when it is emptied, lest it vanish under the user's hands. */
  shown: Set<string>;
  /** Shows a field, and moves the focus there. */
  reveal: (path: FieldPath) => void;
}

const Context = createContext(undefined as unknown as Shared);

function FindElement({ path }: { path: FieldPath }) {
  const { bench } = useContext(Context);
  return (
    <button type="button" onClick={() => bench.attempt(selectElement(bench, path.at(-2) ?? ""))}>
      <Icon name="search" />
      Find elements that fit…
    </button>
  );
}

function Value({ field, path, label, stands }: Member) {
  const { bench, findingsAt, shown } = useContext(Context);
  const remove = (): void => {
    void bench.change({ action: "remove", path }).then(async () => {
      await bench.settled();
      shown.delete(idOf(path));
      bench.announce();
    });
  };
  const findings = [...(stands ? findingsAt(stands) : []), ...findingsAt(path)];
  return (
    <Row
      {...{ bench, field, path, label, findings }}
      remove={field.required || field.shorthand ? undefined : remove}
    >
      {field.element && <FindElement path={path} />}
    </Row>
  );
}

function Section({
  path,
  label,
  tools,
  children,
}: {
  path: FieldPath;
  label: string;
  tools?: ComponentChildren;
  children: ComponentChildren;
}) {
  const { bench, findingsAt } = useContext(Context);
  return (
    <section
      id={idOf(path)}
      class={`depth-${path.length}`}
      role="group"
      aria-label={label}
      tabIndex={-1}
    >
      <header>
        <span role="heading" aria-level={Math.max(path.length - 1, 2)}>
          {label}
        </span>
        {tools}
      </header>
      <Notes bench={bench} findings={findingsAt(path)} />
      {children}
    </section>
  );
}

async function addEntry({ bench, reveal }: Shared, { field, path }: Placed): Promise<void> {
  const { noun, name: usual } = entryOf(field.name);
  const proposed =
    usual && field.children.length > 0 ? `${noun} ${field.children.length + 1}` : usual;
  const text = await askName(`New ${noun}`, proposed, "Add");
  if (text && (await bench.change({ action: "add", path, text }))) reveal([...path, text]);
}

function Entry({ field, path }: Placed) {
  const { bench } = useContext(Context);
  if (field.kind === "value") return <Value field={field} path={path} label={field.name} />;
  const { noun } = entryOf(path.at(-2) ?? "");
  const rename = async (): Promise<void> => {
    const text = await askName(`Rename the ${noun}`, field.name, "Rename");
    if (text) await bench.change({ action: "rename", path, text });
  };
  const tools = (
    <>
      <span class="soft">{noun}</span>
      <IconButton
        icon="rename"
        label={`Rename the ${noun} ${field.name}`}
        onClick={() => bench.attempt(rename())}
      />
      <IconButton
        icon="close"
        label={`Remove the ${noun} ${field.name}`}
        onClick={() => void bench.change({ action: "remove", path })}
      />
    </>
  );
  return (
    <Section path={path} label={field.name} tools={tools}>
      <Members field={field} path={path} />
    </Section>
  );
}

function List({ field, path }: Placed) {
  const shared = useContext(Context);
  return (
    <>
      {field.children.map((child) => (
        <Entry key={child.name} field={child} path={[...path, child.name]} />
      ))}
      <div class="chips">
        <button
          type="button"
          onClick={() => shared.bench.attempt(addEntry(shared, { field, path }))}
        >
          + {capitalised(entryOf(field.name).noun)}
        </button>
      </div>
    </>
  );
}

function Part(member: Member) {
  const { field, path, label } = member;
  if (field.kind === "value") return <Value {...member} />;
  return (
    <Section path={path} label={label} tools={field.element && <FindElement path={path} />}>
      {field.kind === "list" ? (
        <List field={field} path={path} />
      ) : (
        <Members field={field} path={path} />
      )}
    </Section>
  );
}

function Members({ field, path }: Placed) {
  const shared = useContext(Context);
  const { findingsAt, shown, reveal } = shared;
  const isWanted = (each: Field, at: FieldPath): boolean =>
    findingsAt(at).length > 0 ||
    each.children.some((child) => isWanted(child, [...at, child.name]));
  // The format's version is no business of the user's, unless it is wrong.
  const members = membersOf({ field, path }).filter(
    (each) => each.field.name !== "hublint" || isWanted(each.field, each.path),
  );
  for (const { field: each, path: at } of members) {
    if (each.stated || each.required || each.shorthand || isWanted(each, at)) shown.add(idOf(at));
  }
  const onShow = (member: Member): boolean => shown.has(idOf(member.path));
  if (members[0] && !members.some(onShow)) shown.add(idOf(members[0].path));
  const parts = (single: boolean) =>
    members
      .filter((each) => onShow(each) && (each.field.kind === "value") === single)
      .map((each) => <Part key={idOf(each.path)} {...each} />);
  const hidden = Map.groupBy(
    members.filter((member) => !onShow(member)),
    ({ among, label }) => among ?? label,
  );
  const show = (like: Member[]): void => {
    for (const member of like.toReversed()) {
      if (member.field.kind === "list") shared.bench.attempt(addEntry(shared, member));
      else reveal(member.path);
    }
  };
  const chips = hidden.size > 0 && (
    <div class="chips" role="toolbar" aria-label="Further fields" onKeyDown={moveAmongChips}>
      {[...hidden].map(([label, like], i) => (
        <button
          key={label}
          type="button"
          tabIndex={i === 0 ? 0 : -1}
          title={like.map((member) => member.field.description).join("\n")}
          onClick={() => show(like)}
        >
          + {label}
        </button>
      ))}
    </div>
  );
  const isDocument = path.length === 1;
  return (
    <>
      {parts(true)}
      {isDocument && chips}
      {parts(false)}
      {!isDocument && chips}
    </>
  );
}

export function DesignForm({
  bench,
  documents,
  findings,
}: {
  bench: Workbench;
  documents: Field[];
  findings: Finding[];
}) {
  const [shown] = useState(() => new Set<string>());
  const awaited = useRef<FieldPath>(undefined);
  useLayoutEffect(() => {
    if (awaited.current && focusField(awaited.current)) awaited.current = undefined;
  });
  const byField = Map.groupBy(
    findings.filter(({ severity }) => severity !== "info"),
    ({ field }) => idOf(field),
  );
  const shared: Shared = {
    bench,
    shown,
    findingsAt: (path) => byField.get(idOf(path)) ?? [],
    reveal: (path) => {
      shown.add(idOf(path));
      awaited.current = path;
      bench.announce();
    },
  };
  return (
    <Context.Provider value={shared}>
      {documents.map((field) => (
        <Members key={field.name} field={field} path={[field.name]} />
      ))}
    </Context.Provider>
  );
}
