/** Growing and copying arrays of integers. */
import { int32s } from '../small-arrays.ts';

/** Up to this length, a copy into a shared buffer is quicker than `slice`. */
const LONGEST_SHARED = 512;
const LEAST_CAPACITY = 32;

/** Longer stretches go to the built-in sort, whose fixed cost is high. */
export const LONGEST_INSERTION_SORT = 48;

export const NO_INTS: Int32Array = /* @__PURE__ */ new Int32Array(0);

/** A copy of `values` with room for at least `length` entries. The new ones are 0. */
export function grown(values: Int32Array, length: number): Int32Array {
  const growth = values.length < 1 << 16 ? 4 : 2;
  const larger = int32s(Math.max(length, values.length * growth, LEAST_CAPACITY));
  if (values.length > 0) larger.set(values);
  return larger;
}

/** The first `length` entries, in an array of their own. */
export function copyOf(values: Int32Array, length: number): Int32Array {
  if (length > LONGEST_SHARED) return values.slice(0, length);
  const copy = int32s(length);
  for (let i = 0; i < length; i++) copy[i] = values[i];
  return copy;
}
