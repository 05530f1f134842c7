/** Lines in a block of bytes. A line is `[start, end)`, where `end` is at its line feed or the end of the block. */

export const LF = 0x0a;
export const CR = 0x0d;

/** Most lines end within this reach, where a loop is quicker than a call into the host. */
const NEAR = 64;

export function lineEnd(block: Buffer, from: number): number {
  const near = Math.min(block.length, from + NEAR);
  for (let at = from; at < near; at++) if (block[at] === LF) return at;
  const found = block.indexOf(LF, near);
  return found < 0 ? block.length : found;
}

/** The start of the line that has `offset` inside it or at its end. */
export function lineStart(block: Buffer, offset: number): number {
  const near = Math.max(0, offset - NEAR);
  for (let at = offset; at > near; at--) if (block[at - 1] === LF) return at;
  return near === 0 ? 0 : block.lastIndexOf(LF, near - 1) + 1;
}

/** The end of as many lines from `start` on as fit in `most` bytes, or else of the one that is longer. */
export function windowEnd(block: Buffer, start: number, most: number): number {
  const end = start + most < block.length ? lineStart(block, start + most) : block.length;
  return end > start ? end : Math.min(lineEnd(block, start) + 1, block.length);
}

export function countLineFeeds(block: Buffer, start: number, end: number): number {
  let count = 0;
  // The sign bit of (byte ^ LF) - 1 is set for a line feed alone, which saves a branch at each line.
  for (let at = start; at < end; at++) count += ((block[at] ^ LF) - 1) >>> 31;
  return count;
}
