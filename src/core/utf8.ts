/**
 * UTF-8 as searches read it: without loss. A byte that belongs to no valid sequence becomes one lone low
 * surrogate, U+DC80 to U+DCFF, which no valid sequence can produce.
 */
import { highSurrogateOf, lowSurrogateOf } from './utf16.ts';

/** A stray byte is read as this plus its value. */
export const STRAY_BYTE = 0xdc00;
/** The first character that takes each number of bytes. */
export const LEAST_OF_LENGTH: readonly number[] = [0, 0, 0x80, 0x800, 0x10000];

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

function sequenceLength(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** The bytes of a number below 2^21, whether it is a character or not. */
export function utf8Of(char: number): number[] {
  if (char < 0x80) return [char];
  const length = LEAST_OF_LENGTH.findLastIndex((least) => least <= char);
  const bytes = [((0xff00 >> length) & 0xff) | (char >> (6 * (length - 1)))];
  for (let left = length - 2; left >= 0; left--) bytes.push(0x80 | ((char >> (6 * left)) & 0x3f));
  return bytes;
}

/** The greatest offset up to `end` at which the bytes can be cut, whatever follows, without splitting a character. */
export function utf8Cut(bytes: Uint8Array, start: number, end: number): number {
  for (let at = end - 1; at >= start && at > end - 4; at--) {
    if (!isContinuation(bytes[at])) return at + sequenceLength(bytes[at]) > end ? at : end;
  }
  return end;
}

/** The code point of the `length` bytes at `at`, or -1 if they spell none. */
function codePointAt(bytes: Uint8Array, at: number, length: number): number {
  let char = bytes[at] & (0x7f >> length);
  for (let i = 1; i < length; i++) {
    if (!isContinuation(bytes[at + i])) return -1;
    char = (char << 6) | (bytes[at + i] & 0x3f);
  }
  return char < LEAST_OF_LENGTH[length] || char > 0x10ffff || char >> 11 === 0x1b ? -1 : char;
}

/**
 * Decodes `bytes[start, end)` into `units` and returns their number. `offsets` gets the offset of each unit
 * from `start`, and then that of the end.
 */
export function decodeUtf8(
  bytes: Uint8Array,
  start: number,
  end: number,
  units: Uint16Array,
  offsets: Uint16Array | Int32Array,
): number {
  let count = 0;
  for (let at = start; at < end;) {
    const lead = bytes[at];
    offsets[count] = at - start;
    if (lead < 0x80) {
      units[count++] = lead;
      at++;
      continue;
    }
    const length = sequenceLength(lead);
    const char = length > 1 && at + length <= end ? codePointAt(bytes, at, length) : -1;
    if (char > 0xffff) {
      units[count++] = highSurrogateOf(char);
      offsets[count] = at - start;
    }
    units[count++] = char < 0 ? STRAY_BYTE | lead : char > 0xffff ? lowSurrogateOf(char) : char;
    at += char < 0 ? 1 : length;
  }
  offsets[count] = end - start;
  return count;
}
