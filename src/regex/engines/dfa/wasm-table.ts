/** A DFA as the kernels read it: a copy of its table in the shared memory, with addresses in place of offsets. */
import { Block } from '../../../scan/arena.ts';
import { heap } from '../../../scan/memory.ts';
import { PENDING, ROW } from '../../../scan/regex/entry.ts';
import type { DfaAlphabet } from './alphabet.ts';
import type { LazyDfa } from './dfa.ts';

const UNIT_COUNT = 0x10000;
/** Columns are looked up as 16-bit byte offsets. */
const MOST_COLUMNS = 0x4000;

/** The column of every unit. It is large and quick to write, so all DFAs take turns with one. */
class ColumnMap {
  readonly block = new Block();
  private owner: DfaAlphabet | undefined;
  private filled = 0;

  place(): boolean {
    if (this.block.isPlaced) return true;
    this.owner = undefined;
    return this.block.place(2 * UNIT_COUNT);
  }

  /** Makes the map right for `alphabet` on the units up to `last`. */
  cover(alphabet: DfaAlphabet, last: number): void {
    if (this.owner !== alphabet) this.filled = 0;
    this.owner = alphabet;
    if (last < this.filled) return;
    const { u16 } = heap();
    const first = this.block.address / 2;
    alphabet.forEachRun(this.filled, last + 1, (column, start, end) =>
      u16.fill(4 * column, first + start, first + end),
    );
    this.filled = last + 1;
  }
}

let columnMap: ColumnMap | undefined;

export class WasmDfa {
  /** The address of the first row. */
  base: number = 0;
  private readonly dfa: LazyDfa;
  private readonly block = new Block();
  private capacity = 0;
  /** What was copied. Single entries follow as the kernels run into them. */
  private table: Int32Array | undefined;
  private epoch = 0;

  constructor(dfa: LazyDfa) {
    this.dfa = dfa;
  }

  /** Whether the rows of the copy still mean what those of the DFA do. */
  get isCurrent(): boolean {
    const { cache, epoch } = this.dfa;
    return this.table === cache.table && this.epoch === epoch && this.block.isPlaced;
  }

  /** Returns false if the memory cannot hold the table. */
  place(): boolean {
    const map = (columnMap ??= new ColumnMap());
    if (this.isCurrent && map.block.isPlaced) return true;
    const { cache, epoch, alphabet } = this.dfa;
    if (alphabet.columnCount > MOST_COLUMNS || !map.place()) return false;
    if (!this.block.isPlaced || this.capacity < cache.table.byteLength) {
      if (!this.block.place(cache.table.byteLength - ROW)) return false;
      this.capacity = cache.table.byteLength;
    }
    this.base = (this.block.address + ~ROW) & ROW;
    this.table = cache.table;
    this.epoch = epoch;
    for (let row = 0; row < cache.table.byteLength; row += cache.rowBytes) {
      this.copy(row, 0, alphabet.columnCount);
    }
    // Placing either block may have dropped the other.
    return map.place() && this.block.isPlaced;
  }

  /** The address of the column map, made ready for the units up to `last`. */
  mapUpTo(last: number): number {
    columnMap!.cover(this.dfa.alphabet, last);
    return columnMap!.block.address;
  }

  /** Copies the columns `[start, end)` of a row. A pending entry leads back to its row, as a guess for the lanes. */
  copy(row: number, start: number, end: number): void {
    const { i32 } = heap();
    const { base } = this;
    const table = this.table!;
    for (let cell = (row >> 2) + start; cell < (row >> 2) + end; cell++) {
      i32[(base >> 2) + cell] = base + (table[cell] & PENDING ? row | PENDING : table[cell]);
    }
  }
}
