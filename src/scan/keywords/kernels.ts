/** The exports of kernels/keywords. `table` is the address of a `WasmTable`. */
import { BINARY } from '../keywords.generated.ts';
import { RESULTS } from '../layout.ts';
import { embeddedKernels, heap } from '../memory.ts';
import { GAVE_UP } from './layout.ts';
import type { Cursor } from './plain-table.ts';

export interface KeywordKernels {
  /** Makes a table that has just been written ready for `scan`. Returns 1 if it has a hashed prefilter. */
  prepare(table: number): number;
  /** Writes the low bytes of the window to BYTES. */
  writeLowBytes(length: number): void;
  /** Appends to the `known` events and returns their new number, or `GAVE_UP`. It leaves the last node in RESULTS. */
  scan(
    table: number,
    node: number,
    length: number,
    known: number,
    budget: number,
    candidateCount: number,
  ): number;
}

export const keywordKernels: () => KeywordKernels | undefined = /* @__PURE__ */ embeddedKernels(BINARY);

/**
 * Does what `PlainTable.scan` does: in lanes, or with a `budget` of steps above 0 by a prefiltered scan. If that runs
 * out, it changes nothing and returns false.
 * @param candidateCount How many candidates Teddy has listed in CANDIDATES, or `BY_HASHING`.
 */
export function scanWindow(
  table: number,
  cursor: Cursor,
  length: number,
  budget: number = 0,
  candidateCount: number = 0,
): boolean {
  const count = keywordKernels()!.scan(table, cursor.node, length, cursor.eventCount, budget, candidateCount);
  if (count === GAVE_UP) return false;
  cursor.eventCount = count;
  cursor.node = heap().i32[RESULTS / 4];
  return true;
}
