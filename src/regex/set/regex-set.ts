import { checkList, checkString, wrongArgument } from '../../core/arguments.ts';
import { LimitError } from '../../core/errors.ts';
import { isRegExp } from '../api/source-text.ts';
import { CompiledPattern } from '../program/compiled-pattern.ts';
import { type RegexOptions, type Settings, settingsOf } from '../options.ts';
import { Member, type Part, Query } from './member.ts';
import { planSet } from './plan.ts';

/** A set may be this many times as large as one pattern. Each of its patterns has a least size, for its upkeep. */
const SIZE_FACTOR = 10;
const LEAST_SIZE = 100;

function compileMember(pattern: string | RegExp, index: number, settings: Settings): Member {
  if (typeof pattern !== 'string' && !isRegExp(pattern)) {
    throw wrongArgument(`the pattern at index ${index}`, 'a string, a RegExp or a Regex', pattern);
  }
  const { source, flags } = typeof pattern === 'string' ? { source: pattern, flags: '' } : pattern;
  try {
    return new Member(index, new CompiledPattern(source, flags, settings));
  } catch (error) {
    if (error instanceof Error) error.message = `the pattern at index ${index}: ${error.message}`;
    throw error;
  }
}

/**
 * Tells which of many patterns match a text, at far less than the cost of trying each.
 *
 * @example
 * new RegexSet([/^get /i, '\\d+', 'x']).matching('GET /42'); // [0, 1]
 */
export class RegexSet {
  readonly #members: Member[] = [];
  readonly #settings: Settings;
  #parts: readonly Part[] | undefined;
  #queryCount = 0;

  /**
   * Throws as the constructor of `Regex` does, with the index of the pattern in the message.
   * @param patterns Each has its own flags, and a string has none. `lastIndex` is ignored, so under `y` a match
   * must start at 0.
   * @param options Limits for each pattern. All patterns together may be ten times `maxSize`.
   */
  constructor(patterns: Iterable<string | RegExp>, options?: RegexOptions) {
    this.#settings = settingsOf(options);
    const limit = SIZE_FACTOR * Math.max(LEAST_SIZE, this.#settings.maxSize);
    let size = 0;
    for (const pattern of checkList('patterns', patterns)) {
      const member = compileMember(pattern, this.#members.length, this.#settings);
      this.#members.push(member);
      size += Math.max(LEAST_SIZE, member.pattern.size);
      if (size > limit) throw new LimitError('the set expands to too many instructions', limit, 'maxSize');
    }
  }

  /** The number of patterns. */
  get size(): number {
    return this.#members.length;
  }

  /** The indexes of the patterns that match somewhere in `text`, ascending. */
  matching(text: string): number[] {
    const found = this.#search(text, this.#members.length);
    return found.length > 1 ? found.sort((a, b) => a - b) : found;
  }

  /** Whether any pattern matches. It stops at the first one found. */
  test(text: string): boolean {
    return this.#search(text, 1).length > 0;
  }

  #search(text: string, wanted: number): number[] {
    const query = new Query(checkString('the text', text), ++this.#queryCount, wanted);
    for (const part of (this.#parts ??= planSet(this.#members, this.#settings))) {
      if (!query.isDone) part.search(query);
    }
    return query.found;
  }
}
