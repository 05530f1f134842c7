/** The public methods for counting, listing and sampling, which `Language`, `Nfa` and `Dfa` inherit. */
import {
  checkBoolean,
  checkInteger,
  checkOptions,
  checkString,
  wrongArgument,
} from '../../core/arguments.ts';
import { ArgumentError } from '../../core/errors.ts';
import type { LimitOptions } from '../model/budget.ts';
import {
  countingWeights,
  countLength,
  weighEachLength,
  weighLength,
  weightsOfCharacters,
} from './by-length.ts';
import type { CountingDfa } from './counting-dfa.ts';
import { wordsInOrder } from './enumeration.ts';
import { Meter, spaceOf } from './meter.ts';
import { AcceptedNumbers } from './numbers.ts';
import {
  checkNatural,
  checkWeighing,
  type CountingLimits,
  type CountOptions,
  type FillingOptions,
  type LengthOptions,
  LENGTHS,
  lengthsOf,
  LIMITS,
  modulusOf,
  type NumberOptions,
  type SampleOptions,
  type Weighing,
} from './options.ts';
import { Random } from './random.ts';
import { Ranking } from './ranking.ts';
import { sampleWords } from './sampling.ts';
import { SpreadSampler } from './spread/sampler.ts';
import { arithmeticFor } from './semiring.ts';
import { countFillings, countSubstrings } from './texts.ts';

/**
 * A set of words that can be counted, listed and sampled: a `Language`, an `Nfa` or a `Dfa`. Each word counts
 * once, however many ways there are to accept it. A character is a UTF-16 unit for a language, and a code point
 * for a machine. Words are in order of length, and then of their characters' codes.
 */
export abstract class Countable<Output = never> {
  private knownDfa: CountingDfa<Output> | undefined;
  private knownRanking: Ranking | undefined;
  private spreadSampler: SpreadSampler | undefined;

  /** The number of words of this length. With `modulo`, lengths such as `10n ** 18n` are quick. */
  count(length: number | bigint, options: CountOptions = {}): bigint {
    const arithmetic = arithmeticFor(modulusOf(checkOptions(options, ['modulo', ...LIMITS])));
    const size = checkNatural('length', length);
    return arithmetic.toBigInt(countLength(this.countingDfa(options), arithmetic, size, new Meter(options)));
  }

  /** The number of words of all lengths. Throws `ArgumentError` if there is no end to them. */
  countAll(options: CountOptions = {}): bigint {
    const arithmetic = arithmeticFor(modulusOf(checkOptions(options, ['modulo', ...LIMITS])));
    const dfa = this.countingDfa(options);
    if (!dfa.isFinite) throw new ArgumentError('there are infinitely many words: count those of a length');
    let total = arithmetic.zero;
    for (const count of weighEachLength(dfa, countingWeights(dfa, arithmetic), new Meter(options))) {
      total = arithmetic.add(total, count);
    }
    return arithmetic.toBigInt(total);
  }

  /** The numbers of words of each length from 0 to `maxLength`. */
  countsUpTo(maxLength: number, options: CountOptions = {}): bigint[] {
    const arithmetic = arithmeticFor(modulusOf(checkOptions(options, ['modulo', ...LIMITS])));
    const meter = new Meter(options);
    let held = spaceOf(1) * checkInteger('maxLength', maxLength);
    meter.checkMemory(held);
    const dfa = this.countingDfa(options);
    const counts = new Array<bigint>(maxLength + 1).fill(0n);
    let length = 0;
    for (const count of weighEachLength(dfa, countingWeights(dfa, arithmetic), meter)) {
      meter.checkMemory((held += arithmetic.wordsOf?.([count]) ?? 0));
      counts[length] = arithmetic.toBigInt(count);
      if (length++ === maxLength) break;
    }
    return counts;
  }

  /** The sum of the weights of the words of this length, in any semiring: a probability, or a least cost. */
  weigh<T>(length: number | bigint, options: Weighing<T>): T {
    checkWeighing(checkOptions(options, ['semiring', 'weight', ...LIMITS]));
    const size = checkNatural('length', length);
    const dfa = this.countingDfa(options);
    return weighLength(dfa, weightsOfCharacters(dfa, options), size, false, new Meter(options));
  }

  /** The number of ways to fill each wildcard of `template` with one character, so as to get a word. */
  countFillings(template: string, options: FillingOptions = {}): bigint {
    const { wildcard = '?' } = checkOptions(options, ['wildcard', 'modulo', ...LIMITS]);
    const arithmetic = arithmeticFor(modulusOf(options));
    const dfa = this.countingDfa(options);
    const chars = dfa.charsOf(checkString('wildcard', wildcard));
    if (chars.length !== 1) throw wrongArgument('wildcard', 'one character', wildcard);
    return countFillings(dfa, checkString('template', template), chars[0], arithmetic, new Meter(options));
  }

  /** The number of pairs of a start and a later end between which `text` holds a word. */
  countSubstrings(text: string, options: CountingLimits = {}): bigint {
    const meter = new Meter(checkOptions(options, LIMITS));
    return countSubstrings(this.countingDfa(options), checkString('text', text), meter);
  }

  /** The words as numbers, to be counted and summed over ranges. Its queries share their tables, so keep it. */
  numbers(options: NumberOptions = {}): AcceptedNumbers<Output> {
    return new AcceptedNumbers(
      this.countingDfa(checkOptions(options, ['base', 'modulo', ...LIMITS])),
      options,
    );
  }

  /** The words in order, each made when it is asked for. There may be no end to them. */
  words(options: LengthOptions = {}): Generator<string, void> {
    const [least, most] = lengthsOf(checkOptions(options, [...LENGTHS, ...LIMITS]));
    return wordsInOrder(this.countingDfa(options), least, most, new Meter(options));
  }

  /** The place of a word in `words()`, from 0. Throws `ArgumentError` if it is not there. */
  rank(word: string, options: CountingLimits = {}): bigint {
    const meter = new Meter(checkOptions(options, LIMITS));
    return this.ranking(options).rank(checkString('word', word), meter);
  }

  /** The word at this place of `words()`. Throws `ArgumentError` if there are not that many. */
  unrank(rank: number | bigint, options: CountingLimits = {}): string {
    const meter = new Meter(checkOptions(options, LIMITS));
    return this.ranking(options).unrank(checkNatural('rank', rank), 0, meter);
  }

  /** The first of `samples(options)`. */
  sample(options: SampleOptions = {}): string {
    return this.samples(options).next().value;
  }

  /**
   * Endless independent draws, in which every word of the wanted lengths is equally likely. Where there are
   * infinitely many such words, `maxLength` is 10 more than the length of the shortest. Throws `ArgumentError`
   * if there are none. With `spread`, the draws aim at the parts of the language that earlier ones missed.
   */
  samples(options: SampleOptions = {}): Generator<string, never> {
    const lengths = lengthsOf(checkOptions(options, [...LENGTHS, 'seed', 'spread', ...LIMITS]));
    if (checkBoolean('spread', options.spread ?? false)) {
      this.spreadSampler ??= new SpreadSampler(this.countingDfa(options));
      return this.spreadSampler.samples(lengths, new Random(options.seed), new Meter(options));
    }
    return sampleWords(this.ranking(options), lengths, new Random(options.seed), new Meter(options));
  }

  /** @internal */
  protected abstract buildCountingDfa(limits: LimitOptions): CountingDfa<Output>;

  private countingDfa({ maxStates }: LimitOptions): CountingDfa<Output> {
    return (this.knownDfa ??= this.buildCountingDfa(maxStates === undefined ? {} : { maxStates }));
  }

  private ranking(limits: LimitOptions): Ranking {
    return (this.knownRanking ??= new Ranking(this.countingDfa(limits)));
  }
}
