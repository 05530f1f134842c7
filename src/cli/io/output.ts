/** Writes are synchronous, so a slow reader holds the command back and memory stays flat. */
import {
  closeSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { blocking } from './blocking.ts';
import { stopClock } from './clock.ts';
import { aboutFile } from './report.ts';

export type Write = (data: string | Uint8Array) => void;

export const STDOUT = 1;
/** One system call moves less than 2 GB. */
const LONGEST_WRITE = 1 << 30;

function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length;) {
    at += blocking(() => writeSync(descriptor, bytes, at, Math.min(bytes.length - at, LONGEST_WRITE)));
  }
}

/** Writes to standard output. When its reader has gone, as `head` does, the process ends quietly. */
export function print(data: string | Uint8Array): void {
  stopClock();
  try {
    writeAll(STDOUT, data);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') process.exit();
    throw error;
  }
}

/** Prints one line of JSON. A `bigint` becomes a string of digits, which every JSON reader keeps exact. */
export function printJson(value: unknown): void {
  print(`${JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item))}\n`);
}

function fill(
  path: string,
  temporary: string,
  mode: number | undefined,
  produce: (write: Write) => void,
): void {
  const descriptor = aboutFile(path, () => openSync(temporary, 'w'));
  try {
    if (mode !== undefined) fchmodSync(descriptor, mode);
    produce((data) => aboutFile(path, () => writeAll(descriptor, data)));
    if (temporary !== path) fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Writes a file under a temporary name and renames it, so that a failure leaves the old one whole.
 * Without a path, or with `-`, the data goes to standard output.
 */
export function writeOutput(
  path: string | undefined,
  content: string | Uint8Array | ((write: Write) => void),
): void {
  const produce = typeof content === 'function' ? content : (write: Write) => write(content);
  if (path === undefined || path === '-') return produce(print);
  const existing = aboutFile(path, () => statSync(path, { throwIfNoEntry: false }));
  // A rename would replace a device or a pipe instead of writing to it.
  if (existing && !existing.isFile()) {
    stopClock();
    return fill(path, path, undefined, produce);
  }
  const target = existing ? realpathSync(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    fill(path, temporary, existing?.mode, produce);
    aboutFile(path, () => renameSync(temporary, target));
  } finally {
    rmSync(temporary, { force: true });
  }
}
