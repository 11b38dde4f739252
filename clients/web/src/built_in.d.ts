// What bundle.mjs puts into the page.

declare const WORKER_SOURCE: string;

declare const EXAMPLES: readonly {
  readonly group: "sound" | "faulty";
  readonly name: string;
  readonly text: string;
}[];
