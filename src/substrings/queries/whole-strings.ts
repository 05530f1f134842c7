/**
 * The automaton reads UTF-16 units, but what it returns is *whole*: it does not begin with the second half of
 * a surrogate pair or end with a first half. A half that stands alone in the text is treated the same way.
 */
import { checkString, wrongArgument } from '../../core/arguments.ts';
import { isHighSurrogate, isLowSurrogate } from '../../core/utf16.ts';
import type { Documents } from '../graph/documents.ts';

/**
 * The longest whole string, and the first among equals, in a set that holds the substrings of its members.
 * @param lengthAt The length of the longest member that ends at an offset of the documents.
 */
export function longestWhole(documents: Documents, lengthAt: (end: number) => number): string {
  const { units } = documents;
  let bestStart = 0;
  let bestEnd = 0;
  for (let end = 1, start = 0; end <= documents.length; end++) {
    start = Math.max(start, end - lengthAt(end));
    while (start < end && isLowSurrogate(units[start])) start++;
    if (end - start <= bestEnd - bestStart || isHighSurrogate(units[end - 1])) continue;
    bestStart = start;
    bestEnd = end;
  }
  return documents.slice(bestStart, bestEnd);
}

/** The longest whole part of `word`. */
export function trimHalves(word: string): string {
  let start = 0;
  let end = word.length;
  while (isLowSurrogate(word.charCodeAt(start))) start++;
  while (end > start && isHighSurrogate(word.charCodeAt(end - 1))) end--;
  return word.slice(start, end);
}

/** For a text whose characters will be put together anew, where two lone halves could fuse into one. */
export function checkWellFormed(name: string, value: unknown): string {
  const text = checkString(name, value);
  if (!text.isWellFormed()) throw wrongArgument(name, 'a string without lone surrogates', text);
  return text;
}
