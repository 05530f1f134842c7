/**
 * Answers for a string as short as a line or a chat message, where setting up a search would cost more than
 * scanning. Most such strings have no hit, and one pass shows that.
 */
import { MAX_UNIT } from '../core/char-set.ts';
import type { Text } from '../core/streams.ts';
import { codePointAt, unitAt } from '../core/string-access.ts';
import { highSurrogateOf, isHighSurrogate, lowSurrogateOf, widthOf } from '../core/utf16.ts';
import { ROOT } from '../scan/keywords/machine.ts';
import { KERNEL_LENGTH } from '../scan/keywords/walker.ts';
import { heap } from '../scan/memory.ts';
import { Automaton } from './automaton.ts';
import { ASCII_END, SKIPPED } from './folding/folding.ts';
import type { Finder, KeywordList } from './keyword-list.ts';

/** From about this length on, the cost of setting up a search no longer matters. */
const SHORT_STRING = 512;

/** Folds a text in one pass, and returns its length. Gives -1 at a mark, or a character that changes its length. */
function loadFolded({ folding }: KeywordList, text: string, length: number): number {
  const { normalizes, squeezes } = folding;
  const { ignoreRepeats } = folding.settings;
  const { units } = heap();
  let count = 0;
  for (let at = 0, last = SKIPPED; at < length; at++) {
    let letter = unitAt(text, at);
    if (letter >= ASCII_END) {
      if (isHighSurrogate(letter)) at += widthOf((letter = codePointAt(text, at))) - 1;
      if (normalizes && (letter = folding.formOf(letter)) < 0) return -1;
    }
    if (squeezes) letter = folding.letterOf(letter);
    if (letter === SKIPPED || (letter === last && ignoreRepeats)) continue;
    last = letter;
    if (letter > MAX_UNIT) units[count++] = highSurrogateOf(letter);
    units[count++] = letter > MAX_UNIT ? lowSurrogateOf(letter) : letter;
  }
  return count;
}

/** Whether a short string has a hit, or `undefined` if it takes a search to tell. */
export function quickTest(finder: Finder, text: Text): boolean | undefined {
  if (typeof text !== 'string') return undefined;
  const { length } = text;
  if (finder instanceof Automaton) {
    if (length >= 2 * KERNEL_LENGTH) return undefined;
    const hasEvent = finder.walker.tableFor(length).hasEvent(text, length);
    return hasEvent && finder.rules.wholeWord ? undefined : hasEvent;
  }
  if (length >= SHORT_STRING) return undefined;
  // Building a segment uses the scratch area, so it comes before the text is put there.
  for (const segment of finder.segments) segment.folded();
  const count = loadFolded(finder, text, length);
  if (count < 0) return undefined;
  for (const segment of finder.segments) {
    const cursor = { node: ROOT, eventCount: 0 };
    if (segment.words.length > 0) segment.folded().automaton.walker.scan(cursor, count, count);
    if (cursor.eventCount > 0) return undefined;
  }
  return false;
}
