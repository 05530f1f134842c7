import type { BatchReader } from './batches.ts';

/** About twice the time that a worker takes to start and to warm up. */
const LONG_SEARCH_MILLISECONDS = 400;
/** The pace is judged after this much text, when the engines have warmed up. */
const WARM_BYTES = 16 << 20;

/** Tells whether a search will last long enough to repay more threads. */
export class Forecast {
  private readonly reader: BatchReader;
  private readonly startedAt = Date.now();
  private last: { at: number; bytes: number } | undefined;
  private bestPace = Infinity;

  constructor(reader: BatchReader) {
    this.reader = reader;
  }

  get isLarge(): boolean {
    return this.reader.knownBytes >= WARM_BYTES;
  }

  /** To be asked for each batch. Files that are not open yet are unknown, so in a tree the time spent has to tell. */
  isLong(): boolean {
    const { last, reader } = this;
    const now = (this.last = { at: Number(process.hrtime.bigint()) / 1e6, bytes: reader.bytesRead });
    if (last !== undefined)
      this.bestPace = Math.min(this.bestPace, (now.at - last.at) / Math.max(1, now.bytes - last.bytes));
    const left = now.bytes >= WARM_BYTES ? this.bestPace * (reader.knownBytes - now.bytes) : 0;
    return Math.max(left, Date.now() - this.startedAt) > LONG_SEARCH_MILLISECONDS;
  }
}
