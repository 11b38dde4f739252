import fs from "node:fs";
import type { Terminal } from "../engine/operations";
import { codeOf, readUpTo, writeAll } from "./descriptors";

/** The process's own streams. */
export class NodeTerminal implements Terminal {
  readonly environment = process.env;
  serving = false;

  isInteractive(descriptor: number): boolean {
    return this.console(descriptor) !== undefined;
  }

  read(most: number): Uint8Array {
    return readUpTo(0, most);
  }

  write(descriptor: number, bytes: Uint8Array): void {
    try {
      // Only Node's stream brings UTF-8 and colours to a Windows console.
      const stream = process.platform === "win32" ? this.console(descriptor) : undefined;
      if (stream) stream.write(bytes);
      else writeAll(descriptor, bytes);
    } catch (failure) {
      // A reader that has left, as `head` does, is no failure.
      if (codeOf(failure) !== "EPIPE") throw failure;
    }
  }

  serve(): void {
    this.serving = true;
  }

  // Node's streams are slow to set up, so they are left alone for a pipe or a file.
  private console(descriptor: number): NodeJS.WriteStream | undefined {
    try {
      if (descriptor === 0 || !fs.fstatSync(descriptor).isCharacterDevice()) return undefined;
    } catch {
      // Some versions of Node cannot describe a Windows console.
    }
    const stream = descriptor === 1 ? process.stdout : process.stderr;
    return stream.isTTY ? stream : undefined;
  }
}
