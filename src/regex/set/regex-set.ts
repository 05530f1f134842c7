/** `RegexSet`: checks its arguments and compiles its patterns. `SetSearcher` does the searching. */
import { checkList, checkString, wrongArgument } from '../../core/arguments.ts';
import { LimitError } from '../../core/errors.ts';
import { translateRe2 } from '../../syntax/re2/translate.ts';
import { isRegExp } from '../api/source-text.ts';
import { DEFAULT_MAX_SIZE, type RegexOptions, type Settings, settingsOf } from '../options.ts';
import { CompiledPattern } from '../program/compiled-pattern.ts';
import { StepBudget } from '../program/step-budget.ts';
import { SetMatches } from './set-matches.ts';
import { type RegexSetMatch, SetSearcher } from './set-searcher.ts';

/** A set may be this many times as large as one pattern. Each of its patterns has a least size, for its upkeep. */
const SIZE_FACTOR = 10;
const LEAST_SIZE = 100;

export type { RegexSetMatch };

function compile(
  pattern: string | RegExp,
  index: number,
  settings: Settings,
  budget: StepBudget,
): CompiledPattern {
  if (typeof pattern !== 'string' && !isRegExp(pattern)) {
    throw wrongArgument(`the pattern at index ${index}`, 'a string, a RegExp or a Regex', pattern);
  }
  try {
    const { source, flags } =
      typeof pattern !== 'string'
        ? pattern
        : settings.syntax === 're2'
          ? translateRe2(pattern)
          : { source: pattern, flags: '' };
    // Without `g`, RegExp has no `lastIndex` to keep.
    return new CompiledPattern(source, flags.replace('g', ''), settings, undefined, budget);
  } catch (error) {
    if (error instanceof Error) error.message = `the pattern at index ${index}: ${error.message}`;
    throw error;
  }
}

/**
 * Tells which of many patterns match a text, and where, at far less than the cost of trying each.
 *
 * @example
 * const set = new RegexSet([/^get /i, '\\d+', 'x']);
 * set.matching('GET /42'); // [0, 1]
 * set.first('PUT /42').match[0]; // '42'
 */
export class RegexSet {
  readonly #searcher: SetSearcher;

  /**
   * Throws as the constructor of `Regex` does, with the index of the pattern in the message.
   * @param patterns Each has its own flags, and a string has none. `lastIndex` is ignored, so under `y` a match
   * must start at 0.
   * @param options They hold for each pattern, but all patterns share the `maxSteps` of a call, and together they may
   * be ten times `maxSize`.
   */
  constructor(patterns: Iterable<string | RegExp>, options?: RegexOptions) {
    const settings = settingsOf(options);
    const limit = SIZE_FACTOR * Math.max(LEAST_SIZE, options?.maxSize ?? DEFAULT_MAX_SIZE);
    const compiled: CompiledPattern[] = [];
    const budget = new StepBudget(settings.maxSteps);
    let size = 0;
    for (const given of checkList('patterns', patterns)) {
      const pattern = compile(given, compiled.length, settings, budget);
      compiled.push(pattern);
      // What no automaton runs is never expanded.
      size += Math.max(LEAST_SIZE, pattern.isRegular ? pattern.size : pattern.source.length);
      if (size > limit) throw new LimitError('the set expands to too many instructions', limit, 'maxSize');
    }
    this.#searcher = new SetSearcher(compiled, budget);
  }

  /** The number of patterns. */
  get size(): number {
    return this.#searcher.members.length;
  }

  /** The indexes of the patterns that match somewhere in `text`, ascending. */
  matching(text: string): number[] {
    return this.#searcher.matching(checkString('the text', text));
  }

  /** Whether any pattern matches. It stops at the first one found. */
  test(text: string): boolean {
    return this.#searcher.test(checkString('the text', text));
  }

  /** The first pattern in the list that matches somewhere in `text`, with its first match. */
  first(text: string): RegexSetMatch | undefined {
    return this.#searcher.first(checkString('the text', text));
  }

  /**
   * Every pattern's matches, as `matchAll` gives them under the flag `g`, ordered by where they start and then by
   * pattern. They are built as they are asked for. Each step of the iteration has its own `maxSteps`.
   */
  matches(text: string): IterableIterator<RegexSetMatch> {
    return new SetMatches(this.#searcher, checkString('the text', text));
  }
}
