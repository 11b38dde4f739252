// The engine as JavaScript sees it. `createEngine` of engine.ts makes one.

export interface RunOptions {
  /** Text is passed as UTF-8. */
  readonly stdin?: string | Uint8Array;
}

export interface RunResult {
  /** 0 clean, 1 findings, 2 hublint could not do its job. */
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export interface LanguageServerListener {
  /** One JSON-RPC message, as JSON without a header. Never called from inside `receive`. */
  send(message: string): void;
  /** The editor said `exit`, or the engine broke down (status 2). Nothing is sent afterwards. */
  exit?(status: number): void;
}

export interface LanguageServer {
  /** One JSON-RPC message, as JSON without a header. Checks follow once the host is idle. */
  receive(message: string): void;
  /** Checks again if a configuration or one of its files has changed; also done twice a second. */
  lookAtFiles(): void;
  close(): void;
}

export interface Engine {
  /** A command line without the program's name, such as `["check", "--format", "json", "a"]`. */
  run(args: readonly string[], options?: RunOptions): RunResult;
  /** An engine serves one editor at a time; `run` works beside it. */
  openLanguageServer(listener: LanguageServerListener): LanguageServer;
}
