/** Hits, and the sinks that a search gives them to. */
import { LimitError } from '../core/errors.ts';

/** A hit takes some 56 bytes of heap, so this many fill most of the 2 GB that Node allows on a small machine. */
export const MOST_HITS = 30_000_000;

export function checkHitCount(count: number, remedy: string): void {
  if (count > MOST_HITS) throw new LimitError(`there are too many hits for one array: ${remedy}`, MOST_HITS);
}

/** A hit. Offsets are half-open, and count UTF-16 units in a string and bytes in a `Uint8Array`. */
export interface KeywordMatch {
  start: number;
  end: number;
  /** The keyword's place in the list that the matcher was built from. */
  index: number;
}

/** Takes hits without their being made into objects. It must not start a search. */
export interface HitSink {
  add(start: number, end: number, index: number): void;
  /** Only a sink that needs no more than the number of hits has this. */
  addMany?(count: number): void;
}

export class HitList implements HitSink {
  readonly hits: KeywordMatch[] = [];

  add(start: number, end: number, index: number): void {
    this.hits.push({ start, end, index });
  }
}

export class HitCounter implements HitSink {
  total: number = 0;

  add(): void {
    this.total++;
  }

  addMany(count: number): void {
    this.total += count;
  }
}
