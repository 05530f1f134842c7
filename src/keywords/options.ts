import {
  checkBoolean,
  checkChoice,
  checkLimit,
  checkList,
  checkOptions,
  wrongArgument,
} from '../core/arguments.ts';
import { ArgumentError, LimitError } from '../core/errors.ts';

/**
 * Which hits a search reports.
 *
 * - `overlapping`: every occurrence of every keyword, by end, then longest first, then by index.
 * - `leftmost-longest`: hits that do not overlap; of those that start first, the longest.
 * - `leftmost-first`: likewise, but the one listed first, as an alternation in a regex picks it.
 */
export type MatchKind = 'overlapping' | 'leftmost-longest' | 'leftmost-first';

/** Saved matchers store a place in this list, so it may only grow at its end. */
export const MATCH_KINDS: readonly MatchKind[] = ['overlapping', 'leftmost-longest', 'leftmost-first'];

export interface KeywordsOptions {
  /** Which hits to report. The default is `'overlapping'`. */
  readonly match?: MatchKind;
  /** Compare by Unicode simple case folding. Offsets stay those of the original text. */
  readonly ignoreCase?: boolean;
  /** Report a hit only if no letter, mark, digit or `_` of any script is directly before or after it. */
  readonly wholeWord?: boolean;
  /** The largest list to accept: its UTF-16 units, plus one for each keyword. The default is 50,000,000. */
  readonly maxSize?: number;
}

/** The options that decide what matches. */
export type Rules = Required<Omit<KeywordsOptions, 'maxSize'>>;

const DEFAULT_MAX_SIZE = 50_000_000;
/** Node numbers, added to the size of a table, must stay 32-bit integers. */
const GREATEST_SIZE = 1_000_000_000;

export function readRules(options: KeywordsOptions): Rules {
  checkOptions(options, ['match', 'ignoreCase', 'wholeWord', 'maxSize']);
  const { match = 'overlapping', ignoreCase = false, wholeWord = false } = options;
  return {
    match: checkChoice('the option match', match, MATCH_KINDS),
    ignoreCase: checkBoolean('the option ignoreCase', ignoreCase),
    wholeWord: checkBoolean('the option wholeWord', wholeWord),
  };
}

/** Checks and copies the list. It stops at the limit, so an endless iterable is refused too. */
export function readKeywords(
  keywords: Iterable<string>,
  maxSize: number = DEFAULT_MAX_SIZE,
): readonly string[] {
  const limit = Math.min(checkLimit('the option maxSize', maxSize), GREATEST_SIZE);
  const list: string[] = [];
  let size = 0;
  for (const keyword of checkList('keywords', keywords)) {
    if (typeof keyword !== 'string')
      throw wrongArgument(`the keyword at index ${list.length}`, 'a string', keyword);
    if (keyword === '') throw new ArgumentError(`the keyword at index ${list.length} is empty`);
    size += keyword.length + 1;
    if (size > limit) {
      throw new LimitError(
        'the keyword list has too many characters',
        limit,
        limit < GREATEST_SIZE ? 'maxSize' : undefined,
      );
    }
    list.push(keyword);
  }
  return list;
}
