/**
 * The counts of `backtracking-tree.ts`: polynomials in u, which stands for "once at each position from here on".
 * So u^d is the number of ways to pick d positions in order, which among n + 1 is (n + d choose d).
 */

/** A constant, or the coefficients from the constant one up. None is negative. `Infinity` is any count too large. */
export type Polynomial = number | readonly number[];

export const U: Polynomial = [0, 1];
/** A higher degree allows only texts as short as exponential growth does. */
const MOST_DEGREE = 8;

function termwise(a: Polynomial, b: Polynomial, isSum: boolean): Polynomial {
  if (a === Infinity || b === Infinity) return Infinity;
  const result = typeof a === 'number' ? [a] : a.slice();
  const other = typeof b === 'number' ? [b] : b;
  for (let d = 0; d < other.length; d++) {
    const own = d < result.length ? result[d] : 0;
    result[d] = isSum ? own + other[d] : Math.max(own, other[d]);
  }
  return result;
}

export function plus(a: Polynomial, b: Polynomial): Polynomial {
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  return a === 0 ? b : b === 0 ? a : termwise(a, b, true);
}

/** At least each of the two. */
export function upper(a: Polynomial, b: Polynomial): Polynomial {
  return typeof a === 'number' && typeof b === 'number' ? Math.max(a, b) : termwise(a, b, false);
}

export function times(a: Polynomial, b: Polynomial): Polynomial {
  if (a === 0 || b === 1) return a;
  if (b === 0 || a === 1) return b;
  if (typeof a === 'number' && typeof b === 'number') return a * b;
  const left = typeof a === 'number' ? [a] : a;
  const right = typeof b === 'number' ? [b] : b;
  if (a === Infinity || b === Infinity || left.length + right.length - 2 > MOST_DEGREE) return Infinity;
  const product: number[] = [];
  for (let i = 0; i < left.length; i++)
    for (let j = 0; j < right.length; j++) product[i + j] = (product[i + j] ?? 0) + left[i] * right[j];
  return product;
}

/** Its value on a text of `length` units. Unless positions are picked in order, u^d is (n + 1)^d. */
export function valueAt(count: Polynomial, length: number, isOrdered: boolean): number {
  if (typeof count === 'number') return count;
  let sum = 0;
  for (let d = 0, ways = 1; d < count.length; ways *= 1 + length / (isOrdered ? d : 1))
    sum += count[d++] * ways;
  // A coefficient too large for a double gives `Infinity * 0`.
  return sum >= 0 ? sum : Infinity;
}
