/** Reads and writes that wait. A parent process, or Node itself, may have left a shared pipe non-blocking. */
import { writeSync } from 'node:fs';

export const RETRY_MILLISECONDS = 1;
/** One system call moves less than 2 GB. */
const LONGEST_WRITE = 1 << 30;

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException).code ?? '');
}

/** Repeats a read or write until it is taken. */
export function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (!hasCode(error, 'EAGAIN')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

export function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length;) {
    at += blocking(() => writeSync(descriptor, bytes, at, Math.min(bytes.length - at, LONGEST_WRITE)));
  }
}
