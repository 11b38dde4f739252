import fs from "node:fs";
import { sep } from "node:path";
import { codeOf, writeAll } from "./descriptors";

const anyWriting = 0o222n;
const permissions = 0o777n;

export function writeAndClose(descriptor: number, bytes: Uint8Array): void {
  try {
    writeAll(descriptor, bytes);
    if (fs.fstatSync(descriptor).isFile()) fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function succeeds(attempt: () => void): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

function keepAccess(draft: Buffer, old: fs.BigIntStats): void {
  // Only root may give a file away, but the group's members should keep their access.
  [Number(old.uid), -1].some((owner) => succeeds(fs.chownSync.bind(fs, draft, owner, Number(old.gid))));
  succeeds(fs.chmodSync.bind(fs, draft, Number(old.mode & permissions)));
}

/** In one step, so that a crash or a full disk leaves the old file whole. `target` is no link. */
export function replaceFile(target: Buffer, bytes: Uint8Array, old?: fs.BigIntStats): void {
  // A rename would get past the protection, which is how a vault marks a released file.
  if (old && !(old.mode & anyWriting && succeeds(fs.accessSync.bind(fs, target, fs.constants.W_OK)))) {
    throw new Error("it is read-only");
  }
  const folder = target.subarray(0, target.lastIndexOf(sep) + 1);
  const draft = Buffer.concat([folder, Buffer.from(`.hublint-${Math.random().toString(36).slice(2)}`)]);
  const descriptor = fs.openSync(draft, "wx", old ? 0o600 : 0o666);
  try {
    writeAndClose(descriptor, bytes);
    if (old) keepAccess(draft, old);
    fs.renameSync(draft, target);
  } catch (failure) {
    fs.rmSync(draft, { force: true });
    throw codeOf(failure) === "EBUSY" ? new Error("another program has it open") : failure;
  }
}
