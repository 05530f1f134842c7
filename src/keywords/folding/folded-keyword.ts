/** Folds a keyword or an allowed phrase as folded-text.ts folds a text. */
import { codePointAt } from '../../core/string-access.ts';
import { stringOfUnits, widthOf } from '../../core/utf16.ts';
import { FULL_STEP, windowEnd } from '../windows.ts';
import { type Folding, SKIPPED } from './folding.ts';
import { Normalizer } from './normalizer.ts';

/** How often a keyword has each letter in a row, which `ignoreRepeats` takes out of its letters. */
export interface Repeats {
  /** The count for each unit of the letters. */
  readonly counts: readonly number[];
  /** The places at which that is more than one. */
  readonly places: readonly number[];
  readonly total: number;
}

/** A keyword as the automaton holds it. */
export interface FoldedKeyword {
  readonly letters: string;
  /** A keyword without a repeated letter has none. */
  readonly repeats: Repeats | undefined;
}

const NOT_ASCII = /[\x80-\uffff]/;

function normalized(folding: Folding, keyword: string): string {
  const normalizer = new Normalizer(folding);
  let result = '';
  for (let start = 0, end; start < keyword.length; start = end) {
    end = windowEnd(keyword, start, keyword.length, FULL_STEP, true);
    normalizer.load(keyword, start, end, end === keyword.length);
    result += stringOfUnits(normalizer.units.subarray(0, normalizer.length));
  }
  return result;
}

export function foldKeyword(folding: Folding, keyword: string): FoldedKeyword {
  const text = folding.normalizes && NOT_ASCII.test(keyword) ? normalized(folding, keyword) : keyword;
  if (!folding.squeezes) return { letters: text, repeats: undefined };
  const counts: number[] = [];
  let letters = '';
  let total = 0;
  for (let at = 0, last = SKIPPED; at < text.length;) {
    const char = codePointAt(text, at);
    const letter = folding.letterOf(char);
    at += widthOf(char);
    if (letter === SKIPPED) continue;
    if (letter !== last || !folding.settings.ignoreRepeats) letters += String.fromCodePoint((last = letter));
    for (let i = letters.length - widthOf(letter); i < letters.length; i++) counts[i] = (counts[i] ?? 0) + 1;
    total += widthOf(letter);
  }
  if (total === letters.length) return { letters, repeats: undefined };
  return { letters, repeats: { counts, places: [...counts.keys()].filter((i) => counts[i] > 1), total } };
}
