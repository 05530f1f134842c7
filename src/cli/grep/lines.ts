/** Lines in a block of bytes. */
import { LF } from '../../internal.ts';

export { lineEnd, lineStart, listLineEnds, windowEnd } from '../../internal.ts';

export function zerosToLineFeeds(block: Buffer): void {
  const words = new DataView(block.buffer, block.byteOffset, block.length);
  let at = 0;
  for (const last = block.length - 4; at <= last; at += 4) {
    const word = words.getInt32(at, true);
    // The sum carries into the top bit of each byte that has any of the other seven set.
    const zeros = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word | 0x7f7f7f7f);
    words.setInt32(at, word | ((zeros >>> 7) * LF), true);
  }
  for (; at < block.length; at++) if (block[at] === 0) block[at] = LF;
}
