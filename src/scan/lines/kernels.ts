/** Loads the line kernels, and gives them a way to call back for a cell that they lack. */
import { EVENTS, RESULTS } from '../layout.ts';
import { BINARY } from '../lines.generated.ts';
import { embeddedKernels, heap } from '../memory.ts';
import { EVENT_COUNT } from './layout.ts';

/** The exports of kernels/lines. */
export interface LineKernels {
  begin(table: number, base: number, listsHits: number): void;
  walk(length: number): number;
  scanPrefiltered(length: number, teddy: number): number;
  judgePiece(state: number, length: number): number;
  findLineFeeds(length: number): number;
}

interface CellWriter {
  workOut(row: number, byte: number): void;
}

let writer: CellWriter | undefined;

/** Names the table that the kernels turn to when they meet an unknown cell. */
export function setCellWriter(table: CellWriter): void {
  writer = table;
}

export const lineKernels: () => LineKernels | undefined = /* @__PURE__ */ embeddedKernels(BINARY, {
  workOut: (row: number, byte: number): void => writer!.workOut(row, byte),
});

/** What the last kernel has listed. It is a view of the scratch area. */
export function lineEvents(): Int32Array {
  const { i32 } = heap();
  return i32.subarray(EVENTS / 4, EVENTS / 4 + i32[RESULTS / 4 + EVENT_COUNT]);
}
