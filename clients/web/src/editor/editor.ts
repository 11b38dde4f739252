import {
  defaultKeymap,
  history,
  historyKeymap,
  isolateHistory,
  redo,
  redoDepth,
  undo,
  undoDepth,
} from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, linter, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, tooltips } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Range, TextEdit } from "vscode-languageserver-types";
import type { Checker } from "../engine/checker";
import type { Finding } from "../engine/protocol";
import { completion, hover, inlayHints, showHints } from "./features";
import { positionOf, spanOf } from "./positions";

const colours = HighlightStyle.define([
  { tag: tags.definition(tags.propertyName), color: "var(--blue)" },
  { tag: tags.comment, color: "var(--soft)", fontStyle: "italic" },
  { tag: tags.labelName, color: "var(--amber)" },
]);

/** Holds the design's text and its history, whether the user works on that or on the form. */
export class Editor {
  readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(
    text: string,
    private readonly checker: Checker,
    onChange: () => void,
  ) {
    this.extensions = [
      lineNumbers(),
      lintGutter(),
      highlightSpecialChars(),
      history(),
      yaml(),
      syntaxHighlighting(colours),
      tooltips({ position: "fixed" }),
      linter(null), // Before `hover`, so that a finding comes before an explanation.
      hover(checker),
      completion(checker),
      inlayHints,
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "The design's text" }),
      EditorView.updateListener.of(({ docChanged }) => {
        if (docChanged) onChange();
      }),
    ];
    this.view = new EditorView({ doc: text, extensions: this.extensions });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get selection(): Range {
    const { doc, selection } = this.view.state;
    return { start: positionOf(doc, selection.main.from), end: positionOf(doc, selection.main.to) };
  }

  can(step: "undo" | "redo"): boolean {
    return (step === "undo" ? undoDepth : redoDepth)(this.view.state) > 0;
  }

  step(step: "undo" | "redo"): void {
    (step === "undo" ? undo : redo)(this.view);
  }

  reset(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
  }

  apply(edits: TextEdit[]): void {
    const { doc } = this.view.state;
    this.view.dispatch({
      changes: edits.map(({ range, newText }) => ({ ...spanOf(doc, range), insert: newText })),
      annotations: isolateHistory.of("full"),
    });
  }

  reveal(range: Range): void {
    const { from, to } = spanOf(this.view.state.doc, range);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  show(findings: Finding[], checked: boolean): void {
    const { state } = this.view;
    const diagnostics = findings.map((finding): Diagnostic => ({
      ...spanOf(state.doc, finding.range),
      severity: finding.waived === null ? finding.severity : "hint",
      source: finding.rule,
      message: finding.waived === null ? finding.message : `waived: ${finding.message}`,
      actions: finding.fixes.map(({ title, edits }) => ({
        name: title,
        apply: (view) => {
          if (view.state.doc === state.doc) this.apply(edits);
        },
      })),
    }));
    this.view.dispatch(setDiagnostics(state, diagnostics));
    void showHints(this.view, this.checker, checked);
  }
}
