/** The part of grep that any thread can do: to search the blocks of a batch, and to read them if that is left to it. */
import { readSync } from 'node:fs';
import type { LineMatcher, Span } from '../matchers/matcher.ts';
import { type Selected, selectLines, type SelectOptions } from './select.ts';

interface Part extends Span {
  /** Where the block lies in its file. */
  readonly offset: number;
}

export interface Task {
  /** Without it, nobody wants the bytes afterwards. */
  readonly buffer?: SharedArrayBuffer;
  /** The open file from which the blocks must first be read. */
  readonly descriptor?: number;
  readonly parts: readonly Part[];
}

/** The lines of a block, or why it could not be read. */
export type Outcome = Selected | Error;

/** It stays in the cache of this thread's core. */
let ownBuffer = Buffer.alloc(0);

function roomFor(buffer: SharedArrayBuffer | undefined, { start, end }: Part): Buffer {
  if (buffer !== undefined) return Buffer.from(buffer, start, end - start);
  if (ownBuffer.length < end - start) ownBuffer = Buffer.allocUnsafeSlow(2 * (end - start));
  return ownBuffer.subarray(0, end - start);
}

function readBlock(descriptor: number, block: Buffer, offset: number): Error | undefined {
  try {
    for (let at = 0, length; at < block.length; at += length) {
      length = readSync(descriptor, block, at, block.length - at, offset + at);
      if (length === 0) return new Error('the file shrank while it was being searched');
    }
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

export function runTask(
  matcher: LineMatcher,
  { buffer, descriptor, parts }: Task,
  options: SelectOptions,
): Outcome[] {
  return parts.map((part) => {
    const block = roomFor(buffer, part);
    const failure = descriptor === undefined ? undefined : readBlock(descriptor, block, part.offset);
    return failure ?? selectLines(matcher, block, options);
  });
}
