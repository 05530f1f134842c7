/** Runs a line machine over windows of whole lines: through its filter while that pays, and otherwise in lanes. */
import { LF } from '../../core/line-ends.ts';
import { Block } from '../arena.ts';
import { RESULTS } from '../layout.ts';
import { heap } from '../memory.ts';
import { copyBytes } from '../window.ts';
import { Backoff } from './backoff.ts';
import { ByteMachine } from './byte-machine.ts';
import { lineKernels } from './kernels.ts';
import { BYTES_WALKED, CANDIDATE_COUNT, FIRST_ROW, LINES_LENGTH, TEXT, UNSURE } from './layout.ts';
import type { LineMachine } from './machine.ts';
import { LineTable } from './table.ts';

/** A sieve, laid out by scan/regex/layout.ts, that passes some place in every line that is a hit. */
export interface LineFilter {
  readonly image: Uint8Array;
  readonly shuffles: boolean;
  readonly probeCount: number;
  readonly width: number;
}

/** Gives the filter that suits texts like `sample`, if there is one. */
export type FilterPlanner = (sample: Uint8Array) => LineFilter | undefined;

/** No value changes an answer, and the tests set them low. */
export interface LineTuning {
  /** A larger table would miss the cache, and take longer to build than the engines that decode take to start. */
  readonly mostRows: number;
  /** The bytes of text that repay planning a filter. */
  readonly filterAfter: number;
  /** What a filter's candidate costs, and a byte that is walked alone, in bytes that the lanes walk. */
  readonly candidateCost: number;
  readonly walkCost: number;
}

export const LINE_TUNING: LineTuning = {
  mostRows: 40_000,
  filterAfter: 1_000_000,
  candidateCost: 40,
  walkCost: 6,
};

export class LineScanner {
  private readonly table: LineTable;
  private readonly tuning: LineTuning;
  private planFilter: FilterPlanner | undefined;
  private filter: LineFilter | undefined;
  private readonly filterBlock = new Block();
  private readonly filterBackoff = new Backoff();
  private bytesScanned = 0;

  constructor(machine: LineMachine, planFilter: FilterPlanner, tuning: LineTuning) {
    this.table = new LineTable(new ByteMachine(machine), tuning.mostRows);
    this.planFilter = planFilter;
    this.tuning = tuning;
  }

  /**
   * Counts the hits among the whole lines of `bytes[start, end)`, which must be shorter than `LINES_LENGTH`.
   * `lineEvents` then has, in order, the end of each hit if they are to be listed, and the complement of the end of
   * each unsure line. Gives `undefined` where the kernels cannot run.
   */
  scan(bytes: Uint8Array, start: number, end: number, listsHits: boolean): number | undefined {
    const kernels = lineKernels();
    if (kernels === undefined) return undefined;
    const window = bytes.subarray(start, end);
    const filter = this.placedFilter(window, bytes.length - start);
    if (!this.table.select()) return undefined;
    const length = load(window);
    kernels.begin(this.table.address, start, Number(listsHits));
    // Placing the table may have dropped the filter.
    if (filter === undefined || !this.filterBlock.isPlaced) return kernels.walk(length);

    const { shuffles, probeCount, width } = filter;
    const hits = kernels.skim(length, Number(shuffles), probeCount, this.filterBlock.address, width);
    const { i32 } = heap();
    const checking = this.tuning.candidateCost * i32[RESULTS / 4 + CANDIDATE_COUNT];
    this.filterBackoff.record(checking + this.tuning.walkCost * i32[RESULTS / 4 + BYTES_WALKED] < length);
    return hits;
  }

  /** The verdict on one line of any length, which may have its line feed. */
  judge(line: Uint8Array): number {
    const kernels = lineKernels();
    if (kernels === undefined || !this.table.select()) return UNSURE;
    kernels.begin(this.table.address, 0, 0);
    let state = this.table.address + FIRST_ROW;
    for (let start = 0; state >= 0; start += LINES_LENGTH) {
      const piece = line.subarray(start, start + LINES_LENGTH);
      const length = load(piece);
      state = kernels.judgePiece(state, start + piece.length < line.length ? piece.length : length);
    }
    return state;
  }

  /** `ahead` is the length of the text in sight, the window included. */
  private placedFilter(window: Uint8Array, ahead: number): LineFilter | undefined {
    if (this.planFilter !== undefined && this.bytesScanned + ahead >= this.tuning.filterAfter) {
      this.filter = this.planFilter(window);
      this.planFilter = undefined;
    }
    this.bytesScanned += window.length;
    const { filter, filterBlock } = this;
    if (filter === undefined || !this.filterBackoff.allows(window.length)) return undefined;
    if (!filterBlock.isPlaced && filterBlock.place(filter.image.length))
      heap().u8.set(filter.image, filterBlock.address);
    return filter;
  }
}

/** Puts a window between two line feeds, and returns its length with the last. */
function load(window: Uint8Array): number {
  const { u8 } = heap();
  copyBytes(window, TEXT);
  u8[TEXT - 1] = u8[TEXT + window.length] = LF;
  return window.length + Number(window.at(-1) !== LF);
}
