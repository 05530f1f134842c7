/**
 * A typed array with a buffer of its own takes about half a microsecond to make, which was a quarter of the time
 * to compare two everyday patterns. Small ones are therefore cut from a shared slab, as Node cuts its buffers.
 */
const SLAB_LENGTH = 1 << 13;
const LONGEST_SHARED = SLAB_LENGTH >> 3;
const LEAST_CAPACITY = 32;

export const NO_INTS: Int32Array = /* @__PURE__ */ new Int32Array(0);

let slab: ArrayBuffer | undefined;
let used = SLAB_LENGTH;

/** An array of zeros. Its `buffer` may hold others. */
export function newInts(length: number): Int32Array {
  if (length > LONGEST_SHARED) return new Int32Array(length);
  if (slab === undefined || used + length > SLAB_LENGTH) {
    slab = new ArrayBuffer(SLAB_LENGTH * Int32Array.BYTES_PER_ELEMENT);
    used = 0;
  }
  used += length;
  return new Int32Array(slab, (used - length) * Int32Array.BYTES_PER_ELEMENT, length);
}

/** A copy of `values` with room for at least `length` entries. The new ones are 0. */
export function grown(values: Int32Array, length: number): Int32Array {
  const growth = values.length < 1 << 16 ? 4 : 2;
  const larger = newInts(Math.max(length, values.length * growth, LEAST_CAPACITY));
  if (values.length > 0) larger.set(values);
  return larger;
}

/** The first `length` entries, in an array of their own. */
export function copyOf(values: Int32Array, length: number): Int32Array {
  if (length > LONGEST_SHARED) return values.slice(0, length);
  const copy = newInts(length);
  for (let i = 0; i < length; i++) copy[i] = values[i];
  return copy;
}
