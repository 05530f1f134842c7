import { unitAt } from '../../core/string-access.ts';
import { lowBytesOf } from './frequencies.ts';
import type { Needle } from '../analysis/literals.ts';

export const BUCKETS = 8;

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
export class Sieve {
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
      const bucket = 1 << Math.floor((rank * BUCKETS) / needles.length);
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
