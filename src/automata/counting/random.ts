/** The seeded source of randomness for samples. */
import { wrongArgument } from '../../core/arguments.ts';

/** Enough rounds for each unit of the seed to reach every bit of the state. */
const WARM_UP = 12;

/**
 * Chris Doty-Humphrey's Small Fast Counting generator, sfc32. It is no source of secrets. Users keep seeds to get
 * their test data back, so the sequence for a seed must never change.
 */
export class Random {
  private a = 0;
  private b = 0;
  private c = 0;
  private counter = 1;

  /** A number is the same seed as its digits are. */
  constructor(seed: number | string = `${Math.random()} ${Math.random()}`) {
    if (typeof seed !== 'string' && !Number.isFinite(seed)) {
      throw wrongArgument('seed', 'a number or a string', seed);
    }
    for (const char of String(seed)) {
      this.c ^= char.codePointAt(0)!;
      for (let round = 0; round < WARM_UP; round++) this.next();
    }
  }

  /** Uniform over the integers from 0 to `bound - 1`: it draws as many bits as that takes until they are in range. */
  below(bound: bigint): bigint {
    const digits = (bound - 1n).toString(16);
    const bitCount = 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits[0], 16));
    for (;;) {
      const value = BigInt.asUintN(bitCount, this.words(Math.ceil(bitCount / 32)));
      if (value < bound) return value;
    }
  }

  /** Uniform from 0 up to 1, in steps of 2⁻³². */
  fraction(): number {
    return this.next() / 2 ** 32;
  }

  /** A place in a list of this length. */
  index(length: number): number {
    return Math.floor(this.fraction() * length);
  }

  /** Joins halves, so that a long number does not take quadratic time. */
  private words(count: number): bigint {
    if (count <= 1) return BigInt(this.next());
    const half = count >> 1;
    return this.words(half) | (this.words(count - half) << BigInt(32 * half));
  }

  private next(): number {
    const { a, b, c } = this;
    const result = (a + b + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = b ^ (b >>> 9);
    this.b = (c + (c << 3)) | 0;
    this.c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result >>> 0;
  }
}
