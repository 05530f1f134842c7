/** Cuts a text into the windows that fit the scratch area, without splitting a character. */
import type { Text } from '../core/streams.ts';
import { isHighSurrogate } from '../core/utf16.ts';
import { utf8Cut } from '../core/utf8.ts';
import { WINDOW_LENGTH } from '../scan/layout.ts';

/** A whole number of the kernels' blocks. */
export const FULL_STEP: number = WINDOW_LENGTH - 512;

/** The greatest offset up to `end` at which a window may end, whatever follows. */
export function lastCut(text: Text, start: number, end: number, keepsPairs: boolean): number {
  if (typeof text !== 'string') return utf8Cut(text, start, end);
  return keepsPairs && end > start && isHighSurrogate(text.charCodeAt(end - 1)) ? end - 1 : end;
}

/** Where the window that begins at `start` ends, given at most `length` (four or more) of `text[…, limit)`. */
export function windowEnd(
  text: Text,
  start: number,
  limit: number,
  length: number,
  keepsPairs: boolean,
): number {
  return start + length >= limit ? limit : lastCut(text, start, start + length, keepsPairs);
}
