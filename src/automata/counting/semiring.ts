/** The semirings that counts are taken in: exact, modular and Boolean. */
import { LimitError } from '../../core/errors.ts';

/**
 * What to add up over words. `add` must be associative and commutative, and `multiply` associative and
 * distributive over it. Factors are multiplied in the order of the word, so `multiply` need not commute.
 * Neither may change its arguments.
 */
export interface Semiring<T> {
  /** The sum of nothing. */
  readonly zero: T;
  /** The product of nothing, which is the weight of the empty word. */
  readonly one: T;
  add(left: T, right: T): T;
  multiply(left: T, right: T): T;
}

/** A semiring whose values may be large enough to set the cost of working with them. */
export interface SizedSemiring<T> extends Semiring<T> {
  /** At least the 64-bit words that any of `values` takes. Without it, values are as cheap as numbers. */
  wordsOf?(values: readonly T[]): number;
}

/** The natural numbers, exactly or modulo some number. */
export interface Arithmetic<T> extends SizedSemiring<T> {
  readonly modulus: bigint | undefined;
  from(value: number | bigint): T;
  toBigInt(value: T): bigint;
}

/** V8 holds a `bigint` of up to 2^30 bits, which leaves room for one more product. */
const MAX_BITS = 2 ** 28;

export class ExactArithmetic implements Arithmetic<bigint> {
  readonly zero: bigint = 0n;
  readonly one: bigint = 1n;
  readonly modulus: bigint | undefined;
  /** A `bigint` does not tell its length, but comparing two of different lengths takes constant time. */
  private ceiling = 1n << 64n;
  private words = 1;

  constructor(modulus?: bigint) {
    this.modulus = modulus;
  }

  add(left: bigint, right: bigint): bigint {
    const sum = left + right;
    return this.modulus !== undefined && sum >= this.modulus ? sum - this.modulus : sum;
  }

  multiply(left: bigint, right: bigint): bigint {
    return this.modulus === undefined ? left * right : (left * right) % this.modulus;
  }

  from(value: number | bigint): bigint {
    return this.multiply(BigInt(value), 1n);
  }

  toBigInt(value: bigint): bigint {
    return value;
  }

  wordsOf(values: readonly bigint[]): number {
    for (const value of values) {
      while (value >= this.ceiling) {
        if (64 * this.words > MAX_BITS) throw new LimitError('the count has too many bits', MAX_BITS);
        this.words += 1 + (this.words >> 2);
        this.ceiling = 1n << BigInt(64 * this.words);
      }
    }
    return this.words;
  }
}

const MAX_SMALL_MODULUS = 2n ** 31n - 1n;

/** Residues that fit in 31 bits, as they do for the usual moduli of contests. Nothing here allocates or divides. */
class SmallResidues implements Arithmetic<number> {
  readonly zero = 0;
  readonly one: number;
  readonly modulus: bigint;
  private readonly divisor: number;
  private readonly reciprocal: number;

  constructor(modulus: bigint) {
    this.modulus = modulus;
    this.divisor = Number(modulus) | 0;
    this.reciprocal = 1 / this.divisor;
    this.one = this.from(1);
  }

  add(left: number, right: number): number {
    return this.lifted((left - this.divisor + right) | 0);
  }

  /** The quotient is rounded to the nearest, so the remainder is within 31 bits and its low bits are all of it. */
  multiply(left: number, right: number): number {
    const quotient = (left * this.reciprocal * right + 0.5) | 0;
    return this.lifted((Math.imul(left, right) - Math.imul(quotient, this.divisor)) | 0);
  }

  from(value: number | bigint): number {
    return Number(BigInt(value) % this.modulus) | 0;
  }

  toBigInt(value: number): bigint {
    return BigInt(value);
  }

  /** Adds the modulus to a negative value, without a branch that would be mispredicted half the time. */
  private lifted(value: number): number {
    return (value + ((value >> 31) & this.divisor)) | 0;
  }
}

/** The quickest arithmetic that is exact for a modulus, or for none. */
export function arithmeticFor(modulus: bigint | undefined): Arithmetic<unknown> {
  const isSmall = modulus !== undefined && modulus <= MAX_SMALL_MODULUS;
  return isSmall ? new SmallResidues(modulus) : new ExactArithmetic(modulus);
}

/** For counts that are known to stay below 2^53. */
export const SMALL_COUNTS: Semiring<number> = {
  zero: 0,
  one: 1,
  add: (left, right) => left + right,
  multiply: (left, right) => left * right,
};

/** For whether there is a word at all. */
export const EXISTENCE: Semiring<boolean> = {
  zero: false,
  one: true,
  add: (left, right) => left || right,
  multiply: (left, right) => left && right,
};
