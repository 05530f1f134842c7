/** The options of counting and generation, and their checks. */
import { checkInteger, wrongArgument } from '../../core/arguments.ts';
import { ArgumentError } from '../../core/errors.ts';
import { checkFunction } from '../learning/checks.ts';
import type { LimitOptions } from '../model/budget.ts';
import type { Semiring } from './semiring.ts';

/** The limits on counting. */
export interface CountingLimits extends LimitOptions {
  /**
   * The most steps of arithmetic for one answer: 1,000,000,000 by default, which is some seconds. Work on long
   * numbers counts as many steps. Above the default, the allowance of memory grows in proportion.
   */
  readonly maxSteps?: number;
}

/** How to count. */
export interface CountOptions extends CountingLimits {
  /** Gives the remainder by this positive integer, which need not be prime. */
  readonly modulo?: number | bigint;
}

/** How to read a template. */
export interface FillingOptions extends CountOptions {
  /** The character that stands for any other: `?` by default. */
  readonly wildcard?: string;
}

/** How numbers are written. */
export interface NumberOptions extends CountOptions {
  /** From 2 to 36, and 10 by default. The digits above 9 are small letters. */
  readonly base?: number;
}

/** What each word weighs. */
export interface Weighing<T> extends CountingLimits {
  readonly semiring: Semiring<T>;
  /** The weight of one character. A word weighs the product of its characters. */
  readonly weight: (char: string) => T;
}

/** Which lengths are wanted. */
export interface LengthOptions extends CountingLimits {
  /** Exactly this length, in place of the two bounds. */
  readonly length?: number;
  /** At least this length. */
  readonly minLength?: number;
  /** At most this length. */
  readonly maxLength?: number;
}

/** Which words are drawn, and from what source of chance. */
export interface SampleOptions extends LengthOptions {
  /** The same seed gives the same words, on every platform. Without one, each call differs. */
  readonly seed?: number | string;
  /**
   * Makes test data: reaches every branch, optional part and short length soon, and prefers printable characters.
   * The words are then not equally likely.
   */
  readonly spread?: boolean;
}

export const LIMITS = ['maxStates', 'maxSteps'] as const;
export const LENGTHS = ['length', 'minLength', 'maxLength'] as const;

/** A number past 2^53 has usually been rounded already, so only a `bigint` may be that large. */
export function checkNatural(name: string, value: unknown, least: bigint = 0n): bigint {
  const isExact = typeof value === 'bigint' || Number.isSafeInteger(value);
  if (isExact && (value as bigint) >= least) return BigInt(value as bigint);
  const isTooLarge = typeof value === 'number' && value > Number.MAX_SAFE_INTEGER;
  const expected = isTooLarge ? 'a bigint when it is above 2^53 - 1' : `an integer of at least ${least}`;
  throw wrongArgument(name, expected, value);
}

export function modulusOf({ modulo }: CountOptions): bigint | undefined {
  return modulo === undefined ? undefined : checkNatural('modulo', modulo, 1n);
}

/** The least and the greatest length, which is `Infinity` where none was given. */
export function lengthsOf({ length, minLength, maxLength }: LengthOptions): [least: number, most: number] {
  if (length !== undefined) {
    if (minLength === undefined && maxLength === undefined) return [checkInteger('length', length), length];
    throw new ArgumentError('give either length, or minLength and maxLength, but not both');
  }
  const least = checkInteger('minLength', minLength ?? 0);
  const isOpen = maxLength === undefined || maxLength === Infinity;
  return [least, isOpen ? Infinity : checkInteger('maxLength', maxLength, least)];
}

export function checkWeighing<T>({ semiring, weight }: Weighing<T>): void {
  const hasOperations = typeof semiring?.add === 'function' && typeof semiring.multiply === 'function';
  if (!hasOperations || !('zero' in semiring && 'one' in semiring)) {
    throw wrongArgument('semiring', 'an object with zero, one, add and multiply', semiring);
  }
  checkFunction('weight', weight);
}
