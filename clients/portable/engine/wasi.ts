// The few WASI calls that the C library makes. Files are not among them: see operations.ts.
import type { Terminal } from "./operations";

const success = 0;
const characterDevice = 2;
const realTimeClock = 0;

export function wasiCalls(terminal: Terminal, memory: () => ArrayBuffer): WebAssembly.ModuleImports {
  const view = (): DataView => new DataView(memory());
  const variables = (): Uint8Array[] =>
    Object.entries(terminal.environment).flatMap(([name, value]) =>
      value === undefined ? [] : [new TextEncoder().encode(`${name}=${value}\0`)],
    );
  return {
    environ_sizes_get(count: number, size: number): number {
      const all = variables();
      view().setUint32(count, all.length, true);
      view().setUint32(size, all.reduce((sum, each) => sum + each.length, 0), true);
      return success;
    },
    environ_get(pointers: number, text: number): number {
      for (const [index, variable] of variables().entries()) {
        view().setUint32(pointers + 4 * index, text, true);
        new Uint8Array(memory()).set(variable, text);
        text += variable.length;
      }
      return success;
    },
    clock_time_get(clock: number, _precision: bigint, nanoseconds: number): number {
      const milliseconds = clock === realTimeClock ? Date.now() : performance.now();
      view().setBigUint64(nanoseconds, BigInt(Math.round(milliseconds * 1e6)), true);
      return success;
    },
    fd_fdstat_get(descriptor: number, facts: number): number {
      new Uint8Array(memory(), facts, 24).fill(0);
      if (terminal.isInteractive(descriptor)) view().setUint8(facts, characterDevice);
      return success;
    },
    fd_write(descriptor: number, parts: number, count: number, written: number): number {
      let total = 0;
      for (let at = parts; at < parts + 8 * count; at += 8) {
        const [start, size] = [view().getUint32(at, true), view().getUint32(at + 4, true)];
        terminal.write(descriptor, new Uint8Array(memory(), start, size).slice());
        total += size;
      }
      view().setUint32(written, total, true);
      return success;
    },
  };
}
