/**
 * `grep -z`, under which a zero byte ends a line. The engines know only the line feed, so the two bytes change places:
 * in each block before it is searched, in the patterns, and again in whatever is printed.
 */
import { LF } from '../../internal.ts';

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
