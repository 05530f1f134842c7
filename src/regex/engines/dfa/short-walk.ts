/** The lazy DFA's loop for a short text, on which a walker takes longer to set up than to walk. */
import { lengthOf, unitAt } from '../../../core/string-access.ts';
import { DEAD, EMIT, MATCH, PENDING, ROW } from '../../../scan/regex/entry.ts';
import type { LazyDfa } from './dfa.ts';
import { NO_MATCH } from './walker.ts';

/** The table alone does not have the answer. */
export const UNDECIDED = -2;

/** Where the match of a search from `startRow` at `from` ends, or with `isTest` any match. It builds nothing. */
export function shortWalk(
  dfa: LazyDfa,
  startRow: number,
  text: string,
  from: number,
  isTest: boolean,
): number {
  const { alphabet } = dfa;
  const { pages } = alphabet;
  const { table } = dfa.cache;
  const ending = isTest ? MATCH | EMIT | DEAD | PENDING : EMIT | DEAD | PENDING;
  const length = lengthOf(text);
  let end = NO_MATCH;
  let entry = startRow;
  let at = from;
  for (; at < length; at++) {
    const unit = unitAt(text, at);
    entry = table[((entry & ROW) >> 2) + (unit < 256 ? pages[unit] : alphabet.columnOfUnit(unit))];
    if (entry & MATCH) end = at;
    if (entry & ending) break;
  }
  dfa.noteReads(at - from);
  if (at === length) {
    entry = table[((entry & ROW) >> 2) + alphabet.end];
    if (entry & MATCH) end = length;
  }
  return entry & PENDING ? UNDECIDED : end;
}
