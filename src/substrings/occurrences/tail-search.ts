/** Finds occurrences in the text that was appended since the table of end positions was built. */
import type { Documents } from '../graph/documents.ts';

/** For each prefix of `pattern`, the length of its longest proper suffix that is also a prefix. */
function bordersOf(pattern: string): number[] {
  const borders = [-1];
  for (let i = 0, border = -1; i < pattern.length; i++) {
    while (border >= 0 && pattern.charCodeAt(border) !== pattern.charCodeAt(i)) border = borders[border];
    borders.push(++border);
  }
  return borders;
}

/** The ascending ends of `pattern` that lie past `known`, by Knuth, Morris and Pratt's search. */
export function endsAfter(documents: Documents, known: number, pattern: string): number[] {
  const { units, length } = documents;
  const borders = bordersOf(pattern);
  const ends: number[] = [];
  let matched = 0;
  for (let at = Math.max(0, known + 1 - pattern.length); at < length; at++) {
    if (matched > 0 && documents.isStart(at)) matched = 0;
    while (matched >= 0 && pattern.charCodeAt(matched) !== units[at]) matched = borders[matched];
    if (++matched < pattern.length) continue;
    ends.push(at + 1);
    matched = borders[matched];
  }
  return ends;
}
