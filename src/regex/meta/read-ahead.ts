import type { Backtracker } from '../engines/backtrack/backtracker.ts';
import { MOST_RECORDED } from '../engines/backtrack/wasm/frame.ts';
import type { Tuning } from './costs.ts';

const NOWHERE = -1;

/**
 * A call of the compiled backtracker costs more than a short match does. So once searches follow one another, each
 * from the end of the last, one call finds as many further matches as that run has had.
 */
export class ReadAhead {
  private readonly slotCount: number;
  private readonly shortestRun: number;
  /** The slots of the matches in stock, one match after another, of which those before `taken` are used. */
  private records: Int32Array | undefined;
  private taken = 0;
  private filled = 0;
  private text = '';
  /** The end of the last match, and how many have followed one another up to it. */
  private end = NOWHERE;
  private run = 0;

  constructor(slotCount: number, { shortestRun }: Tuning) {
    this.slotCount = slotCount;
    this.shortestRun = shortestRun;
  }

  /** Gives the match of a search from `from`, if it is in stock. */
  take(text: string, from: number, slots: Int32Array): boolean {
    const { taken, slotCount } = this;
    if (taken === this.filled || from !== this.end || text !== this.text) return false;
    const records = this.records!;
    for (let slot = 0; slot < slotCount; slot++) slots[slot] = records[taken + slot];
    this.taken = taken + slotCount;
    this.text = this.taken === this.filled ? '' : text;
    this.end = slots[1];
    return true;
  }

  /** Notes a match that a search from `from` has found, and perhaps reads on from its `end`. Returns how many more. */
  follow(backtracker: Backtracker, text: string, from: number, end: number, reach: number): number {
    this.run = from === this.end && end > from ? this.run + 1 : 0;
    this.end = end;
    this.taken = this.filled = 0;
    if (this.run < this.shortestRun || !backtracker.isGenerated) return 0;
    const records = (this.records ??= new Int32Array(MOST_RECORDED));
    const most = Math.min(this.run, Math.floor(MOST_RECORDED / this.slotCount));
    const count = backtracker.record(text, end, reach, most, records);
    this.filled = count * this.slotCount;
    this.run += count;
    this.text = count > 0 ? text : '';
    return count;
  }
}
