/** Runs a line machine over windows of whole lines: through its filter while that pays, and otherwise in lanes. */
import { Block } from '../arena.ts';
import { EVENTS, RESULTS } from '../layout.ts';
import { BINARY } from '../lines.generated.ts';
import { embeddedKernels, heap } from '../memory.ts';
import { copyBytes } from '../window.ts';
import { Backoff } from './backoff.ts';
import { ByteMachine } from './byte-machine.ts';
import { BYTES_WALKED, CANDIDATE_COUNT, EVENT_COUNT, TEXT } from './layout.ts';
import type { LineMachine } from './machine.ts';
import { LineTable } from './table.ts';

interface LineKernels {
  begin(table: number, base: number, listsHits: number): void;
  walk(length: number): number;
  skim(length: number, shuffles: number, probes: number, sieve: number, width: number): number;
}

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
  readonly tableBytes: number;
  /** The bytes of text that repay planning a filter. */
  readonly filterAfter: number;
  /** What a filter's candidate costs, and a byte that is walked alone, in bytes that the lanes walk. */
  readonly candidateCost: number;
  readonly walkCost: number;
}

export const LINE_TUNING: LineTuning = {
  tableBytes: 24 << 20,
  filterAfter: 1 << 20,
  candidateCost: 40,
  walkCost: 6,
};

const LF = 0x0a;

let scanning: LineTable | undefined;

const lineKernels = /* @__PURE__ */ embeddedKernels<LineKernels>(BINARY, {
  workOut: (row: number, byte: number): void => scanning!.workOut(row, byte),
});

export class LineScanner {
  private readonly table: LineTable;
  private readonly tuning: LineTuning;
  private planFilter: FilterPlanner | undefined;
  private filter: LineFilter | undefined;
  private readonly filterBlock = new Block();
  private readonly filterBackoff = new Backoff();
  private bytesScanned = 0;

  constructor(machine: LineMachine, planFilter?: FilterPlanner, tuning: LineTuning = LINE_TUNING) {
    this.table = new LineTable(new ByteMachine(machine), tuning.tableBytes);
    this.planFilter = planFilter;
    this.tuning = tuning;
  }

  /**
   * After `scan`, in order: the end of each hit if they were asked for, and the complement of the end of each unsure
   * line. They are in the scratch area.
   */
  get events(): Int32Array {
    const { i32 } = heap();
    return i32.subarray(EVENTS / 4, EVENTS / 4 + i32[RESULTS / 4 + EVENT_COUNT]);
  }

  /**
   * Counts the hits among the whole lines of `bytes[start, end)`, which must be shorter than `LINES_LENGTH`.
   * Gives `undefined` where the kernels cannot run.
   */
  scan(bytes: Uint8Array, start: number, end: number, listsHits: boolean): number | undefined {
    const kernels = lineKernels();
    if (kernels === undefined) return undefined;
    const window = bytes.subarray(start, end);
    const filter = this.placedFilter(window);
    if (!this.table.select()) return undefined;
    scanning = this.table;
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

  private placedFilter(window: Uint8Array): LineFilter | undefined {
    this.bytesScanned += window.length;
    if (this.planFilter !== undefined && this.bytesScanned >= this.tuning.filterAfter) {
      this.filter = this.planFilter(window);
      this.planFilter = undefined;
    }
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
