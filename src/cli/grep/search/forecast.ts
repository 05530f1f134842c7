/** Tells whether a search will last long enough to repay more threads. Printing does not count, as only one can do it. */
import type { BatchReader } from './batches.ts';
import type { Query } from '../patterns/query.ts';

/** About twice the time that a worker takes to start and to warm up. */
const LONG_SEARCH_MILLISECONDS = 600;
/** The pace is judged after this much text, when the engines have warmed up. */
const WARM_BYTES = 16 << 20;
/** Until then: the milliseconds that a byte takes at best, and with patterns so many that their table misses the cache. */
const QUICK_PACE = 0.2e-6;
const SLOW_PACE = 1e-6;
const LONG_LIST = 50_000;

/** Unlike `performance`, this loads no module. */
function milliseconds(): number {
  return 1000 * process.uptime();
}

export class Forecast {
  private readonly reader: BatchReader;
  private readonly guessedPace: number;
  private bestPace = Infinity;
  private searching = 0;
  private bytesSearched = 0;
  private resumedAt = milliseconds();

  constructor(reader: BatchReader, { list }: Query) {
    this.reader = reader;
    this.guessedPace = list.length < LONG_LIST ? QUICK_PACE : SLOW_PACE;
  }

  get isLarge(): boolean {
    return this.reader.knownBytes >= WARM_BYTES;
  }

  /** Files that are not open yet are unknown, so in a tree the time spent has to tell. */
  get isLong(): boolean {
    const pace = this.bytesSearched >= WARM_BYTES ? this.bestPace : this.guessedPace;
    const left = pace * (this.reader.knownBytes - this.bytesSearched);
    return Math.max(left, this.searching) > LONG_SEARCH_MILLISECONDS;
  }

  /** A batch has been read and searched. */
  pause(): void {
    const spent = milliseconds() - this.resumedAt;
    this.searching += spent;
    this.bestPace = Math.min(this.bestPace, spent / Math.max(1, this.reader.bytesRead - this.bytesSearched));
    this.bytesSearched = this.reader.bytesRead;
  }

  resume(): void {
    this.resumedAt = milliseconds();
  }
}
