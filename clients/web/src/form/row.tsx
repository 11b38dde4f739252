// One value of the design.
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Field, FieldPath, Finding, OfferedValue } from "../engine/protocol";
import { FixButtons, kindOf } from "../views/findings";
import { capitalised, IconButton, Prose } from "../views/parts";
import type { Workbench } from "../workbench";
import { isBlank } from "./blanks";
import { idOf, isProse } from "./labels";

const PAUSE_MS = 500;

export interface RowProps {
  bench: Workbench;
  field: Field;
  path: FieldPath;
  label: string;
  findings: Finding[];
  /** Takes the row off the form. */
  remove?: () => void;
  children?: ComponentChildren;
}

function write({ bench, path }: RowProps, text: string): void {
  void bench.change(text === "" ? { action: "remove", path } : { action: "set", path, text });
}

export function Notes({
  bench,
  findings,
  id,
}: {
  bench: Workbench;
  findings: Finding[];
  id?: string;
}) {
  return (
    <div class="notes" id={id}>
      {findings.map((finding) => (
        <div class={`note ${kindOf(finding)}`}>
          <span>
            {finding.waived !== null && "Waived: "}
            <Prose text={capitalised(finding.message)} />
          </span>
          <FixButtons bench={bench} finding={finding} />
        </div>
      ))}
    </div>
  );
}

function attributesOf({ path, field, findings }: RowProps) {
  return {
    id: idOf(path),
    "aria-describedby": `${idOf(path)}:about ${idOf(path)}:notes`,
    "aria-required": field.required,
    "aria-invalid": findings.some((finding) => kindOf(finding) === "error"),
  };
}

/** Once the text has caught up with the user, a control shows what the text says, whatever was typed. */
function useValueOfText<Control extends HTMLInputElement | HTMLSelectElement>({
  bench,
  field,
}: RowProps) {
  const control = useRef<Control>(null);
  const isNew = useRef(true);
  useLayoutEffect(() => {
    const shown = control.current;
    if (shown && (bench.current || isNew.current) && shown.value.trim() !== field.value.trim()) {
      shown.value = field.value;
    }
    isNew.current = false;
  });
  return control;
}

function Choice(props: RowProps) {
  const { field } = props;
  const control = useValueOfText<HTMLSelectElement>(props);
  const wordFor = (choice: string): string =>
    ({ true: "yes", false: "no" })[choice] ?? choice.replaceAll("_", " ");
  const choices = new Set([...(field.choices ?? []), field.value].filter(Boolean));
  return (
    <select
      ref={control}
      {...attributesOf(props)}
      onChange={(event) => write(props, event.currentTarget.value)}
    >
      <option value="">
        {field.default ? `not stated: ${wordFor(field.default)}` : "not stated"}
      </option>
      {[...choices].map((choice) => (
        <option key={choice} value={choice}>
          {wordFor(choice)}
        </option>
      ))}
    </select>
  );
}

function Typed(props: RowProps) {
  const { bench, field, path } = props;
  const control = useValueOfText<HTMLInputElement>(props);
  const [offered, setOffered] = useState<OfferedValue[]>([]);
  const [draft] = useState(() => {
    const state = {
      text: "",
      timer: 0,
      commit: (): void => {
        clearTimeout(state.timer);
        if (bench.drafts.delete(state.commit)) write(props, state.text);
      },
    };
    return state;
  });
  useEffect(() => draft.commit, [draft]);
  const offer = (text: string): void => {
    bench.checker
      .ask<OfferedValue[]>("hublint/formValues", { path, text })
      .then(setOffered, () => undefined);
  };
  const onTyped = (text: string): void => {
    clearTimeout(draft.timer);
    draft.text = text.trim();
    draft.timer = setTimeout(draft.commit, PAUSE_MS);
    bench.drafts.add(draft.commit);
    bench.announce();
    if (field.units) offer(text);
  };
  const units = field.units?.slice(0, 4).join(", ");
  return (
    <>
      <input
        ref={control}
        {...attributesOf(props)}
        type="text"
        list={offered.length > 0 ? `${idOf(path)}:values` : undefined}
        placeholder={
          field.default && !field.stated ? `not stated: ${field.default}` : units && `unit: ${units}`
        }
        autocomplete="off"
        spellcheck={false}
        onFocus={() => offer("")}
        onInput={(event) => onTyped(event.currentTarget.value)}
        onChange={draft.commit}
      />
      <datalist id={`${idOf(path)}:values`}>
        {offered.map(({ text, detail }) => (
          <option value={text} label={detail && `${text}: ${detail}`} />
        ))}
      </datalist>
    </>
  );
}

export function Row(props: RowProps) {
  const { bench, field, path, label, remove } = props;
  // A field that waits to be filled in is marked, and needs no words.
  const waits =
    field.value === "" && (field.stated || field.required || props.findings.some(isBlank));
  const findings = props.findings.filter(
    ({ rule }) => !waits || rule !== "structure" || field.description === undefined,
  );
  const worst = ["error", "unchecked", "warning"].find((kind) =>
    findings.some((each) => kindOf(each) === kind),
  );
  return (
    <div class={`row ${worst ?? (waits ? "unchecked" : "")} ${isProse(field) ? "prose" : ""}`}>
      <label for={idOf(path)}>{label}</label>
      <div class="control">
        {field.choices ? <Choice {...props} /> : <Typed {...props} />}
        {props.children}
      </div>
      <div class="about" id={`${idOf(path)}:about`}>
        <Prose text={field.description ?? ""} />
      </div>
      {remove && <IconButton icon="close" label={`Remove ${label}`} onClick={remove} />}
      <Notes bench={bench} findings={findings} id={`${idOf(path)}:notes`} />
    </div>
  );
}
