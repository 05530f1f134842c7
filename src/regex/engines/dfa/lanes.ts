/**
 * Moves a walker through one window of text by the WebAssembly kernel, which walks eight slices at once. Nothing else
 * may use the scratch area meanwhile.
 */
import { unitAt } from '../../../core/string-access.ts';
import { EVENTS, RESULTS, WINDOW_LENGTH } from '../../../scan/layout.ts';
import { heap } from '../../../scan/memory.ts';
import type { RegexKernels } from '../../../scan/regex/kernels.ts';
import * as Layout from '../../../scan/regex/layout.ts';
import { loadString } from '../../../scan/window.ts';
import type { WasmDfa } from './wasm-table.ts';
import type { MatchQueue } from './match-queue.ts';
import type { DfaWalker } from './walker.ts';

/** A whole number of the kernel's blocks. */
export const LONGEST_WINDOW: number = WINDOW_LENGTH - 512;

export class Lanes {
  /** The positions that the window holds. */
  start: number = 0;
  end: number = 0;
  private readonly kernels: RegexKernels;
  private readonly table: WasmDfa;
  private readonly walker: DfaWalker;
  private map = 0;

  constructor(kernels: RegexKernels, table: WasmDfa, walker: DfaWalker) {
    this.kernels = kernels;
    this.table = table;
    this.walker = walker;
  }

  /** Whether `run` can go on from where the walker is. */
  get holdsWalker(): boolean {
    const { at } = this.walker;
    return at >= this.start && at < this.end && this.table.isCurrent;
  }

  /** Loads the text from the walker to `end`. Returns false if the memory cannot hold the table. */
  open(text: string, end: number): boolean {
    if (!this.table.place()) return false;
    this.start = this.walker.at;
    this.end = end;
    this.map = this.table.mapUpTo(this.kernels.beginWindow(loadString(text, this.start, end)));
    return true;
  }

  /** Goes to the end of the window, or up to an entry that only the walker can take. */
  run(queue: MatchQueue): void {
    const { walker, start } = this;
    const { base } = this.table;
    const { i32 } = heap();
    const keeps = Number(queue.keepsMatches);
    const at =
      start +
      this.kernels.walk(base + walker.row, this.map, walker.at - start, this.end - start, start, keeps);
    const results = RESULTS / 4;
    walker.dfa.noteReads(at - walker.at);
    walker.at = at;
    walker.row = i32[results + Layout.ROW_REACHED] - base;
    if (i32[results + Layout.MATCH_AT] !== Layout.MATCH_UNCHANGED) {
      walker.matchAt = i32[results + Layout.MATCH_AT];
      walker.matchEntry = i32[results + Layout.MATCH_ENTRY] - base;
    }
    const count = i32[results + Layout.END_COUNT];
    if (count > 0) queue.addEnds(i32, EVENTS / 4, count, i32[results + Layout.LAST_END]);
  }

  /** Takes the step that `run` stopped at, and tells the kernel what that taught the DFA. Returns as `forward` does. */
  step(text: string): number {
    const { walker, table } = this;
    const { row, at } = walker;
    const column = walker.dfa.alphabet.columnOfUnit(unitAt(text, at));
    const entry = walker.forward(text, at + 1, 0);
    if (table.isCurrent) table.copy(row, column, column + 1);
    return entry;
  }
}
