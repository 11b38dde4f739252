// The language server's hover, completion and inlay hints, for CodeMirror.
import { autocompletion, type Completion, type CompletionContext } from "@codemirror/autocomplete";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  activateHover,
  Decoration,
  EditorView,
  hoverTooltip,
  keymap,
  WidgetType,
} from "@codemirror/view";
import type {
  CompletionItem,
  Hover,
  InlayHint,
  MarkupContent,
  TextEdit,
} from "vscode-languageserver-types";
import type { Checker } from "../engine/checker";
import { markdownElement } from "./markdown";
import { offsetOf, positionOf, spanOf } from "./positions";

type Item = CompletionItem & { textEdit: TextEdit; documentation?: MarkupContent };

/** Null where the text changed meanwhile, or the check itself reports the fault. */
function quietly<Answer>(answer: Promise<Answer | null>): Promise<Answer | null> {
  return answer.catch(() => null);
}

export function hover(checker: Checker): Extension {
  const tooltips = hoverTooltip(
    async ({ state: { doc } }, offset) => {
      const position = positionOf(doc, offset);
      const found = await quietly(checker.ask<Hover | null>("textDocument/hover", { position }));
      if (!found?.range) return null;
      const { from, to } = spanOf(doc, found.range);
      const dom = markdownElement((found.contents as MarkupContent).value);
      return { pos: from, end: to, create: () => ({ dom }) };
    },
    { hideOnChange: true },
  );
  const atCursor = (view: EditorView): boolean => {
    activateHover(view, view.state.selection.main.head, 1, {
      until: (change) => change.docChanged || change.selection !== undefined,
    });
    return true;
  };
  return [tooltips, keymap.of([{ key: "F1", run: atCursor }])];
}

export function completion(checker: Checker): Extension {
  const source = async ({ state: { doc }, pos, explicit }: CompletionContext) => {
    const afterSpace = !explicit && /^\s?$/.test(doc.sliceString(pos - 1, pos));
    const params = { position: positionOf(doc, pos), context: { triggerKind: afterSpace ? 2 : 1 } };
    const items = await quietly(checker.ask<Item[] | null>("textDocument/completion", params));
    if (!items?.[0]) return null;
    const { from, to } = spanOf(doc, items[0].textEdit.range);
    const options = items.map(
      ({ label, detail, sortText, textEdit, documentation }): Completion => ({
        label,
        detail,
        sortText,
        info: documentation && (() => markdownElement(documentation.value)),
        // Only what stands before the cursor filters the list, but the whole value is replaced.
        apply: (view, _completion, start, cursor) => {
          view.dispatch({
            changes: { from: start, to: cursor + Math.max(to - pos, 0), insert: textEdit.newText },
            selection: { anchor: start + textEdit.newText.length },
            userEvent: "input.complete",
          });
        },
      }),
    );
    return { from, options };
  };
  // Enter after a whole value starts a new line, unless the user has chosen from the list.
  return autocompletion({ override: [source], icons: false, selectOnOpen: false });
}

class HintWidget extends WidgetType {
  constructor(private readonly label: string) {
    super();
  }

  override toDOM(): HTMLElement {
    return Object.assign(document.createElement("span"), {
      className: "hint",
      textContent: this.label,
    });
  }
}

const setHints = StateEffect.define<InlayHint[]>();

/** They go with the first change: a verdict is of one text only. */
export const inlayHints = StateField.define({
  create: () => Decoration.none,
  update(hints, { effects, docChanged, newDoc }) {
    const given = effects.find((effect) => effect.is(setHints))?.value;
    if (!given) return docChanged ? Decoration.none : hints;
    const widgets = given.map(({ label, position }) =>
      Decoration.widget({ widget: new HintWidget(label as string), side: 1 }).range(
        newDoc.lineAt(offsetOf(newDoc, position)).to,
      ),
    );
    return Decoration.set(widgets, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export async function showHints(
  view: EditorView,
  checker: Checker,
  checked: boolean,
): Promise<void> {
  const { doc } = view.state;
  const range = { start: positionOf(doc, 0), end: positionOf(doc, doc.length) };
  const hints = checked
    ? await quietly(checker.ask<InlayHint[]>("textDocument/inlayHint", { range }))
    : [];
  if (view.state.doc === doc) view.dispatch({ effects: setHints.of(hints ?? []) });
}
