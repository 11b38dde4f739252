// Small pieces that several views share.
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useReducer, useState } from "preact/hooks";
import { messageOf, type Workbench } from "../workbench";

const ICONS = {
  new: "M8 3v10M3 8h10",
  open: "M2 12.5v-9h4l1.5 1.5H13v2M2 12.5 4 7h10.5l-2 5.5z",
  save: "M8 2v8M4.5 6.5 8 10l3.5-3.5M2.5 13.5h11",
  print: "M4.5 6V2h7v4M4.5 11.5H2V6h12v5.5h-2.5M4.5 9.5h7V14h-7z",
  rules: "M3.5 2h9v12h-9zM6 5.5h4M6 8h4M6 10.5h2",
  undo: "M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7",
  redo: "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9",
  close: "M4 4l8 8M12 4l-8 8",
  rename: "M2.5 13.5l.7-3L11 2.7 13.3 5l-7.8 7.8z",
  search: "M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5 14 14",
};

export function Icon({ name }: { name: keyof typeof ICONS }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

export function IconButton(props: {
  icon: keyof typeof ICONS;
  label: string;
  disabled?: boolean;
  onClick: () => void;
}) {
  return (
    <button
      type="button"
      class="quiet"
      title={props.label}
      aria-label={props.label}
      disabled={props.disabled}
      onClick={props.onClick}
    >
      <Icon name={props.icon} />
    </button>
  );
}

/** Only a first word: the case of `h6` or `p_W` has a meaning. */
export function capitalised(text: string): string {
  return /^(a |[a-z]{2,}\b)/.test(text) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** One of the engine's messages, in which backticks mark names. */
export function Prose({ text }: { text: string }) {
  const pieces = text.split("`");
  if (pieces.length % 2 === 0) return <>{text}</>;
  return <>{pieces.map((piece, i) => (i % 2 === 0 ? piece : <code>{piece}</code>))}</>;
}

/** Arrow keys move between the tabs. */
export function Tabs<Name extends string>(props: {
  label: string;
  names: Name[];
  chosen: Name;
  choose: (name: Name) => void;
}) {
  const { names, chosen, choose } = props;
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowRight: 1, ArrowLeft: names.length - 1 }[event.key];
    if (step === undefined) return;
    const next = (event.currentTarget as HTMLElement).children[
      (names.indexOf(chosen) + step) % names.length
    ] as HTMLElement;
    next.click();
    next.focus();
  };
  return (
    <div role="tablist" aria-label={props.label} onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === chosen}
          tabIndex={name === chosen ? 0 : -1}
          onClick={() => choose(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

/** Renders again whenever the workbench changes. */
export function useWorkbench(bench: Workbench): void {
  const [, renew] = useReducer((count: number) => count + 1, 0);
  useLayoutEffect(() => bench.subscribe(() => renew(undefined)), [bench]);
}

/** Shows what `load` gives, or its fault. It loads again when `inputs` change. */
export function Loaded<Value>(props: {
  load: () => Promise<Value>;
  inputs?: unknown[];
  children: (value: Value) => ComponentChildren;
}) {
  const [state, setState] = useState<{ value: Value } | { fault: string }>();
  useEffect(() => {
    let wanted = true;
    void props
      .load()
      .then(
        (value) => ({ value }),
        (fault: unknown) => ({ fault: messageOf(fault) }),
      )
      .then((next) => {
        if (wanted) setState(next);
      });
    return () => {
      wanted = false;
    };
  }, props.inputs ?? []);
  if (state === undefined) return <p class="soft">One moment…</p>;
  if ("fault" in state)
    return (
      <p class="callout error" role="alert">
        <Prose text={state.fault} />
      </p>
    );
  return <>{props.children(state.value)}</>;
}
