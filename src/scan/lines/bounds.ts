/**
 * Lines in a block of bytes. A line is `[start, end)`, where `end` is at its line feed or the end of the block.
 * A block should be one of Node's buffers, whose `indexOf` is memchr.
 */
import { LF } from '../../core/line-ends.ts';
import type { IntList } from '../../core/containers/int-list.ts';
import { lineEvents, lineKernels } from './kernels.ts';
import { LINES_LENGTH, TEXT } from './layout.ts';
import { copyBytes } from '../window.ts';

/** Most lines end within this reach, where a loop is quicker than a call into the host. */
const NEAR = 64;

export function lineEnd(block: Uint8Array, from: number): number {
  const near = Math.min(block.length, from + NEAR);
  for (let at = from; at < near; at++) if (block[at] === LF) return at;
  const found = block.indexOf(LF, near);
  return found < 0 ? block.length : found;
}

/** The start of the line that has `offset` inside it or at its end. */
export function lineStart(block: Uint8Array, offset: number): number {
  const near = Math.max(0, offset - NEAR);
  for (let at = offset; at > near; at--) if (block[at - 1] === LF) return at;
  return near === 0 ? 0 : block.lastIndexOf(LF, near - 1) + 1;
}

/** The end of as many lines from `start` on as fit in `most` bytes, or else of the one that is longer. */
export function windowEnd(block: Uint8Array, start: number, most: number): number {
  const end = start + most < block.length ? lineStart(block, start + most) : block.length;
  return end > start ? end : Math.min(lineEnd(block, start) + 1, block.length);
}

/** Adds the end of every line. */
export function listLineEnds(block: Uint8Array, ends: IntList): void {
  const kernels = lineKernels();
  if (kernels === undefined) {
    for (let start = 0; start < block.length; start = ends.values[ends.length - 1] + 1)
      ends.push(lineEnd(block, start));
    return;
  }
  for (let start = 0; start < block.length; start += LINES_LENGTH) {
    const window = block.subarray(start, start + LINES_LENGTH);
    copyBytes(window, TEXT);
    kernels.begin(0, start, 1);
    kernels.findLineFeeds(window.length);
    ends.append(lineEvents());
  }
  if (block.length > 0 && block.at(-1) !== LF) ends.push(block.length);
}
