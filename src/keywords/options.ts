/** The options of `Keywords`, and the checks of them and of the list. */
import {
  checkBoolean,
  checkChoice,
  checkLimit,
  checkList,
  checkOptions,
  checkString,
  describeValue,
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
  /**
   * Report a hit only if no letter, mark, digit or `_` of any script is directly before or after it. `'auto'` asks
   * for no boundary beside Han, kana, Thai, Lao, Khmer or Myanmar, nor at the end of a Korean word.
   */
  readonly wholeWord?: boolean | 'auto';
  /** Compare in NFKC, and pass over invisible characters. With `ignoreCase`, `ß` then equals `ss`. */
  readonly normalize?: boolean;
  /** Ignore the accents on Latin, Greek and Cyrillic letters. Other scripts keep their marks. */
  readonly ignoreAccents?: boolean;
  /** Characters that stand for others, as in `{ '@': 'a', 0: 'o' }`. */
  readonly aliases?: Readonly<Record<string, string>>;
  /** Characters that may stand inside a hit, as in `' ._'`. They are left out of the keywords too. */
  readonly skip?: string;
  /** Let a letter be repeated more often than in the keyword, but never less. */
  readonly ignoreRepeats?: boolean;
  /** Phrases inside which a hit is dropped. They are folded as the keywords are. */
  readonly allow?: Iterable<string>;
  /** The largest list to accept: its UTF-16 units, plus one for each keyword. The default is 50,000,000. */
  readonly maxSize?: number;
  /**
   * The most units or bytes that a replacer holds back while skipped characters, repeats or marks keep a hit
   * undecided. The default is 16,777,216.
   */
  readonly maxPending?: number;
}

/** The options that decide what matches, with their defaults filled in. These are the ones that are saved. */
export interface KeywordSettings extends Required<Omit<KeywordsOptions, 'maxSize' | 'maxPending'>> {
  readonly allow: readonly string[];
}

/** What one automaton can do by itself. */
export interface Rules {
  readonly match: MatchKind;
  readonly ignoreCase: boolean;
  readonly wholeWord: boolean;
  /** The characters that equal a given one, ascending, where those are more than its case variants. */
  readonly variants?: (char: number) => readonly number[];
}

const DEFAULT_MAX_SIZE = 50_000_000;
const DEFAULT_MAX_PENDING = 1 << 24;
/** Node numbers, added to the size of a table, must stay 32-bit integers. */
const GREATEST_SIZE = 1_000_000_000;

const NO_ALIASES = /* @__PURE__ */ Object.freeze({});
const NO_PHRASES = /* @__PURE__ */ Object.freeze([]);

function readAliases(aliases: KeywordSettings['aliases']): KeywordSettings['aliases'] {
  // A Map or an array has no entries of this kind, and would be ignored in silence.
  if (typeof aliases !== 'object' || aliases === null || Symbol.iterator in aliases)
    throw wrongArgument('the option aliases', "an object such as { '@': 'a' }", aliases);
  const isCharacter = (text: unknown): boolean => typeof text === 'string' && /^\P{Cs}$/u.test(text);
  const entries = Object.entries(aliases);
  for (const [key, target] of entries) {
    if (!isCharacter(key)) throw wrongArgument('an alias', 'one character', key);
    if (!isCharacter(target))
      throw wrongArgument(`what the alias ${describeValue(key)} stands for`, 'one character', target);
  }
  return Object.freeze(Object.fromEntries(entries));
}

export function readSettings(options: KeywordsOptions): KeywordSettings {
  checkOptions(options, [
    'match',
    'ignoreCase',
    'wholeWord',
    'normalize',
    'ignoreAccents',
    'aliases',
    'skip',
    'ignoreRepeats',
    'allow',
    'maxSize',
    'maxPending',
  ]);
  const { match = 'overlapping', ignoreCase = false, wholeWord = false, aliases, allow, skip = '' } = options;
  const { normalize = false, ignoreAccents = false, ignoreRepeats = false } = options;
  if (typeof wholeWord !== 'boolean' && wholeWord !== 'auto')
    throw wrongArgument("unless it is 'auto', the option wholeWord", 'true or false', wholeWord);
  if (!checkString('the option skip', skip).isWellFormed())
    throw wrongArgument('the option skip', 'whole characters', skip);
  return {
    match: checkChoice('the option match', match, MATCH_KINDS),
    ignoreCase: checkBoolean('the option ignoreCase', ignoreCase),
    wholeWord,
    normalize: checkBoolean('the option normalize', normalize),
    ignoreAccents: checkBoolean('the option ignoreAccents', ignoreAccents),
    aliases: aliases === undefined ? NO_ALIASES : readAliases(aliases),
    skip,
    ignoreRepeats: checkBoolean('the option ignoreRepeats', ignoreRepeats),
    allow:
      allow === undefined
        ? NO_PHRASES
        : Object.freeze(readWords(checkList('the option allow', allow), 'allowed phrase', options.maxSize)),
  };
}

export function readMaxPending({ maxPending = DEFAULT_MAX_PENDING }: KeywordsOptions): number {
  return checkLimit('the option maxPending', maxPending);
}

/** The first option in use that makes a keyword match more or less than its own characters in either case. */
export function foldingOptionOf(settings: Omit<KeywordSettings, 'match' | 'ignoreCase'>): string | undefined {
  const { normalize, ignoreAccents, aliases, skip, ignoreRepeats, allow } = settings;
  const inUse = {
    normalize,
    ignoreAccents,
    aliases: Object.keys(aliases).length,
    skip,
    ignoreRepeats,
    allow: allow.length,
  };
  return Object.entries(inUse).find(([, value]) => value)?.[0];
}

/** Checks and copies a list. It stops at the limit, so an endless iterable is refused too. */
function readWords(words: Iterable<string>, noun: string, maxSize = DEFAULT_MAX_SIZE, used = 0): string[] {
  const limit = Math.min(checkLimit('the option maxSize', maxSize), GREATEST_SIZE);
  const list: string[] = [];
  let size = used;
  for (const word of words) {
    if (typeof word !== 'string')
      throw wrongArgument(`the ${noun} at index ${list.length}`, 'a string', word);
    if (word === '') throw new ArgumentError(`the ${noun} at index ${list.length} is empty`);
    size += word.length + 1;
    if (size > limit) {
      const option = limit < GREATEST_SIZE ? 'maxSize' : undefined;
      throw new LimitError(`the ${noun} list has too many characters`, limit, option);
    }
    list.push(word);
  }
  return list;
}

/** @param used How much of `maxSize` the list that these keywords join has taken. */
export function readKeywords(keywords: Iterable<string>, maxSize?: number, used?: number): readonly string[] {
  return readWords(checkList('keywords', keywords), 'keyword', maxSize, used);
}
