// Reading and writing that waits, as the engine expects, even on a pipe that would not.
import fs from "node:fs";

const blockSize = 1 << 16;

export function codeOf(failure: unknown): string | undefined {
  return (failure as NodeJS.ErrnoException).code;
}

function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (failure) {
      if (codeOf(failure) === "EOF") return 0; // The end of a pipe on Windows.
      if (codeOf(failure) !== "EAGAIN") throw failure;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function readUpTo(descriptor: number, most: number, likelySize = blockSize): Uint8Array {
  let bytes = Buffer.allocUnsafe(Math.min(most, likelySize + 1));
  for (let size = 0; ; ) {
    if (size === most) return bytes;
    if (size === bytes.length) bytes = Buffer.concat([bytes], Math.min(most, 2 * size + blockSize));
    const got = patiently(() => fs.readSync(descriptor, bytes, size, bytes.length - size, null));
    if (got === 0) return bytes.subarray(0, size);
    size += got;
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    const written = patiently(() => fs.writeSync(descriptor, bytes, done));
    if (written === 0) return;
    done += written;
  }
}
