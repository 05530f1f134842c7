/** Runs a line machine over windows of whole lines: through its prefilter while that pays, and otherwise in lanes. */
import { LF } from '../../core/line-ends.ts';
import { RESULTS } from '../layout.ts';
import { heap } from '../memory.ts';
import type { Teddy } from '../teddy/teddy.ts';
import { copyBytes } from '../window.ts';
import { Backoff } from '../backoff.ts';
import { ByteMachine } from './byte-machine.ts';
import { lineKernels } from './kernels.ts';
import { BYTES_WALKED, CANDIDATE_COUNT, FIRST_ROW, LINES_LENGTH, TEXT, UNSURE } from './layout.ts';
import type { LineMachine } from './line-machine.ts';
import { LineTable } from './table.ts';

/** Gives a prefilter that suits texts like `sample` and finds a candidate in every line that is a hit, if there is one. */
export type PrefilterPlanner = (sample: Uint8Array) => Teddy | undefined;

/** No value changes an answer, and the tests set them low. */
export interface LineTuning {
  /** A larger table would miss the cache, and take longer to build than the engines that decode take to start. */
  readonly mostRows: number;
  /** The bytes of text that repay planning a prefilter. */
  readonly prefilterAfter: number;
  /** What a prefilter's candidate costs, and a byte that is walked alone, in bytes that the lanes walk. */
  readonly candidateCost: number;
  readonly walkCost: number;
}

export const LINE_TUNING: LineTuning = {
  mostRows: 40_000,
  prefilterAfter: 1_000_000,
  candidateCost: 40,
  walkCost: 6,
};

export class LineScanner {
  private readonly table: LineTable;
  private readonly tuning: LineTuning;
  private planPrefilter: PrefilterPlanner | undefined;
  private prefilter: Teddy | undefined;
  private readonly prefilterBackoff = new Backoff();
  private bytesScanned = 0;

  constructor(machine: LineMachine, planPrefilter: PrefilterPlanner, tuning: LineTuning) {
    this.table = new LineTable(new ByteMachine(machine), tuning.mostRows);
    this.planPrefilter = planPrefilter;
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
    const prefilter = this.placedPrefilter(window, bytes.length - start);
    if (!this.table.select()) return undefined;
    const length = load(window);
    kernels.begin(this.table.address, start, Number(listsHits));
    // Placing the table may have dropped the prefilter.
    if (!prefilter?.isPlaced) return kernels.walk(length);

    const hits = kernels.scanPrefiltered(length, prefilter.address);
    const { i32 } = heap();
    const checking = this.tuning.candidateCost * i32[RESULTS / 4 + CANDIDATE_COUNT];
    this.prefilterBackoff.record(checking + this.tuning.walkCost * i32[RESULTS / 4 + BYTES_WALKED] < length);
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
  private placedPrefilter(window: Uint8Array, ahead: number): Teddy | undefined {
    if (this.planPrefilter !== undefined && this.bytesScanned + ahead >= this.tuning.prefilterAfter) {
      this.prefilter = this.planPrefilter(window);
      this.planPrefilter = undefined;
    }
    this.bytesScanned += window.length;
    return this.prefilter !== undefined &&
      this.prefilterBackoff.allows(window.length) &&
      this.prefilter.place()
      ? this.prefilter
      : undefined;
  }
}

/** Puts a window between two line feeds, and returns its length with the last. */
function load(window: Uint8Array): number {
  const { u8 } = heap();
  copyBytes(window, TEXT);
  u8[TEXT - 1] = u8[TEXT + window.length] = LF;
  return window.length + Number(window.at(-1) !== LF);
}
