/** Teddy's view of a set of needles, which the finders in plain JavaScript share. */
import type { CharSet } from '../../core/char-set.ts';
import { unitAt } from '../../core/string-access.ts';

/** A string with a set of UTF-16 units in each column. */
type Needle = readonly CharSet[];

export const BUCKET_COUNT = 8;

/** Sets `bit` in `table[start + byte]` for each low byte that a unit of `units` has. */
function markLowBytes({ bounds }: CharSet, table: Uint8Array, start: number, bit: number): void {
  for (let i = 0; i < bounds.length; i += 2) {
    const end = Math.min(bounds[i + 1], bounds[i] + 256);
    for (let unit = bounds[i]; unit < end; unit++) table[start + (unit & 0xff)] |= bit;
    if (end < bounds[i + 1]) return;
  }
}

/** 1 for each low byte that a unit of `units` has. */
export function lowBytesOf(units: CharSet): Uint8Array {
  const bytes = new Uint8Array(256);
  markLowBytes(units, bytes, 0, 1);
  return bytes;
}

function byColumns(left: Needle, right: Needle): number {
  for (let i = 0; i < left.length && i < right.length; i++) {
    if (left[i].min !== right[i].min) return left[i].min - right[i].min;
  }
  return left.length - right.length;
}

/**
 * Needles dealt into eight buckets and cut down to low bytes. A place passes if one bucket allows the byte in
 * every column. Every occurrence passes, and so do a few other places.
 */
export class TeddyBuckets {
  /** The lengths of the longest and of the shortest needle. */
  readonly width: number;
  readonly shortest: number;
  /** At `256 * column + byte`, a bit for each bucket that allows it. Past its end, a needle allows anything. */
  readonly columns: Uint8Array;

  constructor(needles: readonly Needle[]) {
    this.width = Math.max(1, ...needles.map((needle) => needle.length));
    this.shortest = Math.min(this.width, ...needles.map((needle) => needle.length));
    const columns = (this.columns = new Uint8Array(256 * this.width));
    const allowsAnything = new Array<number>(this.width).fill(0);
    // Neighbours in this order share columns, so they let the least through when they share a bucket.
    needles.toSorted(byColumns).forEach((needle, rank) => {
      const bucket = 1 << Math.floor((rank * BUCKET_COUNT) / needles.length);
      needle.forEach((units, column) => markLowBytes(units, columns, 256 * column, bucket));
      for (let column = needle.length; column < this.width; column++) allowsAnything[column] |= bucket;
    });
    for (let at = 256 * this.shortest; at < columns.length; at++) columns[at] |= allowsAnything[at >> 8];
  }

  /** There must be room for the shortest needle at `at`. */
  passes(text: string, at: number): boolean {
    const width = Math.min(this.width, text.length - at);
    let buckets = 0xff;
    for (let column = 0; column < width && buckets !== 0; column++) {
      buckets &= this.columns[256 * column + (unitAt(text, at + column) & 0xff)];
    }
    return buckets !== 0;
  }
}
