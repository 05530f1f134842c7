/**
 * The counts of a machine with n states obey a linear recurrence of order at most n. Berlekamp and Massey's algorithm
 * finds one from 2n terms, and Bostan and Mori's jumps to a far term in n² steps for each bit of its index, where
 * squaring the matrix takes n³. By Cayley and Hamilton, a recurrence that holds n times in a row holds for ever.
 */
import { costOfProduct, type Meter } from './meter.ts';
import type { Arithmetic } from './semiring.ts';

/** By Euclid's algorithm. There is none where the value and the modulus have a common factor. */
function inverseOf(value: bigint, modulus: bigint): bigint | undefined {
  let [a, b, x, y] = [value, modulus, 1n, 0n];
  while (b !== 0n) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  return a === 1n ? (x + modulus) % modulus : undefined;
}

/** Polynomials modulo a number, as their coefficients from the constant one up. */
export class Recurrences<T> {
  private readonly arithmetic: Arithmetic<T>;
  private readonly modulus: bigint;
  private readonly minusOne: T;
  private readonly meter: Meter;
  private readonly productCost: number;

  constructor(arithmetic: Arithmetic<T>, modulus: bigint, meter: Meter) {
    this.arithmetic = arithmetic;
    this.modulus = modulus;
    this.minusOne = arithmetic.from(modulus - 1n);
    this.meter = meter;
    this.productCost = costOfProduct(arithmetic.wordsOf?.([this.minusOne]) ?? 0);
  }

  /**
   * The term at `index` of a sequence, given twice as many terms as its order can be. A composite modulus may call
   * for a division that it does not allow. Then there is no answer, nor where the meter would not allow the jump.
   */
  term(terms: readonly T[], index: bigint): T | undefined {
    let denominator = this.denominatorOf(terms);
    if (denominator === undefined) return undefined;
    const order = denominator.length - 1;
    const cost = order ** 2 * index.toString(2).length * this.productCost;
    if (2 * order > terms.length || !this.meter.affords(cost)) return undefined;
    this.meter.spend(cost);

    // P(x) / Q(x) is P(x)Q(-x) over a polynomial in x², so half of the coefficients can go.
    let numerator = Array.from({ length: order }, (_, i) => this.coefficient(denominator!, terms, i));
    for (let rest = index; rest > 0n; rest >>= 1n) {
      const mirrored: T[] = denominator.map((value, i) => (i % 2 === 0 ? value : this.negated(value)));
      const parity = Number(rest & 1n);
      numerator = numerator.map((_, i, all) => this.coefficient(all, mirrored, 2 * i + parity));
      denominator = denominator.map((_, i, all) => this.coefficient(all, mirrored, 2 * i));
    }
    return numerator[0] ?? this.arithmetic.zero;
  }

  /** The polynomial, with the constant 1, whose product with the terms has no coefficient from its order on. */
  private denominatorOf(terms: readonly T[]): T[] | undefined {
    const { arithmetic } = this;
    let current = [arithmetic.one];
    // The polynomial from before the order last grew, divided by its error then, and how many terms ago that was.
    let earlier = current;
    let age = 1;
    for (let n = 0; n < terms.length; n++, age++) {
      this.meter.spend(2 * current.length * this.productCost);
      const error = this.coefficient(current, terms, n);
      if (error === arithmetic.zero) continue;
      const mended = current.slice();
      while (mended.length < earlier.length + age) mended.push(arithmetic.zero);
      const factor = this.negated(error);
      for (let i = 0; i < earlier.length; i++) {
        mended[i + age] = arithmetic.add(mended[i + age], arithmetic.multiply(earlier[i], factor));
      }
      if (mended.length > current.length) {
        const inverse = inverseOf(arithmetic.toBigInt(error), this.modulus);
        if (inverse === undefined) return undefined;
        const scale = arithmetic.from(inverse);
        [earlier, age] = [current.map((value) => arithmetic.multiply(value, scale)), 0];
      }
      current = mended;
    }
    return current;
  }

  /** One coefficient of a product. */
  private coefficient(left: readonly T[], right: readonly T[], degree: number): T {
    const { arithmetic } = this;
    const last = Math.min(degree, left.length - 1);
    let sum = arithmetic.zero;
    for (let i = Math.max(0, degree - right.length + 1); i <= last; i++) {
      sum = arithmetic.add(sum, arithmetic.multiply(left[i], right[degree - i]));
    }
    return sum;
  }

  private negated(value: T): T {
    return this.arithmetic.multiply(value, this.minusOne);
  }
}
