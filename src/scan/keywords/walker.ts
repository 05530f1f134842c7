/**
 * Picks the form of a machine that scans a window. A faster form is built only when the text seen or in sight
 * repays it, so a matcher that is used once stays cheap, and one that keeps losing its place in the shared
 * memory is slowed by no more than a constant factor.
 */
import { WasmTable, placingBytes } from './wasm-table.ts';
import { keywordKernels } from './kernels.ts';
import type { Machine } from './machine.ts';
import { rowBytes, rowsWithin } from './plain-rows.ts';
import { type Cursor, PlainTable } from './plain-table.ts';

/** Bytes of rows. The plain table starts small and grows in steps. */
const FIRST_TABLE = 1 << 11;
const TABLE_GROWTH = 8;
const LAST_TABLE = 8 << 20;
const WASM_ROWS = 24 << 20;
/** A row longer than a page misses the cache and the TLB on most steps, which is slower than searching the edges. */
const PAGE_BYTES = 4096;
const WASM_ROWS_IF_WIDE = 1 << 18;

/** Writing this many bytes of rows takes about as long as walking one unit without them. */
const BYTES_PER_UNIT = 32;

/** Below this length, the call into the kernels costs more than they save. */
export const KERNEL_LENGTH = 64;

function wasmTableOf(machine: Machine): WasmTable {
  const budget = rowBytes(machine) > PAGE_BYTES ? WASM_ROWS_IF_WIDE : WASM_ROWS;
  return new WasmTable(machine, rowsWithin(machine, budget));
}

export class KeywordWalker {
  private readonly machine: Machine;
  private table: PlainTable | undefined;
  private tableBudget = 0;
  /** How many more units the present table walks before a larger one is due. */
  private tableLife = 0;
  private wasmTable: WasmTable | undefined;
  private readonly placingBytes: number;
  /** Units that the kernels would have walked, had their table been in place. */
  private missed = 0;

  constructor(machine: Machine) {
    this.machine = machine;
    this.placingBytes = placingBytes(machine);
  }

  /** Scans the `length` units in the window. `ahead` is the length of the text in sight, the window included. */
  scan(cursor: Cursor, length: number, ahead: number): void {
    const wasmTable = length >= KERNEL_LENGTH ? this.placedWasmTable(length, ahead) : undefined;
    if (!(wasmTable?.canScan(length) && wasmTable.scan(cursor, length, ahead)))
      this.tableFor(length).scan(cursor, length);
  }

  /** The plain table, with which the caller is about to walk `length` units. */
  tableFor(length: number): PlainTable {
    this.tableLife -= length + 1;
    return this.tableLife < 0 ? this.growTable() : this.table!;
  }

  private growTable(): PlainTable {
    const { machine } = this;
    this.tableBudget = Math.max(FIRST_TABLE, this.tableBudget * TABLE_GROWTH);
    const rowCount = rowsWithin(machine, this.tableBudget);
    const isLast = rowCount === machine.nodeCount || this.tableBudget >= LAST_TABLE;
    this.tableLife = isLast ? Infinity : (this.tableBudget * TABLE_GROWTH) / BYTES_PER_UNIT;
    return (this.table = new PlainTable(machine, rowCount));
  }

  private placedWasmTable(length: number, ahead: number): WasmTable | undefined {
    if (this.wasmTable?.isPlaced) return this.wasmTable;
    if ((this.missed + ahead) * BYTES_PER_UNIT < this.placingBytes) {
      this.missed += length;
      return undefined;
    }
    const isPlaced = keywordKernels() !== undefined && (this.wasmTable ??= wasmTableOf(this.machine)).place();
    this.missed = isPlaced ? 0 : -Infinity;
    return isPlaced ? this.wasmTable : undefined;
  }
}
