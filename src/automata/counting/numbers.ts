/**
 * The digit programme. The numbers below a bound fall into blocks: a prefix of the bound, a smaller digit, and then
 * any digits at all. The count and the sum of such tails depend only on their length and on the state, so their
 * tables serve every query.
 */
import { wrongArgument } from '../../core/arguments.ts';
import { ArgumentError } from '../../core/errors.ts';
import { NO_STATE, successor } from '../model/automaton.ts';
import type { CountingDfa } from './counting-dfa.ts';
import { DigitTails } from './digit-tails.ts';
import { costOfProduct, Meter } from './meter.ts';
import { checkNatural, modulusOf, type NumberOptions } from './options.ts';
import { type Arithmetic, arithmeticFor } from './semiring.ts';

/** How many numbers there are, and what they add up to. */
export interface Totals {
  readonly count: bigint;
  readonly sum: bigint;
}

/** The totals of all the accepted numbers in a range. */
export interface RangeTotals<Output = never> extends Totals {
  /** The totals for each output label that an accepting state has. */
  readonly byOutput: ReadonlyMap<Output, Totals>;
}

/** Digits in a string are read in the base, as the machine reads them. */
function readBound(name: string, value: unknown, base: number): bigint {
  if (typeof value !== 'string') return checkNatural(name, value);
  const digits = Array.from(value, (digit) => parseInt(digit, base));
  if (digits.length === 0 || digits.some(Number.isNaN))
    throw wrongArgument(name, `digits in base ${base}`, value);
  if (base === 10) return BigInt(value);
  return digits.reduce((number, digit) => number * BigInt(base) + BigInt(digit), 0n);
}

/** The accepted numbers, written without a sign or leading zeros. `numbers()` makes one. */
export class AcceptedNumbers<Output = never> {
  private readonly dfa: CountingDfa<Output>;
  private readonly base: number;
  private readonly arithmetic: Arithmetic<unknown>;
  private readonly meter: Meter;
  private readonly symbols: readonly number[];
  private readonly labels: (Output | undefined)[];
  private readonly tails: DigitTails<unknown>;
  /** For each length, the totals of the numbers with at most that many digits. */
  private readonly upToLength: unknown[][];

  /** @internal */
  constructor(dfa: CountingDfa<Output>, options: NumberOptions) {
    const { base = 10 } = options;
    if (!Number.isInteger(base) || base < 2 || base > 36) throw wrongArgument('base', 'from 2 to 36', base);
    const { table, outputs } = dfa;
    this.dfa = dfa;
    this.base = base;
    this.arithmetic = arithmeticFor(modulusOf(options));
    this.meter = new Meter(options);
    this.symbols = Array.from({ length: base }, (_, digit) =>
      table.classes.classOf(digit.toString(base).charCodeAt(0)),
    );
    const groups = new Map<Output | undefined, number[]>();
    for (const state of dfa.reversed.starts) {
      if (!groups.get(outputs?.[state])?.push(state)) groups.set(outputs?.[state], [state]);
    }
    this.labels = [...groups.keys()];
    this.tails = new DigitTails(dfa.reversed, [...groups.values()], this.symbols, this.arithmetic);
    this.upToLength = [this.tails.noTotals()];
  }

  /** The totals from `low` to `high`, both included. A bound may also be a string of digits in the base. */
  between(low: bigint | number | string, high: bigint | number | string): RangeTotals<Output> {
    const [first, last] = [readBound('low', low, this.base), readBound('high', high, this.base)];
    if (first > last) throw new ArgumentError(`the range is backwards: low, ${low}, is above high, ${high}`);
    const { arithmetic } = this;
    const { modulus } = arithmetic;
    const reduced = (value: bigint): bigint => (modulus === undefined ? value : (value + modulus) % modulus);
    this.meter.restart();
    const [all, before] = [this.below(last + 1n), this.below(first)];
    const inRange = (i: number): bigint =>
      reduced(arithmetic.toBigInt(all[i]) - arithmetic.toBigInt(before[i]));

    const byOutput = new Map<Output, Totals>();
    let [count, sum] = [0n, 0n];
    this.labels.forEach((label, group) => {
      const totals = { count: inRange(2 * group), sum: inRange(2 * group + 1) };
      if (label !== undefined) byOutput.set(label, totals);
      [count, sum] = [count + totals.count, sum + totals.sum];
    });
    return { count: reduced(count), sum: reduced(sum), byOutput };
  }

  private below(bound: bigint): unknown[] {
    const { arithmetic, base, tails } = this;
    const digits = bound.toString(base);
    tails.extendTo(digits.length - 1, this.meter);
    const words = arithmetic.wordsOf?.([tails.placeValue(digits.length - 1)]) ?? 0;
    this.meter.spend(digits.length * base * this.labels.length * costOfProduct(words));
    const totals = this.shorterThan(digits.length).slice();
    let state = this.dfa.table.starts[0];
    let offset = arithmetic.zero;
    for (let at = 0; at < digits.length && state !== NO_STATE; at++) {
      const digit = parseInt(digits[at], base);
      const length = digits.length - at - 1;
      this.addBlocks(totals, state, offset, at === 0 && length > 0 ? 1 : 0, digit, length);
      offset = arithmetic.add(offset, arithmetic.multiply(arithmetic.from(digit), tails.placeValue(length)));
      state = successor(this.dfa.table, state, this.symbols[digit]);
    }
    return totals;
  }

  private shorterThan(length: number): unknown[] {
    const { upToLength } = this;
    while (upToLength.length < length) {
      const totals = upToLength.at(-1)!.slice();
      const tail = upToLength.length - 1;
      this.addBlocks(
        totals,
        this.dfa.table.starts[0],
        this.arithmetic.zero,
        tail > 0 ? 1 : 0,
        this.base,
        tail,
      );
      upToLength.push(totals);
    }
    return upToLength[length - 1];
  }

  /** Adds the numbers that go on from `offset` with a digit in `[least, end)`, and then `length` more digits. */
  private addBlocks(
    totals: unknown[],
    state: number,
    offset: unknown,
    least: number,
    end: number,
    length: number,
  ): void {
    const { arithmetic, tails } = this;
    const place = tails.placeValue(length);
    let start = least === 0 ? offset : arithmetic.add(offset, place);
    for (let digit = least; digit < end; digit++, start = arithmetic.add(start, place)) {
      const target = successor(this.dfa.table, state, this.symbols[digit]);
      if (target !== NO_STATE) tails.addTo(totals, target, length, start);
    }
  }
}
