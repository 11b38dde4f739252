import { troubleStatus, type Instance } from "./instance";

const watchInterval = 500;

/** The language server's loop. Checks wait until the host is idle, so typing builds no backlog. */
export class Session {
  private readonly watch: ReturnType<typeof setInterval>;
  private work: ReturnType<typeof setTimeout> | undefined;
  private ended = false;

  /** `onExit` gets a message only if the engine broke down. */
  constructor(
    private readonly instance: Instance,
    private readonly onExit: (status: number, message?: string) => void,
  ) {
    instance.call("open");
    this.watch = setInterval(this.lookAtFiles.bind(this), watchInterval);
  }

  /** `receive` takes one message, and `receiveStream` any piece of a stream with headers. */
  receive(how: "receive" | "receiveStream", bytes: Uint8Array): void {
    const status = this.call(how, bytes);
    if (status !== undefined && status >= 0) {
      this.close();
      this.onExit(status);
    }
    this.workWhenIdle();
  }

  lookAtFiles(): void {
    this.call("watch");
    this.workWhenIdle();
  }

  close(): void {
    if (this.ended) return;
    this.ended = true;
    clearInterval(this.watch);
    clearTimeout(this.work);
    if (!this.instance.broken) this.instance.call("close");
  }

  private workWhenIdle(): void {
    if (this.ended) return;
    this.work ??= setTimeout(() => {
      this.work = undefined;
      if (this.call("step")) this.workWhenIdle();
    });
  }

  private call(...call: Parameters<Instance["call"]>): number | undefined {
    if (this.ended) return undefined;
    try {
      return this.instance.call(...call);
    } catch (failure) {
      this.close();
      this.onExit(troubleStatus, (failure as Error).message);
      return undefined;
    }
  }
}
