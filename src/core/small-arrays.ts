/**
 * Zeroed typed arrays. A buffer of its own costs an array about a microsecond however short it is, which is most
 * of the work of building a small machine, so short arrays are cut from a shared one.
 */

const SLAB_BYTES = 1 << 15;
const SHORT_BYTES = 1 << 11;

let slab: ArrayBuffer | undefined;
let used = SLAB_BYTES;

/** The offset of `bytes` unused bytes in `slab`, which it may replace. */
function claim(bytes: number): number {
  if (used + bytes > SLAB_BYTES || slab === undefined) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const offset = used;
  used += (bytes + 3) & ~3;
  return offset;
}

export function int32s(length: number): Int32Array {
  if (4 * length > SHORT_BYTES) return new Int32Array(length);
  const offset = claim(4 * length);
  return new Int32Array(slab!, offset, length);
}

export function uint16s(length: number): Uint16Array {
  if (2 * length > SHORT_BYTES) return new Uint16Array(length);
  const offset = claim(2 * length);
  return new Uint16Array(slab!, offset, length);
}
