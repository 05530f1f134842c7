/** Teddy's view of a set of needles, which the finders in plain JavaScript share. */
import type { CharSet } from '../../core/char-set.ts';
import { unitAt } from '../../core/string-access.ts';

/** A string with a set of UTF-16 units in each column. */
type Needle = readonly CharSet[];

export const BUCKET_COUNT = 8;

/** 1 for each low byte that a unit of `units` has. */
export function lowBytesOf({ bounds }: CharSet): Uint8Array {
  const bytes = new Uint8Array(256);
  for (let i = 0; i < bounds.length; i += 2) {
    if (bounds[i + 1] - bounds[i] >= 256) return bytes.fill(1);
    for (let unit = bounds[i]; unit < bounds[i + 1]; unit++) bytes[unit & 0xff] = 1;
  }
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
    this.columns = new Uint8Array(256 * this.width);
    // Neighbours in this order share columns, so they let the least through when they share a bucket.
    needles.toSorted(byColumns).forEach((needle, rank) => {
      const bucket = 1 << Math.floor((rank * BUCKET_COUNT) / needles.length);
      for (let column = 0; column < this.width; column++) {
        const bytes = column < needle.length ? lowBytesOf(needle[column]) : undefined;
        for (let byte = 0; byte < 256; byte++)
          if (bytes?.[byte] !== 0) this.columns[256 * column + byte] |= bucket;
      }
    });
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
