import type { TextEdit } from "vscode-languageserver-types";
import { Editor } from "./editor/editor";
import { Checker, type Scene, withoutRoot } from "./engine/checker";
import type { Form, FormChange, FormEdit, Verdict } from "./engine/protocol";
import { bytesOf, type Design, folderOf } from "./files/design";
import { configurationsOf, folderHolding, type Project } from "./files/project";
import { keep, type Work } from "./files/storage";

const TYPING_PAUSE_MS = 120;
const WHICH_CONFIGURATION =
  "the folder holds several configurations, and the page cannot tell where this design lies. " +
  "Choose its configuration under the rules.";

/** A verdict comes only with its sheet, and otherwise there is the reason for having neither. */
export type Outcome = { text: string; form?: Form } & (
  { verdict: Verdict; sheet: string } | { verdict?: undefined; unchecked: string }
);

export function messageOf(fault: unknown): string {
  return fault instanceof Error ? fault.message : String(fault);
}

/** The design, the rules that it is checked with, and what came of that. */
export class Workbench {
  design: Design;
  project: Project;
  /** The latest. It may be of an earlier text, but never of another design or other rules. */
  outcome: Outcome | undefined;
  notice: string | undefined;
  /** The browser keeps the work. */
  kept = true;
  /** How many designs have been opened. */
  opened = 0;
  readonly checker: Checker;
  readonly editor: Editor;
  /** For each field with typing that is not in the text yet, what puts it there. */
  readonly drafts = new Set<() => void>();

  private readonly listeners = new Set<() => void>();
  private revision = 0;
  private checkedRevision = -1;
  private checking: Promise<void> | undefined;
  private timer: number | undefined;
  private changes: Promise<unknown> = Promise.resolve();
  private busy = 0;

  constructor(work: Work) {
    this.design = work.design;
    this.project = work.project;
    this.checker = new Checker(
      () => this.scene(),
      () => {
        // The result of a slow check comes after the notice that there is none yet.
        if (this.current && this.outcome?.form?.verdict === null) this.changed();
      },
    );
    this.editor = new Editor(work.text, this.checker, () => this.changed(TYPING_PAUSE_MS));
    void this.check();
  }

  get text(): string {
    return this.editor.text;
  }

  get path(): string {
    return (this.design.folder ?? this.project.home) + this.design.name;
  }

  get unsaved(): boolean {
    return this.drafts.size > 0 || this.text !== this.design.savedText;
  }

  /** `outcome` is of all that the user has entered. */
  get current(): boolean {
    return this.checkedRevision === this.revision && this.busy === 0 && this.drafts.size === 0;
  }

  /** The project has several configurations, and nothing tells which is the design's. */
  get awaitsConfiguration(): boolean {
    return this.design.folder === undefined && configurationsOf(this.project.files).length > 1;
  }

  /** The one that is nearest to the design. */
  get configuration(): string | undefined {
    return configurationsOf(this.project.files).findLast((path) =>
      this.path.startsWith(folderOf(path)),
    );
  }

  /** The files that the rules were loaded from, if they did load. */
  get filesInUse(): string[] | undefined {
    const rules = this.outcome?.form?.rules;
    return rules?.loaded ? rules.files.map(withoutRoot) : undefined;
  }

  /** Gives a command that reads no design the rules of this one. */
  configurationOption(): string[] {
    return this.configuration === undefined ? [] : [`--config=${this.configuration}`];
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  announce(): void {
    for (const listener of this.listeners) listener();
  }

  tell(notice: string | undefined): void {
    this.notice = notice;
    this.announce();
  }

  /** For what a button starts: its failure is told to the user. */
  attempt(work: Promise<unknown>): void {
    work.catch((fault: unknown) => this.tell(messageOf(fault)));
  }

  open(design: Design): void {
    this.design = design;
    this.opened += 1;
    this.outcome = this.notice = undefined;
    this.editor.reset(design.savedText);
    this.changed();
  }

  amend(changes: Partial<Design>): void {
    this.design = { ...this.design, ...changes };
    this.changed();
  }

  use(project: Project): void {
    const { name, savedBytes, folder } = this.design;
    const asBefore = project.title === this.project.title ? folder : undefined;
    this.project = project;
    this.outcome = undefined;
    this.amend({ folder: asBefore ?? folderHolding(project, name, savedBytes) });
  }

  chooseConfiguration(path: string): void {
    this.outcome = undefined;
    this.amend({ folder: folderOf(path) });
  }

  /** No verdict is shown until `work` has ended. */
  async whileBusy<Result>(work: () => Promise<Result>): Promise<Result> {
    this.busy += 1;
    this.announce();
    try {
      return await work();
    } finally {
      this.busy -= 1;
      this.announce();
    }
  }

  /** One after another, each on the text that the last one left. False if it was refused. */
  change(change: FormChange): Promise<boolean> {
    const earlier = this.changes;
    const made = this.whileBusy(async () => {
      await earlier;
      const { text } = this;
      const answer = await this.checker.ask<FormEdit>("hublint/formEdit", change);
      if ("problem" in answer) throw new Error(answer.problem);
      return this.apply(answer.edits, text);
    }).catch((fault: unknown) => {
      this.tell(`Nothing was changed: ${messageOf(fault)}.`);
      return false;
    });
    this.changes = made;
    return made;
  }

  /** `text` is the one that the edits were made for. */
  apply(edits: TextEdit[], text: string): boolean {
    if (text !== this.text) {
      this.tell("Nothing was changed, since the design was edited meanwhile. Try again.");
      return false;
    }
    this.notice = undefined;
    this.editor.apply(edits);
    void this.check();
    return true;
  }

  /** The outcome of all that the user has entered so far. */
  async settled(): Promise<Outcome | undefined> {
    for (const commit of [...this.drafts]) commit();
    await this.changes;
    await this.check();
    return this.outcome;
  }

  private scene(): Scene {
    const { path, text } = this;
    return { files: new Map(this.project.files).set(path, bytesOf(this.design, text)), path, text };
  }

  private changed(pause = 0): void {
    this.revision += 1;
    this.keep();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.check(), pause);
    this.announce();
  }

  private keep(): void {
    const { design, text, project } = this;
    this.kept = keep({ design, text, project }, this.filesInUse);
  }

  private check(): Promise<void> {
    return (this.checking ??= this.checkUntilCurrent());
  }

  private async checkUntilCurrent(): Promise<void> {
    await Promise.resolve(); // So that `checking` is set before it is cleared.
    while (this.checkedRevision !== this.revision) {
      const { revision } = this;
      const outcome = await this.findOutcome();
      if (revision !== this.revision) continue;
      this.checkedRevision = revision;
      const isFirst = this.outcome === undefined;
      this.outcome = outcome;
      if (isFirst && this.revision > 0) this.keep(); // Only now is it known which files count.
      this.editor.show(outcome.form?.findings ?? [], outcome.verdict !== undefined);
      this.announce();
    }
    this.checking = undefined;
  }

  private async findOutcome(): Promise<Outcome> {
    const { text, path, project, awaitsConfiguration } = this;
    let form: Form | undefined;
    try {
      form = await this.checker.ask<Form>("hublint/form");
      const unchecked = project.fault ?? (awaitsConfiguration ? WHICH_CONFIGURATION : undefined);
      if (unchecked !== undefined) return { text, form: { ...form, findings: [] }, unchecked };
      for (const finding of form.findings) finding.message = withoutRoot(finding.message);
      if (form.verdict === null) throw new Error(form.findings[0]?.message);
      // The command line's sheet, whose digest is that of the file and not of the editor's text.
      const sheet = await this.checker.output(["report", "--", path]);
      if (!sheet.startsWith("<")) throw new Error("the configuration excludes this design");
      return { text, form, verdict: form.verdict, sheet };
    } catch (fault) {
      return { text, form, unchecked: messageOf(fault).replace(/^not checked: /, "") };
    }
  }
}
