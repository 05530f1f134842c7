/** Zero bytes as line ends. The engines know only the line feed, so the blocks are changed before they are searched. */
import { LF } from '../../internal.ts';

/** For `-z`. The two bytes change places in each block and in the patterns, and again in whatever is printed. */
export function swapZerosAndLineFeeds(
  bytes: Uint8Array,
  start: number = 0,
  end: number = bytes.length,
): void {
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte <= LF && (byte === 0 || byte === LF)) bytes[at] = LF - byte;
  }
}

/** For a binary file, whose lines are never printed. */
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
